# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.running-number-by-radio
title: A train running number by radio, in each level
requirements: [4.8.3.1.1.2.98, 4.8.4.2.2.51]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.running-number.by-radio}, {use: modes.running-number.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.running-number.by-radio}, {use: modes.running-number.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.running-number.by-radio}, {use: modes.running-number.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.running-number.by-radio}, {use: modes.running-number.held}]}
---
version: 1
case: 4.8.3.running-number-by-radio-before-L1
title: A train running number by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.98]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.running-number.by-radio}, {use: modes.level-1}, {use: modes.running-number.missing}]
---
version: 1
case: 4.8.3.running-number-by-radio-before-L2
title: A train running number by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.98]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.running-number.by-radio}, {use: modes.level-2}, {use: modes.running-number.missing}]
---
version: 1
case: 4.8.4.running-number-by-radio
title: A train running number by radio, in each mode
requirements: [4.8.4.2.2.51]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.running-number.by-radio}, {use: modes.running-number.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, NL, TR, PT, RV]}, do: [{use: modes.running-number.by-radio}, {use: modes.running-number.held}]}
---
version: 1
case: 4.8.4.running-number-while-shunting
title: A train running number by radio in SH and PS, while the session lasts
requirements: [4.8.4.2.2.51]
applies: [{levels: L2, modes: [SH, PS]}]
given: {level: L2, mode: FS}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.shunting-in-session}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.shunting-in-session}, {use: modes.passive}]}
steps:
  - do:
      - {when: {levels: L2, modes: SH}, do: [{use: modes.running-number.by-radio}, {use: modes.running-number.missing}]}
      - {when: {levels: L2, modes: PS}, do: [{use: modes.running-number.by-radio}, {use: modes.hang-up}, {use: modes.active}, {use: modes.running-number.missing}]}
---
version: 1
case: 4.8.3.running-number-data-pending
title: A train running number while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.98]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.running-number.by-radio}, {use: modes.data-pending-over}, {use: modes.running-number.held}]
---
version: 1
case: 4.8.4.running-number-exit-pending
title: A train running number in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.51]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.running-number.by-radio}, {use: modes.exit-pending-over}, {use: modes.running-number.held}]
---
version: 1
case: 4.8.4.running-number-data-invalid
title: A train running number in SB without valid train data
requirements: [4.8.4.2.2.51]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.running-number.by-radio}, {use: modes.data-invalid-over}, {use: modes.running-number.held}]
