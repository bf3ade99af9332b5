version: 1
case: 5.4.5.driver-id-again
title: Entering the driver ID again keeps the level and the other data
requirements: [5.4.5.3.b]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Driver ID, enter: {Driver ID: "8"}}
  - expect: {dmi: {window: Main, enabled: Start}}
  - {always: {dmi: {window: Main, symbol: LE03, enabled: Start}}, for: 1s}
---
version: 1
case: 5.4.5.session-lost-before-the-acknowledgement
title: The offer of Staff Responsible goes with the session, also after the level was entered again
requirements: [5.4.5.1]
applies: {levels: L2, modes: SB}
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - driver: {press: Contact last RBC}
  - wait: 3s
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - {expect: {no_session: A}, within: 6s}
  - wait: 0.5s
  - {always: {mode: SB, dmi: {ack: none}}, for: 1s}
---
version: 1
case: 5.4.3.other-network-with-a-session
title: The list of networks holds each once, and choosing another one registers to it
requirements: [5.4.3.2.S3.1.2]
applies: {levels: L2, modes: SB}
notes: The names of the networks are those of the loopback mobiles. A mobile cannot keep its call when it registers elsewhere.
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - driver: {press: Radio Network ID}
  - expect: {dmi: {choices: [GSM-R 1]}}
  - driver: {enter: {Radio network ID: GSM-R 1}}
  - {never: {rtm: {to: A, message: 156}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 45, NID_MN: 0x262FFF}}
  - wait: 1s
  - driver: {press: Radio Network ID}
  - expect: {one_of: [dmi: {choices: [GSM-R 1, GSM-R 262]}, dmi: {choices: [GSM-R 262, GSM-R 1]}]}
  - driver: {enter: {Radio network ID: GSM-R 1}}
  - expect: {rtm: {to: A, message: 156}}
  - {never: {dmi: {text: Radio network registration failed}}, for: 3s}
  - expect: {dmi: {window: RBC contact, disabled: Contact last RBC, enabled: Enter RBC data}}
---
version: 1
case: 5.4.3.pages-of-the-entries
title: An entry window has a page for every four fields
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SR}
steps:
  - driver: {select: Driver ID}
  - expect: {dmi: {window: Driver ID, page: 1, pages: 1, no_button: [Next, Previous, Switch]}}
  - driver: {select: SR speed / distance}
  - expect: {dmi: {window: SR speed / distance, page: 1, pages: 1, no_button: [Next, Previous, Switch]}}
  - driver: {select: Train data}
  - expect: {dmi: {window: Train data, page: 1, pages: 2, no_button: Switch, disabled: Previous, enabled: Next}}
  - driver: {press: Next}
  - expect: {dmi: {page: 2, selected: Axle load category, disabled: Next, enabled: Previous}}
  - driver: {press: Previous}
  - expect: {dmi: {page: 1, selected: Train category}}
---
version: 1
case: 5.4.3.switching-there-and-back
title: After a switch of layout only configured values are proposed, not the stored ones
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
vehicle: {entry: switchable, train_types: [{name: Plain}, {name: Long, length_m: 400}]}
notes: The case takes it that the start of mission has used the flexible layout.
steps:
  - driver: {select: Train data, enter: {Length (m): 150}, validate: true}
  - driver: {select: Train data}
  - driver: {press: Switch}
  - expect: {dmi: {fields: [Train type], pages: 1, button: {Switch: Enter data}}}
  - driver: {press: Switch}
  - expect: {dmi: {page: 1, pages: 2, button: {Switch: Select type}}}
  - expect: {one_of: [dmi: {field: {Length (m): 200}}, dmi: {empty: Length (m)}]}
---
version: 1
case: 5.4.3.accepted-then-out-of-range
title: A value out of range replaces an accepted one and holds the driver in its field
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Train data, enter: {Length (m): 200}}
  - driver: {keys: [{name: "field:Length (m)"}, {name: "char:5"}, {name: "char:0"}, {name: "char:0"}, {name: "char:0"}, {name: Enter}]}
  - expect:
      dmi: {selected: Length (m), field: {Length (m): 5000}, typing: false, not_accepted: Length (m), echo: {Length (m): "++++"}, colour: red,
            disabled: [Complete, Enter, Next]}
  - driver: {keys: [{name: "field:Brake percentage"}]}
  - {always: {dmi: {selected: Length (m), field: {Length (m): 5000}}}, for: 0.3s}
  - driver: {keys: [{name: "char:0"}, {name: "char:1"}, {name: "char:5"}, {name: "char:0"}, {name: Enter}]}
  - expect: {dmi: {selected: Brake percentage, accepted: Length (m), echo: {Length (m): 150}, colour: white, enabled: Complete}}
  - driver: {select: Level}
  - driver: {keys: [{name: "char:1"}]}
  - {always: {dmi: {field: {Level: Level 1}, typing: false}}, for: 0.3s}
---
version: 1
case: 5.4.3.levels-of-the-table
title: A table of priority disables the other levels and removes no key
requirements: [5.4.3.2.S2.2]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2, M_LEVELTR(1): 3}}
  - move: {speed: 0}
  - driver: {select: Level}
  - expect: {dmi: {keyboard: [Level 1, Level 2, Level 3, Level 0, NTC 1], enabled: [Level 1, Level 2], disabled: [Level 3, Level 0, NTC 1]}}
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Enter RBC data}
  - driver: {enter: {RBC ID: $A.id, RBC phone number: $A.phone}}
  - driver: {press: Complete}
  - expect: {dmi: {window: Main}}
  - {expect: {session: A, dmi: {window: Main, no_symbol: ST05}}, within: 15s}
