# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.default-gradient-by-balise
title: A steep default gradient for restrictions by balise, in each level
requirements: [4.8.3.1.1.2.41, 4.8.4.2.2.22]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.default-gradient.by-balise}, {use: modes.level-1}, {use: modes.override}, {use: modes.default-gradient.held}]}
      - {when: {levels: L3, modes: FS}, do: [{use: modes.default-gradient.by-balise}, {use: modes.level-1}, {use: modes.override}, {use: modes.default-gradient.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.default-gradient.by-balise}, {use: modes.level-1}, {use: modes.override}, {use: modes.default-gradient.missing}]}
      - {when: {levels: [L1, L2], modes: FS}, do: [{use: modes.default-gradient.by-balise}, {use: modes.override}, {use: modes.default-gradient.held}]}
---
version: 1
case: 4.8.3.default-gradient-by-balise-before-L1
title: A steep default gradient for restrictions by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.41, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.22]
applies: [{levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L1}, {use: modes.default-gradient.by-balise}, {use: modes.level-1}, {use: modes.override}, {use: modes.default-gradient.held}]
---
version: 1
case: 4.8.3.default-gradient-by-balise-before-L2
title: A steep default gradient for restrictions by balise, while the change to L2 is announced
requirements: [4.8.3.1.1.2.41, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.22]
applies: [{levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {use: modes.default-gradient.by-balise}, {use: modes.level-2}, {use: modes.override}, {use: modes.default-gradient.held}]
---
version: 1
case: 4.8.4.default-gradient-by-balise
title: A steep default gradient for restrictions by balise, in each mode
requirements: [4.8.4.2.2.22]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS, TR, PT]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: SB}, do: [{use: modes.default-gradient.by-balise}, {use: modes.start}, {use: modes.default-gradient.held}]}
      - {when: {levels: L1, modes: [FS, LS, OS]}, do: [{use: modes.default-gradient.by-balise}, {use: modes.override}, {use: modes.default-gradient.held}]}
      - {when: {levels: L1, modes: SR}, do: [{use: modes.default-gradient.by-balise}, {use: modes.default-gradient.held}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.default-gradient.by-balise}, {use: modes.post-trip}, {use: modes.override}, {use: modes.default-gradient.held}]}
      - {when: {levels: L1, modes: PT}, do: [{use: modes.default-gradient.by-balise-backward}, {use: modes.override}, {use: modes.default-gradient.missing}]}
---
version: 1
case: 4.8.4.default-gradient-desk-closed
title: A steep default gradient for restrictions in SB with both desks closed
requirements: [4.8.4.2.2.22, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.default-gradient.by-balise}, {use: modes.desk-closed-over}, {use: modes.start}, {use: modes.default-gradient.missing}]
