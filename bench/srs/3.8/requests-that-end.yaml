version: 1
case: 3.8.2.start-answered-in-staff-responsible
title: An SR authorisation ends the requests that Start has caused
requirements: [3.8.2.7]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 57, T_CYCRQST: 3, T_MAR: 255}}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132}}
  - rbc: {message: 2}
  - {never: {rtm: {to: A, message: 132}}, for: 8s}
---
version: 1
case: 3.8.2.deletion-answered
title: A new authority ends the requests that deleted track description has caused
requirements: [3.8.2.4, 3.8.2.7.3]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 57, T_CYCRQST: 3, T_MAR: 255}}
  - rbc: {message: 3, packets: {packet: 15, L_SECTION: 1000, Q_SECTIONTIMER: 0, L_ENDSECTION: 1000, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER: 2, D_SECTIONTIMERSTOPLOC: 500}}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}, within: 5s}
  - authority: {end: $front + 3km}
  - {never: {rtm: {to: A, message: 132}}, for: 8s}
---
version: 1
case: 3.8.2.answer-waits-for-the-border
title: An authority that waits for the border ends the requests
requirements: [3.8.2.4, 3.8.2.7.1]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h, session: true}
steps:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 57, T_CYCRQST: 3, T_MAR: 255}}
  - balise: {packets: {packet: 41, D_LEVELTR: 2000, M_LEVELTR: 3}}
  - balise: {packets: {packet: 90, NID_BG: 902}}
  - expect: {rtm: {to: A, message: 132}}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 5000}, {packet: 21}, {packet: 27}]}
  - {never: {rtm: {to: A, message: 132}}, for: 8s}
---
version: 1
case: 3.8.2.start-ends-with-its-session
title: The request for Start is not repeated in the next session
requirements: [3.8.2.7]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 57, T_CYCRQST: 3, T_MAR: 255}}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132}}
  - rbc: {answers: true}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - {expect: {session: A}, within: 8s}
  - {since: 7, never: {rtm: {to: A, message: 132}}, for: 8s}
