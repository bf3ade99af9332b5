version: 1
case: braking.information-ahead
title: The RBC describes the line, with one item of each kind from 400 m on
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 21, G_A: 0, D_GRADIENT(1): 9000, G_A(1): 255}
        - {packet: 27, V_STATIC: 16, D_STATIC(1): 9000, V_STATIC(1): 127}
        - {packet: 3, D_VALIDNV: 400, Q_NVDRIVER_ADHES: 1}
        - {packet: 51, D_AXLELOAD: 400, L_AXLELOAD: 300, M_AXLELOADCAT: 0, V_AXLELOAD: 6}
        - {packet: 52, D_PBD: 200, D_PBDSR: 400, L_PBDSR: 300}
        - {packet: 65, NID_TSR: 1, D_TSR: 380, L_TSR: 400, V_TSR: 12}
        - {packet: 68, D_TRACKCOND: 420, L_TRACKCOND: 200, M_TRACKCOND: 3}
        - {packet: 70, D_SUITABILITY: 1500, Q_SUITABILITY: 2, M_VOLTAGE: 5, NID_CTRACTION: 99}
        - {packet: 71, D_ADHESION: 400, L_ADHESION: 300, M_ADHESION: 0}
        - {packet: 72, D_TEXTDISPLAY: 400, text: Beyond}
        - {packet: 76, D_TEXTDISPLAY: 400, Q_TEXT: 0}
        - {packet: 138, D_STARTREVERSE: 400, L_REVERSEAREA: 300}
        - {packet: 139, D_REVERSE: 500, V_REVERSE: 6}
        - {packet: 41, D_LEVELTR: 430, M_LEVELTR: 4}
  - rbc: {message: 24, packets: {packet: 72, D_TEXTDISPLAY: 250, text: Before}}
  - rbc: {message: 24, packets: {packet: 72, D_TEXTDISPLAY: 0, L_TEXTDISPLAY: 410, text: Begun}}
---
version: 1
case: braking.information-deleted
title: Beyond the new end only the temporary restriction, the adhesion and the level order are left
values: {end: 0m}
steps:
  - {expect: {dmi: {authority_end: $end}}, within: 30s}
  - text: An authority that lacks either profile is refused
    rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 5000}, {packet: 21, G_A: 0, D_GRADIENT(1): 9000, G_A(1): 255}]}
  - {always: {dmi: {authority_end: $end}}, for: 1s}
  - authority: {end: $lrbg + 5000m, speed: 80km/h}
  - expect: {dmi: {authority_end: $lrbg + 5000m, text: Begun, no_text: Route unsuitable – traction system}}
  - move: {speed: 40km/h, hauled: false, until: $lrbg + 460m}
  - move: {speed: 0}
  - driver: {press: Special}
  - always:
      level: L3
      mode: FS
      dmi: {permitted: 60km/h, symbol: ST02, no_symbol: [TC01, ST06], no_text: [Beyond, Begun, Level crossing not protected], disabled: Adhesion}
    for: 1s
---
version: 1
setup: braking-deletion
title: A slow train has just passed a group
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
prepare:
  - balise: {}
  - wait: 1s
