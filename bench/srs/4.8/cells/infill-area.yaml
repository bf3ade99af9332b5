# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.infill-area-by-balise
title: The order to call a radio infill unit by balise, in each level
requirements: [4.8.3.1.1.2.59, 4.8.4.2.2.31]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
vehicle: {radio_infill: true}
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.infill-area.by-balise}, {since: start, never: {rtm: {to: R, event: called}}, for: 4s}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.infill-area.by-balise}, {since: start, never: {rtm: {to: R, event: called}}, for: 4s}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.infill-area.by-balise}, {since: start, never: {rtm: {to: R, event: called}}, for: 4s}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.infill-area.by-balise}, {since: start, expect: {rtm: {to: R, event: called}}, within: 2min}]}
---
version: 1
case: 4.8.3.infill-area-by-balise-before-L1
title: The order to call a radio infill unit by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.59, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.31]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L2, L3], modes: FS}]
vehicle: {radio_infill: true}
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.announce-L1}, {use: modes.infill-area.by-balise}, {use: modes.level-1}, {since: start, never: {rtm: {to: R, event: called}}, for: 4s}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.announce-L1}, {use: modes.infill-area.by-balise}, {use: modes.level-1}, {since: start, never: {rtm: {to: R, event: called}}, for: 4s}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.announce-L1}, {use: modes.infill-area.by-balise}, {use: modes.level-1}, {since: start, expect: {rtm: {to: R, event: called}}, within: 2min}]}
---
version: 1
case: 4.8.3.infill-area-by-balise-before-L2
title: The order to call a radio infill unit by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.59]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
vehicle: {radio_infill: true}
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.infill-area.by-balise}, {use: modes.level-2}, {since: start, never: {rtm: {to: R, event: called}}, for: 4s}]
---
version: 1
case: 4.8.4.infill-area-by-balise
title: The order to call a radio infill unit by balise, in each mode
requirements: [4.8.4.2.2.31]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
vehicle: {radio_infill: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, PS, SH, SL, NL, TR]}, do: [{use: modes.infill-area.by-balise}, {since: start, never: {rtm: {to: R, event: called}}, for: 4s}]}
      - {when: {levels: L1, modes: [FS, LS, SR, OS]}, do: [{use: modes.infill-area.by-balise}, {since: start, expect: {rtm: {to: R, event: called}}, within: 2min}]}
      - {when: {levels: L1, modes: [PT, RV]}, do: [{use: modes.infill-area.by-balise-backward}, {since: start, never: {rtm: {to: R, event: called}}, for: 4s}]}
