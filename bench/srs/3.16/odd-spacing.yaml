version: 1
case: 3.16.2.1.single-balises-close-together
title: Two single balises that lie 0.6 m apart are two groups with a message each
requirements: [3.6.2.2.2.a]
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
steps:
  - let: {ref: $ahead + 2m}
  - balise: {at: $ref, balises: 1, NID_BG: 901, wait: false, packets: {packet: 72, text: One}}
  - balise: {at: $ref + 0.6m, balises: 1, NID_BG: 902, packets: {packet: 72, text: Two}}
  - expect: {dmi: {text: [One, Two]}, tiu: {service_brake: false}}
  - expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + 902}}
---
version: 1
case: 3.16.2.1.gap-of-a-missing-balise
title: A duplicated balise that is missing leaves two spacings between its neighbours, and the message is used
requirements: [3.16.2.4.4.1.a]
extends: profiles-slow
applies: {levels: L1, modes: FS}
variants: [{name: nominal, values: {first: 0m, last: 22m}}, {name: reverse, values: {first: 22m, last: 0m}}]
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref + $first, wait: false, balises: 1, NID_BG: 901, N_TOTAL: 2, N_PIG: 0, M_DUP: 1}
  - balise: {at: $ref + $last, wait: false, balises: 1, NID_BG: 901, N_TOTAL: 2, N_PIG: 2, packets: {packet: 65, L_TSR: 500, V_TSR: 8}}
  - {never: {tiu: {service_brake: true}}, until: $ref + 45m}
  - expect: {dmi: {permitted: 40km/h}}
---
version: 1
case: 3.16.2.1.neighbour-too-far
title: A balise that lies 20 m from the one before it is missed
requirements: [3.16.2.1.3.a, 3.16.2.4.4.a]
extends: profiles-hauled
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, wait: false, balises: 1, NID_BG: 901, N_TOTAL: 2, N_PIG: 0}
  - balise: {at: $ref + 20m, wait: false, balises: 1, NID_BG: 901, N_TOTAL: 2, N_PIG: 1}
  - balise: {at: $ref + 23m, balises: 1, NID_BG: 901, N_TOTAL: 2, N_PIG: 2, packets: {packet: 65, L_TSR: 500, V_TSR: 8}}
  - {since: 2, expect: {tiu: {service_brake: true}}, within: 12s}
  - {always: {dmi: {permitted: 120km/h}}, for: 2s}
---
version: 1
case: 3.16.2.4.inhibition-when-shunting-backward
title: In SH the inhibition of the consistency reaction holds for the direction in which the group is crossed
requirements: [3.6.3.1.3, 3.16.2.4.4.1.b]
applies: {levels: L1, modes: SH}
variants: [{name: as-crossed, values: {direction: 0}}, {name: as-oriented, values: {direction: 1}}]
steps:
  - do: [tiu: {direction: backward}, move: {speed: -18km/h}]
  - balise: {at: $front - 20m, telegrams: [{missing: true}, {packets: {packet: 145, Q_DIR: $direction}}, {}]}
  - do:
      - {when: {variants: as-crossed}, never: {tiu: {service_brake: true}}, for: 5s}
      - {when: {variants: as-oriented}, expect: {tiu: {service_brake: true}}, within: 5s}
---
version: 1
case: 3.16.2.7.third-repositioning-group
title: A second repositioning group does not end the watch, so a third is an error too
requirements: [3.16.2.7.2.1, 3.16.2.7.2.2]
extends: profiles-hauled
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: [{packet: 12, L_ENDSECTION: 2000}, {packet: 5, D_LINK: 800, NID_BG: 16383, Q_LINKREACTION: 2, Q_LOCACC: 1}]}
  - balise: {at: $front + 20m, NID_BG: 901, packets: {packet: 16, L_SECTION: 1500}}
  - for_each: {group: [902, 903]}
    do:
      - balise: {at: $front + 20m, NID_BG: $group, packets: {packet: 16, L_SECTION: 1500}}
      - expect: {jru: {NID_MESSAGE_JRU: 12, M_ERROR: 8, NID_ERRORBG: $group}}
