version: 1
case: 3.6.4.7.static-profile
title: The steps of a static speed profile from an unlinked group are supervised with that group's own confidence interval
requirements: [3.6.4.7.1]
extends: unlinked-origin-own-interval
steps:
  - balise:
      at: $origin
      Q_LINK: 0
      packets: {packet: 27, D_STATIC: 110, V_STATIC: 8, Q_FRONT: 1, D_STATIC(1): 20, V_STATIC(1): 9, Q_FRONT(1): 1, D_STATIC(2): 30, V_STATIC(2): 10,
                Q_FRONT(2): 1, D_STATIC(3): 11000, V_STATIC(3): 127}
  - {expect: {dmi: {permitted: 40km/h, gauge: {monitoring: CSM}}}, at: {front: $max_zero + 110m * $max_rate}}
  - {expect: {dmi: {permitted: 45km/h}}, at: {front: $min_zero + 130m * $min_rate}}
  - {expect: {dmi: {permitted: 50km/h}}, at: {front: $min_zero + 160m * $min_rate}}
---
version: 1
case: 3.6.4.7.temporary-restrictions
title: A short and a long restriction from an unlinked group are supervised with that group's own confidence interval
requirements: [3.6.4.7.1]
extends: unlinked-origin-own-interval
steps:
  - balise:
      at: $origin
      Q_LINK: 0
      packets:
        - {packet: 65, NID_TSR: 1, D_TSR: 110, L_TSR: 150, Q_FRONT: 1, V_TSR: 16}
        - {packet: 65, NID_TSR: 2, D_TSR: 150, L_TSR: 10, Q_FRONT: 1, V_TSR: 8}
  - {expect: {dmi: {permitted: 40km/h, gauge: {monitoring: CSM}}}, at: {front: $max_zero + 150m * $max_rate}}
  - {expect: {dmi: {permitted: 80km/h}}, at: {front: $min_zero + 160m * $min_rate}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {front: $min_zero + 260m * $min_rate}}
---
version: 1
case: 3.6.4.7.conditions-and-areas
title: A powerless section and an OS area from an unlinked group are supervised with that group's own confidence interval
requirements: [3.6.4.7.1]
extends: unlinked-origin-own-interval
vehicle: {automatic: {pantograph: true}, train: {length_m: 50}}
steps:
  - move: {speed: 36km/h, hauled: true}
  - driver: {attentive: true}
  - balise:
      at: $origin
      Q_LINK: 0
      packets:
        - {packet: 68, D_TRACKCOND: 110, L_TRACKCOND: 110, M_TRACKCOND: 3}
        - {packet: 12, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: 200, L_MAMODE: 40}
  - {expect: {dmi: {symbol: TC01}}, at: {front: $max_zero + 110m * $max_rate}}
  - {expect: {mode: OS}, at: {front: $max_zero + 200m * $max_rate}}
  - {expect: {dmi: {symbol: TC04, no_symbol: TC01}}, at: {front: $min_zero + 220m * $min_rate}}
  - {expect: {mode: FS}, at: {front: $min_zero + 240m * $min_rate}}
  - {expect: {dmi: {no_symbol: TC04}}, at: {front: $min_zero + (220m + $train_length) * $min_rate + 50m}}
---
version: 1
case: 3.6.4.7.level-crossing
title: A level crossing from an unlinked group is left with that group's own confidence interval
requirements: [3.6.4.7.1]
extends: unlinked-origin-own-interval
steps:
  - move: {speed: 36km/h, hauled: true}
  - balise: {at: $origin, Q_LINK: 0, packets: {packet: 88, NID_LX: 1, D_LX: 150, L_LX: 20, Q_LXSTATUS: 1, V_LX: 8}}
  - {expect: {dmi: {symbol: LX01, permitted: 40km/h}}, within: 20s}
  - move: {until: $origin + 160m}
  - {expect: {dmi: {no_symbol: LX01, permitted: 120km/h}}, at: {front: $min_zero + 170m * $min_rate}}
---
version: 1
case: 3.6.4.7.later-steps
title: Steps down inside a profile from an unlinked group, and a step up with the train's length, use that group's own confidence interval
requirements: [3.6.4.7.1]
extends: unlinked-origin-own-interval
vehicle: {train: {length_m: 30}}
steps:
  - balise:
      at: $origin
      Q_LINK: 0
      packets: {packet: 27, D_STATIC: 0, V_STATIC: 20, Q_FRONT: 1, D_STATIC(1): 110, V_STATIC(1): 8, Q_FRONT(1): 0, D_STATIC(2): 5, V_STATIC(2): 20,
                Q_FRONT(2): 1, D_STATIC(3): 70m + $train_length, V_STATIC(3): 28, Q_FRONT(3): 1, D_STATIC(4): 11000, V_STATIC(4): 127}
  - {expect: {dmi: {permitted: 40km/h, gauge: {monitoring: CSM}}}, at: {front: $max_zero + 110m * $max_rate}}
  - {expect: {dmi: {permitted: 100km/h}}, at: {front: $min_zero + (115m + $train_length) * $min_rate}}
  - expect: {dmi: {planning: {speeds: [is: 100km/h, is: 120km/h, is: 0km/h]}}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {front: $min_zero + (185m + $train_length) * $min_rate}}
---
version: 1
case: 3.6.4.7.step-up-first
title: A profile from an unlinked group that starts with a higher speed raises it by that group's own confidence interval
requirements: [3.6.4.7.1]
extends: unlinked-origin-own-interval
steps:
  - balise:
      at: $origin
      Q_LINK: 0
      packets:
        - {packet: 27, D_STATIC: 0, V_STATIC: 10, Q_FRONT: 1, D_STATIC(1): 100, V_STATIC(1): 20, Q_FRONT(1): 1, D_STATIC(2): 11000, V_STATIC(2): 127}
        - {packet: 51, D_AXLELOAD: 60, L_AXLELOAD: 80, Q_FRONT: 1, M_AXLELOADCAT: 0, V_AXLELOAD: 14}
  - {expect: {dmi: {permitted: 70km/h}}, at: {front: $min_zero + 100m * $min_rate}}
  - {expect: {dmi: {permitted: 100km/h}}, at: {front: $min_zero + 140m * $min_rate}}
---
version: 1
case: 3.6.4.7.crossing-as-a-target
title: The start of a level crossing from an unlinked group is a target by that group's own confidence interval
requirements: [3.6.4.7.1]
extends: unlinked-origin-own-interval
steps:
  - balise: {at: $origin, Q_LINK: 0, packets: {packet: 88, NID_LX: 1, D_LX: 400, L_LX: 20, Q_LXSTATUS: 1, V_LX: 4, Q_STOPLX: 1, L_STOPLX: 20}}
  - move: {speed: 0km/h}
  - expect: {dmi: {symbol: LX01, gauge: {distance: 400m - ($front - $max_zero) / $max_rate}}}
