version: 1
case: metal-masses.row
title: A group announces 22 masses from $start on; they are 3 m apart and 1 m long, but for the last
values: {start: 0m, gap: 3, length: 1}
steps:
  - let: {group: $ahead + 10m}
  - balise:
      at: $group
      packets:
        - {packet: 67, D_TRACKCOND: round($start - $group), L_TRACKCOND: 1,
           D_TRACKCOND(1): 3, L_TRACKCOND(1): 1, D_TRACKCOND(2): 3, L_TRACKCOND(2): 1, D_TRACKCOND(3): 3, L_TRACKCOND(3): 1,
           D_TRACKCOND(4): 3, L_TRACKCOND(4): 1, D_TRACKCOND(5): 3, L_TRACKCOND(5): 1, D_TRACKCOND(6): 3, L_TRACKCOND(6): 1,
           D_TRACKCOND(7): 3, L_TRACKCOND(7): 1, D_TRACKCOND(8): 3, L_TRACKCOND(8): 1, D_TRACKCOND(9): 3, L_TRACKCOND(9): 1,
           D_TRACKCOND(10): 3, L_TRACKCOND(10): 1, D_TRACKCOND(11): 3, L_TRACKCOND(11): 1, D_TRACKCOND(12): 3, L_TRACKCOND(12): 1,
           D_TRACKCOND(13): 3, L_TRACKCOND(13): 1, D_TRACKCOND(14): 3, L_TRACKCOND(14): 1, D_TRACKCOND(15): 3, L_TRACKCOND(15): 1,
           D_TRACKCOND(16): 3, L_TRACKCOND(16): 1, D_TRACKCOND(17): 3, L_TRACKCOND(17): 1, D_TRACKCOND(18): 3, L_TRACKCOND(18): 1,
           D_TRACKCOND(19): 3, L_TRACKCOND(19): 1, D_TRACKCOND(20): 3, L_TRACKCOND(20): 1,
           D_TRACKCOND(21): $gap, L_TRACKCOND(21): $length}
---
version: 1
case: 3.7.3.metal-mass-after-many-passed
title: A metal mass is taken in after 64 others have been passed
requirements: [3.7.3.1.f, 3.12.1.3.i]
applies: {levels: L1, modes: FS}
given: {speed: 60km/h}
notes: Each row begins just before the last mass of the row before, and replaces it.
steps:
  - let: {first: $front + 100m}
  - {for_each: {offset: [0m, 62m, 124m]}, use: metal-masses.row, with: {start: $first + $offset}}
  - let: {ref: $first + 550m}
  - balise: {at: $ref, packets: {packet: 67, D_TRACKCOND: 50, L_TRACKCOND: 40}}
  - move: {until: $ref + 55m}
  - onboard: btm-alarm-on
  - {expect: {tiu: {emergency_brake: true}}, at: {min_front: $ref + 93m}}
---
version: 1
case: 3.7.3.metal-masses-repeated
title: Metal masses that are announced again and again leave room for a further one
requirements: [3.7.3.1.f, 3.12.1.3.i]
applies: {levels: L1, modes: FS}
given: {speed: 60km/h}
steps:
  - let: {first: $front + 200m}
  - {repeat: 4, use: metal-masses.row, with: {start: $first}}
  - {use: metal-masses.row, with: {start: $first, gap: 150, length: 40}}
  - move: {until: $first + 215m}
  - onboard: btm-alarm-on
  - {expect: {tiu: {emergency_brake: true}}, at: {min_front: $first + 253m, early: 5m, late: 10m}}
