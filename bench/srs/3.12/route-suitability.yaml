version: 1
case: 3.12.2.loading-gauge
title: A route is unsuitable if its list of gauges lacks the train's
requirements: [3.7.1.1.c.6, 3.7.3.1.h, 3.12.2.3, 3.12.2.3.a, 3.12.2.4, 3.12.2.10]
extends: [profiles-standing, profiles-suitable-train]
applies: {levels: L2, modes: FS}
initially: {dmi: {no_text: Route unsuitable – loading gauge}}
steps:
  - for_each: {without: [11, 8, 3], with: [4, 15, 6]}
    do:
      - rbc: {message: 24, packets: {packet: 70, D_SUITABILITY: 500, Q_SUITABILITY: 0, M_LINEGAUGE: $without}}
      - expect: {dmi: {text: Route unsuitable – loading gauge}}
      - rbc: {message: 24, packets: {packet: 70, D_SUITABILITY: 900, Q_SUITABILITY: 0, M_LINEGAUGE: $with}}
      - expect: {dmi: {no_text: Route unsuitable – loading gauge}}
---
version: 1
case: 3.12.2.axle-load
title: A route is unsuitable if it permits a lower axle load than the train's
requirements: [3.7.3.1.j, 3.12.2.3, 3.12.2.3.c, 3.12.2.4]
extends: [profiles-standing, profiles-suitable-train]
applies: {levels: L2, modes: FS}
steps:
  - for_each: {lower: [5, 0], enough: [6, 7]}
    do:
      - rbc: {message: 24, packets: {packet: 70, D_SUITABILITY: 500, Q_SUITABILITY: 1, M_AXLELOADCAT: $lower}}
      - expect: {dmi: {text: Route unsuitable – axle load category}}
      - rbc: {message: 24, packets: {packet: 70, D_SUITABILITY: 900, Q_SUITABILITY: 1, M_AXLELOADCAT: $enough}}
      - expect: {dmi: {no_text: Route unsuitable – axle load category}}
---
version: 1
case: 3.12.2.traction-system
title: A route is unsuitable unless both its voltage and its system are in the engine's list
requirements: [3.7.3.1.i, 3.12.2.3, 3.12.2.3.b, 3.12.2.4]
extends: [profiles-standing, profiles-suitable-train]
applies: {levels: L2, modes: FS}
steps:
  - for_each: {wrong_voltage: [2, 1], wrong_system: [11, 12], voltage: [1, 3], system: [11, 12]}
    do:
      - rbc:
          message: 24
          packets:
            - {packet: 70, D_SUITABILITY: 500, Q_SUITABILITY: 2, M_VOLTAGE: $wrong_voltage, NID_CTRACTION: $wrong_system}
      - expect: {dmi: {text: Route unsuitable – traction system}}
      - rbc: {message: 24, packets: {packet: 70, D_SUITABILITY: 900, Q_SUITABILITY: 2, M_VOLTAGE: $voltage, NID_CTRACTION: $system}}
      - expect: {dmi: {no_text: Route unsuitable – traction system}}
---
version: 1
case: 3.12.2.closest-place-is-the-end
title: All unsuitabilities are shown, the closest is the target, and each type is replaced by itself
requirements: [3.7.3.1.h, 3.7.3.1.j, 3.7.3.2, 3.7.3.2.d, 3.12.2.4]
extends: [profiles-standing, profiles-suitable-train]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 900, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 25km/h / 5km/h}
        - {packet: 70, D_SUITABILITY: 200, Q_SUITABILITY: 1, M_AXLELOADCAT: 2, D_SUITABILITY(1): 100, Q_SUITABILITY(1): 0,
           M_LINEGAUGE(1): 1, D_SUITABILITY(2): 100, Q_SUITABILITY(2): 2, M_VOLTAGE(2): 2, NID_CTRACTION(2): 5}
  - expect: {jru: {NID_MESSAGE_JRU: 23, bit: [20, 21, 22]}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0, V_RELEASE: {one_of: [0, 1023]},
     where: abs(D_TARGET - ($lrbg + 200m - $max_front)) <= 2m}}
  - rbc: {message: 24, packets: {packet: 70, D_SUITABILITY: 600, Q_SUITABILITY: 1, M_AXLELOADCAT: 12}}
  - expect: {jru: {NID_MESSAGE_JRU: 23, bit: [21, 22], no_bit: 20}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(D_TARGET - ($lrbg + 300m - $max_front)) <= 2m}}
  - rbc: {message: 24, packets: {packet: 70, Q_TRACKINIT: 1, D_TRACKINIT: 350}}
  - expect: {jru: {NID_MESSAGE_JRU: 23, bit: 21, no_bit: [20, 22]}}
  - rbc: {message: 24, packets: {packet: 70, Q_TRACKINIT: 1, D_TRACKINIT: 250}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 25}}
---
version: 1
case: 3.12.2.passing-trips
title: The train is tripped at the first place that does not suit it
requirements: [3.12.2.4, 3.12.2.8]
extends: [profiles-hauled, profiles-suitable-train]
applies: {levels: L2, modes: [FS, OS]}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 70, D_SUITABILITY: 60, Q_SUITABILITY: 1, M_AXLELOADCAT: 12, D_SUITABILITY(1): 40, Q_SUITABILITY(1): 0, M_LINEGAUGE(1): 1}
  - {expect: {mode: TR}, at: {min_front: $lrbg + 100m}}
---
version: 1
case: 3.12.2.train-data-tell-the-rbc
title: The RBC learns the train's gauge, axle load and traction systems
requirements: [3.12.2.9]
extends: profiles-suitable-train
applies: {levels: L2, modes: SR}
steps:
  - driver: {select: Train data, enter: {Length (m): 300}, validate: true}
  - expect: {rtm: {to: A, message: 129, M_LOADINGGAUGE: 3, M_AXLELOADCAT: 6, M_VOLTAGE: [1, 3], NID_CTRACTION: [11, 12]}}
