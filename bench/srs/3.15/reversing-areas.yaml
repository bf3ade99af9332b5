version: 1
case: 3.15.4.new-area
title: A new reversing area replaces the old one
requirements: [3.15.4.1.1]
extends: procedure-reversing-area
steps:
  - {use: procedure.stop-at, with: {place: $start + 5m}}
  - expect: {dmi: {symbol: ST06}}
  - rbc: {message: 24, packets: [{packet: 138, D_STARTREVERSE: $offset + 15m, L_REVERSEAREA: 40}, {packet: 139, D_REVERSE: 60, V_REVERSE: 4}]}
  - expect: {dmi: {no_symbol: ST06}}
  - {use: procedure.stop-at, with: {place: $start + 20m}}
  - expect: {dmi: {symbol: ST06}}
---
version: 1
case: 3.15.4.shortened-area
title: An area that is cut back with the authority keeps its place of reference
requirements: [3.15.4.2.1]
extends: procedure-reversing-area
steps:
  - {use: procedure.stop-at, with: {place: $start + 5m}}
  - authority: {end: $start + 25m}
  - wait: 1s
  - use: procedure.begin-reversing
  - move: {speed: -10km/h, wait: false}
  - {expect: {tiu: {emergency_brake: true}}, at: {front: $end - 60m}}
---
version: 1
case: 3.15.4.alarm-while-reversing
title: In RV an alarm of the balise reader is ignored
requirements: [4.4.18.1.11]
applies: {levels: L1, modes: RV}
steps:
  - move: {speed: -10km/h}
  - onboard: btm-alarm-on
  - {always: {mode: RV, tiu: {service_brake: false, emergency_brake: false}}, for: 3s}
---
version: 1
case: 3.15.4.no-borders
title: In RV neither a level nor an RBC is changed
requirements: [3.15.4.6]
applies: {levels: L2, modes: RV}
steps:
  - move: {speed: -10km/h}
  - balise: {at: $front - 15m, packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 131, D_RBCTR: 0}]}
  - {always: {level: L2, mode: RV, no_session: B}, for: 3s}
