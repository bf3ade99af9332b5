version: 1
case: 3.18.2.values-act-at-once
title: New correction factors alone lower the permitted speed of a train that stands near its target
requirements: [3.18.2.3]
applies: {levels: L2, modes: FS}
notes: Over 300 m a deceleration above 0.5 m/s² allows more than 50 km/h, and a tenth of at most 1.2 m/s² less than 35 km/h.
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 300}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: [V_PERM > 50km/h, V_PERM < 100km/h]}}
  - rbc: {message: 24, packets: {packet: 3, Q_NVKINT: 1, Q_NVKVINTSET: 1, A_NVP12: 10, A_NVP23: 20, M_NVKVINT: 5, M_NVKVINT(1): 5, M_NVKRINT: 20, M_NVKTINT: 22}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM < 35km/h}}, within: 1s}
