version: 1
case: 4.4.19.delay-from-the-level-transition
title: The delay of an order that waited for the level transition runs from that transition
requirements: [4.4.19.1.4.2.c, 4.4.19.1.4.3]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h, session: true}
steps:
  - driver: {attentive: true}
  - balise: {packets: [{packet: 41, D_LEVELTR: 500, M_LEVELTR: 3}, {packet: 181}]}
  - wait: 1s
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 2}, {packet: 180, Q_LSSMA: 1, T_LSSMA: 6}]}
  - wait: 8s
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}, {packet: 181}]}
  - expect: {level: L2, mode: LS}
  - {expect: {dmi: {symbol: LS01}}, after: 5s, within: 7s}
