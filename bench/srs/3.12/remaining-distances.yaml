version: 1
case: 3.12.1.distances-to-an-area
title: The train learns the way from the max safe front end to an area, and from the end that counts to its end
requirements: [3.12.1.2.1, 3.12.1.2.1.3, 3.12.1.5.b]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - let: {start: $lrbg + 20m - $max_front, by_front: $lrbg + 320m - $min_front, by_rear: $lrbg + 320m - $min_rear}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 20, L_TRACKCOND: 300, M_TRACKCOND: 3}}
  - expect: {tiu: {numbers: {pantograph_start: $start, pantograph_end: $by_front}}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 20, L_TRACKCOND: 300, M_TRACKCOND: 9}}
  - expect: {tiu: {numbers: {main_switch_start: $start, main_switch_end: $by_front}}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 20, L_TRACKCOND: 300, M_TRACKCOND: 5}}
  - expect: {tiu: {numbers: {air_tightness_start: $start, air_tightness_end: $by_rear}}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 20, L_TRACKCOND: 300, M_TRACKCOND: 6}}
  - expect: {tiu: {numbers: {no_regenerative_brake_start: $start, no_regenerative_brake_end: $by_rear}}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 20, L_TRACKCOND: 300, M_TRACKCOND: 7}}
  - expect: {tiu: {numbers: {no_eddy_current_service_start: $start, no_eddy_current_service_end: $by_rear}}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 20, L_TRACKCOND: 300, M_TRACKCOND: 10}}
  - expect: {tiu: {numbers: {no_eddy_current_emergency_start: $start, no_eddy_current_emergency_end: $by_rear}}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 20, L_TRACKCOND: 300, M_TRACKCOND: 8}}
  - expect: {tiu: {numbers: {no_magnetic_shoe_brake_start: $start, no_magnetic_shoe_brake_end: $by_rear}}}
---
version: 1
case: 3.12.1.platform-height-and-side
title: The train learns the place, the height and the side of the nearest platform
requirements: [3.12.1.3.o, 3.12.1.5.b]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - for_each: {height: [7, 13, 2], side: [1, 2, 0]}
    do:
      - rbc:
          message: 24
          packets:
            - {packet: 69, D_TRACKCOND: 20, L_TRACKCOND: 300, M_PLATFORM: $height, Q_PLATFORM: $side, D_TRACKCOND(1): 900,
               L_TRACKCOND(1): 300, M_PLATFORM(1): 4, Q_PLATFORM(1): 1}
      - expect: {tiu: {numbers: {platform_height: $height, platform_side: $side, platform_start: $lrbg + 20m - $max_front}}}
---
version: 1
case: 3.12.1.new-traction-and-current
title: The train learns the place and the values of the last change of traction system and of current that was given
requirements: [3.12.1.2.1, 3.12.1.3.g, 3.12.1.3.h, 3.12.1.5.b]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - for_each: {place: [20m, 10m], voltage: [2, 4], system: [33, 700], current: [50, 1023]}
    do:
      - rbc:
          message: 24
          packets:
            - {packet: 39, D_TRACTION: $place, M_VOLTAGE: $voltage, NID_CTRACTION: $system}
            - {packet: 40, D_CURRENT: $place, M_CURRENT: $current}
      - expect: {tiu: {numbers: {traction_change_voltage: $voltage, traction_change_system: $system,
         traction_change_start: $lrbg + $place - $max_front}}}
      - expect: {tiu: {numbers: {current_change_current: $current, current_change_start: $lrbg + $place - $max_front}}}
