version: 1
case: 3.11.12.gradient-moves-the-limit
title: A slope towards the end of authority moves the pre-indication, each element from its own place
requirements: [3.11.12.1, 3.11.12.3, 3.11.12.4]
extends: [profiles-running, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
notes:
  - At 55 km/h the pre-indication lies 116.7 m / a and 18 s (275 m) in rear of the end. 40 per mille change a by -0.385 or +0.341 m/s².
variants:
  - {name: downhill, values: {rise: 0, slope: 40, braking: 116.7m / 0.6153}}
  - {name: uphill, values: {rise: 1, slope: 40, braking: 116.7m / 1.3412}}
  - {name: flat, values: {rise: 1, slope: 0, braking: 116.7m}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 600, Q_DANGERPOINT: 1, D_DP: 900}
        - {packet: 27, V_STATIC: 55km/h / 5km/h}
        - {packet: 21, Q_GDIR: 1, G_A: 60, D_GRADIENT(1): 150, Q_GDIR(1): $rise, G_A(1): $slope, D_GRADIENT(2): 460, Q_GDIR(2): 0,
           G_A(2): 0}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: {one_of: [1, 2]}}}, at: {front: $lrbg + (600m - 275m - $braking) * $scale}}
---
version: 1
case: 3.11.12.default-gradient
title: The last default gradient sets where the brake comes for a restriction, when there is no profile
requirements: [3.11.12.5, 3.11.12.6]
extends: [profiles-running, profiles-plain-brakes]
applies: {levels: L0, modes: UN}
notes:
  - From 60 to 20 km/h the emergency brake limit lies about 157 m in rear of the target on the flat, and 233 m on a fall of 40 per mille.
variants:
  - {name: fall, values: {first: 0, last: 40, rate: 0.6153}}
  - {name: flat, values: {first: 40, last: 0, rate: 1}}
steps:
  - move: {speed: 60km/h, hauled: true}
  - balise: {packets: {packet: 141, Q_GDIR: 0, G_TSR: $first}}
  - balise: {packets: {packet: 141, Q_GDIR: 0, G_TSR: $last}}
  - let: {target: $ahead + 400m, fast: ($measured_speed + 2.6km/h) / 3.6km/h}
  - let: {back: (($fast * $fast - 58.4) / 2 / $rate + 2 * $fast) * 1m}
  - balise: {packets: {packet: 65, NID_TSR: 1, D_TSR: 400, L_TSR: 100, V_TSR: 20km/h / 5km/h}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $target - $back, early: 10m, late: 25m}}
