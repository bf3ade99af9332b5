# The figures were computed from the formulas of 3.13. 40 per mille add 0.341 m/s² uphill and take 0.385 m/s² downhill.
version: 1
setup: braking-stand-clear-of-the-group
title: The whole train stands beyond its only group, and the inaccuracy of its speed is not compensated
applies: {levels: L2, modes: FS}
vehicle:
  ranges: {length_m: {min: 200, max: 200}}
  train: {length_m: 200, traction_cut_off_s: 1, gamma: {emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 2}}
given: {speed: 25km/h}
prepare:
  - move: {speed: 60km/h, until: $lrbg + 200m}
  - move: {speed: 0}
  - rbc: {message: 24, packets: {packet: 3, Q_NVINHSMICPERM: 1}}
  - wait: 1s
  - let: {here: round($max_front - $lrbg), estimate: ($min_front + $max_front) / 2 - $lrbg}
---
version: 1
case: 3.13.8.4.flat-curve-before-the-end
title: On a fall that cancels the service brake, the permitted speed is what the last level metres give
requirements: [3.13.4.2.1, 3.13.8.4.1, 3.13.9.3.5.5]
extends: braking-stand-clear-of-the-group
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}}
notes: The service brake gives 1.0885 m/s², of which 113 per mille leave 0.002. Lengths count in 10 cm.
variants:
  - {name: 20-cm, values: {flat: 2, shown: 3km/h}}
  - {name: 120-cm, values: {flat: 12, shown: 6km/h}}
  - {name: 3-m, values: {flat: 30, shown: 9km/h}}
steps:
  - let: {end: round(10 * ($estimate + 50m) / 1m)}
  - rbc:
      message: 3
      packets:
        - {packet: 15, Q_SCALE: 0, L_ENDSECTION: $end, Q_DANGERPOINT: 1, D_DP: 10000}
        - {packet: 21, Q_SCALE: 0, G_A: 113, D_GRADIENT(1): $end - 2000 - $flat, G_A(1): 0, D_GRADIENT(2): 30000, G_A(2): 255}
  - expect: {dmi: {permitted: $shown}}
---
version: 1
case: 3.13.9.3.5.safe-front-beyond-the-supervised-location
title: Nothing is permitted once the max safe front end is beyond the supervised location, on the level or on a steep fall
requirements: [3.13.8.3.2, 3.13.9.3.5.7]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
variants:
  - {name: compensated, values: {inhibited: 0, fall: 0}}
  - {name: not-compensated, values: {inhibited: 1, fall: 0}}
  - {name: falling, values: {inhibited: 1, fall: 100}}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 60, Q_NVINHSMICPERM: $inhibited}}
  - do: [wait: 0.5s, balise: {}, move: {speed: 0}, wait: 1s]
  - {use: braking.sloping-authority, with: {end: round($front - $lrbg + 30m), up: 0, slope: $fall}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_PERM: 0, D_TARGET: 0}}
  - expect: {dmi: {permitted: 0km/h}}
---
version: 1
case: 3.13.4.2.fall-left-behind
title: A fall that no brake could hold has no effect once the train has left it
requirements: [3.13.4.2.1]
applies: {levels: L2, modes: FS}
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false}}
given: {speed: 25km/h}
steps:
  - move: {speed: 60km/h, hauled: true, wait: false}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 2500}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 900, G_A(1): 250, D_GRADIENT(2): 400, G_A(2): 0, D_GRADIENT(3): 5000, G_A(3): 255}
  - {expect: {tiu: {emergency_brake: true}}, within: 60s}
  - do: [move: {until: {min_rear: $lrbg + 1650m}}, move: {speed: 0, hauled: false}, wait: 1s]
  - move: {speed: 15km/h, wait: false}
  - {always: {tiu: {service_brake: false, emergency_brake: false}, dmi: {gauge: {status: NoS}}}, for: 9s}
---
version: 1
case: 3.13.4.1.fall-ends-at-the-limit
title: The last gradient acts for a train's length beyond the end of the profile, and the line counts as level from there
requirements: [3.13.4.1.3, 3.13.4.2.1, 3.13.8.2.1.a]
extends: braking-stand-clear-of-the-group
notes: From 12.5 km/h, 600 m at 1 m/s² and 300 m at 0.615 m/s² give 143.2 km/h.
variants: [{name: one-element, values: {first: 40}}, {name: two-elements, values: {first: 0}}]
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 32, L_ENDSECTION: $here + 100m}
        - {packet: 21, G_A: $first, D_GRADIENT(1): $here - 10m, G_A(1): 40, D_GRADIENT(2): 110, G_A(2): 255}
        - {packet: 27, V_STATIC: 32, D_STATIC(1): 30000, V_STATIC(1): 127}
        - {packet: 65, NID_TSR: 1, D_TSR: $here + 900m, L_TSR: 100, V_TSR: 1}
  - expect: {dmi: {permitted: 143km/h, gauge: {target: 5km/h}}}
---
version: 1
case: 3.13.4.1.gap-between-two-rises
title: A gap in the gradient profile counts as level while any part of the train is in it
requirements: [3.13.4.1.3, 3.13.4.2.1]
extends: braking-stand-clear-of-the-group
notes: From 12.5 km/h, 250 m at 1 m/s² and 60 m at 1.341 m/s² give 93.4 km/h.
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 32, L_ENDSECTION: $here + 60m}
        - {packet: 21, Q_GDIR: 1, G_A: 40, D_GRADIENT(1): $here + 60m, G_A(1): 255}
        - {packet: 27, V_STATIC: 32, D_STATIC(1): 30000, V_STATIC(1): 127}
  - rbc:
      message: 24
      packets:
        - {packet: 21, D_GRADIENT: $here + 110m, Q_GDIR: 1, G_A: 40, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 65, NID_TSR: 1, D_TSR: $here + 310m, L_TSR: 100, V_TSR: 1}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 5, where: abs(V_PERM - 93.4km/h) <= 1km/h}}
---
version: 1
case: 3.13.8.3.rise-ends-just-beyond-the-limit
title: The curve of a limit of authority crosses its ceiling at the limit, though the gradient changes before its foot
requirements: [3.13.8.3.1]
extends: braking-stand-clear-of-the-group
notes: From 107.5 km/h, 105 m at 1.341 m/s² give 123.3 km/h.
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 20, L_ENDSECTION: $here + 105m}
        - {packet: 21, Q_GDIR: 1, G_A: 40, D_GRADIENT(1): $here + 110m, G_A(1): 255}
        - {packet: 27, V_STATIC: 32, D_STATIC(1): 30000, V_STATIC(1): 127}
  - expect: {dmi: {permitted: 123km/h, gauge: {target: 100km/h}}}
---
version: 1
case: 3.13.4.1.one-per-mille-without-a-profile
title: Without a profile the line is level for a restriction, unless a default gradient says otherwise, however slight
requirements: [3.13.4.1.3]
applies: {levels: L0, modes: UN}
vehicle:
  brakes: {watch_service_brake: false}
  train: {traction_cut_off_s: 1, gamma: {emergency: 0.25, service: 1, emergency_time_s: 2, service_time_s: 2}}
given: {speed: 25km/h}
notes: From 80 to 12.5 km/h takes 963.5 m at 0.25 m/s², and 931.8 m at 0.2585 m/s². The brake needs 44.4 m to build up.
variants: [{name: none, values: {braking: 1008m}}, {name: rising, values: {braking: 976m}}]
steps:
  - move: {speed: 80km/h * ($train_speed / $measured_speed), hauled: true}
  - {when: {variants: rising}, balise: {packets: {packet: 141, Q_GDIR: 1, G_TSR: 1}}}
  - let: {ref: $ahead + 10m}
  - balise: {at: $ref, packets: [{packet: 3, Q_NVINHSMICPERM: 1}, {packet: 65, NID_TSR: 1, D_TSR: 1200, L_TSR: 100, V_TSR: 1}]}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $ref + 1200m - $braking}}
---
version: 1
case: 3.13.8.1.thirty-arcs
title: A curve over fifteen short falls is joined from its arcs without loss
requirements: [3.13.8.1.3, 3.13.4.2.1, 3.13.9.3.5.5]
extends: braking-stand
vehicle: {ranges: {length_m: {min: 20, max: 20}}, train: {length_m: 20}}
notes: The service brake gives 1.0885 m/s² over 460 m, less 0.962 m/s² over the 365 m or 380 m on which part of the train is on a fall.
variants: [{name: five-metres, values: {fall: 5, shown: 62km/h}}, {name: six-metres, values: {fall: 6, shown: 59km/h}}]
steps:
  - let: {start: round((($min_front + $max_front) / 2 - $lrbg) / 1m), flat: 30 - $fall}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: $start + 460, Q_DANGERPOINT: 1, D_DP: 2000}
        - {packet: 27, V_STATIC: 32, D_STATIC(1): 30000, V_STATIC(1): 127}
        - {packet: 21, G_A: 0, D_GRADIENT(1): $start + $flat, G_A(1): 100, D_GRADIENT(2): $fall, G_A(2): 0,
           D_GRADIENT(3): $flat, G_A(3): 100, D_GRADIENT(4): $fall, G_A(4): 0,
           D_GRADIENT(5): $flat, G_A(5): 100, D_GRADIENT(6): $fall, G_A(6): 0,
           D_GRADIENT(7): $flat, G_A(7): 100, D_GRADIENT(8): $fall, G_A(8): 0,
           D_GRADIENT(9): $flat, G_A(9): 100, D_GRADIENT(10): $fall, G_A(10): 0,
           D_GRADIENT(11): $flat, G_A(11): 100, D_GRADIENT(12): $fall, G_A(12): 0,
           D_GRADIENT(13): $flat, G_A(13): 100, D_GRADIENT(14): $fall, G_A(14): 0,
           D_GRADIENT(15): $flat, G_A(15): 100, D_GRADIENT(16): $fall, G_A(16): 0,
           D_GRADIENT(17): $flat, G_A(17): 100, D_GRADIENT(18): $fall, G_A(18): 0,
           D_GRADIENT(19): $flat, G_A(19): 100, D_GRADIENT(20): $fall, G_A(20): 0,
           D_GRADIENT(21): $flat, G_A(21): 100, D_GRADIENT(22): $fall, G_A(22): 0,
           D_GRADIENT(23): $flat, G_A(23): 100, D_GRADIENT(24): $fall, G_A(24): 0,
           D_GRADIENT(25): $flat, G_A(25): 100, D_GRADIENT(26): $fall, G_A(26): 0,
           D_GRADIENT(27): $flat, G_A(27): 100, D_GRADIENT(28): $fall, G_A(28): 0,
           D_GRADIENT(29): $flat, G_A(29): 100, D_GRADIENT(30): $fall, G_A(30): 0,
           D_GRADIENT(31): 5000, G_A(31): 255}
  - expect: {dmi: {permitted: $shown}}
---
version: 1
case: 3.13.8.5.guidance-on-a-slope
title: Without correction factors, a slope acts on the guidance curve in full
requirements: [3.13.8.5.2, 3.13.6.4.3]
extends: braking-stand-clear-of-the-group
vehicle:
  ranges: {length_m: {min: 200, max: 200}}
  train:
    length_m: 200
    gamma: {emergency: 1.2, service: 1.2, emergency_time_s: 2, service_time_s: 2}
    normal_service:
      in_p: {a_sb01: 0.6, a_sb12: 0.9, low: 0.3, middle: 0.3, high: 0.3}
      in_g: {a_sb01: 0.6, a_sb12: 0.9, low: 0.3, middle: 0.3, high: 0.3}
notes: The curve has 1000 m at 0.556 m/s² uphill, and at 0.156 m/s² downhill.
variants: [{name: rising, values: {up: 1, slope: 30, shown: 120km/h}}, {name: falling, values: {up: 0, slope: 15, shown: 63.5km/h}}]
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVGUIPERM: 1}}
  - {use: braking.sloping-authority, with: {end: $here + 1000m, up: $up, slope: $slope}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_PERM - $shown) <= 1km/h}}
