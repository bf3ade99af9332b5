version: 1
case: 5.18.2.pantograph
title: The pantograph is announced, shown lowered from the max safe front end to the min safe front end, and then to be raised
requirements: [3.12.1.2.1.3, 3.12.1.3.a, 3.12.1.5.b, 5.18.2.2, 5.18.2.2.2, 5.18.2.3, 5.18.2.5, 5.18.2.5.1, 5.18.2.6]
extends: profiles-running
applies: {levels: L2, modes: FS}
variants:
  - {name: automatic, values: {lower: TC02, raise: TC04, other: TC03}, vehicle: {automatic: {pantograph: true}, train: {length_m: 100}}}
  - {name: manual, values: {lower: TC03, raise: TC05, other: TC02}, vehicle: {automatic: {pantograph: false}, train: {length_m: 100}}}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 300, L_TRACKCOND: 30, M_TRACKCOND: 3}}
  - {expect: {dmi: {symbol: $lower, no_symbol: [$other, TC01]}, tiu: {signals: {pantograph_ahead: on}}}, within: 20s}
  - {expect: {dmi: {symbol: TC01, no_symbol: $lower}}, at: {max_front: $lrbg + 300m}}
  - do:
      - {expect: {tiu: {lower_pantograph: true, open_main_switch: false}}, when: {variants: automatic}}
  - {expect: {dmi: {symbol: $raise, no_symbol: TC01}, tiu: {lower_pantograph: false}}, at: {min_front: $lrbg + 330m}}
  - {expect: {dmi: {no_symbol: $raise}}, at: {min_rear: $lrbg + 330m + 47.5m}}
---
version: 1
case: 5.18.3.main-switch
title: A neutral section is announced, shown from the max safe front end to the min safe front end, and then its end
requirements: [3.12.1.2.1.3, 3.12.1.3.b, 3.12.1.5.b, 5.18.3.2, 5.18.3.2.2, 5.18.3.3, 5.18.3.4, 5.18.3.4.1, 5.18.3.5]
extends: profiles-running
applies: {levels: L2, modes: FS}
variants:
  - {name: automatic, values: {announced: TC06, ended: TC08, other: TC07}, vehicle: {automatic: {main_switch: true},
     train: {length_m: 100}}}
  - {name: manual, values: {announced: TC07, ended: TC09, other: TC06}, vehicle: {automatic: {main_switch: false}, train: {length_m: 100}}}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 300, L_TRACKCOND: 30, M_TRACKCOND: 9}}
  - {expect: {dmi: {symbol: $announced, no_symbol: $other}, tiu: {signals: {main_switch_ahead: on}}}, within: 20s}
  - do:
      - {expect: {dmi: {symbol: TC06, no_symbol: TC07}}, when: {variants: manual}, at: {max_front: $lrbg + 300m}}
      - {expect: {tiu: {open_main_switch: true, lower_pantograph: false}}, when: {variants: automatic}, within: 20s}
  - {expect: {dmi: {symbol: $ended, no_symbol: TC06}, tiu: {open_main_switch: false}}, at: {min_front: $lrbg + 330m}}
  - {expect: {dmi: {no_symbol: $ended}}, at: {min_rear: $lrbg + 330m + 47.5m}}
---
version: 1
case: 5.18.10.traction-change
title: A change of traction system is announced, and the new one shown until 5 s after the rear has passed
requirements: [3.12.1.2, 3.12.1.3.g, 3.12.1.5.b, 5.18.10.2, 5.18.10.4, 5.18.10.5, 5.18.10.6]
extends: profiles-running
applies: {levels: L2, modes: FS}
vehicle: {automatic: {traction_change: false}, train: {length_m: 100}}
steps:
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 300, M_VOLTAGE: 1, NID_CTRACTION: 3}}
  - {expect: {dmi: {symbol: TC26, no_symbol: TC25}, tiu: {signals: {traction_change_ahead: on}}}, within: 20s}
  - {expect: {dmi: {symbol: TC25, no_symbol: TC26}}, at: {max_front: $lrbg + 300m}}
  - {expect: {dmi: {no_symbol: TC25}}, at: {min_rear: $lrbg + 300m + 47.5m}}
---
version: 1
case: 5.18.10.each-system-has-its-symbol
title: The announcement shows the voltage, and who is to act
requirements: [5.18.10.2, 5.18.10.4]
extends: profiles-running
applies: {levels: L2, modes: FS}
variants:
  - {name: automatic, values: {yellow: 0}, vehicle: {automatic: {traction_change: true}}}
  - {name: manual, values: {yellow: 1}, vehicle: {automatic: {traction_change: false}}}
steps:
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: round($max_front - $lrbg + 25m), M_VOLTAGE: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 66 + $yellow, no_bit: 67 - $yellow}}
  - for_each: {voltage: {from: 1, to: 5, step: 1}}
    do:
      - rbc: {message: 24, packets: {packet: 39, D_TRACTION: round($max_front - $lrbg + 25m), M_VOLTAGE: $voltage, NID_CTRACTION: 3}}
      - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 66 + 2 * $voltage + $yellow, no_bit: 67 + 2 * $voltage - $yellow}}
---
version: 1
case: 5.18.2.announcement-depends-on-the-speed
title: What is not announced at a stand is announced from further away at speed
requirements: [5.18.2.2.1, 5.18.3.2.1, 5.18.7.3.2, 5.18.10.3]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: pantograph, values: {kind: 3, symbol: TC02}}
  - {name: main-switch, values: {kind: 9, symbol: TC06}}
  - {name: regenerative-brake, values: {kind: 6, symbol: TC17}}
  - {name: traction-change, values: {kind: 0, symbol: TC25}}
steps:
  - let: {place: round($max_front - $lrbg + 100m)}
  - do:
      - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $place, L_TRACKCOND: 5, M_TRACKCOND: $kind}}
        unless: {variants: traction-change}
      - {rbc: {message: 24, packets: {packet: 39, D_TRACTION: $place, M_VOLTAGE: 1, NID_CTRACTION: 3}}, when: {variants: traction-change}}
  - {always: {dmi: {no_symbol: $symbol}}, for: 2s}
  - do:
      - rbc:
          message: 24
          packets:
            - {packet: 68, Q_TRACKINIT: 1, D_TRACKINIT: 0}
            - {packet: 39, D_TRACTION: 9000, M_VOLTAGE: 1, NID_CTRACTION: 3}
      - move: {speed: 100km/h}
      - let: {near: round($max_front - $lrbg + 130m)}
      - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $near, L_TRACKCOND: 5, M_TRACKCOND: $kind}}
        unless: {variants: traction-change}
      - {rbc: {message: 24, packets: {packet: 39, D_TRACTION: $near, M_VOLTAGE: 1, NID_CTRACTION: 3}}, when: {variants: traction-change}}
  - {expect: {dmi: {symbol: $symbol}}, within: 1s}
