version: 1
case: 3.12.4.entry-and-length
title: An area starts at the max safe front end and ends at the min safe front end
requirements: [3.12.4.1, 3.12.4.2, 3.12.4.5, 3.12.4.6]
extends: profiles-hauled
applies: {levels: L2, modes: FS}
variants:
  - {name: on-sight, values: {kind: 0, next: OS}}
  - {name: limited-supervision, values: {kind: 2, next: LS}}
steps:
  - driver: {attentive: true}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 70, M_MAMODE: $kind, L_MAMODE: 20}]}
  - {expect: {mode: $next}, at: {max_front: $lrbg + 70m}}
  - {expect: {mode: FS}, at: {min_front: $lrbg + 90m}}
---
version: 1
case: 3.12.4.shunting-has-no-length
title: Shunting starts at its place and outlasts the length given
requirements: [3.12.4.1, 3.12.4.2, 3.12.4.5]
extends: profiles-hauled
applies: {levels: L2, modes: FS}
steps:
  - driver: {attentive: true}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 70, M_MAMODE: 1, L_MAMODE: 5}]}
  - {expect: {mode: SH}, at: {max_front: $lrbg + 70m}}
  - {always: {mode: SH}, for: 12s}
---
version: 1
case: 3.12.4.shunting-start-long-passed
title: A shunting profile takes effect although its length ends in rear of the train
requirements: [3.12.4.2]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - move: {until: {min_front: $lrbg + 20m}}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 0, M_MAMODE: 1, L_MAMODE: 5}]}
  - expect: {mode: SH}
---
version: 1
case: 3.12.4.new-authority-deletes-the-profile
title: An authority without a mode profile deletes the stored one
requirements: [3.12.4.3, 3.7.1.1.b]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: 100, M_MAMODE: 0, L_MAMODE: 200, L_ACKMAMODE: 90}
  - expect: {dmi: {ack: OS}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 3000}}
  - expect: {dmi: {ack: none}}
  - {always: {mode: FS}, until: {front: $lrbg + 110m}}
---
version: 1
case: 3.12.4.shunting-list-follows-its-profile
title: A new shunting profile deletes or replaces the list of balise groups of the one before
requirements: [3.12.4.4]
extends: profiles-slow
applies: {levels: L2, modes: FS}
variants:
  - {name: deleted}
  - {name: replaced}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 900, M_MAMODE: 1}, {packet: 49, NID_BG: 901}]}
  - do:
      - {rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 0, M_MAMODE: 1}]}, when: {variants: deleted}}
      - when: {variants: replaced}
        rbc:
          message: 3
          packets:
            - {packet: 15, L_ENDSECTION: 3000}
            - {packet: 80, D_MAMODE: 0, M_MAMODE: 1}
            - {packet: 49, NID_BG: 902}
  - expect: {mode: SH}
  - driver: {acknowledge: true}
  - balise: {NID_BG: 902}
  - {always: {mode: SH}, for: 2s}
  - do:
      - {balise: {NID_BG: 901}, when: {variants: replaced}}
      - {expect: {mode: TR}, when: {variants: replaced}}
