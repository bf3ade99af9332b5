# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.signal-speed-by-balise
title: A signal that shows 25 km/h by balise, and then the entry into each mode
requirements: [4.10.1.3.3.19]
applies: [{levels: LNTC, modes: SN}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - do: [{use: modes.signal-speed.by-balise}, {use: modes.level-ntc-by-balise}]
steps:
  - do:
      - do: [{use: modes.signal-speed-into-L1.missing}]
