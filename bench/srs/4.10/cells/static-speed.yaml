# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.static-speed-by-balise
title: A static speed profile of 15 km by balise, and then the entry into each mode
requirements: [4.10.1.3.3.6]
applies: [{levels: L1, modes: SR}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.static-speed.by-balise}, {use: modes.override}]}
steps:
  - do:
      - {when: {levels: L1, modes: SR}, do: [{use: modes.static-speed-by-balise.missing}]}
---
version: 1
case: 4.10.1.static-speed-by-radio
title: A static speed profile of 15 km by radio, and then the entry into each mode
requirements: [4.10.1.3.3.6]
applies: [{levels: L2, modes: SR}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.static-speed.by-radio}, {use: modes.override}]}
steps:
  - do:
      - {when: {levels: L2, modes: SR}, do: [{use: modes.static-speed-by-radio.missing}]}
