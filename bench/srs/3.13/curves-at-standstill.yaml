version: 1
case: 3.13.4.2.many-gradients
title: Each place has the lowest gradient under the whole train
requirements: [3.13.4.2.1, 3.13.4.3.2]
extends: braking-stand
vehicle: {ranges: {length_m: {min: 400, max: 400}}, train: {length_m: 400}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 9000}
        - {packet: 21, Q_GDIR: 1, G_A: 0, D_GRADIENT(1): $here + 300m, Q_GDIR(1): 0, G_A(1): 25, D_GRADIENT(2): 200, Q_GDIR(2): 1, G_A(2): 20,
          D_GRADIENT(3): 300, Q_GDIR(3): 1, G_A(3): 0, D_GRADIENT(4): 500, Q_GDIR(4): 1, G_A(4): 10, D_GRADIENT(5): 50, Q_GDIR(5): 0, G_A(5): 5,
          D_GRADIENT(6): 50, Q_GDIR(6): 1, G_A(6): 30, D_GRADIENT(7): 9000, G_A(7): 255}
        - {packet: 27, V_STATIC: 32, D_STATIC(1): 12000, V_STATIC(1): 127}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $here + 3000m}}
  - {expect: {dmi: {planning: {indication: $front + 713m}}}, within: 1s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $here + 850m}}
  - {expect: {dmi: {permitted: 115km/h}}, within: 1s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $here + 702m}}
  - {expect: {dmi: {permitted: 106km/h}}, within: 1s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $here + 550m}}
  - {expect: {dmi: {permitted: 96km/h}}, within: 1s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $here + 352m}}
  - {expect: {dmi: {permitted: 81km/h}}, within: 1s}
---
version: 1
case: 3.13.4.3.rotating-mass
title: The rotating mass lessens a gradient, uphill and downhill
requirements: [3.13.4.3.2]
extends: braking-stand
variants:
  - name: unknown-mass
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}}
    values: {up: 2092, down: 5369}
  - name: light
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, rotating_mass_percent: 1}}
    values: {up: 2130, down: 5342}
  - name: heavy
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, rotating_mass_percent: 25}}
    values: {up: 2068, down: 5778}
steps:
  - {use: braking.sloping-authority, with: {end: 4000, slope: 35}}
  - {expect: {dmi: {planning: {indication: $lrbg + $up * 1m - $doubt}}}, within: 1s}
  - {use: braking.sloping-authority, with: {end: 9000, up: 0, slope: 35}}
  - {expect: {dmi: {planning: {indication: $lrbg + $down * 1m - $doubt}}}, within: 1s}
---
version: 1
case: 3.13.4.2.whole-train-on-the-rise
title: A rise counts in full once the rear is on it, also behind the last group
requirements: [3.13.4.2.1]
extends: braking-stand
steps:
  - {use: braking.sloping-authority, with: {end: 4000, slope: 20}}
  - move: {speed: 50km/h, distance: 280m}
  - balise: {}
  - move: {speed: 0}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: round($max_front - $lrbg + 302m)}}
  - {expect: {dmi: {permitted: 85km/h}}, within: 1s}
---
version: 1
case: 3.13.4.1.rear-before-the-profile
title: Behind the start of the profile the line is level, or has the default gradient for a temporary restriction
requirements: [3.13.4.1.3, 3.13.4.2.1]
extends: braking-stand
applies: {levels: L2, modes: SR}
vehicle: {ranges: {length_m: {min: 400, max: 400}}, train: {length_m: 400}}
variants:
  - {name: falling-default, values: {up: 0, slope: 20, start: 600m, restricted: 108km/h, end: 502m, stop: 102km/h}}
  - {name: gentle-default, values: {up: 1, slope: 8, start: 600m, restricted: 119km/h, end: 502m, stop: 102km/h}}
  - {name: steep-default, values: {up: 1, slope: 35, start: 600m, restricted: 123km/h, end: 502m, stop: 102km/h}}
steps:
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 141, Q_GDIR: $up, G_TSR: $slope}}
  - move: {speed: 0}
  - wait: 1s
  - let: {here: round($max_front - $lrbg)}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 9000}
        - {packet: 21, Q_GDIR: 1, G_A: 20, D_GRADIENT(1): 12000, G_A(1): 255}
        - {packet: 27, V_STATIC: 32, D_STATIC(1): 12000, V_STATIC(1): 127}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: $here + $start, L_TSR: 500, Q_FRONT: 1, V_TSR: 4}}
  - {expect: {dmi: {permitted: $restricted}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 1}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $here + $end}}
  - {expect: {dmi: {permitted: $stop}}, within: 1s}
---
version: 1
case: 3.13.4.1.falling-default-gradient
title: The default gradient counts from one per mille
requirements: [3.13.4.1.2, 3.13.4.1.3]
extends: braking-stand
applies: {levels: L2, modes: SR}
variants:
  - {name: 1-per-mille, values: {slope: 1, start: 1110m, shown: 148km/h}}
  - {name: 25-per-mille, values: {slope: 25, start: 1112m, shown: 125km/h}}
steps:
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 141, Q_GDIR: 0, G_TSR: $slope}}
  - move: {speed: 0}
  - driver: {press: Toggle speeds}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: round($max_front - $lrbg + $start), L_TSR: 500, Q_FRONT: 1, V_TSR: 4}}
  - {expect: {dmi: {permitted: $shown}}, within: 1s}
---
version: 1
case: 3.13.8.3.gradient-around-the-target
title: The curve to a lower speed crosses its emergency limit at the target, and goes on over the gradients beyond
requirements: [3.13.8.3.1, 3.13.10.4.7]
extends: braking-stand
variants:
  - {name: just-beyond, values: {first_up: 1, then_up: 0, change: 3020, marker: 1524, foot: 335}}
  - {name: at-the-target, values: {first_up: 1, then_up: 0, change: 3000, marker: 1524, foot: 359}}
  - {name: far-beyond, values: {first_up: 1, then_up: 0, change: 3500, marker: 1524, foot: 268}}
  - {name: just-before, values: {first_up: 1, then_up: 0, change: 2980, marker: 1513, foot: 359}}
  - {name: rise-beyond, values: {first_up: 0, then_up: 1, change: 2840, marker: 903, foot: 289}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 15000}
        - {packet: 21, Q_GDIR: $first_up, G_A: 30, D_GRADIENT(1): $change, Q_GDIR(1): $then_up, G_A(1): 30, D_GRADIENT(2): 15000, G_A(2): 255}
        - {packet: 27, V_STATIC: 32, D_STATIC(1): 3000, V_STATIC(1): 24, D_STATIC(2): 15000, V_STATIC(2): 127}
  - {expect: {dmi: {planning: {indication: $lrbg + $marker * 1m - $doubt}}}, within: 1s}
  - rbc:
      message: 24
      packets:
        - {packet: 21, Q_GDIR: $first_up, G_A: 30, D_GRADIENT(1): $change - 2200, Q_GDIR(1): $then_up, G_A(1): 30, D_GRADIENT(2): 17000, G_A(2): 255}
        - {packet: 27, V_STATIC: 32, D_STATIC(1): 800, V_STATIC(1): 24, D_STATIC(2): 17000, V_STATIC(2): 127}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 120, where: abs(D_TARGET + $here - $foot * 1m) <= 3m}}, within: 1s}
---
version: 1
case: 3.13.8.3.fall-steeper-than-the-brake
title: Where a fall outweighs the brake, the curve allows less before it than after it
requirements: [3.13.8.3.1, 3.13.6.2.1.3]
extends: braking-stand
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 30}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 25000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 8500, G_A(1): 60, D_GRADIENT(2): 20, G_A(2): 0, D_GRADIENT(3): 20000, G_A(3): 255}
        - {packet: 27, V_STATIC: 32, D_STATIC(1): 9000, V_STATIC(1): 24, D_STATIC(2): 20000, V_STATIC(2): 127}
  - {expect: {dmi: {planning: {indication: $lrbg + 4384m - $doubt}}}, within: 1s}
---
version: 1
case: 3.13.3.3.each-band-of-speed
title: Each band of speed has its own polynomial of the brake percentage
requirements: [A.3.7.3, A.3.7.4, A.3.7.5]
extends: braking-stand
variants:
  - name: 30-percent
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 30, max_speed_kmh: 200}}
    values: {end: 13700, at200: 1963, at170: 5379, at140: 8228, at115: 10088}
  - name: 60-percent
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 60, max_speed_kmh: 200}}
    values: {end: 9100, at200: 2000, at170: 4023, at140: 5715, at115: 6839}
  - name: 100-percent
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 100, max_speed_kmh: 200}}
    values: {end: 6900, at200: 2040, at170: 3378, at140: 4504, at115: 5247}
  - name: 150-percent
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 150, max_speed_kmh: 200}}
    values: {end: 5600, at200: 2040, at170: 2995, at140: 3782, at115: 4253}
  - name: 250-percent
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 250, max_speed_kmh: 200}}
    values: {end: 4500, at200: 1967, at170: 2599, at140: 3066, at115: 3413}
steps:
  - {use: braking.sloping-authority, with: {end: $end, line: 200km/h}}
  - {expect: {dmi: {planning: {indication: $lrbg + $at200 * 1m - $doubt}}}, within: 1s}
  - {use: braking.sloping-authority, with: {end: $end, line: 170km/h}}
  - {expect: {dmi: {planning: {indication: $lrbg + $at170 * 1m - $doubt}}}, within: 1s}
  - {use: braking.sloping-authority, with: {end: $end, line: 140km/h}}
  - {expect: {dmi: {planning: {indication: $lrbg + $at140 * 1m - $doubt}}}, within: 1s}
  - {use: braking.sloping-authority, with: {end: $end, line: 115km/h}}
  - {expect: {dmi: {planning: {indication: $lrbg + $at115 * 1m - $doubt}}}, within: 1s}
---
version: 1
case: 3.13.3.4.build-up-at-speed
title: At high speed the marker shows the build-up times and their factor closely
requirements: [A.3.8.4, A.3.8.5, A.3.9.4, A.3.9.5]
extends: braking-stand
variants:
  - name: passenger-p-900
    vehicle: {ranges: {length_m: {min: 900, max: 900}}, train: {length_m: 900, brake_position: passenger-p}}
    values: {stop: 9684, restriction: 6249}
  - name: freight-p-700
    vehicle: {ranges: {length_m: {min: 700, max: 700}}, train: {length_m: 700, brake_position: freight-p}}
    values: {stop: 10127, restriction: 6780}
  - name: freight-p-1500
    vehicle: {ranges: {length_m: {min: 1500, max: 1500}}, train: {length_m: 1500, brake_position: freight-p}}
    values: {stop: 6490, restriction: 2416}
  - name: freight-g-700
    vehicle: {ranges: {length_m: {min: 700, max: 700}}, train: {length_m: 700, brake_position: freight-g}}
    values: {stop: 9940, restriction: 6656}
  - name: freight-g-1500
    vehicle: {ranges: {length_m: {min: 1500, max: 1500}}, train: {length_m: 1500, brake_position: freight-g}}
    values: {stop: 6490, restriction: 2654}
steps:
  - {use: braking.sloping-authority, with: {end: 14000}}
  - {expect: {dmi: {planning: {indication: $lrbg + $stop * 1m - $doubt}}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 11000, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {dmi: {planning: {indication: $lrbg + $restriction * 1m - $doubt}}}, within: 1s}
---
version: 1
case: 3.13.6.2.factor-by-the-highest-deceleration
title: The factor of a passenger train lies between two sets, by its highest deceleration
requirements: [3.13.6.2.1.8.1, 3.13.6.2.1.8.2]
extends: braking-stand
variants:
  - name: weak-between
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 40, max_speed_kmh: 60}}
    values: {low: 6, high: 9, line: 60km/h, marker: 11167}
  - name: weak-and-fast
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 40, max_speed_kmh: 200}}
    values: {low: 6, high: 9, line: 200km/h, marker: 3827}
  - name: strong-between
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 150, max_speed_kmh: 200}}
    values: {low: 22, high: 27, line: 200km/h, marker: 8713}
  - name: strong-and-slow
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 150, max_speed_kmh: 60}}
    values: {low: 22, high: 27, line: 60km/h, marker: 11493}
  - name: below
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 150, max_speed_kmh: 200}}
    values: {low: 25, high: 27, line: 200km/h, marker: 7846}
  - name: above
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 150, max_speed_kmh: 200}}
    values: {low: 20, high: 24, line: 200km/h, marker: 9353}
  - name: strongest
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_percentage: 250, max_speed_kmh: 200}}
    values: {low: 36, high: 42, line: 200km/h, marker: 9467}
steps:
  - rbc:
      message: 24
      packets: {packet: 3, Q_NVINHSMICPERM: 1, Q_NVKINT: 1, Q_NVKVINTSET: 1, A_NVP12: $low, A_NVP23: $high,
        V_NVKVINT: 0, M_NVKVINT: 25, M_NVKVINT(1): 50, L_NVKRINT: 0, M_NVKRINT: 20, M_NVKTINT: 20}
  - {use: braking.sloping-authority, with: {end: 12000, line: $line}}
  - {expect: {dmi: {planning: {indication: $lrbg + $marker * 1m - $doubt}}}, within: 1s}
---
version: 1
case: 3.13.5.one-brake-off-emergency
title: A track condition takes only its own brake out of the emergency curve, until the track is reset
requirements: [3.13.5.1, 3.13.2.2.3.1.7]
extends: braking-stand
vehicle:
  brakes: {affect_emergency: [regenerative, eddy-current, magnetic-shoe], affect_service: [regenerative, eddy-current]}
  train:
    gamma:
      - {emergency: 0.5, service: 1.4, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [regenerative], emergency: 0.6, service: 1.5, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [eddy-current], emergency: 0.7, service: 1.6, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [regenerative, eddy-current], emergency: 0.8, service: 1.7, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [magnetic-shoe], emergency: 0.9, service: 1.4, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [regenerative, magnetic-shoe], emergency: 1.0, service: 1.5, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [eddy-current, magnetic-shoe], emergency: 1.1, service: 1.6, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [regenerative, eddy-current, magnetic-shoe], emergency: 1.2, service: 1.7, emergency_time_s: 2, service_time_s: 3}
steps:
  - tiu: {signals: {regenerative_brake: on, eddy_current_brake: on, magnetic_shoe_brake: on}}
  - {use: braking.authority, with: {end: 4000, overrun: 0, line: 160km/h}}
  - {expect: {dmi: {planning: {indication: $lrbg + 2555m - $doubt}}}, within: 1s}
  - for_each: {condition: [6, 7, 8, 10], marker: [2480m, 2555m, 2143m, 2390m]}
    do:
      - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 500, L_TRACKCOND: 20, M_TRACKCOND: $condition}}
      - wait: 1s
      - {expect: {dmi: {planning: {indication: $lrbg + $marker - $doubt}}}, within: 1s}
      - {always: {dmi: {planning: {indication: $lrbg + $marker - $doubt}}}, for: 0.1s}
      - rbc: {message: 24, packets: {packet: 68, Q_TRACKINIT: 1}}
      - wait: 1s
      - {expect: {dmi: {planning: {indication: $lrbg + 2555m - $doubt}}}, within: 1s}
      - {always: {dmi: {planning: {indication: $lrbg + 2555m - $doubt}}}, for: 0.1s}
---
version: 1
case: 3.13.5.one-brake-off-service
title: A track condition takes only its own brake out of the service curve, until the track is reset
requirements: [3.13.5.1, 3.13.2.2.3.1.7]
extends: braking-stand
vehicle:
  brakes: {affect_emergency: [regenerative, eddy-current, magnetic-shoe], affect_service: [regenerative, eddy-current]}
  train:
    gamma:
      - {emergency: 0.5, service: 0.4, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [regenerative], emergency: 0.6, service: 0.5, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [eddy-current], emergency: 0.7, service: 0.6, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [regenerative, eddy-current], emergency: 0.8, service: 0.7, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [magnetic-shoe], emergency: 0.9, service: 0.4, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [regenerative, magnetic-shoe], emergency: 1.0, service: 0.5, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [eddy-current, magnetic-shoe], emergency: 1.1, service: 0.6, emergency_time_s: 2, service_time_s: 3}
      - {special_brakes: [regenerative, eddy-current, magnetic-shoe], emergency: 1.2, service: 0.7, emergency_time_s: 2, service_time_s: 3}
steps:
  - tiu: {signals: {regenerative_brake: on, eddy_current_brake: on, magnetic_shoe_brake: on}}
  - {use: braking.authority, with: {end: 4000, overrun: 5000, line: 160km/h}}
  - {expect: {dmi: {planning: {indication: $lrbg + 2056m}}}, within: 1s}
  - for_each: {condition: [6, 7, 8, 10], marker: [1821m, 1491m, 2056m, 2056m]}
    do:
      - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 500, L_TRACKCOND: 20, M_TRACKCOND: $condition}}
      - wait: 1s
      - {expect: {dmi: {planning: {indication: $lrbg + $marker}}}, within: 1s}
      - {always: {dmi: {planning: {indication: $lrbg + $marker}}}, for: 0.1s}
      - rbc: {message: 24, packets: {packet: 68, Q_TRACKINIT: 1}}
      - wait: 1s
      - {expect: {dmi: {planning: {indication: $lrbg + 2056m}}}, within: 1s}
      - {always: {dmi: {planning: {indication: $lrbg + 2056m}}}, for: 0.1s}
---
version: 1
case: 3.13.4.1.gap-in-the-profile
title: A gap in the profile is level, or has the default gradient for a temporary restriction
requirements: [3.13.4.1.3, 3.13.4.2.1]
extends: braking-stand
variants:
  - {name: falling, values: {up: 0, slope: 20, restriction: 717, stop: 1003}}
  - {name: rising, values: {up: 1, slope: 10, restriction: 957, stop: 1003}}
steps:
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 141, Q_GDIR: $up, G_TSR: $slope}}
  - move: {speed: 0}
  - let: {doubt: $max_front - $front}
  - {use: braking.sloping-authority, with: {end: 9000, slope: 20}}
  - rbc: {message: 24, packets: {packet: 21, Q_GDIR: 1, G_A: 20, D_GRADIENT(1): 2300, G_A(1): 255}}
  - rbc: {message: 24, packets: {packet: 21, D_GRADIENT: 2600, Q_GDIR: 1, G_A: 20, D_GRADIENT(1): 300, G_A(1): 255}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 3200, L_TSR: 500, Q_FRONT: 1, V_TSR: 4}}
  - {expect: {dmi: {planning: {indication: $lrbg + $restriction * 1m - $doubt}}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 1}}
  - rbc: {message: 24, packets: {packet: 27, V_STATIC: 32, D_STATIC(1): 3200, V_STATIC(1): 0, D_STATIC(2): 9000, V_STATIC(2): 127}}
  - {expect: {dmi: {planning: {indication: $lrbg + $stop * 1m - $doubt}}}, within: 1s}
