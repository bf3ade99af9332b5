version: 1
case: 3.20.general
title: A record with the speed, the place and the mode comes every five seconds
requirements: [3.20.1.2]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - balise: {NID_BG: 900}
  - wait: 1s
  - move: {speed: 36km/h}
  - wait: 1s
  - tiu: {direction: forward}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 0, M_LEVEL: 3, M_VERSION: 32, NID_LRBG: $country * 16384 + 900, Q_DIRLRBG: 1, Q_DLRBG: 1, where: abs(V_TRAIN - $measured_speed) <= 1km/h}}, within: 5500ms}
  - {expect: {jru: {NID_MESSAGE_JRU: 1}}, after: 4800ms, within: 5200ms}
  - move: {speed: 0}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, V_TRAIN: 1023}}, within: 6s}
---
version: 1
case: 3.20.train-interface
title: Each change of an input is recorded
requirements: [3.20.1.2]
applies: {levels: L1, modes: SB}
steps:
  - tiu: {sleeping: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 30, M_SLEEPING: 1}}, within: 1s}
  - tiu: {sleeping: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 30, M_SLEEPING: 0}}, within: 1s}
  - tiu: {passive_shunting: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 31, M_PASSIVE_SHUNTING: 1}}, within: 1s}
  - tiu: {passive_shunting: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 31, M_PASSIVE_SHUNTING: 0}}, within: 1s}
  - tiu: {non_leading: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 32, M_NON_LEADING: 1}}, within: 1s}
  - tiu: {non_leading: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 32, M_NON_LEADING: 0}}, within: 1s}
  - tiu: {direction: neutral}
  - {expect: {jru: {NID_MESSAGE_JRU: 39, M_DIRECTION_CONTROLLER: 0}}, within: 1s}
  - tiu: {direction: backward}
  - {expect: {jru: {NID_MESSAGE_JRU: 39, M_DIRECTION_CONTROLLER: 1}}, within: 1s}
  - tiu: {direction: forward}
  - {expect: {jru: {NID_MESSAGE_JRU: 39, M_DIRECTION_CONTROLLER: 2}}, within: 1s}
  - tiu: {signals: {traction: on}}
  - {expect: {jru: {NID_MESSAGE_JRU: 40, M_TRACTION_STATUS: 1}}, within: 1s}
  - tiu: {signals: {traction: off}}
  - {expect: {jru: {NID_MESSAGE_JRU: 40, M_TRACTION_STATUS: 0}}, within: 1s}
  - tiu: {signals: {entry_type: 1}}
  - {expect: {jru: {NID_MESSAGE_JRU: 41, M_TRAIN_DATA_ENTRY: 0}}, within: 1s}
  - tiu: {signals: {entry_type: 3}}
  - {expect: {jru: {NID_MESSAGE_JRU: 41, M_TRAIN_DATA_ENTRY: 2}}, within: 1s}
  - tiu: {cab: none}
  - {expect: {jru: {NID_MESSAGE_JRU: 38, M_CAB_A_STATUS: 0, M_CAB_B_STATUS: 0}}, within: 1s}
  - tiu: {cab: B}
  - {expect: {jru: {NID_MESSAGE_JRU: 38, M_CAB_A_STATUS: 0, Q_CAB_B: 1, M_CAB_B_STATUS: 1}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 39, M_DIRECTION_CONTROLLER: 2}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 41, M_TRAIN_DATA_ENTRY: 2}}, within: 1s}
  - {never: {jru: {NID_MESSAGE_JRU: 38}}, for: 2s}
---
version: 1
case: 3.20.special-brakes
title: The status of each special brake with an interface is recorded
requirements: [3.20.1.2]
applies: {levels: L1, modes: SB}
vehicle:
  brakes: {additional_brake: true, affect_emergency: [regenerative, magnetic-shoe], affect_service: [eddy-current, electro-pneumatic]}
steps:
  - tiu: {signals: {regenerative_brake: on}}
  - {expect: {jru: {NID_MESSAGE_JRU: 33, M_RB_STATUS: 1}}, within: 1s}
  - tiu: {signals: {regenerative_brake: off}}
  - {expect: {jru: {NID_MESSAGE_JRU: 33, M_RB_STATUS: 0}}, within: 1s}
  - tiu: {signals: {magnetic_shoe_brake: on}}
  - {expect: {jru: {NID_MESSAGE_JRU: 34, M_MSB_STATUS: 1}}, within: 1s}
  - tiu: {signals: {magnetic_shoe_brake: off}}
  - {expect: {jru: {NID_MESSAGE_JRU: 34, M_MSB_STATUS: 0}}, within: 1s}
  - tiu: {signals: {eddy_current_brake: on}}
  - {expect: {jru: {NID_MESSAGE_JRU: 35, M_ECB_STATUS: 1}}, within: 1s}
  - tiu: {signals: {eddy_current_brake: off}}
  - {expect: {jru: {NID_MESSAGE_JRU: 35, M_ECB_STATUS: 0}}, within: 1s}
  - tiu: {signals: {electro_pneumatic_brake: on}}
  - {expect: {jru: {NID_MESSAGE_JRU: 36, M_EP_STATUS: 1}}, within: 1s}
  - tiu: {signals: {electro_pneumatic_brake: off}}
  - {expect: {jru: {NID_MESSAGE_JRU: 36, M_EP_STATUS: 0}}, within: 1s}
  - tiu: {signals: {additional_brake: on}}
  - {expect: {jru: {NID_MESSAGE_JRU: 37, M_AB_STATUS: 1}}, within: 1s}
  - tiu: {signals: {additional_brake: off}}
  - {expect: {jru: {NID_MESSAGE_JRU: 37, M_AB_STATUS: 0}}, within: 1s}
---
version: 1
case: 3.20.no-special-brakes
title: Without an interface no status of a special brake is recorded
requirements: [3.20.1.2]
applies: {levels: L1, modes: SB}
steps:
  - tiu: {signals: {regenerative_brake: on, additional_brake: on}}
  - {since: start, never: {jru: {NID_MESSAGE_JRU: 33}}, for: 2s}
  - {since: start, never: {jru: {NID_MESSAGE_JRU: 37}}, for: 2s}
---
version: 1
case: 3.20.power-up
title: The cold movement detector and the inputs are recorded at power-up
requirements: [3.20.1.2]
applies: {levels: L0, modes: NP}
given: {untouched: true}
variants:
  - {name: not-moved, values: {cold: 0}}
  - {name: moved, values: {cold: 1}}
  - {name: unknown, values: {cold: 2}}
steps:
  - do:
      - {unless: {variants: unknown}, tiu: {signals: {cold_movement_known: on}}}
      - {when: {variants: not-moved}, tiu: {signals: {cold_movement: off}}}
      - {when: {variants: moved}, tiu: {signals: {cold_movement: on}}}
      - {when: {variants: unknown}, tiu: {signals: {cold_movement_known: off}}}
  - tiu: {cab: A, direction: backward, passive_shunting: true, signals: {traction: on}}
  - wait: 1s
  - onboard: power-on
  - {expect: {jru: {NID_MESSAGE_JRU: 15, M_COLD_MVT: $cold}}, within: 5s}
  - {expect: {jru: {NID_MESSAGE_JRU: 30, M_SLEEPING: 0}}, within: 5s}
  - {expect: {jru: {NID_MESSAGE_JRU: 31, M_PASSIVE_SHUNTING: 1}}, within: 5s}
  - {expect: {jru: {NID_MESSAGE_JRU: 32, M_NON_LEADING: 0}}, within: 5s}
  - {expect: {jru: {NID_MESSAGE_JRU: 38, M_CAB_A_STATUS: 1}}, within: 5s}
  - {expect: {jru: {NID_MESSAGE_JRU: 39, M_DIRECTION_CONTROLLER: 1}}, within: 5s}
  - {expect: {jru: {NID_MESSAGE_JRU: 40, M_TRACTION_STATUS: 1}}, within: 5s}
  - {expect: {jru: {NID_MESSAGE_JRU: 41, M_TRAIN_DATA_ENTRY: 1}}, within: 5s}
---
version: 1
case: 3.20.braking-models
title: The record of the train data holds the braking models and the interfaces
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
vehicle:
  brakes: {traction_cut_off: true, service_brake_feedback: true, affect_emergency: [regenerative, magnetic-shoe], affect_service: [regenerative, eddy-current]}
  train:
    brake_position: freight-g
    gamma: {emergency: [{above: 0, value: 1.2}, {above: 90, value: 0.9}], kdry: 0.8, kwet: 0.9, service: 0.7, emergency_time_s: 3, service_time_s: 4.5}
steps:
  - driver: {select: Train data, enter: {Max speed (km/h): 100}, validate: true}
  - expect:
      jru: {NID_MESSAGE_JRU: 2, M_BRAKE_POSITION: 2, M_NOM_ROT_MASS: 16, M_REGENERATIVEBRAKE: 3, M_EDDYCURRENTBRAKE: 2, M_MAGNETICSHOEBRAKE: 1,
        M_ELECTROPNEUMATICBRAKE: 0, Q_TRACTIONCUTOFFINTERFACE: 1, Q_SERVICEBRAKEFEEDBACK: 1, Q_BRAKE_CAPT_TYPE: 1, M_BRAKE_GAMMA_CONF: 0,
        T_BRAKE_EMERGENCY: 60, N_BRAKE_SECTIONS: 2, V_BRAKE_EMERGENCY_COMP: [0, 90], A_BRAKE_EMERGENCY_COMP: [120, 90], M_KDRY_RST: 16,
        M_KWET_RST: 18, T_BRAKE_SERVICE: 90, A_BRAKE_SERVICE_COMP: 70}
---
version: 1
case: 3.20.brakes-and-sounds
title: Brake commands and the sounds before a target are recorded
requirements: [3.20.1.2]
extends: braking-run
steps:
  - authority: {end: $lrbg + 1000m, speed: $line}
  - {expect: {jru: {NID_MESSAGE_JRU: 22, bit: 1}}, within: 20s}
  - {expect: {jru: {NID_MESSAGE_JRU: 22, bit: 2}}, within: 30s}
  - {expect: {jru: {NID_MESSAGE_JRU: 22, bit: 3}}, within: 3s}
  - {expect: {jru: {NID_MESSAGE_JRU: 4, M_BRAKE_COMMAND_STATE: 1}}, within: 3s}
  - {expect: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 1}}, within: 8s}
  - move: {speed: 0}
  - {expect: {jru: {NID_MESSAGE_JRU: 4, M_BRAKE_COMMAND_STATE: 0}}, within: 30s}
  - {expect: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 0}}, within: 30s}
---
version: 1
case: 3.20.texts
title: The start, the acknowledgement and the end of each text are recorded
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Hi}}
  - {expect: {jru: {NID_MESSAGE_JRU: 18, L_TEXT: 2, X_TEXT: [72, 105]}}, within: 1s}
  - driver: {acknowledge: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 23}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 19, L_TEXT: 2, X_TEXT: [72, 105]}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 76, Q_TEXTCONFIRM: 1, Q_TEXT: 1}}
  - {expect: {jru: {NID_MESSAGE_JRU: 16, Q_TEXT: 1}}, within: 1s}
  - driver: {acknowledge: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 24}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 17, Q_TEXT: 1}}, within: 1s}
---
version: 1
case: 3.20.fault-of-a-led-engine
title: A safety critical fault is recorded in the modes that put off its effect
requirements: [3.20.1.2]
applies: {levels: L1, modes: [SL, NL, PS]}
steps:
  - onboard: fail
  - {expect: {jru: {NID_MESSAGE_JRU: 27}}, within: 1s}
---
version: 1
case: 3.20.errors
title: A faulty group and a faulty message are recorded with their senders
requirements: [3.20.1.2]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, L_MESSAGE: 99}
  - {expect: {jru: {NID_MESSAGE_JRU: 13, NID_C: $A.NID_C, NID_RBC: $A.NID_RBC, M_ERROR: 3}}, within: 1s}
  - balise: {NID_BG: 900, telegrams: [{}, {undecoded: true}]}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_C: $country, NID_ERRORBG: 900, M_ERROR: 1}}, within: 5s}
