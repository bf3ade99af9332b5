version: 1
case: 3.20.brakes-of-a-lambda-train
title: A train given by its brake percentage is recorded with its service brake times
requirements: [3.20.1.2]
applies: {levels: L1, modes: SB}
notes: The four bits of N_BRAKE_CONF count from 1 to 16, so 0 stands for one configuration.
steps:
  - driver: {select: Train data, enter: {Brake percentage: 120}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 2, Q_BRAKE_CAPT_TYPE: 0, M_BRAKE_PERCENTAGE: 120, N_BRAKE_CONF: 0, where: T_BRAKE_SERVICE > 0}}
  - driver: {select: Train data, enter: {Brake percentage: 20}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 2, N_BRAKE_CONF: 0}}
  - driver: {select: Train data, enter: {Brake percentage: 120, Max speed (km/h): 250}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 2, N_BRAKE_CONF: 0, V_MAXTRAIN: 50}}
---
version: 1
case: 3.20.menus-and-sounds
title: Opening a menu is no recorded action, and a sound is recorded once
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
steps:
  - wait: 1s
  - driver: {press: [Main, Close, Settings, Close, Special, Close, Data view, Close]}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 0.5s}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCLASS: 1, text: AB}}
  - expect: {jru: {NID_MESSAGE_JRU: 22}}
  - {never: {jru: {NID_MESSAGE_JRU: 22}}, for: 2s}
---
version: 1
case: 3.20.monitoring-of-a-second-mission
title: The monitoring information is recorded again in a second mission
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
steps:
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: A}
  - driver: {mission: L1}
  - {since: 3, expect: {jru: {NID_MESSAGE_JRU: 20, M_MODE: 2}}, within: 60s}
