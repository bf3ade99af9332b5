version: 1
setup: infill-two-signals
title: Linking announces a plain group 70 m ahead, and the main signals 902 and 903 at 110 m and 250 m
extends: running
vehicle: {radio_infill: true, euroloop: true}
applies: {levels: L1, modes: FS}
prepare:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets:
        - {packet: 12, L_ENDSECTION: 900}
        - {packet: 5, D_LINK: 70, NID_BG: 901, Q_LINKREACTION: 2, D_LINK(1): 40, NID_BG(1): 902, Q_LINKREACTION(1): 2, D_LINK(2): 140, NID_BG(2): 903,
           Q_LINKREACTION(2): 2}
---
version: 1
setup: infill-in-the-first-area
title: The train has told unit R that it is in the area of main signal 902
extends: infill-two-signals
prepare:
  - balise: {Q_LINK: 0, packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 0, NID_BG: 902}}
  - expect: {rtm: {to: R, message: 153, NID_BG: 902, Q_INFILL: 0}}
---
version: 1
case: 3.9.3.nearer-order-given-second
title: Two orders that wait are each carried out at their place, although the nearer came second
requirements: [3.9.3.8, 3.9.3.5.2, 3.9.3.10]
extends: running
vehicle: {radio_infill: true}
applies: {levels: L1, modes: FS}
variants:
  - {name: other-unit, values: {near: S, action: 1, signal: 903}}
  - {name: other-unit-same-signal, values: {near: S, action: 1, signal: 902}}
  - {name: other-signal, values: {near: R, action: 1, signal: 903}}
  - {name: termination, values: {near: R, action: 0, signal: 902}}
steps:
  - let: {first: $ahead}
  - balise: {at: $first, packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 110, NID_BG: 902}}
  - let: {second: $ahead}
  - balise: {at: $second, packets: {packet: 133, Q_RIU: $action, NID_RIU: $near.NID_RIU, D_INFILL: 20, NID_BG: $signal}}
  - do:
      - unless: {variants: termination}
        do:
          - {expect: {rtm: {to: $near, event: called}}, at: {front: $second + 20m, early: 5m, late: 7m}}
          - expect: {rtm: {to: $near, message: 153, NID_BG: $signal, Q_INFILL: 0}}
  - {expect: {rtm: {to: R, message: 153, NID_BG: 902, Q_INFILL: 0}}, at: {front: $first + 110m, early: 8m, late: 45m}}
  - do: [{when: {variants: [other-unit, other-unit-same-signal]}, expect: {no_session: S}}]
---
version: 1
case: 3.9.3.order-given-again
title: An order that is given again for a nearer place is carried out there
requirements: [3.9.3.8, 3.9.3.16]
extends: running
vehicle: {radio_infill: true}
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 500, NID_BG: 902}}
  - let: {group: $ahead}
  - balise: {at: $group, packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 20, NID_BG: 902}}
  - {expect: {rtm: {to: R, event: called}}, at: {front: $group + 20m, early: 4m, late: 5m}}
  - balise: {packets: {packet: 133, Q_RIU: 0, NID_RIU: $R.NID_RIU, D_INFILL: 400, NID_BG: 902}}
  - let: {group: $ahead}
  - balise: {at: $group, packets: {packet: 133, Q_RIU: 0, NID_RIU: $R.NID_RIU, D_INFILL: 20, NID_BG: 903}}
  - {expect: {rtm: {to: R, message: 156}}, at: {front: $group + 20m, early: 4m, late: 6m}}
---
version: 1
case: 3.9.3.order-and-a-shortened-authority
title: A shortened authority deletes the order beyond its end, and keeps the one before it
requirements: [A.3.4.1.2.b]
extends: running
vehicle: {radio_infill: true}
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 60, NID_BG: 902}}
  - balise: {packets: {packet: 133, Q_RIU: 1, NID_RIU: $S.NID_RIU, D_INFILL: 230, NID_BG: 903}}
  - authority: {end: $ref + 220m}
  - authority: {end: $ref + 2km}
  - {expect: {rtm: {to: R, event: called}}, at: {front: $ref + 60m, early: 5m, late: 6m}}
  - {never: {rtm: {to: S, event: called}}, until: $ref + 270m}
---
version: 1
case: 3.9.3.area-lasts-to-its-signal
title: The area outlasts another group and an order for another unit, and its end is reported once
requirements: [3.9.3.10, 3.9.3.15, 3.9.3.6, 3.5.7.7]
extends: infill-in-the-first-area
values: {speed: 12km/h}
steps:
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 1, NID_RIU: $S.NID_RIU}}
  - expect: {session: [R, S]}
  - balise: {Q_LINK: 0, packets: {packet: 133, Q_RIU: 0, NID_RIU: $S.NID_RIU, D_INFILL: 0, NID_BG: 902}}
  - expect: {session: R, no_session: S}
  - balise: {at: $ref + 70m, NID_BG: 901}
  - rbc: {from: R, message: 37, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 600}]}
  - expect: {dmi: {authority_end: $ref + 710m}}
  - {since: 1, never: {rtm: {to: R, message: 153}}, for: 1s}
  - balise: {at: $ref + 110m, NID_BG: 902}
  - expect: {rtm: {to: R, message: 153, NID_BG: 902, Q_INFILL: 1}}
  - rbc: {from: R, message: 37, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 400}]}
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 1, NID_RIU: $S.NID_RIU}}
  - expect: {session: [R, S]}
  - {always: {session: [R, S], dmi: {authority_end: $ref + 710m, symbol: ST03}}, for: 2s}
  - balise: {Q_LINK: 0}
  - {since: 11, never: {rtm: {to: R, message: 153}}, for: 1s}
  - {since: 1, never: {rtm: {to: S, message: 153}}, for: 1s}
---
version: 1
case: 3.9.3.area-after-an-expired-session
title: Infill goes on when a session of the area's unit or of its neighbour has expired and was opened anew
requirements: [3.5.3.4.f]
extends: infill-in-the-first-area
variants: [{name: own, values: {unit: R}}, {name: neighbour, values: {unit: S}}]
steps:
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 1, NID_RIU: $S.NID_RIU}}
  - move: {speed: 0}
  - rbc: {from: $unit, takes_calls: false, connection: drop}
  - wait: 303s
  - rbc: {from: $unit, takes_calls: true}
  - expect: {rtm: {to: $unit, message: 159}}
  - wait: 1s
  - rbc: {from: R, message: 37, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 600}]}
  - expect: {dmi: {authority_end: $ref + 710m}}
  - {since: 3, never: {rtm: {to: S, message: 153}}, for: 1s}
  - do: [{when: {variants: neighbour}, since: 3, never: {rtm: {to: R, message: 153}}, for: 1s}]
---
version: 1
case: 3.9.3.level-1-or-the-mission-ends
title: Leaving level 1 or ending the mission ends the unit's session, and the next unit is not called
requirements: [3.5.5.1.f, 5.5.3.1.2]
extends: infill-in-the-first-area
variants: [{name: level-2}, {name: level-0}, {name: desk}]
steps:
  - let: {place: $ahead + 110m}
  - balise: {Q_LINK: 0, packets: {packet: 133, Q_RIU: 1, NID_RIU: $S.NID_RIU, D_INFILL: 110, NID_BG: 903}}
  - do:
      - when: {variants: level-2}
        do:
          - balise: {Q_LINK: 0, packets: [{packet: 42, Q_RBC: 1}, {packet: 41, D_LEVELTR: 70, M_LEVELTR: 3}]}
          - expect: {rtm: {to: A, message: 129}}
          - wait: 1s
          - rbc: {from: A, message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 21}, {packet: 27}]}
          - {expect: {level: L2, mode: FS}, within: 20s}
      - {when: {variants: level-0}, balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}}
      - {when: {variants: desk}, do: [{move: {speed: 0}}, {tiu: {cab: none}}]}
  - {since: 3, expect: {rtm: {to: R, message: 156}}, within: 25s}
  - move: {speed: 25km/h, hauled: true, until: $place + 10m}
  - {since: 1, never: {rtm: {to: S, event: called}}, for: 1s}
  - {since: 1, never: {rtm: {to: R, message: 150}}, for: 1s}
---
version: 1
case: 3.9.3.order-held-for-level-1
title: An order that came before the border to level 1 is carried out at its place beyond it
requirements: [3.9.3.8, 4.8.3.1.1.3]
extends: running
vehicle: {radio_infill: true}
applies: {levels: L2, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: [{packet: 41, D_LEVELTR: 20, M_LEVELTR: 2}, {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 45, NID_BG: 902}]}
  - {expect: {rtm: {to: R, event: called}}, at: {front: $ref + 45m, early: 4m, late: 5m}}
  - expect: {rtm: {to: R, message: 153, NID_BG: 902, Q_INFILL: 0}}
---
version: 1
case: 3.9.3.packets-of-a-unit
title: A unit's general message may hold each of its packets, and what only an RBC may send stops no train
requirements: [8.4.4.4.1]
extends: infill-in-the-first-area
steps:
  - rbc: {from: R, message: 24, M_ACK: 1, packets: {packet: 44, NID_XUSER: 7, data: CAFE}}
  - expect: {rtm: {to: R, message: 146}}
  - rbc: {from: R, message: 24, M_ACK: 1, packets: {packet: 180}}
  - expect: {rtm: {to: R, message: 146}}
  - rbc: {from: R, message: 24, M_ACK: 1, packets: {packet: 45, NID_MN: 0x654321}}
  - expect: {rtm: {to: R, message: 146}}
  - rbc: {from: R, message: 24, M_ACK: 1, packets: {packet: 254}}
  - expect: {rtm: {to: R, message: 146}}
  - expect: {dmi: {text: Trackside malfunction}}
  - {since: 1, never: {rtm: {to: R, message: 136, packets: 4}}, for: 1s}
  - rbc: {from: R, message: 16}
  - expect: {rtm: {to: R, message: 136, packets: 4, M_ERROR: 3}}
  - rbc: {from: R, message: 24, packets: {packet: 72, text: Not from a unit}}
  - expect: {rtm: {to: R, message: 136, packets: 4, M_ERROR: 3}}
  - {always: {mode: FS, dmi: {no_text: Not from a unit}}, for: 1s}
---
version: 1
case: 3.9.3.failure-at-start-with-radio-infill
title: A vehicle with radio infill shows the failed calls of a start of mission like any other
requirements: [3.5.7.5]
vehicle: {radio_infill: true}
applies: {levels: L2, modes: SR}
steps:
  - use: radio-link.fail-at-start
  - {always: {dmi: {symbol: ST04}}, for: 2s}
---
version: 1
case: 3.9.2.marker-repeated
title: A marker that is repeated before the main signal leaves the loop's infill in use
requirements: [3.9.2.10, 3.9.2.11]
extends: infill-two-signals
variants: [{name: read}, {name: missed}, {name: next-loop}]
steps:
  - balise: {Q_LINK: 0, packets: {packet: 134, NID_LOOP: 7}}
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 700}]}
  - balise: {at: $ref + 70m, NID_BG: 901, packets: {packet: 134, NID_LOOP: 7}}
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 600}]}
  - expect: {dmi: {authority_end: $ref + 710m}}
  - do:
      - {when: {variants: read}, balise: {at: $ref + 110m, NID_BG: 902}}
      - {when: {variants: missed}, move: {until: $ref + 150m}}
      - {when: {variants: next-loop}, balise: {at: $ref + 110m, NID_BG: 902, packets: {packet: 134, NID_LOOP: 8}}}
  - wait: 1s
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 903}, {packet: 12, L_ENDSECTION: 300}]}
  - {always: {dmi: {authority_end: $ref + 710m}}, for: 1s}
  - balise: {Q_LINK: 0, packets: {packet: 134, NID_LOOP: 8}}
  - euroloop: {NID_LOOP: 8, packets: [{packet: 136, NID_BG: 903}, {packet: 12, L_ENDSECTION: 400}]}
  - expect: {dmi: {authority_end: $ref + 650m}}
---
version: 1
case: 3.9.2.second-sr-distance
title: A group that is not its main signal does not end a loop's SR distances
requirements: [4.4.11.1.6.7]
extends: running
vehicle: {euroloop: true}
applies: {levels: L1, modes: SR}
steps:
  - balise: {NID_BG: 900, packets: {packet: 134, NID_LOOP: 7, Q_LOOPDIR: 1}}
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, NID_BG: 902, NID_BG(1): 900, D_SR: 2000}}
  - let: {ref: $ahead}
  - balise: {at: $ref, NID_BG: 901}
  - wait: 1s
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, NID_BG: 902, NID_BG(1): 901, D_SR: 60}}
  - move: {hauled: true, wait: false}
  - {expect: {mode: TR}, at: {front: $ref + 60m, early: 10m, late: 10m}, within: 30s}
---
version: 1
case: 3.9.2.default-information-beside-infill
title: A loop's default information is shown beside its infill
requirements: [3.9.2.10]
extends: loop-ahead
applies: {levels: L1, modes: FS}
steps:
  - euroloop: {NID_LOOP: 7, packets: [{packet: 254}, {packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}]}
  - expect: {dmi: {text: Trackside malfunction, authority_end: $signal + 1000m}}
