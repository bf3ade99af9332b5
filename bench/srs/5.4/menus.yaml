version: 1
case: 5.4.3.menu-at-standstill
title: The main menu offers what each mode allows
requirements: [5.6.2.2.E015, 5.10.3.15.1]
applies: [{levels: L1, modes: [FS, LS, OS, SR, SH, NL, TR, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
notes: The buttons are those of table 33 of the DMI specification.
steps:
  - tiu: {non_leading: true}
  - do:
      - {when: {modes: TR}, move: {speed: 5km/h, hauled: true}}
      - driver: {press: Main}
      - when: {modes: [FS, LS, OS, SR]}
        expect: {dmi: {enabled: [Driver ID, Train data, Level, Train running number, Shunting, Non-Leading], disabled: [Start, Maintain Shunting]}}
      - when: {modes: [UN, SN]}
        expect: {dmi: {enabled: [Driver ID, Train data, Level, Train running number, Shunting], disabled: [Start, Non-Leading]}}
      - when: {modes: SH}
        expect: {dmi: {enabled: [Driver ID, Exit Shunting, Non-Leading], disabled: [Start, Train data, Level, Train running number, Maintain Shunting]}}
      - when: {modes: NL}
        expect: {dmi: {enabled: [Driver ID, Level, Train running number], disabled: [Start, Train data, Shunting, Non-Leading]}}
      - when: {modes: [TR, RV]}
        expect: {dmi: {disabled: [Start, Driver ID, Train data, Level, Train running number, Shunting, Non-Leading]}}
---
version: 1
case: 5.4.3.menu-while-rolling
title: A train that rolls in SB cannot go on with its start of mission until it stands
requirements: [5.6.2.2.E015]
applies: {levels: L1, modes: SB}
steps:
  - tiu: {non_leading: true}
  - driver: {press: Main}
  - move: {speed: 2km/h}
  - expect: {dmi: {disabled: [Start, Driver ID, Train data, Level, Train running number, Shunting, Non-Leading]}}
  - move: {speed: 0}
  - expect: {dmi: {enabled: [Start, Driver ID, Train data, Level, Train running number, Shunting, Non-Leading]}}
---
version: 1
case: 5.4.3.validation-refused
title: Train data that the driver does not confirm stays invalid
requirements: [5.4.3.2.S12.1]
extends: procedure-first-power-up
steps:
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 1}}
  - driver: {select: Train running number, enter: {Train running number: 12}}
  - driver: {select: Train data, enter: {Length (m): 321}}
  - driver: {press: Complete}
  - expect: {dmi: {window: Validate train data}}
  - driver: {enter: {Validate train data: "No"}}
  - expect: {dmi: {window: Train data}}
  - driver: {press: Close}
  - expect: {dmi: {window: Main, disabled: Start}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 2}}, for: 1s}
---
version: 1
case: 5.4.3.earlier-entries-are-proposed
title: After a closed desk the driver can confirm identity, running number and train data as they were
requirements: [5.4.3.2.S1.1, 5.4.3.2.S1.2, 5.4.3.3.3, 5.4.3.3.5, 5.4.3.3.21]
applies: {levels: L2, modes: SR}
steps:
  - driver: {select: Driver ID, enter: {Driver ID: "815"}}
  - driver: {select: Train running number, enter: {Train running number: 77}}
  - driver: {select: Train data, enter: {Length (m): 333}, validate: true}
  - wait: 1s
  - use: procedure.reopen-desk
  - driver: {press: Train running number}
  - driver: {press: Enter}
  - driver: {press: Enter}
  - expect: {session: A, dmi: {window: Main, enabled: Train data, disabled: Start}}
  - driver: {select: Train data, validate: true}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 333}}
  - expect: {dmi: {window: Main, enabled: Start}}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Driver ID: "815", Train running number: 77}}}
---
version: 1
case: 5.4.3.radio-network
title: The driver may ask for the radio networks, confirm one, and then call
requirements: [5.4.3.2.S3.1]
applies: {levels: L2, modes: SR}
steps:
  - use: procedure.wake-after-a-move
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Radio Network ID}
  - expect: {dmi: {window: Radio network ID}}
  - driver: {press: Enter}
  - expect: {dmi: {window: RBC contact, enabled: Enter RBC data}}
  - use: procedure.enter-rbc
  - expect: {rtm: {to: A, message: 157}}
---
version: 1
case: 5.4.3.no-radio-network-in-a-valid-level
title: In a valid level 2 without a mobile the driver is told that the registration failed
requirements: [5.4.3.2.D7.2, 5.4.3.2.A29]
applies: {levels: L1, modes: FS}
vehicle: {mobiles: 0}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {level: L2}
  - move: {speed: 0}
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {text: Radio network registration failed, window: Main, enabled: Level}}
---
version: 1
case: 5.4.5.level-again-after-a-failure
title: After a failed call the driver enters the level again, and is asked for the RBC
requirements: [5.4.5.3.e, 5.4.3.3.24]
applies: {levels: L2, modes: SR}
steps:
  - use: procedure.reopen-desk
  - rbc: {from: A, takes_calls: false}
  - driver: {enter: {Driver ID: "7"}}
  - {expect: {dmi: {symbol: ST04, enabled: Level}}, within: 1min}
  - driver: {select: Level, enter: {Level: Level 2}}
  - {use: procedure.enter-rbc, with: {rbc: B}}
  - expect: {rtm: {to: B, message: 157, Q_STATUS: 1}}
---
version: 1
case: 5.4.5.session-lost-before-the-train-data
title: When the session has ended before the train data, no answer is awaited and Start proposes SR
requirements: [5.4.5.1, 5.4.3.2.D11, 5.4.5.3.h]
applies: {levels: L2, modes: SR}
steps:
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - expect: {session: A, dmi: {enabled: Train data}}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - use: procedure.enter-train-data
  - expect: {dmi: {enabled: Start, no_symbol: ST05}}
  - driver: {press: Start}
  - expect: {dmi: {ack: SR}}
---
version: 1
case: 5.4.3.after-shunting
title: When the driver leaves SH a start of mission begins
requirements: [5.4.3.2.S0]
applies: {levels: [L1, L2], modes: SH}
steps:
  - driver: {select: Exit Shunting}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 17}}
  - expect: {mode: SB, dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {window: Main, enabled: Train data, disabled: Start}}
---
version: 1
case: 5.4.3.verdicts-out-of-turn
title: Once the mission has started, a rejection or an acceptance changes nothing
requirements: [5.4.3.2.1]
applies: {levels: L2, modes: SR}
steps:
  - let: {group: $lrbg_id}
  - rbc: {message: 41}
  - rbc: {message: 40}
  - {always: {session: A, dmi: {no_text: Train is rejected}}, for: 2s}
  - move: {speed: 3km/h}
  - move: {speed: 0}
  - expect: {rtm: {to: A, message: 136, NID_LRBG: $group}}
---
version: 1
case: 5.4.3.no-radio-network
title: Without a mobile no RBC can be chosen, and the search for a network fails
requirements: [5.4.3.2.S3.2, 5.4.3.2.S3.1.1, 5.4.3.2.A29]
extends: procedure-first-power-up
vehicle: {mobiles: 0}
steps:
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - expect: {dmi: {window: RBC contact, disabled: [Contact last RBC, Use short number, Enter RBC data]}}
  - driver: {press: Radio Network ID}
  - expect: {dmi: {text: Radio network registration failed, window: Main, enabled: Level}}
