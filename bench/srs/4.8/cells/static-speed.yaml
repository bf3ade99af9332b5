# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.static-speed-by-balise
title: A static speed profile of 15 km by balise, in each level
requirements: [4.8.3.1.1.2.13, 4.8.4.2.2.7]
applies: [{levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: FS}, do: [{use: modes.static-speed.by-balise}, {use: modes.static-speed-by-balise.held}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.static-speed.by-balise}, {use: modes.static-speed-by-radio.missing}]}
---
version: 1
case: 4.8.3.static-speed-by-balise-before-L1
title: A static speed profile of 15 km by balise, while the change to L1 is announced
requirements: [4.8.3.1.1.2.13, 4.8.3.1.1.3, 4.8.5.5, 4.8.4.2.2.7]
applies: [{levels: [L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.announce-L1}, {use: modes.static-speed.by-balise}, {use: modes.level-1-alone}, {use: modes.static-speed-by-balise.held}]}
---
version: 1
case: 4.8.4.static-speed-by-balise
title: A static speed profile of 15 km by balise, in each mode
requirements: [4.8.4.2.2.7]
applies: [{levels: L1, modes: [FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [FS, LS, SR, OS]}, do: [{use: modes.static-speed.by-balise}, {use: modes.static-speed-by-balise.held}]}
---
version: 1
case: 4.8.3.static-speed-by-radio
title: A static speed profile of 15 km by radio, in each level
requirements: [4.8.3.1.1.2.14, 4.8.4.2.2.7]
applies: [{levels: [L1, L2, L3], modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: FS}, do: [{use: modes.static-speed.by-radio}, {use: modes.static-speed-by-balise.missing}]}
      - {when: {levels: [L2, L3], modes: FS}, do: [{use: modes.static-speed.by-radio}, {use: modes.static-speed-by-radio.held}]}
---
version: 1
case: 4.8.3.static-speed-by-radio-before-L2
title: A static speed profile of 15 km by radio, while the change to L2 is announced
requirements: [4.8.3.1.1.2.14, 4.8.3.1.1.4, 4.8.5.5, 4.8.4.2.2.7]
applies: [{levels: L1, modes: FS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: FS}, do: [{use: modes.announce-L2}, {use: modes.static-speed.by-radio}, {use: modes.level-2-alone}, {use: modes.static-speed-by-radio.held}]}
---
version: 1
case: 4.8.4.static-speed-by-radio
title: A static speed profile of 15 km by radio, in each mode
requirements: [4.8.4.2.2.7]
applies: [{levels: L2, modes: [FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: [FS, LS, SR, OS]}, do: [{use: modes.static-speed.by-radio}, {use: modes.static-speed-by-radio.held}]}
---
version: 1
case: 4.8.3.static-speed-data-pending
title: A static speed profile of 15 km while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.14, 4.8.3.1.1.5]
applies: [{levels: L2, modes: FS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: FS}, do: [{use: modes.data-pending}, {use: modes.static-speed.by-radio}, {use: modes.data-pending-over}, {use: modes.static-speed-by-radio.missing}]}
