version: 1
case: 3.20.symbols-of-automatic-conditions
title: What the train does by itself at a track condition is recorded with the grey symbols
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
vehicle: {ranges: {length_m: {min: 30, max: 30}}, train: {length_m: 30}}
given: {speed: 54km/h}
variants:
  - {name: pantograph, values: {kind: 3, announced: 45, left: 47}}
  - {name: main-switch, values: {kind: 9, announced: 49, left: 51}}
  - {name: air-tightness, values: {kind: 5, announced: 62, left: 63}}
  - {name: horn, values: {kind: 2, announced: 78, left: 26}}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $front - $lrbg + 80m, L_TRACKCOND: 10, M_TRACKCOND: $kind}}
  - {expect: {jru: {NID_MESSAGE_JRU: 21, bit: $announced, no_bit: [46, 50, 64]}}, within: 6s}
  - {expect: {jru: {NID_MESSAGE_JRU: 21, bit: $left, no_bit: [$announced, 44, 48, 52, 65]}}, within: 15s}
---
version: 1
case: 3.20.symbols-of-stopping-places
title: A non stopping area, a tunnel ahead and a line without traction are recorded with their symbols
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
vehicle: {automatic: {traction_change: false}}
given: {speed: 54km/h}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: $front - $lrbg + 70m, L_TRACKCOND: 400, M_TRACKCOND: 0, D_TRACKCOND(1): 900, L_TRACKCOND(1): 400, M_TRACKCOND(1): 1}
        - {packet: 39, D_TRACTION: $front - $lrbg + 70m, M_VOLTAGE: 0}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [54, 67], no_bit: [53, 66]}}
  - {expect: {jru: {NID_MESSAGE_JRU: 21, bit: [53, 66], no_bit: [54, 67]}}, within: 6s}
  - driver: {press: Toggle tunnel}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 80, no_bit: 79}}
---
version: 1
case: 3.20.status-of-entries
title: Entering FS or OS is recorded until the description of the line covers the train
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
vehicle: {ranges: {length_m: {min: 30, max: 30}}, train: {length_m: 30}}
given: {speed: 25km/h}
variants: [{name: full-supervision, values: {word: 8}}, {name: on-sight, values: {word: 16}}]
steps:
  - driver: {attentive: true}
  - let: {group: $ahead}
  - do:
      - {when: {variants: full-supervision}, authority: {end: 2km}}
      - {when: {variants: on-sight}, authority: {end: 2km, mode: OS}}
  - expect: {jru: {NID_MESSAGE_JRU: 23, SYSTEM_STATUS_MESSAGE: $word}}
  - {expect: {jru: {NID_MESSAGE_JRU: 23, SYSTEM_STATUS_MESSAGE: 0}}, at: {min_rear: $group}}
---
version: 1
case: 3.20.status-of-trips
title: A trip is recorded with the status message of its cause
requirements: [3.20.1.2]
applies: [{levels: L1, modes: SH}, {levels: L0, modes: UN}]
given: {speed: 18km/h}
steps:
  - do:
      - {when: {modes: SH}, balise: {packets: {packet: 132, Q_ASPECT: 0}}}
      - {when: {modes: UN}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}}
  - do:
      - {when: {modes: SH}, expect: {jru: {NID_MESSAGE_JRU: 23, SYSTEM_STATUS_MESSAGE: 16384}}}
      - {when: {modes: UN}, expect: {jru: {NID_MESSAGE_JRU: 23, bit: 13, no_bit: [12, 14]}}}
---
version: 1
case: 3.20.train-data-from-the-train
title: Train data that the vehicle changes is recorded once, with its status message and without a driver's action
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
vehicle: {train_types: [{name: short, length_m: 200}, {name: long, length_m: 400}]}
steps:
  - tiu: {signals: {train_type: 2}}
  - expect: {jru: {NID_MESSAGE_JRU: 2, L_TRAIN: 400}}
  - expect: {jru: {NID_MESSAGE_JRU: 23, SYSTEM_STATUS_MESSAGE: 512}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 2}}, for: 2s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 2s}
---
version: 1
case: 3.20.rbc-entries
title: The choice of the last RBC is recorded with the radio network, and the train's rejection with its status message
requirements: [3.20.1.2]
extends: modes-switched-off-in-level-2
steps:
  - onboard: power-on
  - use: modes.open-desk
  - driver: {enter: {Level: Level 2}}
  - rbc: {answers: false}
  - driver: {press: Contact last RBC}
  - expect: {jru: {NID_MESSAGE_JRU: 24, Q_RBCENTRY: 0, M_ADHESION: 1}}
  - expect: {rtm: {to: A, message: 155}}
  - rbc: {message: 32}
  - expect: {rtm: {to: A, message: 157}}
  - rbc: {message: 40}
  - expect: {jru: {NID_MESSAGE_JRU: 23, SYSTEM_STATUS_MESSAGE: 1024}}
---
version: 1
case: 3.20.radio-network
title: The additional data holds the radio network that the track has ordered
requirements: [3.20.1.2]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, packets: {packet: 45, NID_MN: 0x262FFF}}
  - wait: 1s
  - driver: {select: Train running number, enter: {Train running number: "4"}}
  - expect: {jru: {NID_MESSAGE_JRU: 24, NID_MN: 0x262FFF, NID_OPERATIONAL: 0x4FFFFFFF}}
---
version: 1
case: 3.20.scrolling
title: Scrolling through the texts is recorded
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
steps:
  - {for_each: {words: [one, two, three, four, five, six, seven]}, rbc: {message: 24, packets: {packet: 72, text: $words}}}
  - wait: 1s
  - driver: {keys: {name: Scroll down}}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 42}}
  - driver: {keys: {name: Scroll up}}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 41}}
---
version: 1
case: 3.20.errors-of-groups
title: Each kind of faulty group is recorded once, with its country, its number and its error
requirements: [3.20.1.2]
applies: {levels: L1, modes: FS}
given: {speed: 36km/h}
variants: [{name: unlinked}, {name: missed}]
steps:
  - do:
      - when: {variants: unlinked}
        do:
          - balise: {NID_BG: 900, Q_LINK: 0, telegrams: [{}, {undecoded: true}]}
          - expect: {jru: {NID_MESSAGE_JRU: 12, NID_C: $country, NID_ERRORBG: 900, M_ERROR: 2}}
      - when: {variants: missed}
        do:
          - balise: {packets: {packet: 5, D_LINK: 30, Q_NEWCOUNTRY: 1, NID_C: 777, NID_BG: 16000, Q_LINKREACTION: 2, Q_LOCACC: 1}}
          - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_C: 777, NID_ERRORBG: 16000, M_ERROR: 0}}, within: 8s}
  - {never: {jru: {NID_MESSAGE_JRU: 12}}, for: 2s}
---
version: 1
case: 3.20.lowest-speed
title: The lowest supervised speed is recorded once for each value, and as none when its mode ends
requirements: [3.20.1.2]
applies: {levels: L2, modes: LS}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000, V_LOA: 10}, {packet: 80, M_MAMODE: 2, L_MAMODE: 2000}]}
  - expect: {jru: {NID_MESSAGE_JRU: 44, V_LSSMA: 50}}
  - {never: {jru: {NID_MESSAGE_JRU: 44}}, for: 2s}
  - rbc: {message: 16}
  - expect: {jru: {NID_MESSAGE_JRU: 44, V_LSSMA: 1023}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 19, no_bit: 87}}
