version: 1
case: 3.18.3.proposed-by-the-vehicle
title: A type selected before any entry is at most proposed, and does not change what the driver validates
requirements: [3.18.3.2.1]
extends: procedure-first-power-up
notes: While the train data are unknown, a proposed value is the configured one or the vehicle's (DMI specification 11.7.3.3 S3-1).
vehicle: {train: {length_m: 200}, train_types: [{name: A, length_m: 90}, {name: B, length_m: 400}]}
variants: [{name: first, values: {length: 90}}, {name: second, values: {length: 400}}]
steps:
  - do:
      - {when: {variants: first}, tiu: {signals: {train_type: 1}}}
      - {when: {variants: second}, tiu: {signals: {train_type: 2}}}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 1}}
  - driver: {select: Train data}
  - expect: &proposal {one_of: [dmi: {field: {Length (m): $length}}, dmi: {field: {Length (m): 200}}, dmi: {empty: Length (m)}]}
  - use: procedure.wake-after-a-move
  - driver: {enter: {Level: Level 1}}
  - driver: {select: Train data}
  - expect: *proposal
  - driver: {enter: {Length (m): 150}, validate: true}
  - driver: {enter: {Train running number: "12"}}
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - {since: 10, never: {dmi: {text: Train data changed}}, for: 2s}
  - driver: {select: Train data}
  - expect: {mode: SR, dmi: {field: {Length (m): 150}}}
  - use: procedure.wake-after-a-move
  - driver: {enter: {Level: Level 1}}
  - driver: {select: Train data}
  - expect: *proposal
---
version: 1
case: 3.18.3.fixed-entry-of-one-type
title: Fixed entry has one field, even for a single train type
requirements: [3.18.3.2.1]
applies: {levels: L1, modes: SB}
vehicle: {entry: fixed, train_types: [{name: Only}]}
steps:
  - driver: {select: Train data}
  - expect: {dmi: {fields: [Train type], choices: [Only], pages: 1, no_button: [Switch, Next, Previous]}}
---
version: 1
case: 3.18.3.moving-off-during-an-entry
title: Moving off brakes the train during the entry of train data or SR limits, and not otherwise
requirements: [3.18.3.3.1, 4.4.11.1.5.1]
applies: {levels: L1, modes: SR}
variants: [{name: train-data}, {name: limits}, {name: driver}, {name: none}]
steps:
  - tiu: {direction: forward}
  - do:
      - {when: {variants: train-data}, driver: {select: Train data}}
      - {when: {variants: limits}, driver: {select: SR speed / distance}}
      - {when: {variants: driver}, driver: {select: Driver ID}}
      - wait: 0.2s
  - move: {speed: 3km/h, wait: false}
  - do:
      - when: {variants: [train-data, limits]}
        do:
          - {expect: {tiu: {service_brake: true, emergency_brake: false}, dmi: {text: Runaway movement}}, within: 1s}
          - move: {speed: 0}
          - expect: {dmi: {ack: brake}}
          - {always: {tiu: {service_brake: true}}, for: 1s}
          - driver: {acknowledge: true}
          - expect: {tiu: {service_brake: false}}
          - wait: 1.5s
          - driver: {home: true}
          - move: {speed: 3km/h, wait: false}
          - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 3s}
      - {when: {variants: [driver, none]}, always: {tiu: {service_brake: false, emergency_brake: false}}, for: 3s}
---
version: 1
case: 3.18.3.brake-percentage-alone
title: A lower brake percentage alone lowers the curve
requirements: [3.18.3.3]
applies: {levels: L2, modes: FS}
notes: At 40 % the conversion model gives 0.38 m/s², which needs more than 300 m from 42 km/h once the brake delays are counted.
steps:
  - authority: {end: $front + 300m}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: [V_PERM > 42km/h, V_PERM < 90km/h]}}
  - wait: 1s
  - driver: {select: Train data, enter: {Brake percentage: 40}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM < 42km/h}}
---
version: 1
case: 3.18.3.axle-load-before-a-handover
title: A new axle load deletes the authority that waits for the RBC border
requirements: [3.18.3.7]
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 40}}
steps:
  - let: {border: $lrbg + round($front - $lrbg) + 60m}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg)}}
  - {expect: {rtm: {to: B, message: 129}}, within: 8s}
  - wait: 1s
  - authority: {from: B, end: $front + 3km}
  - wait: 1s
  - driver: {select: Train data, enter: {Axle load category: D3}, validate: true}
  - wait: 2s
  - rbc: {answers: false}
  - driver: {home: true}
  - authority: {from: A, end: $border + 200m}
  - wait: 1s
  - move: {speed: 20km/h, until: $border + 5m}
  - balise: {packets: {packet: 131, D_RBCTR: 0}}
  - wait: 1s
  - {always: {dmi: {authority_end: $border + 200m}}, for: 1s}
---
version: 1
case: 3.18.4.driver-id-while-running-by-default
title: Without national values the driver ID may be changed while running
requirements: [A.3.2]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
steps:
  - driver: {press: Main}
  - {always: {dmi: {window: Main, enabled: Driver ID}}, for: 1s}
  - driver: {press: Driver ID, enter: {Driver ID: "8"}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, DRIVER_ID: "8"}}, within: 6s}
---
version: 1
case: 3.18.4.group-identity-in-figures
title: A group's identity is its country followed by its number
requirements: [3.18.4.4.1]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - balise: {NID_BG: 901}
  - expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + 901}}
  - balise: {NID_BG: 16001, telegrams: [{}, {undecoded: true}]}
  - expect: {jru: {NID_MESSAGE_JRU: 12, NID_C: $country, NID_ERRORBG: 16001}}
  - balise: {NID_BG: 903, telegrams: [{}, {undecoded: true}]}
  - expect: {jru: {NID_MESSAGE_JRU: 12, NID_C: $country, NID_ERRORBG: 903}}
