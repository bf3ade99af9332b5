version: 1
case: 3.16.2.1.gap-of-a-duplicated-balise
title: The third balise still belongs to the group when the lost second one lay at the greatest spacing from both
requirements: [3.16.2.4.4.1.a]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 901, at: $ref, wait: false, telegrams: [{M_DUP: 1, packets: {packet: 72, text: taken}}, {missing: true}, {missing: true}]}
  - balise: {NID_BG: 901, at: $ref + 23.5m, telegrams: [{missing: true}, {missing: true}, {}]}
  - expect: {dmi: {text: taken}}
  - {since: 1, never: {tiu: {service_brake: true}}, until: $ref + 70m}
---
version: 1
case: 3.16.2.1.second-of-three-too-far
title: A group of three is rejected when its second balise comes too late or never
requirements: [3.16.2.1.3.a, 3.16.2.4.4.a]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: late}, {name: never}]
steps:
  - let: {ref: $ahead}
  - do:
      - {when: {variants: late}, balise: {NID_BG: 901, at: $ref + 22m, wait: false, telegrams: [{missing: true}, {}, {}]}}
      - balise: {NID_BG: 901, at: $ref, wait: false, telegrams: [{packets: {packet: 72, text: taken}}, {missing: true}, {missing: true}]}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 1}}, at: {front: $ref + 15m, late: 22m}}
  - expect: {tiu: {service_brake: true}}
  - {since: 1, never: {dmi: {text: taken}}, for: 5s}
---
version: 1
setup: creeping-over-a-group
title: The train creeps towards the place $ref
applies: {levels: L1, modes: FS}
given: {speed: 5km/h}
prepare:
  - let: {ref: $ahead + 1m}
---
version: 1
case: 3.16.2.1.complete-at-the-last-balise
title: A group whose first balise is lost but duplicated is used as soon as its last one is read
requirements: [3.16.2.1.3.b, 3.16.2.4.4.1.a]
extends: creeping-over-a-group
variants: [{name: nominal}, {name: reverse}]
steps:
  - do:
      - when: {variants: nominal}
        balise: {at: $ref, wait: false, telegrams: [{missing: true}, {M_DUP: 2}, {packets: {packet: 72, text: taken}}]}
      - when: {variants: reverse}
        balise: {at: $ref, wait: false, reverse: true, telegrams: [{packets: {packet: 72, text: taken}}, {M_DUP: 1}, {missing: true}]}
  - move: {until: $ref + 7m}
  - move: {speed: 0}
  - expect: {dmi: {text: taken, no_text: Balise read error}}
  - {always: {dmi: {text: taken, no_text: Balise read error}}, for: 1s}
---
version: 1
case: 3.16.2.1.rejected-at-the-last-balise
title: A group with unreadable balises is rejected as soon as no further one can belong to it
requirements: [3.16.2.4.4.b, 3.16.2.2.1]
extends: creeping-over-a-group
variants: [{name: second of two, values: {last: 3m, error: 1}}, {name: all eight, values: {last: 21m, error: 2}}]
steps:
  - do:
      - {when: {variants: second of two}, balise: {at: $ref, wait: false, telegrams: [{}, {undecoded: true}]}}
      - when: {variants: all eight}
        for_each: {offset: {from: 0m, to: 21m, step: 3m}}
        balise: {at: $ref + $offset, wait: false, undecoded: true}
  - move: {until: $ref + $last + 4m}
  - move: {speed: 0}
  - {since: 1, expect: {jru: {NID_MESSAGE_JRU: 12, M_ERROR: $error}}, at: {front: $ref + $last + 3m}, within: 30s}
  - {never: {jru: {NID_MESSAGE_JRU: 12}}, for: 2s}
---
version: 1
case: 3.16.2.2.unreadable-balise-before-a-group
title: An unreadable balise just before a complete group is an error of its own, and the group is used
requirements: [3.16.2.2.1, 3.16.2.5.1.b]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: pair}, {name: single}]
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, wait: false, undecoded: true}
  - do:
      - {when: {variants: pair}, balise: {at: $ref + 5m, packets: {packet: 72, text: taken}}}
      - {when: {variants: single}, balise: {at: $ref + 5m, balises: 1, packets: {packet: 72, text: taken}}}
  - {since: 2, expect: {jru: {NID_MESSAGE_JRU: 12, M_ERROR: 2}}, within: 8s}
  - expect: {dmi: {text: [taken, Balise read error]}, tiu: {service_brake: true}}
  - {never: {jru: {NID_MESSAGE_JRU: 12}}, for: 3s}
---
version: 1
case: 3.16.2.1.unreadable-balise-beyond-the-spacing
title: At full speed, an unreadable balise 18 m after half a pair is a second error
requirements: [3.16.2.1.3.a, 3.16.2.2.1]
applies: {levels: L1, modes: FS}
given: {speed: 120km/h}
steps:
  - move: {speed: 160km/h, hauled: true}
  - repeat: 3
    do:
      - let: {ref: $front + 31.5m}
      - balise: {at: $ref + 18m, wait: false, undecoded: true}
      - balise: {NID_BG: 901, at: $ref, wait: false, telegrams: [{}, {missing: true}]}
      - expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 1}}
      - expect: {jru: {NID_MESSAGE_JRU: 12, M_ERROR: 2}}
      - {never: {jru: {NID_MESSAGE_JRU: 12}}, for: 1s}
---
version: 1
case: 3.16.2.1.same-header-further-on
title: A single balise is a message of its own even if the one before had the same header
requirements: [3.4.4.4.1]
extends: linked-and-unlinked
steps:
  - balise: {NID_BG: 901, Q_LINK: $link, balises: 1, packets: {packet: 72, text: first}}
  - balise: {NID_BG: 901, Q_LINK: $link, at: $front + 60m, balises: 1, packets: {packet: 72, text: second}}
  - expect: {dmi: {text: [first, second]}}
  - use: balise-error.none-recorded
---
version: 1
case: 3.16.2.1.balise-read-twice
title: A balise that is read twice in passing makes no error
requirements: [3.4.4.4.1]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 901, at: $ref, wait: false, telegrams: [{packets: {packet: 72, text: taken}}, {missing: true}]}
  - balise: {NID_BG: 901, at: $ref + 0.3m, telegrams: [{packets: {packet: 72, text: taken}}, {}]}
  - expect: {dmi: {text: taken}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 12}}, until: $ref + 40m}
---
version: 1
case: 3.16.2.4.balises-do-not-add-up
title: A group whose balises disagree on its size, lie outside it or come out of order is rejected
requirements: [3.16.1.1.a, 3.16.2.4.4, 3.4.1.3]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: size}, {name: outside}, {name: order}]
steps:
  - do:
      - {when: {variants: size}, balise: {telegrams: [{N_TOTAL: 1, packets: {packet: 72, text: taken}}, {N_TOTAL: 2}]}}
      - {when: {variants: outside}, balise: {telegrams: [{M_DUP: 1, packets: {packet: 72, text: taken}}, {N_PIG: 2}]}}
      - {when: {variants: order}, balise: {telegrams: [{packets: {packet: 72, text: taken}}, {N_PIG: 2}, {N_PIG: 1}, {}]}}
  - {expect: {tiu: {service_brake: true}, dmi: {text: Balise read error}}, within: 8s}
  - {since: 1, never: {dmi: {text: taken}}, for: 3s}
---
version: 1
case: 3.16.2.4.counters-of-duplicates
title: The counters of two duplicates must match too
requirements: [3.16.2.4.7]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise:
      telegrams:
        - {M_DUP: 1, M_MCOUNT: 7, packets: {packet: 72, text: taken}}
        - {M_DUP: 2, M_MCOUNT: 9, packets: {packet: 72, text: taken}}
  - expect: {tiu: {service_brake: true}, dmi: {text: Balise read error, no_text: taken}}
---
version: 1
case: 3.16.2.4.counter-of-a-default-duplicate
title: The counter of a duplicate that sends default information is ignored with the rest of it
requirements: [3.16.2.4.8.1]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: both directions, values: {direction: 2}}, {name: nominal, values: {direction: 1}}]
steps:
  - balise:
      telegrams:
        - {M_DUP: 1, M_MCOUNT: 7, packets: {packet: 72, text: taken}}
        - {M_DUP: 2, M_MCOUNT: 9, packets: {packet: 254, Q_DIR: $direction}}
  - expect: {dmi: {text: taken}}
  - use: balise-error.no-reaction
---
version: 1
case: 3.16.2.4.service-brake-alone
title: Half a pair is reported to the RBC, and only the service brake stops the train
requirements: [3.16.2.4.4, 3.16.2.5.1, 3.16.4.1, 3.14.1.6]
extends: linked-and-unlinked
applies: {levels: L2, modes: FS}
steps:
  - balise: {NID_BG: 901, Q_LINK: $link, telegrams: [{packets: {packet: 65, L_TSR: 900, V_TSR: 8}}, {missing: true}]}
  - {expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 2 - $link}}, within: 8s}
  - use: balise-error.brake
  - {since: 1, never: {tiu: {emergency_brake: true}}, for: 1s}
---
version: 1
case: 3.16.2.4.no-message-without-a-brake
title: A sleeping or passive engine that misses a balise neither brakes nor keeps a message for the driver
requirements: [4.4.6.1.12, 4.4.20.1.15]
applies: {levels: L1, modes: [SL, PS]}
steps:
  - move: {speed: 20km/h, hauled: true}
  - balise: {telegrams: [{}, {missing: true}]}
  - {never: {jru: {NID_MESSAGE_JRU: 4, M_BRAKE_COMMAND_STATE: 1}}, for: 5s}
  - tiu: {cab: A}
  - {never: {dmi: {text: Balise read error}}, for: 2s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 23, bit: 1}}, for: 1s}
---
version: 1
case: 3.16.1.packet-of-an-rbc-in-a-balise
title: A balise message with a packet that only an RBC may send is not used
requirements: [3.16.1.1.a]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - move: {hauled: true}
  - balise: {packets: [{packet: 72, text: taken}, {packet: 15, L_ENDSECTION: 900}]}
  - balise: {packets: [{packet: 72, text: taken}, {packet: 57}]}
  - balise: {packets: [{packet: 72, text: taken}, {packet: 58}]}
  - {since: 1, never: {dmi: {text: taken}}, for: 2s}
---
version: 1
case: 3.16.1.header-of-a-single-balise
title: A single balise whose header names the down-link or a spare value is not used
requirements: [3.16.1.1.a]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - move: {hauled: true}
  - balise: {NID_BG: 901, balises: 1, M_DUP: 3, packets: {packet: 72, text: taken}}
  - expect: {jru: {NID_MESSAGE_JRU: 12}}
  - expect: {tiu: {service_brake: true}}
  - balise: {at: $front + 20m, balises: 1, Q_UPDOWN: 0, packets: {packet: 72, text: taken}}
  - {since: 1, never: {dmi: {text: taken}}, for: 4s}
---
version: 1
case: 3.16.2.3.first-of-two-duplicates
title: The reference balise keeps its place when its duplicate is lost
requirements: [3.4.2.2.1, 3.4.2.4.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 901, at: $ref, telegrams: [{M_DUP: 1, packets: {packet: 72, text: taken}}, {missing: true}]}
  - {expect: {dmi: {text: taken}}, within: 8s}
  - move: {speed: 0}
  - {use: position.reported, with: {distance: $front - $ref}}
---
version: 1
setup: standing-inside-a-group
title: The train stands with its antenna between the two balises of group 901, which lie 10 m apart from $ref
extends: creeping-over-a-group
prepare:
  - balise: {NID_BG: 901, at: $ref, wait: false, telegrams: [{packets: {packet: 72, text: taken}}, {missing: true}]}
  - balise: {NID_BG: 901, at: $ref + 10m, wait: false, telegrams: [{missing: true}, {}]}
  - move: {until: $ref + 6m}
  - move: {speed: 0}
---
version: 1
case: 3.16.2.4.power-lost-inside-a-group
title: A balise read before a loss of power does not complete the group afterwards
requirements: [3.16.2.4.4.a]
extends: standing-inside-a-group
steps:
  - use: modes.power-off
  - use: modes.power-on-1
  - move: {speed: 10km/h, wait: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 1}}, within: 15s}
  - {since: 1, never: {dmi: {text: taken}}, for: 2s}
---
version: 1
case: 3.16.2.1.other-cab-inside-a-group
title: A change of cab between two balises does not turn the group round
requirements: [3.4.2.2.2, 3.6.1.5]
extends: standing-inside-a-group
steps:
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - wait: 1s
  - move: {follow: [[0, 0, 0], [4, 8, 14.4], [16, 56, 14.4], [20, 64, 0]]}
  - wait: 21s
  - tiu: {cab: none}
  - expect: {jru: {NID_MESSAGE_JRU: 38, NID_LRBG: $country * 16384 + 901, Q_DIRLRBG: 0, Q_DLRBG: 1}}
