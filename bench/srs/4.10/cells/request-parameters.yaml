# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.request-parameters-by-radio
title: Parameters for MA requests by radio, and then the entry into each mode
requirements: [4.10.1.3.3.13]
applies: [{levels: L2, modes: [NP, SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: NP}, do: [{use: modes.request-parameters.by-radio}, {use: modes.power-off}]}
  - {when: {levels: L2, modes: SB}, do: [{use: modes.request-parameters.by-radio}, {use: modes.stand-by-2}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.request-parameters.by-radio}, {use: modes.shunting}, {use: modes.passive}]}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.request-parameters.by-radio}, {use: modes.shunting}]}
  - {when: {levels: L2, modes: FS}, do: [{use: modes.request-parameters.by-radio}, {use: modes.os-by-radio}, {use: modes.fs-by-radio}]}
  - {when: {levels: L2, modes: LS}, do: [{use: modes.request-parameters.by-radio}, {use: modes.ls-by-radio}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.request-parameters.by-radio}, {use: modes.override}]}
  - {when: {levels: L2, modes: OS}, do: [{use: modes.request-parameters.by-radio}, {use: modes.os-by-radio}]}
  - {when: {levels: L2, modes: SL}, do: [{use: modes.request-parameters.by-radio}, {use: modes.sleeping}]}
  - {when: {levels: L2, modes: NL}, do: [{use: modes.request-parameters.by-radio}, {use: modes.non-leading}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.request-parameters.by-radio}, {use: modes.level-0-by-radio}]}
  - {when: {levels: L2, modes: TR}, do: [{use: modes.request-parameters.by-radio}, {use: modes.trip-by-radio}]}
  - {when: {levels: L2, modes: PT}, do: [{use: modes.request-parameters.by-radio}, {use: modes.trip-by-radio}, {use: modes.post-trip}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.request-parameters.by-radio}, {use: modes.level-ntc-by-radio}]}
  - {when: {levels: L2, modes: RV}, do: [{use: modes.request-parameters.by-radio}, {use: modes.reversing-by-radio}]}
steps:
  - do:
      - {when: {levels: L2, modes: NP}, do: [{use: modes.power-on-2}, {use: modes.fs-by-radio}, {use: modes.request-parameters.missing}]}
      - {when: {levels: L2, modes: [SB, PT]}, do: [{use: modes.fs-after-start}, {use: modes.request-parameters.held}]}
      - {when: {levels: L2, modes: PS}, do: [{use: modes.active}, {use: modes.stand-by-2}, {use: modes.fs-after-start}, {use: modes.request-parameters.held}]}
      - {when: {levels: L2, modes: [SH, NL, RV]}, do: [{use: modes.stand-by-2}, {use: modes.fs-after-start}, {use: modes.request-parameters.held}]}
      - {when: {levels: L2, modes: FS}, do: [{use: modes.request-parameters.held}]}
      - {when: {levels: L2, modes: [LS, SR, OS]}, do: [{use: modes.fs-by-radio}, {use: modes.request-parameters.held}]}
      - {when: {levels: L2, modes: SL}, do: [{use: modes.wake-2}, {use: modes.fs-after-start}, {use: modes.request-parameters.held}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.level-2}, {use: modes.request-parameters.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.level-2}, {use: modes.request-parameters.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.request-parameters.held}]}
