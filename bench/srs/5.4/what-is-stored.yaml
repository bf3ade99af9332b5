version: 1
case: 5.4.3.stored-at-the-first-power-up
title: A level and an RBC that were stored without power are proposed, but are not valid
requirements: [5.4.3.2.S2.2, 5.4.3.2.S3.2.1, 4.11.1.3]
extends: procedure-first-power-up
variants:
  - {name: level-3, vehicle: {stored: {level: L3, rbc: 84/2}}, values: {proposed: Level 3}}
  - {name: level-1, vehicle: {stored: {level: L1, rbc: 84/2}}, values: {proposed: Level 1}}
  - {name: national, vehicle: {national_systems: [{id: 7, name: ATB}, {id: 20, name: TPWS}], stored: {level: LNTC, ntc: 20, rbc: 84/2}}, values: {proposed: TPWS}}
steps:
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {window: Level, field: {Level: $proposed}, no_symbol: [LE01, LE02, LE03, LE04, LE05]}}
  - driver: {enter: {Level: Level 2}}
  - expect: {dmi: {window: RBC contact, enabled: Contact last RBC}}
  - driver: {press: Enter RBC data}
  - expect: {dmi: {field: {RBC ID: 1376258}}}
---
version: 1
case: 5.4.3.nothing-to-confirm
title: No cold movement makes nothing valid that was unknown
requirements: [4.11.1.1, 5.4.3.2.S2.1]
applies: {levels: L0, modes: NP}
given: {untouched: true}
steps:
  - tiu: {cab: A, signals: {cold_movement: off}}
  - repeat: 2
    do:
      - onboard: power-off
      - wait: 1s
      - onboard: power-on
      - {expect: {dmi: {window: Driver ID, empty: Driver ID, no_symbol: [LE01, LE02, LE03, LE04, LE05]}}, within: 30s}
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {window: Level, empty: Level}}
  - driver: {enter: {Level: Level 2}}
  - expect: {dmi: {window: RBC contact, disabled: Contact last RBC, enabled: Enter RBC data}}
  - driver: {press: Enter RBC data}
  - expect: {dmi: {empty: [RBC ID, RBC phone number]}}
  - driver: {enter: {RBC ID: $A.id, RBC phone number: $A.phone}}
  - driver: {press: Complete}
  - expect: {session: A, dmi: {enabled: Close}}
  - {since: 1, never: {dmi: {text: Radio network registration failed}}, for: 0.2s}
---
version: 1
case: 5.4.3.cold-movement-counts-once
title: Only the detector's word at a power-up decides, and a movement is not undone by a later power-up without one
requirements: [4.11.1.1, 4.11.1.3]
applies: {levels: L2, modes: SR}
variants: [{name: not-moved}, {name: moved-then-not}, {name: moved-under-power}, {name: not-moved-under-power}]
steps:
  - do:
      - when: {variants: [moved-then-not, not-moved-under-power]}
        do: [onboard: power-off, tiu: {signals: {cold_movement: on}}, wait: 1s, onboard: power-on, {expect: {dmi: {window: Driver ID}}, within: 30s}]
      - {when: {variants: [not-moved, moved-then-not]}, do: [onboard: power-off, tiu: {signals: {cold_movement: off}}, wait: 1s, onboard: power-on]}
      - {when: {variants: moved-under-power}, do: [tiu: {signals: {cold_movement: on}}, use: procedure.reopen-desk]}
      - {when: {variants: not-moved-under-power}, do: [tiu: {signals: {cold_movement: off}}, use: procedure.reopen-desk]}
      - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - driver: {enter: {Driver ID: "7"}}
  - do:
      - {when: {variants: [not-moved, moved-under-power]}, do: [expect: {dmi: {symbol: LE04}}, expect: {rtm: {to: A, message: 157, Q_STATUS: 1}}]}
      - unless: {variants: [not-moved, moved-under-power]}
        do:
          - expect: {dmi: {window: Level, no_symbol: LE04}}
          - driver: {press: [Enter, Contact last RBC]}
          - expect: {rtm: {to: A, message: 157, Q_STATUS: 0}}
---
version: 1
case: 5.4.3.table-over-a-power-cut
title: The table of levels outlasts a power cut only if the train has not moved, and national values always do (DMI 11.3.2.7)
requirements: [4.11.1.1]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
variants: [{name: not-moved}, {name: moved}]
steps:
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2, M_LEVELTR(1): 0}, {packet: 3, V_NVSTFF: 5}]}
  - move: {speed: 0}
  - do:
      - {when: {variants: moved}, do: [use: procedure.wake-after-a-move, expect: {dmi: {enabled: [Level 1, Level 2, Level 3]}}]}
      - when: {variants: not-moved}
        do:
          - do: [onboard: power-off, tiu: {signals: {cold_movement: off}}, wait: 1s, onboard: power-on, {expect: {dmi: {window: Driver ID}}, within: 30s}]
          - driver: {enter: {Driver ID: "7"}}
          - driver: {press: Level}
          - expect: {dmi: {enabled: [Level 0, Level 1], disabled: [Level 2, Level 3]}}
  - driver: {enter: {Level: Level 1}}
  - use: procedure.enter-train-data
  - driver: {press: Start}
  - driver: {acknowledge: true, press: Toggle speeds}
  - expect: {dmi: {permitted: 25km/h}}
---
version: 1
case: 5.4.3.level-without-a-position
title: Without a position the level becomes invalid after the identity
requirements: [5.4.3.3.6]
applies: {levels: L1, modes: SB}
steps:
  - use: procedure.reopen-desk
  - expect: {dmi: {symbol: LE03}}
  - driver: {press: Enter}
  - {always: {dmi: {window: Level, disabled: Close, no_symbol: LE03}}, for: 0.5s}
---
version: 1
case: 5.4.3.report-unanswered
title: Until the RBC answers the report of an invalid position the driver waits, and the end of the session frees him
requirements: [5.4.3.2.A34.1, 5.4.3.2.A24, 5.4.5.1]
extends: procedure-reporting-an-invalid-position
variants: [{name: accepted}, {name: ended}]
steps:
  - {always: {dmi: {symbol: ST05, disabled: Train data}}, for: 2s}
  - do:
      - {when: {variants: accepted}, do: [rbc: {message: 41}, wait: 1s, {expect: {jru: {NID_MESSAGE_JRU: 1, NID_LRBG: 16777215}}, within: 6s}]}
      - {when: {variants: ended}, do: [rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}, expect: {rtm: {to: A, message: 156}}, rbc: {message: 39}]}
  - expect: {dmi: {no_symbol: ST05, enabled: Train data}}
  - {always: {dmi: {no_symbol: ST05, enabled: Train data}}, for: 1s}
---
version: 1
case: 5.4.3.second-start-by-radio
title: With a session up a new identity calls nobody, the train data is awaited, and a level asks for the RBC again
requirements: [5.4.3.2.S11, 5.4.5.3.b, 5.4.5.3.e, 5.4.3.3.24]
applies: {levels: L2, modes: SR}
steps:
  - use: procedure.reopen-desk
  - driver: {press: Enter}
  - expect: {rtm: {to: A, message: 157}}
  - expect: {dmi: {enabled: Driver ID}}
  - driver: {press: Driver ID, enter: {Driver ID: "8"}}
  - {never: {rtm: {to: A, message: 157}}, for: 1s}
  - driver: {press: Level, enter: {Level: Level 2}}
  - {always: {dmi: {window: RBC contact, enabled: Contact last RBC}}, for: 1s}
  - driver: {press: Contact last RBC}
  - {expect: {session: A, dmi: {window: Main, enabled: Train data}}, within: 10s}
  - rbc: {answers: false}
  - use: procedure.enter-train-data
  - {always: {dmi: {symbol: ST05, disabled: [Start, Driver ID, Level]}}, for: 1s}
  - rbc: {message: 8}
  - expect: {dmi: {no_symbol: ST05, enabled: [Start, Driver ID, Level]}}
---
version: 1
case: 5.4.5.rbc-invalid-after-another-level
title: A level entered in the start of mission makes the RBC invalid, so that level 2 later asks for it
requirements: [5.4.3.3.24, 5.10.3.15.2.b]
applies: {levels: L2, modes: SR}
variants: [{name: at-once}, {name: on-the-mission}]
steps:
  - do:
      - {when: {variants: at-once}, do: [driver: {select: Level, enter: {Level: Level 1}}, rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}]}
      - use: procedure.reopen-desk
      - driver: {press: Enter}
      - expect: {dmi: {window: Main, enabled: Level}}
      - when: {variants: on-the-mission}
        do:
          - driver: {press: Level, enter: {Level: Level 1}}
          - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
          - expect: {no_session: A}
          - use: procedure.enter-train-data
          - driver: {press: Start}
          - driver: {acknowledge: true}
  - driver: {select: Level, enter: {Level: Level 2}}
  - {always: {no_session: A, dmi: {window: RBC contact, enabled: Contact last RBC}}, for: 2s}
---
version: 1
case: 5.4.5.calls-on-a-mission
title: On a mission only the choice of level 2 calls the RBC, without a limit of attempts and without a report of the start
requirements: [5.10.3.15.2.a, 3.5.3.7.a.2]
applies: {levels: L2, modes: SR}
steps:
  - driver: {select: Level, enter: {Level: Level 1}}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - driver: {press: Level, enter: {Level: Level 1}}
  - {never: {rtm: {to: A, event: called}}, for: 1s}
  - rbc: {takes_calls: false}
  - driver: {press: Level, enter: {Level: Level 2}}
  - {repeat: 5, expect: {rtm: {to: A, event: called}}, within: 30s}
  - rbc: {takes_calls: true}
  - {expect: {session: A, dmi: {no_symbol: ST05}}, within: 30s}
  - {since: 7, never: {rtm: {to: A, message: 157}}, for: 1s}
---
version: 1
case: 5.4.5.proposal-ends-with-the-session
title: A mode that the RBC has proposed is withdrawn with the session or the level, and its distance with it
requirements: [5.4.5.1, 4.4.11.1.6.2]
applies: {levels: L2, modes: SB}
variants: [{name: distance}, {name: on-sight}, {name: level}]
prepare: [{when: {variants: [on-sight, level]}, use: procedure.locate-in-stand-by}]
steps:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 57, T_CYCRQST: 2}}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132}}
  - do: [{unless: {variants: on-sight}, rbc: {message: 2, D_SR: 50}}, {when: {variants: on-sight}, authority: {end: $front + 2km, mode: OS}}]
  - expect: {one_of: [dmi: {ack: SR, window: Default, no_symbol: ST05}, dmi: {ack: OS, window: Default, no_symbol: ST05}]}
  - {never: {rtm: {to: A, message: 132}}, for: 5s}
  - do:
      - {when: {variants: level}, rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}}
      - {unless: {variants: level}, do: [rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}, expect: {rtm: {to: A, message: 156}}, rbc: {message: 39}]}
  - expect: {mode: SB, dmi: {ack: none}}
  - {always: {mode: SB, dmi: {ack: none}}, for: 1s}
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true, press: Toggle speeds}
  - expect: {mode: SR, dmi: {permitted: 40km/h, gauge: {distance: none}}}
---
version: 1
case: 5.4.3.desk-closed-before-the-mission
title: A start of mission that the desk ends leaves level and position valid, the rest to be confirmed, and no restriction
requirements: [5.4.3.2.1, A.3.4.1.2.k]
applies: {levels: L2, modes: SR}
steps:
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "8"}}
  - expect: {session: A, dmi: {enabled: Train data}}
  - use: procedure.enter-train-data
  - expect: {dmi: {enabled: Start}}
  - rbc: {message: 24, packets: [{packet: 65, L_TSR: 2000, V_TSR: 6}, {packet: 68, L_TRACKCOND: 900, M_TRACKCOND: 6}]}
  - driver: {press: Start}
  - expect: {dmi: {ack: SR}}
  - use: procedure.reopen-desk
  - expect: {dmi: {ack: none, field: {Driver ID: "8"}}}
  - driver: {press: Enter}
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 1}}
  - expect: {dmi: {window: Main, enabled: Train data, disabled: Start}}
  - driver: {select: Data view}
  - expect: {dmi: {no_echo: [Train running number, Length (m)]}}
  - use: procedure.enter-train-data
  - expect: {dmi: {enabled: Start}}
  - rbc: {answers: false}
  - driver: {press: Start}
  - authority: {end: $front + 5km}
  - expect: {mode: FS, dmi: {permitted: 120km/h, no_symbol: TC17}}
---
version: 1
case: 5.4.3.identity-forgotten
title: The identity is deleted without power and in SL
requirements: [4.10.1.3.3.39]
applies: {levels: L1, modes: [NP, SL]}
steps:
  - do: [{when: {modes: NP}, onboard: power-on}, tiu: {sleeping: false, cab: A}]
  - {expect: {dmi: {window: Driver ID, empty: Driver ID}}, within: 30s}
---
version: 1
case: 5.4.3.sleep-ends-the-session
title: A desk that closes during the start of mission ends the session, also if SL follows
requirements: [3.5.5.1.d]
applies: {levels: L2, modes: SB}
steps:
  - do: [rbc: {answers: false}, tiu: {sleeping: true}, wait: 0.5s, tiu: {cab: none}]
  - expect: {rtm: {to: A, message: 156}}
---
version: 1
case: 5.4.3.invalid-position-in-the-records
title: The records lose an invalid position when the mission starts
requirements: [5.4.3.2.S22.2, 5.4.3.2.S23.2, 5.4.3.2.S24.2]
applies: {levels: L1, modes: SR}
variants: [{name: level-0, values: {choice: Level 0}}, {name: level-1, values: {choice: Level 1}}, {name: national, values: {choice: NTC 1}}]
steps:
  - use: procedure.wake-after-a-move
  - driver: {enter: {Level: $choice}}
  - use: procedure.enter-train-data
  - driver: {press: Start}
  - driver: {acknowledge: true}
  - wait: 0.5s
  - {expect: {jru: {NID_MESSAGE_JRU: 1, NID_LRBG: 16777215}}, within: 6s}
---
version: 1
case: 5.4.3.another-network-with-a-session
title: Another network is recorded, and the RBC has to be entered anew
requirements: [5.4.3.2.S3.1.2]
applies: {levels: L2, modes: SR}
notes: The loopback mobiles offer the network 1.
steps:
  - rbc: {message: 24, packets: {packet: 45, NID_MN: 0x262FFF}}
  - wait: 1s
  - use: procedure.reopen-desk
  - driver: {press: Enter}
  - expect: {session: A, dmi: {enabled: Level}}
  - driver: {press: Level, enter: {Level: Level 2}}
  - driver: {press: Radio Network ID, enter: {Radio network ID: GSM-R 1}}
  - expect: {jru: {NID_MESSAGE_JRU: 24, NID_MN: 0x1FFFFF}}
  - {expect: {dmi: {window: RBC contact, no_symbol: ST05, disabled: Contact last RBC, enabled: Enter RBC data}}, within: 10s}
  - {use: procedure.enter-rbc, with: {rbc: B}}
  - {expect: {rtm: {to: B, message: 157}}, within: 10s}
  - {since: 1, never: {dmi: {text: Radio network registration failed}}, for: 0.2s}
