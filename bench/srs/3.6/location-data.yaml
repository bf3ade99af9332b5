version: 1
case: 3.6.3.2.former-data-up-to-the-first-place
title: The former kilometre count goes on up to the place at which a new one begins
requirements: [3.6.3.2.3.b]
applies: {levels: L1, modes: FS}
given: {speed: 18km/h}
steps:
  - let: {first: $ahead, scale: $measured_speed / $train_speed}
  - balise: {at: $first, NID_BG: 900, packets: {packet: 79, NID_BG: 900, Q_MPOSITION: 1, M_POSITION: 1000}}
  - let: {second: $ahead}
  - balise: {at: $second, NID_BG: 901, packets: {packet: 79, NID_BG: 901, D_POSOFF: 40, Q_MPOSITION: 1, M_POSITION: 5000}}
  - move: {speed: 0}
  - driver: {press: Toggle position}
  - expect: {dmi: {geo_position: 1000m + ($front - $first) * $scale}}
  - move: {speed: 18km/h, until: $second + 40m}
  - move: {speed: 0}
  - expect: {dmi: {geo_position: 5000m + ($front - $second) * $scale - 40m}}
