# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.fixed-text-by-balise
title: A fixed text by balise, in each level
requirements: [4.8.3.1.1.2.49, 4.8.4.2.2.26]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.fixed-text.by-balise}, {use: modes.fixed-text.held}]}
      - {when: {levels: [L1, L2, L3], modes: FS}, do: [{use: modes.fixed-text.by-balise}, {use: modes.fixed-text.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.fixed-text.by-balise}, {use: modes.level-1}, {use: modes.fixed-text.missing}]}
---
version: 1
case: 4.8.3.fixed-text-by-balise-before-L1
title: A fixed text by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.49, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.26]
applies: [{levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.fixed-text.by-balise}, {use: modes.level-1}, {use: modes.fixed-text.held}]
---
version: 1
case: 4.8.3.fixed-text-by-balise-before-L2
title: A fixed text by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.49, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.26]
applies: [{levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.fixed-text.by-balise}, {use: modes.level-2}, {use: modes.fixed-text.held}]
---
version: 1
case: 4.8.4.fixed-text-by-balise
title: A fixed text by balise, in each mode
requirements: [4.8.4.2.2.26, 4.5.2.1.72, 4.7.2.2.18]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, FS, LS, SR, OS, NL, TR]}, do: [{use: modes.fixed-text.by-balise}, {use: modes.fixed-text.held}]}
      - {when: {levels: L1, modes: SH}, do: [{use: modes.fixed-text.by-balise}, {use: modes.non-leading}, {use: modes.fixed-text.missing}]}
      - {when: {levels: L1, modes: PT}, do: [{use: modes.fixed-text.by-balise-backward}, {use: modes.fixed-text.missing}]}
      - {when: {levels: L1, modes: RV}, do: [{use: modes.fixed-text.by-balise-backward}, {use: modes.fixed-text.held}]}
---
version: 1
case: 4.8.3.fixed-text-by-radio
title: A fixed text by radio, in each level
requirements: [4.8.3.1.1.2.50, 4.8.4.2.2.26]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.fixed-text.by-radio}, {use: modes.fixed-text.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.fixed-text.by-radio}, {use: modes.fixed-text.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.fixed-text.by-radio}, {use: modes.level-1}, {use: modes.fixed-text.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.fixed-text.by-radio}, {use: modes.fixed-text.held}]}
---
version: 1
case: 4.8.3.fixed-text-by-radio-before-L1
title: A fixed text by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.50]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.fixed-text.by-radio}, {use: modes.level-1}, {use: modes.fixed-text.missing}]
---
version: 1
case: 4.8.3.fixed-text-by-radio-before-L2
title: A fixed text by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.50, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.26]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.fixed-text.by-radio}, {use: modes.level-2}, {use: modes.fixed-text.held}]
---
version: 1
case: 4.8.4.fixed-text-by-radio
title: A fixed text by radio, in each mode
requirements: [4.8.4.2.2.26, 4.5.2.1.72, 4.7.2.2.18]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.fixed-text.by-radio}, {use: modes.fixed-text.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, NL, TR, PT, RV]}, do: [{use: modes.fixed-text.by-radio}, {use: modes.fixed-text.held}]}
---
version: 1
case: 4.8.3.fixed-text-data-pending
title: A fixed text while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.50]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.fixed-text.by-radio}, {use: modes.data-pending-over}, {use: modes.fixed-text.held}]
---
version: 1
case: 4.8.4.fixed-text-exit-pending
title: A fixed text in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.26, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.fixed-text.by-radio}, {use: modes.exit-pending-over}, {use: modes.fixed-text.missing}]
---
version: 1
case: 4.8.4.fixed-text-desk-closed
title: A fixed text in SB with both desks closed
requirements: [4.8.4.2.2.26, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.fixed-text.by-balise}, {use: modes.desk-closed-over}, {use: modes.fixed-text.missing}]
---
version: 1
case: 4.8.4.fixed-text-data-invalid
title: A fixed text in SB without valid train data
requirements: [4.8.4.2.2.26]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.fixed-text.by-radio}, {use: modes.data-invalid-over}, {use: modes.fixed-text.held}]
