version: 1
case: 5.4.3.entry-over-typed-digits
title: A value replaces digits that were not accepted, and a field left after one key loses its echo (DMI 10.3.1.19 to 10.3.1.21, 10.3.3.3)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Train data, keys: [{name: "field:Length (m)"}, {name: "key:1"}, {name: "key:2"}]}
  - driver: {enter: {Length (m): 300}}
  - expect: {dmi: {echo: {Length (m): 300}, colour: white, selected: Brake percentage}}
  - driver: {keys: [{name: "key:9"}, {name: "field:Max speed (km/h)"}]}
  - {always: {dmi: {empty: Brake percentage, disabled: Complete}}, for: 0.3s}
  - use: radio-link.look-from-here
  - {always: {dmi: {no_echo: Brake percentage}}, for: 0.3s}
---
version: 1
case: 5.4.3.odd-values
title: Lengths, percentages, distances, identities and numbers may be odd
requirements: [A.3.11.1.3, A.3.11.1.4, A.3.11.1.9, A.3.11.1.10, A.3.11.1.13]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Driver ID, enter: {Driver ID: "3"}}
  - driver: {select: Train running number, enter: {Train running number: 13}}
  - driver: {select: Set VBC, enter: {VBC code: 65601}}
  - expect: {dmi: {echo: {VBC code: 65601}, colour: white}}
  - driver: {validate: true}
  - driver: {select: Train data, enter: {Length (m): 201, Brake percentage: 133}}
  - expect: {dmi: {echo: {Length (m): 201, Brake percentage: 133}, colour: white}}
  - driver: {validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 2, L_TRAIN: 201, M_BRAKE_PERCENTAGE: 133, DRIVER_ID: 3}}
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - driver: {select: SR speed / distance, enter: {SR speed (km/h): 25, SR distance (m): 301}}
  - driver: {press: Complete}
  - expect: {jru: {NID_MESSAGE_JRU: 25, D_SR: 301}}
  - driver: {select: Level, enter: {Level: Level 2}}
  - driver: {press: Enter RBC data, enter: {RBC ID: 16385, RBC phone number: 4711}}
  - driver: {press: Complete}
  - expect: {jru: {NID_MESSAGE_JRU: 24, NID_C: 1, NID_RBC: 1, NID_RADIO: 0x4711FFFFFFFFFFFF}}
---
version: 1
case: 5.4.3.types-with-the-same-data
title: The train type that was chosen is shown and proposed by its own name, even if another has the same data (DMI 11.5.1.4, 11.7.3.3 S3-1)
requirements: [5.4.3.2.S12, 5.17.2.2.A7]
applies: {levels: L1, modes: SR}
vehicle: {entry: fixed, train_types: [{name: A, length_m: 100}, {name: B, length_m: 200}, {name: C, length_m: 200}, {name: D, length_m: 300}]}
steps:
  - for_each: {type: [B, C]}
    do:
      - driver: {select: Train data, enter: {Train type: $type}, validate: true}
      - driver: {select: Data view}
      - expect: {dmi: {echo: {Train type: $type}}}
      - driver: {select: Train data}
      - expect: {dmi: {field: {Train type: $type}}}
      - driver: {home: true}
  - do:
      - tiu: {signals: {train_type: 1}}
      - wait: 1s
      - driver: {select: Data view}
      - expect: {dmi: {echo: {Train type: A}}}
      - driver: {select: Train data}
      - expect: {dmi: {field: {Train type: A}}}
      - driver: {home: true}
  - do:
      - tiu: {signals: {train_type: 4}}
      - wait: 1s
      - driver: {select: Data view}
      - expect: {dmi: {echo: {Train type: D}}}
      - driver: {select: Train data}
      - expect: {dmi: {field: {Train type: D}}}
      - driver: {home: true}
---
version: 1
case: 5.4.3.one-train-type
title: A single train type is enough for fixed and for switchable entry (DMI 11.3.9.6, 11.3.9.7)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
variants:
  - {name: fixed, vehicle: {entry: fixed, train_types: [{name: Only}]}}
  - {name: switchable, vehicle: {entry: switchable, train_types: [{name: Only}]}}
steps:
  - driver: {select: Train data}
  - do:
      - {when: {variants: fixed}, expect: {dmi: {fields: Train type, keyboard: Only, no_button: Switch}}}
      - {when: {variants: switchable}, expect: {dmi: {enabled: Switch}}}
---
version: 1
case: 5.4.3.national-system-stored-alone
title: A stored level NTC is proposed with its own national system
requirements: [5.4.3.2.S2.2]
extends: procedure-first-power-up
vehicle: {national_systems: [{id: 1, name: ATB}, {id: 2, name: TPWS}], stored: {level: LNTC, ntc: 2}}
steps:
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {window: Level, field: {Level: TPWS}}}
  - driver: {press: Enter}
  - expect: {level: LNTC, dmi: {ntc: TPWS}}
---
version: 1
case: 5.4.3.shortest-train-proposed
title: The vehicle's data are proposed at the first entry, even for a train of 1 m (DMI 11.7.3.3 S3-1)
requirements: [5.4.3.2.S12]
notes: The vehicle's train is the source of the proposed values.
extends: procedure-first-power-up
vehicle: {train: {length_m: 1}}
steps:
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 1}}
  - driver: {select: Train data}
  - expect: {dmi: {field: {Length (m): 1}, enabled: Complete}}
