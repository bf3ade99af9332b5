version: 1
case: 5.4.3.shunting-deletes-an-invalid-position
title: Shunting at the start of a mission deletes a position that is invalid, and keeps a valid one
requirements: [5.4.3.2.S10.4]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
variants: [name: invalid, name: valid, name: in-a-mission]
steps:
  - balise: {NID_BG: 901}
  - use: modes.halt
  - do:
      - when: {variants: invalid}
        do: [onboard: power-off, wait: 1s, onboard: power-on, expect: {mode: SB}, driver: {enter: {Driver ID: $driver_id}}, driver: {enter: {Level: Level 1}}]
      - when: {variants: valid}
        do: [tiu: {cab: none}, wait: 1s, use: modes.open-desk]
  - use: modes.shunting
  - tiu: {direction: backward}
  - do:
      - {when: {variants: invalid}, expect: {jru: {NID_MESSAGE_JRU: 39, M_MODE: 3, NID_LRBG: 16777215}}}
      - {unless: {variants: invalid}, expect: {jru: {NID_MESSAGE_JRU: 39, M_MODE: 3, NID_LRBG: $country * 16384 + 901}}}
---
version: 1
case: 5.4.3.non-leading-deletes-an-invalid-position
title: Non leading at the start of a mission deletes a position that is invalid
requirements: [5.4.3.2.S10.4]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {NID_BG: 901}
  - use: modes.halt
  - onboard: power-off
  - wait: 1s
  - onboard: power-on
  - expect: {mode: SB}
  - driver: {enter: {Driver ID: $driver_id}}
  - driver: {enter: {Level: Level 1}}
  - use: modes.non-leading
  - tiu: {direction: backward}
  - expect: {jru: {NID_MESSAGE_JRU: 39, M_MODE: 11, NID_LRBG: 16777215}}
