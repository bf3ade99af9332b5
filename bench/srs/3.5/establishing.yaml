version: 1
case: 3.5.3.ordered-by-balise
title: An order from a balise leads to a call, the initiation, and a report once the version is known
requirements: [3.5.3.4.b, 3.5.3.5, 3.5.3.5.a, 3.5.3.5.c, 3.5.3.7, 3.5.3.7.a, 3.5.3.7.b, 3.5.3.8, 3.5.3.8.a, 3.6.5.1.4.h, 3.5.7.1, 3.5.7.5, 3.17.3.7]
extends: running
applies:
  - {levels: L1, modes: [FS, SR]}
  - {levels: L0, modes: UN}
  - {levels: LNTC, modes: SN}
initially: {dmi: {no_symbol: [ST03, ST04]}}
steps:
  - rbc: {answers: false}
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - expect: {rtm: {to: B, event: connected}}
  - {expect: {rtm: {to: B, message: 155, NID_ENGINE: $engine}}, within: 1s}
  - expect: {dmi: {symbol: ST03}}
  - {never: {rtm: {to: B, message: 159}}, for: 2s}
  - rbc: {from: B, message: 32, M_VERSION: 32}
  - expect: {rtm: {to: B, message: 159, packets: 3}}
  - {since: 7, expect: {rtm: {to: B, message: 136}}}
finally: {session: B, no_session: A}
---
version: 1
case: 3.5.3.start-of-mission
title: A start of mission in level 2 calls the RBC
requirements: [3.5.3.4.a]
applies: {levels: L2, modes: SB}
steps:
  - tiu: {cab: none}
  - expect: {no_session: A}
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
  - driver: {mission: L2}
  - {since: 3, expect: {rtm: {to: A, message: 155}}, within: 1min}
---
version: 1
case: 3.5.3.no-call-in-level-1
title: A start of mission in level 1 calls nobody, though an RBC is stored
requirements: [3.5.3.4.a]
applies: {levels: L1, modes: SR}
steps:
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {session: A}
  - move: {speed: 0}
  - tiu: {cab: none}
  - expect: {no_session: A}
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
  - driver: {mission: L1}
  - {since: 7, never: {rtm: {to: A, event: called}}, for: 3s}
---
version: 1
case: 3.5.3.mode-change
title: A change of mode that has to be reported opens a session
requirements: [3.5.3.4.c]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - {never: {rtm: {to: A, event: called}}, for: 3s}
  - balise: {M_VERSION: 48}
  - expect: {mode: TR}
  - expect: {rtm: {to: A, message: 136, M_MODE: 7}}
---
version: 1
case: 3.5.3.driver-changes-level
title: The driver's change to level 2 opens a session
requirements: [3.5.3.4.d]
applies: {levels: L1, modes: SR}
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - driver: {press: Enter RBC data, enter: {RBC ID: $B.id, RBC phone number: $B.phone}}
  - driver: {press: Complete}
  - expect: {session: B}
---
version: 1
case: 3.5.3.mission-started-without-session
title: When a start of mission without a session ends in level 2, the RBC is called again
requirements: [3.5.3.4.g]
applies: {levels: L2, modes: SB}
steps:
  - tiu: {cab: none}
  - expect: {no_session: A}
  - rbc: {takes_calls: false}
  - tiu: {cab: A, non_leading: true}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Contact last RBC}
  - {expect: {dmi: {symbol: ST04}}, within: 10s}
  - rbc: {takes_calls: true}
  - {always: {no_session: A}, for: 3s}
  - driver: {select: Non-Leading}
  - expect: {mode: NL, session: A}
---
version: 1
case: 3.5.3.already-in-session
title: An order to contact the RBC in session changes nothing
requirements: [3.5.3.4.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - {never: {rtm: {to: A, message: 155}}, for: 3s}
  - {always: {session: A}, for: 3s}
---
version: 1
case: 3.5.3.already-being-established
title: A second order does not restart an establishment
requirements: [3.5.3.4.1]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - rbc: {answers: false}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {rtm: {to: A, message: 155}}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - {never: {rtm: {to: A, event: called}}, for: 3s}
---
version: 1
case: 3.5.3.another-rbc
title: An order to contact another RBC ends the session with the present one
requirements: [3.5.3.5.2]
extends: running
applies: {levels: L2, modes: FS}
variants: [{name: two-mobiles}, {name: one-mobile, vehicle: {mobiles: 1}}]
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - expect: {rtm: {to: A, message: 156}}
  - expect: {session: B, no_session: A}
---
version: 1
case: 3.5.3.accepting-rbc
title: A transition order opens a second session and keeps the first
requirements: [3.5.3.5.2, 3.5.3.5.3, 3.5.3.5.3.a]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: 2000, NID_RBC: $C.NID_RBC}}
  - expect: {session: [A, C]}
  - {never: {rtm: {to: A, message: 156}}, for: 3s}
---
version: 1
case: 3.5.3.sleeping
title: A sleeping unit follows an order only if it is meant for sleeping units too
requirements: [3.5.3.5.d]
extends: running
applies: {levels: L1, modes: SL}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1, Q_SLEEPSESSION: 0}}
  - {never: {rtm: {to: A, event: called}}, for: 3s}
  - balise: {packets: {packet: 42, Q_RBC: 1, Q_SLEEPSESSION: 1}}
  - expect: {session: A}
---
version: 1
case: 3.5.3.sleeping-handover
title: A sleeping unit calls the accepting RBC only if the order says so
requirements: [3.5.3.5.3.c]
extends: running
applies: {levels: L2, modes: SL}
steps:
  - balise: {packets: {packet: 131, D_RBCTR: 2000, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 0}}
  - {never: {rtm: {to: B, event: called}}, for: 3s}
  - balise: {packets: {packet: 131, D_RBCTR: 2000, NID_RBC: $C.NID_RBC, Q_SLEEPSESSION: 1}}
  - expect: {session: C}
---
version: 1
case: 3.5.3.three-attempts
title: During a start of mission the call is tried three times, and the failure is shown
requirements: [3.5.3.7.a.1, 3.5.3.7.a.3, 3.5.7.5]
applies: {levels: L1, modes: SB}
steps:
  - rbc: {takes_calls: false}
  - driver: {select: Level, enter: {Level: Level 2}}
  - driver: {press: Enter RBC data, enter: {RBC ID: $B.id, RBC phone number: $B.phone}}
  - driver: {press: Complete}
  - {repeat: 3, expect: {rtm: {to: B, event: called}}}
  - expect: {dmi: {symbol: ST04}}
  - {never: {rtm: {to: B, event: called}}, for: 10s}
---
version: 1
setup: calling-in-vain
title: RBC A takes no calls, and a balise has ordered a session with it
extends: running
applies: {levels: L1, modes: FS}
trigger:
  - rbc: {takes_calls: false}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
---
version: 1
case: sessions.calls-stop
title: After a moment the on-board calls RBC A no more
steps:
  - wait: 2s
  - {note: An input that changes nothing opens a new window., tiu: {sleeping: false}}
  - rbc: {from: A, takes_calls: true}
  - {never: {rtm: {to: A, event: called}}, for: 5s}
---
version: 1
case: 3.5.3.repeated-until-success
title: Outside a start of mission the calls go on, and the failure is shown after 45 s
requirements: [3.5.3.7.a.2, 3.5.3.7.a.2.1, 3.5.3.7.a.3, 3.5.7.2, 3.5.7.3, 3.5.7.3.a, 3.5.7.5]
extends: calling-in-vain
steps:
  - {expect: {dmi: {symbol: ST04}}, after: 44.5s, within: 47s}
  - {note: An input that changes nothing opens a new window., tiu: {sleeping: false}}
  - {repeat: 5, expect: {rtm: {to: A, event: called}}}
  - rbc: {takes_calls: true}
  - expect: {session: A, dmi: {symbol: ST03, no_symbol: ST04}}
  - wait: 1s
  - rbc: {message: 24}
  - {never: {rtm: {to: A, event: called}}, for: 3s}
---
version: 1
case: 3.5.3.calls-end-with-the-mission
title: The end of the mission stops the calls
requirements: [3.5.3.7.a.2.2]
extends: calling-in-vain
steps:
  - move: {speed: 0}
  - tiu: {cab: none}
  - expect: {mode: SB}
  - use: sessions.calls-stop
---
version: 1
case: 3.5.3.calls-end-by-order
title: An order to terminate stops the calls and the timer of the indication
requirements: [3.5.3.7.a.2.3, 3.5.7.4]
extends: calling-in-vain
steps:
  - balise: {packets: {packet: 42, Q_RBC: 0}}
  - use: sessions.calls-stop
  - {always: {dmi: {no_symbol: [ST03, ST04]}}, for: 45s}
---
version: 1
case: 3.5.3.failure-no-longer-shown
title: When the calls are given up, the failure is shown no longer
requirements: [3.5.7.5]
extends: calling-in-vain
steps:
  - {expect: {dmi: {symbol: ST04}}, within: 47s}
  - balise: {packets: {packet: 42, Q_RBC: 0}}
  - expect: {dmi: {no_symbol: [ST03, ST04]}}
---
version: 1
case: 3.5.3.calls-end-for-another-rbc
title: An order to contact another RBC stops the calls to the first
requirements: [3.5.3.7.a.2.5]
extends: calling-in-vain
steps:
  - rbc: {from: B, takes_calls: true}
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - use: sessions.calls-stop
finally: {session: B}
---
version: 1
setup: level-2-calling-in-vain
title: In level 2 the session has ended, and a new one with RBC A cannot be had
extends: running
applies: {levels: L2, modes: FS}
prepare:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $front + 200m - $lrbg, L_TRACKCOND: 60, M_TRACKCOND: 4}}
  - let: {hole: $front + 200m}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - rbc: {from: A, takes_calls: false}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {rtm: {to: A, event: called}}
---
version: 1
case: 3.5.3.calls-end-at-level-border
title: The calls stop when the front leaves the level 2 area
requirements: [3.5.3.7.a.2.4]
extends: level-2-calling-in-vain
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 30, M_LEVELTR: 2}}
  - {repeat: 3, expect: {rtm: {to: A, event: called}}}
  - {expect: {level: L1}, within: 10s}
  - use: sessions.calls-stop
---
version: 1
case: 3.5.3.calls-end-at-rbc-border
title: The calls to the old RBC go on up to the border, and stop there
requirements: [3.5.3.7.a.2.6, 3.5.3.7.a.2.5]
extends: level-2-calling-in-vain
steps:
  - let: {border: $ahead + 90m}
  - balise: {packets: {packet: 131, D_RBCTR: 90, NID_RBC: $B.NID_RBC}}
  - move: {until: $border - 40m}
  - {note: An input that changes nothing opens a new window., tiu: {sleeping: false}}
  - expect: {rtm: {to: A, event: called}}
  - move: {until: $border}
  - use: sessions.calls-stop
---
version: 1
case: 3.5.3.calls-pause-in-a-radio-hole
title: The calls stop where a radio hole begins, and a session is opened where it ends
requirements: [3.5.3.7.a.2.7, 3.5.3.4.e]
extends: level-2-calling-in-vain
steps:
  - move: {until: $hole + 5m}
  - {note: An input that changes nothing opens a new window., tiu: {sleeping: false}}
  - rbc: {takes_calls: true}
  - note: The estimated front end counts (3.6.4.6), so the distance is one that the odometer measures.
    expect: {rtm: {to: A, event: called}}
    at: {front: $lrbg + ($hole + 60m - $lrbg) * ($train_speed / $measured_speed)}
    within: 5min
  - expect: {session: A}
---
version: 1
case: 3.5.3.incompatible-version
title: An RBC of an unsupported version is told so, the driver too, and the session ends
requirements: [3.5.3.8.b, 3.5.5.1.b, 3.17.3.7]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: newer, values: {version: 48}}, {name: older, values: {version: 0}}]
steps:
  - rbc: {answers: false}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {rtm: {to: A, message: 155}}
  - rbc: {message: 32, M_VERSION: $version}
  - expect: {rtm: {to: A, message: 154}}
  - expect: {rtm: {to: A, message: 156}}
  - expect: {dmi: {text: Trackside not compatible}}
  - {since: 4, never: {rtm: {to: A, message: 159}}, for: 2s}
  - rbc: {message: 39}
  - expect: {no_session: A, mode: FS}
---
version: 1
case: 3.5.3.last-known-rbc
title: The order to contact the last known RBC calls the stored one
requirements: [3.5.3.13]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - expect: {session: B}
  - rbc: {from: B, message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: B}
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: 16383, NID_RADIO: $A.NID_RADIO}}
  - expect: {session: B, no_session: A}
---
version: 1
case: 3.5.3.no-known-rbc
title: With no RBC stored, the order to contact the last known one is ignored
requirements: [3.5.3.13.1]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: 16383, NID_RADIO: $A.NID_RADIO}}
  - {never: {rtm: {to: A, event: called}}, for: 3s}
  - {always: {dmi: {no_symbol: [ST03, ST04]}}, for: 47s}
---
version: 1
case: 3.5.3.short-number
title: An order with the short number reaches the RBC that it names
requirements: [3.5.3.4.b]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC, NID_RADIO: 0xFFFFFFFFFFFFFFFF}}
  - expect: {session: B}
