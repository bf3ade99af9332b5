version: 1
case: 3.12.1.nothing-without-information
title: Without track conditions the train is asked for nothing
requirements: [3.12.1.6]
extends: profiles-running
applies: {levels: L1, modes: FS}
steps:
  - always: {tiu: {lower_pantograph: false, open_main_switch: false, close_air_intake: false,
       signals: {inhibit_regenerative_brake: off, inhibit_magnetic_shoe_brake: off, inhibit_eddy_current_service: off,
       inhibit_eddy_current_emergency: off, platform_ahead: off}}}
    for: 2s
---
version: 1
case: 3.12.1.platform
title: A platform is reported to the train until its rear has left it
requirements: [3.12.1.2, 3.12.1.3.o, 3.12.1.5.b]
extends: profiles-running
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 100}}
steps:
  - rbc: {message: 24, packets: {packet: 69, D_TRACKCOND: 100, L_TRACKCOND: 20, M_PLATFORM: 7, Q_PLATFORM: 1}}
  - expect: {tiu: {signals: {platform_ahead: on}}}
  - {always: {tiu: {signals: {platform_ahead: on}}}, until: {front: $lrbg + 120m}}
  - {expect: {tiu: {signals: {platform_ahead: off}}}, within: 150s}
---
version: 1
case: 3.12.1.platform-reset
title: Platforms are withdrawn by their own packet, and not with the other track conditions
requirements: [3.12.1.3.o]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 69, D_TRACKCOND: 30, L_TRACKCOND: 200, M_PLATFORM: 7, Q_PLATFORM: 1}}
  - expect: {tiu: {signals: {platform_ahead: on}}}
  - rbc: {message: 24, packets: {packet: 68, Q_TRACKINIT: 1, D_TRACKINIT: 0}}
  - {always: {tiu: {signals: {platform_ahead: on}}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 69, Q_TRACKINIT: 1, D_TRACKINIT: 0}}
  - expect: {tiu: {signals: {platform_ahead: off}}}
---
version: 1
case: 3.12.1.allowed-current
title: A change of the allowed current is reported to the train before its place
requirements: [3.12.1.2, 3.12.1.3.h, 3.12.1.5.b]
extends: profiles-running
applies: {levels: L2, modes: FS}
initially: {tiu: {signals: {current_change_ahead: off}}}
steps:
  - rbc: {message: 24, packets: {packet: 40, D_CURRENT: 130, M_CURRENT: 50}}
  - expect: {tiu: {signals: {current_change_ahead: on}}}
  - {always: {tiu: {signals: {current_change_ahead: on}}}, until: {max_front: $lrbg + 125m}}
  - {expect: {tiu: {signals: {current_change_ahead: off}}}, within: 150s}
---
version: 1
case: 3.12.1.radio-hole
title: Silence of the RBC causes no reaction in a radio hole, but it does outside
requirements: [3.12.1.3.j]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: inside, values: {start: 0}}
  - {name: outside, values: {start: 500}}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: $start, L_TRACKCOND: 300, M_TRACKCOND: 4}
        - {packet: 3, M_NVCONTACT: 0, T_NVCONTACT: 5}
  - do:
      - {always: {mode: FS}, when: {variants: inside}, for: 9s}
      - {expect: {mode: TR}, when: {variants: outside}, within: 7s}
