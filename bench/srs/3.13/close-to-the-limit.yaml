version: 1
case: 3.13.10.2.standing-at-the-end
title: A train that stands just short of the end of authority is not tripped, and one just past it is
requirements: [3.13.10.2.6, 3.13.10.2.7]
applies: {levels: [L1, L2], modes: FS}
given: {speed: 5km/h}
steps:
  - let: {end: $ahead + 18m}
  - do:
      - when: {levels: L1}
        do:
          - balise: {packets: {packet: 12, L_ENDSECTION: 15, Q_DANGERPOINT: 1, D_DP: 200, V_RELEASEDP: 4}}
      - when: {levels: L2}
        do:
          - balise: {}
          - wait: 1s
          - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 18, Q_DANGERPOINT: 1, D_DP: 200, V_RELEASEDP: 4}}
  - move: {speed: 5km/h, until: {min_front: $end - 3m}}
  - move: {speed: 1km/h, until: {min_front: $end - 0.6m}}
  - move: {speed: 0}
  - {always: {mode: FS}, for: 1s}
  - move: {speed: 1km/h, hauled: true, until: {min_front: $end + 0.3m}}
  - move: {speed: 0}
  - {expect: {mode: TR}, within: 1s}
---
version: 1
case: 3.13.9.3.2.inaccuracy-with-weak-brakes
title: With weak brakes the speed's inaccuracy moves the intervention far
requirements: [3.13.9.3.2.1]
applies: {levels: L2, modes: FS}
vehicle:
  ranges: {length_m: {min: 200, max: 200}}
  brakes: {watch_service_brake: false}
  train: {length_m: 200, max_speed_kmh: 300, traction_cut_off_s: 1, gamma: {emergency: 0.3, service: 0.3, emergency_time_s: 2, service_time_s: 2}}
given: {speed: 25km/h}
notes: At 200 km/h the inaccuracy is 5.62 km/h. The compensated 57.116 m/s need 5437.0 m to stop and run 114.2 m in the brake's 2 s.
steps:
  - let: {scale: $train_speed / $measured_speed}
  - authority: {end: 30km, speed: 300km/h}
  - wait: 1s
  - move: {speed: 200km/h * $scale, hauled: true}
  - balise: {}
  - wait: 1s
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 5900}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + 5900m - 5551.2m, early: 6m, late: 12m}}
