version: 1
case: 3.17.2.unsupported-order-in-a-version-2-group
title: A group of version 2 raises the operated version, and its order for an unsupported one changes nothing
requirements: [3.17.2.3, 3.17.2.7]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {M_VERSION: 17, packets: {packet: 2, M_VERSION: 17}}
  - expect: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION <= 17}}
  - balise: {packets: {packet: 2, M_VERSION: 48}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 32}}, within: 6s}
