version: 1
case: A.3.4.end-at-the-front
title: The authority then ends at the estimated front, with no release speed
requirements: [A.3.4.1.3.12]
extends: braking-deletion
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 8}]}
  - move: {speed: 0}
  - driver: {select: Train data, enter: {Axle load category: E4}, validate: true}
  - driver: {home: true}
  - let: {end: ($max_front + $min_front) / 2}
  - move: {speed: 5km/h, hauled: true}
  - expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}
  - {expect: {mode: TR}, at: {min_front: $end}}
---
version: 1
case: A.3.4.gradient-deleted
title: The gradient profile is deleted beyond the new end too
requirements: [A.3.4.1.3.2, A.3.4.1.3.4]
extends: braking-deletion
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 300}]}
  - expect: {dmi: {authority_end: $lrbg + 300m}}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 5000}, {packet: 27, V_STATIC: 16, D_STATIC(1): 9000, V_STATIC(1): 127}]}
  - {always: {dmi: {authority_end: $lrbg + 300m}}, for: 2s}
---
version: 1
case: A.3.4.window-beyond-a-stop
title: A mode profile beyond the new end takes its acknowledgement window with it
requirements: [A.3.4.1.3.8]
extends: braking-deletion
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 80, D_MAMODE: 400, M_MAMODE: 0, L_MAMODE: 300, L_ACKMAMODE: 300}]}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 350}
  - move: {speed: 20km/h}
  - {never: {dmi: {ack: OS}}, until: $lrbg + 130m}
---
version: 1
case: A.3.4.window-before-a-stop
title: A mode profile that starts before the new end keeps its window
requirements: [A.3.4.1.3.8]
extends: braking-deletion
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 80, D_MAMODE: 400, M_MAMODE: 0, L_MAMODE: 300, L_ACKMAMODE: 300}]}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 450}
  - move: {speed: 20km/h}
  - {expect: {dmi: {ack: OS}}, within: 25s}
---
version: 1
case: A.3.4.profile-of-the-old-authority
title: A shorter authority deletes the whole mode profile, even before its end
requirements: [A.3.4.1.3.15]
extends: braking-deletion
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 80, D_MAMODE: 400, M_MAMODE: 0, L_MAMODE: 300, L_ACKMAMODE: 300}]}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 1000}]}
  - move: {speed: 20km/h}
  - {never: {dmi: {ack: OS}}, until: $lrbg + 130m}
---
version: 1
case: A.3.4.window-ahead-of-the-train
title: A mode profile ahead of a train whose authority is withdrawn takes its window with it
requirements: [A.3.4.1.3.13]
extends: braking-deletion
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 80, D_MAMODE: 400, M_MAMODE: 0, L_MAMODE: 300, L_ACKMAMODE: 370}]}
  - move: {speed: 0}
  - driver: {select: Train data, enter: {Axle load category: E4}, validate: true}
  - driver: {home: true}
  - move: {speed: 5km/h, hauled: true}
  - {never: {dmi: {ack: OS}}, until: $lrbg + 32m}
---
version: 1
case: A.3.4.list-kept-in-shunting
title: In SH a stop for a faulty group leaves the list of groups in force
requirements: [A.3.4.1.3.10]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
steps:
  - driver: {attentive: true}
  - balise: {packets: [{packet: 12, L_ENDSECTION: 1000}, {packet: 80, M_MAMODE: 1}, {packet: 49, NID_BG: 900}]}
  - expect: {mode: SH}
  - balise: {NID_BG: 900, Q_LINK: 0, telegrams: [{}, {undecoded: true}]}
  - wait: 3s
  - move: {speed: 0}
  - wait: 1s
  - move: {speed: 10km/h}
  - balise: {NID_BG: 900}
  - {always: {mode: SH}, for: 1s}
  - balise: {NID_BG: 901}
  - expect: {mode: TR}
---
version: 1
case: A.3.4.desk-closed-before-the-start
title: Closing the desk before the start deletes texts and the adhesion, and leaves the data to be validated again
requirements: [A.3.4.1.2.k]
applies: {levels: L2, modes: SB}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVDRIVER_ADHES: 1}}
  - wait: 1s
  - driver: {select: Adhesion, enter: {Adhesion: Slippery rail}}
  - rbc: {message: 24, packets: {packet: 72, text: Shown}}
  - expect: {dmi: {text: Shown, symbol: ST02}}
  - tiu: {cab: none}
  - {expect: {no_session: A}, within: 10s}
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID, no_text: Shown, no_symbol: ST02}}
  - driver: {enter: {Driver ID: $driver_id}}
  - {never: {dmi: {window: Main, enabled: Start}}, for: 5s}
---
version: 1
case: A.3.3.rejected-group
title: The country of a group that linking rejects does not end the national values
requirements: [A.3.3.2]
extends: braking-deletion
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVDRIVER_ADHES: 1}}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 900, NID_BG: 900}}
  - wait: 1s
  - balise: {NID_C: 1001}
  - driver: {press: Special}
  - {always: {dmi: {enabled: Adhesion}}, for: 2s}
---
version: 1
case: A.3.5.not-undone-or-repeated
title: Backing over a place neither undoes what happened there nor lets it happen again
requirements: [A.3.5.1]
extends: braking-deletion
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 32767}}
  - wait: 1s
  - rbc:
      message: 24
      packets:
        - {packet: 3, D_VALIDNV: 60, D_NVROLL: 32767, Q_NVDRIVER_ADHES: 1}
        - {packet: 41, D_LEVELTR: 60, M_LEVELTR: 4}
        - {packet: 72, D_TEXTDISPLAY: 50, L_TEXTDISPLAY: 15, text: Ended}
        - {packet: 76, D_TEXTDISPLAY: 60, Q_TEXT: 0}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 60, L_TRACKCOND: 500, M_TRACKCOND: 3}}
  - move: {speed: 20km/h, until: $lrbg + 80m}
  - expect: {dmi: {text: Ended}}
  - driver: {press: Special}
  - expect: &after {level: L3, dmi: {enabled: Adhesion, no_text: Ended, text: Level crossing not protected, symbol: TC01}}
  - move: {speed: 0}
  - tiu: {direction: backward}
  - move: {speed: -20km/h, wait: false}
  - {always: *after, for: 15s}
  - move: {speed: 0}
  - tiu: {direction: forward}
  - move: {speed: 20km/h, wait: false}
  - {always: *after, for: 20s}
---
version: 1
case: A.3.5.extension-comes-first
title: A group that both extends the authority and shows that its end is passed does not trip the train
requirements: [A.3.5.2]
applies: {levels: L1, modes: FS}
given: {speed: 25km/h}
steps:
  - let: {group: $ahead}
  - balise: {packets: {packet: 12, L_ENDSECTION: 400, Q_DANGERPOINT: 1, D_DP: 300, V_RELEASEDP: 8}}
  - text: With the doubt of 400 m the min safe antenna is short of the end, and with that of the new group beyond it
    authority: {at: $group + 418m * ($train_speed / $measured_speed), end: $group + 3000m}
  - {always: {mode: FS}, until: $group + 480m}
---
version: 1
case: A.3.6.kept-behind-the-train
title: A restriction and slippery rail are still known when the train backs onto them from less than 300 m
requirements: [A.3.6.2.1]
extends: braking-deletion
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 32767}}
  - wait: 1s
  - rbc: {message: 24, packets: [{packet: 65, D_TSR: 40, L_TSR: 40, Q_FRONT: 1, V_TSR: 10}, {packet: 71, D_ADHESION: 40, L_ADHESION: 40, M_ADHESION: 0}]}
  - move: {speed: 45km/h, until: {min_rear: $lrbg + 280m}}
  - move: {speed: 10km/h, until: {min_rear: $lrbg + 370m}}
  - move: {speed: 0}
  - {always: {dmi: {permitted: 120km/h, no_symbol: ST02}}, for: 1s}
  - tiu: {direction: backward}
  - move: {speed: -45km/h, until: $lrbg + 150m}
  - move: {speed: -10km/h, until: $lrbg + 65m}
  - move: {speed: 0}
  - tiu: {direction: forward}
  - {always: {dmi: {permitted: 50km/h, symbol: ST02}}, for: 1s}
---
version: 1
case: A.3.4.handover-deleted
title: A handover beyond the new end is forgotten
requirements: [A.3.4.1.3.2]
extends: braking-deletion
steps:
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: 250}}
  - {expect: {session: B}, within: 10s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 200}}
  - wait: 1s
  - authority: {end: $lrbg + 5000m}
  - move: {speed: 40km/h, until: $lrbg + 300m}
  - rbc: {from: A, message: 24, packets: {packet: 72, text: Still in charge}}
  - expect: {dmi: {text: Still in charge}}
---
version: 1
case: A.3.4.crossing-and-kilometre-kept
title: A level crossing and a kilometre reference beyond the new end are kept
requirements: [A.3.4.1.2.b]
extends: braking-deletion
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 88, NID_LX: 1, D_LX: 600, L_LX: 20, Q_LXSTATUS: 1, V_LX: 4}
        - {packet: 79, NID_BG: $lrbg_id - $country * 16384, D_POSOFF: 250, M_POSITION: 1000}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 200}}
  - wait: 1s
  - authority: {end: $lrbg + 5000m}
  - move: {speed: 30km/h, until: $lrbg + 400m}
  - expect: {dmi: {symbol: [LX01, DR03]}}
---
version: 1
case: A.3.4.in-level-1
title: In level 1 the withdrawal of the authority ahead of the train stops it where it stands
requirements: [A.3.4.1.2.m, A.3.4.1.3.11]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
steps:
  - balise: {telegrams: [{}, {undecoded: true}]}
  - {expect: {tiu: {service_brake: true}}, within: 60s}
  - move: {speed: 0}
  - wait: 1s
  - expect: {dmi: {authority_end: $front, permitted: 0km/h}}
