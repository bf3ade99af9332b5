# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.axle-load-by-balise
title: An axle load speed profile by balise, in each level
requirements: [4.8.3.1.1.2.15, 4.8.4.2.2.8]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.axle-load.by-balise}, {use: modes.level-1}, {use: modes.low-speed.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.axle-load.by-balise}, {use: modes.level-1}, {use: modes.low-speed.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.axle-load.by-balise}, {use: modes.low-speed.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.axle-load.by-balise}, {use: modes.low-speed.missing}]}
---
version: 1
case: 4.8.3.axle-load-by-balise-before-L1
title: An axle load speed profile by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.15, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.8]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.axle-load.by-balise}, {use: modes.level-1}, {use: modes.low-speed.held}]
---
version: 1
case: 4.8.3.axle-load-by-balise-before-L2
title: An axle load speed profile by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.15]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.axle-load.by-balise}, {use: modes.level-2}, {use: modes.low-speed.missing}]
---
version: 1
case: 4.8.4.axle-load-by-balise
title: An axle load speed profile by balise, in each mode
requirements: [4.8.4.2.2.8]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, LS, SR, OS]}, do: [{use: modes.axle-load.by-balise}, {use: modes.fs-by-balise}, {use: modes.low-speed.held}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.axle-load.by-balise}, {use: modes.low-speed.held}]}
---
version: 1
case: 4.8.3.axle-load-by-radio
title: An axle load speed profile by radio, in each level
requirements: [4.8.3.1.1.2.16, 4.8.4.2.2.8]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.axle-load.by-radio}, {use: modes.level-1}, {use: modes.low-speed.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.axle-load.by-radio}, {use: modes.level-1}, {use: modes.low-speed.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.axle-load.by-radio}, {use: modes.low-speed.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.axle-load.by-radio}, {use: modes.low-speed.held}]}
---
version: 1
case: 4.8.3.axle-load-by-radio-before-L1
title: An axle load speed profile by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.16]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.axle-load.by-radio}, {use: modes.level-1}, {use: modes.low-speed.missing}]
---
version: 1
case: 4.8.3.axle-load-by-radio-before-L2
title: An axle load speed profile by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.16, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.8]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.axle-load.by-radio}, {use: modes.level-2}, {use: modes.low-speed.held}]
---
version: 1
case: 4.8.4.axle-load-by-radio
title: An axle load speed profile by radio, in each mode
requirements: [4.8.4.2.2.8]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.axle-load.by-radio}, {use: modes.fs-after-start}, {use: modes.low-speed.held}]}
      - {when: {levels: L2, modes: FS}, do: [{use: modes.axle-load.by-radio}, {use: modes.low-speed.held}]}
      - {when: {levels: L2, modes: [LS, SR, OS]}, do: [{use: modes.axle-load.by-radio}, {use: modes.fs-by-radio}, {use: modes.low-speed.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.axle-load.by-radio}, {use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.low-speed.missing}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.axle-load.by-radio}, {use: modes.fs-after-start}, {use: modes.low-speed.held}]}
---
version: 1
case: 4.8.3.axle-load-data-pending
title: An axle load speed profile while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.16, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.axle-load.by-radio}, {use: modes.data-pending-over}, {use: modes.low-speed.missing}]
---
version: 1
case: 4.8.4.axle-load-exit-pending
title: An axle load speed profile in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.8, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.axle-load.by-radio}, {use: modes.exit-pending-over}, {use: modes.fs-after-start}, {use: modes.low-speed.missing}]
---
version: 1
case: 4.8.4.axle-load-desk-closed
title: An axle load speed profile in SB with both desks closed
requirements: [4.8.4.2.2.8, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.axle-load.by-balise}, {use: modes.desk-closed-over}, {use: modes.fs-by-balise}, {use: modes.low-speed.missing}]
---
version: 1
case: 4.8.4.axle-load-data-invalid
title: An axle load speed profile in SB without valid train data
requirements: [4.8.4.2.2.8, 4.8.4.2.6]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.axle-load.by-radio}, {use: modes.data-invalid-over}, {use: modes.fs-after-start}, {use: modes.low-speed.missing}]
