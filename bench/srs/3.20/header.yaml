version: 1
case: 3.20.header-position
title: The header tells on which side of the group the train is, how far, which way it faces, and how sure that is
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
given: {speed: 18km/h}
variants:
  - {name: nominal, values: {side: 1, other: 0, offset: 0m}}
  - {name: reverse, values: {side: 0, other: 1, offset: 3m}}
notes:
  - The group is not announced, so its accuracy is the default of 12 m. The odometer adds at most 5 m and 5 %, and the reader 1 m.
steps:
  - let: {group: $ahead, scale: $measured_speed / $train_speed}
  - do:
      - {when: {variants: nominal}, balise: {at: $group, NID_BG: 900}}
      - {when: {variants: reverse}, balise: {at: $group, NID_BG: 900, reverse: true}}
  - move: {distance: 20m}
  - move: {speed: 0}
  - wait: 1s
  - let: {run: ($front - $group - $offset) * $scale}
  - tiu: {signals: {traction: on}}
  - expect:
      jru: {NID_MESSAGE_JRU: 40, NID_LRBG: $country * 16384 + 900, Q_DIRLRBG: $side, Q_DLRBG: $side, V_TRAIN: 1023, M_LEVEL: 2, M_MODE: 2,
        NID_ENGINE: $engine, DRIVER_ID: $driver_id, where: [abs(D_LRBG - $run) <= 2m, L_DOUBTOVER >= 12m, L_DOUBTOVER <= 19m + $run / 20, L_DOUBTUNDER >= 12m, L_DOUBTUNDER <= 19m + $run / 20]}
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - wait: 1s
  - tiu: {signals: {traction: off}}
  - text: The other cab faces the other way
    expect: {jru: {NID_MESSAGE_JRU: 40, M_TRACTION_STATUS: 0, NID_LRBG: $country * 16384 + 900, Q_DIRLRBG: $other, M_MODE: 6}}
---
version: 1
case: 3.20.header-unknown
title: Before the first group the position is unknown, and the speed is recorded in either direction
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
given: {located: false}
steps:
  - tiu: {signals: {traction: on}}
  - expect: {jru: {NID_MESSAGE_JRU: 40, NID_LRBG: 16777215, D_LRBG: 32767, Q_DIRLRBG: 2, Q_DLRBG: 2, L_DOUBTOVER: 32767, L_DOUBTUNDER: 32767, V_TRAIN: 1023}}
  - move: {speed: -13km/h, hauled: true}
  - wait: 1s
  - tiu: {signals: {traction: off}}
  - expect: {jru: {NID_MESSAGE_JRU: 40, M_TRACTION_STATUS: 0, where: abs(V_TRAIN - abs($measured_speed)) <= 1km/h}}
---
version: 1
case: 3.20.general-on-changes
title: A change of the version, the level or the mode alone brings a general record at once, and nothing else does
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
given: {speed: 18km/h}
notes:
  - Each change comes just after a general record, so that the next of the five-second cycle cannot stand in for it.
steps:
  - wait: 100ms
  - {expect: {jru: {NID_MESSAGE_JRU: 1}}, within: 5200ms}
  - rbc: {message: 24, packets: {packet: 72, text: Hi}}
  - {never: {jru: {NID_MESSAGE_JRU: 1}}, for: 4500ms}
  - {expect: {jru: {NID_MESSAGE_JRU: 1}}, within: 5200ms}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_LEVEL: 4, M_MODE: 0}}, within: 1s}
  - rbc: {message: 16}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_LEVEL: 4, M_MODE: 7}}, within: 1s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 26}}, for: 1s}
---
version: 1
case: 3.20.general-on-a-new-version
title: A general record follows each change of the operated version at once
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
given: {speed: 30km/h}
steps:
  - wait: 100ms
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 32}}, within: 5200ms}
  - balise: {packets: {packet: 2, M_VERSION: 16}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION < 32}}, within: 1500ms}
  - balise: {}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 32}}, within: 1500ms}
---
version: 1
case: 3.20.nothing-twice
title: While nothing changes, only the general record comes
requirements: [3.20.1.2]
applies: {levels: L1, modes: [FS, SB]}
vehicle:
  brakes: {traction_cut_off: true, additional_brake: true, affect_emergency: [regenerative, magnetic-shoe], affect_service: [eddy-current, electro-pneumatic]}
steps:
  - wait: 2s
  - tiu: {signals: {traction: on}}
  - expect: {jru: {NID_MESSAGE_JRU: 40}}
  - do:
      - {never: {jru: {NID_MESSAGE_JRU: 2}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 3}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 4}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 11}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 15}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 20}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 21}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 22}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 23}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 24}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 25}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 26}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 27}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 30}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 31}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 32}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 33}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 34}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 35}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 36}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 37}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 38}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 39}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 40}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 41}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 43}}, for: 6s}
      - {never: {jru: {NID_MESSAGE_JRU: 44}}, for: 6s}
---
version: 1
case: 3.20.no-cab-at-power-up
title: The direction controller and the type of entry are first recorded when a cab becomes active
requirements: [3.20.1.2]
applies: {levels: L0, modes: NP}
given: {untouched: true}
vehicle:
  entry: fixed
  brakes: {additional_brake: true, affect_emergency: [regenerative], affect_service: [eddy-current]}
steps:
  - tiu: {cab: none, direction: neutral, non_leading: true, signals: {eddy_current_brake: on}}
  - wait: 1s
  - onboard: power-on
  - expect: {jru: {NID_MESSAGE_JRU: 38, M_CAB_A_STATUS: 0, Q_CAB_B: 1, M_CAB_B_STATUS: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 31, M_PASSIVE_SHUNTING: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 32, M_NON_LEADING: 1}}
  - expect: {jru: {NID_MESSAGE_JRU: 33, M_RB_STATUS: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 35, M_ECB_STATUS: 1}}
  - expect: {jru: {NID_MESSAGE_JRU: 37, M_AB_STATUS: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 40, M_TRACTION_STATUS: 0}}
  - do:
      - {since: 3, never: {jru: {NID_MESSAGE_JRU: 34}}, for: 2s}
      - {since: 3, never: {jru: {NID_MESSAGE_JRU: 36}}, for: 2s}
      - {since: 3, never: {jru: {NID_MESSAGE_JRU: 39}}, for: 2s}
      - {since: 3, never: {jru: {NID_MESSAGE_JRU: 41}}, for: 2s}
  - tiu: {cab: A}
  - expect: {jru: {NID_MESSAGE_JRU: 38, M_CAB_A_STATUS: 1, M_CAB_B_STATUS: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 39, M_DIRECTION_CONTROLLER: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 41, M_TRAIN_DATA_ENTRY: 0}}
  - tiu: {signals: {entry_type: 2}}
  - expect: {jru: {NID_MESSAGE_JRU: 41, M_TRAIN_DATA_ENTRY: 1}}
  - do:
      - {never: {jru: {NID_MESSAGE_JRU: 38}}, for: 1s}
      - {never: {jru: {NID_MESSAGE_JRU: 39}}, for: 1s}
---
version: 1
case: 3.20.fault-once
title: A fault of a led engine is recorded once, and that of a leading engine only as its change of mode
requirements: [3.20.1.2]
applies: {levels: L1, modes: [SL, SR]}
steps:
  - onboard: fail
  - do:
      - {when: {modes: SL}, expect: {jru: {NID_MESSAGE_JRU: 27, M_MODE: 5}}}
      - {when: {modes: SR}, expect: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 9}}, within: 1s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 27}}, for: 2s}
---
version: 1
case: 3.20.messages-once
title: Each telegram and each radio message is recorded once, whether it is used or not
requirements: [3.20.1.2]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - balise: {NID_BG: 900, balises: 3, packets: {packet: 12, L_ENDSECTION: 77}}
  - expect: {jru: {NID_MESSAGE_JRU: 6, NID_BG: 900, N_PIG: 0, L_ENDSECTION: 77}}
  - expect: {jru: {NID_MESSAGE_JRU: 6, NID_BG: 900, N_PIG: 1}}
  - expect: {jru: {NID_MESSAGE_JRU: 6, NID_BG: 900, N_PIG: 2}}
  - do:
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 6}}, for: 1s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 12}}, for: 1s}
  - rbc: {message: 18, NID_EM: 5, M_ACK: 1}
  - expect: {jru: {NID_MESSAGE_JRU: 9, NID_C: $A.NID_C, NID_RBC: $A.NID_RBC, NID_MESSAGE: 18, NID_EM: 5}}
  - expect: {jru: {NID_MESSAGE_JRU: 10, NID_C: $A.NID_C, NID_RBC: $A.NID_RBC, NID_MESSAGE: 146}}
  - do:
      - {since: 6, never: {jru: {NID_MESSAGE_JRU: 9, NID_MESSAGE: 18}}, for: 1s}
      - {since: 6, never: {jru: {NID_MESSAGE_JRU: 10, NID_MESSAGE: 146}}, for: 1s}
      - {since: 6, never: {jru: {NID_MESSAGE_JRU: 5}}, for: 1s}
      - {since: 6, never: {jru: {NID_MESSAGE_JRU: 8}}, for: 1s}
      - {since: 6, never: {jru: {NID_MESSAGE_JRU: 13}}, for: 1s}
  - rbc: {message: 18, NID_EM: 6, T_TRAIN: 1}
  - expect: {jru: {NID_MESSAGE_JRU: 9, NID_EM: 6}}
  - expect: {jru: {NID_MESSAGE_JRU: 13, NID_C: $A.NID_C, NID_RBC: $A.NID_RBC, M_ERROR: 4}}
  - {never: {jru: {NID_MESSAGE_JRU: 13}}, for: 1s}
---
version: 1
case: 3.20.header-driver
title: The header holds the driver's identity from its entry on, with all sixteen characters
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
steps:
  - driver: {select: Driver ID, enter: {Driver ID: "007"}}
  - tiu: {signals: {traction: on}}
  - expect: {jru: {NID_MESSAGE_JRU: 40, DRIVER_ID: "007"}}
  - driver: {select: Driver ID, enter: {Driver ID: "1234567890123456"}}
  - tiu: {signals: {traction: off}}
  - expect: {jru: {NID_MESSAGE_JRU: 40, DRIVER_ID: "1234567890123456"}}
