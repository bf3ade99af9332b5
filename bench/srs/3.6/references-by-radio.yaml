version: 1
case: 3.6.6.most-recent-of-the-passed-groups
title: Of two groups that are already passed only the later one gives the kilometre, and a group ahead takes over
requirements: [3.6.6.4.1, 3.6.6.4.2]
extends: profiles-slow
applies: {levels: L2, modes: FS}
variants:
  - {name: in-order, values: {one: 901, one_offset: 70, one_km: 9000, two: 902, two_offset: 0, two_km: 1000}}
  - {name: latest-first, values: {one: 902, one_offset: 0, one_km: 1000, two: 901, two_offset: 70, two_km: 9000}}
steps:
  - let: {first: $ahead}
  - balise: {NID_BG: 901}
  - balise: {NID_BG: 902, at: $first + 20m}
  - wait: 1s
  - rbc:
      message: 24
      packets: {packet: 79, NID_BG: $one, D_POSOFF: $one_offset, Q_MPOSITION: 1, M_POSITION: $one_km, NID_BG(1): $two, D_POSOFF(1): $two_offset,
                Q_MPOSITION(1): 1, M_POSITION(1): $two_km, NID_BG(2): 903, D_POSOFF(2): 0, Q_MPOSITION(2): 1, M_POSITION(2): 5000}
  - wait: 1s
  - driver: {press: Toggle position}
  - move: {until: $first + 75m}
  - use: modes.halt
  - expect: {dmi: {geo_position: 1000m + ($front - $first - 20m) / $scale}}
  - move: {speed: 18km/h}
  - let: {third: $ahead}
  - balise: {NID_BG: 903}
  - use: modes.halt
  - expect: {dmi: {geo_position: 5000m + ($front - $third) / $scale}}
prepare:
  - let: {scale: $train_speed / $measured_speed}
---
version: 1
case: 3.6.6.negative-for-good
title: A kilometre that has become negative does not return when the train moves back, and neither does one that SH has deleted
requirements: [3.6.6.9.c, 3.6.6.9.d, 3.6.6.9.1, 4.10.1.3.3.25]
extends: profiles-slow
applies: {levels: L1, modes: FS}
variants:
  - {name: negative, values: {kilometre: 30}}
  - {name: shunting, values: {kilometre: 3000}}
steps:
  - driver: {attentive: true}
  - let: {group: $ahead}
  - balise: {NID_BG: 901, packets: {packet: 79, NID_BG: 901, Q_MPOSITION: 0, M_POSITION: $kilometre}}
  - expect: {dmi: {symbol: DR03}}
  - move: {until: $group + 22m}
  - use: modes.halt
  - do:
      - {when: {variants: negative}, do: [move: {speed: -10km/h, hauled: true, distance: 12m}, use: modes.halt]}
      - {when: {variants: shunting}, do: [use: modes.shunting, use: modes.stand-by-1, use: modes.start]}
  - {always: {dmi: {no_symbol: DR03}}, for: 1s}
---
version: 1
case: 3.6.6.announced-and-turned
title: A reference that is not yet applicable is deleted when the other desk is opened
requirements: [3.6.6.4.3]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
vehicle: {train: {length_m: 30}}
steps:
  - let: {group: $ahead}
  - balise: {NID_BG: 901, packets: {packet: 79, Q_DIR: 1, NID_BG: 901, D_POSOFF: 50, Q_MPOSITION: 1, M_POSITION: 3000}}
  - use: modes.halt
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - driver: {mission: L1}
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: A}
  - driver: {mission: L1}
  - move: {speed: 25km/h, wait: false}
  - {always: {mode: SR, dmi: {no_symbol: DR03}}, until: $group + 70m}
