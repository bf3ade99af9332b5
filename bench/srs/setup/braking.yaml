# The places in the cases of 3.13 were computed from the formulas of the SRS. Each is a place of the max safe front, in metres
# from the last group. They assume the odometer accuracy of Subset-041, which the loopback profile has, and the reference
# values of A.3.9 for the service brake. A limit that holds for the estimated front is converted with the same accuracy.
# `ranges` keeps --seed from drawing another length of train.
# Where the danger point is very far, `emergency` is the end of the authority, at which a release speed of zero takes over.
version: 1
setup: braking-run
title: A train that no brake slows has just passed a group, at a measured speed
applies: {levels: L2, modes: FS}
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false}}
values: {line: 80km/h, speed: 75km/h}
given: {speed: 25km/h}
prepare:
  - let: {scale: $train_speed / $measured_speed}
  - authority: {end: 30km, speed: $line}
  - move: {speed: $speed * $scale, hauled: true}
  - balise: {}
  - wait: 1s
initially: {tiu: {emergency_brake: false, service_brake: false}}
---
version: 1
case: braking.authority
title: The RBC gives an authority over a flat line, with a danger point
values: {end: 1000, overrun: 0, release: 0, line: 80km/h}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: $end, Q_DANGERPOINT: 1, D_DP: $overrun, V_RELEASEDP: $release}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 30000, G_A(1): 255}
        - {packet: 27, V_STATIC: $line / 5km/h, D_STATIC(1): 30000, V_STATIC(1): 127}
---
version: 1
case: braking.limits
title: The train passes each limit before a target at its place
values: {announced: 0, indication: 0, permitted: 0, warning: 0, service: 0, emergency: 0}
steps:
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1, M_SDMSUPSTAT: 0}}, at: {max_front: $lrbg + $announced * 1m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 2, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + $indication * 1m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 2}}, at: {max_front: $lrbg + $permitted * 1m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 3}}, at: {max_front: $lrbg + $warning * 1m}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + $service * 1m}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + $emergency * 1m}}
---
version: 1
setup: braking-run-in-sr
title: A train that no brake slows runs at 75 km/h in SR, where 80 km/h are allowed
applies: {levels: L2, modes: SR}
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false}}
given: {speed: 25km/h}
prepare:
  - let: {scale: $train_speed / $measured_speed}
  - rbc: {message: 24, packets: {packet: 3, V_NVSTFF: 16}}
  - move: {speed: 75km/h * $scale, hauled: true}
