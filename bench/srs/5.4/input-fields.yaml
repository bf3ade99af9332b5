version: 1
case: 5.4.3.fields-in-turn
title: Accepting a field selects the next one, over both pages and round to the first (DMI 10.3.1.23 to 25, 10.3.3.5, 10.3.5)
requirements: [5.4.3.2.S12, 4.7.2.1.1]
applies: {levels: L1, modes: SB}
notes: The case takes a flexible entry with all seven fields, as in figures 120 and 121 of the DMI specification.
steps:
  - driver: {select: Train data}
  - expect:
      dmi:
        {window: Train data, layout: full-entry, page: 1, pages: 2, selected: Train category, typing: false, no_button: Switch,
         fields: [Train category, Length (m), Brake percentage, Max speed (km/h)],
         echoes: [Train category, Length (m), Brake percentage, Max speed (km/h), Axle load category, Airtight, Loading gauge],
         field: {Length (m): $train_length, Brake percentage: 150, Max speed (km/h): 160}, not_accepted: [Train category, Length (m)],
         echo: {Length (m): $train_length, Max speed (km/h): 160}, colour: grey, enabled: [Next, Complete, Close, Enter], disabled: Previous,
         not_delayed: [Enter, Complete, Close, Next]}
  - driver: {press: Enter}
  - expect: {dmi: {selected: Length (m), accepted: Train category, keyboard: [1, 2, 3, 4, 5, 6, 7, 8, 9, Del, 0, .], choices: [], disabled: ., enabled: [0, 9, Delete]}}
  - driver: {press: Enter}
  - expect: {dmi: {selected: Brake percentage, accepted: Length (m), echo: {Length (m): $train_length}, colour: white}}
  - driver: {press: [Enter, Enter]}
  - expect: {dmi: {page: 2, selected: Axle load category, fields: [Axle load category, Airtight, Loading gauge], enabled: Previous, disabled: Next}}
  - driver: {press: Enter}
  - expect: {dmi: {selected: Airtight, keyboard: ["No", "Yes"]}}
  - driver: {press: Enter}
  - expect: {dmi: {selected: Loading gauge, choices: [G1, GA, GB, GC, Out of GC], no_button: More}}
  - driver: {press: Enter}
  - expect: {dmi: {window: Train data, page: 1, selected: Train category, accepted: Loading gauge}}
  - driver: {press: Next}
  - expect: {dmi: {page: 2, selected: Axle load category}}
  - driver: {press: Previous}
  - expect: {dmi: {page: 1, selected: Train category}}
---
version: 1
case: 5.4.3.typing
title: The first key replaces the value, Delete takes one character back, and only accepting stores it (DMI 10.3.1.19, 10.3.1.21, 10.3.5.9)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Train data, keys: {name: "field:Length (m)"}}
  - expect: {dmi: {selected: Length (m), field: {Length (m): $train_length}, not_accepted: Train category, enabled: Complete}}
  - driver: {press: ["key:3", "key:0", "key:9"]}
  - expect: {dmi: {field: {Length (m): 309}, typing: true, disabled: Complete, echo: {Length (m): $train_length}, colour: grey}}
  - driver: {press: Delete}
  - expect: {dmi: {field: {Length (m): 30}, typing: true}}
  - driver: {press: [Delete, Delete, Delete]}
  - expect: {dmi: {empty: Length (m), selected: Length (m), disabled: Complete}}
  - driver: {keys: [{name: Complete}, {name: "char:x"}, {name: "key:."}, {name: "key:Yes"}, {name: "field:Airtight"}]}
  - {always: {dmi: {window: Train data, empty: Length (m), selected: Length (m)}}, for: 0.3s}
  - driver: {press: ["key:4", "key:4", "key:1", Enter]}
  - expect: {dmi: {field: {Length (m): 441}, accepted: Length (m), selected: Brake percentage, typing: false, enabled: Complete, echo: {Length (m): 441}, colour: white}}
  - expect: {dmi: {echo: {Brake percentage: 150}, colour: grey}}
---
version: 1
case: 5.4.3.field-left-unaccepted
title: A field that is left while typing loses its value, and one that is only visited keeps it (DMI 10.3.1.20, 10.3.5.9)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Train data, enter: {Length (m): 321}}
  - driver: {keys: [{name: "field:Length (m)"}, {name: "field:Max speed (km/h)"}]}
  - expect: {dmi: {selected: Max speed (km/h), field: {Length (m): 321, Brake percentage: 150}, accepted: Length (m), enabled: Complete}}
  - driver: {keys: [{name: "field:Length (m)"}, {name: "key:5"}, {name: "field:Max speed (km/h)"}]}
  - expect: {dmi: {selected: Max speed (km/h), typing: false, empty: Length (m), not_accepted: Length (m), no_echo: Length (m), disabled: Complete}}
  - driver: {press: ["key:9", Next, Previous]}
  - expect: {dmi: {page: 1, empty: [Length (m), Max speed (km/h)], disabled: Complete}}
  - driver: {enter: {Length (m): 100}}
  - expect: {dmi: {disabled: Complete}}
  - driver: {enter: {Max speed (km/h): 90}}
  - expect: {dmi: {enabled: Complete}}
  - text: Closing the window drops what was entered
    driver: {press: [Close, Train data]}
  - expect: {dmi: {page: 1, selected: Train category, field: {Length (m): $train_length, Max speed (km/h): 160}, not_accepted: Length (m)}}
---
version: 1
case: 5.4.3.technical-check
title: A value beyond the technical range stops the entry until another key is pressed (DMI 10.3.4.2)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Train data, enter: {Length (m): 4096}}
  - expect: {dmi: {selected: Length (m), field: {Length (m): 4096}, typing: false, echo: {Length (m): ++++}, colour: red, disabled: [Enter, Next, Complete], enabled: Close}}
  - driver: {keys: [{name: Enter, held: true}, {name: Next}]}
  - {always: {dmi: {page: 1, selected: Length (m), echo: {Length (m): ++++}}}, for: 0.3s}
  - driver: {press: "key:7"}
  - expect: {dmi: {field: {Length (m): 7}, typing: true, enabled: [Enter, Next], not_delayed: Enter}}
  - driver: {press: Enter}
  - expect: {dmi: {selected: Brake percentage, echo: {Length (m): 7}, colour: white, enabled: Complete}}
---
version: 1
case: 5.4.3.technical-ranges
title: Each number of the train data is taken at both ends of its range and refused beyond them (DMI 10.3.4.2, 10.3.4.3)
requirements: [5.4.3.2.S12, A.3.11]
applies: {levels: L1, modes: SB}
notes: The ranges are those of A.3.11.
steps:
  - driver: {select: Train data}
  - for_each: {refused: [4096, 99999], taken: [4095, 0]}
    do:
      - driver: {enter: {Length (m): $refused}}
      - expect: {dmi: {echo: {Length (m): ++++}, colour: red}}
      - driver: {enter: {Length (m): $taken}}
      - expect: {dmi: {echo: {Length (m): $taken}, colour: white}}
  - for_each: {refused: [9, 251], taken: [10, 250]}
    do:
      - driver: {enter: {Brake percentage: $refused}}
      - expect: {dmi: {echo: {Brake percentage: ++++}, colour: red}}
      - driver: {enter: {Brake percentage: $taken}}
      - expect: {dmi: {echo: {Brake percentage: $taken}, colour: white}}
  - for_each: {refused: [605, 1, 164, 156], taken: [600, 0, 5, 155]}
    do:
      - driver: {enter: {Max speed (km/h): $refused}}
      - expect: {dmi: {echo: {Max speed (km/h): ++++}, colour: red}}
      - driver: {enter: {Max speed (km/h): $taken}}
      - expect: {dmi: {echo: {Max speed (km/h): $taken}, colour: white}}
---
version: 1
case: 5.4.3.operational-ranges
title: A value beyond the operational range is echoed in yellow, and taken only if the driver holds the field (DMI 10.3.4.5)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
vehicle: {ranges: {length_m: {min: 50, max: 700}, brake_percentage: {min: 60, max: 200}, max_speed_kmh: {min: 40, max: 180}}}
steps:
  - driver: {select: Train data}
  - for_each: {length: [50, 700], percentage: [60, 200], speed: [40, 180]}
    do:
      - driver: {enter: {Length (m): $length, Brake percentage: $percentage, Max speed (km/h): $speed}}
      - expect: {dmi: {echo: {Length (m): $length, Brake percentage: $percentage, Max speed (km/h): $speed}, colour: white}}
  - for_each: {length: [49, 701], percentage: [59, 201], speed: [35, 185]}
    do:
      - driver: {enter: {Length (m): $length}}
      - expect: {dmi: {echo: {Length (m): ++++}, colour: yellow, field: {Length (m): $length}, enabled: Enter, delayed: Enter, disabled: Next}}
      - driver: {keys: {name: Enter}}
      - {always: {dmi: {selected: Length (m), echo: {Length (m): ++++}}}, for: 0.2s}
      - driver: {press: Enter}
      - expect: {dmi: {echo: {Length (m): $length}, colour: white, selected: Brake percentage, not_delayed: Enter, enabled: Next}}
      - driver: {enter: {Brake percentage: $percentage}}
      - expect: {dmi: {echo: {Brake percentage: ++++}, colour: yellow}}
      - driver: {press: Enter, enter: {Max speed (km/h): $speed}}
      - expect: {dmi: {echo: {Max speed (km/h): ++++}, colour: yellow}}
      - driver: {press: Enter}
  - text: The technical check comes first, and a new key ends the objection
    driver: {enter: {Length (m): 5000}}
  - expect: {dmi: {echo: {Length (m): ++++}, colour: red}}
  - driver: {enter: {Length (m): 800}}
  - driver: {press: "key:9"}
  - expect: {dmi: {not_delayed: Enter, enabled: Next}}
  - driver: {keys: {name: Enter, held: true}}
  - expect: {dmi: {echo: {Length (m): ++++}, colour: yellow, field: {Length (m): 9}}}
  - driver: {press: Enter, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 2, L_TRAIN: 9, V_MAXTRAIN: 37, M_BRAKE_PERCENTAGE: 201}}
---
version: 1
case: 5.4.3.more-choices
title: A keyboard of more than twelve choices shows eleven at a time, in a circle (DMI 10.3.5.19, table 41)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
notes: The case takes a train that may be of every category.
steps:
  - driver: {select: Train data}
  - expect: &first
      dmi: {keyboard: [PASS 1, PASS 2, PASS 3, TILT 1, TILT 2, TILT 3, TILT 4, TILT 5, TILT 6, TILT 7, FP 1, More], enabled: [PASS 1, FP 1, More]}
  - driver: {press: More}
  - expect: {dmi: {keyboard: [FP 2, FP 3, FP 4, FG 1, FG 2, FG 3, FG 4, More], typing: false}}
  - driver: {press: More}
  - expect: *first
  - driver: {press: ["key:TILT 2", More, "key:FG 4"]}
  - expect: {dmi: {field: {Train category: FG 4}, typing: true, disabled: Complete}}
  - driver: {press: [Enter, Next]}
  - expect: {dmi: {choices: [A, HS17, B1, B2, C2, C3, C4, D2, D3, D4, D4XL, E4, E5], keyboard: [A, HS17, B1, B2, C2, C3, C4, D2, D3, D4, D4XL, More]}}
  - driver: {press: More}
  - expect: {dmi: {keyboard: [E4, E5, More]}}
---
version: 1
case: 5.4.3.letters-by-repeated-presses
title: A key of the alphanumeric keyboard gives its next character if pressed again within 2 s (DMI 10.3.2.5, 10.3.5.17)
requirements: [5.4.3.2.S1.1]
extends: procedure-first-power-up
steps:
  - expect:
      dmi:
        {layout: half-entry, fields: Driver ID, empty: Driver ID, echoes: [], no_button: [Complete, Next], disabled: ., enabled: [Settings, Train running number],
         keyboard: [1, 2 abc, 3 def, 4 ghi, 5 jkl, 6 mno, 7 pqrs, 8 tuv, 9 wxyz, Del, 0, .], button: {Train running number: TRN}}
  - driver: {keys: {name: Enter}}
  - {always: {dmi: {window: Driver ID}}, for: 0.3s}
  - driver: {press: ["key:2", "key:2", "key:7", "key:7", "key:7", "key:7", "key:7", "key:1", "key:1", "key:0", "key:0", "key:9"]}
  - expect: {dmi: {field: {Driver ID: as11009}}}
  - wait: 1.6s
  - driver: {press: "key:9"}
  - expect: {dmi: {field: {Driver ID: as1100w}}}
  - wait: 1.6s
  - driver: {press: "key:9"}
  - expect: {dmi: {field: {Driver ID: as1100x}}}
  - wait: 2.1s
  - driver: {press: "key:9"}
  - expect: {dmi: {field: {Driver ID: as1100x9}}}
  - driver: {press: [Delete, "key:9", "key:3", "key:3", "key:3", "key:3", "key:3"]}
  - expect: {dmi: {field: {Driver ID: as1100x93}}}
  - driver: {press: Enter, enter: {Level: Level 1}}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Driver ID: as1100x93}}}
---
version: 1
case: 5.4.5.longest-entries
title: An identity has up to 16 characters and a running number up to 8 digits, and each is proposed again (DMI 11.7.1.4, 11.7.3.3 S2 and S6)
requirements: [5.4.5.3.b, 5.4.5.3.c]
applies: {levels: L1, modes: SB}
notes: The lengths are those of A.3.11 and of NID_OPERATIONAL. An on-board may refuse the key that is too many, or the value.
steps:
  - driver: {select: Driver ID}
  - expect: {dmi: {field: {Driver ID: $driver_id}, no_button: [Settings, Train running number], enabled: Close}}
  - driver: {enter: {Driver ID: az09mn0123456789}}
  - expect: {dmi: {window: Main}}
  - driver: {press: Driver ID}
  - expect: {dmi: {field: {Driver ID: az09mn0123456789}}}
  - {repeat: 17, driver: {keys: {name: "key:1"}}}
  - driver: {keys: {name: Enter}, home: true}
  - driver: {select: Train running number}
  - expect: {dmi: {layout: half-entry, field: {Train running number: $running_number}, keyboard: [1, 2, 3, 4, 5, 6, 7, 8, 9, Del, 0, .], enabled: Close}}
  - driver: {enter: {Train running number: 99999999}}
  - expect: {dmi: {window: Main}}
  - driver: {press: Train running number}
  - {repeat: 9, driver: {keys: {name: "key:9"}}}
  - driver: {keys: {name: Enter}, home: true}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Train running number: 99999999}}}
  - expect: {one_of: [{dmi: {echo: {Driver ID: az09mn0123456789}}}, {dmi: {echo: {Driver ID: "1111111111111111"}}}]}
