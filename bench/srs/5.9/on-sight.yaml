version: 1
case: 5.9.2.here-unacknowledged
title: OS begins at once in its area, and the service brake follows 5 s without an acknowledgement
requirements: [5.9.1.2, 5.9.2.1, 5.9.2.2, 5.9.2.3, 5.9.2.4]
applies: [{levels: L1, modes: FS}, {levels: L2, modes: [SR, LS]}]
given: {speed: 20km/h}
steps:
  - {use: area.here-unacknowledged, with: {kind: 0, name: OS, request: MO08}}
---
version: 1
case: 5.9.2.here-acknowledged
title: OS that is acknowledged in time causes no brake
requirements: [5.9.2.3, 5.9.2.4]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - {use: area.here-acknowledged, with: {kind: 0, name: OS, request: MO08, action: 0}}
---
version: 1
case: 5.9.3.window
title: OS is offered from the start of the window, and the offer stays
requirements: [5.9.3.2, 5.9.3.2.a, 5.9.3.4, 5.9.3.6]
applies: {levels: [L1, L2], modes: FS}
given: {speed: 20km/h}
steps:
  - {use: area.window, with: {kind: 0, name: OS, request: MO08}}
---
version: 1
case: 5.9.3.too-fast
title: OS is offered only below its speed, the national one or that of the profile
requirements: [5.9.3.2, 5.9.3.2.b]
applies: {levels: L2, modes: FS}
variants:
  - {name: national, values: {code: 127, limit: 30km/h}}
  - {name: own, values: {code: 4, limit: 20km/h}}
steps:
  - {use: area.too-fast, with: {kind: 0, name: OS, request: MO08, speed: $code, limit: $limit}}
---
version: 1
case: 5.9.3.reached-unacknowledged
title: Without an acknowledgement OS begins at its area, and the brake comes 5 s later
requirements: [5.9.3.7, 5.9.3.8, 5.9.1.1]
applies: {levels: L2, modes: FS}
steps:
  - {use: area.reached-unacknowledged, with: {kind: 0, name: OS, request: MO08}}
---
version: 1
case: 5.9.3.start-as-end-of-authority
title: The start of the OS area is an end of authority that leaves the supervised location alone
requirements: [5.9.3.5]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
vehicle: {brakes: {service_brake: true, watch_service_brake: false}}
steps:
  - {use: area.start-as-end-of-authority, with: {kind: 0}}
---
version: 1
case: 5.9.3.start-as-supervised-location
title: The profile can make the start of the OS area the supervised location too
requirements: [5.9.3.5]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
vehicle: {brakes: {service_brake: true, watch_service_brake: false}}
steps:
  - {use: area.start-as-supervised-location, with: {kind: 0}}
---
version: 1
case: 5.9.3.withdrawn
title: The offer of OS goes with its area
requirements: [5.9.3.5]
applies: {levels: L2, modes: FS}
steps:
  - {use: area.withdrawn, with: {kind: 0, name: OS, request: MO08}}
---
version: 1
case: 5.9.4.behind-a-border
title: From UN and SN, OS begins with level 1 and has to be acknowledged
requirements: [5.9.4.1, 5.9.4.2]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 20km/h}
steps:
  - {use: area.behind-a-border, with: {kind: 0, name: OS, request: MO08}}
---
version: 1
case: 5.9.2.given-again
title: In OS another OS area needs no acknowledgement
requirements: [5.9.2.7, 5.9.3.2.c]
applies: {levels: L2, modes: OS}
given: {speed: 20km/h}
steps:
  - {use: area.given-again, with: {kind: 0}}
---
version: 1
case: 5.9.2.entered-too-fast
title: A train that enters OS too fast is braked at once
requirements: [5.9.2.5]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - {use: area.give, with: {kind: 0, speed: 2}}
  - {expect: {mode: OS, tiu: {emergency_brake: true}}, within: 2s}
---
version: 1
case: 5.9.6.left
title: OS ends when the min safe front end leaves its area
requirements: [5.9.6.1.1, 5.9.6.3.2, 5.9.6.3.1]
applies: {levels: L2, modes: OS}
given: {speed: 20km/h}
steps:
  - {use: area.left, with: {kind: 0}}
---
version: 1
case: 5.9.6.ends-with-the-authority
title: OS up to the end of the authority does not lead to FS
requirements: [5.9.6.2.2]
applies: {levels: L2, modes: OS}
given: {speed: 20km/h}
steps:
  - {use: area.ends-with-the-authority, with: {kind: 0}}
---
version: 1
case: 5.9.6.followed-by-another
title: OS gives way to the mode of the next area
requirements: [5.9.6.3.2]
applies: {levels: L2, modes: OS}
variants:
  - {name: LS, values: {next: 2, name: LS, request: MO22}}
  - {name: SH, values: {next: 1, name: SH, request: MO02}}
steps:
  - {use: area.followed-by-another, with: {kind: 0, next: $next, name: $name, request: $request}}
