version: 1
case: 5.4.3.each-train-category
title: Each train category stands for its cant deficiency and brake position, and is proposed again (DMI table 41, 11.7.3.3 S3-1)
requirements: [5.4.3.2.S12, 4.7.2.1.1]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Train data}
  - for_each:
      category: [PASS 1, PASS 2, PASS 3, TILT 1, TILT 2, TILT 3, TILT 4, TILT 5, TILT 6, TILT 7, FP 1, FP 2, FP 3, FP 4, FG 1, FG 2, FG 3, FG 4]
      cant: [0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0, 1, 2, 3, 0, 1, 2, 3]
      kind: [4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 1, 1, 1, 1, 2, 2, 2, 2]
      position: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2]
    do:
      - driver: {enter: {Train category: $category}, validate: true}
      - expect: {jru: {NID_MESSAGE_JRU: 2, NC_CDTRAIN: $cant, NC_TRAIN: $kind, M_BRAKE_POSITION: $position}}
      - driver: {press: Train data}
      - expect: {dmi: {echo: {Train category: $category}}}
---
version: 1
case: 5.4.3.each-load-and-gauge
title: Each axle load, loading gauge and airtightness is stored with its code, and proposed again (DMI 11.3.9.9.4, 11.3.9.9.5)
requirements: [5.4.3.2.S12, 4.7.2.1.1]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Train data}
  - for_each:
      load: [A, HS17, B1, B2, C2, C3, C4, D2, D3, D4, D4XL, E4, E5]
      load_code: {from: 0, to: 12, step: 1}
      gauge: [G1, GA, GB, GC, Out of GC, G1, GA, GB, GC, Out of GC, G1, GA, GB]
      gauge_code: [1, 2, 3, 4, 0, 1, 2, 3, 4, 0, 1, 2, 3]
      tight: ["Yes", "No", "Yes", "No", "Yes", "No", "Yes", "No", "Yes", "No", "Yes", "No", "Yes"]
      tight_code: [1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1]
    do:
      - driver: {enter: {Axle load category: $load, Airtight: $tight, Loading gauge: $gauge}, validate: true}
      - expect: {jru: {NID_MESSAGE_JRU: 2, M_AXLELOADCAT: $load_code, M_LOADINGGAUGE: $gauge_code, M_AIRTIGHT: $tight_code}}
      - driver: {press: Train data}
      - expect: {dmi: {echo: {Axle load category: $load, Airtight: $tight, Loading gauge: $gauge}}}
---
version: 1
case: 5.4.3.validation-window
title: The validation proposes Yes; No returns to the values just entered, and Close drops them (DMI 10.4.1, 11.7.3.3 S3-2, table 47)
requirements: [5.4.3.2.S12.1, 5.4.5.3.d]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Train data, enter: {Length (m): 321, Airtight: "Yes"}}
  - driver: {press: Complete}
  - expect: &validation
      dmi:
        {window: Validate train data, layout: validation, field: {Validate train data: "Yes"}, keyboard: ["No", "Yes"], enabled: [Close, Enter],
         no_button: [Complete, Next], echo: {Length (m): 321, Airtight: "Yes"}, colour: white,
         echoes: [Train category, Length (m), Brake percentage, Max speed (km/h), Axle load category, Airtight, Loading gauge]}
  - expect: {dmi: {echo: {Brake percentage: 150}, colour: grey}}
  - driver: {enter: {Validate train data: "No"}}
  - expect: {dmi: {window: Train data, page: 1, field: {Length (m): 321, Airtight: "Yes"}, enabled: Complete}}
  - driver: {press: Complete}
  - expect: *validation
  - driver: {press: Close}
  - expect: {dmi: {window: Main, enabled: Start}}
  - driver: {press: Train data}
  - expect: {dmi: {field: {Length (m): $train_length}}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 2}}, for: 0.5s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 21}}, for: 0.5s}
  - driver: {enter: {Brake percentage: 133, Max speed (km/h): 95}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 21}}
  - expect: {jru: {NID_MESSAGE_JRU: 2, L_TRAIN: $train_length, M_BRAKE_PERCENTAGE: 133, V_MAXTRAIN: 19}}
---
version: 1
case: 5.4.3.fixed-entry
title: The fixed entry has the train type alone, proposes the stored one, and shows it in the data view (DMI 11.3.9.6, 11.3.9.8, table 44)
requirements: [5.4.3.2.S12, 4.7.2.2.12]
applies: {levels: L1, modes: SB}
vehicle: {entry: fixed, train_types: [{name: Plain}, {name: Long, length_m: 400, max_speed_kmh: 100}, {name: Short, length_m: 80}]}
steps:
  - driver: {select: Train data}
  - expect: {dmi: {fields: Train type, echoes: Train type, choices: [Plain, Long, Short], pages: 1, no_button: [Switch, More]}}
  - for_each: {type: [Short, Plain, Long], length: [80, 200, 400]}
    do:
      - driver: {enter: {Train type: $type}}
      - expect: {dmi: {window: Train data, echo: {Train type: $type}, colour: white}}
      - driver: {press: Complete}
      - expect: {dmi: {window: Validate train data, echoes: Train type, echo: {Train type: $type}}}
      - driver: {press: Enter}
      - expect: {jru: {NID_MESSAGE_JRU: 2, L_TRAIN: $length}}
      - driver: {press: Train data}
      - expect: {dmi: {field: {Train type: $type}, enabled: Complete}}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Train type: Long, Length (m): 400, Max speed (km/h): 100}}}
---
version: 1
case: 5.4.3.kind-of-entry-by-input
title: The train interface chooses the kind of entry, and a switchable one keeps the layout last used (DMI 11.3.9.6, 11.3.9.7)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
vehicle: {train_types: [{name: Plain}, {name: Long, length_m: 400}]}
steps:
  - do: [tiu: {signals: {entry_type: 1}}, wait: 0.5s, driver: {select: Train data}]
  - expect: {dmi: {fields: Train type, no_button: Switch}}
  - text: A change during the entry does not count
    tiu: {signals: {entry_type: 2}}
  - {always: {dmi: {fields: Train type}}, for: 0.5s}
  - driver: {press: [Close, Train data]}
  - expect: {dmi: {selected: Train category, no_button: Switch}}
  - do: [tiu: {signals: {entry_type: 3}}, wait: 0.5s, driver: {press: [Close, Train data]}]
  - expect: {dmi: {selected: Train category, enabled: Switch, button: {Switch: Select type}}}
  - driver: {press: Switch}
  - expect: {dmi: {fields: Train type, selected: Train type, pages: 1, button: {Switch: Enter data}}}
  - driver: {press: [Close, Train data]}
  - expect: {dmi: {fields: Train type}}
  - driver: {enter: {Train type: Long}, validate: true}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Train type: Long, Length (m): 400}}}
  - driver: {select: Train data, press: [Switch, Close, Train data]}
  - expect: {dmi: {selected: Train category, pages: 2}}
  - driver: {enter: {Length (m): 321}, validate: true}
  - driver: {select: Data view}
  - expect: {dmi: {no_echo: Train type, echo: {Length (m): 321}}}
---
version: 1
case: 5.4.3.view-of-the-data
title: The data view has its items in order on two pages, each with a value only once that is valid (DMI 10.5.1.4, table 45)
requirements: [4.7.2.2.12, 4.7.2.2.13, 4.7.2.2.14, 4.7.2.2.15]
extends: procedure-first-power-up
steps:
  - driver: {enter: {Driver ID: "7", Level: Level 1}}
  - driver: {select: Data view}
  - expect:
      dmi:
        {layout: view, page: 1, pages: 2, enabled: [Next, Close], disabled: Previous, fields: [], keyboard: [], echo: {Driver ID: "7"}, colour: grey,
         no_echo: [Train running number, Train category, Length (m), Brake percentage, Max speed (km/h), Axle load category, Airtight, Loading gauge]}
  - driver: {press: Next}
  - expect: {dmi: {page: 2, enabled: Previous, disabled: Next, echoes: [Radio network ID, RBC ID, RBC phone number], no_echo: [RBC ID, RBC phone number]}}
  - driver: {press: Previous}
  - expect: {dmi: {page: 1}}
  - driver: {press: Close}
  - expect: {dmi: {window: Default, layout: default}}
  - driver:
      select: Train data
      enter: {Train category: FP 3, Length (m): 512, Brake percentage: 77, Max speed (km/h): 85, Axle load category: D4XL, Airtight: "Yes", Loading gauge: GB}
      validate: true
  - driver: {enter: {Train running number: 4711}}
  - driver: {select: Data view}
  - expect:
      dmi:
        echoes: [Driver ID, Train running number, Train category, Length (m), Brake percentage, Max speed (km/h), Axle load category, Airtight, Loading gauge]
        echo: {Train category: FP 3, Length (m): 512, Brake percentage: 77, Max speed (km/h): 85, Axle load category: D4XL, Airtight: "Yes", Loading gauge: GB}
  - text: After a closed desk the values are invalid, so they are proposed but not shown
    use: procedure.reopen-desk
  - expect: {dmi: {field: {Driver ID: "7"}}}
  - driver: {press: Enter}
  - expect: {dmi: {field: {Level: Level 1}}}
  - driver: {press: Enter}
  - driver: {select: Data view}
  - expect: {dmi: {window: Data view, no_echo: [Train running number, Length (m), Train category]}}
  - driver: {select: Train running number}
  - expect: {dmi: {field: {Train running number: 4711}}}
