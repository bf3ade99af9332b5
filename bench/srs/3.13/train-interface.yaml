version: 1
case: 3.13.9.3.2.accelerating
title: A train that speeds up is braked earlier, the more so while its traction lasts
requirements: [3.13.2.2.1.1.a, 3.13.2.2.2.1, 3.13.9.3.2.2, 3.13.9.3.2.2.a, 3.13.9.3.2.2.b, 3.13.9.3.2.3, 3.13.9.3.2.3.a, 3.13.9.3.2.3.b, 3.13.9.3.2.6, 3.13.9.3.2.8, 3.13.9.3.2.9, 3.13.9.3.2.10]
extends: braking-run
values: {line: 160km/h, speed: 50km/h}
variants:
  - name: at-once
    vehicle: {train: {traction_cut_off_s: 0}}
    values: {start: 792, service: 868, emergency: 911}
  - name: slow
    vehicle: {train: {traction_cut_off_s: 3}}
    values: {start: 743, service: 816, emergency: 856}
  - name: slower-than-the-brake
    vehicle: {train: {traction_cut_off_s: 8}}
    values: {start: 580, service: 644, emergency: 678}
  - name: commanded
    vehicle: {train: {traction_cut_off_s: 11}, brakes: {traction_cut_off: true}}
    values: {start: 749, service: 823, emergency: 863}
  - name: commanded-in-time
    vehicle: {train: {traction_cut_off_s: 6}, brakes: {traction_cut_off: true}}
    values: {start: 792, service: 868, emergency: 911}
steps:
  - {use: braking.authority, with: {end: 1400, line: $line}}
  - move: {until: {max_front: $lrbg + $start * 1m}}
  - move: {speed: 150km/h, wait: false}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + $service * 1m, early: 8m, late: 14m}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + $emergency * 1m, early: 8m, late: 14m}}
---
version: 1
case: 3.13.10.4.traction-cut-off
title: Traction is cut from the warning limit until the train is back under the permitted speed
requirements: [3.13.2.2.1.1.f, 3.13.2.2.8.1, 3.13.10.2.2, 3.13.10.4.10, 3.20.1.2]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
steps:
  - {use: braking.authority, with: {end: 1300}}
  - {expect: {tiu: {traction_cut_off: true}}, at: {max_front: $lrbg + 696m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 43, M_TCO_COMMAND_STATE: 1}}}
  - {always: {tiu: {traction_cut_off: true}}, for: 1s}
  - {use: braking.authority, with: {end: 1750}}
  - {expect: {tiu: {traction_cut_off: false}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 43, M_TCO_COMMAND_STATE: 0}}}
---
version: 1
case: 3.13.10.4.no-traction-cut-off
title: Without the interface traction is never cut
requirements: [3.13.2.2.8.1]
extends: braking-run
steps:
  - {use: braking.authority, with: {end: 1300}}
  - {never: {tiu: {traction_cut_off: true}}, until: {max_front: $lrbg + 737m}}
---
version: 1
case: 3.13.10.6.traction-back-in-ceiling-monitoring
title: Traction is cut for overspeed only before a target, and comes back when the target goes
requirements: [3.13.10.6.3, 3.13.10.6.5]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
steps:
  - move: {speed: 84.7km/h * $scale}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, M_SDMSUPSTAT: 3}}, within: 12s}
  - {always: {tiu: {traction_cut_off: false}}, for: 1s}
  - {use: braking.authority, with: {end: 1500}}
  - {expect: {tiu: {traction_cut_off: true}}, at: {max_front: $lrbg + 520m}}
  - {use: braking.authority, with: {end: 5000}}
  - {expect: {tiu: {traction_cut_off: false}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, M_SDMSUPSTAT: 3}}, within: 1s}
---
version: 1
case: 3.13.10.2.emergency-for-service-brake
title: Without the service brake the limits lie later, and the emergency brake stands in until the speed is permitted
requirements: [3.13.2.2.1.1.e, 3.13.2.2.7.1, 3.13.2.3.7.1, 3.13.9.3.3.5, 3.13.9.5.3.c, 3.13.10.2.3, 3.13.10.2.4, 3.13.10.4.9]
extends: braking-run
variants:
  - name: not-implemented
    vehicle: {brakes: {service_brake: false}}
    values: {allowed: 1}
  - name: inhibited
    values: {allowed: 0}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBTSMPERM: $allowed}}
  - {use: braking.authority, with: {end: 1200, overrun: 500}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1}}, at: {max_front: $lrbg + 663m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + 868m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 2}}, at: {max_front: $lrbg + 980m}}
  - {expect: {tiu: {emergency_brake: true, service_brake: false}}, at: {max_front: $lrbg + 1068m}}
  - {always: {tiu: {emergency_brake: true}}, for: 1s}
  - {use: braking.authority, with: {end: 1500, overrun: 500}}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
---
version: 1
case: 3.13.10.2.emergency-limit-prevails
title: An emergency brake that stands in stays on once its own limit is passed too
requirements: [3.13.10.2.4]
extends: braking-run
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBTSMPERM: 0}}
  - {use: braking.authority, with: {end: 1200}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + 771m}}
  - {use: braking.authority, with: {end: 5000}}
  - {always: {tiu: {emergency_brake: true}}, for: 3s}
  - move: {speed: 0}
  - {expect: {tiu: {emergency_brake: false}}, within: 30s}
---
version: 1
case: 3.13.10.6.service-brake-kept
title: A service brake from ceiling monitoring stays on before a target, where it could not be commanded
requirements: [3.13.10.6.2, 3.13.10.2.3]
extends: braking-run
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBTSMPERM: 0}}
  - move: {speed: 86.5km/h * $scale}
  - {expect: {tiu: {service_brake: true}}, within: 15s}
  - {use: braking.authority, with: {end: 1300}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1, M_SDMSUPSTAT: 4}}, at: {max_front: $lrbg + 463m}}
  - {always: {tiu: {service_brake: true, emergency_brake: false}}, for: 1s}
  - move: {speed: 79km/h * $scale}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}}, within: 4s}
---
version: 1
case: 3.13.9.3.3.service-brake-feedback
title: A fall of the brake pipe pressure, in bar, moves the service brake limit towards the target
requirements: [3.13.2.2.7.2, 3.13.2.3.7.4, 3.13.9.3.3.4, 3.13.9.3.6.4, 3.13.9.5.3.c, A.3.10.2, A.3.10.4, A.3.10.4.1, A.3.10.4.2, A.3.10.4.3, A.3.10.4.4, A.3.10.4.5, A.3.10.4.6, A.3.10.4.7, A.3.10.4.7.1, A.3.10.4.7.2, A.3.10.4.8, A.3.10.4.9]
extends: braking-run
vehicle: {ranges: {length_m: {min: 400, max: 400}}, train: {length_m: 400}, brakes: {watch_service_brake: false, service_brake_feedback: true}}
variants:
  - {name: inhibited, values: {allowed: 0, overrun: 0, announced: 1052, indication: 1290, service: 1550}}
  - {name: slight, values: {allowed: 1, overrun: 0, announced: 1130, indication: 1362, service: 1550}}
  - {name: begun, values: {allowed: 1, overrun: 0, announced: 1130, indication: 1362, service: 1597}}
  - {name: nearly-locked, values: {allowed: 1, overrun: 0, announced: 1130, indication: 1362, service: 1635}}
  - {name: nearly-locked-service, values: {allowed: 1, overrun: 500, announced: 1468, indication: 1689, service: 1975}}
  - {name: eased, values: {allowed: 1, overrun: 0, announced: 1130, indication: 1362, service: 1566}}
  - {name: released, values: {allowed: 1, overrun: 0, announced: 1130, indication: 1362, service: 1550}}
  - {name: locked, values: {allowed: 1, overrun: 0, announced: 1130, indication: 1362, service: 1729}}
  - {name: locked-service, values: {allowed: 1, overrun: 500, announced: 1468, indication: 1689, service: 2118}}
  - {name: reference-capped, values: {allowed: 1, overrun: 0, announced: 1130, indication: 1362, service: 1609}}
  - {name: reference-after-filling, values: {allowed: 1, overrun: 0, announced: 1130, indication: 1362, service: 1609}}
  - {name: reference-risen, values: {allowed: 1, overrun: 0, announced: 1130, indication: 1362, service: 1616}}
  - {name: reference-fallen, values: {allowed: 1, overrun: 0, announced: 1130, indication: 1362, service: 1613}}
steps:
  - do:
      - {when: {variants: [inhibited, slight, begun, nearly-locked, nearly-locked-service, eased, released, locked, locked-service]}, tiu: {signals: {brake_pressure: 5}}}
      - {when: {variants: [reference-capped]}, tiu: {signals: {brake_pressure: 5.4}}}
      - {when: {variants: [reference-after-filling]}, tiu: {signals: {brake_pressure: 2.5}}}
      - {when: {variants: [reference-risen]}, tiu: {signals: {brake_pressure: 4.8}}}
      - {when: {variants: [reference-fallen]}, tiu: {signals: {brake_pressure: 5.2}}}
  - tiu: {signals: {brake_pressure_known: on}}
  - wait: 4s
  - do:
      - {when: {variants: [reference-capped]}, tiu: {signals: {brake_pressure: 6}}}
      - {when: {variants: [reference-after-filling]}, tiu: {signals: {brake_pressure: 4.6}}}
      - {when: {variants: [reference-risen]}, tiu: {signals: {brake_pressure: 5.2}}}
      - {when: {variants: [reference-fallen]}, tiu: {signals: {brake_pressure: 4.98}}}
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBFBPERM: $allowed}}
  - {use: braking.authority, with: {end: 2200, overrun: $overrun}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1}}, at: {max_front: $lrbg + $announced * 1m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + $indication * 1m}}
  - do:
      - {when: {variants: [inhibited]}, tiu: {signals: {brake_pressure: 4.3}}}
      - {when: {variants: [slight]}, tiu: {signals: {brake_pressure: 4.72}}}
      - {when: {variants: [begun]}, tiu: {signals: {brake_pressure: 4.68}}}
      - {when: {variants: [nearly-locked, nearly-locked-service]}, tiu: {signals: {brake_pressure: 4.42}}}
      - {when: {variants: [eased, released]}, tiu: {signals: {brake_pressure: 4.5}}}
      - {when: {variants: [locked, locked-service]}, tiu: {signals: {brake_pressure: 4.38}}}
      - {when: {variants: [reference-capped]}, tiu: {signals: {brake_pressure: 5.1}}}
      - {when: {variants: [reference-after-filling]}, tiu: {signals: {brake_pressure: 4.2}}}
      - {when: {variants: [reference-risen]}, tiu: {signals: {brake_pressure: 4.75}}}
      - {when: {variants: [reference-fallen]}, tiu: {signals: {brake_pressure: 4.55}}}
  - wait: 2s
  - do:
      - {when: {variants: [eased]}, tiu: {signals: {brake_pressure: 4.85}}}
      - {when: {variants: [released]}, tiu: {signals: {brake_pressure: 5.4}}}
      - {when: {variants: [locked, locked-service]}, tiu: {signals: {brake_pressure: 5}}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + $service * 1m, early: 4m, late: 12m}}
---
version: 1
case: 3.13.9.3.3.feedback-before-the-indication
title: Braking that ends before the indication limit moves nothing
requirements: [A.3.10.4.8]
extends: braking-run
vehicle: {ranges: {length_m: {min: 400, max: 400}}, train: {length_m: 400}, brakes: {watch_service_brake: false, service_brake_feedback: true}}
steps:
  - tiu: {signals: {brake_pressure: 5, brake_pressure_known: on}}
  - wait: 4s
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBFBPERM: 1}}
  - {use: braking.authority, with: {end: 1500}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1}}, at: {max_front: $lrbg + 430m}}
  - tiu: {signals: {brake_pressure: 4.3}}
  - wait: 2s
  - tiu: {signals: {brake_pressure: 5}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + 850m}}
---
version: 1
case: 3.13.9.3.3.feedback-reset
title: The locked times are given up when target monitoring ends
requirements: [3.13.9.3.3.4, A.3.10.4.8, A.3.10.5]
extends: braking-run
vehicle: {ranges: {length_m: {min: 400, max: 400}}, train: {length_m: 400}, brakes: {watch_service_brake: false, service_brake_feedback: true}}
steps:
  - tiu: {signals: {brake_pressure: 5, brake_pressure_known: on}}
  - wait: 4s
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBFBPERM: 1}}
  - {use: braking.authority, with: {end: 1500}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + 662m}}
  - tiu: {signals: {brake_pressure: 4.3}}
  - wait: 2s
  - tiu: {signals: {brake_pressure: 5}}
  - wait: 1s
  - {use: braking.authority, with: {end: 2400}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0}}, within: 1s}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + 1750m}}
---
version: 1
case: 3.13.9.3.3.feedback-reset-at-the-target
title: The locked times are given up at the target, although another lies close behind
requirements: [3.13.9.3.3.4, A.3.10.4.8]
extends: braking-run
vehicle: {ranges: {length_m: {min: 400, max: 400}}, train: {length_m: 400}, brakes: {watch_service_brake: false, service_brake_feedback: true}}
steps:
  - tiu: {signals: {brake_pressure: 5, brake_pressure_known: on}}
  - wait: 4s
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBFBPERM: 1}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 1400, L_TSR: 10, Q_FRONT: 1, V_TSR: 14}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: 2200, L_TSR: 500, Q_FRONT: 1, V_TSR: 6}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + 800m}}
  - tiu: {signals: {brake_pressure: 4.3}}
  - wait: 2s
  - tiu: {signals: {brake_pressure: 5}}
  - move: {speed: 65km/h * $scale}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + 1683m}}
---
version: 1
case: 3.13.10.4.feedback-raises-nothing-shown
title: Feedback raises neither the permitted speed nor the distance that is shown
requirements: [3.13.10.4.2.1, 3.13.10.4.7.1]
extends: braking-run
vehicle: {ranges: {length_m: {min: 400, max: 400}}, train: {length_m: 400}, brakes: {watch_service_brake: false, service_brake_feedback: true}}
steps:
  - tiu: {signals: {brake_pressure: 5, brake_pressure_known: on}}
  - wait: 4s
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBFBPERM: 1}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 1500, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - move: {until: {max_front: $lrbg + 812m}}
  - wait: 200ms
  - tiu: {signals: {brake_pressure: 4.3}}
  - {never: {one_of: [{jru: {NID_MESSAGE_JRU: 20, where: V_PERM > 76km/h}}, {jru: {NID_MESSAGE_JRU: 20, where: D_TARGET > 453m}}]}, for: 4s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 70km/h}}, at: {max_front: $lrbg + 1068m, early: 2m, late: 20m}}
---
version: 1
case: 3.13.9.3.3.least-time-with-feedback
title: With feedback the service brake limit stays two seconds before the emergency one
requirements: [3.13.9.3.3.4.1]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, gamma: {emergency: 1, service: 0.9, emergency_time_s: 3, service_time_s: 1}}, brakes: {watch_service_brake: false, service_brake_feedback: true}}
steps:
  - tiu: {signals: {brake_pressure: 5, brake_pressure_known: on}}
  - wait: 4s
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBFBPERM: 1}}
  - {use: braking.authority, with: {end: 1100}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + 759m}}
