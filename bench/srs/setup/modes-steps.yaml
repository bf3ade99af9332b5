version: 1
case: modes.locate-in-stand-by
title: A train in SB is hauled over a group, and the driver releases the brake that this causes
steps:
  - move: {speed: 10km/h, hauled: true}
  - balise: {}
  - move: {speed: 0km/h, hauled: false}
  - driver: {acknowledge: true}
  - wait: 1s
---
version: 1
case: modes.change-level-in-trip
title: A tripped train is hauled over a border to level 0 or NTC, and the driver acknowledges the level
steps:
  - move: {speed: 10km/h, hauled: true}
  - do:
      - {when: {levels: L0}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}}
      - {when: {levels: LNTC}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}}
  - expect: {dmi: {ack: level}}
  - driver: {acknowledge: true}
  - move: {speed: 0km/h, hauled: false}
  - expect: {dmi: {ack: TR}}
