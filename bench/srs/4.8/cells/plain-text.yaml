# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.plain-text-by-balise
title: A plain text by balise, in each level
requirements: [4.8.3.1.1.2.47, 4.8.4.2.2.25]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.plain-text.by-balise}, {use: modes.plain-text.held}]}
      - {when: {levels: [L1, L2, L3], modes: FS}, do: [{use: modes.plain-text.by-balise}, {use: modes.plain-text.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.plain-text.by-balise}, {use: modes.level-1}, {use: modes.plain-text.missing}]}
---
version: 1
case: 4.8.3.plain-text-by-balise-before-L1
title: A plain text by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.47, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.25]
applies: [{levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.plain-text.by-balise}, {use: modes.level-1}, {use: modes.plain-text.held}]
---
version: 1
case: 4.8.3.plain-text-by-balise-before-L2
title: A plain text by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.47, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.25]
applies: [{levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.plain-text.by-balise}, {use: modes.level-2}, {use: modes.plain-text.held}]
---
version: 1
case: 4.8.4.plain-text-by-balise
title: A plain text by balise, in each mode
requirements: [4.8.4.2.2.25, 4.5.2.1.72, 4.7.2.2.19]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, FS, LS, SR, OS, NL, TR]}, do: [{use: modes.plain-text.by-balise}, {use: modes.plain-text.held}]}
      - {when: {levels: L1, modes: SH}, do: [{use: modes.plain-text.by-balise}, {use: modes.non-leading}, {use: modes.plain-text.missing}]}
      - {when: {levels: L1, modes: PT}, do: [{use: modes.plain-text.by-balise-backward}, {use: modes.plain-text.missing}]}
      - {when: {levels: L1, modes: RV}, do: [{use: modes.plain-text.by-balise-backward}, {use: modes.plain-text.held}]}
---
version: 1
case: 4.8.3.plain-text-by-radio
title: A plain text by radio, in each level
requirements: [4.8.3.1.1.2.48, 4.8.4.2.2.25]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.plain-text.by-radio}, {use: modes.plain-text.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.plain-text.by-radio}, {use: modes.plain-text.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.plain-text.by-radio}, {use: modes.level-1}, {use: modes.plain-text.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.plain-text.by-radio}, {use: modes.plain-text.held}]}
---
version: 1
case: 4.8.3.plain-text-by-radio-before-L1
title: A plain text by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.48]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.plain-text.by-radio}, {use: modes.level-1}, {use: modes.plain-text.missing}]
---
version: 1
case: 4.8.3.plain-text-by-radio-before-L2
title: A plain text by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.48, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.25]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.plain-text.by-radio}, {use: modes.level-2}, {use: modes.plain-text.held}]
---
version: 1
case: 4.8.4.plain-text-by-radio
title: A plain text by radio, in each mode
requirements: [4.8.4.2.2.25, 4.5.2.1.72, 4.7.2.2.19]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.plain-text.by-radio}, {use: modes.plain-text.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, NL, TR, PT, RV]}, do: [{use: modes.plain-text.by-radio}, {use: modes.plain-text.held}]}
---
version: 1
case: 4.8.3.plain-text-data-pending
title: A plain text while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.48]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.plain-text.by-radio}, {use: modes.data-pending-over}, {use: modes.plain-text.held}]
---
version: 1
case: 4.8.4.plain-text-exit-pending
title: A plain text in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.25, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.plain-text.by-radio}, {use: modes.exit-pending-over}, {use: modes.plain-text.missing}]
---
version: 1
case: 4.8.4.plain-text-desk-closed
title: A plain text in SB with both desks closed
requirements: [4.8.4.2.2.25, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.plain-text.by-balise}, {use: modes.desk-closed-over}, {use: modes.plain-text.missing}]
---
version: 1
case: 4.8.4.plain-text-data-invalid
title: A plain text in SB without valid train data
requirements: [4.8.4.2.2.25]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.plain-text.by-radio}, {use: modes.data-invalid-over}, {use: modes.plain-text.held}]
