version: 1
case: 3.6.3.own-orientation-in-sr
title: In SR a pair has the orientation in which it is read, whatever linking has announced
requirements: [3.6.3.1.3]
extends: profiles-slow
applies: {levels: L1, modes: SR}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 5, D_LINK: 30, NID_BG: 901, Q_LINKORIENTATION: 0, Q_LINKREACTION: 2, Q_LOCACC: 1}}
  - balise: {at: $ref + 30m, NID_BG: 901, packets: [{packet: 72, Q_DIR: 1, text: Nominal}, {packet: 72, Q_DIR: 0, text: Reverse}]}
  - expect: {mode: SR, dmi: {text: Nominal, no_text: Reverse}}
  - expect: {jru: {NID_MESSAGE_JRU: 18, NID_LRBG: $country * 16384 + 901, Q_DIRLRBG: 1}}
---
version: 1
case: 3.6.1.other-desk-at-power-up
title: The desk that is open at power-up gives the orientation from the first record on
requirements: [3.6.1.5]
applies: {levels: L1, modes: SR}
steps:
  - do: [onboard: power-off, wait: 1s, tiu: {cab: B, signals: {cold_movement_known: on, cold_movement: off}}, wait: 1s]
  - onboard: power-on
  - {expect: {mode: SB}, within: 30s}
  - {since: 2, never: {jru: {NID_MESSAGE_JRU: 1, Q_DIRLRBG: 1}}, for: 1s}
---
version: 1
case: 3.6.2.one-group-reported-ten-times
title: A group that is reported again and again counts once among the last eight
requirements: [3.6.2.2.2.c]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - balise: {NID_BG: 901}
  - {repeat: 10, do: [balise: {at: $front + 20m, NID_BG: 902}, expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + 902}}]}
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 901, packets: {packet: 65, L_TSR: 3000, V_TSR: 10}}
  - expect: {dmi: {permitted: 50km/h}}
---
version: 1
case: 3.6.6.unlinked-group-passed-again
title: An unlinked group that names itself as the reference counts from this passage, not from an earlier one
requirements: [3.6.6.4.2]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - balise: {NID_BG: 901, Q_LINK: 0}
  - let: {ref: $front + 50m}
  - balise: {at: $ref, NID_BG: 901, Q_LINK: 0, packets: {packet: 79, NID_BG: 901, Q_MPOSITION: 1, M_POSITION: 5000}}
  - do: [move: {speed: 0}, driver: {press: Toggle position}]
  - expect: {dmi: {geo_position: 5000m + $front - $ref}}
---
version: 1
case: 3.6.6.unlinked-reference-before-the-border
title: A reference that waits for level 1 counts from its own unlinked group, though another has followed
requirements: [3.6.6.4.2]
extends: profiles-slow
applies: {levels: LNTC, modes: SN}
steps:
  - let: {ref: $ahead + 15m}
  - do: [driver: {attentive: true}, balise: {at: $ref - 15m, packets: {packet: 41, D_LEVELTR: 200, M_LEVELTR: 2}}]
  - balise: {at: $ref, NID_BG: 901, Q_LINK: 0, packets: {packet: 79, NID_BG: 901, Q_MPOSITION: 1, M_POSITION: 5000}}
  - balise: {at: $ref + 20m, NID_BG: 902, Q_LINK: 0}
  - balise: {at: $ref + 40m, packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 2000}, {packet: 21}, {packet: 27}]}
  - do: [expect: {level: L1, mode: FS}, move: {speed: 0}, driver: {press: Toggle position}]
  - expect: {dmi: {geo_position: 5000m + $front - $ref}}
---
version: 1
case: 3.6.4.7.last-balise-keeps-its-interval
title: A restriction from the last balise of the LRBG keeps that group's confidence interval when an unlinked group follows
requirements: [3.6.4.2.3]
extends: profiles-running
applies: {levels: L1, modes: FS}
notes: The max safe front end leads by 1 m from linking, 5 m and 5 % of the distance. Passing the start ends target speed monitoring.
steps:
  - let: {ref: $ahead + 30m}
  - balise: {at: $ref - 30m, packets: [{packet: 3, Q_NVLOCACC: 60}, {packet: 5, D_LINK: 30, NID_BG: 902, Q_LOCACC: 1}]}
  - balise: {at: $ref, NID_BG: 902, telegrams: [{}, {packets: {packet: 65, D_TSR: 250, L_TSR: 500, V_TSR: 8}}]}
  - balise: {at: $ref + 50m, Q_LINK: 0}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 40}}, at: {front: $ref + 244m / 1.05 * $scale, early: 4m, late: 6m}}
---
version: 1
case: 3.6.6.linking-first-whatever-the-order
title: A reference in rear is relocated by the linking of its own message, whichever packet comes first
requirements: [4.8.1.6, 3.6.4.3.a]
extends: profiles-slow
applies: {levels: L2, modes: FS}
variants: [{name: position-first}, {name: linking-first}]
steps:
  - let: {ref: $ahead, earlier: $country * 16384 + 901}
  - do: [balise: {at: $ref, NID_BG: 901}, balise: {at: $ref + 40m, NID_BG: 902}, move: {speed: 0}]
  - do:
      - when: {variants: position-first}
        rbc: {message: 24, NID_LRBG: $earlier, packets: [{packet: 79, NID_BG: 901, Q_MPOSITION: 1, M_POSITION: 5000}, {packet: 5, D_LINK: 55, NID_BG: 902, Q_LOCACC: 20}]}
      - when: {variants: linking-first}
        rbc: {message: 24, NID_LRBG: $earlier, packets: [{packet: 5, D_LINK: 55, NID_BG: 902, Q_LOCACC: 20}, {packet: 79, NID_BG: 901, Q_MPOSITION: 1, M_POSITION: 5000}]}
  - do: [wait: 1s, driver: {press: Toggle position}]
  - expect: {dmi: {geo_position: 5015m + $front - $ref}}
---
version: 1
case: 3.6.4.3.unlinked-values-through-two-changes-of-desk
title: National values from an unlinked group keep their place when linking misplaces a group in the other direction
requirements: [3.6.4.3.b, 3.18.2.3]
extends: profiles-slow
applies: {levels: L2, modes: SR}
notes: Group 902 covers the unlinked group, which would otherwise give its values again on the way back.
steps:
  - let: {start: $lrbg, origin: $ahead, scale: $train_speed / $measured_speed}
  - balise:
      at: $origin
      Q_LINK: 0
      telegrams: [{packets: [{packet: 0, NID_VBCMK: 5}, {packet: 3, Q_DIR: 1, D_VALIDNV: 100, V_NVSTFF: 7}]}, {packets: {packet: 0, NID_VBCMK: 5}}]
  - do: [move: {speed: 0}, tiu: {cab: none}, expect: {mode: SB, no_session: A}, tiu: {cab: B}, driver: {mission: L2}, expect: {mode: SR}]
  - move: {speed: -18km/h, until: $start - 10m}
  - rbc:
      message: 3
      packets:
        - {packet: 15, Q_DIR: 0, L_ENDSECTION: 2000}
        - {packet: 21, Q_DIR: 0}
        - {packet: 27, Q_DIR: 0}
        - {packet: 5, Q_DIR: 0, D_LINK: 100, NID_BG: 902, Q_LINKORIENTATION: 0, Q_LINKREACTION: 2, Q_LOCACC: 63}
  - expect: {mode: FS}
  - balise: {at: $start - 50m, NID_BG: 902, packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: 5}}
  - do: [move: {speed: 0}, tiu: {cab: none}, expect: {mode: SB, no_session: A}, tiu: {cab: A}, driver: {mission: L2}, expect: {mode: SR}]
  - do: [driver: {press: Toggle speeds}, move: {speed: 25km/h, wait: false}]
  - {expect: {dmi: {permitted: 35km/h}}, at: {front: $origin + 100m * $scale, early: 6m, late: 8m}}
