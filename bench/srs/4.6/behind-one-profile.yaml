version: 1
case: 4.6.3.69-front-behind-one-profile
title: Going back out of either profile trips the train
requirements: [4.6.3.67]
applies: {levels: L2, modes: SR}
given: {speed: 25km/h}
variants:
  - {name: gradient, values: {gradient: 100, speed: 0}}
  - {name: speed, values: {gradient: 0, speed: 100}}
steps:
  - move: {until: $lrbg + 130m}
  - move: {speed: 0}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 2000}
        - {packet: 21, D_GRADIENT: $gradient, D_GRADIENT(1): 3000, G_A(1): 255}
        - {packet: 27, D_STATIC: $speed, D_STATIC(1): 3000, V_STATIC(1): 127}
  - expect: {mode: FS}
  - move: {speed: -10km/h, hauled: true, wait: false}
  - {expect: {mode: TR, dmi: {text: No track description}}, at: {front: $lrbg + 100m, early: 6m, late: 6m}}
