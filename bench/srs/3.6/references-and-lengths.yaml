version: 1
case: 3.6.5.safe-length-in-stand-by
title: The safe length is reported in Stand By once the train data are acknowledged
requirements: [3.6.5.2.4]
applies: {levels: L2, modes: FS}
steps:
  - tiu: {cab: none}
  - {expect: {no_session: A}, within: 10s}
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "7"}}
  - {expect: {session: A, dmi: {window: Main, enabled: Train data}}, within: 20s}
  - driver: {select: Train data, enter: {Length (m): 321}, validate: true}
  - wait: 2s
  - driver: {home: true}
  - driver: {select: Train integrity}
  - expect: {rtm: {to: A, message: 136, M_MODE: 6, Q_LENGTH: 2, where: abs(L_TRAININT - 321m - $front + $min_front) <= 3m}}
---
version: 1
case: 3.6.4.accuracy-from-new-national-values
title: New national values set the accuracy of a reference that linking has not announced
requirements: [3.6.4.2.3]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 58, T_CYCLOC: 1}}
  - expect: {rtm: {to: A, message: 136, where: L_DOUBTOVER < 25m}}
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 40}}
  - expect: {rtm: {to: A, message: 136, where: [L_DOUBTOVER >= 40m, L_DOUBTOVER < 53m, L_DOUBTUNDER >= 40m, L_DOUBTUNDER < 53m]}}
---
version: 1
case: 3.6.2.reported-group-after-a-gap
title: A reported group stays a valid reference while many more are passed without a connection
requirements: [3.6.2.2.2.c]
applies: {levels: L2, modes: FS}
given: {speed: 25km/h}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 901}
  - expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + 901}}
  - rbc: {takes_calls: false}
  - rbc: {connection: drop}
  - {repeat: 9, balise: {}}
  - rbc: {takes_calls: true}
  - {expect: {rtm: {to: A, event: connected}}, within: 30s}
  - wait: 1s
  - rbc: {message: 3, NID_LRBG: $country * 16384 + 901, packets: {packet: 15, L_ENDSECTION: 1500}}
  - expect: {dmi: {authority_end: $ref + 1500m}}
