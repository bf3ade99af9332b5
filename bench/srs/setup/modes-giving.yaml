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
case: modes.default-gradient.by-balise-backward
title: A steep default gradient for restrictions from a group that the train then leaves well ahead of it
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 141, Q_GDIR: 0, G_TSR: 70}}
  - use: modes.roll-far-back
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
case: modes.free-to-border.by-balise-backward
title: Word that the track is free up to the border from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 90, NID_BG: 905}}
  - use: modes.roll-back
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
---
version: 1
case: modes.cover.by-balise-backward
title: A virtual balise cover from a group that the train then leaves well ahead of it
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: 5}}
  - use: modes.roll-far-back
---
version: 1
case: modes.level-2-order.by-balise
title: The announcement of level 2 from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 41, D_LEVELTR: 3000, M_LEVELTR: 3}}
  - use: modes.halt
---
version: 1
case: modes.level-2-order.by-radio
title: The announcement of level 2 from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 3000, M_LEVELTR: 3}}
  - wait: 1s
---
version: 1
case: modes.level-border.by-balise
title: The place of a change to level 3 from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 41, D_LEVELTR: 40, M_LEVELTR: 4}}
  - use: modes.halt
---
version: 1
case: modes.handover-border-and-level.by-radio
title: The place of a handover, beyond a stretch in level 0 or NTC from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: 100, NID_RBC: $B.NID_RBC}}
  - wait: 1s
---
version: 1
case: modes.signal-speed.by-balise
title: A signal that shows 25 km/h from a group
steps:
  - use: modes.roll
  - balise: {packets: [{packet: 12, V_MAIN: 25km/h / 5km/h, L_ENDSECTION: 4000}, {packet: 21, G_A: 0, D_GRADIENT(1): 5000, G_A(1): 255}, {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 5000, V_STATIC(1): 127}]}
  - use: modes.halt
---
version: 1
case: modes.radio-network.by-balise
title: The order to use another radio network from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 45, NID_MN: 0x262FFF}}
  - use: modes.halt
---
version: 1
case: modes.radio-network.by-balise-backward
title: The order to use another radio network from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 45, NID_MN: 0x262FFF}}
  - use: modes.roll-back
---
version: 1
case: modes.radio-network.by-radio
title: The order to use another radio network from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 45, NID_MN: 0x262FFF}}
  - wait: 1s
---
version: 1
case: modes.stop-in-sr.by-balise
title: The order to stop if in SR from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 137}}
  - use: modes.halt
---
version: 1
case: modes.stop-in-sr.by-balise-backward
title: The order to stop if in SR from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 137}}
  - use: modes.roll-back
---
version: 1
case: modes.stop-in-sh.by-balise
title: The order to stop if shunting from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 132}}
  - use: modes.halt
---
version: 1
case: modes.stop-in-sh.by-balise-backward
title: The order to stop if shunting from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 132}}
  - use: modes.roll-back
---
version: 1
case: modes.stop-on-desk-opening.by-balise
title: The order to end shunting when a desk opens from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 135}}
  - use: modes.halt
---
version: 1
case: modes.stop-on-desk-opening.by-balise-backward
title: The order to end shunting when a desk opens from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 135}}
  - use: modes.roll-back
---
version: 1
case: modes.location.by-balise
title: The identity of a place from a group
steps:
  - use: modes.roll
  - balise: {NID_BG: 777}
  - use: modes.halt
---
version: 1
case: modes.location.by-balise-backward
title: The identity of a place from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, NID_BG: 777}
  - use: modes.roll-back
---
version: 1
case: modes.position.by-balise
title: The train's position from a group
steps:
  - use: modes.roll
  - balise: {NID_BG: 777}
  - use: modes.halt
---
version: 1
case: modes.unconditional-stop.by-radio
title: An unconditional emergency stop from the RBC
steps:
  - rbc: {message: 16, NID_EM: 7}
  - wait: 1s
---
version: 1
case: modes.pending-conditional-stop.by-radio
title: A conditional emergency stop that is not revoked from the RBC
steps:
  - rbc: {message: 15, NID_EM: 7, D_EMERGENCYSTOP: 3000}
  - wait: 1s
---
version: 1
case: modes.exit-from-trip.by-radio
title: The recognition of an exit from trip from the RBC
steps:
  - rbc: {message: 6}
  - wait: 1s
---
version: 1
case: modes.constituent-version.by-balise
title: The higher system version of a group from a group
steps:
  - use: modes.roll
  - balise: {M_VERSION: 32}
  - use: modes.halt
---
version: 1
case: modes.constituent-version.by-balise-backward
title: The higher system version of a group from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, M_VERSION: 32}
  - use: modes.roll-back
---
version: 1
case: modes.rbc-constituent-version.by-radio
title: The system version of an RBC that is called from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - wait: 1s
---
version: 1
case: modes.train-rejected.by-radio
title: The rejection of the train from the RBC
steps:
  - rbc: {message: 40}
  - wait: 1s
---
version: 1
case: modes.train-accepted.by-radio
title: The acceptance of a train without a position from the RBC
steps:
  - rbc: {message: 41}
  - wait: 1s
---
version: 1
case: modes.infill-area.by-balise
title: The order to call a radio infill unit from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 0, NID_BG: 902}}
  - use: modes.halt
---
version: 1
case: modes.infill-area.by-balise-backward
title: The order to call a radio infill unit from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 0, NID_BG: 902}}
  - use: modes.roll-back
---
version: 1
case: modes.infill-place.by-balise
title: The place at which to call a radio infill unit from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 100, NID_BG: 902}}
  - use: modes.halt
---
version: 1
case: modes.infill-reference.by-balise
title: An announcement of level 3 as infill from a group
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: [{packet: 136, NID_BG: 901}, {packet: 41, D_LEVELTR: 100, M_LEVELTR: 4}]}
  - use: modes.halt
---
version: 1
case: modes.loop-marker.by-balise
title: The marker of a loop from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 134, NID_LOOP: 7, Q_LOOPDIR: 1}}
  - use: modes.halt
---
version: 1
case: modes.loop-marker.by-balise-backward
title: The marker of a loop from a group behind the train
steps:
  - balise: {at: $front - 8m, wait: false, packets: {packet: 134, NID_LOOP: 7, Q_LOOPDIR: 1}}
  - use: modes.roll-back
---
version: 1
case: modes.ls-marker.by-balise
title: The marker of the generic LS function from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 181}}
  - use: modes.halt
---
version: 1
case: modes.lssma-on.by-balise
title: The order to show the lowest supervised speed from a group
steps:
  - use: modes.roll
  - balise: {packets: {packet: 180, Q_LSSMA: 1, T_LSSMA: 0}}
  - use: modes.halt
---
version: 1
case: modes.lssma-on.by-radio
title: The order to show the lowest supervised speed from the RBC
steps:
  - rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 1, T_LSSMA: 0}}
  - wait: 1s
---
version: 1
case: modes.sh-list.by-balise
title: An empty list of groups for a shunting area ahead from a group
steps:
  - use: modes.roll
  - balise: {packets: [{packet: 12, L_ENDSECTION: 4000}, {packet: 80, D_MAMODE: 3000, M_MAMODE: 1}, {packet: 49}]}
  - use: modes.halt
