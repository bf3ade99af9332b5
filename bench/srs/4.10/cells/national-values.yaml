# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.national-values-by-balise
title: National values by balise, and then the entry into each mode
requirements: [4.10.1.3.3.1]
applies: [{levels: L1, modes: [NP, SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: NP}, do: [{use: modes.national-values.by-balise}, {use: modes.power-off}]}
  - {when: {levels: L1, modes: SB}, do: [{use: modes.national-values.by-balise}, {use: modes.stand-by-1}]}
  - {when: {levels: L1, modes: PS}, do: [{use: modes.national-values.by-balise}, {use: modes.shunting}, {use: modes.passive}]}
  - {when: {levels: L1, modes: SH}, do: [{use: modes.national-values.by-balise}, {use: modes.shunting}]}
  - {when: {levels: L1, modes: FS}, do: [{use: modes.national-values.by-balise}, {use: modes.os-by-balise}, {use: modes.fs-by-balise}]}
  - {when: {levels: L1, modes: LS}, do: [{use: modes.national-values.by-balise}, {use: modes.ls-by-balise}]}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.national-values.by-balise}, {use: modes.override}]}
  - {when: {levels: L1, modes: OS}, do: [{use: modes.national-values.by-balise}, {use: modes.os-by-balise}]}
  - {when: {levels: L1, modes: SL}, do: [{use: modes.national-values.by-balise}, {use: modes.sleeping}]}
  - {when: {levels: L1, modes: NL}, do: [{use: modes.national-values.by-balise}, {use: modes.non-leading}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.national-values.by-balise}, {use: modes.level-0-by-balise}]}
  - {when: {levels: L1, modes: TR}, do: [{use: modes.national-values.by-balise}, {use: modes.trip-by-balise}]}
  - {when: {levels: L1, modes: PT}, do: [{use: modes.national-values.by-balise}, {use: modes.trip-by-balise}, {use: modes.post-trip}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.national-values.by-balise}, {use: modes.level-ntc-by-balise}]}
  - {when: {levels: L1, modes: RV}, do: [{use: modes.national-values.by-balise}, {use: modes.reversing-by-balise}]}
steps:
  - do:
      - {when: {levels: L1, modes: NP}, do: [{use: modes.power-on-1}, {use: modes.national-values.held}]}
      - {when: {levels: L1, modes: SB}, do: [{use: modes.fs-by-balise}, {use: modes.national-values.held}]}
      - {when: {levels: L1, modes: PS}, do: [{use: modes.stop-shunting}, {use: modes.fs-by-balise}, {use: modes.national-values.held}]}
      - {when: {levels: L1, modes: [SH, SL, NL, RV]}, do: [{use: modes.stand-by-1}, {use: modes.fs-by-balise}, {use: modes.national-values.held}]}
      - {when: {levels: L1, modes: [FS, LS, SR, OS]}, do: [{use: modes.national-values.held}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.national-values.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.national-values.held}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.post-trip}, {use: modes.override}, {use: modes.national-values.held}]}
      - {when: {levels: L1, modes: PT}, do: [{use: modes.override}, {use: modes.national-values.held}]}
---
version: 1
case: 4.10.1.national-values-by-radio
title: National values by radio, and then the entry into each mode
requirements: [4.10.1.3.3.1]
applies: [{levels: L2, modes: [NP, SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: NP}, do: [{use: modes.national-values.by-radio}, {use: modes.power-off}]}
  - {when: {levels: L2, modes: SB}, do: [{use: modes.national-values.by-radio}, {use: modes.stand-by-2}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.national-values.by-radio}, {use: modes.shunting}, {use: modes.passive}]}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.national-values.by-radio}, {use: modes.shunting}]}
  - {when: {levels: L2, modes: FS}, do: [{use: modes.national-values.by-radio}, {use: modes.os-by-radio}, {use: modes.fs-by-radio}]}
  - {when: {levels: L2, modes: LS}, do: [{use: modes.national-values.by-radio}, {use: modes.ls-by-radio}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.national-values.by-radio}, {use: modes.override}]}
  - {when: {levels: L2, modes: OS}, do: [{use: modes.national-values.by-radio}, {use: modes.os-by-radio}]}
  - {when: {levels: L2, modes: SL}, do: [{use: modes.national-values.by-radio}, {use: modes.sleeping}]}
  - {when: {levels: L2, modes: NL}, do: [{use: modes.national-values.by-radio}, {use: modes.non-leading}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.national-values.by-radio}, {use: modes.level-0-by-radio}]}
  - {when: {levels: L2, modes: TR}, do: [{use: modes.national-values.by-radio}, {use: modes.trip-by-radio}]}
  - {when: {levels: L2, modes: PT}, do: [{use: modes.national-values.by-radio}, {use: modes.trip-by-radio}, {use: modes.post-trip}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.national-values.by-radio}, {use: modes.level-ntc-by-radio}]}
  - {when: {levels: L2, modes: RV}, do: [{use: modes.national-values.by-radio}, {use: modes.reversing-by-radio}]}
steps:
  - do:
      - {when: {levels: L2, modes: NP}, do: [{use: modes.power-on-2}, {use: modes.national-values.held}]}
      - {when: {levels: L2, modes: [SB, PT]}, do: [{use: modes.fs-after-start}, {use: modes.national-values.held}]}
      - {when: {levels: L2, modes: PS}, do: [{use: modes.active}, {use: modes.stand-by-2}, {use: modes.fs-after-start}, {use: modes.national-values.held}]}
      - {when: {levels: L2, modes: [SH, NL, RV]}, do: [{use: modes.stand-by-2}, {use: modes.fs-after-start}, {use: modes.national-values.held}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS]}, do: [{use: modes.national-values.held}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.national-values.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.national-values.held}]}
      - {when: {levels: L2, modes: SL}, do: [{use: modes.wake-2}, {use: modes.fs-after-start}, {use: modes.national-values.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.national-values.held}]}
