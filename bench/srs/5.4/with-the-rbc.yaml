version: 1
setup: procedure-reporting-an-invalid-position
title: After a move without power the driver has called the RBC, which has not yet answered the report
applies: {levels: L2, modes: SR}
trigger:
  - let: {group: $lrbg_id}
  - use: procedure.wake-after-a-move
  - rbc: {answers: false}
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Contact last RBC}
  - use: procedure.open-session-by-hand
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 0, NID_LRBG: $group, M_MODE: 6}}
---
version: 1
case: 5.4.3.first-mission-by-radio
title: In levels 2 and 3 each step waits for the RBC's answer
requirements: [5.4.3.2.S2.3, 5.4.3.2.S3.2.1, 5.4.3.2.S3.2.3, 5.4.3.2.S3.3, 5.4.3.2.A31, 5.4.3.2.D31, 5.4.3.2.D32, 5.4.3.2.A34.1, 5.4.3.2.A34.2,
  5.4.3.2.A24, 5.4.3.2.D10.1, 5.4.3.2.D11, 5.4.3.2.S11, 5.4.3.2.S11.1, 5.4.3.2.S20.4, 5.4.3.2.S21, 5.4.3.2.S21.1, 5.4.3.3.11]
extends: procedure-first-power-up
variants:
  - {name: level-2, values: {choice: Level 2, code: 3, selection: 36}}
  - {name: level-3, values: {choice: Level 3, code: 4, selection: 37}}
steps:
  - rbc: {answers: false}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: $choice}}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $selection}}
  - expect: {dmi: {window: RBC contact, disabled: Contact last RBC, enabled: [Use short number, Enter RBC data]}}
  - use: procedure.enter-rbc
  - use: procedure.open-session-by-hand
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 2, NID_LRBG: 16777215, M_MODE: 6, M_LEVEL: $code}}
  - {always: {dmi: {window: Main, symbol: ST05, disabled: [Train data, Level, Shunting, Close]}}, for: 2s}
  - rbc: {message: 41}
  - expect: {dmi: {no_symbol: ST05, enabled: [Train data, Shunting], disabled: Start}}
  - use: procedure.enter-train-data
  - {since: 12, expect: {rtm: {to: A, message: 129, L_TRAIN: 200}}, within: 30s}
  - wait: 1s
  - {always: {dmi: {symbol: ST05, disabled: Start}}, for: 2s}
  - rbc: {message: 8}
  - expect: {dmi: {no_symbol: ST05, enabled: Start}}
  - driver: {press: Start}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}
  - {always: {dmi: {symbol: ST05, ack: none, disabled: Start}}, for: 2s}
  - rbc: {message: 2}
  - expect: {mode: SB, dmi: {ack: SR, no_symbol: ST05, window: Default}}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 136, M_MODE: 2}}
---
version: 1
case: 5.4.3.valid-position-calls-at-once
title: With a valid position in level 2 the stored RBC is called unasked, and need not answer the report
requirements: [5.4.3.2.D2.1, 5.4.3.2.D3.1, 5.4.3.2.D7.1, 5.4.3.2.A31, 5.4.3.2.D32, 5.4.3.2.A33.1, 5.4.3.2.A33.2]
applies: {levels: [L2, L3], modes: FS}
steps:
  - let: {group: $lrbg_id}
  - use: procedure.reopen-desk
  - rbc: {answers: false}
  - {always: {no_session: A}, for: 2s}
  - driver: {enter: {Driver ID: "7"}}
  - use: procedure.open-session-by-hand
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 1, NID_LRBG: $group, M_LEVEL: $level}}
  - expect: {dmi: {window: Main, no_symbol: ST05, enabled: Train data}}
  - {since: 2, never: {dmi: {window: Level}}, for: 1s}
---
version: 1
case: 5.4.3.position-confirmed
title: A position that the RBC confirms is valid from then on
requirements: [5.4.3.2.A34.1, 5.4.3.2.A35, 5.4.3.3.15, 5.4.3.3.13]
extends: procedure-reporting-an-invalid-position
steps:
  - rbc: {message: 43, NID_LRBG: $group}
  - expect: {dmi: {no_symbol: ST05, enabled: Train data}}
  - rbc: {answers: true}
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 1, NID_LRBG: $group}}
---
version: 1
case: 5.4.3.train-accepted
title: A train that is accepted without a confirmation deletes its position
requirements: [5.4.3.2.A24, 5.4.3.3.16]
extends: procedure-reporting-an-invalid-position
steps:
  - rbc: {message: 41}
  - expect: {dmi: {no_symbol: ST05, enabled: Train data}}
  - use: procedure.enter-train-data
  - {since: 3, expect: {rtm: {to: A, message: 129, NID_LRBG: 16777215}}, within: 30s}
finally: {session: A}
---
version: 1
case: 5.4.3.train-rejected
title: A rejected train deletes its position, ends the session and tells the driver
requirements: [5.4.3.2.A39, 5.4.3.2.A40, 5.4.3.3.17]
extends: procedure-reporting-an-invalid-position
steps:
  - rbc: {message: 40}
  - expect: {rtm: {to: A, message: 156}}
  - rbc: {message: 39}
  - expect: {no_session: A, dmi: {text: Train is rejected, window: Main, enabled: [Level, Train data], disabled: Shunting}}
  - rbc: {answers: true}
  - use: procedure.position-is-unknown
---
version: 1
case: 5.4.3.short-number
title: The driver may call by the short number, and the RBC that answers is stored
requirements: [5.4.3.2.S3.2.2, 5.4.3.3.14]
extends: procedure-first-power-up
steps:
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Use short number}
  - expect: {rtm: {to: A, message: 157}}
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Contact last RBC}
  - expect: {rtm: {to: A, message: 157}}
---
version: 1
case: 5.4.3.another-rbc
title: The driver may replace the stored RBC
requirements: [5.4.3.2.S3.2.3, 5.4.3.3.12]
applies: {levels: L2, modes: SR}
steps:
  - use: procedure.wake-after-a-move
  - driver: {enter: {Level: Level 2}}
  - {use: procedure.enter-rbc, with: {rbc: B}}
  - expect: {rtm: {to: B, message: 157, Q_STATUS: 0}}
finally: {no_session: A}
---
version: 1
case: 5.4.5.no-connection
title: When the RBC takes no call the driver is told, and may start in SR
requirements: [5.4.3.2.D31, 5.4.3.2.A32.1, 5.4.3.2.A32.3, 5.4.3.2.D11, 5.4.5.3.h]
applies: {levels: L2, modes: SR}
steps:
  - use: procedure.reopen-desk
  - rbc: {takes_calls: false}
  - driver: {enter: {Driver ID: "7"}}
  - {expect: {dmi: {symbol: ST04, no_symbol: ST05, window: Main, enabled: Train data, disabled: [Start, Shunting]}}, within: 1min}
  - use: procedure.enter-train-data
  - driver: {select: Start}
  - expect: {mode: SB, dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
---
version: 1
case: 5.4.3.incompatible-rbc
title: An RBC of another version leaves the driver to choose another level
requirements: [5.4.3.2.A32.1, 5.4.3.2.A32.3]
applies: {levels: L2, modes: SR}
steps:
  - use: procedure.reopen-desk
  - rbc: {answers: false}
  - driver: {enter: {Driver ID: "7"}}
  - expect: {rtm: {to: A, message: 155}}
  - rbc: {message: 32, M_VERSION: 48}
  - expect: {rtm: {to: A, message: 154}}
  - rbc: {answers: true}
  - {expect: {dmi: {text: Trackside not compatible, window: Main, enabled: Level}}, within: 70s}
  - {since: 5, never: {rtm: {to: A, message: 157}}, for: 1s}
---
version: 1
case: 5.4.5.override-in-stand-by
title: Override is on offer once the train data is valid, and deletes an invalid position
requirements: [5.4.5.3.a, 5.4.5.3.a.1, 5.8.2.1.c, 5.4.3.3.19]
applies: {levels: L2, modes: SR}
steps:
  - use: procedure.wake-after-a-move
  - rbc: {takes_calls: false}
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Contact last RBC}
  - {expect: {dmi: {window: Main, enabled: Train data}}, within: 1min}
  - driver: {home: true}
  - driver: {press: Override}
  - expect: {dmi: {window: Override, disabled: EOA}}
  - use: procedure.enter-train-data
  - rbc: {takes_calls: true}
  - use: procedure.override
  - expect: {mode: SR, session: A}
  - use: procedure.position-is-unknown
---
version: 1
case: 5.4.5.session-ends-while-waiting
title: When the session ends while an answer is awaited, the driver gets the menu back and may start in SR
requirements: [5.4.5.1, 5.4.5.3.h]
applies: {levels: L2, modes: SB}
variants: [{name: for-the-authority}, {name: for-the-train-data}]
steps:
  - rbc: {answers: false}
  - do:
      - {when: {variants: for-the-authority}, driver: {select: Start}}
      - {when: {variants: for-the-train-data}, driver: {select: Train data, enter: {Length (m): 300}, validate: true}}
  - expect: {dmi: {symbol: ST05}}
  - rbc: {takes_calls: false}
  - rbc: {connection: drop}
  - {expect: {dmi: {window: Main, no_symbol: ST05, enabled: Start}}, within: 7min}
  - driver: {press: Start}
  - expect: {dmi: {ack: SR}}
---
version: 1
case: 5.4.5.shunting-refused
title: After a refusal of SH the driver is where the request was made
requirements: [5.4.3.2.S10.1.1, 5.4.5.3.g.2]
applies: {levels: L2, modes: SR}
steps:
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - expect: {session: A, dmi: {enabled: Shunting}}
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 27}
  - expect: {mode: SB, dmi: {text: SH refused, window: Main, enabled: Train data, disabled: Start}}
  - rbc: {answers: true}
  - use: procedure.enter-train-data
  - expect: {dmi: {enabled: Start}}
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 27}
  - expect: {mode: SB, dmi: {window: Main, enabled: Start}}
  - driver: {press: Start}
  - expect: {rtm: {to: A, message: 132}}
---
version: 1
case: 5.4.3.authority-after-start
title: An authority for FS starts the mission at once, and one for another mode once it is acknowledged
requirements: [5.4.3.2.S21.2, 5.4.3.2.S21.3, 5.4.3.2.S25, 5.4.3.2.S25.1, 5.7.4.1, 5.7.4.2, 5.9.5.1, 5.9.5.2, 5.19.5.1, 5.19.5.2,
  5.11.2.2.S140.3, 5.11.2.2.S150.1, 5.11.2.2.S150.3, 5.11.2.2.S150.4, 5.11.2.2.S170.1, 5.11.2.2.S170.2]
applies: {levels: L2, modes: [SB, PT]}
variants:
  - {name: FS, values: {granted: FS, request: MO11}}
  - {name: OS, values: {granted: OS, request: MO08}}
  - {name: LS, values: {granted: LS, request: MO22}}
  - {name: SH, values: {granted: SH, request: MO02}}
prepare:
  - {when: {modes: SB}, use: procedure.locate-in-stand-by}
  - {when: {modes: PT}, do: [rbc: {message: 18, NID_EM: 0}, wait: 1s]}
steps:
  - rbc: {answers: false}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}
  - expect: {dmi: {symbol: ST05}}
  - authority: {end: $front + 2km, mode: $granted}
  - do:
      - unless: {variants: FS}
        do:
          - expect: {dmi: {symbol: $request}}
          - {always: {mode: $mode, tiu: {service_brake: false}}, for: 6s}
          - driver: {acknowledge: true}
      - expect: {mode: $granted, dmi: {ack: none, no_symbol: ST05, window: Default}}
