version: 1
case: 3.6.4.7.metal-mass-with-the-wide-interval
title: A metal mass from an unlinked group is widened at both ends by the national accuracy
requirements: [3.6.4.7.1, 3.12.1.2.1.2]
extends: exact-group-in-a-vague-country
steps:
  - balise: {NID_BG: 901, at: $ref}
  - balise: {Q_LINK: 0, at: $ref + 20m, packets: {packet: 67, D_TRACKCOND: 150, L_TRACKCOND: 40}}
  - for_each: {place: [125m, 245m]}
    do:
      - move: {until: $ref + $place}
      - onboard: btm-alarm-on
      - {always: {tiu: {emergency_brake: false}}, for: 1.5s}
      - onboard: btm-alarm-off
  - move: {until: $ref + 320m}
  - onboard: btm-alarm-on
  - {expect: {tiu: {emergency_brake: true}}, within: 1.2s}
---
version: 1
case: 3.6.4.3.window-follows-linking-from-an-unlinked-group
title: The window of the second announced group counts from where the first was found
requirements: [3.6.4.3.a, 3.16.2.3.1.b]
extends: profiles-running
applies: {levels: L1, modes: FS}
notes: The min safe antenna is 152 m beyond group 901 after (152 m + 63 m + 5 m) / 0.95.
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref}
  - balise:
      Q_LINK: 0
      at: $ref + 30m
      packets: {packet: 5, D_LINK: 140, NID_BG: 901, Q_LOCACC: 63, D_LINK(1): 150, NID_BG(1): 902, Q_LOCACC(1): 2}
  - balise: {NID_BG: 901, at: $ref + 120m}
  - {expect: {mode: TR}, at: {front: $ref + 123m + 232m * $scale, early: 8m, late: 10m}}
---
version: 1
case: 3.6.4.7.interval-without-any-linked-group
title: An unlinked group has its interval even if the train has never passed a linked one
requirements: [3.6.4.7.1]
extends: profiles-running
applies: {levels: L1, modes: SR}
given: {located: false, speed: 25km/h}
variants: [{name: values before}, {name: values again}]
notes: The min safe front end is 100 m beyond the group after (100 m + 60 m + 5 m) / 0.95.
steps:
  - balise: {Q_LINK: 0, packets: {packet: 3, Q_NVLOCACC: 60}}
  - let: {ref: $ahead + 15m}
  - do:
      - when: {variants: values before}
        balise: {Q_LINK: 0, at: $ref, packets: {packet: 65, L_TSR: 100, Q_FRONT: 1, V_TSR: 6}}
      - when: {variants: values again}
        balise: {Q_LINK: 0, at: $ref, packets: [{packet: 3, Q_NVLOCACC: 60}, {packet: 65, L_TSR: 100, Q_FRONT: 1, V_TSR: 6}]}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 30km/h}}
  - {expect: {dmi: {permitted: 40km/h}}, at: {front: $ref + 174m * $scale, early: 7m, late: 9m}}
---
version: 1
case: 3.6.4.3.held-emergency-stop
title: An emergency stop that waits for the border outlasts an unlinked group and a misplaced one
requirements: [3.6.4.3.a, 4.8.5.5]
extends: running
applies: {levels: L1, modes: FS}
given: {session: true}
variants: [{name: unconditional}, {name: conditional}]
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: [{packet: 5, D_LINK: 200, NID_BG: 901, Q_LOCACC: 63}, {packet: 41, D_LEVELTR: 260, M_LEVELTR: 3}]}
  - wait: 1s
  - do:
      - {when: {variants: unconditional}, rbc: {message: 16, NID_EM: 3}}
      - {when: {variants: conditional}, rbc: {message: 15, NID_EM: 3, D_EMERGENCYSTOP: 900}}
  - balise: {Q_LINK: 0, at: $ref + 40m}
  - balise: {NID_BG: 901, at: $ref + 150m}
  - {always: {mode: FS, level: L1}, until: $ref + 195m}
  - {expect: {level: L2}, at: {front: $ref + 210m, early: 5m, late: 8m}}
  - do:
      - {when: {variants: unconditional}, expect: {mode: TR}}
      - {when: {variants: conditional}, expect: {mode: FS, dmi: {authority_end: $ref + 850m}}}
---
version: 1
case: 3.6.2.2.reported-group-behind-unreported-ones
title: The group last reported stays a reference however many unreported groups follow it
requirements: [3.6.2.2.2.c]
extends: profiles-running
notes: The group's identity lies above those that a seed gives to the other groups, so that none of them is its namesake.
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 2}}
  - wait: 1s
  - balise: {at: $ahead + 10m}
  - let: {ref: $ahead + 15m}
  - balise: {at: $ref, NID_BG: 16300}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + 16300}}
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 2}}
  - wait: 1s
  - {repeat: 9, balise: {at: $ahead + 13m}}
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 16300, packets: {packet: 72, D_TEXTDISPLAY: 260, text: from far behind}}
  - {expect: {dmi: {text: from far behind}}, at: {front: $ref + 260m * $scale, early: 4m, late: 7m}}
---
version: 1
case: 3.6.1.unlinked-namesake-of-the-lrbg
title: Data from an unlinked group counts from that group, even if the LRBG has the same identity
requirements: [3.6.1.4, 3.6.4.7.1]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 901, at: $ref}
  - balise: {NID_BG: 901, Q_LINK: 0, at: $ref + 100m, packets: {packet: 72, D_TEXTDISPLAY: 60, text: namesake}}
  - {expect: {dmi: {text: namesake}}, at: {front: $ref + 160m, early: 5m, late: 7m}}
