version: 1
case: 3.12.4.infill-ends-the-area-at-the-signal
title: An infill authority without a mode profile ends the area at the main signal
requirements: [3.12.4.3.1]
applies: {levels: L1, modes: FS}
given: {speed: 25km/h}
steps:
  - driver: {attentive: true}
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets:
        - {packet: 12, L_ENDSECTION: 3000}
        - {packet: 80, M_MAMODE: 2, L_MAMODE: 2000}
        - {packet: 5, D_LINK: 30, NID_BG: 900, Q_LINKREACTION: 2, Q_LOCACC: 5, D_LINK(1): 170, NID_BG(1): 901, Q_LINKREACTION(1): 2, Q_LOCACC(1): 1}
  - balise:
      at: $ref + 30m
      NID_BG: 900
      packets:
        - {packet: 136, NID_BG: 901}
        - {packet: 12, L_ENDSECTION: 3000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 12000, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, D_STATIC(1): 12000, V_STATIC(1): 127}
  - balise: {at: $ref + 200m, NID_BG: 901, wait: false}
  - {always: {mode: LS}, until: $ref + 195m}
  - {expect: {mode: FS}, at: {front: $ref + 206m, early: 3m, late: 12m}}
---
version: 1
case: 3.12.4.no-request-after-the-area-is-gone
title: An area that was deleted asks for no acknowledgement
requirements: [A.3.4.1.3.8]
applies: {levels: L2, modes: FS}
variants: [{name: trip}, {name: desk}, {name: stop}]
steps:
  - do:
      - when: {variants: [trip, desk]}
        do:
          - driver: {attentive: true}
          - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 0, L_MAMODE: 2000}]}
          - expect: {mode: OS}
          - wait: 2s
          - driver: {attentive: false}
  - do:
      - when: {variants: [trip]}
        do:
          - use: modes.trip-by-radio
          - use: modes.post-trip
          - rbc: {message: 18, NID_EM: 0}
          - wait: 1s
          - rbc: {answers: false}
          - driver: {select: Start}
          - {always: {mode: PT, dmi: {ack: none}}, for: 3s}
  - do:
      - when: {variants: [desk]}
        do:
          - tiu: {cab: none}
          - wait: 1s
          - tiu: {cab: A}
          - {always: {mode: SB, dmi: {ack: none}}, for: 3s}
  - do:
      - when: {variants: [stop]}
        do:
          - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 1000, M_MAMODE: 0, L_MAMODE: 500, L_ACKMAMODE: 900}]}
          - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 500}
          - move: {speed: 20km/h, wait: false}
          - {always: {mode: FS, dmi: {ack: none}}, until: $lrbg + 150m}
---
version: 1
case: 3.12.2.unsuitable-beyond-a-stop
title: An unsuitable place beyond an accepted stop is forgotten
requirements: [A.3.4.1.3.2]
extends: profiles-suitable-train
applies: {levels: L2, modes: FS}
variants:
  - {name: before-the-end, values: {end: 3000, stop: 1000}}
  - {name: beyond-the-end, values: {end: 1500, stop: 1800}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: $end, Q_DANGERPOINT: 1, D_DP: 1000}
        - {packet: 70, D_SUITABILITY: 2000, Q_SUITABILITY: 0, M_LINEGAUGE: 1}
  - expect: {dmi: {text: Route unsuitable – loading gauge}}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: $stop}
  - expect: {dmi: {no_text: Route unsuitable – loading gauge}}
  - {always: {dmi: {no_text: Route unsuitable – loading gauge}}, for: 1s}
---
version: 1
case: 3.12.3.deleted-text-stays-away
title: A text that was to start beyond a stop is not shown there later
requirements: [A.3.4.1.3.9]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 72, D_TEXTDISPLAY: 120, L_TEXTDISPLAY: 200, text: Works}
        - {packet: 76, D_TEXTDISPLAY: 120, L_TEXTDISPLAY: 200, Q_TEXT: 0}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 100}
  - expect: {rtm: {to: A, message: 147}}
  - rbc: {message: 18, NID_EM: 1}
  - authority: {end: $front + 3km}
  - move: {speed: 36km/h, wait: false}
  - {always: {dmi: {no_text: [Works, Level crossing not protected]}}, until: $lrbg + 145m}
---
version: 1
case: 3.12.3.length-without-a-start-location
title: A text that starts at its group, with no start location, ends after its length
requirements: [3.12.3.4.6]
applies: {levels: L1, modes: FS}
given: {speed: 25km/h}
variants:
  - {name: at-once, values: {start: 15}}
  - {name: in-on-sight, values: {start: 1}}
steps:
  - driver: {attentive: true}
  - move: {speed: 25km/h, distance: 100m}
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets:
        - {packet: 12, L_ENDSECTION: 3000}
        - {packet: 80, M_MAMODE: 0}
        - {packet: 72, Q_TEXTDISPLAY: 0, D_TEXTDISPLAY: 32767, M_MODETEXTDISPLAY: $start, L_TEXTDISPLAY: 100, text: Works}
  - {expect: {dmi: {text: Works}}, within: 5s}
  - {always: {dmi: {text: Works}}, until: $ref + 90m}
  - {expect: {dmi: {no_text: Works}}, at: {front: $ref + 100m, early: 10m, late: 25m}}
---
version: 1
case: 3.12.3.answered-in-the-order-of-display
title: The text that started first is answered first, whichever was received first
requirements: [3.12.3.5.2]
applies: {levels: L2, modes: FS}
given: {speed: 25km/h}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 72, D_TEXTDISPLAY: round($front - $lrbg + 40m), Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 1, text: Ahead}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 2, text: Here}}
  - expect: {dmi: {text: Here, ack: plain text}}
  - {always: {dmi: {text: Here, ack: plain text}}, for: 9s}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 158, NID_TEXTMESSAGE: 2}}
  - wait: 2s
  - expect: {dmi: {text: Ahead, no_text: Here, ack: plain text}}
  - {always: {dmi: {text: Ahead, no_text: Here, ack: plain text}}, for: 1s}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 158, NID_TEXTMESSAGE: 1}}
---
version: 1
case: 3.12.2.traction-changes-while-running
title: A new traction system does not count for the route before the train has stopped
requirements: [5.17.2.2.S2]
applies: {levels: L2, modes: FS}
given: {speed: 40km/h}
vehicle:
  entry: fixed
  train_types:
    - {name: First, traction_systems: [{voltage: 1, system: 7}]}
    - {name: Second, traction_systems: [{voltage: 3, system: 7}]}
variants: [{name: suits}, {name: does-not-suit}]
steps:
  - do:
      - when: {variants: [suits]}
        do:
          - rbc: {message: 24, packets: {packet: 70, D_SUITABILITY: 2000, Q_SUITABILITY: 2, M_VOLTAGE: 1, NID_CTRACTION: 7}}
  - do:
      - when: {variants: [does-not-suit]}
        do:
          - rbc: {message: 24, packets: {packet: 70, D_SUITABILITY: 2000, Q_SUITABILITY: 2, M_VOLTAGE: 3, NID_CTRACTION: 7}}
  - wait: 1s
  - tiu: {signals: {train_type: 2}}
  - expect: {tiu: {service_brake: true}}
  - do:
      - when: {variants: [suits]}
        do:
          - {always: {dmi: {no_text: Route unsuitable – traction system}}, for: 3s}
  - do:
      - when: {variants: [does-not-suit]}
        do:
          - {always: {dmi: {text: Route unsuitable – traction system, authority_end: $lrbg + 2000m}}, for: 3s}
