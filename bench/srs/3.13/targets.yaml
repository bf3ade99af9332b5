version: 1
case: 3.13.10.4.shown-before-the-supervised-location
title: Speeds and distance shown before a stop follow the emergency braking curve
requirements: [3.13.9.3.3.8, 3.13.9.3.5.7, 3.13.10.4.3, 3.13.10.4.4, 3.13.10.4.8]
extends: braking-run
steps:
  - {use: braking.authority, with: {end: 1300}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1, V_PERM: 80, V_TARGET: 0}}, at: {max_front: $lrbg + 320m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 77km/h}}, at: {max_front: $lrbg + 630m, early: 2m, late: 21m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: D_TARGET <= 650m}}, at: {max_front: $lrbg + 650m, early: 3m, late: 12m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_SBI <= 80km/h}}, at: {max_front: $lrbg + 688m, early: 2m, late: 21m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 50km/h}}, at: {max_front: $lrbg + 815m, early: 2m, late: 18m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_SBI <= 40km/h}}, at: {max_front: $lrbg + 949m, early: 2m, late: 17m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 10km/h}}, at: {max_front: $lrbg + 954m, early: 2m, late: 14m}}
---
version: 1
case: 3.13.10.4.shown-before-the-end-of-authority
title: Speeds and distance shown before a stop follow the service braking curve
requirements: [3.13.9.3.3.7, 3.13.9.3.5.5, 3.13.10.4.3, 3.13.10.4.4, 3.13.10.4.8]
extends: braking-run
steps:
  - {use: braking.authority, with: {end: 1300, overrun: 400}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1, V_PERM: 80, V_TARGET: 0}}, at: {max_front: $lrbg + 618m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: D_TARGET <= 650m}}, at: {max_front: $lrbg + 699m, early: 3m, late: 12m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 77km/h}}, at: {max_front: $lrbg + 928m, early: 2m, late: 18m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_SBI <= 80km/h}}, at: {max_front: $lrbg + 998m, early: 2m, late: 18m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 50km/h}}, at: {max_front: $lrbg + 1058m, early: 2m, late: 16m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 10km/h}}, at: {max_front: $lrbg + 1150m, early: 2m, late: 13m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_SBI <= 40km/h}}, at: {max_front: $lrbg + 1179m, early: 2m, late: 15m}}
---
version: 1
case: 3.13.10.4.shown-before-a-restriction
title: Speeds and distance shown before a lower speed end at that speed and at zero
requirements: [3.13.9.3.3.8, 3.13.9.3.5.7, 3.13.9.3.5.9, 3.13.9.3.5.9.b, 3.13.9.3.5.10, 3.13.10.4.3, 3.13.10.4.4, 3.13.10.4.7]
extends: braking-run
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 1200, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1, V_PERM: 80, V_TARGET: 40}}, at: {max_front: $lrbg + 259m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 77km/h}}, at: {max_front: $lrbg + 594m, early: 2m, late: 21m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: D_TARGET <= 400m}}, at: {max_front: $lrbg + 617m, early: 3m, late: 12m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 55km/h}}, at: {max_front: $lrbg + 751m, early: 2m, late: 18m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_SBI <= 60km/h}}, at: {max_front: $lrbg + 803m, early: 2m, late: 19m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: D_TARGET <= 0m}}, at: {max_front: $lrbg + 1017m, early: 3m, late: 12m}}
  - {since: 1, never: {one_of: [{jru: {NID_MESSAGE_JRU: 20, where: V_PERM < 40km/h}}, {jru: {NID_MESSAGE_JRU: 20, where: V_SBI < 45km/h}}]}, until: {max_front: $lrbg + 1250m}}
---
version: 1
case: 3.13.8.2.limit-of-authority
title: A limit of authority is a target with its own speed, and has no release speed
requirements: [3.13.8.2.1.b, 3.13.8.3.1, 3.13.9.2.7, 3.13.9.4.4]
extends: braking-run
values: {line: 160km/h, speed: 155km/h}
steps:
  - rbc: {message: 3, packets: {packet: 15, V_LOA: 26, L_ENDSECTION: 2200, Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 4}}
  - {use: braking.limits, with: {announced: 288, indication: 747, permitted: 1012, warning: 1098, service: 1184, emergency: 1515}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 20}}, for: 1s}
---
version: 1
case: 3.13.10.4.most-restrictive-target
title: The target with the lowest permitted speed is shown
requirements: [3.13.10.4.2, 3.13.8.2.2]
extends: braking-run
values: {speed: 30km/h}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 900, L_TSR: 500, Q_FRONT: 1, V_TSR: 12}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1, V_TARGET: 60}}, at: {max_front: $lrbg + 76m}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: 950, L_TSR: 500, Q_FRONT: 1, V_TSR: 4}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 20}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 3, D_TSR: 1000, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {never: {jru: {NID_MESSAGE_JRU: 20, where: V_TARGET != 20km/h}}, for: 2s}
  - {use: braking.authority, with: {end: 960}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0}}, within: 1s}
  - {use: braking.authority, with: {end: 9000}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 20}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 2}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_TARGET > 20km/h}}, within: 1s}
---
version: 1
case: 3.13.9.5.announced-before-a-rise
title: If a rise of the line speed leads straight into the curve, the target is announced before the rise
requirements: [3.13.9.5.6]
extends: braking-run
values: {line: 40km/h, speed: 35km/h}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 1500}
        - {packet: 27, V_STATIC: 8, Q_FRONT: 1, D_STATIC(1): 700, V_STATIC(1): 24, D_STATIC(2): 9000, V_STATIC(2): 127}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1}}, at: {max_front: $lrbg + 622m}}
---
version: 1
case: 3.13.9.5.announced-for-a-later-element
title: The target is announced for the speed of the stretch in which its indication limit lies
requirements: [3.13.9.5.3, 3.13.9.5.5]
extends: braking-run
values: {line: 40km/h, speed: 35km/h}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 1500}
        - {packet: 27, V_STATIC: 8, Q_FRONT: 1, D_STATIC(1): 200, V_STATIC(1): 16, D_STATIC(2): 9000, V_STATIC(2): 127}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1}}, at: {max_front: $lrbg + 520m}}
---
version: 1
case: 3.13.9.5.sudden-target
title: A target that is already too near for the line speed is monitored at once, with its status
requirements: [3.13.9.5.9, 3.13.9.5.10, 3.13.10.4.16, 3.13.10.6.1, 3.13.10.6.5]
extends: braking-run
values: {line: 160km/h, speed: 30km/h}
variants:
  - {name: normal, values: {end: 600, status: 0}}
  - {name: indication, values: {end: 248, status: 1}}
  - {name: intervention, values: {end: 170, status: 4}}
steps:
  - {use: braking.authority, with: {end: $end, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 2, M_SDMSUPSTAT: $status}}, within: 1s}
---
version: 1
case: 3.13.10.4.end-of-the-announcement
title: The announcement ends at the indication limit for the line speed, however slow the train
requirements: [3.13.10.4.10.1]
extends: braking-run
values: {speed: 60km/h}
steps:
  - {use: braking.authority, with: {end: 1300}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1, M_SDMSUPSTAT: 0}}, at: {max_front: $lrbg + 320m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 2, M_SDMSUPSTAT: 0}}, at: {max_front: $lrbg + 476m, early: 3m, late: 16m}}
---
version: 1
case: 3.13.10.4.ceiling-before-a-target
title: The ceiling limits still act while a target is announced
requirements: [3.13.10.4.10.1, 3.13.10.4.15, 3.13.10.4.4]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, gamma: {emergency: 1, service: 1, emergency_time_s: 0.5, service_time_s: 3}}, brakes: {watch_service_brake: false}}
values: {line: 40km/h, speed: 39km/h}
variants:
  - {name: overspeed, values: {peak: 43.8km/h, status: 2}}
  - {name: warning, values: {peak: 44.2km/h, status: 3}}
  - {name: still-warning, values: {peak: 45.3km/h, status: 3}}
  - {name: intervention, values: {peak: 45.7km/h, status: 4}}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 700, L_TSR: 500, Q_FRONT: 1, V_TSR: 6}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1}}, at: {max_front: $lrbg + 469m}}
  - move: {speed: $peak * $scale}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: {one_of: [1, 2]}, M_SDMSUPSTAT: $status, where: abs(V_SBI - 45.5km/h) < 1km/h}}, within: 3s}
  - {never: {jru: {NID_MESSAGE_JRU: 20, where: M_SDMSUPSTAT > $status}}, for: 1s}
---
version: 1
case: 3.13.10.4.margins-of-the-target-speed
title: Close to a lower speed nothing acts within the margins of that speed
requirements: [3.13.10.4.10.1]
extends: braking-run
values: {line: 50km/h}
variants:
  - {name: at-the-target-speed, values: {speed: 39.8km/h, status: 0}}
  - {name: just-above, values: {speed: 43.8km/h, status: 2}}
  - {name: warning, values: {speed: 44.2km/h, status: 3}}
  - {name: still-warning, values: {speed: 45.3km/h, status: 3}}
  - {name: service, values: {speed: 45.7km/h, status: 4}}
  - {name: still-service, values: {speed: 47.3km/h, status: 4}}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 600, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {never: {jru: {NID_MESSAGE_JRU: 20, where: M_SDMSUPSTAT > $status}}, until: {max_front: $lrbg + 590m}}
  - {since: 1, never: {tiu: {emergency_brake: true}}, for: 1s}
  - {since: 1, expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 2, M_SDMSUPSTAT: $status}}, within: 60s}
---
version: 1
case: 3.13.10.4.indication-until-the-target-speed
title: The indication lasts until the target speed is reached
requirements: [3.13.10.4.15, 3.13.10.4.10.1]
extends: braking-run
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 1200, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + 490m}}
  - move: {speed: 40.3km/h * $scale}
  - {never: {jru: {NID_MESSAGE_JRU: 20, where: M_SDMSUPSTAT != 1}}, for: 11s}
  - move: {speed: 39.7km/h * $scale}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 2, M_SDMSUPSTAT: 0}}, within: 1s}
---
version: 1
case: 3.13.10.4.indication-ends-with-its-target
title: The indication ends when a farther target takes the place of the one shown
requirements: [3.13.10.4.15, 3.13.10.3.6]
extends: braking-run
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 1200, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: 1300, L_TSR: 500, Q_FRONT: 1, V_TSR: 7}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + 490m}}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 1}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 35, M_SDMSUPSTAT: 0}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + 567m}}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 2}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, M_SDMSUPSTAT: 0}}, within: 1s}
---
version: 1
case: 3.13.10.4.back-under-the-curve
title: Warning and service brake end at the permitted limit, and leave the indication
requirements: [3.13.10.2.2, 3.13.10.4.10.1, 3.13.10.4.15]
extends: braking-run
variants:
  - {name: warning, values: {place: 708, time: 2.4s}}
  - {name: service-brake, values: {place: 749, time: 4.2s}}
steps:
  - {use: braking.authority, with: {end: 1300}}
  - move: {until: {max_front: $lrbg + $place * 1m}}
  - move: {speed: 10km/h, wait: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, after: $time - 500ms, within: $time + 700ms}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
---
version: 1
case: 3.13.10.4.emergency-until-standstill
title: By default an emergency brake before a target lasts until standstill
requirements: [3.13.2.3.7.2, 3.13.10.2.5]
extends: braking-run
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 1200, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + 862m}}
  - move: {speed: 3km/h * $scale}
  - {always: {tiu: {emergency_brake: true}}, for: 22s}
  - {expect: {tiu: {service_brake: false}}, within: 1s}
  - move: {speed: 0}
  - {expect: {tiu: {emergency_brake: false}}, within: 3s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 0}}, within: 1s}
---
version: 1
case: 3.13.10.4.emergency-released-early
title: A national value releases the emergency brake before a target at the permitted limit
requirements: [3.13.2.3.7.2, 3.13.10.4.10.1]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 60}, brakes: {watch_service_brake: false}}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVEMRRLS: 1}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 1600, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - move: {until: {max_front: $lrbg + 1024m}}
  - move: {speed: 10km/h, wait: false}
  - {always: {tiu: {emergency_brake: true}}, for: 3.9s}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}}, within: 5.1s}
---
version: 1
case: 3.13.9.3.5.level-crossing-by-the-emergency-curve
title: The stop before an open crossing gives way to its speed at the permitted limit of the emergency curve
requirements: [3.13.9.3.5.11, 3.13.9.3.5.11.b, 3.13.9.3.5.12]
extends: braking-run
values: {speed: 35km/h}
steps:
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: 1500, L_LX: 20, Q_LXSTATUS: 1, V_LX: 8}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1, V_TARGET: 0}}, at: {max_front: $lrbg + 520m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 40}}, at: {max_front: $lrbg + 1229m}}
---
version: 1
case: 3.13.9.3.5.level-crossing-by-the-service-curve
title: The stop before an open crossing gives way to its speed at the permitted limit of the service curve
requirements: [3.13.9.3.5.11, 3.13.9.3.5.12]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, gamma: {emergency: 1.5, service: 0.3, emergency_time_s: 1, service_time_s: 4}}, brakes: {watch_service_brake: false}}
values: {speed: 35km/h}
steps:
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: 1500, L_LX: 20, Q_LXSTATUS: 1, V_LX: 8}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1, V_TARGET: 0}}, at: {max_front: $lrbg + 261m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 40}}, at: {max_front: $lrbg + 1282m}}
---
version: 1
case: 3.13.9.5.announced-while-accelerating
title: Speeding up moves neither the announcement nor the calculated release speed
requirements: [3.13.9.5.3.a, 3.13.9.4.8.1]
extends: braking-run
values: {line: 60km/h, speed: 5km/h}
steps:
  - {use: braking.authority, with: {end: 800, line: $line}}
  - move: {until: {max_front: $lrbg + 99m}}
  - move: {speed: 38km/h, wait: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1}}, at: {max_front: $lrbg + 129m}}
  - {use: braking.authority, with: {end: 500, overrun: 300, release: 126, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_RELEASE - 49.3km/h) <= 1.5km/h}}, within: 1s}
---
version: 1
case: 3.13.9.3.5.distance-while-accelerating
title: Speeding up does not move the place to which the distance counts
requirements: [3.13.9.3.5.9.a]
extends: braking-run
values: {line: 60km/h, speed: 5km/h}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 500, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - move: {until: {max_front: $lrbg + 237m}}
  - move: {speed: 38km/h, wait: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: D_TARGET <= 50m}}, at: {max_front: $lrbg + 267m, early: 3m, late: 12m}}
---
version: 1
case: 3.13.9.3.5.level-crossing-while-accelerating
title: Speeding up does not move the place where an open crossing gives way to its speed
requirements: [3.13.9.3.5.11.a]
extends: braking-run
values: {line: 60km/h, speed: 5km/h}
steps:
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: 500, L_LX: 20, Q_LXSTATUS: 1, V_LX: 8}}
  - move: {until: {max_front: $lrbg + 199m}}
  - move: {speed: 38km/h, wait: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 40}}, at: {max_front: $lrbg + 229m}}
