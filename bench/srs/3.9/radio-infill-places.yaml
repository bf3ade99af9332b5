version: 1
case: 3.9.3.place-from-an-unlinked-group
title: The start of an area from an unlinked group does not move with the linking distance
requirements: [3.6.4.3.b, 3.9.3.8]
extends: group-nearer-than-announced
vehicle: {radio_infill: true}
steps:
  - balise: {Q_LINK: 0, at: $unlinked, packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 210, NID_BG: 902}}
  - {expect: {rtm: {to: R, event: called}}, at: {front: $ref + 250m, early: 10m, late: 12m}}
---
version: 1
case: 3.9.3.two-areas-ordered-in-advance
title: Two areas of one unit that are ordered in advance are each reported
requirements: [3.9.3.8, 3.9.3.10]
extends: running
applies: {levels: L1, modes: FS}
vehicle: {radio_infill: true}
steps:
  - let: {scale: $train_speed / $measured_speed}
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 100, NID_BG: 901}}
  - balise: {at: $ref + 30m, packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 270, NID_BG: 902}}
  - {expect: {rtm: {to: R, message: 153, NID_BG: 901, Q_INFILL: 0}}, within: 25s}
  - balise: {NID_BG: 901, at: $ref + 200m}
  - expect: {rtm: {to: R, message: 153, NID_BG: 901, Q_INFILL: 1}}
  - {expect: {rtm: {to: R, message: 153, NID_BG: 902, Q_INFILL: 0}}, at: {front: $ref + 30m + 270m * $scale}}
---
version: 1
case: 3.9.3.records-and-indication
title: The unit's message is recorded as such, and its connection is still shown beyond the main signal
requirements: [3.9.3.15, 3.5.7.5]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, message: 37, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}]}
  - expect: {jru: {NID_MESSAGE_JRU: 8, NID_RIU: $R.NID_RIU, NID_MESSAGE: 37}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 9}}, for: 2s}
  - balise: {NID_BG: 902, at: $signal}
  - {always: {dmi: {symbol: ST03}}, for: 3s}
  - rbc: {from: R, message: 37, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 2000}]}
  - {always: {dmi: {authority_end: $signal + 1000m}}, for: 2s}
---
version: 1
case: 3.9.3.main-signal-after-a-new-session
title: A unit whose session was ended and opened again inside its area is still told of the main signal
requirements: [3.9.3.10, 3.9.3.6, 3.9.3.16]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 1, NID_RIU: $S.NID_RIU}}
  - {expect: {rtm: {to: S, message: 159}}, within: 10s}
  - rbc: {from: S, message: 24, packets: {packet: 143, Q_RIU: 0, NID_RIU: $R.NID_RIU}}
  - expect: {rtm: {to: R, event: released}}
  - rbc: {from: S, message: 24, packets: {packet: 143, Q_RIU: 1, NID_RIU: $R.NID_RIU}}
  - {expect: {rtm: {to: R, message: 159}}, within: 10s}
  - balise: {NID_BG: 902, at: $signal}
  - expect: {rtm: {to: R, message: 153, NID_BG: 902, Q_INFILL: 1}}
