version: 1
case: 3.5.3.called-session-is-maintained
title: A session that the RBC opened brings a report and the train data, and is maintained like any other
requirements: [3.5.3.10.c, 3.6.5.1.4.h, 3.18.3.4, 3.5.4.3]
vehicle: {answers_calls: true, mobiles: 1}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, T_NVCONTACT: 30, M_NVCONTACT: 0}}
  - use: radio-link.end-session
  - rbc: {call: true}
  - {never: {rtm: {to: A, event: released}}, for: 2s}
  - rbc: {message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - expect: {rtm: {to: A, message: 159}}
  - {since: 5, expect: {rtm: {to: A, message: 136, M_MODE: 0}}}
  - {since: 5, expect: {rtm: {to: A, message: 129}}}
  - use: radio-link.look-from-here
  - {always: {mode: FS, session: A, dmi: {symbol: ST03}}, for: 3s}
  - rbc: {takes_calls: false, connection: drop}
  - use: radio-link.five-calls
  - rbc: {takes_calls: true}
  - expect: {rtm: {to: A, event: connected}}
  - {since: 3, never: {rtm: {to: A, message: 155}}, for: 2s}
---
version: 1
case: 3.5.3.called-by-another-rbc
title: Another RBC can open a session beside one that stands, and is heard once that one is ending
requirements: [3.5.3.10.c, 3.6.5.1.4.h]
vehicle: {answers_calls: true}
applies: {levels: L2, modes: FS}
variants: [{name: in-session}, {name: ending}]
steps:
  - do:
      - when: {variants: ending}
        do:
          - rbc: {from: A, answers: false}
          - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
          - wait: 1s
  - rbc: {from: B, call: true}
  - rbc: {from: B, message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - expect: {rtm: {to: B, message: 159}}
  - expect: {rtm: {to: B, message: 136}}
  - wait: 1s
  - rbc: {from: B, message: 24, packets: {packet: 72, text: From the caller}}
  - do: [{when: {variants: ending}, expect: {dmi: {text: From the caller, symbol: ST03}}}]
---
version: 1
case: 3.5.3.called-and-told-something-else
title: Only message 38 opens the session of an RBC that has called
requirements: [3.5.3.10.c]
vehicle: {answers_calls: true}
applies: {levels: L2, modes: FS}
steps:
  - use: radio-link.end-session
  - rbc: {call: true}
  - rbc: {message: 24, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - rbc: {message: 32}
  - {since: 2, never: {rtm: {to: A, message: 159}}, for: 2s}
---
version: 1
case: 3.5.3.version-comes-late
title: The session that the train asked for is established by the system version alone, even with an unknown time stamp
requirements: [3.5.3.8, 3.5.3.8.a, 3.16.3.3.4]
applies: {levels: L2, modes: FS}
variants: [{name: text-first}, {name: unknown-stamp}]
steps:
  - use: radio-link.end-session
  - rbc: {answers: false}
  - driver: {select: EOA}
  - expect: {rtm: {to: A, message: 155}}
  - do:
      - {when: {variants: text-first}, rbc: {message: 24, packets: {packet: 72, text: Too early}}}
      - {never: {rtm: {to: A, message: 154}}, for: 2s}
      - {never: {rtm: {to: A, message: 159}}, for: 2s}
  - do:
      - {when: {variants: unknown-stamp}, rbc: {message: 32, T_TRAIN: 4294967295}}
      - {unless: {variants: unknown-stamp}, rbc: {message: 32}}
  - expect: {rtm: {to: A, message: 159}}
  - rbc: {message: 24, packets: {packet: 72, text: In session}}
  - expect: {dmi: {text: In session, no_text: [Too early, Trackside not compatible]}}
  - {since: 5, never: {rtm: {to: A, message: 136, packets: 4}}, for: 1s}
  - {since: 5, never: {jru: {NID_MESSAGE_JRU: 13}}, for: 1s}
---
version: 1
case: 3.5.3.mode-change-insists
title: The calls for a change of mode go on until the RBC takes one, and wait for the end of the session before
requirements: [3.5.3.4.c, 3.5.3.7.a.2]
vehicle: {mobiles: 1}
applies: {levels: L2, modes: FS}
variants: [{name: refused}, {name: still-ending}, {name: still-ending-two-mobiles, vehicle: {mobiles: 2}}]
steps:
  - do:
      - when: {variants: refused}
        do:
          - use: radio-link.end-session
          - rbc: {takes_calls: false}
          - driver: {select: EOA}
          - use: radio-link.five-calls
          - rbc: {takes_calls: true}
      - unless: {variants: refused}
        do:
          - rbc: {answers: false}
          - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
          - expect: {rtm: {to: A, message: 156}}
          - driver: {select: EOA}
          - wait: 1s
          - rbc: {message: 39, answers: true}
  - expect: {rtm: {to: A, message: 155}}
  - expect: {rtm: {to: A, message: 136, M_MODE: 2}}
---
version: 1
case: 3.5.3.mode-change-in-level-1
title: In level 1 a change of mode calls no stored RBC
requirements: [3.5.3.4.c]
applies: {levels: L1, modes: FS}
given: {session: true}
steps:
  - use: radio-link.end-session
  - driver: {select: EOA}
  - expect: {mode: SR}
  - {never: {rtm: {to: A, event: called}}, for: 3s}
---
version: 1
case: 3.5.3.end-of-mission-calls-nobody
title: An end of mission opens no session, but going to sleep and waking do
requirements: [3.5.3.4.c, 5.5.4.1.2, 4.4.6.1.10.b]
applies: {levels: L2, modes: [FS, SR, NL]}
steps:
  - use: radio-link.end-session
  - tiu: {cab: none, non_leading: false}
  - expect: {mode: SB}
  - {never: {rtm: {to: A, event: called}}, for: 3s}
  - tiu: {sleeping: true}
  - expect: {rtm: {to: A, message: 136, M_MODE: 5}}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0, Q_SLEEPSESSION: 1}}
  - expect: {rtm: {to: A, event: released}}
  - tiu: {sleeping: false}
  - expect: {rtm: {to: A, message: 136, M_MODE: 6}}
---
version: 1
case: 3.5.7.failure-at-start
title: The failed calls of a start of mission are shown until a connection comes, or the start is over and nobody is called
requirements: [3.5.7.5, 3.5.3.4.g]
applies: {levels: L2, modes: SR}
variants: [{name: override}, {name: level-1}, {name: desk}]
steps:
  - use: radio-link.fail-at-start
  - {always: {dmi: {symbol: ST04}}, for: 2s}
  - do:
      - when: {variants: override}
        do:
          - driver: {select: Train data, validate: true}
          - driver: {enter: {Train running number: 4711}}
          - driver: {select: EOA}
          - use: radio-link.five-calls
          - rbc: {takes_calls: true}
          - expect: {mode: SR, session: A, dmi: {symbol: ST03, no_symbol: ST04}}
          - use: radio-link.end-session
      - when: {variants: level-1}
        do:
          - driver: {select: Level, enter: {Level: Level 1}}
          - driver: {select: Train data, validate: true}
          - driver: {enter: {Train running number: 4711}}
          - driver: {select: Start}
          - expect: {dmi: {ack: SR}}
          - driver: {acknowledge: true}
          - expect: {mode: SR}
      - when: {variants: desk}
        do: [{tiu: {cab: none}}, {wait: 1s}, {tiu: {cab: A}}, {expect: {dmi: {window: Driver ID}}}]
  - use: radio-link.look-from-here
  - {always: {dmi: {no_symbol: [ST03, ST04]}}, for: 2s}
---
version: 1
case: 3.5.3.one-mobile-waits
title: With one mobile the next RBC is called when the unanswered termination is given up, and no failure is shown meanwhile
requirements: [3.5.3.5.2, 3.5.5.3.2, 3.5.7.3]
vehicle: {mobiles: 1}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {from: A, answers: false}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - expect: {rtm: {to: A, message: 156}}
  - {always: {no_session: B, dmi: {no_symbol: ST04}}, for: 59s}
  - {expect: {rtm: {to: B, message: 155}}, within: 63s}
  - expect: {dmi: {symbol: ST03}}
---
version: 1
case: 3.5.3.order-is-stored
title: The RBC of an order is stored with its whole telephone number, although it takes no call
requirements: [4.10.1.4.2.b]
applies: {levels: L2, modes: FS}
variants: [{name: long}, {name: short}]
steps:
  - rbc: {from: B, takes_calls: false}
  - do:
      - {when: {variants: long}, rbc: {message: 24, packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC, NID_RADIO: 0x1234567890123456}}}
      - {when: {variants: short}, rbc: {message: 24, packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC, NID_RADIO: 0x90817FFFFFFFFFFF}}}
  - driver: {select: Data view, press: Next}
  - do:
      - {when: {variants: long}, expect: {dmi: {echo: {RBC ID: $B.id, RBC phone number: "1234567890123456"}}}}
      - {when: {variants: short}, expect: {dmi: {echo: {RBC ID: $B.id, RBC phone number: "90817"}}}}
---
version: 1
case: 3.5.6.network-during-a-session
title: The only mobile stays in its network to restore a connection, and serves the new one after the session
requirements: [3.5.4.2, 3.5.3.4.b]
vehicle: {mobiles: 1}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 45, NID_MN: 0x654321}}
  - wait: 1s
  - rbc: {connection: drop}
  - {expect: {rtm: {to: A, event: called}}, within: 1s}
  - expect: {session: A}
  - use: radio-link.end-session
  - wait: 41s
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - expect: {session: B}
---
version: 1
case: 3.5.3.called-back
title: An RBC that calls back while the train's own calls rest gets its session, and no failure is shown later
requirements: [3.5.3.10.c, 3.16.3.3.4]
vehicle: {answers_calls: true, mobiles: 1}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 100, M_TRACKCOND: 4}}
  - wait: 1s
  - rbc: {connection: drop}
  - wait: 1s
  - rbc: {call: true}
  - rbc: {message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - expect: {rtm: {to: A, message: 159}}
  - use: radio-link.look-from-here
  - {always: {session: A, dmi: {no_symbol: ST04}}, for: 47s}
  - {since: 5, never: {rtm: {to: A, event: called}}, for: 1s}
  - {since: 5, never: {rtm: {to: A, message: 136, packets: 4}}, for: 1s}
  - rbc: {message: 24, M_ACK: 1}
  - expect: {rtm: {to: A, message: 146}}
---
version: 1
case: 3.5.3.called-session-is-supervised
title: The silence of an RBC that has called is supervised, although its first message bears no time
requirements: [3.5.3.10.c, 3.16.3.4.1]
vehicle: {answers_calls: true}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, T_NVCONTACT: 10, M_NVCONTACT: 0}}
  - use: radio-link.end-session
  - rbc: {answers: false, call: true}
  - rbc: {message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - {always: {mode: FS}, for: 7s}
  - {expect: {mode: TR}, within: 11s}
---
version: 1
case: 3.5.3.called-by-a-second-rbc
title: The session that a second RBC opens in place of an ending one is maintained, and its RBC stops the train
requirements: [3.5.3.10.c, 3.5.4.3]
vehicle: {answers_calls: true}
applies: {levels: L2, modes: FS}
variants: [{name: ended}, {name: ending}]
steps:
  - do: [{when: {variants: ending}, rbc: {from: A, answers: false}}]
  - rbc: {from: A, message: 24, packets: {packet: 42, Q_RBC: 0}}
  - wait: 1s
  - rbc: {from: B, call: true}
  - wait: 2s
  - rbc: {from: B, message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - expect: {rtm: {to: B, message: 129}}
  - use: radio-link.look-from-here
  - {always: {session: B, dmi: {symbol: ST03, no_symbol: ST04}}, for: 62s}
  - rbc: {from: B, message: 16}
  - expect: {rtm: {to: B, message: 136, M_MODE: 7}}
  - {since: 4, never: {rtm: {to: A, event: called}}, for: 1s}
---
version: 1
case: 3.5.3.no-rbc-to-report-to
title: In level 2 a change of mode calls nobody while no RBC is known
requirements: [3.5.3.4.c]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - balise: {M_VERSION: 48}
  - expect: {level: L2, mode: TR}
  - {always: {no_session: [A, B, C], dmi: {no_symbol: [ST03, ST04]}}, for: 47s}
