version: 1
case: 5.17.2.each-item-counts
title: A type with the same data changes nothing, and one that differs in a single item does
requirements: [5.17.2.2.S0, 5.17.2.2.D1, 5.17.2.2.A1, 5.17.2.2.A7]
applies: {levels: L2, modes: FS}
given: {speed: 15km/h}
variants:
  - {name: speed, vehicle: {entry: fixed, train_types: [{name: A}, {name: B}, {name: C, max_speed_kmh: 140}]}}
  - {name: airtight, vehicle: {entry: fixed, train_types: [{name: A, airtight: false}, {name: B, airtight: false}, {name: C, airtight: true}]}}
  - {name: axles, vehicle: {entry: fixed, train_types: [{name: A}, {name: B}, {name: C, axles: 77}]}}
  - {name: percentage, vehicle: {entry: fixed, train_types: [{name: A}, {name: B}, {name: C, brake_percentage: 120}]}}
  - {name: cut-off, vehicle: {entry: fixed, train_types: [{name: A}, {name: B}, {name: C, traction_cut_off_s: 3.5}]}}
  - {name: mass, vehicle: {entry: fixed, train_types: [{name: A}, {name: B}, {name: C, rotating_mass_percent: 13}]}}
  - {name: length, vehicle: {entry: fixed, train_types: [{name: A}, {name: B}, {name: C, length_m: 99}]}}
steps:
  - do: [tiu: {signals: {train_type: 1}}, wait: 0.6s, tiu: {signals: {train_type: 2}}, wait: 0.6s]
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 2}}, for: 0.1s}
  - {since: 1, never: {dmi: {text: Train data changed}}, for: 0.1s}
  - tiu: {signals: {train_type: 3}}
  - expect: {jru: {NID_MESSAGE_JRU: 2}}
  - expect: {dmi: {text: Train data changed}}
  - {since: 4, always: {mode: FS, tiu: {service_brake: false}, dmi: {ack: none}}, for: 1s}
---
version: 1
case: 5.17.2.change-taken-back
title: A change that the train takes back before the acknowledgement leaves the first data
requirements: [5.17.2.2.S2, 5.17.2.2.A7, 3.14.1.7.2]
extends: procedure-train-types
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
steps:
  - tiu: {signals: {train_type: 3}}
  - expect: {tiu: {service_brake: true, emergency_brake: false}}
  - tiu: {signals: {train_type: 1}}
  - move: {speed: 0}
  - {since: 3, always: {tiu: {service_brake: true, emergency_brake: false}}, for: 1s}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false, emergency_brake: false}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 2, M_AXLELOADCAT: 11}}, for: 1s}
---
version: 1
case: 5.17.2.driver-overrules-the-train
title: An input that does not change leaves what the driver validates, and its first word counts as a change
requirements: [5.17.2.2.S0]
extends: procedure-train-types
applies: {levels: L2, modes: FS}
variants: [{name: after-the-train}, {name: before-the-train}]
steps:
  - when: {variants: after-the-train}
    because: 5.17.2.2.S0
    do:
      - tiu: {signals: {train_type: 2}}
      - expect: {rtm: {to: A, message: 129, L_TRAIN: 400}}
      - wait: 1s
      - driver: {select: Train data, enter: {Train type: Plain}, validate: true}
      - expect: {rtm: {to: A, message: 129, L_TRAIN: 200}}
      - {never: {rtm: {to: A, message: 129}}, for: 2s}
      - tiu: {signals: {train_type: 0}}
      - {always: {mode: FS}, for: 1s}
      - {never: {rtm: {to: A, message: 129}}, for: 1s}
  - when: {variants: before-the-train}
    because: 5.17.2.2.S0
    do:
      - driver: {select: Train data, enter: {Train type: Long}, validate: true}
      - expect: {rtm: {to: A, message: 129, L_TRAIN: 400}}
      - wait: 1s
      - tiu: {signals: {train_type: 1}}
      - expect: {rtm: {to: A, message: 129, L_TRAIN: 200}}
---
version: 1
case: 5.17.1.type-before-the-train-data
title: Without valid train data the train's word is no change, and the driver still has to validate
requirements: [5.17.1.1, 5.17.2.2.S0]
extends: [procedure-train-types, procedure-first-power-up]
variants: [{name: long}, {name: plain}]
steps:
  - do: [{when: {variants: long}, tiu: {signals: {train_type: 2}}}, {when: {variants: plain}, tiu: {signals: {train_type: 1}}}]
  - driver: {press: Train running number, enter: {Train running number: 1}}
  - driver: {enter: {Driver ID: "7", Level: Level 1}}
  - {always: {dmi: {window: Main, disabled: Start, no_text: Train data changed}}, for: 0.5s}
  - driver: {press: Train data}
  - expect: {dmi: {window: Train data}}
  - do: [onboard: power-off, wait: 1s, onboard: power-on, {expect: {dmi: {window: Driver ID}}, within: 30s}]
  - driver: {enter: {Driver ID: "7", Level: Level 1}}
  - driver: {press: Train data}
  - expect: {dmi: {window: Train data}}
  - driver: {enter: {Train type: Heavy}, validate: true}
  - driver: {enter: {Train running number: 1}}
  - driver: {press: Start}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
  - {never: {dmi: {text: Train data changed}}, for: 1s}
---
version: 1
case: 5.17.2.no-brake-without-an-authority
title: In SR without a stored authority, and in PT, another axle load needs no brake
requirements: [5.17.2.2.D3, 5.17.2.2.D5]
extends: procedure-train-types
applies: {levels: L1, modes: [SR, PT]}
steps:
  - do: [{when: {modes: SR}, move: {speed: 5km/h}}, {when: {modes: PT}, do: [tiu: {direction: backward}, move: {speed: -5km/h}]}]
  - tiu: {signals: {train_type: 3}}
  - expect: {jru: {NID_MESSAGE_JRU: 2, M_AXLELOADCAT: 11}}
  - {since: 2, always: {tiu: {service_brake: false}, dmi: {ack: none}}, for: 1s}
---
version: 1
case: 5.17.2.window-waits-for-the-trip
title: A change that meets a trip is validated only once TR and PT have been left
requirements: [5.17.2.2.D2, 5.17.2.2.S1, 5.17.2.2.D4, 5.17.2.2.S6]
extends: procedure-train-types-to-validate
applies: {levels: L2, modes: FS}
variants: [{name: in-trip}, {name: in-post-trip}, {name: window-open}, {name: braking}, {name: none}]
steps:
  - do:
      - {when: {variants: braking}, move: {speed: 8km/h}}
      - {when: {variants: [window-open, braking]}, do: [&change {tiu: {signals: {train_type: 2}}}, wait: 0.5s]}
      - rbc: {message: 16, NID_EM: 1}
  - expect: {mode: TR, dmi: {window: Default}}
  - do:
      - move: {speed: 0}
      - {when: {variants: in-trip}, do: [*change]}
      - {always: {dmi: {window: Default}}, for: 1s}
      - do: [driver: {attentive: true}, wait: 1.5s, driver: {acknowledge: true}]
  - expect: {mode: PT, tiu: {emergency_brake: false}}
  - do: [{when: {variants: in-post-trip}, do: [*change]}, {always: {dmi: {window: Default}}, for: 1.5s}]
  - do: [rbc: {message: 18, NID_EM: 1}, wait: 1s, driver: {select: Start}]
  - do:
      - expect: {mode: SR}
      - {when: {variants: none}, always: {dmi: {window: Default}}, for: 1s}
      - unless: {variants: none}
        do:
          - expect: {dmi: {window: Train data}}
          - {since: 1, never: {jru: {NID_MESSAGE_JRU: 2}}, for: 0.2s}
          - driver: {enter: {Train type: Long}, validate: true}
          - expect: {rtm: {to: A, message: 129, L_TRAIN: 400}}
---
version: 1
case: 5.17.2.movement-before-the-validation
title: A train that moves before the changed data is validated is braked, and the driver is asked again
requirements: [5.17.2.2.S6, 3.18.3.3.1, 3.14.1.7.3]
applies: {levels: L1, modes: FS}
vehicle: {entry: fixed, validate_train_type: true, train_types: [{name: Plain}, {name: Long, length_m: 400}, {name: Short, length_m: 90}]}
steps:
  - tiu: {signals: {train_type: 2}}
  - expect: {dmi: {window: Train data}}
  - move: {speed: 3km/h, wait: false}
  - expect: {tiu: {service_brake: true, emergency_brake: false}}
  - move: {speed: 0}
  - expect: {one_of: [dmi: {ack: brake}, dmi: {ack: train data}]}
  - tiu: {signals: {train_type: 3}}
  - {always: {tiu: {service_brake: true, emergency_brake: false}}, for: 1s}
  - driver: {attentive: true}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}, dmi: {window: Train data}}, within: 6s}
---
version: 1
case: 5.17.2.brake-over-a-new-start
title: The brake for changed train data ends with the desk or the power, and the data has to be validated
requirements: [5.17.2.2.S5]
extends: procedure-train-types-to-validate
applies: {levels: L1, modes: FS}
given: {speed: 8km/h}
variants: [{name: desk}, {name: power}]
steps:
  - tiu: {signals: {train_type: 2}}
  - expect: {tiu: {service_brake: true}}
  - move: {speed: 0}
  - expect: {dmi: {ack: train data}}
  - do:
      - {when: {variants: desk}, use: procedure.reopen-desk}
      - {when: {variants: power}, do: [onboard: power-off, tiu: {signals: {cold_movement: off}}, wait: 1s, onboard: power-on]}
      - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - driver: {enter: {Driver ID: "7"}}
  - {always: {tiu: {service_brake: false, emergency_brake: false}, dmi: {window: Main, ack: none, disabled: Start}}, for: 2s}
  - driver: {press: Train data}
  - driver: {enter: {Train type: Long}, validate: true}
  - driver: {enter: {Train running number: 1}}
  - driver: {press: Start}
  - driver: {acknowledge: true}
  - {always: {dmi: {window: Default}, tiu: {service_brake: false}}, for: 1s}
---
version: 1
case: 5.17.2.outdated-value-not-proposed
title: For an item that the train has changed, the driver's earlier value is not proposed (DMI 11.7.3.3 S3-1)
requirements: [5.17.2.2.S6]
applies: {levels: L1, modes: FS}
vehicle: {validate_train_type: true, train: {length_m: 200}, train_types: [{name: Plain}, {name: Long, length_m: 400}]}
variants: [{name: standing}, {name: braked}, {name: tripped}]
steps:
  - driver: {select: Train data, enter: {Length (m): 150}, validate: true, home: true}
  - do:
      - {unless: {variants: standing}, move: {speed: 8km/h}}
      - {when: {variants: tripped}, balise: {packets: {packet: 12}}}
      - tiu: {signals: {train_type: 2}}
      - {unless: {variants: standing}, do: [wait: 0.3s, move: {speed: 0}, driver: {acknowledge: true}]}
      - {when: {variants: tripped}, do: [wait: 0.5s, driver: {select: Start}, driver: {acknowledge: true}]}
  - expect: {dmi: {window: Train data}}
  - {never: {dmi: {field: {Length (m): 150}}}, for: 0.3s}
---
version: 1
case: 5.17.2.brake-over-a-change-of-mode
title: The brake for changed train data holds from FS into OS
requirements: [3.14.1.7.2]
extends: procedure-train-types-to-validate
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - tiu: {signals: {train_type: 2}}
  - expect: {tiu: {service_brake: true}}
  - authority: {end: $front + 2km, mode: OS}
  - driver: {acknowledge: true}
  - move: {speed: 0}
  - expect: {mode: OS, dmi: {ack: train data}}
  - {since: 3, always: {tiu: {service_brake: true, emergency_brake: false}}, for: 1s}
