# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.report-parameters-by-radio
title: Parameters for position reports by radio, in each level
requirements: [4.8.3.1.1.2.28, 4.8.4.2.2.15]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-parameters.by-radio}, {use: modes.report-parameters.held}]
---
version: 1
case: 4.8.4.report-parameters-by-radio
title: Parameters for position reports by radio, in each mode
requirements: [4.8.4.2.2.15, 4.5.2.1.23]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.report-parameters.by-radio}, {use: modes.report-parameters.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, NL, PT, RV]}, do: [{use: modes.report-parameters.by-radio}, {use: modes.report-parameters.held}]}
      - {when: {levels: L2, modes: SL}, do: [{use: modes.report-parameters.by-radio}, {use: modes.wake-2}, {use: modes.report-parameters.missing}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.report-parameters.by-radio}, {use: modes.report-parameters.missing}]}
---
version: 1
case: 4.8.4.report-parameters-while-shunting
title: Parameters for position reports by radio in SH and PS, while the session lasts
requirements: [4.8.4.2.2.15]
applies: [{levels: L2, modes: [SH, PS]}]
given: {level: L2, mode: FS}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.shunting-in-session}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.shunting-in-session}, {use: modes.passive}]}
steps:
  - do:
      - {when: {levels: L2, modes: SH}, do: [{use: modes.report-parameters.by-radio}, {use: modes.hang-up}, {use: modes.stand-by-2}, {use: modes.report-parameters.missing}]}
      - {when: {levels: L2, modes: PS}, do: [{use: modes.report-parameters.by-radio}, {use: modes.hang-up}, {use: modes.active}, {use: modes.stand-by-2}, {use: modes.report-parameters.missing}]}
---
version: 1
case: 4.8.3.report-parameters-data-pending
title: Parameters for position reports while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.28]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.report-parameters.by-radio}, {use: modes.data-pending-over}, {use: modes.report-parameters.held}]
---
version: 1
case: 4.8.4.report-parameters-exit-pending
title: Parameters for position reports in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.15, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.report-parameters.by-radio}, {use: modes.exit-pending-over}, {use: modes.report-parameters.missing}]
---
version: 1
case: 4.8.4.report-parameters-data-invalid
title: Parameters for position reports in SB without valid train data
requirements: [4.8.4.2.2.15]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.report-parameters.by-radio}, {use: modes.data-invalid-over}, {use: modes.report-parameters.held}]
