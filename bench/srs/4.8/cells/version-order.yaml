# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.version-order-by-balise
title: The order to operate version 1.0 by balise, in each level
requirements: [4.8.3.1.1.2.93, 4.8.4.2.2.49]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.version-order.by-balise}, {use: modes.version-order.held}]
---
version: 1
case: 4.8.4.version-order-by-balise
title: The order to operate version 1.0 by balise, in each mode
requirements: [4.8.4.2.2.49, 4.5.2.1.64, 4.7.2.2.35]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL]}, do: [{use: modes.version-order.by-balise}, {use: modes.version-order.held}]}
      - {when: {levels: L1, modes: PS}, do: [{use: modes.version-order.by-balise}, {use: modes.active}, {use: modes.version-order.held}]}
      - {when: {levels: L1, modes: SL}, do: [{use: modes.version-order.by-balise}, {use: modes.stand-by-1}, {use: modes.version-order.held}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.version-order.by-balise}, {use: modes.post-trip}, {use: modes.version-order.held}]}
      - {when: {levels: L1, modes: [PT, RV]}, do: [{use: modes.version-order.by-balise-backward}, {use: modes.version-order.held}]}
---
version: 1
case: 4.8.4.version-order-desk-closed
title: The order to operate version 1.0 in SB with both desks closed
requirements: [4.8.4.2.2.49]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.version-order.by-balise}, {use: modes.desk-closed-over}, {use: modes.version-order.held}]
