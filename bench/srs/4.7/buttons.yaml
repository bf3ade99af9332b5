version: 1
case: 4.7.2.buttons-on-the-move
title: A moving train leaves the driver only what needs no standstill (DMI tables 33 to 36)
requirements: [4.7.2.1.1, 4.7.2.1.3, 4.7.2.1.4, 4.7.2.1.5, 4.7.2.1.8, 4.7.2.1.10, 4.7.2.1.11, 4.7.2.1.12, 4.7.2.1.13, 4.7.2.1.14, 4.7.2.1.33]
applies: [{levels: L1, modes: [SH, FS, SR, NL]}, {levels: L0, modes: UN}]
given: {speed: 5km/h}
prepare: [{tiu: {non_leading: true, passive_shunting: true}}, {wait: 0.5s}]
steps:
  - driver: {press: Main}
  - expect: {dmi: {enabled: Driver ID, disabled: [Start, Train data, Level, Non-Leading]}}
  - do:
      - {unless: {modes: SH}, expect: {dmi: {enabled: Train running number, disabled: Shunting, no_button: Exit Shunting}}}
      - {when: {modes: SH}, expect: {dmi: {enabled: Maintain Shunting, disabled: Exit Shunting, no_button: Shunting, delayed: Exit Shunting}}}
  - driver: {press: [Close, Override]}
  - expect: {dmi: {disabled: EOA, enabled: Close}}
  - driver: {press: [Close, Special]}
  - expect: {dmi: {disabled: [SR speed / distance, Train integrity], enabled: Close}}
  - driver: {press: [Close, Settings]}
  - expect: {dmi: {enabled: [Language, Volume, Brightness, System version, Close], disabled: [Set VBC, Remove VBC]}}
---
version: 1
case: 4.7.2.identity-on-the-move
title: Where the national value forbids it, the identity changes only at a standstill (DMI table 33, table 48)
requirements: [4.7.2.1.3]
applies: {levels: L1, modes: SR}
given: {speed: 5km/h}
steps:
  - driver: {select: Driver ID}
  - {always: {dmi: {window: Driver ID}}, for: 0.5s}
  - balise: {packets: {packet: 3, M_NVDERUN: 0}}
  - expect: {dmi: {window: Main, disabled: Driver ID, enabled: Train running number}}
  - move: {speed: 0}
  - expect: {dmi: {enabled: Driver ID}}
---
version: 1
case: 4.7.2.buttons-and-inputs
title: Non-Leading and Maintain Shunting each follow their own input, and the latter returns to the default window (DMI table 33, 11.7.3.3 S1)
requirements: [4.7.2.1.12, 4.7.2.1.14]
applies: {levels: L1, modes: SH}
steps:
  - driver: {press: Main}
  - expect: {dmi: {disabled: [Non-Leading, Maintain Shunting]}}
  - tiu: {non_leading: true}
  - expect: {dmi: {enabled: Non-Leading, disabled: Maintain Shunting}}
  - tiu: {non_leading: false, passive_shunting: true}
  - expect: {dmi: {disabled: Non-Leading, enabled: Maintain Shunting}}
  - driver: {keys: [{name: Non-Leading, held: true}, {name: Maintain Shunting}, {name: Exit Shunting}]}
  - {always: {mode: SH, dmi: {window: Main}}, for: 0.5s}
  - driver: {press: Maintain Shunting}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 15}}
  - expect: {dmi: {window: Default}}
---
version: 1
case: 4.7.2.buttons-to-hold
title: The buttons that change the mode or vouch for the train answer only if they are held (DMI 11.2.1.5, 11.2.3.5, 8.2.3.1.4, 8.5.1.4)
requirements: [4.7.2.1.8, 4.7.2.1.11, 4.7.2.1.21]
applies: {levels: L1, modes: SB}
steps:
  - driver: {press: Special}
  - expect: {dmi: {layout: menu, delayed: Train integrity, not_delayed: [SR speed / distance, Close], fields: [], keyboard: []}}
  - driver: {press: Train integrity}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 26}}
  - expect: {dmi: {window: Default, enabled: [Main, Override, Data view, Special, Settings], no_button: [Close, Acknowledge, Track ahead free]}}
  - driver: {press: Main}
  - expect: {dmi: {delayed: [Shunting, Non-Leading, Maintain Shunting], not_delayed: [Start, Driver ID, Train data, Level, Train running number]}}
  - driver: {keys: {name: Shunting}}
  - {always: {mode: SB, dmi: {window: Main}}, for: 0.3s}
  - driver: {press: Start}
  - expect: {dmi: {ack: SR, delayed: Acknowledge, enabled: [Main, Override, Data view, Special, Settings]}}
  - driver: {keys: {name: Acknowledge}}
  - {always: {mode: SB, dmi: {ack: SR}}, for: 0.3s}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
  - driver: {select: EOA}
  - expect: {dmi: {window: Default, symbol: MO03}}
  - driver: {select: Shunting}
  - expect: {mode: SH, dmi: {window: Default}}
---
version: 1
case: 4.7.2.buttons-while-asked
title: No button of a menu works while an acknowledgement is required (DMI 11.2.1.4, 11.2.2.4, 11.2.3.4, 11.2.4.4)
requirements: [4.7.2.1.16]
applies: {levels: L2, modes: SR}
steps:
  - driver: {press: Main}
  - expect: {dmi: {enabled: [Start, Shunting]}}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Wait}}
  - expect: {dmi: {window: Main, ack: plain text, not_delayed: Acknowledge, enabled: Close, disabled: [Start, Driver ID, Train data, Level, Train running number, Shunting]}}
  - driver: {press: [Close, Override]}
  - expect: {dmi: {disabled: EOA}}
  - driver: {press: [Close, Special]}
  - expect: {dmi: {disabled: [SR speed / distance, Train integrity]}}
  - driver: {press: [Close, Settings]}
  - expect: {dmi: {disabled: [Language, Volume, Brightness, System version]}}
  - driver: {acknowledge: true}
  - expect: {dmi: {window: Settings, enabled: Language}}
  - text: A view stays open under a request, and a validation does not
    driver: {select: Data view}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Wait again}}
  - expect: {dmi: {window: Data view, ack: plain text}}
  - driver: {acknowledge: true, select: Train data, press: Complete}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Wait once more}}
  - expect: {dmi: {window: Main, ack: none}}
  - {expect: {dmi: {ack: plain text}}, after: 0.8s, within: 1.3s}
---
version: 1
case: 4.7.2.buttons-without-a-session
title: In level 2 Shunting needs a session, and Start in SR does not (DMI table 33, 11.7.3.3 D7)
requirements: [4.7.2.1.9, 4.7.2.1.11]
applies: {levels: [L2, L3], modes: SR}
steps:
  - driver: {press: Main}
  - expect: {dmi: {enabled: [Start, Shunting]}}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A, dmi: {enabled: Start, disabled: Shunting}}
  - move: {speed: 3km/h}
  - {always: {dmi: {enabled: Start}}, for: 0.3s}
  - driver: {press: Start}
  - expect: {dmi: {window: Default, no_symbol: ST05}}
---
version: 1
case: 4.7.2.buttons-after-a-trip
title: In PT Start and Shunting need a standstill, and in level 2 Shunting needs a session (DMI table 33)
requirements: [4.7.2.1.9, 4.7.2.1.11]
applies: {levels: [L1, L2], modes: PT}
steps:
  - driver: {press: Main}
  - expect: &both {dmi: {enabled: [Start, Shunting]}}
  - tiu: {direction: backward}
  - move: {speed: -2km/h}
  - expect: {dmi: {disabled: [Start, Shunting]}}
  - move: {speed: 0}
  - do:
      - expect: *both
      - when: {levels: L2}
        do:
          - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
          - expect: {no_session: A, dmi: {enabled: Start, disabled: Shunting}}
---
version: 1
case: 4.7.2.buttons-without-train-data
title: In SB Adhesion, Train integrity and EOA wait for the train data, and for a standstill (DMI tables 34 and 35)
requirements: [4.7.2.1.6, 4.7.2.1.8, 4.7.2.1.10]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVDRIVER_ADHES: 1}}
  - wait: 1s
  - use: procedure.reopen-desk
  - driver: {press: Enter}
  - expect: {session: A, dmi: {window: Main, enabled: Close}}
  - driver: {press: [Close, Special]}
  - expect: {dmi: {disabled: [Adhesion, Train integrity]}}
  - use: procedure.enter-train-data
  - expect: {dmi: {enabled: Start}}
  - driver: {press: [Close, Special]}
  - expect: {dmi: {enabled: [Adhesion, Train integrity]}}
  - move: {speed: 1km/h}
  - expect: {dmi: {disabled: [Adhesion, Train integrity]}}
  - driver: {press: [Close, Override]}
  - expect: {dmi: {disabled: EOA}}
  - move: {speed: 0}
  - expect: {dmi: {enabled: EOA}}
---
version: 1
case: 4.7.2.settings-in-trip
title: The settings and the data view stay open to the driver of a tripped train that still moves (DMI table 36)
requirements: [4.7.2.1.2, 4.7.2.2.12, 4.7.2.2.35]
applies: {levels: L1, modes: FS}
given: {speed: 30km/h}
steps:
  - balise: {packets: {packet: 12}}
  - expect: {mode: TR}
  - driver: {press: Settings}
  - expect: {dmi: {enabled: [Language, Volume, Brightness, System version]}}
  - driver: {press: System version}
  - expect: {dmi: {layout: view, echoes: Operated system version, echo: {Operated system version: "2.0"}, no_button: Next}}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Length (m): $train_length}}}
---
version: 1
case: 4.7.2.waiting-for-the-rbc
title: Under the hour glass no button works, Close included, and an answer to Start in SR ends it (DMI 11.7.3.2, 11.7.3.3 S7, 11.7.4)
requirements: [4.7.2.1.9, 4.7.2.2.26]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: &waiting
      dmi: {window: Main, symbol: ST05, disabled: [Start, Driver ID, Train data, Level, Train running number, Shunting, Close]}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 27}
  - expect: {dmi: {window: Main, no_symbol: ST05, texts: SH refused, important: SH refused, sound: info, enabled: [Close, Start]}}
  - driver: {press: Start}
  - expect: *waiting
  - rbc: {message: 2}
  - expect: {dmi: {window: Default, no_symbol: ST05}}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 28}
  - expect: {mode: SH, dmi: {window: Default, no_symbol: ST05}}
---
version: 1
case: 4.7.2.buttons-under-an-emergency-stop
title: In PT an emergency stop that is not revoked withholds Start and Shunting, and the trip's reason is gone (DMI table 33)
requirements: [4.7.2.1.9, 4.7.2.1.11, 4.7.2.2.11, 4.7.2.2.28]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - rbc: {message: 16, NID_EM: 4}
  - expect: {mode: TR, dmi: {texts: Emergency stop, important: Emergency stop, sound: info}}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 136, M_MODE: 8}}
  - rbc: {message: 6}
  - driver: {press: Main}
  - {always: {dmi: {disabled: [Start, Shunting]}}, for: 1s}
  - rbc: {message: 18, NID_EM: 4}
  - expect: {dmi: {enabled: [Start, Shunting], texts: []}}
