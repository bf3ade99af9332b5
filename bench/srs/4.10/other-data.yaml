version: 1
case: 4.10.1.authority-and-profiles
title: SR, TR and SB delete the authority and both profiles, so that none of them completes what the RBC sends later
requirements: [4.10.1.3.3.4, 4.10.1.3.3.5, 4.10.1.3.3.6]
applies: {levels: L2, modes: [SR, PT, SB]}
given: {mode: FS}
prepare:
  - {when: {modes: SR}, use: modes.override}
  - {when: {modes: PT}, do: [{use: modes.trip-by-radio}, {use: modes.post-trip}, {rbc: {message: 18, NID_EM: 0}}]}
  - {when: {modes: SB}, use: modes.stand-by-2}
variants: [{name: authority}, {name: gradient}, {name: speed}]
steps:
  - do:
      - {unless: {variants: gradient}, use: modes.gradient.by-radio}
      - {unless: {variants: speed}, use: modes.static-speed.by-radio}
      - {unless: {variants: authority}, rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 2000}}}
  - {since: 1, always: {mode: $mode}, for: 2s}
  - authority: {end: $front + 2km}
  - expect: {mode: FS}
---
version: 1
case: 4.10.1.profiles-kept
title: The profiles outlast the changes between FS, OS and LS
requirements: [4.10.1.3.3.4, 4.10.1.3.3.5, 4.10.1.3.3.6, 4.10.1.3.3.26, 4.10.1.3.3.19]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
steps:
  - driver: {attentive: true}
  - let: {first: $ahead}
  - balise:
      at: $first
      packets:
        - {packet: 12, V_MAIN: 70km/h / 5km/h, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: 100, M_MAMODE: 0, L_MAMODE: 40, L_ACKMAMODE: 100, D_MAMODE(1): 250, M_MAMODE(1): 2, L_MAMODE(1): 40, L_ACKMAMODE(1): 150}
  - {expect: {mode: OS}, within: 10s}
  - {expect: {mode: LS}, within: 60s}
  - {expect: {mode: FS, dmi: {permitted: 70km/h, authority_end: $first + 3000m}}, within: 60s}
---
version: 1
case: 4.10.1.signal-speed-and-mode-profile
title: SR and UN delete the signal's speed and the mode profile
requirements: [4.10.1.3.3.19, 4.10.1.3.3.26]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
variants: [{name: SR}, {name: UN}]
steps:
  - driver: {attentive: true}
  - balise: {packets: [{packet: 12, V_MAIN: 3, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 60, M_MAMODE: 1}]}
  - use: modes.halt
  - do: [{when: {variants: SR}, use: modes.override}, {when: {variants: UN}, use: modes.level-0-by-balise}]
  - move: {speed: 28km/h, distance: 90m}
  - {since: 5, always: {dmi: {no_symbol: [ST01, MO01, MO02]}}, for: 1s}
---
version: 1
case: 4.10.1.sr-limits
title: The limits and the list of SR are gone after FS, OS, LS or a trip
requirements: [4.10.1.3.3.15]
applies: {levels: L2, modes: SR}
variants: [{name: FS}, {name: OS}, {name: LS}, {name: TR}]
steps:
  - driver: {attentive: true}
  - {use: modes.enter-limits, with: {speed: 10, distance: 30}}
  - rbc: {message: 2, D_SR: 30, packets: {packet: 63}}
  - do:
      - {when: {variants: FS}, use: modes.fs-by-radio}
      - {when: {variants: OS}, use: modes.os-by-radio}
      - {when: {variants: LS}, use: modes.ls-by-radio}
  - use: modes.trip-by-radio
  - use: modes.post-trip
  - rbc: {message: 18, NID_EM: 0}
  - wait: 1s
  - use: modes.start
  - move: {speed: 35km/h, distance: 60m}
  - balise: {}
  - {since: 10, always: {mode: SR, tiu: {service_brake: false}}, for: 1s}
---
version: 1
case: 4.10.1.shunting-list
title: The list for SH is gone when the driver shunts again after SB or a trip
requirements: [4.10.1.3.3.12]
applies: {levels: L1, modes: FS}
given: {speed: 15km/h}
variants: [{name: SB}, {name: TR}]
steps:
  - driver: {attentive: true}
  - balise: {packets: [{packet: 12, L_ENDSECTION: 500}, {packet: 80, M_MAMODE: 1}, {packet: 49}]}
  - expect: {mode: SH}
  - do:
      - {when: {variants: SB}, do: [{use: modes.halt}, {use: modes.stand-by-1}]}
      - {when: {variants: TR}, do: [{balise: {}}, {use: modes.halt}, {use: modes.post-trip}]}
  - use: modes.shunting
  - use: modes.locate
  - {since: 6, always: {mode: SH}, for: 1s}
---
version: 1
case: 4.10.1.emergency-stops
title: SR and SB delete a pending emergency stop, so that the next authority is taken
requirements: [4.10.1.3.3.33, 4.10.1.3.3.34]
applies: {levels: L2, modes: [FS, PT]}
prepare: [{when: {modes: FS}, use: modes.conditional-stop.by-radio}, {when: {modes: PT}, rbc: {message: 24}}]
variants: [{name: SR}, {name: SB}]
steps:
  - do: [{when: {variants: SR}, use: modes.override}, {when: {variants: SB}, use: modes.stand-by-2}]
  - wait: 1s
  - use: modes.fs-by-radio
finally: {dmi: {no_text: Emergency stop}}
---
version: 1
case: 4.10.1.drivers-adhesion
title: Slippery rail that the driver chose outlasts SR, TR, PT, UN and SN, but not SB or SH
requirements: [4.10.1.3.3.22]
applies: {levels: L1, modes: FS}
variants: [{name: SR}, {name: PT}, {name: UN}, {name: SN}, {name: SB}, {name: SH}]
steps:
  - driver: {attentive: true}
  - use: modes.national-values.by-balise
  - driver: {select: Adhesion, enter: {Adhesion: Slippery rail}, home: true}
  - expect: {dmi: {symbol: ST02}}
  - do:
      - {when: {variants: SR}, use: modes.override}
      - {when: {variants: PT}, do: [{use: modes.trip-by-balise}, {use: modes.post-trip}]}
      - {when: {variants: UN}, use: modes.level-0-by-balise}
      - {when: {variants: SN}, use: modes.level-ntc-by-balise}
      - {when: {variants: SH}, use: modes.shunting}
      - {when: {variants: [SB, SH]}, do: [{use: modes.stand-by-1}, {use: modes.start}]}
  - tiu: {direction: forward}
  - do:
      - {unless: {variants: [SB, SH]}, always: {dmi: {symbol: ST02}}, for: 1s}
      - {when: {variants: [SB, SH]}, always: {dmi: {no_symbol: ST02}}, for: 1s}
---
version: 1
case: 4.10.1.entered-data
title: After SB the driver's identity is offered for validation, and after SL or NP it is unknown
requirements: [4.10.1.3.3.39]
applies: {levels: L1, modes: [SR, SL, NP]}
steps:
  - do:
      - {when: {modes: SR}, do: [{tiu: {cab: none}}, {expect: {mode: SB}}]}
      - {when: {modes: SL}, tiu: {sleeping: false}}
      - {when: {modes: NP}, onboard: power-on}
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
  - do:
      - {when: {modes: SR}, do: [{driver: {press: Enter}}, {expect: {dmi: {window: Main, disabled: Start}}}]}
      - {unless: {modes: SR}, never: {dmi: {echo: {Driver ID: $driver_id}}}, for: 1s}
---
version: 1
case: 4.10.1.train-data
title: The train data come back for validation after SB and SH
requirements: [4.10.1.3.3.36, 4.10.1.3.3.42, 4.10.1.3.3.37]
applies: {levels: L2, modes: SR}
variants: [{name: SB}, {name: SH}]
steps:
  - driver: {select: Train data, enter: {Length (m): 333}, validate: true}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 333}}
  - wait: 1s
  - do: [{when: {variants: SH}, use: modes.shunting}]
  - tiu: {cab: none}
  - wait: 4s
  - use: modes.open-desk
  - expect: {rtm: {to: A, message: 157, M_LEVEL: 3}}
  - {never: {rtm: {to: A, message: 129}}, for: 3s}
  - expect: {dmi: {window: Main, disabled: Start}}
  - driver: {select: Train data, validate: true}
  - expect: {dmi: {window: Train running number}}
  - driver: {press: Enter}
  - {since: 11, expect: {rtm: {to: A, message: 129, L_TRAIN: 333}}}
---
version: 1
case: 4.10.1.rbc-contact
title: UN and SN forget the RBC, so that the driver who chooses level 2 is asked for it; level 1 does not
requirements: [4.10.1.3.3.41, 4.7.2.1.7]
applies: {levels: L2, modes: FS}
variants: [{name: UN}, {name: SN}, {name: L1}]
steps:
  - driver: {attentive: true}
  - do:
      - {when: {variants: UN}, rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0, M_LEVELTR(1): 3}}}
      - {when: {variants: SN}, rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1, M_LEVELTR(1): 3}}}
      - {when: {variants: L1}, rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2, M_LEVELTR(1): 3}}}
  - wait: 2s
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - do: [{unless: {variants: L1}, driver: {select: EOA}}]
  - driver: {select: Level, enter: {Level: Level 2}}
  - do:
      - {when: {variants: L1}, expect: {session: A}}
      - {unless: {variants: L1}, do: [{expect: {dmi: {window: RBC contact}}}, {never: {rtm: {to: A, event: called}}, for: 3s}]}
