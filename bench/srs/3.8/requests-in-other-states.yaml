version: 1
case: 3.8.2.request-forgotten-after-a-failure
title: An unanswered request does not outlast System Failure and No Power
requirements: [3.8.2.7.1]
extends: request-before-level-2
steps:
  - balise: {packets: {packet: 90, NID_BG: 902}}
  - expect: {rtm: {to: A, message: 132}}
  - move: {speed: 0}
  - onboard: fail
  - wait: 1s
  - onboard: power-off
  - rbc: {answers: true}
  - wait: 2s
  - onboard: power-on
  - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - use: procedure.enter-rbc
  - expect: {session: A}
  - use: procedure.enter-train-data
  - {since: 9, never: {rtm: {to: A, message: 132}}, for: 62s}
---
version: 1
case: 3.8.2.no-request-for-a-deletion-in-stand-by
title: A section that times out while OS is still to be acknowledged brings no request in SB
requirements: [4.5.2.1.29]
applies: {levels: L2, modes: SB}
prepare:
  - use: procedure.locate-in-stand-by
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - expect: {rtm: {to: A, message: 157}}
  - use: procedure.enter-train-data
  - wait: 2s
steps:
  - rbc: {answers: false}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132}}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_SECTION: 500, Q_SECTIONTIMER: 0, L_ENDSECTION: 500, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER: 5, D_SECTIONTIMERSTOPLOC: 100}
        - {packet: 21}
        - {packet: 27}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: 0, L_MAMODE: 1000}
  - expect: {dmi: {ack: OS}}
  - {never: {rtm: {to: A, message: 132}}, for: 10s}
---
version: 1
case: 3.8.2.request-goes-on-in-level-0
title: The request for track ahead free is repeated after the driver has changed to level 0
requirements: [3.8.2.4, 4.5.2.1.28]
extends: request-before-level-2
steps:
  - balise: {packets: [{packet: 90, NID_BG: 902}, {packet: 41, D_LEVELTR: 500, M_LEVELTR: 3, M_LEVELTR(1): 0}]}
  - expect: {rtm: {to: A, message: 132}}
  - move: {speed: 0}
  - driver: {select: Level, enter: {Level: Level 0}}
  - {repeat: 2, expect: {rtm: {to: A, message: 132, M_LEVEL: 0}}}
---
version: 1
case: 3.8.2.start-ends-with-a-trip
title: The request for Start is repeated neither in TR nor in PT
requirements: [3.8.2.4, 4.5.2.1.27]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, answers: false, packets: {packet: 57, T_CYCRQST: 10}}
  - wait: 1s
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}
  - wait: 2s
  - rbc: {message: 16}
  - {never: {rtm: {to: A, message: 132}}, for: 25s}
  - driver: {acknowledge: true}
  - expect: {mode: PT}
  - rbc: {message: 6}
  - {never: {rtm: {to: A, message: 132}}, for: 25s}
---
version: 1
case: 3.8.2.start-ends-with-level-1
title: The request for Start is not repeated in level 1, although the mode and the session stay
requirements: [3.8.2.4, 4.5.2.1.27]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, answers: false, packets: {packet: 57, T_CYCRQST: 10}}
  - wait: 1s
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - {never: {rtm: {to: A, message: 132}}, for: 25s}
---
version: 1
case: 3.8.2.start-and-a-rejected-authority
title: An authority that is rejected does not change the cycle of the requests
requirements: [3.8.2.4]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, answers: false, packets: {packet: 57, T_CYCRQST: 10}}
  - wait: 1s
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}
  - wait: 3s
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 2000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 500, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 500, V_STATIC(1): 127}
  - {since: 3, expect: {rtm: {to: A, message: 132}}, after: 9500ms, within: 10600ms}
  - {expect: {rtm: {to: A, message: 132}}, after: 9500ms, within: 10500ms}
