version: 1
case: 3.13.9.3.supervised-location
title: Before a supervised location each limit lies where the emergency braking curve puts it
requirements: [3.13.2.2.1.1.j, 3.13.2.2.1.3, 3.13.2.2.5.1, 3.13.2.2.12.1, 3.13.2.3.6.1.a, 3.13.2.3.1.1.f, 3.13.6.2.1.3, 3.13.6.2.1.4, 3.13.6.2.2.3, 3.13.6.3.2.4, 3.13.8.1.1, 3.13.8.1.2, 3.13.8.2.1, 3.13.8.2.1.c, 3.13.8.3.2, 3.13.9.3.1.1, 3.13.9.3.1.2, 3.13.9.3.2.1, 3.13.9.3.2.12, 3.13.9.3.3.2, 3.13.9.3.3.3, 3.13.9.3.4.1, 3.13.9.3.4.2, 3.13.9.3.5.1, 3.13.9.3.5.2, 3.13.9.3.6.1, 3.13.9.3.6.2, 3.13.9.5.2, 3.13.9.5.3, 3.13.9.5.3.b, 3.13.9.5.4, 3.13.9.5.5, 3.13.9.5.7, 3.13.10.1.1, 3.13.10.1.2, 3.13.10.1.2.2, 3.13.10.4.10, 3.13.10.4.10.1, 3.13.10.4.13, 3.13.10.4.15, 3.13.10.6.1]
extends: braking-run
steps:
  - authority: {end: $lrbg + 1300m, speed: $line}
  - {use: braking.limits, with: {announced: 320, indication: 547, permitted: 654, warning: 696, service: 737, emergency: 871}}
---
version: 1
case: 3.13.9.3.end-of-authority
title: With a distant danger point the service braking curve to the end of the authority sets the limits
requirements: [3.13.6.3.1.2.a, 3.13.6.3.1.3, 3.13.8.4.1, 3.13.9.3.1.3, 3.13.9.3.3.1, 3.13.9.5.8, A.3.7.1, A.3.7.2]
extends: braking-run
steps:
  - {use: braking.authority, with: {end: 1100, overrun: 400}}
  - {use: braking.limits, with: {announced: 408, indication: 623, permitted: 735, warning: 779, service: 823, emergency: 1071}}
---
version: 1
case: 3.13.3.3.brake-percentage
title: The brake percentage gives the deceleration in each band of speed
requirements: [3.13.2.2.1.1.b, 3.13.3.2.1, 3.13.3.3.1.1, 3.13.3.3.2.1, 3.13.3.3.3.1, 3.13.6.2.1.2.a, 3.13.8.1.3, A.3.7.1, A.3.7.3, A.3.7.4, A.3.7.5]
extends: braking-run
variants:
  - name: 30-percent-emergency
    vehicle: {train: {brake_percentage: 30, max_speed_kmh: 200}}
    values: {line: 100km/h, speed: 95km/h, end: 3400, overrun: 0,
      announced: 211, indication: 666, permitted: 802, warning: 854, service: 907, emergency: 1076}
  - name: 45-percent-emergency
    vehicle: {train: {brake_percentage: 45, max_speed_kmh: 200}}
    values: {line: 120km/h, speed: 115km/h, end: 3700, overrun: 0,
      announced: 292, indication: 795, permitted: 959, warning: 1023, service: 1087, emergency: 1291}
  - name: 50-percent-emergency
    vehicle: {train: {brake_percentage: 50, max_speed_kmh: 200}}
    values: {line: 200km/h, speed: 195km/h, end: 9300, overrun: 0,
      announced: 320, indication: 1144, permitted: 1421, warning: 1530, service: 1638, emergency: 1985}
  - name: 100-percent-emergency
    vehicle: {train: {brake_percentage: 100, max_speed_kmh: 200}}
    values: {line: 150km/h, speed: 145km/h, end: 3500, overrun: 0,
      announced: 315, indication: 796, permitted: 1003, warning: 1083, service: 1164, emergency: 1422}
  - name: 135-percent-emergency
    vehicle: {train: {brake_percentage: 135, max_speed_kmh: 200}}
    values: {line: 180km/h, speed: 175km/h, end: 4000, overrun: 0,
      announced: 356, indication: 883, permitted: 1131, warning: 1229, service: 1326, emergency: 1637}
  - name: 200-percent-emergency
    vehicle: {train: {brake_percentage: 200, max_speed_kmh: 200}}
    values: {line: 200km/h, speed: 195km/h, end: 3800, overrun: 0,
      announced: 390, indication: 918, permitted: 1195, warning: 1304, service: 1412, emergency: 1759}
  - name: 250-percent-emergency
    vehicle: {train: {brake_percentage: 250, max_speed_kmh: 200}}
    values: {line: 200km/h, speed: 195km/h, end: 3300, overrun: 0,
      announced: 304, indication: 809, permitted: 1086, warning: 1195, service: 1303, emergency: 1650}
  - name: 45-percent-service
    vehicle: {train: {brake_percentage: 45, max_speed_kmh: 200}}
    values: {line: 150km/h, speed: 145km/h, end: 5700, overrun: 4000,
      announced: 2422, indication: 2950, permitted: 3166, warning: 3251, service: 3335, emergency: 5582}
  - name: 135-percent-service
    vehicle: {train: {brake_percentage: 135, max_speed_kmh: 200}}
    values: {line: 200km/h, speed: 195km/h, end: 4800, overrun: 2000,
      announced: 1968, indication: 2502, permitted: 2793, warning: 2907, service: 3021, emergency: 3793}
  - name: 180-percent-service
    vehicle: {train: {brake_percentage: 180, max_speed_kmh: 200}}
    values: {line: 180km/h, speed: 175km/h, end: 3400, overrun: 2000,
      announced: 1026, indication: 1506, permitted: 1767, warning: 1870, service: 1972, emergency: 3587}
steps:
  - {use: braking.authority, with: {end: $end, overrun: $overrun, line: $line}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.3.4.build-up-before-a-stop
title: Brake position and train length give the build-up times before a stop
requirements: [3.13.2.2.1.1.c, 3.13.2.2.1.1.i, 3.13.2.2.4.1, 3.13.2.2.11.1, 3.13.3.4.1.1, 3.13.3.4.2.1, 3.13.3.4.3.1, 3.13.3.4.4.1, 3.13.3.4.4.1.a, 3.13.6.2.2.2.a, 3.13.6.3.2.3.a, A.3.8.1, A.3.8.2, A.3.8.3, A.3.9.1, A.3.9.2, A.3.9.3]
extends: braking-run
variants:
  - name: passenger-p-50
    vehicle: {ranges: {length_m: {min: 50, max: 50}}, train: {length_m: 50, brake_position: passenger-p}}
    values: {end: 1100, announced: 181, indication: 404, permitted: 509, warning: 550, service: 592, emergency: 671}
  - name: passenger-p-450
    vehicle: {ranges: {length_m: {min: 450, max: 450}}, train: {length_m: 450, brake_position: passenger-p}}
    values: {end: 1400, announced: 187, indication: 428, permitted: 625, warning: 666, service: 708, emergency: 953}
  - name: passenger-p-900
    vehicle: {ranges: {length_m: {min: 900, max: 900}}, train: {length_m: 900, brake_position: passenger-p}}
    values: {end: 2200, announced: 212, indication: 501, permitted: 911, warning: 953, service: 995, emergency: 1507}
  - name: freight-p-300
    vehicle: {ranges: {length_m: {min: 300, max: 300}}, train: {length_m: 300, brake_position: freight-p}}
    values: {end: 1400, announced: 224, indication: 463, permitted: 652, warning: 693, service: 735, emergency: 971}
  - name: freight-p-900
    vehicle: {ranges: {length_m: {min: 900, max: 900}}, train: {length_m: 900, brake_position: freight-p}}
    values: {end: 2400, announced: 279, indication: 577, permitted: 1042, warning: 1084, service: 1125, emergency: 1707}
  - name: freight-p-901
    vehicle: {ranges: {length_m: {min: 901, max: 901}}, train: {length_m: 901, brake_position: freight-p}}
    values: {end: 2400, announced: 266, indication: 565, permitted: 1032, warning: 1073, service: 1115, emergency: 1698}
  - name: freight-p-1500
    vehicle: {ranges: {length_m: {min: 1500, max: 1500}}, train: {length_m: 1500, brake_position: freight-p}}
    values: {end: 3800, announced: 201, indication: 591, permitted: 1521, warning: 1563, service: 1605, emergency: 2767}
  - name: freight-g-300
    vehicle: {ranges: {length_m: {min: 300, max: 300}}, train: {length_m: 300, brake_position: freight-g}}
    values: {end: 1700, announced: 225, indication: 482, permitted: 717, warning: 759, service: 800, emergency: 1094}
  - name: freight-g-900
    vehicle: {ranges: {length_m: {min: 900, max: 900}}, train: {length_m: 900, brake_position: freight-g}}
    values: {end: 2400, announced: 279, indication: 577, permitted: 1043, warning: 1084, service: 1126, emergency: 1708}
  - name: freight-g-901
    vehicle: {ranges: {length_m: {min: 901, max: 901}}, train: {length_m: 901, brake_position: freight-g}}
    values: {end: 2400, announced: 266, indication: 565, permitted: 1032, warning: 1073, service: 1115, emergency: 1698}
  - name: freight-g-1500
    vehicle: {ranges: {length_m: {min: 1500, max: 1500}}, train: {length_m: 1500, brake_position: freight-g}}
    values: {end: 3800, announced: 201, indication: 591, permitted: 1521, warning: 1563, service: 1605, emergency: 2767}
steps:
  - {use: braking.authority, with: {end: $end}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.3.4.build-up-before-a-restriction
title: Before a lower speed the build-up times are longer by a factor
requirements: [3.13.2.3.1.1.a, 3.13.2.3.2.1, 3.13.3.4.4.1.b, 3.13.8.2.1.a, 3.13.8.3.1, A.3.8.4, A.3.8.5, A.3.9.4, A.3.9.5]
extends: braking-run
variants:
  - name: passenger-p
    vehicle: {train: {brake_position: passenger-p}}
    values: {end: 1200, announced: 259, indication: 490, permitted: 618, warning: 660, service: 702, emergency: 862}
  - name: freight-p
    vehicle: {ranges: {length_m: {min: 700, max: 700}}, train: {length_m: 700, brake_position: freight-p}}
    values: {end: 2100, announced: 220, indication: 510, permitted: 958, warning: 1000, service: 1042, emergency: 1601}
  - name: freight-g
    vehicle: {ranges: {length_m: {min: 700, max: 700}}, train: {length_m: 700, brake_position: freight-g}}
    values: {end: 2200, announced: 254, indication: 549, permitted: 981, warning: 1023, service: 1065, emergency: 1606}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: $end, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.6.2.integrated-factors
title: National factors by speed, kind of train, deceleration and length correct the emergency brake
requirements: [3.13.2.3.1.1.g, 3.13.2.3.7.10, 3.13.2.3.7.11, 3.13.2.3.7.11.1, 3.13.2.3.7.11.3, 3.13.2.3.7.11.4, 3.13.2.3.7.11.5, 3.13.2.3.7.11.6, 3.13.2.3.7.12, 3.13.2.3.7.12.1, 3.13.2.3.7.13, 3.13.2.3.7.14, 3.13.6.2.1.2.h, 3.13.6.2.1.2.i, 3.13.6.2.1.2.j, 3.13.6.2.1.8, 3.13.6.2.1.8.1, 3.13.6.2.1.8.2, 3.13.6.2.2.2.b]
extends: braking-run
variants:
  - name: weak-passenger
    vehicle: {ranges: {length_m: {min: 100, max: 100}}, train: {length_m: 100, brake_position: passenger-p, brake_percentage: 80}}
    values: {end: 1500, announced: 199, indication: 477, permitted: 581, warning: 623, service: 665, emergency: 760}
  - name: middling-passenger
    vehicle: {ranges: {length_m: {min: 101, max: 101}}, train: {length_m: 101, brake_position: passenger-p, brake_percentage: 110}}
    values: {end: 1400, announced: 218, indication: 480, permitted: 584, warning: 626, service: 667, emergency: 763}
  - name: strong-passenger
    vehicle: {ranges: {length_m: {min: 400, max: 400}}, train: {length_m: 400, brake_position: passenger-p, brake_percentage: 150}}
    values: {end: 1500, announced: 208, indication: 468, permitted: 645, warning: 686, service: 728, emergency: 949}
  - name: freight-p
    vehicle: {ranges: {length_m: {min: 401, max: 401}}, train: {length_m: 401, brake_position: freight-p, brake_percentage: 100}}
    values: {end: 1600, announced: 189, indication: 442, permitted: 677, warning: 718, service: 760, emergency: 1054}
  - name: freight-g
    vehicle: {ranges: {length_m: {min: 800, max: 800}}, train: {length_m: 800, brake_position: freight-g, brake_percentage: 100}}
    values: {end: 2700, announced: 268, indication: 594, permitted: 1013, warning: 1055, service: 1097, emergency: 1621}
steps:
  - rbc:
      message: 24
      packets: {packet: 3, Q_NVKINT: 1,
        Q_NVKVINTSET: 1, A_NVP12: 16, A_NVP23: 22,
        V_NVKVINT: 0, M_NVKVINT: 40, M_NVKVINT(1): 30,
        V_NVKVINT(1): 4, M_NVKVINT(2): 35, M_NVKVINT(3): 45,
        V_NVKVINT(2): 8, M_NVKVINT(4): 30, M_NVKVINT(5): 50,
        V_NVKVINT(3): 11, M_NVKVINT(6): 28, M_NVKVINT(7): 40,
        V_NVKVINT(4): 14, M_NVKVINT(8): 25, M_NVKVINT(9): 35,
        Q_NVKVINTSET(1): 0,
        V_NVKVINT(5): 0, M_NVKVINT(10): 45,
        V_NVKVINT(6): 6, M_NVKVINT(11): 25,
        V_NVKVINT(7): 11, M_NVKVINT(12): 38,
        L_NVKRINT: 0, M_NVKRINT: 20,
        L_NVKRINT(1): 4, M_NVKRINT(1): 16,
        L_NVKRINT(2): 6, M_NVKRINT(2): 12,
        L_NVKRINT(3): 8, M_NVKRINT(3): 22,
        L_NVKRINT(4): 10, M_NVKRINT(4): 14,
        M_NVKTINT: 28}
  - {use: braking.authority, with: {end: $end}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
