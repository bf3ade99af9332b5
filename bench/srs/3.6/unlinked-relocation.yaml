version: 1
case: 3.6.4.3.unlinked-restrictions
title: A TSR from an unlinked group keeps its place when linking corrects the position
requirements: [3.6.4.3, 3.6.4.3.b]
extends: unlinked-origin-misplaced-group
steps:
  - balise:
      at: $origin
      Q_LINK: 0
      packets: {packet: 65, NID_TSR: 1, D_TSR: 100, L_TSR: 60, Q_FRONT: 1, V_TSR: 12}
  - balise: {NID_BG: 902, at: $second}
  - {expect: {dmi: {permitted: 60km/h, gauge: {monitoring: CSM}}}, at: {max_front: $origin + 100m}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_front: $origin + 160m}}
---
version: 1
case: 3.6.4.3.unlinked-axle-load
title: An axle load restriction from an unlinked group keeps its place
requirements: [3.6.4.3, 3.6.4.3.b]
extends: unlinked-origin-misplaced-group
steps:
  - balise: {at: $origin, Q_LINK: 0, packets: {packet: 51, D_AXLELOAD: 100, L_AXLELOAD: 10, Q_FRONT: 1, M_AXLELOADCAT: 0, V_AXLELOAD: 14}}
  - balise: {NID_BG: 902, at: $second}
  - {expect: {dmi: {permitted: 70km/h, gauge: {monitoring: CSM}}}, at: {max_front: $origin + 100m}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_front: $origin + 110m}}
---
version: 1
case: 3.6.4.3.unlinked-braking-distance
title: An area with a permitted braking distance from an unlinked group keeps its place
requirements: [3.6.4.3, 3.6.4.3.b]
extends: unlinked-origin-misplaced-group
steps:
  - balise: {at: $origin, Q_LINK: 0, packets: {packet: 52, D_PBD: 600, D_PBDSR: 100, L_PBDSR: 10}}
  - balise: {NID_BG: 902, at: $second}
  - {expect: {dmi: {gauge: {monitoring: CSM}}}, at: {max_front: $origin + 100m}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_front: $origin + 110m}}
---
version: 1
case: 3.6.4.3.unlinked-profiles
title: An authority and its profiles from an unlinked group keep their places
requirements: [3.6.4.3, 3.6.4.3.b]
extends: unlinked-origin-misplaced-group
steps:
  - balise:
      at: $origin
      Q_LINK: 0
      packets:
        - {packet: 12, L_ENDSECTION: 2500}
        - {packet: 21, D_GRADIENT: 0, Q_GDIR: 1, G_A: 2, D_GRADIENT(1): 400, Q_GDIR(1): 1, G_A(1): 5, D_GRADIENT(2): 2300, Q_GDIR(2): 1, G_A(2): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 20, Q_FRONT: 1, D_STATIC(1): 100, V_STATIC(1): 12, Q_FRONT(1): 1, D_STATIC(2): 10, V_STATIC(2): 16,
           Q_FRONT(2): 1, D_STATIC(3): 2600, V_STATIC(3): 127}
  - balise: {NID_BG: 902, at: $second}
  - {expect: {dmi: {permitted: 60km/h, gauge: {monitoring: CSM}}}, at: {max_front: $origin + 100m}}
  - {expect: {dmi: {permitted: 80km/h}}, at: {min_front: $origin + 110m}}
  - expect: {mode: FS, dmi: {authority_end: $origin + 2500m, planning: {gradients: [is: 2, {at: $origin + 400m, is: 5}]}}}
---
version: 1
case: 3.6.4.3.unlinked-tail-of-the-profiles
title: Profiles from an unlinked group that replace the tail of the stored ones join them without a gap
requirements: [3.6.4.3, 3.6.4.3.b, 3.7.3.1.a, 3.7.3.1.b]
extends: unlinked-origin-misplaced-group
steps:
  - balise:
      at: $origin
      Q_LINK: 0
      packets:
        - {packet: 21, D_GRADIENT: 100, Q_GDIR: 1, G_A: 2, D_GRADIENT(1): 300, Q_GDIR(1): 1, G_A(1): 5, D_GRADIENT(2): 11000, Q_GDIR(2): 1, G_A(2): 255}
        - {packet: 27, D_STATIC: 100, V_STATIC: 12, Q_FRONT: 1, D_STATIC(1): 40, V_STATIC(1): 16, Q_FRONT(1): 1, D_STATIC(2): 11000, V_STATIC(2): 127}
  - balise: {NID_BG: 902, at: $second}
  - expect: {dmi: {planning: {speeds: [is: 120km/h, is: 60km/h, is: 80km/h, is: 0km/h], gradients: [is: 0, is: 2, {at: $origin + 400m, is: 5}]}}}
  - {always: {dmi: {planning: {speeds: [is: 120km/h, is: 60km/h, is: 80km/h, is: 0km/h], gradients: [is: 0, is: 2, {at: $origin + 400m, is: 5}]}}}, for: 0.5s}
  - {expect: {dmi: {permitted: 60km/h, gauge: {monitoring: CSM}}}, at: {max_front: $origin + 100m}}
  - {expect: {dmi: {permitted: 80km/h}}, at: {min_front: $origin + 140m}}
  - {since: 2, always: {mode: FS}, for: 1s}
---
version: 1
case: 3.6.4.3.unlinked-indications
title: A track condition, a slippery area, a text and kilometre references from an unlinked group keep their places
requirements: [3.6.4.3, 3.6.4.3.b]
extends: unlinked-origin-misplaced-group
vehicle: {train: {length_m: 50}}
steps:
  - balise:
      at: $origin
      Q_LINK: 0
      NID_BG: 901
      telegrams:
        - packets:
            - {packet: 72, D_TEXTDISPLAY: 90, L_TEXTDISPLAY: 20, text: Works}
            - {packet: 76, D_TEXTDISPLAY: 0, L_TEXTDISPLAY: 80, Q_TEXT: 0}
            - {packet: 68, D_TRACKCOND: 160, L_TRACKCOND: 10, M_TRACKCOND: 4}
            - {packet: 71, D_ADHESION: 180, L_ADHESION: 10, M_ADHESION: 0}
        - packets: {packet: 79, NID_BG: 901, Q_MPOSITION: 1, M_POSITION: 1000, NID_BG(1): 901, D_POSOFF(1): 120, Q_MPOSITION(1): 1, M_POSITION(1): 7000}
  - driver: {press: Toggle position}
  - balise: {NID_BG: 902, at: $second}
  - {expect: {dmi: {geo_position: 1060m}}, at: {front: $origin + 60m * $scale, early: 12m}}
  - {expect: {dmi: {no_text: Level crossing not protected}}, at: {front: $origin + 80m * $scale}}
  - {expect: {dmi: {text: Works}}, at: {front: $origin + 90m * $scale}}
  - {expect: {dmi: {no_text: Works}}, at: {front: $origin + 110m * $scale}}
  - {expect: {dmi: {geo_position: 7002m}}, at: {front: $origin + 120m * $scale}}
  - {expect: {dmi: {symbol: TC12}}, at: {max_front: $origin + 160m}}
  - {expect: {dmi: {symbol: ST02}}, at: {max_front: $origin + 180m}}
  - {expect: {dmi: {no_symbol: TC12}}, at: {min_rear: $origin + 170m}}
  - {expect: {dmi: {no_symbol: ST02}}, at: {min_rear: $origin + 190m}}
---
version: 1
case: 3.6.4.3.unlinked-area-and-values
title: An OS area and national values from an unlinked group keep their places
requirements: [3.6.4.3, 3.6.4.3.b]
extends: unlinked-origin-misplaced-group
steps:
  - move: {speed: 25km/h, hauled: true}
  - balise:
      at: $origin
      Q_LINK: 0
      packets: [{packet: 12, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 120, L_MAMODE: 30, L_ACKMAMODE: 60}, {packet: 3, D_VALIDNV: 140, V_NVONSIGHT: 10}]
  - balise: {NID_BG: 902, at: $second}
  - {expect: {dmi: {ack: OS}}, at: {front: $origin + 60m * $scale}}
  - {expect: {mode: OS}, at: {max_front: $origin + 120m}}
  - driver: {acknowledge: true, press: Toggle speeds}
  - {expect: {dmi: {permitted: 50km/h}}, at: {front: $origin + 140m * $scale}}
  - {expect: {mode: FS}, at: {min_front: $origin + 150m}}
---
version: 1
case: 3.6.4.3.unlinked-stops
title: A level crossing and an unsuitable route from an unlinked group keep their places
requirements: [3.6.4.3, 3.6.4.3.b]
extends: unlinked-origin-misplaced-group
steps:
  - balise:
      at: $origin
      Q_LINK: 0
      packets:
        - {packet: 88, NID_LX: 1, D_LX: 1200, L_LX: 20, Q_LXSTATUS: 1, V_LX: 4, Q_STOPLX: 1, L_STOPLX: 50}
        - {packet: 70, D_SUITABILITY: 1500, Q_SUITABILITY: 0, M_LINEGAUGE: 8}
  - balise: {NID_BG: 902, at: $second}
  - wait: 1s
  - expect: {dmi: {authority_end: $origin + 1200m}}
  - {always: {dmi: {authority_end: $origin + 1200m}}, for: 0.1s}
  - balise: {Q_LINK: 0, packets: {packet: 88, NID_LX: 1, D_LX: 1100, L_LX: 20}}
  - expect: {dmi: {authority_end: $origin + 1500m}}
---
version: 1
case: 3.6.4.3.unlinked-crossing-end
title: The stopping area and the end of a level crossing from an unlinked group keep their places
requirements: [3.6.4.3, 3.6.4.3.b]
extends: unlinked-origin-misplaced-group
steps:
  - move: {speed: 18km/h, hauled: true}
  - balise: {at: $origin, Q_LINK: 0, packets: {packet: 88, NID_LX: 1, D_LX: 130, L_LX: 10, Q_LXSTATUS: 1, V_LX: 4, Q_STOPLX: 1, L_STOPLX: 80}}
  - balise: {NID_BG: 902, at: $second}
  - move: {until: $origin + 48m}
  - move: {speed: 0km/h}
  - expect: {dmi: {permitted: 20km/h, symbol: LX01}}
  - move: {speed: 18km/h}
  - {expect: {dmi: {no_symbol: LX01, permitted: 120km/h}}, at: {min_front: $origin + 140m}}
---
version: 1
case: 3.6.4.3.unlinked-reversing-area
title: A reversing area from an unlinked group, and its distance to run, keep their places
requirements: [3.6.4.3, 3.6.4.3.b]
extends: unlinked-origin-misplaced-group
steps:
  - balise: {at: $origin, Q_LINK: 0, packets: [{packet: 138, D_STARTREVERSE: 100, L_REVERSEAREA: 30}, {packet: 139, D_REVERSE: 300, V_REVERSE: 6}]}
  - balise: {NID_BG: 902, at: $second}
  - move: {until: $origin + 65m}
  - move: {speed: 0km/h}
  - expect: {dmi: {symbol: ST06}}
  - tiu: {direction: backward}
  - expect: {dmi: {ack: RV}}
  - driver: {acknowledge: true}
  - expect: {mode: RV, dmi: {gauge: {distance: $front - $origin + 170m}}}
---
version: 1
case: 3.6.4.3.unlinked-timers
title: The places at which the timers of an authority from an unlinked group stop and start are kept
requirements: [3.6.4.3, 3.6.4.3.b]
extends: unlinked-origin-misplaced-group
notes: The min safe front end passes the stop location about 9 s after the group, and the max safe front end the start location after 10.5 s.
steps:
  - balise:
      at: $origin
      Q_LINK: 0
      packets: {packet: 12, L_ENDSECTION: 2000, Q_SECTIONTIMER: 1, T_SECTIONTIMER: 10, D_SECTIONTIMERSTOPLOC: 65, Q_ENDTIMER: 1, T_ENDTIMER: 2,
                D_ENDTIMERSTARTLOC: 1870}
  - balise: {NID_BG: 902, at: $second}
  - {always: {dmi: {authority_end: $origin + 2000m}}, until: {max_front: $origin + 145m}}
  - {expect: {tiu: {emergency_brake: true}}, at: {max_front: $origin + 151m, early: 3m, late: 8m}}
---
version: 1
case: 3.6.4.3.unlinked-former-end
title: The former end of an authority from an unlinked group keeps its place
requirements: [3.6.4.3, 3.6.4.3.b]
extends: unlinked-origin-misplaced-group
steps:
  - move: {speed: 18km/h, hauled: true}
  - balise: {at: $origin, Q_LINK: 0, packets: [{packet: 12, L_ENDSECTION: 100, Q_DANGERPOINT: 1, D_DP: 200, V_RELEASEDP: 8}]}
  - balise: {NID_BG: 902, at: $second}
  - move: {speed: 0km/h}
  - driver: {select: EOA}
  - expect: {mode: SR, dmi: {symbol: MO03}}
  - move: {speed: 18km/h}
  - {expect: {dmi: {no_symbol: MO03}}, at: {min_front: $origin + 100m, late: 15m}}
