version: 1
case: 3.6.2.national-values-without-a-reference
title: A train without a position uses national values that apply at once, and none that wait for a place
requirements: [3.6.2.2.2.3, 3.18.2.3]
applies: {levels: L2, modes: SR}
given: {located: false, speed: 15km/h}
variants: [{name: at-once, values: {distance: 32767, limit: 20km/h}}, {name: at-a-place, values: {distance: 1, limit: 40km/h}}]
steps:
  - driver: {press: Toggle speeds}
  - rbc: {message: 24, NID_LRBG: 16777215, packets: {packet: 3, D_VALIDNV: $distance, V_NVSTFF: 20km/h / 5km/h}}
  - move: {distance: 20m}
  - use: radio-link.look-from-here
  - {always: {dmi: {permitted: $limit}}, for: 1s}
---
version: 1
case: 3.6.5.interval-behind-the-group
title: With the front behind its group, the reported interval holds both safe ends however the distances are rounded
requirements: [3.6.5.1.2.b, 3.6.5.1.2.e, 3.6.4.1]
applies: {levels: L2, modes: RV}
given: {midway: [{move: {speed: 10km/h}}, {balise: {}}]}
steps:
  - move: {speed: -20km/h, until: $lrbg - 10m}
  - repeat: 10
    do:
      - move: {speed: -10km/h, distance: 4.45m}
      - move: {speed: 0}
      - expect:
          rtm:
            to: A
            message: 136
            Q_DLRBG: 0
            V_TRAIN: 0
            where: [$lrbg - D_LRBG - L_DOUBTOVER <= $min_front + 0.05m, $lrbg - D_LRBG + L_DOUBTUNDER >= $max_front - 0.05m]
---
version: 1
case: 3.6.5.beyond-what-a-report-can-hold
title: A speed above 600 km/h is not reported by a spare value, and a distance that does not fit is reported as unknown
requirements: [3.6.5.1.2.a, 3.6.5.1.2.f]
notes: >-
  An odometer that reads 5 % too little still gives more than 600 km/h. D_LRBG holds up to 327,660 m, as the odometer measures
  them; the reports are asked for 500 m before and after that.
applies: {levels: L2, modes: NL}
steps:
  - move: {follow: [[0, 0, 0], [180, 16000, 640], [2100, 357333, 640]]}
  - wait: 190s
  - let: {scale: $train_speed / $measured_speed}
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, V_TRAIN: 120}}
  - wait: ($lrbg + 327160m * $scale - $front) / 640km * 1h
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, where: [D_LRBG > 327000m, D_LRBG <= 327660m]}}
  - wait: ($lrbg + 328160m * $scale - $front) / 640km * 1h
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, D_LRBG: 32767}}
