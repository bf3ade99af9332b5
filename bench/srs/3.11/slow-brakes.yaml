version: 1
setup: profiles-long-freight-train
title: A freight train in G of 1500 m, whose service brake gives 0.826 m/s² and needs 55.8 s to build up for a stop
vehicle:
  ranges: {length_m: {min: 1500, max: 1500}}
  brakes: {watch_service_brake: false}
  train: {length_m: 1500, brake_position: freight-g, brake_percentage: 100, max_speed_kmh: 120}
---
version: 1
case: 3.11.11.build-up-time-for-a-stop
title: A permitted braking distance counts with the build-up times for a stop
requirements: [3.11.11.8.1, 3.11.11.8.7, A.3.9.4]
extends: [braking-stand, profiles-long-freight-train]
notes: With 0.52 m/s², and 33.4 s for the emergency brake, 1980 m allow 60.5 km/h and 1945 m allow 59.5 km/h.
steps:
  - authority: {end: 30km}
  - for_each: {distance: [1980, 1945], shown: [60km/h, 55km/h]}
    do:
      - rbc: {message: 24, packets: {packet: 52, D_PBD: $distance, Q_PBDSR: 1, L_PBDSR: 500}}
      - expect: {dmi: {permitted: $shown}}
