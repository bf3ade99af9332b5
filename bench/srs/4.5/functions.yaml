version: 1
case: 4.5.2.faulty-group
title: A group with an unreadable balise brakes the train in the modes that lead
requirements: [4.5.2.1.5, 4.5.2.1.6]
applies: [{levels: L1, modes: [SH, FS, LS, SR, OS]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 20km/h}
values: {linked: 1}
variants: [{name: linked}, {name: unlinked, values: {linked: 0}}]
steps:
  - balise: {Q_LINK: $linked, telegrams: [{}, {undecoded: true}]}
  - {expect: {tiu: {service_brake: true}, dmi: {text: Balise read error}}, within: 6s}
---
version: 1
case: 4.5.2.faulty-announced-group
title: In FS, LS and OS a faulty group that was announced gets its linking reaction, and in SR the service brake
requirements: [4.5.2.1.4, 4.5.2.1.5]
applies: {levels: L1, modes: [FS, LS, OS, SR]}
given: {speed: 20km/h}
steps:
  - let: {first: $ahead}
  - balise: {at: $first, packets: {packet: 5, D_LINK: 30, NID_BG: 901, Q_LINKREACTION: 0, Q_LOCACC: 10}}
  - balise: {at: $first + 30m, NID_BG: 901, telegrams: [{}, {undecoded: true}]}
  - do:
      - {unless: {modes: SR}, expect: {mode: TR}, within: 6s}
      - {when: {modes: SR}, expect: {mode: SR, tiu: {service_brake: true}}, within: 6s}
---
version: 1
case: 4.5.2.faulty-message
title: In each mode a message with a spare value, or out of sequence, is refused
requirements: [4.5.2.1.7, 4.5.2.1.8]
extends: modes-each-with-a-session
steps:
  - rbc: {message: 24, M_ACK: 1, packets: {packet: 57}, T_TRAIN: 1}
  - expect: {jru: {NID_MESSAGE_JRU: 13, M_ERROR: 4}}
  - rbc: {message: 24, M_ACK: 1, packets: {packet: 58, Q_SCALE: 3}}
  - expect: {jru: {NID_MESSAGE_JRU: 13, M_ERROR: 3}}
  - {since: 1, never: {rtm: {to: A, message: 146}}, for: 2s}
---
version: 1
case: 4.5.2.report-at-standstill
title: The stop is reported in FS, LS, SR and OS, and in no other mode that runs forward
requirements: [4.5.2.1.14, 4.5.2.1.12]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true, speed: 10km/h}
steps:
  - wait: 2s
  - move: {speed: 0km/h}
  - do:
      - {when: {modes: [FS, LS, SR, OS]}, expect: {rtm: {to: A, message: 136, V_TRAIN: 0}}}
      - {unless: {modes: [FS, LS, SR, OS]}, never: {rtm: {to: A, message: 136}}, for: 3s}
---
version: 1
case: 4.5.2.report-at-a-group
title: A group is reported in each mode but SB and SL
requirements: [4.5.2.1.24]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true, speed: 10km/h}
steps:
  - wait: 2s
  - balise: {NID_BG: 901}
  - do:
      - {unless: {modes: [SB, SL]}, expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + 901}}}
      - {when: {modes: [SB, SL]}, never: {rtm: {to: A, message: 136}}, for: 3s}
---
version: 1
case: 4.5.2.report-of-lost-integrity
title: The loss of integrity is reported in the modes of levels 2 and 3 that lead
requirements: [4.5.2.1.17]
extends: modes-each-with-a-session
prepare: [{tiu: {integrity: true}}, {wait: 3s}]
steps:
  - tiu: {integrity: false}
  - do:
      - {unless: {modes: [SL, NL, UN, SN]}, expect: {rtm: {to: A, message: 136, Q_LENGTH: 3}}}
      - {when: {modes: [SL, NL, UN, SN]}, never: {rtm: {to: A, message: 136}}, for: 3s}
---
version: 1
case: 4.5.2.report-of-confirmed-integrity
title: The driver's confirmation of integrity is reported
requirements: [4.5.2.1.16, 4.7.2.1.8]
applies: {levels: L2, modes: [SB, FS, LS, SR, OS, PT]}
prepare: [{when: {modes: SB}, use: modes.locate-in-stand-by}]
steps:
  - driver: {select: Train integrity}
  - expect: {rtm: {to: A, message: 136, Q_LENGTH: 2, M_MODE: $mode}}
---
version: 1
case: 4.5.2.report-of-the-mode
title: A change of mode is reported
requirements: [4.5.2.1.15]
applies: {levels: L2, modes: FS}
steps:
  - driver: {attentive: true}
  - use: modes.os-by-radio
  - expect: {rtm: {to: A, message: 136, M_MODE: 1}}
  - use: modes.ls-by-radio
  - expect: {rtm: {to: A, message: 136, M_MODE: 12}}
  - use: modes.reversing-by-radio
  - {since: 6, expect: {rtm: {to: A, message: 136, M_MODE: 14}}, within: 10s}
---
version: 1
case: 4.5.2.report-needs-a-session
title: Without a session a change of mode in level 2 opens one
requirements: [4.5.2.1.86, 4.5.2.1.22]
applies: {levels: L2, modes: [FS, OS]}
given: {session: false}
steps:
  - driver: {select: EOA}
  - expect: {rtm: {to: A, message: 155}}
  - expect: {rtm: {to: A, message: 136, M_MODE: 2}}
---
version: 1
case: 4.5.2.no-report-of-passive-shunting
title: Neither the change to PS nor the return to SH is reported
requirements: [4.5.2.1.87, 4.5.2.1.15]
applies: {levels: L2, modes: SH}
steps:
  - use: modes.passive
  - wait: 2s
  - use: modes.active
  - {since: 1, always: {no_session: A}, for: 4s}
---
version: 1
case: 4.5.2.report-of-the-level
title: A change between levels 2 and 3 by the track's order is reported
requirements: [4.5.2.1.20, 4.5.2.1.62]
applies: {levels: L2, modes: [FS, LS, SR, OS, NL, TR]}
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}
  - expect: {rtm: {to: A, message: 136, M_LEVEL: 4, M_MODE: $mode}}
---
version: 1
case: 4.5.2.report-of-the-drivers-level
title: A change of level by the driver is reported
requirements: [4.5.2.1.21, 4.7.2.1.5]
applies: {levels: L2, modes: [SB, FS, LS, SR, OS, NL]}
steps:
  - driver: {select: Level, enter: {Level: Level 1}}
  - expect: {rtm: {to: A, message: 136, M_LEVEL: 2, M_MODE: $mode}}
---
version: 1
case: 4.5.2.report-of-the-rear-at-a-level-border
title: The train reports when its rear has left level 2, whichever mode it is then in
requirements: [4.5.2.1.19]
applies: {levels: L2, modes: [FS, SR]}
given: {speed: 25km/h}
values: {to: 0}
variants: [{name: L0}, {name: L1, values: {to: 2}}]
steps:
  - driver: {attentive: true}
  - let: {border: $ahead}
  - balise: {at: $border, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: $to}}
  - wait: 3s
  - move: {speed: 25km/h, distance: 20m}
  - {expect: {rtm: {to: A, message: 136}}, at: {min_rear: $border, late: 8m}}
---
version: 1
case: 4.5.2.handover
title: A handover is carried out in each mode that runs forward in level 2
requirements: [4.5.2.1.74, 4.5.2.1.18]
applies: {levels: L2, modes: [FS, LS, SR, OS, TR]}
given: {speed: 25km/h}
steps:
  - let: {border: $front + 80m}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg), NID_RBC: $B.NID_RBC}}
  - expect: {session: [A, B]}
  - move: {speed: 25km/h, until: $border + 30m}
  - move: {speed: 25km/h, distance: 20m}
  - {expect: {rtm: {to: A, message: 136}}, at: {min_rear: $border}}
---
version: 1
case: 4.5.2.request-after-deletion
title: When a section's timer shortens the authority, the on-board asks for another
requirements: [4.5.2.1.29]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - rbc: {message: 3, packets: {packet: 15, L_SECTION: 1000, Q_SECTIONTIMER: 0, L_ENDSECTION: 1000, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER: 5, D_SECTIONTIMERSTOPLOC: 500}}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}, after: 4500ms, within: 7s}
---
version: 1
case: 4.5.2.level-crossing-speed
title: A level crossing that is not protected limits the speed on it
requirements: [4.5.2.1.43]
applies: {levels: L1, modes: [FS, LS, OS]}
given: {speed: 10km/h}
steps:
  - let: {start: $ahead + 30m}
  - balise: {packets: {packet: 88, D_LX: 30, L_LX: 300, Q_LXSTATUS: 1, V_LX: 15km/h / 5km/h}}
  - move: {speed: 10km/h, until: $start + 5m}
  - {use: modes.ceiling, with: {limit: 15km/h}}
finally: {mode: $mode}
---
version: 1
case: 4.5.2.override-outside-etcs
title: In UN and SN override ends by its time or its distance, and the border then trips the train
requirements: [4.5.2.1.89, 4.5.2.1.67]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 10km/h}
variants: [{name: time}, {name: distance}]
steps:
  - balise: {packets: {packet: 3, D_NVOVTRP: 40, T_NVOVTRP: 20}}
  - move: {speed: 0km/h}
  - let: {start: $front}
  - driver: {select: EOA}
  - expect: {dmi: {symbol: MO03}}
  - do:
      - {when: {variants: time}, expect: {dmi: {no_symbol: MO03}}, after: 19500ms, within: 21s}
      - {when: {variants: distance}, do: [{move: {speed: 15km/h, wait: false}}, {expect: {dmi: {no_symbol: MO03}}, at: {front: $start + 40m}}]}
  - move: {speed: 15km/h}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {mode: TR}
---
version: 1
case: 4.5.2.records
title: Each mode records a telegram, with a valid date
requirements: [4.5.2.1.79, 4.5.2.1.78]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 10km/h}
steps:
  - balise: {NID_BG: 901}
  - expect: {jru: {NID_MESSAGE_JRU: 6, NID_BG: 901, M_MODE: $mode, where: [MONTH >= 1, MONTH <= 12, DAY >= 1]}}
---
version: 1
case: 4.5.2.train-data-from-the-vehicle
title: A change of train data by the vehicle is taken and shown in the modes that use them
requirements: [4.5.2.1.77, 4.7.2.2.34]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
vehicle: {train_types: [{name: short, length_m: 200}, {name: long, length_m: 400}]}
steps:
  - tiu: {signals: {train_type: 2}}
  - expect: {dmi: {text: Train data changed}}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 400}}
---
version: 1
case: 4.5.2.train-data-from-the-vehicle-ignored
title: A change of train data by the vehicle is not handled in SH, NL and RV
requirements: [4.5.2.1.77, 4.7.2.2.34]
applies: {levels: L1, modes: [SH, NL, RV]}
vehicle: {train_types: [{name: short, length_m: 200}, {name: long, length_m: 400}]}
steps:
  - tiu: {signals: {train_type: 2}}
  - {always: {mode: $mode, dmi: {no_text: Train data changed}}, for: 3s}
