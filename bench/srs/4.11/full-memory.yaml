version: 1
case: 4.11.1.reports-after-a-long-time
title: After a long time without power the position is reported as before, and goes on from there, at either desk
requirements: [4.11.1.1, 4.10.1.3.3.35]
applies: {levels: L2, modes: SR}
notes: Desk B lies 20 m behind desk A.
variants: [{name: desk-a, values: {facing: 1, back: 0m, way: 1}}, {name: desk-b, values: {facing: 0, back: 20m, way: -1}}]
steps:
  - do: [move: {speed: 35km/h, until: $lrbg + 300m}, let: {scale: $measured_speed / $train_speed}]
  - move: {speed: 0}
  - do: [{when: {variants: desk-b}, do: [tiu: {cab: none}, expect: {no_session: A}, wait: 1s, tiu: {cab: B}, expect: {dmi: {window: Driver ID}}]}, wait: 0.5s]
  - let: {group: $lrbg_id, place: $lrbg, estimate: ($min_front + $max_front) / 2, doubt: ($max_front - $min_front) / 2}
  - use: memory.wake-unmoved
  - expect:
      rtm:
        {to: A, message: 157, Q_STATUS: 1, NID_LRBG: $group, Q_DIRLRBG: $facing, Q_DLRBG: 1,
         where: [abs(D_LRBG - ($estimate - $back - $place)) <= 8m, L_DOUBTOVER >= 12m, L_DOUBTOVER <= $doubt + 3m, L_DOUBTUNDER >= 12m, L_DOUBTUNDER <= $doubt + 3m]}
  - use: memory.start-in-sr
  - move: {speed: 25km/h * $way, distance: 60m}
  - move: {speed: 0}
  - expect:
      rtm:
        {to: A, message: 136, V_TRAIN: 0, NID_LRBG: $group, Q_DIRLRBG: $facing, Q_DLRBG: 1, Q_DIRTRAIN: $facing,
         where: [abs(D_LRBG - (($front - $place) * $scale - $back)) <= 10m, L_DOUBTOVER >= 12m, L_DOUBTOVER <= $doubt + 15m]}
---
version: 1
case: 4.11.1.longest-national-values
title: National values at the ends of their ranges outlast a long time without power
requirements: [3.18.2.7]
applies: {levels: L2, modes: SR}
steps:
  - rbc:
      message: 24
      packets:
        {packet: 3, V_NVSHUNT: 120, V_NVSTFF: 5, V_NVUNFIT: 0, V_NVALLOWOVTRP: 0, M_NVCONTACT: 2, M_NVAVADH: 20, M_NVEBCL: 9, Q_NVKINT: 1, Q_NVKVINTSET: 0, V_NVKVINT: 0, M_NVKVINT: 60,
         V_NVKVINT(1): 3, M_NVKVINT(1): 59, V_NVKVINT(2): 6, M_NVKVINT(2): 58, V_NVKVINT(3): 9, M_NVKVINT(3): 57, V_NVKVINT(4): 12,
         M_NVKVINT(4): 56, V_NVKVINT(5): 15, M_NVKVINT(5): 55, V_NVKVINT(6): 18, M_NVKVINT(6): 54, V_NVKVINT(7): 21, M_NVKVINT(7): 53,
         V_NVKVINT(8): 24, M_NVKVINT(8): 52, V_NVKVINT(9): 27, M_NVKVINT(9): 51, V_NVKVINT(10): 30, M_NVKVINT(10): 50, V_NVKVINT(11): 33,
         M_NVKVINT(11): 49, V_NVKVINT(12): 36, M_NVKVINT(12): 48, V_NVKVINT(13): 39, M_NVKVINT(13): 47, V_NVKVINT(14): 42,
         M_NVKVINT(14): 46, V_NVKVINT(15): 45, M_NVKVINT(15): 45, V_NVKVINT(16): 48, M_NVKVINT(16): 44, V_NVKVINT(17): 51,
         M_NVKVINT(17): 43, V_NVKVINT(18): 54, M_NVKVINT(18): 42, V_NVKVINT(19): 57, M_NVKVINT(19): 41, V_NVKVINT(20): 60,
         M_NVKVINT(20): 40, V_NVKVINT(21): 63, M_NVKVINT(21): 39, V_NVKVINT(22): 66, M_NVKVINT(22): 38, V_NVKVINT(23): 69,
         M_NVKVINT(23): 37, V_NVKVINT(24): 72, M_NVKVINT(24): 36, V_NVKVINT(25): 75, M_NVKVINT(25): 35, V_NVKVINT(26): 78,
         M_NVKVINT(26): 34, V_NVKVINT(27): 81, M_NVKVINT(27): 33, V_NVKVINT(28): 84, M_NVKVINT(28): 32, V_NVKVINT(29): 87,
         M_NVKVINT(29): 31, V_NVKVINT(30): 90, M_NVKVINT(30): 30, V_NVKVINT(31): 93, M_NVKVINT(31): 29,
         L_NVKRINT: 0, M_NVKRINT: 18, M_NVKTINT: 22}
  - wait: 1s
  - driver: {select: Level, enter: {Level: Level 1}}
  - use: memory.wake-unmoved
  - use: memory.start-in-sr
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 25km/h}}
---
version: 1
case: 4.11.1.thirty-covers
title: Ten covers from the track and twenty from the driver outlast a long time without power
requirements: [3.15.9.5]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
notes: These are the least capacities, by Subset-040.
steps:
  - {for_each: {marker: {from: 1, to: 10, step: 1}}, balise: {packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: $marker, T_VBC: 255}}}
  - move: {speed: 0}
  - use: procedure.reopen-desk
  - driver: {press: Settings}
  - for_each: {marker: {from: 21, to: 40, step: 1}}
    do: [let: {code: 65536 + $country * 64 + $marker}, driver: {press: Set VBC, enter: {VBC code: $code}, validate: true}]
  - use: memory.wake-unmoved
  - use: memory.start-in-sr
  - move: {speed: 10km/h}
  - for_each: {marker: [1, 10, 21, 40]}
    balise: {telegrams: [{packets: [{packet: 0, NID_VBCMK: $marker}, {packet: 137}]}, {packets: {packet: 0, NID_VBCMK: $marker}}]}
  - {always: {mode: SR}, for: 0.5s}
---
version: 1
case: 4.11.1.ls-marker-after-a-long-time
title: The generic LS function marker outlasts a long time without power
requirements: [4.10.1.3.3.52]
applies: {levels: L2, modes: SR}
variants: [{name: stored}, {name: none}]
steps:
  - do: [{when: {variants: stored}, use: modes.ls-marker.by-balise}, wait: 1s]
  - use: memory.wake-unmoved
  - expect: {session: A, dmi: {enabled: Train data}}
  - use: memory.start-in-sr
  - driver: {attentive: true}
  - authority: {end: $front + 3km, mode: LS}
  - expect: {mode: LS}
  - do: [{when: {variants: stored}, use: modes.lssma-on.missing}, {when: {variants: none}, use: modes.lssma-on.held}]
---
version: 1
case: 4.11.1.invalid-position-is-reported-whole
title: A position that is invalid after a long time without power is still reported with its sides and doubts
requirements: [4.11.1.3]
applies: {levels: L2, modes: SR}
notes: Desk B lies 20 m behind desk A.
values: {facing: 1, side: 1, back: 0m}
variants: [{name: desk-a}, {name: desk-b, values: {facing: 0, back: 20m}}, {name: reverse, values: {facing: 0, side: 0}}]
steps:
  - move: {speed: 30km/h}
  - do: [{when: {variants: reverse}, balise: {reverse: true}}, move: {distance: 40m}, move: {speed: 0}, wait: 1s]
  - let: {group: $lrbg_id, place: $lrbg, estimate: ($min_front + $max_front) / 2, doubt: ($max_front - $min_front) / 2}
  - onboard: long-power-off
  - do: [tiu: {signals: {cold_movement_known: off}}, {when: {variants: desk-b}, tiu: {cab: B}}, onboard: power-on]
  - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {window: Level, no_symbol: LE04}}
  - driver: {press: [Enter, Contact last RBC]}
  - expect:
      rtm:
        {to: A, message: 157, Q_STATUS: 0, NID_LRBG: $group, Q_DIRLRBG: $facing, Q_DLRBG: $side,
         where: [abs(D_LRBG - ($estimate - $back - $place)) <= 3m, abs(L_DOUBTOVER - $doubt) <= 3m, abs(L_DOUBTUNDER - $doubt) <= 3m]}
