version: 1
case: 4.6.3.no-full-supervision-without-a-description
title: At the end of an OS area the mode does not become FS if no speeds or no gradients are left
requirements: [4.6.3.32]
extends: profiles-slow
applies: {levels: L2, modes: OS}
variants: [{name: speeds}, {name: gradients}]
steps:
  - let: {length: round($front - $lrbg + 30m)}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 0, M_MAMODE: 0, L_MAMODE: $length}]}
  - do:
      - {when: {variants: speeds}, rbc: {message: 24, packets: {packet: 27, D_STATIC: 0, V_STATIC: 127}}}
      - {when: {variants: gradients}, rbc: {message: 24, packets: {packet: 21, D_GRADIENT: 0, G_A: 255}}}
  - {never: {mode: FS}, for: 12s}
---
version: 1
case: 4.6.3.shunting-list-gone-after-a-trip
title: Shunting that follows a trip in level 0 has no list of groups any more
requirements: [4.6.3.66, 4.4.8.1.5]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
steps:
  - balise: {packets: [{packet: 12, L_ENDSECTION: 1000}, {packet: 80, D_MAMODE: 0, M_MAMODE: 1}, {packet: 49, NID_BG: 901}]}
  - do: [expect: {mode: SH}, driver: {acknowledge: true}]
  - balise: {NID_BG: 901, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - {always: {mode: SH, level: L1}, for: 0.5s}
  - balise: {NID_BG: 902}
  - expect: {mode: TR, level: L0}
  - do: [move: {speed: 0}, driver: {attentive: true}]
  - do: [{expect: {dmi: {ack: TR}}, within: 6s}, driver: {acknowledge: true}, expect: {mode: SH}]
  - do: [move: {speed: 10km/h}, balise: {NID_BG: 903}]
  - {always: {mode: SH}, for: 1s}
---
version: 1
case: 4.6.3.former-end-gone-after-level-0
title: The former end of authority is forgotten when SR is left, though override lasts and leads to SR again
requirements: [5.8.3.1.3.b, 4.6.3.45]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: [{packet: 3, D_NVOVTRP: 80, T_NVOVTRP: 255}, {packet: 12, L_ENDSECTION: 140}]}
  - do: [move: {speed: 0}, use: procedure.override, driver: {attentive: true}, move: {speed: 20km/h}]
  - do: [balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}, expect: {mode: UN}]
  - do: [balise: {at: $front + 15m, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}, expect: {mode: SR, level: L1}]
  - {expect: {dmi: {no_symbol: MO03}}, within: 15s}
  - {always: {mode: SR}, until: {min_front: $ref + 160m}}
