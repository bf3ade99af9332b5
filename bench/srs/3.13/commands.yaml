version: 1
case: 3.13.10.3.up-and-down
title: Each ceiling limit adds its command, and nothing is taken back above the permitted speed
requirements: [3.13.10.3.3, 3.13.10.3.4, 3.13.10.2.5]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
values: {line: 40km/h, speed: 35km/h}
variants:
  - {name: until-standstill, values: {early: 0}}
  - {name: released-early, values: {early: 1}}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVEMRRLS: $early}}
  - move: {speed: 42km/h * $scale}
  - {expect: {dmi: {gauge: {status: OvS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 1s}
  - {always: {dmi: {gauge: {status: OvS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, for: 1s}
  - move: {speed: 44.7km/h * $scale}
  - {expect: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 1s}
  - {always: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, for: 1s}
  - move: {speed: 42km/h * $scale}
  - {expect: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 1s}
  - {always: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, for: 1s}
  - move: {speed: 39km/h * $scale}
  - {expect: {dmi: {gauge: {status: NoS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 1s}
  - {always: {dmi: {gauge: {status: NoS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, for: 1s}
  - move: {speed: 46.5km/h * $scale}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: false, service_brake: true, emergency_brake: false}}, within: 1s}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: false, service_brake: true, emergency_brake: false}}, for: 1s}
  - move: {speed: 44.7km/h * $scale}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: false, service_brake: true, emergency_brake: false}}, within: 1s}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: false, service_brake: true, emergency_brake: false}}, for: 1s}
  - move: {speed: 49km/h * $scale}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: false, service_brake: true, emergency_brake: true}}, within: 1s}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: false, service_brake: true, emergency_brake: true}}, for: 1s}
  - move: {speed: 46.5km/h * $scale}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: false, service_brake: true, emergency_brake: true}}, within: 1s}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: false, service_brake: true, emergency_brake: true}}, for: 1s}
  - move: {speed: 42km/h * $scale}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: false, service_brake: true, emergency_brake: true}}, within: 1s}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: false, service_brake: true, emergency_brake: true}}, for: 1s}
  - move: {speed: 39km/h * $scale}
  - do:
      - {when: {variants: until-standstill}, expect: {dmi: {gauge: {status: IntS}}, tiu: {service_brake: false, emergency_brake: true}}, within: 1s}
      - {when: {variants: released-early}, expect: {dmi: {gauge: {status: NoS}}, tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
  - move: {speed: 0}
  - {expect: {dmi: {gauge: {status: NoS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 1s}
  - {always: {dmi: {gauge: {status: NoS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, for: 1s}
---
version: 1
case: 3.13.10.4.just-over-each-margin
title: Just over each margin of the target speed its command comes at its place, and lasts down to that speed
requirements: [3.13.10.4.10.1, 3.13.10.4.15, 3.13.10.2.2]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
values: {line: 60km/h}
variants:
  - {name: overspeed, values: {speed: 42km/h, indication: 126, permitted: 197, warning: 0, service: 0, emergency: 0}}
  - {name: warning, values: {speed: 44.7km/h, indication: 95, permitted: 171, warning: 196, service: 0, emergency: 0}}
  - {name: service, values: {speed: 46.5km/h, indication: 73, permitted: 153, warning: 178, service: 204, emergency: 0}}
  - {name: emergency, values: {speed: 49km/h, indication: 43, permitted: 127, warning: 154, service: 181, emergency: 286}}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 400, L_TSR: 500, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {dmi: {gauge: {status: IndS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, at: {max_front: $lrbg + $indication * 1m}}
  - {expect: {dmi: {gauge: {status: OvS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, at: {max_front: $lrbg + $permitted * 1m}}
  - do:
      - {when: {variants: [warning, service, emergency]}, expect: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, at: {max_front: $lrbg + $warning * 1m}}
      - {when: {variants: [service, emergency]}, expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: false}}, at: {max_front: $lrbg + $service * 1m}}
      - {when: {variants: [emergency]}, expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: true}}, at: {max_front: $lrbg + $emergency * 1m}}
  - do:
      - {unless: {variants: emergency}, move: {until: {max_front: $lrbg + 340m}}}
  - move: {speed: 41km/h * $scale}
  - do:
      - {when: {variants: [overspeed]}, always: {dmi: {gauge: {status: OvS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, for: 500ms}
      - {when: {variants: [warning]}, always: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, for: 500ms}
      - {when: {variants: [service]}, always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: false}}, for: 500ms}
      - {when: {variants: [emergency]}, always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: true}}, for: 500ms}
  - move: {speed: 39.5km/h * $scale}
  - do:
      - {when: {variants: [overspeed, warning, service]}, expect: {dmi: {gauge: {status: NoS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 500ms}
      - {when: {variants: [emergency]}, expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: true}}, within: 500ms}
---
version: 1
case: 3.13.10.4.restriction-moved
title: A lower speed that is moved nearer and farther triggers and revokes each command by its own limit
requirements: [3.13.10.4.10.1, 3.13.10.4.15]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
values: {line: 60km/h, speed: 35km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVEMRRLS: 1}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: round($max_front - $lrbg + 192m), L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: false}}, within: 600ms}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: round($max_front - $lrbg + 236m), L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: false}}, for: 700ms}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: round($max_front - $lrbg + 269m), L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {expect: {dmi: {gauge: {status: IndS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 600ms}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: round($max_front - $lrbg + 215m), L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {expect: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, within: 600ms}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: round($max_front - $lrbg + 236m), L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {always: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, for: 700ms}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: round($max_front - $lrbg + 329m), L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {expect: {dmi: {gauge: {status: NoS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 600ms}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: round($max_front - $lrbg + 234m), L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {expect: {dmi: {gauge: {status: OvS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 600ms}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: round($max_front - $lrbg + 121m), L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: true}}, within: 600ms}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: round($max_front - $lrbg + 236m), L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: true}}, for: 700ms}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: round($max_front - $lrbg + 269m), L_TSR: 500, Q_FRONT: 1, V_TSR: 2}}
  - {expect: {dmi: {gauge: {status: IndS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 600ms}
---
version: 1
case: 3.13.10.4.danger-point-moved
title: A stop that is moved nearer and farther triggers and revokes each command by its own limit
requirements: [3.13.10.4.10.1, 3.13.10.4.15]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
values: {line: 60km/h, speed: 35km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVEMRRLS: 1}}
  - {use: braking.authority, with: {end: round($max_front - $lrbg + 184m), line: $line}}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: false}}, within: 600ms}
  - {use: braking.authority, with: {end: round($max_front - $lrbg + 228m), line: $line}}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: false}}, for: 700ms}
  - {use: braking.authority, with: {end: round($max_front - $lrbg + 256m), line: $line}}
  - {expect: {dmi: {gauge: {status: IndS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 600ms}
  - {use: braking.authority, with: {end: round($max_front - $lrbg + 207m), line: $line}}
  - {expect: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, within: 600ms}
  - {use: braking.authority, with: {end: round($max_front - $lrbg + 228m), line: $line}}
  - {always: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, for: 700ms}
  - {use: braking.authority, with: {end: round($max_front - $lrbg + 311m), line: $line}}
  - {expect: {dmi: {gauge: {status: NoS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 600ms}
  - {use: braking.authority, with: {end: round($max_front - $lrbg + 226m), line: $line}}
  - {expect: {dmi: {gauge: {status: OvS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 600ms}
  - {use: braking.authority, with: {end: round($max_front - $lrbg + 125m), line: $line}}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: true}}, within: 600ms}
  - {use: braking.authority, with: {end: round($max_front - $lrbg + 228m), line: $line}}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: true}}, for: 700ms}
  - {use: braking.authority, with: {end: round($max_front - $lrbg + 256m), line: $line}}
  - {expect: {dmi: {gauge: {status: IndS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 600ms}
---
version: 1
case: 3.13.10.4.end-moved
title: An end of authority that is moved nearer and farther triggers and revokes each command by its own limit
requirements: [3.13.10.4.10.1, 3.13.10.4.15]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
values: {line: 60km/h, speed: 35km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVEMRRLS: 1}}
  - {use: braking.authority, with: {end: round($front - $lrbg + 101m), overrun: 500, line: $line}}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: false}}, within: 600ms}
  - {use: braking.authority, with: {end: round($front - $lrbg + 145m), overrun: 500, line: $line}}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {traction_cut_off: true, service_brake: true, emergency_brake: false}}, for: 700ms}
  - {use: braking.authority, with: {end: round($front - $lrbg + 172m), overrun: 500, line: $line}}
  - {expect: {dmi: {gauge: {status: IndS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 600ms}
  - {use: braking.authority, with: {end: round($front - $lrbg + 123m), overrun: 500, line: $line}}
  - {expect: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, within: 600ms}
  - {use: braking.authority, with: {end: round($front - $lrbg + 145m), overrun: 500, line: $line}}
  - {always: {dmi: {gauge: {status: WaS}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, for: 700ms}
  - {use: braking.authority, with: {end: round($front - $lrbg + 227m), overrun: 500, line: $line}}
  - {expect: {dmi: {gauge: {status: NoS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 600ms}
  - {use: braking.authority, with: {end: round($front - $lrbg + 143m), overrun: 500, line: $line}}
  - {expect: {dmi: {gauge: {status: OvS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 600ms}
---
version: 1
case: 3.13.10.4.over-the-ceiling-while-announced
title: Over the ceiling an announced target also cuts the traction, and the ceiling speeds are shown
requirements: [3.13.10.4.3, 3.13.10.4.4, 3.13.10.4.10.1, 3.13.10.4.11]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
values: {speed: 79km/h}
steps:
  - {use: braking.authority, with: {end: 1050}}
  - {expect: {dmi: {gauge: {status: NoS, monitoring: PIM}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 3s}
  - move: {speed: 82km/h * $scale}
  - {expect: {dmi: {gauge: {status: OvS, monitoring: PIM}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 2, V_PERM: 80, where: abs(V_SBI - 85.5km/h) < 1km/h}}, within: 1s}
  - move: {speed: 84.7km/h * $scale}
  - {expect: {dmi: {gauge: {status: WaS, monitoring: PIM}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, within: 1s}
  - move: {speed: 79km/h * $scale}
  - {expect: {dmi: {gauge: {status: NoS}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, within: 1s}
  - move: {speed: 82km/h * $scale}
  - {expect: {dmi: {gauge: {status: OvS, monitoring: TSM}}, tiu: {traction_cut_off: false, service_brake: false, emergency_brake: false}}, at: {max_front: $lrbg + 226m}}
  - {expect: {dmi: {gauge: {status: WaS, monitoring: TSM}}, tiu: {traction_cut_off: true, service_brake: false, emergency_brake: false}}, at: {max_front: $lrbg + 359m}}
---
version: 1
case: 3.13.10.4.indication-and-its-target
title: Under the curve the indication lasts while its target is the one shown, and no longer
requirements: [3.13.10.4.15]
extends: braking-run
values: {line: 60km/h, speed: 55km/h}
variants: [{name: other-restriction}, {name: new-group}, {name: other-speed}, {name: other-place}]
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 600, L_TSR: 500, Q_FRONT: 1, V_TSR: 4}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + 91m}}
  - move: {speed: 25km/h * $scale}
  - {always: {dmi: {gauge: {status: IndS, monitoring: TSM}}, tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
  - do:
      - {when: {variants: other-restriction}, rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: 5000, L_TSR: 500, Q_FRONT: 1, V_TSR: 6}}}
      - {when: {variants: new-group}, balise: {}}
      - {when: {variants: other-speed}, rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 600, L_TSR: 500, Q_FRONT: 1, V_TSR: 3}}}
      - {when: {variants: other-place}, rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 605, L_TSR: 500, Q_FRONT: 1, V_TSR: 4}}}
  - do:
      - {when: {variants: [other-restriction, new-group]}, always: {dmi: {gauge: {status: IndS, monitoring: TSM}}, tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
      - {when: {variants: [other-speed, other-place]}, expect: {dmi: {gauge: {status: NoS, monitoring: TSM}}, tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
---
version: 1
case: 3.13.10.4.indication-before-a-stop
title: Before a stop the indication lasts under the curve, above the release speed
requirements: [3.13.10.4.15]
extends: braking-run
values: {line: 60km/h, speed: 55km/h}
steps:
  - {use: braking.authority, with: {end: 650, release: 4, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + 156m}}
  - move: {speed: 22km/h * $scale}
  - {always: {dmi: {gauge: {status: IndS, monitoring: TSM}}, tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: 5000, L_TSR: 500, Q_FRONT: 1, V_TSR: 6}}
  - {always: {dmi: {gauge: {status: IndS, monitoring: TSM}}, tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
  - {use: braking.authority, with: {end: 655, release: 4, line: $line}}
  - {expect: {dmi: {gauge: {status: NoS, monitoring: TSM}}, tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
---
version: 1
case: 3.13.10.3.ceiling-of-zero
title: A train that stands under a ceiling of zero is in the normal status
requirements: [3.13.10.3.3]
extends: braking-stand
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 0, L_TSR: 500, Q_FRONT: 1, V_TSR: 0}}
  - {expect: {dmi: {permitted: 0km/h}}, within: 1s}
  - {always: {dmi: {gauge: {status: NoS}}, tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
---
version: 1
case: 3.13.10.2.no-service-brake-at-all
title: Without its interface the service brake is never commanded
requirements: [3.13.10.2.3, 3.13.10.2.4]
extends: braking-run
vehicle: {brakes: {service_brake: false}}
values: {line: 30km/h, speed: 29km/h}
steps:
  - move: {speed: 36.5km/h * $scale}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {service_brake: false, emergency_brake: true}}, within: 1s}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {service_brake: false, emergency_brake: true}}, for: 1s}
  - move: {speed: 29km/h * $scale}
  - {expect: {dmi: {gauge: {status: NoS}}, tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
  - {always: {dmi: {gauge: {status: NoS}}, tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
  - move: {speed: 39km/h * $scale}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {service_brake: false, emergency_brake: true}}, within: 1s}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {service_brake: false, emergency_brake: true}}, for: 1s}
  - move: {speed: 29km/h * $scale}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {service_brake: false, emergency_brake: true}}, within: 1s}
  - {always: {dmi: {gauge: {status: IntS}}, tiu: {service_brake: false, emergency_brake: true}}, for: 1s}
---
version: 1
case: 3.13.9.3.2.steady-acceleration
title: At 1 m/s² the emergency limit counts that in full during traction, and 0.4 m/s² after it
requirements: [3.13.9.3.2.3.a, 3.13.9.3.2.3.b, 3.13.9.3.2.8, 3.13.9.3.2.9, 3.13.9.3.2.10]
notes: >-
  An odometer that reads too much also measures more acceleration. The shift is the derivative of the limit's place by that
  factor, from the formulas of 3.13.9.3.2.10.
extends: braking-run
values: {speed: 20km/h}
variants:
  - name: cut-off-in-time
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, traction_cut_off_s: 2}, brakes: {watch_service_brake: false, traction_cut_off: true}}
    values: {end: 546, place: 190, shift: 85m}
  - name: cut-off-late
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, traction_cut_off_s: 10}, brakes: {watch_service_brake: false, traction_cut_off: true}}
    values: {end: 576, place: 190, shift: 105m}
  - name: slow-traction
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, traction_cut_off_s: 6}, brakes: {watch_service_brake: false}}
    values: {end: 674, place: 190, shift: 155m}
  - name: slow-brake
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, brake_position: freight-g, traction_cut_off_s: 0}, brakes: {watch_service_brake: false}}
    values: {end: 802, place: 190, shift: 95m}
steps:
  - {use: braking.authority, with: {end: $end}}
  - move: {until: {max_front: $lrbg + 60m}}
  - move: {speed: 79km/h, wait: false}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $lrbg + $place * 1m - (1 / $scale - 1) * $shift, early: 3m, late: 5m}}
