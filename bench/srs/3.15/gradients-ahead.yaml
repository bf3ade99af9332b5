version: 1
case: 3.15.10.gradients-from-the-estimated-front
title: The distance to a change of gradient counts from the estimated front end, however unsure the position is
requirements: [3.15.10.3]
applies: {levels: L2, modes: FS}
given: {speed: 36km/h}
notes:
  - The safe front ends lie more than 60 m from the estimated one, and the display is judged within 10 m.
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 60}}
  - wait: 1s
  - balise: {}
  - move: {speed: 0}
  - expect: {rtm: {to: A, message: 136, V_TRAIN: 0, where: L_DOUBTOVER >= 60m}}
  - rbc:
      message: 24
      packets: {packet: 21, D_GRADIENT: 0, Q_GDIR: 1, G_A: 2, D_GRADIENT(1): 400, Q_GDIR(1): 0, G_A(1): 7, D_GRADIENT(2): 12000, G_A(2): 255}
  - expect: {dmi: {planning: {gradients: [{at: $front, is: 2}, {at: $lrbg + 400m, is: -7}]}}}
