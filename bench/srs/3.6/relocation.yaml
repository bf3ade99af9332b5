version: 1
case: 3.6.4.linking-in-staff-responsible
title: In SR linking is not checked, but gives the accuracy of a group and the distance to it
requirements: [3.6.4.3.a, 3.6.4.2.3]
extends: running
applies: {levels: L1, modes: SR}
values: {place: 130m}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets: [{packet: 5, D_LINK: 160, NID_BG: 901, Q_LOCACC: 50}, {packet: 72, D_TEXTDISPLAY: 220, text: here}]
  - balise: {NID_BG: 901, at: $ref + $place}
  - {expect: {dmi: {text: here}}, at: {front: $ref + $place + 60m}}
  - expect: {jru: {NID_MESSAGE_JRU: 18, NID_LRBG: $country * 16384 + 901, where: [L_DOUBTOVER >= 55m, L_DOUBTOVER <= 61m]}}
---
version: 1
case: 3.6.4.group-found-in-staff-responsible
title: A group that was found in SR is not missed in FS
requirements: [3.4.4.4.6.a]
extends: running
applies: {levels: L1, modes: SR}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 5, D_LINK: 60, NID_BG: 901, Q_LOCACC: 20, D_LINK(1): 900, NID_BG(1): 902}}
  - balise:
      NID_BG: 901
      at: $ref + 60m
      packets:
        - {packet: 12, L_ENDSECTION: 2000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2500, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 2500, V_STATIC(1): 127}
  - expect: {mode: FS}
  - {always: {mode: FS}, until: $ref + 140m}
---
version: 1
case: 3.6.4.new-national-accuracy
title: A new national accuracy applies to the present group unless linking gave it one
requirements: [3.6.4.2.3]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
variants:
  - {name: announced, values: {before: 3m, later: 3m}}
  - {name: not announced, values: {before: 12m, later: 45m}}
steps:
  - let: {place: round(($front - $lrbg) / 1m) + 30}
  - let: {ref: $lrbg + $place * 1m}
  - do:
      - {when: {variants: announced}, rbc: {message: 24, packets: {packet: 5, D_LINK: $place, NID_BG: 901, Q_LOCACC: 3}}}
      - balise: {NID_BG: 901, at: $ref}
  - move: {speed: 0}
  - {use: position.reported, with: {distance: $front - $ref, accuracy: $before}}
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 45}}
  - {use: position.reported, with: {distance: $front - $ref, accuracy: $later}}
---
version: 1
case: 3.6.2.eight-reported-of-many-passed
title: The last eight reported groups stay usable, however many are passed without a report
requirements: [3.6.2.2.2.c, 3.6.4.3.b]
extends: running
applies: {levels: L2, modes: SR}
given: {located: false}
variants: [{name: eight}, {name: one}]
steps:
  - let: {ref: $ahead}
  - do:
      - balise: {NID_BG: 900, at: $ref}
      - when: {variants: eight}
        for_each: {n: {from: 1, to: 7, step: 1}}
        balise: {NID_BG: 900 + $n, at: $ref + $n * 15m}
      - wait: 1s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 2}}
  - for_each: {n: {from: 0, to: 11, step: 1}}
    balise: {at: $ref + 135m + $n * 15m}
  - do:
      - rbc: {message: 24, NID_LRBG: $country * 16384 + 900, packets: {packet: 72, D_TEXTDISPLAY: 340, text: oldest}}
      - when: {variants: eight}
        rbc: {message: 24, NID_LRBG: $country * 16384 + 904, packets: {packet: 72, D_TEXTDISPLAY: 310, text: fifth}}
      - {expect: {dmi: {text: oldest}}, at: {front: $ref + 340m}}
      - {when: {variants: eight}, expect: {dmi: {text: fifth}}, at: {front: $ref + 370m, early: 19m, late: 22m}}
---
version: 1
setup: two-groups-passed-without-linking
title: The first groups ever, 901 at $ref and 902 50 m further, are passed and reported
extends: running
applies: {levels: L2, modes: SR}
given: {located: false}
prepare:
  - let: {ref: $ahead}
  - balise: {NID_BG: 901, at: $ref}
  - balise: {NID_BG: 902, at: $ref + 50m}
  - wait: 1s
---
version: 1
case: 3.6.4.linking-for-passed-groups
title: Linking that names groups already passed gives the distances from each of them to the last
requirements: [3.6.4.3.a]
extends: two-groups-passed-without-linking
steps:
  - balise: {NID_BG: 903, at: $ref + 100m}
  - wait: 1s
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 901, packets: {packet: 5, D_LINK: 90, NID_BG: 902, D_LINK(1): 80, NID_BG(1): 903}}
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 901, packets: {packet: 72, D_TEXTDISPLAY: 230, text: from the first}}
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 902, packets: {packet: 72, D_TEXTDISPLAY: 170, text: from the second}}
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 903, packets: {packet: 72, D_TEXTDISPLAY: 120, text: from the third}}
  - {expect: {dmi: {text: from the first}}, at: {front: $ref + 160m}}
  - {expect: {dmi: {text: from the second}}, at: {front: $ref + 190m}}
  - {expect: {dmi: {text: from the third}}, at: {front: $ref + 220m}}
---
version: 1
case: 3.6.4.linking-for-the-last-group
title: Linking that names only the group last passed gives the distance to it
requirements: [3.6.4.3.a]
extends: two-groups-passed-without-linking
steps:
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 901, packets: {packet: 5, D_LINK: 90, NID_BG: 902}}
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 901, packets: {packet: 72, D_TEXTDISPLAY: 150, text: from the first}}
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 902, packets: {packet: 72, D_TEXTDISPLAY: 80, text: from the second}}
  - {expect: {dmi: {text: from the first}}, at: {front: $ref + 110m}}
  - {expect: {dmi: {text: from the second}}, at: {front: $ref + 130m}}
---
version: 1
case: 3.6.4.accuracy-from-late-linking
title: Linking that comes after the group gives it its accuracy, and a single balise its orientation too
requirements: [3.6.4.2.3, 3.4.2.3.3.1]
extends: two-groups-passed-without-linking
variants: [{name: single, values: {side: 0}}, {name: pair, values: {side: 1}}]
steps:
  - do:
      - {when: {variants: single}, balise: {NID_BG: 903, at: $ref + 100m, balises: 1}}
      - {when: {variants: pair}, balise: {NID_BG: 903, at: $ref + 100m}}
  - move: {speed: 0}
  - rbc:
      message: 24
      NID_LRBG: $country * 16384 + 901
      packets: {packet: 5, D_LINK: 50, NID_BG: 902, Q_LINKORIENTATION: 1, Q_LOCACC: 20, D_LINK(1): 50, NID_BG(1): 903, Q_LINKORIENTATION(1): 0, Q_LOCACC(1): 40}
  - {use: position.reported, with: {distance: $front - $ref - 100m, accuracy: 40m}}
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 5}}
  - {use: position.reported, with: {distance: $front - $ref - 100m, accuracy: 40m}}
  - {again: true, expect: {rtm: {to: A, message: 136, packets: 0, Q_DIRLRBG: $side, Q_DLRBG: $side}}}
---
version: 1
case: 3.6.4.linking-starts-with-its-reference
title: Linking may name the group that it refers to, which gets that accuracy and is not expected again
requirements: [3.6.4.2.3, 3.4.4.4.6]
extends: running
applies: {levels: L2, modes: SR}
given: {located: false}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 901, at: $ref}
  - move: {speed: 0}
  - authority: {end: $ref + 3km, packets: {packet: 5, D_LINK: 0, NID_BG: 901, Q_LOCACC: 50, D_LINK(1): 120, NID_BG(1): 902}}
  - {use: position.reported, with: {distance: $front - $ref, accuracy: 50m}}
  - move: {speed: 30km/h, wait: false}
  - {expect: {mode: TR}, at: {front: $ref + 187m, early: 12m, late: 14m}}
---
version: 1
case: 3.6.4.linking-from-a-shifted-reference
title: A group announced at a shifted reference is expected there
requirements: [3.16.2.3.1.b, 3.4.4.2.1.b]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 33, D_REF: 150, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 5, D_LINK: 0, NID_BG: 901, Q_LOCACC: 10}]}
  - {expect: {mode: TR}, at: {min_front: $lrbg + 163m}}
---
version: 1
case: 3.6.4.buffered-linking
title: Linking in the transition buffer relocates its own message and the next one
requirements: [3.6.4.3.a, 4.8.1.6]
extends: modes-before-a-border
steps:
  - let: {ref: $lrbg}
  - do:
      - when: {levels: L1}
        do:
          - rbc:
              message: 3
              packets:
                - {packet: 15, L_ENDSECTION: 2000}
                - {packet: 5, D_LINK: 85, NID_BG: 902, Q_LOCACC: 5}
                - {packet: 21, G_A: 0, D_GRADIENT(1): 2500, G_A(1): 255}
                - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 2500, V_STATIC(1): 127}
          - rbc: {message: 24, packets: {packet: 72, D_TEXTDISPLAY: 170, text: here}}
      - when: {levels: L2}
        do:
          - authority: {from: B, end: $ref + 2km, packets: {packet: 5, D_LINK: 85, NID_BG: 902, Q_LOCACC: 5}}
          - rbc: {from: B, message: 24, packets: {packet: 72, D_TEXTDISPLAY: 170, text: here}}
  - move: {speed: 20km/h, wait: false}
  - balise: {NID_BG: 902, at: $ref + 45m}
  - {expect: {dmi: {text: here}}, at: {front: $ref + 130m}}
  - expect: {level: L2, dmi: {authority_end: $ref + 1960m}}
---
version: 1
case: 3.6.2.group-reported-several-times
title: A group that is reported several times counts once among the last eight
requirements: [3.6.2.2.2.c]
extends: running
applies: {levels: L2, modes: SR}
variants: [{name: eight}, {name: one}]
steps:
  - let: {ref: $lrbg, first: $lrbg_id, start: $ahead}
  - do:
      - when: {variants: eight}
        for_each: {n: {from: 0, to: 6, step: 1}}
        do:
          - balise: {at: $start + $n * 15m}
          - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
      - wait: 1s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 2}}
  - for_each: {n: {from: 0, to: 19, step: 1}}
    balise: {at: $start + 125m + $n * 8m}
  - rbc: {message: 24, NID_LRBG: $first, packets: {packet: 72, D_TEXTDISPLAY: 370, text: oldest}}
  - {expect: {dmi: {text: oldest}}, at: {front: $ref + 370m, early: 19m, late: 22m}}
