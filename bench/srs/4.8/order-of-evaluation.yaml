version: 1
case: 4.8.1.two-groups-end-together
title: Of two groups that one balise ends, the second is judged in the mode that the first has caused
requirements: [4.8.4.2]
applies: {levels: L1, modes: SR}
given: {speed: 20km/h}
steps:
  - let: {first: $ahead + 5m}
  - balise: {at: $first, wait: false, telegrams: [{M_DUP: 1, packets: [{packet: 12, L_ENDSECTION: 2000}, {packet: 21}, {packet: 27}]}, {missing: true}]}
  - balise: {at: $first + 3m, wait: false, balises: 1, packets: {packet: 137}}
  - {expect: {mode: FS}, within: 6s}
  - {always: {mode: FS, tiu: {emergency_brake: false}}, for: 2s}
---
version: 1
case: 4.8.1.two-groups-across-a-border
title: Of two groups that one balise ends, the second is judged in the level that the first has ordered
requirements: [4.8.3.1]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
steps:
  - let: {first: $ahead + 5m}
  - balise: {at: $first, wait: false, telegrams: [{M_DUP: 1, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}, {missing: true}]}
  - balise: {at: $first + 3m, wait: false, balises: 1, packets: {packet: 12, V_MAIN: 0}}
  - {expect: {mode: UN, level: L0}, within: 6s}
  - {always: {mode: UN, tiu: {emergency_brake: false}}, for: 2s}
---
version: 1
case: 4.8.5.level-order-before-a-restriction
title: What the accepting RBC sent after an order to level 1 is rejected, as in level 1
requirements: [4.8.5.5, 4.8.5.6.b]
extends: radio-link-border-ahead
steps:
  - rbc: {from: B, message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - rbc: {from: B, message: 24, packets: {packet: 65, NID_TSR: 5, L_TSR: 2000, V_TSR: 6}}
  - balise: {at: $border, packets: {packet: 131, D_RBCTR: 0}}
  - expect: {level: L1}
  - wait: 1s
  - {always: {dmi: {permitted: 120km/h}}, for: 1s}
---
version: 1
case: 4.8.1.infill-at-the-border
title: Infill is judged after the level order and the authority of its own message
requirements: [4.8.1.5]
applies: [{levels: L0, modes: UN}, {levels: L2, modes: FS}]
given: {speed: 20km/h}
steps:
  - let: {ref: $ahead}
  - balise:
      telegrams:
        - packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 300}, {packet: 21}, {packet: 27}]
        - packets: [{packet: 5, D_LINK: 280, NID_BG: 902}, {packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}, {packet: 21}, {packet: 27}]
  - expect: {level: L1, mode: FS, dmi: {authority_end: $ref + 1280m}}
