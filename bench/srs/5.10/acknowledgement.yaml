version: 1
setup: procedure-before-a-border
title: A group has announced a border 70 m ahead, with a window of 30 m; override keeps UN and SN from a trip
values: {code: 0}
trigger:
  - {when: {modes: [UN, SN]}, use: procedure.override}
  - move: {speed: 25km/h}
  - let: {border: $ahead + 70m}
  - balise: {packets: {packet: 41, D_LEVELTR: 70, M_LEVELTR: $code, L_ACKLEVELTR: 30}}
---
version: 1
case: procedure.level-acknowledged
title: The request comes at the window, and its acknowledgement leaves the announcement until the border
values: {border: 0m, entered: L0, shown: LE06, request: LE07, action: 6}
steps:
  - expect: {dmi: {symbol: $shown, ack: none}}
  - {expect: {dmi: {symbol: $request, ack: level}}, at: {max_front: $border - 30m}}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $action}}
  - expect: {level: $level, dmi: {symbol: $shown, ack: none}}
  - {expect: {level: $entered}, at: {front: $border}}
  - {always: {tiu: {service_brake: false}, dmi: {ack: none}}, for: 6s}
---
version: 1
case: 5.10.4.to-level-0
title: A transition to level 0 has to be acknowledged from any level
requirements: [5.10.4.1, 5.10.4.1.a, 5.10.4.4.1.2, 5.10.4.4.1.3, 5.10.4.4.1.4, 5.10.4.4.1.5]
extends: procedure-before-a-border
applies: [{levels: [L1, L2, L3], modes: FS}, {levels: LNTC, modes: SN}]
steps:
  - {use: procedure.level-acknowledged, with: {border: $border}}
finally: {mode: UN, dmi: {symbol: LE01}}
---
version: 1
case: 5.10.4.to-level-ntc
title: A transition to level NTC has to be acknowledged from any level
requirements: [5.10.4.1, 5.10.4.1.a, 5.10.4.4.1.1, 5.10.4.4.1.2, 5.10.4.4.1.3, 5.10.4.4.1.4, 3.15.6.1]
applies: [{levels: [L1, L2, L3], modes: FS}, {levels: L0, modes: UN}]
given: {speed: 25km/h}
steps:
  - let: {border: $ahead + 70m}
  - balise: {packets: {packet: 41, D_LEVELTR: 70, M_LEVELTR: 1, NID_NTC: 1, L_ACKLEVELTR: 30}}
  - {use: procedure.level-acknowledged, with: {border: $border, entered: LNTC, shown: LE08, request: LE09, action: 10}}
finally: {mode: SN, dmi: {symbol: LE02}}
---
version: 1
case: 5.10.4.from-level-ntc
title: A transition from level NTC to level 1, 2 or 3 has to be acknowledged
requirements: [5.10.4.1, 5.10.4.1.a, 5.10.4.4.1.5]
extends: procedure-before-a-border
applies: {levels: LNTC, modes: SN}
values: {entered: L1, shown: LE10, request: LE11, action: 7}
variants:
  - {name: level-1, values: {code: 2}}
  - {name: level-2, values: {code: 3, entered: L2, shown: LE12, request: LE13, action: 8}}
  - {name: level-3, values: {code: 4, entered: L3, shown: LE14, request: LE15, action: 9}}
steps:
  - {use: procedure.level-acknowledged, with: {border: $border, entered: $entered, shown: $shown, request: $request, action: $action}}
---
version: 1
case: 5.10.4.none-needed
title: A transition to level 1, 2 or 3 needs no acknowledgement from any other level
requirements: [5.10.4.1, 5.10.4.4.1.1, 5.10.4.4.1.2, 5.10.4.4.1.3, 5.10.4.4.1.4]
extends: procedure-before-a-border
applies: [{levels: [L1, L2, L3], modes: FS}, {levels: L0, modes: UN}]
variants:
  - {name: level-1, values: {code: 2, entered: L1}}
  - {name: level-2, values: {code: 3, entered: L2}}
  - {name: level-3, values: {code: 4, entered: L3}}
steps:
  - {always: {tiu: {service_brake: false}, dmi: {ack: none}}, until: {front: $border + 42m}}
finally: {level: $entered}
---
version: 1
case: 5.10.4.left-unacknowledged
title: The service brake comes 5 s after the border, not after the request
requirements: [5.10.4.2, 5.10.4.3]
extends: procedure-before-a-border
applies: {levels: L1, modes: FS}
steps:
  - {expect: {level: L0}, at: {front: $border}}
  - {use: procedure.brake-until-acknowledged, with: {request: LE07}}
---
version: 1
case: 5.10.4.immediate-order
title: An order for here asks at once, and brakes 5 s later
requirements: [5.10.4.1, 5.10.4.1.b, 5.10.4.2, 5.10.4.3]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}
  - expect: {level: LNTC, dmi: {symbol: LE09}}
  - {use: procedure.brake-until-acknowledged, with: {request: LE09}}
