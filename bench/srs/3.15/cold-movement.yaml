version: 1
case: 3.15.8.after-power-up
title: Position and level are valid again only if the engine is known not to have moved
requirements: [3.15.8.2]
applies: {levels: L2, modes: SR}
variants: [{name: still}, {name: moved}, {name: not-known}]
steps:
  - let: {group: $lrbg_id}
  - onboard: power-off
  - do:
      - {when: {variants: still}, tiu: {signals: {cold_movement: off}}}
      - {when: {variants: moved}, tiu: {signals: {cold_movement: on}}}
      - {when: {variants: not-known}, tiu: {signals: {cold_movement_known: off}}}
  - wait: 2s
  - onboard: power-on
  - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - driver: {enter: {Driver ID: "7"}}
  - do:
      - {when: {variants: still}, expect: {rtm: {to: A, message: 157, Q_STATUS: 1, NID_LRBG: $group}}}
      - {unless: {variants: still}, expect: {dmi: {window: Level}}}
