version: 1
setup: modes-switched-off-in-level-2
title: The on-board loses its power in an area that supports its radio level and level 1 alone
applies: {levels: L2, modes: NP}
given: {mode: FS}
prepare:
  - let: {group: $lrbg_id}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: $level, M_LEVELTR(1): 2}}
  - wait: 1s
  - use: modes.power-off
---
version: 1
case: 4.11.1.1-not-moved
title: If the engine has not moved, the position, the level, its table and the RBC are valid again
requirements: [4.11.1.1, 4.5.2.1.81, 4.10.1.3.3.35, 4.10.1.3.3.37, 4.10.1.3.3.38, 4.10.1.3.3.41]
extends: modes-switched-off-in-level-2
steps:
  - tiu: {signals: {cold_movement_known: on, cold_movement: off}}
  - onboard: power-on
  - use: modes.open-desk
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 1, NID_LRBG: $group, M_LEVEL: 3}}
  - wait: 1s
  - driver: {select: Level}
  - expect: {dmi: {enabled: Level 1, disabled: Level 0}}
---
version: 1
case: 4.11.1.3-moved-or-not-known
title: If the engine has moved, or nobody knows, the driver is asked for the level and the RBC, and the position is invalid
requirements: [4.11.1.1, 4.11.1.3, 4.5.2.1.81, 4.10.1.3.3.35, 4.10.1.3.3.37, 4.10.1.3.3.41]
extends: modes-switched-off-in-level-2
variants: [{name: moved}, {name: not known}]
steps:
  - do:
      - {when: {variants: moved}, tiu: {signals: {cold_movement_known: on, cold_movement: on}}}
      - {when: {variants: not known}, tiu: {signals: {cold_movement_known: off}}}
  - onboard: power-on
  - use: modes.open-desk
  - expect: {dmi: {window: Level}}
  - driver: {enter: {Level: Level 2}}
  - expect: {dmi: {window: RBC contact}}
  - {since: 2, never: {rtm: {to: A, event: called}}, for: 2s}
  - rbc: {answers: false}
  - driver: {press: Contact last RBC}
  - expect: {rtm: {to: A, message: 155}}
  - rbc: {message: 32}
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 0, NID_LRBG: $group}}
---
version: 1
case: 4.11.1.3-verdict-of-the-rbc
title: The RBC's confirmation makes an invalid position valid, and its acceptance or rejection of the train deletes it
requirements: [4.11.1.3, 4.8.4.2.2.54, 4.8.4.2.2.55, 4.8.4.2.2.56, 4.8.3.1.1.2.104, 4.8.3.1.1.2.106, 4.8.3.1.1.2.108, 4.8.3.1.1.2.92, 4.8.4.2.2.48, 4.7.2.2.45]
extends: modes-switched-off-in-level-2
applies: {levels: [L2, L3], modes: NP}
variants: [{name: confirmed}, {name: accepted}, {name: rejected}]
steps:
  - onboard: power-on
  - use: modes.open-desk
  - do: [{when: {levels: L2}, driver: {enter: {Level: Level 2}}}, {when: {levels: L3}, driver: {enter: {Level: Level 3}}}]
  - rbc: {answers: false}
  - driver: {press: Contact last RBC}
  - expect: {rtm: {to: A, message: 155}}
  - rbc: {message: 32}
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 0}}
  - do:
      - {when: {variants: confirmed}, rbc: {message: 43}}
      - {when: {variants: accepted}, rbc: {message: 41}}
      - {when: {variants: rejected}, do: [{rbc: {message: 40}}, {expect: {dmi: {text: Train is rejected}}}, {expect: {rtm: {to: A, message: 156}}}]}
  - do:
      - {unless: {variants: rejected}, do: [{wait: 1s}, {driver: {select: Shunting}}]}
      - {when: {variants: confirmed}, expect: {rtm: {to: A, message: 130, NID_LRBG: $group}}}
      - {when: {variants: accepted}, expect: {rtm: {to: A, message: 130, NID_LRBG: 16777215}}}
---
version: 1
case: 4.11.1.1-loop-marker
title: The marker of a loop holds after No Power only if the engine is known not to have moved
requirements: [4.11.1.1, 4.11.1.3, 4.10.1.3.3.29]
applies: {levels: L1, modes: SR}
vehicle: {euroloop: true}
variants: [{name: not moved}, {name: moved}, {name: not known}]
steps:
  - use: modes.loop-marker.by-balise
  - use: modes.power-off
  - do:
      - {when: {variants: not moved}, tiu: {signals: {cold_movement_known: on, cold_movement: off}}}
      - {when: {variants: moved}, tiu: {signals: {cold_movement_known: on, cold_movement: on}}}
      - {when: {variants: not known}, tiu: {signals: {cold_movement_known: off}}}
  - onboard: power-on
  - use: modes.open-desk
  - do: [{when: {variants: not moved}, use: modes.loop-marker.held}, {unless: {variants: not moved}, use: modes.loop-marker.missing}]
