# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.gradient-by-balise
title: A gradient profile of 15 km by balise, in each level
requirements: [4.8.3.1.1.2.11, 4.8.4.2.2.6]
applies: [{levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: FS}, do: [{use: modes.gradient.by-balise}, {use: modes.gradient-by-balise.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.gradient.by-balise}, {use: modes.gradient-by-radio.missing}]}
---
version: 1
case: 4.8.3.gradient-by-balise-before-L1
title: A gradient profile of 15 km by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.11, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.6]
applies: [{levels: [L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.announce-L1}, {use: modes.gradient.by-balise}, {use: modes.level-1-alone}, {use: modes.gradient-by-balise.held}]}
---
version: 1
case: 4.8.4.gradient-by-balise
title: A gradient profile of 15 km by balise, in each mode
requirements: [4.8.4.2.2.6]
applies: [{levels: L1, modes: [FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [FS, LS, SR, OS]}, do: [{use: modes.gradient.by-balise}, {use: modes.gradient-by-balise.held}]}
---
version: 1
case: 4.8.3.gradient-by-radio
title: A gradient profile of 15 km by radio, in each level
requirements: [4.8.3.1.1.2.12, 4.8.4.2.2.6]
applies: [{levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: FS}, do: [{use: modes.gradient.by-radio}, {use: modes.gradient-by-balise.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.gradient.by-radio}, {use: modes.gradient-by-radio.held}]}
---
version: 1
case: 4.8.3.gradient-by-radio-before-L2
title: A gradient profile of 15 km by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.12, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.6]
applies: [{levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: FS}, do: [{use: modes.announce-L2}, {use: modes.gradient.by-radio}, {use: modes.level-2-alone}, {use: modes.gradient-by-radio.held}]}
---
version: 1
case: 4.8.4.gradient-by-radio
title: A gradient profile of 15 km by radio, in each mode
requirements: [4.8.4.2.2.6]
applies: [{levels: L2, modes: [FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: [FS, LS, SR, OS]}, do: [{use: modes.gradient.by-radio}, {use: modes.gradient-by-radio.held}]}
---
version: 1
case: 4.8.3.gradient-data-pending
title: A gradient profile of 15 km while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.12, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: FS}, do: [{use: modes.data-pending}, {use: modes.gradient.by-radio}, {use: modes.data-pending-over}, {use: modes.gradient-by-radio.missing}]}
