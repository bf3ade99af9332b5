version: 1
case: 3.5.4.only-mobile-is-kept-for-the-lost-rbc
title: Another RBC's call does not take the only mobile from the attempts to restore a lost connection
requirements: [3.5.4.1, 3.5.4.3]
vehicle: {answers_calls: true, mobiles: 1}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {from: A, takes_calls: false, connection: drop}
  - wait: 1200ms
  - rbc: {from: B, call: true}
  - wait: 2s
  - use: radio-link.look-from-here
  - {always: {no_session: B}, for: 1s}
  - rbc: {from: A, takes_calls: true}
  - expect: {session: A, no_session: B}
  - {since: 1, never: {rtm: {to: A, message: 155}}, for: 1s}
---
version: 1
case: 3.5.3.order-after-a-rejected-call
title: An RBC's call that level 1 has rejected leads to no session, and does not stand in the way of an order
requirements: [4.8.3.1.1.2.100, 3.5.3.4.b]
extends: running
vehicle: {answers_calls: true, mobiles: 1}
applies: {levels: L1, modes: FS}
variants: [{name: the-caller, values: {rbc: A}}, {name: another, values: {rbc: B}}]
steps:
  - rbc: {from: A, call: true}
  - rbc: {from: A, message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - {never: {rtm: {to: A, event: called}}, for: 3s}
  - {since: 1, never: {rtm: {to: A, message: 155}}, for: 1s}
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $rbc.NID_RBC}}
  - expect: {rtm: {to: $rbc, message: 155}}
  - expect: {rtm: {to: $rbc, message: 159}}
---
version: 1
case: 3.5.3.caller-does-not-supervise
title: A second RBC that opens a session does not take the train from the RBC that supervises it
requirements: [3.5.3.10.c, 4.8.2.1.c, 3.5.4.2]
vehicle: {answers_calls: true}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {from: B, call: true}
  - rbc: {from: B, message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - expect: {rtm: {to: B, message: 159}}
  - wait: 2s
  - authority: {from: A, end: $front + 2km}
  - expect: {dmi: {authority_end: $front + 2km}}
  - authority: {from: B, end: $front + 3km}
  - {always: {dmi: {authority_end: $front + 2km}}, for: 2s}
  - rbc: {from: B, connection: drop}
  - expect: {rtm: {to: B, event: called}}
  - {always: {session: A, dmi: {symbol: ST03}}, for: 3s}
  - {since: 9, never: {rtm: {to: A, event: called}}, for: 1s}
---
version: 1
case: 3.5.3.initiation-repeated-by-the-rbc
title: A second message 38 with a good time stamp is no error, and the session goes on
requirements: [3.5.3.10.c]
vehicle: {answers_calls: true}
applies: {levels: L2, modes: FS}
steps:
  - use: radio-link.end-session
  - rbc: {call: true}
  - rbc: {message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - expect: {rtm: {to: A, message: 159}}
  - wait: 2s
  - rbc: {message: 38}
  - {never: {rtm: {to: A, message: 136, packets: 4}}, for: 2s}
  - rbc: {message: 24, M_ACK: 1}
  - expect: {rtm: {to: A, message: 146}}
---
version: 1
case: 3.5.3.call-renews-the-contact
title: The time of radio contact counts from the caller's message 38, and the stored telephone number stays
requirements: [3.5.3.10.c, 3.16.3.4.1]
notes: Message 38 is the latest consistent message. It bears no time, but it cannot be older than its connection.
vehicle: {answers_calls: true}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, T_NVCONTACT: 15, M_NVCONTACT: 0}}
  - use: radio-link.end-session
  - wait: 5s
  - rbc: {answers: false, keep_alive: 1h, call: true}
  - rbc: {message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - expect: {rtm: {to: A, message: 159}}
  - driver: {select: Data view, press: Next}
  - expect: {dmi: {echo: {RBC ID: $A.id, RBC phone number: $A.phone}}}
  - {since: 5, expect: {mode: TR}, after: 14700ms - 2 * $radio_delay, within: 16s}
---
version: 1
case: 3.5.4.handshake-unfinished-at-a-hole
title: A call that has reached the RBC is not completed inside a radio hole
requirements: [3.5.4.4]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - let: {hole: $lrbg + round($front - $lrbg) + 70m}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: round($hole - $lrbg), L_TRACKCOND: 500, M_TRACKCOND: 4}}
  - move: {until: $hole - 50m}
  - rbc: {connection: drop}
  - fault: {wire: rtm, delay: 3s}
  - move: {until: $hole + 10m}
  - use: radio-link.look-from-here
  - {always: {dmi: {no_symbol: ST03}}, for: 30s}
  - {since: 7, never: {rtm: {to: A, event: connected}}, for: 1s}
---
version: 1
case: 3.5.4.expires-after-the-area-was-left
title: The calls do not go on after the session has expired, if the front is in level 1 or the mission has ended
requirements: [3.5.4.3.b, 3.5.3.7.a.2.4, 3.5.3.7.a.2.2]
notes: The first seconds after the five minutes are left open, since 3.5.3.4 f may bring one more call.
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
variants: [{name: level-1}, {name: desk-closed}]
steps:
  - do: [{when: {variants: level-1}, balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 1000}]}}]
  - move: {speed: 0}
  - rbc: {from: A, takes_calls: false, connection: drop}
  - wait: 280s
  - do: [{when: {variants: desk-closed}, tiu: {cab: none}}]
  - wait: 24s
  - use: radio-link.look-from-here
  - {never: {rtm: {to: A, event: called}}, for: 25s}
---
version: 1
case: 3.5.3.hole-forgotten-at-the-end-of-mission
title: A desk that is closed inside a radio hole does not count as the hole's end
requirements: [3.5.3.4.e, 5.5.4.1.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 500, M_TRACKCOND: 4}}
  - wait: 1s
  - use: radio-link.end-session
  - tiu: {cab: none}
  - expect: {mode: SB}
  - {since: 4, never: {rtm: {to: A, event: called}}, for: 10s}
---
version: 1
case: 3.5.3.asleep-without-a-mobile
title: An engine without a mobile that has slept in level 2 begins its start of mission at once
requirements: [5.4.3.2.S0, 5.10.2.7]
extends: running
vehicle: {mobiles: 0, stored: {level: L1, rbc: 84/2}}
applies: {levels: L1, modes: SR}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {level: L2}
  - balise: {M_VERSION: 48}
  - move: {speed: 0}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - tiu: {cab: none}
  - expect: {mode: SB}
  - tiu: {sleeping: true}
  - expect: {mode: SL}
  - tiu: {sleeping: false}
  - expect: {mode: SB}
  - tiu: {cab: A}
  - {expect: {dmi: {window: Driver ID}}, within: 5s}
---
version: 1
case: 3.5.7.failed-first-start
title: The failed calls of a first start of mission are not shown in the level 1 mission that follows
requirements: [3.5.7.5]
extends: procedure-first-power-up
steps:
  - rbc: {takes_calls: false}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - use: procedure.enter-rbc
  - {expect: {dmi: {symbol: ST04}}, within: 10s}
  - wait: 1s
  - driver: {select: Level, enter: {Level: Level 1}}
  - wait: 1s
  - use: procedure.enter-train-data
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - {expect: {mode: SR, dmi: {no_symbol: ST04}}, within: 1s}
  - use: radio-link.look-from-here
  - {always: {dmi: {no_symbol: [ST03, ST04]}}, for: 2s}
