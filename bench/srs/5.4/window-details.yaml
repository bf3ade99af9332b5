version: 1
case: 5.4.3.retyped-field
title: A field that was accepted and is then refused or left loses that state, and the others keep theirs (DMI 10.3.1.20, 10.3.4)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
vehicle: {ranges: {max_speed_kmh: {min: 40, max: 180}}}
steps:
  - driver: {select: Train data, enter: {Brake percentage: 99, Max speed (km/h): 100}}
  - driver: {enter: {Max speed (km/h): 700}}
  - expect: {dmi: {echo: {Max speed (km/h): ++++}, colour: red, field: {Max speed (km/h): 700}, disabled: Complete}}
  - expect: {dmi: {echo: {Brake percentage: 99}, colour: white, accepted: Brake percentage}}
  - driver: {enter: {Max speed (km/h): 200}}
  - expect: {dmi: {echo: {Max speed (km/h): ++++}, colour: yellow, field: {Max speed (km/h): 200}, selected: Max speed (km/h), typing: false}}
  - expect: {dmi: {echo: {Brake percentage: 99}, colour: white}}
  - driver: {press: Enter}
  - expect: {dmi: {accepted: Max speed (km/h), echo: {Max speed (km/h): 200}, colour: white, enabled: Complete}}
  - driver: {enter: {Length (m): "0070"}}
  - driver: {press: Complete, enter: {Validate train data: "No"}}
  - expect: {dmi: {window: Train data, page: 1, selected: Train category, typing: false}}
  - driver: {validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 2, L_TRAIN: 70, V_MAXTRAIN: 40}}
---
version: 1
case: 5.4.3.characters-that-do-not-belong
title: Each keyboard takes only its own characters, and a digit pressed twice counts twice on a numeric one (DMI 10.3.2.4, A.3.11)
requirements: [5.4.3.2.S1.1, A.3.11]
extends: procedure-first-power-up
steps:
  - driver: {keys: [{name: "char:a"}, {name: "char::"}, {name: "char:{"}, {name: "char:-"}, {name: "char:/"}, {name: "char:`"}, {name: "char:z"}]}
  - expect: {dmi: {field: {Driver ID: az}, pages: 1, page: 1}}
  - driver: {press: [Train running number, "key:2", "key:2"], keys: {name: "char:a"}}
  - expect: {dmi: {field: {Train running number: 22}, pages: 1, echoes: []}}
  - driver: {press: Enter, enter: {Driver ID: "7"}, keys: {name: "char:1"}}
  - {always: {dmi: {window: Level, echoes: []}}, for: 0.2s}
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Enter RBC data, keys: {name: Enter}}
  - expect: {dmi: {empty: RBC ID, not_accepted: RBC ID, disabled: Complete}}
  - driver: {enter: {RBC ID: 0, RBC phone number: 1}}
  - expect: {dmi: {accepted: [RBC ID, RBC phone number], field: {RBC ID: 0}, enabled: Complete}}
---
version: 1
case: 5.4.5.sr-distance-proposed
title: The SR window proposes the distance that the RBC has given, down to none at all (DMI 11.7.1.4)
requirements: [4.7.2.1.33]
applies: {levels: L2, modes: SR}
steps:
  - for_each: {distance: [500, 30000, 0]}
    do:
      - rbc: {message: 2, D_SR: $distance}
      - wait: 0.5s
      - driver: {select: SR speed / distance}
      - expect: {dmi: {field: {SR distance (m): $distance}}}
      - driver: {home: true}
---
version: 1
case: 5.4.5.close-after-each-window
title: Outside the start-up each window can be closed, and the RBC is asked for only once after a trip (DMI 11.7.3.2, 11.7.3.3 D5)
requirements: [5.10.3.15.2.b]
applies: {levels: L0, modes: UN}
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - driver: {acknowledge: true}
  - expect: {dmi: {window: RBC contact}}
  - driver: {press: [Enter RBC data, Close]}
  - expect: {dmi: {window: RBC contact, enabled: Close}}
  - driver: {press: Close}
  - {always: {dmi: {window: Main, enabled: Close}}, for: 0.5s}
  - driver: {press: [Close, Settings]}
  - use: procedure.reopen-desk
  - driver: {press: Enter}
  - expect: {dmi: {no_window: Settings}}
---
version: 1
case: 5.4.5.menu-opened-in-trip
title: A menu that is opened in TR stays open (DMI 8.5.1.4)
requirements: [4.7.2.1.25]
applies: {levels: L1, modes: FS}
given: {speed: 15km/h}
steps:
  - balise: {packets: {packet: 12}}
  - driver: {press: Main}
  - {always: {mode: TR, dmi: {window: Main, enabled: Close}}, for: 1s}
---
version: 1
case: 5.4.3.view-with-a-train-type
title: After a fixed entry the data view has the train type as its third item, and the covers follow the RBC (DMI table 44)
requirements: [4.7.2.2.12, 4.7.2.2.16]
applies: {levels: L1, modes: SB}
vehicle: {entry: fixed, train_types: [{name: Plain}, {name: Long, length_m: 400}]}
steps:
  - driver: {select: Set VBC, enter: {VBC code: 65601}, validate: true}
  - driver: {press: Set VBC, enter: {VBC code: 65602}, validate: true}
  - driver: {select: Data view}
  - expect:
      dmi:
        {pages: 2, echo: {Train type: Plain},
         echoes: [Driver ID, Train running number, Train type, Train category, Length (m), Brake percentage, Max speed (km/h), Axle load category, Airtight, Loading gauge]}
  - driver: {press: Next}
  - expect: {dmi: {echoes: [Radio network ID, RBC ID, RBC phone number, "VBC #1 set code", "VBC #2 set code"]}}
---
version: 1
case: 5.4.3.passenger-after-freight
title: A passenger category entered after a freight one takes its brake position back (DMI table 41)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
steps:
  - for_each: {category: [FG 1, PASS 1, FP 4, TILT 7], kind: [2, 4, 1, 4], position: [2, 0, 1, 0]}
    do:
      - driver: {select: Train data, enter: {Train category: $category}, validate: true}
      - expect: {jru: {NID_MESSAGE_JRU: 2, NC_TRAIN: $kind, M_BRAKE_POSITION: $position}}
      - driver: {select: Data view}
      - expect: {dmi: {echo: {Train category: $category}}}
