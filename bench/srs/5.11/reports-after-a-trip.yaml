version: 1
case: 5.11.4.not-repeated
title: The report of post trip is not repeated in level 1, nor once the RBC has recognised it
requirements: [5.11.4.1.1, 5.11.4.1.2]
applies: {levels: [L1, L2], modes: FS}
given: {session: true, speed: 10km/h}
steps:
  - balise: {Q_LINK: 0, M_VERSION: 48}
  - move: {speed: 0}
  - expect: {dmi: {ack: TR}}
  - rbc: {answers: false}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 136, M_MODE: 8}}
  - do:
      - when: {levels: L2}
        do:
          - rbc: {message: 6}
          - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
          - expect: {rtm: {to: A, message: 136, M_MODE: 8}}
      - {never: {rtm: {to: A, message: 136}}, for: 62s}
finally: {session: A}
---
version: 1
case: 5.11.4.session-opened-in-post-trip
title: A report of post trip that had to wait for its session is repeated like any other
requirements: [5.11.4.1.1, 5.11.4.1.2]
applies: {levels: L2, modes: TR}
steps:
  - use: radio-link.end-session
  - rbc: {answers: false}
  - driver: {acknowledge: true}
  - use: procedure.open-session-by-hand
  - expect: {rtm: {to: A, message: 136, M_MODE: 8}}
  - {use: procedure.three-repetitions, with: {in_mode: 8}}
---
version: 1
case: 5.11.4.override-ends-the-wait
title: After an override out of post trip no answer is awaited any longer
requirements: [5.11.4.1.1]
applies: {levels: L2, modes: TR}
steps:
  - rbc: {answers: false}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 136, M_MODE: 8}}
  - driver: {select: EOA}
  - expect: {rtm: {to: A, message: 136, M_MODE: 2}}
  - {never: {rtm: {to: A, message: 136}}, for: 62s}
finally: {session: A}
---
version: 1
case: 5.11.4.trip-during-a-handover
title: The supervising RBC's recognition is enough, and the accepting RBC's silence ends no session
requirements: [5.11.4.1.1, 5.11.4.1.2]
extends: radio-link-border-ahead
values: {speed: 0km/h}
steps:
  - rbc: {from: B, answers: false}
  - rbc: {from: A, message: 16}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - expect: {rtm: {from: A, message: 6}}
  - use: radio-link.look-from-here
  - {never: {rtm: {to: B, message: 136}}, for: 62s}
finally: {session: A}
