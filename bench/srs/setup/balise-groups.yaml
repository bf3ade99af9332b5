version: 1
setup: group-announced
title: Group 900 at $ref announces group 901, 100 m further on
extends: running
notes: With the profile's accuracy, the window of group 901 reaches from 60 m to 144 m.
values: {reaction: 1, orientation: 1, announced: 901}
prepare:
  - let: {ref: $ahead}
  - when: {levels: L1}
    balise:
      NID_BG: 900
      at: $ref
      packets: {packet: 5, D_LINK: 100, NID_BG: $announced, Q_LINKORIENTATION: $orientation, Q_LINKREACTION: $reaction, Q_LOCACC: 20}
  - when: {levels: [L2, L3]}
    do:
      - balise: {NID_BG: 900, at: $ref}
      - wait: 1s
      - rbc:
          message: 24
          packets: {packet: 5, D_LINK: 100, NID_BG: $announced, Q_LINKORIENTATION: $orientation, Q_LINKREACTION: $reaction, Q_LOCACC: 20}
  - wait: 1s
---
version: 1
setup: three-groups-announced
title: Group 900 at $ref announces the groups 901, 902 and 903
extends: running
applies: {levels: L1, modes: FS}
values: {reaction: 2, spacing: 100}
prepare:
  - let: {ref: $ahead}
  - balise:
      NID_BG: 900
      at: $ref
      packets:
        - {packet: 5, D_LINK: 100, NID_BG: 901, Q_LINKREACTION: $reaction, Q_LOCACC: 12,
           D_LINK(1): $spacing, NID_BG(1): 902, Q_LINKREACTION(1): 2, Q_LOCACC(1): 12,
           D_LINK(2): 100, NID_BG(2): 903, Q_LINKREACTION(2): 2, Q_LOCACC(2): 12}
---
version: 1
case: balise-error.no-reaction
title: No brake is commanded and the driver is told of no balise error
steps:
  - always: {tiu: {service_brake: false, emergency_brake: false}, dmi: {no_text: Balise read error}}
    for: 3s
---
version: 1
case: balise-error.none-recorded
title: No balise error is recorded, and there is no reaction
steps:
  - {never: {jru: {NID_MESSAGE_JRU: 12}}, for: 3s}
  - use: balise-error.no-reaction
---
version: 1
case: balise-error.brake
title: The service brake holds until standstill, where the authority is cut back to the train
steps:
  - expect: {tiu: {service_brake: true, emergency_brake: false}, dmi: {text: Balise read error}}
  - move: {speed: 0, wait: false}
  - {always: {tiu: {service_brake: true}, dmi: {permitted: 120km/h}}, for: 2s}
  - {expect: {standstill: true}, within: 15s}
  - expect: {tiu: {service_brake: false}, dmi: {authority_end: $front}}
