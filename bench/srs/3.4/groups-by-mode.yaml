version: 1
case: 3.4.4.unannounced-group-by-mode
title: A linked group that the linking does not announce is ignored only in the modes that check linking
requirements: [3.4.4.4.2, 4.5.2.1.3]
extends: running
applies: {levels: L1, modes: [FS, OS, LS, SR]}
steps:
  - balise: {packets: {packet: 5, D_LINK: 900, NID_BG: 902}}
  - balise: {NID_BG: 901, packets: {packet: 72, text: Not announced}}
  - do:
      - {when: {modes: SR}, expect: {dmi: {text: Not announced}}}
      - {unless: {modes: SR}, always: {dmi: {no_text: Not announced}}, for: 1s}
---
version: 1
case: 3.4.4.same-group-announced-twice
title: A group that is announced twice is used at its second place after it was missed at the first
requirements: [3.4.4.4.5, 3.4.4.4.6.b]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 5, D_LINK: 30, NID_BG: 902, Q_LINKREACTION: 2, D_LINK(1): 60, NID_BG(1): 902, Q_LINKREACTION(1): 0}}
  - balise: {at: $ref + 90m, NID_BG: 902, packets: {packet: 72, text: At the second place}}
  - expect: {mode: FS, dmi: {text: At the second place}}
---
version: 1
case: 3.4.4.group-passed-backward
title: An engine that shunts, sleeps or is led uses a group that it passes backward
requirements: [4.5.2.1.5]
applies: {levels: L1, modes: [SH, NL, SL]}
steps:
  - balise: {at: $front - 15m, wait: false, packets: {packet: 2, M_VERSION: 17}}
  - move: {speed: -10km/h, hauled: true, distance: 20m}
  - tiu: {signals: {traction: on}}
  - expect: {jru: {NID_MESSAGE_JRU: 40, where: M_VERSION < 32}}
---
version: 1
case: 3.4.4.orders-passed-backward
title: A group passed backward stops a shunting engine, and changes the level of one that sleeps or is led
requirements: [4.8.2.1.b]
applies: {levels: L1, modes: [SH, NL, SL]}
steps:
  - balise: {at: $front - 15m, wait: false, packets: [{packet: 132, Q_ASPECT: 0}, {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}]}
  - move: {speed: -10km/h, hauled: true, distance: 20m}
  - do:
      - {when: {modes: SH}, expect: {mode: TR}}
      - {unless: {modes: SH}, expect: {level: L0}}
