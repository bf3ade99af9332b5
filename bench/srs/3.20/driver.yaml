version: 1
case: 3.20.in-staff-responsible
title: What the driver asks for and enters in SR is recorded
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
steps:
  - driver: {press: Toggle speeds}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 27}}, within: 1s}
  - driver: {press: Toggle speeds}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 25}}, within: 1s}
  - driver: {select: SR speed / distance, enter: {SR speed (km/h): 25, SR distance (m): 100000}}
  - driver: {press: Complete}
  - {expect: {jru: {NID_MESSAGE_JRU: 25, D_SR: 100000, V_SR: 25}}, within: 1s}
  - driver: {select: EOA}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 14}}, within: 1s}
  - driver: {select: Shunting}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 11}}, within: 1s}
  - tiu: {passive_shunting: true}
  - wait: 1s
  - driver: {select: Maintain Shunting}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 15}}, within: 1s}
  - driver: {select: Exit Shunting}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 17}}, within: 1s}
---
version: 1
case: 3.20.covers
title: A cover that the driver sets or removes is recorded
requirements: [3.20.1.2]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Set VBC, enter: {VBC code: 202005}, validate: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 28, NID_VBCMK: 21, NID_C: 84, T_VBC: 3}}, within: 1s}
  - driver: {select: Remove VBC, enter: {VBC code: 21588}, validate: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 29, NID_C: 84, NID_VBCMK: 21}}, within: 1s}
---
version: 1
case: 3.20.levels-chosen
title: Each level that the driver chooses is recorded
requirements: [3.20.1.2]
applies: {levels: L2, modes: SB}
steps:
  - driver: {select: Level, enter: {Level: Level 1}}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 35}}, within: 1s}
  - wait: 2s
  - driver: {select: Level, enter: {Level: Level 0}}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 34}}, within: 1s}
  - wait: 2s
  - driver: {select: Level, enter: {Level: NTC 1}}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 38}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 26, NID_NTC: 1}}, within: 1s}
  - wait: 2s
  - driver: {select: Level, enter: {Level: Level 3}}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 37}}, within: 1s}
  - wait: 2s
---
version: 1
case: 3.20.start
title: The start of a mission and the acknowledgement of its mode are recorded
requirements: [3.20.1.2]
applies: {levels: [L0, LNTC, L1], modes: SB}
steps:
  - driver: {select: Start}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 19}}, within: 1s}
  - wait: 1s
  - driver: {acknowledge: true}
  - do:
      - {when: {levels: L0}, expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 4}}}
      - {when: {levels: LNTC}, expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 28}}}
      - {when: {levels: L1}, expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 3}}}
---
version: 1
case: 3.20.modes-acknowledged
title: The acknowledgement of a mode from the track is recorded
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
variants:
  - {name: on-sight, values: {profile: 0, action: 0}}
  - {name: shunting, values: {profile: 1, action: 1}}
  - {name: limited-supervision, values: {profile: 2, action: 13}}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 80, M_MAMODE: $profile, L_MAMODE: 1000}]}
  - wait: 1s
  - driver: {acknowledge: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $action}}, within: 1s}
---
version: 1
case: 3.20.levels-acknowledged
title: The acknowledgement of a level from the track is recorded
requirements: [3.20.1.2]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - expect: {dmi: {ack: level}}
  - driver: {acknowledge: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 6}}, within: 1s}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}
  - {expect: {jru: {NID_MESSAGE_JRU: 26, NID_NTC: 1}}, within: 3s}
  - expect: {dmi: {ack: level}}
  - driver: {acknowledge: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 10}}, within: 1s}
---
version: 1
case: 3.20.other-actions
title: Integrity, track ahead free, kilometre, non-leading and isolation are recorded
requirements: [3.20.1.2]
applies: {levels: L2, modes: OS}
steps:
  - driver: {select: Train integrity}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 26}}, within: 1s}
  - rbc: {message: 34, L_TAFDISPLAY: 500}
  - wait: 1s
  - driver: {home: true}
  - driver: {press: Track ahead free}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 22}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 79, NID_BG: $lrbg_id - $country * 16384, M_POSITION: 1000}}
  - wait: 1s
  - driver: {press: Toggle position}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 30}}, within: 1s}
  - driver: {press: Toggle position}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 33}}, within: 1s}
  - tiu: {non_leading: true}
  - wait: 1s
  - driver: {select: Non-Leading}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 12}}, within: 1s}
  - onboard: isolate
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 18}}, within: 1s}
---
version: 1
case: 3.20.trip-acknowledged
title: The acknowledgement of a trip is recorded
requirements: [3.20.1.2]
applies: {levels: L1, modes: TR}
steps:
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 2}}, within: 1s}
