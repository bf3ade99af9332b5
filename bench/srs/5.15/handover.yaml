version: 1
setup: procedure-handover-announced
title: RBC A has announced a border with RBC B, 70 m ahead of a short train
applies: {levels: L2, modes: FS}
vehicle: {mobiles: 2, train: {length_m: 40}}
given: {speed: 25km/h}
trigger:
  - let: {border: $lrbg + round($front - $lrbg) + 70m}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg)}}
---
version: 1
case: 5.15.2.two-sessions
title: With two mobiles both RBCs hear of the border, and from there the accepting one counts
requirements: [5.15.1.4, 5.15.2.1.1, 5.15.2.1.1.d, 5.15.2.1.1.b, 5.15.2.1.1.e, 5.15.2.1.1.f, 5.15.2.2.2.1, 5.15.2.2.4.1, 5.15.2.2.5.1, 5.15.2.2.6.1, 3.15.1.1.1]
extends: procedure-handover-announced
steps:
  - expect: {rtm: {to: B, message: 129}}
  - wait: 1s
  - authority: {from: B, end: $front + 3km, speed: 80km/h}
  - {expect: {rtm: {to: A, message: 136}}, at: {max_front: $border}}
  - {expect: {rtm: {to: B, message: 136}}, at: {max_front: $border}}
  - {since: 3, expect: {dmi: {permitted: 80km/h}}, at: {max_front: $border}}
  - rbc: {from: A, message: 16, NID_EM: 1}
  - {expect: {rtm: {to: A, message: 136}}, at: {min_rear: $border}}
  - rbc: {from: A, message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A, session: B}
  - {never: {rtm: {to: B, message: 156}}, for: 2s}
finally: {mode: FS}
---
version: 1
case: 5.15.3.one-session
title: With one mobile the accepting RBC is called when the other has ended its session
requirements: [5.15.3.1.1, 5.15.3.1.1.c, 5.15.3.1.1.d, 5.15.3.1.1.e, 5.15.3.1.1.f, 5.15.3.2.3.1, 5.15.3.2.4.1, 5.15.3.2.5.1, 5.15.3.2.6.1, 3.15.1.1.1]
extends: procedure-handover-announced
vehicle: {mobiles: 1, train: {length_m: 40}}
steps:
  - {expect: {rtm: {to: A, message: 136}}, at: {max_front: $border}}
  - authority: {from: A, end: $front + 3km, speed: 100km/h}
  - expect: {dmi: {permitted: 100km/h}}
  - {expect: {rtm: {to: A, message: 136}}, at: {min_rear: $border}}
  - {since: 1, never: {rtm: {to: B, event: called}}, for: 1s}
  - rbc: {from: A, message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - expect: {rtm: {to: B, message: 129}}
  - wait: 1s
  - authority: {from: B, end: $front + 3km, speed: 80km/h}
  - expect: {session: B, no_session: A, dmi: {permitted: 80km/h}}
---
version: 1
case: 5.15.1.another-place
title: A new order moves the border
requirements: [5.15.1.5]
extends: procedure-handover-announced
steps:
  - expect: {rtm: {to: B, message: 129}}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg) + 40m}}
  - {expect: {rtm: {to: A, message: 136}}, at: {max_front: $border + 40m}}
  - {since: 3, never: {rtm: {to: B, message: 155}}, for: 1s}
---
version: 1
case: 5.15.1.another-rbc
title: A new order for another RBC drops the first one and what it had sent
requirements: [5.15.1.5]
extends: procedure-handover-announced
steps:
  - expect: {rtm: {to: B, message: 129}}
  - wait: 1s
  - authority: {from: B, end: $front + 3km, speed: 80km/h}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg), NID_RBC: $C.NID_RBC}}
  - expect: {session: [A, C], no_session: B}
  - {always: {dmi: {permitted: 120km/h}}, until: {front: $border}}
  - authority: {from: C, end: $front + 3km, speed: 60km/h}
  - expect: {dmi: {permitted: 60km/h}}
---
version: 1
case: 5.15.1.border-group-alone
title: A border group hands the train over without an announcement
requirements: [5.15.2.2.2.1, 5.15.2.2.5.1, 5.15.2.2.6.1]
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 40}}
given: {speed: 25km/h}
steps:
  - let: {border: $ahead}
  - balise: {packets: {packet: 131, D_RBCTR: 0}}
  - expect: {rtm: {to: B, message: 129}}
  - wait: 1s
  - authority: {from: B, end: $front + 3km, speed: 80km/h}
  - expect: {dmi: {permitted: 80km/h}}
  - {expect: {rtm: {to: A, message: 136}}, at: {min_rear: $border}}
---
version: 1
case: 5.15.2.accepting-rbc-is-stored
title: After a handover the next start of mission calls the accepting RBC
requirements: [5.15.2.2.5.1]
extends: procedure-handover-announced
steps:
  - move: {speed: 25km/h, until: $border}
  - move: {speed: 0}
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - expect: {rtm: {to: B, message: 157}}
finally: {no_session: A}
---
version: 1
case: 5.15.2.trip-before-the-border
title: A trip before the border leaves the train with the handing over RBC
requirements: [5.15.2.2.5.1]
extends: procedure-handover-announced
steps:
  - expect: {rtm: {to: B, message: 129}}
  - wait: 1s
  - rbc: {from: B, message: 24, packets: {packet: 72, text: From the next area}}
  - rbc: {from: A, message: 16, NID_EM: 1}
  - expect: {rtm: {to: A, message: 147, NID_EM: 1}}
  - move: {speed: 0}
  - {since: 3, always: {dmi: {no_text: From the next area}}, for: 2s}
finally: {mode: TR}
---
version: 1
case: 5.15.4.never-released
title: The report of the rear end is repeated three times, and then the old session is ended
requirements: [5.15.4.3, 5.15.4.4]
extends: procedure-handover-announced
steps:
  - move: {speed: 25km/h, until: $border}
  - {expect: {rtm: {to: A, message: 136, where: $lrbg + D_LRBG > $border + 10m}}, at: {min_rear: $border}}
  - use: procedure.three-repetitions
finally: {session: B}
