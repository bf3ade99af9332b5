version: 1
case: 5.4.3.first-mission
title: With nothing stored the driver gives identity, level, train data and running number, and only then may start
requirements: [5.4.3.2.S0, 5.4.3.2.S1.1, 5.4.3.2.S1.4, 5.4.3.2.D2.2, 5.4.3.2.S2.1, 5.4.3.2.S2.4, 5.4.3.2.S10, 5.4.3.2.S10.3, 5.4.3.2.S12,
  5.4.3.2.S12.1, 5.4.3.2.D12.2, 5.4.3.2.S13, 5.4.3.2.S13.1, 5.4.3.2.D10.2, 5.4.3.2.S20, 5.4.3.2.S20.1, 5.4.3.2.S20.2, 5.4.3.2.S20.3,
  5.4.3.2.S22, 5.4.3.2.S22.1, 5.4.3.2.S23, 5.4.3.2.S23.1, 5.4.3.2.S24, 5.4.3.2.S24.1, 5.4.3.3.2, 5.4.3.3.8, 5.4.3.3.20, 5.4.3.3.22]
extends: procedure-first-power-up
variants:
  - {name: level-0, values: {choice: Level 0, chosen: L0, proposed: UN, request: MO17, selection: 34, acknowledgement: 4}}
  - {name: level-1, values: {choice: Level 1, chosen: L1, proposed: SR, request: MO10, selection: 35, acknowledgement: 3}}
  - {name: national, values: {choice: NTC 1, chosen: LNTC, proposed: SN, request: MO20, selection: 38, acknowledgement: 28}}
steps:
  - expect: {dmi: {window: Driver ID, disabled: Close}}
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {window: Level, disabled: Close}}
  - driver: {enter: {Level: $choice}}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $selection}}
  - expect:
      level: $chosen
      dmi: {window: Main, enabled: [Driver ID, Train data, Level, Train running number, Shunting, Close], disabled: [Start, Non-Leading]}
  - driver: {press: Train data}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 20}}
  - driver: {validate: true}
  - expect: {dmi: {window: Train running number}}
  - driver: {enter: {Train running number: 4711}}
  - expect: {dmi: {window: Main, enabled: Start, ack: none}}
  - driver: {press: Start}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 19}}
  - expect: {dmi: {window: Default, symbol: $request}}
  - {always: {mode: SB, dmi: {symbol: $request}}, for: 6s}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $acknowledgement}}
  - expect: {mode: $proposed, dmi: {ack: none}}
  - {since: 1, never: {rtm: {to: A, event: called}}, for: 1s}
---
version: 1
case: 5.4.3.running-number-first
title: A running number given with the identity is not asked for again
requirements: [5.4.3.2.S1.2, 5.4.3.2.D12.1, 5.4.3.3.4]
extends: procedure-first-power-up
steps:
  - driver: {press: Train running number, enter: {Train running number: 4711}}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 1}}
  - expect: {dmi: {window: Main, disabled: Start}}
  - driver: {select: Train data, validate: true}
  - expect: {dmi: {window: Main, enabled: Start}}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Driver ID: "7", Train running number: 4711}}}
---
version: 1
case: 5.4.3.no-start-without-running-number
title: A driver who leaves out the running number cannot start until it is given
requirements: [5.4.3.2.S13, 5.4.5.3.c]
extends: procedure-first-power-up
steps:
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 1}}
  - driver: {select: Train data, validate: true}
  - driver: {press: Close}
  - expect: {dmi: {window: Main, disabled: Start}}
  - driver: {select: Train running number, enter: {Train running number: 12}}
  - expect: {dmi: {window: Main, enabled: Start}}
---
version: 1
case: 5.4.3.valid-position-and-level
title: With position and level still valid the level is not asked for, but the other data is
requirements: [5.4.3.2.S1.1, 5.4.3.2.D2.1, 5.4.3.2.D3.2, 5.4.3.2.D12.2, 5.4.3.3.3, 5.4.3.3.21, 5.4.3.3.23]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
steps:
  - use: procedure.reopen-desk
  - driver: {press: Enter}
  - expect: {dmi: {window: Main, disabled: Start, enabled: Train data}}
  - use: procedure.enter-train-data
  - expect: {dmi: {window: Main, enabled: Start}}
  - {since: 1, never: {dmi: {window: Level}}, for: 1s}
---
version: 1
case: 5.4.3.unknown-position-asks-for-the-level
title: Without a position a valid level has to be confirmed, and in level 2 the RBC too
requirements: [5.4.3.2.D2.2, 5.4.3.2.S2.2, 5.4.3.2.S2.3, 5.4.3.2.S3.2, 5.4.3.2.S3.2.1, 5.4.3.2.S3.3, 5.4.3.3.6, 5.4.3.3.9]
applies: {levels: [L1, L2], modes: SB}
steps:
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {window: Level}}
  - driver: {press: Enter}
  - do:
      - {when: {levels: L1}, expect: {dmi: {window: Main}}}
      - when: {levels: L2}
        do:
          - expect: {dmi: {window: RBC contact, enabled: [Contact last RBC, Use short number, Enter RBC data, Radio Network ID], disabled: Close}}
          - {always: {no_session: A}, for: 2s}
          - driver: {press: Contact last RBC}
          - expect: {rtm: {to: A, message: 157, Q_STATUS: 2}}
finally: {level: $level}
---
version: 1
case: 5.4.3.waits-for-the-old-session
title: The start of mission begins only when the last session has ended
requirements: [5.4.3.2.S0]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - tiu: {cab: none}
  - expect: {rtm: {to: A, message: 150}}
  - tiu: {cab: A}
  - expect: {dmi: {window: Main, symbol: ST05, disabled: [Start, Driver ID, Train data, Level, Shunting]}}
  - {never: {dmi: {window: Driver ID}}, for: 3s}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - rbc: {message: 39}
  - expect: {dmi: {window: Driver ID, no_symbol: ST05}}
---
version: 1
case: 5.4.3.closing-the-desk-ends-it
title: A proposed mode is withdrawn when the desk closes, and the next start of mission begins anew
requirements: [5.4.3.2.1]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
  - use: procedure.reopen-desk
  - {always: {mode: SB, dmi: {ack: none, window: Driver ID}}, for: 2s}
---
version: 1
case: 5.4.3.trip-ends-it
title: A trip in the middle of the dialogue ends the start of mission
requirements: [5.4.3.2.1, 5.3.1.3]
applies: {levels: L2, modes: SB}
steps:
  - driver: {select: Train data}
  - expect: {dmi: {window: Train data}}
  - rbc: {message: 16, NID_EM: 1}
  - expect: {mode: TR, dmi: {ack: TR, window: Default}}
---
version: 1
case: 5.4.3.non-leading
title: With the input present the driver may choose NL, before or after the train data
requirements: [5.4.3.2.S10.2, 5.4.3.2.S10.2.1, 5.4.5.3.f]
applies: {levels: L2, modes: SB}
variants: [{name: with-train-data}, {name: without}]
steps:
  - do:
      - when: {variants: without}
        do:
          - use: procedure.reopen-desk
          - driver: {enter: {Driver ID: "7"}}
          - driver: {enter: {Level: Level 2}}
          - driver: {press: Contact last RBC}
          - expect: {session: A, dmi: {enabled: Train data}}
      - tiu: {non_leading: true}
  - wait: 1s
  - driver: {select: Non-Leading}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 12}}
  - expect: {mode: NL, dmi: {window: Default}}
  - expect: {rtm: {to: A, message: 136, M_MODE: 11}}
---
version: 1
case: 5.4.5.entering-again
title: Before Start the driver may give identity, running number and train data again
requirements: [5.4.5.3.b, 5.4.5.3.c, 5.4.5.3.d, 5.4.3.2.S11]
applies: {levels: L2, modes: SB}
steps:
  - driver: {select: Driver ID, enter: {Driver ID: "815"}}
  - expect: {dmi: {window: Main, enabled: Start}}
  - driver: {select: Train running number, enter: {Train running number: 12345678}}
  - expect: {rtm: {to: A, message: 136, NID_OPERATIONAL: 0x12345678}}
  - driver: {select: Train data, enter: {Length (m): 333}, validate: true}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 333}}
  - expect: {dmi: {window: Main, enabled: Start}}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Driver ID: "815", Train running number: 12345678}}}
---
version: 1
case: 5.4.5.another-level
title: Before Start the driver may choose another level, which decides the proposed mode
requirements: [5.4.5.3.e]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Level, enter: {Level: Level 0}}
  - expect: {level: L0, mode: SB, dmi: {window: Main, ack: none}}
  - driver: {select: Start}
  - expect: {dmi: {ack: UN}}
---
version: 1
case: 5.4.3.invalid-position-is-deleted-at-the-start
title: A position that is still invalid when the mission starts is deleted
requirements: [5.4.3.2.S22.2, 5.4.3.2.S23.2, 5.4.3.2.S24.2, 5.4.3.3.18]
applies: {levels: L1, modes: SR}
variants:
  - {name: level-0, values: {choice: Level 0, proposed: UN, request: MO17}}
  - {name: level-1, values: {choice: Level 1, proposed: SR, request: MO10}}
  - {name: national, values: {choice: NTC 1, proposed: SN, request: MO20}}
steps:
  - use: procedure.wake-after-a-move
  - driver: {enter: {Level: $choice}}
  - use: procedure.enter-train-data
  - driver: {select: Start}
  - expect: {dmi: {symbol: $request}}
  - driver: {acknowledge: true}
  - expect: {mode: $proposed}
  - use: procedure.position-is-unknown
---
version: 1
case: 5.4.3.invalid-position-is-deleted-by-another-mode
title: A position that is still invalid is deleted when the driver chooses SH or NL
requirements: [5.4.3.2.S10.1, 5.4.3.2.S10.4, 5.4.5.3.f.1, 5.4.5.3.g, 5.4.5.3.g.1, 5.4.3.3.19]
applies: {levels: L1, modes: SR}
variants:
  - {name: shunting, values: {chosen: SH}}
  - {name: non-leading, values: {chosen: NL}}
  - {name: shunting-late, values: {chosen: SH}}
  - {name: non-leading-late, values: {chosen: NL}}
steps:
  - use: procedure.wake-after-a-move
  - do:
      - driver: {enter: {Level: Level 1}}
      - {when: {variants: [shunting-late, non-leading-late]}, use: procedure.enter-train-data}
  - tiu: {non_leading: true}
  - wait: 1s
  - do:
      - {when: {variants: [shunting, shunting-late]}, driver: {select: Shunting}}
      - {when: {variants: [non-leading, non-leading-late]}, driver: {select: Non-Leading}}
  - expect: {mode: $chosen}
  - use: procedure.position-is-unknown
---
version: 1
case: 5.4.3.valid-position-is-kept
title: A valid position outlasts the start of a mission
requirements: [5.4.3.2.S24.2]
applies: {levels: L1, modes: SR}
steps:
  - use: procedure.reopen-desk
  - driver: {mission: L1}
  - expect: {mode: SR}
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - driver: {select: Level, enter: {Level: Level 2}}
  - use: procedure.enter-rbc
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 1}}
---
version: 1
case: 5.4.5.level-again-asks-for-the-rbc
title: A level entered again makes the RBC invalid, so the driver is asked for it
requirements: [5.4.5.3.e, 5.4.3.3.24]
applies: {levels: L2, modes: SB}
steps:
  - driver: {select: Level, enter: {Level: Level 3}}
  - expect: {level: L3, dmi: {window: RBC contact, enabled: Contact last RBC}}
