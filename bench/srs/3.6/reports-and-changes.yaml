version: 1
case: 3.6.5.parameters-deleted-in-level-1
title: Level 1 deletes the parameters, so that groups are reported again
requirements: [3.6.5.1.4.j, 4.9.1.3]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 58, T_CYCLOC: 3, M_LOC: 2}}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {rtm: {to: A, message: 136, M_LEVEL: 2}}
  - wait: 1s
  - balise: {NID_BG: 901}
  - expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + 901}}
  - {never: {rtm: {to: A, message: 136}}, for: 7s}
---
version: 1
case: 3.6.5.parameters-outlast-a-trip
title: The parameters hold through a change of mode
requirements: [3.6.5.1.7]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 58, T_CYCLOC: 3, M_LOC: 2}}
  - rbc: {message: 16}
  - expect: {rtm: {to: A, message: 136, M_MODE: 7}}
  - {repeat: 3, expect: {rtm: {to: A, message: 136, M_MODE: 7}}, within: 3.3s}
---
version: 1
case: 3.6.5.places-replaced
title: New parameters drop the places of the old ones
requirements: [3.6.5.1.7]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 2, D_LOC(1): 90, Q_LGTLOC(1): 1}}
  - let: {ref: $lrbg}
  - rbc: {message: 24, packets: {packet: 58, Q_SCALE: 2, M_LOC: 2, D_LOC(1): 13, Q_LGTLOC(1): 1}}
  - {expect: {rtm: {to: A, message: 136}}, at: {max_front: $ref + 130m}, within: 5min}
---
version: 1
case: 3.6.5.distance-backward
title: The distance between reports counts backward too
requirements: [3.6.5.1.5.b, 3.6.5.1.2.h]
applies: {levels: L2, modes: NL}
steps:
  - rbc: {message: 24, packets: {packet: 58, D_CYCLOC: 20, M_LOC: 2}}
  - move: {speed: -18km/h, wait: false}
  - {repeat: 3, expect: {rtm: {to: A, message: 136, Q_DIRLRBG: 1, Q_DIRTRAIN: 0}}, within: 8s}
---
version: 1
case: 3.6.5.far-and-fast
title: Beyond 32 km from the group, the report takes the coarse scale
requirements: [3.6.5.1.2.a, 3.6.5.1.2.f]
extends: running
applies: {levels: L2, modes: NL}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref}
  - move: {speed: 400km/h, until: $ref + 36km}
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect:
      rtm: {to: A, message: 136, Q_SCALE: 2, where: [abs(D_LRBG - 36km) < 1800m, abs(V_TRAIN - 400km/h) <= 25km/h, L_DOUBTOVER > 1600m]}
---
version: 1
case: 3.6.5.integrity-returns
title: After a loss, integrity is reported as confirmed again once the device says so
requirements: [3.6.5.2.3.a, 3.6.5.1.4.d]
applies: {levels: L3, modes: FS}
steps:
  - tiu: {integrity: true}
  - wait: 1s
  - repeat: 2
    do:
      - tiu: {integrity: false}
      - expect: {rtm: {to: A, message: 136, Q_LENGTH: 3}}
      - tiu: {integrity: true}
      - wait: 1s
      - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
      - expect: {rtm: {to: A, message: 136, Q_LENGTH: 1}}
---
version: 1
case: 3.6.2.unknown-group-no-longer
title: Once the RBC has named a group, its location data without one is not used
requirements: [3.6.2.2.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, NID_LRBG: 16777215, packets: {packet: 65, L_TSR: 2000, V_TSR: 10}}
  - {always: {dmi: {permitted: 120km/h}}, for: 3s}
