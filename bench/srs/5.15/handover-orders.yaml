version: 1
case: 5.15.2.rear-end-for-both
title: The accepting RBC is stored at the border, and hears of the rear end too
requirements: [3.15.1.3.4, 3.6.5.1.4.e, 5.15.2.2.5.1]
extends: radio-link-border-ahead
steps:
  - driver: {select: Data view, press: Next}
  - expect: {dmi: {echo: {RBC ID: $A.id, RBC phone number: $A.phone}}}
  - {expect: {rtm: {to: B, message: 136}}, at: {max_front: $border}}
  - {expect: {rtm: {to: B, message: 136}}, at: {min_rear: $border}}
  - driver: {home: true}
  - driver: {select: Data view, press: Next}
  - expect: {dmi: {echo: {RBC ID: $B.id, RBC phone number: $B.phone}}}
---
version: 1
case: 5.15.2.stored-without-a-session
title: The accepting RBC is stored at the border although it takes no call
requirements: [5.15.2.2.5.1]
extends: radio-link-border-refused
steps:
  - move: {until: $border + 5m}
  - driver: {select: Data view, press: Next}
  - expect: {dmi: {echo: {RBC ID: $B.id, RBC phone number: $B.phone}}}
---
version: 1
case: 5.15.1.border-group-after-the-announced-place
title: The old RBC hears of the rear end when the border group comes after the announced place
requirements: [5.15.1.4, 3.15.1.3.1.c]
extends: radio-link-border-refused
vehicle: {train: {length_m: 100}}
values: {to_border: 40m}
variants: [{name: refused}, {name: in-session}]
steps:
  - do: [{when: {variants: in-session}, rbc: {from: B, takes_calls: true}}]
  - balise: {at: $border + 20m, packets: {packet: 131, D_RBCTR: 0, NID_RBC: $B.NID_RBC}}
  - use: radio-link.look-from-here
  - {expect: {rtm: {to: A, message: 136}}, at: {min_rear: $border + 10m, early: 20m, late: 20m}}
  - {never: {rtm: {to: B, message: 156}}, for: 1s}
---
version: 1
case: 5.15.1.order-names-the-own-rbc
title: An order that names the supervising RBC replaces the one before, and the train stays with that RBC
requirements: [5.15.1.5, 4.8.5.4.b]
extends: radio-link-border-ahead
steps:
  - authority: {from: B, end: $front + 3km, speed: 80km/h}
  - rbc: {from: A, message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg) + 500m, NID_RBC: $A.NID_RBC}}
  - {always: {session: A, dmi: {permitted: 120km/h}}, until: $border + 10m}
  - rbc: {from: A, message: 24, packets: {packet: 72, text: Still in charge}}
  - expect: {dmi: {text: Still in charge}}
  - {since: 1, never: {rtm: {to: A, message: 155}}, for: 1s}
---
version: 1
case: 5.15.1.replaced-rbc-answers-late
title: The late end of a replaced RBC's session does not disturb the handover to the next
requirements: [5.15.1.5, 3.15.1.3.1.c]
extends: radio-link-border-ahead
steps:
  - rbc: {from: B, answers: false}
  - rbc: {from: A, message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg), NID_RBC: $C.NID_RBC}}
  - expect: {rtm: {to: B, message: 156}}
  - move: {until: $border + 2m}
  - rbc: {from: B, message: 39}
  - expect: {rtm: {to: B, event: released}}
  - {expect: {rtm: {to: A, message: 136, where: $lrbg + D_LRBG > $border + 35m}}, at: {min_rear: $border}}
---
version: 1
case: 5.15.2.shortened-authority
title: A shortened authority deletes the order, with what the accepting RBC has sent, only if it ends before the border
requirements: [A.3.4.1.2.b, 4.8.5.4.b]
extends: radio-link-border-ahead
values: {to_border: 250m}
variants: [{name: beyond, values: {end: 600m}}, {name: before, values: {end: -20m}}, {name: override, values: {end: 600m}}]
steps:
  - rbc: {from: B, message: 24, packets: {packet: 72, text: From the next area}}
  - authority: {from: A, end: $border + $end}
  - wait: 1s
  - do:
      - {unless: {variants: override}, authority: {from: A, end: $border + 3km}}
      - {when: {variants: override}, do: [{move: {speed: 0}}, {driver: {select: EOA}}]}
  - move: {speed: 25km/h, until: $border + 5m}
  - rbc: {from: A, message: 24, packets: {packet: 72, text: From the old area}}
  - wait: 1s
  - do:
      - {when: {variants: beyond}, expect: {dmi: {text: From the next area, no_text: From the old area}}}
      - {when: {variants: beyond}, always: {dmi: {text: From the next area, no_text: From the old area}}, for: 0.1s}
      - {unless: {variants: beyond}, expect: {dmi: {text: From the old area, no_text: From the next area}}}
      - {unless: {variants: beyond}, always: {dmi: {text: From the old area, no_text: From the next area}}, for: 0.1s}
---
version: 1
case: 5.15.3.order-deleted
title: With one mobile, the RBC of a deleted order is not called when the mobile is free
requirements: [A.3.4.1.2.b, 3.15.1.3.2.b]
vehicle: {mobiles: 1}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: 900}}
  - authority: {end: $lrbg + 500m}
  - wait: 1s
  - use: radio-link.end-session
  - {since: 1, never: {rtm: {to: B, event: called}}, for: 3s}
---
version: 1
case: 5.15.2.accepting-rbc-withdraws
title: An accepting RBC that has ended its session is not called again before the border
requirements: [3.5.5.1.a, 4.8.2.1.c.1]
extends: radio-link-border-ahead
steps:
  - {use: radio-link.end-session, with: {rbc: B}}
  - {never: {rtm: {to: B, event: called}}, until: {max_front: $border - 5m}}
  - {expect: {rtm: {to: A, message: 136}}, at: {max_front: $border}}
finally: {session: A}
---
version: 1
case: 5.15.2.sleeping-across-the-border
title: A sleeping unit that is not to call the accepting RBC stores it at the border, and calls it on waking
requirements: [3.5.3.5.3.c, 5.15.2.2.5.1]
extends: running
applies: {levels: L2, modes: SL}
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0, Q_SLEEPSESSION: 1}}
  - balise: {packets: {packet: 131, D_RBCTR: 30, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 0}}
  - move: {distance: 40m}
  - move: {speed: 0}
  - {since: 1, never: {rtm: {to: B, event: called}}, for: 1s}
  - tiu: {sleeping: false}
  - expect: {rtm: {to: B, message: 136, M_MODE: 6}}
---
version: 1
case: 5.15.2.whose-session-ends
title: The handing over RBC can end the session with the accepting one, and keeps its own
requirements: [3.5.5.1.a, 3.5.3.5.a]
extends: radio-link-border-ahead
steps:
  - rbc: {from: A, message: 24, packets: {packet: 42, Q_RBC: 0, NID_RBC: $B.NID_RBC}}
  - expect: {rtm: {to: B, message: 156}}
  - {since: 1, never: {rtm: {to: A, message: 156}}, for: 1s}
---
version: 1
case: 5.15.2.old-session-ends-early
title: What the accepting RBC has sent outlasts the other session
requirements: [4.8.5.4.c, 4.8.5.5]
extends: radio-link-border-ahead
steps:
  - rbc: {from: B, message: 24, packets: {packet: 72, text: From the next area}}
  - use: radio-link.end-session
  - {expect: {dmi: {text: From the next area}}, at: {max_front: $border}}
---
version: 1
case: 5.15.2.new-session-with-the-accepting-rbc
title: What the accepting RBC has sent goes with its session, whether it acknowledges the termination or not
requirements: [4.8.5.4.c]
extends: radio-link-border-ahead
values: {speed: 0km/h}
variants: [{name: answered}, {name: unanswered}]
steps:
  - rbc: {from: B, message: 24, packets: {packet: 72, text: From the old session}}
  - do: [{when: {variants: unanswered}, rbc: {from: B, answers: false}}]
  - rbc: {from: A, message: 24, packets: {packet: 42, Q_RBC: 0, NID_RBC: $B.NID_RBC}}
  - {expect: {rtm: {to: B, event: released}}, within: 63s}
  - rbc: {from: B, answers: true}
  - rbc: {from: A, message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg)}}
  - expect: {rtm: {to: B, message: 129}}
  - move: {speed: 25km/h, until: $border}
  - rbc: {from: B, message: 24, packets: {packet: 72, text: From the new session}}
  - expect: {dmi: {text: From the new session, no_text: From the old session}}
---
version: 1
case: 5.15.2.order-for-a-known-rbc
title: An order to contact one of the two RBCs opens no new session, and the handover takes place
requirements: [3.5.3.4.1]
extends: radio-link-border-ahead
values: {to_border: 120m}
variants: [{name: handing-over, values: {rbc: A}}, {name: accepting, values: {rbc: B}}]
steps:
  - balise: {Q_LINK: 0, packets: {packet: 42, Q_RBC: 1, NID_RBC: $rbc.NID_RBC}}
  - {always: {session: [A, B]}, for: 2s}
  - rbc: {from: B, message: 24, packets: {packet: 72, text: From the next area}}
  - {expect: {dmi: {text: From the next area}}, at: {max_front: $border}}
  - {expect: {rtm: {to: A, message: 136, where: $lrbg + D_LRBG > $border + 20m}}, at: {min_rear: $border}}
  - {since: 1, never: {rtm: {to: $rbc, message: 155}}, for: 1s}
---
version: 1
case: 5.15.2.order-for-a-third-rbc
title: An order to contact a third RBC ends both sessions of a handover
requirements: [3.5.3.5.2]
extends: radio-link-border-ahead
steps:
  - balise: {Q_LINK: 0, packets: {packet: 42, Q_RBC: 1, NID_RBC: $C.NID_RBC}}
  - expect: {session: C, no_session: [A, B]}
  - wait: 1s
  - rbc: {from: C, message: 24, packets: {packet: 72, text: From the third}}
  - {expect: {dmi: {text: From the third}}, within: 1s}
---
version: 1
case: 5.15.2.level-changes-while-calling
title: The calls to the accepting RBC end at a border to level 1, and go on in level 3
requirements: [3.5.3.7.a.2.4]
extends: radio-link-border-refused
values: {to_border: 120m}
variants: [{name: level-1, values: {to: 2}}, {name: level-3, values: {to: 4}}]
steps:
  - balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: $to}}
  - use: radio-link.look-from-here
  - rbc: {from: B, takes_calls: true}
  - do:
      - {when: {variants: level-1}, never: {rtm: {to: B, event: called}}, until: $border + 10m}
      - when: {variants: level-3}
        do:
          - expect: {rtm: {to: B, message: 129}}
          - wait: 1s
          - rbc: {from: B, message: 24, packets: {packet: 72, text: From the next area}}
          - {expect: {dmi: {text: From the next area}}, at: {max_front: $border}}
---
version: 1
case: 5.15.2.three-sets-and-empty-messages
title: Messages that leave nothing to store displace none of the three sets, and the old RBC can only end its session
requirements: [4.8.5.2, 4.8.2.1.c.1, 3.15.1.3.5]
extends: radio-link-border-ahead
steps:
  - rbc: {from: B, message: 24, packets: [{packet: 72, text: First}, {packet: 42, Q_RBC: 1}]}
  - rbc: {from: B, message: 24, packets: {packet: 72, text: Second}}
  - rbc: {from: B, message: 24, packets: {packet: 72, text: Third}}
  - rbc: {from: B, message: 24}
  - rbc: {from: B, message: 8}
  - rbc: {from: B, message: 24, packets: {packet: 42, Q_RBC: 1}}
  - {always: {session: [A, B], dmi: {no_text: [First, Second, Third]}}, until: {max_front: $border - 3m}}
  - expect: {dmi: {text: [First, Second, Third]}}
  - rbc: {from: A, message: 24, packets: [{packet: 72, text: Too late}, {packet: 42, Q_RBC: 0}]}
  - expect: {rtm: {to: A, message: 156}}
  - {always: {session: B, dmi: {no_text: Too late}}, for: 2s}
---
version: 1
case: 5.15.2.order-given-anew
title: What the accepting RBC had sent is gone when a deleted order is given again, and stays if the order was never deleted
requirements: [4.8.5.4.b, A.3.4.1.2.a, A.3.4.1.2.b]
extends: radio-link-border-ahead
values: {to_border: 120m, speed: 0km/h}
variants: [{name: shortened}, {name: stopped}, {name: override}, {name: other-rbc}, {name: own-rbc}, {name: danger-point-beyond}]
steps:
  - rbc: {from: B, message: 24, packets: {packet: 72, text: From the next area}}
  - wait: 1s
  - let: {to_stop: round($border - $lrbg) - 20m}
  - do:
      - {when: {variants: shortened}, rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $to_stop}}}
      - {when: {variants: danger-point-beyond}, rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $to_stop, Q_DANGERPOINT: 1, D_DP: 40}}}
      - {when: {variants: stopped}, do: [{rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: $to_stop}}, {rbc: {message: 18, NID_EM: 1}}]}
      - {when: {variants: override}, driver: {select: EOA}}
      - {when: {variants: other-rbc}, rbc: {message: 24, packets: {packet: 131, D_RBCTR: 900, NID_RBC: $C.NID_RBC}}}
      - {when: {variants: own-rbc}, rbc: {message: 24, packets: {packet: 131, D_RBCTR: 900, NID_RBC: $A.NID_RBC}}}
  - wait: 3s
  - authority: {from: A, end: $border + 3km}
  - do: [{unless: {variants: danger-point-beyond}, rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg)}}}]
  - move: {speed: 40km/h, until: $border}
  - rbc: {from: B, message: 24, packets: {packet: 72, text: Beyond the border}}
  - expect: {dmi: {text: Beyond the border}}
  - do:
      - {when: {variants: danger-point-beyond}, always: {dmi: {text: From the next area}}, for: 1s}
      - {unless: {variants: danger-point-beyond}, always: {dmi: {no_text: From the next area}}, for: 1s}
---
version: 1
case: 5.15.2.who-is-asked
title: Beyond the announced place the request for an authority goes to the RBC of the order that stands, or to the old one if none does
requirements: [5.15.1.5, 3.15.1.3.5]
extends: radio-link-border-ahead
values: {speed: 0km/h}
variants:
  - {name: deleted, values: {asked: A}}
  - {name: own-rbc, values: {asked: A}}
  - {name: other-rbc, values: {asked: C}}
steps:
  - do:
      - {when: {variants: deleted}, do: [{authority: {end: $border - 20m}}, {authority: {end: $border + 3km}}]}
      - {unless: {variants: deleted}, rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg), NID_RBC: $asked.NID_RBC}}}
  - move: {speed: 25km/h, until: $border + 5m}
  - rbc: {from: $asked, message: 3, packets: {packet: 15, V_LOA: 8, T_LOA: 1, L_ENDSECTION: 900}}
  - expect: {rtm: {to: $asked, message: 132, Q_MARQSTREASON: 8}}
  - {never: {rtm: {to: $asked, message: 156}}, for: 70s}
  - {since: 1, never: {rtm: {to: B, message: 132}}, for: 1s}
  - {since: 1, never: {rtm: {to: A, event: called}}, for: 1s}
