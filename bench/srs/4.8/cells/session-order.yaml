# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.session-order-by-balise
title: The order to call another RBC by balise, in each level
requirements: [4.8.3.1.1.2.21, 4.8.4.2.2.12]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.session-order.by-balise}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]
---
version: 1
case: 4.8.4.session-order-by-balise
title: The order to call another RBC by balise, in each mode
requirements: [4.8.4.2.2.12]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, FS, LS, SR, OS, SL, NL, TR]}, do: [{use: modes.session-order.by-balise}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]}
      - {when: {levels: L1, modes: PT}, do: [{use: modes.session-order.by-balise-backward}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]}
      - {when: {levels: L1, modes: RV}, do: [{use: modes.session-order.by-balise-backward}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]}
---
version: 1
case: 4.8.3.session-order-by-radio
title: The order to call another RBC by radio, in each level
requirements: [4.8.3.1.1.2.22, 4.8.4.2.2.12]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.session-order.by-radio}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]
---
version: 1
case: 4.8.4.session-order-by-radio
title: The order to call another RBC by radio, in each mode
requirements: [4.8.4.2.2.12]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.session-order.by-radio}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, SL, NL, TR, PT, RV]}, do: [{use: modes.session-order.by-radio}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]}
---
version: 1
case: 4.8.3.session-order-data-pending
title: The order to call another RBC while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.22]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.data-pending}, {use: modes.session-order.by-radio}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]
---
version: 1
case: 4.8.4.session-order-exit-pending
title: The order to call another RBC in PT, before the RBC has recognised the exit from trip
requirements: [4.8.4.2.2.12, 4.8.4.2.3]
applies: [{levels: L2, modes: TR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.exit-pending}, {use: modes.session-order.by-radio}, {since: start, never: {rtm: {to: B, event: called}}, for: 4s}]
---
version: 1
case: 4.8.4.session-order-desk-closed
title: The order to call another RBC in SB with both desks closed
requirements: [4.8.4.2.2.12]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.session-order.by-balise}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]
---
version: 1
case: 4.8.4.session-order-data-invalid
title: The order to call another RBC in SB without valid train data
requirements: [4.8.4.2.2.12]
applies: [{levels: L2, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.report-position}, {use: modes.data-invalid}, {use: modes.session-order.by-radio}, {since: start, expect: {rtm: {to: B, event: called}}, within: 2min}]
