# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.track-ahead-free-by-radio
title: The question whether the track ahead is free by radio, and then the entry into each mode
requirements: [4.10.1.3.3.45]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L2, mode: OS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SB}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.stand-by-2}]}
  - {when: {levels: L2, modes: FS}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.fs-by-radio}]}
  - {when: {levels: L2, modes: LS}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.ls-by-radio}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.override}]}
  - {when: {levels: L2, modes: OS}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.override}, {use: modes.os-by-radio}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.level-0-by-radio}]}
  - {when: {levels: L2, modes: TR}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.trip-by-radio}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.track-ahead-free.by-radio}, {use: modes.level-ntc-by-radio}]}
steps:
  - do:
      - {when: {levels: L2, modes: [SB, LS]}, do: [{use: modes.track-ahead-free.missing}]}
      - {when: {levels: L2, modes: FS}, do: [{use: modes.os-by-radio}, {use: modes.track-ahead-free.missing}]}
      - {when: {levels: L2, modes: [SR, OS]}, do: [{use: modes.track-ahead-free.held}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.level-2-on-sight}, {use: modes.track-ahead-free.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.level-2-on-sight}, {use: modes.track-ahead-free.missing}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.post-trip}, {use: modes.track-ahead-free.missing}]}
