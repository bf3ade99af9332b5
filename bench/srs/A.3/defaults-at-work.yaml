version: 1
case: A.3.2.default-speeds
title: Without national values each mode has its default ceiling
requirements: [A.3.2]
applies: [{levels: L1, modes: [SH, OS]}]
steps:
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 30km/h}}
---
version: 1
case: A.3.2.default-hidden-speeds
title: Without national values UN and LS allow 100 km/h
requirements: [A.3.2]
applies: [{levels: L1, modes: LS}, {levels: L0, modes: UN}]
steps:
  - move: {speed: 20km/h}
  - let: {scale: $train_speed / $measured_speed}
  - move: {speed: 99.5km/h * $scale}
  - {always: {dmi: {gauge: {pointer: grey}}}, for: 0.3s}
  - move: {speed: 101km/h * $scale}
  - expect: {dmi: {gauge: {pointer: orange}}}
---
version: 1
case: A.3.2.default-override
title: Without national values override allows 30 km/h for 60 s or 200 m
requirements: [A.3.2]
applies: {levels: L1, modes: SR}
steps:
  - use: procedure.override
  - {expect: {dmi: {no_symbol: MO03}}, after: 59.6s, within: 60.4s}
  - let: {start: $front}
  - driver: {select: EOA, press: Toggle speeds}
  - expect: {dmi: {permitted: 30km/h, symbol: MO03}}
  - move: {speed: 25km/h}
  - {expect: {dmi: {no_symbol: MO03}}, at: {front: $start + 200m * ($train_speed / $measured_speed), early: 0.7m, late: 1.5m}}
---
version: 1
case: A.3.2.default-release-speed
title: Without national values the national release speed is 40 km/h
requirements: [A.3.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 100, Q_DANGERPOINT: 1, D_DP: 400, V_RELEASEDP: 127}}
  - expect: {dmi: {gauge: {release: 40km/h}}}
---
version: 1
case: A.3.2.default-reversing-after-a-trip
title: Without national values a train may set back 200 m in PT
requirements: [A.3.2]
applies: {levels: L1, modes: PT}
steps:
  - let: {start: $front}
  - tiu: {direction: backward}
  - move: {speed: -25km/h}
  - let: {limit: 200m * ($train_speed / $measured_speed)}
  - move: {distance: $limit - ($start - $front) - 2m}
  - {since: 2, never: {tiu: {service_brake: true}}, for: 0s}
  - {expect: {tiu: {service_brake: true}}, within: 1s}
