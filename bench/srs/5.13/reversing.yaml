version: 1
setup: procedure-reversing-area
title: The train stands, and has been given a reversing area of 40 m that begins 20 m ahead
applies: {levels: L2, modes: FS}
values: {distance: 60m}
prepare:
  - let: {offset: round($front - $lrbg) + 20m}
  - let: {start: $lrbg + $offset, end: $lrbg + $offset + 40m}
  - rbc:
      message: 24
      packets: [{packet: 138, D_STARTREVERSE: $offset, L_REVERSEAREA: 40}, {packet: 139, D_REVERSE: $distance, V_REVERSE: 4}]
  - wait: 1s
---
version: 1
case: procedure.stop-at
title: The train creeps to a place and stops there
values: {place: 0m}
steps:
  - move: {speed: 7.2km/h, until: $place - 2m}
  - move: {speed: 0}
  - wait: 1s
---
version: 1
case: procedure.begin-reversing
title: The driver sets the controller backward and acknowledges RV
steps:
  - tiu: {direction: backward}
  - expect: {dmi: {ack: RV}}
  - driver: {acknowledge: true}
  - expect: {mode: RV}
---
version: 1
case: 5.13.1.only-standing-in-the-area
title: Reversing is offered while the estimated front end stands in the area, and nowhere else
requirements: [5.13.1.3, 3.15.4.1, 3.15.4.2.2, 3.15.4.4, 3.15.4.7]
extends: procedure-reversing-area
steps:
  - move: {speed: 7.2km/h}
  - let: {scale: $train_speed / $measured_speed}
  - let: {entry: $lrbg + ($start - $lrbg) * $scale, exit: $lrbg + ($end - $lrbg) * $scale}
  - {use: procedure.stop-at, with: {place: $entry - 2m}}
  - tiu: {direction: backward}
  - {always: {dmi: {no_symbol: ST06, ack: none}}, for: 1s}
  - tiu: {direction: forward}
  - move: {speed: 3.6km/h, until: $entry + 1.5m}
  - move: {speed: 0}
  - expect: {dmi: {symbol: ST06, ack: none}}
  - move: {speed: 7.2km/h}
  - {expect: {dmi: {no_symbol: ST06}}, within: 0.5s}
  - {use: procedure.stop-at, with: {place: $exit - 2m}}
  - expect: {dmi: {symbol: ST06}}
  - move: {speed: 3.6km/h, until: $exit + 1.5m}
  - move: {speed: 0}
  - tiu: {direction: backward}
  - {always: {dmi: {no_symbol: ST06, ack: none}}, for: 2s}
---
version: 1
case: 5.13.1.asked-and-acknowledged
title: The controller backward brings the request, and the acknowledgement RV with its speed and distance
requirements: [5.13.1.4, 5.13.1.5, 3.15.4.2.a, 3.15.4.2.b, 3.15.4.4, 3.15.4.5, 3.15.4.8]
extends: procedure-reversing-area
applies: {levels: L2, modes: [FS, OS, LS]}
steps:
  - {use: procedure.stop-at, with: {place: $start + 5m}}
  - tiu: {direction: backward}
  - expect: {dmi: {symbol: MO15}}
  - tiu: {direction: neutral}
  - expect: {dmi: {ack: none}}
  - tiu: {direction: backward}
  - expect: {mode: $mode, dmi: {ack: RV}}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 5}}
  - expect: {mode: RV, dmi: {symbol: MO14, permitted: 20km/h}}
  - move: {speed: -10km/h, wait: false}
  - {expect: {tiu: {emergency_brake: true}, dmi: {text: RV distance exceeded}}, at: {front: $end - 60m}}
---
version: 1
case: 5.13.1.new-limits
title: In RV a new distance and speed replace the old, and count from the same place
requirements: [5.13.1.6, 3.15.4.3, 3.15.4.3.1]
extends: procedure-reversing-area
steps:
  - {use: procedure.stop-at, with: {place: $start + 5m}}
  - use: procedure.begin-reversing
  - rbc: {message: 24, packets: {packet: 139, D_REVERSE: 75, V_REVERSE: 3}}
  - expect: {dmi: {permitted: 15km/h}}
  - move: {speed: -10km/h, wait: false}
  - {expect: {tiu: {emergency_brake: true}}, at: {front: $end - 75m}}
---
version: 1
case: 5.13.1.new-reference
title: In RV the end of a new area is the place from which the new distance counts
requirements: [5.13.1.7, 5.13.1.8]
extends: procedure-reversing-area
steps:
  - {use: procedure.stop-at, with: {place: $start + 5m}}
  - use: procedure.begin-reversing
  - rbc: {message: 24, packets: [{packet: 138, D_STARTREVERSE: $offset + 100m, L_REVERSEAREA: 40}, {packet: 139, D_REVERSE: 150, V_REVERSE: 4}]}
  - move: {speed: -10km/h, wait: false}
  - {expect: {mode: RV, tiu: {emergency_brake: true}}, at: {front: $end - 50m}}
