version: 1
case: 4.7.2.planning-profile
title: The planning area has the speeds and gradients up to the end of the authority (DMI 8.3.5, 8.3.6)
requirements: [4.7.2.2.39, 4.7.2.2.40, 4.7.2.2.42]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3500}
        - {packet: 21, Q_GDIR: 1, G_A: 5, D_GRADIENT(1): 700, Q_GDIR(1): 0, G_A(1): 8, D_GRADIENT(2): 800, G_A(2): 0, D_GRADIENT(3): 2200, G_A(3): 3, D_GRADIENT(4): 500, G_A(4): 255}
        - {packet: 27, V_STATIC: 20, Q_FRONT: 1, D_STATIC(1): 2000, V_STATIC(1): 12, Q_FRONT(1): 0, D_STATIC(2): 400, V_STATIC(2): 16, D_STATIC(3): 1300, V_STATIC(3): 8, D_STATIC(4): 500, V_STATIC(4): 127}
  - expect:
      dmi:
        gauge: {speed: 0km/h, pointer: grey, monitoring: CSM, status: NoS, circular: true, target: none, release: none, distance: none, distance_bar: false}
        planning:
          shown: true
          speeds: [{at: $front, is: 100km/h}, {at: $lrbg + 2000m, is: 60km/h}, {at: $lrbg + 2400m + $train_length, is: 80km/h}, {at: $lrbg + 3500m, is: 0km/h}]
          gradients: [{at: $front, is: 5}, {at: $lrbg + 700m, is: -8}, {at: $lrbg + 1500m, is: 0}]
          orders: []
