version: 1
case: 5.10.1.announced
title: An announced transition is shown at once, and made at the estimated front end without a border group
requirements: [5.10.1.3, 5.10.1.5, 5.10.3.3.2]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - let: {scale: $train_speed / $measured_speed}
  - let: {border: $lrbg + round($front - $lrbg) + 60m, end: round($front) + 2km}
  - authority: {end: $end, packets: {packet: 41, D_LEVELTR: round($border - $lrbg), M_LEVELTR: 2}}
  - {expect: {dmi: {symbol: [LE04, LE10]}}, within: 1s}
  - {expect: {level: L1}, at: {front: $lrbg + ($border - $lrbg) * $scale}}
  - expect: {mode: FS, dmi: {symbol: LE03, no_symbol: [LE04, LE10], authority_end: $end}}
---
version: 1
case: 5.10.1.same-level
title: An order that leaves the level as it is shows nothing and asks for nothing
requirements: [5.10.1.3]
applies: {levels: L0, modes: UN}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 30, M_LEVELTR: 0, L_ACKLEVELTR: 30}}
  - {always: {level: L0, mode: UN, tiu: {service_brake: false}, dmi: {no_symbol: [LE06, LE07], ack: none}}, for: 12s}
---
version: 1
case: 5.10.1.border-group-comes-first
title: A border group before the announced place makes the transition, and one acknowledgement serves for both
requirements: [5.10.1.6, 5.10.4.1]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 60, M_LEVELTR: 0, L_ACKLEVELTR: 60}}
  - expect: {dmi: {symbol: LE07}}
  - driver: {acknowledge: true}
  - expect: {level: L1, dmi: {symbol: LE06, ack: none}}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - {expect: {level: L0, mode: UN}, within: 2s}
  - {always: {tiu: {service_brake: false}, dmi: {ack: none, no_symbol: LE06}}, for: 10s}
---
version: 1
case: 5.10.1.replaced
title: Only the last order counts, whether it names another place or another level
requirements: [5.10.1.6]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
variants:
  - {name: another-place, values: {code: 0, entered: L0, shown: LE06, gone: LE12}}
  - {name: another-level, values: {code: 3, entered: L2, shown: LE12, gone: LE06}}
steps:
  - let: {scale: $train_speed / $measured_speed}
  - balise: {packets: {packet: 41, D_LEVELTR: 50, M_LEVELTR: 0}}
  - let: {border: $ahead + 80m * $scale}
  - balise: {packets: {packet: 41, D_LEVELTR: 80, M_LEVELTR: $code}}
  - expect: {dmi: {symbol: $shown, no_symbol: $gone}}
  - {always: {dmi: {symbol: $shown, no_symbol: $gone}}, for: 0.5s}
  - {always: {level: L1}, until: {front: $border - 3m}}
  - {expect: {level: $entered}, at: {front: $border}}
---
version: 1
case: 5.10.1.cancelled
title: An order for the present level cancels an announcement and its request
requirements: [5.10.1.6]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 40, M_LEVELTR: 0, L_ACKLEVELTR: 40}}
  - expect: {dmi: {ack: level}}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {dmi: {ack: none, no_symbol: [LE06, LE07]}}
  - {always: {level: L1, tiu: {service_brake: false}}, for: 12s}
---
version: 1
case: 5.10.1.in-shunting
title: In SH the last order is kept, and carried out when SH is left
requirements: [5.10.1.6.1]
applies: {levels: L1, modes: SH}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - move: {speed: 0}
  - {since: 1, always: {level: L1, dmi: {ack: none}}, for: 1s}
  - driver: {select: Exit Shunting}
  - expect: {mode: SB, level: L0}
---
version: 1
case: 5.10.1.slave-engines
title: A sleeping or non leading engine follows an order, and asks for no acknowledgement
requirements: [5.10.1.4.1, 5.10.4.1.1]
applies: {levels: L1, modes: [SL, NL]}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - expect: {level: L0}
  - {since: 1, always: {mode: $mode, tiu: {service_brake: false}, dmi: {ack: none}}, for: 7s}
---
version: 1
case: 5.10.1.held-until-the-border
title: The RBC's authority is used only from the border, and that of a group no longer
requirements: [5.10.1.7, 5.10.1.8, 5.10.3.1.5]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h, session: true}
steps:
  - let: {border: $ahead + 60m}
  - balise: {packets: {packet: 41, D_LEVELTR: 60, M_LEVELTR: 3}}
  - wait: 1s
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 16, D_STATIC(1): 4000, V_STATIC(1): 127}
  - {expect: {dmi: {permitted: 80km/h}}, at: {front: $border}}
  - expect: {rtm: {to: A, message: 136, M_LEVEL: 3, M_MODE: 0}}
  - balise: {packets: [{packet: 12, L_ENDSECTION: 2000, V_MAIN: 10}, {packet: 27, D_STATIC: 0, V_STATIC: 12, D_STATIC(1): 4000, V_STATIC(1): 127}]}
  - {always: {level: L2, dmi: {permitted: 80km/h}}, for: 2s}
---
version: 1
case: 5.10.1.description-alone
title: A speed profile without an authority replaces the old one at the border, and the RBC's no longer counts
requirements: [5.10.1.7, 5.10.1.7.2, 5.10.1.8]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - let: {border: $ahead + 50m}
  - balise: {packets: {packet: 41, D_LEVELTR: 50, M_LEVELTR: 2}}
  - balise: {packets: {packet: 27, D_STATIC: 0, V_STATIC: 16, D_STATIC(1): 15000, V_STATIC(1): 127}}
  - {expect: {dmi: {permitted: 80km/h}}, at: {front: $border}}
  - rbc: {message: 24, packets: {packet: 27, D_STATIC: 0, V_STATIC: 12, D_STATIC(1): 15000, V_STATIC(1): 127}}
  - {always: {level: L1, mode: FS, dmi: {permitted: 80km/h}}, for: 2s}
---
version: 1
case: 5.10.2.priority
title: The first level of the table that the train can use is announced and entered, or else the last
requirements: [5.10.2.4, 5.10.2.4.1, 5.10.2.5, 5.10.2.6, 5.10.2.7]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
variants:
  - {name: first, values: {system: 1, last: 0, entered: L3, shown: LE14}}
  - {name: not-configured, vehicle: {levels: [L0, LNTC, L1, L2]}, values: {system: 1, last: 0, entered: L2, shown: LE12}}
  - {name: no-mobile, vehicle: {mobiles: 0}, values: {system: 1, last: 0, entered: LNTC, shown: LE08}}
  - {name: foreign-system, vehicle: {mobiles: 0}, values: {system: 9, last: 0, entered: L0, shown: LE06}}
  - {name: none, vehicle: {levels: [L0, L1]}, values: {system: 9, last: 3, entered: L2, shown: LE12}}
steps:
  - let: {border: $ahead + 50m}
  - balise: {packets: {packet: 41, D_LEVELTR: 50, M_LEVELTR: 4, M_LEVELTR(1): 3, M_LEVELTR(2): 1, NID_NTC(2): $system, M_LEVELTR(3): $last}}
  - expect: {dmi: {symbol: $shown, ack: none}}
  - {expect: {level: $entered}, at: {front: $border}}
---
version: 1
case: 5.10.2.table-is-kept
title: The table of an order, conditional or not, limits the driver's choice
requirements: [5.10.2.8, 5.10.3.14.4]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2, M_LEVELTR(1): 0}}
  - move: {speed: 0}
  - wait: 1s
  - driver: {select: Level}
  - expect: {dmi: {enabled: [Level 0, Level 1], disabled: [Level 2, Level 3]}}
  - driver: {home: true}
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 46, M_LEVELTR: 3, M_LEVELTR(1): 2}}
  - move: {speed: 0}
  - wait: 1s
  - driver: {select: Level}
  - expect: {dmi: {enabled: [Level 1, Level 2], disabled: [Level 0, Level 3]}}
---
version: 1
case: 5.10.3.conditional
title: A conditional order changes the level only if the present one is not in its table
requirements: [5.10.3.14.1, 5.10.3.14.2, 5.10.3.14.3]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 46, M_LEVELTR: 0, M_LEVELTR(1): 2}}
  - {always: {level: L1, dmi: {ack: none}}, for: 2s}
  - balise: {packets: {packet: 46, M_LEVELTR: 1, NID_NTC: 9, M_LEVELTR(1): 0, M_LEVELTR(2): 3}}
  - expect: {level: L0, mode: UN, dmi: {symbol: LE07}}
---
version: 1
case: 5.10.3.between-national-systems
title: Each national system counts as a level of its own
requirements: [5.10.3.14.2, 5.10.3.14.3, 5.10.4.4.1.5, 3.15.6.1]
applies: {levels: LNTC, modes: SN}
vehicle: {national_systems: [{id: 1, name: NTC 1}, {id: 20, name: TPWS}]}
given: {speed: 20km/h, session: true}
steps:
  - balise: {packets: {packet: 46, M_LEVELTR: 1, NID_NTC: 20, M_LEVELTR(1): 1, NID_NTC(1): 1}}
  - {always: {dmi: {ack: none}}, for: 2s}
  - balise: {packets: {packet: 46, M_LEVELTR: 1, NID_NTC: 20}}
  - expect: {mode: SN, dmi: {symbol: LE09}}
  - driver: {acknowledge: true}
  - move: {speed: 0}
  - rbc: {message: 24, packets: {packet: 58, T_CYCLOC: 1, M_LOC: 0}}
  - {since: 3, expect: {rtm: {to: A, message: 136, M_LEVEL: 1, NID_NTC: 20}}, within: 15s}
---
version: 1
case: 5.10.3.train-data-before-the-border
title: A session that opens outside levels 2 and 3 gets the train data, but not from a slave engine
requirements: [5.10.3.1.3, 5.10.3.2.2, 5.10.3.7.2]
applies: [{levels: L1, modes: [FS, NL, SL]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1, Q_SLEEPSESSION: 1}}
  - expect: {rtm: {to: A, message: 159}}
  - do:
      - {unless: {modes: [NL, SL]}, expect: {rtm: {to: A, message: 129, L_TRAIN: $train_length, M_LEVEL: $level}}}
      - {when: {modes: [NL, SL]}, never: {rtm: {to: A, message: 129}}, for: 3s}
---
version: 1
case: 5.10.3.old-authority-goes-on
title: Without an authority from the RBC that of level 1 still holds in level 2
requirements: [5.10.3.1.4, 5.10.3.1.5]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h, session: true}
steps:
  - let: {end: $ahead + 2km}
  - authority: {end: $end, speed: 80km/h}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {rtm: {to: A, message: 136, M_LEVEL: 3}}
  - expect: {level: L2}
  - wait: 1s
  - {always: {mode: FS, dmi: {permitted: 80km/h, authority_end: $end}}, for: 2s}
---
version: 1
case: 5.10.3.entering-with-an-authority
title: From UN and SN the RBC's authority leads to FS at the border, which is reported
requirements: [5.10.3.2.3, 5.10.3.2.5, 5.10.3.7.3, 5.10.3.7.5, 5.10.1.7]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 20km/h, session: true}
steps:
  - let: {border: $ahead + 50m}
  - balise: {packets: {packet: 41, D_LEVELTR: 50, M_LEVELTR: 3}}
  - wait: 1s
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 16, D_STATIC(1): 4000, V_STATIC(1): 127}
  - {expect: {mode: FS, level: L2}, at: {front: $border}}
  - {expect: {rtm: {to: A, message: 136, M_LEVEL: 3, M_MODE: 0}}, at: {front: $border}}
---
version: 1
case: 5.10.3.entering-without-an-authority
title: From UN and SN a border without an authority trips the train
requirements: [5.10.3.2.3, 5.10.3.4.1, 5.10.3.7.3, 5.10.3.8.1]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 20km/h}
variants: [{name: level-1, values: {code: 2}}, {name: level-2, values: {code: 3}}]
steps:
  - let: {border: $ahead + 30m}
  - balise: {packets: {packet: 41, D_LEVELTR: 30, M_LEVELTR: $code}}
  - {expect: {mode: TR, dmi: {text: No MA received at level transition}}, at: {front: $border}}
---
version: 1
case: 5.10.3.authority-at-the-border
title: An authority in the border group itself leads to FS
requirements: [5.10.3.4.1, 5.10.3.8.1]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 20km/h}
steps:
  - balise:
      packets:
        - {packet: 12, L_ENDSECTION: 3000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 16, D_STATIC(1): 4000, V_STATIC(1): 127}
        - {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}
  - expect: {level: L1, mode: FS, tiu: {emergency_brake: false}}
---
version: 1
case: 5.10.3.rear-leaves-the-rbc
title: The RBC is told when the min safe rear end has left its area
requirements: [5.10.3.3.3, 5.10.3.6.2, 5.10.3.10.3]
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 50}}
given: {speed: 30km/h}
variants: [{name: level-1, values: {code: 2}}, {name: level-0, values: {code: 0}}, {name: national, values: {code: 1}}]
steps:
  - driver: {attentive: true}
  - let: {border: $ahead + 30m}
  - do:
      - {unless: {variants: national}, balise: {packets: {packet: 41, D_LEVELTR: 30, M_LEVELTR: $code}}}
      - {when: {variants: national}, balise: {packets: {packet: 41, D_LEVELTR: 30, M_LEVELTR: 1, NID_NTC: 1}}}
  - {expect: {rtm: {to: A, message: 136, M_LEVEL: $code}}, at: {front: $border}}
  - {expect: {rtm: {to: A, message: 136, M_LEVEL: $code}}, at: {min_rear: $border}}
---
version: 1
case: 5.10.3.driver-leaves-level-2
title: The driver may change the level only at standstill, and the RBC is told
requirements: [5.10.3.15.1, 5.10.3.15.3]
applies: {levels: L2, modes: FS}
given: {speed: 5km/h}
steps:
  - driver: {press: Main}
  - expect: {dmi: {disabled: Level}}
  - move: {speed: 0}
  - wait: 1s
  - driver: {select: Level, enter: {Level: Level 0}}
  - expect: {rtm: {to: A, message: 136, M_LEVEL: 0, M_MODE: 4}}
  - {always: {level: L0, tiu: {service_brake: false}, dmi: {ack: none}}, for: 6s}
---
version: 1
case: 5.10.3.driver-enters-level-2-known-rbc
title: A valid RBC is called as soon as the driver enters level 2
requirements: [5.10.3.15.2, 5.10.3.15.2.a]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - expect: {session: B}
  - rbc: {from: B, message: 24, packets: {packet: 42, Q_RBC: 0}}
  - move: {speed: 0}
  - expect: {no_session: B}
  - wait: 1s
  - driver: {select: Level, enter: {Level: Level 2}}
  - expect: {rtm: {to: B, message: 136, M_LEVEL: 3}}
  - {since: 7, never: {dmi: {window: RBC contact}}, for: 1s}
---
version: 1
case: 5.10.3.driver-enters-level-2-and-is-tripped
title: When the driver's change to level 2 trips the train, the RBC is asked for only in PT
requirements: [5.10.3.15.2, 5.10.3.15.2.b, 5.10.3.15.2.1]
applies: {levels: L0, modes: UN}
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - expect: {mode: TR, dmi: {ack: TR}}
  - {since: 1, never: {dmi: {window: RBC contact}}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {mode: PT}
  - {use: procedure.enter-rbc, with: {rbc: B}}
  - expect: {rtm: {to: B, message: 136, M_MODE: 8}}
