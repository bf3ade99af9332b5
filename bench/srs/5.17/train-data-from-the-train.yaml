version: 1
setup: procedure-train-types
title: The train interface can choose the first train, a longer one, or one that differs in what the route depends on
vehicle:
  entry: fixed
  train_types:
    - {name: Plain}
    - {name: Long, length_m: 400}
    - {name: Heavy, axle_load: E4}
    - {name: Wide, loading_gauge: GC}
    - {name: Tilting, cant_deficiency: 245}
    - {name: Electric, traction_systems: [{voltage: 3, system: 7}]}
---
version: 1
setup: procedure-train-types-to-validate
title: The train interface can choose a longer train, which the driver has to validate
vehicle:
  entry: fixed
  validate_train_type: true
  train_types: [{name: Plain}, {name: Long, length_m: 400}]
---
version: 1
case: procedure.brake-for-train-data
title: The service brake holds to standstill and beyond, until the driver acknowledges it
steps:
  - expect: {tiu: {service_brake: true}, dmi: {text: Train data changed, ack: none}}
  - move: {speed: 0}
  - expect: {dmi: {ack: train data}}
  - {always: {tiu: {service_brake: true}}, for: 1s}
  - {since: 1, never: {rtm: {to: A, message: 129}}, for: 1s}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false}}
---
version: 1
case: 5.17.2.length-while-running
title: A new length is taken over without a brake, shown to the driver and sent to the RBC
requirements: [5.17.1.1, 5.17.2.2.S0, 5.17.2.2.D0, 5.17.2.2.D1, 5.17.2.2.A1, 5.17.2.2.A7]
extends: procedure-train-types
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - tiu: {signals: {train_type: 2}}
  - expect: {dmi: {text: Train data changed}}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 400}}
  - {since: 1, always: {tiu: {service_brake: false}, dmi: {permitted: 120km/h}}, for: 2s}
---
version: 1
case: 5.17.2.route-data-while-running
title: A new category, axle load, gauge or traction stops a train with an authority, which then ends at the train
requirements: [5.17.2.2.D1, 5.17.2.2.D3, 5.17.2.2.D7, 5.17.2.2.S2, 5.17.2.2.S3, 5.17.2.2.A5, 5.17.2.2.A7]
extends: procedure-train-types
applies: {levels: L2, modes: [FS, OS, LS]}
given: {speed: 10km/h}
variants: [{name: heavy}, {name: wide}, {name: tilting}, {name: electric}]
steps:
  - do:
      - {when: {variants: heavy}, tiu: {signals: {train_type: 3}}}
      - {when: {variants: wide}, tiu: {signals: {train_type: 4}}}
      - {when: {variants: tilting}, tiu: {signals: {train_type: 5}}}
      - {when: {variants: electric}, tiu: {signals: {train_type: 6}}}
  - use: procedure.brake-for-train-data
  - do:
      - expect: {rtm: {to: A, message: 129}}
      - {when: {modes: FS}, expect: {dmi: {authority_end: $front}}}
---
version: 1
case: 5.17.2.route-data-at-standstill
title: At standstill a new axle load is taken over without a brake
requirements: [5.17.2.2.D3, 5.17.2.2.D7, 5.17.2.2.A1]
extends: procedure-train-types
applies: {levels: L2, modes: [FS, SB, PT]}
steps:
  - tiu: {signals: {train_type: 3}}
  - expect: {dmi: {text: Train data changed, ack: none}}
  - expect: {rtm: {to: A, message: 129, M_AXLELOADCAT: 11}}
---
version: 1
case: 5.17.2.route-data-without-an-authority
title: Without an authority a new axle load is taken over while the train runs
requirements: [5.17.2.2.D3, 5.17.2.2.D5]
extends: procedure-train-types
applies: [{levels: L2, modes: SR}, {levels: L0, modes: UN}]
given: {speed: 10km/h, session: true}
steps:
  - tiu: {signals: {train_type: 3}}
  - expect: {rtm: {to: A, message: 129, M_AXLELOADCAT: 11}}
  - {since: 1, always: {tiu: {service_brake: false}}, for: 2s}
---
version: 1
case: 5.17.2.authority-behind-a-border
title: An authority that waits for a border makes the train stop, and is deleted
requirements: [5.17.2.2.D5, 5.17.2.2.A7]
extends: procedure-train-types
applies: {levels: L0, modes: UN}
given: {speed: 10km/h, session: true}
steps:
  - let: {border: $ahead + 50m}
  - balise: {packets: {packet: 41, D_LEVELTR: 50, M_LEVELTR: 3}}
  - wait: 1s
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 16, D_STATIC(1): 4000, V_STATIC(1): 127}
  - wait: 1s
  - tiu: {signals: {train_type: 3}}
  - use: procedure.brake-for-train-data
  - move: {speed: 20km/h, wait: false}
  - {expect: {mode: TR}, at: {front: $border}}
---
version: 1
case: 5.17.2.validation-while-running
title: A change that needs the driver stops the train, and counts once it is validated
requirements: [5.17.2.2.D0, 5.17.2.2.D2, 5.17.2.2.D9, 5.17.2.2.S4, 5.17.2.2.S5, 5.17.2.2.A6, 5.17.2.2.S6]
extends: procedure-train-types-to-validate
applies: {levels: L2, modes: [FS, SR]}
given: {speed: 10km/h}
steps:
  - tiu: {signals: {train_type: 2}}
  - use: procedure.brake-for-train-data
  - expect: {dmi: {window: Train data}}
  - {never: {rtm: {to: A, message: 129}}, for: 2s}
  - driver: {enter: {Train type: Long}, validate: true}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 400}}
---
version: 1
case: 5.17.2.validation-at-standstill
title: At standstill the driver is asked for the validation without a brake
requirements: [5.17.2.2.D9, 5.17.2.2.S6]
extends: procedure-train-types-to-validate
applies: {levels: L2, modes: FS}
steps:
  - tiu: {signals: {train_type: 2}}
  - expect: {tiu: {service_brake: false}, dmi: {window: Train data}}
  - driver: {enter: {Train type: Long}, validate: true}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 400}}
---
version: 1
case: 5.17.2.validation-after-a-trip
title: During a trip the validation waits until SR, and in SH it is dropped
requirements: [5.17.2.2.D2, 5.17.2.2.S1, 5.17.2.2.D4]
extends: procedure-train-types-to-validate
applies: {levels: L1, modes: TR}
variants: [{name: start}, {name: shunting}]
steps:
  - tiu: {signals: {train_type: 2}}
  - wait: 1s
  - driver: {acknowledge: true}
  - expect: {mode: PT}
  - {always: {dmi: {window: Default, ack: none}}, for: 2s}
  - do:
      - when: {variants: start}
        do:
          - driver: {select: Start}
          - expect: {dmi: {ack: SR}}
          - driver: {attentive: true}
          - expect: {mode: SR, dmi: {window: Train data}}
          - driver: {enter: {Train type: Long}, validate: true}
          - expect: {jru: {NID_MESSAGE_JRU: 2, L_TRAIN: 400}}
      - when: {variants: shunting}
        do:
          - driver: {select: Shunting}
          - expect: {mode: SH}
          - {always: {dmi: {window: Default, ack: none}}, for: 2s}
---
version: 1
case: 5.17.1.not-while-reversing
title: In RV a change does not stop the train
requirements: [5.17.1.3]
extends: procedure-train-types-to-validate
applies: {levels: L1, modes: RV}
steps:
  - move: {speed: -10km/h}
  - tiu: {signals: {train_type: 2}}
  - {always: {tiu: {service_brake: false, emergency_brake: false}, dmi: {window: Default, ack: none}}, for: 3s}
---
version: 1
case: 5.17.1.not-without-valid-data
title: In SH, where the train data is not valid, a change goes unnoticed
requirements: [5.17.2.2.S0]
extends: procedure-train-types
applies: {levels: L1, modes: SH}
given: {speed: 10km/h}
steps:
  - tiu: {signals: {train_type: 3}}
  - {always: {tiu: {service_brake: false}, dmi: {no_text: Train data changed}}, for: 2s}
