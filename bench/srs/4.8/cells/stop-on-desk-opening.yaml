# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.stop-on-desk-opening-by-balise
title: The order to end shunting when a desk opens by balise, in each level
requirements: [4.8.3.1.1.2.57, 4.8.4.2.2.30]
applies: [{levels: [L0, LNTC, L1, L2, L3], modes: PS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.stop-on-desk-opening.by-balise}, {use: modes.stop-on-desk-opening.held}]
---
version: 1
case: 4.8.4.stop-on-desk-opening-by-balise
title: The order to end shunting when a desk opens by balise, in each mode
requirements: [4.8.4.2.2.30]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, TR, PT]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, FS, LS, SR, OS]}, do: [{use: modes.stop-on-desk-opening.by-balise}, {use: modes.shunting}, {use: modes.passive}, {use: modes.stop-on-desk-opening.missing}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.stop-on-desk-opening.by-balise}, {use: modes.shunting}, {use: modes.passive}, {use: modes.stop-on-desk-opening.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.stop-on-desk-opening.by-balise}, {use: modes.shunting}, {use: modes.passive}, {use: modes.stop-on-desk-opening.missing}]}
      - {when: {levels: L1, modes: PS}, do: [{use: modes.stop-on-desk-opening.by-balise}, {use: modes.stop-on-desk-opening.held}]}
      - {when: {levels: L1, modes: SH}, do: [{use: modes.stop-on-desk-opening.by-balise}, {use: modes.passive}, {use: modes.stop-on-desk-opening.missing}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.stop-on-desk-opening.by-balise}, {use: modes.post-trip}, {use: modes.shunting}, {use: modes.passive}, {use: modes.stop-on-desk-opening.missing}]}
      - {when: {levels: L1, modes: PT}, do: [{use: modes.stop-on-desk-opening.by-balise-backward}, {use: modes.shunting}, {use: modes.passive}, {use: modes.stop-on-desk-opening.missing}]}
