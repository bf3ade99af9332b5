version: 1
case: 3.9.2.loop-after-its-signal
title: The loop's infill is ignored once the main signal has been read
requirements: [3.9.2.11]
applies: {levels: L1, modes: FS}
vehicle: {euroloop: true}
given: {speed: 20km/h}
steps:
  - let: {signal: $ahead + 60m}
  - balise:
      packets:
        - {packet: 12, L_ENDSECTION: 700}
        - {packet: 5, D_LINK: 60, NID_BG: 902, Q_LINKREACTION: 2, Q_LOCACC: 5, D_LINK(1): 300, NID_BG(1): 903}
        - {packet: 134, NID_LOOP: 7, Q_LOOPDIR: 1, D_LOOP: 10, L_LOOP: 100}
  - euroloop: &infill {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1500}, {packet: 21}, {packet: 27}]}
  - expect: {dmi: {authority_end: $signal + 1500m}}
  - balise: {at: $signal, NID_BG: 902, packets: {packet: 12, L_ENDSECTION: 800}}
  - expect: {dmi: {authority_end: $signal + 800m}}
  - euroloop: *infill
  - {always: {dmi: {authority_end: $signal + 800m}}, for: 1s}
---
version: 1
case: 3.9.3.infill-after-its-signal
title: The unit is told that its linked main signal is passed, and its infill is then ignored
requirements: [3.9.3.15]
applies: {levels: L1, modes: FS}
vehicle: {radio_infill: true}
given: {speed: 20km/h}
steps:
  - let: {signal: $ahead + 60m}
  - balise:
      packets:
        - {packet: 12, L_ENDSECTION: 700}
        - {packet: 5, D_LINK: 60, NID_BG: 902, Q_LINKREACTION: 2, Q_LOCACC: 5, D_LINK(1): 300, NID_BG(1): 903}
        - {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 0, NID_BG: 902}
  - {expect: {rtm: {to: R, message: 153, Q_INFILL: 0}}, within: 6s}
  - rbc: &more {from: R, message: 37, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1500}, {packet: 21}, {packet: 27}]}
  - expect: {dmi: {authority_end: $signal + 1500m}}
  - balise: {at: $signal, NID_BG: 902, packets: {packet: 12, L_ENDSECTION: 800}}
  - expect: {rtm: {to: R, message: 153, NID_BG: 902, Q_INFILL: 1}}
  - rbc: *more
  - {always: {dmi: {authority_end: $signal + 800m}}, for: 1s}
