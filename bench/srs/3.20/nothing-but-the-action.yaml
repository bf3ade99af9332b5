version: 1
case: 3.20.each-request-once
title: Each toggle, text and request of the driver is recorded once, and nothing beside it
requirements: [3.20.1.2]
applies: {levels: L2, modes: OS}
steps:
  - rbc: {message: 24, packets: [{packet: 79, NID_BG: $lrbg_id - $country * 16384, M_POSITION: 43000}, {packet: 68, D_TRACKCOND: 700, L_TRACKCOND: 300, M_TRACKCOND: 1}]}
  - expect: {dmi: {symbol: [DR03, DR05]}}
  - driver: {press: Toggle speeds}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 27}}
  - driver: {press: Toggle position}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 30}}
  - driver: {press: Toggle tunnel}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 39}}
  - driver: {press: Toggle speeds}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 25}}
  - driver: {press: Toggle tunnel}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 40}}
  - driver: {press: Toggle position}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 33}}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Wait}}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 23}}
  - rbc: {message: 24, packets: {packet: 76, Q_TEXTCONFIRM: 1, Q_TEXT: 1}}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 24}}
  - rbc: {message: 16}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 2}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 0.3s}
---
version: 1
case: 3.20.each-level-once
title: The choice of a level, Start and the acknowledgement of the mode are recorded once each
requirements: [3.20.1.2]
applies: {levels: L1, modes: SB}
variants:
  - {name: level-0, values: {choice: Level 0, chosen: 34, accepted: 4}}
  - {name: level-1, values: {choice: Level 1, chosen: 35, accepted: 3}}
  - {name: national, values: {choice: NTC 1, chosen: 38, accepted: 28}}
steps:
  - driver: {select: Level, enter: {Level: $choice}}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $chosen}}
  - driver: {select: Start}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 19}}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $accepted}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 0.3s}
---
version: 1
case: 3.20.extreme-identities
title: The lowest and the highest identities of an RBC and of an infill unit are recorded unchanged
requirements: [3.20.1.2]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
vehicle: {radio_infill: true}
variants: [{name: lowest, values: {land: 0, number: 0}}, {name: odd, values: {land: 1023, number: 16381}}, {name: highest, values: {land: 1022, number: 16382}}]
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_C: $land, NID_RBC: $number, NID_RADIO: $A.NID_RADIO}}
  - expect: {jru: {NID_MESSAGE_JRU: 10, NID_C: $land, NID_RBC: $number, NID_MESSAGE: 155}}
  - balise: {packets: {packet: 133, Q_RIU: 1, NID_C: $land, NID_RIU: $number, NID_RADIO: $R.NID_RADIO, NID_BG: 902}}
  - expect: {jru: {NID_MESSAGE_JRU: 5, NID_C: $land, NID_RIU: $number, NID_MESSAGE: 155}}
---
version: 1
case: 3.20.each-mode-once
title: The acknowledgement of a mode ahead is recorded once, and its request not at all
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
variants:
  - {name: on-sight, values: {profile: 0, action: 0}}
  - {name: shunting, values: {profile: 1, action: 1}}
  - {name: limited-supervision, values: {profile: 2, action: 13}}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 80, D_MAMODE: 200, M_MAMODE: $profile, L_MAMODE: 1000, L_ACKMAMODE: 300}]}
  - {never: {jru: {NID_MESSAGE_JRU: 11}}, for: 0.5s}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $action}}
  - {since: 3, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 0.3s}
---
version: 1
case: 3.20.national-system-only-with-its-level
title: The choice of a level is followed by the record of a national system only in level NTC
requirements: [3.20.1.2]
applies: {levels: L0, modes: SB}
steps:
  - for_each: {choice: [Level 1, Level 0, Level 3], action: [35, 34, 37]}
    do:
      - driver: {select: Level, enter: {Level: $choice}}
      - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $action}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 0.3s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 26}}, for: 0.3s}
---
version: 1
case: 3.20.brake-release-once
title: The release of the brake after a runaway, and the acknowledgement of RV, are recorded once each
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
steps:
  - tiu: {direction: neutral}
  - move: {speed: 5km/h, hauled: true, distance: 4m}
  - move: {speed: 0, hauled: false}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 16}}
  - rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 500}, {packet: 139, V_REVERSE: 6}]}
  - do: [wait: 0.5s, tiu: {direction: backward}]
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 5}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 0.3s}
