# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.conditional-stop-by-radio
title: A conditional emergency stop by radio, in each level
requirements: [4.8.3.1.1.2.84, 4.8.4.2.2.44]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.conditional-stop.by-radio}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.conditional-stop.by-radio}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.conditional-stop.by-radio}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.conditional-stop.by-radio}, {since: start, expect: {rtm: {to: A, message: 147, NID_EM: 7}}, within: 2min}]}
---
version: 1
case: 4.8.3.conditional-stop-by-radio-before-L1
title: A conditional emergency stop by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.84]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.conditional-stop.by-radio}, {use: modes.level-1}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]
---
version: 1
case: 4.8.3.conditional-stop-by-radio-before-L2
title: A conditional emergency stop by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.84, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.44]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.conditional-stop.by-radio}, {use: modes.level-2}, {since: start, expect: {rtm: {to: A, message: 147, NID_EM: 7}}, within: 2min}]
---
version: 1
case: 4.8.4.conditional-stop-by-radio
title: A conditional emergency stop by radio, in each mode
requirements: [4.8.4.2.2.44, 4.5.2.1.33]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.conditional-stop.by-radio}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]}
      - {when: {levels: L2, modes: [FS, LS, OS]}, do: [{use: modes.conditional-stop.by-radio}, {since: start, expect: {rtm: {to: A, message: 147, NID_EM: 7}}, within: 2min}]}
      - {when: {levels: L2, modes: [SR, SL, NL, TR, PT, RV]}, do: [{use: modes.conditional-stop.by-radio}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]}
---
version: 1
case: 4.8.4.conditional-stop-while-shunting
title: A conditional emergency stop by radio in SH and PS, while the session lasts
requirements: [4.8.4.2.2.44]
applies: [{levels: L2, modes: [SH, PS]}]
given: {level: L2, mode: FS}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.shunting-in-session}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.shunting-in-session}, {use: modes.passive}]}
steps:
  - do:
      - do: [{use: modes.conditional-stop.by-radio}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]
---
version: 1
case: 4.8.3.conditional-stop-data-pending
title: A conditional emergency stop while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.84]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.conditional-stop.by-radio}, {since: start, expect: {rtm: {to: A, message: 147, NID_EM: 7}}, within: 2min}]
