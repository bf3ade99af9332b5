version: 1
case: 3.20.etcs-levels-acknowledged
title: Leaving level NTC, the acknowledgement of each level has its own code, and is the only action recorded
requirements: [3.20.1.2]
applies: {levels: LNTC, modes: SN}
given: {speed: 10km/h}
variants:
  - {name: level-0, values: {ordered: 0, action: 6}}
  - {name: level-1, values: {ordered: 2, action: 7}}
  - {name: level-2, values: {ordered: 3, action: 8}}
  - {name: level-3, values: {ordered: 4, action: 9}}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 500, M_LEVELTR: $ordered, L_ACKLEVELTR: 500}}
  - expect: {dmi: {ack: level}}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $action}}
  - {since: 3, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 0.5s}
---
version: 1
case: 3.20.actions-once
title: A change of the train data, a level and a language are each recorded with their actions and no other
requirements: [3.20.1.2]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Train data, enter: {Length (m): 321}}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 20}}
  - driver: {validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 21}}
  - driver: {select: Volume, press: Enter}
  - driver: {select: Brightness, press: Enter}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 0.3s}
  - driver: {select: Language, press: Enter}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 29}}
  - driver: {select: Level, enter: {Level: Level 2}}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 36}}
  - {since: 8, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 0.3s}
---
version: 1
case: 3.20.brake-for-changed-data
title: The acknowledgement that releases the brake after a change of the train data is recorded as a brake release
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
vehicle: {validate_train_type: true, train_types: [{name: short, length_m: 200}, {name: long, length_m: 400}]}
steps:
  - tiu: {signals: {train_type: 2}}
  - move: {speed: 0}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 16}}
---
version: 1
case: 3.20.identity-of-each-rbc
title: The messages of each RBC are recorded with that RBC's number
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
variants: [{name: A, values: {rbc: A}}, {name: B, values: {rbc: B}}]
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_C: $rbc.NID_C, NID_RBC: $rbc.NID_RBC, NID_RADIO: $rbc.NID_RADIO}}
  - expect: {jru: {NID_MESSAGE_JRU: 10, NID_C: $rbc.NID_C, NID_RBC: $rbc.NID_RBC, NID_MESSAGE: 155}}
  - expect: {jru: {NID_MESSAGE_JRU: 9, NID_C: $rbc.NID_C, NID_RBC: $rbc.NID_RBC, NID_MESSAGE: 32}}
---
version: 1
case: 3.20.identity-of-each-infill-unit
title: The messages of each radio infill unit are recorded with that unit's number
requirements: [3.20.1.2]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
vehicle: {radio_infill: true}
variants: [{name: R, values: {unit: R}}, {name: S, values: {unit: S}}]
steps:
  - balise: {packets: {packet: 133, Q_RIU: 1, NID_C: $unit.NID_C, NID_RIU: $unit.NID_RIU, NID_RADIO: $unit.NID_RADIO, NID_BG: 902}}
  - expect: {jru: {NID_MESSAGE_JRU: 5, NID_C: $unit.NID_C, NID_RIU: $unit.NID_RIU, NID_MESSAGE: 155}}
  - expect: {jru: {NID_MESSAGE_JRU: 8, NID_C: $unit.NID_C, NID_RIU: $unit.NID_RIU, NID_MESSAGE: 32}}
---
version: 1
case: 3.20.highest-faulty-group
title: A faulty group is recorded with its number, up to the highest
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
given: {speed: 15km/h}
variants: [{name: highest, values: {number: 16382}}, {name: odd, values: {number: 16381}}]
steps:
  - balise: {NID_BG: $number, telegrams: [{}, {undecoded: true}]}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_C: $country, NID_ERRORBG: $number}}, within: 5s}
---
version: 1
case: 3.20.one-special-brake
title: Of the special brakes only the one with an interface is recorded
requirements: [3.20.1.2]
applies: {levels: L1, modes: SB}
variants:
  - {name: regenerative, vehicle: {brakes: {affect_emergency: [regenerative]}}}
  - {name: magnetic-shoe, vehicle: {brakes: {affect_service: [magnetic-shoe]}}}
  - {name: eddy-current, vehicle: {brakes: {affect_emergency: [eddy-current]}}}
  - {name: electro-pneumatic, vehicle: {brakes: {affect_service: [electro-pneumatic]}}}
steps:
  - tiu: {signals: {regenerative_brake: on, magnetic_shoe_brake: on, eddy_current_brake: on, electro_pneumatic_brake: on, additional_brake: on}}
  - do:
      - {when: {variants: regenerative}, expect: {jru: {NID_MESSAGE_JRU: 33}}}
      - {when: {variants: magnetic-shoe}, expect: {jru: {NID_MESSAGE_JRU: 34}}}
      - {when: {variants: eddy-current}, expect: {jru: {NID_MESSAGE_JRU: 35}}}
      - {when: {variants: electro-pneumatic}, expect: {jru: {NID_MESSAGE_JRU: 36}}}
  - tiu: {signals: {traction: on}}
  - expect: {jru: {NID_MESSAGE_JRU: 40, M_TRACTION_STATUS: 1}}
  - do:
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 30}}, for: 0.5s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 31}}, for: 0.5s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 32}}, for: 0.5s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 33}}, for: 0.5s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 34}}, for: 0.5s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 35}}, for: 0.5s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 36}}, for: 0.5s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 37}}, for: 0.5s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 38}}, for: 0.5s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 39}}, for: 0.5s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 40}}, for: 0.5s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 41}}, for: 0.5s}
---
version: 1
case: 3.20.distances-unknown
title: Without a position the distance and both doubts of the header are unknown
requirements: [3.20.1.2]
extends: procedure-first-power-up
steps:
  - {expect: {jru: {NID_MESSAGE_JRU: 1, NID_LRBG: 16777215, D_LRBG: 32767, Q_DIRLRBG: 2, Q_DLRBG: 2, L_DOUBTOVER: 32767, L_DOUBTUNDER: 32767}}, within: 6s}
