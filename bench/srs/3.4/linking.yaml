version: 1
case: 3.4.4.found-in-window
title: An announced group is taken at either end of its window, and is then no longer expected
requirements: [3.4.4.2.1, 3.4.4.2.1.a, 3.4.4.2.1.b, 3.4.4.2.1.c, 3.4.4.4.3, 3.4.4.4.3.1, 3.4.4.4.6, 3.4.4.4.6.a, 3.6.3.2.6, 3.6.3.2.6.a]
extends: group-announced
applies:
  - {levels: [L1, L2], modes: FS}
  - {levels: L1, modes: [OS, LS]}
variants: [{name: early, values: {found: 64m}}, {name: late, values: {found: 138m}}]
steps:
  - balise: {NID_BG: 901, at: $ref + $found, packets: {packet: 72, text: taken}}
  - expect: {dmi: {text: taken}}
  - {never: {jru: {NID_MESSAGE_JRU: 12}}, until: $ref + 190m}
  - use: balise-error.no-reaction
---
version: 1
case: 3.4.4.found-too-early
title: A group before its window is rejected, with the announced service brake
requirements: [3.4.4.4.3, 3.4.4.2.1.e, 3.4.4.2.3, 3.4.4.2.3.b, 3.16.1.1, 3.16.1.1.c, 3.16.2.3.1, 3.16.2.3.1.a, 3.16.2.3.1.1, 3.16.2.6.1, 3.16.2.6.2]
extends: group-announced
applies: {levels: [L1, L2], modes: FS}
steps:
  - balise: {NID_BG: 901, at: $ref + 56m, packets: {packet: 72, text: taken}}
  - expect: {jru: {NID_MESSAGE_JRU: 12, NID_C: $country, NID_ERRORBG: 901, M_ERROR: 0, NID_LRBG: $country * 16384 + 900}}
  - use: balise-error.brake
finally: {mode: FS, dmi: {no_text: taken}}
---
version: 1
case: 3.4.4.missed-trips
title: The train is tripped where the window of a missing group ends
requirements: [3.4.4.4.3, 3.4.4.2.3.a, 3.16.2.3.1, 3.16.2.3.1.b, 3.16.2.6.1, 3.6.4.4.c]
extends: group-announced
applies:
  - {levels: [L1, L2, L3], modes: FS}
  - {levels: L1, modes: [OS, LS]}
values: {reaction: 0}
steps:
  - {expect: {mode: TR}, at: {min_front: $ref + 123m}, within: 5min}
  - expect: {tiu: {emergency_brake: true}, dmi: {text: Balise read error}}
  - {since: 1, expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 0}}, within: 2min}
---
version: 1
case: 3.4.4.missed-without-reaction
title: A missing group with no reaction is reported once, and linking then ends
requirements: [3.4.4.2.3.c, 3.4.4.2.1.1, 3.4.4.4.1, 3.4.4.4.6.b, 3.16.4.1, 3.6.5.1.4.1]
extends: group-announced
applies: {levels: L2, modes: FS}
values: {reaction: 2}
steps:
  - {expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 0}}, at: {min_front: $ref + 123m}, within: 5min}
  - {never: {rtm: {to: A, message: 136, packets: 4}}, for: 3s}
  - use: balise-error.no-reaction
  - balise: {NID_BG: 950, packets: {packet: 72, text: taken}}
  - expect: {dmi: {text: taken}}
  - expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + 950}}
---
version: 1
case: 3.4.4.not-announced
title: While linking is used, a linked group that it does not list is ignored, and an unlinked one is taken
requirements: [3.4.4.4.2, 3.4.4.2.1.1, 3.16.2.4.3, 3.16.4.3, 3.6.1.4, 3.6.2.2.2, 3.6.2.2.2.a]
extends: group-announced
applies: {levels: [L1, L2], modes: FS}
steps:
  - balise: {NID_BG: 950, at: $ref + 30m, packets: {packet: 72, text: stranger}}
  - use: balise-error.no-reaction
  - balise: {NID_BG: 951, at: $ref + 65m, telegrams: [{}, {undecoded: true}]}
  - {never: {rtm: {to: A, message: 136}}, for: 3s}
  - use: balise-error.no-reaction
  - balise: {NID_BG: 952, Q_LINK: 0, at: $ref + 100m, packets: {packet: 72, text: unlinked}}
  - expect: {dmi: {text: unlinked, no_text: stranger}}
  - balise: {NID_BG: 901, at: $ref + 120m}
  - expect: {jru: {NID_MESSAGE_JRU: 6, NID_BG: 901, N_PIG: 0, NID_LRBG: $country * 16384 + 900}}
  - use: balise-error.none-recorded
---
version: 1
case: 3.4.4.other-country
title: The country is part of an announced identity
requirements: [3.4.4.2.1.a, 3.4.4.4.2]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets:
        - {packet: 5, D_LINK: 100, Q_NEWCOUNTRY: 1, NID_C: $country + 1, NID_BG: 901, Q_LINKREACTION: 0, Q_LOCACC: 20}
  - balise: {NID_BG: 901, at: $ref + 80m, packets: {packet: 72, text: stranger}}
  - balise: {NID_C: $country + 1, NID_BG: 901, at: $ref + 110m, packets: {packet: 72, text: taken}}
  - expect: {dmi: {text: taken, no_text: stranger}}
  - use: balise-error.none-recorded
---
version: 1
case: 3.4.4.wrong-direction
title: A group passed against the announced direction trips the train, whatever the reaction
requirements: [3.4.4.2.1.d, 3.16.2.3.2]
extends: group-announced
applies: {levels: [L1, L2], modes: FS}
values: {reaction: 2, orientation: 0}
steps:
  - balise: {NID_BG: 901, at: $ref + 100m, packets: {packet: 72, text: taken}}
  - expect: {mode: TR, dmi: {text: Balise read error, no_text: taken}}
  - expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 0}}
---
version: 1
case: 3.4.4.wrong-direction-nominal-announced
title: A group announced as nominal and passed in reverse trips the train
requirements: [3.16.2.3.2, 3.4.2.2.2]
extends: group-announced
applies: {levels: L1, modes: FS}
steps:
  - balise: {NID_BG: 901, at: $ref + 100m, reverse: true}
  - expect: {mode: TR}
---
version: 1
case: 3.4.4.window-holds-for-the-reference
title: Of a long group passed in reverse, only the last balise has to lie in the window
requirements: [3.4.4.4.3, 3.4.2.2.1, 3.4.1.1, 3.4.1.3]
extends: group-announced
applies: {levels: L1, modes: FS}
values: {orientation: 0}
steps:
  - balise: {NID_BG: 901, at: $ref + 46m, balises: 8, reverse: true, packets: {packet: 72, Q_DIR: 0, text: taken}}
  - expect: {dmi: {text: taken}}
  - use: balise-error.none-recorded
---
version: 1
case: 3.4.4.group-straddles-the-end
title: A group whose reference lies in the window may end beyond it
requirements: [3.4.4.4.3, 3.4.2.2.1]
extends: group-announced
applies: {levels: L1, modes: FS}
steps:
  - balise: {NID_BG: 901, at: $ref + 136m, balises: 8, packets: {packet: 72, text: taken}}
  - expect: {dmi: {text: taken}}
  - use: balise-error.none-recorded
---
version: 1
case: 3.4.4.reference-beyond-the-end
title: A reversed group that begins in the window but has its reference beyond it is rejected
requirements: [3.16.2.3.1.1, 3.16.2.3.1.b]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets:
        - {packet: 5, D_LINK: 100, NID_BG: 901, Q_LINKORIENTATION: 0, Q_LINKREACTION: 2, Q_LOCACC: 20, D_LINK(1): 500, NID_BG(1): 902}
  - balise: {NID_BG: 901, at: $ref + 132m, balises: 8, reverse: true, packets: {packet: 72, text: taken}}
  - expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 0}}
  - {always: {dmi: {no_text: taken}}, for: 2s}
---
version: 1
case: 3.4.4.chain
title: Distances of linking add up, and each group is expected in its turn
requirements: [3.4.4.4.5, 3.6.3.2.6, 3.6.3.2.6.b, 3.6.3.2.6.c, 3.6.4.3, 3.6.4.3.a]
extends: three-groups-announced
steps:
  - balise: {NID_BG: 901, at: $ref + 120m}
  - balise: {NID_BG: 902, at: $ref + 240m}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 12}}, for: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 903, M_ERROR: 0}}, at: {min_front: $ref + 355m}, within: 5min}
---
version: 1
case: 3.4.4.later-group-first
title: The next group inside the window of the expected one is an error of that one, and is itself taken
requirements: [3.16.2.3.1.c, 3.4.4.4.6.1, 3.4.4.4.5]
extends: three-groups-announced
values: {spacing: 20, reaction: 1}
steps:
  - balise: {NID_BG: 902, at: $ref + 110m, packets: {packet: 72, text: taken}}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 0}}, within: 1s}
  - expect: {dmi: {text: taken}, tiu: {service_brake: true}}
---
version: 1
case: 3.4.4.later-group-too-early
title: The next group, found in the window of the expected one but before its own, is rejected too
requirements: [3.16.2.3.1.c, 3.4.4.4.6.1, 3.4.4.4.6.b]
extends: three-groups-announced
steps:
  - balise: {NID_BG: 902, at: $ref + 100m, packets: {packet: 72, text: second}}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 0}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 902, M_ERROR: 0}}, within: 1s}
  - balise: {NID_BG: 903, at: $ref + 300m, packets: {packet: 72, text: third}}
  - expect: {dmi: {text: third, no_text: second}}
---
version: 1
case: 3.4.4.new-linking-replaces
title: A group's new linking replaces what was announced beyond it
requirements: [3.4.4.4.2]
extends: three-groups-announced
steps:
  - balise: {NID_BG: 901, at: $ref + 100m, packets: {packet: 5, D_LINK: 200, NID_BG: 910, Q_LINKREACTION: 0, Q_LOCACC: 12}}
  - balise: {NID_BG: 902, at: $ref + 200m, packets: {packet: 72, text: old}}
  - balise: {NID_BG: 910, at: $ref + 300m, packets: {packet: 72, text: new}}
  - expect: {dmi: {text: new, no_text: old}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 12}}, for: 1s}
---
version: 1
case: 3.4.4.unchecked-in-staff-responsible
title: Linking is not checked in SR, so a missing group causes no reaction
requirements: [4.5.2.1.3]
extends: group-announced
applies: {levels: L1, modes: SR}
values: {reaction: 0}
steps:
  - {always: {mode: SR, tiu: {service_brake: false}}, until: $ref + 170m}
