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
         field: {Length (m): 200, Brake percentage: 150, Max speed (km/h): 160}, not_accepted: [Train category, Length (m)],
         echo: {Length (m): 200, Max speed (km/h): 160}, colour: grey, enabled: [Next, Complete, Close, Enter], disabled: Previous,
         not_delayed: [Enter, Complete, Close, Next]}
  - driver: {press: Enter}
  - expect: {dmi: {selected: Length (m), accepted: Train category, keyboard: [1, 2, 3, 4, 5, 6, 7, 8, 9, Del, 0, .], choices: [], disabled: ., enabled: [0, 9, Delete]}}
  - driver: {press: Enter}
  - expect: {dmi: {selected: Brake percentage, accepted: Length (m), echo: {Length (m): 200}, colour: white}}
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
