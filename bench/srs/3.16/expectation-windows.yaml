version: 1
case: 3.16.2.6.service-brake-alone
title: The linking reaction "service brake" never commands the emergency brake
requirements: [3.16.2.6.2, 3.14.1.6]
extends: group-announced
applies: {levels: L1, modes: FS}
steps:
  - move: {until: $ref + 138m}
  - use: balise-error.brake
  - {since: 1, never: {tiu: {emergency_brake: true}}, for: 1s}
---
version: 1
case: 3.16.2.6.trip-at-full-speed
title: At full speed the trip comes at the end of the window, with its own reason and no other
requirements: [3.16.2.6.1, 3.16.2.3.1.b, 3.4.4.4.3]
applies: {levels: L1, modes: FS}
given: {speed: 120km/h}
steps:
  - move: {speed: 160km/h, hauled: true}
  - let: {ref: $front + 20m}
  - balise: {at: $ref, packets: {packet: 5, D_LINK: 100, NID_BG: 901, Q_LOCACC: 10}}
  - {expect: {mode: TR}, at: {min_front: $ref + 113m}}
  - expect: {jru: {NID_MESSAGE_JRU: 23, bit: 1, no_bit: [2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23]}}
---
version: 1
case: 3.16.2.3.identity-after-the-linking
title: Once no linking is used, a group is taken although an earlier linking missed it
requirements: [3.4.4.4.1, 3.4.4.2.1.1]
extends: group-announced
applies: {levels: L2, modes: FS}
values: {reaction: 2}
variants: [{name: met before}, {name: new linking}]
steps:
  - move: {until: $ref + 160m}
  - do:
      - {when: {variants: met before}, balise: {NID_BG: 901, at: $ref + 190m}}
      - when: {variants: new linking}
        do:
          - rbc: {message: 24, packets: {packet: 5, D_LINK: 200, NID_BG: 902, Q_LOCACC: 5}}
          - balise: {NID_BG: 902, at: $ref + 200m}
  - balise: {NID_BG: 901, at: $ref + 260m, packets: {packet: 72, text: taken}}
  - expect: {dmi: {text: taken}}
---
version: 1
case: 3.16.2.7.one-of-two-detected
title: One missing group brings no brake if the group before it was detected
requirements: [3.16.2.7.1.1]
extends: running
applies: {levels: L1, modes: FS}
variants:
  - {name: late, values: {first: 901}}
  - {name: in its place, values: {first: 901}}
  - {name: repositioning, values: {first: 16383}}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets: {packet: 5, D_LINK: 50, NID_BG: $first, Q_LINKREACTION: 2, D_LINK(1): 100, NID_BG(1): 902, Q_LINKREACTION(1): 2}
  - do:
      - {when: {variants: late}, balise: {NID_BG: 901, at: $ref + 95m}}
      - {when: {variants: in its place}, balise: {NID_BG: 901, at: $ref + 50m}}
      - {when: {variants: repositioning}, balise: {NID_BG: 901, at: $ref + 50m, packets: {packet: 16, L_SECTION: 3000}}}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 902, M_ERROR: 0}}, within: 40s}
  - {since: 1, never: {tiu: {service_brake: true}}, for: 2s}
---
version: 1
case: 3.16.2.7.group-between-two-missing
title: Two missing groups are not consecutive if a linked group between them is detected
requirements: [3.16.2.7.1.1]
extends: group-announced
applies: {levels: L1, modes: FS}
values: {reaction: 2}
steps:
  - balise: {at: $ref + 170m, packets: {packet: 5, D_LINK: 40, NID_BG: 902, Q_LINKREACTION: 2}}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 902, M_ERROR: 0}}, within: 20s}
  - {since: 1, never: {tiu: {service_brake: true}}, for: 2s}
---
version: 1
case: 3.16.2.7.four-missing
title: Of four missing groups, the first two and the last two are each reported as a pair
requirements: [3.16.2.7.1.1]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - move: {hauled: true}
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets:
        - {packet: 5, D_LINK: 50, NID_BG: 901, Q_LINKREACTION: 2, D_LINK(1): 50, NID_BG(1): 902, Q_LINKREACTION(1): 2,
           D_LINK(2): 50, NID_BG(2): 903, Q_LINKREACTION(2): 2, D_LINK(3): 50, NID_BG(3): 904, Q_LINKREACTION(3): 2}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, M_ERROR: 7}}, at: {min_front: $ref + 103m}}
  - move: {until: {min_front: $ref + 180m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, M_ERROR: 7}}, at: {min_front: $ref + 203m}}
---
version: 1
case: 3.16.2.3.later-group-before-any-window
title: A group expected later that lies before the first window is rejected without a reaction
requirements: [3.16.2.3.1.1, 3.16.2.3.1.c]
extends: three-groups-announced
values: {reaction: 0}
steps:
  - balise: {NID_BG: 902, at: $ref + 35m, packets: {packet: 72, text: wrong}}
  - balise: {NID_BG: 901, at: $ref + 100m, packets: {packet: 72, text: taken}}
  - expect: {mode: FS, dmi: {text: taken, no_text: wrong}}
---
version: 1
case: 3.16.2.3.new-linking-after-an-ignored-group
title: New linking whose first window is already open is not upset by a group that the old linking ignored
requirements: [3.4.4.4.2, 3.7.3.1.m]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {ref: $lrbg, place: round(($front - $lrbg) / 1m) + 40}
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 2000, NID_BG: 909}}
  - balise: {NID_BG: 901, at: $ref + $place * 1m}
  - move: {speed: 0}
  - rbc: {message: 24, packets: {packet: 5, D_LINK: $place + 60, NID_BG: 902, Q_LOCACC: 63, D_LINK(1): 2000, NID_BG(1): 909}}
  - move: {speed: 25km/h, wait: false}
  - balise: {NID_BG: 902, at: $ref + $place * 1m + 60m, packets: {packet: 72, text: taken}}
  - expect: {mode: FS, dmi: {text: taken}}
---
version: 1
case: 3.16.2.3.linking-already-passed
title: Linking whose only window lies behind the train is not used, and a window ahead still is
requirements: [3.4.4.2.1.1, 3.16.2.3.1.b]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - move: {until: $lrbg + 120m}
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 40, NID_BG: 901}}
  - {always: {mode: FS, tiu: {service_brake: false}}, for: 3s}
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 40, NID_BG: 901, Q_LINKREACTION: 2, D_LINK(1): 160, NID_BG(1): 902}}
  - {expect: {mode: TR}, at: {min_front: $lrbg + 203m}}
---
version: 1
case: 3.16.2.3.repositioning-not-announced
title: Repositioning information does not let another group stand in for one announced by its identity
requirements: [3.4.4.4.2, 3.16.2.3.1.b]
extends: group-announced
applies: {levels: L1, modes: FS}
steps:
  - balise: {NID_BG: 920, at: $ref + 100m, packets: [{packet: 16, L_SECTION: 2000}, {packet: 72, text: wrong}]}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 0}}, at: {front: $ref + 147m, early: 10m, late: 12m}}
finally: {dmi: {no_text: wrong}}
---
version: 1
case: 3.16.2.3.repositioning-in-reverse
title: A repositioning group announced as reversed counts only with information for its reverse direction
requirements: [3.4.4.4.2.1.b, 3.4.4.4.2.1.c]
extends: repositioning-announced
values: {orientation: 0}
steps:
  - balise: {at: $ref + 30m, reverse: true, packets: [{packet: 16, Q_DIR: 1, L_SECTION: 1000}, {packet: 72, text: wrong}]}
  - balise: {at: $ref + 60m, reverse: true, packets: {packet: 16, Q_DIR: 0, L_SECTION: 2000}}
  - expect: {dmi: {authority_end: $ref + 2063m, no_text: wrong}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 12}}, until: $ref + 160m}
---
version: 1
case: 3.16.2.7.known-group-after-repositioning
title: The group after a repositioning group counts from where that was found, and may hold repositioning information itself
requirements: [3.16.2.7.2.1.b, 3.6.4.3.a]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: close behind, values: {gap: 20, accuracy: 63}}, {name: exact, values: {gap: 80, accuracy: 1}}]
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 5, D_LINK: 300, NID_BG: 16383, D_LINK(1): $gap, NID_BG(1): 902, Q_LOCACC(1): $accuracy}}
  - balise: {at: $ref + 40m, packets: {packet: 16, L_SECTION: 3000}}
  - balise: {NID_BG: 902, at: $ref + 40m + $gap * 1m, packets: [{packet: 16, L_SECTION: 3000}, {packet: 72, text: taken}]}
  - expect: {dmi: {text: taken}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 12}}, for: 2s}
---
version: 1
case: 3.16.2.7.two-repositioning-groups-announced
title: A second repositioning group inside the first one's window stops the train even if it is announced
requirements: [3.16.2.7.2.2]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 5, D_LINK: 300, NID_BG: 16383, D_LINK(1): 200, NID_BG(1): 16383}}
  - balise: {at: $ref + 40m, packets: {packet: 16, L_SECTION: 3000}}
  - balise: {at: $ref + 80m, packets: [{packet: 16, L_SECTION: 3000}, {packet: 72, text: taken}]}
  - expect: {jru: {NID_MESSAGE_JRU: 12, M_ERROR: 8}}
  - expect: {mode: FS, tiu: {service_brake: true}, dmi: {text: taken}}
---
version: 1
case: 3.16.2.7.same-repositioning-group-again
title: Rolling back over the repositioning group and passing it again finds no second one
requirements: [3.16.2.7.2.2]
extends: repositioning-announced
steps:
  - balise: {NID_BG: 920, at: $ref + 30m, packets: [{packet: 16, L_SECTION: 3000}, {packet: 3, D_NVROLL: 500}]}
  - move: {speed: 0}
  - move: {speed: -15km/h, until: $ref + 28m}
  - move: {speed: 0}
  - move: {speed: 15km/h, until: $ref + 50m}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 12, M_ERROR: 8}}, for: 1s}
---
version: 1
case: 3.16.2.3.linking-beyond-a-shortened-authority
title: A shortened authority takes the linking and the metal masses beyond its end with it
requirements: [A.3.4.1.2.a, A.3.4.1.2.b, A.3.4.1.2.f]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
variants: [{name: shorter authority}, {name: emergency stop}, {name: request}]
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 67, D_TRACKCOND: 400, L_TRACKCOND: 100}}
  - move: {speed: 0}
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 300, NID_BG: 901}}
  - do:
      - {when: {variants: shorter authority}, rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 250}}}
      - {when: {variants: request}, rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: 250}}}
      - when: {variants: emergency stop}
        do: [{rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 250}}, {rbc: {message: 18, NID_EM: 1}}]
  - expect: {dmi: {authority_end: $ref + 250m}}
  - authority: {end: $ref + 5km}
  - move: {speed: 70km/h, until: $ref + 430m}
  - {since: 1, always: {mode: FS}, for: 0.1s}
  - onboard: btm-alarm-on
  - {expect: {tiu: {emergency_brake: true}}, within: 1.2s}
