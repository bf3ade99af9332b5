# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.cover-by-balise
title: A virtual balise cover by balise, in each level
requirements: [4.8.3.1.1.2.121, 4.8.4.2.2.63]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.cover.by-balise}, {use: modes.cover.held}]}
      - {when: {levels: [L1, L2, L3], modes: FS}, do: [{use: modes.cover.by-balise}, {use: modes.cover.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.cover.by-balise}, {use: modes.stand-by-1}, {use: modes.cover.held}]}
---
version: 1
case: 4.8.4.cover-by-balise
title: A virtual balise cover by balise, in each mode
requirements: [4.8.4.2.2.63, 4.5.2.1.84]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, FS, LS, SR, OS, NL, TR]}, do: [{use: modes.cover.by-balise}, {use: modes.cover.held}]}
      - {when: {levels: L1, modes: PS}, do: [{use: modes.cover.by-balise}, {use: modes.stop-shunting}, {use: modes.cover.held}]}
      - {when: {levels: L1, modes: [SH, SL]}, do: [{use: modes.cover.by-balise}, {use: modes.stand-by-1}, {use: modes.cover.held}]}
      - {when: {levels: L1, modes: PT}, do: [{use: modes.cover.by-balise-backward}, {use: modes.override}, {use: modes.cover.held}]}
      - {when: {levels: L1, modes: RV}, do: [{use: modes.cover.by-balise-backward}, {use: modes.stand-by-1}, {use: modes.cover.held}]}
---
version: 1
case: 4.8.4.cover-desk-closed
title: A virtual balise cover in SB with both desks closed
requirements: [4.8.4.2.2.63]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.cover.by-balise}, {use: modes.desk-closed-over}, {use: modes.cover.held}]
