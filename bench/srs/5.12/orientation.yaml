version: 1
case: 5.12.2.other-desk
title: At the other desk a new mission starts, with the front at the other end of the engine
requirements: [5.12.2.3, 5.12.2.4, 5.12.2.5]
applies: {levels: L2, modes: FS}
notes: The engine is 20 m long.
steps:
  - move: {speed: 20km/h, distance: 50m}
  - move: {speed: 0}
  - let: {group: $lrbg, identity: $lrbg_id, other_end: $front - 20m}
  - tiu: {cab: none}
  - expect: {rtm: {to: A, message: 150, Q_DIRLRBG: 1, Q_DLRBG: 1}}
  - expect: {mode: SB, no_session: A}
  - tiu: {cab: B}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "7"}}
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 1, NID_LRBG: $identity, Q_DIRLRBG: 0, Q_DLRBG: 1, where: abs($group + D_LRBG - $other_end) <= 5m}}
---
version: 1
case: 5.12.3.woken
title: An engine that wakes calls the RBC and reports SB, and its desk then starts a mission
requirements: [5.12.3.3.2, 5.12.3.3.3, 5.12.3.3.4, 5.14.2.3]
applies: {levels: L2, modes: SL}
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0, Q_SLEEPSESSION: 1}}
  - expect: {no_session: A}
  - tiu: {sleeping: false}
  - expect: {mode: SB}
  - expect: {rtm: {to: A, message: 136, M_MODE: 6}}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - tiu: {cab: B}
  - expect: {dmi: {window: Driver ID}}
---
version: 1
case: 5.12.3.leading-and-not
title: A leading engine becomes non leading, and when the input goes its mission ends and another begins
requirements: [5.12.3.4.1, 5.12.3.4.2, 5.12.3.4.3, 5.14.2.4, 3.15.2.1, 3.15.2.2]
applies: {levels: L2, modes: OS}
steps:
  - tiu: {non_leading: true}
  - wait: 1s
  - driver: {select: Non-Leading}
  - expect: {mode: NL}
  - move: {speed: 45km/h}
  - tiu: {non_leading: false}
  - move: {speed: 3km/h}
  - {since: 5, always: {mode: NL, tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
  - move: {speed: 0}
  - expect: {rtm: {to: A, message: 150, M_MODE: 6}}
  - expect: {mode: SB, dmi: {window: Driver ID}}
---
version: 1
case: 5.12.4.shunting-from-the-other-desk
title: Shunting goes on at the other desk, with the front at the other end of the engine
requirements: [5.12.3.5.1, 5.12.3.5.2, 5.12.4.2.1, 5.12.4.2.2, 5.12.4.3]
applies: {levels: L1, modes: SH}
steps:
  - move: {speed: 20km/h}
  - let: {group: $ahead}
  - balise: {NID_BG: 901}
  - move: {speed: 20km/h, distance: 30m}
  - move: {speed: 0}
  - let: {other_end: $front - 20m}
  - tiu: {passive_shunting: true}
  - wait: 1s
  - driver: {select: Maintain Shunting}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 15}}
  - tiu: {cab: none}
  - {expect: {mode: PS}, within: 1s}
  - tiu: {cab: B}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 3, Q_DIRLRBG: 0, Q_DLRBG: 1, where: abs($group + D_LRBG - $other_end) <= 5m}}, within: 1s}
