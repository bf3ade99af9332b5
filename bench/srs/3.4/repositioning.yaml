version: 1
setup: repositioning-announced
title: An unknown group with repositioning information is announced
extends: group-announced
applies: {levels: L1, modes: FS}
values: {announced: 16383}
---
version: 1
case: 3.4.4.repositioning-anywhere
title: A repositioning group may lie anywhere after the group before it
requirements: [3.4.4.2.2, 3.4.4.4.4, 3.4.4.4.2.1]
extends: repositioning-announced
steps:
  - balise: {NID_BG: 920, at: $ref + 25m, packets: [{packet: 16, L_SECTION: 2000}, {packet: 72, text: taken}]}
  - expect: {dmi: {text: taken, authority_end: $ref + 2025m}}
  - {never: {jru: {NID_MESSAGE_JRU: 12}}, until: $ref + 170m}
---
version: 1
case: 3.4.4.repositioning-criteria
title: Groups that are single, reversed or without repositioning for this direction are passed over
requirements: [3.4.4.4.2.1, 3.4.4.4.2.1.a, 3.4.4.4.2.1.b, 3.4.4.4.2.1.c, 3.16.2.3.2.1]
extends: repositioning-announced
steps:
  - balise: {balises: 1, packets: [{packet: 16, L_SECTION: 2000}, {packet: 72, text: wrong}]}
  - balise: {at: $ref + 35m, packets: {packet: 72, text: wrong}}
  - balise: {at: $ref + 55m, packets: [{packet: 16, Q_DIR: 0, L_SECTION: 2000}, {packet: 72, text: wrong}]}
  - balise: {at: $ref + 75m, reverse: true, packets: [{packet: 16, L_SECTION: 2000}, {packet: 72, text: wrong}]}
  - balise: {at: $ref + 95m, packets: [{packet: 16, Q_DIR: 1, L_SECTION: 2000}, {packet: 72, text: taken}]}
  - expect: {dmi: {text: taken, no_text: wrong}}
  - {since: 1, never: {tiu: {service_brake: true}}, for: 1s}
finally: {mode: FS}
---
version: 1
case: 3.4.4.repositioning-missed
title: A repositioning group that never comes causes the linking reaction
requirements: [3.16.2.3.1.b]
extends: repositioning-announced
steps:
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 16383, M_ERROR: 0}}, at: {min_front: $ref + 123m}, within: 5min}
  - expect: {tiu: {service_brake: true}}
