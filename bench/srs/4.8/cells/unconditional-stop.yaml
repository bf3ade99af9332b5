# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.unconditional-stop-by-radio
title: An unconditional emergency stop by radio, in each level
requirements: [4.8.3.1.1.2.82, 4.8.4.2.2.43]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.unconditional-stop.by-radio}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.unconditional-stop.by-radio}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.unconditional-stop.by-radio}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.unconditional-stop.by-radio}, {since: start, expect: {rtm: {to: A, message: 147, NID_EM: 7}}, within: 2min}]}
---
version: 1
case: 4.8.3.unconditional-stop-by-radio-before-L1
title: An unconditional emergency stop by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.82]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.unconditional-stop.by-radio}, {use: modes.level-1}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]
---
version: 1
case: 4.8.3.unconditional-stop-by-radio-before-L2
title: An unconditional emergency stop by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.82, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.43]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.unconditional-stop.by-radio}, {use: modes.level-2}, {since: start, expect: {rtm: {to: A, message: 147, NID_EM: 7}}, within: 2min}]
---
version: 1
case: 4.8.4.unconditional-stop-by-radio
title: An unconditional emergency stop by radio, in each mode
requirements: [4.8.4.2.2.43]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.unconditional-stop.by-radio}, {since: start, expect: {rtm: {to: A, message: 147, NID_EM: 7}}, within: 2min}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS]}, do: [{use: modes.unconditional-stop.by-radio}, {since: start, expect: {rtm: {to: A, message: 147, NID_EM: 7}}, within: 2min}]}
      - {when: {levels: L2, modes: [SL, NL, TR, PT, RV]}, do: [{use: modes.unconditional-stop.by-radio}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]}
---
version: 1
case: 4.8.4.unconditional-stop-while-shunting
title: An unconditional emergency stop by radio in SH and PS, while the session lasts
requirements: [4.8.4.2.2.43]
applies: [{levels: L2, modes: [SH, PS]}]
given: {level: L2, mode: FS}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.shunting-in-session}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.shunting-in-session}, {use: modes.passive}]}
steps:
  - do:
      - do: [{use: modes.unconditional-stop.by-radio}, {since: start, never: {rtm: {to: A, message: 147, NID_EM: 7}}, for: 4s}]
---
version: 1
case: 4.8.3.unconditional-stop-data-pending
title: An unconditional emergency stop while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.82]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.unconditional-stop.by-radio}, {since: start, expect: {rtm: {to: A, message: 147, NID_EM: 7}}, within: 2min}]
---
version: 1
case: 4.8.4.unconditional-stop-data-invalid
title: An unconditional emergency stop in SB without valid train data
requirements: [4.8.4.2.2.43]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.unconditional-stop.by-radio}, {since: start, expect: {rtm: {to: A, message: 147, NID_EM: 7}}, within: 2min}]
