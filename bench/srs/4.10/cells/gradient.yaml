# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.gradient-by-balise
title: A gradient profile of 15 km by balise, and then the entry into each mode
requirements: [4.10.1.3.3.5]
applies: [{levels: L1, modes: SR}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.gradient.by-balise}, {use: modes.override}]}
steps:
  - do:
      - {when: {levels: L1, modes: SR}, do: [{use: modes.gradient-by-balise.missing}]}
---
version: 1
case: 4.10.1.gradient-by-radio
title: A gradient profile of 15 km by radio, and then the entry into each mode
requirements: [4.10.1.3.3.5]
applies: [{levels: L2, modes: SR}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.gradient.by-radio}, {use: modes.override}]}
steps:
  - do:
      - {when: {levels: L2, modes: SR}, do: [{use: modes.gradient-by-radio.missing}]}
