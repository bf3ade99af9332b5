# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.pending-conditional-stop-by-radio
title: A conditional emergency stop that is not revoked by radio, and then the entry into each mode
requirements: [4.10.1.3.3.34]
applies: [{levels: L2, modes: [SB, SR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SB}, do: [{use: modes.pending-conditional-stop.by-radio}, {use: modes.stand-by-2}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.pending-conditional-stop.by-radio}, {use: modes.override}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.pending-conditional-stop.by-radio}, {use: modes.level-0-by-radio}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.pending-conditional-stop.by-radio}, {use: modes.level-ntc-by-radio}]}
steps:
  - do:
      - {when: {levels: L2, modes: [SB, SR]}, do: [{use: modes.pending-conditional-stop.missing}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.pending-conditional-stop-into-L2.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.pending-conditional-stop-into-L2.missing}]}
