version: 1
case: 5.18.4.gradient-comes-later
title: A new gradient moves the announcement of a non stopping area
requirements: [5.18.4.2]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, traction_cut_off_s: 1, gamma: {emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 2}}}
values: {speed: 60km/h}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 700, L_TRACKCOND: 100, M_TRACKCOND: 0}}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 21, Q_GDIR: 0, G_A: 30, D_GRADIENT(1): 30000, G_A(1): 255}}
  - {expect: {dmi: {symbol: TC11}}, at: {max_front: $lrbg + 471m}}
