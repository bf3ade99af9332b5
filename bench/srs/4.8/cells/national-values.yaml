# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.national-values-by-balise
title: National values by balise, in each level
requirements: [4.8.3.1.1.2.1, 4.8.4.2.2.1]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.national-values.by-balise}, {use: modes.national-values.held}]
---
version: 1
case: 4.8.4.national-values-by-balise
title: National values by balise, in each mode
requirements: [4.8.4.2.2.1, 4.5.2.1.76]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: SB}, do: [{use: modes.national-values.by-balise}, {use: modes.fs-by-balise}, {use: modes.national-values.held}]}
      - {when: {levels: L1, modes: PS}, do: [{use: modes.national-values.by-balise}, {use: modes.stop-shunting}, {use: modes.fs-by-balise}, {use: modes.national-values.held}]}
      - {when: {levels: L1, modes: [SH, SL, NL]}, do: [{use: modes.national-values.by-balise}, {use: modes.stand-by-1}, {use: modes.fs-by-balise}, {use: modes.national-values.held}]}
      - {when: {levels: L1, modes: [FS, LS, SR, OS]}, do: [{use: modes.national-values.by-balise}, {use: modes.national-values.held}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.national-values.by-balise}, {use: modes.post-trip}, {use: modes.override}, {use: modes.national-values.held}]}
      - {when: {levels: L1, modes: PT}, do: [{use: modes.national-values.by-balise-backward}, {use: modes.override}, {use: modes.national-values.missing}]}
      - {when: {levels: L1, modes: RV}, do: [{use: modes.national-values.by-balise-backward}, {use: modes.stand-by-1}, {use: modes.start}, {use: modes.national-values.held}]}
---
version: 1
case: 4.8.3.national-values-by-radio
title: National values by radio, in each level
requirements: [4.8.3.1.1.2.2, 4.8.4.2.2.1]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.national-values.by-radio}, {use: modes.national-values.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.national-values.by-radio}, {use: modes.national-values.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.national-values.by-radio}, {use: modes.national-values.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.national-values.by-radio}, {use: modes.national-values.held}]}
---
version: 1
case: 4.8.3.national-values-by-radio-before-L1
title: National values by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.2]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.national-values.by-radio}, {use: modes.level-1}, {use: modes.national-values.missing}]
---
version: 1
case: 4.8.3.national-values-by-radio-before-L2
title: National values by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.2, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.1]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.national-values.by-radio}, {use: modes.level-2}, {use: modes.national-values.held}]
---
version: 1
case: 4.8.4.national-values-by-radio
title: National values by radio, in each mode
requirements: [4.8.4.2.2.1, 4.5.2.1.76]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.national-values.by-radio}, {use: modes.fs-after-start}, {use: modes.national-values.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS]}, do: [{use: modes.national-values.by-radio}, {use: modes.national-values.held}]}
      - {when: {levels: L2, modes: SL}, do: [{use: modes.national-values.by-radio}, {use: modes.wake-2}, {use: modes.fs-after-start}, {use: modes.national-values.held}]}
      - {when: {levels: L2, modes: [NL, RV]}, do: [{use: modes.national-values.by-radio}, {use: modes.stand-by-2}, {use: modes.fs-after-start}, {use: modes.national-values.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.national-values.by-radio}, {use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.national-values.held}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.national-values.by-radio}, {use: modes.fs-after-start}, {use: modes.national-values.held}]}
---
version: 1
case: 4.8.3.national-values-data-pending
title: National values while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.2]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.national-values.by-radio}, {use: modes.data-pending-over}, {use: modes.national-values.held}]
---
version: 1
case: 4.8.4.national-values-exit-pending
title: National values in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.1, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.national-values.by-radio}, {use: modes.exit-pending-over}, {use: modes.fs-after-start}, {use: modes.national-values.missing}]
---
version: 1
case: 4.8.4.national-values-desk-closed
title: National values in SB with both desks closed
requirements: [4.8.4.2.2.1, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.national-values.by-balise}, {use: modes.desk-closed-over}, {use: modes.fs-by-balise}, {use: modes.national-values.missing}]
---
version: 1
case: 4.8.4.national-values-data-invalid
title: National values in SB without valid train data
requirements: [4.8.4.2.2.1]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.national-values.by-radio}, {use: modes.data-invalid-over}, {use: modes.fs-after-start}, {use: modes.national-values.held}]
