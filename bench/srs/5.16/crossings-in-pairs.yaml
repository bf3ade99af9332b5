version: 1
case: 5.16.1.crossing-in-level-1
title: In level 1 the antenna counts for the trip at a crossing
requirements: [3.12.5.1, 5.16.1.1]
extends: profiles-hauled
applies: {levels: L1, modes: FS}
vehicle: {antenna_offset_m: 10}
steps:
  - let: {start: $ahead + 80m}
  - balise: {packets: {packet: 88, NID_LX: 1, D_LX: 80, L_LX: 20, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h, Q_STOPLX: 1, L_STOPLX: 50}}
  - {expect: {mode: TR}, at: {min_front: $start + 10m}}
---
version: 1
case: 5.16.1.no-end-of-authority-in-sr
title: In SR a crossing does not stop the train
requirements: [5.16.1.1]
extends: profiles-slow
applies: {levels: L1, modes: SR}
steps:
  - let: {start: $ahead + 30m}
  - balise: {packets: {packet: 88, NID_LX: 1, D_LX: 30, L_LX: 20, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h, Q_STOPLX: 1, L_STOPLX: 20}}
  - {always: {mode: SR, tiu: {service_brake: false, emergency_brake: false}}, until: {min_front: $start + 5m}}
---
version: 1
case: 5.16.2.each-crossing-needs-its-stop
title: A stop for one crossing does not free the next
requirements: [3.12.5.2, 5.16.2.1]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 88, NID_LX: 130, D_LX: 50, L_LX: 5, Q_LXSTATUS: 1, V_LX: 30km/h / 5km/h, Q_STOPLX: 1, L_STOPLX: 50}
        - {packet: 88, NID_LX: 131, D_LX: 120, L_LX: 5, Q_LXSTATUS: 1, V_LX: 30km/h / 5km/h, Q_STOPLX: 1, L_STOPLX: 50}
  - wait: 1s
  - move: {speed: 25km/h, hauled: true}
  - {expect: {mode: TR}, at: {min_front: $lrbg + 120m}}
---
version: 1
case: 5.16.2.end-of-authority-returns
title: After the stop, the authority's own end and release speed are supervised again
requirements: [5.16.1.2, 5.16.2.1]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 70, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 15km/h / 5km/h}
        - {packet: 88, NID_LX: 130, D_LX: 50, L_LX: 30, Q_LXSTATUS: 1, V_LX: 30km/h / 5km/h, Q_STOPLX: 1, L_STOPLX: 50}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 15}}
  - move: {speed: 12km/h, hauled: true}
  - {expect: {mode: TR}, at: {min_front: $lrbg + 70m}}
---
version: 1
case: 5.16.3.no-stop-required-ignores-a-stop
title: Standing far in rear of a crossing that needs no stop does not free it
requirements: [5.16.3.1]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 130, D_LX: 300, L_LX: 30, Q_LXSTATUS: 1, V_LX: 10km/h / 5km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0}}
  - {never: {dmi: {permitted: 10km/h}}, for: 3s}
