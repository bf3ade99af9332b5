# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.level-order-by-balise
title: The announcement of level 3 by balise, in each level
requirements: [4.8.3.1.1.2.17, 4.8.4.2.2.11]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.level-order.by-balise}, {use: modes.level-order.held}]
---
version: 1
case: 4.8.4.level-order-by-balise
title: The announcement of level 3 by balise, in each mode
requirements: [4.8.4.2.2.11, 4.7.2.2.30]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS, NL, TR]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: SB}, do: [{use: modes.level-order.by-balise}, {use: modes.fs-by-balise}, {use: modes.level-order.held}]}
      - {when: {levels: L1, modes: [FS, LS, SR, OS, NL]}, do: [{use: modes.level-order.by-balise}, {use: modes.level-order.held}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.level-order.by-balise}, {use: modes.post-trip}, {use: modes.level-order.held}]}
---
version: 1
case: 4.8.3.level-order-by-radio
title: The announcement of level 3 by radio, in each level
requirements: [4.8.3.1.1.2.18, 4.8.4.2.2.11]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.level-order.by-radio}, {use: modes.level-order.held}]
---
version: 1
case: 4.8.4.level-order-by-radio
title: The announcement of level 3 by radio, in each mode
requirements: [4.8.4.2.2.11, 4.7.2.2.30]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, NL, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.level-order.by-radio}, {use: modes.fs-after-start}, {use: modes.level-order.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, NL, PT]}, do: [{use: modes.level-order.by-radio}, {use: modes.level-order.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.level-order.by-radio}, {use: modes.post-trip}, {use: modes.level-order.held}]}
---
version: 1
case: 4.8.3.level-order-data-pending
title: The announcement of level 3 while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.18]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.level-order.by-radio}, {use: modes.data-pending-over}, {use: modes.level-order.held}]
---
version: 1
case: 4.8.4.level-order-exit-pending
title: The announcement of level 3 in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.11, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.level-order.by-radio}, {use: modes.exit-pending-over}, {use: modes.level-order.missing}]
---
version: 1
case: 4.8.4.level-order-desk-closed
title: The announcement of level 3 in SB with both desks closed
requirements: [4.8.4.2.2.11, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.level-order.by-balise}, {use: modes.desk-closed-over}, {use: modes.fs-by-balise}, {use: modes.level-order.missing}]
---
version: 1
case: 4.8.4.level-order-data-invalid
title: The announcement of level 3 in SB without valid train data
requirements: [4.8.4.2.2.11]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.level-order.by-radio}, {use: modes.data-invalid-over}, {use: modes.fs-after-start}, {use: modes.level-order.held}]
