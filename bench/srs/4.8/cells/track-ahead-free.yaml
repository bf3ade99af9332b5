# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.track-ahead-free-by-radio
title: The question whether the track ahead is free by radio, in each level
requirements: [4.8.3.1.1.2.96, 4.8.4.2.2.50]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L2, L3], modes: OS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.level-2-on-sight}, {use: modes.track-ahead-free.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.level-2-on-sight}, {use: modes.track-ahead-free.missing}]}
      - {when: {levels: [L2, L3], modes: OS}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.track-ahead-free.held}]}
---
version: 1
case: 4.8.3.track-ahead-free-by-radio-before-L1
title: The question whether the track ahead is free by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.96]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.track-ahead-free.by-radio}, {use: modes.level-1}, {use: modes.level-2}, {use: modes.os-by-radio}, {use: modes.track-ahead-free.missing}]
---
version: 1
case: 4.8.3.track-ahead-free-by-radio-before-L2
title: The question whether the track ahead is free by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.96]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: OS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.track-ahead-free.by-radio}, {use: modes.level-2}, {use: modes.os-by-radio}, {use: modes.track-ahead-free.missing}]
---
version: 1
case: 4.8.4.track-ahead-free-by-radio
title: The question whether the track ahead is free by radio, in each mode
requirements: [4.8.4.2.2.50, 4.5.2.1.75, 4.7.2.2.31]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.track-ahead-free.by-radio}, {use: modes.track-ahead-free.held}]}
      - {when: {levels: L2, modes: FS}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.os-by-radio}, {use: modes.track-ahead-free.missing}]}
      - {when: {levels: L2, modes: [LS, SR, OS, PT]}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.track-ahead-free.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.post-trip}, {use: modes.track-ahead-free.missing}]}
---
version: 1
case: 4.8.3.track-ahead-free-data-pending
title: The question whether the track ahead is free while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.96, 4.8.3.1.1.5]
applies: [{levels: L2, modes: OS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.track-ahead-free.by-radio}, {use: modes.data-pending-over}, {use: modes.track-ahead-free.missing}]
---
version: 1
case: 4.8.4.track-ahead-free-exit-pending
title: The question whether the track ahead is free in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.50, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.track-ahead-free.by-radio}, {use: modes.exit-pending-over}, {use: modes.track-ahead-free.missing}]
---
version: 1
case: 4.8.4.track-ahead-free-data-invalid
title: The question whether the track ahead is free in SB without valid train data
requirements: [4.8.4.2.2.50]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.track-ahead-free.by-radio}, {use: modes.data-invalid-over}, {use: modes.track-ahead-free.held}]
