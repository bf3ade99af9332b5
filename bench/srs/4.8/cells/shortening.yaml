# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.shortening-by-radio
title: A request to shorten the authority by radio, in each level
requirements: [4.8.3.1.1.2.80, 4.8.4.2.2.42]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.shortening.by-radio}, {since: start, never: {rtm: {to: A, message: 137}}, for: 4s}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.shortening.by-radio}, {since: start, never: {rtm: {to: A, message: 137}}, for: 4s}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.shortening.by-radio}, {since: start, never: {rtm: {to: A, message: 137}}, for: 4s}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.shortening.by-radio}, {since: start, expect: {rtm: {to: A, message: 137}}, within: 2min}]}
---
version: 1
case: 4.8.3.shortening-by-radio-before-L1
title: A request to shorten the authority by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.80]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.shortening.by-radio}, {use: modes.level-1}, {since: start, never: {rtm: {to: A, message: 137}}, for: 4s}]
---
version: 1
case: 4.8.3.shortening-by-radio-before-L2
title: A request to shorten the authority by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.80]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.shortening.by-radio}, {use: modes.level-2}, {since: start, never: {rtm: {to: A, message: 137}}, for: 4s}]
---
version: 1
case: 4.8.4.shortening-by-radio
title: A request to shorten the authority by radio, in each mode
requirements: [4.8.4.2.2.42, 4.5.2.1.31]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.shortening.by-radio}, {since: start, never: {rtm: {to: A, message: 137}}, for: 4s}]}
      - {when: {levels: L2, modes: [FS, LS, OS]}, do: [{use: modes.shortening.by-radio}, {since: start, expect: {rtm: {to: A, message: 137}}, within: 2min}]}
      - {when: {levels: L2, modes: [SR, SL, NL, TR, PT, RV]}, do: [{use: modes.shortening.by-radio}, {since: start, never: {rtm: {to: A, message: 137}}, for: 4s}]}
---
version: 1
case: 4.8.4.shortening-while-shunting
title: A request to shorten the authority by radio in SH and PS, while the session lasts
requirements: [4.8.4.2.2.42]
applies: [{levels: L2, modes: [SH, PS]}]
given: {level: L2, mode: FS}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.shunting-in-session}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.shunting-in-session}, {use: modes.passive}]}
steps:
  - do:
      - do: [{use: modes.shortening.by-radio}, {since: start, never: {rtm: {to: A, message: 137}}, for: 4s}]
---
version: 1
case: 4.8.3.shortening-data-pending
title: A request to shorten the authority while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.80, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.shortening.by-radio}, {since: start, never: {rtm: {to: A, message: 137}}, for: 4s}]
