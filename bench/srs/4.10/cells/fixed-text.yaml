# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.fixed-text-by-balise
title: A fixed text by balise, and then the entry into each mode
requirements: [4.10.1.3.3.24]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: SB}, do: [{use: modes.fixed-text.by-balise}, {use: modes.stand-by-1}]}
  - {when: {levels: L1, modes: SH}, do: [{use: modes.fixed-text.by-balise}, {use: modes.shunting}]}
  - {when: {levels: L1, modes: FS}, do: [{use: modes.fixed-text.by-balise}, {use: modes.os-by-balise}, {use: modes.fs-by-balise}]}
  - {when: {levels: L1, modes: LS}, do: [{use: modes.fixed-text.by-balise}, {use: modes.ls-by-balise}]}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.fixed-text.by-balise}, {use: modes.override}]}
  - {when: {levels: L1, modes: OS}, do: [{use: modes.fixed-text.by-balise}, {use: modes.os-by-balise}]}
  - {when: {levels: L1, modes: NL}, do: [{use: modes.fixed-text.by-balise}, {use: modes.non-leading}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.fixed-text.by-balise}, {use: modes.level-0-by-balise}]}
  - {when: {levels: L1, modes: TR}, do: [{use: modes.fixed-text.by-balise}, {use: modes.trip-by-balise}]}
  - {when: {levels: L1, modes: PT}, do: [{use: modes.fixed-text.by-balise}, {use: modes.trip-by-balise}, {use: modes.post-trip}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.fixed-text.by-balise}, {use: modes.level-ntc-by-balise}]}
  - {when: {levels: L1, modes: RV}, do: [{use: modes.fixed-text.by-balise}, {use: modes.reversing-by-balise}]}
steps:
  - do:
      - {when: {levels: L1, modes: SB}, do: [{use: modes.fixed-text.missing}]}
      - {when: {levels: L1, modes: SH}, do: [{use: modes.non-leading}, {use: modes.fixed-text.missing}]}
      - {when: {levels: L1, modes: [FS, LS, SR, OS, NL, TR, PT, RV]}, do: [{use: modes.fixed-text.held}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.fixed-text.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.level-1}, {use: modes.fixed-text.missing}]}
---
version: 1
case: 4.10.1.fixed-text-by-radio
title: A fixed text by radio, and then the entry into each mode
requirements: [4.10.1.3.3.24]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, NL, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SB}, do: [{use: modes.fixed-text.by-radio}, {use: modes.stand-by-2}]}
  - {when: {levels: L2, modes: FS}, do: [{use: modes.fixed-text.by-radio}, {use: modes.os-by-radio}, {use: modes.fs-by-radio}]}
  - {when: {levels: L2, modes: LS}, do: [{use: modes.fixed-text.by-radio}, {use: modes.ls-by-radio}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.fixed-text.by-radio}, {use: modes.override}]}
  - {when: {levels: L2, modes: OS}, do: [{use: modes.fixed-text.by-radio}, {use: modes.os-by-radio}]}
  - {when: {levels: L2, modes: NL}, do: [{use: modes.fixed-text.by-radio}, {use: modes.non-leading}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.fixed-text.by-radio}, {use: modes.level-0-by-radio}]}
  - {when: {levels: L2, modes: TR}, do: [{use: modes.fixed-text.by-radio}, {use: modes.trip-by-radio}]}
  - {when: {levels: L2, modes: PT}, do: [{use: modes.fixed-text.by-radio}, {use: modes.trip-by-radio}, {use: modes.post-trip}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.fixed-text.by-radio}, {use: modes.level-ntc-by-radio}]}
  - {when: {levels: L2, modes: RV}, do: [{use: modes.fixed-text.by-radio}, {use: modes.reversing-by-radio}]}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.fixed-text.missing}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, NL, TR, PT, RV]}, do: [{use: modes.fixed-text.held}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.fixed-text.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.level-1}, {use: modes.fixed-text.missing}]}
