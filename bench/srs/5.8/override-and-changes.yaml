version: 1
case: 5.8.4.authority-for-another-mode
title: An authority for OS or LS ends override
requirements: [5.8.4.1.i]
applies: {levels: L1, modes: SR}
variants: [{name: OS, values: {granted: OS}}, {name: LS, values: {granted: LS}}]
steps:
  - use: procedure.override
  - move: {speed: 10km/h}
  - authority: {end: $front + 2km, mode: $granted}
  - expect: {mode: $granted, dmi: {no_symbol: MO03}}
---
version: 1
case: 5.8.4.authority-before-the-border
title: In UN an authority for the area ahead does not end override
requirements: [5.8.4.1.1]
applies: {levels: L0, modes: UN}
steps:
  - use: procedure.override
  - move: {speed: 10km/h}
  - balise: {packets: [{packet: 41, D_LEVELTR: 100, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 3000}]}
  - {always: {mode: UN, dmi: {symbol: MO03}}, for: 3s}
---
version: 1
case: 5.8.4.run-out-before-the-border
title: An override that has run out in UN no longer prevents the trip at the border
requirements: [5.8.3.1.c, 5.8.4.1.a]
applies: {levels: L0, modes: UN}
steps:
  - {use: procedure.national-values, with: {time: 2}}
  - use: procedure.override
  - expect: {dmi: {no_symbol: MO03}}
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {mode: TR}
---
version: 1
case: 5.8.3.into-level-0
title: Override goes on over a border to level 0, where the former end of authority is forgotten
requirements: [5.8.3.1.3.b, 5.8.4.1.1]
applies: {levels: L2, modes: FS}
steps:
  - let: {end: $lrbg + round($front - $lrbg) + 30m}
  - authority: {end: $end}
  - wait: 1s
  - use: procedure.override
  - driver: {attentive: true}
  - move: {speed: 20km/h}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - expect: {mode: UN}
  - {always: {dmi: {symbol: MO03}}, until: {min_front: $end + 15m}}
---
version: 1
case: 5.8.3.after-a-trip-run-out
title: After a trip the front's place trips again if override runs out before it is passed
requirements: [5.8.3.1.1, 5.8.3.1.2]
applies: {levels: L1, modes: FS}
steps:
  - {use: procedure.national-values, with: {time: 2}}
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 12}}
  - move: {speed: 0}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - expect: {mode: PT}
  - let: {end: $front}
  - use: procedure.override
  - expect: {dmi: {no_symbol: MO03}}
  - move: {speed: 10km/h, wait: false}
  - {expect: {mode: TR}, at: {min_front: $end + 3m}}
---
version: 1
case: 5.8.3.no-former-end-in-staff-responsible
title: A selection in SR sets no former end of authority
requirements: [5.8.3.1.1]
applies: {levels: L1, modes: SR}
steps:
  - use: procedure.override
  - move: {speed: 20km/h, wait: false}
  - {always: {mode: SR, dmi: {symbol: MO03}}, until: {min_front: $front + 20m}}
---
version: 1
case: 5.8.3.driver-sets-the-limits
title: After override the driver's SR speed and distance hold
requirements: [5.8.3.5]
applies: {levels: L1, modes: FS}
steps:
  - {use: procedure.national-values, with: {time: 3}}
  - use: procedure.override
  - driver: {select: SR speed / distance, enter: {SR speed (km/h): 15, SR distance (m): 150}}
  - driver: {press: Complete}
  - expect: {jru: {NID_MESSAGE_JRU: 25, D_SR: 150, V_SR: 15}}
  - let: {end: $front + 150m}
  - driver: {home: true}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 15km/h}}
  - move: {speed: 40km/h, hauled: true, wait: false}
  - {expect: {mode: TR, dmi: {text: SR distance exceeded}}, at: {front: $end, early: 6m, late: 9m}}
---
version: 1
case: 5.8.3.no-distance-from-a-loop
title: An SR distance from a loop is rejected while override is active, and taken once it has ended
requirements: [5.8.3.8]
applies: {levels: L1, modes: SR}
vehicle: {euroloop: true}
steps:
  - {use: procedure.national-values, with: {time: 10}}
  - use: procedure.override
  - move: {speed: 20km/h}
  - let: {marker: $ahead}
  - balise: {NID_BG: 900, packets: {packet: 134, NID_LOOP: 7, Q_LOOPDIR: 1}}
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, NID_BG: 902, NID_BG(1): 900, D_SR: 40}}
  - {always: {mode: SR, tiu: {service_brake: false, emergency_brake: false}}, until: {front: $marker + 50m}}
  - expect: {dmi: {no_symbol: MO03}}
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, NID_BG: 902, NID_BG(1): 900, D_SR: 80}}
  - move: {hauled: true, wait: false}
  - {expect: {mode: TR}, at: {front: $marker + 80m, early: 4m, late: 6m}}
