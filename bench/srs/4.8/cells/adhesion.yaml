# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.adhesion-by-balise
title: A stretch of slippery rail by balise, in each level
requirements: [4.8.3.1.1.2.45, 4.8.4.2.2.24]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.adhesion.by-balise}, {use: modes.adhesion.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.adhesion.by-balise}, {use: modes.adhesion.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.adhesion.by-balise}, {use: modes.adhesion.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.adhesion.by-balise}, {use: modes.adhesion.held}]}
---
version: 1
case: 4.8.3.adhesion-by-balise-before-L1
title: A stretch of slippery rail by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.45, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.24]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.announce-L1}, {use: modes.adhesion.by-balise}, {use: modes.level-1}, {use: modes.adhesion.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.announce-L1}, {use: modes.adhesion.by-balise}, {use: modes.level-1}, {use: modes.adhesion.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.announce-L1}, {use: modes.adhesion.by-balise}, {use: modes.level-1}, {use: modes.adhesion.missing}]}
---
version: 1
case: 4.8.3.adhesion-by-balise-before-L2
title: A stretch of slippery rail by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.45]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.adhesion.by-balise}, {use: modes.level-2}, {use: modes.adhesion.missing}]
---
version: 1
case: 4.8.4.adhesion-by-balise
title: A stretch of slippery rail by balise, in each mode
requirements: [4.8.4.2.2.24, 4.7.2.2.32]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, TR]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: SB}, do: [{use: modes.adhesion.by-balise}, {use: modes.fs-by-balise}, {use: modes.adhesion.held}]}
      - {when: {levels: L1, modes: SH}, do: [{use: modes.adhesion.by-balise}, {use: modes.trip-in-shunting}, {use: modes.adhesion.missing}]}
      - {when: {levels: L1, modes: [FS, LS, SR, OS]}, do: [{use: modes.adhesion.by-balise}, {use: modes.adhesion.held}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.adhesion.by-balise}, {use: modes.adhesion.missing}]}
---
version: 1
case: 4.8.3.adhesion-by-radio
title: A stretch of slippery rail by radio, in each level
requirements: [4.8.3.1.1.2.46, 4.8.4.2.2.24]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.adhesion.by-radio}, {use: modes.adhesion.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.adhesion.by-radio}, {use: modes.adhesion.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.adhesion.by-radio}, {use: modes.adhesion.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.adhesion.by-radio}, {use: modes.adhesion.held}]}
---
version: 1
case: 4.8.3.adhesion-by-radio-before-L1
title: A stretch of slippery rail by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.46]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.adhesion.by-radio}, {use: modes.level-1}, {use: modes.adhesion.missing}]
---
version: 1
case: 4.8.3.adhesion-by-radio-before-L2
title: A stretch of slippery rail by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.46, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.24]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.adhesion.by-radio}, {use: modes.level-2}, {use: modes.adhesion.held}]
---
version: 1
case: 4.8.4.adhesion-by-radio
title: A stretch of slippery rail by radio, in each mode
requirements: [4.8.4.2.2.24, 4.7.2.2.32]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.adhesion.by-radio}, {use: modes.fs-after-start}, {use: modes.adhesion.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, PT]}, do: [{use: modes.adhesion.by-radio}, {use: modes.adhesion.held}]}
      - {when: {levels: L2, modes: [TR, RV]}, do: [{use: modes.adhesion.by-radio}, {use: modes.adhesion.missing}]}
---
version: 1
case: 4.8.3.adhesion-data-pending
title: A stretch of slippery rail while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.46]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.adhesion.by-radio}, {use: modes.data-pending-over}, {use: modes.adhesion.held}]
---
version: 1
case: 4.8.4.adhesion-exit-pending
title: A stretch of slippery rail in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.24, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.adhesion.by-radio}, {use: modes.exit-pending-over}, {use: modes.adhesion.missing}]
---
version: 1
case: 4.8.4.adhesion-desk-closed
title: A stretch of slippery rail in SB with both desks closed
requirements: [4.8.4.2.2.24, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.adhesion.by-balise}, {use: modes.desk-closed-over}, {use: modes.fs-by-balise}, {use: modes.adhesion.missing}]
---
version: 1
case: 4.8.4.adhesion-data-invalid
title: A stretch of slippery rail in SB without valid train data
requirements: [4.8.4.2.2.24, 4.8.4.2.6]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.adhesion.by-radio}, {use: modes.data-invalid-over}, {use: modes.fs-after-start}, {use: modes.adhesion.missing}]
