version: 1
case: 3.5.4.released-by-the-rbc
title: A release that nobody ordered counts as a loss
requirements: [3.5.4.1, 3.5.4.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {connection: release}
  - expect: {rtm: {to: A, event: connected}}
  - {never: {rtm: {to: A, message: 155}}, for: 3s}
---
version: 1
case: 3.5.4.second-loss
title: Each loss has its own five minutes and its own 45 s
requirements: [3.5.4.1, 3.5.7.3.b]
extends: connection-down
steps:
  - wait: 200s
  - rbc: {takes_calls: true}
  - expect: {rtm: {to: A, event: connected}}
  - wait: 1s
  - rbc: {takes_calls: false}
  - rbc: {connection: drop}
  - {expect: {dmi: {symbol: ST04}}, after: 44.5s, within: 46s}
  - wait: 100s
  - rbc: {takes_calls: true}
  - expect: {rtm: {to: A, event: connected}}
  - {never: {rtm: {to: A, message: 155}}, for: 3s}
---
version: 1
case: 3.5.4.lost-while-being-established
title: A connection lost before the version has come is set up again, with a new initiation
requirements: [3.5.3.7.a.2, 3.5.3.7.b]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - rbc: {answers: false}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {rtm: {to: A, message: 155}}
  - rbc: {answers: true}
  - rbc: {connection: drop}
  - expect: {rtm: {to: A, message: 155}}
  - expect: {session: A}
---
version: 1
case: 3.5.5.acknowledged-late
title: The acknowledgement of a repeated message 156 ends the repetitions
requirements: [3.5.5.3.1, 3.5.5.2.c]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - {repeat: 2, expect: {rtm: {to: A, message: 156}}, within: 16s}
  - rbc: {message: 39}
  - {expect: {rtm: {to: A, event: released}}, within: 1s}
  - {never: {rtm: {to: A, event: called}}, for: 20s}
---
version: 1
case: 3.5.5.unasked-acknowledgement
title: An acknowledgement of a termination that nobody began ends nothing
requirements: [3.5.5.1]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 39}
  - {always: {session: A}, for: 3s}
---
version: 1
case: 3.5.5.new-order-while-terminating
title: An order to contact the RBC during the termination leads to a new session after it
requirements: [3.5.3.4.b]
extends: running
applies: {levels: L1, modes: FS}
given: {session: true}
steps:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - rbc: {message: 39}
  - expect: {rtm: {to: A, event: released}}
  - expect: {rtm: {to: A, message: 155}}
---
version: 1
case: 3.5.5.last-known-rbc
title: An order to terminate may name the last known RBC
requirements: [3.5.5.1.a, 3.5.3.13]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 0, NID_RBC: 16383}}
  - expect: {rtm: {to: A, message: 156}}
---
version: 1
case: 3.5.5.desk-closed-while-calling
title: Closing the desk during a start of mission aborts the establishment
requirements: [3.5.5.1.d]
applies: {levels: L1, modes: SB}
steps:
  - rbc: {answers: false}
  - driver: {select: Level, enter: {Level: Level 2}}
  - driver: {press: Enter RBC data, enter: {RBC ID: $B.id, RBC phone number: $B.phone}}
  - driver: {press: Complete}
  - expect: {rtm: {to: B, message: 155}}
  - tiu: {cab: none}
  - expect: {no_session: B}
  - {always: {no_session: B}, for: 3s}
---
version: 1
case: 3.5.5.area-left-and-ordered
title: The order to terminate ends the repetition of the report from beyond the border
requirements: [3.5.5.1.e]
extends: running
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 20}}
steps:
  - rbc: {answers: false}
  - let: {border: $ahead + 20m}
  - balise: {packets: {packet: 41, D_LEVELTR: 20, M_LEVELTR: 2}}
  - move: {until: {min_rear: $border + 10m}}
  - rbc: {message: 24}
  - {expect: {rtm: {to: A, message: 136, M_LEVEL: 2}}, within: 16s}
  - rbc: {answers: true}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - {never: {rtm: {to: A, event: called}}, for: 20s}
---
version: 1
case: 3.5.3.stored-while-shunting
title: In SH an order only stores the RBC, which a later order can call as the last known one
requirements: [3.5.3.13]
extends: running
applies: {levels: L1, modes: SH}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - {never: {rtm: {to: B, event: called}}, for: 3s}
  - move: {speed: 0}
  - driver: {select: Exit Shunting}
  - expect: {mode: SB}
  - driver: {mission: L1}
  - move: {speed: 20km/h}
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: 16383}}
  - expect: {session: B}
---
version: 1
case: 3.5.3.no-mobile
title: An on-board without a mobile goes on in level 1 and shows no connection
requirements: [3.5.6.7]
extends: running
applies: {levels: L1, modes: FS}
vehicle: {mobiles: 0}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - {always: {mode: FS, dmi: {no_symbol: [ST03, ST04]}}, for: 47s}
