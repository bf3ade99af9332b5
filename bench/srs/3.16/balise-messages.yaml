version: 1
case: 3.16.2.4.announced-balise-missed
title: An announced group with a balise missing is rejected, with the linking reaction
requirements: [3.16.2.4.1, 3.16.2.4.1.a, 3.16.2.1.3, 3.16.2.1.3.b, 3.16.2.6.2, 3.16.1.1.a]
extends: group-announced
applies: {levels: L1, modes: FS}
steps:
  - balise: {NID_BG: 901, at: $ref + 100m, telegrams: [{packets: {packet: 72, text: taken}}, {missing: true}, {}]}
  - expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 1}}
  - use: balise-error.brake
finally: {dmi: {no_text: taken}}
---
version: 1
case: 3.16.2.4.announced-balise-undecoded
title: An announced group with an unreadable balise trips the train if linking says so, even with packet 145
requirements: [3.16.2.4.1.b]
extends: group-announced
applies: {levels: [L1, L2], modes: FS}
values: {reaction: 0}
steps:
  - balise: {NID_BG: 901, at: $ref + 100m, telegrams: [{packets: [{packet: 72, text: taken}, {packet: 145}]}, {undecoded: true}]}
  - expect: {mode: TR, dmi: {text: Balise read error, no_text: taken}}
---
version: 1
case: 3.16.2.4.announced-spare-value
title: An announced group with a spare value is rejected and reported, without a brake if linking asks for none
requirements: [3.16.2.4.1.c, 3.16.4.1]
extends: group-announced
applies: {levels: L2, modes: FS}
values: {reaction: 2}
steps:
  - balise: {NID_BG: 901, at: $ref + 100m, telegrams: [{packets: {packet: 72, text: taken}}, {packets: {packet: 65, V_TSR: 125}}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 1}}
  - use: balise-error.no-reaction
finally: {dmi: {no_text: taken}}
---
version: 1
case: 3.16.2.4.announced-counters
title: An announced group whose counters differ is rejected
requirements: [3.16.2.4.1.d]
extends: group-announced
applies: {levels: L1, modes: FS}
steps:
  - balise: {NID_BG: 901, at: $ref + 100m, telegrams: [{M_MCOUNT: 1, packets: {packet: 72, text: taken}}, {M_MCOUNT: 2}]}
  - expect: {tiu: {service_brake: true}, dmi: {text: Balise read error, no_text: taken}}
---
version: 1
case: 3.16.2.4.announced-duplicate
title: The duplicate stands in for a lost reference balise, also with directional data
requirements: [3.16.2.4.2, 3.16.2.3.3, 3.16.2.3.4]
extends: group-announced
applies: {levels: L1, modes: FS}
variants: [{name: missing}, {name: undecoded}]
steps:
  - do:
      - when: {variants: missing}
        balise: {NID_BG: 901, at: $ref + 100m, telegrams: [{missing: true}, {M_DUP: 2, packets: {packet: 72, Q_DIR: 1, text: taken}}]}
      - when: {variants: undecoded}
        balise: {NID_BG: 901, at: $ref + 100m, telegrams: [{undecoded: true}, {M_DUP: 2, packets: {packet: 72, Q_DIR: 1, text: taken}}]}
  - expect: {dmi: {text: taken}}
  - {always: {tiu: {service_brake: false}}, until: $ref + 180m}
---
version: 1
case: 3.16.2.3.duplicate-is-the-reference
title: Distances count from the duplicate when the reference balise is unreadable
requirements: [3.16.2.3.3]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      telegrams: [{undecoded: true}, {M_DUP: 2, packets: {packet: 72, D_TEXTDISPLAY: 50, text: here}}, {}]
  - {expect: {dmi: {text: here}}, at: {front: $ref + 53m}, within: 5min}
---
version: 1
setup: linked-and-unlinked
title: No linking is used, and the group is marked as linked or as unlinked
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: linked, values: {link: 1}}, {name: unlinked, values: {link: 0}}]
---
version: 1
case: 3.16.2.4.last-balise-missed
title: A group is rejected when its next balise has not come within the greatest spacing
requirements: [3.16.2.4.4, 3.16.2.4.4.a, 3.16.2.4.4.2, 3.16.2.4.4.3, 3.16.2.5.1, 3.16.2.5.1.a, 3.16.2.5.2, 3.16.2.5.3, 3.16.2.1.3, 3.16.2.1.3.a, 3.4.1.2, 3.4.1.2.b]
extends: linked-and-unlinked
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 901, Q_LINK: $link, at: $ref, wait: false, telegrams: [{packets: {packet: 72, text: taken}}, {missing: true}]}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 2 - $link}}, at: {front: $ref + 15m, late: 10m}, within: 5min}
  - use: balise-error.brake
finally: {dmi: {no_text: taken}}
---
version: 1
case: 3.16.2.4.greatest-spacing
title: Two balises 12 m apart are one group
requirements: [3.16.2.1.3.a, 3.4.1.2, 3.4.1.2.a, 3.4.1.2.c]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 901, at: $ref, wait: false, telegrams: [{packets: {packet: 72, text: taken}}, {missing: true}]}
  - balise: {NID_BG: 901, at: $ref + 11.9m, telegrams: [{missing: true}, {}]}
  - expect: {dmi: {text: taken}}
  - use: balise-error.none-recorded
---
version: 1
case: 3.16.2.4.next-group-ends-the-message
title: A balise of another group does not complete the message
requirements: [3.16.2.4.4.a, 3.4.1.2.c]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 901, at: $ref, wait: false, telegrams: [{packets: {packet: 72, text: first}}, {missing: true}]}
  - balise: {NID_BG: 902, at: $ref + 5m, packets: {packet: 72, text: second}}
  - expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 1}}
  - expect: {dmi: {text: second, no_text: first}, tiu: {service_brake: true}}
---
version: 1
case: 3.16.2.4.balise-undecoded
title: A group with an unreadable balise is rejected and reported
requirements: [3.16.2.4.4.b, 3.16.2.5.1.b, 3.16.4.1]
extends: linked-and-unlinked
applies: {levels: L2, modes: [FS, SR]}
steps:
  - balise: {Q_LINK: $link, telegrams: [{undecoded: true}, {packets: {packet: 72, text: taken}}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 2 - $link}}
  - expect: {tiu: {service_brake: true}, dmi: {text: Balise read error, no_text: taken}}
---
version: 1
case: 3.16.2.4.invalid-values
title: Spare values, unknown packets and wrong lengths reject a group, and packet 145 does not excuse them
requirements: [3.16.2.4.4.c, 3.16.2.5.1.c, 3.16.1.1, 3.16.1.1.a]
extends: running
applies: {levels: L1, modes: SR}
steps:
  - for_each: {link: [1, 0]}
    do:
      - balise: {Q_LINK: $link, packets: [{packet: 145}, {packet: 72, text: taken}, {packet: 65, Q_SCALE: 3}]}
      - &rejected
        do:
          - {expect: {tiu: {service_brake: true}, dmi: {no_text: taken}}, within: 10s}
          - {expect: {tiu: {service_brake: false}}, within: 15s}
          - move: {speed: 10km/h}
  - balise: {packets: [{packet: 72, text: taken}, {packet: 99, data: CAFE}]}
  - *rejected
  - balise: {packets: [{packet: 72, text: taken}, {packet: 66, L_PACKET: 30}]}
  - *rejected
  - balise: {packets: [{packet: 72, text: taken}, {packet: 66, Q_DIR: 3}]}
  - *rejected
  - balise: {telegrams: [{M_DUP: 3, packets: {packet: 72, text: taken}}, {}]}
  - *rejected
---
version: 1
case: 3.16.2.4.counters-differ
title: Counters that differ, or one that never fits, reject the group
requirements: [3.16.2.4.4.d, 3.16.2.5.1.d, 3.16.2.4.5, 3.16.2.4.6.1, 3.16.2.4.7]
extends: running
applies: {levels: L1, modes: SR}
variants:
  - {name: differ, values: {link: 1, first: 7, second: 8}}
  - {name: differ-unlinked, values: {link: 0, first: 0, second: 253}}
  - {name: never-fits, values: {link: 1, first: 254, second: 254}}
  - {name: never-and-always, values: {link: 0, first: 255, second: 254}}
steps:
  - balise: {Q_LINK: $link, telegrams: [{M_MCOUNT: $first, packets: [{packet: 145}, {packet: 72, text: taken}]}, {M_MCOUNT: 255}, {M_MCOUNT: $second}]}
  - expect: {tiu: {service_brake: true}, dmi: {text: Balise read error, no_text: taken}}
---
version: 1
case: 3.16.2.4.counters-fit
title: Equal counters fit, and so does the one that always fits
requirements: [3.16.2.4.6, 3.16.2.4.7]
extends: linked-and-unlinked
steps:
  - balise: {Q_LINK: $link, telegrams: [{M_MCOUNT: 255}, {M_MCOUNT: 253, packets: {packet: 72, text: taken}}, {M_MCOUNT: 255}, {M_MCOUNT: 253}]}
  - expect: {dmi: {text: taken}}
  - use: balise-error.none-recorded
---
version: 1
case: 3.16.2.4.single-never-fits
title: A single balise whose counter never fits is an error
requirements: [3.16.2.4.7.1]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {balises: 1, M_MCOUNT: 254, packets: {packet: 72, text: taken}}
  - expect: {tiu: {service_brake: true}, dmi: {text: Balise read error, no_text: taken}}
---
version: 1
case: 3.16.2.2.nothing-readable
title: A group of which nothing can be read counts as unlinked, also while linking is used
requirements: [3.16.2.2.1]
extends: group-announced
applies: {levels: [L1, L2], modes: FS}
steps:
  - balise: {undecoded: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 16383, M_ERROR: 2}}, within: 5s}
  - expect: {tiu: {service_brake: true}, dmi: {text: Balise read error}}
---
version: 1
case: 3.16.2.4.reaction-inhibited
title: With packet 145 a damaged group is still rejected, but there is no brake
requirements: [3.16.2.4.4.1, 3.16.2.4.4.1.b, 3.16.2.5.1.1, 3.16.2.5.1.1.b]
extends: linked-and-unlinked
steps:
  - balise: {Q_LINK: $link, telegrams: [{packets: [{packet: 145}, {packet: 72, text: taken}]}, {undecoded: true}]}
  - use: balise-error.no-reaction
  - balise: {Q_LINK: $link, telegrams: [{missing: true}, {packets: [{packet: 145}, {packet: 72, text: taken}]}]}
  - use: balise-error.no-reaction
finally: {dmi: {no_text: taken}}
---
version: 1
case: 3.16.2.4.duplicate-suffices
title: A duplicate stands in if its data needs no direction, or the direction is still known
requirements: [3.16.2.4.4.1, 3.16.2.4.4.1.a, 3.16.2.5.1.1, 3.16.2.5.1.1.a]
extends: linked-and-unlinked
steps:
  - balise: {Q_LINK: $link, telegrams: [{M_DUP: 1, packets: {packet: 72, text: both}}, {undecoded: true}]}
  - use: balise-error.no-reaction
  - balise: {Q_LINK: $link, telegrams: [{}, {missing: true}, {M_DUP: 2, packets: {packet: 72, Q_DIR: 1, text: nominal}}]}
  - use: balise-error.no-reaction
  - balise: {Q_LINK: $link, telegrams: [{missing: true}, {M_DUP: 2}]}
  - use: balise-error.no-reaction
  - balise: {Q_LINK: $link, telegrams: [{M_DUP: 1, packets: {packet: 44, Q_DIR: 1, NID_XUSER: 5, data: CAFE}}, {missing: true}]}
  - use: balise-error.no-reaction
finally: {dmi: {text: [both, nominal]}}
---
version: 1
case: 3.16.2.4.duplicate-without-direction
title: A lone duplicate with directional data does not stand in
requirements: [3.16.2.4.4.1.a, 3.16.2.5.1.1.a]
extends: linked-and-unlinked
steps:
  - balise: {Q_LINK: $link, telegrams: [{M_DUP: 1, packets: [{packet: 66, Q_DIR: 1}, {packet: 72, text: taken}]}, {missing: true}]}
  - {expect: {tiu: {service_brake: true}, dmi: {text: Balise read error, no_text: taken}}, within: 5s}
---
version: 1
case: 3.16.2.4.duplicate-of-another
title: A duplicate stands in only for its own partner
requirements: [3.16.2.4.4.1.a]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {telegrams: [{M_DUP: 1, packets: {packet: 72, text: taken}}, {M_DUP: 2, packets: {packet: 72, text: taken}}, {undecoded: true}]}
  - expect: {tiu: {service_brake: true}, dmi: {no_text: taken}}
---
version: 1
case: 3.16.2.4.last-duplicate-counts
title: Of two duplicates the one read last is used, in either direction
requirements: [3.16.2.4.8.2]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {telegrams: [{M_DUP: 1, packets: {packet: 72, text: one}}, {M_DUP: 2, packets: {packet: 72, text: two}}]}
  - expect: {dmi: {text: two, no_text: one}}
  - balise: {reverse: true, telegrams: [{M_DUP: 1, packets: {packet: 72, text: three}}, {M_DUP: 2, packets: {packet: 72, text: four}}]}
  - expect: {dmi: {text: three, no_text: four}}
  - balise:
      telegrams:
        - {M_DUP: 1, packets: [{packet: 254}, {packet: 72, text: five}]}
        - {M_DUP: 2, packets: [{packet: 254}, {packet: 72, text: six}]}
  - expect: {dmi: {text: [six, Trackside malfunction], no_text: five}}
---
version: 1
case: 3.16.2.4.default-duplicate-yields
title: A duplicate with default information yields to its partner, whichever comes first
requirements: [3.16.2.4.8.1]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {telegrams: [{M_DUP: 1, packets: {packet: 72, text: one}}, {M_DUP: 2, packets: [{packet: 254}, {packet: 72, text: two}]}]}
  - expect: {dmi: {text: one, no_text: two}}
  - balise: {telegrams: [{M_DUP: 1, packets: [{packet: 254}, {packet: 72, text: three}]}, {M_DUP: 2, packets: {packet: 72, text: four}}]}
  - expect: {dmi: {text: four, no_text: three}}
---
version: 1
case: 3.16.2.4.default-information
title: The driver is told of default information, and nothing brakes
requirements: [3.16.2.4.9]
extends: running
applies:
  - {levels: [L1, L2], modes: FS}
  - {levels: L0, modes: UN}
initially: {dmi: {no_text: Trackside malfunction}}
steps:
  - balise: {packets: {packet: 254}}
  - expect: {dmi: {text: Trackside malfunction}}
  - use: balise-error.no-reaction
---
version: 1
case: 3.16.2.7.two-groups-missed
title: Two announced groups missed in a row stop the train, though neither asks for a reaction
requirements: [3.16.2.7.1.1]
extends: three-groups-announced
steps:
  - {expect: {tiu: {service_brake: true}}, at: {min_front: $ref + 215m}, within: 5min}
  - {since: 1, expect: {jru: {NID_MESSAGE_JRU: 12, M_ERROR: 7}}, within: 5min}
  - use: balise-error.brake
---
version: 1
case: 3.16.2.7.found-in-between
title: A group found between two missed ones starts the count again
requirements: [3.16.2.7.1.1]
extends: three-groups-announced
steps:
  - balise: {NID_BG: 902, at: $ref + 200m}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 903, M_ERROR: 0}}, within: 2min}
  - use: balise-error.no-reaction
---
version: 1
case: 3.16.2.7.detected-though-damaged
title: A damaged group was detected, so it does not count as missed
requirements: [3.16.2.7.1.1]
extends: three-groups-announced
steps:
  - balise: {NID_BG: 902, at: $ref + 200m, telegrams: [{}, {undecoded: true}]}
  - {always: {tiu: {service_brake: false}}, until: $ref + 380m}
