version: 1
case: 4.8.1.mode-profile-first
title: A mode profile counts although it stands before its authority, and falls with an authority that is refused
requirements: [8.4.1.3, 4.8.3.1.1.6]
extends: running
applies: {levels: [L1, L2], modes: FS}
steps:
  - for_each: {length: [15000, 900]}
    do:
      - {always: {mode: FS}, for: 1s}
      - {when: {levels: L1}, balise: {packets: [{packet: 80, L_MAMODE: 500}, {packet: 12, L_ENDSECTION: $length}]}}
      - {when: {levels: L2}, rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: $length}, {packet: 80, L_MAMODE: 500}]}}
  - expect: {mode: OS}
---
version: 1
case: 4.8.1.linking-comes-last
title: The RBC's linking places the other data of its message, wherever it stands in it
requirements: [4.8.1.6]
extends: running
applies: {levels: L2, modes: FS}
variants: [{name: first}, {name: last}]
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, NID_BG: 901}
  - balise: {at: $ref + 60m, NID_BG: 902}
  - wait: 1s
  - do:
      - when: {variants: first}
        rbc:
          message: 3
          NID_LRBG: $country * 16384 + 901
          packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 5, D_LINK: 100, NID_BG: 902}, {packet: 65, D_TSR: 600, L_TSR: 100, V_TSR: 8}]
      - when: {variants: last}
        rbc:
          message: 3
          NID_LRBG: $country * 16384 + 901
          packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 65, D_TSR: 600, L_TSR: 100, V_TSR: 8}, {packet: 5, D_LINK: 100, NID_BG: 902}]
  - move: {speed: 0}
  - expect: {dmi: {authority_end: $ref + 1960m}}
---
version: 1
case: 4.8.1.version-order-at-the-border
title: A version order counts in the group that takes the train out of level 2, before or after the level order
requirements: [4.8.1.3, 3.17.2.8.d]
extends: running
applies: {levels: L2, modes: FS}
variants: [{name: before}, {name: after}]
steps:
  - do:
      - {when: {variants: before}, balise: {M_VERSION: 17, packets: [{packet: 2, M_VERSION: 17}, {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}]}}
      - {when: {variants: after}, balise: {M_VERSION: 17, packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 2, M_VERSION: 17}]}}
  - wait: 1s
  - tiu: {signals: {traction: on}}
  - expect: {jru: {NID_MESSAGE_JRU: 40, M_LEVEL: 2, where: M_VERSION < 32}}
---
version: 1
case: 4.8.1.handover-order-at-the-border
title: A handover order that comes with the order for level 2 at once is judged in level 1, and rejected
requirements: [4.8.1.3.1]
applies: {levels: L1, modes: SR}
given: {session: true}
steps:
  - rbc: {message: 24, packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}, {packet: 131, D_RBCTR: 500}]}
  - expect: {level: L2}
  - {never: {rtm: {to: B, event: called}}, for: 2s}
