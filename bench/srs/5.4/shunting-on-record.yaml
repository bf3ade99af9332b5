version: 1
case: 5.4.3.no-record-of-shunting-with-an-invalid-position
title: The first record in shunting already has no position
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
  - driver: {select: Shunting}
  - expect: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 3, NID_LRBG: 16777215}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 3, NID_LRBG: $country * 16384 + 901}}, for: 1s}
