version: 1
case: 3.16.3.still-silent-on-the-return-to-level-2
title: A session that has stayed silent through a visit to level 1 brings the reaction on the return to level 2
requirements: [3.16.3.4.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, answers: false, keep_alive: 1h, packets: {packet: 3, T_NVCONTACT: 10, M_NVCONTACT: 2}}
  - {expect: {jru: {NID_MESSAGE_JRU: 13}}, after: 9s, within: 12s}
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 2000}]}
  - expect: {level: L1, mode: FS}
  - balise: {packets: {packet: 3, T_NVCONTACT: 10, M_NVCONTACT: 1}}
  - {always: {tiu: {service_brake: false}}, for: 1s}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - {expect: {level: L2, mode: FS, tiu: {service_brake: true}, dmi: {text: Communication error}}, within: 2s}
  - expect: {jru: {NID_MESSAGE_JRU: 13}}
---
version: 1
case: 3.16.3.unknown-stamp-in-a-standing-session
title: An unknown time stamp does not pass as the first message on a connection that the RBC has restored
requirements: [3.16.3.3.4, 3.16.3.1.1.2]
vehicle: {answers_calls: true}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 100, M_TRACKCOND: 4}}
  - wait: 1s
  - rbc: {connection: drop}
  - wait: 1s
  - rbc: {call: true}
  - rbc: {message: 24, T_TRAIN: 4294967295, packets: {packet: 72, text: No time}}
  - expect: {rtm: {to: A, message: 136, packets: 4}}
  - rbc: {message: 24, packets: {packet: 72, text: In time}}
  - expect: {dmi: {text: In time, no_text: No time}}
