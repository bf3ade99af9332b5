# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.static-speed-by-balise
title: A static speed profile of 15 km by balise, in each level
requirements: [4.8.3.1.1.2.13, 4.8.4.2.2.7]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.static-speed.by-balise}, {use: modes.static-speed-into-L1.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.static-speed.by-balise}, {use: modes.static-speed-into-L1.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.static-speed.by-balise}, {use: modes.static-speed-by-balise.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.static-speed.by-balise}, {use: modes.static-speed-by-radio.missing}]}
---
version: 1
case: 4.8.3.static-speed-by-balise-before-L1
title: A static speed profile of 15 km by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.13, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.7]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.announce-L1}, {use: modes.static-speed.by-balise}, {use: modes.static-speed-into-L1.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.announce-L1}, {use: modes.static-speed.by-balise}, {use: modes.static-speed-into-L1.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.announce-L1}, {use: modes.static-speed.by-balise}, {use: modes.level-1-alone}, {use: modes.static-speed-by-balise.held}]}
---
version: 1
case: 4.8.3.static-speed-by-balise-before-L2
title: A static speed profile of 15 km by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.13]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.static-speed.by-balise}, {use: modes.static-speed-into-L2.missing}]
---
version: 1
case: 4.8.4.static-speed-by-balise
title: A static speed profile of 15 km by balise, in each mode
requirements: [4.8.4.2.2.7]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.static-speed.by-balise}, {use: modes.static-speed-by-balise.held}]
---
version: 1
case: 4.8.3.static-speed-by-radio
title: A static speed profile of 15 km by radio, in each level
requirements: [4.8.3.1.1.2.14, 4.8.4.2.2.7]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.static-speed.by-radio}, {use: modes.static-speed-into-L1.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.static-speed.by-radio}, {use: modes.static-speed-into-L1.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.static-speed.by-radio}, {use: modes.static-speed-by-balise.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.static-speed.by-radio}, {use: modes.static-speed-by-radio.held}]}
---
version: 1
case: 4.8.3.static-speed-by-radio-before-L1
title: A static speed profile of 15 km by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.14]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.static-speed.by-radio}, {use: modes.static-speed-into-L1.missing}]
---
version: 1
case: 4.8.3.static-speed-by-radio-before-L2
title: A static speed profile of 15 km by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.14, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.7]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.announce-L2}, {use: modes.static-speed.by-radio}, {use: modes.static-speed-into-L2.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.announce-L2}, {use: modes.static-speed.by-radio}, {use: modes.static-speed-into-L2.held}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.announce-L2}, {use: modes.static-speed.by-radio}, {use: modes.level-2-alone}, {use: modes.static-speed-by-radio.held}]}
---
version: 1
case: 4.8.4.static-speed-by-radio
title: A static speed profile of 15 km by radio, in each mode
requirements: [4.8.4.2.2.7]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.static-speed.by-radio}, {use: modes.static-speed-by-radio.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, PT]}, do: [{use: modes.static-speed.by-radio}, {use: modes.static-speed-by-radio.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.static-speed.by-radio}, {use: modes.post-trip}, {use: modes.static-speed-by-radio.missing}]}
---
version: 1
case: 4.8.3.static-speed-data-pending
title: A static speed profile of 15 km while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.14, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.static-speed.by-radio}, {use: modes.data-pending-over}, {use: modes.static-speed-by-radio.missing}]
---
version: 1
case: 4.8.4.static-speed-exit-pending
title: A static speed profile of 15 km in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.7, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.static-speed.by-radio}, {use: modes.exit-pending-over}, {use: modes.static-speed-by-radio.missing}]
---
version: 1
case: 4.8.4.static-speed-desk-closed
title: A static speed profile of 15 km in SB with both desks closed
requirements: [4.8.4.2.2.7, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.static-speed.by-balise}, {use: modes.desk-closed-over}, {use: modes.static-speed-by-balise.missing}]
---
version: 1
case: 4.8.4.static-speed-data-invalid
title: A static speed profile of 15 km in SB without valid train data
requirements: [4.8.4.2.2.7, 4.8.4.2.6]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.static-speed.by-radio}, {use: modes.data-invalid-over}, {use: modes.static-speed-by-radio.missing}]
