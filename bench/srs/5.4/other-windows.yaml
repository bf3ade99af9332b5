version: 1
case: 5.4.3.level-window
title: The Level window has the levels in their places, proposes none at first, and later the stored one (DMI 11.3.2, 11.7.1.4, 8.2.3.2.3)
requirements: [5.4.3.2.S2.1, 4.7.2.2.2]
extends: procedure-first-power-up
vehicle: {national_systems: [{id: 20, name: TPWS}, {id: 9, name: LZB}]}
steps:
  - driver: {enter: {Driver ID: "7"}}
  - expect:
      dmi:
        {layout: half-entry, empty: Level, keyboard: [Level 1, Level 2, Level 3, Level 0, TPWS, LZB], ntc: none,
         enabled: [Level 1, Level 2, Level 3, Level 0, TPWS, LZB], no_symbol: [LE01, LE02, LE03, LE04, LE05]}
  - driver: {keys: [{name: Enter}, {name: Close}]}
  - {always: {dmi: {window: Level}}, for: 0.3s}
  - driver: {enter: {Level: LZB}}
  - expect: {jru: {NID_MESSAGE_JRU: 26, NID_NTC: 9}}
  - expect: {dmi: {window: Main, symbol: LE02, ntc: LZB}}
  - for_each: {before: [LZB, TPWS, Level 0], next: [TPWS, Level 0, Level 1], name: [TPWS, none, none]}
    do:
      - driver: {press: Level}
      - expect: {dmi: {field: {Level: $before}, enabled: Close}}
      - driver: {enter: {Level: $next}}
      - expect: {dmi: {window: Main, ntc: $name}}
  - driver: {press: [Level, "key:Level 0", Close]}
  - {always: {level: L1, dmi: {symbol: LE03}}, for: 0.5s}
finally: {dmi: {window: Main}}
---
version: 1
case: 5.4.3.levels-of-the-vehicle
title: Without a table of priority only the levels of the default list can be chosen (DMI 11.3.2.8)
requirements: [5.4.3.2.S2.1]
extends: procedure-first-power-up
vehicle: {levels: [L0, L1]}
steps:
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {enabled: [Level 0, Level 1], disabled: [Level 2, Level 3]}}
  - driver: {keys: [{name: "key:Level 2"}, {name: Enter}]}
  - {always: {dmi: {window: Level, empty: Level}}, for: 0.3s}
---
version: 1
case: 5.4.5.levels-of-the-table
title: With a table of priority only its levels can be chosen, each national system by itself (DMI 11.3.2.7)
requirements: [4.7.2.1.5]
applies: {levels: L1, modes: SR}
vehicle: {national_systems: [{id: 20, name: TPWS}, {id: 9, name: LZB}]}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2, M_LEVELTR(1): 4, M_LEVELTR(2): 1, NID_NTC(2): 9}}
  - move: {speed: 0}
  - wait: 0.5s
  - driver: {select: Level}
  - expect: {dmi: {enabled: [Level 1, Level 3, LZB], disabled: [Level 0, Level 2, TPWS]}}
---
version: 1
case: 5.4.3.rbc-data-window
title: The RBC data window has two numeric fields and no echo, and proposes what is stored (DMI 11.3.5, 11.7.2.4 S3-3, 11.7.2.2)
requirements: [5.4.3.2.S3.2.3, 4.7.2.1.7, 4.7.2.2.15]
applies: {levels: L2, modes: SB}
steps:
  - driver: {select: Data view, press: Next}
  - expect: {dmi: {echo: {RBC ID: $A.id, RBC phone number: $A.phone}}}
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7", Level: Level 2}}
  - expect: {dmi: {window: RBC contact, layout: menu, delayed: Radio Network ID, not_delayed: [Contact last RBC, Use short number, Enter RBC data]}}
  - driver: {press: Radio Network ID}
  - expect: {dmi: {window: Radio network ID, layout: half-entry, enabled: Close}}
  - driver: {press: Close}
  - expect: {dmi: {window: RBC contact, disabled: Close, enabled: Contact last RBC}}
  - driver: {press: Enter RBC data}
  - expect: {dmi: {layout: full-entry, fields: [RBC ID, RBC phone number], echoes: [], field: {RBC ID: $A.id, RBC phone number: $A.phone}, enabled: Complete}}
  - driver: {enter: {RBC ID: 16777215}}
  - expect: {dmi: {selected: RBC ID, disabled: Complete}}
  - driver: {enter: {RBC ID: 16777214, RBC phone number: "0123456789012345"}}
  - expect: {dmi: {selected: RBC ID, field: {RBC ID: 16777214, RBC phone number: "0123456789012345"}}}
  - driver: {press: Complete}
  - expect: {jru: {NID_MESSAGE_JRU: 24, Q_RBCENTRY: 2, NID_C: 1023, NID_RBC: 16382, NID_RADIO: 0x0123456789012345}}
---
version: 1
case: 5.4.5.rbc-contact-while-rolling
title: The RBC contact window and its children need a train that stands (DMI table 37, table 48)
requirements: [4.7.2.1.7]
applies: {levels: L1, modes: NL}
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - expect: &offered
      dmi: {window: RBC contact, enabled: [Use short number, Enter RBC data, Radio Network ID, Close]}
  - driver: {press: Enter RBC data}
  - move: {speed: 2km/h}
  - expect: &withheld
      dmi: {window: RBC contact, disabled: [Contact last RBC, Use short number, Enter RBC data, Radio Network ID]}
  - move: {speed: 0}
  - expect: *offered
  - driver: {press: Radio Network ID}
  - expect: {dmi: {window: Radio network ID}}
  - move: {speed: 2km/h}
  - expect: *withheld
  - driver: {press: Close}
  - expect: {dmi: {window: Main}}
---
version: 1
case: 5.4.5.no-network-during-a-mission
title: A driver who changes to level 2 without a mobile is told that the registration failed (DMI 11.7.3.3 D5 and A5)
requirements: [4.7.2.2.36]
applies: {levels: L1, modes: [SB, SR, NL]}
vehicle: {mobiles: 0}
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - expect: {dmi: {window: RBC contact, no_text: Radio network registration failed, disabled: [Use short number, Enter RBC data]}}
  - driver: {press: Radio Network ID}
  - expect: {dmi: {window: Main, text: Radio network registration failed, no_symbol: ST05}}
---
version: 1
case: 5.4.5.sr-window
title: The SR window proposes the values in force, checks both numbers, and changes nothing if closed (DMI 11.3.10, 11.7.6.3 S3)
requirements: [4.7.2.1.33]
applies: {levels: L1, modes: SR}
notes: The ranges are those of A.3.11.
steps:
  - driver: {select: SR speed / distance}
  - expect: {dmi: {layout: full-entry, fields: [SR speed (km/h), SR distance (m)], echoes: [SR speed (km/h), SR distance (m)], field: {SR speed (km/h): 40}}}
  - for_each: {refused: [605, 31, 4], taken: [600, 0, 35]}
    do:
      - driver: {enter: {SR speed (km/h): $refused}}
      - expect: {dmi: {echo: {SR speed (km/h): ++++}, colour: red}}
      - driver: {enter: {SR speed (km/h): $taken}}
      - expect: {dmi: {echo: {SR speed (km/h): $taken}, colour: white}}
  - for_each: {taken: [0, 100000]}
    do:
      - driver: {enter: {SR distance (m): 100001}}
      - expect: {dmi: {echo: {SR distance (m): ++++}, colour: red}}
      - driver: {enter: {SR distance (m): $taken}}
      - expect: {dmi: {echo: {SR distance (m): $taken}, colour: white}}
  - driver: {press: Complete}
  - expect: {jru: {NID_MESSAGE_JRU: 25, D_SR: 100000}}
  - expect: {dmi: {window: Special}}
  - driver: {press: SR speed / distance}
  - expect: {dmi: {field: {SR speed (km/h): 35, SR distance (m): 100000}, enabled: Complete}}
  - driver: {enter: {SR speed (km/h): 10, SR distance (m): 50}}
  - driver: {press: Close}
  - expect: {dmi: {window: Special}}
  - driver: {press: [Close, Toggle speeds]}
  - expect: {dmi: {permitted: 35km/h}}
---
version: 1
case: 5.4.5.adhesion-window
title: The Adhesion window proposes the stored value and returns to its menu, and closes when its national value goes (DMI 11.3.11, 11.7.6.3, table 48)
requirements: [4.7.2.1.6, 4.7.2.2.32]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - driver: {press: Special}
  - expect: {dmi: {disabled: Adhesion}}
  - balise: {packets: {packet: 3, Q_NVDRIVER_ADHES: 1}}
  - expect: {dmi: {enabled: Adhesion, not_delayed: Adhesion}}
  - driver: {press: Adhesion}
  - expect: {dmi: {layout: half-entry, field: {Adhesion: Non slippery rail}, choices: [Non slippery rail, Slippery rail]}}
  - driver: {enter: {Adhesion: Slippery rail}}
  - expect: {dmi: {window: Special, symbol: ST02}}
  - driver: {press: [Adhesion, "key:Non slippery rail", Close, Adhesion]}
  - expect: {dmi: {field: {Adhesion: Slippery rail}, symbol: ST02}}
  - driver: {enter: {Adhesion: Non slippery rail}}
  - expect: {dmi: {window: Special, no_symbol: ST02}}
  - driver: {press: Adhesion}
  - balise: {packets: {packet: 3, Q_NVDRIVER_ADHES: 0}}
  - expect: {dmi: {window: Special, disabled: Adhesion}}
---
version: 1
case: 5.4.5.cover-windows
title: A cover's code is never proposed, is echoed for validation, and Close leaves the covers alone (DMI 11.3.12, 11.3.13, 11.4.2, 11.4.3, table 47)
requirements: [5.4.5.3.i, 4.7.2.1.34]
applies: {levels: L1, modes: SB}
notes: The code 136517 is 2 days, country 85 and marker 5. To remove that cover, 5 * 1024 + 85 is 5205, and the bits above the 16th do not count.
steps:
  - driver: {select: Set VBC}
  - expect: {dmi: {layout: full-entry, fields: VBC code, empty: VBC code, disabled: Complete}}
  - driver: {enter: {VBC code: 136517}}
  - driver: {press: Complete}
  - expect: {dmi: {window: Validate set VBC, layout: validation, field: {Validate set VBC: "Yes"}, echo: {VBC code: 136517}, colour: white}}
  - driver: {enter: {Validate set VBC: "No"}}
  - expect: {dmi: {field: {VBC code: 136517}}}
  - driver: {press: [Complete, Close]}
  - expect: {dmi: {window: Settings, disabled: Remove VBC}}
  - driver: {press: Set VBC}
  - expect: {dmi: {empty: VBC code}}
  - driver: {enter: {VBC code: 136517}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 28, NID_VBCMK: 5, NID_C: 85, T_VBC: 2}}
  - driver: {press: Remove VBC}
  - expect: {dmi: {window: Remove VBC, empty: VBC code, disabled: Complete}}
  - driver: {enter: {VBC code: 16777216}}
  - expect: {dmi: {echo: {VBC code: ++++}, colour: red}}
  - driver: {enter: {VBC code: 16777215}}
  - driver: {press: Complete}
  - expect: {dmi: {window: Validate remove VBC, echo: {VBC code: 16777215}}}
  - driver: {press: Close}
  - expect: {dmi: {window: Settings, enabled: Remove VBC}}
  - driver: {press: Remove VBC, enter: {VBC code: 70741}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 29, NID_VBCMK: 5, NID_C: 85}}
  - expect: {dmi: {window: Settings, disabled: Remove VBC, enabled: Set VBC}}
---
version: 1
case: 5.4.5.twenty-covers
title: The driver can set twenty covers, and the data view shows each (DMI table 36, 11.5.1.6)
requirements: [5.4.5.3.i, 4.7.2.2.16]
applies: {levels: L1, modes: SB}
notes: Twenty is the least capacity, by 4.5.1.2 of Subset-040.
steps:
  - driver: {press: Settings}
  - {for_each: {code: {from: 65601, to: 65620, step: 1}}, driver: {press: Set VBC, enter: {VBC code: $code}, validate: true}}
  - driver: {select: Data view, press: Next}
  - expect: {dmi: {echo: {"VBC #1 set code": 65601, "VBC #2 set code": 65602, "VBC #20 set code": 65620}, no_echo: "VBC #21 set code"}}
---
version: 1
case: 5.4.5.windows-close-when-rolling
title: In SB each entry window gives way to its menu when the train rolls (DMI 11.7.1.7, tables 35, 36 and 48)
requirements: [4.7.2.1.2, 4.7.2.1.3, 4.7.2.1.4, 4.7.2.1.34]
applies: {levels: L1, modes: SB}
notes: All the rolling together stays within the 2 m of the standstill supervision.
steps:
  - do:
      - &roll {move: {speed: 1km/h}}
      - driver: {home: true}
      - driver: {press: Settings}
      - expect: {dmi: {disabled: [Language, Volume, Brightness, System version, Set VBC, Remove VBC], enabled: Close}}
      - driver: {press: [Close, Special]}
      - expect: {dmi: {disabled: Train integrity}}
      - &stop {do: [move: {speed: 0}, wait: 0.3s]}
  - do: [driver: {select: Language}, *roll, expect: {dmi: {window: Settings}}, *stop]
  - do: [driver: {select: Volume}, *roll, expect: {dmi: {window: Settings}}, *stop]
  - do: [driver: {select: Brightness}, *roll, expect: {dmi: {window: Settings}}, *stop]
  - do: [driver: {select: Driver ID}, *roll, expect: {dmi: {window: Main}}, *stop]
  - do: [driver: {select: Train running number}, *roll, expect: {dmi: {window: Main}}, *stop]
  - do: [driver: {select: Train data, press: Complete}, *roll, expect: {dmi: {window: Main}}, *stop]
  - do: [driver: {select: System version}, *roll, {always: {dmi: {window: System version}}, for: 0.5s}, *stop]
---
version: 1
case: 5.4.3.start-up-windows-stay-when-rolling
title: The windows of the start-up dialogue neither close nor can be closed, but for its side steps (DMI 11.7.1.7, 11.7.2.2)
requirements: [5.4.3.2.S1.1, 5.4.3.2.S1.2]
extends: procedure-first-power-up
steps:
  - driver: {press: Train running number}
  - expect: {dmi: {window: Train running number, empty: Train running number, enabled: Close}}
  - move: {speed: 1km/h}
  - {always: {dmi: {window: Train running number}}, for: 0.5s}
  - driver: {press: Close}
  - expect: {dmi: {window: Driver ID, disabled: Close}}
  - move: {speed: 0}
  - driver: {keys: [{name: Close}, {name: Main}, {name: Start}]}
  - {always: {dmi: {window: Driver ID}}, for: 0.3s}
  - driver: {press: [Settings, Language]}
  - expect: {dmi: {layout: half-entry, field: {Language: English}, enabled: Close}}
  - driver: {press: [Close, Close]}
  - expect: {dmi: {window: Driver ID, enabled: [Settings, Train running number]}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 29}}, for: 0.3s}
---
version: 1
case: 5.4.5.rbc-contact-after-a-trip
title: If choosing level 2 trips the train, the RBC is asked for once the trip is acknowledged (DMI 11.7.3.3 D5 and S8)
requirements: [4.7.2.1.7, 4.7.2.1.25]
applies: {levels: L0, modes: UN}
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - expect: {mode: TR, dmi: {window: Default, symbol: MO05}}
  - {always: {dmi: {window: Default}}, for: 1s}
  - driver: {acknowledge: true}
  - expect: {mode: PT, dmi: {window: RBC contact, enabled: [Enter RBC data, Close]}}
  - rbc: {answers: false}
  - use: procedure.enter-rbc
  - expect: {dmi: {window: Main, symbol: ST05, disabled: [Close, Start, Shunting]}}
