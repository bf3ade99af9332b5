# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.kilometre-by-balise
title: A kilometre reference by balise, in each level
requirements: [4.8.3.1.1.2.51, 4.8.4.2.2.27]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.kilometre.by-balise}, {use: modes.kilometre.held}]}
      - {when: {levels: [L1, L2, L3], modes: FS}, do: [{use: modes.kilometre.by-balise}, {use: modes.kilometre.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.kilometre.by-balise}, {use: modes.stand-by-1}, {use: modes.kilometre.missing}]}
---
version: 1
case: 4.8.3.kilometre-by-balise-before-L1
title: A kilometre reference by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.51, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.27]
applies: [{levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.kilometre.by-balise}, {use: modes.level-1}, {use: modes.kilometre.held}]
---
version: 1
case: 4.8.3.kilometre-by-balise-before-L2
title: A kilometre reference by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.51, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.27]
applies: [{levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.kilometre.by-balise}, {use: modes.level-2}, {use: modes.kilometre.held}]
---
version: 1
case: 4.8.4.kilometre-by-balise
title: A kilometre reference by balise, in each mode
requirements: [4.8.4.2.2.27, 4.5.2.1.13, 4.7.2.2.23]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, FS, LS, SR, OS, NL, TR]}, do: [{use: modes.kilometre.by-balise}, {use: modes.kilometre.held}]}
      - {when: {levels: L1, modes: PS}, do: [{use: modes.kilometre.by-balise}, {use: modes.stop-shunting}, {use: modes.kilometre.missing}]}
      - {when: {levels: L1, modes: [SH, SL]}, do: [{use: modes.kilometre.by-balise}, {use: modes.stand-by-1}, {use: modes.kilometre.missing}]}
---
version: 1
case: 4.8.3.kilometre-by-radio
title: A kilometre reference by radio, in each level
requirements: [4.8.3.1.1.2.52, 4.8.4.2.2.27]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.kilometre.by-radio}, {use: modes.kilometre.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.kilometre.by-radio}, {use: modes.kilometre.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.kilometre.by-radio}, {use: modes.stand-by-1}, {use: modes.kilometre.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.kilometre.by-radio}, {use: modes.kilometre.held}]}
---
version: 1
case: 4.8.3.kilometre-by-radio-before-L1
title: A kilometre reference by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.52]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.kilometre.by-radio}, {use: modes.level-1}, {use: modes.kilometre.missing}]
---
version: 1
case: 4.8.3.kilometre-by-radio-before-L2
title: A kilometre reference by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.52, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.27]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.kilometre.by-radio}, {use: modes.level-2}, {use: modes.kilometre.held}]
---
version: 1
case: 4.8.4.kilometre-by-radio
title: A kilometre reference by radio, in each mode
requirements: [4.8.4.2.2.27, 4.5.2.1.13, 4.7.2.2.23]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.kilometre.by-radio}, {use: modes.kilometre.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, NL, TR, PT]}, do: [{use: modes.kilometre.by-radio}, {use: modes.kilometre.held}]}
      - {when: {levels: L2, modes: SL}, do: [{use: modes.kilometre.by-radio}, {use: modes.wake-2}, {use: modes.kilometre.missing}]}
      - {when: {levels: L2, modes: RV}, do: [{use: modes.kilometre.by-radio}, {use: modes.stand-by-2}, {use: modes.kilometre.missing}]}
---
version: 1
case: 4.8.3.kilometre-data-pending
title: A kilometre reference while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.52]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.kilometre.by-radio}, {use: modes.data-pending-over}, {use: modes.kilometre.held}]
---
version: 1
case: 4.8.4.kilometre-exit-pending
title: A kilometre reference in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.27, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.kilometre.by-radio}, {use: modes.exit-pending-over}, {use: modes.kilometre.missing}]
---
version: 1
case: 4.8.4.kilometre-desk-closed
title: A kilometre reference in SB with both desks closed
requirements: [4.8.4.2.2.27, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.kilometre.by-balise}, {use: modes.desk-closed-over}, {use: modes.kilometre.missing}]
---
version: 1
case: 4.8.4.kilometre-data-invalid
title: A kilometre reference in SB without valid train data
requirements: [4.8.4.2.2.27]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.kilometre.by-radio}, {use: modes.data-invalid-over}, {use: modes.kilometre.held}]
