# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.request-parameters-by-radio
title: Parameters for MA requests by radio, in each level
requirements: [4.8.3.1.1.2.26, 4.8.4.2.2.14]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.request-parameters.by-radio}, {use: modes.level-2}, {use: modes.request-parameters.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.request-parameters.by-radio}, {use: modes.level-2}, {use: modes.request-parameters.held}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.request-parameters.by-radio}, {use: modes.level-2}, {use: modes.request-parameters.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.request-parameters.by-radio}, {use: modes.request-parameters.held}]}
---
version: 1
case: 4.8.4.request-parameters-by-radio
title: Parameters for MA requests by radio, in each mode
requirements: [4.8.4.2.2.14, 4.5.2.1.26]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.request-parameters.by-radio}, {use: modes.fs-after-start}, {use: modes.request-parameters.held}]}
      - {when: {levels: L2, modes: FS}, do: [{use: modes.request-parameters.by-radio}, {use: modes.request-parameters.held}]}
      - {when: {levels: L2, modes: [LS, SR, OS]}, do: [{use: modes.request-parameters.by-radio}, {use: modes.fs-by-radio}, {use: modes.request-parameters.held}]}
      - {when: {levels: L2, modes: SL}, do: [{use: modes.request-parameters.by-radio}, {use: modes.wake-2}, {use: modes.fs-after-start}, {use: modes.request-parameters.missing}]}
      - {when: {levels: L2, modes: [NL, RV]}, do: [{use: modes.request-parameters.by-radio}, {use: modes.stand-by-2}, {use: modes.fs-after-start}, {use: modes.request-parameters.missing}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.request-parameters.by-radio}, {use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.request-parameters.missing}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.request-parameters.by-radio}, {use: modes.fs-after-start}, {use: modes.request-parameters.held}]}
---
version: 1
case: 4.8.4.request-parameters-while-shunting
title: Parameters for MA requests by radio in SH and PS, while the session lasts
requirements: [4.8.4.2.2.14]
applies: [{levels: L2, modes: [SH, PS]}]
given: {level: L2, mode: FS}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.shunting-in-session}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.shunting-in-session}, {use: modes.passive}]}
steps:
  - do:
      - {when: {levels: L2, modes: SH}, do: [{use: modes.request-parameters.by-radio}, {use: modes.hang-up}, {use: modes.stand-by-2}, {use: modes.fs-after-start}, {use: modes.request-parameters.missing}]}
      - {when: {levels: L2, modes: PS}, do: [{use: modes.request-parameters.by-radio}, {use: modes.hang-up}, {use: modes.active}, {use: modes.stand-by-2}, {use: modes.fs-after-start}, {use: modes.request-parameters.missing}]}
---
version: 1
case: 4.8.3.request-parameters-data-pending
title: Parameters for MA requests while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.26]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.request-parameters.by-radio}, {use: modes.data-pending-over}, {use: modes.request-parameters.held}]
---
version: 1
case: 4.8.4.request-parameters-exit-pending
title: Parameters for MA requests in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.14, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.request-parameters.by-radio}, {use: modes.exit-pending-over}, {use: modes.fs-after-start}, {use: modes.request-parameters.missing}]
---
version: 1
case: 4.8.4.request-parameters-data-invalid
title: Parameters for MA requests in SB without valid train data
requirements: [4.8.4.2.2.14]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.request-parameters.by-radio}, {use: modes.data-invalid-over}, {use: modes.fs-after-start}, {use: modes.request-parameters.held}]
