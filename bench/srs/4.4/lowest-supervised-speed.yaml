version: 1
case: 4.4.19.lowest-speed-within-the-authority
title: The lowest supervised speed counts the restrictions up to the end in force, and the speed at that end
requirements: [4.4.19.1.4.a, 4.4.19.1.4.b, 4.4.19.1.4.7.a]
applies: {levels: L2, modes: LS}
steps:
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 0, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2}]}
  - {expect: {dmi: {gauge: {lssma: 0km/h}}}, within: 1s}
  - {always: {dmi: {gauge: {lssma: 0km/h}}}, for: 1s}
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 12, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2}]}
  - {expect: {dmi: {gauge: {lssma: 60km/h}}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 3100, L_TSR: 500, Q_FRONT: 1, V_TSR: 4}}
  - {always: {dmi: {gauge: {lssma: 60km/h}}}, for: 1s}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: 2500, L_TSR: 100, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {dmi: {gauge: {lssma: 40km/h}}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 3, D_TSR: 0, L_TSR: 100, Q_FRONT: 1, V_TSR: 6}}
  - {expect: {dmi: {gauge: {lssma: 30km/h}}}, within: 1s}
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 20, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2}]}
  - {expect: {dmi: {gauge: {lssma: none}}}, within: 1s}
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 19, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2}]}
  - {expect: {dmi: {gauge: {lssma: 30km/h}}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: 1500, L_LX: 20, Q_LXSTATUS: 1, V_LX: 8}}
  - {expect: {dmi: {gauge: {lssma: 0km/h}}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: 1500, L_LX: 20}}
  - {expect: {dmi: {gauge: {lssma: 30km/h}}}, within: 1s}
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 12, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2, L_MAMODE: 1000, D_MAMODE(1): 1000, M_MAMODE(1): 0}]}
  - {expect: {dmi: {gauge: {lssma: 0km/h}}}, within: 1s}
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 12, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 0}]}
  - {expect: {mode: OS, dmi: {gauge: {lssma: none}}}, within: 1s}
---
version: 1
case: 4.4.19.lowest-speed-and-the-train
title: The lowest supervised speed is shown only under the speed of the train, and counts from the min safe front
requirements: [4.4.19.1.4.a, 4.4.19.1.4.7.b]
applies: {levels: L2, modes: LS}
vehicle: {train: {max_speed_kmh: 80}}
given: {speed: 20km/h}
steps:
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 15, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2}]}
  - {expect: {dmi: {gauge: {lssma: 75km/h}}}, within: 1s}
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 16, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2}]}
  - {expect: {dmi: {gauge: {lssma: none}}}, within: 1s}
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 12, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2}]}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: 3005, L_TSR: 500, Q_FRONT: 1, V_TSR: 4}}
  - {expect: {dmi: {gauge: {lssma: 60km/h}}}, within: 1s}
  - let: {length: round($max_front - $lrbg + 20m)}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 0, L_TSR: $length, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {dmi: {gauge: {lssma: 40km/h}}}, within: 1s}
  - {expect: {dmi: {gauge: {lssma: 60km/h}}}, at: {min_front: $lrbg + $length}}
