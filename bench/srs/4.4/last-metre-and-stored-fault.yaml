version: 1
case: 4.4.18.last-half-metre
title: Half a metre of the reversing distance is still distance, and beyond its end none is left
requirements: [4.4.18.1.3.b, 4.4.18.1.5, 3.15.4.8]
applies: {levels: L2, modes: RV}
steps:
  - do: [move: {speed: -10km/h, distance: 5m}, move: {speed: 0}, wait: 1s]
  - let: {left: round(10 * (100m + $lrbg - ($min_front + $max_front) / 2))}
  - rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 100}, {packet: 139, Q_SCALE: 0, D_REVERSE: $left + 9, V_REVERSE: 6}]}
  - do: [wait: 1s, move: {speed: -1km/h, distance: 0.3m}, move: {speed: 0}]
  - {since: 3, never: {tiu: {emergency_brake: true}}, for: 1s}
  - move: {speed: -10km/h, hauled: true, distance: 10m}
  - expect: {tiu: {emergency_brake: true}, dmi: {text: RV distance exceeded}}
  - move: {speed: 0}
  - do: [rbc: {message: 24, packets: {packet: 139, Q_SCALE: 0, D_REVERSE: $left + 9, V_REVERSE: 4}}, expect: {jru: {NID_MESSAGE_JRU: 20, V_PERM: 20, D_TARGET: 0}}]
---
version: 1
case: 4.4.20.fault-is-no-reason-to-call
title: A fault in PS is kept for later, and the RBC is called only to hear of the change to SF
requirements: [4.4.20.1.10, 3.5.3.4.c]
applies: {levels: L2, modes: PS}
given: {session: false}
steps:
  - onboard: fail
  - {never: {rtm: {to: A, event: called}}, for: 5s}
  - expect: {mode: PS, tiu: {emergency_brake: false}}
  - tiu: {cab: A}
  - expect: {mode: SF, tiu: {emergency_brake: true}}
  - expect: {rtm: {to: A, message: 155}}
  - expect: {rtm: {to: A, message: 136, M_MODE: 9}}
