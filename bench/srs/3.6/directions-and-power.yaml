version: 1
case: 3.6.5.directions-at-a-crawl
title: The running direction is reported at a crawl, and when rolling back on either side of the group
requirements: [3.6.5.1.2.h, 3.6.5.1.2.e, 3.6.5.1.2.d]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 500}}
  - move: {speed: 2km/h}
  - let: {ref: $ahead}
  - balise: {NID_BG: 901, at: $ref}
  - expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + 901, Q_DIRLRBG: 1, Q_DLRBG: 1, Q_DIRTRAIN: 1}}
  - move: {speed: 10km/h, until: $ref + 25m}
  - move: {speed: 0}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, V_TRAIN: 0, Q_DLRBG: 1, Q_DIRTRAIN: {one_of: [1, 2]}}}
  - for_each: {pace: [-2km/h, -10km/h, -10km/h, -2km/h], place: [26m, 18m, -8m, -16m], side: [1, 1, 0, 0]}
    do:
      - move: {speed: $pace, until: $ref + $place}
      - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
      - expect: {rtm: {to: A, message: 136, Q_DIRLRBG: 1, Q_DLRBG: $side, Q_DIRTRAIN: 0}}
  - move: {speed: 0}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, V_TRAIN: 0, Q_DLRBG: 0, Q_DIRTRAIN: {one_of: [0, 2]}}}
  - move: {speed: 2km/h, distance: 2m}
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, Q_DIRLRBG: 1, Q_DLRBG: 0, Q_DIRTRAIN: 1}}
---
version: 1
setup: standing-beyond-a-group-in-level-2
title: The train stands $distance beyond group 901
applies: {levels: L2, modes: FS}
given: {speed: 25km/h}
prepare:
  - let: {ref: $ahead}
  - balise: {NID_BG: 901, at: $ref}
  - move: {until: $ref + 40m}
  - move: {speed: 0}
  - let: {distance: $front - $ref}
  - wait: 1s
---
version: 1
case: position.contact-the-last-rbc
title: After a loss of power the driver confirms the identity and the level, and calls the last RBC
steps:
  - use: modes.open-desk
  - expect: {dmi: {window: Level}}
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Contact last RBC}
---
version: 1
case: 3.6.1.moved-without-power
title: A movement without power does not enter the stored position, which is reported as invalid
requirements: [4.10.1.3.3.35, 4.11.1.3]
extends: standing-beyond-a-group-in-level-2
steps:
  - use: modes.power-off
  - move: {speed: 30km/h, hauled: true, distance: 80m}
  - move: {speed: 0}
  - onboard: power-on
  - use: position.contact-the-last-rbc
  - expect:
      rtm: {to: A, message: 157, Q_STATUS: 0, NID_LRBG: $country * 16384 + 901, Q_DIRLRBG: 1, Q_DLRBG: 1,
            where: [abs(D_LRBG - $distance) <= 4m, L_DOUBTOVER >= 18m, L_DOUBTOVER <= 23m, L_DOUBTUNDER >= 18m, L_DOUBTUNDER <= 23m]}
    within: 10s
---
version: 1
case: 3.6.1.second-loss-of-power
title: A position that one loss of power left invalid is not made valid by standing still through the next
requirements: [4.11.1.3]
extends: standing-beyond-a-group-in-level-2
steps:
  - use: modes.power-off
  - onboard: power-on
  - wait: 2s
  - use: modes.power-off
  - tiu: {signals: {cold_movement_known: on, cold_movement: off}}
  - onboard: power-on
  - use: position.contact-the-last-rbc
  - {expect: {rtm: {to: A, message: 157, Q_STATUS: 0}}, within: 10s}
---
version: 1
case: 3.6.5.no-safe-length-without-train-data
title: After a loss of power there is no train length, and so no confirmed integrity to report
requirements: [3.6.5.2.4]
extends: standing-beyond-a-group-in-level-2
variants: [{name: driver}, {name: device}]
steps:
  - do:
      - {when: {variants: driver}, driver: {select: Train integrity}}
      - {when: {variants: device}, tiu: {integrity: true}}
      - wait: 1s
  - use: modes.power-off
  - onboard: power-on
  - use: position.contact-the-last-rbc
  - {expect: {rtm: {to: A, message: 157, Q_LENGTH: 0}}, within: 10s}
---
version: 1
case: 3.6.2.group-passed-with-closed-desks
title: In SB with both desks closed a group does not become the reference
requirements: [4.8.4.2.4]
extends: running
applies: {levels: L1, modes: SR}
steps:
  - balise: {NID_BG: 900}
  - move: {speed: 0}
  - tiu: {cab: none}
  - expect: {mode: SB}
  - move: {speed: 15km/h, hauled: true}
  - balise: {NID_BG: 901}
  - move: {speed: 0}
  - tiu: {cab: A}
  - expect: {jru: {NID_MESSAGE_JRU: 38, NID_LRBG: $country * 16384 + 900}}
---
version: 1
case: 3.6.3.sleeping-backward-to-a-border
title: A sleeping engine that is hauled backward changes level at the border announced for that direction
requirements: [3.6.3.1.3, 5.10.1.5]
applies: {levels: L1, modes: SL}
notes: The margin lets either end of the engine count as its front.
steps:
  - move: {speed: -25km/h, hauled: true}
  - let: {ref: $front - 30m}
  - balise: {at: $ref, packets: {packet: 41, Q_DIR: 0, D_LEVELTR: 100, M_LEVELTR: 0}}
  - {expect: {level: L0}, at: {front: $ref - 100m, early: 28m, late: 10m}}
---
version: 1
case: 3.6.3.passive-shunting-backward
title: In PS the direction in which a group is crossed decides whether shunting stops on desk opening
requirements: [3.6.3.1.3]
applies: {levels: L1, modes: PS}
variants: [{name: crossing direction, values: {direction: 0, next: SB}}, {name: other direction, values: {direction: 1, next: SH}}]
steps:
  - move: {speed: -15km/h, hauled: true}
  - balise: {at: $front - 15m, packets: {packet: 135, Q_DIR: $direction}}
  - move: {speed: 0}
  - tiu: {cab: A}
  - expect: {mode: $next}
---
version: 1
case: 3.6.5.driver-confirms-and-report-comes-later
title: A report some time after the driver's confirmation still names the driver as its source
requirements: [3.6.5.2.3.a, 3.6.5.2.5]
applies: {levels: L2, modes: FS}
steps:
  - driver: {select: Train integrity}
  - expect: {rtm: {to: A, message: 136, Q_LENGTH: 2}}
  - wait: 10s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, Q_LENGTH: 2, where: abs(L_TRAININT - $train_length - L_DOUBTOVER) <= 1m}}
---
version: 1
case: 3.6.5.integrity-and-the-other-cab
title: The rear end that was confirmed for one cab is not reported for the other
requirements: [3.6.5.2.4, 3.6.1.5]
applies: {levels: L2, modes: FS}
steps:
  - driver: {select: Train integrity}
  - expect: {rtm: {to: A, message: 136, Q_LENGTH: 2}}
  - tiu: {cab: none}
  - {expect: {no_session: A}, within: 10s}
  - tiu: {cab: B}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: $driver_id}}
  - {expect: {rtm: {to: A, message: 157, Q_DIRLRBG: 0, Q_LENGTH: 0}}, within: 10s}
