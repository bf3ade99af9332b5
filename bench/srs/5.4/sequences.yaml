version: 1
case: 5.4.3.hour-glass-after-the-running-number
title: The running number is asked for before the RBC's answer to the train data is awaited (DMI 11.7.3.3 D6, S3-3, S9)
requirements: [5.4.3.2.S11, 5.4.3.2.S13]
applies: {levels: L2, modes: SR}
steps:
  - use: procedure.reopen-desk
  - driver: {press: Enter}
  - expect: {session: A, dmi: {enabled: Train data}}
  - rbc: {answers: false}
  - driver: {press: Train data, validate: true}
  - {always: {dmi: {window: Train running number, field: {Train running number: $running_number}, enabled: Close, no_symbol: ST05}}, for: 1s}
  - driver: {press: Enter}
  - expect: {dmi: {window: Main, symbol: ST05, disabled: [Close, Start, Train data]}}
  - rbc: {message: 8}
  - expect: {dmi: {window: Main, no_symbol: ST05, enabled: [Close, Start]}}
---
version: 1
case: 5.4.5.level-with-a-valid-rbc
title: With a valid RBC the choice of level 2 calls it at once, and a failed call gives the Main window back (DMI 11.7.3.3 D5, S8, D3)
requirements: [4.7.2.1.5, 4.7.2.1.7]
applies: {levels: L2, modes: SR}
steps:
  - driver: {select: Level, enter: {Level: Level 1}}
  - expect: {level: L1, dmi: {window: Main, no_symbol: ST05}}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - rbc: {takes_calls: false}
  - driver: {press: Level, enter: {Level: Level 2}}
  - expect: {dmi: {window: Main, symbol: ST05, disabled: Close}}
  - expect: {rtm: {to: A, event: called}}
  - {since: 6, never: {dmi: {window: RBC contact}}, for: 1s}
---
version: 1
case: 5.4.3.network-window
title: The network window proposes the stored network, and the data view shows it (DMI 11.3.4, 11.7.2.4 S3-2-2, S3-2-3, table 45)
requirements: [5.4.3.2.S3.1, 4.7.2.2.15]
applies: {levels: L2, modes: SB}
notes: The name of the network is that of the loopback mobiles.
steps:
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7", Level: Level 2}}
  - driver: {press: Radio Network ID, enter: {Radio network ID: GSM-R 1}}
  - expect: {dmi: {window: RBC contact, no_symbol: ST05, enabled: [Enter RBC data, Radio Network ID], disabled: Close}}
  - driver: {press: Radio Network ID}
  - expect: {dmi: {field: {Radio network ID: GSM-R 1}, enabled: GSM-R 1}}
  - driver: {press: [Close, Use short number]}
  - expect: {jru: {NID_MESSAGE_JRU: 24, Q_RBCENTRY: 1}}
  - expect: {session: A, dmi: {window: Main, enabled: Close}}
  - driver: {select: Data view, press: Next}
  - expect: {dmi: {echo: {Radio network ID: GSM-R 1, RBC ID: $A.id}}}
---
version: 1
case: 5.4.5.train-data-window-opens-by-itself
title: A change from the train that needs validation opens the Train data window with the new values (DMI 11.7.3.3 S3-1, 5.17.2 S6)
requirements: [4.7.2.2.34, 4.7.2.1.1]
applies: {levels: L1, modes: SR}
vehicle: {validate_train_type: true, train_types: [{name: short, length_m: 200}, {name: long, length_m: 400}]}
steps:
  - driver: {press: Settings}
  - tiu: {signals: {train_type: 2}}
  - expect: {dmi: {window: Train data, page: 1, selected: Train category, field: {Max speed (km/h): 160}}}
  - driver: {enter: {Length (m): 400}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 2, L_TRAIN: 400}}
  - expect: {dmi: {window: Main}}
---
version: 1
case: 5.4.3.request-leaves-the-rbc-data
title: A request that arises in the start-up dialogue leaves its windows and buttons alone (DMI 11.7.1.8)
requirements: [5.4.3.2.S3.2.3]
applies: {levels: L2, modes: SB}
steps:
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7", Level: Level 2}}
  - driver: {press: Enter RBC data}
  - move: {speed: 10km/h, hauled: true, distance: 5m}
  - move: {speed: 0, hauled: false}
  - {always: {dmi: {window: RBC data, ack: none, symbol: ST01}}, for: 2s}
  - driver: {press: Close}
  - expect: {dmi: {window: RBC contact, ack: none, enabled: Enter RBC data}}
