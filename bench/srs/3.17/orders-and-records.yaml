version: 1
case: 3.17.2.unsupported-order-under-version-1
title: An order to operate an unsupported version leaves version 1 in use
requirements: [3.17.2.7]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {M_VERSION: 17, packets: {packet: 2, M_VERSION: 17}}
  - expect: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION <= 17}}
  - balise: {M_VERSION: 17, packets: {packet: 2, M_VERSION: 48}}
  - {never: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: {one_of: [32, 48]}}}, for: 6s}
  - wait: 0.1s
  - {expect: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION <= 17}}, within: 6s}
---
version: 1
case: 3.17.2.unchanged-version-is-not-recorded
title: While the version stays the same, the general record comes every 5 s and no more often
requirements: [3.17.2.8]
applies: {levels: L2, modes: FS}
steps:
  - wait: 6s
  - rbc: {message: 24}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 32}}, within: 6s}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 32}}, after: 4s, within: 6s}
