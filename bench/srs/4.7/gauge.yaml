version: 1
case: 4.7.2.train-speed
title: Each mode shows the train's speed, on a grey pointer but in TR, and only FS has the circular gauge (DMI tables 8 and 9)
requirements: [4.7.2.2.3]
applies: [{levels: L1, modes: [SH, FS, LS, SR, OS, NL, TR]}, {levels: L0, modes: UN}]
steps:
  - move: {speed: 7km/h, hauled: true}
  - expect: {dmi: {gauge: {speed: $measured_speed}}}
  - do:
      - {when: {modes: FS}, expect: {dmi: {gauge: {pointer: grey, circular: true}}}}
      - {when: {modes: TR}, expect: {dmi: {gauge: {pointer: red, circular: false}}}}
      - {unless: {modes: [FS, TR]}, expect: {dmi: {gauge: {pointer: grey, circular: false}, planning: {shown: false}, no_button: [Toggle planning, Scale up]}}}
---
version: 1
case: 4.7.2.above-the-ceiling
title: Above the ceiling the pointer is orange, a warning sounds while it lasts, an intervention is red, and its end sounds (DMI 7.2, table 8, 8.2.2.3.6)
requirements: [4.7.2.2.5, 4.7.2.2.10]
applies: {levels: L2, modes: FS}
given: {speed: 15km/h}
prepare: [{rbc: {message: 24, packets: {packet: 65, L_TSR: 2000, V_TSR: 4}}}, {wait: 1s}, {let: {scale: $train_speed / $measured_speed}}]
steps:
  - expect: {dmi: {permitted: 20km/h, gauge: {status: NoS, pointer: grey, intervention: none}}}
  - move: {speed: 22km/h}
  - expect: {dmi: {gauge: {monitoring: CSM, status: OvS, pointer: orange, intervention: 25.5km/h}}}
  - {since: 2, never: {one_of: [dmi: {sound: overspeed}, dmi: {sound: warning}]}, for: 1s}
  - move: {speed: 24.7km/h * $scale}
  - expect: {dmi: {gauge: {status: WaS, pointer: orange, intervention: 25.5km/h}, sound: warning}}
  - move: {speed: 22km/h}
  - {always: {dmi: {gauge: {status: WaS}, sound: warning}}, for: 3s}
  - move: {speed: 26.3km/h * $scale, hauled: true}
  - expect: {dmi: {gauge: {status: IntS, pointer: red, intervention: 25.5km/h}, symbol: ST01, no_sound: [warning, info]}}
  - move: {speed: 18km/h, wait: false}
  - expect: {dmi: {gauge: {status: NoS, pointer: grey, intervention: none}, no_symbol: ST01, sound: info}}
---
version: 1
case: 4.7.2.towards-a-lower-speed
title: Towards a lower speed the pointer goes from grey through white and yellow to orange, with the sounds of each step (DMI 7.3, 7.4, tables 8, 13 and 14)
requirements: [4.7.2.2.6, 4.7.2.2.7, 4.7.2.2.10]
applies: {levels: L2, modes: FS}
extends: profiles-plain-brakes
given: {speed: 45km/h}
prepare:
  - let: {target: round($front) + 600m}
  - rbc: {message: 24, packets: {packet: 27, V_STATIC: 10, D_STATIC(1): $target - $lrbg, V_STATIC(1): 4, D_STATIC(2): 10000, V_STATIC(2): 127}}
  - wait: 2s
steps:
  - expect: {dmi: {permitted: 50km/h, gauge: {monitoring: CSM, pointer: grey, target: none, distance: none, distance_bar: false}, no_sound: info}}
  - {expect: {dmi: {gauge: {monitoring: PIM, status: NoS, pointer: white, target: 20km/h, distance: shown, distance_bar: true, release: none}, sound: info}}, within: 40s}
  - {expect: {dmi: {gauge: {monitoring: TSM, status: NoS, pointer: white}, no_sound: info}}, within: 20s}
  - {expect: {dmi: {gauge: {monitoring: TSM, status: IndS, pointer: yellow, intervention: none}, no_sound: overspeed}}, within: 20s}
  - {expect: {dmi: {gauge: {status: OvS, pointer: orange, intervention: shown}, sound: overspeed, no_sound: warning}}, within: 20s}
  - {expect: {dmi: {gauge: {status: WaS, pointer: orange}, sound: warning}}, within: 20s}
  - move: {speed: 15km/h, wait: false}
  - {expect: {dmi: {gauge: {status: NoS, pointer: grey}, no_sound: [overspeed, warning]}}, within: 20s}
---
version: 1
case: 4.7.2.near-the-end
title: Near the end of the authority each mode shows its own choice of speeds and distance, OS on request (DMI tables 10, 11 and 13 to 15)
requirements: [4.7.2.2.4, 4.7.2.2.6, 4.7.2.2.7, 4.7.2.2.8]
applies: {levels: L2, modes: [FS, OS, LS]}
prepare:
  - let: {end: round($front - $lrbg) + 100m}
  - {when: {modes: FS}, rbc: {message: 3, packets: &authority {packet: 15, L_ENDSECTION: $end, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 2}}}
  - {when: {modes: OS}, rbc: {message: 3, packets: [*authority, {packet: 80, M_MAMODE: 0}]}}
  - {when: {modes: LS}, rbc: {message: 3, packets: [*authority, {packet: 80, M_MAMODE: 2}]}}
  - wait: 1s
steps:
  - do:
      - {when: {modes: FS}, expect: {dmi: {speeds: true, gauge: {target: 0km/h, release: 10km/h, distance: 100m, distance_bar: true}}}}
      - {when: {modes: LS}, expect: {dmi: {speeds: false, no_button: Toggle speeds, gauge: {target: none, release: 10km/h, distance: none, distance_bar: false}}}}
      - when: {modes: OS}
        do:
          - expect: &hidden {dmi: {speeds: false, gauge: {target: none, release: none, distance: none, distance_bar: false}}}
          - driver: {press: Toggle speeds}
          - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 27}}
          - expect: {dmi: {speeds: true, gauge: {target: 0km/h, release: 10km/h, distance: 100m, distance_bar: false, circular: false}}}
          - driver: {press: Toggle speeds}
          - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 25}}
          - expect: *hidden
---
version: 1
case: 4.7.2.under-the-release-speed
title: Under the release speed the pointer is yellow, and above it red (DMI 7.5, table 8)
requirements: [4.7.2.2.8, 4.7.2.2.10]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: round($front - $lrbg) + 30m, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 3}}
  - move: {speed: 12km/h, wait: false}
  - {expect: {dmi: {gauge: {monitoring: RSM, status: IndS, pointer: yellow, release: 15km/h, distance_bar: true, intervention: none}}}, within: 10s}
  - move: {speed: 17km/h, wait: false}
  - {expect: {dmi: {gauge: {monitoring: RSM, status: IntS, pointer: red}}}, within: 6s}
  - {expect: {dmi: {gauge: {monitoring: RSM, status: IntS, pointer: yellow}}}, within: 6s}
---
version: 1
case: 4.7.2.speeds-on-request
title: SR shows its target on request, and a change of mode switches the speeds off again (DMI 8.2.2.4, tables 10 and 14)
requirements: [4.7.2.2.4, 4.7.2.2.6, 4.7.2.2.7]
applies: {levels: L1, modes: SR}
steps:
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 40km/h, gauge: {target: none, distance: none}}}
  - driver: {select: SR speed / distance, enter: {SR distance (m): 60}, validate: true, home: true}
  - expect: {dmi: {gauge: {target: 0km/h, distance: 60m - ($max_front - $front), distance_bar: false, release: none}}}
  - driver: {select: Shunting}
  - expect: {mode: SH, dmi: {speeds: false}}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 30km/h, gauge: {target: none, distance: none}}}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {speeds: false}}
---
version: 1
case: 4.7.2.reversing-distance
title: RV shows its speed and the distance left, with the bar (DMI tables 10, 13 and 14)
requirements: [4.7.2.2.4, 4.7.2.2.7]
applies: {levels: L2, modes: RV}
steps:
  - rbc: {message: 24, packets: {packet: 139, D_REVERSE: 2500, V_REVERSE: 5}}
  - expect: {dmi: {permitted: 25km/h, no_button: Toggle speeds, gauge: {distance: shown, distance_bar: true, target: none, circular: false}}}
---
version: 1
case: 4.7.2.pointer-below-the-target
title: Towards a target the pointer is grey below its speed and white from there on, in FS and in SR (DMI table 8)
requirements: [4.7.2.2.10, 4.7.2.2.6]
applies: {levels: L2, modes: [FS, SR]}
prepare:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, L_TSR: 2000, V_TSR: 8}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: round($front - $lrbg) + 170m, L_TSR: 100, V_TSR: 2}}
  - {when: {modes: SR}, driver: {press: Toggle speeds}}
steps:
  - move: {speed: 8km/h}
  - {expect: {dmi: {gauge: {target: 10km/h, status: NoS, pointer: grey}}}, within: 20s}
  - move: {speed: 12km/h}
  - expect: {dmi: {gauge: {target: 10km/h, status: NoS, pointer: white}}}
---
version: 1
case: 4.7.2.pointer-under-a-brake
title: While an emergency brake lasts, the pointer is red only above the permitted speed (DMI table 8)
requirements: [4.7.2.2.10]
applies: {levels: L2, modes: FS}
given: {speed: 30km/h}
steps:
  - rbc: {message: 24, packets: {packet: 65, L_TSR: 2000, V_TSR: 4}}
  - expect: {tiu: {emergency_brake: true}, dmi: {gauge: {status: IntS, pointer: red}}}
  - {expect: {tiu: {emergency_brake: true}, dmi: {gauge: {status: IntS, pointer: grey}}}, within: 5s}
---
version: 1
case: 4.7.2.speeds-off-on-entering-os
title: Each entry into OS switches the speeds off, and a backward movement shows a positive speed (DMI 8.2.2.4.5, 8.2.1.3)
requirements: [4.7.2.2.4, 4.7.2.2.3]
applies: {levels: L2, modes: OS}
prepare: [{driver: {attentive: true}}]
steps:
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 30km/h}}
  - authority: {end: $front + 3km}
  - expect: {mode: FS, dmi: {no_button: Toggle speeds}}
  - authority: {end: $front + 3km, mode: OS}
  - expect: {mode: OS, dmi: {speeds: false, enabled: Toggle speeds}}
  - move: {speed: -3km/h, hauled: true}
  - expect: {dmi: {gauge: {speed: 3km/h}}}
