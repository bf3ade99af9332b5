version: 1
case: 5.7.2.here-unacknowledged
title: SH begins at once in its area, and the service brake follows 5 s without an acknowledgement
requirements: [5.7.1.4, 5.7.2.3, 5.7.2.4]
applies: [{levels: L1, modes: FS}, {levels: L2, modes: [SR, OS]}]
given: {speed: 20km/h}
steps:
  - {use: area.here-unacknowledged, with: {kind: 1, name: SH, request: MO02}}
---
version: 1
case: 5.7.2.here-acknowledged
title: SH that is acknowledged in time causes no brake
requirements: [5.7.2.4, 5.7.1.5]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - {use: area.here-acknowledged, with: {kind: 1, name: SH, request: MO02, action: 1}}
  - {since: 1, expect: {rtm: {to: A, message: 150, M_MODE: 3}}, within: 5s}
---
version: 1
case: 5.7.3.window
title: SH is offered from the start of the window, and the offer stays
requirements: [5.7.3.2, 5.7.3.2.a, 5.7.3.3, 5.7.3.5]
applies: {levels: [L1, L2], modes: FS}
given: {speed: 20km/h}
steps:
  - {use: area.window, with: {kind: 1, name: SH, request: MO02}}
---
version: 1
case: 5.7.3.too-fast
title: SH is offered only below its speed, the national one or that of the profile
requirements: [5.7.3.2, 5.7.3.2.b]
applies: {levels: L2, modes: FS}
variants:
  - {name: national, values: {code: 127, limit: 30km/h}}
  - {name: own, values: {code: 4, limit: 20km/h}}
steps:
  - {use: area.too-fast, with: {kind: 1, name: SH, request: MO02, speed: $code, limit: $limit}}
---
version: 1
case: 5.7.3.reached-unacknowledged
title: Without an acknowledgement SH begins at its area, and the brake comes 5 s later
requirements: [5.7.3.6, 5.7.3.7]
applies: {levels: L2, modes: FS}
steps:
  - {use: area.reached-unacknowledged, with: {kind: 1, name: SH, request: MO02}}
---
version: 1
case: 5.7.3.start-as-end-of-authority
title: The start of the SH area is an end of authority that leaves the supervised location alone
requirements: [5.7.3.4]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
vehicle: {brakes: {service_brake: true, watch_service_brake: false}}
steps:
  - {use: area.start-as-end-of-authority, with: {kind: 1}}
---
version: 1
case: 5.7.3.start-as-supervised-location
title: The profile can make the start of the SH area the supervised location too
requirements: [5.7.3.4]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
vehicle: {brakes: {service_brake: true, watch_service_brake: false}}
steps:
  - {use: area.start-as-supervised-location, with: {kind: 1}}
---
version: 1
case: 5.7.3.withdrawn
title: The offer of SH goes with its area
requirements: [5.7.3.4]
applies: {levels: L2, modes: FS}
steps:
  - {use: area.withdrawn, with: {kind: 1, name: SH, request: MO02}}
---
version: 1
case: 5.7.2.behind-a-border
title: From UN and SN, SH begins with level 1 and has to be acknowledged
requirements: [5.7.2.3, 5.7.2.4]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 20km/h}
steps:
  - {use: area.behind-a-border, with: {kind: 1, name: SH, request: MO02}}
