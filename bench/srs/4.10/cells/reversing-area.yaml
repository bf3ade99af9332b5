# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.reversing-area-by-balise
title: A reversing area by balise, and then the entry into each mode
requirements: [4.10.1.3.3.43]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: SB}, do: [{use: modes.reversing-area.by-balise}, {use: modes.stand-by-1}]}
  - {when: {levels: L1, modes: FS}, do: [{use: modes.reversing-area.by-balise}, {use: modes.os-by-balise}, {use: modes.fs-by-balise}]}
  - {when: {levels: L1, modes: LS}, do: [{use: modes.reversing-area.by-balise}, {use: modes.ls-by-balise}]}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.reversing-area.by-balise}, {use: modes.override}]}
  - {when: {levels: L1, modes: OS}, do: [{use: modes.reversing-area.by-balise}, {use: modes.os-by-balise}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.reversing-area.by-balise}, {use: modes.level-0-by-balise}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.reversing-area.by-balise}, {use: modes.level-ntc-by-balise}]}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, SR]}, do: [{use: modes.fs-by-balise}, {use: modes.reversing-area-by-balise.missing}]}
      - {when: {levels: L1, modes: [FS, LS, OS]}, do: [{use: modes.reversing-area-by-balise.held}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.level-1}, {use: modes.reversing-area-by-balise.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.level-1}, {use: modes.reversing-area-by-balise.missing}]}
---
version: 1
case: 4.10.1.reversing-area-by-radio
title: A reversing area by radio, and then the entry into each mode
requirements: [4.10.1.3.3.43]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SB}, do: [{use: modes.reversing-area.by-radio}, {use: modes.stand-by-2}]}
  - {when: {levels: L2, modes: FS}, do: [{use: modes.reversing-area.by-radio}, {use: modes.os-by-radio}, {use: modes.fs-by-radio}]}
  - {when: {levels: L2, modes: LS}, do: [{use: modes.reversing-area.by-radio}, {use: modes.ls-by-radio}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.reversing-area.by-radio}, {use: modes.override}]}
  - {when: {levels: L2, modes: OS}, do: [{use: modes.reversing-area.by-radio}, {use: modes.os-by-radio}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.reversing-area.by-radio}, {use: modes.level-0-by-radio}]}
  - {when: {levels: L2, modes: TR}, do: [{use: modes.reversing-area.by-radio}, {use: modes.trip-by-radio}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.reversing-area.by-radio}, {use: modes.level-ntc-by-radio}]}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.fs-after-start}, {use: modes.reversing-area-by-radio.missing}]}
      - {when: {levels: L2, modes: [FS, LS, OS]}, do: [{use: modes.reversing-area-by-radio.held}]}
      - {when: {levels: L2, modes: SR}, do: [{use: modes.fs-by-radio}, {use: modes.reversing-area-by-radio.missing}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.level-1}, {use: modes.reversing-area-by-balise.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.level-1}, {use: modes.reversing-area-by-balise.missing}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.reversing-area-by-radio.missing}]}
