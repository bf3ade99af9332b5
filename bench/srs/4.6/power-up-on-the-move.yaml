version: 1
case: 4.6.3.powered-up-on-the-move
title: An engine that is switched on while it is hauled records its speed, and brakes
requirements: [4.6.3.4, 3.14.4.2]
applies: {levels: L1, modes: NP}
variants: [{name: cab-A}, {name: cab-B}]
steps:
  - do: [{when: {variants: cab-A}, tiu: {cab: A}}, {when: {variants: cab-B}, tiu: {cab: B}}]
  - move: {speed: 20km/h, hauled: true}
  - onboard: power-on
  - {expect: {jru: {NID_MESSAGE_JRU: 23, bit: 6, M_MODE: 6, where: abs(V_TRAIN - $measured_speed) <= 2km/h}}, within: 30s}
  - expect: {mode: SB, dmi: {text: Runaway movement}}
---
version: 1
case: 4.6.3.roll-counts-from-stand-by
title: The distance that an engine may roll counts from the moment it enters SB
requirements: [3.14.4.2]
applies: {levels: L1, modes: NP}
variants: [{name: cab-A}, {name: cab-B}]
steps:
  - do: [{when: {variants: cab-A}, tiu: {cab: A}}, {when: {variants: cab-B}, tiu: {cab: B}}]
  - move: {speed: 4km/h, hauled: true, distance: 10m}
  - onboard: power-on
  - {expect: {mode: SB}, within: 30s}
  - {expect: {dmi: {text: Runaway movement}}, after: 1.4s, within: 2.3s}
