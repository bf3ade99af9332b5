# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.stop-in-sh-by-balise
title: The order to stop if shunting by balise, in each level
requirements: [4.8.3.1.1.2.55, 4.8.4.2.2.29]
applies: [{levels: [L0, LNTC, L1, L2, L3], modes: SH}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: [L0, LNTC], modes: SH}, do: [{use: modes.stop-in-sh.by-balise}, {since: start, never: {mode: TR}, for: 4s}]}
      - {when: {levels: [L1, L2, L3], modes: SH}, do: [{use: modes.stop-in-sh.by-balise}, {since: start, expect: {mode: TR}, within: 2min}]}
---
version: 1
case: 4.8.4.stop-in-sh-by-balise
title: The order to stop if shunting by balise, in each mode
requirements: [4.8.4.2.2.29]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, PS, FS, LS, SR, OS, SL, NL]}, do: [{use: modes.stop-in-sh.by-balise}, {since: start, never: {mode: TR}, for: 4s}]}
      - {when: {levels: L1, modes: SH}, do: [{use: modes.stop-in-sh.by-balise}, {since: start, expect: {mode: TR}, within: 2min}]}
      - {when: {levels: L1, modes: [PT, RV]}, do: [{use: modes.stop-in-sh.by-balise-backward}, {since: start, never: {mode: TR}, for: 4s}]}
