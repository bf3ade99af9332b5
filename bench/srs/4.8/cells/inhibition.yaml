# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.inhibition-by-radio
title: The inhibition of revocable restrictions from balises by radio, in each level
requirements: [4.8.3.1.1.2.40, 4.8.4.2.2.21]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.inhibition.by-radio}, {use: modes.level-2}, {use: modes.inhibition.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.inhibition.by-radio}, {use: modes.level-2}, {use: modes.inhibition.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.inhibition.by-radio}, {use: modes.level-2}, {use: modes.inhibition.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.inhibition.by-radio}, {use: modes.inhibition.held}]}
---
version: 1
case: 4.8.3.inhibition-by-radio-before-L1
title: The inhibition of revocable restrictions from balises by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.40]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.inhibition.by-radio}, {use: modes.level-1}, {use: modes.level-2}, {use: modes.inhibition.missing}]
---
version: 1
case: 4.8.3.inhibition-by-radio-before-L2
title: The inhibition of revocable restrictions from balises by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.40, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.21]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.inhibition.by-radio}, {use: modes.level-2}, {use: modes.inhibition.held}]
---
version: 1
case: 4.8.4.inhibition-by-radio
title: The inhibition of revocable restrictions from balises by radio, in each mode
requirements: [4.8.4.2.2.21, 4.5.2.1.80]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.inhibition.by-radio}, {use: modes.fs-after-start}, {use: modes.inhibition.held}]}
      - {when: {levels: L2, modes: FS}, do: [{use: modes.inhibition.by-radio}, {use: modes.inhibition.held}]}
      - {when: {levels: L2, modes: [LS, SR, OS]}, do: [{use: modes.inhibition.by-radio}, {use: modes.fs-by-radio}, {use: modes.inhibition.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.inhibition.by-radio}, {use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.inhibition.held}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.inhibition.by-radio}, {use: modes.fs-after-start}, {use: modes.inhibition.held}]}
---
version: 1
case: 4.8.3.inhibition-data-pending
title: The inhibition of revocable restrictions from balises while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.40]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.inhibition.by-radio}, {use: modes.data-pending-over}, {use: modes.inhibition.held}]
---
version: 1
case: 4.8.4.inhibition-exit-pending
title: The inhibition of revocable restrictions from balises in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.21, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.inhibition.by-radio}, {use: modes.exit-pending-over}, {use: modes.fs-after-start}, {use: modes.inhibition.missing}]
---
version: 1
case: 4.8.4.inhibition-data-invalid
title: The inhibition of revocable restrictions from balises in SB without valid train data
requirements: [4.8.4.2.2.21]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.inhibition.by-radio}, {use: modes.data-invalid-over}, {use: modes.fs-after-start}, {use: modes.inhibition.held}]
