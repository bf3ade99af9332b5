version: 1
case: 3.11.6.signal-speed
title: A signal's speed holds at once, and until the next one, with no train length delay
requirements: [3.11.2.2.e, 3.11.6.1, 3.11.6.2, 3.11.6.3, 3.8.5.1.1]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 12, V_MAIN: 40km/h / 5km/h, L_ENDSECTION: 3000}}
  - {expect: {dmi: {permitted: 40km/h}}, within: 1.5s}
  - balise: {packets: {packet: 27, V_STATIC: 100km/h / 5km/h}}
  - {always: {dmi: {permitted: 40km/h}}, for: 2s}
  - balise: {packets: {packet: 12, V_MAIN: 80km/h / 5km/h, L_ENDSECTION: 3000}}
  - {expect: {dmi: {permitted: 80km/h}}, within: 1.5s}
---
version: 1
case: 3.11.6.signal-speed-in-level-2
title: After a change to level 2 the signal's speed holds until the RBC gives an authority
requirements: [3.11.6.3.1]
extends: profiles-slow
applies: {levels: L1, modes: FS}
given: {session: true}
steps:
  - balise: {packets: {packet: 12, V_MAIN: 40km/h / 5km/h, L_ENDSECTION: 3000}}
  - expect: {dmi: {permitted: 40km/h}}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {level: L2, mode: FS}
  - {always: {dmi: {permitted: 40km/h}}, for: 3s}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 2500}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 3000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 3000, V_STATIC(1): 127}
  - expect: {dmi: {permitted: 120km/h}}
---
version: 1
case: 3.11.7.national-mode-speeds
title: A mode's speed is the default, and then the national value
requirements: [3.11.2.2.f, 3.11.7.1]
extends: profiles-slow
applies: {levels: L1, modes: [OS, SR, SH]}
steps:
  - driver: {press: Toggle speeds}
  - do:
      - {expect: {dmi: {permitted: 30km/h}}, when: {modes: [OS, SH]}}
      - {expect: {dmi: {permitted: 40km/h}}, when: {modes: SR}}
  - balise: {packets: {packet: 3, V_NVSHUNT: 25km/h / 5km/h, V_NVSTFF: 50km/h / 5km/h, V_NVONSIGHT: 35km/h / 5km/h}}
  - do:
      - {expect: {dmi: {permitted: 25km/h}}, when: {modes: SH}}
      - {expect: {dmi: {permitted: 50km/h}}, when: {modes: SR}}
      - {expect: {dmi: {permitted: 35km/h}}, when: {modes: OS}}
---
version: 1
case: 3.11.7.mode-speed-from-trackside
title: The speed of a mode profile prevails over the national value, higher or lower
requirements: [3.11.7.1.1, 3.12.4.1]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: on-sight-higher, values: {kind: 0, next: OS, speed: 45km/h}}
  - {name: on-sight-lower, values: {kind: 0, next: OS, speed: 15km/h}}
  - {name: shunting, values: {kind: 1, next: SH, speed: 45km/h}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: $kind, V_MAMODE: $speed / 5km/h, L_MAMODE: 3000}
  - expect: {mode: $next}
  - driver: {acknowledge: true}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: $speed}}
---
version: 1
case: 3.11.7.limited-supervision-speed
title: In LS the brake shows the speed, which is that of the mode profile, else the national value
requirements: [3.11.7.1, 3.11.7.1.1]
extends: profiles-slow
applies: {levels: L2, modes: LS}
variants:
  - {name: from-trackside, values: {given: 6, national: 4}}
  - {name: national, values: {given: 127, national: 6}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: 2, V_MAMODE: $given, L_MAMODE: 3000}
        - {packet: 3, V_NVLIMSUPERV: $national}
  - move: {speed: 33km/h}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
  - move: {speed: 42km/h, hauled: true}
  - expect: {tiu: {emergency_brake: true}}
---
version: 1
case: 3.11.7.reversing-speed
title: In RV the speed is the one from trackside
requirements: [3.11.7.1.2]
applies: {levels: L2, modes: RV}
steps:
  - expect: {dmi: {permitted: 30km/h}}
  - rbc: {message: 24, packets: {packet: 139, V_REVERSE: 15km/h / 5km/h}}
  - expect: {dmi: {permitted: 15km/h}}
---
version: 1
case: 3.11.7.driver-enters-sr-speed
title: The driver's speed for SR prevails over the national value
requirements: [3.11.7.1.3]
extends: profiles-standing
applies: {levels: L1, modes: SR}
steps:
  - driver: {press: Toggle speeds}
  - for_each: {speed: [55, 20]}
    do:
      - driver: {select: SR speed / distance, enter: {SR speed (km/h): $speed, SR distance (m): 5000}}
      - driver: {press: Complete, home: true}
      - expect: {dmi: {permitted: $speed * 1km/h}}
---
version: 1
case: 3.11.10.override-speed
title: The override speed holds as long as the override is active
requirements: [3.11.2.2.j, 3.11.10.1]
extends: profiles-slow
applies: {levels: L1, modes: SR}
steps:
  - balise: {packets: {packet: 3, V_NVSUPOVTRP: 15km/h / 5km/h, T_NVOVTRP: 8}}
  - move: {speed: 0km/h}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 40km/h}}
  - driver: {select: EOA}
  - expect: {dmi: {permitted: 15km/h}}
  - {expect: {dmi: {permitted: 40km/h}}, after: 7s, within: 9s}
