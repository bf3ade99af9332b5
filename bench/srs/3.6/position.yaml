version: 1
case: 3.6.1.report-content
title: A report gives the group, the distance from its first balise, the doubts, the speed and the directions
requirements: [3.6.1.3, 3.6.1.3.1, 3.6.1.3.2, 3.6.1.3.3.1, 3.6.1.3.3.2, 3.6.1.6, 3.6.5.1.1, 3.6.5.1.2, 3.6.5.1.2.a, 3.6.5.1.2.b, 3.6.5.1.2.c, 3.6.5.1.2.d, 3.6.5.1.2.e, 3.6.5.1.2.f, 3.6.5.1.2.h, 3.4.2.1.1, 3.4.2.1.2, 3.4.2.2.1, 3.4.2.2.2, 3.6.4.2, 3.6.4.2.a, 3.6.4.2.b, 3.6.4.2.3, 3.6.4.4.a]
extends: running
applies: {levels: [L2, L3], modes: FS}
values: {speed: 25km/h}
variants: [{name: nominal, values: {side: 1}}, {name: reverse, values: {side: 0}}]
steps:
  - let: {first: $ahead, ref: $ahead + (1 - $side) * 21m}
  - do:
      - {when: {variants: nominal}, balise: {NID_BG: 900, at: $first, balises: 8}}
      - {when: {variants: reverse}, balise: {NID_BG: 900, at: $first, balises: 8, reverse: true}}
  - expect:
      rtm: {to: A, message: 136, packets: 0, NID_LRBG: $country * 16384 + 900, Q_DIRLRBG: $side, Q_DLRBG: $side, Q_DIRTRAIN: $side,
            where: [V_TRAIN >= 20km/h, V_TRAIN <= 25km/h]}
  - move: {until: $ref + 180m}
  - move: {speed: 0}
  - use: position.reported
    with: {distance: $front - $ref, accuracy: 12m}
---
version: 1
case: position.reported
title: Asked for its position, the standing train gives this distance, and doubts that follow from the group's accuracy
values: {distance: 0m, accuracy: 12m}
steps:
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect:
      rtm:
        to: A
        message: 136
        V_TRAIN: 0
        where:
          - abs(D_LRBG - $distance) <= 1m + $distance * 0.05
          - L_DOUBTOVER >= $accuracy + 4m + $distance * 0.045
          - L_DOUBTOVER <= $accuracy + 7m + $distance * 0.055
          - L_DOUBTUNDER >= $accuracy + 4m + $distance * 0.045
          - L_DOUBTUNDER <= $accuracy + 7m + $distance * 0.055
---
version: 1
case: 3.6.4.accuracy-from-linking
title: Linking gives the accuracy of the group, and the doubts start afresh there
requirements: [3.6.4.2.3, 3.6.4.2.b, 3.4.4.2.1.c]
extends: group-announced
applies: {levels: L2, modes: FS}
steps:
  - balise: {NID_BG: 901, at: $ref + 100m}
  - move: {speed: 0}
  - {use: position.reported, with: {distance: $front - $ref - 100m, accuracy: 20m}}
---
version: 1
case: 3.6.4.national-accuracy
title: Without linking, the national value gives the accuracy
requirements: [3.6.4.2.3]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 40}}
  - wait: 1s
  - let: {ref: $ahead}
  - balise: {at: $ref}
  - move: {speed: 0}
  - {use: position.reported, with: {distance: $front - $ref, accuracy: 40m}}
---
version: 1
case: 3.6.1.other-cab
title: The front is the end with the open desk, and stays there when the desk is closed
requirements: [3.6.1.5, 3.6.5.1.1, 3.6.1.3.3.2]
extends: running
applies: {levels: L1, modes: NL}
notes: Cab B lies 20 m behind cab A, at the other end of the engine.
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 900, at: $ref}
  - move: {until: $ref + 50m}
  - move: {speed: 0}
  - let: {distance: $front - $ref}
  - tiu: {cab: none}
  - expect: {jru: {NID_MESSAGE_JRU: 38, Q_DIRLRBG: 1, Q_DLRBG: 1, where: abs(D_LRBG - $distance) <= 4m}}
  - tiu: {cab: B}
  - wait: 1s
  - tiu: {cab: none}
  - expect: {jru: {NID_MESSAGE_JRU: 38, Q_DIRLRBG: 0, Q_DLRBG: 1, where: D_LRBG <= $distance - 15m}}
---
version: 1
case: 3.6.2.unknown-position
title: Until a linked group is passed the position is unknown, and only data for both directions is taken
requirements: [3.6.2.2.2.1, 3.6.2.2.2.3, 3.6.3.1.3.1, 3.6.1.4]
extends: running
applies: {levels: L2, modes: SR}
given: {located: false}
steps:
  - balise: {Q_LINK: 0}
  - rbc: {message: 24, packets: [{packet: 72, Q_DIR: 1, text: nominal}, {packet: 72, Q_DIR: 0, text: reverse}, {packet: 58, M_LOC: 0}]}
  - expect: {rtm: {to: A, message: 136, NID_LRBG: 16777215, Q_DIRLRBG: 2, Q_DLRBG: 2}}
  - rbc: {message: 24, packets: [{packet: 72, text: both}, {packet: 58, M_LOC: 1}]}
  - expect: {dmi: {text: both, no_text: [nominal, reverse]}}
  - balise: {NID_BG: 900}
  - expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + 900}}
  - rbc: {message: 24, NID_LRBG: 16777215, M_ACK: 1, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136}}
---
version: 1
case: 3.6.2.eight-groups
title: Data may refer to the eighth last reported group, and counts from it
requirements: [3.6.2.2.1, 3.6.2.2.2.c, 3.6.1.3.4, 3.6.4.3, 3.6.4.3.b, 3.6.4.2.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 900, at: $ref}
  - {repeat: 7, balise: {at: $front + 10m}}
  - wait: 1s
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 900, packets: {packet: 72, D_TEXTDISPLAY: 180, text: here}}
  - {expect: {dmi: {text: here}}, at: {front: $ref + 180m}, within: 5min}
---
version: 1
case: 3.6.2.group-never-reported
title: Data that refers to a group which the train never passed is not used
requirements: [3.6.2.2.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 999, packets: {packet: 65, L_TSR: 2000, V_TSR: 10}}
  - {always: {dmi: {permitted: 120km/h}}, for: 3s}
---
version: 1
case: 3.6.2.from-the-reference-balise
title: A balise's distances count from the first balise of its group, in either direction
requirements: [3.6.2.1.1, 3.4.2.2.1, 3.6.3.1.2, 3.6.3.1.2.a, 3.6.3.1.2.b, 3.6.3.1.2.c, 3.6.3.1.3, 3.6.3.1.1.b, 3.4.3.2, 3.4.3.2.a]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      balises: 5
      packets: [{packet: 72, Q_DIR: 1, D_TEXTDISPLAY: 40, text: one}, {packet: 72, Q_DIR: 0, text: wrong}]
  - {expect: {dmi: {text: one}}, at: {front: $ref + 40m}, within: 5min}
  - let: {last: $ahead + 12m}
  - balise:
      at: $last - 12m
      balises: 5
      reverse: true
      packets: [{packet: 72, Q_DIR: 0, Q_SCALE: 2, D_TEXTDISPLAY: 4, text: two}, {packet: 72, Q_DIR: 1, text: wrong}]
  - {expect: {dmi: {text: two}}, at: {front: $last + 40m}, within: 5min}
  - balise: {reverse: true, packets: {packet: 72, Q_DIR: 2, text: three}}
  - expect: {dmi: {text: three, no_text: wrong}}
---
version: 1
case: 3.6.2.infill
title: Infill data counts from the announced group that it names, in the direction of the group that gives it
requirements: [3.6.2.3.1, 3.4.3.2.c]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 5, D_LINK: 50, NID_BG: 901, D_LINK(1): 500, NID_BG(1): 902, Q_LINKORIENTATION(1): 0}}
  - balise:
      NID_BG: 901
      at: $ref + 50m
      packets: [{packet: 136, Q_DIR: 1, NID_BG: 902}, {packet: 12, Q_DIR: 1, L_ENDSECTION: 2000}]
  - expect: {dmi: {authority_end: $ref + 2550m}}
---
version: 1
case: 3.6.3.direction-by-radio
title: The direction of radio data is that of the group which the message names
requirements: [3.6.3.1.1.a, 3.6.3.1.3, 3.6.2.2.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - balise: {NID_BG: 900}
  - balise: {NID_BG: 901, reverse: true}
  - wait: 1s
  - rbc: {message: 24, packets: [{packet: 72, Q_DIR: 0, text: one}, {packet: 72, Q_DIR: 1, text: wrong}]}
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 900, packets: [{packet: 72, Q_DIR: 1, text: two}, {packet: 72, Q_DIR: 0, text: wrong}]}
  - expect: {dmi: {text: [one, two], no_text: wrong}}
---
version: 1
case: 3.6.3.crossing-direction
title: A shunting train that runs backward takes the data for the direction in which it crosses the group
requirements: [3.6.3.1.3]
applies: {levels: L1, modes: SH}
steps:
  - tiu: {direction: backward}
  - balise: {at: $front - 15m, wait: false, packets: {packet: 132, Q_DIR: 1, Q_ASPECT: 0}}
  - balise: {at: $front - 40m, wait: false, packets: {packet: 132, Q_DIR: 0, Q_ASPECT: 0}}
  - let: {second: $front - 37m}
  - move: {speed: -10km/h, wait: false}
  - {expect: {mode: TR}, at: {front: $second, early: 5m, late: 5m}, within: 5min}
---
version: 1
case: 3.6.3.crossing-direction-asleep
title: A sleeping unit that is hauled backward takes the data for its crossing direction
requirements: [3.6.3.1.3, 3.4.3.3]
applies: {levels: L1, modes: SL}
steps:
  - balise:
      at: $front - 15m
      wait: false
      packets: [{packet: 42, Q_DIR: 0, Q_RBC: 1, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}, {packet: 42, Q_DIR: 1, Q_RBC: 1, Q_SLEEPSESSION: 1}]
  - move: {speed: -10km/h, hauled: true, distance: 20m}
  - expect: {session: B, no_session: A}
---
version: 1
case: 3.6.3.continuous-profile
title: Each value of a profile holds up to the next, the old one before the first, and the last for ever
requirements: [3.6.3.2.2, 3.6.3.2.2.a, 3.6.3.2.2.b, 3.6.3.2.2.c, 3.6.3.2.2.d, 3.6.4.1]
extends: running
applies: {levels: L1, modes: FS}
vehicle: {train: {length_m: 20}}
steps:
  - balise: {packets: {packet: 27, V_STATIC: 8, Q_FRONT: 1}}
  - expect: {dmi: {permitted: 40km/h}}
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets: {packet: 27, D_STATIC: 40, V_STATIC: 12, Q_FRONT: 1, D_STATIC(1): 50, V_STATIC(1): 16, Q_FRONT(1): 1}
  - {expect: {dmi: {permitted: 60km/h}}, at: {min_front: $ref + 40m}, within: 5min}
  - {expect: {dmi: {permitted: 80km/h}}, at: {min_front: $ref + 90m}, within: 5min}
  - {always: {dmi: {permitted: 80km/h}}, for: 5s}
---
version: 1
case: 3.6.3.value-of-no-length
title: A profile's value that is followed at once by the next still restricts the train there
requirements: [3.6.3.2.2.e]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets: {packet: 27, V_STATIC: 24, D_STATIC(1): 80, V_STATIC(1): 8, Q_FRONT(1): 0, D_STATIC(2): 0, V_STATIC(2): 24}
  - move: {until: $ref + 90m}
  - {always: {dmi: {permitted: 40km/h}}, for: 3s}
---
version: 1
case: 3.6.3.separate-elements
title: The elements of a profile with gaps count from one start to the next
requirements: [3.6.3.2.4, 3.6.3.2.4.a, 3.6.3.2.4.b, 3.6.3.2.4.c]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets: {packet: 68, D_TRACKCOND: 60, L_TRACKCOND: 100, M_TRACKCOND: 4, D_TRACKCOND(1): 50, L_TRACKCOND(1): 50, M_TRACKCOND(1): 3}
  - {expect: {dmi: {symbol: TC12}}, at: {max_front: $ref + 60m}, within: 5min}
  - {expect: {dmi: {symbol: TC01}}, at: {max_front: $ref + 110m}, within: 5min}
---
version: 1
case: 3.6.3.shifted-reference
title: An authority with a shifted reference counts from the shifted place, on either side
requirements: [3.6.3.2.5]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - for_each: {shift: [-300m, 20m]}
    do:
      - rbc:
          message: 33
          D_REF: $shift
          packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 21}, {packet: 27}]
      - expect: {dmi: {authority_end: $lrbg + $shift + 2000m}}
---
version: 1
case: 3.6.4.relocation-by-linking
title: At an announced group, stored places move by the linking distance, not by the way run
requirements: [3.6.4.3, 3.6.4.3.a]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets: [{packet: 5, D_LINK: 100, NID_BG: 901, Q_LOCACC: 30}, {packet: 72, D_TEXTDISPLAY: 150, text: here}]
  - balise: {NID_BG: 901, at: $ref + 75m}
  - {expect: {dmi: {text: here}}, at: {front: $ref + 125m}, within: 5min}
---
version: 1
case: 3.6.4.older-group-by-linking
title: Data for an older group is placed by the linking distance between the two
requirements: [3.6.4.3.a]
extends: group-announced
applies: {levels: L2, modes: FS}
steps:
  - balise: {NID_BG: 901, at: $ref + 75m}
  - wait: 1s
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 900, packets: {packet: 72, D_TEXTDISPLAY: 150, text: here}}
  - {expect: {dmi: {text: here}}, at: {front: $ref + 125m}, within: 5min}
---
version: 1
setup: restriction-from-an-unlinked-group
title: Far from the last linked group, an unlinked one restricts the speed for 150 m
extends: running
applies: {levels: L1, modes: FS}
notes: The places are those of the profile's accuracy, 5 m and 5 %, with 12 m for the group. `origin` is where the min safe front was
  when the front passed the group; from there it gains 0.95 m for each metre that the odometer counts.
prepare:
  - move: {distance: 300m}
  - let: {ref: $ahead}
  - balise: {Q_LINK: 0, at: $ref, packets: {packet: 65, L_TSR: 150, Q_FRONT: 1, V_TSR: 8}}
  - expect: {dmi: {permitted: 40km/h}}
  - let: {origin: $min_front - 0.95 * ($front - $ref)}
---
version: 1
case: 3.6.4.unlinked-group
title: Data of an unlinked group is supervised with doubts that count from that group
requirements: [3.6.4.7.1]
extends: restriction-from-an-unlinked-group
steps:
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_front: $origin + 0.95 * 175.8m}, within: 5min}
---
version: 1
case: 3.6.4.second-unlinked-group
title: A further unlinked group starts those doubts afresh and keeps the places
requirements: [3.6.4.7.2.a, 3.6.4.7.2.b]
extends: restriction-from-an-unlinked-group
steps:
  - balise: {Q_LINK: 0, at: $ref + 145m}
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_front: $origin + 0.95 * 168.2m}, within: 5min}
---
version: 1
case: 3.6.4.unlinked-then-linked
title: From the next linked group on, the data of an unlinked one has the ordinary doubts
requirements: [3.6.4.7.1, 3.6.4.3.b]
extends: restriction-from-an-unlinked-group
steps:
  - balise: {at: $ref + 145m}
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_front: $ref + 150m}, within: 5min}
