# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.signal-speed-by-balise
title: A signal that shows 25 km/h by balise, in each level
requirements: [4.8.3.1.1.2.5, 4.8.4.2.2.3]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.signal-speed.by-balise}, {use: modes.signal-speed-into-L1.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.signal-speed.by-balise}, {use: modes.signal-speed-into-L1.missing}]}
      - {when: {levels: L1, modes: FS}, do: [{use: modes.signal-speed.by-balise}, {use: modes.signal-speed.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.signal-speed.by-balise}, {use: modes.signal-speed.missing}]}
---
version: 1
case: 4.8.3.signal-speed-by-balise-before-L1
title: A signal that shows 25 km/h by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.5, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.3]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}, {levels: [L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L0, modes: UN}, do: [{use: modes.announce-L1}, {use: modes.signal-speed.by-balise}, {use: modes.signal-speed-into-L1.held}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.announce-L1}, {use: modes.signal-speed.by-balise}, {use: modes.signal-speed-into-L1.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.announce-L1}, {use: modes.signal-speed.by-balise}, {use: modes.level-1-alone}, {use: modes.signal-speed.held}]}
---
version: 1
case: 4.8.4.signal-speed-by-balise
title: A signal that shows 25 km/h by balise, in each mode
requirements: [4.8.4.2.2.3]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.signal-speed.by-balise}, {use: modes.signal-speed.held}]
---
version: 1
case: 4.8.4.signal-speed-desk-closed
title: A signal that shows 25 km/h in SB with both desks closed
requirements: [4.8.4.2.2.3, 4.8.4.2.4]
applies: [{levels: L1, modes: SB}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.desk-closed}, {use: modes.signal-speed.by-balise}, {use: modes.desk-closed-over}, {use: modes.signal-speed.missing}]
