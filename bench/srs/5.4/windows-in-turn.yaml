version: 1
case: 5.4.5.choices-under-a-table
title: The four levels keep their keys under a table of priority, and only those of the table can be chosen (DMI 11.3.2.7)
requirements: [4.7.2.1.5]
applies: {levels: L2, modes: SR}
vehicle: {national_systems: [{id: 20, name: TPWS}, {id: 9, name: LZB}]}
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3, M_LEVELTR(1): 1, NID_NTC(1): 20, M_LEVELTR(2): 0}}
  - wait: 0.5s
  - driver: {select: Level, keys: [{name: "key:LZB"}, {name: "key:Level 1"}]}
  - expect: {dmi: {field: {Level: Level 2}, enabled: [Level 2, Level 0, TPWS], disabled: [Level 1, Level 3]}}
---
version: 1
case: 5.4.5.first-window-of-a-new-desk
title: A desk that closed with a menu open starts anew, and its Main window then leads to the default one (DMI 11.7.2.4)
requirements: [5.4.3.2.S1.1]
applies: {levels: L1, modes: [SB, SR]}
steps:
  - driver: {select: Language}
  - use: procedure.reopen-desk
  - expect: {dmi: {window: Driver ID, disabled: Close, enabled: Settings}}
  - driver: {press: [Settings, Close]}
  - expect: {dmi: {window: Driver ID, disabled: Close}}
  - driver: {press: [Train running number, Enter]}
  - expect: {dmi: {window: Driver ID, disabled: Close}}
  - driver: {press: Enter}
  - do: [{when: {modes: SB}, driver: {press: Enter}}, expect: {dmi: {window: Main, enabled: Close}}]
  - driver: {press: Train running number}
  - driver: {press: Enter}
  - expect: {dmi: {window: Main, enabled: Close}}
  - driver: {press: Train data, validate: true}
  - expect: {dmi: {window: Main, enabled: [Close, Start]}}
  - driver: {press: [Close, Settings, Close]}
  - expect: {dmi: {window: Default}}
---
version: 1
case: 5.4.5.default-window-after-a-request
title: Start and the other choices of a mode lead to the default window, and the wait for the RBC ends with it (DMI 11.7.3.3 S1, D7, S7)
requirements: [4.7.2.1.9]
applies: {levels: L2, modes: SB}
variants: [{name: staff-responsible}, {name: session-ends}, {name: non-leading}]
steps:
  - rbc: {answers: false}
  - do:
      - unless: {variants: non-leading}
        do: [driver: {select: Start}, expect: {dmi: {window: Main, symbol: ST05, disabled: Close}}, expect: {rtm: {to: A, message: 132}}]
      - {when: {variants: non-leading}, do: [tiu: {non_leading: true}, wait: 0.5s, driver: {select: Non-Leading}]}
      - {when: {variants: staff-responsible}, rbc: {message: 2}}
      - {when: {variants: session-ends}, do: [rbc: {answers: true}, rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}]}
  - do:
      - {unless: {variants: session-ends}, do: [expect: {dmi: {window: Default, no_symbol: ST05}}, driver: {press: Main}]}
      - expect: {dmi: {window: Main, no_symbol: ST05, enabled: Close}}
---
version: 1
case: 5.4.5.type-proposed-again
title: A switchable entry proposes the stored type, and the stored values once it is flexible again (DMI 11.7.3.3 S3-1)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
vehicle: {entry: switchable, train_types: [{name: Plain}, {name: Long, length_m: 400}, {name: Short, length_m: 80}]}
notes: The case takes an on-board whose first layout is the flexible one.
steps:
  - driver: {select: Train data, press: Switch, enter: {Train type: Short}}
  - driver: {press: Complete, enter: {Validate train data: "No"}}
  - expect: {dmi: {fields: Train type, field: {Train type: Short}, button: {Switch: Enter data}}}
  - driver: {validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 2, L_TRAIN: 80}}
  - driver: {press: Train data}
  - expect: {dmi: {field: {Train type: Short}, not_accepted: Train type}}
  - driver: {press: [Switch, Close, Train data]}
  - expect: {dmi: {field: {Length (m): 80}, button: {Switch: Select type}}}
  - driver: {press: [Next, Switch]}
  - expect: {dmi: {page: 1, pages: 1, selected: Train type}}
---
version: 1
case: 5.4.5.rbc-data-proposed-after-a-call
title: The RBC that the driver gave is proposed again with all its digits (DMI 11.7.1.4)
requirements: [4.7.2.1.7]
applies: {levels: L1, modes: SB}
variants: [{name: lowest, values: {identity: 0}}, {name: highest, values: {identity: 16777214}}]
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - driver: {press: Enter RBC data, enter: {RBC ID: $identity, RBC phone number: $A.phone}}
  - driver: {press: Complete}
  - expect: {dmi: {window: Main, enabled: Close}}
  - driver: {select: Data view, press: Next}
  - expect: {dmi: {echo: {RBC ID: $identity, RBC phone number: $A.phone}}}
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7", Level: Level 2}}
  - driver: {press: Enter RBC data}
  - expect: {dmi: {field: {RBC ID: $identity, RBC phone number: $A.phone}}}
