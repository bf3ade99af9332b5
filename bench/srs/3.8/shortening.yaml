version: 1
case: 3.8.6.granted-in-rear-of-the-indication
title: A shorter authority is refused if the train is beyond its indication limit, and granted if it is not
requirements: [3.8.6.1, 3.8.6.1.a, 3.8.6.1.b, 3.8.6.1.c]
extends: [profiles-running, profiles-plain-brakes]
applies: {levels: [L2, L3], modes: FS}
notes:
  - At 10 m/s the indication limit lies 50 m and (2 + 4 + 5) s in rear of the end, which is 160 m.
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1500}}
  - expect: {dmi: {authority_end: $lrbg + 1500m}}
  - let: {limit: ($v * $v / 2 + 11 * $v) * 1m + $v * $radio_delay / 1s * 1m}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: round(($front - $lrbg) / $scale + $limit - 8m), Q_DANGERPOINT: 1, D_DP: 200}}
  - expect: {rtm: {to: A, message: 138}}
  - {always: {dmi: {authority_end: $lrbg + 1500m}}, for: 2s}
  - {never: {rtm: {to: A, message: 137}}, for: 1s}
  - let: {end: round(($front - $lrbg) / $scale + $limit + 8m)}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: $end, Q_DANGERPOINT: 1, D_DP: 200}}
  - expect: {rtm: {to: A, message: 137}}
  - expect: {dmi: {authority_end: $lrbg + $end}}
---
version: 1
case: 3.8.6.supervised-location-counts
title: The limit for the supervised location counts too, and a refused request deletes nothing
requirements: [3.8.6.1.b, 3.8.6.2]
extends: [profiles-running, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1500}}
  - expect: {dmi: {authority_end: $lrbg + 1500m}}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: round($front - $lrbg + 180m)}}
  - expect: {rtm: {to: A, message: 138}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1400}}
  - expect: {dmi: {authority_end: $lrbg + 1400m}}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: 600}}
  - expect: {rtm: {to: A, message: 137}}
  - expect: {dmi: {authority_end: $lrbg + 600m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 700}}
  - {always: {dmi: {authority_end: $lrbg + 600m}}, for: 2s}
---
version: 1
case: 3.8.6.with-a-mode-profile
title: A granted request brings its mode profile, and one without takes it away
requirements: [3.8.6.1.a, 3.12.4.3]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 9
      packets:
        - {packet: 15, L_ENDSECTION: 900}
        - {packet: 80, D_MAMODE: 500, M_MAMODE: 0, L_MAMODE: 400, L_ACKMAMODE: 500}
  - expect: {rtm: {to: A, message: 137}}
  - expect: {dmi: {ack: OS}}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: 800}}
  - expect: {rtm: {to: A, message: 137}}
  - expect: {dmi: {ack: none}}
---
version: 1
case: 3.8.6.refused-with-its-mode-profile
title: The mode profile of a refused request is not taken
requirements: [3.8.6.1.b]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 9
      packets:
        - {packet: 15, L_ENDSECTION: round($front - $lrbg + 60m)}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: 0, L_MAMODE: 900}
  - expect: {rtm: {to: A, message: 138}}
  - {always: {mode: FS, tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
