# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.position-by-balise
title: The train's position by balise, and then the entry into each mode
requirements: [4.10.1.3.3.35]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: SB}, do: [{use: modes.position.by-balise}, {use: modes.stand-by-1}]}
  - {when: {levels: L1, modes: PS}, do: [{use: modes.position.by-balise}, {use: modes.shunting}, {use: modes.passive}]}
  - {when: {levels: L1, modes: SH}, do: [{use: modes.position.by-balise}, {use: modes.shunting}]}
  - {when: {levels: L1, modes: FS}, do: [{use: modes.position.by-balise}, {use: modes.os-by-balise}, {use: modes.fs-by-balise}]}
  - {when: {levels: L1, modes: LS}, do: [{use: modes.position.by-balise}, {use: modes.ls-by-balise}]}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.position.by-balise}, {use: modes.override}]}
  - {when: {levels: L1, modes: OS}, do: [{use: modes.position.by-balise}, {use: modes.os-by-balise}]}
  - {when: {levels: L1, modes: SL}, do: [{use: modes.position.by-balise}, {use: modes.sleeping}]}
  - {when: {levels: L1, modes: NL}, do: [{use: modes.position.by-balise}, {use: modes.non-leading}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.position.by-balise}, {use: modes.level-0-by-balise}]}
  - {when: {levels: L1, modes: TR}, do: [{use: modes.position.by-balise}, {use: modes.trip-by-balise}]}
  - {when: {levels: L1, modes: PT}, do: [{use: modes.position.by-balise}, {use: modes.trip-by-balise}, {use: modes.post-trip}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.position.by-balise}, {use: modes.level-ntc-by-balise}]}
  - {when: {levels: L1, modes: RV}, do: [{use: modes.position.by-balise}, {use: modes.reversing-by-balise}]}
steps:
  - do:
      - do: [{use: modes.location.held}]
