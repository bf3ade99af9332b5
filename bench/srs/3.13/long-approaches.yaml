version: 1
case: 3.13.8.3.step-above-the-target-speed
title: The curve to a lower speed changes its deceleration at the step of the model
requirements: [3.13.8.3.1]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, traction_cut_off_s: 0,
        gamma: {emergency: [{above: 0, value: 1.2}, {above: 80, value: 0.5}], service: 1, emergency_time_s: 4, service_time_s: 2}}}
values: {line: 160km/h, speed: 140km/h}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 1800, L_TSR: 500, V_TSR: 8}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + 393m, early: 5m, late: 16m}}
---
version: 1
case: 3.13.4.2.rise-in-short-pieces
title: On a rise in short pieces the gentlest under the train counts
requirements: [3.13.4.2.1]
extends: braking-run
vehicle: {ranges: {length_m: {min: 400, max: 400}}, brakes: {watch_service_brake: false},
      train: {length_m: 400, traction_cut_off_s: 0, gamma: {emergency: 0.6, service: 1, emergency_time_s: 2, service_time_s: 2}}}
values: {line: 120km/h, speed: 100km/h}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 1200}
        - {packet: 21, Q_GDIR: 1, G_A: 30,
          D_GRADIENT(1): 150, Q_GDIR(1): 1, G_A(1): 25, D_GRADIENT(2): 150, Q_GDIR(2): 1, G_A(2): 30,
          D_GRADIENT(3): 150, Q_GDIR(3): 1, G_A(3): 25, D_GRADIENT(4): 150, Q_GDIR(4): 1, G_A(4): 30,
          D_GRADIENT(5): 150, Q_GDIR(5): 1, G_A(5): 25, D_GRADIENT(6): 150, Q_GDIR(6): 1, G_A(6): 30,
          D_GRADIENT(7): 150, Q_GDIR(7): 1, G_A(7): 25, D_GRADIENT(8): 150, Q_GDIR(8): 1, G_A(8): 30,
          D_GRADIENT(9): 150, Q_GDIR(9): 1, G_A(9): 25, D_GRADIENT(10): 150, Q_GDIR(10): 1, G_A(10): 30}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + 634m, early: 3m, late: 12m}}
---
version: 1
case: 3.13.9.3.2.long-build-up
title: With a slow brake the distance counts half of the speed that is gained meanwhile
requirements: [3.13.9.3.2.10]
notes: >-
  For each per cent that the odometer reads too much, the limit comes 2.4 m sooner for the speed, and 1.35 m sooner for the
  acceleration. After traction, no more than 0.4 m/s² counts (3.13.9.3.2.9).
extends: braking-run
values: {line: 120km/h, speed: 36km/h}
variants:
  - name: in-traction
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, traction_cut_off_s: 20, gamma: {emergency: 1, service: 1, emergency_time_s: 20, service_time_s: 2}}}
    values: {end: 985, place: 265m, most_excess: 1}
  - name: after-traction
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, traction_cut_off_s: 0, gamma: {emergency: 1, service: 1, emergency_time_s: 20, service_time_s: 2}}}
    values: {end: 985, place: 265m, most_excess: 0}
steps:
  - move: {speed: 36km/h}
  - balise: {}
  - wait: 1s
  - {use: braking.authority, with: {end: $end, line: $line}}
  - move: {until: {max_front: $lrbg + 60m}}
  - move:
      follow: [[0, 0, 36], [1, 10.2, 37.44], [2, 20.8, 38.88], [3, 31.8, 40.32], [4, 43.2, 41.76], [5, 55, 43.2],
        [6, 67.2, 44.64], [7, 79.8, 46.08], [8, 92.8, 47.52], [9, 106.2, 48.96], [10, 120, 50.4], [11, 134.2, 51.84],
        [12, 148.8, 53.28], [13, 163.8, 54.72], [14, 179.2, 56.16], [15, 195, 57.6], [16, 211.2, 59.04], [17, 227.8, 60.48],
        [18, 244.8, 61.92]]
  - let: {excess: 1 / $scale - 1}
  - let: {shift: "$excess * 240m + min($excess, $most_excess) * 135m"}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + $place - $shift, early: 8m, late: 10m}}
---
version: 1
case: 3.13.10.3.trip-ends-the-service-brake
title: The service brake of the ceiling is not left over after a trip
requirements: [3.13.10.3.4]
extends: braking-run
values: {line: 40km/h, speed: 39km/h}
steps:
  - move: {speed: 46.5km/h * $scale}
  - expect: {tiu: {service_brake: true, emergency_brake: false}}
  - rbc: {message: 16, NID_EM: 1}
  - expect: {mode: TR}
  - move: {speed: 0}
  - use: modes.post-trip
  - expect: {tiu: {service_brake: false, emergency_brake: false}}
  - {always: {mode: PT, tiu: {service_brake: false, emergency_brake: false}, dmi: {no_symbol: ST01, speeds: false}}, for: 2s}
---
version: 1
case: 3.13.10.3.free-after-a-failed-service-brake
title: After a failed service brake and a stop the train may run again
requirements: [3.14.1.2, 3.13.10.3.4]
extends: braking-run
values: {line: 40km/h, speed: 39km/h}
vehicle: {brakes: {watch_service_brake: true}}
steps:
  - driver: {attentive: true}
  - move: {speed: 46.5km/h * $scale}
  - {expect: {tiu: {emergency_brake: true}}, within: 30s}
  - move: {speed: 0}
  - wait: 3s
  - expect: {tiu: {service_brake: false, emergency_brake: false}}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
  - move: {speed: 20km/h, wait: false}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 10s}
---
version: 1
case: 3.13.10.4.intervention-speed-rises-with-the-end
title: The intervention speed rises when the end of the authority moves away
requirements: [3.13.10.4.4]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, traction_cut_off_s: 0, gamma: {emergency: 0.5, service: 1, emergency_time_s: 2, service_time_s: 2}}}
values: {speed: 72km/h}
steps:
  - let: {end: round($max_front - $lrbg + 280m)}
  - {use: braking.authority, with: {end: $end}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 2, where: V_SBI <= 50km/h}}, within: 1s}
  - {use: braking.authority, with: {end: $end + 100m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 2, where: abs(V_SBI - 57km/h) <= 3km/h}}, within: 1s}
---
version: 1
case: 3.13.8.2.decrease-ahead-again
title: A lower speed is a target again when a better position puts it ahead of the train
requirements: [3.13.8.2.1.a]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, traction_cut_off_s: 1, gamma: {emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 2}}}
values: {line: 100km/h, speed: 15km/h}
variants: [{name: alone}, {name: new-restriction}]
steps:
  - let: {ref: $lrbg}
  - rbc:
      message: 24
      packets:
        - {packet: 5, D_LINK: 100, NID_BG: 901, Q_LINKREACTION: 2, Q_LOCACC: 63,
          D_LINK(1): 150, NID_BG(1): 902, Q_LINKREACTION(1): 2, Q_LOCACC(1): 0}
        - {packet: 27, V_STATIC: 20, D_STATIC(1): 310, V_STATIC(1): 8, D_STATIC(2): 30000, V_STATIC(2): 127}
  - balise: {at: $ref + 100m, NID_BG: 901}
  - move: {until: $ref + 245m}
  - expect: {dmi: {permitted: 40km/h}}
  - do:
      - when: {variants: [new-restriction]}
        do:
          - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 9000, L_TSR: 100, V_TSR: 10}}
  - balise: {at: $ref + 250m, NID_BG: 902}
  - move: {speed: 0}
  - expect: {dmi: {gauge: {monitoring: TSM, target: 40km/h}}}
  - {always: {dmi: {gauge: {monitoring: TSM, target: 40km/h}}}, for: 1s}
---
version: 1
case: 3.13.10.5.straight-into-release-speed
title: A shortening leads straight to release speed monitoring, with the stop as its target
requirements: [3.13.10.6.1, 3.13.10.5.3]
extends: braking-stand
vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, traction_cut_off_s: 1, gamma: {emergency: 1, service: 1, emergency_time_s: 2, service_time_s: 2}}}
variants:
  - {name: alone, values: {start: 9000}}
  - {name: restriction-beyond, values: {start: 360}}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: $start, L_TSR: 100, V_TSR: 2}}
  - {use: braking.authority, with: {end: round($front - $lrbg + 35m), overrun: 500, release: 6}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, M_SDMSUPSTAT: 1, V_TARGET: 0, V_RELEASE: 30, V_SBI: {one_of: [30, 1023]}}}
  - expect: {dmi: {gauge: {monitoring: RSM}}}
  - {always: {dmi: {gauge: {monitoring: RSM, status: IndS, release: 30km/h}}}, for: 1s}
---
version: 1
case: 3.13.9.4.only-targets-beyond-the-trip
title: Lower speeds well before the end, or beyond the danger point, leave the calculated release speed alone
requirements: [3.13.9.4.8]
extends: braking-stand
vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, traction_cut_off_s: 1, gamma: {emergency: 1, service: 0.3, emergency_time_s: 2, service_time_s: 2}}}
variants:
  - {name: alone, values: {start: 9000, speed: 2}}
  - {name: before-the-end, values: {start: 900, speed: 2}}
  - {name: beyond-the-danger-point, values: {start: 1760, speed: 0}}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: $start, L_TSR: 100, Q_FRONT: 1, V_TSR: $speed}}
  - {use: braking.authority, with: {end: 1500, overrun: 255, release: 126, line: 160km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_RELEASE - 36km/h) <= 2km/h}}
---
version: 1
case: 3.13.10.4.indication-ends-the-pre-indication
title: A train that gains speed into the indication status has left the pre-indication
requirements: [3.13.10.4.10.1]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, traction_cut_off_s: 10, gamma: {emergency: 1, service: 1, emergency_time_s: 10, service_time_s: 2}}}
values: {speed: 72km/h}
steps:
  - {use: braking.authority, with: {end: 1300}}
  - {expect: {dmi: {gauge: {monitoring: PIM}}}, within: 60s}
  - move: {speed: 79km/h * $scale, wait: false}
  - {expect: {dmi: {gauge: {status: IndS, monitoring: TSM}}}, within: 20s}
  - {since: 1, never: {dmi: {gauge: {status: IndS, monitoring: PIM}}}, for: 1s}
