version: 1
case: 5.4.5.level-window-follows-the-table
title: A table of levels that comes while the Level window is open changes its keys (DMI 11.3.2.7)
requirements: [4.7.2.1.5]
applies: {levels: L2, modes: SR}
steps:
  - driver: {select: Level}
  - expect: {dmi: {enabled: [Level 0, Level 3]}}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3, M_LEVELTR(1): 2}}
  - expect: {dmi: {window: Level, enabled: [Level 1, Level 2], disabled: [Level 0, Level 3]}}
