# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.track-condition-by-balise
title: A stretch without power by balise, in each level
requirements: [4.8.3.1.1.2.69, 4.8.4.2.2.36]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.track-condition.by-balise}, {use: modes.level-1}, {use: modes.track-condition.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.track-condition.by-balise}, {use: modes.level-1}, {use: modes.track-condition.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.track-condition.by-balise}, {use: modes.track-condition.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.track-condition.by-balise}, {use: modes.track-condition.missing}]}
---
version: 1
case: 4.8.3.track-condition-by-balise-before-L1
title: A stretch without power by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.69, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.36]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.track-condition.by-balise}, {use: modes.level-1}, {use: modes.track-condition.held}]
---
version: 1
case: 4.8.3.track-condition-by-balise-before-L2
title: A stretch without power by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.69]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.track-condition.by-balise}, {use: modes.level-2}, {use: modes.track-condition.missing}]
---
version: 1
case: 4.8.4.track-condition-by-balise
title: A stretch without power by balise, in each mode
requirements: [4.8.4.2.2.36, 4.5.2.1.68, 4.7.2.2.21]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL, TR]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, SR]}, do: [{use: modes.track-condition.by-balise}, {use: modes.fs-by-balise}, {use: modes.track-condition.held}]}
      - {when: {levels: L1, modes: SH}, do: [{use: modes.track-condition.by-balise}, {use: modes.non-leading}, {use: modes.track-condition.missing}]}
      - {when: {levels: L1, modes: [FS, LS, OS, NL, TR]}, do: [{use: modes.track-condition.by-balise}, {use: modes.track-condition.held}]}
---
version: 1
case: 4.8.3.track-condition-by-radio
title: A stretch without power by radio, in each level
requirements: [4.8.3.1.1.2.70, 4.8.4.2.2.36]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.track-condition.by-radio}, {use: modes.level-1}, {use: modes.track-condition.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.track-condition.by-radio}, {use: modes.level-1}, {use: modes.track-condition.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.track-condition.by-radio}, {use: modes.track-condition.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.track-condition.by-radio}, {use: modes.track-condition.held}]}
---
version: 1
case: 4.8.3.track-condition-by-radio-before-L1
title: A stretch without power by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.70]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.track-condition.by-radio}, {use: modes.level-1}, {use: modes.track-condition.missing}]
---
version: 1
case: 4.8.3.track-condition-by-radio-before-L2
title: A stretch without power by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.70, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.36]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.track-condition.by-radio}, {use: modes.level-2}, {use: modes.track-condition.held}]
---
version: 1
case: 4.8.4.track-condition-by-radio
title: A stretch without power by radio, in each mode
requirements: [4.8.4.2.2.36, 4.5.2.1.68, 4.7.2.2.21]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, NL, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.track-condition.by-radio}, {use: modes.fs-after-start}, {use: modes.track-condition.held}]}
      - {when: {levels: L2, modes: [FS, LS, OS, NL, TR, PT]}, do: [{use: modes.track-condition.by-radio}, {use: modes.track-condition.held}]}
      - {when: {levels: L2, modes: SR}, do: [{use: modes.track-condition.by-radio}, {use: modes.fs-by-radio}, {use: modes.track-condition.held}]}
---
version: 1
case: 4.8.3.track-condition-data-pending
title: A stretch without power while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.70, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.track-condition.by-radio}, {use: modes.data-pending-over}, {use: modes.track-condition.missing}]
---
version: 1
case: 4.8.4.track-condition-exit-pending
title: A stretch without power in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.36, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.track-condition.by-radio}, {use: modes.exit-pending-over}, {use: modes.track-condition.missing}]
---
version: 1
case: 4.8.4.track-condition-desk-closed
title: A stretch without power in SB with both desks closed
requirements: [4.8.4.2.2.36, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.track-condition.by-balise}, {use: modes.desk-closed-over}, {use: modes.fs-by-balise}, {use: modes.track-condition.missing}]
---
version: 1
case: 4.8.4.track-condition-data-invalid
title: A stretch without power in SB without valid train data
requirements: [4.8.4.2.2.36, 4.8.4.2.6]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.track-condition.by-radio}, {use: modes.data-invalid-over}, {use: modes.fs-after-start}, {use: modes.track-condition.missing}]
