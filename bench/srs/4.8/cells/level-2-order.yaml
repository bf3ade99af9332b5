# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.level-2-order-by-balise
title: The announcement of level 2 by balise, in each level
requirements: [4.8.3.1.1.2.17, 4.8.4.2.2.11]
applies: [{levels: L3, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.level-2-order.by-balise}, {use: modes.level-2-order.held}]
---
version: 1
case: 4.8.3.level-2-order-by-radio
title: The announcement of level 2 by radio, in each level
requirements: [4.8.3.1.1.2.18, 4.8.4.2.2.11]
applies: [{levels: L3, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.level-2-order.by-radio}, {use: modes.level-2-order.held}]
