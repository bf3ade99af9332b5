# The moves of the cases that bench/internal/srstables writes. Each leads from standstill to standstill, with an attentive driver.
version: 1
case: modes.roll
title: The train is hauled forward at a low speed
steps:
  - move: {speed: 10km/h, hauled: true}
---
version: 1
case: modes.halt
title: The train stops, and the driver has time to release a brake
steps:
  - move: {speed: 0km/h}
  - wait: 1s
---
version: 1
case: modes.locate
title: The train is hauled over a linked group
steps:
  - use: modes.roll
  - balise: {}
  - use: modes.halt
---
version: 1
case: modes.roll-back
title: The train runs 12 m backward and stops
steps:
  - tiu: {direction: backward}
  - move: {speed: -10km/h, distance: 12m}
  - use: modes.halt
---
version: 1
case: modes.fs-by-balise
title: An authority from a group, which is unlinked so that linking cannot hide it
steps:
  - use: modes.roll
  - balise:
      Q_LINK: 0
      packets:
        - {packet: 12, L_ENDSECTION: 10000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 11000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 11000, V_STATIC(1): 127}
  - use: modes.halt
  - expect: {mode: FS}
---
version: 1
case: modes.fs-by-radio
title: An authority from the RBC
steps:
  - authority: {end: $front + 10km}
  - expect: {mode: FS}
---
version: 1
case: modes.fs-after-start
title: The driver presses Start, and the RBC gives an authority
steps:
  - rbc: {answers: false}
  - rbc: {message: 18, NID_EM: 0}
  - wait: 1s
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132}}
  - use: modes.fs-by-radio
  - rbc: {answers: true}
---
version: 1
case: modes.os-by-balise
title: An authority for OS from a group
steps:
  - use: modes.roll
  - balise:
      Q_LINK: 0
      packets:
        - {packet: 12, L_ENDSECTION: 10000}
        - {packet: 80, M_MAMODE: 0, L_MAMODE: 10000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 11000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 11000, V_STATIC(1): 127}
  - use: modes.halt
  - expect: {mode: OS}
---
version: 1
case: modes.os-by-radio
title: An authority for OS from the RBC
steps:
  - authority: {end: $front + 10km, mode: OS}
  - expect: {mode: OS}
  - wait: 1s
---
version: 1
case: modes.ls-by-balise
title: An authority for LS from a group
steps:
  - use: modes.roll
  - balise:
      Q_LINK: 0
      packets:
        - {packet: 12, L_ENDSECTION: 10000}
        - {packet: 80, M_MAMODE: 2, L_MAMODE: 10000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 11000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 11000, V_STATIC(1): 127}
  - use: modes.halt
  - expect: {mode: LS}
---
version: 1
case: modes.ls-by-radio
title: An authority for LS from the RBC
steps:
  - authority: {end: $front + 10km, mode: LS}
  - expect: {mode: LS}
  - wait: 1s
---
version: 1
case: modes.override
title: The driver selects override
steps:
  - driver: {select: EOA}
  - expect: {mode: SR}
---
version: 1
case: modes.start
title: The driver starts in level 1
steps:
  - driver: {select: Start}
  - expect: {mode: SR}
---
version: 1
case: modes.trip-by-balise
title: A trip order from a group
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: {packet: 12}}
  - use: modes.halt
  - expect: {mode: TR}
---
version: 1
case: modes.trip-by-radio
title: An unconditional emergency stop
steps:
  - rbc: {message: 16, NID_EM: 0}
  - expect: {mode: TR}
---
version: 1
case: modes.post-trip
title: The driver acknowledges the trip
steps:
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - expect: {mode: PT}
  - wait: 2s
---
version: 1
case: modes.stand-by-1
title: The desk is closed, and opened for a mission in level 1
steps:
  - tiu: {cab: none, sleeping: false, non_leading: false, passive_shunting: false, direction: forward}
  - expect: {mode: SB}
  - wait: 4s
  - use: modes.open-desk
  - use: modes.enter-data
---
version: 1
case: modes.stand-by-2
title: The desk is closed, and opened for a mission in level 2
steps:
  - tiu: {cab: none, sleeping: false, non_leading: false, passive_shunting: false, direction: forward}
  - expect: {mode: SB}
  - wait: 4s
  - use: modes.open-desk
  - expect: {rtm: {to: A, message: 157}}
  - use: modes.enter-data
---
version: 1
case: modes.shunting
title: The driver selects SH
steps:
  - driver: {select: Shunting}
  - expect: {mode: SH}
  - wait: 4s
---
version: 1
case: modes.passive
title: The driver leaves a shunting engine
steps:
  - tiu: {passive_shunting: true}
  - wait: 1s
  - driver: {select: Maintain Shunting}
  - tiu: {cab: none}
  - expect: {mode: PS}
---
version: 1
case: modes.active
title: The driver returns to a shunting engine
steps:
  - tiu: {cab: A}
  - expect: {mode: SH}
---
version: 1
case: modes.sleeping
title: The desk is closed, and the engine is put to sleep
steps:
  - tiu: {cab: none, sleeping: true}
  - expect: {mode: SL}
  - wait: 4s
---
version: 1
case: modes.non-leading
title: The driver selects NL
steps:
  - tiu: {non_leading: true}
  - wait: 1s
  - driver: {select: Non-Leading}
  - expect: {mode: NL}
---
version: 1
case: modes.reversing-by-balise
title: A reversing area from a group, and the driver reverses
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: [{packet: 138, L_REVERSEAREA: 2000}, {packet: 139, V_REVERSE: 30km/h / 5km/h}]}
  - use: modes.halt
  - tiu: {direction: backward}
  - expect: {mode: RV}
---
version: 1
case: modes.reversing-by-radio
title: A reversing area from the RBC, and the driver reverses
steps:
  - rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 2000}, {packet: 139, V_REVERSE: 30km/h / 5km/h}]}
  - wait: 1s
  - tiu: {direction: backward}
  - expect: {mode: RV}
---
version: 1
case: modes.power-off
title: The power is switched off
steps:
  - onboard: power-off
  - wait: 2s
---
version: 1
case: modes.power-on-1
title: The power returns, and a mission in level 1 begins
steps:
  - onboard: power-on
  - expect: {mode: SB}
  - driver: {attentive: false, mission: L1}
  - driver: {attentive: true}
---
version: 1
case: modes.power-on-2
title: The power returns, and the train finds its position in SR in level 2
steps:
  - onboard: power-on
  - expect: {mode: SB}
  - driver: {attentive: false, mission: L2}
  - driver: {attentive: true}
  - use: modes.locate
---
version: 1
case: modes.level-0-by-balise
title: A group orders level 0
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - use: modes.halt
  - expect: {mode: UN}
---
version: 1
case: modes.level-0-by-radio
title: The RBC orders level 0
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - expect: {mode: UN}
  - wait: 1s
---
version: 1
case: modes.level-ntc-by-balise
title: A group orders level NTC
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}
  - use: modes.halt
  - expect: {mode: SN}
---
version: 1
case: modes.level-ntc-by-radio
title: The RBC orders level NTC
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}
  - expect: {mode: SN}
  - wait: 1s
---
version: 1
case: modes.level-1
title: A group orders level 1, and gives an authority
steps:
  - use: modes.roll
  - balise:
      Q_LINK: 0
      packets:
        - {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}
        - {packet: 12, L_ENDSECTION: 10000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 11000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 11000, V_STATIC(1): 127}
  - use: modes.halt
  - expect: {level: L1}
---
version: 1
case: modes.level-2
title: The RBC orders level 2, and gives an authority
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 10000}
        - {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 11000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 11000, V_STATIC(1): 127}
  - expect: {level: L2}
  - wait: 1s
---
version: 1
case: modes.level-1-alone
title: A group orders level 1
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - use: modes.halt
  - expect: {level: L1}
---
version: 1
case: modes.level-2-alone
title: The RBC orders level 2
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {level: L2}
  - wait: 1s
---
version: 1
case: modes.announce-L1
title: The RBC announces level 1
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 2000, M_LEVELTR: 2}}
  - wait: 1s
---
version: 1
case: modes.announce-L2
title: The RBC announces level 2
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 2000, M_LEVELTR: 3}}
  - wait: 1s
---
version: 1
case: modes.report-position
title: A train in SB is hauled over a group, and reports it
steps:
  - use: modes.locate
  - driver: {select: Train integrity}
  - expect: {rtm: {to: A, message: 136}}
---
version: 1
case: modes.data-pending
title: The driver validates the train data again, and the RBC stays silent
steps:
  - rbc: {answers: false}
  - driver: {select: Train data, validate: true}
  - expect: {rtm: {to: A, message: 129}}
---
version: 1
case: modes.data-pending-over
title: The RBC acknowledges the train data
steps:
  - rbc: {message: 8}
  - rbc: {answers: true}
  - wait: 1s
  - driver: {home: true}
---
version: 1
case: modes.exit-pending
title: The driver acknowledges the trip, and the RBC stays silent
steps:
  - rbc: {answers: false}
  - use: modes.post-trip
---
version: 1
case: modes.exit-pending-over
title: The RBC recognises the exit from trip
steps:
  - rbc: {message: 6}
  - rbc: {answers: true}
  - wait: 1s
---
version: 1
case: modes.desk-closed
title: The train is hauled over a group, and the desk is closed
steps:
  - use: modes.locate
  - tiu: {cab: none}
  - wait: 1s
---
version: 1
case: modes.desk-closed-over
title: The desk is opened for a mission in level 1
steps:
  - use: modes.open-desk
  - use: modes.enter-data
---
version: 1
case: modes.data-invalid
title: A mission is ended, and the next gets as far as its session
steps:
  - use: modes.fs-after-start
  - tiu: {cab: none}
  - wait: 4s
  - use: modes.open-desk
  - expect: {rtm: {to: A, message: 157}}
  - wait: 1s
  - driver: {select: Train running number, enter: {Train running number: $running_number}}
---
version: 1
case: modes.data-invalid-over
title: The driver validates the train data
steps:
  - driver: {select: Train data, validate: true}
  - wait: 2s
---
version: 1
case: modes.open-desk
title: The driver opens the desk and gives an identity
steps:
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: $driver_id}}
---
version: 1
case: modes.enter-data
title: The driver validates the train data and the running number
steps:
  - wait: 1s
  - driver: {select: Train data, validate: true}
  - driver: {enter: {Train running number: $running_number}}
  - wait: 2s
---
version: 1
case: modes.wake-2
title: A sleeping engine wakes, reports it, and is prepared for a mission in level 2
steps:
  - tiu: {sleeping: false}
  - expect: {rtm: {to: A, message: 136, M_MODE: 6}}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - use: modes.stand-by-2
