# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.linking-by-balise
title: Linking by balise, in each level
requirements: [4.8.3.1.1.2.3, 4.8.4.2.2.2]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.linking.by-balise}, {use: modes.level-1}, {use: modes.linking.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.linking.by-balise}, {use: modes.level-1}, {use: modes.linking.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.linking.by-balise}, {use: modes.linking.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.linking.by-balise}, {use: modes.linking.missing}]}
---
version: 1
case: 4.8.3.linking-by-balise-before-L1
title: Linking by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.3, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.2]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.linking.by-balise}, {use: modes.level-1}, {use: modes.linking.held}]
---
version: 1
case: 4.8.3.linking-by-balise-before-L2
title: Linking by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.3]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.linking.by-balise}, {use: modes.level-2}, {use: modes.linking.missing}]
---
version: 1
case: 4.8.4.linking-by-balise
title: Linking by balise, in each mode
requirements: [4.8.4.2.2.2]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, SR]}, do: [{use: modes.linking.by-balise}, {use: modes.fs-by-balise}, {use: modes.linking.held}]}
      - {when: {levels: L1, modes: [FS, LS, OS]}, do: [{use: modes.linking.by-balise}, {use: modes.linking.held}]}
---
version: 1
case: 4.8.3.linking-by-radio
title: Linking by radio, in each level
requirements: [4.8.3.1.1.2.4, 4.8.4.2.2.2]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.linking.by-radio}, {use: modes.level-1}, {use: modes.linking.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.linking.by-radio}, {use: modes.level-1}, {use: modes.linking.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.linking.by-radio}, {use: modes.linking.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.linking.by-radio}, {use: modes.linking.held}]}
---
version: 1
case: 4.8.3.linking-by-radio-before-L1
title: Linking by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.4]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.linking.by-radio}, {use: modes.level-1}, {use: modes.linking.missing}]
---
version: 1
case: 4.8.3.linking-by-radio-before-L2
title: Linking by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.4, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.2]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.linking.by-radio}, {use: modes.level-2}, {use: modes.linking.held}]
---
version: 1
case: 4.8.4.linking-by-radio
title: Linking by radio, in each mode
requirements: [4.8.4.2.2.2]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.linking.by-radio}, {use: modes.fs-after-start}, {use: modes.linking.held}]}
      - {when: {levels: L2, modes: [FS, LS, OS]}, do: [{use: modes.linking.by-radio}, {use: modes.linking.held}]}
      - {when: {levels: L2, modes: SR}, do: [{use: modes.linking.by-radio}, {use: modes.fs-by-radio}, {use: modes.linking.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.linking.by-radio}, {use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.linking.missing}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.linking.by-radio}, {use: modes.fs-after-start}, {use: modes.linking.held}]}
---
version: 1
case: 4.8.3.linking-data-pending
title: Linking while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.4, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.linking.by-radio}, {use: modes.data-pending-over}, {use: modes.linking.missing}]
---
version: 1
case: 4.8.4.linking-exit-pending
title: Linking in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.2, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.linking.by-radio}, {use: modes.exit-pending-over}, {use: modes.fs-after-start}, {use: modes.linking.missing}]
---
version: 1
case: 4.8.4.linking-desk-closed
title: Linking in SB with both desks closed
requirements: [4.8.4.2.2.2, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.linking.by-balise}, {use: modes.desk-closed-over}, {use: modes.fs-by-balise}, {use: modes.linking.missing}]
---
version: 1
case: 4.8.4.linking-data-invalid
title: Linking in SB without valid train data
requirements: [4.8.4.2.2.2, 4.8.4.2.6]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.linking.by-radio}, {use: modes.data-invalid-over}, {use: modes.fs-after-start}, {use: modes.linking.missing}]
