version: 1
case: 3.16.3.2.stamps-keep-time
title: Two reports 20 s apart have stamps 20 s apart
requirements: [3.16.3.3.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136}}
  - let: {stamp: $A.T_TRAIN}
  - wait: 20s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, where: [T_TRAIN >= $stamp + 1990, T_TRAIN <= $stamp + 2150]}}
---
version: 1
case: 3.16.3.4.age-counts-exactly
title: A message that is 6 s old leaves 14 s of a T_NVCONTACT of 20 s
requirements: [3.16.3.4.1]
applies: {levels: L2, modes: FS}
steps:
  - wait: 10s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136}}
  - wait: 6s
  - rbc: {message: 24, T_TRAIN: $A.T_TRAIN + 10, packets: {packet: 3, T_NVCONTACT: 20, M_NVCONTACT: 0}}
  - {expect: {mode: TR}, after: 13.3s, within: 14.7s}
---
version: 1
case: 3.16.4.silence-reported-at-once
title: While the connection stands, silence is reported at the reaction, and the connection is renewed only a minute later
requirements: [3.16.4.1, 3.16.3.4.3, 3.16.3.4.4]
extends: contact-supervised
prepare:
  - {note: The whole train must be on the described track for "Entering FS" to go., move: {distance: $train_length * 1.15 + 30m}}
steps:
  - {expect: {tiu: {service_brake: true}}, after: 9.5s, within: 11s}
  - {expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 5}}, within: 1.5s}
  - expect: {dmi: {texts: [Communication error]}}
  - {since: 1, expect: {jru: {NID_MESSAGE_JRU: 13, NID_RBC: $A.NID_RBC, M_ERROR: 5}}, within: 12s}
  - {never: {rtm: {to: A, event: called}}, for: 55s}
  - {expect: {rtm: {to: A, event: released}}, within: 62s}
  - expect: {rtm: {to: A, event: called}}
---
version: 1
case: 3.16.3.4.silence-before-the-border
title: With a session, the time runs from the last message before the border, however old the session is
requirements: [3.16.3.4.1]
applies: {levels: L1, modes: FS}
given: {session: true, speed: 36km/h}
variants: [{name: young, values: {age: 1s}}, {name: old, values: {age: 60s}}]
steps:
  - wait: $age
  - balise: {packets: [{packet: 3, T_NVCONTACT: 30, M_NVCONTACT: 0}, {packet: 41, D_LEVELTR: 230, M_LEVELTR: 3}]}
  - wait: 2s
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 21}, {packet: 27}]}
  - {expect: {mode: TR, level: L2}, after: 29s, within: 31s}
