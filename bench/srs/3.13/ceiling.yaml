version: 1
case: 3.13.9.2.margins
title: Each ceiling limit lies its margin above the permitted speed
requirements: [3.13.9.2.1, 3.13.9.2.2, 3.13.9.2.3, 3.13.9.2.4, 3.13.9.2.5, 3.13.9.2.6, 3.13.10.1.2.1, 3.13.10.3.1, 3.13.10.3.2, 3.13.10.3.3, 3.13.10.3.4]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, max_speed_kmh: 250, gamma: {emergency: 1.2, service: 1, emergency_time_s: 3, service_time_s: 3}}, brakes: {watch_service_brake: false}}
variants:
  - {name: 40-kmh, values: {line: 40km/h, speed: 39.8km/h, warning: 44.00km/h, service: 45.50km/h, emergency: 47.50km/h}}
  - {name: 110-kmh, values: {line: 110km/h, speed: 109.8km/h, warning: 114.00km/h, service: 115.50km/h, emergency: 117.50km/h}}
  - {name: 125-kmh, values: {line: 125km/h, speed: 124.8km/h, warning: 129.50km/h, service: 131.18km/h, emergency: 133.62km/h}}
  - {name: 140-kmh, values: {line: 140km/h, speed: 139.8km/h, warning: 145.00km/h, service: 146.85km/h, emergency: 149.75km/h}}
  - {name: 185-kmh, values: {line: 185km/h, speed: 184.8km/h, warning: 190.00km/h, service: 193.88km/h, emergency: 198.12km/h}}
  - {name: 210-kmh, values: {line: 210km/h, speed: 209.8km/h, warning: 215.00km/h, service: 220.00km/h, emergency: 225.00km/h}}
  - {name: 230-kmh, values: {line: 230km/h, speed: 229.8km/h, warning: 235.00km/h, service: 240.00km/h, emergency: 245.00km/h}}
steps:
  - {expect: {dmi: {permitted: $line}}, within: 1s}
  - move: {speed: ($line - 0.1km/h) * $scale}
  - {never: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 2}}, for: 5s}
  - move: {speed: ($line + 0.1km/h) * $scale}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, M_SDMSUPSTAT: 2, where: abs(V_SBI - $service) < 1km/h}}, within: 1s}
  - move: {speed: ($warning - 0.1km/h) * $scale}
  - {never: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 3}}, for: 5s}
  - move: {speed: ($warning + 0.1km/h) * $scale}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 3, where: abs(V_SBI - $service) < 1km/h}}, within: 1s}
  - move: {speed: ($service - 0.1km/h) * $scale}
  - {never: {tiu: {service_brake: true}}, for: 5s}
  - move: {speed: ($service + 0.1km/h) * $scale}
  - {expect: {tiu: {service_brake: true}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 4, where: V_PERM == $line}}, within: 1s}
  - move: {speed: ($emergency - 0.1km/h) * $scale}
  - {never: {tiu: {emergency_brake: true}}, for: 5s}
  - move: {speed: ($emergency + 0.1km/h) * $scale}
  - {expect: {tiu: {emergency_brake: true}}, within: 1s}
---
version: 1
case: 3.13.10.3.back-to-normal
title: A status and the service brake last until the speed is permitted again
requirements: [3.13.10.2.2, 3.13.10.3.3, 3.13.10.3.4]
extends: braking-run
values: {line: 40km/h, speed: 39km/h}
variants:
  - {name: overspeed, values: {peak: 42km/h, status: 2}}
  - {name: warning, values: {peak: 45km/h, status: 3}}
  - {name: service-brake, values: {peak: 46.5km/h, status: 4}}
steps:
  - move: {speed: $peak * $scale}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: $status}}, within: 4s}
  - move: {speed: 40.2km/h * $scale}
  - {never: {jru: {NID_MESSAGE_JRU: 20, where: M_SDMSUPSTAT < $status}}, for: 3s}
  - move: {speed: 39.8km/h * $scale}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 0}}, within: 1s}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
---
version: 1
case: 3.13.10.3.emergency-until-standstill
title: By default the emergency brake and the intervention last until standstill
requirements: [3.13.2.3.7.2, 3.13.10.2.5, 3.13.10.3.3]
extends: braking-run
values: {line: 40km/h, speed: 39km/h}
steps:
  - move: {speed: 49km/h * $scale}
  - {expect: {tiu: {emergency_brake: true}}, within: 4s}
  - move: {speed: 3km/h * $scale}
  - {always: {tiu: {emergency_brake: true}}, for: 14s}
  - {since: 3, never: {jru: {NID_MESSAGE_JRU: 20, where: M_SDMSUPSTAT < 4}}, for: 14s}
  - {expect: {tiu: {service_brake: false}}, within: 1s}
  - move: {speed: 0}
  - {expect: {tiu: {emergency_brake: false}}, within: 3s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 0}}, within: 1s}
---
version: 1
case: 3.13.10.3.emergency-released-early
title: A national value releases the emergency brake at the permitted speed
requirements: [3.13.2.3.7.2, 3.13.10.3.3]
extends: braking-run
values: {line: 40km/h, speed: 39km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVEMRRLS: 1}}
  - move: {speed: 49km/h * $scale}
  - {expect: {tiu: {emergency_brake: true}}, within: 4s}
  - move: {speed: 40.2km/h * $scale}
  - {always: {tiu: {emergency_brake: true}}, for: 4s}
  - move: {speed: 39.8km/h * $scale}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 0}}, within: 1s}
---
version: 1
case: 3.13.10.2.ceiling-without-service-brake
title: Without a service brake the emergency brake acts at its limit, and ends as it would
requirements: [3.13.10.2.3, 3.13.10.2.4]
extends: braking-run
values: {line: 40km/h, speed: 39km/h}
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, service_brake: false}}
steps:
  - move: {speed: 45.3km/h * $scale}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 3s}
  - move: {speed: 45.7km/h * $scale}
  - {expect: {tiu: {emergency_brake: true, service_brake: false}}, within: 1s}
  - move: {speed: 40.2km/h * $scale}
  - {always: {tiu: {emergency_brake: true}}, for: 3s}
  - move: {speed: 39.8km/h * $scale}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
---
version: 1
case: 3.13.7.lowest-restriction
title: The lowest of train, line and temporary speeds holds, and is found again at each change
requirements: [3.13.2.2.1.1.k, 3.13.2.2.13.1, 3.13.7.2, 3.13.7.3, 3.13.10.3.4]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200, max_speed_kmh: 70}, brakes: {watch_service_brake: false}}
values: {speed: 50km/h}
steps:
  - {expect: {dmi: {permitted: 70km/h}}, within: 1s}
  - {use: braking.authority, with: {end: 9000, line: 65km/h}}
  - {expect: {dmi: {permitted: 65km/h}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 0, L_TSR: 900, Q_FRONT: 1, V_TSR: 11}}
  - {expect: {dmi: {permitted: 55km/h}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: 0, L_TSR: 900, Q_FRONT: 1, V_TSR: 12}}
  - {always: {dmi: {permitted: 55km/h}}, for: 1s}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 1}}
  - {expect: {dmi: {permitted: 60km/h}}, within: 1s}
  - {use: braking.authority, with: {end: 9000, line: 45km/h}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_PERM: 45, M_SDMSUPSTAT: 3}}, within: 1s}
---
version: 1
case: 3.13.10.2.lowest-speed-within-the-doubt
title: A restriction holds from the max safe front to the min safe front
requirements: [3.13.8.2.3, 3.13.10.2.8, 3.13.10.6.1]
extends: braking-run
values: {line: 40km/h, speed: 18km/h}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 500, L_TSR: 50, Q_FRONT: 1, V_TSR: 4}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1, V_TARGET: 20}}, at: {max_front: $lrbg + 94m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 20}}, at: {max_front: $lrbg + 500m}}
  - {expect: {dmi: {permitted: 40km/h}}, at: {min_front: $lrbg + 550m}}
---
version: 1
case: 3.13.10.2.trip-by-the-front
title: In levels 2 and 3 the train trips when its min safe front passes the end or limit of its authority
requirements: [3.13.10.2.6]
extends: braking-run
applies: {levels: [L2, L3], modes: FS}
values: {speed: 9km/h}
variants: [{name: end, values: {target: 0}}, {name: limit, values: {target: 8}}]
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 100, V_LOA: $target}}
  - {expect: {mode: TR}, at: {min_front: $lrbg + 100m}}
---
version: 1
case: 3.13.10.2.trip-by-the-antenna
title: In level 1 the train trips when its min safe antenna passes the end or limit of its authority
requirements: [3.13.10.2.7]
applies: {levels: L1, modes: FS}
vehicle: {antenna_offset_m: 12}
given: {speed: 9km/h}
variants: [{name: end, values: {target: 0}}, {name: limit, values: {target: 8}}]
steps:
  - move: {hauled: true}
  - let: {group: $ahead}
  - balise: {packets: {packet: 12, L_ENDSECTION: 100, V_LOA: $target}}
  - {expect: {mode: TR}, at: {min_front: $group + 112m}}
---
version: 1
case: 3.13.10.3.first-status
title: Monitoring that begins with a change of level takes the status that the speed calls for
requirements: [3.13.10.3.5]
applies: {levels: LNTC, modes: SN}
given: {speed: 72km/h}
variants:
  - {name: normal, values: {line: 80km/h, status: 0}}
  - {name: intervention, values: {line: 60km/h, status: 4}}
steps:
  - balise:
      packets:
        - {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}
        - {packet: 12, L_ENDSECTION: 5000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 6000, G_A(1): 255}
        - {packet: 27, V_STATIC: $line / 5km/h, D_STATIC(1): 6000, V_STATIC(1): 127}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_MODE: 0, M_SDMTYPE: 0, M_SDMSUPSTAT: $status, where: V_PERM == $line}}, within: 1s}
