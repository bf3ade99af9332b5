version: 1
case: 5.19.2.here-unacknowledged
title: LS begins at once in its area, and the service brake follows 5 s without an acknowledgement
requirements: [5.19.1.2, 5.19.2.1, 5.19.2.2, 5.19.2.3, 5.19.2.4]
applies: [{levels: L1, modes: FS}, {levels: L2, modes: [SR, OS]}]
given: {speed: 20km/h}
steps:
  - {use: area.here-unacknowledged, with: {kind: 2, name: LS, request: MO22}}
---
version: 1
case: 5.19.2.here-acknowledged
title: LS that is acknowledged in time causes no brake
requirements: [5.19.2.3, 5.19.2.4]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - {use: area.here-acknowledged, with: {kind: 2, name: LS, request: MO22, action: 13}}
---
version: 1
case: 5.19.3.window
title: LS is offered from the start of the window, and the offer stays
requirements: [5.19.3.2, 5.19.3.2.a, 5.19.3.4, 5.19.3.6]
applies: {levels: [L1, L2], modes: FS}
given: {speed: 20km/h}
steps:
  - {use: area.window, with: {kind: 2, name: LS, request: MO22}}
---
version: 1
case: 5.19.3.too-fast
title: LS is offered only below its speed, the national one or that of the profile
requirements: [5.19.3.2, 5.19.3.2.b]
applies: {levels: L2, modes: FS}
variants:
  - {name: national, values: {code: 127, limit: 100km/h}}
  - {name: own, values: {code: 4, limit: 20km/h}}
steps:
  - {use: area.too-fast, with: {kind: 2, name: LS, request: MO22, speed: $code, limit: $limit}}
---
version: 1
case: 5.19.3.reached-unacknowledged
title: Without an acknowledgement LS begins at its area, and the brake comes 5 s later
requirements: [5.19.3.7, 5.19.3.8]
applies: {levels: L2, modes: FS}
steps:
  - {use: area.reached-unacknowledged, with: {kind: 2, name: LS, request: MO22}}
---
version: 1
case: 5.19.3.start-as-end-of-authority
title: The start of the LS area is an end of authority that leaves the supervised location alone
requirements: [5.19.3.5]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
vehicle: {brakes: {service_brake: true, watch_service_brake: false}}
steps:
  - {use: area.start-as-end-of-authority, with: {kind: 2}}
---
version: 1
case: 5.19.3.start-as-supervised-location
title: The profile can make the start of the LS area the supervised location too
requirements: [5.19.3.5]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
vehicle: {brakes: {service_brake: true, watch_service_brake: false}}
steps:
  - {use: area.start-as-supervised-location, with: {kind: 2}}
---
version: 1
case: 5.19.3.withdrawn
title: The offer of LS goes with its area
requirements: [5.19.3.5]
applies: {levels: L2, modes: FS}
steps:
  - {use: area.withdrawn, with: {kind: 2, name: LS, request: MO22}}
---
version: 1
case: 5.19.4.behind-a-border
title: From UN and SN, LS begins with level 1 and has to be acknowledged
requirements: [5.19.4.1, 5.19.4.2]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 20km/h}
steps:
  - {use: area.behind-a-border, with: {kind: 2, name: LS, request: MO22}}
---
version: 1
case: 5.19.2.given-again
title: In LS another LS area needs no acknowledgement
requirements: [5.19.2.7, 5.19.3.2.c]
applies: {levels: L2, modes: LS}
given: {speed: 20km/h}
steps:
  - {use: area.given-again, with: {kind: 2}}
---
version: 1
case: 5.19.2.entered-too-fast
title: A train that enters LS too fast is braked at once
requirements: [5.19.2.5]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - {use: area.give, with: {kind: 2, speed: 2}}
  - {expect: {mode: LS, tiu: {emergency_brake: true}}, within: 2s}
---
version: 1
case: 5.19.6.left
title: LS ends when the min safe front end leaves its area
requirements: [5.19.6.1.1, 5.19.6.3.2]
applies: {levels: L2, modes: LS}
given: {speed: 20km/h}
steps:
  - {use: area.left, with: {kind: 2}}
---
version: 1
case: 5.19.6.ends-with-the-authority
title: LS up to the end of the authority does not lead to FS
requirements: [5.19.6.2.2]
applies: {levels: L2, modes: LS}
given: {speed: 20km/h}
steps:
  - {use: area.ends-with-the-authority, with: {kind: 2}}
---
version: 1
case: 5.19.6.followed-by-another
title: LS gives way to the mode of the next area
requirements: [5.19.6.3.2]
applies: {levels: L2, modes: LS}
variants:
  - {name: OS, values: {next: 0, name: OS, request: MO08}}
  - {name: SH, values: {next: 1, name: SH, request: MO02}}
steps:
  - {use: area.followed-by-another, with: {kind: 2, next: $next, name: $name, request: $request}}
