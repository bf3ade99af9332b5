version: 1
case: 5.10.1.border-behind-the-other-cab
title: A border announced for one direction is not crossed by running the other way from the other cab
requirements: [3.6.1.5, 5.10.1.5]
applies: {levels: L1, modes: NL}
given: {speed: 30km/h}
steps:
  - let: {border: $ahead + 100m}
  - balise: {packets: {packet: 41, Q_DIR: 1, D_LEVELTR: 100, M_LEVELTR: 0}}
  - move: {speed: 0}
  - tiu: {cab: B}
  - move: {speed: -40km/h, hauled: true, until: 0m - $border - 50m}
  - {since: 1, never: {level: L0}, for: 1s}
---
version: 1
case: 5.10.1.other-cab-in-trip
title: A change of cab in TR does not carry the train over an announced border
requirements: [3.6.1.5, 4.4.13.1.6]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {border: $ahead + 100m}
  - balise: {packets: {packet: 41, Q_DIR: 1, D_LEVELTR: 100, M_LEVELTR: 0}}
  - balise: {packets: {packet: 12}}
  - move: {speed: 0}
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - wait: 1s
  - move: {speed: -40km/h, hauled: true, until: 0m - $border - 50m}
  - {since: 1, never: {level: L0}, for: 1s}
finally: {mode: TR}
---
version: 1
case: 5.10.1.infill-in-the-buffer
title: A message with infill is one of the three that wait for level 1, and its infill is used at the border
requirements: [4.8.5.1, 4.8.1.5, 5.10.1.7]
extends: running
applies: {levels: L2, modes: FS}
variants: [{name: first}, {name: third}]
steps:
  - authority: {end: $front + 700m}
  - let: {ref: $ahead + 40m}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: round(($ref + 40m - $lrbg) / 1m), M_LEVELTR: 2}}
  - do:
      - balise:
          at: $ref
          wait: false
          telegrams:
            - packets:
                - {packet: 12, L_ENDSECTION: 1000}
                - {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
                - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 4000, V_STATIC(1): 127}
                - {packet: 5, D_LINK: 1000, NID_BG: 950}
            - packets: [{packet: 136, NID_BG: 950}, {packet: 12, L_ENDSECTION: 1500}]
      - {when: {variants: first}, let: {others: $ref + 12m}}
      - {when: {variants: third}, let: {others: $ref - 24m}}
      - balise: {Q_LINK: 0, at: $others, packets: {packet: 68, L_TRACKCOND: 900, M_TRACKCOND: 4}}
      - balise: {Q_LINK: 0, at: $others + 12m, packets: {packet: 51, L_AXLELOAD: 900, M_AXLELOADCAT: 0, V_AXLELOAD: 12}}
  - {expect: {level: L1}, at: {front: $ref + 40m, early: 7m, late: 10m}}
  - expect: {mode: FS, dmi: {authority_end: $ref + 2500m, permitted: 60km/h, symbol: TC12}}
---
version: 1
case: 5.10.1.infill-alone-in-the-buffer
title: Infill alone waits for level 1 too, and counts from the group that the RBC announced
requirements: [4.8.5.1, 5.10.1.7]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {ref: $lrbg}
  - rbc: {message: 24, packets: [{packet: 41, D_LEVELTR: 130, M_LEVELTR: 2}, {packet: 5, D_LINK: 1000, NID_BG: 950}]}
  - wait: 1s
  - balise: {Q_LINK: 0, packets: [{packet: 136, NID_BG: 950}, {packet: 12, L_ENDSECTION: 1500}]}
  - balise: {Q_LINK: 0, packets: {packet: 68, L_TRACKCOND: 900, M_TRACKCOND: 4}}
  - balise: {Q_LINK: 0, packets: {packet: 51, L_AXLELOAD: 900, M_AXLELOADCAT: 0, V_AXLELOAD: 12}}
  - {expect: {level: L1}, at: {front: $ref + 130m, early: 7m, late: 10m}}
  - expect: {mode: FS, dmi: {authority_end: $ref + 2500m, permitted: 60km/h, symbol: TC12}}
---
version: 1
case: 5.10.1.other-session-ends
title: The end of the session with one RBC leaves what another has sent for level 2
requirements: [4.8.5.4.c]
extends: modes-before-a-border
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: A, answers: false}
  - move: {speed: 10km/h}
  - balise: {Q_LINK: 0, packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - move: {speed: 0}
  - {expect: {session: B}, within: 10s}
  - wait: 2s
  - rbc: {from: B, message: 3, packets: {packet: 15, L_ENDSECTION: 2080}}
  - rbc: {from: A, message: 39}
  - use: modes.cross-the-border
  - expect: {level: L2, mode: FS, dmi: {authority_end: $border + 2km}}
  - {always: {level: L2, mode: FS, dmi: {authority_end: $border + 2km}}, for: 0.5s}
---
version: 1
case: 5.10.3.15.driver-changes-before-the-border
title: What waits for level 2 is used once if the driver selects that level, and never if the driver selects level 0
requirements: [4.8.5.5, 4.8.5.4.a, 5.10.3.15.1]
extends: modes-before-a-border
applies: {levels: L1, modes: FS}
variants: [{name: level 2}, {name: level 0}]
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2080}, {packet: 72, Q_TEXTCONFIRM: 1, text: held}]}
  - wait: 1s
  - do:
      - when: {variants: level 2}
        do:
          - driver: {select: Level, enter: {Level: Level 2}, home: true}
          - expect: {level: L2, mode: FS, dmi: {authority_end: $border + 2km, text: held}}
          - {expect: {dmi: {ack: plain text}}}
          - driver: {acknowledge: true}
          - use: modes.cross-the-border
          - {always: {level: L2, mode: FS, dmi: {ack: none}}, for: 1s}
      - when: {variants: level 0}
        do:
          - driver: {attentive: true, select: Level, enter: {Level: Level 0}, home: true}
          - use: modes.cross-the-border
          - {always: {level: L0, mode: UN, dmi: {no_text: held}}, for: 1s}
---
version: 1
case: 5.10.1.no-transition-in-post-trip
title: In PT an order that is not for a place ahead is rejected, and does not come back in SR or FS
requirements: [4.8.4.2.7]
applies: {levels: L2, modes: PT}
variants:
  - {name: now, values: {distance: 32767}}
  - {name: at the group, values: {distance: 0}}
  - {name: passed, values: {distance: 2}}
  - {name: now and then FS, values: {distance: 32767}}
  - {name: at the group and then FS, values: {distance: 0}}
steps:
  - wait: 2s
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: $distance, M_LEVELTR: 2}}
  - {always: {level: L2, mode: PT}, for: 2s}
  - driver: {attentive: true, select: Start}
  - do:
      - {when: {variants: [now, at the group, passed]}, do: [{rbc: {message: 2}}, {expect: {mode: SR}}]}
      - {unless: {variants: [now, at the group, passed]}, do: [{authority: {end: $front + 2km}}, {expect: {mode: FS}}]}
  - {since: 1, never: {level: L1}, for: 2s}
---
version: 1
case: 5.10.1.border-at-the-infill-reference
title: An infill order with distance 0 is for the main signal's group
requirements: [3.6.2.3.1, 5.10.1.5]
extends: group-announced
applies: {levels: L1, modes: FS}
values: {reaction: 2}
steps:
  - balise: {Q_LINK: 0, packets: [{packet: 136, NID_BG: 901}, {packet: 41, D_LEVELTR: 0, M_LEVELTR: 0}]}
  - {expect: {level: L0}, at: {front: $ref + 100m, early: 7m, late: 10m}}
---
version: 1
case: 5.10.1.border-at-a-shifted-reference
title: An order with distance 0 is for the shifted reference of its message
requirements: [5.10.1.5]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 33, D_REF: 120, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 41, D_LEVELTR: 0, M_LEVELTR: 2}]}
  - {expect: {level: L1}, at: {front: $lrbg + 120m, early: 7m, late: 10m}}
---
version: 1
case: 5.10.1.border-at-the-group-in-shunting
title: An order for the place of its own group is kept through SH, and one for a place ahead is not
requirements: [4.8.4.2.9, 4.4.8.1.5]
extends: running
applies: {levels: L1, modes: SH}
variants: [{name: at the group, values: {distance: 0, next: L0}}, {name: ahead, values: {distance: 10, next: L1}}]
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: $distance, M_LEVELTR: 0}}
  - move: {speed: 0}
  - driver: {select: Exit Shunting}
  - expect: {mode: SB}
  - wait: 1s
  - expect: {level: $next}
---
version: 1
case: 5.10.1.data-for-level-0-from-a-national-level
title: In level NTC a restriction and a text for level 0 are used only if they come with the immediate order
requirements: [4.8.1.3.1]
extends: running
applies: {levels: LNTC, modes: SN}
variants: [{name: immediate}, {name: announced}]
steps:
  - driver: {attentive: true}
  - do:
      - when: {variants: immediate}
        do:
          - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}, {packet: 65, L_TSR: 900, V_TSR: 8}, {packet: 72, text: taken}]}
          - expect: {level: L0, dmi: {text: taken}}
          - move: {speed: 55km/h, wait: false}
          - {expect: {tiu: {service_brake: true}}, within: 10s}
      - when: {variants: announced}
        do:
          - balise: {packets: {packet: 41, D_LEVELTR: 50, M_LEVELTR: 0}}
          - balise: {packets: [{packet: 65, L_TSR: 900, V_TSR: 8}, {packet: 72, text: taken}]}
          - {expect: {level: L0}, within: 15s}
          - move: {speed: 55km/h, wait: false}
          - {always: {tiu: {service_brake: false}, dmi: {no_text: taken}}, for: 10s}
---
version: 1
case: 5.10.1.stop-if-in-shunting-outside-the-levels
title: In levels 0 and NTC only an immediate order to an equipped level lets a group stop a shunting train
requirements: [4.8.3.1.1.13]
extends: running
applies: {levels: [L0, LNTC], modes: SH}
steps:
  - balise: {packets: [{packet: 132}, {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}]}
  - balise: {packets: [{packet: 132}, {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: $vehicle.NID_NTC}]}
  - balise: {packets: [{packet: 132}, {packet: 41, D_LEVELTR: 500, M_LEVELTR: 2}]}
  - balise: {packets: [{packet: 132}, {packet: 46, M_LEVELTR: 2, M_LEVELTR(1): 0, M_LEVELTR(2): 1, NID_NTC: $vehicle.NID_NTC}]}
  - {since: 1, always: {mode: SH}, for: 1s}
  - balise: {packets: [{packet: 132}, {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}]}
  - expect: {mode: TR}
---
version: 1
case: 5.10.1.conditional-order-replaces-in-passive-shunting
title: In PS a conditional order replaces the immediate one that was stored
requirements: [5.10.1.6.1]
applies: {levels: L0, modes: PS}
steps:
  - move: {speed: 15km/h, hauled: true}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - balise: {packets: {packet: 46, M_LEVELTR: 0}}
  - move: {speed: 0}
  - tiu: {cab: A}
  - expect: {mode: SH}
  - driver: {select: Exit Shunting}
  - expect: {mode: SB}
  - {always: {level: L0}, for: 2s}
---
version: 1
case: 5.10.4.service-brake-alone
title: A transition that is not acknowledged brings the service brake alone, until the driver acknowledges
requirements: [5.10.4.2, 5.10.4.3]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - expect: {level: L0}
  - {expect: {tiu: {service_brake: true}}, after: 4.7s, within: 5.5s}
  - move: {speed: 0}
  - {since: 1, never: {tiu: {emergency_brake: true}}, for: 1s}
  - {always: {tiu: {service_brake: true}, dmi: {ack: level}}, for: 1s}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false}}
---
version: 1
case: 5.10.1.only-the-coming-level-is-announced
title: The display announces the level that will be entered, and no other
requirements: [5.10.1.3, 5.10.2.4, 5.10.1.6]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 900, M_LEVELTR: 2}}
  - {since: 1, always: {dmi: {no_symbol: [LE06, LE07, LE08, LE09, LE10, LE11, LE12, LE13, LE14, LE15]}}, for: 1s}
  - balise: {packets: {packet: 41, D_LEVELTR: 900, M_LEVELTR: 0, M_LEVELTR(1): 3}}
  - expect: {dmi: {symbol: LE06, no_symbol: [LE07, LE08, LE09, LE10, LE11, LE12, LE13, LE14, LE15]}}
  - balise: {packets: {packet: 41, D_LEVELTR: 900, M_LEVELTR: 0, L_ACKLEVELTR: 900}}
  - expect: {dmi: {symbol: LE07, no_symbol: [LE06, LE08, LE09, LE10, LE11, LE12, LE13, LE14, LE15]}}
  - balise: {packets: {packet: 41, D_LEVELTR: 900, M_LEVELTR: 3}}
  - expect: {dmi: {symbol: LE12, no_symbol: [LE06, LE07, LE08, LE09, LE10, LE11, LE13, LE14, LE15]}}
---
version: 1
case: 5.10.1.version-order-before-the-border
title: The announcement of level 1 does not yet let a group change the system version
requirements: [3.17.2.8, 3.17.2.8.d]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 1000, M_LEVELTR: 2}}
  - wait: 1s
  - balise: {packets: {packet: 2, M_VERSION: 17}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION < 32}}, for: 6s}
---
version: 1
case: 5.10.1.records-of-a-change
title: Each change of level or version is recorded at once, and the national system only when its level is entered
requirements: [5.10.1.5]
notes: The records are those of Subset-027, 4.3.1.1. The modes stay NL, so that only the level or version can cause them.
extends: running
applies: {levels: L1, modes: NL}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: $vehicle.NID_NTC}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_LEVEL: 1}}, within: 0.5s}
  - {since: 1, expect: {jru: {NID_MESSAGE_JRU: 26, NID_NTC: $vehicle.NID_NTC}}}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_LEVEL: 2}}, within: 0.5s}
  - balise: {packets: {packet: 2, M_VERSION: 17}, M_VERSION: 17}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION < 32}}, within: 0.5s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 26}}, for: 1s}
---
version: 1
case: 5.10.4.non-leading-ends-the-request
title: In NL a transition that was never acknowledged is no longer asked for, and brings no brake
requirements: [5.10.4.1.1]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - expect: {dmi: {ack: level}}
  - move: {speed: 0}
  - tiu: {cab: none}
  - wait: 1s
  - use: modes.open-desk
  - tiu: {non_leading: true}
  - wait: 1s
  - driver: {select: Non-Leading}
  - expect: {mode: NL, tiu: {service_brake: false}, dmi: {ack: none}}
  - {always: {tiu: {service_brake: false}, dmi: {ack: none}}, for: 7s}
