version: 1
setup: group-nearer-than-announced
title: Group 901 is announced 200 m after $ref with an accuracy of 63 m, and lies at 150 m
extends: running
applies: {levels: L1, modes: FS}
notes: The unlinked group lies at 40 m. A second, empty one follows it in one variant.
variants: [{name: one unlinked group}, {name: two unlinked groups}]
prepare:
  - let: {ref: $ahead}
  - let: {unlinked: $ref + 40m}
  - {when: {levels: L1}, balise: {at: $ref, packets: {packet: 5, D_LINK: 200, NID_BG: 901, Q_LOCACC: 63}}}
  - when: {levels: L2}
    do:
      - balise: {at: $ref}
      - wait: 1s
      - rbc: {message: 24, packets: {packet: 5, D_LINK: 200, NID_BG: 901, Q_LOCACC: 63}}
  - {when: {variants: two unlinked groups}, balise: {Q_LINK: 0, at: $ref + 80m, wait: false}}
  - balise: {NID_BG: 901, at: $ref + 150m, wait: false}
---
version: 1
case: 3.6.4.7.restriction-text-and-border-stay
title: A restriction, a text, a kilometre and a level border from an unlinked group do not move with the linking distance
requirements: [3.6.4.3.b, 3.6.4.7.1, 3.6.4.7.2.b]
extends: group-nearer-than-announced
notes: The restriction ends 50 m beyond group 901, and the min safe front end is there 74 m later.
steps:
  - balise:
      NID_BG: 910
      Q_LINK: 0
      at: $unlinked
      packets:
        - {packet: 65, L_TSR: 160, Q_FRONT: 1, V_TSR: 8}
        - {packet: 72, D_TEXTDISPLAY: 170, text: here}
        - {packet: 79, NID_BG: 910, D_POSOFF: 190, Q_MPOSITION: 1, M_POSITION: 5000}
        - {packet: 41, D_LEVELTR: 270, M_LEVELTR: 0}
  - {expect: {dmi: {text: here}}, at: {front: $unlinked + 170m}}
  - {expect: {dmi: {symbol: DR03}}, at: {front: $unlinked + 190m}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {front: $ref + 274m, early: 12m, late: 14m}}
  - {expect: {level: L0}, at: {front: $unlinked + 270m, early: 14m, late: 16m}}
---
version: 1
case: 3.6.4.7.metal-mass-stays
title: A metal mass from an unlinked group does not move with the linking distance
requirements: [3.6.4.3.b, 3.6.4.7.1]
extends: group-nearer-than-announced
notes: The mass ends 100 m beyond group 901, and the min safe antenna is there when the front is 80 m further.
steps:
  - balise: {Q_LINK: 0, at: $unlinked, packets: {packet: 67, D_TRACKCOND: 170, L_TRACKCOND: 40}}
  - move: {until: $unlinked + 180m}
  - onboard: btm-alarm-on
  - {expect: {tiu: {emergency_brake: true}}, at: {front: $ref + 330m, early: 14m, late: 16m}}
---
version: 1
case: 3.6.4.7.rbc-border-stays
title: An RBC border from an unlinked group does not move with the linking distance
requirements: [3.6.4.3.b, 3.6.4.7.1]
extends: group-nearer-than-announced
applies: {levels: L2, modes: FS}
notes: The border lies 150 m beyond group 901, and the max safe front end is there 72 m sooner.
steps:
  - balise: {Q_LINK: 0, at: $unlinked, packets: {packet: 131, D_RBCTR: 260, NID_RBC: $B.NID_RBC}}
  - move: {until: $ref + 170m}
  - rbc: {message: 24}
  - {expect: {rtm: {to: A, message: 136}}, at: {front: $ref + 228m, early: 12m, late: 14m}}
---
version: 1
case: 3.6.4.7.buffered-profile-stays
title: A profile from an unlinked group that waits for level 1 does not move with the linking distance
requirements: [3.6.4.3.b, 3.6.4.7.1]
extends: group-nearer-than-announced
applies: {levels: L2, modes: FS}
notes: The profile ends 50 m beyond group 901, and the min safe front end is there 74 m later.
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 230, M_LEVELTR: 2}}
  - balise: {Q_LINK: 0, at: $unlinked, packets: {packet: 51, L_AXLELOAD: 160, Q_FRONT: 1, M_AXLELOADCAT: 0, V_AXLELOAD: 8}}
  - {expect: {level: L1, dmi: {permitted: 40km/h}}, at: {front: $ref + 180m}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {front: $ref + 274m, early: 12m, late: 14m}}
---
version: 1
case: 3.6.4.7.linking-from-an-unlinked-group
title: Linking from an unlinked group relocates neither older data nor that of a later unlinked group
requirements: [3.6.4.3.b, 3.6.4.7.2.b]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 72, D_TEXTDISPLAY: 200, text: first}}
  - balise:
      Q_LINK: 0
      at: $ref + 30m
      packets:
        - {packet: 5, D_LINK: 140, NID_BG: 901, Q_LOCACC: 63, D_LINK(1): 150, NID_BG(1): 902, Q_LOCACC(1): 2}
  - balise: {Q_LINK: 0, at: $ref + 60m, packets: {packet: 72, D_TEXTDISPLAY: 180, text: second}}
  - balise: {NID_BG: 901, at: $ref + 120m}
  - {expect: {dmi: {text: first}}, at: {front: $ref + 200m, early: 12m, late: 14m}}
  - {expect: {dmi: {text: second}}, at: {front: $ref + 240m, early: 12m, late: 14m}}
  - balise: {NID_BG: 902, at: $ref + 270m}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 12}}, for: 2s}
---
version: 1
setup: exact-group-in-a-vague-country
title: Group 901 at $ref has an accuracy of 1 m from linking, and the national value is $national
extends: running
applies: {levels: L1, modes: FS}
values: {national: 60}
prepare:
  - let: {ref: $ahead + 40m}
  - when: {levels: L1}
    balise: {at: $ref - 40m, packets: [{packet: 3, Q_NVLOCACC: $national}, {packet: 5, D_LINK: 40, NID_BG: 901, Q_LOCACC: 1}]}
  - when: {levels: L2}
    do:
      - balise: {at: $ref - 40m}
      - wait: 1s
      - rbc: {message: 24, packets: [{packet: 3, Q_NVLOCACC: $national}, {packet: 5, D_LINK: 40, NID_BG: 901, Q_LOCACC: 1}]}
---
version: 1
case: 3.6.4.7.interval-ends-at-the-next-group
title: The wide interval of an unlinked group no longer applies to its data after the next linked group
requirements: [3.6.4.7.1]
extends: exact-group-in-a-vague-country
variants: [{name: linking}, {name: metal mass}]
steps:
  - balise: {NID_BG: 901, at: $ref}
  - balise:
      Q_LINK: 0
      at: $ref + 20m
      packets:
        - {packet: 5, D_LINK: 30, NID_BG: 902, Q_LOCACC: 1, D_LINK(1): 80, NID_BG(1): 903, Q_LOCACC(1): 1}
        - {packet: 67, D_TRACKCOND: 95, L_TRACKCOND: 40}
  - balise: {NID_BG: 902, at: $ref + 50m}
  - do:
      - {when: {variants: linking}, expect: {mode: TR}, at: {front: $ref + 144m, early: 7m, late: 9m}}
      - when: {variants: metal mass}
        do:
          - move: {until: $ref + 80m}
          - onboard: btm-alarm-on
          - {expect: {tiu: {emergency_brake: true}}, within: 1.2s}
---
version: 1
case: 3.6.4.7.each-restriction-has-its-interval
title: Only the restriction of the unlinked group is supervised with that group's interval
requirements: [3.6.4.7.1, 3.6.4.2.3]
extends: exact-group-in-a-vague-country
applies: {levels: L2, modes: FS}
variants: [{name: national value before}, {name: national value in the group, values: {national: 12}}]
notes: The restrictions end 70 m, 100 m and 80 m beyond group 901. The last is from the unlinked group, and so lasts longest.
steps:
  - balise: {NID_BG: 901, at: $ref, packets: {packet: 65, NID_TSR: 1, L_TSR: 70, Q_FRONT: 1, V_TSR: 6}}
  - do:
      - when: {variants: national value before}
        balise: {Q_LINK: 0, at: $ref + 20m, packets: {packet: 65, NID_TSR: 2, L_TSR: 60, Q_FRONT: 1, V_TSR: 10}}
      - when: {variants: national value in the group}
        balise: {Q_LINK: 0, at: $ref + 20m, packets: [{packet: 3, Q_NVLOCACC: 60}, {packet: 65, NID_TSR: 2, L_TSR: 60, Q_FRONT: 1, V_TSR: 10}]}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 130, L_TSR: 100, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {dmi: {permitted: 40km/h}}, at: {front: $ref + 80m, early: 7m, late: 9m}}
  - {expect: {dmi: {permitted: 50km/h}}, at: {front: $ref + 111m, early: 8m, late: 10m}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {front: $ref + 151m, early: 9m, late: 11m}}
---
version: 1
case: 3.6.6.unlinked-reference
title: An unlinked group is the reference of a kilometre that it gives itself or that is announced before it
requirements: [3.6.6.4.2, 3.6.6.5]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: its own}, {name: announced}]
steps:
  - let: {ref: $ahead + 30m}
  - do:
      - when: {variants: its own}
        balise: {NID_BG: 910, Q_LINK: 0, at: $ref, packets: {packet: 79, NID_BG: 910, Q_MPOSITION: 1, M_POSITION: 5000}}
      - when: {variants: announced}
        do:
          - balise: {packets: {packet: 79, NID_BG: 910, Q_MPOSITION: 1, M_POSITION: 5000}}
          - balise: {NID_BG: 910, Q_LINK: 0, at: $ref}
  - balise: {Q_LINK: 0}
  - move: {speed: 0}
  - driver: {press: Toggle position}
  - expect: {dmi: {geo_position: 5000m + $front - $ref}}
---
version: 1
case: 3.6.4.7.each-start-has-its-interval
title: The start of a restriction from an unlinked group comes nearer by that group's interval alone
requirements: [3.6.4.7.1, 3.15.10.2]
extends: exact-group-in-a-vague-country
notes: The max safe front end is 8 m ahead of the estimated one for group 901, and 66 m for the unlinked group.
steps:
  - balise: {NID_BG: 901, at: $ref, packets: {packet: 65, NID_TSR: 1, D_TSR: 400, L_TSR: 20000, V_TSR: 20}}
  - balise: {Q_LINK: 0, at: $ref + 20m, packets: {packet: 65, NID_TSR: 2, D_TSR: 600, L_TSR: 20000, V_TSR: 16}}
  - expect: {dmi: {planning: {speeds: [{is: 120km/h}, {at: $ref + 392m, is: 100km/h}, {at: $ref + 554m, is: 80km/h}, {is: 0km/h}]}}}
