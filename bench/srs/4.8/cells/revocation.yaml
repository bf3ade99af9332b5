# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.revocation-by-balise
title: The revocation of a temporary speed restriction by balise, in each level
requirements: [4.8.3.1.1.2.37, 4.8.4.2.2.20]
applies: [{levels: L0, modes: UN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.restriction.by-balise}, {use: modes.revocation.by-balise}, {use: modes.level-1}, {use: modes.low-speed.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.restriction.by-balise}, {use: modes.revocation.by-balise}, {use: modes.low-speed.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.restriction.by-radio}, {use: modes.revocation.by-balise}, {use: modes.low-speed.missing}]}
---
version: 1
case: 4.8.3.revocation-by-balise-before-L1
title: The revocation of a temporary speed restriction by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.37, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.20]
applies: [{levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.restriction.by-balise}, {use: modes.revocation.by-balise}, {use: modes.level-1}, {use: modes.low-speed.missing}]
---
version: 1
case: 4.8.3.revocation-by-balise-before-L2
title: The revocation of a temporary speed restriction by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.37, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.20]
applies: [{levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.restriction.by-balise}, {use: modes.revocation.by-balise}, {use: modes.level-2}, {use: modes.low-speed.missing}]
---
version: 1
case: 4.8.4.revocation-by-balise
title: The revocation of a temporary speed restriction by balise, in each mode
requirements: [4.8.4.2.2.20, 4.5.2.1.66]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS, TR]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, LS, SR, OS]}, do: [{use: modes.restriction.by-balise}, {use: modes.revocation.by-balise}, {use: modes.fs-by-balise}, {use: modes.low-speed.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.restriction.by-balise}, {use: modes.revocation.by-balise}, {use: modes.low-speed.missing}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.restriction.by-balise}, {use: modes.revocation.by-balise}, {use: modes.post-trip}, {use: modes.override}, {use: modes.fs-by-balise}, {use: modes.low-speed.missing}]}
---
version: 1
case: 4.8.3.revocation-by-radio
title: The revocation of a temporary speed restriction by radio, in each level
requirements: [4.8.3.1.1.2.38, 4.8.4.2.2.20]
applies: [{levels: L0, modes: UN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.restriction.by-balise}, {use: modes.revocation.by-radio}, {use: modes.level-1}, {use: modes.low-speed.held}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.restriction.by-balise}, {use: modes.revocation.by-radio}, {use: modes.low-speed.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.restriction.by-radio}, {use: modes.revocation.by-radio}, {use: modes.low-speed.missing}]}
---
version: 1
case: 4.8.3.revocation-by-radio-before-L1
title: The revocation of a temporary speed restriction by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.38]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.restriction.by-balise}, {use: modes.revocation.by-radio}, {use: modes.level-1}, {use: modes.low-speed.held}]
---
version: 1
case: 4.8.3.revocation-by-radio-before-L2
title: The revocation of a temporary speed restriction by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.38, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.20]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.restriction.by-balise}, {use: modes.revocation.by-radio}, {use: modes.level-2}, {use: modes.low-speed.missing}]
---
version: 1
case: 4.8.4.revocation-by-radio
title: The revocation of a temporary speed restriction by radio, in each mode
requirements: [4.8.4.2.2.20, 4.5.2.1.66]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.restriction.by-radio}, {use: modes.revocation.by-radio}, {use: modes.fs-after-start}, {use: modes.low-speed.missing}]}
      - {when: {levels: L2, modes: FS}, do: [{use: modes.restriction.by-radio}, {use: modes.revocation.by-radio}, {use: modes.low-speed.missing}]}
      - {when: {levels: L2, modes: [LS, SR, OS]}, do: [{use: modes.restriction.by-radio}, {use: modes.revocation.by-radio}, {use: modes.fs-by-radio}, {use: modes.low-speed.missing}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.restriction.by-radio}, {use: modes.revocation.by-radio}, {use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.low-speed.missing}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.restriction.by-radio}, {use: modes.revocation.by-radio}, {use: modes.fs-after-start}, {use: modes.low-speed.missing}]}
---
version: 1
case: 4.8.3.revocation-data-pending
title: The revocation of a temporary speed restriction while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.38, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.restriction.by-radio}, {use: modes.data-pending}, {use: modes.revocation.by-radio}, {use: modes.data-pending-over}, {use: modes.low-speed.held}]
