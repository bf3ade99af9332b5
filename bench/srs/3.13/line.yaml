version: 1
case: 3.13.4.gradient
title: A gradient moves the limits, less the share of the rotating mass
requirements: [3.13.2.2.1.1.h, 3.13.2.2.10.1, 3.13.2.3.1.1.b, 3.13.2.3.3.1, 3.13.4.1.1, 3.13.4.3.1, 3.13.4.3.2, 3.13.6.2.1.2.b, 3.13.6.3.1.2.b]
extends: braking-run
variants:
  - name: uphill
    values: {up: 1, slope: 40, overrun: 0,
      announced: 630, indication: 843, permitted: 950, warning: 992, service: 1033, emergency: 1167}
  - name: downhill
    values: {up: 0, slope: 30, overrun: 0,
      announced: 304, indication: 557, permitted: 663, warning: 705, service: 747, emergency: 880}
  - name: uphill-known-mass
    vehicle: {train: {rotating_mass_percent: 4}}
    values: {up: 1, slope: 40, overrun: 0,
      announced: 637, indication: 850, permitted: 957, warning: 999, service: 1040, emergency: 1174}
  - name: downhill-known-mass
    vehicle: {train: {rotating_mass_percent: 12}}
    values: {up: 0, slope: 30, overrun: 0,
      announced: 333, indication: 583, permitted: 689, warning: 731, service: 773, emergency: 906}
  - name: downhill-service
    values: {up: 0, slope: 30, overrun: 900,
      announced: 742, indication: 968, permitted: 1080, warning: 1123, service: 1167, emergency: 1592}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 1500, Q_DANGERPOINT: 1, D_DP: $overrun}
        - {packet: 21, Q_GDIR: $up, G_A: $slope, D_GRADIENT(1): 9000, G_A(1): 255}
        - {packet: 27, V_STATIC: 16, D_STATIC(1): 9000, V_STATIC(1): 127}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.4.2.lowest-gradient-under-the-train
title: A short dip counts until the rear has left it, and a fall counts from the front
requirements: [3.13.4.2.1, 3.13.8.1.3]
extends: braking-run
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 1500, Q_DANGERPOINT: 1, D_DP: 0}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 1000, Q_GDIR(1): 0, G_A(1): 35, D_GRADIENT(2): 50, Q_GDIR(2): 1, G_A(2): 25,
          D_GRADIENT(3): 350, Q_GDIR(3): 0, G_A(3): 10, D_GRADIENT(4): 7000, G_A(4): 255}
        - {packet: 27, V_STATIC: 16, D_STATIC(1): 9000, V_STATIC(1): 127}
  - {use: braking.limits, with: {announced: 492, indication: 752, permitted: 859, warning: 901, service: 942, emergency: 1076}}
---
version: 1
case: 3.13.4.default-gradient
title: Without a profile a temporary restriction is approached on its default gradient, or else on the level
requirements: [3.13.4.1.2, 3.13.4.1.3]
extends: braking-run-in-sr
variants:
  - name: none
    values: {up: 0, slope: 0, announced: 415, indication: 647, permitted: 775, warning: 817, service: 858, emergency: 1018}
  - name: downhill
    values: {up: 0, slope: 30, announced: 243, indication: 500, permitted: 628, warning: 670, service: 712, emergency: 872}
  - name: uphill
    values: {up: 1, slope: 30, announced: 486, indication: 707, permitted: 835, warning: 877, service: 918, emergency: 1078}
steps:
  - do: [{unless: {variants: none}, balise: {packets: {packet: 141, Q_GDIR: $up, G_TSR: $slope}}}]
  - balise: {packets: {packet: 65, D_TSR: 1400, L_TSR: 100, V_TSR: 6}}
  - wait: 1s
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.8.3.end-of-the-sr-distance
title: The end of the SR distance has an emergency braking curve alone, which ignores the default gradient
requirements: [3.13.2.3.6.1.b, 3.13.4.1.3, 3.13.8.2.1.d, 3.13.8.3.3, 3.13.10.4.13.1]
extends: braking-run-in-sr
steps:
  - balise: {packets: {packet: 141, Q_GDIR: 0, G_TSR: 30}}
  - wait: 1s
  - rbc: {message: 2, D_SR: round($lrbg + 1400m - ($max_front + $min_front) / 2 - 3m)}
  - {use: braking.limits, with: {announced: 420, indication: 647, permitted: 754, warning: 796, service: 837, emergency: 971}}
---
version: 1
case: 3.13.6.2.reduced-adhesion
title: On slippery rail the national value for the kind of train caps the deceleration
requirements: [3.13.2.2.6.4, 3.13.2.2.6.6, 3.13.2.3.1.1.e, 3.13.2.3.5.1, 3.13.2.3.7.7, 3.13.2.3.7.7.a, 3.13.2.3.7.7.b, 3.13.2.3.7.7.c, 3.13.6.2.1.2.c, 3.13.6.2.1.2.d, 3.13.6.2.1.3, 3.13.6.2.1.6, 3.18.4.6.1, 3.18.4.6.2.2]
extends: braking-run
variants:
  - name: passenger
    vehicle: {train: {brake_position: passenger-p}}
    values: {announced: 507, indication: 771, permitted: 878, warning: 919, service: 961, emergency: 1094}
  - name: additional-brake
    vehicle: {train: {brake_position: passenger-p}, brakes: {additional_brake: true}}
    values: {announced: 728, indication: 966, permitted: 1073, warning: 1115, service: 1156, emergency: 1290}
  - name: additional-brake-off
    vehicle: {train: {brake_position: passenger-p}, brakes: {additional_brake: true}}
    values: {announced: 507, indication: 771, permitted: 878, warning: 919, service: 961, emergency: 1094}
  - name: freight-p
    vehicle: {train: {brake_position: freight-p}, brakes: {additional_brake: true}}
    values: {announced: 554, indication: 808, permitted: 950, warning: 992, service: 1034, emergency: 1211}
  - name: freight-g
    vehicle: {train: {brake_position: freight-g}}
    values: {announced: 150, indication: 429, permitted: 664, warning: 705, service: 747, emergency: 1040}
steps:
  - do: [{unless: {variants: [additional-brake-off, freight-g]}, tiu: {signals: {additional_brake: on}}}]
  - rbc: {message: 24, packets: {packet: 3, A_NVMAXREDADH1: 12, A_NVMAXREDADH2: 8, A_NVMAXREDADH3: 10, Q_NVDRIVER_ADHES: 1}}
  - rbc: {message: 24, packets: {packet: 71, L_ADHESION: 9000, M_ADHESION: 0}}
  - {use: braking.authority, with: {end: 1800}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.5.slippery-stretch
title: A slippery stretch counts from its start until the rear has left it
requirements: [3.13.5.3, 3.13.5.5]
extends: braking-run
steps:
  - rbc: {message: 24, packets: {packet: 3, A_NVMAXREDADH1: 12, A_NVMAXREDADH2: 8, A_NVMAXREDADH3: 10, Q_NVDRIVER_ADHES: 1}}
  - rbc: {message: 24, packets: {packet: 71, D_ADHESION: 1150, L_ADHESION: 50, M_ADHESION: 0}}
  - {use: braking.authority, with: {end: 1500}}
  - {use: braking.limits, with: {announced: 403, indication: 629, permitted: 736, warning: 778, service: 819, emergency: 953}}
---
version: 1
case: 3.13.5.slippery-by-the-driver
title: The driver makes the whole line slippery, whatever the track says
requirements: [3.13.5.4, 3.13.5.5]
extends: braking-run
steps:
  - rbc: {message: 24, packets: {packet: 3, A_NVMAXREDADH1: 12, A_NVMAXREDADH2: 8, A_NVMAXREDADH3: 10, Q_NVDRIVER_ADHES: 1}}
  - rbc: {message: 24, packets: {packet: 71, L_ADHESION: 9000, M_ADHESION: 1}}
  - wait: 1s
  - driver: {select: Adhesion, enter: {Adhesion: Slippery rail}}
  - {use: braking.authority, with: {end: 1600}}
  - {use: braking.limits, with: {announced: 307, indication: 571, permitted: 678, warning: 719, service: 761, emergency: 894}}
---
version: 1
case: 3.13.6.2.default-adhesion-values
title: Without national values the three default decelerations hold on slippery rail
requirements: [3.13.6.2.1.6, 3.18.2.5]
extends: braking-run
variants:
  - name: first
    vehicle: {train: {brake_percentage: 220, brake_position: passenger-p}, brakes: {additional_brake: true}}
    values: {announced: 506, indication: 723, permitted: 829, warning: 871, service: 913, emergency: 1046}
  - name: second
    vehicle: {train: {brake_percentage: 220, brake_position: passenger-p}}
    values: {announced: 392, indication: 622, permitted: 729, warning: 770, service: 812, emergency: 945}
  - name: third
    vehicle: {train: {brake_percentage: 220, brake_position: freight-p}}
    values: {announced: 306, indication: 542, permitted: 684, warning: 726, service: 768, emergency: 945}
steps:
  - tiu: {signals: {additional_brake: on}}
  - rbc: {message: 24, packets: {packet: 71, L_ADHESION: 9000, M_ADHESION: 0}}
  - {use: braking.authority, with: {end: 1400}}
  - use: braking.limits
    with: {announced: $announced, indication: $indication, permitted: $permitted, warning: $warning, service: $service, emergency: $emergency}
---
version: 1
case: 3.13.9.3.speed-inaccuracy-ignored
title: A national value takes the inaccuracy of the speed out of the limits
requirements: [3.13.2.3.7.9, 3.13.9.3.2.1, 3.13.9.5.3.b]
extends: braking-run
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVINHSMICPERM: 1}}
  - {use: braking.authority, with: {end: 1300}}
  - {use: braking.limits, with: {announced: 351, indication: 575, permitted: 681, warning: 723, service: 765, emergency: 898}}
