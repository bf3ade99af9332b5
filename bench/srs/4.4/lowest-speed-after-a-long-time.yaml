version: 1
case: 4.4.19.marker-after-a-long-time
title: With the marker kept through a long time without power, the lowest speed waits for an order
requirements: [4.4.19.1.4.7]
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 181}}
  - move: {speed: 0}
  - onboard: long-power-off
  - onboard: power-on
  - {expect: {mode: SB}, within: 30s}
  - driver: {mission: L2}
  - driver: {attentive: true}
  - move: {speed: 10km/h}
  - balise: {}
  - move: {speed: 0}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000, V_LOA: 8}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 12000, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, D_STATIC(1): 12000, V_STATIC(1): 127}
        - {packet: 80, M_MAMODE: 2}
  - expect: {mode: LS}
  - {always: {dmi: {gauge: {lssma: none}}}, for: 3s}
