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
          packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 5, D_LINK: 100, NID_BG: 902, Q_LOCACC: 12}, {packet: 65, D_TSR: 110, L_TSR: 90, Q_FRONT: 1, V_TSR: 8}]
      - when: {variants: last}
        rbc:
          message: 3
          NID_LRBG: $country * 16384 + 901
          packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 65, D_TSR: 110, L_TSR: 90, Q_FRONT: 1, V_TSR: 8}, {packet: 5, D_LINK: 100, NID_BG: 902, Q_LOCACC: 12}]
  - expect: {dmi: {permitted: 40km/h, authority_end: $ref + 1960m}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_front: $ref + 160m, early: 10m, late: 10m}, within: 30s}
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
---
version: 1
case: 4.8.1.shunting-list-first
title: A list of balises and a mode profile count although both stand before their authority
requirements: [8.4.1.3]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: [{packet: 49, NID_BG: 901}, {packet: 80, M_MAMODE: 1, V_MAMODE: 8}, {packet: 12, L_ENDSECTION: 900}]}
  - expect: {mode: SH}
  - driver: {acknowledge: true}
  - balise: {NID_BG: 901}
  - {always: {mode: SH}, for: 1s}
  - balise: {NID_BG: 902}
  - expect: {mode: TR}
---
version: 1
case: 4.8.1.national-values-beside-a-version-order
title: National values of version 1 are read for the version that their group orders, before or after them
requirements: [8.4.1.3, 3.17.2.5, 6.6.3.2.3.2]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: before}, {name: after}]
steps:
  - balise: {packets: {packet: 3, Q_NVLOCACC: 60}}
  - do:
      - {when: {variants: before}, balise: {M_VERSION: 17, packets: [{packet: 3}, {packet: 2, M_VERSION: 17}]}}
      - {when: {variants: after}, balise: {M_VERSION: 17, packets: [{packet: 2, M_VERSION: 17}, {packet: 3}]}}
  - balise: {M_VERSION: 17}
  - wait: 1s
  - tiu: {signals: {traction: on}}
  - expect: {jru: {NID_MESSAGE_JRU: 40, where: L_DOUBTOVER < 40m}}
---
version: 1
case: 4.8.1.repositioning-at-the-border
title: Repositioning in the group that orders level 1 at once is judged in level 2, and rejected
requirements: [4.8.1.3.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 700}, {packet: 5, D_LINK: 300, NID_BG: 16383}]}
  - wait: 1s
  - let: {end: $lrbg + 700m}
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 16, L_SECTION: 1200}]}
  - use: radio-link.look-from-here
  - {always: {level: L1, dmi: {authority_end: $end}}, for: 1s}
