version: 1
case: 3.5.5.ordered
title: The order to terminate leads to message 156, and its acknowledgement to the release
requirements: [3.5.5.1, 3.5.5.1.a, 3.5.5.2, 3.5.5.2.a, 3.5.5.2.c, 3.5.5.3, 3.5.5.6, 3.5.7.5]
extends: running
applies: {levels: L2, modes: [FS, SR]}
steps:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - rbc: {message: 24, M_ACK: 1, packets: {packet: 72, text: late}}
  - rbc: {message: 16}
  - balise: {}
  - {since: 4, never: {rtm: {to: A, message: 136}}, for: 3s}
  - {since: 4, never: {rtm: {to: A, message: 146}}, for: 1s}
  - {since: 2, never: {rtm: {to: A, event: released}}, for: 1s}
  - {always: {dmi: {no_text: late, symbol: ST03}, tiu: {emergency_brake: false}}, for: 1s}
  - rbc: {message: 39}
  - {expect: {rtm: {to: A, event: released}}, within: 1s}
  - expect: {dmi: {no_symbol: [ST03, ST04]}}
  - {never: {rtm: {to: A, event: called}}, for: 3s}
---
version: 1
case: 3.5.5.ordered-by-balise
title: A balise ends only the session with the RBC that it names
requirements: [3.5.5.1.a, 3.5.3.5.a]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 0, NID_RBC: $B.NID_RBC}}
  - {never: {rtm: {to: A, message: 156}}, for: 3s}
  - balise: {packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - expect: {no_session: A}
---
version: 1
case: 3.5.5.never-acknowledged
title: Message 156 is repeated three times, 15 s apart, and then the session is over
requirements: [3.5.5.3.1, 3.5.5.3.2]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - {repeat: 3, expect: {rtm: {to: A, message: 156}}, after: 14.7s, within: 15.5s}
  - {expect: {rtm: {to: A, event: released}}, after: 14.7s, within: 15.5s}
---
version: 1
case: 3.5.5.while-being-established
title: An order to terminate aborts an establishment and releases the connection
requirements: [3.5.5.7]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - rbc: {answers: false}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {rtm: {to: A, message: 155}}
  - balise: {packets: {packet: 42, Q_RBC: 0}}
  - {expect: {rtm: {to: A, event: released}}, within: 2s}
  - {since: 4, never: {rtm: {to: A, message: 156}}, for: 2s}
---
version: 1
case: 3.5.5.desk-closed
title: Closing the desk during a start of mission ends the session
requirements: [3.5.5.1.d]
applies: {levels: L2, modes: SB}
steps:
  - tiu: {cab: none}
  - expect: {rtm: {to: A, message: 156}}
  - expect: {no_session: A}
---
version: 1
case: 3.5.5.train-rejected
title: A train that the RBC rejects ends the session
requirements: [3.5.5.1.c]
applies: {levels: L1, modes: SB}
steps:
  - rbc: {answers: false}
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Enter RBC data, enter: {RBC ID: $A.id, RBC phone number: $A.phone}}
  - driver: {press: Complete}
  - expect: {rtm: {to: A, message: 155}}
  - rbc: {message: 32, M_VERSION: 32}
  - expect: {rtm: {to: A, message: 157}}
  - rbc: {message: 40}
  - expect: {rtm: {to: A, message: 156}}
---
version: 1
case: 3.5.5.area-left
title: With no order after leaving level 2, the report is repeated three times and the session ended
requirements: [3.5.5.1.e, 3.6.5.1.4.f, 3.6.5.1.4.g, 3.6.5.1.8]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - let: {border: $ahead + 20m}
  - balise: {packets: {packet: 41, D_LEVELTR: 20, M_LEVELTR: 0}}
  - driver: {attentive: true}
  - {expect: {rtm: {to: A, message: 136, M_LEVEL: 0, M_MODE: 4}}, at: {front: $border}, within: 5min}
  - {never: {rtm: {to: A, message: 136, M_LEVEL: 0, M_MODE: 0}}, for: 1s}
  - wait: 2s
  - {note: An input that changes nothing opens a new window., tiu: {sleeping: false}}
  - {expect: {rtm: {to: A, message: 136}}, at: {min_rear: $border}, within: 5min}
  - {repeat: 3, expect: {rtm: {to: A, message: 136}}, after: 14.7s, within: 15.5s}
  - {expect: {rtm: {to: A, message: 156}}, after: 14.7s, within: 15.5s}
