# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.lssma-off-by-balise
title: The order to hide the lowest supervised speed by balise, in each level
requirements: [4.8.3.1.1.2.127, 4.8.4.2.2.66]
applies: [{levels: [L1, L2, L3], modes: LS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: LS}, do: [{use: modes.lssma-off.by-balise}, {use: modes.lssma-on.missing}]}
      - {when: {levels: [L2, L3], modes: LS}, do: [{use: modes.lssma-off.by-balise}, {use: modes.lssma-on.held}]}
---
version: 1
case: 4.8.4.lssma-off-by-balise
title: The order to hide the lowest supervised speed by balise, in each mode
requirements: [4.8.4.2.2.66]
applies: [{levels: L1, modes: LS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.lssma-off.by-balise}, {use: modes.lssma-on.missing}]
---
version: 1
case: 4.8.3.lssma-off-by-radio
title: The order to hide the lowest supervised speed by radio, in each level
requirements: [4.8.3.1.1.2.128, 4.8.4.2.2.66]
applies: [{levels: [L1, L2, L3], modes: LS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: LS}, do: [{use: modes.lssma-off.by-radio}, {use: modes.lssma-on.held}]}
      - {when: {levels: [L2, L3], modes: LS}, do: [{use: modes.lssma-off.by-radio}, {use: modes.lssma-on.missing}]}
---
version: 1
case: 4.8.4.lssma-off-by-radio
title: The order to hide the lowest supervised speed by radio, in each mode
requirements: [4.8.4.2.2.66]
applies: [{levels: L2, modes: LS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.lssma-off.by-radio}, {use: modes.lssma-on.missing}]
