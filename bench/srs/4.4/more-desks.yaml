version: 1
case: 4.4.7.desk-b-stays-active
title: A mission from desk B goes on through changes of other inputs, and its closing ends it
requirements: [5.12.2.3, 5.12.2.4]
applies: {levels: L2, modes: SR}
steps:
  - tiu: {cab: B}
  - expect: {rtm: {to: A, message: 150}}
  - {expect: {dmi: {window: Driver ID}}, within: 10s}
  - driver: {mission: L2}
  - do: [tiu: {direction: neutral}, wait: 0.3s, tiu: {direction: forward, non_leading: true}, wait: 0.3s, tiu: {signals: {traction: on}}]
  - {since: 5, always: {mode: SR}, for: 1s}
  - tiu: {cab: A}
  - expect: {rtm: {to: A, message: 150}}
---
version: 1
case: 4.4.20.fault-in-passive-shunting
title: A fault in level 2 is reported once, and PS calls nobody for one
requirements: [4.4.20.1.10, 4.4.5.1.1]
applies: {levels: L2, modes: [PS, FS]}
steps:
  - onboard: fail
  - do:
      - {when: {modes: PS}, do: [{never: {rtm: {to: A, event: called}}, for: 3s}, tiu: {cab: A}]}
      - expect: {mode: SF}
      - {when: {modes: FS}, do: [expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 6}}, {never: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 6}}, for: 3s}]}
---
version: 1
case: 4.4.8.list-with-the-authority
title: The list that comes with an area of SH lets its groups be passed, and no other
requirements: [4.4.8.1.1.b]
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 1000}, {packet: 80, M_MAMODE: 1}, {packet: 49, NID_BG: 900}]}
  - driver: {acknowledge: true}
  - balise: {NID_BG: 900}
  - {always: {mode: SH}, for: 0.5s}
  - balise: {NID_BG: 901}
  - expect: {mode: TR}
