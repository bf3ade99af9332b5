version: 1
case: 5.7.1.list-with-the-area
title: The list that comes with an SH area says which groups may be passed
requirements: [5.7.1.3]
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
steps:
  - driver: {attentive: true}
  - rbc:
      message: 3
      packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 1}, {packet: 49, NID_BG: 901}]
  - expect: {mode: SH}
  - balise: {NID_BG: 901}
  - {always: {mode: SH}, for: 2s}
  - balise: {NID_BG: 902}
  - expect: {mode: TR}
---
version: 1
case: 5.7.1.before-a-mission
title: An SH area that is acknowledged in SB is reported as a change of mode, not as an end of mission
requirements: [5.4.6.2, 5.7.4.2]
applies: {levels: L2, modes: SB}
prepare: [use: procedure.locate-in-stand-by]
steps:
  - rbc: {answers: false}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132}}
  - authority: {end: $front + 2km, mode: SH}
  - expect: {dmi: {ack: SH}}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 136, M_MODE: 3}}
  - {since: 1, never: {rtm: {to: A, message: 150}}, for: 2s}
