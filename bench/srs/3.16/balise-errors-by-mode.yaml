version: 1
case: 3.16.2.5.in-other-modes
title: A damaged group brakes the train in the modes without full supervision too, until it stands
requirements: [3.16.2.5.1, 3.16.2.4.4]
extends: linked-and-unlinked
applies:
  - {levels: L1, modes: [SH, SR, OS, LS]}
  - {levels: L0, modes: UN}
steps:
  - balise: {Q_LINK: $link, telegrams: [{}, {undecoded: true}]}
  - expect: {tiu: {service_brake: true}, dmi: {text: Balise read error}}
  - move: {speed: 0, wait: false}
  - {always: {tiu: {service_brake: true}}, for: 3s}
  - {expect: {standstill: true, tiu: {service_brake: false}}, within: 15s}
---
version: 1
case: 3.16.2.5.not-leading
title: An engine that does not lead records a damaged group, and does not brake
requirements: [3.16.2.5.1.b]
extends: running
applies: {levels: L1, modes: [NL, SL]}
steps:
  - balise: {NID_BG: 901, Q_LINK: 0, telegrams: [{}, {undecoded: true}]}
  - expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901, M_ERROR: 2}}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 3s}
---
version: 1
case: 3.16.2.1.standing-between-balises
title: No balise is missed while the train stands inside a group
requirements: [3.16.2.1.3.a]
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 901, at: $ref, wait: false, telegrams: [{packets: {packet: 72, text: taken}}, {missing: true}]}
  - balise: {NID_BG: 901, at: $ref + 10m, wait: false, telegrams: [{missing: true}, {}]}
  - move: {speed: 4km/h, until: $ref + 5m}
  - move: {speed: 0}
  - {always: {tiu: {service_brake: false}, dmi: {no_text: taken}}, for: 20s}
  - move: {speed: 10km/h, distance: 12m}
  - expect: {dmi: {text: taken}}
---
version: 1
case: 3.16.2.4.rejected-group-is-no-reference
title: A rejected group does not become the reference of the reports
requirements: [3.16.2.4.4, 3.6.2.2.2.a]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - balise: {NID_BG: 900}
  - balise: {NID_BG: 901, telegrams: [{M_MCOUNT: 1}, {M_MCOUNT: 2}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 1, NID_LRBG: $country * 16384 + 900}}
---
version: 1
case: 3.16.2.4.duplicates-in-reverse
title: A duplicate stands in for its partner in a group passed in reverse, and the data of all balises is joined
requirements: [3.16.2.4.4.1.a]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise:
      reverse: true
      telegrams:
        - {packets: {packet: 72, Q_DIR: 0, text: first}}
        - {undecoded: true}
        - {M_DUP: 2, packets: {packet: 65, Q_DIR: 0, L_TSR: 2000, V_TSR: 10}}
  - expect: {dmi: {text: first, permitted: 50km/h}}
  - use: balise-error.no-reaction
