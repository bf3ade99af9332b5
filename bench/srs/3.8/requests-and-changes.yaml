version: 1
setup: request-before-level-2
title: Level 2 is announced to a train in level 1, whose RBC wants requests every 3 s and answers none
extends: running
applies: {levels: L1, modes: FS}
given: {session: true}
prepare:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 57, T_CYCRQST: 3}}
  - balise: {packets: {packet: 41, D_LEVELTR: 110, M_LEVELTR: 3}}
---
version: 1
case: 3.8.2.track-ahead-free-is-repeated
title: The request for track ahead free is repeated with its group until an authority comes, or the border trips the train
requirements: [3.8.2.4, 3.8.2.7.1, 3.8.2.7.2]
extends: request-before-level-2
variants: [{name: authority}, {name: shifted}, {name: border}]
steps:
  - balise: {packets: {packet: 90, NID_BG: 902}}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 16, NID_LTRBG: $country * 16384 + 902}}
  - rbc: {message: 24, packets: {packet: 72, text: Not an answer}}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 16, NID_LTRBG: $country * 16384 + 902}}, after: 2.5s, within: 3.5s}
  - do:
      - {when: {variants: authority}, rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 21}, {packet: 27}]}}
      - {when: {variants: shifted}, rbc: {message: 33, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 21}, {packet: 27}]}}
      - {when: {variants: border}, do: [{expect: {level: L2}, within: 30s}, {use: radio-link.look-from-here}]}
  - {never: {rtm: {to: A, message: 132}}, for: 7s}
---
version: 1
case: 3.8.2.other-direction-is-no-answer
title: An authority for the other direction does not end the requests for track ahead free
requirements: [3.8.2.4, 3.6.3.1.3]
extends: request-before-level-2
steps:
  - balise: {packets: {packet: 90, NID_BG: 902}}
  - expect: {rtm: {to: A, message: 132}}
  - rbc: {message: 3, packets: [{packet: 15, Q_DIR: 0, L_ENDSECTION: 2000}, {packet: 21}, {packet: 27}]}
  - {expect: {rtm: {to: A, message: 132}}, after: 2.5s, within: 3.5s}
---
version: 1
case: 3.8.2.track-ahead-free-without-a-session
title: Track ahead free asks for nothing if the session comes only afterwards
requirements: [3.8.2.7.1]
extends: request-before-level-2
steps:
  - use: radio-link.look-from-here
  - rbc: {answers: true}
  - use: radio-link.end-session
  - balise: {packets: {packet: 90, NID_BG: 902}}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {session: A}
  - {since: 4, never: {rtm: {to: A, message: 132}}, for: 5s}
---
version: 1
case: 3.8.2.request-forgotten-without-power
title: An unanswered request does not outlast No Power
requirements: [3.8.2.7.1]
extends: request-before-level-2
steps:
  - balise: {packets: {packet: 90, NID_BG: 902}}
  - expect: {rtm: {to: A, message: 132}}
  - move: {speed: 0}
  - onboard: power-off
  - rbc: {answers: true}
  - wait: 2s
  - onboard: power-on
  - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - use: procedure.enter-rbc
  - expect: {session: A}
  - {since: 7, never: {rtm: {to: A, message: 132}}, for: 62s}
---
version: 1
case: 3.8.2.start-request-and-changes
title: The request for Start is repeated in level 3, but not in level 1 or after a trip
requirements: [3.8.2.4, 3.8.2.7, 4.5.2.1.27]
applies: {levels: L2, modes: SR}
variants: [{name: level-3}, {name: level-1}, {name: trip}]
steps:
  - rbc: {answers: false, message: 24, packets: {packet: 57, T_CYCRQST: 3}}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}
  - do:
      - {when: {variants: level-3}, rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}}
      - {when: {variants: level-1}, rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}}
      - {when: {variants: trip}, rbc: {message: 16}}
  - do:
      - {when: {variants: level-3}, repeat: 2, expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1, M_LEVEL: 4}}, within: 3.5s}
      - {unless: {variants: level-3}, never: {rtm: {to: A, message: 132}}, for: 7s}
---
version: 1
case: 3.8.2.deletion-request-and-changes
title: The request after a deletion goes on in level 3 and past an authority for the other direction, but not in level 1 or in SR
requirements: [3.8.2.4, 3.8.2.7.3, 4.5.2.1.29]
applies: {levels: L2, modes: [FS, OS, LS]}
variants: [{name: level-1}, {name: override}]
steps:
  - rbc:
      answers: false
      message: 3
      packets:
        - {packet: 15, V_LOA: 8, T_LOA: 2, L_ENDSECTION: 400}
        - {packet: 57, T_CYCRQST: 3}
        - {packet: 80, Q_DIR: "min(1, $mode)", M_MAMODE: "2 * min(1, max(0, $mode - 1))", L_MAMODE: 400}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8, M_MODE: $mode}}, within: 4s}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}
  - rbc: {message: 3, packets: [{packet: 15, Q_DIR: 0, L_ENDSECTION: 300}, {packet: 72, text: Not an answer}]}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8, M_LEVEL: 4}}, within: 3.5s}
  - do:
      - {when: {variants: level-1}, rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}}
      - {when: {variants: override}, driver: {select: EOA}}
  - use: radio-link.look-from-here
  - {never: {rtm: {to: A, message: 132}}, for: 7s}
---
version: 1
case: 3.8.2.later-request-names-no-group
title: A request in level 2 has neither the reason nor the group of the track ahead free before the border
requirements: [3.8.2.7.2, 3.8.2.8, 4.5.2.1.28]
extends: request-before-level-2
applies: {levels: L1, modes: [FS, SR]}
steps:
  - balise: {packets: {packet: 90, NID_BG: 902}}
  - expect: {rtm: {to: A, message: 132, packets: 9}}
  - do: [{when: {modes: FS}, rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 21}, {packet: 27}]}}, {wait: 1s}]
  - {expect: {level: L2}, within: 30s}
  - use: radio-link.look-from-here
  - {never: {rtm: {to: A, message: 132}}, for: 4s}
  - do:
      - {when: {modes: FS}, rbc: {message: 3, packets: {packet: 15, V_LOA: 8, T_LOA: 1, L_ENDSECTION: 900}}}
      - {when: {modes: SR}, do: [{move: {speed: 0}}, {driver: {select: Start}}]}
  - {never: {rtm: {to: A, message: 132, packets: 9}}, for: 5s}
  - do:
      - {when: {modes: FS}, expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}}
      - {when: {modes: SR}, expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}}
---
version: 1
case: 3.8.2.start-request-outlasts-an-old-session
title: The requests for Start go on when the session with the RBC before has ended
requirements: [3.8.2.4]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {from: A, answers: false, message: 24, packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - expect: {rtm: {from: B, message: 8}}
  - rbc: {from: B, answers: false, message: 24, packets: {packet: 57, T_CYCRQST: 3}}
  - driver: {select: Start}
  - expect: {rtm: {to: B, message: 132}}
  - rbc: {from: A, message: 39}
  - {repeat: 2, expect: {rtm: {to: B, message: 132, Q_MARQSTREASON: 1}}, within: 3.5s}
---
version: 1
case: 3.8.2.parameters-with-an-unknown-group
title: Parameters for requests are used from a message that refers to an unknown group
requirements: [3.8.2.4, 3.6.2.2.2.3]
applies: {levels: L2, modes: SR}
given: {located: false}
steps:
  - rbc: {answers: false, message: 24, NID_LRBG: 16777215, packets: {packet: 57, T_CYCRQST: 3}}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132}}
  - {expect: {rtm: {to: A, message: 132}}, after: 2.5s, within: 3.5s}
---
version: 1
case: 3.8.2.start-after-a-deletion
title: The request after a deletion leaves no trace in the request for Start after an override
requirements: [3.8.2.8, 4.5.2.1.29]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false, message: 3, packets: [{packet: 15, V_LOA: 8, T_LOA: 1, L_ENDSECTION: 900}, {packet: 57, T_CYCRQST: 3}]}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}
  - driver: {select: EOA}
  - driver: {select: Start}
  - {repeat: 2, expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}}
