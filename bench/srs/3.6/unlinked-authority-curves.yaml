version: 1
case: 3.6.4.7.curves-from-an-unlinked-group
title: The curves to an authority from an unlinked group use the doubt of that group
requirements: [3.6.4.7.1]
extends: braking-run
applies: {levels: L1, modes: FS}
values: {line: 60km/h, speed: 35km/h}
variants:
  - {name: limit-of-authority, values: {limit: 4, overrun: 0, place: 105}}
  - {name: danger-point, values: {limit: 0, overrun: 20, place: 110}}
steps:
  - let: {from: $ahead}
  - balise: {at: $from, packets: [{packet: 3, Q_NVLOCACC: 60}, {packet: 5, D_LINK: 40, NID_BG: 900, Q_LOCACC: 1}]}
  - balise: {at: $from + 40m, NID_BG: 900}
  - let: {group: $ahead}
  - balise: {at: $group, Q_LINK: 0, packets: {packet: 12, V_LOA: $limit, L_ENDSECTION: 350, Q_DANGERPOINT: 1, D_DP: $overrun}}
  - {expect: {tiu: {service_brake: true}}, at: {front: $group + $place * 1m * $scale}}
---
version: 1
case: 3.6.4.7.release-speed-from-an-unlinked-group
title: The release speed of an authority from an unlinked group is calculated with the accuracy of that group
requirements: [3.6.4.7.1, 3.13.9.4.8.2]
extends: braking-run
applies: {levels: L1, modes: FS}
values: {line: 60km/h, speed: 35km/h}
steps:
  - let: {from: $ahead}
  - balise: {at: $from, packets: [{packet: 3, Q_NVLOCACC: 60}, {packet: 5, D_LINK: 40, NID_BG: 900, Q_LOCACC: 1}]}
  - balise: {at: $from + 40m, NID_BG: 900}
  - let: {group: $ahead}
  - balise: {at: $group, Q_LINK: 0, packets: {packet: 12, L_ENDSECTION: 300, Q_DANGERPOINT: 1, D_DP: 250, V_RELEASEDP: 126}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_RELEASE - 26.9km/h) <= 1.5km/h}}, within: 3s}
