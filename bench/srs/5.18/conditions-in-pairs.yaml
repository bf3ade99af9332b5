version: 1
case: 5.18.2.two-sections-in-a-row
title: The pantograph stays down through overlapping sections, and a repeated message changes nothing
requirements: [5.18.2.3, 5.18.2.5]
extends: profiles-running
applies: {levels: L2, modes: FS}
vehicle: {automatic: {pantograph: true}}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 110, L_TRACKCOND: 30, M_TRACKCOND: 3, D_TRACKCOND(1): 20, L_TRACKCOND(1): 40, M_TRACKCOND(1): 3}
  - {expect: {dmi: {symbol: TC01}, tiu: {lower_pantograph: true}}, within: 5s}
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 110, L_TRACKCOND: 30, M_TRACKCOND: 3, D_TRACKCOND(1): 20, L_TRACKCOND(1): 40, M_TRACKCOND(1): 3}
  - {expect: {dmi: {no_symbol: TC01}}, at: {min_front: $lrbg + 170m}}
  - expect: {tiu: {lower_pantograph: false}}
---
version: 1
case: 5.18.5.radio-hole-in-another-mode
title: A radio hole is shown through a change to OS
requirements: [5.18.5.2]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 900, M_TRACKCOND: 4}}
  - expect: {dmi: {symbol: TC12}}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 0, M_MAMODE: 0, L_MAMODE: 3000}]}
  - expect: {mode: OS}
  - {always: {dmi: {symbol: TC12}}, for: 2s}
---
version: 1
case: 5.18.4.two-non-stopping-areas
title: The next area is announced while the train is in the one before
requirements: [5.18.4.2, 5.18.4.2.b, 5.18.4.3, 5.18.4.4]
extends: [profiles-running, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 90, L_TRACKCOND: 30, M_TRACKCOND: 0, D_TRACKCOND(1): 130, L_TRACKCOND(1): 30, M_TRACKCOND(1): 0}
  - {expect: {dmi: {symbol: TC10, no_symbol: TC11}}, at: {max_front: $lrbg + 90m}}
  - {expect: {dmi: {symbol: [TC10, TC11]}}, at: {max_front: $lrbg + 220m - ($v * $v / 2 + 2 * $v) * 1m}}
---
version: 1
case: 5.18.10.new-system-symbols
title: Each traction system has its own symbol once its place is reached, whoever is to act
requirements: [5.18.10.5]
extends: profiles-standing
applies: {levels: L2, modes: FS}
vehicle: {automatic: {traction_change: false}}
steps:
  - for_each: {voltage: {from: 1, to: 5, step: 1}}
    do:
      - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 0, M_VOLTAGE: $voltage, NID_CTRACTION: 3}}
      - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 66 + 2 * $voltage, no_bit: 67 + 2 * $voltage}}
