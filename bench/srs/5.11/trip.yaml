version: 1
setup: procedure-post-trip-unanswered
title: The driver has acknowledged a trip by balise, and the RBC has not recognised it yet
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
trigger:
  - rbc: {answers: false}
  - balise: {M_VERSION: 48}
  - expect: {rtm: {to: A, message: 136, M_MODE: 7}}
  - move: {speed: 0}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 136, M_MODE: 8}}
---
version: 1
case: 5.11.2.level-1
title: A trip is acknowledged at standstill, which frees the brake, and Start then proposes SR
requirements: [5.11.2.2.S010, 5.11.2.2.A025, 5.11.2.2.D020.1, 5.11.2.2.S050.2, 5.11.2.2.S060.1, 5.11.2.2.S060.2, 5.11.2.2.D80.1, 5.11.2.2.A105,
  5.11.2.2.D110.1, 5.11.2.2.S140.1, 5.11.2.2.S140.2, 5.11.2.2.S160.1, 5.11.2.2.S160.2]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 12}}
  - expect: {mode: TR, tiu: {emergency_brake: true}, dmi: {symbol: MO04}}
  - move: {speed: 3km/h, hauled: true}
  - {since: 1, always: {dmi: {ack: none}}, for: 8s}
  - move: {speed: 0, hauled: false}
  - expect: {dmi: {symbol: MO05}}
  - {always: {mode: TR, tiu: {emergency_brake: true}}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 2}}
  - expect: {mode: PT, tiu: {emergency_brake: false}, dmi: {symbol: MO06, ack: none}}
  - driver: {press: Main}
  - expect: {dmi: {enabled: [Start, Shunting], disabled: [Train data, Level, Driver ID, Train running number]}}
  - driver: {press: Start}
  - expect: {mode: PT, dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
---
version: 1
case: 5.11.2.without-train-data
title: After a trip from SH the driver cannot start, but may shunt again
requirements: [5.11.2.2.S140.1, 5.11.2.2.S140.4]
applies: {levels: L1, modes: SH}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 132, Q_ASPECT: 0}}
  - move: {speed: 0}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - expect: {mode: PT}
  - driver: {press: Main}
  - expect: {dmi: {disabled: Start}}
  - driver: {press: Shunting}
  - expect: {mode: SH}
---
version: 1
case: 5.11.2.border-while-braking
title: A trip that ends in level 0 or NTC leads to UN or SN, and without train data to SH
requirements: [5.11.2.2.D80.2, 5.11.2.2.D085.1, 5.11.2.2.D085.2, 5.11.2.2.A140, 5.11.2.2.D090.1, 5.11.2.2.D090.2, 5.11.2.2.A145, 5.11.2.2.A150]
applies: {levels: L1, modes: [SR, SH]}
given: {speed: 10km/h}
variants: [{name: level-0, values: {final: UN}}, {name: national, values: {final: SN}}]
steps:
  - move: {speed: 10km/h, hauled: true}
  - balise: {packets: [{packet: 132, Q_ASPECT: 0}, {packet: 137, Q_SRSTOP: 0}]}
  - expect: {mode: TR}
  - do:
      - {when: {variants: level-0}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}}
      - {when: {variants: national}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}}
  - expect: {dmi: {ack: level}}
  - driver: {acknowledge: true}
  - move: {speed: 0, hauled: false}
  - expect: {mode: TR, dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - do:
      - {when: {modes: SR}, expect: {mode: $final, tiu: {emergency_brake: false}}}
      - {when: {modes: SH}, expect: {mode: SH, tiu: {emergency_brake: false}}}
---
version: 1
case: 5.11.2.waits-for-the-rbc
title: Trip and post trip are reported, and no authority counts until the RBC has recognised the exit
requirements: [5.11.2.2.D020.2, 5.11.2.2.A030.1, 5.11.2.2.A035, 5.11.2.2.D110.2, 5.11.2.2.A115.1, 5.11.2.2.S120.1, 5.11.2.2.D130.2,
  5.11.2.2.S140.3, 5.11.2.2.S150.1, 5.11.2.2.S150.2]
extends: procedure-post-trip-unanswered
steps:
  - authority: {end: $front + 2km}
  - {always: {mode: PT}, for: 2s}
  - rbc: {message: 6}
  - {never: {rtm: {to: A, message: 136}}, for: 16s}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}
  - {always: {dmi: {ack: none}}, for: 1s}
  - rbc: {message: 2}
  - expect: {mode: PT, dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
---
version: 1
case: 5.11.2.pending-emergency-stops
title: Start and SH wait until the last emergency stop is revoked
requirements: [5.11.2.2.D130.1, 5.11.2.2.S130]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 15, NID_EM: 2, D_EMERGENCYSTOP: 1000}
  - rbc: {message: 16, NID_EM: 1}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - expect: {rtm: {from: A, message: 6}}
  - driver: {press: Main}
  - rbc: {message: 18, NID_EM: 5}
  - {always: {dmi: {disabled: [Start, Shunting]}}, for: 2s}
  - rbc: {message: 18, NID_EM: 2}
  - {always: {dmi: {disabled: [Start, Shunting]}}, for: 2s}
  - rbc: {message: 18, NID_EM: 1}
  - expect: {dmi: {enabled: [Start, Shunting]}}
---
version: 1
case: 5.11.4.report-unanswered
title: The report of PT is repeated three times; then the session is ended, and override is left
requirements: [5.11.4.1.1, 5.11.4.1.2, 5.11.4.2]
extends: procedure-post-trip-unanswered
steps:
  - {use: procedure.three-repetitions, with: {in_mode: 8}}
  - rbc: {message: 39}
  - use: procedure.override
finally: {mode: SR}
---
version: 1
case: 5.11.4.mode-left-while-waiting
title: The report of PT is not repeated once override has led to SR
requirements: [5.11.4.1.1, 5.3.1.3]
extends: procedure-post-trip-unanswered
steps:
  - use: procedure.override
  - expect: {rtm: {to: A, message: 136, M_MODE: 2}}
  - {never: {rtm: {to: A, message: 136}}, for: 17s}
---
version: 1
case: 5.11.2.no-start-before-the-recognition
title: Start and SH are on offer only once the RBC has recognised the exit from trip
requirements: [5.11.2.2.S120.1]
extends: procedure-post-trip-unanswered
steps:
  - driver: {press: Main}
  - {always: {dmi: {disabled: [Start, Shunting]}}, for: 2s}
  - rbc: {message: 6}
  - expect: {dmi: {enabled: [Start, Shunting]}}
