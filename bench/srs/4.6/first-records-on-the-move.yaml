version: 1
case: 4.6.3.first-records-on-the-move
title: An engine that is switched on while it is hauled records its speed, and brakes
requirements: [4.6.3.4, 3.14.4.2]
applies: {levels: L1, modes: NP}
variants: [{name: cab-A}, {name: cab-B}]
steps:
  - do: [{when: {variants: cab-A}, tiu: {cab: A}}, {when: {variants: cab-B}, tiu: {cab: B}}]
  - move: {speed: 20km/h, hauled: true}
  - onboard: power-on
  - {expect: {jru: {NID_MESSAGE_JRU: 38, M_MODE: 6, where: abs(V_TRAIN - $measured_speed) <= 2km/h}}, within: 30s}
  - expect: {mode: SB, dmi: {text: Runaway movement}}
