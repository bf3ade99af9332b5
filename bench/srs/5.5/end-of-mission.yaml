version: 1
case: 5.5.2.desk-closed
title: Entering SB from a mission is reported as its end, with a position report
requirements: [5.5.2.1.1, 5.5.2.1.3, 5.4.6.1, 5.5.3.1.3.Step2, 5.5.3.1.3.Step4, 5.5.3.1.3.2, 5.12.2.3, 5.12.3.3.1]
applies: [{levels: L2, modes: [FS, LS, OS, SR, NL, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
steps:
  - rbc: {answers: false}
  - tiu: {cab: none}
  - expect: {mode: SB}
  - expect: {rtm: {to: A, message: 150, packets: 0, M_MODE: 6, M_LEVEL: $level, NID_LRBG: $lrbg_id}}
  - {never: {rtm: {to: A, message: 156}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - rbc: {message: 39}
  - {never: {rtm: {to: A, message: 150}}, for: 16s}
finally: {no_session: A}
---
version: 1
case: 5.5.3.authority-is-gone
title: The next mission has neither the authority nor valid train data of the last
requirements: [5.5.3.1.1]
applies: {levels: L1, modes: FS}
steps:
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {window: Main, disabled: Start}}
  - use: procedure.enter-train-data
  - {always: {mode: SB}, for: 2s}
---
version: 1
case: 5.5.2.no-mission-yet
title: A desk that closes before the start ends no mission
requirements: [5.4.6.2]
applies: {levels: L2, modes: SB}
steps:
  - tiu: {cab: none}
  - expect: {no_session: A}
  - {since: 1, never: {rtm: {to: A, message: 150}}, for: 2s}
---
version: 1
case: 5.5.2.tripped-before-the-mission
title: After a trip from SB, neither SB nor SH ends a mission
requirements: [5.5.2.1.3, 5.5.2.3.2, 5.4.6.2]
applies: {levels: L2, modes: SB}
variants: [{name: to-stand-by, values: {code: 6}}, {name: to-shunting, values: {code: 3}}]
steps:
  - rbc: {message: 16, NID_EM: 1}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - expect: {rtm: {from: A, message: 6}}
  - rbc: {message: 18, NID_EM: 1}
  - wait: 1s
  - do:
      - {when: {variants: to-stand-by}, tiu: {cab: none}}
      - {when: {variants: to-shunting}, driver: {select: Shunting}}
  - expect: {rtm: {to: A, message: 136, M_MODE: $code}}
  - {since: 1, never: {rtm: {to: A, message: 150}}, for: 3s}
---
version: 1
case: 5.5.2.sleeping-after-the-end
title: An engine that goes to sleep after its desk has closed reports the end of its mission once
requirements: [5.5.2.2.1, 5.5.2.2.1.1, 5.14.3.4]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - tiu: {cab: none}
  - expect: {rtm: {to: A, message: 150, M_MODE: 6}}
  - tiu: {sleeping: true}
  - expect: {mode: SL}
  - {never: {rtm: {to: A, message: 150}}, for: 5s}
---
version: 1
case: 5.5.4.repeated
title: An end of mission without an answer is repeated three times, and then the session is ended
requirements: [5.5.4.1.1, 5.5.4.1.1.1]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - tiu: {cab: none}
  - expect: {rtm: {to: A, message: 150}}
  - {repeat: 3, expect: {rtm: {to: A, message: 150}}, after: 14.5s, within: 15.5s}
  - {expect: {rtm: {to: A, message: 156}}, after: 14.5s, within: 15.5s}
---
version: 1
case: 5.5.4.no-session
title: No session is opened to report an end of mission
requirements: [5.5.4.1.2, 5.5.3.1.1.1]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - tiu: {cab: none}
  - expect: {mode: SB}
  - {never: {rtm: {to: A, event: called}}, for: 17s}
