version: 1
case: 3.13.10.4.nearer-or-lower
title: The target shown is the one with the lowest curve at the train, be it the nearer or the farther
requirements: [3.13.10.4.2, 3.13.10.4.3, 3.13.10.4.7]
extends: braking-stand
steps:
  - {use: braking.authority, with: {end: 9000, line: 120km/h}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: $here + 300m, L_TSR: 500, Q_FRONT: 1, V_TSR: 14}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 70, where: abs(V_PERM - 109.0km/h) < 1km/h}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: $here + 332m, L_TSR: 500, Q_FRONT: 1, V_TSR: 4}}
  - {expect: {dmi: {permitted: 85km/h, gauge: {target: 20km/h, distance: 248m, release: none}}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 3, D_TSR: $here + 150m, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {dmi: {permitted: 72km/h, gauge: {target: 40km/h}}}, within: 1s}
---
version: 1
case: 3.13.10.4.shown-over-gradients
title: The permitted speed follows the curve over changes of gradient
requirements: [3.13.9.3.5.7, 3.13.10.4.3]
extends: braking-run
values: {line: 140km/h, speed: 135km/h}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 2000}
        - {packet: 21, Q_GDIR: 1, G_A: 0, D_GRADIENT(1): 1200, Q_GDIR(1): 0, G_A(1): 20, D_GRADIENT(2): 300, Q_GDIR(2): 1, G_A(2): 15, D_GRADIENT(3): 9000, G_A(3): 255}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 130km/h}}, at: {max_front: $lrbg + 388m, early: 2m, late: 27m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 110km/h}}, at: {max_front: $lrbg + 659m, early: 2m, late: 29m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 90km/h}}, at: {max_front: $lrbg + 947m, early: 2m, late: 26m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 60km/h}}, at: {max_front: $lrbg + 1211m, early: 2m, late: 19m}}
---
version: 1
case: 3.13.10.5.restriction-at-the-end
title: In release speed monitoring the stop is shown, although a restriction starts just before it
requirements: [3.13.9.4.9, 3.13.10.5.3]
extends: braking-run
values: {line: 40km/h, speed: 4km/h}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 105, L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {use: braking.authority, with: {end: 110, release: 6, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, V_TARGET: 0, V_RELEASE: 10}}, at: {max_front: $lrbg + 66m}}
  - {expect: {dmi: {gauge: {monitoring: RSM}}}, within: 1s}
  - {always: {dmi: {gauge: {monitoring: RSM, release: 10km/h}}}, for: 3s}
---
version: 1
case: 3.13.9.4.which-targets-count
title: Only targets between the trip location and the danger point lower the calculated release speed
requirements: [3.13.9.4.8, 3.13.9.4.8.2]
extends: braking-run
values: {line: 160km/h, speed: 8km/h}
variants:
  - {name: beyond-the-danger-point, values: {start: 360, length: 50, release: 42.4km/h}}
  - {name: before-the-danger-point, values: {start: 250, length: 50, release: 24.7km/h}}
  - {name: just-after-the-trip, values: {start: 205, length: 50, release: 13.5km/h}}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 30}}
  - balise: {}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: $start, L_TSR: $length, Q_FRONT: 1, V_TSR: 2}}
  - {use: braking.authority, with: {end: 100, overrun: 250, release: 126, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0, where: abs(V_RELEASE - $release) <= 1.5km/h}}, within: 1s}
