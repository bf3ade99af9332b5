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
---
version: 1
case: 5.4.5.requests-close-each-entry
title: A request for an acknowledgement takes each kind of entry back to its own menu (DMI 11.7.1.9, table 47)
requirements: [4.7.2.1.16, 4.7.2.1.33]
applies: {levels: L2, modes: SR}
steps:
  - do:
      - driver: {select: SR speed / distance, enter: {SR speed (km/h): 10}}
      - &ask {rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Wait}}}
      - expect: {dmi: {window: Special, ack: none}}
      - &answer {driver: {acknowledge: true}}
  - do: [driver: {select: Volume}, *ask, expect: {dmi: {window: Settings, ack: none}}, *answer]
  - do: [driver: {select: Train running number, press: "key:5"}, *ask, expect: {dmi: {window: Main, ack: none}}, *answer]
  - driver: {press: Train running number}
  - expect: {dmi: {field: {Train running number: $running_number}, typing: false}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 25}}, for: 0.2s}
---
version: 1
case: 5.4.3.many-national-systems
title: More levels than keys are reached with More (DMI 10.3.5.19, 11.3.2.4)
requirements: [5.4.3.2.S2.1]
extends: procedure-first-power-up
variants:
  - name: twelve
    vehicle: {national_systems: [{id: 1, name: A}, {id: 2, name: B}, {id: 3, name: C}, {id: 4, name: D}, {id: 5, name: E}, {id: 6, name: F}, {id: 7, name: G}, {id: 30, name: H}]}
  - name: thirteen
    vehicle: {national_systems: [{id: 1, name: A}, {id: 2, name: B}, {id: 3, name: C}, {id: 4, name: D}, {id: 5, name: E}, {id: 6, name: F}, {id: 7, name: G}, {id: 30, name: H}, {id: 31, name: I}]}
steps:
  - driver: {enter: {Driver ID: "7"}}
  - do:
      - {when: {variants: twelve}, expect: {dmi: {keyboard: [Level 1, Level 2, Level 3, Level 0, A, B, C, D, E, F, G, H]}}}
      - when: {variants: thirteen}
        do:
          - expect: {dmi: {keyboard: [Level 1, Level 2, Level 3, Level 0, A, B, C, D, E, F, G, More]}}
          - driver: {press: More}
          - expect: {dmi: {keyboard: [H, I, More], enabled: [H, I]}}
  - driver: {press: ["key:H", Enter]}
  - expect: {jru: {NID_MESSAGE_JRU: 26, NID_NTC: 30}}
---
version: 1
case: 5.4.5.numbers-with-zeros
title: A running number keeps its leading zeros, and one digit is enough
requirements: [5.4.5.3.c]
applies: {levels: L2, modes: SB}
steps:
  - driver: {select: Train running number, enter: {Train running number: "0070"}}
  - expect: {rtm: {to: A, message: 136, NID_OPERATIONAL: 0x0070FFFF}}
  - driver: {press: Train running number}
  - expect: {dmi: {field: {Train running number: "0070"}}}
  - driver: {press: ["key:3", Delete], keys: {name: Enter}}
  - {always: {dmi: {window: Train running number}}, for: 0.2s}
  - driver: {press: ["key:0", Enter]}
  - expect: {rtm: {to: A, message: 136, NID_OPERATIONAL: 0x0FFFFFFF}}
---
version: 1
case: 5.4.5.entry-keeps-the-other-train-data
title: What the driver cannot enter stays as the vehicle has it, the braking models of a gamma train too (DMI 11.3.9.5)
requirements: [5.4.5.3.d, 4.7.2.2.12]
applies: {levels: L2, modes: SB}
vehicle: {train: {axles: 44, traction_systems: [{voltage: 3, system: 12}], gamma: {emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 2}}}
steps:
  - driver: {select: Train data, enter: {Length (m): 321, Max speed (km/h): 95, Loading gauge: GC}, validate: true}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 321, V_MAXTRAIN: 19, M_LOADINGGAUGE: 4, N_AXLE: 44, M_VOLTAGE: 3, NID_CTRACTION: 12}}
  - expect: {jru: {NID_MESSAGE_JRU: 2, Q_BRAKE_CAPT_TYPE: 1}}
  - expect: {dmi: {enabled: Close}}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Length (m): 321, Max speed (km/h): 95, Loading gauge: GC}, no_echo: Brake percentage}}
---
version: 1
case: 5.4.5.view-follows-the-data
title: An open data view shows a running number as soon as the RBC gives it (DMI 10.5.1.4)
requirements: [4.7.2.2.14]
applies: {levels: L2, modes: SR}
steps:
  - driver: {select: Data view}
  - rbc: {message: 24, packets: {packet: 140, NID_OPERATIONAL: 0x815FFFFF}}
  - expect: {dmi: {window: Data view, page: 1, echo: {Train running number: 815}}}
