# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.infill-reference-by-balise
title: An announcement of level 3 as infill by balise, in each level
requirements: [4.8.3.1.1.2.67, 4.8.4.2.2.35]
applies: [{levels: [L1, L2], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: FS}, do: [{use: modes.linking.by-balise}, {use: modes.infill-reference.by-balise}, {use: modes.level-order.held}]}
      - {when: {levels: L2, modes: FS}, do: [{use: modes.linking.by-radio}, {use: modes.infill-reference.by-balise}, {use: modes.level-order.missing}]}
---
version: 1
case: 4.8.3.infill-reference-by-balise-before-L1
title: An announcement of level 3 as infill by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.67, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.35]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: L2, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.announce-L1}, {use: modes.linking.by-balise}, {use: modes.infill-reference.by-balise}, {use: modes.level-1}, {use: modes.level-order.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.announce-L1}, {use: modes.linking.by-balise}, {use: modes.infill-reference.by-balise}, {use: modes.level-1}, {use: modes.level-order.missing}]}
      - {when: {levels: L2, modes: FS}, do: [{use: modes.announce-L1}, {use: modes.linking.by-radio}, {use: modes.infill-reference.by-balise}, {use: modes.level-1}, {use: modes.level-order.held}]}
---
version: 1
case: 4.8.4.infill-reference-by-balise
title: An announcement of level 3 as infill by balise, in each mode
requirements: [4.8.4.2.2.35, 4.8.4.1.1]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS, NL]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: SB}, do: [{use: modes.linking.by-balise}, {use: modes.infill-reference.by-balise}, {use: modes.fs-by-balise}, {use: modes.level-order.missing}]}
      - {when: {levels: L1, modes: [FS, LS]}, do: [{use: modes.linking.by-balise}, {use: modes.infill-reference.by-balise}, {use: modes.level-order.held}]}
      - {when: {levels: L1, modes: [SR, OS, NL]}, do: [{use: modes.linking.by-balise}, {use: modes.infill-reference.by-balise}, {use: modes.level-order.missing}]}
