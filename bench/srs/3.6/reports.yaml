version: 1
case: 3.6.5.standstill
title: The train reports when it comes to a stand, once
requirements: [3.6.5.1.4, 3.6.5.1.4.a]
extends: running
applies: {levels: L2, modes: [FS, OS, LS, SR]}
steps:
  - move: {speed: 0}
  - expect: {rtm: {to: A, message: 136, V_TRAIN: 0}}
  - {never: {rtm: {to: A, message: 136}}, for: 5s}
---
version: 1
case: 3.6.5.no-report-at-standstill
title: A non-leading engine does not report a standstill
requirements: [3.6.5.1.4.a]
extends: running
applies: {levels: L2, modes: NL}
steps:
  - move: {speed: 0}
  - {never: {rtm: {to: A, message: 136}}, for: 3s}
---
version: 1
case: 3.6.5.mode-change
title: A change of mode is reported
requirements: [3.6.5.1.4.b]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - authority: {end: 3000m, mode: OS}
  - expect: {rtm: {to: A, message: 136, M_MODE: 1, M_LEVEL: 3}}
---
version: 1
case: 3.6.5.level-change
title: A change between levels 2 and 3 is reported
requirements: [3.6.5.1.4.g]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}
  - expect: {rtm: {to: A, message: 136, M_MODE: 0, M_LEVEL: 4}}
---
version: 1
case: 3.6.5.each-group
title: Without parameters each linked group is reported, and with them only if they ask for it
requirements: [3.6.5.1.4.j, 3.6.5.1.5, 3.6.5.1.5.d, 3.6.5.1.7]
extends: running
applies: {levels: L2, modes: [FS, SR, NL]}
steps:
  - balise: {NID_BG: 900}
  - expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + 900}}
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 2}}
  - wait: 1s
  - balise: {}
  - {never: {rtm: {to: A, message: 136}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 1}}
  - {never: {rtm: {to: A, message: 136}}, for: 1s}
  - for_each: {group: [901, 902]}
    do:
      - balise: {NID_BG: $group}
      - expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + $group}}
  - balise: {Q_LINK: 0}
  - {never: {rtm: {to: A, message: 136}}, for: 2s}
---
version: 1
case: 3.6.5.now
title: A report that is asked for now comes once, and groups are then not reported
requirements: [3.6.5.1.5.e]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - {expect: {rtm: {to: A, message: 136}}, within: 1s}
  - balise: {}
  - {never: {rtm: {to: A, message: 136}}, for: 3s}
---
version: 1
case: 3.6.5.by-time
title: Reports come at the interval asked for, until new parameters replace it
requirements: [3.6.5.1.4, 3.6.5.1.5.a, 3.6.5.1.7]
applies: {levels: L2, modes: [FS, SB, SR]}
steps:
  - rbc: {message: 24, packets: {packet: 58, T_CYCLOC: 4, M_LOC: 2}}
  - {expect: {rtm: {to: A, message: 136}}, within: 5s}
  - {repeat: 3, expect: {rtm: {to: A, message: 136}}, after: 3.8s, within: 4.3s}
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 2}}
  - {never: {rtm: {to: A, message: 136}}, for: 10s}
---
version: 1
case: 3.6.5.by-distance
title: Reports come at the distance asked for, and not while the train stands
requirements: [3.6.5.1.5.b]
extends: running
applies: {levels: L2, modes: FS}
values: {speed: 18km/h}
notes: The period is the time in which the odometer measures 30 m. The first report also waits for the radio, both ways.
steps:
  - let: {period: 6s * ($train_speed / $measured_speed)}
  - rbc: {message: 24, packets: {packet: 58, Q_SCALE: 2, D_CYCLOC: 3, M_LOC: 2}}
  - {expect: {rtm: {to: A, message: 136}}, within: $period + 2 * $radio_delay + 0.8s}
  - {repeat: 3, expect: {rtm: {to: A, message: 136}}, after: $period - 0.4s, within: $period + 0.5s}
  - move: {speed: 0}
  - expect: {rtm: {to: A, message: 136, V_TRAIN: 0}}
  - {never: {rtm: {to: A, message: 136}}, for: 10s}
---
version: 1
case: 3.6.5.at-places
title: Reports come where the front or the rear passes the given places
requirements: [3.6.5.1.5.c, 3.6.3.2.3, 3.6.3.2.3.a, 3.6.3.2.3.c, 3.6.4.4.b, 3.6.4.4.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets: {packet: 58, M_LOC: 2, D_LOC(1): 100, Q_LGTLOC(1): 1, D_LOC(2): 20, Q_LGTLOC(2): 0, D_LOC(3): 60, Q_LGTLOC(3): 1}
  - let: {ref: $lrbg}
  - {expect: {rtm: {to: A, message: 136}}, at: {max_front: $ref + 100m}, within: 5min}
  - {expect: {rtm: {to: A, message: 136}}, at: {max_front: $ref + 180m}, within: 5min}
  - {expect: {rtm: {to: A, message: 136}}, at: {min_rear: $ref + 120m}, within: 5min}
  - {never: {rtm: {to: A, message: 136}}, for: 5s}
---
version: 1
case: 3.6.5.rbc-border
title: The border between two RBCs is reported for the front and for the rear
requirements: [3.6.5.1.4.e, 3.6.5.1.4.k]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {border: $front + 100m}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: $border - $lrbg, NID_RBC: $B.NID_RBC}}
  - wait: 7s
  - {note: An input that changes nothing opens a new window., tiu: {sleeping: false}}
  - rbc: {from: A, answers: false}
  - {expect: {rtm: {to: A, message: 136}}, at: {max_front: $border}, within: 5min}
  - {expect: {rtm: {to: A, message: 136}}, at: {min_rear: $border}, within: 5min}
---
version: 1
case: 3.6.5.integrity-by-driver
title: The driver confirms integrity only at standstill, and the safe length grows from there
requirements: [3.6.5.1.4.c, 3.6.5.1.2.g, 3.6.5.2.1, 3.6.5.2.2, 3.6.5.2.3, 3.6.5.2.3.a, 3.6.5.2.3.b, 3.6.5.2.4]
extends: running
applies:
  - {levels: L3, modes: FS}
  - {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, Q_LENGTH: 0}}
  - driver: {press: Special}
  - expect: {dmi: {window: Special, disabled: Train integrity}}
  - move: {speed: 0}
  - wait: 1s
  - driver: {press: Train integrity}
  - expect: {rtm: {to: A, message: 136, Q_LENGTH: 2, where: abs(L_TRAININT - $train_length - L_DOUBTOVER) <= 1m}}
---
version: 1
case: 3.6.5.integrity-by-device
title: A device's confirmation is reported with the safe length, and its loss at once
requirements: [3.6.5.1.4.d, 3.6.5.2.1, 3.6.5.2.3.a, 3.6.5.2.4]
extends: running
applies: {levels: [L3, L2], modes: FS}
steps:
  - tiu: {integrity: true}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect:
      rtm: {to: A, message: 136, Q_LENGTH: 1, where: [L_TRAININT >= $train_length + L_DOUBTOVER - 1m, L_TRAININT <= $train_length + L_DOUBTOVER + 15m]}
  - tiu: {integrity: false}
  - {expect: {rtm: {to: A, message: 136, Q_LENGTH: 3}}, within: 1.5s}
  - {never: {rtm: {to: A, message: 136}}, for: 3s}
---
version: 1
case: 3.6.5.safe-length-grows
title: Later reports count the safe length from where the rear was when integrity was confirmed
requirements: [3.6.5.2.5]
applies: {levels: L3, modes: FS}
steps:
  - driver: {select: Train integrity}
  - expect: {rtm: {to: A, message: 136, Q_LENGTH: 2}}
  - let: {rear: $min_rear}
  - move: {speed: 20km/h, distance: 60m}
  - move: {speed: 0}
  - expect: {rtm: {to: A, message: 136, V_TRAIN: 0, where: abs(L_TRAININT - $front + $rear) <= 4m}}
