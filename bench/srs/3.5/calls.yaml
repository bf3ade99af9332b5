version: 1
case: 3.5.3.called-by-the-rbc
title: An RBC that calls and sends message 38 gets message 159 without telephone numbers, and can then stop the train
requirements: [3.5.3.1, 3.5.3.10, 3.5.3.10.c]
vehicle: {answers_calls: true}
applies: {levels: [L2, L3], modes: SR}
variants: [{name: known, values: {rbc: A}}, {name: another, values: {rbc: B}}]
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, event: released}}
  - rbc: {from: $rbc, call: true}
  - {never: {rtm: {to: $rbc, message: 155}}, for: 2s}
  - rbc: {from: $rbc, message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - expect: {rtm: {to: $rbc, message: 159, L_MESSAGE: 10}}
  - expect: {dmi: {symbol: ST03}}
  - rbc: {from: $rbc, message: 16}
  - expect: {mode: TR}
---
version: 1
case: 3.5.3.called-outside-levels-2-and-3
title: Message 38 establishes no session in levels 0 and 1
requirements: [4.8.3.1.1]
vehicle: {answers_calls: true}
applies: [{levels: L1, modes: SR}, {levels: L0, modes: UN}]
steps:
  - rbc: {call: true}
  - rbc: {message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - {never: {rtm: {to: A, message: 159}}, for: 3s}
---
version: 1
case: 3.5.3.called-by-mode
title: An RBC's call establishes a session in a sleeping or led engine, but not in shunting
requirements: [4.8.4.2.2.52, 3.16.3.3.4]
vehicle: {answers_calls: true}
applies: {levels: L2, modes: [SH, SL, NL]}
steps:
  - do:
      - unless: {modes: SH}
        do:
          - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0, Q_SLEEPSESSION: 1}}
          - expect: {rtm: {to: A, event: released}}
      - wait: 1s
  - rbc: {call: true}
  - rbc: {message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - do:
      - {unless: {modes: SH}, expect: {rtm: {to: A, message: 159}}}
      - {when: {modes: SH}, never: {rtm: {to: A, message: 159}}, for: 2s}
---
version: 1
case: 3.5.3.called-session-is-an-ordinary-one
title: Nothing counts before message 38; after it time stamps must rise, and the session ends as any other
requirements: [3.5.3.10.c, 3.16.3.3.3, 3.16.3.3.4, 3.5.5.2.a]
vehicle: {answers_calls: true}
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, event: released}}
  - rbc: {call: true}
  - rbc: {message: 16, NID_EM: 1}
  - {always: {mode: SR}, for: 1s}
  - rbc: {message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - expect: {rtm: {to: A, message: 159}}
  - expect: {jru: {NID_MESSAGE_JRU: 9, NID_RBC: $A.NID_RBC, NID_MESSAGE: 38}}
  - rbc: {message: 24, packets: {packet: 72, text: fresh}}
  - rbc: {message: 24, T_TRAIN: 1, packets: {packet: 72, text: stale}}
  - expect: {rtm: {to: A, message: 136, M_ERROR: 4}}
  - expect: {dmi: {text: fresh, no_text: stale}}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - expect: {rtm: {to: A, event: released}}
  - {since: 3, never: {rtm: {to: A, message: 155}}, for: 1s}
---
version: 1
case: 3.5.3.call-without-a-session
title: A call that ends before message 38 leaves no session to maintain
requirements: [3.5.3.10.c, 3.5.4.1]
vehicle: {answers_calls: true}
applies: {levels: L2, modes: SR}
steps:
  - rbc: {from: B, call: true}
  - wait: 1s
  - rbc: {from: B, connection: drop}
  - {never: {rtm: {to: B, event: called}}, for: 3s}
  - {since: 1, never: {rtm: {to: A, message: 156}}, for: 1s}
