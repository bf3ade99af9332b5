version: 1
case: 5.18.7.brake-inhibition-by-hand
title: The driver is asked to switch a brake off, which is shown until the min safe rear end has left the area
requirements: [3.12.1.3.k, 3.12.1.3.l, 3.12.1.3.m, 3.12.1.3.n, 5.18.7.3, 5.18.7.3.1, 5.18.7.4, 5.18.7.5]
extends: profiles-running
applies: {levels: L2, modes: FS}
vehicle: {automatic: {special_brakes: false}, train: {length_m: 100}}
variants:
  - {name: regenerative, values: {kind: 6, asked: TC18, inside: TC17}}
  - {name: eddy-current-service, values: {kind: 7, asked: TC16, inside: TC15}}
  - {name: eddy-current-emergency, values: {kind: 10, asked: TC16, inside: TC15}}
  - {name: magnetic-shoe, values: {kind: 8, asked: TC14, inside: TC13}}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 150, L_TRACKCOND: 10, M_TRACKCOND: $kind}}
  - {expect: {dmi: {symbol: $asked, no_symbol: $inside}}, within: 7s}
  - {expect: {dmi: {symbol: $inside, no_symbol: $asked}}, at: {max_front: $lrbg + 150m}}
  - {expect: {dmi: {no_symbol: $inside}}, at: {min_rear: $lrbg + 160m}}
---
version: 1
case: 5.18.7.brake-inhibition-by-the-train
title: The train is told to switch off just the brake that is named
requirements: [3.12.1.3.k, 3.12.1.3.l, 3.12.1.3.m, 3.12.1.3.n, 3.12.1.5.b, 5.18.7.3, 5.18.7.3.1, 5.18.7.5]
extends: profiles-running
applies: {levels: L2, modes: FS}
vehicle: {automatic: {special_brakes: true}, train: {length_m: 100}}
variants:
  - {name: regenerative, values: {kind: 6, symbol: TC17}}
  - {name: eddy-current-service, values: {kind: 7, symbol: TC15}}
  - {name: eddy-current-emergency, values: {kind: 10, symbol: TC15}}
  - {name: magnetic-shoe, values: {kind: 8, symbol: TC13}}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 150, L_TRACKCOND: 10, M_TRACKCOND: $kind}}
  - {expect: {dmi: {symbol: $symbol, no_symbol: [TC14, TC16, TC18]}}, within: 6s}
  - do:
      - expect: {tiu: {signals: {no_regenerative_brake_ahead: on, inhibit_regenerative_brake: on, inhibit_eddy_current_service: off,
           inhibit_eddy_current_emergency: off, inhibit_magnetic_shoe_brake: off}}}
        when: {variants: regenerative}
        within: 8s
      - expect: {tiu: {signals: {no_eddy_current_service_ahead: on, inhibit_regenerative_brake: off, inhibit_eddy_current_service: on,
           inhibit_eddy_current_emergency: off, inhibit_magnetic_shoe_brake: off}}}
        when: {variants: eddy-current-service}
        within: 8s
      - expect: {tiu: {signals: {no_eddy_current_emergency_ahead: on, inhibit_regenerative_brake: off,
           inhibit_eddy_current_service: off, inhibit_eddy_current_emergency: on, inhibit_magnetic_shoe_brake: off}}}
        when: {variants: eddy-current-emergency}
        within: 8s
      - expect: {tiu: {signals: {no_magnetic_shoe_brake_ahead: on, inhibit_regenerative_brake: off, inhibit_eddy_current_service: off,
           inhibit_eddy_current_emergency: off, inhibit_magnetic_shoe_brake: on}}}
        when: {variants: magnetic-shoe}
        within: 8s
  - expect: {dmi: {no_symbol: $symbol}, tiu: {signals: {inhibit_regenerative_brake: off, inhibit_eddy_current_service: off,
       inhibit_eddy_current_emergency: off, inhibit_magnetic_shoe_brake: off}}}
    at: {min_rear: $lrbg + 160m}
---
version: 1
case: 5.18.5.radio-hole
title: A radio hole is shown from the max safe front end to the min safe rear end
requirements: [3.12.1.2, 3.12.1.2.1, 5.18.5.2, 5.18.5.3]
extends: profiles-running
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 100}}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 120, L_TRACKCOND: 20, M_TRACKCOND: 4}}
  - {expect: {dmi: {symbol: TC12}}, at: {max_front: $lrbg + 120m}}
  - {expect: {dmi: {no_symbol: TC12}}, at: {min_rear: $lrbg + 140m}}
---
version: 1
case: 5.18.6.air-tightness-from-a-balise
title: The train is told of an air tightness area, and closes its intake through it
requirements: [3.12.1.3.c, 3.12.1.5.b]
extends: profiles-running
applies: {levels: L1, modes: FS}
vehicle: {train: {length_m: 100}}
steps:
  - let: {start: $ahead + 100m}
  - balise: {packets: {packet: 68, D_TRACKCOND: 100, L_TRACKCOND: 10, M_TRACKCOND: 5}}
  - {expect: {tiu: {close_air_intake: true, signals: {air_tightness_ahead: on}}}, within: 9s}
  - {expect: {tiu: {close_air_intake: false}}, at: {min_rear: $start + 10m}}
