version: 1
case: 3.13.6.2.rolling-stock-factors
title: A train with braking models uses its own steps, times and factors, and not the integrated ones
requirements: [3.13.2.2.1.1.g, 3.13.2.2.1.2, 3.13.2.2.1.3, 3.13.2.2.3.1.1, 3.13.2.2.3.1.2, 3.13.2.2.3.1.4, 3.13.2.2.3.1.6, 3.13.2.2.3.2.2, 3.13.2.2.3.2.5, 3.13.2.2.9.1.1, 3.13.2.2.9.1.2, 3.13.2.2.9.1.3, 3.13.2.2.9.1.5, 3.13.2.3.7.5, 3.13.2.3.7.6, 3.13.2.3.7.10, 3.13.6.2.1.2.f, 3.13.6.2.1.2.g, 3.13.6.2.1.4, 3.13.6.2.1.7, 3.13.6.2.2.3, 3.13.9.3.6.2]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma:
      emergency: [{above: 0, value: 1.3}, {above: 10, value: 0.7}, {above: 20, value: 1.2}, {above: 30, value: 0.8},
        {above: 40, value: 1.1}, {above: 50, value: 0.9}, {above: 65, value: 0.6}]
      kwet: [{above: 0, value: 0.9}, {above: 10, value: 0.9}, {above: 20, value: 0.8}, {above: 30, value: 0.8},
        {above: 40, value: 0.7}, {above: 50, value: 0.7}, {above: 65, value: 0.6}]
      kdry_by_level: [1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55]
      service: [{above: 0, value: 0.9}, {above: 30, value: 0.5}, {above: 60, value: 0.7}]
      emergency_time_s: 3
      service_time_s: 4
variants:
  - name: lowest-confidence
    values: {confidence: 0, adhesion: 0, overrun: 0,
      announced: 365, indication: 631, permitted: 735, warning: 777, service: 818, emergency: 902}
  - name: half-wet
    values: {confidence: 4, adhesion: 10, overrun: 0,
      announced: 368, indication: 628, permitted: 732, warning: 774, service: 816, emergency: 899}
  - name: dry
    values: {confidence: 9, adhesion: 20, overrun: 0,
      announced: 256, indication: 530, permitted: 634, warning: 676, service: 717, emergency: 801}
  - name: service
    values: {confidence: 0, adhesion: 20, overrun: 600,
      announced: 599, indication: 826, permitted: 935, warning: 979, service: 1023, emergency: 1487}
steps:
  - rbc: {message: 24, packets: {packet: 3, M_NVEBCL: $confidence, M_NVAVADH: $adhesion}}
  - {use: braking.authority, with: {end: 1400, overrun: $overrun}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.6.2.default-confidence
title: By default the highest confidence level and wet rail are assumed
requirements: [3.13.6.2.1.7, 3.18.2.5]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma:
      emergency: [{above: 0, value: 1.3}, {above: 10, value: 0.7}, {above: 20, value: 1.2}, {above: 30, value: 0.8},
        {above: 40, value: 1.1}, {above: 50, value: 0.9}, {above: 65, value: 0.6}]
      kwet: [{above: 0, value: 0.9}, {above: 10, value: 0.9}, {above: 20, value: 0.8}, {above: 30, value: 0.8},
        {above: 40, value: 0.7}, {above: 50, value: 0.7}, {above: 65, value: 0.6}]
      kdry_by_level: [1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55]
      service: [{above: 0, value: 0.9}, {above: 30, value: 0.5}, {above: 60, value: 0.7}]
      emergency_time_s: 3
      service_time_s: 4
steps:
  - {use: braking.authority, with: {end: 1700}}
  - {use: braking.limits, with: {announced: 238, indication: 577, permitted: 681, warning: 722, service: 764, emergency: 847}}
---
version: 1
case: 3.13.2.2.6.regenerative-status
title: The status of the regenerative brake selects the braking model
requirements: [3.13.2.2.1.1.d, 3.13.2.2.3.2.8, 3.13.2.2.6.1, 3.13.2.2.6.2, 3.13.6.2.2.2.c, 3.13.6.3.2.3.b, 3.13.6.3.2.4, 3.13.2.2.3.1.7, 3.13.5.2]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false, affect_emergency: [regenerative], affect_service: [regenerative]}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma:
      - {emergency: 0.7, service: 0.5, emergency_time_s: 5, service_time_s: 7}
      - {special_brakes: [regenerative], emergency: 1.2, service: 0.8, emergency_time_s: 2, service_time_s: 3}
variants:
  - name: active
    values: {announced: 614, indication: 835, permitted: 944, warning: 988, service: 1031, emergency: 1161}
  - name: not-active
    values: {announced: 313, indication: 563, permitted: 685, warning: 729, service: 773, emergency: 957}
steps:
  - do: [{when: {variants: active}, tiu: {signals: {regenerative_brake: on}}}]
  - {use: braking.authority, with: {end: 1300, overrun: 100}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.5.regenerative-inhibited
title: From the start of a track condition to the target the regenerative brake does not count
requirements: [3.13.2.3.1.1.c, 3.13.2.3.4.1, 3.13.5.1, 3.13.6.2.1.2.e, 3.13.6.2.1.5, 3.13.6.3.1.2.c, 3.13.6.3.1.4, 3.13.2.3.1.1.d]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false, affect_emergency: [regenerative], affect_service: [regenerative]}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma:
      - {emergency: 0.7, service: 0.5, emergency_time_s: 5, service_time_s: 7}
      - {special_brakes: [regenerative], emergency: 1.2, service: 0.8, emergency_time_s: 2, service_time_s: 3}
variants:
  - name: switched-off
    values: {condition: 6, announced: 575, indication: 795, permitted: 905, warning: 948, service: 992, emergency: 1078}
  - name: pantograph-lowered
    values: {condition: 3, announced: 575, indication: 795, permitted: 905, warning: 948, service: 992, emergency: 1078}
  - name: main-switch-open
    values: {condition: 9, announced: 575, indication: 795, permitted: 905, warning: 948, service: 992, emergency: 1078}
  - name: another-brake-switched-off
    values: {condition: 8, announced: 614, indication: 835, permitted: 944, warning: 988, service: 1031, emergency: 1161}
steps:
  - tiu: {signals: {regenerative_brake: on}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 1200, L_TRACKCOND: 20, M_TRACKCOND: $condition}}
  - {use: braking.authority, with: {end: 1300, overrun: 100}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.2.2.6.eddy-current-status
title: The status of the eddy-current brake selects the braking model
requirements: [3.13.2.2.1.1.d, 3.13.2.2.3.2.8, 3.13.2.2.6.1, 3.13.2.2.6.2, 3.13.6.2.2.2.c, 3.13.6.3.2.3.b, 3.13.6.3.2.4, 3.13.2.2.3.1.7, 3.13.5.2]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false, affect_emergency: [eddy-current], affect_service: [eddy-current]}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma:
      - {emergency: 0.7, service: 0.5, emergency_time_s: 5, service_time_s: 7}
      - {special_brakes: [eddy-current], emergency: 1.2, service: 0.8, emergency_time_s: 2, service_time_s: 3}
variants:
  - name: active
    values: {announced: 614, indication: 835, permitted: 944, warning: 988, service: 1031, emergency: 1161}
  - name: not-active
    values: {announced: 313, indication: 563, permitted: 685, warning: 729, service: 773, emergency: 957}
steps:
  - do: [{when: {variants: active}, tiu: {signals: {eddy_current_brake: on}}}]
  - {use: braking.authority, with: {end: 1300, overrun: 100}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.5.eddy-current-inhibited
title: From the start of a track condition to the target the eddy-current brake does not count
requirements: [3.13.2.3.1.1.c, 3.13.2.3.4.1, 3.13.5.1, 3.13.6.2.1.2.e, 3.13.6.2.1.5, 3.13.6.3.1.2.c, 3.13.6.3.1.4]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false, affect_emergency: [eddy-current], affect_service: [eddy-current]}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma:
      - {emergency: 0.7, service: 0.5, emergency_time_s: 5, service_time_s: 7}
      - {special_brakes: [eddy-current], emergency: 1.2, service: 0.8, emergency_time_s: 2, service_time_s: 3}
variants:
  - name: off-for-service
    values: {condition: 7, announced: 575, indication: 795, permitted: 905, warning: 948, service: 992, emergency: 1161}
  - name: off-for-emergency
    values: {condition: 10, announced: 614, indication: 828, permitted: 932, warning: 974, service: 1015, emergency: 1078}
steps:
  - tiu: {signals: {eddy_current_brake: on}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 1200, L_TRACKCOND: 20, M_TRACKCOND: $condition}}
  - {use: braking.authority, with: {end: 1300, overrun: 100}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.2.2.6.magnetic-shoe-status
title: The status of the magnetic-shoe brake selects the braking model
requirements: [3.13.2.2.1.1.d, 3.13.2.2.3.2.8, 3.13.2.2.6.1, 3.13.2.2.6.2, 3.13.6.2.2.2.c, 3.13.2.2.3.1.7, 3.13.5.2]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false, affect_emergency: [magnetic-shoe]}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma:
      - {emergency: 0.7, service: 0.5, emergency_time_s: 5, service_time_s: 7}
      - {special_brakes: [magnetic-shoe], emergency: 1.2, service: 0.5, emergency_time_s: 2, service_time_s: 7}
variants:
  - name: active
    values: {announced: 313, indication: 563, permitted: 685, warning: 729, service: 773, emergency: 1161}
  - name: not-active
    values: {announced: 313, indication: 563, permitted: 685, warning: 729, service: 773, emergency: 957}
steps:
  - do: [{when: {variants: active}, tiu: {signals: {magnetic_shoe_brake: on}}}]
  - {use: braking.authority, with: {end: 1300, overrun: 100}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.5.magnetic-shoe-inhibited
title: From the start of a track condition to the target the magnetic-shoe brake does not count
requirements: [3.13.2.3.1.1.c, 3.13.2.3.4.1, 3.13.5.1, 3.13.6.2.1.2.e, 3.13.6.2.1.5]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false, affect_emergency: [magnetic-shoe]}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma:
      - {emergency: 0.7, service: 0.5, emergency_time_s: 5, service_time_s: 7}
      - {special_brakes: [magnetic-shoe], emergency: 1.2, service: 0.5, emergency_time_s: 2, service_time_s: 7}
variants:
  - name: switched-off
    values: {condition: 8, announced: 313, indication: 563, permitted: 685, warning: 729, service: 773, emergency: 1078}
steps:
  - tiu: {signals: {magnetic_shoe_brake: on}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 1200, L_TRACKCOND: 20, M_TRACKCOND: $condition}}
  - {use: braking.authority, with: {end: 1300, overrun: 100}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.2.2.6.electro-pneumatic-status
title: The status of the electro-pneumatic brake selects the braking model
requirements: [3.13.2.2.1.1.d, 3.13.2.2.3.2.8, 3.13.2.2.6.1, 3.13.2.2.6.2, 3.13.6.2.2.2.c, 3.13.6.3.2.3.b, 3.13.6.3.2.4]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false, affect_emergency: [electro-pneumatic], affect_service: [electro-pneumatic]}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma:
      - {emergency: 0.7, service: 0.5, emergency_time_s: 5, service_time_s: 7}
      - {special_brakes: [electro-pneumatic], emergency: 0.7, service: 0.5, emergency_time_s: 2, service_time_s: 3}
variants:
  - name: active
    values: {announced: 420, indication: 664, permitted: 773, warning: 817, service: 860, emergency: 1022}
  - name: not-active
    values: {announced: 313, indication: 563, permitted: 685, warning: 729, service: 773, emergency: 957}
steps:
  - do: [{when: {variants: active}, tiu: {signals: {electro_pneumatic_brake: on}}}]
  - {use: braking.authority, with: {end: 1300, overrun: 100}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.2.2.6.conversion-model-ignores-special-brakes
title: A special brake does not change the limits of the conversion model
requirements: [3.13.2.2.6.3]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, affect_emergency: [regenerative, magnetic-shoe]}}
steps:
  - tiu: {signals: {regenerative_brake: on}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 1100, L_TRACKCOND: 20, M_TRACKCOND: 6}}
  - {use: braking.authority, with: {end: 1300}}
  - {use: braking.limits, with: {announced: 320, indication: 547, permitted: 654, warning: 696, service: 737, emergency: 871}}
---
version: 1
case: 3.13.8.5.guidance-to-a-stop
title: Where it is allowed, the guidance curve brings the permitted limit forward
requirements: [3.13.2.2.9.2.1, 3.13.2.2.9.2.2, 3.13.2.2.9.2.4, 3.13.2.2.9.2.5, 3.13.2.2.9.2.6, 3.13.2.3.7.3, 3.13.6.4.2.b, 3.13.6.4.2.c, 3.13.6.4.2.e, 3.13.6.4.3, 3.13.8.5.2, 3.13.9.3.5.4]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    normal_service:
      deceleration: [{above: 0, value: 0.25}, {above: 40, value: 0.35}]
      kn_uphill: [{above: 0, value: 4}, {above: 15, value: 1}, {above: 30, value: 7}, {above: 50, value: 2}, {above: 65, value: 6}]
      kn_downhill: [{above: 0, value: 3}, {above: 20, value: 5}, {above: 35, value: 1}, {above: 45, value: 8}, {above: 60, value: 4}]
variants:
  - name: inhibited
    values: {allowed: 0, up: 0, slope: 0,
      announced: 1120, indication: 1347, permitted: 1454, warning: 1496, service: 1537, emergency: 1671}
  - name: level
    values: {allowed: 1, up: 0, slope: 0,
      announced: 1019, indication: 1280, permitted: 1392, warning: 1496, service: 1537, emergency: 1671}
  - name: uphill
    values: {allowed: 1, up: 1, slope: 10,
      announced: 1109, indication: 1364, permitted: 1476, warning: 1527, service: 1569, emergency: 1702}
  - name: downhill
    values: {allowed: 1, up: 0, slope: 15,
      announced: 716, indication: 1005, permitted: 1117, warning: 1423, service: 1464, emergency: 1598}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVGUIPERM: $allowed}}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 2000, Q_DANGERPOINT: 1, D_DP: 100}
        - {packet: 21, Q_GDIR: $up, G_A: $slope, D_GRADIENT(1): 9000, G_A(1): 255}
        - {packet: 27, V_STATIC: 16, D_STATIC(1): 9000, V_STATIC(1): 127}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.8.5.guidance-to-a-restriction
title: The guidance curve to a lower speed ends where the permitted speed reaches it
requirements: [3.13.8.5.2, 3.13.9.3.5.4, 3.13.9.3.5.9, 3.13.9.3.5.10]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    normal_service:
      deceleration: [{above: 0, value: 0.25}, {above: 40, value: 0.35}]
      kn_uphill: [{above: 0, value: 4}, {above: 15, value: 1}, {above: 30, value: 7}, {above: 50, value: 2}, {above: 65, value: 6}]
      kn_downhill: [{above: 0, value: 3}, {above: 20, value: 5}, {above: 35, value: 1}, {above: 45, value: 8}, {above: 60, value: 4}]
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVGUIPERM: 1}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 1500, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {use: braking.limits, with: {announced: 496, indication: 745, permitted: 873, warning: 960, service: 1002, emergency: 1162}}
---
version: 1
case: 3.13.9.3.5.guidance-shown-to-a-stop
title: The permitted speed before a stop follows the guidance curve
requirements: [3.13.9.3.5.6]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    normal_service:
      deceleration: [{above: 0, value: 0.25}, {above: 40, value: 0.35}]
      kn_uphill: [{above: 0, value: 4}, {above: 15, value: 1}, {above: 30, value: 7}, {above: 50, value: 2}, {above: 65, value: 6}]
      kn_downhill: [{above: 0, value: 3}, {above: 20, value: 5}, {above: 35, value: 1}, {above: 45, value: 8}, {above: 60, value: 4}]
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVGUIPERM: 1}}
  - {use: braking.authority, with: {end: 1500, overrun: 300}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 78km/h}}, at: {max_front: $lrbg + 795m, early: 2m, late: 31m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 65km/h}}, at: {max_front: $lrbg + 1014m, early: 2m, late: 28m}}
---
version: 1
case: 3.13.9.3.5.guidance-shown-to-a-restriction
title: The permitted speed before a lower speed follows the guidance curve
requirements: [3.13.9.3.5.8]
extends: braking-run
vehicle:
  brakes: {watch_service_brake: false}
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    normal_service:
      deceleration: [{above: 0, value: 0.25}, {above: 40, value: 0.35}]
      kn_uphill: [{above: 0, value: 4}, {above: 15, value: 1}, {above: 30, value: 7}, {above: 50, value: 2}, {above: 65, value: 6}]
      kn_downhill: [{above: 0, value: 3}, {above: 20, value: 5}, {above: 35, value: 1}, {above: 45, value: 8}, {above: 60, value: 4}]
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVGUIPERM: 1}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 1500, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 78km/h}}, at: {max_front: $lrbg + 805m, early: 2m, late: 30m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 65km/h}}, at: {max_front: $lrbg + 986m, early: 2m, late: 19m}}
