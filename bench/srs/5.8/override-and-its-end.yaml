version: 1
case: 5.8.4.go-does-not-end-it
title: A group that lets SR pass leaves the override active, and one that stops SR ends it
requirements: [5.8.4.1.d]
applies: {levels: L1, modes: FS}
steps:
  - use: modes.override
  - use: modes.roll
  - balise: {packets: [{packet: 137, Q_SRSTOP: 1}, {packet: 132, Q_ASPECT: 0}, {packet: 141, G_TSR: 1}]}
  - {always: {dmi: {symbol: MO03}}, for: 1s}
  - balise: {packets: {packet: 137, Q_SRSTOP: 0}}
  - expect: {mode: SR, dmi: {no_symbol: MO03}}
---
version: 1
case: 5.8.4.former-distance
title: The override ends where the SR distance that held before it is passed
requirements: [5.8.4.1.h]
extends: profiles-running
applies: {levels: L1, modes: SR}
steps:
  - use: modes.halt
  - {use: modes.enter-limits, with: {speed: 30, distance: 50}}
  - let: {start: $front}
  - driver: {select: EOA}
  - expect: {dmi: {symbol: MO03}}
  - move: {speed: 18km/h, wait: false}
  - {expect: {mode: SR, dmi: {no_symbol: MO03}}, at: {front: $start + 50m * $scale}}
  - use: modes.halt
  - driver: {select: EOA}
  - move: {speed: 18km/h}
  - {always: {dmi: {symbol: MO03}}, for: 2s}
---
version: 1
case: 5.8.3.former-end-forgotten
title: The former end of authority is forgotten when SR is left
requirements: [5.8.3.1.3.b, 5.8.4.1.e]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
steps:
  - let: {group: $ahead}
  - balise: {packets: {packet: 12, L_ENDSECTION: 90}}
  - use: modes.halt
  - use: modes.override
  - use: modes.fs-by-balise
  - expect: {dmi: {no_symbol: MO03}}
  - use: modes.trip-by-balise
  - expect: {dmi: {text: Unauthorized passing of EOA / LOA}}
  - use: modes.post-trip
  - driver: {attentive: true}
  - use: modes.start
  - move: {speed: 30km/h, wait: false}
  - {always: {mode: SR}, until: {min_front: $group + 110m}}
---
version: 1
case: 5.8.3.trip-order-with-a-length
title: During an override, a signal at danger gives no authority whatever length it names
requirements: [3.11.6.4, 4.6.3.33, 5.8.3.6]
applies: {levels: L1, modes: FS}
steps:
  - use: modes.override
  - use: modes.roll
  - balise:
      packets:
        - {packet: 12, V_MAIN: 0, L_ENDSECTION: 1000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, D_STATIC(1): 2000, V_STATIC(1): 127}
  - {always: {mode: SR, dmi: {symbol: MO03}}, for: 2s}
---
version: 1
case: 5.8.3.no-time-for-it
title: An override without any time or distance still leads to SR
requirements: [5.8.3.1.a, 5.8.4.1.a]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, T_NVOVTRP: 0, D_NVOVTRP: 0}}
  - wait: 1s
  - use: modes.override
  - {expect: {mode: SR, dmi: {no_symbol: MO03}}, within: 2s}
---
version: 1
case: 5.8.3.former-end-passed-late
title: Passing the former end of authority after the override has ended trips the train, which is told why
requirements: [5.8.3.1.1, 4.4.13.1.3]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 40}, {packet: 3, T_NVOVTRP: 1}]}
  - wait: 1s
  - use: modes.override
  - move: {speed: 25km/h, wait: false}
  - {expect: {mode: TR, dmi: {text: Unauthorized passing of EOA / LOA}}, within: 20s}
