version: 1
case: 3.13.9.3.2.inaccuracy-by-speed
title: The compensated inaccuracy of the speed grows from 2 km/h at 30 km/h to 12 km/h at 500 km/h
requirements: [3.13.9.3.2.1]
applies: {levels: L2, modes: FS}
vehicle:
  ranges: {length_m: {min: 200, max: 200}}
  brakes: {watch_service_brake: false}
  train: {length_m: 200, max_speed_kmh: 300, traction_cut_off_s: 1, gamma: {emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 2}}
given: {speed: 25km/h}
notes: At 250 km/h the compensated speed is 71.30 m/s, which needs 2541.9 m to stop and runs 142.6 m in the brake's 2 s.
steps:
  - let: {scale: $train_speed / $measured_speed}
  - authority: {end: 30km, speed: 300km/h}
  - wait: 1s
  - move: {speed: 250km/h * $scale, hauled: true}
  - balise: {}
  - wait: 1s
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 3300}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + 3300m - 2684.5m, early: 8m, late: 16m}}
