# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.loop-marker-by-balise
title: The marker of a loop by balise, in each level
requirements: [4.8.3.1.1.2.63, 4.8.4.2.2.33]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
vehicle: {euroloop: true}
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.loop-marker.by-balise}, {use: modes.loop-marker.held}]
---
version: 1
case: 4.8.4.loop-marker-by-balise
title: The marker of a loop by balise, in each mode
requirements: [4.8.4.2.2.33]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
vehicle: {euroloop: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: SB}, do: [{use: modes.loop-marker.by-balise}, {use: modes.loop-marker.missing}]}
      - {when: {levels: L1, modes: PS}, do: [{use: modes.loop-marker.by-balise}, {use: modes.active}, {use: modes.loop-marker.missing}]}
      - {when: {levels: L1, modes: [SH, FS, LS, SR, OS, TR]}, do: [{use: modes.loop-marker.by-balise}, {use: modes.loop-marker.held}]}
      - {when: {levels: L1, modes: [SL, NL]}, do: [{use: modes.loop-marker.by-balise}, {use: modes.stand-by-1}, {use: modes.loop-marker.held}]}
      - {when: {levels: L1, modes: PT}, do: [{use: modes.loop-marker.by-balise-backward}, {use: modes.loop-marker.missing}]}
      - {when: {levels: L1, modes: RV}, do: [{use: modes.loop-marker.by-balise-backward}, {use: modes.loop-marker.held}]}
