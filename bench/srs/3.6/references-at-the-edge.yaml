version: 1
case: 3.6.6.from-kilometre-zero
title: A position that counts upwards from zero is shown
requirements: [3.6.6.4.2, 3.6.6.5]
applies: {levels: L1, modes: FS}
given: {speed: 5km/h}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 900, at: $ref, packets: {packet: 79, NID_BG: 900, D_POSOFF: 12, Q_MPOSITION: 1, M_POSITION: 0}}
  - do: [move: {until: $ref + 22m}, move: {speed: 0}]
  - driver: {press: Toggle position}
  - expect: {dmi: {geo_position: $front - $ref - 12m}}
---
version: 1
case: 3.6.4.7.emergency-stop-within-an-unlinked-authority
title: A conditional emergency stop has the confidence interval of the LRBG, though the authority came from an unlinked group
requirements: [3.6.4.7.1, 3.10.2.2]
extends: profiles-hauled
applies: {levels: L1, modes: FS}
given: {session: true}
notes: The min safe front end lags by 1 m from linking, 5 m and 5 % of the distance.
steps:
  - let: {ref: $ahead + 15m}
  - balise: {at: $ref - 15m, packets: [{packet: 3, Q_NVLOCACC: 63}, {packet: 5, D_LINK: 15, NID_BG: 902, Q_LOCACC: 1}]}
  - balise: {at: $ref, NID_BG: 902}
  - balise: {at: $ref + 15m, Q_LINK: 0, packets: {packet: 12, L_ENDSECTION: 2000}}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {level: L2, mode: FS}
  - wait: 1s
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 60}
  - {expect: {mode: TR}, at: {front: $ref + 66m / 0.95 * ($train_speed / $measured_speed), early: 3m, late: 5m}}
---
version: 1
case: 3.6.4.3.entry-of-an-unlinked-section
title: The entry of a section from an unlinked group is relocated by the distance travelled, and a time-out withdraws the end to it
requirements: [3.6.4.3.b, 3.8.4.2.2.a]
extends: profiles-hauled
applies: {levels: L1, modes: FS}
notes: The min safe antenna lags the front by 3 m, 63 m from linking, 5 m and 5 % of the distance, and the entry lies 30 m in rear of group 902.
variants: [{name: announced-further, values: {error: 50}}, {name: announced-nearer, values: {error: -50}}]
steps:
  - let: {origin: $ahead + 40m}
  - balise: {at: $origin - 40m, packets: {packet: 5, D_LINK: 70 + $error, NID_BG: 902, Q_LINKREACTION: 2, Q_LOCACC: 63}}
  - balise: {at: $origin, Q_LINK: 0, packets: {packet: 12, L_ENDSECTION: 2000, Q_SECTIONTIMER: 1, T_SECTIONTIMER: 8, D_SECTIONTIMERSTOPLOC: 1000}}
  - balise: {at: $origin + 30m, NID_BG: 902}
  - {expect: {mode: TR}, at: {front: $origin + 30m + 41m / 0.95 * ($train_speed / $measured_speed), early: 4m, late: 6m}}
