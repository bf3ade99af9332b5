version: 1
case: 5.18.4.non-stopping-area
title: The area is shown while the service brake would stop any of the train in it
requirements: [3.12.1.3.e, 5.18.4.2, 5.18.4.2.a, 5.18.4.2.b, 5.18.4.2.c, 5.18.4.3, 5.18.4.4]
extends: [profiles-running, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
notes:
  - At 10 m/s the service brake takes 50 m and 2 s, which is 70 m.
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 200, L_TRACKCOND: 30, M_TRACKCOND: 0}}
  - {expect: {dmi: {symbol: TC11, no_symbol: TC10}}, at: {max_front: $lrbg + 200m - ($v * $v / 2 + 2 * $v) * 1m}}
  - {expect: {dmi: {symbol: TC10, no_symbol: TC11}}, at: {max_front: $lrbg + 200m}}
  - {expect: {dmi: {no_symbol: [TC10, TC11]}}, at: {min_rear: $lrbg + 230m - ($v * $v / 2 + 2 * $v) * 1m}}
---
version: 1
case: 5.18.4.announcement-goes-with-the-speed
title: The announcement goes again if the train slows down enough to stop short of the area
requirements: [5.18.4.2, 5.18.4.2.a, 5.18.4.2.b]
extends: [profiles-running, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 200, L_TRACKCOND: 30, M_TRACKCOND: 0}}
  - {expect: {dmi: {symbol: TC11}}, at: {max_front: $lrbg + 200m - ($v * $v / 2 + 2 * $v) * 1m}}
  - move: {speed: 0km/h}
  - expect: {dmi: {no_symbol: [TC10, TC11]}}
---
version: 1
case: 5.18.8.tunnel-stopping-areas
title: On request the nearest area in which the train can still stop is shown
requirements: [3.12.1.2.1.4, 3.12.1.3.f, 5.18.8.3, 5.18.8.3.a, 5.18.8.3.b, 5.18.8.4, 5.18.8.5]
extends: [profiles-running, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
notes:
  - At 10 m/s the permitted limit lies 50 m and (2 + 4) s in rear of the end, which is 110 m.
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 130, L_TRACKCOND: 150, M_TRACKCOND: 1, D_TRACKCOND(1): 170, L_TRACKCOND(1): 130, M_TRACKCOND(1): 1}
  - expect: {dmi: {symbol: DR05}}
  - {always: {dmi: {no_symbol: [TC36, TC37]}}, for: 1s}
  - driver: {press: Toggle tunnel}
  - expect: {dmi: {symbol: TC37, no_symbol: TC36}}
  - {expect: {dmi: {symbol: TC36, no_symbol: TC37}}, at: {front: $lrbg + 130m * $scale}}
  - {expect: {dmi: {symbol: TC37, no_symbol: TC36}}, at: {front: $lrbg + (280m - ($v * $v / 2 + 6 * $v) * 1m) * $scale}}
  - {expect: {dmi: {symbol: TC36, no_symbol: TC37}}, at: {front: $lrbg + 300m * $scale}}
  - {expect: {dmi: {no_symbol: [TC36, TC37]}}, at: {front: $lrbg + (430m - ($v * $v / 2 + 6 * $v) * 1m) * $scale}}
---
version: 1
case: 5.18.8.display-is-switched-off
title: The driver's second request hides the area again
requirements: [5.18.8.3]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 500, L_TRACKCOND: 150, M_TRACKCOND: 1}}
  - expect: {dmi: {symbol: DR05}}
  - driver: {press: Toggle tunnel}
  - expect: {dmi: {symbol: TC37}}
  - driver: {press: Toggle tunnel}
  - expect: {dmi: {symbol: DR05, no_symbol: TC37}}
---
version: 1
case: 5.18.9.horn
title: The horn is asked for from 4 s before its area until the estimated front end leaves it
requirements: [3.12.1.2.1.4, 3.12.1.3.d, 5.18.9.2, 5.18.9.2.1, 5.18.9.3]
applies: {levels: L2, modes: FS}
variants:
  - {name: slow, values: {speed: 18km/h}}
  - {name: fast, values: {speed: 54km/h}}
given: {speed: $speed}
steps:
  - let: {start: round($front - $lrbg + 90m), scale: $train_speed / $measured_speed, early: $measured_speed / 3.6km/h * 4m}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $start, L_TRACKCOND: 20, M_TRACKCOND: 2}}
  - {expect: {dmi: {symbol: TC35}}, at: {front: $lrbg + ($start - $early) * $scale}}
  - {expect: {dmi: {no_symbol: TC35}}, at: {front: $lrbg + ($start + 20m) * $scale}}
