# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.level-crossing-by-balise
title: A level crossing that is not protected by balise, in each level
requirements: [4.8.3.1.1.2.119, 4.8.4.2.2.62]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.level-crossing.by-balise}, {use: modes.level-1}, {use: modes.level-crossing.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.level-crossing.by-balise}, {use: modes.level-1}, {use: modes.level-crossing.missing}]}
      - {when: {levels: [L1, L2, L3], modes: FS}, do: [{use: modes.level-crossing.by-balise}, {use: modes.level-crossing.held}]}
---
version: 1
case: 4.8.3.level-crossing-by-balise-before-L1
title: A level crossing that is not protected by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.119, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.62]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.level-crossing.by-balise}, {use: modes.level-1}, {use: modes.level-crossing.held}]
---
version: 1
case: 4.8.3.level-crossing-by-balise-before-L2
title: A level crossing that is not protected by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.119, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.62]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.level-crossing.by-balise}, {use: modes.level-2}, {use: modes.level-crossing.held}]
---
version: 1
case: 4.8.4.level-crossing-by-balise
title: A level crossing that is not protected by balise, in each mode
requirements: [4.8.4.2.2.62, 4.7.2.2.25]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, LS, SR, OS]}, do: [{use: modes.level-crossing.by-balise}, {use: modes.fs-by-balise}, {use: modes.level-crossing.held}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.level-crossing.by-balise}, {use: modes.level-crossing.held}]}
---
version: 1
case: 4.8.3.level-crossing-by-radio
title: A level crossing that is not protected by radio, in each level
requirements: [4.8.3.1.1.2.120, 4.8.4.2.2.62]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.level-crossing.by-radio}, {use: modes.level-1}, {use: modes.level-crossing.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.level-crossing.by-radio}, {use: modes.level-1}, {use: modes.level-crossing.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.level-crossing.by-radio}, {use: modes.level-crossing.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.level-crossing.by-radio}, {use: modes.level-crossing.held}]}
---
version: 1
case: 4.8.3.level-crossing-by-radio-before-L1
title: A level crossing that is not protected by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.120]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.level-crossing.by-radio}, {use: modes.level-1}, {use: modes.level-crossing.missing}]
---
version: 1
case: 4.8.3.level-crossing-by-radio-before-L2
title: A level crossing that is not protected by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.120, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.62]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.level-crossing.by-radio}, {use: modes.level-2}, {use: modes.level-crossing.held}]
---
version: 1
case: 4.8.4.level-crossing-by-radio
title: A level crossing that is not protected by radio, in each mode
requirements: [4.8.4.2.2.62, 4.7.2.2.25]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.level-crossing.by-radio}, {use: modes.fs-after-start}, {use: modes.level-crossing.held}]}
      - {when: {levels: L2, modes: FS}, do: [{use: modes.level-crossing.by-radio}, {use: modes.level-crossing.held}]}
      - {when: {levels: L2, modes: [LS, SR, OS]}, do: [{use: modes.level-crossing.by-radio}, {use: modes.fs-by-radio}, {use: modes.level-crossing.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.level-crossing.by-radio}, {use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.level-crossing.missing}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.level-crossing.by-radio}, {use: modes.fs-after-start}, {use: modes.level-crossing.held}]}
---
version: 1
case: 4.8.3.level-crossing-data-pending
title: A level crossing that is not protected while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.120, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.level-crossing.by-radio}, {use: modes.data-pending-over}, {use: modes.level-crossing.missing}]
---
version: 1
case: 4.8.4.level-crossing-exit-pending
title: A level crossing that is not protected in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.62, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.level-crossing.by-radio}, {use: modes.exit-pending-over}, {use: modes.fs-after-start}, {use: modes.level-crossing.missing}]
---
version: 1
case: 4.8.4.level-crossing-desk-closed
title: A level crossing that is not protected in SB with both desks closed
requirements: [4.8.4.2.2.62, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.level-crossing.by-balise}, {use: modes.desk-closed-over}, {use: modes.fs-by-balise}, {use: modes.level-crossing.missing}]
---
version: 1
case: 4.8.4.level-crossing-data-invalid
title: A level crossing that is not protected in SB without valid train data
requirements: [4.8.4.2.2.62, 4.8.4.2.6]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.level-crossing.by-radio}, {use: modes.data-invalid-over}, {use: modes.fs-after-start}, {use: modes.level-crossing.missing}]
