version: 1
case: 4.4.9.1.4-entry
title: FS and OS begin with profiles from the front alone, and say so until these lie under the whole train
requirements: [4.4.9.1.3, 4.4.9.1.4, 4.4.12.1.6, 4.4.12.1.7, 4.7.2.2.29]
applies: {levels: L1, modes: SR}
given: {speed: 25km/h}
variants: [{name: FS}, {name: OS}]
steps:
  - driver: {attentive: true}
  - let: {start: $ahead}
  - do:
      - when: {variants: FS}
        do:
          - authority: {end: $front + 3km}
          - expect: {mode: FS, dmi: {text: Entering FS, no_text: Entering OS}}
          - {expect: {dmi: {no_text: Entering FS}}, at: {min_rear: $start, early: 35m, late: 10m}}
      - when: {variants: OS}
        do:
          - authority: {end: $front + 3km, mode: OS}
          - expect: {mode: OS, dmi: {text: Entering OS, no_text: Entering FS}}
          - {expect: {dmi: {no_text: Entering OS}}, at: {min_rear: $start, early: 35m, late: 10m}}
---
version: 1
case: 4.4.19.1.6-entry
title: LS begins with profiles from the front alone, and says nothing of it
requirements: [4.4.19.1.6, 4.7.2.2.29]
applies: {levels: L1, modes: SR}
given: {speed: 25km/h}
steps:
  - authority: {end: $front + 3km, mode: LS}
  - expect: {mode: LS}
  - {always: {dmi: {no_text: [Entering FS, Entering OS]}}, for: 2s}
---
version: 1
case: 4.4.9.1.3-profile-begins-ahead
title: An authority whose speed or gradient profile begins ahead of the train does not lead to FS
requirements: [4.4.9.1.3, 4.4.9.1.1]
applies: {levels: L2, modes: SR}
values: {speed_from: 0, gradient_from: 0}
variants: [{name: speed, values: {speed_from: 300}}, {name: gradient, values: {gradient_from: 300}}]
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 2000}
        - {packet: 21, D_GRADIENT: $gradient_from, G_A: 0, D_GRADIENT(1): 3000, G_A(1): 255}
        - {packet: 27, D_STATIC: $speed_from, V_STATIC: 24, D_STATIC(1): 3000, V_STATIC(1): 127}
  - {always: {mode: SR}, for: 3s}
---
version: 1
case: 4.4.9.1.4.1-longer-train
title: The entry is shown again when the train has become longer
requirements: [4.4.9.1.4.1]
applies: {levels: L1, modes: FS}
steps:
  - move: {speed: 60km/h, distance: $train_length * 1.2 + 50m}
  - move: {speed: 0km/h}
  - expect: {dmi: {no_text: Entering FS}}
  - let: {longer: $train_length + 500m}
  - driver: {select: Train data, enter: {Length (m): $longer}, validate: true}
  - expect: {mode: FS, dmi: {text: Entering FS}}
---
version: 1
case: 4.4.9.1.6-target
title: FS shows the permitted speed, and the speed and distance of a target
requirements: [4.4.9.1.6, 4.7.2.2.4, 4.7.2.2.6, 4.7.2.2.7, 4.7.2.2.10, 4.5.2.1.85, 4.7.2.2.42]
applies: {levels: L2, modes: FS}
initially: {dmi: {permitted: 120km/h}}
steps:
  - let: {end: $front + 300m}
  - authority: {end: $end}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0, where: [D_TARGET > 260m, D_TARGET < 305m, V_PERM < 100km/h]}}
  - expect: {dmi: {authority_end: $end}}
