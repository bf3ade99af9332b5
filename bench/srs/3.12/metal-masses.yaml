version: 1
case: 3.12.1.metal-mass
title: An alarm of the balise reader is ignored from the max safe to the min safe position of the antenna
requirements: [3.12.1.2.1.2, 3.12.1.3.i]
extends: profiles-slow
applies: {levels: [L1, L2], modes: FS}
vehicle: {antenna_offset_m: 10}
steps:
  - let: {start: $ahead + 60m}
  - balise: {packets: {packet: 67, D_TRACKCOND: 60, L_TRACKCOND: 20}}
  - move: {until: {max_front: $start + 12m}}
  - onboard: btm-alarm-on
  - {expect: {tiu: {emergency_brake: true}}, at: {min_front: $start + 30m}}
---
version: 1
case: 3.12.1.alarm-before-the-metal-mass
title: An alarm is not ignored before the antenna can have reached the mass
requirements: [3.12.1.2.1.2, 3.12.1.3.i]
extends: profiles-slow
applies: {levels: L1, modes: FS}
vehicle: {antenna_offset_m: 10}
steps:
  - let: {start: $ahead + 60m}
  - balise: {packets: {packet: 67, D_TRACKCOND: 60, L_TRACKCOND: 20}}
  - move: {until: {max_front: $start + 3m}}
  - onboard: btm-alarm-on
  - {expect: {tiu: {emergency_brake: true}}, within: 1.2s}
---
version: 1
case: 3.12.1.alarm-ends-within-the-metal-mass
title: An alarm that ends at the mass has no effect afterwards
requirements: [3.12.1.3.i]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - let: {start: $ahead}
  - balise: {packets: {packet: 67, D_TRACKCOND: 0, L_TRACKCOND: 20}}
  - onboard: btm-alarm-on
  - wait: 2s
  - onboard: btm-alarm-off
  - {always: {mode: FS, tiu: {emergency_brake: false, service_brake: false}}, since: 3, until: {min_front: $start + 40m}}
