# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.3.lssma-on-by-balise
title: The order to show the lowest supervised speed by balise, in each level
requirements: [4.8.3.1.1.2.125, 4.8.4.2.2.65]
applies: [{levels: [L1, L2, L3], modes: LS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: LS}, do: [{use: modes.ls-marker.by-balise}, {use: modes.lssma-on.by-balise}, {use: modes.lssma-on.held}]}
      - {when: {levels: [L2, L3], modes: LS}, do: [{use: modes.ls-marker.by-balise}, {use: modes.lssma-on.by-balise}, {use: modes.lssma-on.missing}]}
---
version: 1
case: 4.8.4.lssma-on-by-balise
title: The order to show the lowest supervised speed by balise, in each mode
requirements: [4.8.4.2.2.65]
applies: [{levels: L1, modes: LS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.ls-marker.by-balise}, {use: modes.lssma-on.by-balise}, {use: modes.lssma-on.held}]
---
version: 1
case: 4.8.3.lssma-on-by-radio
title: The order to show the lowest supervised speed by radio, in each level
requirements: [4.8.3.1.1.2.126, 4.8.4.2.2.65]
applies: [{levels: [L1, L2, L3], modes: LS}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: LS}, do: [{use: modes.ls-marker.by-balise}, {use: modes.lssma-on.by-radio}, {use: modes.lssma-on.missing}]}
      - {when: {levels: [L2, L3], modes: LS}, do: [{use: modes.ls-marker.by-balise}, {use: modes.lssma-on.by-radio}, {use: modes.lssma-on.held}]}
---
version: 1
case: 4.8.4.lssma-on-by-radio
title: The order to show the lowest supervised speed by radio, in each mode
requirements: [4.8.4.2.2.65]
applies: [{levels: L2, modes: LS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.ls-marker.by-balise}, {use: modes.lssma-on.by-radio}, {use: modes.lssma-on.held}]
---
version: 1
case: 4.8.3.lssma-on-data-pending
title: The order to show the lowest supervised speed while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.2.126, 4.8.3.1.1.5]
applies: [{levels: L2, modes: LS}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.ls-marker.by-balise}, {use: modes.data-pending}, {use: modes.lssma-on.by-radio}, {use: modes.data-pending-over}, {use: modes.lssma-on.missing}]
