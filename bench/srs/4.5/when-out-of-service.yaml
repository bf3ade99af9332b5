version: 1
case: 4.5.2.no-records-when-off
title: Nothing is recorded periodically without power or in Isolation
requirements: [4.5.2.1.79]
applies: {levels: L1, modes: SR}
variants: [{name: power}, {name: isolation}]
steps:
  - do: [{when: {variants: power}, onboard: power-off}, {when: {variants: isolation}, onboard: isolate}]
  - wait: 1s
  - tiu: {direction: neutral}
  - {never: {jru: {NID_MESSAGE_JRU: 1}}, for: 11s}
---
version: 1
case: 4.5.2.no-position-after-a-failure
title: A group passed in System Failure does not become the reference
requirements: [4.5.2.1.11]
applies: {levels: L2, modes: FS}
steps:
  - onboard: fail
  - move: {speed: 10km/h, hauled: true}
  - balise: {NID_BG: 901}
  - move: {speed: 0}
  - onboard: power-off
  - tiu: {signals: {cold_movement_known: on, cold_movement: off}}
  - wait: 1s
  - onboard: power-on
  - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - driver: {enter: {Driver ID: "7"}}
  - {expect: {rtm: {to: A, message: 157, where: abs(NID_LRBG - $country * 16384 - 901) > 0}}, within: 20s}
