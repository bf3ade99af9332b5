version: 1
case: profiles.braking-distance
title: Two distances, which by the formulas of 3.11.11 give 1.1 km/h less and 1.1 km/h more than a speed
values: {brake: 0, rise: 0, slope: 0, short: 0, long: 0, speed: 0km/h}
steps:
  - for_each: {distance: [$short, $long], permitted: [$speed - 5km/h, $speed]}
    do:
      - rbc:
          message: 24
          packets:
            - {packet: 52, D_PBD: $distance, Q_GDIR: $rise, G_PBDSR: $slope, Q_PBDSR: $brake, D_PBDSR: 0, L_PBDSR: 5000}
      - expect: {dmi: {permitted: $permitted}}
---
version: 1
case: 3.11.11.by-emergency-brake
title: The speed is the one from which the emergency brake stops the train in the distance, rounded down to 5 km/h
requirements: [3.7.1.1.c.4, 3.11.2.2.k, 3.11.11.1, 3.11.11.2, 3.11.11.2.2, 3.11.11.2.3, 3.11.11.2.4, 3.11.11.3, 3.11.11.4, 3.11.11.4.a,
   3.11.11.4.d, 3.11.11.4.g, 3.11.11.4.h, 3.11.11.6, 3.11.11.6.1, 3.11.11.6.3, 3.11.11.6.4, 3.11.11.6.5, 3.11.11.6.6, 3.11.11.6.7,
   3.11.11.6.8, 3.11.11.6.9]
extends: [profiles-standing, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 27, V_STATIC: 200km/h / 5km/h}}
  - {use: profiles.braking-distance, with: {short: 245, long: 259, speed: 60km/h}}
  - {use: profiles.braking-distance, with: {short: 1035, long: 1066, speed: 140km/h}}
  - {use: profiles.braking-distance, with: {slope: 20, short: 289, long: 306, speed: 60km/h}}
  - {use: profiles.braking-distance, with: {rise: 1, slope: 30, short: 467, long: 484, speed: 100km/h}}
---
version: 1
case: 3.11.11.by-service-brake
title: With a strong service brake the speed follows from the emergency curve and the service brake's time
requirements: [3.11.11.2.3, 3.11.11.4.g, 3.11.11.7, 3.11.11.8, 3.11.11.8.1, 3.11.11.8.3, 3.11.11.8.4, 3.11.11.8.5, 3.11.11.8.6,
   3.11.11.8.7, 3.11.11.8.8, 3.11.11.8.9, 3.11.11.8.10]
extends: [profiles-standing, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 27, V_STATIC: 200km/h / 5km/h}}
  - {use: profiles.braking-distance, with: {brake: 1, short: 269, long: 284, speed: 60km/h}}
  - {use: profiles.braking-distance, with: {brake: 1, short: 1079, long: 1110, speed: 140km/h}}
---
version: 1
case: 3.11.11.by-weak-service-brake
title: With a weak service brake its own curve sets the speed, but only if that brake is asked for
requirements: [3.11.11.4.a, 3.11.11.4.e, 3.11.11.7, 3.11.11.9, 3.11.11.9.1, 3.11.11.9.3, 3.11.11.9.4, 3.11.11.9.5, 3.11.11.9.6, 3.11.11.9.7]
extends: profiles-standing
applies: {levels: L2, modes: FS}
vehicle: {antenna_offset_m: 3, train: {traction_cut_off_s: 1, gamma: {emergency: 1, service: 0.5, emergency_time_s: 2, service_time_s: 2}}}
steps:
  - {use: profiles.braking-distance, with: {brake: 1, short: 377, long: 401, speed: 60km/h}}
  - {use: profiles.braking-distance, with: {brake: 1, slope: 20, short: 577, long: 615, speed: 60km/h}}
  - {use: profiles.braking-distance, with: {brake: 0, short: 245, long: 259, speed: 60km/h}}
---
version: 1
case: 3.11.11.without-speed-compensation
title: A national value that drops the odometer's margin raises the speed, also of a stored restriction
requirements: [3.11.11.3, 3.11.11.4.g, 3.11.11.6.4, 3.11.11.8.4]
extends: [profiles-standing, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 52, D_PBD: 242, L_PBDSR: 5000}}
  - expect: {dmi: {permitted: 55km/h}}
  - rbc: {message: 24, packets: {packet: 3, Q_NVINHSMICPERM: 1}}
  - expect: {dmi: {permitted: 60km/h}}
  - {use: profiles.braking-distance, with: {short: 228, long: 242, speed: 60km/h}}
  - {use: profiles.braking-distance, with: {brake: 1, short: 252, long: 267, speed: 60km/h}}
---
version: 1
case: 3.11.11.slow-traction-cut-off
title: The whole time to cut off traction counts, even where the on-board can command it
requirements: [3.11.11.4.j, 3.11.11.6.6, 3.11.11.8.6]
extends: profiles-standing
applies: {levels: L2, modes: FS}
vehicle:
  antenna_offset_m: 3
  brakes: {traction_cut_off: true, service_brake_feedback: true}
  train: {traction_cut_off_s: 5, gamma: {emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 2}}
steps:
  - {use: profiles.braking-distance, with: {short: 303, long: 319, speed: 60km/h}}
  - {use: profiles.braking-distance, with: {brake: 1, short: 325, long: 341, speed: 60km/h}}
---
version: 1
case: 3.11.11.antenna-far-from-the-front
title: The way from the antenna to the front is taken off the distance
requirements: [3.11.11.4.h, 3.11.11.6.9, 3.11.11.8.10]
extends: profiles-standing
applies: {levels: L2, modes: FS}
vehicle: {antenna_offset_m: 12, train: {traction_cut_off_s: 1, gamma: {emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 2}}}
steps:
  - {use: profiles.braking-distance, with: {short: 67, long: 74, speed: 20km/h}}
  - {use: profiles.braking-distance, with: {brake: 1, short: 74, long: 82, speed: 20km/h}}
---
version: 1
case: 3.11.11.adhesion-is-left-out
title: Slippery rail does not change the speed
requirements: [3.11.11.4.b]
extends: [profiles-standing, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 3, A_NVMAXREDADH1: 8, A_NVMAXREDADH2: 8, A_NVMAXREDADH3: 8}
        - {packet: 71, D_ADHESION: 0, L_ADHESION: 5000, M_ADHESION: 0}
  - {use: profiles.braking-distance, with: {short: 245, long: 259, speed: 60km/h}}
---
version: 1
case: 3.11.11.distance-too-short
title: A distance that no speed can keep gives speed zero, until the initial state is resumed
requirements: [3.11.11.6.2, 3.11.11.6.10, 3.11.11.8.2, 3.11.11.8.11, 3.11.11.11, 3.7.3.2.a]
extends: [profiles-standing, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
steps:
  - for_each: {brake: [0, 1]}
    do:
      - rbc: {message: 24, packets: {packet: 52, D_PBD: 2, Q_PBDSR: $brake, L_PBDSR: 5000}}
      - expect: {dmi: {permitted: 0km/h}}
      - rbc: {message: 24, packets: {packet: 52, Q_TRACKINIT: 1, D_TRACKINIT: 0}}
      - expect: {dmi: {permitted: 120km/h}}
---
version: 1
case: 3.11.11.places-and-replacement
title: Each element holds over its own length, until newer information or the initial state cuts it
requirements: [3.7.3.1.d, 3.7.3.2, 3.7.3.2.a, 3.11.11.2.1]
extends: [profiles-running, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 52, D_PBD: 245, D_PBDSR: 20, L_PBDSR: 80, D_PBD(1): 259, Q_GDIR(1): 0, G_PBDSR(1): 0, Q_PBDSR(1): 0, D_PBDSR(1): 80,
           L_PBDSR(1): 900}
  - rbc: {message: 24, packets: {packet: 52, D_PBD: 405, D_PBDSR: 140, L_PBDSR: 900}}
  - rbc: {message: 24, packets: {packet: 52, Q_TRACKINIT: 1, D_TRACKINIT: 180}}
  - expect: {dmi: {permitted: 55km/h}}
  - {expect: {dmi: {permitted: 60km/h}}, at: {min_front: $lrbg + 100m}}
  - {expect: {dmi: {permitted: 80km/h}}, at: {min_front: $lrbg + 140m}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_front: $lrbg + 180m}}
---
version: 1
case: 3.11.11.service-brake-feedback-is-left-out
title: The service brake's own short time counts, even where its feedback would set a longer one
requirements: [3.11.11.4.i, 3.11.11.8.7]
extends: profiles-standing
applies: {levels: L2, modes: FS}
vehicle:
  antenna_offset_m: 3
  brakes: {service_brake_feedback: true}
  train: {traction_cut_off_s: 1, gamma: {emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 0.5}}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBFBPERM: 1}}
  - {use: profiles.braking-distance, with: {brake: 1, short: 242, long: 257, speed: 60km/h}}
---
version: 1
case: 3.11.11.service-brake-cannot-stop
title: On a fall that the service brake cannot hold, the speed is zero
requirements: [3.11.11.9.8]
extends: profiles-standing
applies: {levels: L2, modes: FS}
vehicle: {train: {gamma: {emergency: 1, service: 0.2, emergency_time_s: 2, service_time_s: 2}}}
steps:
  - rbc: {message: 24, packets: {packet: 52, D_PBD: 900, Q_GDIR: 0, G_PBDSR: 30, Q_PBDSR: 1, L_PBDSR: 5000}}
  - expect: {dmi: {permitted: 0km/h}}
---
version: 1
case: 3.11.11.special-brakes
title: A special brake counts while the train has it, whatever the track conditions say
requirements: [3.11.11.3, 3.11.11.4.b, 3.11.11.4.c]
extends: profiles-standing
applies: {levels: L2, modes: FS}
vehicle:
  antenna_offset_m: 3
  brakes: {affect_emergency: [regenerative], affect_service: [regenerative]}
  train:
    traction_cut_off_s: 1
    gamma: [{emergency: 0.5, service: 0.5, emergency_time_s: 2, service_time_s: 2},
      {special_brakes: [regenerative], emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 2}]
steps:
  - tiu: {signals: {regenerative_brake: on}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 5000, M_TRACKCOND: 6}}
  - {use: profiles.braking-distance, with: {brake: 1, short: 269, long: 284, speed: 60km/h}}
  - {use: profiles.braking-distance, with: {short: 245, long: 259, speed: 60km/h}}
  # With 0.5 m/s², 259 m give 42.5 km/h.
  - tiu: {signals: {regenerative_brake: off}}
  - expect: {dmi: {permitted: 40km/h}}
---
version: 1
case: 3.11.11.acceleration-is-left-out
title: The speed is the same for a train that is speeding up
requirements: [3.11.11.4.f]
extends: [profiles-standing, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
steps:
  - move: {speed: 40km/h, wait: false}
  - wait: 3s
  - {use: profiles.braking-distance, with: {short: 245, long: 259, speed: 60km/h}}
