version: 1
case: 3.6.5.speed-at-the-trip
title: The report and the records of a trip hold the speed of the train
requirements: [3.6.5.1.4.b, 3.6.5.1.2.f]
applies: {levels: L2, modes: FS}
given: {speed: 60km/h}
steps:
  - rbc: {message: 16, NID_EM: 3}
  - {never: {rtm: {to: A, message: 136, M_MODE: 7, where: V_TRAIN < 45km/h}}, for: 1.5s}
  - {since: 1, never: {rtm: {to: A, message: 147, where: V_TRAIN < 45km/h}}, for: 1.5s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 1, where: V_TRAIN < 45km/h}}, for: 1.5s}
  - {since: 1, expect: {rtm: {to: A, message: 136, M_MODE: 7, where: V_TRAIN >= 50km/h}}}
---
version: 1
case: 3.6.5.integrity-in-the-report-of-a-new-mode
title: The report of a change of mode holds the integrity that the driver confirmed
requirements: [3.6.5.1.4.b, 3.6.5.2.5]
applies: {levels: L2, modes: SR}
steps:
  - driver: {select: Train integrity}
  - expect: {rtm: {to: A, message: 136, Q_LENGTH: 2}}
  - authority: {end: $front + 2km}
  - {never: {rtm: {to: A, message: 136, Q_LENGTH: 0}}, for: 2s}
  - {since: 3, expect: {rtm: {to: A, message: 136, M_MODE: 0, Q_LENGTH: 2}}}
---
version: 1
case: 3.6.5.integrity-device-falls-silent
title: A device that falls silent neither reports a loss nor undoes one
requirements: [3.6.5.2.3.a]
notes: The on-board may go on reporting what the device last said, or report that it has no information.
extends: running
applies: {levels: L2, modes: FS}
variants: [{name: complete}, {name: lost}]
steps:
  - tiu: {integrity: true}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, Q_LENGTH: 1}}
  - do: [{when: {variants: lost}, do: [tiu: {integrity: false}, expect: {rtm: {to: A, message: 136, Q_LENGTH: 3}}]}, wait: 1s]
  - tiu: {signals: {integrity_known: off}}
  - wait: 2s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - do:
      - {when: {variants: lost}, expect: {rtm: {to: A, message: 136, where: Q_LENGTH * (3 - Q_LENGTH) <= 0}}}
      - {when: {variants: complete}, expect: {rtm: {to: A, message: 136, where: Q_LENGTH <= 1}}}
---
version: 1
case: 3.6.5.integrity-and-the-other-cab-in-trip
title: The rear end confirmed for one cab is not reported for the other after a change of cab in TR
requirements: [3.6.5.2.4, 4.4.13.1.6]
applies: {levels: L2, modes: FS}
steps:
  - driver: {select: Train integrity}
  - expect: {rtm: {to: A, message: 136, Q_LENGTH: 2}}
  - rbc: {message: 16, NID_EM: 3}
  - expect: {mode: TR}
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 136, M_MODE: 8, Q_DIRLRBG: 0, Q_LENGTH: 0}}
---
version: 1
case: 3.6.5.driver-confirms-beside-the-device
title: The driver's confirmation is reported even while a device confirms integrity
requirements: [3.6.5.1.4.c]
applies: {levels: L2, modes: FS}
steps:
  - tiu: {integrity: true}
  - wait: 3s
  - driver: {select: Train integrity}
  - expect: {rtm: {to: A, message: 136, Q_LENGTH: {one_of: [1, 2]}}}
---
version: 1
case: 3.6.5.direction-after-creeping-back
title: A train that has crept backward is not reported as moving forward
requirements: [3.6.5.1.2.h]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 500}}
  - move: {speed: 0}
  - wait: 1s
  - move: {follow: [[0, 0, 0], [120, -1, 0]]}
  - wait: 110s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, Q_DIRTRAIN: {one_of: [0, 2]}}}
---
version: 1
case: 3.6.1.orientation-in-the-first-record
title: The first records after power-up give the orientation of the cab that was last open
requirements: [3.6.1.5]
applies: {levels: L1, modes: FS}
variants: [{name: desk open}, {name: desk closed}]
steps:
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - do: [wait: 1s, {when: {variants: desk closed}, tiu: {cab: none}}, wait: 1s]
  - onboard: power-off
  - tiu: {signals: {cold_movement_known: on, cold_movement: off}}
  - wait: 1s
  - onboard: power-on
  - {since: 8, never: {jru: {NID_MESSAGE_JRU: 1, Q_DIRLRBG: 1}}, for: 6s}
  - {since: 8, never: {jru: {NID_MESSAGE_JRU: 15, Q_DIRLRBG: 1}}, for: 6s}
  - {since: 8, expect: {jru: {NID_MESSAGE_JRU: 1, Q_DIRLRBG: 0}}, within: 7s}
---
version: 1
case: 3.6.5.rear-end-after-an-immediate-order
title: After an immediate order to level 1, the exit is reported when the rear end passes the place of the order
requirements: [3.6.5.1.4.f, 5.10.3.3.3]
applies: {levels: L2, modes: FS}
given: {speed: 40km/h}
notes: The border is where the estimated front end was when the order came (3.6.4.6).
steps:
  - move: {until: $lrbg + 400m}
  - rbc: {answers: false}
  - let: {border: ($min_front + $max_front) / 2 + ($measured_speed / 3.6km/h) * ($radio_delay / 1s) * 1m}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {rtm: {to: A, message: 136, M_LEVEL: 2}}
  - {expect: {rtm: {to: A, message: 136}}, at: {min_rear: $border, early: 10m, late: 15m}}
