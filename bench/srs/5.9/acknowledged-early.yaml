version: 1
case: 5.9.3.acknowledged-before-the-area
title: A mode that is acknowledged before its area is entered at once and stays, with the area's speed
requirements: [5.9.3.2, 5.19.3.2]
applies: {levels: L2, modes: FS}
variants: [{name: OS, values: {kind: 0, entered: OS}}, {name: LS, values: {kind: 2, entered: LS}}]
steps:
  - {use: area.give, with: {kind: $kind, start: $front + 200m, window: 300m, speed: 4}}
  - driver: {acknowledge: true}
  - expect: {mode: $entered}
  - {always: {mode: $entered, dmi: {ack: none}}, for: 2s}
  - move: {speed: 18km/h}
  - {always: {dmi: {gauge: {pointer: grey}}}, for: 0.3s}
  - move: {speed: 22km/h}
  - expect: {mode: $entered, dmi: {gauge: {pointer: orange}}}
---
version: 1
case: 5.9.2.one-acknowledgement-for-one-mode
title: The acknowledgement of OS does not count for the area of SH that follows
requirements: [5.9.2.3, 5.7.3.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, M_MAMODE: 0, L_MAMODE: 300, D_MAMODE(1): 300, M_MAMODE(1): 1, L_MAMODE(1): 0, L_ACKMAMODE(1): 400}
  - expect: {mode: OS}
  - expect: {one_of: [dmi: {ack: OS}, dmi: {ack: SH}]}
  - driver: {acknowledge: true}
  - {expect: {one_of: [{mode: OS, dmi: {ack: SH}}, {mode: SH}]}}
