version: 1
case: 5.18.6.air-tightness-inside-a-radio-hole
title: The end of an air tightness area is shown although the radio hole around it goes on
requirements: [5.18.6.4, 5.18.6.5]
applies: {levels: L1, modes: FS}
given: {speed: 60km/h}
vehicle: {automatic: {air_tightness: false}, train: {length_m: 100}}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets: {packet: 68, D_TRACKCOND: 50, L_TRACKCOND: 2000, M_TRACKCOND: 4, D_TRACKCOND(1): 100, L_TRACKCOND(1): 100, M_TRACKCOND(1): 5}
  - {expect: {dmi: {symbol: [TC12, TC22]}}, at: {min_rear: $ref + 250m}}
  - {expect: {dmi: {orders: [TC12]}}, after: 4.5s, within: 6s}
---
version: 1
case: 5.18.3.main-switch-inside-a-brake-area
title: The end of a short powerless section is shown although the area without magnetic shoe brake around it goes on
requirements: [5.18.3.4]
applies: {levels: L1, modes: FS}
given: {speed: 60km/h}
vehicle: {automatic: {main_switch: false}, train: {length_m: 100}}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets: {packet: 68, D_TRACKCOND: 50, L_TRACKCOND: 2000, M_TRACKCOND: 8, D_TRACKCOND(1): 100, L_TRACKCOND(1): 100, M_TRACKCOND(1): 9}
  - {expect: {dmi: {symbol: [TC13, TC09]}}, at: {min_front: $ref + 250m}}
  - {expect: {dmi: {orders: [TC13]}}, after: 10.3s, within: 12s}
---
version: 1
case: 5.18.4.area-too-near-to-stop-in
title: A non stopping area in which the train can no longer stop shows nothing, and takes no symbol's place
requirements: [5.18.4.2.c]
applies: {levels: L1, modes: FS}
given: {speed: 115km/h}
vehicle: {automatic: {pantograph: false, air_tightness: false, special_brakes: false}, train: {length_m: 100}}
variants: [{name: alone}, {name: with-three-others}]
steps:
  - let: {ref: $ahead + 20m}
  - balise: {at: $ref, packets: {packet: 68, D_TRACKCOND: 1200, L_TRACKCOND: 100, M_TRACKCOND: 0}}
  - {expect: {dmi: {orders: [TC11]}}, within: 30s}
  - {expect: {dmi: {no_symbol: TC11}}, within: 30s}
  - when: {variants: alone}
    because: 5.18.4.2.c
    do:
      - {always: {dmi: {orders: [], no_symbol: LE01}}, until: {min_rear: $ref + 1320m}}
      - {since: 2, never: {jru: {NID_MESSAGE_JRU: 21, bit: 1}}, for: 1s}
  - when: {variants: with-three-others}
    because: 5.18.4.2.c
    do:
      - balise:
          at: $ref + 1100m
          packets: {packet: 68, D_TRACKCOND: 110, L_TRACKCOND: 300, M_TRACKCOND: 3, D_TRACKCOND(1): 10, L_TRACKCOND(1): 300, M_TRACKCOND(1): 5,
                    D_TRACKCOND(2): 10, L_TRACKCOND(2): 300, M_TRACKCOND(2): 8}
      - {expect: {dmi: {symbol: [TC03, TC21, TC14]}}, within: 2s}
      - {expect: {dmi: {symbol: [TC01, TC19, TC13]}}, at: {max_front: $ref + 1230m}}
      - {always: {dmi: {symbol: [TC01, TC19, TC13], no_symbol: LE01}}, until: {min_rear: $ref + 1320m}}
---
version: 1
case: 5.18.2.hauled-away-after-a-trip
title: A tripped train that is hauled away from its track conditions, with the other desk open, does not enter them
requirements: [3.12.1.2.1]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
vehicle: {automatic: {pantograph: true, special_brakes: true}, train: {length_m: 30}}
steps:
  - balise:
      packets: {packet: 68, Q_DIR: 1, D_TRACKCOND: 100, L_TRACKCOND: 2900, M_TRACKCOND: 3, D_TRACKCOND(1): 0, L_TRACKCOND(1): 2900, M_TRACKCOND(1): 6}
  - balise: {packets: {packet: 12, Q_DIR: 1}}
  - move: {speed: 0}
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - wait: 1s
  - move: {speed: -50km/h, hauled: true, wait: false}
  - {always: {mode: TR, tiu: {lower_pantograph: false}, dmi: {orders: []}}, for: 36s}
