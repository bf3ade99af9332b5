# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.stop-in-sr-by-balise
title: The order to stop if in SR by balise, in each level
requirements: [4.8.3.1.1.2.31, 4.8.4.2.2.17]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: SR}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.stop-in-sr.by-balise}, {since: start, never: {mode: TR}, for: 4s}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.stop-in-sr.by-balise}, {since: start, never: {mode: TR}, for: 4s}]}
      - {when: {levels: [L1, L2, L3], modes: SR}, do: [{use: modes.stop-in-sr.by-balise}, {since: start, expect: {mode: TR}, within: 2min}]}
---
version: 1
case: 4.8.3.stop-in-sr-by-balise-before-L1
title: The order to stop if in SR by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.31]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.stop-in-sr.by-balise}, {use: modes.level-1}, {since: start, never: {mode: TR}, for: 4s}]
---
version: 1
case: 4.8.3.stop-in-sr-by-balise-before-L2
title: The order to stop if in SR by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.31]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.stop-in-sr.by-balise}, {use: modes.level-2}, {since: start, never: {mode: TR}, for: 4s}]
---
version: 1
case: 4.8.4.stop-in-sr-by-balise
title: The order to stop if in SR by balise, in each mode
requirements: [4.8.4.2.2.17]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, PS, SH, FS, LS, OS, SL, NL]}, do: [{use: modes.stop-in-sr.by-balise}, {since: start, never: {mode: TR}, for: 4s}]}
      - {when: {levels: L1, modes: SR}, do: [{use: modes.stop-in-sr.by-balise}, {since: start, expect: {mode: TR}, within: 2min}]}
      - {when: {levels: L1, modes: [PT, RV]}, do: [{use: modes.stop-in-sr.by-balise-backward}, {since: start, never: {mode: TR}, for: 4s}]}
