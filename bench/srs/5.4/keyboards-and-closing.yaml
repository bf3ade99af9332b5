version: 1
case: 5.4.3.letters-of-one-key
title: A key gives its digit and each letter in turn, also in the last place, and anew after Delete (DMI 10.3.2.5, 10.3.5.17)
requirements: [5.4.3.2.S1.1]
extends: procedure-first-power-up
steps:
  - driver: {press: [Delete, "key:2", Delete, "key:2"]}
  - expect: {dmi: {field: {Driver ID: 2}}}
  - for_each: {shown: [a, b, c, "2"]}
    do: [driver: {press: "key:2"}, expect: {dmi: {field: {Driver ID: $shown}}}]
  - driver: {press: ["key:3", "key:3", Delete, "key:3"]}
  - expect: {dmi: {field: {Driver ID: 23}}}
  - {repeat: 13, driver: {press: "key:1"}}
  - driver: {press: ["key:9", "key:9"]}
  - expect: {dmi: {field: {Driver ID: 231111111111111w}, enabled: [1, 0, Delete]}}
---
version: 1
case: 5.4.3.many-train-types
title: Twelve train types fit the keyboard, and a thirteenth brings More (DMI 10.3.5.19, 11.3.9.8)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
variants:
  - name: twelve
    vehicle: {entry: fixed, train_types: [{name: A}, {name: B}, {name: C}, {name: D}, {name: E}, {name: F}, {name: G}, {name: H}, {name: I}, {name: J}, {name: K}, {name: L, length_m: 90}]}
  - name: thirteen
    vehicle: {entry: fixed, train_types: [{name: A}, {name: B}, {name: C}, {name: D}, {name: E}, {name: F}, {name: G}, {name: H}, {name: I}, {name: J}, {name: K}, {name: L, length_m: 90}, {name: M}]}
steps:
  - driver: {select: Train data}
  - do:
      - {when: {variants: twelve}, expect: {dmi: {keyboard: [A, B, C, D, E, F, G, H, I, J, K, L], no_button: [More, Next, Previous]}}}
      - when: {variants: thirteen}
        do:
          - expect: {dmi: {keyboard: [A, B, C, D, E, F, G, H, I, J, K, More]}}
          - driver: {press: More}
          - expect: {dmi: {keyboard: [L, M, More], enabled: [L, M, More], not_delayed: More}}
  - driver: {press: ["key:L", Enter], validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 2, L_TRAIN: 90}}
---
version: 1
case: 5.4.5.switch-only-for-train-data
title: Only the train data window has the Switch button, and only the first window those for settings and running number (DMI 11.3.3, 11.3.9.7)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
variants:
  - {name: one-type, vehicle: {entry: switchable, train_types: [{name: Only}]}}
  - {name: two-types, vehicle: {entry: switchable, train_types: [{name: Only}, {name: Long, length_m: 400}]}}
steps:
  - driver: {select: Driver ID}
  - expect: &plain {dmi: {page: 1, pages: 1, enabled: Close, no_button: [Switch, Next, Previous, More, Settings, Train running number]}}
  - driver: {select: Level}
  - expect: *plain
  - driver: {select: Train running number}
  - expect: *plain
  - driver: {select: Language}
  - expect: *plain
  - driver: {select: Set VBC}
  - expect: *plain
  - driver: {select: Train data}
  - expect: {dmi: {enabled: [Switch, Close], not_delayed: Switch}}
  - driver: {press: [Switch, Switch], validate: true}
  - expect: {dmi: {window: Main, enabled: [Close, Start]}}
  - driver: {press: [Train data, Complete]}
  - expect: {dmi: {window: Validate train data, no_button: Switch, pages: 1}}
---
version: 1
case: 5.4.3.pages-end
title: Neither the train data nor the data view can be paged beyond its ends (DMI 5.3.1.1.9, 10.5.1)
requirements: [5.4.3.2.S12, 4.7.2.2.12]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Train data, keys: {name: Previous}}
  - expect: {dmi: {page: 1, pages: 2, disabled: Previous, enabled: [Next, Close]}}
  - driver: {press: Next, keys: {name: Next}}
  - expect: {dmi: {page: 2, pages: 2, disabled: Next, enabled: [Previous, Close]}}
  - driver: {press: [Previous, Next, Close], home: true}
  - driver: {select: Train data}
  - expect: {dmi: {page: 1}}
  - driver: {home: true}
  - driver: {select: Data view, keys: {name: Previous}}
  - expect: {dmi: {page: 1, pages: 2, disabled: Previous, enabled: [Next, Close]}}
  - driver: {press: Next, keys: {name: Next}}
  - expect: {dmi: {page: 2, pages: 2, disabled: Next, enabled: [Previous, Close]}}
  - driver: {press: [Previous, Next, Close], home: true}
  - driver: {select: Data view}
  - expect: {dmi: {page: 1}}
  - driver: {home: true}
---
version: 1
case: 5.4.3.values-of-the-vehicle
title: The stored category, load and airtightness are proposed and shown in the data view (DMI 11.7.3.3 S3-1, tables 40 to 42)
requirements: [5.4.3.2.S12, 4.7.2.2.12]
applies: {levels: L1, modes: SB}
variants:
  - {name: airtight, values: {tight: "Yes", category: FG 1}, vehicle: {train: {airtight: true, brake_position: freight-g, cant_deficiency: 80}}}
  - {name: open, values: {tight: "No", category: FP 1}, vehicle: {train: {airtight: false, brake_position: freight-p, cant_deficiency: 80}}}
steps:
  - driver: {select: Train data}
  - expect:
      dmi:
        echo: {Airtight: $tight, Train category: $category}
        choices: [PASS 1, PASS 2, PASS 3, TILT 1, TILT 2, TILT 3, TILT 4, TILT 5, TILT 6, TILT 7, FP 1, FP 2, FP 3, FP 4, FG 1, FG 2, FG 3, FG 4]
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Airtight: $tight, Train category: $category}}}
---
version: 1
case: 5.4.5.windows-of-a-call
title: During a mission each window on the way to the RBC can be closed, and the Main window follows the call (DMI 11.7.3.2, 11.7.3.3 S5)
requirements: [4.7.2.1.7]
applies: {levels: L1, modes: [SB, SR, NL]}
variants: [{name: short-number}, {name: entered}]
steps:
  - driver: {select: Level}
  - expect: {dmi: {choices: [Level 1, Level 2, Level 3, Level 0, NTC 1], enabled: Close}}
  - driver: {enter: {Level: Level 2}}
  - expect: &contact {dmi: {window: RBC contact, enabled: [Close, Use short number], disabled: Contact last RBC, no_symbol: ST05}}
  - driver: {press: Radio Network ID}
  - expect: {dmi: {window: Radio network ID, enabled: Close, echoes: [], pages: 1}}
  - driver: {press: Enter}
  - expect: *contact
  - driver: {press: Enter RBC data}
  - expect: {dmi: {window: RBC data, empty: [RBC ID, RBC phone number], selected: RBC ID, enabled: Close, disabled: Complete, pages: 1, echoes: []}}
  - do:
      - {when: {variants: short-number}, driver: {press: [Close, Use short number]}}
      - {when: {variants: entered}, do: [driver: {enter: {RBC ID: $A.id, RBC phone number: $A.phone}}, driver: {press: Complete}]}
  - expect: {dmi: {window: Main, symbol: ST05, disabled: Close}}
  - expect: {session: A, dmi: {window: Main, no_symbol: ST05, enabled: Close}}
  - driver: {press: Close}
  - {always: {dmi: {window: Default}}, for: 0.5s}
---
version: 1
case: 5.4.3.close-after-the-start-up
title: However the start-up dialogue ends, the Main window and its children can then be closed (DMI 11.7.2.2, 11.7.3.2)
requirements: [5.4.3.2.S10]
extends: procedure-first-power-up
variants: [{name: level-1}, {name: short-number}, {name: entered}, {name: no-network, vehicle: {mobiles: 0}}]
steps:
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {window: Level, disabled: Close}}
  - do:
      - {when: {variants: level-1}, driver: {enter: {Level: Level 1}}}
      - {unless: {variants: level-1}, do: [driver: {enter: {Level: Level 2}}, expect: {dmi: {window: RBC contact, disabled: Close}}]}
      - {when: {variants: short-number}, driver: {press: Use short number}}
      - {when: {variants: entered}, use: procedure.enter-rbc}
      - {when: {variants: no-network}, driver: {press: Radio Network ID}}
  - expect: {dmi: {window: Main, enabled: [Close, Level], no_symbol: ST05}}
  - driver: {press: Driver ID}
  - expect: {dmi: {window: Driver ID, enabled: Close, no_button: [Settings, Train running number]}}
  - driver: {press: Enter}
  - expect: {dmi: {window: Main, enabled: Close}}
  - driver: {press: Level}
  - expect: {dmi: {window: Level, enabled: Close}}
  - driver: {press: [Close, Close, Settings, Close]}
  - {always: {dmi: {window: Default}}, for: 0.3s}
---
version: 1
case: 5.4.5.menu-after-the-rbc-contact-is-closed
title: A driver who closes the RBC contact window after a trip is not asked again when the train moves and stops (DMI 11.7.3.3 D5)
requirements: [4.7.2.1.7]
applies: {levels: L0, modes: UN}
steps:
  - driver: {select: Level, enter: {Level: Level 3}}
  - driver: {acknowledge: true}
  - expect: {dmi: {window: RBC contact}}
  - driver: {press: [Close, Close]}
  - tiu: {direction: backward}
  - move: {speed: -2km/h}
  - move: {speed: 0}
  - {since: 5, always: {dmi: {window: Default}}, for: 0.5s}
---
version: 1
case: 5.4.5.menu-stays-through-a-trip
title: A menu that is open in TR stays open over the stop and the acknowledgement, and no RBC is asked for (DMI 11.7.1.1)
requirements: [4.7.2.1.25]
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
steps:
  - rbc: {message: 16}
  - expect: {mode: TR}
  - driver: {press: Main}
  - move: {speed: 0}
  - expect: {dmi: {window: Main, ack: TR}}
  - driver: {acknowledge: true}
  - expect: {mode: PT}
  - {always: {dmi: {window: Main, enabled: Close}}, for: 0.5s}
---
version: 1
case: 5.4.5.lowest-cover-code
title: The lowest and the highest code can be entered for a cover (A.3.11)
requirements: [A.3.11]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Set VBC, enter: {VBC code: 0}}
  - expect: {dmi: {echo: {VBC code: 0}, colour: white, accepted: VBC code, enabled: Complete}}
  - driver: {enter: {VBC code: 16777216}}
  - expect: {dmi: {echo: {VBC code: ++++}, colour: red, disabled: [Enter, Complete]}}
  - driver: {enter: {VBC code: 16777215}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 28, NID_VBCMK: 63, NID_C: 1023, T_VBC: 255}}
  - expect: {dmi: {window: Settings, enabled: Close}}
  - driver: {press: Remove VBC, enter: {VBC code: 0}}
  - expect: {dmi: {echo: {VBC code: 0}, colour: white, enabled: Complete}}
---
version: 1
case: 5.4.3.states-of-a-retyped-field
title: A field that is retyped and left has no value, and one that is accepted unchanged turns white (DMI 10.3.1.20, 10.3.3.5, 10.3.4.5)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
vehicle: {ranges: {length_m: {min: 50, max: 700}}}
steps:
  - driver: {select: Train data, enter: {Length (m): 300}}
  - driver: {keys: [{name: "field:Length (m)"}, {name: "key:4"}]}
  - expect: {dmi: {field: {Length (m): 4}, echo: {Length (m): 300}, colour: white, enabled: [Enter, Next], not_delayed: Enter}}
  - driver: {press: Enter}
  - expect: {dmi: {echo: {Length (m): ++++}, colour: yellow, disabled: [Complete, Next], delayed: Enter}}
  - driver: {press: ["key:6", "key:0"]}
  - expect: {dmi: {field: {Length (m): 60}, typing: true, not_delayed: Enter}}
  - driver: {keys: {name: "field:Brake percentage"}}
  - expect: {dmi: {empty: Length (m), no_echo: Length (m), not_accepted: [Length (m), Brake percentage], not_delayed: Enter, enabled: [Enter, Next]}}
  - driver: {keys: [{name: "field:Length (m)"}, {name: Enter}]}
  - {always: {dmi: {empty: Length (m), not_accepted: Length (m), disabled: Complete}}, for: 0.2s}
  - driver: {enter: {Length (m): 5000}}
  - driver: {press: "key:7", keys: {name: "field:Brake percentage"}}
  - expect: {dmi: {selected: Brake percentage, no_echo: Length (m), enabled: [Enter, Next]}}
  - driver: {press: Enter}
  - expect: {dmi: {accepted: Brake percentage, echo: {Brake percentage: 150}, colour: white, selected: Max speed (km/h)}}
