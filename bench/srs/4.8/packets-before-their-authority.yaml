version: 1
case: 4.8.1.text-beside-a-shorter-authority
title: A shorter authority deletes the stored text beyond it, and not the text that comes with it, in either order
requirements: [8.4.1.3, 3.8.5.1.3]
applies: {levels: L1, modes: FS}
given: {speed: 30km/h}
variants: [{name: text-first}, {name: authority-first}]
steps:
  - let: {scale: $train_speed / $measured_speed}
  - balise: {packets: {packet: 72, D_TEXTDISPLAY: 400, text: Old}}
  - let: {ref: $ahead}
  - do:
      - {when: {variants: text-first}, balise: {at: $ref, packets: [{packet: 72, D_TEXTDISPLAY: 400, text: New}, {packet: 12, L_ENDSECTION: 300}]}}
      - {when: {variants: authority-first}, balise: {at: $ref, packets: [{packet: 12, L_ENDSECTION: 300}, {packet: 72, D_TEXTDISPLAY: 400, text: New}]}}
  - expect: {dmi: {authority_end: $ref + 300m}}
  - authority: {end: 3km}
  - {expect: {dmi: {text: New, no_text: Old}}, at: {front: $ref + 400m * $scale}}
---
version: 1
case: 4.8.1.area-ahead-before-its-authority
title: An on-sight area ahead is asked for although its packet stands before the shorter authority
requirements: [8.4.1.3]
applies: {levels: L1, modes: FS}
given: {speed: 25km/h}
steps:
  - let: {scale: $train_speed / $measured_speed}
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: [{packet: 80, D_MAMODE: 300, L_MAMODE: 100, L_ACKMAMODE: 250}, {packet: 12, L_ENDSECTION: 500}]}
  - {expect: {mode: FS, dmi: {ack: OS}}, at: {front: $ref + 50m * $scale}}
---
version: 1
case: 4.8.3.infill-alone-waits-for-level-1
title: A group with nothing but infill waits for the announced level 1, and then extends the authority from its main signal
requirements: [4.8.5.1, 4.8.5.5, 3.6.2.3.1]
applies: {levels: L2, modes: FS}
given: {speed: 25km/h}
variants: [{name: by-distance}, {name: by-a-group}]
notes: An authority from the border group comes later than the infill, and so replaces it.
steps:
  - let: {ref: $lrbg, here: round(($front - $lrbg) / 1m)}
  - let: {signal: $ref + $here * 1m + 600m}
  - authority:
      end: $signal
      packets:
        - {packet: 41, D_LEVELTR: $here + 100, M_LEVELTR: 2}
        - {packet: 5, D_LINK: $here + 40, NID_BG: 901, Q_LOCACC: 5, D_LINK(1): 560, NID_BG(1): 902}
  - expect: {dmi: {authority_end: $signal}}
  - balise:
      NID_BG: 901
      at: $signal - 560m
      packets:
        - {packet: 136, Q_DIR: 1, NID_BG: 902}
        - {packet: 12, Q_DIR: 1, L_ENDSECTION: 1000}
        - {packet: 21, Q_DIR: 1}
        - {packet: 27, Q_DIR: 1}
  - wait: 0.5s
  - {always: {level: L2, mode: FS, dmi: {authority_end: $signal}}, for: 3s}
  - do:
      - {when: {variants: by-distance}, expect: {level: L1, mode: FS, dmi: {authority_end: $signal + 1000m}}, within: 10s}
      - when: {variants: by-a-group}
        do:
          - balise: {Q_LINK: 0, at: $signal - 515m, packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 515}, {packet: 21}, {packet: 27}]}
          - expect: {level: L1}
          - {always: {level: L1, mode: FS, dmi: {authority_end: $signal}}, for: 1s}
