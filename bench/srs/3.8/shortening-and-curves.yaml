version: 1
case: 3.8.6.either-limit-refuses
title: A shorter authority is refused when the train is past the indication limit of its end or of its danger point
requirements: [3.8.6.1.b]
extends: braking-run
values: {line: 120km/h, speed: 100km/h}
variants:
  - name: end
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, traction_cut_off_s: 0, gamma: {emergency: 1.2, service: 0.6, emergency_time_s: 2, service_time_s: 2}}}
    values: {overrun: 1000, brake: 1, distance: 949m}
  - name: danger-point
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, traction_cut_off_s: 0, gamma: {emergency: 0.4, service: 1.2, emergency_time_s: 2, service_time_s: 2}}}
    values: {overrun: 0, brake: 0, distance: 1340m}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBTSMPERM: $brake}}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: round($front - $lrbg + $distance - 30m), Q_DANGERPOINT: 1, D_DP: $overrun}}
  - expect: {rtm: {to: A, message: 138}}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: round($front - $lrbg + $distance + 110m), Q_DANGERPOINT: 1, D_DP: $overrun}}
  - expect: {rtm: {to: A, message: 137}}
