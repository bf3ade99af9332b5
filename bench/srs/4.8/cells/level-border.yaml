# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.4.level-border-by-balise
title: The place of a change to level 3 by balise, in each mode
requirements: [4.8.4.2.2.11]
applies: [{levels: L1, modes: SL}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.level-border.by-balise}, {use: modes.level-border.held}]
