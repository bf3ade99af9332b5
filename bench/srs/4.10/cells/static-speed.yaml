# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.static-speed-by-balise
title: A static speed profile of 15 km by balise, and then the entry into each mode
requirements: [4.10.1.3.3.6]
applies: [{levels: L1, modes: [SB, SR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: SB}, do: [{use: modes.static-speed.by-balise}, {use: modes.stand-by-1}]}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.static-speed.by-balise}, {use: modes.override}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.static-speed.by-balise}, {use: modes.level-0-by-balise}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.static-speed.by-balise}, {use: modes.level-ntc-by-balise}]}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, SR]}, do: [{use: modes.static-speed-by-balise.missing}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.static-speed-into-L1.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.static-speed-into-L1.missing}]}
---
version: 1
case: 4.10.1.static-speed-by-radio
title: A static speed profile of 15 km by radio, and then the entry into each mode
requirements: [4.10.1.3.3.6]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, TR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SB}, do: [{use: modes.static-speed.by-radio}, {use: modes.stand-by-2}]}
  - {when: {levels: L2, modes: FS}, do: [{use: modes.static-speed.by-radio}, {use: modes.os-alone}, {use: modes.fs-alone}]}
  - {when: {levels: L2, modes: LS}, do: [{use: modes.static-speed.by-radio}, {use: modes.ls-alone}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.static-speed.by-radio}, {use: modes.override}]}
  - {when: {levels: L2, modes: OS}, do: [{use: modes.static-speed.by-radio}, {use: modes.os-alone}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.static-speed.by-radio}, {use: modes.level-0-by-radio}]}
  - {when: {levels: L2, modes: TR}, do: [{use: modes.static-speed.by-radio}, {use: modes.trip-by-radio}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.static-speed.by-radio}, {use: modes.level-ntc-by-radio}]}
steps:
  - do:
      - {when: {levels: L2, modes: [SB, SR]}, do: [{use: modes.static-speed-by-radio.missing}]}
      - {when: {levels: L2, modes: [FS, LS, OS]}, do: [{use: modes.static-speed-by-radio.held}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.static-speed-into-L1.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.static-speed-into-L1.missing}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.post-trip}, {use: modes.static-speed-by-radio.missing}]}
