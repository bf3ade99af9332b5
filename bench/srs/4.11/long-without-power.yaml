version: 1
case: memory.wake-unmoved
title: The on-board is long without power, has not moved, and is given an identity
steps:
  - onboard: long-power-off
  - tiu: {signals: {cold_movement_known: on, cold_movement: off}}
  - onboard: power-on
  - {expect: {mode: SB, dmi: {window: Driver ID}}, within: 30s}
  - driver: {enter: {Driver ID: "7"}}
---
version: 1
case: memory.start-in-sr
title: The driver goes on from the Main window to SR
steps:
  - use: procedure.enter-train-data
  - driver: {select: Start}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
---
version: 1
case: 4.11.1.position-after-a-long-time
title: Position, level, table and RBC outlast a long time without power, whichever way the group was passed
requirements: [4.11.1.1, 4.10.1.3.3.35, 4.10.1.3.3.37, 4.10.1.3.3.38, 4.10.1.3.3.41]
applies: {levels: L3, modes: SR}
given: {speed: 10km/h}
values: {facing: 1, side: 1, moved: 1}
variants:
  - {name: one-group}
  - {name: two-groups}
  - {name: reverse, values: {facing: 0, side: 0}}
  - {name: other-desk, values: {facing: 0}}
  - {name: backward}
steps:
  - do:
      - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4, M_LEVELTR(1): 2}}
      - {when: {variants: reverse}, balise: {reverse: true}}
      - {unless: {variants: [one-group, reverse]}, balise: {}}
      - move: {distance: 25m}
      - move: {speed: 0}
      - {when: {variants: backward}, do: [{move: {speed: -1km/h, hauled: true, distance: 0.7m}}, move: {speed: 0, hauled: false}]}
      - wait: 1s
  - let: {group: $lrbg_id, place: $lrbg, estimate: ($min_front + $max_front) / 2, doubt: ($max_front - $min_front) / 2}
  - do:
      - {when: {variants: other-desk}, do: [tiu: {cab: none}, wait: 2s, tiu: {cab: B}, wait: 0.5s]}
      - use: memory.wake-unmoved
  - do:
      - expect: {rtm: {to: A, message: 157, Q_STATUS: 1, NID_LRBG: $group, M_LEVEL: 4, Q_DIRLRBG: $facing}}
      - unless: {variants: other-desk}
        again: true
        expect:
          rtm:
            to: A
            message: 157
            Q_DLRBG: $side
            where: [abs(D_LRBG - ($estimate - $place)) <= 2m, L_DOUBTOVER >= 12m, L_DOUBTOVER <= $doubt + 2m, L_DOUBTUNDER >= 12m, L_DOUBTUNDER <= $doubt + 2m]
  - expect: {dmi: {window: Main, enabled: Level, symbol: LE05}}
  - driver: {press: Level}
  - expect: {dmi: {enabled: [Level 1, Level 3], disabled: [Level 0, Level 2]}}
---
version: 1
case: 4.11.1.invalid-after-a-long-time
title: After a long time without power a movement, or one before it, leaves level and position invalid, and they are still proposed
requirements: [4.11.1.3]
applies: {levels: L2, modes: SR}
variants: [{name: moved}, {name: moved-before}]
steps:
  - let: {group: $lrbg_id, place: $lrbg, estimate: ($min_front + $max_front) / 2}
  - do:
      - when: {variants: moved}
        do: [onboard: long-power-off, tiu: {signals: {cold_movement: on}}, onboard: power-on, {expect: {dmi: {window: Driver ID}}, within: 30s}, driver: {enter: {Driver ID: "7"}}]
      - {when: {variants: moved-before}, do: [use: procedure.wake-after-a-move, use: memory.wake-unmoved]}
  - expect: {dmi: {window: Level, field: {Level: Level 2}}}
  - driver: {press: [Enter, Contact last RBC]}
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 0, NID_LRBG: $group, where: abs(D_LRBG - ($estimate - $place)) <= 2m}}
---
version: 1
case: 4.11.1.nothing-after-a-long-time
title: What was unknown before a long time without power is unknown after it
requirements: [4.11.1.1]
extends: procedure-first-power-up
steps:
  - use: memory.wake-unmoved
  - expect: {dmi: {window: Level, empty: Level}}
  - driver: {enter: {Level: Level 1}}
  - use: memory.wake-unmoved
  - expect: {dmi: {window: Level, field: {Level: Level 1}}}
  - driver: {enter: {Level: Level 2}}
  - expect: {dmi: {window: RBC contact, disabled: Contact last RBC}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, NID_LRBG: 16777215, M_VERSION: 32}}, within: 6s}
---
version: 1
case: 4.11.1.longest-table-and-a-single-balise
title: A table of 32 levels, and a single balise as the LRBG, outlast a long time without power
requirements: [4.11.1.1, 4.10.1.3.3.38]
applies: {levels: L2, modes: SR}
given: {speed: 10km/h}
vehicle:
  national_systems: [{id: 1, name: N1}, {id: 2, name: N2}, {id: 3, name: N3}, {id: 4, name: N4}, {id: 5, name: N5}, {id: 6, name: N6}, {id: 7, name: N7},
    {id: 8, name: N8}, {id: 9, name: N9}, {id: 10, name: N10}, {id: 11, name: N11}, {id: 12, name: N12}, {id: 13, name: N13}, {id: 14, name: N14},
    {id: 15, name: N15}, {id: 16, name: N16}, {id: 17, name: N17}, {id: 18, name: N18}, {id: 19, name: N19}, {id: 20, name: N20}, {id: 21, name: N21},
    {id: 22, name: N22}, {id: 23, name: N23}, {id: 24, name: N24}, {id: 25, name: N25}, {id: 26, name: N26}, {id: 27, name: N27}, {id: 28, name: N28}]
steps:
  - rbc:
      message: 24
      packets:
        {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3, M_LEVELTR(1): 2, M_LEVELTR(2): 1, NID_NTC(2): 99, M_LEVELTR(3): 4,
         M_LEVELTR(4): 1, NID_NTC(4): 1, M_LEVELTR(5): 1, NID_NTC(5): 2, M_LEVELTR(6): 1, NID_NTC(6): 3, M_LEVELTR(7): 1, NID_NTC(7): 4,
         M_LEVELTR(8): 1, NID_NTC(8): 5, M_LEVELTR(9): 1, NID_NTC(9): 6, M_LEVELTR(10): 1, NID_NTC(10): 7, M_LEVELTR(11): 1, NID_NTC(11): 8,
         M_LEVELTR(12): 1, NID_NTC(12): 9, M_LEVELTR(13): 1, NID_NTC(13): 10, M_LEVELTR(14): 1, NID_NTC(14): 11, M_LEVELTR(15): 1, NID_NTC(15): 12,
         M_LEVELTR(16): 1, NID_NTC(16): 13, M_LEVELTR(17): 1, NID_NTC(17): 14, M_LEVELTR(18): 1, NID_NTC(18): 15, M_LEVELTR(19): 1, NID_NTC(19): 16,
         M_LEVELTR(20): 1, NID_NTC(20): 17, M_LEVELTR(21): 1, NID_NTC(21): 18, M_LEVELTR(22): 1, NID_NTC(22): 19, M_LEVELTR(23): 1, NID_NTC(23): 20,
         M_LEVELTR(24): 1, NID_NTC(24): 21, M_LEVELTR(25): 1, NID_NTC(25): 22, M_LEVELTR(26): 1, NID_NTC(26): 23, M_LEVELTR(27): 1, NID_NTC(27): 24,
         M_LEVELTR(28): 1, NID_NTC(28): 25, M_LEVELTR(29): 1, NID_NTC(29): 26, M_LEVELTR(30): 1, NID_NTC(30): 27, M_LEVELTR(31): 1, NID_NTC(31): 28}
  - balise: {NID_BG: 777, balises: 1}
  - move: {speed: 0}
  - use: memory.wake-unmoved
  - expect: {dmi: {window: Main, symbol: LE04, enabled: Level}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, NID_LRBG: $country * 16384 + 777}}, within: 6s}
  - driver: {press: Level}
  - expect: {dmi: {enabled: [Level 3, N1, N7], disabled: Level 0}}
---
version: 1
case: 4.11.1.national-values-after-a-long-time
title: National values with their country, and the ordered network, outlast a long time without power
requirements: [3.18.2.7]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 45, NID_MN: 0x262FFF}}
  - balise:
      packets:
        {packet: 3, V_NVSTFF: 5, M_NVCONTACT: 2, M_NVEBCL: 9, V_NVALLOWOVTRP: 0, Q_NVKINT: 1, Q_NVKVINTSET: 0, V_NVKVINT: 0, M_NVKVINT: 35,
         V_NVKVINT(1): 8, M_NVKVINT(1): 30, L_NVKRINT: 0, M_NVKRINT: 18, M_NVKTINT: 22}
  - move: {speed: 0}
  - use: memory.wake-unmoved
  - use: memory.start-in-sr
  - {since: 4, expect: {jru: {NID_MESSAGE_JRU: 24, NID_MN: 0x262FFF}}, within: 1min}
  - driver: {press: Toggle speeds}
  - move: {speed: 10km/h}
  - balise: {}
  - {since: 8, always: {dmi: {permitted: 25km/h}}, for: 0.5s}
---
version: 1
case: 4.11.1.version-after-a-long-time
title: The operated version outlasts a long time without power
requirements: [3.17.2.9]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {M_VERSION: 17, packets: {packet: 2, M_VERSION: 17}}
  - move: {speed: 0}
  - use: memory.wake-unmoved
  - {expect: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION < 32}}, within: 6s}
---
version: 1
case: 4.11.1.covers-after-a-long-time
title: The covers of the track and of the driver outlast a long time without power
requirements: [3.15.9.5, 3.15.9.3.a]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - let: {code: 131072 + $country * 64 + 63}
  - balise: {packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: 0, T_VBC: 1}}
  - move: {speed: 0}
  - use: procedure.reopen-desk
  - driver: {press: [Settings, Set VBC], enter: {VBC code: $code}, validate: true}
  - use: memory.wake-unmoved
  - driver: {select: Data view, press: Next}
  - let: {first: 65536 + $country * 64}
  - expect: {one_of: [dmi: {echo: {"VBC #1 set code": $first, "VBC #2 set code": $code}}, dmi: {echo: {"VBC #1 set code": $code, "VBC #2 set code": $first}}]}
  - use: memory.start-in-sr
  - move: {speed: 10km/h}
  - for_each: {marker: [0, 63]}
    balise: {telegrams: [{packets: [{packet: 0, NID_VBCMK: $marker}, {packet: 137}]}, {packets: {packet: 0, NID_VBCMK: $marker}}]}
  - {always: {mode: SR}, for: 0.5s}
  - balise: {packets: [{packet: 0, NID_VBCMK: 1}, {packet: 137}]}
  - expect: {mode: TR}
---
version: 1
case: 4.11.1.loop-after-a-long-time
title: An end of loop marker is valid again if the train has not moved, and none is made up
requirements: [4.11.1.1]
applies: {levels: L1, modes: SR}
vehicle: {euroloop: true}
given: {speed: 10km/h}
variants: [{name: same, values: {same: 1}}, {name: opposite, values: {same: 0}}, {name: none, values: {same: 0}}]
steps:
  - do: [{unless: {variants: none}, balise: {packets: {packet: 134, NID_LOOP: 8, Q_LOOPDIR: $same, L_LOOP: 500}}}, move: {speed: 0}]
  - use: memory.wake-unmoved
  - use: memory.start-in-sr
  - do: [euroloop: {NID_LOOP: 0, NID_C: 0, packets: {packet: 254}}, euroloop: {NID_LOOP: 7, packets: {packet: 254}}]
  - euroloop: {NID_LOOP: 8, packets: {packet: 254, Q_DIR: 1 - $same}}
  - {since: 4, never: {dmi: {text: Trackside malfunction}}, for: 1s}
  - euroloop: {NID_LOOP: 8, packets: {packet: 254, Q_DIR: $same}}
  - do:
      - {unless: {variants: none}, expect: {dmi: {text: Trackside malfunction}}}
      - {when: {variants: none}, never: {dmi: {text: Trackside malfunction}}, for: 1s}
