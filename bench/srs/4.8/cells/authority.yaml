# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.authority-by-balise
title: An authority into a shunting area by balise, in each level
requirements: [4.8.3.1.1.2.7, 4.8.4.2.2.4]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.authority.by-balise}, {use: modes.level-1-alone}, {use: modes.authority.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.authority.by-balise}, {use: modes.level-1-alone}, {use: modes.authority.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.authority.by-balise}, {use: modes.authority.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.authority.by-balise}, {use: modes.authority.missing}]}
---
version: 1
case: 4.8.3.authority-by-balise-before-L1
title: An authority into a shunting area by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.7, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.4]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.authority.by-balise}, {use: modes.level-1-alone}, {use: modes.authority.held}]
---
version: 1
case: 4.8.3.authority-by-balise-before-L2
title: An authority into a shunting area by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.7]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.authority.by-balise}, {use: modes.level-2-alone}, {use: modes.authority.missing}]
---
version: 1
case: 4.8.4.authority-by-balise
title: An authority into a shunting area by balise, in each mode
requirements: [4.8.4.2.2.4]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS, TR]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, FS, LS, SR, OS]}, do: [{use: modes.authority.by-balise}, {use: modes.authority.held}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.authority.by-balise}, {use: modes.post-trip}, {use: modes.authority.missing}]}
---
version: 1
case: 4.8.3.authority-by-radio
title: An authority into a shunting area by radio, in each level
requirements: [4.8.3.1.1.2.8, 4.8.4.2.2.4]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.authority.by-radio}, {use: modes.level-1-alone}, {use: modes.authority.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.authority.by-radio}, {use: modes.level-1-alone}, {use: modes.authority.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.authority.by-radio}, {use: modes.authority.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.authority.by-radio}, {use: modes.authority.held}]}
---
version: 1
case: 4.8.3.authority-by-radio-before-L1
title: An authority into a shunting area by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.8]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.authority.by-radio}, {use: modes.level-1-alone}, {use: modes.authority.missing}]
---
version: 1
case: 4.8.3.authority-by-radio-before-L2
title: An authority into a shunting area by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.8, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.4]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.authority.by-radio}, {use: modes.level-2-alone}, {use: modes.authority.held}]
---
version: 1
case: 4.8.4.authority-by-radio
title: An authority into a shunting area by radio, in each mode
requirements: [4.8.4.2.2.4]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.authority.by-radio}, {use: modes.authority.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, PT]}, do: [{use: modes.authority.by-radio}, {use: modes.authority.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.authority.by-radio}, {use: modes.post-trip}, {use: modes.authority.missing}]}
---
version: 1
case: 4.8.3.authority-data-pending
title: An authority into a shunting area while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.8, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.authority.by-radio}, {use: modes.data-pending-over}, {use: modes.authority.missing}]
---
version: 1
case: 4.8.4.authority-exit-pending
title: An authority into a shunting area in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.4, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.authority.by-radio}, {use: modes.exit-pending-over}, {use: modes.authority.missing}]
---
version: 1
case: 4.8.4.authority-desk-closed
title: An authority into a shunting area in SB with both desks closed
requirements: [4.8.4.2.2.4, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.authority.by-balise}, {use: modes.desk-closed-over}, {use: modes.authority.missing}]
---
version: 1
case: 4.8.4.authority-data-invalid
title: An authority into a shunting area in SB without valid train data
requirements: [4.8.4.2.2.4, 4.8.4.2.6]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.authority.by-radio}, {use: modes.data-invalid-over}, {use: modes.authority.missing}]
