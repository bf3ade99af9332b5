version: 1
case: 3.9.1.infill-extends-the-authority
title: An infill authority counts from the group of the next main signal
requirements: [3.9.1.1, 3.9.1.1.a, 3.8.4.6.3, 3.8.5.1, 3.8.5.1.b, 3.8.5.1.2]
extends: profiles-before-a-signal
applies: {levels: L1, modes: FS}
steps:
  - balise:
      at: $infill
      NID_BG: 900
      packets:
        - {packet: 136, NID_BG: 901}
        - {packet: 12, L_SECTION: 200, L_ENDSECTION: 300}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 900, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 900, V_STATIC(1): 127}
  - expect: {dmi: {authority_end: $signal + 500m}}
---
version: 1
case: 3.9.1.infill-needs-linking
title: Infill for a group that linking does not name is ignored
requirements: [3.8.4.6.3, 3.8.4.6.4]
extends: profiles-before-a-signal
applies: {levels: L1, modes: FS}
variants:
  - {name: other-group, values: {group: 902, land: 0}}
  - {name: other-country, values: {group: 901, land: 1}}
steps:
  - balise:
      at: $infill
      NID_BG: 900
      packets:
        - {packet: 136, Q_NEWCOUNTRY: 1, NID_C: $country + $land, NID_BG: $group}
        - {packet: 12, L_ENDSECTION: 500}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 900, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 900, V_STATIC(1): 127}
  - {always: {dmi: {authority_end: $signal + 10m}}, for: 2s}
---
version: 1
case: 3.9.1.infill-in-other-modes
title: An infill authority is taken in LS, but not in OS
requirements: [3.8.4.6.2]
extends: profiles-slow
applies: {levels: L1, modes: [LS, OS]}
values: {kind: 2 * (($mode - 1) / 11)}
steps:
  - let: {first: $ahead}
  - move: {speed: 18km/h, hauled: true}
  - balise:
      packets:
        - {packet: 12, L_ENDSECTION: 70, V_LOA: 30km/h / 5km/h}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: $kind, L_MAMODE: 70}
        - {packet: 5, D_LINK: 20, NID_BG: 900, Q_LINKREACTION: 2, Q_LOCACC: 1, D_LINK(1): 40, NID_BG(1): 901, Q_LINKORIENTATION(1): 1,
           Q_LINKREACTION(1): 2, Q_LOCACC(1): 1}
  - balise:
      at: $first + 20m
      NID_BG: 900
      packets:
        - {packet: 136, NID_BG: 901}
        - {packet: 12, L_ENDSECTION: 900}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 900, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 900, V_STATIC(1): 127}
  - do:
      - {expect: {mode: TR}, when: {modes: OS}, within: 20s}
      - {expect: {mode: FS}, when: {modes: LS}, within: 20s}
      - {always: {mode: FS}, when: {modes: LS}, until: {front: $first + 110m}}
---
version: 1
case: 3.9.1.infill-section-timer
title: The timer of an infill section runs from the first balise of the infill group, and its end leaves the authority up to the signal
requirements: [3.8.4.6.5, 3.8.4.6.5.a, 3.8.5.1.2]
extends: profiles-before-a-signal
applies: {levels: L1, modes: FS}
vehicle: {antenna_offset_m: 3}
steps:
  - balise: {at: $infill, NID_BG: 900, telegrams: [{}, {}, {}, {packets: [{packet: 136, NID_BG: 901}, {packet: 12, L_ENDSECTION: 500,
     Q_SECTIONTIMER: 1, T_SECTIONTIMER: 6, D_SECTIONTIMERSTOPLOC: 50}]}]}
  - expect: {dmi: {authority_end: $signal + 500m}}
  - {expect: {dmi: {authority_end: $signal}}, at: {front: $infill + 3m + 30m}}
---
version: 1
case: 3.9.1.infill-keeps-timers-in-rear
title: The timer of a section in rear of the signal runs on after infill
requirements: [3.8.5.1.b]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - let: {first: $ahead}
  - balise:
      packets:
        - {packet: 12, V_LOA: 40km/h / 5km/h, L_SECTION: 200, Q_SECTIONTIMER: 0, L_ENDSECTION: 210, Q_SECTIONTIMER(1): 1,
           T_SECTIONTIMER(1): 9, D_SECTIONTIMERSTOPLOC(1): 50}
        - {packet: 5, D_LINK: 400, NID_BG: 901, Q_LINKREACTION: 2, Q_LOCACC: 1}
  - balise: {Q_LINK: 0, packets: [{packet: 136, NID_BG: 901}, {packet: 12, L_ENDSECTION: 500}]}
  - expect: {dmi: {authority_end: $first + 900m}}
  - {expect: {dmi: {authority_end: $first + 200m}}, since: 2, after: 8.5s, within: 11s}
---
version: 1
case: 3.9.1.infill-signal-speed
title: The signal speed of infill holds from the main signal, and the former one up to there
requirements: [3.11.6.2, 3.8.5.1.1]
extends: profiles-before-a-signal
applies: {levels: L1, modes: FS}
values: {to_signal: 90m}
steps:
  - balise: {at: $infill, NID_BG: 900, packets: [{packet: 136, NID_BG: 901}, {packet: 12, V_MAIN: 60km/h / 5km/h, L_ENDSECTION: 3000}]}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: {one_of: [1, 2]}, V_TARGET: 60}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 60}}, at: {max_front: $signal}}
---
version: 1
case: 3.9.1.infill-signal-at-danger
title: Infill of a signal at danger gives its end of authority, and neither trips the train nor sets a speed of zero
requirements: [3.11.6.5, 3.8.3.8]
extends: profiles-before-a-signal
applies: {levels: L1, modes: FS}
steps:
  - balise: {at: $infill, NID_BG: 900, packets: [{packet: 136, NID_BG: 901}, {packet: 12, V_MAIN: 0, L_ENDSECTION: 60}]}
  - expect: {dmi: {authority_end: $signal + 60m}}
  - {always: {mode: FS, tiu: {emergency_brake: false, service_brake: false}}, for: 2s}
---
version: 1
case: 3.9.1.infill-keeps-mode-profile-in-rear
title: Infill deletes the mode profile only beyond the main signal
requirements: [3.12.4.3.1]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - let: {first: $ahead}
  - move: {speed: 18km/h, hauled: true}
  - driver: {attentive: true}
  - balise:
      packets:
        - {packet: 12, V_LOA: 40km/h / 5km/h, L_ENDSECTION: 900}
        - {packet: 80, D_MAMODE: 70, M_MAMODE: 0, L_MAMODE: 500, L_ACKMAMODE: 0}
        - {packet: 5, D_LINK: 120, NID_BG: 901, Q_LINKREACTION: 2, Q_LOCACC: 1}
  - balise: {Q_LINK: 0, packets: [{packet: 136, NID_BG: 901}, {packet: 12, L_ENDSECTION: 900}]}
  - {expect: {mode: OS}, within: 15s}
  - {expect: {mode: FS}, at: {min_front: $first + 120m}}
---
version: 1
case: 3.9.1.infill-linking
title: Infill linking counts from the main signal, and keeps the linking up to there
requirements: [3.7.3.1.n]
extends: profiles-before-a-signal
applies: {levels: L1, modes: FS}
values: {to_signal: 70m}
steps:
  - balise:
      at: $infill
      NID_BG: 900
      packets:
        - {packet: 136, NID_BG: 901}
        - {packet: 12, L_ENDSECTION: 900}
        - {packet: 5, D_LINK: 60, NID_BG: 902, Q_LINKREACTION: 0, Q_LOCACC: 1}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 901}}, within: 20s}
  - {always: {mode: FS}, until: {front: $signal + 60m}}
  - {expect: {mode: TR}, within: 20s}
  - expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 902}}
