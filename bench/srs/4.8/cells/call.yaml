# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.call-by-radio
title: A session that the RBC opens by radio, in each level
requirements: [4.8.3.1.1.2.100, 4.8.4.2.2.52]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
vehicle: {answers_calls: true}
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.call.by-radio}, {since: start, never: {rtm: {to: B, message: 159}}, for: 4s}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.call.by-radio}, {since: start, never: {rtm: {to: B, message: 159}}, for: 4s}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.call.by-radio}, {since: start, never: {rtm: {to: B, message: 159}}, for: 4s}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.call.by-radio}, {since: start, expect: {rtm: {to: B, message: 159}}, within: 2min}]}
---
version: 1
case: 4.8.4.call-by-radio
title: A session that the RBC opens by radio, in each mode
requirements: [4.8.4.2.2.52]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
vehicle: {answers_calls: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.call.by-radio}, {since: start, expect: {rtm: {to: B, message: 159}}, within: 2min}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, SL, NL, TR, PT, RV]}, do: [{use: modes.call.by-radio}, {since: start, expect: {rtm: {to: B, message: 159}}, within: 2min}]}
---
version: 1
case: 4.8.4.call-while-shunting
title: A session that the RBC opens by radio in SH and PS, while the session lasts
requirements: [4.8.4.2.2.52]
applies: [{levels: L2, modes: [SH, PS]}]
vehicle: {answers_calls: true}
given: {level: L2, mode: FS}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.shunting-in-session}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.shunting-in-session}, {use: modes.passive}]}
steps:
  - do:
      - do: [{use: modes.call.by-radio}, {since: start, never: {rtm: {to: B, message: 159}}, for: 4s}]
