# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.handover-border-and-level-by-radio
title: The place of a handover, beyond a stretch in level 0 or NTC by radio, and then the entry into each mode
requirements: [4.10.1.3.3.27]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.handover-border-and-level.by-radio}, {use: modes.level-0-by-radio}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.handover-border-and-level.by-radio}, {use: modes.level-ntc-by-radio}]}
steps:
  - do:
      - do: [{use: modes.level-2}, {use: modes.handover-border.missing}]
