version: 1
setup: braking-with-feedback
title: A long train may use the feedback of its service brake, and has had no pressure yet
extends: braking-run
vehicle: {ranges: {length_m: {min: 900, max: 900}}, train: {length_m: 900}, brakes: {watch_service_brake: false, service_brake_feedback: true}}
values: {line: 60km/h, speed: 55km/h}
prepare:
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBFBPERM: 1}}
  - tiu: {signals: {brake_pressure: 0, brake_pressure_known: on}}
---
version: 1
case: 3.13.9.3.3.reference-pressure
title: The first stable pressure is the reference, which then follows the pressure slowly
requirements: [A.3.10.4.8, A.3.10.4.9]
extends: braking-with-feedback
variants:
  - {name: stable, values: {place: 468}}
  - {name: too-brief, values: {place: 323}}
  - {name: locked, values: {place: 668}}
  - {name: too-low, values: {place: 468}}
  - {name: lowest, values: {place: 468}}
  - {name: highest, values: {place: 468}}
  - {name: rising, values: {place: 461}}
  - {name: risen-to-the-cap, values: {place: 463}}
  - {name: falling, values: {place: 466}}
  - {name: braking, values: {place: 468}}
  - {name: constant, values: {place: 468}}
steps:
  - do:
      - when: {variants: stable}
        do:
          - tiu: {signals: {brake_pressure: 5}}
          - wait: 3.25s
          - tiu: {signals: {brake_pressure: 4.42}}
      - when: {variants: too-brief}
        do:
          - tiu: {signals: {brake_pressure: 5}}
          - wait: 2.8s
          - tiu: {signals: {brake_pressure: 4.42}}
      - when: {variants: locked}
        do:
          - tiu: {signals: {brake_pressure: 5}}
          - wait: 4s
          - tiu: {signals: {brake_pressure: 4.39}}
      - when: {variants: too-low}
        do:
          - tiu: {signals: {brake_pressure: 3.98}}
          - wait: 5s
          - tiu: {signals: {brake_pressure: 5}}
          - wait: 4s
          - tiu: {signals: {brake_pressure: 4.42}}
      - when: {variants: lowest}
        do:
          - tiu: {signals: {brake_pressure: 4.01}}
          - wait: 4s
          - tiu: {signals: {brake_pressure: 3.43}}
      - when: {variants: highest}
        do:
          - tiu: {signals: {brake_pressure: 5.48}}
          - wait: 4s
          - tiu: {signals: {brake_pressure: 4.9}}
      - when: {variants: rising}
        do:
          - tiu: {signals: {brake_pressure: 4.6}}
          - wait: 4s
          - tiu: {signals: {brake_pressure: 5.4}}
          - wait: 40s
          - tiu: {signals: {brake_pressure: 4.65}}
      - when: {variants: risen-to-the-cap}
        do:
          - tiu: {signals: {brake_pressure: 5.4}}
          - wait: 4s
          - tiu: {signals: {brake_pressure: 6}}
          - wait: 14s
          - tiu: {signals: {brake_pressure: 4.94}}
      - when: {variants: falling}
        do:
          - tiu: {signals: {brake_pressure: 5}}
          - wait: 4s
          - tiu: {signals: {brake_pressure: 4.71}}
          - wait: 50s
          - tiu: {signals: {brake_pressure: 4.18}}
      - when: {variants: braking}
        do:
          - tiu: {signals: {brake_pressure: 5}}
          - wait: 4s
          - tiu: {signals: {brake_pressure: 4.68}}
          - wait: 20s
          - tiu: {signals: {brake_pressure: 4.42}}
      - when: {variants: constant}
        do:
          - tiu: {signals: {brake_pressure: 5}}
          - wait: 20s
          - tiu: {signals: {brake_pressure: 4.42}}
  - balise: {}
  - wait: 1s
  - {use: braking.authority, with: {end: 1150, line: $line}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + $place * 1m, early: 5m, late: 9m}}
---
version: 1
case: 3.13.9.3.3.restless-pressure
title: A pressure that swings gives no reference
requirements: [A.3.10.4.9]
extends: braking-with-feedback
steps:
  - repeat: 4
    do: [{tiu: {signals: {brake_pressure: 5.2}}}, {wait: 1s}, {tiu: {signals: {brake_pressure: 4.78}}}, {wait: 1s}]
  - tiu: {signals: {brake_pressure: 4.1}}
  - balise: {}
  - wait: 1s
  - {use: braking.authority, with: {end: 1150, line: $line}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + 323m}}
---
version: 1
case: 3.13.9.3.3.nearly-steady-pressure
title: A pressure that varies by less than 0.2 bar gives a reference
requirements: [A.3.10.4.9]
extends: braking-with-feedback
steps:
  - tiu: {signals: {brake_pressure: 5}}
  - wait: 1.2s
  - tiu: {signals: {brake_pressure: 5.18}}
  - wait: 1.2s
  - tiu: {signals: {brake_pressure: 5}}
  - wait: 1.2s
  - tiu: {signals: {brake_pressure: 4.2}}
  - balise: {}
  - wait: 1s
  - {use: braking.authority, with: {end: 1150, line: $line}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + 668m}}
---
version: 1
case: 3.13.9.4.start-with-locked-times
title: Locked times also move the start of release speed monitoring
requirements: [3.13.9.4.7, A.3.10.4.8]
extends: braking-with-feedback
steps:
  - tiu: {signals: {brake_pressure: 5}}
  - wait: 4s
  - tiu: {signals: {brake_pressure: 4.2}}
  - balise: {}
  - wait: 1s
  - {use: braking.authority, with: {end: 1000, release: 8, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, within: 10s}
  - wait: 1s
  - tiu: {signals: {brake_pressure: 5}}
  - move: {speed: 38km/h * $scale}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3}}, at: {max_front: $lrbg + 680m}}
---
version: 1
case: 3.13.10.4.rises-without-feedback
title: Until the feedback starts, the permitted speed rises as the train slows
requirements: [3.13.10.4.2.1, 3.13.10.4.3]
extends: braking-with-feedback
values: {speed: 30km/h}
steps:
  - tiu: {signals: {brake_pressure: 5}}
  - wait: 4s
  - balise: {}
  - wait: 1s
  - {use: braking.authority, with: {end: 480, line: 100km/h}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 40km/h}}, within: 1s}
  - move: {speed: 0}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM >= 55km/h}}, within: 1s}
---
version: 1
case: 3.13.10.4.rises-with-a-farther-target
title: With locked times the permitted speed still rises when the target moves away
requirements: [3.13.10.4.2.1]
extends: braking-with-feedback
values: {speed: 30km/h}
steps:
  - tiu: {signals: {brake_pressure: 5}}
  - wait: 4s
  - balise: {}
  - wait: 1s
  - {use: braking.authority, with: {end: 480, line: 100km/h}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM <= 40km/h}}, within: 1s}
  - tiu: {signals: {brake_pressure: 4.2}}
  - wait: 1s
  - {use: braking.authority, with: {end: 560, line: 100km/h}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM >= 42km/h}}, within: 1s}
---
version: 1
case: 3.13.9.3.3.feedback-after-a-restart
title: A new mission starts with unlocked times, and a new start of the on-board with a new reference
requirements: [A.3.10.4.8, A.3.10.4.9]
applies: {levels: L1, modes: FS}
vehicle: {ranges: {length_m: {min: 900, max: 900}}, train: {length_m: 900}, brakes: {watch_service_brake: false, service_brake_feedback: true}}
given: {speed: 20km/h}
variants: [{name: power}, {name: desk}]
steps:
  - let: {scale: $train_speed / $measured_speed}
  - tiu: {signals: {brake_pressure: 5.4, brake_pressure_known: on}}
  - wait: 4s
  - balise: {packets: [{packet: 3, Q_NVSBFBPERM: 1}, {packet: 12, L_ENDSECTION: 330}]}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}
    within: 10s
  - tiu: {signals: {brake_pressure: 4.6}}
  - move: {speed: 0}
  - do: [{when: {variants: power}, onboard: power-off}, {when: {variants: desk}, tiu: {cab: none}}]
  - do: [{when: {variants: desk}, tiu: {signals: {brake_pressure: 5.4}}}]
  - wait: 1s
  - do: [{when: {variants: power}, onboard: power-on}, {when: {variants: desk}, tiu: {cab: A}}]
  - driver: {mission: L1}
  - move: {speed: 20km/h * $scale, hauled: true}
  - let: {group: $ahead}
  - balise: {at: $group, packets: [{packet: 12, L_ENDSECTION: 330}, {packet: 21, G_A: 0, D_GRADIENT(1): 900, G_A(1): 255}, {packet: 27, V_STATIC: 24, D_STATIC(1): 900, V_STATIC(1): 127}]}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $group + 61m}}
