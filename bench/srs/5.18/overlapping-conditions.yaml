version: 1
case: 5.18.1.one-symbol-for-two-areas
title: Two overlapping areas with the same symbol show it once
requirements: [5.18.5.2]
extends: conditions-automatic-vehicle
variants:
  - {name: radio-holes, values: {first: 4, second: 4, symbol: TC12}}
  - {name: eddy-current, values: {first: 7, second: 10, symbol: TC15}}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 500, M_TRACKCOND: $first, D_TRACKCOND(1): 5, L_TRACKCOND(1): 600, M_TRACKCOND(1): $second}
  - expect: {dmi: {orders: [$symbol]}}
  - {always: {dmi: {orders: [$symbol]}}, for: 1s}
---
version: 1
case: 5.18.1.three-symbols-inside-a-quiet-area
title: A platform or a tunnel stopping area takes none of the three places
requirements: [5.18.5.2]
extends: conditions-automatic-vehicle
variants: [{name: platform}, {name: tunnel}]
steps:
  - do:
      - when: {variants: [platform]}
        do:
          - rbc: {message: 24, packets: {packet: 69, D_TRACKCOND: 0, L_TRACKCOND: 2000, M_PLATFORM: 3}}
  - do:
      - when: {variants: [tunnel]}
        do:
          - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 2000, M_TRACKCOND: 1}}
  - wait: 1s
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 60, L_TRACKCOND: 1000, M_TRACKCOND: 4,
          D_TRACKCOND(1): 340, L_TRACKCOND(1): 1000, M_TRACKCOND(1): 6,
          D_TRACKCOND(2): 60, L_TRACKCOND(2): 1000, M_TRACKCOND(2): 8}
  - move: {speed: 60km/h, until: $lrbg + 470m}
  - expect: {dmi: {orders: [TC12, TC17, TC13]}}
  - {always: {dmi: {orders: [TC12, TC17, TC13]}}, for: 1s}
---
version: 1
case: 5.18.1.like-areas-take-one-place
title: Areas with the same symbol, and a tunnel stopping area, leave room for two more symbols
requirements: [5.18.5.2]
extends: conditions-automatic-vehicle
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 2000, M_TRACKCOND: 1,
          D_TRACKCOND(1): 60, L_TRACKCOND(1): 1000, M_TRACKCOND(1): 4,
          D_TRACKCOND(2): 10, L_TRACKCOND(2): 1000, M_TRACKCOND(2): 4,
          D_TRACKCOND(3): 330, L_TRACKCOND(3): 1000, M_TRACKCOND(3): 7,
          D_TRACKCOND(4): 10, L_TRACKCOND(4): 1000, M_TRACKCOND(4): 10,
          D_TRACKCOND(5): 60, L_TRACKCOND(5): 1000, M_TRACKCOND(5): 8}
  - move: {speed: 60km/h, until: $lrbg + 490m}
  - expect: {dmi: {orders: [TC12, TC15, TC13]}}
  - {always: {dmi: {orders: [TC12, TC15, TC13]}}, for: 1s}
---
version: 1
case: 5.18.1.symbols-keep-their-places
title: An order that comes later stands to the right, although its place is nearer
requirements: [5.18.2.2]
extends: conditions-automatic-vehicle
given: {speed: 36km/h}
steps:
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 400, M_VOLTAGE: 1, NID_CTRACTION: 1}}
  - {expect: {dmi: {orders: [TC25]}}, within: 60s}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 385, L_TRACKCOND: 200, M_TRACKCOND: 3}}
  - expect: {dmi: {orders: [TC25, TC02]}}
  - {always: {dmi: {orders: [TC25, TC02]}}, for: 1s}
---
version: 1
case: 5.18.1.nearer-order-first
title: Of two orders ahead, the nearer is announced first and stands to the left
requirements: [5.18.2.2]
extends: conditions-automatic-vehicle
given: {speed: 36km/h}
steps:
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 400, M_VOLTAGE: 1, NID_CTRACTION: 1}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 350, L_TRACKCOND: 200, M_TRACKCOND: 3}}
  - move: {until: {max_front: $lrbg + 335m}}
  - expect: {dmi: {orders: [TC02, TC25]}}
  - {always: {dmi: {orders: [TC02, TC25]}}, for: 1s}
---
version: 1
case: 5.18.1.same-place-other-kind
title: An item does not replace one of another kind at the same place
requirements: [3.7.3.1]
extends: conditions-automatic-vehicle
variants: [{name: platform}, {name: traction}]
steps:
  - do:
      - when: {variants: [platform]}
        do:
          - rbc: {message: 24, packets: {packet: 69, D_TRACKCOND: 20, L_TRACKCOND: 300, M_PLATFORM: 0, Q_PLATFORM: 1}}
          - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 20, L_TRACKCOND: 300, M_TRACKCOND: 0}}
          - expect: {tiu: {signals: {platform_ahead: on}, numbers: {platform_side: 1}}, dmi: {symbol: TC10}}
          - {always: {tiu: {signals: {platform_ahead: on}, numbers: {platform_side: 1}}, dmi: {symbol: TC10}}, for: 1s}
  - do:
      - when: {variants: [traction]}
        do:
          - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 20, M_VOLTAGE: 1, NID_CTRACTION: 0}}
          - rbc: {message: 24, packets: {packet: 40, D_CURRENT: 20, M_CURRENT: 1}}
          - expect: {tiu: {numbers: {traction_change_voltage: 1, current_change_current: 1}}}
          - {always: {tiu: {numbers: {traction_change_voltage: 1, current_change_current: 1}}}, for: 1s}
---
version: 1
case: 5.18.1.announced-and-then-stopped
title: An order that was announced does not return to the planning area when the train stops
requirements: [5.18.2.2]
extends: conditions-automatic-vehicle
given: {speed: 36km/h}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 400, L_TRACKCOND: 100, M_TRACKCOND: 3}}
  - {expect: {dmi: {orders: [TC02]}}, within: 60s}
  - wait: 1s
  - move: {speed: 0}
  - {always: {dmi: {orders: [TC02], planning: {orders: [is: TC04]}}}, for: 2s}
---
version: 1
case: 5.18.4.place-in-the-planning-area
title: A non stopping area is planned where it will be announced at the present speed
requirements: [5.18.4.2]
extends: profiles-plain-brakes
applies: {levels: L2, modes: FS}
given: {speed: 100km/h}
steps:
  - let: {v: $measured_speed / 3.6km/h}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 3000, L_TRACKCOND: 100, M_TRACKCOND: 0}}
  - wait: 1s
  - expect: {dmi: {planning: {orders: [{is: TC11, at: $lrbg + 3000m - ($v * $v / 2 + 2 * $v) * 1m - ($max_front - $front)}]}}}
---
version: 1
case: 5.18.1.nothing-for-a-moment
title: An area that is not to be shown does not show for a moment
requirements: [5.18.2.6]
applies: {levels: L1, modes: SR}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 200, M_TRACKCOND: 0}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 21, bit: 53}}, for: 3s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 21, bit: 54}}, for: 0.1s}
---
version: 1
case: 5.18.2.area-behind-the-rear
title: A powerless section that lies behind the train when it comes shows nothing
requirements: [5.18.2.6]
extends: conditions-automatic-vehicle
given: {speed: 36km/h}
steps:
  - move: {until: {min_rear: $lrbg + 120m}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 5, L_TRACKCOND: 10, M_TRACKCOND: 3}}
  - {never: {jru: {NID_MESSAGE_JRU: 21, bit: 47}}, for: 3s}
  - {since: 2, never: {jru: {NID_MESSAGE_JRU: 21, bit: 44}}, for: 0.1s}
---
version: 1
case: 5.18.7.brake-returns-with-the-initial-state
title: A special brake counts again when its area is taken back
requirements: [3.13.5.1, 3.7.3.2]
extends: braking-stand
vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false, affect_emergency: [regenerative], affect_service: [regenerative]},
      train: {length_m: 200, gamma: [{emergency: 0.5, service: 1.2, emergency_time_s: 2, service_time_s: 2},
        {special_brakes: [regenerative], emergency: 1, service: 1.2, emergency_time_s: 2, service_time_s: 2}]}}
steps:
  - tiu: {signals: {regenerative_brake: on}}
  - {use: braking.authority, with: {end: $here + 300m, line: 160km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_PERM - 88km/h) <= 1km/h}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 2000, M_TRACKCOND: 6}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_PERM - 62km/h) <= 1km/h}}
  - rbc: {message: 24, packets: {packet: 68, Q_TRACKINIT: 1, D_TRACKINIT: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_PERM - 88km/h) <= 1km/h}}
