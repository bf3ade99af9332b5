version: 1
case: 3.13.10.intervention-speed-after-an-extension
title: The intervention speed follows an end of authority that is moved on a little during target speed monitoring
requirements: [3.13.10.4.4]
applies: {levels: L2, modes: FS}
vehicle: {brakes: {watch_service_brake: false}, train: {gamma: {emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 2}}}
notes: The first end allows less than 35 km/h. Towards the second the train overspeeds at 40 km/h, well before the intervention.
steps:
  - let: {start: $front}
  - authority: {end: $start + 50m}
  - move: {speed: 8km/h}
  - expect: {dmi: {gauge: {monitoring: TSM}}}
  - authority: {end: $start + 300m}
  - wait: 1s
  - move: {speed: 40km/h, hauled: true, wait: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 2, where: V_SBI > 45km/h}}, within: 40s}
  - expect: {dmi: {gauge: {status: OvS}}, tiu: {service_brake: false}}
---
version: 1
case: 3.13.8.feeble-brake-at-walking-pace
title: A very low deceleration below 3 km/h counts for those speeds alone
requirements: [3.13.8.1.3]
applies: {levels: L2, modes: FS}
vehicle:
  train:
    gamma:
      emergency: [{above: 0, value: 0.02}, {above: 3, value: 1}]
      service: [{above: 0, value: 0.02}, {above: 3, value: 1}]
      emergency_time_s: 2
      service_time_s: 2
notes: >-
  The first step takes 17 m of the 200 m. At standstill the rest allows 69 km/h, less the confidence
  interval and the speed's inaccuracy. At 0.02 m/s² throughout it would be 10 km/h.
steps:
  - authority: {end: $front + 200m}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_PERM - 64km/h) <= 5km/h}}
---
version: 1
case: 3.13.4.gradient-given-in-pieces
title: A rise that comes in pieces, each starting exactly where the last one ended, has no flat spot
requirements: [3.7.3.1.b, 3.13.4.2.1]
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 700, gamma: {emergency: 0.3, service: 0.3, emergency_time_s: 2, service_time_s: 2}}}
notes: >-
  The rise helps only once the whole train is on it, over the last 500 m. That allows about 115 km/h, so the 110 km/h of the line is
  shown. A flat spot at 300 m would allow less than 105 km/h.
variants:
  - {name: a, values: {first: 1001, second: 2003, third: 3007, fourth: 4009, last: 5013}}
  - {name: b, values: {first: 1234, second: 2346, third: 3458, fourth: 4562, last: 5671}}
  - {name: c, values: {first: 1022, second: 1283, third: 2561, fourth: 3333, last: 5119}}
  - {name: d, values: {first: 3001, second: 3503, third: 4007, fourth: 4509, last: 5111}}
  - {name: e, values: {first: 3102, second: 3604, third: 4106, fourth: 4608, last: 5122}}
  - {name: f, values: {first: 2999, second: 3277, third: 4093, fourth: 5121, last: 5243}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 90}
        - {packet: 21, Q_SCALE: 0, D_GRADIENT: 0, Q_GDIR: 1, G_A: 40, D_GRADIENT(1): $first, G_A(1): 255}
        - {packet: 27, V_STATIC: 110km/h / 5km/h}
  - expect: {dmi: {authority_end: $lrbg + 90m}}
  - for_each: {start: [$first, $second, $third, $fourth], end: [$second, $third, $fourth, $last]}
    do:
      - rbc: {message: 24, packets: {packet: 21, Q_SCALE: 0, D_GRADIENT: $start, Q_GDIR: 1, G_A: 40, D_GRADIENT(1): $end - $start, G_A(1): 255}}
      - wait: 0.5s
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 1200}
        - {packet: 21, Q_SCALE: 0, D_GRADIENT: $last, Q_GDIR: 1, G_A: 40, D_GRADIENT(1): 10000, G_A(1): 255}
        - {packet: 27, V_STATIC: 110km/h / 5km/h}
  - expect: {dmi: {authority_end: $lrbg + 1200m, permitted: 110km/h}}
