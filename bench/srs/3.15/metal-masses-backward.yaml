version: 1
case: 3.15.7.earlier-mass-kept-when-hauled-backward
title: A sleeping engine that is hauled backward ignores an alarm at the old and new masses for that direction
requirements: [3.7.3.1.f, 3.6.3.1.3]
applies: {levels: L1, modes: SL}
steps:
  - move: {speed: -25km/h, hauled: true}
  - let: {ref: $front - 40m}
  - balise: {at: $ref + 20m, packets: {packet: 67, Q_DIR: 0, D_TRACKCOND: 60, L_TRACKCOND: 20}}
  - balise: {at: $ref, packets: {packet: 67, Q_DIR: 0, D_TRACKCOND: 120, L_TRACKCOND: 20, D_TRACKCOND(1): 80, L_TRACKCOND(1): 20}}
  - for_each: {place: [42m, 122m, 202m]}
    do:
      - move: {until: $ref - $place}
      - onboard: btm-alarm-on
      - {never: {jru: {NID_MESSAGE_JRU: 27}}, for: 1.5s}
      - onboard: btm-alarm-off
---
version: 1
case: 3.15.7.later-mass-replaced-when-hauled-backward
title: A sleeping engine that is hauled backward ignores an alarm at the new masses for that direction, but not at a replaced one
requirements: [3.7.3.1.f, 3.6.3.1.3]
applies: {levels: L1, modes: SL}
steps:
  - move: {speed: -25km/h, hauled: true}
  - let: {ref: $front - 40m}
  - balise: {at: $ref + 20m, packets: {packet: 67, Q_DIR: 0, D_TRACKCOND: 290, L_TRACKCOND: 40}}
  - balise: {at: $ref, packets: {packet: 67, Q_DIR: 0, D_TRACKCOND: 120, L_TRACKCOND: 20, D_TRACKCOND(1): 80, L_TRACKCOND(1): 20}}
  - for_each: {place: [122m, 202m]}
    do:
      - move: {until: $ref - $place}
      - onboard: btm-alarm-on
      - {never: {jru: {NID_MESSAGE_JRU: 27}}, for: 1.5s}
      - onboard: btm-alarm-off
  - move: {until: $ref - 280m}
  - onboard: btm-alarm-on
  - {expect: {jru: {NID_MESSAGE_JRU: 27}}, within: 1.2s}
