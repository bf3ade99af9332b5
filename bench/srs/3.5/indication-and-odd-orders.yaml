version: 1
case: 3.5.7.first-session-and-its-end
title: A first session is no radio error, and after its end no connection is shown
requirements: [3.5.7.5]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {rtm: {to: A, message: 159}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 13}}, for: 5s}
  - use: radio-link.end-session
  - wait: 1s
  - {expect: {dmi: {no_symbol: [ST03, ST04]}}, within: 1s}
  - use: radio-link.look-from-here
  - {always: {dmi: {no_symbol: [ST03, ST04]}}, for: 3s}
---
version: 1
case: 3.5.7.after-a-failed-start
title: A failed set-up is no longer shown after a start in level 1, or once another connection has come and gone
requirements: [3.5.7.5]
applies: {levels: L2, modes: FS}
variants: [{name: level 1}, {name: another RBC}, {name: non-leading}]
steps:
  - use: radio-link.fail-at-start
  - do:
      - when: {variants: level 1}
        do:
          - driver: {select: Level, enter: {Level: Level 1}}
          - driver: {select: Train data, validate: true}
          - driver: {enter: {Train running number: "7"}}
          - driver: {select: Start}
          - driver: {acknowledge: true}
          - expect: {mode: SR, dmi: {no_symbol: [ST03, ST04]}}
      - when: {variants: another RBC}
        do:
          - driver: {select: Level, enter: {Level: Level 2}}
          - {use: procedure.enter-rbc, with: {rbc: B}}
          - expect: {session: B, dmi: {symbol: ST03}}
          - wait: 2s
          - {use: radio-link.end-session, with: {rbc: B}}
          - use: radio-link.look-from-here
          - {always: {mode: SB, dmi: {no_symbol: [ST03, ST04]}}, for: 3s}
      - when: {variants: non-leading}
        do:
          - tiu: {non_leading: true}
          - wait: 1s
          - driver: {select: Non-Leading}
          - expect: {mode: NL}
          - {repeat: 2, expect: {rtm: {to: A, event: called}}}
          - expect: {dmi: {no_symbol: ST03}}
---
version: 1
case: 3.5.3.called-with-the-only-mobile-in-use
title: With its only mobile in use, the train opens no session for another RBC
requirements: [3.5.2.1]
applies: {levels: L2, modes: FS}
vehicle: {mobiles: 1, answers_calls: true}
steps:
  - rbc: {from: B, call: true}
  - {never: {rtm: {to: B, message: 159}}, for: 2s}
  - expect: {no_session: B, session: A}
---
version: 1
case: 3.5.3.called-in-system-failure
title: A failed on-board opens no session for an RBC that calls
requirements: [4.8.4.2.2.52]
applies: {levels: L2, modes: SF}
vehicle: {answers_calls: true}
steps:
  - rbc: {from: B, call: true}
  - {never: {rtm: {to: B, message: 159}}, for: 2s}
  - expect: {no_session: B}
---
version: 1
case: 3.5.6.network-and-session-in-one-group
title: A group that orders another network and a session gets its call
requirements: [3.5.3.5]
extends: running
applies: {levels: L1, modes: FS}
vehicle: {radio_infill: true}
variants: [{name: RBC}, {name: infill unit}]
steps:
  - do:
      - when: {variants: RBC}
        do:
          - balise: {packets: [{packet: 45, NID_MN: 0x262FFF}, {packet: 42, Q_RBC: 1}]}
          - {expect: {rtm: {to: A, message: 155}}, within: 45s}
      - when: {variants: infill unit}
        do:
          - balise: {packets: [{packet: 45, NID_MN: 0x262FFF}, {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, NID_BG: 902}]}
          - {expect: {rtm: {to: R, message: 155}}, within: 45s}
---
version: 1
case: 3.5.5.area-left-and-another-level
title: The exit report is repeated on after a change to level 0, but a return to level 2 keeps the session
requirements: [3.5.5.1.e]
extends: running
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 20}}
variants: [{name: level 2}, {name: level 0}]
steps:
  - rbc: {answers: false}
  - driver: {attentive: true}
  - let: {border: $ahead + 20m}
  - balise: {packets: {packet: 41, D_LEVELTR: 20, M_LEVELTR: 2}}
  - move: {until: {min_rear: $border + 10m}}
  - do:
      - when: {variants: level 2}
        do:
          - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
          - {never: {rtm: {to: A, message: 156}}, for: 70s}
          - expect: {level: L2, session: A}
      - when: {variants: level 0}
        do:
          - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
          - use: radio-link.look-from-here
          - {repeat: 3, expect: {rtm: {to: A, message: 136, M_LEVEL: 0}}, within: 16s}
          - {expect: {rtm: {to: A, message: 156}}, within: 47s}
