version: 1
case: 3.18.3.needed-for-a-mission
title: No mission starts before the train data is valid, and the record holds all of it
requirements: [3.18.3.2, 3.18.3.2.a, 3.18.3.2.b, 3.18.3.2.c, 3.18.3.2.d, 3.18.3.2.e, 3.18.3.2.f, 3.18.3.2.g, 3.18.3.2.h, 3.18.3.2.i, 3.18.3.2.k, 3.18.3.2.1, 3.18.4.2.1, 3.18.4.5.1, 3.20.1.2]
applies: {levels: L0, modes: NP}
vehicle:
  national_systems: [{id: 9, name: Nine}, {id: 20, name: Twenty}]
  train: {axles: 44, traction_cut_off_s: 1.5, rotating_mass_percent: 7, traction_systems: [{voltage: 1, system: 12}, {voltage: 3, system: 5}]}
given: {untouched: true}
steps:
  - onboard: power-on
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "42"}}
  - driver: {enter: {Level: Level 1}}
  - expect: {level: L1, dmi: {window: Main, disabled: Start}}
  - driver:
      press: Train data
      enter: {Train category: FP 3, Length (m): 612, Brake percentage: 88, Max speed (km/h): 95, Axle load category: D4, Airtight: "Yes", Loading gauge: GB}
      validate: true
  - expect:
      jru: {NID_MESSAGE_JRU: 2, V_MAXTRAIN: 19, NC_CDTRAIN: 2, NC_TRAIN: 1, L_TRAIN: 612, T_TRACTION_CUT_OFF: 150, M_NOM_ROT_MASS: 7,
        Q_BRAKE_CAPT_TYPE: 0, M_BRAKE_PERCENTAGE: 88, M_LOADINGGAUGE: 3, N_AXLE: 44, M_AXLELOADCAT: 9, M_VOLTAGE: [1, 3], NID_CTRACTION: [12, 5],
        NID_NTC: [9, 20], M_AIRTIGHT: 1, M_BRAKE_POSITION: 1, Q_SERVICEBRAKEINTERFACE: 1, Q_SERVICEBRAKEFEEDBACK: 0, Q_TRACTIONCUTOFFINTERFACE: 0}
  - expect: {dmi: {window: Train running number}}
  - driver: {enter: {Train running number: "815"}}
  - expect: {dmi: {window: Main, enabled: Start}}
---
version: 1
case: 3.18.3.only-at-standstill
title: Train data and level can be changed only at standstill
requirements: [3.18.3.3, 3.18.4.2.4]
extends: running
applies: {levels: L1, modes: [FS, SR]}
steps:
  - driver: {press: Main}
  - {always: {dmi: {disabled: [Train data, Level]}}, for: 1s}
  - move: {speed: 0}
  - expect: {dmi: {enabled: [Train data, Level]}}
  - driver: {select: Level, enter: {Level: Level 0}}
  - expect: {level: L0}
---
version: 1
case: 3.18.3.change-keeps-the-authority
title: Another length, speed, brake percentage or airtightness leaves the authority as it is
requirements: [3.18.3.7]
applies: {levels: L1, modes: FS}
steps:
  - move: {speed: 20km/h}
  - let: {end: $ahead + 2000m}
  - authority: {end: $end}
  - move: {speed: 0}
  - driver: {select: Train data, enter: {Length (m): 40, Brake percentage: 120, Max speed (km/h): 90, Airtight: "Yes"}, validate: true}
  - expect: {dmi: {permitted: 90km/h}}
  - driver: {home: true}
  - {always: {dmi: {authority_end: $end}}, for: 2s}
---
version: 1
case: 3.18.3.change-shortens-the-authority
title: Another category, axle load or gauge ends the authority where the train stands
requirements: [3.18.3.7, A.3.4.1.2.j]
applies: {levels: L1, modes: FS}
variants: [{name: cant-deficiency}, {name: kind-of-train}, {name: axle-load}, {name: gauge}]
vehicle: {train: {cant_deficiency: 130, axle_load: A, loading_gauge: G1}}
steps:
  - driver: {select: Train data}
  - do:
      - {when: {variants: cant-deficiency}, driver: {enter: {Train category: PASS 3}}}
      - {when: {variants: kind-of-train}, driver: {enter: {Train category: FP 3}}}
      - {when: {variants: axle-load}, driver: {enter: {Axle load category: E4}}}
      - {when: {variants: gauge}, driver: {enter: {Loading gauge: GC}}}
  - driver: {validate: true}
  - expect: {dmi: {permitted: 0km/h}}
---
version: 1
case: 3.18.3.other-traction-system
title: Another traction system ends the authority where the train stands
requirements: [3.18.3.7]
applies: {levels: L1, modes: FS}
vehicle:
  train: {traction_systems: [{voltage: 1, system: 1}]}
  train_types:
    - {name: Alternating, traction_systems: [{voltage: 1, system: 1}]}
    - {name: Direct, traction_systems: [{voltage: 3, system: 1}]}
steps:
  - tiu: {signals: {train_type: 2}}
  - expect: {dmi: {permitted: 0km/h}}
---
version: 1
case: 3.18.3.authority-for-the-next-level
title: A change of axle load deletes the authority that waits for level 2
requirements: [3.18.3.7]
applies: {levels: L0, modes: UN}
given: {speed: 20km/h}
variants:
  - {name: changed, values: {load: E4, mode_after: 7}}
  - {name: unchanged, values: {load: A, mode_after: 0}}
vehicle: {train: {axle_load: A}}
steps:
  - balise: {packets: [{packet: 42, Q_RBC: 1}, {packet: 41, D_LEVELTR: 150, M_LEVELTR: 3}]}
  - {expect: {rtm: {from: A, message: 8}}, within: 10s}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, D_STATIC(1): 4000, V_STATIC(1): 127}
  - move: {speed: 0}
  - driver: {select: Train data, enter: {Axle load category: $load}, validate: true}
  - wait: 2s
  - move: {speed: 20km/h}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_LEVEL: 3, M_MODE: $mode_after}}, within: 40s}
