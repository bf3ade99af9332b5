version: 1
setup: infill-area-ahead
title: The train runs under an MA to a signal 300 m ahead, and is to contact unit R after 60 m
extends: running
vehicle: {radio_infill: true}
prepare:
  - let: {ref: $ahead}
  - let: {signal: $ref + 300m}
  - balise:
      at: $ref
      packets:
        - {packet: 12, L_ENDSECTION: 700}
        - {packet: 5, D_LINK: 300, NID_BG: 902, Q_LINKREACTION: 2, D_LINK(1): 350, NID_BG(1): 903}
        - {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 60, NID_BG: 902}
  - balise: {Q_LINK: 0, packets: [{packet: 21}, {packet: 27}]}
---
version: 1
setup: in-infill-area
title: The train has entered the area of unit R, and has told it so
extends: infill-area-ahead
prepare:
  - {expect: {rtm: {to: R, message: 153}}, within: 30s}
---
version: 1
case: 3.9.3.through-an-area
title: The train calls the unit at the ordered place, asks for infill, uses it, and reports the main signal
requirements: [3.9.1.1.c, 3.9.3.1, 3.9.3.2, 3.9.3.4, 3.9.3.8, 3.9.3.9, 3.9.3.10, 3.9.3.11, 3.9.3.15, 3.5.3.6, 3.5.3.6.a, 3.5.7.7]
extends: infill-area-ahead
applies: {levels: L1, modes: FS}
notes: The group is missed once the min safe position of the antenna, 3 m behind the front, has passed its place (3.4.4.4.3).
variants: [{name: read}, {name: missed}]
steps:
  - {expect: {rtm: {to: R, event: called}}, at: {front: $ref + 60m, early: 10m, late: 10m}, within: 30s}
  - expect: {rtm: {to: R, message: 155}}
  - expect: {rtm: {to: R, message: 159}}
  - expect: {rtm: {to: R, message: 153, NID_BG: 902, Q_INFILL: 0, NID_ENGINE: $engine, packets: 0}}
  - recorded: 4
  - rbc: {from: R, message: 37, packets: [{packet: 136, Q_DIR: 1, NID_BG: 902}, {packet: 12, Q_DIR: 1, L_ENDSECTION: 1000}]}
  - recorded: 6
  - expect: {level: L1, dmi: {authority_end: $signal + 1000m, symbol: ST03}}
  - {never: {rtm: {to: R, message: 153}}, until: $signal - 40m}
  - do:
      - {when: {variants: read}, balise: {NID_BG: 902, at: $signal, wait: false}}
      - {when: {variants: read}, expect: {rtm: {to: R, message: 153, NID_BG: 902, Q_INFILL: 1}}, within: 1min}
      - when: {variants: missed}
        expect: {rtm: {to: R, message: 153, NID_BG: 902, Q_INFILL: 1}}
        at: {min_front: $signal + 3m}
        within: 2min
  - rbc: {from: R, message: 37, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 2000}]}
  - {always: {dmi: {authority_end: $signal + 1000m}}, for: 2s}
---
version: 1
case: 3.9.3.not-equipped
title: An on-board without radio infill, or without a radio, ignores the order
requirements: [3.9.1.3, 3.9.3.3]
extends: infill-area-ahead
applies: {levels: L1, modes: FS}
variants: [{name: no-option, vehicle: {radio_infill: false}}, {name: no-radio, vehicle: {mobiles: 0, levels: [L0, L1]}}]
steps:
  - {never: {rtm: {to: R, event: called}}, until: $ref + 100m}
---
version: 1
case: 3.9.3.ended
title: The session ends on an order from a balise or the unit, with level 1, and with the mission
requirements: [3.9.3.16, 3.5.3.6.c, 3.5.5.1.f, 5.5.3.1.2, 5.5.3.1.2.Step2]
extends: in-infill-area
applies: {levels: L1, modes: FS}
variants: [{name: balise}, {name: unit}, {name: level}, {name: mission}]
steps:
  - {never: {rtm: {to: R, message: 156}}, for: 2s}
  - do:
      - {when: {variants: balise}, balise: {Q_LINK: 0, packets: {packet: 133, Q_RIU: 0, NID_RIU: $R.NID_RIU, D_INFILL: 10}}}
      - {when: {variants: unit}, rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 0, NID_RIU: $R.NID_RIU}}}
      - {when: {variants: level}, balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}}
      - {when: {variants: mission}, do: [{move: {speed: 0}}, {tiu: {cab: none}}]}
  - {expect: {rtm: {to: R, message: 156}}, within: 5s}
  - expect: {rtm: {to: R, event: released}}
---
version: 1
case: 3.9.3.next-unit
title: A balise's order for another unit ends the session with the first
requirements: [3.9.3.5, 3.9.3.5.1, 3.9.3.5.2]
extends: in-infill-area
applies: {levels: L1, modes: FS}
variants: [{name: two-mobiles}, {name: one-mobile, vehicle: {mobiles: 1}}]
steps:
  - balise: {Q_LINK: 0, packets: {packet: 133, Q_RIU: 1, NID_RIU: $S.NID_RIU, D_INFILL: 40, NID_BG: 903}}
  - {never: {rtm: {to: R, message: 156}}, for: 2s}
  - {expect: {rtm: {to: R, message: 156}}, within: 10s}
  - {expect: {rtm: {to: S, message: 153, NID_BG: 903, Q_INFILL: 0}}, within: 10s}
---
version: 1
case: 3.9.3.same-unit
title: A further area of the same unit uses the session that there is
requirements: [3.9.3.5.1.1]
extends: in-infill-area
applies: {levels: L1, modes: FS}
vehicle: {mobiles: 1, radio_infill: true}
steps:
  - balise: {Q_LINK: 0, packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 10, NID_BG: 903}}
  - {expect: {rtm: {to: R, message: 153, NID_BG: 903, Q_INFILL: 0}}, within: 5s}
  - {since: 1, never: {rtm: {to: R, message: 156}}, for: 2s}
---
version: 1
case: 3.9.3.neighbour
title: A unit's order to contact its neighbour is followed only with a second mobile, and the first session stays
requirements: [3.9.3.6]
extends: in-infill-area
applies: {levels: L1, modes: FS}
variants: [{name: two-mobiles}, {name: one-mobile, vehicle: {mobiles: 1}}]
steps:
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 1, NID_RIU: $S.NID_RIU}}
  - do:
      - {when: {variants: two-mobiles}, expect: {rtm: {to: S, message: 159}}, within: 10s}
      - {when: {variants: one-mobile}, never: {rtm: {to: S, event: called}}, for: 3s}
  - {since: 1, never: {rtm: {to: R, message: 156}}, for: 2s}
---
version: 1
case: 3.9.3.inconsistent
title: An infill MA with an old time stamp is rejected, and the unit is told
requirements: [3.9.3.14]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, message: 37, T_TRAIN: 1, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}]}
  - expect: {rtm: {to: R, message: 136, packets: [0, 4], M_ERROR: 4}}
  - {always: {dmi: {authority_end: $ref + 700m}}, for: 1s}
---
version: 1
case: 3.9.3.lost-connection
title: A lost connection is sought until the train passes the place of an order to terminate
requirements: [3.5.4.3.c]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, takes_calls: false, connection: drop}
  - expect: {rtm: {to: R, event: called}}
  - balise: {Q_LINK: 0, packets: {packet: 133, Q_RIU: 0, NID_RIU: $R.NID_RIU, D_INFILL: 0}}
  - rbc: {from: R, takes_calls: true}
  - wait: 1s
  - {never: {rtm: {to: R, event: connected}}, for: 5s}
---
version: 1
case: 3.9.3.section-timer
title: A section timer of a unit's MA runs from the message's time stamp, not from its arrival
requirements: [3.8.4.6.5.c]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - fault: {wire: rtm, delay: 4s, way: to-gateway}
  - rbc:
      from: R
      message: 37
      packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000, Q_SECTIONTIMER: 1, T_SECTIONTIMER: 8, D_SECTIONTIMERSTOPLOC: 500}]
  - {expect: {dmi: {authority_end: $signal + 1000m}}, within: 6s}
  - {expect: {dmi: {authority_end: $signal}}, after: 3s, within: 5s}
---
version: 1
case: 3.9.3.incompatible-unit
title: A unit of an unsupported system version is told so, and gets no request
requirements: [3.17.3.7, 3.5.3.8.b]
extends: infill-area-ahead
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, answers: false}
  - {expect: {rtm: {to: R, message: 155}}, within: 30s}
  - rbc: {from: R, message: 32, M_VERSION: 48}
  - expect: {rtm: {to: R, message: 154}}
  - expect: {rtm: {to: R, message: 156}}
  - {since: 1, never: {rtm: {to: R, message: 153}}, for: 2s}
