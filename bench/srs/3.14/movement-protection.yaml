version: 1
case: 3.14.2.forward-in-neutral
title: With the controller in neutral the train may not roll forward, and again not after the release
requirements: [3.14.1.5, 3.14.1.8, 3.14.2.3, 3.14.2.4, 3.14.2.6, 3.14.2.7]
applies: [{levels: L1, modes: [SH, FS, LS, SR, OS]}, {levels: L0, modes: UN}]
steps:
  - tiu: {direction: neutral}
  - wait: 1s
  - {use: braking.runaway, with: {way: 1}}
  - {use: braking.runaway, with: {way: 1}}
---
version: 1
case: 3.14.2.backward-in-neutral
title: With the controller in neutral the train may not roll backward
requirements: [3.14.2.3]
applies: [{levels: L1, modes: [SH, PT, RV]}, {levels: L0, modes: UN}]
steps:
  - tiu: {direction: neutral}
  - wait: 1s
  - {use: braking.runaway, with: {way: -1}}
---
version: 1
case: 3.14.2.against-the-controller
title: The train may move only the way that the controller points
requirements: [3.14.2.2, 3.14.2.4]
applies: {levels: L0, modes: [SH, UN]}
steps:
  - {use: braking.free-to-move, with: {way: 1}}
  - {use: braking.runaway, with: {way: -1}}
  - tiu: {direction: backward}
  - wait: 1s
  - {use: braking.free-to-move, with: {way: -1}}
  - {use: braking.runaway, with: {way: 1}}
---
version: 1
case: 3.14.2.from-cab-b
title: Forward is the way that the active cab faces
requirements: [3.14.2.2]
applies: {levels: L0, modes: UN}
steps:
  - tiu: {cab: none}
  - expect: {mode: SB}
  - tiu: {cab: B, direction: forward}
  - driver: {mission: L0}
  - expect: {mode: UN}
  - {use: braking.free-to-move, with: {way: -1}}
  - {use: braking.runaway, with: {way: 1}}
---
version: 1
case: 3.14.2.not-in-these-modes
title: Nothing protects an engine that is led or runs under a national system
requirements: [3.14.2.2]
applies: [{levels: L1, modes: [NL, SL]}, {levels: LNTC, modes: SN}]
steps:
  - tiu: {direction: neutral}
  - wait: 1s
  - {use: braking.free-to-move, with: {way: 1}}
  - {use: braking.free-to-move, with: {way: -1}}
---
version: 1
case: 3.14.2.national-distance
title: The national distance holds for rolling away and for reversing
requirements: [3.14.2.4, 3.14.3.2, 3.18.2.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 9}}
  - wait: 1s
  - tiu: {direction: neutral}
  - wait: 1s
  - {use: braking.runaway, with: {way: 1, limit: 9m}}
  - tiu: {direction: backward}
  - wait: 1s
  - {use: braking.runaway, with: {way: -1, limit: 9m}}
---
version: 1
case: 3.14.2.no-limit
title: An infinite national distance turns both protections off
requirements: [3.14.2.4, 3.14.3.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 32767}}
  - wait: 1s
  - {use: braking.free-to-move, with: {way: -1}}
---
version: 1
case: 3.14.2.in-two-moves
title: A stop on the way does not renew the distance, nor do new national values
requirements: [3.14.2.4, 3.18.2.11]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 20}}
  - wait: 1s
  - tiu: {direction: neutral}
  - wait: 1s
  - let: {start: $front}
  - move: {speed: 3km/h, distance: 6m}
  - move: {speed: 0}
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 10}}
  - wait: 1s
  - move: {speed: 2km/h, wait: false}
  - {expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}, at: {front: $start + 10m, early: 0.6m, late: 1m}}
---
version: 1
case: 3.14.3.backward
title: The train may not reverse, even with the controller backward, and again not after the release
requirements: [3.14.1.5, 3.14.3.1, 3.14.3.2, 3.14.3.4, 3.14.3.5]
applies: {levels: L1, modes: [FS, LS, SR, OS]}
steps:
  - {use: braking.free-to-move, with: {way: 1}}
  - tiu: {direction: backward}
  - wait: 1s
  - {use: braking.runaway, with: {way: -1}}
  - {use: braking.runaway, with: {way: -1}}
---
version: 1
case: 3.14.3.forward
title: Where the train may only reverse, it may not move forward
requirements: [3.14.3.1]
applies: {levels: L1, modes: [PT, RV]}
steps:
  - tiu: {direction: backward}
  - wait: 1s
  - {use: braking.free-to-move, with: {way: -1}}
  - tiu: {direction: forward}
  - wait: 1s
  - {use: braking.runaway, with: {way: 1}}
---
version: 1
case: 3.14.3.balises-ignored
title: A group is ignored while the train moves the wrong way, and read when it comes forward again
requirements: [3.14.3.6]
applies: {levels: L2, modes: [FS, SR]}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 100}}
  - wait: 1s
  - move: {speed: 15km/h, distance: 40m}
  - move: {speed: 0}
  - balise: {at: $front - 20m, wait: false, packets: {packet: 72, text: Read}}
  - tiu: {direction: backward}
  - move: {speed: -10km/h, distance: 30m}
  - move: {speed: 0}
  - {since: start, never: {dmi: {text: Read}}, for: 1s}
  - tiu: {direction: forward}
  - move: {speed: 10km/h, distance: 30m}
  - expect: {dmi: {text: Read}}
---
version: 1
case: 3.14.4.stand-by
title: In SB the train may move neither way, whatever the controller says
requirements: [3.14.1.5, 3.14.4.1, 3.14.4.2, 3.14.4.4, 3.14.4.5]
applies: {levels: L1, modes: SB}
steps:
  - {use: braking.runaway, with: {way: 1}}
  - {use: braking.runaway, with: {way: 1}}
  - tiu: {direction: backward}
  - wait: 1s
  - {use: braking.runaway, with: {way: -1}}
---
version: 1
case: 3.14.4.desk-closed
title: With the desks closed the national distance holds too, and the reason shows once one opens
requirements: [3.14.4.2, 3.14.4.5]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 8}}
  - wait: 1s
  - tiu: {cab: none}
  - expect: {mode: SB}
  - let: {start: $front}
  - move: {speed: 2km/h, wait: false}
  - {expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}, at: {front: $start + 8m, early: 0.5m, late: 1m}}
  - move: {speed: 0}
  - {always: {dmi: {dark: true}}, for: 1s}
  - tiu: {cab: A}
  - expect: {dmi: {text: Runaway movement, symbol: ST01}}
---
version: 1
case: 3.14.2.without-a-service-brake
title: A vehicle without a service brake is held by the emergency brake
requirements: [3.14.2.4, 3.14.1.5]
applies: {levels: L1, modes: FS}
vehicle: {brakes: {service_brake: false}}
steps:
  - tiu: {direction: neutral}
  - wait: 1s
  - {use: braking.runaway, with: {way: 1}}
  - {since: start, never: {tiu: {service_brake: true}}, for: 1s}
---
version: 1
case: 3.14.2.controller-moved-while-running
title: The distance counts from where the controller goes to neutral
requirements: [3.14.2.3, 3.14.2.4]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 30}}
  - wait: 1s
  - move: {distance: 50m}
  - tiu: {direction: neutral}
  - let: {start: $front}
  - {expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}, at: {front: $start + 30m, early: 2.5m, late: 4m}}
---
version: 1
case: 3.14.3.from-the-furthest-place
title: The distance counts from the furthest place that the train has reached
requirements: [3.14.3.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 10}}
  - wait: 1s
  - move: {speed: 10km/h, distance: 20m}
  - move: {speed: 0}
  - let: {furthest: $front}
  - tiu: {direction: backward}
  - wait: 1s
  - move: {speed: -3km/h, distance: 5m}
  - move: {speed: 0}
  - wait: 2s
  - move: {speed: -2km/h, wait: false}
  - {expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}, at: {front: $furthest - 10m, early: 0.6m, late: 1m}}
