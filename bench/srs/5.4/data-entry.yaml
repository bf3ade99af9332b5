version: 1
case: 5.4.5.entry-ends-when-the-train-moves
title: A window that needs standstill gives way to its menu when the train moves
requirements: [5.10.3.15.1, 3.18.4.2.4]
applies: {levels: L1, modes: SR}
notes: Table 48 of the DMI specification lists the windows.
steps:
  - driver: {select: Level}
  - expect: {dmi: {window: Level}}
  - move: {speed: 3km/h}
  - expect: {dmi: {window: Main, disabled: Level}}
  - move: {speed: 0}
  - wait: 1s
  - driver: {select: SR speed / distance}
  - expect: {dmi: {window: SR speed / distance}}
  - move: {speed: 3km/h, hauled: true}
  - expect: {dmi: {window: Special, disabled: [SR speed / distance, Train integrity]}}
---
version: 1
case: 5.4.5.entry-gives-way-to-a-request
title: A request for an acknowledgement closes an entry, which is not stored, and appears a second later
requirements: [5.9.2.3]
applies: {levels: L2, modes: FS}
notes: The second is that of 11.7.1.9 of the DMI specification.
steps:
  - driver: {select: Train data, enter: {Length (m): 321}}
  - use: area.give
  - expect: {mode: OS, dmi: {window: Main, ack: none, disabled: [Train data, Level]}}
  - {expect: {dmi: {ack: OS}}, after: 0.8s, within: 1.3s}
  - driver: {acknowledge: true}
  - expect: {dmi: {enabled: Train data}}
  - {since: 1, never: {rtm: {to: A, message: 129}}, for: 1s}
---
version: 1
case: 5.4.3.request-waits-for-the-dialogue
title: A text to be acknowledged waits until identity and level have been given
requirements: [5.4.3.2.S1.1]
applies: {levels: L1, modes: SB}
notes: See 11.7.1.8 of the DMI specification.
steps:
  - use: procedure.reopen-desk
  - move: {speed: 10km/h, hauled: true, distance: 5m}
  - move: {speed: 0, hauled: false}
  - expect: {tiu: {service_brake: true}}
  - {always: {tiu: {service_brake: true}}, for: 1s}
  - {always: {dmi: {window: Driver ID, ack: none}}, for: 2s}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 1}}
  - {expect: {dmi: {ack: brake}}, after: 0.8s, within: 1.5s}
---
version: 1
case: 5.4.3.settings-before-the-identity
title: The settings can be reached from the first window, which returns afterwards
requirements: [5.4.3.2.S1.3]
extends: procedure-first-power-up
steps:
  - driver: {press: Settings}
  - expect: {dmi: {window: Settings, enabled: [Language, Volume, Brightness, System version, Set VBC, Close], disabled: Remove VBC}}
  - driver: {press: Language}
  - expect: {dmi: {window: Language}}
  - driver: {press: Enter}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 29}}
  - driver: {press: Volume}
  - expect: {dmi: {window: Volume}}
  - driver: {press: Enter}
  - driver: {press: Brightness}
  - expect: {dmi: {window: Brightness}}
  - driver: {press: Enter}
  - driver: {press: System version}
  - expect: {dmi: {window: System version, echo: {Operated system version: "2.0"}}}
  - driver: {press: Close}
  - expect: {dmi: {window: Settings}}
  - driver: {press: Close}
  - expect: {dmi: {window: Driver ID}}
---
version: 1
case: 5.4.3.cover-not-confirmed
title: A cover that the driver does not confirm is not set, and one that is confirmed shows in the data view
requirements: [5.4.5.3.i, 3.15.9.2]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Set VBC, enter: {VBC code: 70981}}
  - driver: {press: Complete}
  - driver: {enter: {Validate set VBC: "No"}}
  - expect: {dmi: {window: Set VBC}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 28}}, for: 1s}
  - driver: {enter: {VBC code: 16777216}}
  - expect: {dmi: {echo: {VBC code: ++++}, colour: red, disabled: Complete}}
  - driver: {enter: {VBC code: 16777215}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 28, NID_VBCMK: 63, NID_C: 1023, T_VBC: 255}}
  - expect: {dmi: {window: Settings, enabled: Remove VBC}}
  - driver: {press: Remove VBC, enter: {VBC code: 65535}}
  - driver: {press: Complete}
  - driver: {enter: {Validate remove VBC: "No"}}
  - expect: {dmi: {window: Remove VBC}}
  - driver: {select: Data view}
  - driver: {press: Next}
  - expect: {dmi: {echo: {"VBC #1 set code": 16777215}}}
---
version: 1
case: 5.4.3.rbc-data-within-limits
title: An RBC identity that does not fit its variables is refused, and Close returns to the choice
requirements: [5.4.3.2.S3.2.3]
extends: procedure-first-power-up
steps:
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Enter RBC data}
  - expect: {dmi: {window: RBC data, disabled: Complete, enabled: Close}}
  - driver: {enter: {RBC phone number: $A.phone}}
  - expect: {dmi: {disabled: Complete}}
  - driver: {enter: {RBC ID: 16777216}}
  - {always: {dmi: {disabled: Complete}}, for: 1s}
  - driver: {enter: {RBC ID: $A.id}}
  - expect: {dmi: {enabled: Complete}}
  - driver: {press: Close}
  - expect: {no_session: A, dmi: {window: RBC contact, disabled: Contact last RBC}}
---
version: 1
case: 5.4.3.switchable-entry
title: With a switchable entry the driver may give a type or single values
requirements: [5.4.3.2.S12]
applies: {levels: L2, modes: SB}
vehicle: {entry: switchable, train_types: [{name: Plain}, {name: Long, length_m: 400}]}
notes: The case takes it that the start of mission has used the flexible layout, which is then the first one shown.
steps:
  - driver: {select: Train data}
  - driver: {press: Switch}
  - driver: {enter: {Train type: Long}, validate: true}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 400}}
  - expect: {dmi: {enabled: Train data}}
  - driver: {select: Train data}
  - driver: {press: Switch}
  - driver: {enter: {Length (m): 321}, validate: true}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 321}}
---
version: 1
case: 5.4.3.new-radio-network
title: A new radio network makes the stored RBC unknown
requirements: [5.4.3.2.S3.1.2, 5.4.3.3.10]
notes: The name of the network is that of the loopback mobiles.
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, packets: {packet: 45, NID_MN: 0x262FFF}}
  - wait: 1s
  - use: procedure.wake-after-a-move
  - driver: {enter: {Level: Level 2}}
  - expect: {dmi: {enabled: Contact last RBC}}
  - driver: {press: Radio Network ID}
  - driver: {enter: {Radio network ID: GSM-R 1}}
  - expect: {dmi: {window: RBC contact, disabled: Contact last RBC, enabled: Enter RBC data}}
