version: 1
case: 3.13.10.4.margins-under-a-higher-ceiling
title: The margins before a lower speed are those of that speed, not of the ceiling
requirements: [3.13.10.4.10.1]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
values: {line: 160km/h}
variants:
  - {name: warning, values: {speed: 104.5km/h, warning: 414, service: 472, emergency: 695}}
  - {name: service, values: {speed: 106.5km/h, warning: 382, service: 441, emergency: 668}}
  - {name: emergency, values: {speed: 109km/h, warning: 341, service: 402, emergency: 634}}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVEMRRLS: 1}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 900, L_TSR: 500, Q_FRONT: 1, V_TSR: 20}}
  - {expect: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, at: {max_front: $lrbg + $warning * 1m}}
  - do:
      - {when: {variants: [service, emergency]}, expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: false}}, at: {max_front: $lrbg + $service * 1m}}
      - {when: {variants: [emergency]}, expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: true}}, at: {max_front: $lrbg + $emergency * 1m}}
  - move: {speed: 99km/h * $scale}
  - {expect: {dmi: {gauge: {status: NoS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 500ms}
---
version: 1
case: 3.13.10.4.ceiling-commands-last
title: Before the permitted limit the commands of the ceiling last until the ceiling is kept
requirements: [3.13.10.4.10.1, 3.13.10.4.15]
extends: braking-run
values: {line: 40km/h, speed: 39km/h}
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
variants:
  - {name: stop, values: {end: 640, start: 9000}}
  - {name: restriction, values: {end: 9000, start: 600}}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVEMRRLS: 1}}
  - {use: braking.authority, with: {end: $end, line: $line}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: $start, L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {expect: {dmi: {gauge: {monitoring: PIM}}}, within: 30s}
  - move: {speed: 44.7km/h * $scale}
  - {expect: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, within: 1s}
  - move: {speed: 46.5km/h * $scale}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: false}}, within: 1s}
  - move: {speed: 48.5km/h * $scale}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: true}}, within: 1s}
  - move: {speed: 41km/h * $scale}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: true}}, for: 300ms}
  - move: {speed: 39km/h * $scale}
  - {expect: {tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 1s}
---
version: 1
case: 3.13.10.4.just-over-the-release-speed
title: The release speed has no margins, and every command ends at it
requirements: [3.13.10.4.10.1, 3.13.10.4.15]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
values: {line: 60km/h, speed: 33km/h}
steps:
  - {use: braking.authority, with: {end: 400, release: 6, line: $line}}
  - {expect: {dmi: {gauge: {status: OvS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, at: {max_front: $lrbg + 188m}}
  - {expect: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, at: {max_front: $lrbg + 207m}}
  - move: {speed: 29km/h * $scale}
  - {expect: {tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 500ms}
---
version: 1
case: 3.13.10.4.all-targets-must-agree
title: A command lasts while one of two targets still calls for it
requirements: [3.13.10.4.10.1]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
values: {line: 60km/h, speed: 35km/h}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 150, L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: 160, L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 1}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 3, D_TSR: 140, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {use: braking.authority, with: {end: 2000, line: $line}}
  - {expect: {tiu: {traction_cut_off: true, service_brake: true}}, within: 1s}
  - {always: {tiu: {traction_cut_off: true, service_brake: true}}, for: 1s}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 2}}
  - {expect: {tiu: {traction_cut_off: false, service_brake: false}}, within: 1s}
---
version: 1
case: 3.13.10.4.intervention-speed-not-under-the-release-speed
title: The intervention speed that is shown stops falling at the release speed
requirements: [3.13.10.4.4]
extends: braking-run
values: {line: 60km/h, speed: 55km/h}
variants:
  - {name: danger-point, values: {overrun: 0}}
  - {name: end-of-authority, values: {overrun: 500}}
steps:
  - {use: braking.authority, with: {end: 400, overrun: $overrun, release: 5, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 2, M_SDMSUPSTAT: 4, V_SBI: 25}}, within: 20s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 2, M_SDMSUPSTAT: 4, where: V_SBI < 25km/h}}, for: 1s}
---
version: 1
case: 3.13.10.5.restriction-just-beyond-the-end
title: In release speed monitoring the curve to the stop is shown, although that to a restriction is lower
requirements: [3.13.10.5.2, 3.13.10.5.3, 3.13.9.4.9]
extends: braking-stand
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: $here + 5m, L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {use: braking.authority, with: {end: round($here - $doubt + 13m), overrun: 300, release: 6}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, V_TARGET: 0, V_RELEASE: 10, where: abs(V_PERM - 19km/h) <= 1km/h}}, within: 1s}
---
version: 1
case: 3.13.10.3.creeping-under-a-ceiling-of-zero
title: Under a ceiling of zero any speed is too high, and standstill ends every command
requirements: [3.13.10.3.3, 3.13.10.3.4]
extends: braking-stand
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 0, L_TSR: 500, Q_FRONT: 1, V_TSR: 0}}
  - move: {speed: 2km/h, hauled: true}
  - {expect: {dmi: {gauge: {status: OvS}}, tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
  - {always: {dmi: {gauge: {status: OvS}}, tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
  - move: {speed: 0}
  - {expect: {dmi: {gauge: {status: NoS}}, tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
  - {always: {dmi: {gauge: {status: NoS}}, tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
  - move: {speed: 9km/h}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {service_brake: true, emergency_brake: true}}, within: 1s}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {service_brake: true, emergency_brake: true}}, for: 1s}
  - move: {speed: 0}
  - {expect: {dmi: {gauge: {status: NoS}}, tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
  - {always: {dmi: {gauge: {status: NoS}}, tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
