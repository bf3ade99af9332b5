version: 1
case: 3.17.2.newer-group-in-its-own-records
title: A group of version 2 is acted on under version 2
requirements: [3.17.2.3]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
steps:
  - balise: {M_VERSION: 17, packets: {packet: 2, M_VERSION: 17}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION < 32}}, within: 6s}
  - balise: {packets: [{packet: 72, text: AB}, {packet: 3, V_NVLIMSUPERV: 4}]}
  - expect: {jru: {NID_MESSAGE_JRU: 18, M_VERSION: 32}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 32}}, within: 6s}
---
version: 1
case: 3.17.2.newer-group-at-the-exit
title: A group of version 2 that ends the area of an older RBC sets the operated version
requirements: [3.17.2.3, 3.17.2.8.d]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h, system_version: "1.1"}
steps:
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 2000}, {packet: 21}, {packet: 27}]}
  - expect: {level: L1}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_LEVEL: 2, M_VERSION: 32}}, within: 6s}
