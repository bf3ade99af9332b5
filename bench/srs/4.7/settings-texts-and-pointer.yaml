version: 1
case: 4.7.2.dial-covers-the-train
title: The dial is one of the four, and reaches the train's speed
requirements: [4.7.2.2.3]
applies: {levels: L1, modes: SR}
variants:
  - {name: "135", vehicle: {train: {max_speed_kmh: 135}}}
  - {name: "140", vehicle: {train: {max_speed_kmh: 140}}}
  - {name: "175", vehicle: {train: {max_speed_kmh: 175}}}
  - {name: "245", vehicle: {train: {max_speed_kmh: 245}}}
  - {name: "300", vehicle: {train: {max_speed_kmh: 300}}}
steps:
  - do:
      - when: {variants: ["135", "140"]}
        expect: {one_of: [dmi: {gauge: {dial: 140}}, dmi: {gauge: {dial: 180}}, dmi: {gauge: {dial: 250}}, dmi: {gauge: {dial: 400}}]}
      - {when: {variants: "175"}, expect: {one_of: [dmi: {gauge: {dial: 180}}, dmi: {gauge: {dial: 250}}, dmi: {gauge: {dial: 400}}]}}
      - {when: {variants: "245"}, expect: {one_of: [dmi: {gauge: {dial: 250}}, dmi: {gauge: {dial: 400}}]}}
      - {when: {variants: "300"}, expect: {dmi: {gauge: {dial: 400}}}}
---
version: 1
case: 4.7.2.status-among-important-texts
title: A status message takes its place among the important texts by its time
requirements: [4.7.2.2.26]
applies: {levels: L2, modes: SR}
given: {speed: 10km/h}
steps:
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCLASS: 1, text: Before}}
  - wait: 1s
  - balise: {packets: {packet: 254}}
  - expect: {dmi: {texts: [Trackside malfunction, Before], important: [Trackside malfunction, Before]}}
  - move: {speed: 0}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCLASS: 1, text: After}}
  - expect: {dmi: {texts: [After, Trackside malfunction, Before], important: [After, Trackside malfunction, Before]}}
---
version: 1
case: 4.7.2.conditions-after-a-trip
title: In Trip and Post Trip a radio hole is shown, but no horn or non stopping area
requirements: [4.7.2.2.21, 4.7.2.2.22]
applies: {levels: L2, modes: FS}
steps:
  - let: {here: round($front - $lrbg)}
  - rbc: &three
      message: 24
      packets:
        {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 500, M_TRACKCOND: 0, D_TRACKCOND(1): 0, L_TRACKCOND(1): 500, M_TRACKCOND(1): 2,
         D_TRACKCOND(2): 0, L_TRACKCOND(2): 500, M_TRACKCOND(2): 4}
  - expect: {dmi: {symbol: [TC10, TC12, TC35]}}
  - rbc: {message: 16, NID_EM: 1}
  - expect: {mode: TR, dmi: {ack: TR}}
  - {always: {dmi: {orders: [TC12]}}, for: 1s}
  - driver: {acknowledge: true}
  - expect: {mode: PT}
  - rbc: {message: 18, NID_EM: 1}
  - wait: 2s
  - rbc: *three
  - {always: {dmi: {orders: [TC12]}}, for: 2s}
---
version: 1
case: 4.7.2.held-acknowledgement
title: Only the acknowledgement of Staff Responsible must be held
requirements: [4.7.2.1.21, 4.7.2.1.22]
applies: {levels: [L0, L1], modes: SB}
steps:
  - driver: {select: Start}
  - do:
      - {when: {levels: L1}, expect: {dmi: {ack: SR, symbol: MO10, delayed: Acknowledge}}}
      - {when: {levels: L0}, expect: {dmi: {ack: UN, symbol: MO17, not_delayed: Acknowledge}}}
---
version: 1
case: 4.7.2.second-text-a-second-later
title: The next text is offered one second after an acknowledgement
requirements: [4.7.2.2.19]
applies: {levels: L2, modes: FS}
steps:
  - {always: {dmi: {no_button: Toggle speeds}}, for: 0.3s}
  - {for_each: {word: [One, Two]}, rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: $word}}}
  - wait: 1s
  - expect: {dmi: {ack: plain text, texts: [One], not_delayed: Acknowledge}}
  - driver: {acknowledge: true}
  - {expect: {dmi: {ack: plain text, texts: [Two]}}, after: 0.8s, within: 1.4s}
---
version: 1
case: 4.7.2.overspeed-towards-a-target
title: The pointer and the sound on the way to a target
requirements: [4.7.2.2.3]
applies: {levels: L2, modes: FS}
given: {speed: 60km/h}
steps:
  - rbc: {message: 3, packets: {packet: 15, V_LOA: 4, L_ENDSECTION: round($front - $lrbg) + 400m + 1.5 * $train_length}}
  - {expect: {dmi: {gauge: {monitoring: TSM, status: IndS, pointer: yellow}}}, within: 40s}
  - {expect: {dmi: {gauge: {monitoring: TSM, status: OvS, pointer: orange}, sound: overspeed, no_sound: info}}, within: 20s}
---
version: 1
case: 4.7.2.pointer-under-the-release-speed
title: Braked in release speed monitoring, the pointer is yellow from the release speed down
requirements: [4.7.2.2.8]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: round($front - $lrbg) + 30m, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 3}}
  - move: {speed: 17km/h, hauled: true}
  - expect: {dmi: {gauge: {monitoring: RSM, status: IntS, pointer: red}}}
  - move: {speed: 13km/h}
  - expect: &yellow {dmi: {gauge: {monitoring: RSM, status: IntS, pointer: yellow}}}
  - {always: *yellow, for: 0.5s}
---
version: 1
case: 4.7.2.twenty-covers-in-view
title: Data view goes on to further pages for many covers
requirements: [4.7.2.2.16]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - for_each: {first: [1, 6, 11, 16]}
    balise:
      packets:
        - {packet: 6, Q_VBCO: 1, NID_VBCMK: $first}
        - {packet: 6, Q_VBCO: 1, NID_VBCMK: $first + 1}
        - {packet: 6, Q_VBCO: 1, NID_VBCMK: $first + 2}
        - {packet: 6, Q_VBCO: 1, NID_VBCMK: $first + 3}
        - {packet: 6, Q_VBCO: 1, NID_VBCMK: $first + 4}
  - move: {speed: 0}
  - driver: {select: Data view}
  - driver: {press: Next}
  - let: {oldest: 65536 + $country * 64 + 1, newest: 65536 + $country * 64 + 20, removal: 1024 + $country}
  - expect: {dmi: {page: 2, echo: {"VBC #1 set code": $oldest}}}
  - driver: {keys: {name: Next}}
  - expect: {dmi: {disabled: Next, echo: {"VBC #20 set code": $newest}}}
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {select: Remove VBC, enter: {VBC code: $removal}, validate: true}
  - expect: {dmi: {window: Settings}}
  - {always: {dmi: {window: Settings}}, for: 0.5s}
