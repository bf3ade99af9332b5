version: 1
case: 5.15.2.accepting-rbc-takes-no-call
title: Until the accepting RBC is reached the old one still counts, also behind the border
requirements: [5.15.2.2.5.1, 3.15.1.3.5]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - rbc: {from: B, takes_calls: false}
  - let: {border: $lrbg + round($front - $lrbg) + 30m}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg)}}
  - {expect: {rtm: {to: A, message: 136}}, at: {max_front: $border}}
  - authority: {from: A, end: $front + 3km, speed: 100km/h}
  - expect: {dmi: {permitted: 100km/h}}
  - rbc: {from: B, takes_calls: true}
  - {expect: {rtm: {to: B, message: 136}}, within: 30s}
  - wait: 1s
  - authority: {from: A, end: $front + 3km, speed: 60km/h}
  - {always: {dmi: {permitted: 100km/h}}, for: 2s}
---
version: 1
case: 5.15.2.end-of-mission-before-the-border
title: A mission that ends before the border is reported to both RBCs, and the next one calls the old RBC
requirements: [3.15.1.3.4.1]
extends: procedure-handover-announced
steps:
  - move: {speed: 0}
  - expect: {session: [A, B]}
  - use: procedure.reopen-desk
  - {since: 3, expect: {rtm: {to: A, message: 150}}}
  - {since: 3, expect: {rtm: {to: B, message: 150}}}
  - driver: {enter: {Driver ID: "7"}}
  - expect: {rtm: {to: A, message: 157}}
---
version: 1
case: 5.15.2.two-borders-in-a-row
title: After one handover the accepting RBC can hand the train on
requirements: [5.15.1.4, 5.15.2.2.4.1]
extends: procedure-handover-announced
steps:
  - move: {speed: 25km/h, until: {min_rear: $border + 3m}}
  - rbc: {from: A, message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - let: {next: $lrbg + round($max_front - $lrbg) + 70m}
  - rbc: {from: B, message: 24, packets: {packet: 131, D_RBCTR: round($next - $lrbg), NID_RBC: $C.NID_RBC}}
  - expect: {rtm: {to: C, message: 129}}
  - wait: 1s
  - authority: {from: C, end: $front + 3km, speed: 80km/h}
  - {expect: {dmi: {permitted: 80km/h}}, at: {max_front: $next}}
---
version: 1
case: 5.15.2.border-group-before-the-announced-place
title: A border group that comes early makes the handover, and what the accepting RBC sent then counts
requirements: [5.15.1.5, 5.15.2.2.5.1]
extends: procedure-handover-announced
steps:
  - expect: {rtm: {to: B, message: 129}}
  - wait: 1s
  - authority: {from: B, end: $front + 3km, speed: 80km/h}
  - wait: 1s
  - balise: {packets: {packet: 131, D_RBCTR: 0}}
  - {expect: {dmi: {permitted: 80km/h}}, within: 1.5s}
---
version: 1
case: 5.15.2.new-train-data-for-both
title: Train data that changes before the border goes to both RBCs
requirements: [3.15.1.3.3]
extends: procedure-handover-announced
steps:
  - move: {speed: 0}
  - wait: 1s
  - driver: {select: Train data, enter: {Length (m): 30}, validate: true}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 30}}
  - {since: 3, expect: {rtm: {to: B, message: 129, L_TRAIN: 30}}}
---
version: 1
case: 5.15.3.one-mobile-never-released
title: With one mobile the on-board ends the old session by itself, and then calls the accepting RBC
requirements: [5.15.4.3, 5.15.4.4, 3.15.1.3.2.b]
extends: procedure-handover-announced
vehicle: {mobiles: 1, train: {length_m: 40}}
steps:
  - move: {speed: 25km/h, until: $border}
  - {expect: {rtm: {to: A, message: 136, where: $lrbg + D_LRBG > $border + 10m}}, at: {min_rear: $border}}
  - use: procedure.three-repetitions
  - expect: {session: B, no_session: A}
---
version: 1
case: 5.15.2.new-radio-network
title: A handover to an RBC in another radio network is completed
requirements: [5.15.2.2.2.1]
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 40}}
given: {speed: 25km/h}
variants: [{name: two-mobiles}, {name: one-mobile, vehicle: {mobiles: 1, train: {length_m: 40}}}]
steps:
  - let: {border: $lrbg + round($front - $lrbg) + 50m}
  - rbc: {message: 24, packets: {packet: 45, NID_MN: 0x262FFF}}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg)}}
  - move: {speed: 25km/h, until: {min_rear: $border + 3m}}
  - rbc: {from: A, message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {session: B, no_session: A}
