version: 1
case: 3.6.5.speed-reported
title: The report gives the estimated speed in steps of 5 km/h
requirements: [3.6.5.1.2.f]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, V_TRAIN: 0}}
  - for_each: {speed: [5km/h, 10km/h, 40km/h, 115km/h]}
    do:
      - move: {speed: $speed}
      - wait: 1s
      - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
      - expect: {rtm: {to: A, message: 136, where: abs(V_TRAIN - $measured_speed) < 4.99km/h}}
---
version: 1
case: 3.6.5.unknown-position
title: Without a position the report gives the group and all three distances as unknown
requirements: [3.6.2.2.2.1, 7.5.1.13, 7.5.1.43, 7.5.1.44]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - use: procedure.enter-rbc
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 2, NID_LRBG: 16777215, D_LRBG: 32767, L_DOUBTOVER: 32767, L_DOUBTUNDER: 32767, V_TRAIN: 0}}
---
version: 1
case: 3.6.5.invalid-position
title: An invalid position is reported with its group at a start of mission, and as unknown once the mission has begun without it
requirements: [3.6.2.2.2.1]
extends: running
applies: {levels: L1, modes: SR}
variants: [{name: level-2}, {name: level-1}]
steps:
  - balise: {NID_BG: 901}
  - move: {speed: 0}
  - onboard: power-off
  - tiu: {signals: {cold_movement: on}}
  - wait: 2s
  - onboard: power-on
  - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - do:
      - when: {variants: level-2}
        do:
          - driver: {enter: {Driver ID: "7", Level: Level 2}}
          - use: procedure.enter-rbc
          - expect: {rtm: {to: A, message: 157, Q_STATUS: 0, NID_LRBG: $country * 16384 + 901}}
      - when: {variants: level-1}
        do:
          - driver: {mission: L1}
          - expect: {mode: SR}
          - driver: {select: Level, enter: {Level: Level 2}}
          - use: procedure.enter-rbc
          - expect: {rtm: {to: A, message: 136, NID_LRBG: 16777215, D_LRBG: 32767}}
---
version: 1
case: 3.6.5.shortest-cycles
title: A report for now comes once, the shortest cycles are kept, and cycles of nothing do not stop the on-board
requirements: [3.6.5.1.5.a, 3.6.5.1.5.b, 3.6.5.1.5.e]
applies: {levels: L2, modes: FS}
given: {speed: 2km/h}
steps:
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136}}
  - {never: {rtm: {to: A, message: 136}}, for: 3s}
  - rbc: {message: 24, packets: {packet: 58, T_CYCLOC: 1, M_LOC: 2}}
  - expect: {rtm: {to: A, message: 136}}
  - {repeat: 3, expect: {rtm: {to: A, message: 136}}, after: 0.7s, within: 1.3s}
  - rbc: {message: 24, packets: {packet: 58, Q_SCALE: 1, D_CYCLOC: 1, M_LOC: 2}}
  - use: radio-link.look-from-here
  - expect: {rtm: {to: A, message: 136}}
  - {repeat: 3, expect: {rtm: {to: A, message: 136}}, after: 1.3s, within: 2.3s}
  - rbc: {message: 24, packets: {packet: 58, T_CYCLOC: 0, D_CYCLOC: 0, M_LOC: 2}}
  - wait: 1s
  - rbc: {message: 16}
  - expect: {mode: TR}
---
version: 1
case: 3.6.5.between-levels-2-and-3
title: A change between levels 2 and 3 is reported, whether the driver or the track makes it
requirements: [3.6.5.1.4.g, 4.5.2.1.20, 4.5.2.1.21]
applies: {levels: L2, modes: [SB, SR, NL, FS]}
steps:
  - use: radio-link.look-from-here
  - driver: {select: Level, enter: {Level: Level 3}}
  - expect: {rtm: {to: A, message: 136, M_LEVEL: 4, M_MODE: $mode}}
  - do:
      - unless: {modes: SB}
        do:
          - rbc: {message: 24, packets: {packet: 58, M_LOC: 2}}
          - move: {speed: 10km/h}
          - balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
          - expect: {rtm: {to: A, message: 136, M_LEVEL: 3, M_MODE: $mode}}
      - wait: 100ms
---
version: 1
case: 3.6.5.level-order-asleep-or-tripped
title: An ordered change to level 3 is reported by a tripped train, and not by a sleeping unit
requirements: [4.5.2.1.20]
applies: {levels: L2, modes: [SL, TR]}
given: {speed: 20km/h}
steps:
  - balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}
  - expect: {level: L3}
  - do:
      - {when: {modes: TR}, expect: {rtm: {to: A, message: 136, M_LEVEL: 4}}}
      - {when: {modes: SL}, never: {rtm: {to: A, message: 136}}, for: 2s}
---
version: 1
case: 3.6.5.no-rear-end-report
title: No rear end is reported after the driver's own change of level, nor by a sleeping unit
requirements: [3.6.5.1.4.f, 4.5.2.1.19]
applies: {levels: L2, modes: [SR, SL]}
vehicle: {train: {length_m: 30}}
steps:
  - do:
      - when: {modes: SR}
        do:
          - driver: {select: Level, enter: {Level: Level 1}}
          - expect: {rtm: {to: A, message: 136, M_LEVEL: 2}}
          - move: {speed: 30km/h, wait: false}
      - when: {modes: SL}
        do:
          - move: {speed: 30km/h}
          - balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - {never: {rtm: {to: A, message: 136}}, for: 13s}
---
version: 1
case: 3.6.5.end-of-mission-astride-a-border
title: A mission that ends astride the border to level 1 repeats its end, and reports no rear end
requirements: [4.5.2.1.19, 5.5.4.1.1]
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 30}}
given: {speed: 10km/h}
steps:
  - balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - move: {speed: 0}
  - rbc: {answers: false}
  - tiu: {cab: none}
  - expect: {rtm: {to: A, message: 150}}
  - use: radio-link.look-from-here
  - move: {speed: 30km/h, hauled: true, wait: false}
  - {never: {rtm: {to: A, message: 136}}, for: 30s}
  - {repeat: 2, expect: {rtm: {to: A, message: 150}}, within: 16s}
---
version: 1
case: 3.6.5.place-behind-a-turned-train
title: A place for a report is not reached by a train that has turned and runs away from it
requirements: [3.6.5.1.5.c, 3.6.1.5]
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 30}}
steps:
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 2, D_LOC: round($front - $lrbg) + 40m, Q_LGTLOC: 1}}
  - rbc: {message: 16}
  - expect: {mode: TR}
  - tiu: {cab: B}
  - use: radio-link.look-from-here
  - move: {speed: -40km/h, hauled: true, wait: false}
  - {never: {rtm: {to: A, message: 136}}, for: 22s}
---
version: 1
case: 3.6.3.other-direction-by-radio
title: An authority, a shortening or a request for the other direction is ignored, and what is valid for both beside it is used
requirements: [3.6.3.1.3]
applies: {levels: L2, modes: FS}
steps:
  - let: {end: $lrbg + 2km}
  - authority: {end: $end}
  - rbc: {message: 3, packets: [{packet: 15, Q_DIR: 0, L_ENDSECTION: 900}, {packet: 65, NID_TSR: 1, L_TSR: 500, V_TSR: 16}]}
  - expect: {dmi: {permitted: 80km/h, authority_end: $end}}
  - rbc:
      message: 3
      packets: [{packet: 15, Q_DIR: 0, L_ENDSECTION: 900}, {packet: 65, NID_TSR: 2, L_TSR: 500, V_TSR: 12}, {packet: 72, text: For both}]
  - expect: {dmi: {permitted: 60km/h, authority_end: $end, text: For both}}
  - rbc: {message: 9, packets: [{packet: 15, Q_DIR: 0, L_ENDSECTION: 900}, {packet: 80, M_MAMODE: 0, L_MAMODE: 500}]}
  - rbc: {message: 9, packets: {packet: 15, Q_DIR: 0, L_ENDSECTION: 900}}
  - rbc: {message: 34, Q_DIR: 0, L_TAFDISPLAY: 500}
  - {always: {mode: FS, dmi: {authority_end: $end, no_symbol: DR02}}, for: 2s}
  - {since: 7, never: {rtm: {to: A, message: 137}}, for: 1s}
  - {since: 7, never: {rtm: {to: A, message: 138}}, for: 1s}
---
version: 1
case: 3.6.2.unknown-group-as-reference
title: What needs no place is used from a message that refers to an unknown group
requirements: [3.6.2.2.2.3, 3.6.3.1.3.1]
applies: {levels: L2, modes: SR}
given: {located: false}
steps:
  - rbc: {message: 24, NID_LRBG: 16777215, packets: {packet: 58, T_CYCLOC: 2, M_LOC: 2}}
  - expect: {rtm: {to: A, message: 136}}
  - {expect: {rtm: {to: A, message: 136}}, after: 1.5s, within: 2.5s}
  - rbc: {message: 24, NID_LRBG: 16777215, packets: {packet: 3, D_VALIDNV: 32767, V_NVSTFF: 5}}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 25km/h}}
  - rbc: {message: 24, NID_LRBG: 16777215, packets: {packet: 41, D_LEVELTR: 100, M_LEVELTR: 4}}
  - {always: {level: L2}, for: 2s}
  - rbc: {message: 24, NID_LRBG: 16777215, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}
  - expect: {level: L3}
