version: 1
case: 3.7.3.speed-profile-replaced-from-its-start
title: A new speed profile leaves what lies in rear of its start, and replaces all that lies beyond
requirements: [3.7.3.1, 3.7.3.1.a]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 27, V_STATIC: 50km/h / 5km/h, Q_FRONT: 1, D_STATIC(1): 200, V_STATIC(1): 60km/h / 5km/h, Q_FRONT(1): 1}
  - rbc: {message: 24, packets: {packet: 27, D_STATIC: 130, V_STATIC: 80km/h / 5km/h, Q_FRONT: 1}}
  - expect: {dmi: {permitted: 50km/h}}
  - {expect: {dmi: {permitted: 80km/h}}, at: {min_front: $lrbg + 130m}}
  - {always: {dmi: {permitted: 80km/h}}, until: {min_front: $lrbg + 230m}}
---
version: 1
case: 3.7.3.shorter-profile-removes-the-rest
title: A profile that ends sooner than the stored one takes the rest away, and leaves what lies in rear
requirements: [3.7.3.1, 3.7.3.1.a, 3.7.3.1.b]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: speeds}
  - {name: gradients}
steps:
  - do:
      - {rbc: {message: 24, packets: {packet: 27, D_STATIC: 400, D_STATIC(1): 400, V_STATIC(1): 127}}, when: {variants: speeds}}
      - {rbc: {message: 24, packets: {packet: 21, D_GRADIENT: 400, G_A: 0, D_GRADIENT(1): 400, G_A(1): 255}}, when: {variants: gradients}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 900}}
  - {never: {dmi: {authority_end: $lrbg + 900m}}, for: 2s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 800}}
  - expect: {dmi: {authority_end: $lrbg + 800m}}
---
version: 1
case: 3.7.3.axle-load-profile-replaced
title: A new axle load profile cuts the stored one at its first element
requirements: [3.7.3.1, 3.7.3.1.c, 3.7.1.1.c.3, 3.11.4.1]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 51, L_AXLELOAD: 220, Q_FRONT: 1, M_AXLELOADCAT: 0, V_AXLELOAD: 50km/h / 5km/h, D_AXLELOAD(1): 220,
           L_AXLELOAD(1): 500, Q_FRONT(1): 1, M_AXLELOADCAT(1): 0, V_AXLELOAD(1): 60km/h / 5km/h}
  - rbc: {message: 24, packets: {packet: 51, D_AXLELOAD: 130, L_AXLELOAD: 50, Q_FRONT: 1, M_AXLELOADCAT: 0, V_AXLELOAD: 70km/h / 5km/h}}
  - expect: {dmi: {permitted: 50km/h}}
  - {expect: {dmi: {permitted: 70km/h}}, at: {min_front: $lrbg + 130m}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_front: $lrbg + 180m}}
  - {always: {dmi: {permitted: 120km/h}}, until: {min_front: $lrbg + 230m}}
---
version: 1
case: 3.7.3.axle-load-profile-reset
title: The axle load profile ends where its initial state is resumed, and other restrictions stay
requirements: [3.7.3.2, 3.7.3.2.b, 3.11.4.5]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 51, L_AXLELOAD: 900, Q_FRONT: 1, M_AXLELOADCAT: 0, V_AXLELOAD: 50km/h / 5km/h}
        - {packet: 65, NID_TSR: 130, L_TSR: 900, V_TSR: 90km/h / 5km/h}
  - rbc: {message: 24, packets: {packet: 51, Q_TRACKINIT: 1, D_TRACKINIT: 130}}
  - expect: {dmi: {permitted: 50km/h}}
  - {expect: {dmi: {permitted: 90km/h}}, at: {min_front: $lrbg + 130m}}
---
version: 1
case: 3.7.3.traction-change-replaced
title: A new change of traction system replaces the stored one, even if that lies in rear of it
requirements: [3.7.3.1, 3.7.3.1.e]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 230, M_VOLTAGE: 1, NID_CTRACTION: 1}}
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 300, M_VOLTAGE: 2, NID_CTRACTION: 1}}
  - {always: {dmi: {no_symbol: [TC25, TC26]}}, until: {max_front: $lrbg + 305m}}
  - expect: {dmi: {symbol: TC27}}
---
version: 1
case: 3.7.3.track-conditions-replaced
title: A track condition of one type replaces those of the other types from its start
requirements: [3.7.3.1, 3.7.3.1.g, 3.7.1.1.c.5]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 110, L_TRACKCOND: 900, M_TRACKCOND: 2, D_TRACKCOND(1): 100, L_TRACKCOND(1): 50, M_TRACKCOND(1): 4}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 160, L_TRACKCOND: 100, M_TRACKCOND: 6}}
  - {expect: {dmi: {symbol: TC35}}, within: 10s}
  - {expect: {dmi: {no_symbol: TC35}}, at: {front: $lrbg + 160m * $scale}}
  - {always: {dmi: {symbol: TC17, no_symbol: TC12}}, until: {front: $lrbg + 230m}}
---
version: 1
case: 3.7.3.track-conditions-reset
title: One request ends the track conditions of all types beyond a place, but not a change of traction system
requirements: [3.7.3.2, 3.7.3.2.c]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 110, L_TRACKCOND: 900, M_TRACKCOND: 2, D_TRACKCOND(1): 100, L_TRACKCOND(1): 50, M_TRACKCOND(1): 4}
        - {packet: 39, D_TRACTION: 240, M_VOLTAGE: 2, NID_CTRACTION: 1}
  - rbc: {message: 24, packets: {packet: 68, Q_TRACKINIT: 1, D_TRACKINIT: 160}}
  - {expect: {dmi: {symbol: TC35}}, within: 10s}
  - {expect: {dmi: {no_symbol: TC35}}, at: {front: $lrbg + 160m * $scale}}
  - {always: {dmi: {no_symbol: TC12}}, until: {front: $lrbg + 230m}}
  - expect: {dmi: {symbol: TC27}}
---
version: 1
case: 3.7.3.reversing-area-replaced
title: A new reversing area replaces the stored one, even if that lies in rear of it
requirements: [3.7.3.1, 3.7.3.1.k, 3.7.1.1.c.7]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: [{packet: 138, D_STARTREVERSE: 0, L_REVERSEAREA: 200}, {packet: 139, V_REVERSE: 30km/h / 5km/h}]}
  - expect: {dmi: {symbol: ST06}}
  - rbc: {message: 24, packets: [{packet: 138, D_STARTREVERSE: 500, L_REVERSEAREA: 200}, {packet: 139, V_REVERSE: 30km/h / 5km/h}]}
  - expect: {dmi: {no_symbol: ST06}}
---
version: 1
case: 3.7.3.adhesion-replaced
title: A new adhesion factor cuts the stored one at its start, and takes away what lay beyond its end
requirements: [3.7.3.1, 3.7.3.1.l, 3.7.1.1.c.8]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 71, D_ADHESION: 0, L_ADHESION: 2000, M_ADHESION: 0}}
  - expect: {dmi: {symbol: ST02}}
  - rbc: {message: 24, packets: {packet: 71, D_ADHESION: 130, L_ADHESION: 20, M_ADHESION: 1}}
  - {always: {dmi: {symbol: ST02}}, until: {max_front: $lrbg + 125m}}
  - {expect: {dmi: {no_symbol: ST02}}, within: 150s}
  - {always: {dmi: {no_symbol: ST02}}, for: 2s}
---
version: 1
case: 3.7.3.linking-replaced
title: New linking replaces the stored one, so only its own group is missed
requirements: [3.7.3.1, 3.7.3.1.m, 3.7.1.1.d]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 120, NID_BG: 901, Q_LINKREACTION: 0, Q_LOCACC: 1}}
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 220, NID_BG: 902, Q_LINKREACTION: 0, Q_LOCACC: 1}}
  - {always: {mode: FS}, until: {front: $lrbg + 220m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 902}}, within: 25s}
  - expect: {mode: TR}
