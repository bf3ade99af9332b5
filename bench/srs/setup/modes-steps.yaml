version: 1
case: modes.locate-in-stand-by
title: A train in SB is hauled over a group, and the driver releases the brake that this causes
steps:
  - move: {speed: 10km/h, hauled: true}
  - balise: {}
  - move: {speed: 0km/h, hauled: false}
  - driver: {acknowledge: true}
  - wait: 1s
---
version: 1
case: modes.change-level-in-trip
title: A tripped train is hauled over a border to level 0 or NTC, and the driver acknowledges the level
steps:
  - move: {speed: 10km/h, hauled: true}
  - do:
      - {when: {levels: L0}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}}
      - {when: {levels: LNTC}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}}
  - expect: {dmi: {ack: level}}
  - driver: {acknowledge: true}
  - move: {speed: 0km/h, hauled: false}
  - expect: {dmi: {ack: TR}}
---
version: 1
case: modes.ceiling
title: Just above a ceiling speed nothing brakes, and well above it a brake is commanded
values: {limit: 30km/h}
steps:
  - move: {speed: $limit, hauled: true}
  - let: {scale: $train_speed / $measured_speed} # takes out the odometer's error
  - move: {speed: ($limit + 3km/h) * $scale}
  - {since: 1, always: {tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
  - move: {speed: ($limit + 9km/h) * $scale}
  - expect: {tiu: {emergency_brake: true}, dmi: {symbol: ST01}}
---
version: 1
case: modes.enter-limits
title: The driver enters a speed and a distance for SR
values: {speed: 20, distance: 500}
steps:
  - driver: {select: SR speed / distance, enter: {SR speed (km/h): $speed, SR distance (m): $distance}}
  - driver: {press: Complete}
  - expect: {jru: {NID_MESSAGE_JRU: 25}}
  - driver: {home: true}
---
version: 1
case: modes.trips-in-sr-at
title: The train is hauled on until it trips at a place, as its odometer measures the way there
values: {end: 0m}
steps:
  - let: {start: $front}
  - move: {speed: 15km/h, hauled: true}
  - {expect: {mode: TR}, at: {front: $start + ($end - $start) * ($train_speed / $measured_speed)}}
---
version: 1
setup: modes-each-with-a-session
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
---
version: 1
setup: modes-asking-the-rbc
title: The driver has pressed Start, and the RBC has yet to answer
prepare:
  - {when: {modes: SB}, use: modes.locate-in-stand-by}
  - {when: {modes: PT}, do: [{rbc: {message: 18, NID_EM: 0}}, {wait: 1s}]}
  - rbc: {answers: false}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132}}
---
version: 1
setup: modes-outside-etcs
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 20km/h}
