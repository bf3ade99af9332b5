# The figures were computed from the formulas of 3.13.
version: 1
case: 3.13.9.5.pre-indication-far-behind
title: A pre-indication location that an earlier, faster element gave stays passed when that element is left far behind
requirements: [3.13.9.5.5, 3.13.10.6.1]
applies: {levels: L2, modes: FS}
given: {speed: 25km/h}
variants:
  - {name: plain, values: {guidance: 0}, vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}}}
  - name: guided
    values: {guidance: 1}
    vehicle:
      ranges: {length_m: {min: 200, max: 200}}
      train:
        length_m: 200
        normal_service:
          in_p: {a_sb01: 0.6, a_sb12: 0.9, low: 0.6, middle: 0.6, high: 0.6}
          in_g: {a_sb01: 0.6, a_sb12: 0.9, low: 0.6, middle: 0.6, high: 0.6}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 3, Q_NVGUIPERM: $guidance}
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 27, V_STATIC: 32, D_STATIC(1): 1500, V_STATIC(1): 8, D_STATIC(2): 1500, V_STATIC(2): 127}
  - move: {speed: 35km/h, until: $lrbg + 1500m}
  - {never: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0}}, until: $lrbg + 2300m}
  - expect: {one_of: [dmi: {gauge: {monitoring: PIM}}, dmi: {gauge: {monitoring: TSM}}]}
---
version: 1
case: 3.13.9.5.indication-beyond-the-target
title: A target whose indication limits all lie beyond it is not indicated more than 7 s ahead
requirements: [3.13.9.5.5, 3.13.9.5.6]
applies: {levels: L2, modes: FS}
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}}
notes: On the fall the safe deceleration is 0.016 m/s², so the curve comes down from 42.5 to 40 km/h some 480 m beyond the target.
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 3, Q_NVINHSMICPERM: 1}
        - {packet: 15, L_ENDSECTION: 9000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 400, G_A(1): 77, D_GRADIENT(2): 3000, G_A(2): 0, D_GRADIENT(3): 9000, G_A(3): 255}
        - {packet: 27, V_STATIC: 8, D_STATIC(1): 400, V_STATIC(1): 7, D_STATIC(2): 12000, V_STATIC(2): 127}
  - move: {speed: 30km/h, wait: false}
  - {never: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: {one_of: [1, 2, 3]}}}, until: {max_front: $lrbg + 315m}}
  - move: {until: {max_front: $lrbg + 410m}}
  - expect: {dmi: {permitted: 35km/h, gauge: {monitoring: CSM}}}
---
version: 1
case: 3.13.9.4.release-speed-by-the-metre
title: Each metre more to the danger point raises the calculated release speed
requirements: [3.13.9.4.8.2]
extends: braking-stand
vehicle: {train: {traction_cut_off_s: 0.5, gamma: {emergency: 2, service: 2, emergency_time_s: 0.5, service_time_s: 1}}}
notes: The trip location is 44 m beyond the end. The margin is the 1 km/h of the inequality, which is less in the speed itself, and the rounding.
steps:
  - for_each: {overrun: [45, 46, 47, 48, 49], release: [4.45km/h, 7.2km/h, 9.38km/h, 11.24km/h, 12.9km/h]}
    do:
      - {use: braking.authority, with: {end: 100, overrun: $overrun, release: 126, line: 160km/h}}
      - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_RELEASE - $release) <= 1.3km/h}}
---
version: 1
setup: braking-weak-emergency
title: The emergency brake gives 0.15 m/s² and the service brake 1 m/s², each after 2 s
extends: braking-stand
vehicle:
  brakes: {watch_service_brake: false}
  train: {length_m: 200, traction_cut_off_s: 1, gamma: {emergency: 0.15, service: 1, emergency_time_s: 2, service_time_s: 2}}
---
version: 1
case: 3.13.10.5.end-shown-before-a-stricter-restriction
title: Release speed monitoring shows the end of authority, though a restriction beyond it permits less
requirements: [3.13.10.5.1, 3.13.10.5.2, 3.13.10.5.3]
extends: braking-weak-emergency
notes: 68 m at 1 m/s² give 42 km/h. The restriction would permit 27 km/h.
steps:
  - let: {end: round($front - $lrbg + 68m)}
  - {use: braking.authority, with: {end: $end, overrun: 1000, release: 8}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: $end + 90m, L_TSR: 100, V_TSR: 1}}
  - expect: {dmi: {gauge: {monitoring: RSM}}}
  - {always: {dmi: {permitted: 42km/h, gauge: {monitoring: RSM, target: 0km/h, release: 40km/h, distance: 68m}}}, for: 1s}
---
version: 1
case: 3.13.9.4.capped-release-speed-is-a-fixed-one
title: A release speed that a restriction caps starts to be monitored where the end of authority demands it, whatever lies beyond
requirements: [3.13.9.4.6, 3.13.9.4.9]
extends: braking-weak-emergency
notes: At 30 km/h the service brake limit lies 51.4 m before the end. The trip location is 74 m beyond the end.
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 65, NID_TSR: 1, D_TSR: 100, L_TSR: 300, V_TSR: 6}
        - {packet: 65, NID_TSR: 2, D_TSR: 494, L_TSR: 100, V_TSR: 1}
  - {use: braking.authority, with: {end: 400, overrun: 1000, release: 8}}
  - move: {speed: 20km/h, hauled: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, V_RELEASE: 30}}, at: {front: $lrbg + 348.6m * ($train_speed / $measured_speed)}}
---
version: 1
case: 3.13.10.6.from-pre-indication-to-release-speed
title: A new end close ahead takes a train from the pre-indication area straight into release speed monitoring
requirements: [3.13.10.6.1]
extends: braking-stand
vehicle:
  ranges: {length_m: {min: 200, max: 200}}
  train: {length_m: 200, traction_cut_off_s: 1, gamma: {emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 2}}
notes: At 160 km/h the indication limit lies 1565 m before the end, and the pre-indication location 311 m before that.
steps:
  - {use: braking.authority, with: {end: $here + 1750m, line: 160km/h}}
  - expect: {dmi: {gauge: {monitoring: PIM}}}
  - {use: braking.authority, with: {end: round($front - $lrbg + 40m), overrun: 200, release: 8, line: 160km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, M_SDMSUPSTAT: 1, V_RELEASE: 40}}
  - expect: {dmi: {gauge: {monitoring: RSM, status: IndS}}}
  - {always: {dmi: {gauge: {monitoring: RSM, status: IndS, release: 40km/h}}}, for: 2s}
---
version: 1
case: 3.13.9.3.3.cylinder-never-released
title: A cylinder that has been full since power-up gives no reference, and so no feedback
requirements: [A.3.10.3, A.3.10.4.9]
extends: braking-run
vehicle: {ranges: {length_m: {min: 900, max: 900}}, train: {length_m: 900}, brakes: {watch_service_brake: false, service_brake_feedback: true, cylinder_k1: 1}}
values: {line: 60km/h, speed: 55km/h}
notes: The place is that of 3.13.9.3.3.restless-pressure.
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBFBPERM: 1}}
  - do: [tiu: {signals: {brake_pressure: 6, brake_pressure_known: on}}, wait: 4s, balise: {}, wait: 1s]
  - {use: braking.authority, with: {end: 1150, line: $line}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + 323m}}
---
version: 1
case: 3.13.9.3.3.cylinder-constants-far-apart
title: The constant of the cylinder scales its pressure, be it 1 or 10
requirements: [A.3.10.3]
extends: braking-run
notes: Both pressures stand for 468 kPa in the pipe, as in 3.13.9.3.3.feedback-from-a-cylinder.
variants:
  - name: one
    vehicle: {ranges: {length_m: {min: 400, max: 400}}, train: {length_m: 400}, brakes: {watch_service_brake: false, service_brake_feedback: true, cylinder_k1: 1}}
  - name: ten
    vehicle: {ranges: {length_m: {min: 400, max: 400}}, train: {length_m: 400}, brakes: {watch_service_brake: false, service_brake_feedback: true, cylinder_k1: 10}}
steps:
  - do: [tiu: {signals: {brake_pressure: 0, brake_pressure_known: on}}, wait: 4s]
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBFBPERM: 1}}
  - {use: braking.authority, with: {end: 2200}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + 1362m}}
  - do: [{when: {variants: one}, tiu: {signals: {brake_pressure: 0.32}}}, {when: {variants: ten}, tiu: {signals: {brake_pressure: 3.2}}}]
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + 1597m, early: 4m, late: 12m}}
