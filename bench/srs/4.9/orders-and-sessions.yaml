version: 1
case: 4.9.1.parameters-over-a-level
title: Level 1 deletes the parameters of the reports and the inhibition of restrictions, and level 3 keeps them
requirements: [4.9.1.3, 4.9.1.3.1]
applies: {levels: L2, modes: SR}
given: {speed: 10km/h}
variants: [{name: level-1, values: {code: 2, next: L1, limit: 20km/h}}, {name: level-3, values: {code: 4, next: L3, limit: 40km/h}}]
steps:
  - rbc: {message: 24, packets: [{packet: 58, T_CYCLOC: 2, M_LOC: 2}, {packet: 64}]}
  - {repeat: 2, expect: {rtm: {to: A, message: 136}}}
  - rbc: {answers: false}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: $code}}
  - expect: {level: $next}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - balise: {packets: {packet: 65, NID_TSR: 3, L_TSR: 500, V_TSR: 4}}
  - wait: 3s
  - driver: {press: Toggle speeds}
  - do:
      - {always: {level: L2, dmi: {permitted: $limit}}, for: 0.2s}
      - {when: {variants: level-1}, never: {rtm: {to: A, message: 136}}, for: 5s}
      - {when: {variants: level-3}, repeat: 2, expect: {rtm: {to: A, message: 136}}}
---
version: 1
case: 4.9.1.buffer-ends-with-its-session
title: An authority that waits for level 2 is gone with its session
requirements: [4.8.5.4.c]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h, session: true}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 50, M_LEVELTR: 3}}
  - wait: 1s
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 21}, {packet: 27}]}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - {expect: {level: L2}, within: 12s}
  - {always: {dmi: {authority_end: 10km}}, for: 1s}
---
version: 1
case: 4.9.1.one-mobile-is-enough
title: One mobile makes level 2 available
requirements: [5.10.2.4]
applies: {levels: L1, modes: FS}
vehicle: {mobiles: 1}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 500, M_LEVELTR: 3, M_LEVELTR(1): 2}}
  - expect: {dmi: {symbol: LE12}}
---
version: 1
case: 4.9.1.request-over-a-level
title: An entry into OS that is not yet acknowledged is still asked for, and braked for, in the next level
requirements: [5.9.2.4]
applies: {levels: L2, modes: FS}
given: {speed: 15km/h}
steps:
  - authority: {end: $front + 3km, mode: OS}
  - expect: {mode: OS, dmi: {ack: OS}}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - {expect: {level: L1, tiu: {service_brake: true, emergency_brake: false}, dmi: {ack: OS}}, after: 4s, within: 5.5s}
  - {always: {tiu: {service_brake: true, emergency_brake: false}}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false, emergency_brake: false}}
---
version: 1
case: 4.9.1.sr-distance-over-a-level
title: The RBC's SR distance holds from level 2 into level 3, and override deletes it with the driver's speed
requirements: [4.4.11.1.6.4, 4.4.11.1.6.5]
applies: {levels: L2, modes: SR}
steps:
  - driver: {select: SR speed / distance, enter: {SR speed (km/h): 20, SR distance (m): 1000}, validate: true, home: true}
  - driver: {press: Toggle speeds}
  - rbc: {message: 2, D_SR: 45}
  - rbc: {message: 24, packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}, {packet: 3, T_NVOVTRP: 2}]}
  - expect: {level: L3, dmi: {gauge: {distance: 45m - ($max_front - $front)}}}
  - use: procedure.override
  - expect: {dmi: {no_symbol: MO03, permitted: 40km/h, gauge: {distance: none}}}
