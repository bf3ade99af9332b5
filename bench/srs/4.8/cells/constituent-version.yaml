# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.constituent-version-by-balise
title: The higher system version of a group by balise, in each level
requirements: [4.8.3.1.1.2.91, 4.8.4.2.2.48]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.version-order.by-balise}, {use: modes.constituent-version.by-balise}, {use: modes.version-1.missing}]
---
version: 1
case: 4.8.4.constituent-version-by-balise
title: The higher system version of a group by balise, in each mode
requirements: [4.8.4.2.2.48]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR]}, do: [{use: modes.version-order.by-balise}, {use: modes.constituent-version.by-balise}, {use: modes.version-1.missing}]}
      - {when: {levels: L1, modes: [PT, RV]}, do: [{use: modes.version-order.by-balise-backward}, {use: modes.constituent-version.by-balise-backward}, {use: modes.version-1.missing}]}
