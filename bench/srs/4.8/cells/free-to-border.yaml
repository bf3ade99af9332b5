# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.free-to-border-by-balise
title: Word that the track is free up to the border by balise, in each level
requirements: [4.8.3.1.1.2.115, 4.8.4.2.2.60]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.level-order.by-balise}, {use: modes.free-to-border.by-balise}, {since: start, expect: {rtm: {to: A, message: 132, packets: 9}}, within: 2min}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.level-order.by-balise}, {use: modes.free-to-border.by-balise}, {since: start, expect: {rtm: {to: A, message: 132, packets: 9}}, within: 2min}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.level-order.by-balise}, {use: modes.free-to-border.by-balise}, {since: start, expect: {rtm: {to: A, message: 132, packets: 9}}, within: 2min}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.level-order.by-radio}, {use: modes.free-to-border.by-balise}, {since: start, never: {rtm: {to: A, message: 132, packets: 9}}, for: 4s}]}
---
version: 1
case: 4.8.4.free-to-border-by-balise
title: Word that the track is free up to the border by balise, in each mode
requirements: [4.8.4.2.2.60, 4.5.2.1.28]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS, SL, NL]}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, FS, LS, SR, OS]}, do: [{use: modes.level-order.by-balise}, {use: modes.free-to-border.by-balise}, {since: start, expect: {rtm: {to: A, message: 132, packets: 9}}, within: 2min}]}
      - {when: {levels: L1, modes: [SL, NL]}, do: [{use: modes.level-order.by-balise}, {use: modes.free-to-border.by-balise}, {since: start, never: {rtm: {to: A, message: 132, packets: 9}}, for: 4s}]}
