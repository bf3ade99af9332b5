version: 1
setup: conditions-automatic-vehicle
title: A short train that follows the track conditions by itself stands in level 2
applies: {levels: L2, modes: FS}
vehicle: {automatic: {pantograph: true, main_switch: true, air_tightness: true, traction_change: true}, train: {length_m: 100}}
---
version: 1
case: 5.18.1.orders-in-the-planning-area
title: The planning area lists the orders that are still to come inside the authority, each where its symbol will appear
requirements: [5.18.2.3, 5.18.2.5]
extends: conditions-automatic-vehicle
steps:
  - authority: {end: $lrbg + 2000m, packets: [{packet: 65, NID_TSR: 1, D_TSR: 50, L_TSR: 3000, V_TSR: 20}]}
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 100, L_TRACKCOND: 50, M_TRACKCOND: 3, D_TRACKCOND(1): 200, L_TRACKCOND(1): 50, M_TRACKCOND(1): 9,
           D_TRACKCOND(2): 100, L_TRACKCOND(2): 50, M_TRACKCOND(2): 4, D_TRACKCOND(3): 200, L_TRACKCOND(3): 1100m - $train_length, M_TRACKCOND(3): 5,
           D_TRACKCOND(4): 300, L_TRACKCOND(4): 50, M_TRACKCOND(4): 0, D_TRACKCOND(5): 200, L_TRACKCOND(5): 50, M_TRACKCOND(5): 2,
           D_TRACKCOND(6): 100, L_TRACKCOND(6): 50, M_TRACKCOND(6): 1, D_TRACKCOND(7): 1000, L_TRACKCOND(7): 50, M_TRACKCOND(7): 3}
        - {packet: 39, D_TRACTION: 270, M_VOLTAGE: 2, NID_CTRACTION: 3}
        - {packet: 69, D_TRACKCOND: 1400, L_TRACKCOND: 100}
  - let: {max: $lrbg + $front - $max_front, min: $lrbg + $front - $min_front}
  - expect:
      dmi:
        orders: []
        planning:
          orders: [{at: $max + 100m, is: TC02}, {at: $min + 150m, is: TC04}, {at: $max + 270m, is: TC27}, {at: $max + 300m, is: TC06},
                   {at: $min + 350m, is: TC08}, {at: $max + 400m, is: TC12}, {at: $max + 600m, is: TC19},
                   {at: $max + 900m, is: TC11}, {at: $lrbg + 1100m, is: TC35}, {at: $min + 1700m, is: TC20}]
---
version: 1
case: 5.18.1.orders-leave-the-planning-area
title: An order leaves the planning area when its symbol appears, and the end of a long area comes after what lies inside it
requirements: [5.18.2.2, 5.18.2.3, 5.18.2.5, 5.18.2.6, 5.18.5.2, 5.18.5.3]
extends: conditions-automatic-vehicle
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 200, L_TRACKCOND: 100m + $train_length, M_TRACKCOND: 3, D_TRACKCOND(1): 50, L_TRACKCOND(1): 10, M_TRACKCOND(1): 4}}
  - expect: {dmi: {orders: [], planning: {orders: [is: TC02, is: TC12, is: TC04]}}, tiu: {lower_pantograph: false}}
  - move: {speed: 36km/h, wait: false}
  - {expect: {dmi: {orders: [TC02], planning: {orders: [is: TC12, is: TC04]}}}, within: 30s}
  - {expect: {dmi: {orders: [TC01], planning: {orders: [is: TC12, is: TC04]}}, tiu: {lower_pantograph: true}}, at: {max_front: $lrbg + 200m}}
  - {expect: {dmi: {orders: [TC01, TC12], planning: {orders: [is: TC04]}}}, at: {max_front: $lrbg + 250m}}
  - {expect: {dmi: {orders: [TC01]}}, at: {min_rear: $lrbg + 260m}}
  - {expect: {dmi: {orders: [TC04], planning: {orders: []}}}, at: {min_front: $lrbg + 300m + $train_length}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 200, L_TRACKCOND: 100m + $train_length, M_TRACKCOND: 3}}
  - {always: {dmi: {orders: [TC04], planning: {orders: []}}}, until: {min_rear: $lrbg + 310m + $train_length}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 200, L_TRACKCOND: 100m + $train_length, M_TRACKCOND: 3}}
  - {expect: {dmi: {orders: []}}, at: {min_rear: $lrbg + 347.5m + $train_length}}
---
version: 1
case: 5.18.4.in-the-planning-area
title: A non stopping area is in the planning area only until it is announced, and is not shown once the train would stop beyond it
requirements: [5.18.4.2, 5.18.4.2.a, 5.18.4.2.c, 5.18.4.3, 5.18.4.4]
extends: [profiles-running, conditions-automatic-vehicle]
steps:
  - let: {start: round($front - $lrbg) + 250m}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $start, L_TRACKCOND: 100, M_TRACKCOND: 0}}
  - expect: {dmi: {orders: [], planning: {orders: [is: TC11]}}}
  - {expect: {dmi: {orders: [TC11], planning: {orders: []}}}, within: 25s}
  - {expect: {dmi: {orders: [TC10], planning: {orders: []}}}, at: {max_front: $lrbg + $start}}
  - {expect: {dmi: {orders: [], planning: {orders: []}}}, within: 90s}
  - {always: {dmi: {orders: [], planning: {orders: []}}}, for: 5s}
---
version: 1
case: 5.18.2.announced-and-replaced
title: An announcement ends when its area is replaced by another, further one
requirements: [3.7.3.1.g, 5.18.2.2]
extends: [profiles-running, conditions-automatic-vehicle]
variants:
  - {name: other-kind, values: {kind: 4, later: 0m, longer: 0m}}
  - {name: later-start, values: {kind: 3, later: 300m, longer: -300m}}
steps:
  - let: {start: round($max_front - $lrbg) + 130m}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $start, L_TRACKCOND: 400, M_TRACKCOND: 3}}
  - {expect: {dmi: {orders: [TC02]}}, within: 7s}
  - move: {speed: 0km/h}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $start, L_TRACKCOND: 400, M_TRACKCOND: 3}}
  - {always: {dmi: {orders: [TC02]}}, for: 2s}
  - rbc:
      message: 24
      packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 0, M_TRACKCOND: 1, D_TRACKCOND(1): $start + $later, L_TRACKCOND(1): 400m + $longer, M_TRACKCOND(1): $kind}
  - expect: {dmi: {orders: []}, tiu: {lower_pantograph: false}}
---
version: 1
case: 5.18.10.announced-and-replaced
title: An announced change of traction stays when it is repeated, and gives way to one of another voltage
requirements: [3.7.3.1.e, 5.18.10.2]
extends: [profiles-running, conditions-automatic-vehicle]
steps:
  - let: {start: round($max_front - $lrbg) + 130m}
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: $start, M_VOLTAGE: 2, NID_CTRACTION: 3}}
  - {expect: {dmi: {orders: [TC27]}}, within: 7s}
  - move: {speed: 0km/h}
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: $start, M_VOLTAGE: 2, NID_CTRACTION: 3}}
  - {always: {dmi: {orders: [TC27]}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: $start, M_VOLTAGE: 1, NID_CTRACTION: 3}}
  - expect: {dmi: {no_symbol: TC27}}
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: $start + 500m, M_VOLTAGE: 1, NID_CTRACTION: 3}}
  - expect: {dmi: {orders: [], planning: {orders: [is: TC25]}}}
---
version: 1
case: 5.18.2.end-moved
title: An area that is given again with another end lasts to that end
requirements: [3.7.3.1.g, 5.18.2.5]
extends: [profiles-running, conditions-automatic-vehicle]
steps:
  - let: {start: round($max_front - $lrbg) + 20m}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $start, L_TRACKCOND: 10, M_TRACKCOND: 3}}
  - {expect: {dmi: {orders: [TC04]}}, at: {min_front: $lrbg + $start + 10m}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $start, L_TRACKCOND: 60, M_TRACKCOND: 3}}
  - expect: {dmi: {orders: [TC01]}, tiu: {lower_pantograph: true}}
  - {expect: {dmi: {orders: [TC04]}}, at: {min_front: $lrbg + $start + 60m}}
---
version: 1
case: 5.18.1.kinds-are-replaced-apart
title: Each packet of track conditions replaces only its own kinds
requirements: [3.7.3.1.e, 3.7.3.1.g, 3.7.3.2.c]
extends: conditions-automatic-vehicle
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 500, L_TRACKCOND: 50, M_TRACKCOND: 0, D_TRACKCOND(1): 200, L_TRACKCOND(1): 50, M_TRACKCOND(1): 3}}
  - expect: {dmi: {planning: {orders: [is: TC11, is: TC02, is: TC04]}}}
  - rbc: {message: 24, packets: {packet: 69, D_TRACKCOND: 300, L_TRACKCOND: 100}}
  - rbc: {message: 24, packets: {packet: 69, Q_TRACKINIT: 1, D_TRACKINIT: 0}}
  - rbc: {message: 24, packets: {packet: 40, D_CURRENT: 300, M_CURRENT: 50}}
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 1500, M_VOLTAGE: 2, NID_CTRACTION: 3}}
  - expect: {dmi: {planning: {orders: [is: TC11, is: TC02, is: TC04, is: TC27]}}}
  - rbc: {message: 24, packets: [{packet: 40, D_CURRENT: 200, M_CURRENT: 60}, {packet: 68, D_TRACKCOND: 600, L_TRACKCOND: 50, M_TRACKCOND: 4}]}
  - expect: {dmi: {planning: {orders: [is: TC11, is: TC12, is: TC27]}}}
  - rbc: {message: 24, packets: {packet: 68, Q_TRACKINIT: 1, D_TRACKINIT: 0}}
  - expect: {dmi: {planning: {orders: [is: TC27]}}}
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 1800, M_VOLTAGE: 1, NID_CTRACTION: 3}}
  - expect: {dmi: {planning: {orders: [is: TC25]}}}
---
version: 1
case: 5.18.1.kinds-in-trip
title: A trip resets the horn, the non stopping and the tunnel stopping areas, and takes none of them, but keeps a powerless section
requirements: [4.10.1.3.3.30, 4.10.1.3.3.31, 4.8.4.2.2.36, 4.8.4.2.2.37]
extends: conditions-automatic-vehicle
variants: [name: before, name: during]
steps:
  - do:
      - {when: {variants: during}, use: modes.trip-by-radio}
      - rbc:
          message: 24
          packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 500, M_TRACKCOND: 0, D_TRACKCOND(1): 0, L_TRACKCOND(1): 600, M_TRACKCOND(1): 3,
                    D_TRACKCOND(2): 700, L_TRACKCOND(2): 50, M_TRACKCOND(2): 2, D_TRACKCOND(3): 100, L_TRACKCOND(3): 50, M_TRACKCOND(3): 1}
      - wait: 1s
      - {when: {variants: before}, use: modes.trip-by-radio}
  - expect: {dmi: {orders: [TC01]}}
  - use: modes.post-trip
  - use: modes.fs-after-start
  - expect: {dmi: {orders: [TC01], tunnel: none, planning: {orders: [is: TC04]}}}
---
version: 1
case: 5.18.2.wholly-behind
title: A powerless section that the rear has long left is never shown
requirements: [5.18.2.6]
extends: [profiles-running, conditions-automatic-vehicle]
steps:
  - move: {until: {min_rear: $lrbg + 80m}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 10, M_TRACKCOND: 3, D_TRACKCOND(1): 5, L_TRACKCOND(1): 10, M_TRACKCOND(1): 5}}
  - {always: {dmi: {orders: [], planning: {orders: []}}, tiu: {lower_pantograph: false}}, for: 2s}
---
version: 1
case: 5.18.6.open-again
title: The intake is to be opened where the min safe rear end leaves the area, and that is shown for 5 s even at a stand
requirements: [5.18.6.3, 5.18.6.4, 5.18.6.5]
extends: [profiles-slow, conditions-automatic-vehicle]
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 10, M_TRACKCOND: 5}}
  - expect: {dmi: {orders: [TC19], planning: {orders: [is: TC20]}}, tiu: {close_air_intake: true}}
  - {expect: {dmi: {orders: [TC20], planning: {orders: []}}, tiu: {close_air_intake: false}}, at: {min_rear: $lrbg + 10m}}
  - move: {speed: 0km/h, wait: false}
  - {expect: {dmi: {orders: []}}, after: 4.7s, within: 5.4s}
---
version: 1
case: 5.18.1.orders-from-inside-the-areas
title: For a train that stands inside areas, only their ends are still to come, and only inside the authority
requirements: [5.18.2.5, 5.18.3.4, 5.18.6.4]
extends: conditions-automatic-vehicle
steps:
  - authority: {end: $lrbg + 1000m}
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 500, M_TRACKCOND: 3, D_TRACKCOND(1): 0, L_TRACKCOND(1): 200, M_TRACKCOND(1): 9,
           D_TRACKCOND(2): 0, L_TRACKCOND(2): 800m - $train_length, M_TRACKCOND(2): 5, D_TRACKCOND(3): 0, L_TRACKCOND(3): 50, M_TRACKCOND(3): 4,
           D_TRACKCOND(4): 0, L_TRACKCOND(4): 50, M_TRACKCOND(4): 0, D_TRACKCOND(5): 0, L_TRACKCOND(5): 50, M_TRACKCOND(5): 2,
           D_TRACKCOND(6): 0, L_TRACKCOND(6): 50, M_TRACKCOND(6): 6, D_TRACKCOND(7): 900, L_TRACKCOND(7): 300, M_TRACKCOND(7): 3}
        - {packet: 39, D_TRACTION: 0, M_VOLTAGE: 2, NID_CTRACTION: 3}
  - let: {max: $lrbg + $front - $max_front, min: $lrbg + $front - $min_front}
  - expect: {dmi: {planning: {orders: [{at: $min + 200m, is: TC08}, {at: $min + 500m, is: TC04}, {at: $min + 800m, is: TC20}, {at: $max + 900m, is: TC02}]}}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 0, M_TRACKCOND: 1, D_TRACKCOND(1): 23, L_TRACKCOND(1): 100, M_TRACKCOND(1): 4}}
  - expect: {dmi: {planning: {orders: []}}}
---
version: 1
case: 5.18.2.two-areas
title: Each of two powerless sections has its own orders, and nothing is ordered long before the first
requirements: [5.18.2.2, 5.18.2.2.1, 5.18.2.3, 5.18.2.5]
extends: [profiles-running, conditions-automatic-vehicle]
steps:
  - let: {start: round($max_front - $lrbg) + 400m}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $start, L_TRACKCOND: 10, M_TRACKCOND: 3, D_TRACKCOND(1): 400, L_TRACKCOND(1): 50, M_TRACKCOND(1): 3}}
  - {always: {dmi: {orders: []}, tiu: {lower_pantograph: false}}, for: 10s}
  - {expect: {dmi: {orders: [TC02]}}, within: 40s}
  - {expect: {tiu: {lower_pantograph: true}}, within: 40s}
  - {expect: {dmi: {symbol: TC04, no_symbol: TC01}}, at: {min_front: $lrbg + $start + 10m}}
  - {expect: {dmi: {symbol: TC01, no_symbol: TC02, planning: {orders: [is: TC04]}}}, at: {max_front: $lrbg + $start + 400m}}
---
version: 1
case: 5.18.4.beyond-a-shortening
title: Conditions beyond a conditional stop are reset, and an area that reaches over it ends there
requirements: [A.3.4.1.3]
extends: conditions-automatic-vehicle
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 100, L_TRACKCOND: 50, M_TRACKCOND: 2, D_TRACKCOND(1): 200, L_TRACKCOND(1): 500, M_TRACKCOND(1): 3,
           D_TRACKCOND(2): 500, L_TRACKCOND(2): 50, M_TRACKCOND(2): 0, D_TRACKCOND(3): 100, L_TRACKCOND(3): 50, M_TRACKCOND(3): 9}
        - {packet: 39, D_TRACTION: 1200, M_VOLTAGE: 2, NID_CTRACTION: 3}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 500}
  - rbc: {message: 18, NID_EM: 1}
  - authority: {end: $lrbg + 3000m}
  - expect: {dmi: {authority_end: $lrbg + 3000m, planning: {orders: [is: TC35, is: TC02, {at: $lrbg + 500m + $front - $min_front, is: TC04}]}}}
