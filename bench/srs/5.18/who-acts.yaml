version: 1
case: 5.18.1.each-kind-by-itself
title: Each kind of track condition is announced as automatic or as the driver's by its own setting (DMI 8.2.3.5)
requirements: [4.7.2.2.21, 4.7.2.2.22]
applies: {levels: L2, modes: FS}
given: {speed: 25km/h}
notes: Each area begins 2 s ahead of the max safe front end, which is within any on-board's announcement, and replaces the one before.
variants:
  - {name: automatic, values: {lower: TC02, neutral: TC06, air: TC19, shoe: TC13, eddy: TC15, regenerative: TC17, traction: TC27}}
  - {name: pantograph, vehicle: {automatic: {pantograph: false}}, values: {lower: TC03, neutral: TC06, air: TC19, shoe: TC13, eddy: TC15, regenerative: TC17, traction: TC27}}
  - {name: main-switch, vehicle: {automatic: {main_switch: false}}, values: {lower: TC02, neutral: TC07, air: TC19, shoe: TC13, eddy: TC15, regenerative: TC17, traction: TC27}}
  - {name: air-tightness, vehicle: {automatic: {air_tightness: false}}, values: {lower: TC02, neutral: TC06, air: TC21, shoe: TC13, eddy: TC15, regenerative: TC17, traction: TC27}}
  - {name: special-brakes, vehicle: {automatic: {special_brakes: false}}, values: {lower: TC02, neutral: TC06, air: TC19, shoe: TC14, eddy: TC16, regenerative: TC18, traction: TC27}}
  - {name: traction-change, vehicle: {automatic: {traction_change: false}}, values: {lower: TC02, neutral: TC06, air: TC19, shoe: TC13, eddy: TC15, regenerative: TC17, traction: TC28}}
steps:
  - for_each: {kind: [3, 9, 5, 8, 7, 10, 6, 0], symbol: [$lower, $neutral, $air, $shoe, $eddy, $eddy, $regenerative, TC11]}
    do:
      - rbc: {message: 24, packets: {packet: 68, Q_TRACKINIT: 1, D_TRACKINIT: 0}}
      - {expect: {dmi: {no_symbol: $symbol}}, within: 2s}
      - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: round($max_front - $lrbg) + 25m, L_TRACKCOND: 100, M_TRACKCOND: $kind}}
      - {expect: {dmi: {symbol: $symbol}}, within: 2s}
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: round($max_front - $lrbg) + 25m, M_VOLTAGE: 2}}
  - {expect: {dmi: {symbol: $traction}}, within: 2s}
