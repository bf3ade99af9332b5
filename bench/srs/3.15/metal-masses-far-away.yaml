version: 1
case: 3.15.7.earlier-mass-kept-far-from-the-start
title: A sleeping engine that has come a long way and is hauled backward keeps the mass that lies before the new ones
requirements: [3.7.3.1.f, 3.6.3.1.3]
applies: {levels: L1, modes: SL}
steps:
  - do: [move: {speed: 100km/h, hauled: true, until: 1100m}, move: {speed: 0}, move: {speed: -25km/h}]
  - let: {ref: $front - 40m}
  - balise: {at: $ref + 20m, packets: {packet: 67, Q_DIR: 0, D_TRACKCOND: 60, L_TRACKCOND: 20}}
  - balise: {at: $ref, packets: {packet: 67, Q_DIR: 0, D_TRACKCOND: 120, L_TRACKCOND: 20}}
  - move: {until: $ref - 42m}
  - onboard: btm-alarm-on
  - {never: {jru: {NID_MESSAGE_JRU: 27}}, for: 1.5s}
---
version: 1
case: 3.15.7.mass-stays-in-place-when-the-desk-changes
title: A mass does not move to the other side of the start when the desk changes in TR
requirements: [3.6.1.5]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 67, Q_DIR: 1, D_TRACKCOND: 100, L_TRACKCOND: 2900}}
  - do: [balise: {packets: {packet: 12}}, expect: {mode: TR}, move: {speed: 0}]
  - do: [tiu: {cab: none}, wait: 1s, tiu: {cab: B}, wait: 1s]
  - move: {speed: -120km/h, hauled: true, until: -1200m}
  - expect: {mode: TR}
  - onboard: btm-alarm-on
  - expect: {mode: SF}
