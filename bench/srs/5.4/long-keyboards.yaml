version: 1
case: 5.4.3.two-full-groups-of-train-types
title: Twenty-two train types fill two groups of keys, and one more begins a third (DMI 10.3.5.19)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
variants:
  - name: twenty-two
    vehicle:
      entry: fixed
      train_types: [{name: A}, {name: B}, {name: C}, {name: D}, {name: E}, {name: F}, {name: G}, {name: H}, {name: I}, {name: J}, {name: K},
                    {name: L}, {name: M}, {name: N}, {name: O}, {name: P}, {name: Q}, {name: R}, {name: S}, {name: T}, {name: U}, {name: V}]
  - name: twenty-three
    vehicle:
      entry: fixed
      train_types: [{name: A}, {name: B}, {name: C}, {name: D}, {name: E}, {name: F}, {name: G}, {name: H}, {name: I}, {name: J}, {name: K},
                    {name: L}, {name: M}, {name: N}, {name: O}, {name: P}, {name: Q}, {name: R}, {name: S}, {name: T}, {name: U}, {name: V}, {name: W}]
steps:
  - driver: {select: Train data, press: More}
  - expect: &second {dmi: {keyboard: [L, M, N, O, P, Q, R, S, T, U, V, More]}}
  - do:
      - when: {variants: twenty-three}
        do: [driver: {press: More}, expect: {dmi: {keyboard: [W, More]}}]
  - driver: {press: More}
  - expect: {dmi: {keyboard: [A, B, C, D, E, F, G, H, I, J, K, More]}}
  - driver: {press: More}
  - expect: *second
  - driver: {enter: {Train type: V}}
  - driver: {press: [More, More]}
  - driver: {enter: {Train type: A}}
  - expect: {dmi: {field: {Train type: A}}}
---
version: 1
case: 5.4.5.many-levels
title: The group of level keys that is shown outlasts other changes, and a new table of priority leaves no empty one (DMI 10.3.5.19, 11.3.2)
requirements: [3.18.4.2.5]
applies: {levels: L2, modes: FS}
vehicle:
  national_systems: [{id: 1, name: A}, {id: 2, name: B}, {id: 3, name: C}, {id: 4, name: D}, {id: 5, name: E}, {id: 6, name: F},
                     {id: 7, name: G}, {id: 8, name: H}, {id: 9, name: I}, {id: 10, name: J}, {id: 11, name: K}, {id: 12, name: L},
                     {id: 13, name: M}, {id: 14, name: N}, {id: 15, name: O}, {id: 16, name: P}, {id: 17, name: Q}, {id: 18, name: R}]
steps:
  - driver: {select: Level, press: More}
  - tiu: {non_leading: true}
  - {always: &second {dmi: {keyboard: [H, I, J, K, L, M, N, O, P, Q, R, More]}}, for: 1s}
  - driver: {press: More}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 5000, M_LEVELTR: 3, M_LEVELTR(1): 1, NID_NTC(1): 40}}
  - {always: &first {dmi: {keyboard: [Level 1, Level 2, Level 3, Level 0, A, B, C, D, E, F, G, More]}}, for: 1s}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3, M_LEVELTR(1): 1, NID_NTC(1): 40}}
  - {always: *first, for: 1s}
  - driver: {press: [More, More]}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - use: radio-link.look-from-here
  - {always: {one_of: [*first, *second]}, for: 1s}
---
version: 1
case: 5.4.5.level-dropped-before-it-is-accepted
title: A level that a new table of priority drops cannot be accepted, although its key was pressed before (DMI 11.3.2.7)
requirements: [3.18.4.2.5]
applies: {levels: L2, modes: FS}
steps:
  - driver: {select: Level, press: "key:NTC 1"}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {dmi: {disabled: NTC 1}}
  - driver: {keys: {name: Enter}}
  - {always: {level: L2, mode: FS}, for: 1s}
---
version: 1
case: 5.4.5.level-keys-in-level-ntc
title: The national system in use has one key, after those of the four levels (DMI 11.3.2.4, 11.3.2.5)
requirements: [3.18.4.2.5]
applies: {levels: LNTC, modes: [SB, SN]}
steps:
  - driver: {select: Level}
  - do:
      - expect: &keys {dmi: {keyboard: [Level 1, Level 2, Level 3, Level 0, NTC 1], field: {Level: NTC 1}}}
      - when: {modes: SN}
        do:
          - driver: {home: true}
          - move: {speed: 10km/h}
          - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: $vehicle.NID_NTC}}
          - move: {speed: 0}
          - wait: 1s
          - driver: {select: Level}
          - expect: *keys
---
version: 1
case: 5.4.3.vehicle-with-one-level
title: A vehicle with a single level has only that key enabled (DMI 11.3.2.8)
requirements: [3.18.4.2.5]
applies: {levels: L1, modes: SB}
vehicle: {levels: [L1]}
steps:
  - driver: {select: Level}
  - expect: {dmi: {window: Level, enabled: Level 1, disabled: [Level 0, Level 2, Level 3]}}
---
version: 1
case: 5.4.3.seventeenth-character
title: Another key cannot change the sixteenth character of a driver ID (DMI 10.3.2.5)
requirements: [A.3.11.1.9]
extends: procedure-first-power-up
steps:
  - {repeat: 15, driver: {press: "key:1"}}
  - driver: {press: ["key:9", "key:2", "key:2"]}
  - {always: {dmi: {field: {Driver ID: "1111111111111119"}}}, for: 0.5s}
