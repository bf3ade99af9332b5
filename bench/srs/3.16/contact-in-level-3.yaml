version: 1
case: 3.16.3.4.level-3-without-a-session
title: After a change from level 2 to 3 without a session, the time runs from the change
requirements: [3.16.3.4.1.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, T_NVCONTACT: 30, M_NVCONTACT: 0}}
  - use: radio-link.end-session
  - rbc: {takes_calls: false}
  - wait: 19s
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}
  - {expect: {mode: TR, level: L3}, after: 29s, within: 32s}
