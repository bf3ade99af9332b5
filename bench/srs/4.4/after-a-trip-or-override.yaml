version: 1
case: 4.4.14.buttons-wait-for-the-rbc
title: After passing the end of the authority, Start and Shunting wait for the recognition of the exit from trip
requirements: [5.11.2.2.S120]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - rbc: {answers: false}
  - move: {hauled: true}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 60}}
  - {expect: {mode: TR}, within: 30s}
  - move: {speed: 0}
  - use: modes.post-trip
  - driver: {press: Main}
  - {always: {dmi: {disabled: [Start, Shunting]}}, for: 2s}
  - rbc: {message: 6}
  - expect: {dmi: {enabled: [Start, Shunting]}}
---
version: 1
case: 4.4.11.distance-after-going-back
title: The distance in SR counts from where the mode began, also after going back in post trip
requirements: [4.4.11.1.3.1.a]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 3, D_NVSTFF: 200, D_NVPOTRP: 200}}
  - move: {speed: 20km/h, distance: 100m, hauled: true}
  - balise: {Q_LINK: 0, packets: {packet: 12, Q_DIR: 1}}
  - move: {speed: 20km/h, distance: 100m}
  - use: modes.halt
  - use: modes.post-trip
  - tiu: {direction: backward}
  - move: {speed: -20km/h, distance: 80m}
  - use: modes.halt
  - tiu: {direction: forward}
  - driver: {attentive: true}
  - use: modes.start
  - let: {start: $front}
  - move: {speed: 15km/h, hauled: true, distance: 150m}
  - {always: {mode: SR}, until: $start + 185m}
  - {expect: {mode: TR, dmi: {text: SR distance exceeded}}, at: {front: $start + 200m * ($train_speed / $measured_speed), early: 6m, late: 6m}}
---
version: 1
case: 4.4.11.distance-is-for-sr-alone
title: The national distance for SR means nothing in full supervision
requirements: [4.4.11.1.3.1.a]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVSTFF: 100}}
  - wait: 1s
  - use: modes.override
  - authority: {end: $lrbg + 5000m}
  - expect: {dmi: {permitted: 120km/h, authority_end: $lrbg + 5000m, gauge: {monitoring: CSM}}}
  - {always: {dmi: {permitted: 120km/h, authority_end: $lrbg + 5000m, gauge: {monitoring: CSM}}}, for: 1s}
  - move: {speed: 60km/h, distance: 300m}
  - move: {speed: 0}
  - {always: {mode: FS, dmi: {permitted: 120km/h, authority_end: $lrbg + 5000m, gauge: {monitoring: CSM}}}, for: 1s}
---
version: 1
case: 4.4.11.former-end-without-override-time
title: With no time for the override, the former end of authority trips the train
requirements: [5.8.3.1.1, 5.8.4.1.a]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, T_NVOVTRP: 0}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: round($front - $lrbg + 40m)}}
  - wait: 1s
  - let: {end: $front + 40m}
  - use: modes.override
  - move: {speed: 15km/h, wait: false}
  - {always: {mode: SR}, until: $end}
  - {expect: {mode: TR}, within: 30s}
---
version: 1
case: 4.4.13.description-the-other-way
title: A slippery area and a text of the first direction do not appear on the way back
requirements: [3.6.1.5]
applies: {levels: L1, modes: FS}
given: {speed: 25km/h}
vehicle: {train: {length_m: 30}}
steps:
  - balise:
      packets:
        - {packet: 71, Q_DIR: 1, D_ADHESION: 150, L_ADHESION: 1000, M_ADHESION: 0}
        - {packet: 72, Q_DIR: 1, D_TEXTDISPLAY: 200, text: Works}
  - balise: {packets: {packet: 12, Q_DIR: 1}}
  - use: modes.halt
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - use: modes.post-trip
  - driver: {attentive: true}
  - use: modes.start
  - move: {speed: -36km/h, wait: false}
  - {always: {mode: SR, dmi: {no_symbol: ST02, no_text: Works}}, for: 70s}
---
version: 1
case: 4.4.11.new-distance-ends-the-requests
title: An authorisation that comes in SR ends the requests and the waiting
requirements: [4.4.11.1.6]
applies: {levels: L2, modes: [SR, SB]}
prepare: [{when: {modes: SB}, use: modes.locate-in-stand-by}]
steps:
  - rbc: {message: 24, packets: {packet: 57, T_MAR: 255, T_TIMEOUTRQST: 1023, T_CYCRQST: 3}}
  - rbc: {answers: false}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132}}
  - {expect: {rtm: {to: A, message: 132}}, within: 5s}
  - rbc: {message: 2, D_SR: 500}
  - expect: {dmi: {no_symbol: ST05}}
  - {never: {rtm: {to: A, message: 132}}, for: 10s}
---
version: 1
case: 4.4.8.own-choice-drops-the-list
title: Shunting by the choice of the driver does not use the list of an area ahead
requirements: [5.6.2.2.A050]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
steps:
  - balise:
      packets:
        - {packet: 12, L_ENDSECTION: 20000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 21000, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, D_STATIC(1): 21000, V_STATIC(1): 127}
        - {packet: 80, D_MAMODE: 19000, M_MAMODE: 1}
        - {packet: 49, NID_BG: 950}
  - use: modes.halt
  - use: modes.shunting
  - use: modes.roll
  - balise: {NID_BG: 951}
  - {always: {mode: SH}, for: 2s}
---
version: 1
case: 4.4.20.order-does-not-outlast-shunting
title: The order to stop shunting at the next desk is forgotten once shunting has ended
requirements: [4.4.20.1.8]
applies: {levels: L1, modes: SH}
given: {speed: 10km/h}
variants: [{name: exit}, {name: sleeping}, {name: power}]
steps:
  - balise: {packets: {packet: 135}}
  - use: modes.halt
  - do:
      - when: {variants: [exit]}
        do:
          - driver: {select: Exit Shunting}
          - expect: {mode: SB}
          - driver: {enter: {Driver ID: $driver_id}}
  - do:
      - when: {variants: [sleeping]}
        do:
          - use: modes.passive
          - use: modes.sleeping
          - tiu: {sleeping: false, passive_shunting: false}
          - expect: {mode: SB}
          - use: modes.open-desk
  - do:
      - when: {variants: [power]}
        do:
          - onboard: power-off
          - wait: 1s
          - onboard: power-on
          - expect: {mode: SB}
          - driver: {enter: {Driver ID: $driver_id}}
          - driver: {enter: {Level: Level 1}}
  - use: modes.shunting
  - use: modes.passive
  - wait: 1s
  - use: modes.active
  - {always: {mode: SH}, for: 1s}
