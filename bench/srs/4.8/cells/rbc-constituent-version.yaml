# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.rbc-constituent-version-by-radio
title: The system version of an RBC that is called by radio, in each level
requirements: [4.8.3.1.1.2.92, 4.8.4.2.2.48]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.rbc-constituent-version.by-radio}, {since: start, expect: {rtm: {to: B, message: 159}}, within: 2min}]
