version: 1
setup: procedure-on-sight-unacknowledged
title: OS has just begun, and the driver has not acknowledged it
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
trigger:
  - use: area.give
  - expect: {mode: OS, dmi: {ack: OS}}
---
version: 1
case: 5.9.2.brake-held-for-another-reason
title: The acknowledgement does not release a brake that too high a speed commands
requirements: [5.9.2.4]
extends: procedure-on-sight-unacknowledged
steps:
  - move: {speed: 36.5km/h * ($train_speed / $measured_speed), hauled: true}
  - wait: 1s
  - driver: {acknowledge: true}
  - {always: {tiu: {service_brake: true}}, for: 1s}
  - move: {speed: 20km/h}
  - expect: {tiu: {service_brake: false}}
---
version: 1
case: 5.9.2.repeated-authority-keeps-the-time
title: The same area given again neither withdraws the request nor restarts its time
requirements: [5.9.2.4, 5.9.2.7]
extends: procedure-on-sight-unacknowledged
steps:
  - wait: 3s
  - use: area.give
  - {expect: {tiu: {service_brake: true}, dmi: {ack: OS}}, after: 1.5s, within: 2.6s}
---
version: 1
case: 5.9.2.trip-before-the-acknowledgement
title: After a trip the driver is asked about the trip alone
requirements: [5.3.1.3]
extends: procedure-on-sight-unacknowledged
steps:
  - rbc: {message: 16, NID_EM: 1}
  - move: {speed: 0}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - expect: {mode: PT, tiu: {service_brake: false, emergency_brake: false}, dmi: {ack: none}}
---
version: 1
case: 5.9.2.level-and-mode-together
title: A border from level NTC into an OS area needs two acknowledgements before the brake is released
requirements: [5.9.4.2, 5.10.4.2, 5.10.4.3]
applies: {levels: LNTC, modes: SN}
given: {speed: 20km/h}
steps:
  - balise:
      telegrams:
        - packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 0, L_MAMODE: 1000},
                    {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}, {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 4000, V_STATIC(1): 127}]
        - {}
  - {expect: {mode: OS, tiu: {service_brake: true}}, within: 7s}
  - driver: {acknowledge: true}
  - {always: {tiu: {service_brake: true}}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false}, dmi: {ack: none}}
---
version: 1
case: 5.9.3.offered-in-other-modes
title: From SR an authority with an area ahead leads to FS, and the area is offered from there
requirements: [5.9.3.2, 5.9.3.5]
applies: {levels: L2, modes: SR}
steps:
  - let: {start: $lrbg + 300m}
  - {use: area.give, with: {start: $start, window: 300m}}
  - expect: {mode: FS, dmi: {ack: OS, authority_end: $start}}
---
version: 1
case: 5.9.3.two-areas
title: Of two areas ahead the nearer ends the planning area, and each is offered in its turn
requirements: [5.9.3.2, 5.9.3.5, 5.9.6.3.2, 3.15.10.4]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
steps:
  - let: {offset: round($front - $lrbg) + 120m}
  - let: {start: $lrbg + $offset}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: $offset, M_MAMODE: 0, L_MAMODE: 10, L_ACKMAMODE: 100, D_MAMODE(1): 200, M_MAMODE(1): 1, L_MAMODE(1): 100, L_ACKMAMODE(1): 140}
  - expect: {dmi: {authority_end: $start}}
  - {expect: {dmi: {ack: OS}}, at: {front: $start - 100m}}
  - driver: {acknowledge: true}
  - expect: {mode: OS}
  - {expect: {mode: FS}, at: {min_front: $start + 10m}}
  - expect: {dmi: {authority_end: $start + 200m}}
  - {expect: {dmi: {ack: SH}}, at: {front: $start + 60m, early: 8m, late: 10m}}
---
version: 1
case: 5.9.3.speed-from-the-acknowledgement
title: The area's own speed holds from the acknowledgement, before the area begins
requirements: [5.9.3.6]
applies: {levels: L2, modes: FS}
steps:
  - {use: area.give, with: {start: $front + 500m, window: 600m, speed: 3}}
  - expect: {dmi: {ack: OS}}
  - driver: {acknowledge: true}
  - expect: {mode: OS}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 15km/h}}
