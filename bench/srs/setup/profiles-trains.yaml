version: 1
setup: profiles-plain-brakes
title: A train whose brakes give 1 m/s² after 2 s, so that each braking limit follows from a short sum
vehicle:
  antenna_offset_m: 3
  train:
    length_m: 200
    traction_cut_off_s: 1
    gamma: {emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 2}
---
version: 1
setup: profiles-suitable-train
title: A train of gauge GB and axle load C4, for two traction systems
vehicle:
  train:
    loading_gauge: GB
    axle_load: C4
    traction_systems: [{voltage: 1, system: 11}, {voltage: 3, system: 12}]
