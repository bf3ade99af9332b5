version: 1
case: 3.15.10.line-faster-than-the-train
title: Where the line becomes faster than the train, the planning area shows a rise to the train's own maximum (DMI 8.3.6)
requirements: [3.15.10.1]
applies: {levels: L2, modes: FS}
vehicle: {train: {max_speed_kmh: 160}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 21}
        - {packet: 27, D_STATIC: 0, V_STATIC: 8, Q_FRONT: 1, D_STATIC(1): 600, V_STATIC(1): 40, Q_FRONT(1): 1, D_STATIC(2): 2500, V_STATIC(2): 127}
  - expect: {dmi: {permitted: 40km/h, planning: {speeds: [is: 40km/h, is: 160km/h, {at: $lrbg + 3000m, is: 0km/h}]}}}
