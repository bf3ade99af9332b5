# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.restriction-by-balise
title: A temporary speed restriction by balise, and then the entry into each mode
requirements: [4.10.1.3.3.16]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS, TR, PT]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: SB}, do: [{use: modes.restriction.by-balise}, {use: modes.stand-by-1}]}
  - {when: {levels: L1, modes: FS}, do: [{use: modes.restriction.by-balise}, {use: modes.os-by-balise}, {use: modes.fs-by-balise}]}
  - {when: {levels: L1, modes: LS}, do: [{use: modes.restriction.by-balise}, {use: modes.ls-by-balise}]}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.restriction.by-balise}, {use: modes.override}]}
  - {when: {levels: L1, modes: OS}, do: [{use: modes.restriction.by-balise}, {use: modes.os-by-balise}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.restriction.by-balise}, {use: modes.level-0-by-balise}]}
  - {when: {levels: L1, modes: TR}, do: [{use: modes.restriction.by-balise}, {use: modes.trip-by-balise}]}
  - {when: {levels: L1, modes: PT}, do: [{use: modes.restriction.by-balise}, {use: modes.trip-by-balise}, {use: modes.post-trip}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.restriction.by-balise}, {use: modes.level-ntc-by-balise}]}
steps:
  - do:
      - {when: {levels: L1, modes: SB}, do: [{use: modes.fs-by-balise}, {use: modes.low-speed.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.low-speed.held}]}
      - {when: {levels: L1, modes: [LS, SR, OS]}, do: [{use: modes.fs-by-balise}, {use: modes.low-speed.held}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.level-1}, {use: modes.low-speed.held}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.post-trip}, {use: modes.override}, {use: modes.fs-by-balise}, {use: modes.low-speed.held}]}
      - {when: {levels: L1, modes: PT}, do: [{use: modes.override}, {use: modes.fs-by-balise}, {use: modes.low-speed.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.level-1}, {use: modes.low-speed.missing}]}
---
version: 1
case: 4.10.1.restriction-by-radio
title: A temporary speed restriction by radio, and then the entry into each mode
requirements: [4.10.1.3.3.16]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR, PT]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SB}, do: [{use: modes.restriction.by-radio}, {use: modes.stand-by-2}]}
  - {when: {levels: L2, modes: FS}, do: [{use: modes.restriction.by-radio}, {use: modes.os-by-radio}, {use: modes.fs-by-radio}]}
  - {when: {levels: L2, modes: LS}, do: [{use: modes.restriction.by-radio}, {use: modes.ls-by-radio}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.restriction.by-radio}, {use: modes.override}]}
  - {when: {levels: L2, modes: OS}, do: [{use: modes.restriction.by-radio}, {use: modes.os-by-radio}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.restriction.by-radio}, {use: modes.level-0-by-radio}]}
  - {when: {levels: L2, modes: TR}, do: [{use: modes.restriction.by-radio}, {use: modes.trip-by-radio}]}
  - {when: {levels: L2, modes: PT}, do: [{use: modes.restriction.by-radio}, {use: modes.trip-by-radio}, {use: modes.post-trip}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.restriction.by-radio}, {use: modes.level-ntc-by-radio}]}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.fs-after-start}, {use: modes.low-speed.missing}]}
      - {when: {levels: L2, modes: FS}, do: [{use: modes.low-speed.held}]}
      - {when: {levels: L2, modes: [LS, SR, OS]}, do: [{use: modes.fs-by-radio}, {use: modes.low-speed.held}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.level-1}, {use: modes.low-speed.held}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.low-speed.held}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.fs-after-start}, {use: modes.low-speed.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.level-1}, {use: modes.low-speed.missing}]}
