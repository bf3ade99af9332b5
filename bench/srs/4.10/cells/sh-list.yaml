# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.sh-list-by-balise
title: An empty list of groups for a shunting area ahead by balise, and then the entry into each mode
requirements: [4.10.1.3.3.12]
applies: [{levels: L1, modes: [SB, SR, TR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: SB}, do: [{use: modes.sh-list.by-balise}, {use: modes.stand-by-1}]}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.sh-list.by-balise}, {use: modes.override}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.sh-list.by-balise}, {use: modes.level-0-by-balise}]}
  - {when: {levels: L1, modes: TR}, do: [{use: modes.sh-list.by-balise}, {use: modes.trip-by-balise}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.sh-list.by-balise}, {use: modes.level-ntc-by-balise}]}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, SR]}, do: [{use: modes.shunting}, {use: modes.sh-list.missing}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.shunting}, {use: modes.sh-list.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.shunting}, {use: modes.sh-list.missing}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.post-trip}, {use: modes.shunting}, {use: modes.sh-list.missing}]}
