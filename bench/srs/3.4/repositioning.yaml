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
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 16383, M_ERROR: 0}}, at: {min_front: $ref + 123m}, within: 30s}
  - expect: {tiu: {service_brake: true}}
---
version: 1
case: 3.16.2.7.second-repositioning
title: A second repositioning group inside the window stops the train
requirements: [3.16.2.7.2.1, 3.16.2.7.2.2]
extends: repositioning-announced
steps:
  - balise: {NID_BG: 920, at: $ref + 30m, packets: {packet: 16, L_SECTION: 5000}}
  - balise: {NID_BG: 921, at: $ref + 50m}
  - use: balise-error.no-reaction
  - balise: {NID_BG: 922, at: $ref + 100m, packets: {packet: 16, L_SECTION: 5000}}
  - expect: {jru: {NID_MESSAGE_JRU: 12, M_ERROR: 8}}
  - use: balise-error.brake
---
version: 1
case: 3.16.2.7.second-repositioning-beyond
title: Beyond the window a further repositioning group is no error
requirements: [3.16.2.7.2.1.a]
extends: repositioning-announced
steps:
  - balise: {NID_BG: 920, at: $ref + 30m, packets: {packet: 16, L_SECTION: 5000}}
  - balise: {NID_BG: 922, at: $ref + 175m, packets: {packet: 16, L_SECTION: 5000}}
  - use: balise-error.none-recorded
---
version: 1
case: 3.16.2.7.second-repositioning-after-known-group
title: Once a group with a known identity is found, a further repositioning group is no error
requirements: [3.16.2.7.2.1.b]
extends: repositioning-announced
steps:
  - balise:
      NID_BG: 920
      at: $ref + 25m
      packets: [{packet: 16, L_SECTION: 5000}, {packet: 5, D_LINK: 30, NID_BG: 921, Q_LOCACC: 5}]
  - balise: {NID_BG: 921, at: $ref + 55m}
  - balise: {NID_BG: 922, at: $ref + 80m, packets: {packet: 16, L_SECTION: 5000}}
  - use: balise-error.none-recorded
