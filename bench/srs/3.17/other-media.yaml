version: 1
case: 3.17.2.version-with-the-session
title: An RBC's version is operated from the session's start, and after level 2 has been left a group's is
requirements: [3.17.2.8.b, 3.17.2.8.d]
applies: {levels: L2, modes: SR}
given: {speed: 10km/h}
steps:
  - rbc: {from: B, system_version: "1.1"}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - {expect: {session: B}, within: 10s}
  - expect: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION < 32}}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - balise: {}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 32, M_LEVEL: 2}}, within: 6s}
---
version: 1
case: 3.17.2.version-of-a-loop
title: A loop of version 1 in the country of the national values leaves version 2 operated
requirements: [3.17.2.3, 3.17.2.6]
applies: {levels: L1, modes: SR}
vehicle: {euroloop: true}
given: {speed: 10km/h}
steps:
  - balise: {packets: [{packet: 3}, {packet: 134, NID_LOOP: 8}]}
  - euroloop: {M_VERSION: 16, NID_LOOP: 8, packets: {packet: 254}}
  - {never: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION < 32}}, for: 6s}
