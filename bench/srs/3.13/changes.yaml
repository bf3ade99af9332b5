version: 1
case: 3.13.8.2.new-gradient
title: A gradient that comes after the authority moves its limits
requirements: [3.13.2.3.3.1]
extends: braking-run
steps:
  - {use: braking.authority, with: {end: 1500}}
  - wait: 3s
  - rbc: {message: 24, packets: {packet: 21, Q_GDIR: 0, G_A: 20, D_GRADIENT(1): 9000, G_A(1): 255}}
  - {use: braking.limits, with: {announced: 401, indication: 642, permitted: 748, warning: 790, service: 832, emergency: 965}}
---
version: 1
case: 3.13.8.2.new-adhesion
title: Slippery rail that comes after the authority moves its limits
requirements: [3.13.2.3.5.1]
extends: braking-run
steps:
  - rbc: {message: 24, packets: {packet: 3, A_NVMAXREDADH1: 12, A_NVMAXREDADH2: 8, A_NVMAXREDADH3: 10, Q_NVDRIVER_ADHES: 1}}
  - {use: braking.authority, with: {end: 1500}}
  - wait: 3s
  - rbc: {message: 24, packets: {packet: 71, L_ADHESION: 9000, M_ADHESION: 0}}
  - {use: braking.limits, with: {announced: 207, indication: 471, permitted: 578, warning: 619, service: 661, emergency: 794}}
---
version: 1
case: 3.13.8.2.new-national-values
title: National values that apply from a place move the limits of a known target
requirements: [3.13.2.3.7.14]
extends: braking-run
steps:
  - {use: braking.authority, with: {end: 1500}}
  - wait: 3s
  - rbc: {message: 24, packets: {packet: 3, D_VALIDNV: 200, Q_NVKINT: 1, Q_NVKVINTSET: 1, A_NVP12: 10, A_NVP23: 12, M_NVKVINT: 20, M_NVKVINT(1): 30,
      M_NVKRINT: 16, M_NVKTINT: 30}}
  - {use: braking.limits, with: {announced: 364, indication: 607, permitted: 714, warning: 755, service: 797, emergency: 930}}
---
version: 1
case: 3.13.8.2.special-brake-fails
title: A special brake that drops out moves the limits of a known target
requirements: [3.13.5.2]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false, affect_emergency: [regenerative], affect_service: [regenerative]}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma:
      - {emergency: 0.7, service: 0.5, emergency_time_s: 5, service_time_s: 7}
      - {special_brakes: [regenerative], emergency: 1.2, service: 0.8, emergency_time_s: 2, service_time_s: 3}
steps:
  - tiu: {signals: {regenerative_brake: on}}
  - {use: braking.authority, with: {end: 1500}}
  - wait: 3s
  - tiu: {signals: {regenerative_brake: off}}
  - {use: braking.limits, with: {announced: 480, indication: 711, permitted: 828, warning: 869, service: 911, emergency: 1057}}
---
version: 1
case: 3.13.8.2.special-brake-inhibited
title: A track condition that comes after the authority moves its limits
requirements: [3.13.5.1]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false, affect_emergency: [regenerative], affect_service: [regenerative]}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma:
      - {emergency: 0.7, service: 0.5, emergency_time_s: 5, service_time_s: 7}
      - {special_brakes: [regenerative], emergency: 1.2, service: 0.8, emergency_time_s: 2, service_time_s: 3}
steps:
  - tiu: {signals: {regenerative_brake: on}}
  - {use: braking.authority, with: {end: 1500}}
  - wait: 3s
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 1000, L_TRACKCOND: 20, M_TRACKCOND: 6}}
  - {use: braking.limits, with: {announced: 630, indication: 872, permitted: 976, warning: 1018, service: 1059, emergency: 1122}}
---
version: 1
case: 3.13.8.2.status-without-an-interface
title: The status of a special brake counts only for the model that it is set to affect
requirements: [3.13.2.2.6.1, 3.13.2.2.6.2]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false, affect_service: [regenerative]}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma:
      - {emergency: 0.7, service: 0.5, emergency_time_s: 5, service_time_s: 7}
      - {special_brakes: [regenerative], emergency: 1.2, service: 0.8, emergency_time_s: 2, service_time_s: 3}
steps:
  - {use: braking.authority, with: {end: 1300, overrun: 600}}
  - {use: braking.limits, with: {announced: 313, indication: 563, permitted: 685, warning: 729, service: 773, emergency: 1382}}
---
version: 1
case: 3.13.8.2.new-brake-percentage
title: New train data moves the limits of a known target
requirements: [3.13.2.2.1.2, 3.13.2.2.5.1]
extends: braking-run
steps:
  - {use: braking.authority, with: {end: 2200}}
  - move: {speed: 0}
  - driver: {select: Train data, enter: {Brake percentage: 70}, validate: true}
  - move: {speed: 75km/h * $scale}
  - {use: braking.limits, with: {announced: 869, indication: 1138, permitted: 1245, warning: 1286, service: 1328, emergency: 1461}}
---
version: 1
case: 3.13.8.2.other-country
title: In another country the default values move the limits back
requirements: [3.18.2.5, 3.13.8.2.2]
extends: braking-run
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBTSMPERM: 0, Q_NVINHSMICPERM: 1}}
  - let: {former: $lrbg}
  - {use: braking.authority, with: {end: 1500}}
  - wait: 2s
  - balise: {NID_C: 1001}
  - wait: 1s
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $former + 937m}}
---
version: 1
case: 3.13.8.2.new-group
title: A group on the way narrows the doubt, so that the train gets further before each limit
requirements: [3.13.8.2.2, 3.13.9.3.3.2]
extends: braking-run
steps:
  - let: {former: $lrbg}
  - {use: braking.authority, with: {end: 1300}}
  - balise: {at: $former + 550m}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $former + 547m}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $former + 737m}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $former + 871m}}
---
version: 1
case: 3.13.9.4.recalculated-at-a-group
title: The calculated release speed rises at a new group
requirements: [3.13.9.4.8.2, 3.13.9.4.8.2.1]
extends: braking-run
values: {speed: 18km/h}
steps:
  - {use: braking.authority, with: {end: 500, overrun: 130, release: 126}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_RELEASE - 16.6km/h) <= 1.5km/h}}, within: 1s}
  - balise: {at: $lrbg + 400m * $scale}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_RELEASE - 26.7km/h) <= 1.5km/h}}, within: 1s}
---
version: 1
case: 3.13.9.3.2.slowing
title: A loss of speed is not counted on
requirements: [3.13.9.3.2.8, 3.13.9.3.2.9]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, traction_cut_off_s: 2}, brakes: {watch_service_brake: false}}
values: {line: 120km/h}
notes: [The train follows true speeds here. The last term of the place allows for the error of its odometer.]
steps:
  - {use: braking.authority, with: {end: 1300, line: $line}}
  - move: {speed: 75km/h, until: {max_front: $lrbg + 780m}}
  - move: {follow: [[0, 0, 75], [25, 473.96, 61.5]]}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + 899m - (1 / $scale - 1) * 926m, early: 5m, late: 12m}}
---
version: 1
case: 3.13.9.3.2.gaining
title: A gentle gain of speed counts in full until the brake acts
requirements: [3.13.9.3.2.9]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, traction_cut_off_s: 2}, brakes: {watch_service_brake: false}}
values: {line: 120km/h}
notes: [The train follows true speeds here. The last term of the place allows for the error of its odometer.]
steps:
  - {use: braking.authority, with: {end: 1300, line: $line}}
  - move: {speed: 75km/h, until: {max_front: $lrbg + 550m}}
  - move: {follow: [[0, 0, 75], [25, 583.33, 93.0]]}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + 764m - (1 / $scale - 1) * 643m, early: 5m, late: 12m}}
---
version: 1
case: 3.13.10.4.shown-only-when-due
title: No target is shown in ceiling monitoring, and no release speed for a target other than the end
requirements: [3.13.10.3.1, 3.13.10.3.2, 3.13.10.4.6]
extends: braking-run
values: {speed: 60km/h}
steps:
  - {use: braking.authority, with: {end: 9000, overrun: 50, release: 4, line: 70km/h}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 70, V_SBI: 1023, V_TARGET: 1023, D_TARGET: 32767, V_RELEASE: 1023}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 700, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 40, M_SDMSUPSTAT: 0, V_SBI: 1023, V_RELEASE: 1023}}, within: 10s}
---
version: 1
case: 3.13.10.4.just-above-the-emergency-margin
title: Just above the emergency margin of a lower speed the emergency brake acts before it
requirements: [3.13.10.4.10.1]
extends: braking-run
values: {line: 50km/h, speed: 47.7km/h}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 600, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + 495m}}
---
version: 1
case: 3.13.10.4.ceiling-emergency-before-a-stop
title: The ceiling margin of the emergency brake still acts while a stop is announced
requirements: [3.13.10.4.10.1]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, gamma: {emergency: 1, service: 1, emergency_time_s: 0.5, service_time_s: 3}}, brakes: {watch_service_brake: false}}
values: {line: 40km/h, speed: 39km/h}
steps:
  - {use: braking.authority, with: {end: 700, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1}}, at: {max_front: $lrbg + 414m}}
  - move: {speed: 47.3km/h * $scale}
  - {always: {tiu: {emergency_brake: false}}, for: 3s}
  - move: {speed: 47.7km/h * $scale}
  - {expect: {tiu: {emergency_brake: true}}, within: 1s}
---
version: 1
case: 3.13.10.4.normal-at-the-release-speed
title: The indication before a stop ends at the release speed
requirements: [3.13.10.4.10.1, 3.13.10.4.15]
extends: braking-run
values: {line: 60km/h, speed: 35km/h}
steps:
  - {use: braking.authority, with: {end: 600, overrun: 300, release: 6, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + 443m}}
  - move: {speed: 30.3km/h * $scale}
  - {never: {jru: {NID_MESSAGE_JRU: 20, where: M_SDMSUPSTAT != 1}}, for: 3s}
  - move: {speed: 29.7km/h * $scale}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 2, M_SDMSUPSTAT: 0}}, within: 1s}
---
version: 1
case: 3.13.10.6.emergency-brake-kept
title: An emergency brake outlasts the change to ceiling monitoring, until standstill
requirements: [3.13.10.6.2, 3.13.10.2.5]
extends: braking-run
steps:
  - {use: braking.authority, with: {end: 1300}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + 871m}}
  - {use: braking.authority, with: {end: 9000}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, M_SDMSUPSTAT: 4}}, within: 1s}
  - {always: {tiu: {emergency_brake: true}}, for: 2s}
  - {expect: {tiu: {service_brake: false}}, within: 4s}
  - move: {speed: 0}
  - {expect: {tiu: {emergency_brake: false}}, within: 30s}
---
version: 1
case: 3.13.10.3.default-mode-speeds
title: The ceiling limits hold in each mode, above its default speed
requirements: [3.13.10.3.3, 3.18.2.5]
applies: [{levels: L1, modes: [SH, OS, SR, LS]}, {levels: L0, modes: UN}]
given: {speed: 25km/h}
steps:
  - let: {scale: $train_speed / $measured_speed}
  - do:
      - {when: {modes: SH}, let: {ceiling: 30km/h}}
      - {when: {modes: OS}, let: {ceiling: 30km/h}}
      - {when: {modes: SR}, let: {ceiling: 40km/h}}
      - {when: {modes: LS}, let: {ceiling: 100km/h}}
      - {when: {modes: UN}, let: {ceiling: 100km/h}}
  - move: {speed: ($ceiling + 5.3km/h) * $scale, hauled: true}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
  - move: {speed: ($ceiling + 5.7km/h) * $scale}
  - {expect: {tiu: {service_brake: true}}, within: 1s}
  - move: {speed: ($ceiling + 7.7km/h) * $scale}
  - {expect: {tiu: {emergency_brake: true}}, within: 1s}
---
version: 1
case: 3.13.9.3.in-level-1
title: An authority from a group has the same limits
requirements: [3.13.8.3.2]
extends: braking-run
applies: {levels: L1, modes: FS}
steps:
  - let: {group: $ahead}
  - authority: {end: $group + 1300m, speed: $line}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $group + 547m}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $group + 737m}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $group + 871m}}
