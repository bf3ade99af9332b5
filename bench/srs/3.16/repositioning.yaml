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
