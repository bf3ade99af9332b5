version: 1
case: 5.16.1.crossing-is-an-end-of-authority
title: A train that does not stop where it must is tripped at the start of the crossing
requirements: [3.12.5.1, 3.12.5.4, 5.16.1.1]
extends: profiles-hauled
applies: {levels: L2, modes: [FS, OS, LS]}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 88, NID_LX: 130, D_LX: 100, L_LX: 20, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h, Q_STOPLX: 1, L_STOPLX: 50}
  - expect: {dmi: {symbol: LX01}}
  - {expect: {mode: TR}, at: {min_front: $lrbg + 100m}}
---
version: 1
case: 5.16.1.protected-or-not
title: Each crossing is a target with no release speed, until its own identity is reported protected
requirements: [3.12.5.2, 3.12.5.3, 3.12.5.5, 5.16.1.1, 5.16.1.4, 5.16.1.4.a, 5.16.1.5, 5.16.1.5.a]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 900, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 25km/h / 5km/h}
        - {packet: 88, NID_LX: 129, D_LX: 100, L_LX: 20, Q_LXSTATUS: 0}
  - {always: {dmi: {no_symbol: LX01}}, for: 2s}
  - rbc:
      message: 24
      packets:
        - {packet: 88, NID_LX: 130, D_LX: 200, L_LX: 20, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h}
        - {packet: 88, NID_LX: 131, D_LX: 300, L_LX: 20, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h}
  - expect: {dmi: {symbol: LX01}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0, V_RELEASE: {one_of: [0, 1023]},
     where: abs(D_TARGET - ($lrbg + 200m - $max_front)) <= 2m}}
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 130, D_LX: 200, L_LX: 20, Q_LXSTATUS: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(D_TARGET - ($lrbg + 300m - $max_front)) <= 2m}}
  - {always: {dmi: {symbol: LX01}}, for: 0.5s}
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 131, D_LX: 300, L_LX: 20, Q_LXSTATUS: 0}}
  - expect: {dmi: {no_symbol: LX01}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 25}}
---
version: 1
case: 5.16.1.symbol-waits-for-the-target
title: A crossing is not shown while it is far away, or while a nearer end of authority is the target
requirements: [5.16.1.4, 5.16.1.4.a]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 130, D_LX: 6000, L_LX: 20, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h}}
  - {always: {dmi: {no_symbol: LX01}}, for: 2s}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 200}
        - {packet: 88, NID_LX: 130, D_LX: 300, L_LX: 20, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h}
  - {always: {dmi: {no_symbol: LX01}}, for: 2s}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 900}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - expect: {dmi: {symbol: LX01}}
---
version: 1
case: 5.16.2.stop-in-the-stopping-area
title: Only a stop inside the stopping area frees the crossing, whose speed then holds until the min safe front end has left it
requirements: [3.11.2.2.i, 3.11.9.1, 3.12.5.4, 3.12.5.6, 3.12.5.6.a, 3.12.5.6.b, 3.12.5.7, 5.16.1.2, 5.16.1.3, 5.16.1.5, 5.16.1.5.b,
   5.16.2.1]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - let: {area: round($front - $lrbg + 22m)}
  - rbc:
      message: 24
      packets:
        - {packet: 88, NID_LX: 130, D_LX: $area + 150m, L_LX: 20, Q_LXSTATUS: 1, V_LX: 15km/h / 5km/h, Q_STOPLX: 1, L_STOPLX: 150}
  - move: {speed: 0km/h}
  - wait: 1s
  - move: {speed: 10km/h, until: $lrbg + $area + 3m}
  - {never: {dmi: {permitted: 15km/h}}, since: 2, for: 1s}
  - move: {speed: 0km/h}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 15}}
  - move: {speed: 15km/h}
  - {always: {dmi: {symbol: LX01, permitted: 15km/h}}, until: {min_front: $lrbg + $area + 165m}}
  - {expect: {dmi: {no_symbol: LX01, permitted: 120km/h}}, at: {min_front: $lrbg + $area + 170m}}
---
version: 1
case: 5.16.2.protected-after-the-stop
title: A train that already stands in the stopping area gets the crossing's speed, until the crossing is protected
requirements: [5.16.1.4, 5.16.1.4.b, 5.16.1.5, 5.16.1.5.a, 5.16.2.1, 3.12.5.3]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 88, NID_LX: 130, D_LX: 100, L_LX: 20, Q_LXSTATUS: 1, V_LX: 10km/h / 5km/h, Q_STOPLX: 1, L_STOPLX: 100}
  - expect: {dmi: {symbol: LX01, permitted: 10km/h}}
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 130, D_LX: 100, L_LX: 20, Q_LXSTATUS: 0}}
  - expect: {dmi: {no_symbol: LX01, permitted: 120km/h}}
---
version: 1
case: 5.16.3.no-stop-required
title: The crossing's speed takes over where the permitted curve comes down to it, for the max safe front end
requirements: [3.11.9.1, 3.12.5.6, 3.12.5.6.a, 3.12.5.6.b, 5.16.1.2, 5.16.1.3, 5.16.3.1, 5.16.3.2]
extends: [profiles-slow, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
notes:
  - For 20 km/h and its margin of 2 km/h that is 18.7 m of braking, 12.2 m of build-up and 6 s (33.3 m) in rear of the crossing.
steps:
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 130, D_LX: 150, L_LX: 20, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: {one_of: [1, 2]}, V_TARGET: 0}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 20}}, at: {max_front: $lrbg + 150m - 64.2m}}
  - expect: {dmi: {permitted: 20km/h}}
  - {always: {mode: FS, dmi: {symbol: LX01, permitted: 20km/h}, tiu: {service_brake: false}}, until: {min_front: $lrbg + 165m}}
  - {expect: {dmi: {no_symbol: LX01, permitted: 120km/h}}, at: {min_front: $lrbg + 170m}}
---
version: 1
case: 5.16.3.no-stop-with-a-weak-service-brake
title: Where the service brake's curve is the lower one, the estimated front end counts
requirements: [5.16.3.1, 5.16.3.2]
extends: profiles-slow
applies: {levels: L2, modes: FS}
vehicle: {train: {traction_cut_off_s: 1, gamma: {emergency: 1, service: 0.2, emergency_time_s: 2, service_time_s: 2}}}
notes:
  - For 20 km/h that is 77.2 m of braking and 6 s (33.3 m) in rear of the crossing.
steps:
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 130, D_LX: 180, L_LX: 20, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: {one_of: [1, 2]}, V_TARGET: 0}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 20}}, at: {front: $lrbg + 180m - 110.5m}}
