version: 1
case: 5.18.4.build-up-time-for-a-stop
title: Areas for stopping and for not stopping count with the service brake's build-up time for a stop
requirements: [5.18.4.2.a, 5.18.4.2.b, 5.18.4.2.c, 5.18.8.3.b, A.3.9.4]
extends: [braking-run, profiles-long-freight-train]
values: {line: 120km/h, speed: 100km/h}
notes: At 100 km/h the service brake limit lies 2017 m before the foot of its curve, and the permitted limit 2128 m.
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 2300, L_TRACKCOND: 50, M_TRACKCOND: 0, D_TRACKCOND(1): 200, L_TRACKCOND(1): 100, M_TRACKCOND(1): 1}}
  - do: [wait: 0.5s, driver: {press: Toggle tunnel}, expect: {dmi: {symbol: TC37}}]
  - {expect: {dmi: {symbol: TC11}}, at: {max_front: $lrbg + 283m}}
  - {expect: {dmi: {no_symbol: TC37}}, at: {front: $lrbg + 472m * $scale}}
  - {expect: {dmi: {no_symbol: [TC10, TC11]}}, at: {min_front: $lrbg + 1833m}}
