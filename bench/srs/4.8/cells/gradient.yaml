# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.gradient-by-balise
title: A gradient profile of 15 km by balise, in each level
requirements: [4.8.3.1.1.2.11, 4.8.4.2.2.6]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.gradient.by-balise}, {use: modes.gradient-into-L1.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.gradient.by-balise}, {use: modes.gradient-into-L1.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.gradient.by-balise}, {use: modes.gradient-by-balise.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.gradient.by-balise}, {use: modes.gradient-by-radio.missing}]}
---
version: 1
case: 4.8.3.gradient-by-balise-before-L1
title: A gradient profile of 15 km by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.11, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.6]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.announce-L1}, {use: modes.gradient.by-balise}, {use: modes.gradient-into-L1.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.announce-L1}, {use: modes.gradient.by-balise}, {use: modes.gradient-into-L1.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.announce-L1}, {use: modes.gradient.by-balise}, {use: modes.level-1-alone}, {use: modes.gradient-by-balise.held}]}
---
version: 1
case: 4.8.3.gradient-by-balise-before-L2
title: A gradient profile of 15 km by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.11]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.gradient.by-balise}, {use: modes.gradient-into-L2.missing}]
---
version: 1
case: 4.8.4.gradient-by-balise
title: A gradient profile of 15 km by balise, in each mode
requirements: [4.8.4.2.2.6]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.gradient.by-balise}, {use: modes.gradient-by-balise.held}]
---
version: 1
case: 4.8.3.gradient-by-radio
title: A gradient profile of 15 km by radio, in each level
requirements: [4.8.3.1.1.2.12, 4.8.4.2.2.6]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.gradient.by-radio}, {use: modes.gradient-into-L1.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.gradient.by-radio}, {use: modes.gradient-into-L1.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.gradient.by-radio}, {use: modes.gradient-by-balise.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.gradient.by-radio}, {use: modes.gradient-by-radio.held}]}
---
version: 1
case: 4.8.3.gradient-by-radio-before-L1
title: A gradient profile of 15 km by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.12]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.gradient.by-radio}, {use: modes.gradient-into-L1.missing}]
---
version: 1
case: 4.8.3.gradient-by-radio-before-L2
title: A gradient profile of 15 km by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.12, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.6]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.announce-L2}, {use: modes.gradient.by-radio}, {use: modes.gradient-into-L2.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.announce-L2}, {use: modes.gradient.by-radio}, {use: modes.gradient-into-L2.held}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.announce-L2}, {use: modes.gradient.by-radio}, {use: modes.level-2-alone}, {use: modes.gradient-by-radio.held}]}
---
version: 1
case: 4.8.4.gradient-by-radio
title: A gradient profile of 15 km by radio, in each mode
requirements: [4.8.4.2.2.6]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.gradient.by-radio}, {use: modes.gradient-by-radio.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, PT]}, do: [{use: modes.gradient.by-radio}, {use: modes.gradient-by-radio.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.gradient.by-radio}, {use: modes.post-trip}, {use: modes.gradient-by-radio.missing}]}
---
version: 1
case: 4.8.3.gradient-data-pending
title: A gradient profile of 15 km while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.12, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.gradient.by-radio}, {use: modes.data-pending-over}, {use: modes.gradient-by-radio.missing}]
---
version: 1
case: 4.8.4.gradient-exit-pending
title: A gradient profile of 15 km in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.6, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.gradient.by-radio}, {use: modes.exit-pending-over}, {use: modes.gradient-by-radio.missing}]
---
version: 1
case: 4.8.4.gradient-desk-closed
title: A gradient profile of 15 km in SB with both desks closed
requirements: [4.8.4.2.2.6, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.gradient.by-balise}, {use: modes.desk-closed-over}, {use: modes.gradient-by-balise.missing}]
---
version: 1
case: 4.8.4.gradient-data-invalid
title: A gradient profile of 15 km in SB without valid train data
requirements: [4.8.4.2.2.6, 4.8.4.2.6]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.gradient.by-radio}, {use: modes.data-invalid-over}, {use: modes.gradient-by-radio.missing}]
