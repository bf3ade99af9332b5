# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: modes.national-values.by-balise
title: National values from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 3, Q_NVDRIVER_ADHES: 1}}
  - use: modes.halt
---
version: 1
case: modes.national-values.by-balise-backward
title: National values from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 3, Q_NVDRIVER_ADHES: 1}}
  - use: modes.roll-back
---
version: 1
case: modes.national-values.by-radio
title: National values from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVDRIVER_ADHES: 1}}
  - wait: 1s
---
version: 1
case: modes.later-national-values.by-balise
title: National values for a place ahead from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 3, D_VALIDNV: 150, Q_NVDRIVER_ADHES: 1}}
  - use: modes.halt
---
version: 1
case: modes.later-national-values.by-radio
title: National values for a place ahead from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 3, D_VALIDNV: 150, Q_NVDRIVER_ADHES: 1}}
  - wait: 1s
---
version: 1
case: modes.linking.by-balise
title: Linking from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 5, D_LINK: 3000, NID_BG: 901, Q_LINKREACTION: 2}}
  - use: modes.halt
---
version: 1
case: modes.linking.by-radio
title: Linking from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 3000, NID_BG: 901, Q_LINKREACTION: 2}}
  - wait: 1s
---
version: 1
case: modes.authority.by-balise
title: An authority into a shunting area from a group
steps:
  - use: modes.roll
  - balise: {packets: [{packet: 12, L_ENDSECTION: 4000}, {packet: 80, M_MAMODE: 1}, {packet: 21, G_A: 0, D_GRADIENT(1): 5000, G_A(1): 255}, {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 5000, V_STATIC(1): 127}]}
  - use: modes.halt
---
version: 1
case: modes.authority.by-radio
title: An authority into a shunting area from the RBC
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 4000}, {packet: 80, M_MAMODE: 1}, {packet: 21, G_A: 0, D_GRADIENT(1): 5000, G_A(1): 255}, {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 5000, V_STATIC(1): 127}]}
  - wait: 1s
---
version: 1
case: modes.gradient.by-balise
title: A gradient profile of 15 km from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}}
  - use: modes.halt
---
version: 1
case: modes.gradient.by-radio
title: A gradient profile of 15 km from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}}
  - wait: 1s
---
version: 1
case: modes.static-speed.by-balise
title: A static speed profile of 15 km from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}}
  - use: modes.halt
---
version: 1
case: modes.static-speed.by-radio
title: A static speed profile of 15 km from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}}
  - wait: 1s
---
version: 1
case: modes.axle-load.by-balise
title: An axle load speed profile from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 51, L_AXLELOAD: 5000, M_AXLELOADCAT(1): 0, V_AXLELOAD(1): 25km/h / 5km/h}}
  - use: modes.halt
---
version: 1
case: modes.axle-load.by-radio
title: An axle load speed profile from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 51, L_AXLELOAD: 5000, M_AXLELOADCAT(1): 0, V_AXLELOAD(1): 25km/h / 5km/h}}
  - wait: 1s
---
version: 1
case: modes.level-order.by-balise
title: The announcement of level 3 from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 41, D_LEVELTR: 3000, M_LEVELTR: 4}}
  - use: modes.halt
---
version: 1
case: modes.level-order.by-radio
title: The announcement of level 3 from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 3000, M_LEVELTR: 4}}
  - wait: 1s
---
version: 1
case: modes.session-order.by-balise
title: The order to call another RBC from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}
  - use: modes.halt
---
version: 1
case: modes.session-order.by-balise-backward
title: The order to call another RBC from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}
  - use: modes.roll-back
---
version: 1
case: modes.session-order.by-radio
title: The order to call another RBC from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}
  - wait: 1s
---
version: 1
case: modes.request-parameters.by-radio
title: Parameters for MA requests from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 57, T_MAR: 200}}
  - wait: 1s
---
version: 1
case: modes.report-parameters.by-radio
title: Parameters for position reports from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 58, T_CYCLOC: 3}}
  - wait: 1s
---
version: 1
case: modes.restriction.by-balise
title: A temporary speed restriction from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 65, NID_TSR: 9, L_TSR: 5000, V_TSR: 25km/h / 5km/h}}
  - use: modes.halt
---
version: 1
case: modes.restriction.by-radio
title: A temporary speed restriction from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 9, L_TSR: 5000, V_TSR: 25km/h / 5km/h}}
  - wait: 1s
---
version: 1
case: modes.revocation.by-balise
title: The revocation of a temporary speed restriction from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 66, NID_TSR: 9}}
  - use: modes.halt
---
version: 1
case: modes.revocation.by-radio
title: The revocation of a temporary speed restriction from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 9}}
  - wait: 1s
---
version: 1
case: modes.inhibition.by-radio
title: The inhibition of revocable restrictions from balises from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 64}}
  - wait: 1s
---
version: 1
case: modes.default-gradient.by-balise
title: A steep default gradient for restrictions from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 141, Q_GDIR: 0, G_TSR: 70}}
  - use: modes.halt
---
version: 1
case: modes.route-suitability.by-balise
title: A route for another traction system from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 70, D_SUITABILITY: 3000, Q_SUITABILITY: 2, M_VOLTAGE: 5, NID_CTRACTION: 999}}
  - use: modes.halt
---
version: 1
case: modes.route-suitability.by-radio
title: A route for another traction system from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 70, D_SUITABILITY: 3000, Q_SUITABILITY: 2, M_VOLTAGE: 5, NID_CTRACTION: 999}}
  - wait: 1s
---
version: 1
case: modes.adhesion.by-balise
title: A stretch of slippery rail from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 71, L_ADHESION: 5000, M_ADHESION: 0}}
  - use: modes.halt
---
version: 1
case: modes.adhesion.by-radio
title: A stretch of slippery rail from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 71, L_ADHESION: 5000, M_ADHESION: 0}}
  - wait: 1s
---
version: 1
case: modes.plain-text.by-balise
title: A plain text from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 72, text: Workers ahead}}
  - use: modes.halt
---
version: 1
case: modes.plain-text.by-balise-backward
title: A plain text from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 72, text: Workers ahead}}
  - use: modes.roll-back
---
version: 1
case: modes.plain-text.by-radio
title: A plain text from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 72, text: Workers ahead}}
  - wait: 1s
---
version: 1
case: modes.fixed-text.by-balise
title: A fixed text from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 76, Q_TEXT: 0}}
  - use: modes.halt
---
version: 1
case: modes.fixed-text.by-balise-backward
title: A fixed text from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 76, Q_TEXT: 0}}
  - use: modes.roll-back
---
version: 1
case: modes.fixed-text.by-radio
title: A fixed text from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 76, Q_TEXT: 0}}
  - wait: 1s
---
version: 1
case: modes.kilometre.by-balise
title: A kilometre reference from a group
steps:
  - use: modes.roll
  - balise: {NID_BG: 700, packets: {packet: 79, NID_BG: 700, Q_MPOSITION: 1, M_POSITION: 50000}}
  - use: modes.halt
---
version: 1
case: modes.kilometre.by-radio
title: A kilometre reference from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 79, NID_BG: $lrbg_id - $country * 16384, Q_MPOSITION: 1, M_POSITION: 50000}}
  - wait: 1s
---
version: 1
case: modes.handover-order.by-balise
title: The announcement of a handover from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 131, D_RBCTR: 3000, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}
  - use: modes.halt
---
version: 1
case: modes.handover-order.by-radio
title: The announcement of a handover from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: 3000, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}
  - wait: 1s
---
version: 1
case: modes.handover-border.by-balise
title: The place of a handover from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 131, D_RBCTR: 100, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}
  - use: modes.halt
---
version: 1
case: modes.handover-border.by-radio
title: The place of a handover from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: 100, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}
  - wait: 1s
---
version: 1
case: modes.track-condition.by-balise
title: A stretch without power from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 68, L_TRACKCOND: 5000, M_TRACKCOND: 3}}
  - use: modes.halt
---
version: 1
case: modes.track-condition.by-radio
title: A stretch without power from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 68, L_TRACKCOND: 5000, M_TRACKCOND: 3}}
  - wait: 1s
---
version: 1
case: modes.no-stopping.by-balise
title: A stretch on which the train must not stop from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 68, L_TRACKCOND: 5000, M_TRACKCOND: 0}}
  - use: modes.halt
---
version: 1
case: modes.no-stopping.by-radio
title: A stretch on which the train must not stop from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 68, L_TRACKCOND: 5000, M_TRACKCOND: 0}}
  - wait: 1s
---
version: 1
case: modes.metal-masses.by-balise
title: A stretch with big metal masses from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 67, L_TRACKCOND: 1000}}
  - use: modes.halt
---
version: 1
case: modes.shortening.by-radio
title: A request to shorten the authority from the RBC
steps:
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: 5000}}
  - wait: 1s
---
version: 1
case: modes.conditional-stop.by-radio
title: A conditional emergency stop from the RBC
steps:
  - rbc: {message: 15, NID_EM: 7, D_EMERGENCYSTOP: 3000}
  - wait: 1s
---
version: 1
case: modes.version-order.by-balise
title: The order to operate version 1.0 from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 2, M_VERSION: 16}}
  - use: modes.halt
---
version: 1
case: modes.version-order.by-balise-backward
title: The order to operate version 1.0 from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 2, M_VERSION: 16}}
  - use: modes.roll-back
---
version: 1
case: modes.track-ahead-free.by-radio
title: The question whether the track ahead is free from the RBC
steps:
  - rbc: {message: 34, D_TAFDISPLAY: 0, L_TAFDISPLAY: 3000}
  - wait: 1s
---
version: 1
case: modes.running-number.by-radio
title: A train running number from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 140, NID_OPERATIONAL: 0x4711FFFF}}
  - wait: 1s
---
version: 1
case: modes.reversing-area.by-balise
title: A reversing area from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 138, L_REVERSEAREA: 3000}}
  - use: modes.halt
---
version: 1
case: modes.reversing-area.by-radio
title: A reversing area from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 138, L_REVERSEAREA: 3000}}
  - wait: 1s
---
version: 1
case: modes.reversing-limits.by-balise
title: The limits for reversing from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 139, V_REVERSE: 25km/h / 5km/h}}
  - use: modes.halt
---
version: 1
case: modes.reversing-limits.by-radio
title: The limits for reversing from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 139, V_REVERSE: 25km/h / 5km/h}}
  - wait: 1s
---
version: 1
case: modes.default-balise.by-balise
title: A default telegram from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 254}}
  - use: modes.halt
---
version: 1
case: modes.default-balise.by-balise-backward
title: A default telegram from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 254}}
  - use: modes.roll-back
---
version: 1
case: modes.free-to-border.by-balise
title: Word that the track is free up to the border from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 90, NID_BG: 905}}
  - use: modes.halt
---
version: 1
case: modes.braking-distance.by-balise
title: A permitted braking distance from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 52, D_PBD: 300, L_PBDSR: 5000}}
  - use: modes.halt
---
version: 1
case: modes.braking-distance.by-radio
title: A permitted braking distance from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 52, D_PBD: 300, L_PBDSR: 5000}}
  - wait: 1s
---
version: 1
case: modes.level-crossing.by-balise
title: A level crossing that is not protected from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 88, NID_LX: 1, D_LX: 200, L_LX: 10, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h}}
  - use: modes.halt
---
version: 1
case: modes.level-crossing.by-radio
title: A level crossing that is not protected from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: 200, L_LX: 10, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h}}
  - wait: 1s
---
version: 1
case: modes.cover.by-balise
title: A virtual balise cover from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: 5}}
  - use: modes.halt
