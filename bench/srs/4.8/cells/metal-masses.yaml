# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.metal-masses-by-balise
title: A stretch with big metal masses by balise, in each level
requirements: [4.8.3.1.1.2.71, 4.8.4.2.2.38]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.metal-masses.by-balise}, {use: modes.level-1}, {use: modes.metal-masses.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.metal-masses.by-balise}, {use: modes.level-1}, {use: modes.metal-masses.held}]}
      - {when: {levels: [L1, L2, L3], modes: FS}, do: [{use: modes.metal-masses.by-balise}, {use: modes.metal-masses.held}]}
---
version: 1
case: 4.8.4.metal-masses-by-balise
title: A stretch with big metal masses by balise, in each mode
requirements: [4.8.4.2.2.38, 4.5.2.1.70]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, TR]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, SH, FS, LS, SR, OS]}, do: [{use: modes.metal-masses.by-balise}, {use: modes.metal-masses.held}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.metal-masses.by-balise}, {use: modes.post-trip}, {use: modes.metal-masses.held}]}
---
version: 1
case: 4.8.4.metal-masses-desk-closed
title: A stretch with big metal masses in SB with both desks closed
requirements: [4.8.4.2.2.38, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.metal-masses.by-balise}, {use: modes.desk-closed-over}, {use: modes.metal-masses.missing}]
