version: 1
case: 4.7.2.over-speed-sound-once
title: The over-speed sound is played once, however long the status lasts (DMI 7.4.3.3, 14.3.2.2)
requirements: [4.7.2.2.10]
extends: profiles-plain-brakes
applies: {levels: L1, modes: FS}
given: {speed: 42km/h}
steps:
  - balise: {packets: {packet: 65, NID_TSR: 2, D_TSR: 300, L_TSR: 100, V_TSR: 8}}
  - {expect: {dmi: {gauge: {monitoring: TSM, status: OvS}, sound: overspeed}}, within: 30s}
  - wait: 2s
  - use: radio-link.look-from-here
  - {always: {dmi: {gauge: {monitoring: TSM, status: OvS}, no_sound: overspeed}}, for: 1s}
---
version: 1
case: 4.7.2.no-cover-removed-in-a-mission
title: A stored cover cannot be removed by the driver outside SB (DMI table 36)
requirements: [5.4.5.3.i]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: 3}}
  - move: {speed: 0}
  - wait: 1s
  - driver: {press: Settings}
  - {always: {dmi: {window: Settings, disabled: [Set VBC, Remove VBC]}}, for: 0.5s}
---
version: 1
case: 4.7.2.replaced-in-one-instant
title: A text and a gradient that replace others are shown from their message on, and not before (DMI 8.2.3.4, 8.3.5)
requirements: [3.12.3.1.1, 3.7.3.1.b]
applies: {levels: L2, modes: FS}
steps:
  - do:
      - rbc: {message: 24, packets: {packet: 72, M_LEVELTEXTDISPLAY: 4, M_LEVELTEXTDISPLAY(1): 5, text: After}}
      - rbc: {message: 24, packets: [{packet: 72, M_LEVELTEXTDISPLAY: 5, M_LEVELTEXTDISPLAY(1): 3, text: Before}, {packet: 21, Q_GDIR: 1, G_A: 3}]}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 21, Q_GDIR: 1, G_A: 7}}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}
  - expect: {dmi: {texts: [Entering FS, After], planning: {gradients: [{is: 7}]}}}
  - {since: 1, expect: {dmi: {texts: [Entering FS, Before], planning: {gradients: [{is: 3}]}}}, within: 1s}
  - {since: 3, expect: {dmi: {texts: [Entering FS, Before], planning: {gradients: [{is: 7}]}}}, within: 1s}
