# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.radio-network-by-balise
title: The order to use another radio network by balise, in each level
requirements: [4.8.3.1.1.2.23, 4.8.4.2.2.13]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.radio-network.by-balise}, {use: modes.radio-network.held}]
---
version: 1
case: 4.8.4.radio-network-by-balise
title: The order to use another radio network by balise, in each mode
requirements: [4.8.4.2.2.13]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, FS, LS, SR, OS, NL]}, do: [{use: modes.radio-network.by-balise}, {use: modes.radio-network.held}]}
      - {when: {levels: L1, modes: PS}, do: [{use: modes.radio-network.by-balise}, {use: modes.stop-shunting}, {use: modes.radio-network.held}]}
      - {when: {levels: L1, modes: [SH, SL]}, do: [{use: modes.radio-network.by-balise}, {use: modes.stand-by-1}, {use: modes.radio-network.held}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.radio-network.by-balise}, {use: modes.post-trip}, {use: modes.override}, {use: modes.radio-network.held}]}
      - {when: {levels: L1, modes: PT}, do: [{use: modes.radio-network.by-balise-backward}, {use: modes.override}, {use: modes.radio-network.missing}]}
      - {when: {levels: L1, modes: RV}, do: [{use: modes.radio-network.by-balise-backward}, {use: modes.stand-by-1}, {use: modes.radio-network.held}]}
---
version: 1
case: 4.8.3.radio-network-by-radio
title: The order to use another radio network by radio, in each level
requirements: [4.8.3.1.1.2.24, 4.8.4.2.2.13]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.radio-network.by-radio}, {use: modes.radio-network.held}]
---
version: 1
case: 4.8.4.radio-network-by-radio
title: The order to use another radio network by radio, in each mode
requirements: [4.8.4.2.2.13]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.radio-network.by-radio}, {use: modes.radio-network.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, NL]}, do: [{use: modes.radio-network.by-radio}, {use: modes.radio-network.held}]}
      - {when: {levels: L2, modes: SL}, do: [{use: modes.radio-network.by-radio}, {use: modes.wake-2}, {use: modes.radio-network.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.radio-network.by-radio}, {use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.radio-network.held}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.radio-network.by-radio}, {use: modes.fs-after-start}, {use: modes.radio-network.held}]}
      - {when: {levels: L2, modes: RV}, do: [{use: modes.radio-network.by-radio}, {use: modes.stand-by-2}, {use: modes.radio-network.held}]}
---
version: 1
case: 4.8.3.radio-network-data-pending
title: The order to use another radio network while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.24]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.radio-network.by-radio}, {use: modes.data-pending-over}, {use: modes.radio-network.held}]
---
version: 1
case: 4.8.4.radio-network-exit-pending
title: The order to use another radio network in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.13, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.radio-network.by-radio}, {use: modes.exit-pending-over}, {use: modes.fs-after-start}, {use: modes.radio-network.missing}]
---
version: 1
case: 4.8.4.radio-network-desk-closed
title: The order to use another radio network in SB with both desks closed
requirements: [4.8.4.2.2.13, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.radio-network.by-balise}, {use: modes.desk-closed-over}, {use: modes.radio-network.missing}]
---
version: 1
case: 4.8.4.radio-network-data-invalid
title: The order to use another radio network in SB without valid train data
requirements: [4.8.4.2.2.13]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.radio-network.by-radio}, {use: modes.data-invalid-over}, {use: modes.radio-network.held}]
