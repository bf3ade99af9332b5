version: 1
case: 3.11.3.delay-outlives-a-replacement
title: The train length delay of a stored element holds where a new profile starts
requirements: [3.7.3.1.a, 3.11.3.1.3]
extends: profiles-running
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 100}}
steps:
  - rbc: {message: 24, packets: {packet: 27, V_STATIC: 50km/h / 5km/h, Q_FRONT: 0}}
  - rbc: {message: 24, packets: {packet: 27, D_STATIC: 90, V_STATIC: 80km/h / 5km/h, Q_FRONT: 1}}
  - expect: {dmi: {permitted: 50km/h}}
  - {expect: {dmi: {permitted: 80km/h}}, at: {min_rear: $lrbg + 90m}}
---
version: 1
case: 3.11.3.element-of-no-length
title: An element of no length holds for a train length
requirements: [3.11.3.1.3]
extends: profiles-running
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 100}}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 27, V_STATIC: 80km/h / 5km/h, Q_FRONT: 1, D_STATIC(1): 120, V_STATIC(1): 50km/h / 5km/h, Q_FRONT(1): 0,
           D_STATIC(2): 0, V_STATIC(2): 80km/h / 5km/h}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 50}}, at: {max_front: $lrbg + 120m}}
  - {expect: {dmi: {permitted: 80km/h}}, at: {min_rear: $lrbg + 120m}}
---
version: 1
case: 3.11.3.categories-of-each-element
title: The categories are chosen afresh for each element
requirements: [3.11.3.2.3, 3.11.3.2.6]
extends: profiles-running
applies: {levels: L2, modes: FS}
vehicle: {train: {cant_deficiency: 300, brake_position: passenger-p}}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 27, V_STATIC: 90km/h / 5km/h, Q_FRONT: 1, Q_DIFF: 2, NC_DIFF: 2, V_DIFF: 50km/h / 5km/h, D_STATIC(1): 90,
           V_STATIC(1): 40km/h / 5km/h, Q_FRONT(1): 1, Q_DIFF(1): 0, NC_CDDIFF(1): 10, V_DIFF(1): 60km/h / 5km/h, D_STATIC(2): 30,
           V_STATIC(2): 70km/h / 5km/h}
  - expect: {dmi: {permitted: 50km/h}}
  - {expect: {dmi: {permitted: 60km/h}}, at: {min_front: $lrbg + 90m}}
  - {expect: {dmi: {permitted: 70km/h}}, at: {min_front: $lrbg + 120m}}
---
version: 1
case: 3.11.5.delay-follows-the-train-length
title: A stored restriction is delayed by the length that the driver enters afterwards
requirements: [3.11.5.3]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 130, L_TSR: 120, Q_FRONT: 0, V_TSR: 50km/h / 5km/h}}
  - move: {speed: 0km/h}
  - driver: {select: Train data, enter: {Length (m): 60}, validate: true, home: true}
  - expect: {dmi: {permitted: 50km/h}}
  - move: {speed: 36km/h}
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_rear: $lrbg + 120m}}
---
version: 1
case: 3.11.5.outlives-shortening-and-level
title: A restriction stays through a shorter authority and a change of level, and the RBC can revoke it
requirements: [3.11.1.2, 3.11.5.8]
extends: profiles-slow
applies: {levels: L1, modes: FS}
given: {session: true}
steps:
  - balise: {packets: {packet: 65, NID_TSR: 7, L_TSR: 3000, V_TSR: 45km/h / 5km/h}}
  - balise: {packets: {packet: 12, L_ENDSECTION: 900}}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {level: L2, dmi: {permitted: 45km/h}}
  - wait: 1s
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 4000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 5000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 5000, V_STATIC(1): 127}
  - {always: {dmi: {permitted: 45km/h}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 7}}
  - expect: {dmi: {permitted: 120km/h}}
---
version: 1
case: 3.11.5.other-direction
title: A restriction or a revocation for the other direction has no effect
requirements: [3.11.5.5]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - balise:
      packets:
        - {packet: 65, NID_TSR: 7, L_TSR: 3000, V_TSR: 45km/h / 5km/h}
        - {packet: 65, Q_DIR: 0, NID_TSR: 8, L_TSR: 3000, V_TSR: 25km/h / 5km/h}
  - expect: {dmi: {permitted: 45km/h}}
  - balise: {packets: {packet: 66, Q_DIR: 0, NID_TSR: 7}}
  - {always: {dmi: {permitted: 45km/h}}, for: 2s}
  - balise: {packets: {packet: 66, Q_DIR: 1, NID_TSR: 7}}
  - expect: {dmi: {permitted: 120km/h}}
---
version: 1
case: 3.11.5.revocation-passes-the-inhibition
title: Balises can still revoke a restriction while their new ones are barred
requirements: [3.11.5.13]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - balise: {packets: {packet: 65, NID_TSR: 1, L_TSR: 2000, V_TSR: 60km/h / 5km/h}}
  - expect: {dmi: {permitted: 60km/h}}
  - rbc: {message: 24, packets: {packet: 64}}
  - wait: 1s
  - balise: {packets: {packet: 66, NID_TSR: 1}}
  - expect: {dmi: {permitted: 120km/h}}
---
version: 1
case: 3.11.4.in-level-1
title: Axle load and braking distance restrictions come from balises too
requirements: [3.11.1.2, 3.11.4.3, 3.11.11.1]
extends: [profiles-slow, profiles-plain-brakes]
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 51, L_AXLELOAD: 3000, M_AXLELOADCAT: 0, V_AXLELOAD: 75km/h / 5km/h}}
  - expect: {dmi: {permitted: 75km/h}}
  - balise: {packets: {packet: 52, D_PBD: 259, L_PBDSR: 3000}}
  - expect: {dmi: {permitted: 60km/h}}
