version: 1
case: A.3.4.restrictions-kept-beyond-the-end
title: A temporary restriction and the speed of a crossing beyond a shortened authority count again when it is extended
requirements: [A.3.4.1.2.b]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 65, NID_TSR: 1, D_TSR: 130, L_TSR: 30, Q_FRONT: 1, V_TSR: 5}
        - {packet: 88, NID_LX: 1, D_LX: 260, L_LX: 40, Q_LXSTATUS: 1, V_LX: 4}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 80}}
  - expect: {dmi: {authority_end: $lrbg + 80m}}
  - authority: {end: $lrbg + 5km}
  - move: {speed: 24km/h, until: $lrbg + 145m}
  - expect: {dmi: {permitted: 25km/h}}
  - move: {speed: 15km/h, until: $lrbg + 275m}
  - expect: {dmi: {permitted: 20km/h}}
  - {always: {dmi: {permitted: 20km/h}}, for: 0.1s}
