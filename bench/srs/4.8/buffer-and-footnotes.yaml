version: 1
case: 4.8.5.three-sets-from-groups
title: The buffer holds what three groups gave for level 1, and a fourth pushes out the oldest, but one with nothing for it does not
requirements: [4.8.5.1, 4.8.5.3, 4.8.5.5]
applies: {levels: LNTC, modes: SN}
given: {session: true, speed: 15km/h}
steps:
  - driver: {attentive: true}
  - use: modes.announce-L1
  - for_each: {id: [1, 2, 3], limit: [30km/h, 40km/h, 50km/h]}
    balise: {packets: {packet: 65, NID_TSR: $id, L_TSR: 3000, V_TSR: $limit / 5km/h}}
  - balise: {packets: [{packet: 12, L_ENDSECTION: 3000}, {packet: 21}, {packet: 27}]}
  - balise: {packets: {packet: 3}}
  - use: modes.level-1-alone
  - wait: 1s
  - {expect: {mode: FS, dmi: {permitted: 40km/h}}}
  - {always: {mode: FS, dmi: {permitted: 40km/h}}, for: 0.1s}
---
version: 1
case: 4.8.5.order-deleted
title: The buffer is emptied when override deletes the order for the level or the RBC, although the same order comes again
requirements: [4.8.5.4, 4.8.5.4.a, 4.8.5.4.b]
extends: modes-before-a-border
steps:
  - use: modes.early-restriction
  - wait: 1s
  - use: modes.override
  - do:
      - {when: {levels: L1}, use: modes.fs-by-balise}
      - {when: {levels: L1}, rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 80, M_LEVELTR: 3}}}
      - {when: {levels: L2}, use: modes.fs-by-radio}
      - {when: {levels: L2}, rbc: {from: A, message: 24, packets: {packet: 131, D_RBCTR: 80, NID_RBC: $B.NID_RBC}}}
  - use: modes.cross-the-border
  - expect: {level: L2, dmi: {permitted: 120km/h}}
  - {always: {level: L2, dmi: {permitted: 120km/h}}, for: 0.5s}
---
version: 1
case: 4.8.5.unconditional-stop
title: A buffered unconditional stop trips the train at the border, and is acknowledged only there
requirements: [4.8.5.5, 4.8.5.8]
extends: modes-before-a-border
applies: {levels: L1, modes: FS}
steps:
  - rbc: {message: 16, NID_EM: 3}
  - {never: {rtm: {to: A, message: 147}}, for: 2s}
  - move: {speed: 20km/h}
  - let: {scale: $train_speed / $measured_speed}
  - {expect: {mode: TR}, at: {front: $lrbg + ($border - $lrbg) * $scale}}
  - expect: {rtm: {to: A, message: 147, NID_EM: 3}}
---
version: 1
case: 4.8.3.balise-authority-beyond-the-profiles
title: An authority from a group is refused if it ends one metre beyond the speed or gradient profile
requirements: [4.8.3.1.1.6, 4.8.3.1.1.2.7]
applies: {levels: L1, modes: SR}
given: {speed: 15km/h}
values: {speeds: 2000, gradients: 2000}
variants: [{name: speed, values: {gradients: 3000}}, {name: gradient, values: {speeds: 3000}}]
steps:
  - for_each: {end: [2001, 2000], mode_then: [2, 0]}
    do:
      - balise:
          packets:
            - {packet: 12, L_ENDSECTION: $end}
            - {packet: 21, G_A: 0, D_GRADIENT(1): $gradients, G_A(1): 255}
            - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): $speeds, V_STATIC(1): 127}
      - wait: 1s
      - tiu: {integrity: true}
      - expect: {mode: $mode_then}
      - {always: {mode: $mode_then}, for: 1s}
---
version: 1
case: 4.8.3.lssma-under-an-emergency-stop
title: The RBC's order to show the lowest supervised speed is refused until its emergency stop is revoked
requirements: [4.8.3.1.1.7, 4.8.3.1.1.2.126]
applies: {levels: L2, modes: LS}
steps:
  - use: modes.ls-marker.by-balise
  - use: modes.conditional-stop.by-radio
  - use: modes.lssma-on.by-radio
  - use: modes.lssma-on.missing
  - rbc: {message: 18, NID_EM: 7}
  - use: modes.lssma-on.by-radio
  - use: modes.lssma-on.held
---
version: 1
case: 4.8.4.stop-with-the-desks-closed
title: In SB with both desks closed an unconditional stop is refused
requirements: [4.8.4.2.4, 4.8.4.2.2.43]
applies: {levels: L2, modes: SB}
given: {mode: FS}
prepare: [{rbc: {answers: false}}, {tiu: {cab: none}}, {expect: {rtm: {to: A, message: 150}}}]
steps:
  - use: modes.unconditional-stop.by-radio
  - {since: 1, always: {mode: SB}, for: 2s}
---
version: 1
case: 4.8.4.metal-masses-after-a-trip
title: In PT a stretch with big metal masses is taken in level 2, and refused in level 1
requirements: [4.8.4.2.2.38, 4.8.4.2.3]
applies: {levels: [L1, L2], modes: PT}
notes: The train backs over the group, and is hauled forward into the stretch.
steps:
  - driver: {attentive: true}
  - balise: {at: $front - 8m, wait: false, packets: {packet: 67, L_TRACKCOND: 1000}}
  - use: modes.roll-back
  - move: {speed: 10km/h, hauled: true, distance: 40m}
  - use: modes.halt
  - expect: {tiu: {emergency_brake: false, service_brake: false}}
  - do: [{when: {levels: L2}, use: modes.metal-masses.held}, {when: {levels: L1}, use: modes.metal-masses.missing}]
