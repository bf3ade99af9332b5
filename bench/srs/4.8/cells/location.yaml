# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.location-by-balise
title: The identity of a place by balise, in each level
requirements: [4.8.3.1.1.2.73, 4.8.4.2.2.39]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.location.by-balise}, {use: modes.location.held}]
---
version: 1
case: 4.8.4.location-by-balise
title: The identity of a place by balise, in each mode
requirements: [4.8.4.2.2.39]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR]}, do: [{use: modes.location.by-balise}, {use: modes.location.held}]}
      - {when: {levels: L1, modes: [PT, RV]}, do: [{use: modes.location.by-balise-backward}, {use: modes.location.held}]}
---
version: 1
case: 4.8.4.location-desk-closed
title: The identity of a place in SB with both desks closed
requirements: [4.8.4.2.2.39, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.location.by-balise}, {use: modes.desk-closed-over}, {use: modes.location.missing}]
