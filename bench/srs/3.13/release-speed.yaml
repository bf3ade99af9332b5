version: 1
case: 3.13.9.4.start
title: Release speed monitoring starts at the first service brake limit for that speed
requirements: [3.13.2.3.7.8, 3.13.9.4.3, 3.13.9.4.6, 3.13.9.4.6.b, 3.13.9.4.7, 3.13.10.1.2.3, 3.13.10.4.6, 3.13.10.5.1, 3.13.10.5.2, 3.13.10.5.5, 3.13.10.5.7, 3.13.10.6.1]
extends: braking-run
values: {line: 60km/h, speed: 18km/h}
variants:
  - {name: given-near-danger-point, values: {code: 4, national: 8, overrun: 10, release: 20km/h, start: 416}}
  - {name: given-far-danger-point, values: {code: 6, national: 8, overrun: 300, release: 30km/h, start: 452}}
  - {name: national, values: {code: 127, national: 5, overrun: 40, release: 25km/h, start: 417}}
steps:
  - rbc: {message: 24, packets: {packet: 3, V_NVREL: $national}}
  - {use: braking.authority, with: {end: 500, overrun: $overrun, release: $code, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0, where: V_RELEASE == $release}}, within: 1s}
  - {never: {jru: {NID_MESSAGE_JRU: 20, where: M_SDMSUPSTAT > 0}}, until: {max_front: $lrbg + $start * 1m - 3m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, M_SDMSUPSTAT: 1, where: V_RELEASE == $release}}, at: {max_front: $lrbg + $start * 1m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, D_TARGET: 0, V_PERM: 0}}, within: 40s}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
---
version: 1
case: 3.13.10.5.shown
title: The permitted speed and the distance still fall in release speed monitoring, at the default release speed
requirements: [3.13.10.5.2, 3.13.10.5.3, 3.18.2.5]
extends: braking-run
values: {line: 60km/h, speed: 18km/h}
steps:
  - {use: braking.authority, with: {end: 500, overrun: 300, release: 127, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, V_RELEASE: 40}}, at: {max_front: $lrbg + 408m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 20km/h}}, at: {max_front: $lrbg + 471m, early: 2m, late: 6m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: D_TARGET <= 30m}}, at: {max_front: $lrbg + 510m, early: 3m, late: 12m}}
---
version: 1
case: 3.13.10.5.too-fast
title: Above the release speed the emergency brake alone acts, until standstill
requirements: [3.13.9.4.1, 3.13.10.5.4, 3.13.10.5.5]
extends: braking-run
values: {line: 60km/h, speed: 18km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVEMRRLS: 1}}
  - {use: braking.authority, with: {end: 600, release: 8, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3}}, at: {max_front: $lrbg + 373m}}
  - move: {speed: 39.8km/h * $scale}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 7s}
  - move: {speed: 40.2km/h * $scale}
  - {expect: {tiu: {emergency_brake: true, service_brake: false}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 4}}, within: 1s}
  - move: {speed: 3km/h * $scale}
  - {always: {tiu: {emergency_brake: true}}, for: 11s}
  - move: {speed: 0}
  - {expect: {tiu: {emergency_brake: false}}, within: 3s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, M_SDMSUPSTAT: 1}}, within: 1s}
---
version: 1
case: 3.13.10.6.straight-into-release-monitoring
title: A short authority leads from ceiling into release speed monitoring and a long one back
requirements: [3.13.10.5.6, 3.13.10.6.1, 3.13.10.6.5]
extends: braking-run
values: {line: 60km/h, speed: 18km/h}
variants:
  - {name: slow-enough, values: {release: 4, status: 1}}
  - {name: too-fast, values: {release: 3, status: 4}}
steps:
  - {use: braking.authority, with: {end: 50, overrun: 10, release: $release, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, M_SDMSUPSTAT: $status}}, within: 1s}
  - {use: braking.authority, with: {end: 400, overrun: 10, release: 4, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: {one_of: [1, 2]}}}, within: 1s}
  - {use: braking.authority, with: {end: 50, overrun: 10, release: 4, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3}}, within: 1s}
  - {use: braking.authority, with: {end: 5000, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0}}, within: 1s}
---
version: 1
case: 3.13.10.6.service-brake-ends
title: Service brake and traction cut-off end when release speed monitoring begins
requirements: [3.13.10.6.3, 3.13.10.6.4]
extends: braking-run
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: false, traction_cut_off: true}}
values: {line: 60km/h, speed: 35km/h}
steps:
  - {use: braking.authority, with: {end: 600, overrun: 300, release: 6, line: $line}}
  - {expect: {tiu: {service_brake: true, traction_cut_off: true}}, at: {max_front: $lrbg + 536m}}
  - {expect: {tiu: {service_brake: false, traction_cut_off: false, emergency_brake: true}}, at: {max_front: $lrbg + 557m}}
---
version: 1
case: 3.13.9.4.calculated
title: The calculated release speed lets a train that trips stop before the danger point
requirements: [3.13.9.4.3, 3.13.9.4.8, 3.13.9.4.8.2, 3.13.9.4.8.2.1]
extends: braking-run
values: {speed: 18km/h}
variants:
  - {name: near, values: {overrun: 130, inhibit: 0, release: 16.6km/h}}
  - {name: far, values: {overrun: 300, inhibit: 0, release: 49.3km/h}}
  - {name: uncompensated, values: {overrun: 300, inhibit: 1, release: 51.8km/h}}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVINHSMICPERM: $inhibit}}
  - {use: braking.authority, with: {end: 500, overrun: $overrun, release: 126}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_RELEASE - $release) <= 1.5km/h}}, within: 1s}
  - {never: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_RELEASE - $release) > 1.5km/h}}, until: {max_front: $lrbg + 480m}}
---
version: 1
case: 3.13.9.4.no-room
title: Where a train that trips could not stop, it has no release speed
requirements: [3.13.9.4.8.2]
extends: braking-run
values: {speed: 5km/h}
steps:
  - {use: braking.authority, with: {end: 100, overrun: 30, release: 126}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + 108m}}
---
version: 1
case: 3.13.9.4.calculated-in-level-1
title: In level 1 the calculation allows for the place of the antenna
requirements: [3.13.9.4.8.2]
applies: {levels: L1, modes: FS}
vehicle: {antenna_offset_m: 12, ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}}
given: {speed: 18km/h}
steps:
  - balise: {packets: {packet: 12, L_ENDSECTION: 300, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 126}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_RELEASE - 9.4km/h) <= 1.5km/h}}, within: 1s}
---
version: 1
case: 3.13.9.4.restriction-beyond-the-end
title: A lower speed between the trip place and the danger point lowers the calculated release speed
requirements: [3.13.9.4.8, 3.13.9.4.7]
extends: braking-run
values: {speed: 14km/h}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 700, L_TSR: 500, Q_FRONT: 1, V_TSR: 3}}
  - {use: braking.authority, with: {end: 500, overrun: 400, release: 126}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, where: abs(V_RELEASE - 35.6km/h) <= 1.5km/h}}, at: {max_front: $lrbg + 428m, early: 8m, late: 8m}}
---
version: 1
case: 3.13.9.4.capped-by-a-restriction
title: A lower speed between the start of its monitoring and the trip place caps the release speed
requirements: [3.13.9.4.9]
extends: braking-run
values: {line: 60km/h, speed: 18km/h}
variants:
  - {name: before-the-area, values: {place: 200, release: 40, start: 408}}
  - {name: inside, values: {place: 480, release: 20, start: 490}}
  - {name: before-the-trip-place, values: {place: 560, release: 20, start: 490}}
  - {name: beyond, values: {place: 620, release: 40, start: 408}}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: $place, L_TSR: 10, Q_FRONT: 1, V_TSR: 4}}
  - {use: braking.authority, with: {end: 500, overrun: 300, release: 8, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, V_RELEASE: $release}}, at: {max_front: $lrbg + $start * 1m}}
---
version: 1
case: 3.13.9.4.none
title: An authority without danger point or overlap has no release speed
requirements: [3.13.9.4.4, 3.13.10.4.13]
extends: braking-run
values: {speed: 5km/h}
steps:
  - authority: {end: $lrbg + 100m}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + 78m}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3}}, for: 1s}
---
version: 1
case: 3.13.9.4.start-while-accelerating
title: Speeding up does not move the start of release speed monitoring
requirements: [3.13.9.4.6.a]
extends: braking-run
values: {line: 60km/h, speed: 5km/h}
steps:
  - {use: braking.authority, with: {end: 500, release: 8, line: $line}}
  - move: {until: {max_front: $lrbg + 243m}}
  - move: {speed: 38km/h, wait: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3}}, at: {max_front: $lrbg + 273m}}
