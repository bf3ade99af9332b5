version: 1
case: 3.8.5.repositioning-sets-the-section
title: Repositioning gives the current section a new end, moves the later ones with it, and deletes no description
requirements: [3.8.5.2, 3.8.5.2.2, 3.8.5.2.4]
extends: profiles-slow
applies: {levels: L1, modes: FS}
variants:
  - {name: longer, values: {length: 500m}}
  - {name: shorter, values: {length: 200m}}
steps:
  - balise:
      packets:
        - {packet: 12, V_LOA: 40km/h / 5km/h, L_SECTION: 10, L_SECTION(1): 390, L_ENDSECTION: 300}
        - {packet: 5, D_LINK: 60, NID_BG: 16383, Q_LINKREACTION: 2, Q_LOCACC: 1}
  - let: {group: $ahead + 30m}
  - balise: {at: $group, packets: {packet: 16, L_SECTION: $length}}
  - expect: {dmi: {authority_end: $group + $length + 300m}}
---
version: 1
case: 3.8.5.repositioning-is-no-shortening
title: The description outlives a repositioning that brings the end of authority closer
requirements: [3.8.5.2, 3.8.5.2.4]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 5, D_LINK: 60, NID_BG: 16383, Q_LINKREACTION: 2, Q_LOCACC: 1}]}
  - let: {group: $ahead + 20m}
  - balise: {at: $group, packets: {packet: 16, L_SECTION: 500}}
  - expect: {dmi: {authority_end: $group + 500m}}
  - balise: {at: $group + 70m, packets: {packet: 12, L_ENDSECTION: 700}}
  - expect: {dmi: {authority_end: $group + 770m}}
---
version: 1
case: 3.8.5.repositioning-must-be-announced
title: Repositioning is ignored without linking, and in a group that linking names
requirements: [3.8.5.2.2]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - let: {first: $ahead}
  - balise: {packets: {packet: 12, L_ENDSECTION: 900}}
  - expect: {dmi: {authority_end: $first + 900m}}
  - balise: {packets: {packet: 16, L_SECTION: 500}}
  - {always: {dmi: {authority_end: $first + 900m}}, for: 2s}
  - let: {second: $ahead}
  - balise: {packets: {packet: 5, D_LINK: 30, NID_BG: 901, Q_LINKREACTION: 0, Q_LOCACC: 1}}
  - balise: {at: $second + 30m, NID_BG: 901, packets: {packet: 16, L_SECTION: 500}}
  - {always: {dmi: {authority_end: $first + 900m}}, for: 2s}
---
version: 1
case: 3.8.5.repositioning-moves-the-danger-point
title: The danger point and its release speed stay with the repositioned end
requirements: [3.8.5.2]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - balise:
      packets:
        - {packet: 12, L_ENDSECTION: 300, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 15km/h / 5km/h}
        - {packet: 5, D_LINK: 60, NID_BG: 16383, Q_LINKREACTION: 2, Q_LOCACC: 1}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - let: {group: $ahead + 20m}
  - balise:
      at: $group
      packets:
        - {packet: 16, L_SECTION: 500}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 15, where: abs(D_TARGET - ($group + 500m - $front)) <= 6m}}
