# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.level-priorities-kept
title: A table of the present level and level 3, and then the entry into each mode
requirements: [4.10.1.3.3.38]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: SB}, do: [{use: modes.level-priorities.by-balise}, {use: modes.stand-by-1}]}
  - {when: {levels: L1, modes: PS}, do: [{use: modes.level-priorities.by-balise}, {use: modes.shunting}, {use: modes.passive}]}
  - {when: {levels: L1, modes: SH}, do: [{use: modes.level-priorities.by-balise}, {use: modes.shunting}]}
  - {when: {levels: L1, modes: FS}, do: [{use: modes.level-priorities.by-balise}, {use: modes.os-by-balise}, {use: modes.fs-by-balise}]}
  - {when: {levels: L1, modes: LS}, do: [{use: modes.level-priorities.by-balise}, {use: modes.ls-by-balise}]}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.level-priorities.by-balise}, {use: modes.override}]}
  - {when: {levels: L1, modes: OS}, do: [{use: modes.level-priorities.by-balise}, {use: modes.os-by-balise}]}
  - {when: {levels: L1, modes: SL}, do: [{use: modes.level-priorities.by-balise}, {use: modes.sleeping}]}
  - {when: {levels: L1, modes: NL}, do: [{use: modes.level-priorities.by-balise}, {use: modes.non-leading}]}
  - {when: {levels: L1, modes: TR}, do: [{use: modes.level-priorities.by-balise}, {use: modes.trip-by-balise}]}
  - {when: {levels: L1, modes: PT}, do: [{use: modes.level-priorities.by-balise}, {use: modes.trip-by-balise}, {use: modes.post-trip}]}
  - {when: {levels: L1, modes: RV}, do: [{use: modes.level-priorities.by-balise}, {use: modes.reversing-by-balise}]}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, FS, LS, SR, OS, NL]}, do: [{use: modes.level-priorities.held}]}
      - {when: {levels: L1, modes: PS}, do: [{use: modes.stop-shunting}, {use: modes.level-priorities.held}]}
      - {when: {levels: L1, modes: [SH, SL, RV]}, do: [{use: modes.stand-by-1}, {use: modes.level-priorities.held}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.post-trip}, {use: modes.override}, {use: modes.level-priorities.held}]}
      - {when: {levels: L1, modes: PT}, do: [{use: modes.override}, {use: modes.level-priorities.held}]}
---
version: 1
case: 4.10.1.level-priorities-kept-from-L0-SB
title: A table of the present level and level 3, and then the entry into each mode that is reached from SB
requirements: [4.10.1.3.3.38]
applies: [{levels: L0, modes: UN}]
given: {level: L0, mode: SB}
prepare:
  - driver: {attentive: true}
  - do: [{use: modes.level-priorities.by-balise}, {use: modes.start-0}]
steps:
  - do:
      - do: [{use: modes.level-priorities.held}]
---
version: 1
case: 4.10.1.level-priorities-kept-from-LNTC-SB
title: A table of the present level and level 3, and then the entry into each mode that is reached from SB
requirements: [4.10.1.3.3.38]
applies: [{levels: LNTC, modes: SN}]
given: {level: LNTC, mode: SB}
prepare:
  - driver: {attentive: true}
  - do: [{use: modes.level-priorities.by-balise}, {use: modes.start-ntc}]
steps:
  - do:
      - do: [{use: modes.level-priorities.held}]
