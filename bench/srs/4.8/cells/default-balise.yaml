# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.default-balise-by-balise
title: A default telegram by balise, in each level
requirements: [4.8.3.1.1.2.113, 4.8.4.2.2.59]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.default-balise.by-balise}, {use: modes.default-balise.held}]
---
version: 1
case: 4.8.4.default-balise-by-balise
title: A default telegram by balise, in each mode
requirements: [4.8.4.2.2.59, 4.7.2.2.33]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, SH, FS, LS, SR, OS, TR]}, do: [{use: modes.default-balise.by-balise}, {use: modes.default-balise.held}]}
      - {when: {levels: L1, modes: PS}, do: [{use: modes.default-balise.by-balise}, {use: modes.active}, {use: modes.default-balise.held}]}
      - {when: {levels: L1, modes: [SL, NL]}, do: [{use: modes.default-balise.by-balise}, {use: modes.stand-by-1}, {use: modes.default-balise.held}]}
      - {when: {levels: L1, modes: [PT, RV]}, do: [{use: modes.default-balise.by-balise-backward}, {use: modes.default-balise.held}]}
---
version: 1
case: 4.8.4.default-balise-desk-closed
title: A default telegram in SB with both desks closed
requirements: [4.8.4.2.2.59, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.default-balise.by-balise}, {use: modes.desk-closed-over}, {use: modes.default-balise.missing}]
