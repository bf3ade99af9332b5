# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.train-rejected-by-radio
title: The rejection of the train by radio, in each level
requirements: [4.8.3.1.1.2.104]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: SB}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.train-rejected.by-radio}, {since: start, never: {rtm: {to: A, message: 156}}, for: 4s}]
---
version: 1
case: 4.8.4.train-rejected-by-radio
title: The rejection of the train by radio, in each mode
requirements: [4.8.4.2.2.54]
applies: [{levels: L2, modes: [FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.train-rejected.by-radio}, {since: start, never: {rtm: {to: A, message: 156}}, for: 4s}]
---
version: 1
case: 4.8.4.train-rejected-while-shunting
title: The rejection of the train by radio in SH and PS, while the session lasts
requirements: [4.8.4.2.2.54]
applies: [{levels: L2, modes: [SH, PS]}]
given: {level: L2, mode: FS}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.shunting-in-session}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.shunting-in-session}, {use: modes.passive}]}
steps:
  - do:
      - do: [{use: modes.train-rejected.by-radio}, {since: start, never: {rtm: {to: A, message: 156}}, for: 4s}]
