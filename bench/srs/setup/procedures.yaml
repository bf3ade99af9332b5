version: 1
setup: procedure-first-power-up
title: An on-board that has stored nothing is switched on with its desk open
applies: {levels: L0, modes: NP}
given: {untouched: true}
trigger:
  - tiu: {cab: A}
  - onboard: power-on
  - {expect: {mode: SB, dmi: {window: Driver ID}}, within: 30s}
---
version: 1
case: procedure.wake-after-a-move
title: The engine is moved without power, and the driver gives an identity
steps:
  - onboard: power-off
  - tiu: {signals: {cold_movement: on}}
  - wait: 2s
  - onboard: power-on
  - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {window: Level}}
---
version: 1
case: procedure.reopen-desk
title: The driver closes the desk, opens one, and is asked for an identity
steps:
  - tiu: {cab: none}
  - expect: {mode: SB, no_session: [A, B]}
  - wait: 1s
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
---
version: 1
case: procedure.enter-rbc
title: The driver enters an RBC in the contact window
values: {rbc: A}
steps:
  - expect: {dmi: {window: RBC contact}}
  - driver: {press: Enter RBC data, enter: {RBC ID: $rbc.id, RBC phone number: $rbc.phone}}
  - driver: {press: Complete}
---
version: 1
case: procedure.open-session-by-hand
title: The RBC answers the initiation of a session, and nothing more
steps:
  - expect: {rtm: {to: A, message: 155}}
  - rbc: {message: 32}
  - expect: {rtm: {to: A, message: 159}}
---
version: 1
case: procedure.enter-train-data
title: The driver validates the train data and gives a running number
steps:
  - driver: {select: Train data, validate: true}
  - expect: {dmi: {window: Train running number}}
  - driver: {enter: {Train running number: 4711}}
---
version: 1
case: procedure.position-is-unknown
title: The next start of mission, in level 2, reports an unknown position
steps:
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - use: procedure.enter-rbc
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 2, NID_LRBG: 16777215}}
---
version: 1
case: procedure.three-repetitions
title: A position report that has just come is repeated three times, 15 s apart, and 15 s later the session is ended
values: {in_mode: 0}
steps:
  - {repeat: 3, expect: {rtm: {to: A, message: 136, M_MODE: $in_mode}}, after: 14.5s, within: 15.5s}
  - {expect: {rtm: {to: A, message: 156}}, after: 14.5s, within: 15.5s}
---
version: 1
case: procedure.brake-until-acknowledged
title: 5 s after the last change the service brake comes, and holds until the driver acknowledges
values: {request: MO08}
steps:
  - {expect: {tiu: {service_brake: true}}, after: 4.7s, within: 5.5s}
  - {always: {tiu: {service_brake: true, emergency_brake: false}, dmi: {symbol: $request}}, for: 2s}
  - driver: {acknowledge: true}
  - {expect: {tiu: {service_brake: false}, dmi: {ack: none}}, within: 1s}
---
version: 1
case: procedure.national-values
title: The train rolls over a group with national values for override, and stops
values: {time: 60, distance: 200, selectable: 0, ceiling: 6}
steps:
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 3, T_NVOVTRP: $time, D_NVOVTRP: $distance, V_NVALLOWOVTRP: $selectable, V_NVSUPOVTRP: $ceiling}}
  - move: {speed: 0}
  - wait: 1s
---
version: 1
case: procedure.override
title: The driver selects override, and its symbol appears
steps:
  - driver: {select: EOA}
  - expect: {dmi: {symbol: MO03}}
---
version: 1
case: procedure.locate-in-stand-by
title: A train in SB is hauled over a group, and the driver releases the brake that this causes
steps:
  - move: {speed: 10km/h, hauled: true}
  - balise: {}
  - move: {speed: 0, hauled: false}
  - expect: {dmi: {ack: brake}}
  - driver: {acknowledge: true}
  - wait: 1s
