# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.route-suitability-by-balise
title: A route for another traction system by balise, in each level
requirements: [4.8.3.1.1.2.43, 4.8.4.2.2.23]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.route-suitability.by-balise}, {use: modes.level-1}, {use: modes.route-suitability.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.route-suitability.by-balise}, {use: modes.level-1}, {use: modes.route-suitability.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.route-suitability.by-balise}, {use: modes.route-suitability.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.route-suitability.by-balise}, {use: modes.route-suitability.missing}]}
---
version: 1
case: 4.8.3.route-suitability-by-balise-before-L1
title: A route for another traction system by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.43, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.23]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.route-suitability.by-balise}, {use: modes.level-1}, {use: modes.route-suitability.held}]
---
version: 1
case: 4.8.3.route-suitability-by-balise-before-L2
title: A route for another traction system by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.43]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.route-suitability.by-balise}, {use: modes.level-2}, {use: modes.route-suitability.missing}]
---
version: 1
case: 4.8.4.route-suitability-by-balise
title: A route for another traction system by balise, in each mode
requirements: [4.8.4.2.2.23, 4.5.2.1.71, 4.7.2.2.46]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, SR]}, do: [{use: modes.route-suitability.by-balise}, {use: modes.fs-by-balise}, {use: modes.route-suitability.held}]}
      - {when: {levels: L1, modes: [FS, LS, OS]}, do: [{use: modes.route-suitability.by-balise}, {use: modes.route-suitability.held}]}
---
version: 1
case: 4.8.3.route-suitability-by-radio
title: A route for another traction system by radio, in each level
requirements: [4.8.3.1.1.2.44, 4.8.4.2.2.23]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.route-suitability.by-radio}, {use: modes.level-1}, {use: modes.route-suitability.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.route-suitability.by-radio}, {use: modes.level-1}, {use: modes.route-suitability.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.route-suitability.by-radio}, {use: modes.route-suitability.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.route-suitability.by-radio}, {use: modes.route-suitability.held}]}
---
version: 1
case: 4.8.3.route-suitability-by-radio-before-L1
title: A route for another traction system by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.44]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.route-suitability.by-radio}, {use: modes.level-1}, {use: modes.route-suitability.missing}]
---
version: 1
case: 4.8.3.route-suitability-by-radio-before-L2
title: A route for another traction system by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.44, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.23]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.route-suitability.by-radio}, {use: modes.level-2}, {use: modes.route-suitability.held}]
---
version: 1
case: 4.8.4.route-suitability-by-radio
title: A route for another traction system by radio, in each mode
requirements: [4.8.4.2.2.23, 4.5.2.1.71, 4.7.2.2.46]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.route-suitability.by-radio}, {use: modes.fs-after-start}, {use: modes.route-suitability.held}]}
      - {when: {levels: L2, modes: [FS, LS, OS]}, do: [{use: modes.route-suitability.by-radio}, {use: modes.route-suitability.held}]}
      - {when: {levels: L2, modes: SR}, do: [{use: modes.route-suitability.by-radio}, {use: modes.fs-by-radio}, {use: modes.route-suitability.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.route-suitability.by-radio}, {use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.route-suitability.missing}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.route-suitability.by-radio}, {use: modes.fs-after-start}, {use: modes.route-suitability.held}]}
---
version: 1
case: 4.8.3.route-suitability-data-pending
title: A route for another traction system while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.44, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.route-suitability.by-radio}, {use: modes.data-pending-over}, {use: modes.route-suitability.missing}]
---
version: 1
case: 4.8.4.route-suitability-exit-pending
title: A route for another traction system in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.23, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.route-suitability.by-radio}, {use: modes.exit-pending-over}, {use: modes.fs-after-start}, {use: modes.route-suitability.missing}]
---
version: 1
case: 4.8.4.route-suitability-desk-closed
title: A route for another traction system in SB with both desks closed
requirements: [4.8.4.2.2.23, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.route-suitability.by-balise}, {use: modes.desk-closed-over}, {use: modes.fs-by-balise}, {use: modes.route-suitability.missing}]
---
version: 1
case: 4.8.4.route-suitability-data-invalid
title: A route for another traction system in SB without valid train data
requirements: [4.8.4.2.2.23, 4.8.4.2.6]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.route-suitability.by-radio}, {use: modes.data-invalid-over}, {use: modes.fs-after-start}, {use: modes.route-suitability.missing}]
