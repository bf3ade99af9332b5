# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.reversing-area-by-balise
title: A reversing area by balise, in each level
requirements: [4.8.3.1.1.2.109, 4.8.4.2.2.57]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.reversing-area.by-balise}, {use: modes.level-1}, {use: modes.reversing-area-by-balise.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.reversing-area.by-balise}, {use: modes.level-1}, {use: modes.reversing-area-by-balise.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.reversing-area.by-balise}, {use: modes.reversing-area-by-balise.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.reversing-area.by-balise}, {use: modes.reversing-area-by-radio.missing}]}
---
version: 1
case: 4.8.3.reversing-area-by-balise-before-L1
title: A reversing area by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.109, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.57]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.reversing-area.by-balise}, {use: modes.level-1}, {use: modes.reversing-area-by-balise.held}]
---
version: 1
case: 4.8.3.reversing-area-by-balise-before-L2
title: A reversing area by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.109]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.reversing-area.by-balise}, {use: modes.level-2}, {use: modes.reversing-area-by-radio.missing}]
---
version: 1
case: 4.8.4.reversing-area-by-balise
title: A reversing area by balise, in each mode
requirements: [4.8.4.2.2.57]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, SR]}, do: [{use: modes.reversing-area.by-balise}, {use: modes.fs-by-balise}, {use: modes.reversing-area-by-balise.held}]}
      - {when: {levels: L1, modes: [FS, LS, OS]}, do: [{use: modes.reversing-area.by-balise}, {use: modes.reversing-area-by-balise.held}]}
---
version: 1
case: 4.8.3.reversing-area-by-radio
title: A reversing area by radio, in each level
requirements: [4.8.3.1.1.2.110, 4.8.4.2.2.57]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.reversing-area.by-radio}, {use: modes.level-1}, {use: modes.reversing-area-by-balise.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.reversing-area.by-radio}, {use: modes.level-1}, {use: modes.reversing-area-by-balise.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.reversing-area.by-radio}, {use: modes.reversing-area-by-balise.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.reversing-area.by-radio}, {use: modes.reversing-area-by-radio.held}]}
---
version: 1
case: 4.8.3.reversing-area-by-radio-before-L1
title: A reversing area by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.110]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.reversing-area.by-radio}, {use: modes.level-1}, {use: modes.reversing-area-by-balise.missing}]
---
version: 1
case: 4.8.3.reversing-area-by-radio-before-L2
title: A reversing area by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.110, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.57]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.reversing-area.by-radio}, {use: modes.level-2}, {use: modes.reversing-area-by-radio.held}]
---
version: 1
case: 4.8.4.reversing-area-by-radio
title: A reversing area by radio, in each mode
requirements: [4.8.4.2.2.57]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.reversing-area.by-radio}, {use: modes.fs-after-start}, {use: modes.reversing-area-by-radio.held}]}
      - {when: {levels: L2, modes: [FS, LS, OS]}, do: [{use: modes.reversing-area.by-radio}, {use: modes.reversing-area-by-radio.held}]}
      - {when: {levels: L2, modes: SR}, do: [{use: modes.reversing-area.by-radio}, {use: modes.fs-by-radio}, {use: modes.reversing-area-by-radio.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.reversing-area.by-radio}, {use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.reversing-area-by-radio.missing}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.reversing-area.by-radio}, {use: modes.fs-after-start}, {use: modes.reversing-area-by-radio.held}]}
---
version: 1
case: 4.8.3.reversing-area-data-pending
title: A reversing area while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.110, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.reversing-area.by-radio}, {use: modes.data-pending-over}, {use: modes.reversing-area-by-radio.missing}]
---
version: 1
case: 4.8.4.reversing-area-exit-pending
title: A reversing area in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.57, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.reversing-area.by-radio}, {use: modes.exit-pending-over}, {use: modes.fs-after-start}, {use: modes.reversing-area-by-radio.missing}]
---
version: 1
case: 4.8.4.reversing-area-desk-closed
title: A reversing area in SB with both desks closed
requirements: [4.8.4.2.2.57, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.reversing-area.by-balise}, {use: modes.desk-closed-over}, {use: modes.fs-by-balise}, {use: modes.reversing-area-by-balise.missing}]
---
version: 1
case: 4.8.4.reversing-area-data-invalid
title: A reversing area in SB without valid train data
requirements: [4.8.4.2.2.57, 4.8.4.2.6]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.reversing-area.by-radio}, {use: modes.data-invalid-over}, {use: modes.fs-after-start}, {use: modes.reversing-area-by-radio.missing}]
