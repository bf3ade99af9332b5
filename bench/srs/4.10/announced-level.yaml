version: 1
case: 4.10.1.level-order-lost-in-stand-by
title: An announced level transition is forgotten in Stand By
requirements: [4.10.1.3.3.10]
applies: {levels: L2, modes: FS}
steps:
  - let: {border: $lrbg + round($front - $lrbg) + 60m}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: round($border - $lrbg), M_LEVELTR: 0}}
  - expect: {dmi: {symbol: LE06}}
  - tiu: {cab: none}
  - {expect: {no_session: A}, within: 10s}
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "7"}}
  - {expect: {session: A, dmi: {window: Main, enabled: Train data}}, within: 20s}
  - driver: {select: Train data, validate: true}
  - wait: 2s
  - driver: {home: true}
  - driver: {select: Train running number, enter: {Train running number: "12"}}
  - rbc: {answers: false}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132}}
  - authority: {end: $front + 2km}
  - expect: {mode: FS}
  - move: {speed: 30km/h, wait: false}
  - {always: {level: L2, mode: FS, dmi: {no_symbol: [LE06, LE07]}}, until: $border + 20m}
---
version: 1
case: 4.10.1.level-order-lost-in-shunting
title: An announced level transition is forgotten in Shunting
requirements: [4.10.1.3.3.10]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
steps:
  - let: {border: $ahead + 50m}
  - balise: {packets: {packet: 41, D_LEVELTR: 50, M_LEVELTR: 0}}
  - move: {speed: 0}
  - driver: {select: Shunting}
  - expect: {mode: SH}
  - move: {speed: 25km/h, until: $border + 15m}
  - move: {speed: 0}
  - driver: {select: Exit Shunting}
  - expect: {mode: SB}
  - {always: {level: L1, dmi: {no_symbol: [LE01, LE06, LE07]}}, for: 6s}
