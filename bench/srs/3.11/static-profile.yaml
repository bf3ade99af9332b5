version: 1
case: 3.11.3.train-length-delay
title: Each element says whether the speed rises at the front or at the rear of the train
requirements: [3.11.1.1, 3.11.2.2.a, 3.11.2.4, 3.11.3.1.3]
extends: profiles-running
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 100}}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 27, V_STATIC: 50km/h / 5km/h, Q_FRONT: 1, D_STATIC(1): 100, V_STATIC(1): 60km/h / 5km/h, Q_FRONT(1): 0,
           D_STATIC(2): 30, V_STATIC(2): 80km/h / 5km/h, Q_FRONT(2): 1}
  - expect: {dmi: {permitted: 50km/h}}
  - {expect: {dmi: {permitted: 60km/h}}, at: {min_front: $lrbg + 100m}}
  - {expect: {dmi: {permitted: 80km/h}}, at: {min_rear: $lrbg + 130m}}
---
version: 1
case: 3.11.3.lower-speed-ahead
title: A lower speed is a target until the max safe front end reaches it
requirements: [3.11.1.1, 3.11.2.2.a]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 27, V_STATIC: 70km/h / 5km/h, D_STATIC(1): 200, V_STATIC(1): 45km/h / 5km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: {one_of: [1, 2]}, V_TARGET: 45}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 45}}, at: {max_front: $lrbg + 200m}}
---
version: 1
case: 3.11.3.cant-deficiency
title: The train takes its own cant deficiency, else the highest below it, else the basic speed
requirements: [3.11.3.2.1, 3.11.3.2.1.1.a, 3.11.3.2.3, 3.11.3.3.3]
extends: profiles-standing
applies: {levels: L2, modes: FS}
vehicle: {train: {cant_deficiency: 150}}
steps:
  - for_each: {a: [2, 3, 0, 2, 4, 0], b: [3, 2, 2, 0, 5, 10], c: [4, 4, 4, 1, 10, 4], speed: [70km/h, 60km/h, 70km/h, 60km/h, 50km/h,
     60km/h]}
    do:
      - rbc:
          message: 24
          packets:
            - {packet: 27, V_STATIC: 50km/h / 5km/h, Q_DIFF: 0, NC_CDDIFF: $a, V_DIFF: 60km/h / 5km/h, Q_DIFF(1): 0, NC_CDDIFF(1): $b,
               V_DIFF(1): 70km/h / 5km/h, Q_DIFF(2): 0, NC_CDDIFF(2): $c, V_DIFF(2): 80km/h / 5km/h}
      - expect: {dmi: {permitted: $speed}}
  - rbc: {message: 24, packets: {packet: 27, V_STATIC: 50km/h / 5km/h, Q_DIFF: 0, NC_CDDIFF: 3, V_DIFF: 30km/h / 5km/h}}
  - expect: {dmi: {permitted: 30km/h}}
---
version: 1
case: 3.11.3.other-categories
title: A speed for the train's own category replaces the cant deficiency speed or only lowers it, and others are ignored
requirements: [3.11.3.2.1, 3.11.3.2.1.1.b, 3.11.3.2.5, 3.11.3.2.6, 3.11.3.3.3]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: passenger, values: {own: 2, other: 0}, vehicle: {train: {brake_position: passenger-p, cant_deficiency: 80}}}
  - {name: freight-p, values: {own: 0, other: 1}, vehicle: {train: {brake_position: freight-p, cant_deficiency: 80}}}
  - {name: freight-g, values: {own: 1, other: 2}, vehicle: {train: {brake_position: freight-g, cant_deficiency: 80}}}
steps:
  - for_each: {category: [$own, $own, $own, $other, $own, $other], kind: [1, 2, 2, 1, 1, 1], given: [16, 16, 8, 6, 7, 18],
     speed: [80km/h, 60km/h, 40km/h, 60km/h, 35km/h, 60km/h]}
    do:
      - rbc:
          message: 24
          packets:
            - {packet: 27, V_STATIC: 50km/h / 5km/h, Q_DIFF: 0, NC_CDDIFF: 0, V_DIFF: 60km/h / 5km/h, Q_DIFF(1): $kind,
               NC_DIFF(1): $category, V_DIFF(1): $given}
      - expect: {dmi: {permitted: $speed}}
---
version: 1
case: 3.11.2.lowest-of-all-categories
title: Each category is kept by itself, and the lowest is permitted
requirements: [3.11.1.1, 3.11.2.1, 3.11.2.2.a, 3.11.2.2.b, 3.11.2.2.c, 3.11.2.2.d, 3.11.2.3, 3.11.8.1]
extends: profiles-standing
applies: {levels: L2, modes: FS}
vehicle: {train: {max_speed_kmh: 140}}
steps:
  - rbc: {message: 24, packets: {packet: 27, V_STATIC: 200km/h / 5km/h}}
  - expect: {dmi: {permitted: 140km/h}}
  - rbc: {message: 24, packets: {packet: 51, L_AXLELOAD: 5000, M_AXLELOADCAT: 0, V_AXLELOAD: 90km/h / 5km/h}}
  - expect: {dmi: {permitted: 90km/h}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 130, L_TSR: 5000, V_TSR: 70km/h / 5km/h}}
  - expect: {dmi: {permitted: 70km/h}}
  - rbc: {message: 24, packets: {packet: 27, V_STATIC: 50km/h / 5km/h}}
  - expect: {dmi: {permitted: 50km/h}}
  - rbc: {message: 24, packets: {packet: 27, V_STATIC: 130km/h / 5km/h}}
  - expect: {dmi: {permitted: 70km/h}}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 130}}
  - expect: {dmi: {permitted: 90km/h}}
  - rbc: {message: 24, packets: {packet: 51, Q_TRACKINIT: 1, D_TRACKINIT: 0}}
  - expect: {dmi: {permitted: 130km/h}}
---
version: 1
case: 3.11.4.axle-load-categories
title: The lowest speed of the categories up to the train's own holds, and none if all are higher
requirements: [3.11.4.2, 3.11.4.3, 3.11.4.4]
extends: profiles-standing
applies: {levels: L2, modes: FS}
vehicle: {train: {axle_load: C4}}
steps:
  - for_each: {a: [6, 7, 2, 5, 7], b: [7, 12, 6, 6, 5], first: [14, 8, 10, 18, 8], second: [8, 6, 12, 16, 13], speed: [70km/h,
     120km/h, 50km/h, 80km/h, 65km/h]}
    do:
      - rbc:
          message: 24
          packets:
            - {packet: 51, L_AXLELOAD: 2000, M_AXLELOADCAT: $a, V_AXLELOAD: $first, M_AXLELOADCAT(1): $b, V_AXLELOAD(1): $second}
      - expect: {dmi: {permitted: $speed}}
---
version: 1
case: 3.11.4.axle-load-sections
title: Each section of an axle load profile counts from the start of the one before, and has its own train length delay
requirements: [3.11.4.1, 3.11.4.6]
extends: profiles-running
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 100}}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 51, D_AXLELOAD: 20, L_AXLELOAD: 80, Q_FRONT: 1, M_AXLELOADCAT: 0, V_AXLELOAD: 50km/h / 5km/h, D_AXLELOAD(1): 30,
           L_AXLELOAD(1): 70, Q_FRONT(1): 0, M_AXLELOADCAT(1): 0, V_AXLELOAD(1): 70km/h / 5km/h}
  - expect: {dmi: {permitted: 50km/h}}
  - {expect: {dmi: {permitted: 70km/h}}, at: {min_front: $lrbg + 100m}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_rear: $lrbg + 120m}}
---
version: 1
case: 3.11.8.follows-the-train-data
title: A new maximum speed of the train is supervised at once
requirements: [3.11.8.1]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - driver: {select: Train data, enter: {Max speed (km/h): 85}, validate: true, home: true}
  - expect: {dmi: {permitted: 85km/h}}
