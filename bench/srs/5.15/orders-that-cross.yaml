version: 1
case: 5.15.2.calls-outlast-the-order
title: The calls to the accepting RBC go on when a shorter authority deletes the transition order
requirements: [3.5.3.7.a.2]
extends: radio-link-border-refused
values: {to_border: 1000m}
variants: [{name: at-once, values: {pause: 200ms}}, {name: later, values: {pause: 5200ms}}]
steps:
  - wait: $pause
  - authority: {from: A, end: $front + 500m}
  - wait: 1s
  - use: radio-link.look-from-here
  - {repeat: 2, expect: {rtm: {to: B, event: called}}}
---
version: 1
case: 5.15.2.ordinary-order-after-a-deleted-one
title: After the transition order is deleted, an ordinary order for its RBC ends the old session and keeps the new one
requirements: [3.5.3.5.2, 3.5.3.4.1]
extends: radio-link-border-ahead
values: {to_border: 1000m}
steps:
  - authority: {from: A, end: $front + 500m}
  - wait: 1s
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - expect: {rtm: {to: A, message: 156}}
  - wait: 1s
  - let: {end: $front + 2km}
  - authority: {from: B, end: $end}
  - expect: {dmi: {authority_end: $end}}
  - {since: 1, never: {rtm: {to: B, message: 155}}, for: 1s}
  - {since: 1, never: {rtm: {to: B, message: 156}}, for: 1s}
---
version: 1
case: 5.15.4.wanted-again-while-the-exit-is-reported
title: An RBC that is wanted again while the exit from its area is being reported has a session afterwards
requirements: [3.15.1.3.1.a, 3.5.3.4.b]
notes: The on-board may keep the old session, or end it and open another.
extends: radio-link-border-ahead
variants: [{name: handover-back}, {name: session-order}]
steps:
  - move: {until: {min_rear: $border + 10m}}
  - do:
      - {when: {variants: handover-back}, rbc: {from: B, message: 24, packets: {packet: 131, D_RBCTR: 3000, NID_RBC: $A.NID_RBC}}}
      - {when: {variants: session-order}, balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $A.NID_RBC}}}
  - move: {speed: 0}
  - wait: 65s
  - use: radio-link.look-from-here
  - {always: {session: A}, for: 70s}
---
version: 1
case: 5.15.2.order-without-a-session
title: A train without any session calls the accepting RBC as soon as a balise announces the border
requirements: [3.15.1.3.1.a]
extends: running
applies: {levels: L2, modes: FS}
variants: [{name: two-mobiles}, {name: one-mobile, vehicle: {mobiles: 1}}]
steps:
  - use: radio-link.end-session
  - balise: {packets: {packet: 131, D_RBCTR: 300}}
  - expect: {rtm: {to: B, message: 155}}
---
version: 1
case: 5.15.4.accepting-rbc-given-up-and-ordered-again
title: An order to terminate ends the calls to the accepting RBC beyond the border, and a later order opens the session
requirements: [3.5.3.7.a.2.3, 3.5.3.4.b]
extends: radio-link-border-refused
values: {to_border: 30m}
steps:
  - move: {until: $border + 5m}
  - balise: {packets: {packet: 42, Q_RBC: 0, NID_RBC: $B.NID_RBC}}
  - use: radio-link.look-from-here
  - rbc: {from: B, takes_calls: true}
  - {never: {rtm: {to: B, event: called}}, for: 4s}
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - expect: {rtm: {to: B, message: 155}}
  - expect: {rtm: {to: B, message: 159}}
---
version: 1
case: 5.15.2.shortened-beyond-the-border
title: An authority that is shortened to a place beyond the border leaves the transition order
requirements: [A.3.4.1.3.1.27, 5.15.1.4]
extends: radio-link-border-ahead
notes: The border is so far away that the shortening comes before the max safe front reaches it, also over a slow radio.
values: {to_border: 110m}
variants: [{name: new-authority}, {name: emergency-stop}]
steps:
  - authority: {from: B, end: $border + 3km}
  - wait: 1s
  - do:
      - {when: {variants: new-authority}, authority: {from: A, end: $border + 300m}}
      - {when: {variants: emergency-stop}, rbc: {from: A, message: 15, NID_EM: 2, D_EMERGENCYSTOP: round($border - $lrbg) + 300m}}
  - expect: {dmi: {authority_end: $border + 300m}}
  - {expect: {rtm: {to: A, message: 136}}, at: {max_front: $border}}
  - {since: 3, expect: {rtm: {to: B, message: 136, where: $lrbg + D_LRBG + L_DOUBTUNDER >= $border - 1m}}, within: 20s}
  - do:
      - {when: {variants: new-authority}, expect: {dmi: {authority_end: $border + 3km}}}
      - when: {variants: emergency-stop}
        do:
          - {always: {dmi: {authority_end: $border + 300m}}, for: 1s}
          - rbc: {from: B, message: 18, NID_EM: 2}
  - authority: {from: B, end: $border + 2km}
  - expect: {dmi: {authority_end: $border + 2km}}
---
version: 1
case: 5.15.4.override-while-the-accepting-rbc-is-lost
title: An accepting RBC that is lost at the border supervises the train once it is back, also after an override
requirements: [3.15.1.3.5, 3.5.4.3]
extends: radio-link-border-ahead
values: {to_border: 40m, speed: 15km/h}
steps:
  - rbc: {from: B, message: 24, packets: {packet: 72, text: From the next area}}
  - wait: 1s
  - rbc: {from: B, takes_calls: false, connection: drop}
  - move: {until: $border + 3m}
  - move: {speed: 0}
  - driver: {select: EOA}
  - expect: {mode: SR}
  - rbc: {from: B, takes_calls: true}
  - expect: {session: B}
  - wait: 2s
  - authority: {from: B, end: $border + 2km}
  - expect: {mode: FS, dmi: {authority_end: $border + 2km}}
---
version: 1
case: 5.15.2.new-train-data-in-staff-responsible
title: New train data delete the accepting RBC's authority, although the train has none of its own to shorten
requirements: [3.18.3.7]
applies: {levels: L2, modes: SR}
vehicle: {entry: fixed, train_types: [{name: Plain, length_m: 40}, {name: Tilting, length_m: 40, cant_deficiency: 245}]}
variants:
  - {name: changed, values: {type: Tilting}}
  - {name: new-profiles, values: {type: Tilting}}
  - {name: unchanged, values: {type: Plain}}
steps:
  - let: {border: $lrbg + round($front - $lrbg) + 40m}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg)}}
  - expect: {rtm: {to: B, message: 129}}
  - wait: 1s
  - authority: {from: B, end: $border + 2km}
  - wait: 1s
  - driver: {select: Train data, enter: {Train type: $type}, validate: true}
  - driver: {home: true}
  - wait: 2s
  - do: [{when: {variants: new-profiles}, rbc: {from: A, message: 24, packets: [{packet: 21}, {packet: 27}]}}]
  - move: {speed: 25km/h, until: $border + 10m}
  - do: [{when: {variants: changed}, rbc: {from: B, message: 3, packets: {packet: 15, L_ENDSECTION: 1000}}}]
  - use: radio-link.look-from-here
  - do:
      - {unless: {variants: unchanged}, always: {mode: SR}, for: 1s}
      - {when: {variants: unchanged}, always: {mode: FS}, for: 1s}
---
version: 1
case: 5.15.1.border-group-beyond-the-announced-place
title: A border group that lies beyond the announced place moves the report of the rear end to its own
requirements: [5.15.1.5, 3.15.1.3.1.c]
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 150}}
given: {speed: 50km/h}
variants: [{name: in-session}, {name: no-answer}]
steps:
  - do: [{when: {variants: no-answer}, rbc: {from: B, takes_calls: false}}]
  - let: {announced: $lrbg + round($front - $lrbg) + 90m}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($announced - $lrbg)}}
  - balise: {at: $announced + 60m, packets: {packet: 131, D_RBCTR: 0}}
  - move: {until: {min_rear: $announced - 30m}}
  - use: radio-link.look-from-here
  - {expect: {rtm: {to: A, message: 136}}, at: {min_rear: $announced + 60m}}
---
version: 1
case: 5.15.2.held-authority-outlasts-its-group
title: The accepting RBC's authority keeps its end, however many groups are passed while it waits
requirements: [3.15.1.3.6, 4.8.5.5]
extends: radio-link-border-ahead
values: {to_border: 1500m, speed: 100km/h}
steps:
  - move: {distance: 200m}
  - authority: {from: B, end: $border + 1500m}
  - wait: 1s
  - {repeat: 40, balise: {at: $ahead + 18m}}
  - move: {until: $border + 10m}
  - expect: {dmi: {authority_end: $border + 1500m}}
---
version: 1
case: 5.15.2.asleep-astride-the-border
title: An end of mission astride the border is repeated as such when the sleeping engine is hauled out of the area
requirements: [5.5.4.1.1]
extends: radio-link-border-ahead
values: {to_border: 40m, speed: 15km/h}
steps:
  - move: {until: $border + 5m}
  - move: {speed: 0}
  - rbc: {from: A, answers: false}
  - tiu: {cab: none}
  - expect: {rtm: {to: A, message: 150}}
  - tiu: {sleeping: true}
  - expect: {mode: SL}
  - move: {speed: 40km/h, hauled: true, wait: false}
  - {since: 4, expect: {rtm: {to: A, message: 150}}, after: 14s, within: 17s}
  - {expect: {rtm: {to: A, message: 150}}, after: 14500ms, within: 15500ms}
---
version: 1
case: 5.15.2.old-rbc-cannot-end-the-new-session
title: Beyond the border the old RBC can end its own session, but not that of the accepting RBC
requirements: [3.15.1.3.5]
notes: The disconnection order of 3.15.1.3.5 is that of 3.15.1.2.7, which concerns the handing over RBC's own session.
extends: radio-link-border-ahead
values: {to_border: 40m}
steps:
  - move: {until: $border + 5m}
  - rbc: {from: A, message: 24, packets: {packet: 42, Q_RBC: 0, NID_RBC: $B.NID_RBC}}
  - {never: {rtm: {to: B, message: 156}}, for: 3s}
  - {always: {session: B}, for: 1s}
---
version: 1
case: 5.15.2.turned-in-trip-before-the-border
title: A border that was announced in TR is not passed by a train that changes its cab and runs the other way
requirements: [3.6.1.5, 5.15.1.4]
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 40}}
given: {speed: 40km/h}
steps:
  - rbc: {message: 16, NID_EM: 1}
  - expect: {mode: TR}
  - balise: {packets: {packet: 131, Q_DIR: 1, D_RBCTR: 150}}
  - move: {speed: 0}
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - wait: 2s
  - rbc: {from: A, message: 18, NID_EM: 1}
  - rbc: {from: A, message: 33, D_REF: 200, packets: [{packet: 15, Q_DIR: 0, L_ENDSECTION: 3000}, {packet: 21, Q_DIR: 0}, {packet: 27, Q_DIR: 0}]}
  - expect: {mode: FS}
  - tiu: {direction: forward}
  - move: {speed: -60km/h, distance: 400m}
  - driver: {select: Data view, press: Next}
  - expect: {mode: FS, dmi: {echo: {RBC ID: $A.id}}}
  - rbc: {from: A, message: 16, NID_EM: 2}
  - expect: {mode: TR}
---
version: 1
case: 5.15.2.turned-in-trip-astride-the-border
title: A train that changes its cab astride the border and runs back does not report that it has left the old area
requirements: [3.6.1.5, 3.15.1.3.1.c]
extends: radio-link-border-ahead
vehicle: {train: {length_m: 100}}
values: {to_border: 40m, speed: 15km/h}
steps:
  - move: {until: $border + 5m}
  - rbc: {from: B, message: 16, NID_EM: 1}
  - move: {speed: 0}
  - wait: 1s
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - wait: 2s
  - rbc: {from: B, message: 18, NID_EM: 1}
  - wait: 1s
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
  - use: radio-link.look-from-here
  - tiu: {direction: forward}
  - move: {speed: -36km/h, wait: false}
  - {never: {rtm: {to: A, message: 136}}, for: 40s}
