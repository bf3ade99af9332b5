# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.termination-ack-by-radio
title: The acknowledgement of the end of a session by radio, in each level
requirements: [4.8.3.1.1.2.102, 4.8.4.2.2.53]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.termination-ack.by-radio}, {since: start, expect: {no_session: A}, within: 2min}]
---
version: 1
case: 4.8.4.termination-ack-by-radio
title: The acknowledgement of the end of a session by radio, in each mode
requirements: [4.8.4.2.2.53]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.termination-ack.by-radio}, {since: start, expect: {no_session: A}, within: 2min}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, SL, NL, TR, PT, RV]}, do: [{use: modes.termination-ack.by-radio}, {since: start, expect: {no_session: A}, within: 2min}]}
---
version: 1
case: 4.8.4.termination-ack-while-shunting
title: The acknowledgement of the end of a session by radio in SH and PS, while the session lasts
requirements: [4.8.4.2.2.53]
applies: [{levels: L2, modes: [SH, PS]}]
given: {level: L2, mode: FS}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.shunting-in-session}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.shunting-in-session}, {use: modes.passive}]}
steps:
  - do:
      - do: [{use: modes.termination-ack.by-radio}, {since: start, expect: {no_session: A}, within: 2min}]
