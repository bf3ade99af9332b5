# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.handover-order-by-balise
title: The announcement of a handover by balise, in each level
requirements: [4.8.3.1.1.2.53, 4.8.4.2.2.28]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.handover-order.by-balise}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.handover-order.by-balise}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.handover-order.by-balise}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.handover-order.by-balise}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]}
---
version: 1
case: 4.8.3.handover-order-by-balise-before-L1
title: The announcement of a handover by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.53]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.handover-order.by-balise}, {use: modes.level-1}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]
---
version: 1
case: 4.8.3.handover-order-by-balise-before-L2
title: The announcement of a handover by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.53]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.handover-order.by-balise}, {use: modes.level-2}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]
---
version: 1
case: 4.8.4.handover-order-by-balise
title: The announcement of a handover by balise, in each mode
requirements: [4.8.4.2.2.28]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.handover-order.by-balise}, {use: modes.fs-after-start}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, SL, NL, TR]}, do: [{use: modes.handover-order.by-balise}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]}
---
version: 1
case: 4.8.3.handover-order-by-radio
title: The announcement of a handover by radio, in each level
requirements: [4.8.3.1.1.2.54, 4.8.4.2.2.28]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.handover-order.by-radio}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.handover-order.by-radio}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.handover-order.by-radio}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.handover-order.by-radio}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]}
---
version: 1
case: 4.8.3.handover-order-by-radio-before-L1
title: The announcement of a handover by radio, while the change to L1 is announced
requirements: [4.8.3.1.1.2.54]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.handover-order.by-radio}, {use: modes.level-1}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]
---
version: 1
case: 4.8.3.handover-order-by-radio-before-L2
title: The announcement of a handover by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.54]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.handover-order.by-radio}, {use: modes.level-2}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]
---
version: 1
case: 4.8.4.handover-order-by-radio
title: The announcement of a handover by radio, in each mode
requirements: [4.8.4.2.2.28]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.handover-order.by-radio}, {use: modes.fs-after-start}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, SL, NL, TR]}, do: [{use: modes.handover-order.by-radio}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.handover-order.by-radio}, {use: modes.fs-after-start}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]}
      - {when: {levels: L2, modes: RV}, do: [{use: modes.handover-order.by-radio}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]}
---
version: 1
case: 4.8.3.handover-order-data-pending
title: The announcement of a handover while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.54, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.handover-order.by-radio}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]
---
version: 1
case: 4.8.4.handover-order-exit-pending
title: The announcement of a handover in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.28, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.handover-order.by-radio}, {use: modes.exit-pending-over}, {use: modes.fs-after-start}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]
---
version: 1
case: 4.8.4.handover-order-data-invalid
title: The announcement of a handover in SB without valid train data
requirements: [4.8.4.2.2.28, 4.8.4.2.6]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.handover-order.by-radio}, {use: modes.data-invalid-over}, {use: modes.fs-after-start}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]
