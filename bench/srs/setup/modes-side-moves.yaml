# The moves that few kinds of information need. Like those of modes-moves.yaml they lead from standstill to standstill.
version: 1
case: modes.roll-far-back
title: The train runs 60 m backward and stops
steps:
  - tiu: {direction: backward}
  - move: {speed: -20km/h, distance: 60m}
  - use: modes.halt
  - tiu: {direction: forward}
---
version: 1
case: modes.fs-alone
title: An authority from the RBC, without profiles, and no shorter than the last
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $front - $lrbg + 10km}}
  - expect: {mode: FS}
---
version: 1
case: modes.os-alone
title: An authority for OS from the RBC, without profiles, and no shorter than the last
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: $front - $lrbg + 10km}, {packet: 80, M_MAMODE: 0, L_MAMODE: 10000}]}
  - expect: {mode: OS}
  - wait: 1s
---
version: 1
case: modes.ls-alone
title: An authority for LS from the RBC, without profiles, and no shorter than the last
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: $front - $lrbg + 10km}, {packet: 80, M_MAMODE: 2, L_MAMODE: 10000}]}
  - expect: {mode: LS}
  - wait: 1s
---
version: 1
case: modes.start-0
title: The driver starts in level 0
steps:
  - driver: {select: Start}
  - expect: {mode: UN}
---
version: 1
case: modes.start-ntc
title: The driver starts in level NTC
steps:
  - driver: {select: Start}
  - expect: {mode: SN}
---
version: 1
case: modes.stop-shunting
title: A group ends the shunting of a passive engine, and the desk is opened for a mission
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: {packet: 135}}
  - use: modes.halt
  - use: modes.open-desk
  - use: modes.enter-data
---
version: 1
case: modes.trip-in-shunting
title: A group stops a shunting engine
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: {packet: 132}}
  - use: modes.halt
  - expect: {mode: TR}
---
version: 1
case: modes.level-2-on-sight
title: The RBC orders level 2, and gives an authority for OS
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 10000}
        - {packet: 80, M_MAMODE: 0, L_MAMODE: 10000}
        - {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}
  - expect: {level: L2, mode: OS}
  - wait: 1s
---
version: 1
case: modes.shunting-in-session
title: The RBC allows SH, and leaves the end of mission unanswered
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 28}
  - expect: {rtm: {to: A, message: 150}}
---
version: 1
case: modes.hang-up
title: The RBC ends the session
steps:
  - rbc: {answers: true}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
---
version: 1
case: modes.level-2-in-trip
title: A tripped train is hauled over a border to level 2
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - use: modes.halt
  - expect: {level: L2}
