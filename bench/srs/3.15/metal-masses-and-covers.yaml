version: 1
case: 3.15.7.masses-replaced
title: New metal masses replace a stored one that lies between them, and keep one that lies before them
requirements: [3.7.3.1.f, 3.12.1.3.i]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: between}, {name: in the masses}]
steps:
  - let: {ref: $ahead + 20m}
  - balise: {at: $ref - 20m, packets: {packet: 67, D_TRACKCOND: 50, L_TRACKCOND: 10, D_TRACKCOND(1): 140, L_TRACKCOND(1): 20}}
  - balise: {at: $ref, packets: {packet: 67, D_TRACKCOND: 100, L_TRACKCOND: 10, D_TRACKCOND(1): 150, L_TRACKCOND(1): 10}}
  - do:
      - when: {variants: between}
        do:
          - move: {until: $ref + 180m}
          - onboard: btm-alarm-on
          - {expect: {tiu: {emergency_brake: true}}, within: 1.2s}
      - when: {variants: in the masses}
        for_each: {place: [33m, 103m, 253m]}
        do:
          - move: {until: $ref + $place}
          - onboard: btm-alarm-on
          - {always: {mode: FS, tiu: {emergency_brake: false}}, for: 1.5s}
          - onboard: btm-alarm-off
---
version: 1
case: 3.15.7.masses-when-hauled-backward
title: A sleeping engine that is hauled backward ignores an alarm at the new masses for that direction
requirements: [3.12.1.3.i, 3.6.3.1.3]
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
---
version: 1
case: 3.15.7.distance-counts-from-the-alarm
title: The tolerated distance counts from where the alarm began, even if it is signalled again
requirements: [3.15.7.2]
applies: {levels: L0, modes: UN}
given: {speed: 80km/h}
steps:
  - move: {distance: 400m}
  - let: {from: $front}
  - onboard: btm-alarm-on
  - move: {distance: 200m}
  - onboard: btm-alarm-on
  - {since: 3, expect: {tiu: {emergency_brake: true}}, at: {front: $from + 300m, early: 15m, late: 22m}}
---
version: 1
case: 3.15.7.alarm-outlasts-a-long-mass
title: In level 0 an alarm is ignored all along an announced mass, and at most 300 m beyond
requirements: [3.15.7.2, 3.12.1.3.i]
applies: {levels: L0, modes: UN}
given: {speed: 80km/h}
steps:
  - let: {ref: $front + 20m}
  - balise: {at: $ref, packets: {packet: 67, D_TRACKCOND: 0, L_TRACKCOND: 500}}
  - onboard: btm-alarm-on
  - {always: {tiu: {emergency_brake: false}}, until: $ref + 500m}
  - {since: 3, expect: {tiu: {emergency_brake: true}}, within: 41s}
---
version: 1
case: 3.15.9.marker-zero
title: A cover with marker 0 does not hide a group that has no marker
requirements: [3.15.9.3.a]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: 0}}
  - balise: {packets: {packet: 72, text: taken}}
  - expect: {dmi: {text: taken}}
