version: 1
case: 4.7.2.dial-ranges
title: The dial has one of the four ranges, whatever the train (DMI 8.2.1.1.3)
requirements: [4.7.2.2.3]
applies: {levels: L1, modes: SB}
variants:
  - {name: slow, vehicle: {train: {max_speed_kmh: 100}}}
  - {name: usual}
  - {name: fast, vehicle: {train: {max_speed_kmh: 200}}}
  - {name: high-speed, vehicle: {train: {max_speed_kmh: 300}}}
steps:
  - expect: {one_of: [dmi: {gauge: {dial: 140}}, dmi: {gauge: {dial: 180}}, dmi: {gauge: {dial: 250}}, dmi: {gauge: {dial: 400}}]}
---
version: 1
case: 4.7.2.pointer-at-the-target-speed
title: A standing train is at the speed of a stop ahead, so its pointer is white (DMI table 8)
requirements: [4.7.2.2.10]
applies: {levels: L2, modes: [FS, SR]}
steps:
  - do:
      - {when: {modes: FS}, rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 300}}}
      - {when: {modes: SR}, rbc: {message: 2, D_SR: 120}}
  - expect: {dmi: {gauge: {speed: 0km/h, status: NoS, pointer: white, intervention: none}}}
---
version: 1
case: 4.7.2.pointer-braked-before-a-target
title: Under an intervention in pre-indication the pointer is red, white below the permitted speed, and grey below the target (DMI table 8)
requirements: [4.7.2.2.10]
extends: profiles-plain-brakes
applies: {levels: L2, modes: FS}
given: {speed: 40km/h}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 65, NID_TSR: 1, L_TSR: 2000, V_TSR: 5}
        - {packet: 65, NID_TSR: 2, D_TSR: round($max_front - $lrbg) + 165m, L_TSR: 100, V_TSR: 2}
  - expect: {tiu: {emergency_brake: true}, dmi: {gauge: {status: IntS, pointer: red}}}
  - {expect: {dmi: {gauge: {monitoring: PIM, status: IntS, pointer: white, target: 10km/h}}}, within: 8s}
  - {expect: {dmi: {gauge: {status: IntS, pointer: grey, target: 10km/h}}}, within: 8s}
---
version: 1
case: 4.7.2.pointer-without-a-target
title: In UN, SH and RV the pointer is orange above the ceiling and red under the brake, with no target (DMI tables 8 to 14)
requirements: [4.7.2.2.10]
applies: [{levels: L1, modes: [SH, RV]}, {levels: L0, modes: UN}]
steps:
  - do:
      - {when: {modes: UN}, do: [move: {speed: 10km/h}, balise: {packets: {packet: 3, V_NVUNFIT: 6}}]}
      - {unless: {modes: RV}, let: {way: 1}}
      - {when: {modes: RV}, let: {way: -1}}
  - move: {speed: 32km/h * $way}
  - expect: {dmi: {gauge: {status: OvS, pointer: orange, circular: false, target: none, release: none, intervention: none, lssma: none}}}
  - move: {speed: 38km/h * $way, hauled: true}
  - expect: {dmi: {gauge: {status: IntS, pointer: red, circular: false, intervention: none}}}
---
version: 1
case: 4.7.2.only-the-symbols-of-the-mode
title: Each mode shows no symbol of another mode, and nothing that has no cause (DMI 8.2.3.1)
requirements: [4.7.2.2.1]
applies: [{levels: L1, modes: [SB, SH, FS, SR, OS, NL, PT]}, {levels: L0, modes: UN}]
steps:
  - expect:
      dmi:
        {dark: false, ack: none, ntc: none, announced_ntc: none, tunnel: none, orders: [],
         no_symbol: [MO02, MO03, MO04, MO05, MO08, MO10, MO14, MO15, MO17, MO18, MO20, MO22, DR02, DR03, DR05, LS01, LX01, ST01, ST02, ST03, ST04, ST05, ST06]}
  - expect: {dmi: {no_symbol: [LE04, LE05, LE06, LE07, LE08, LE09, LE10, LE11, LE12, LE13, LE14, LE15], gauge: {lssma: none}}}
---
version: 1
case: 4.7.2.invalid-level-has-no-symbol
title: A level that is invalid has no symbol until the driver confirms it (DMI 8.2.3.2.3)
requirements: [4.7.2.2.2]
applies: [{levels: L1, modes: SB}, {levels: LNTC, modes: SB}]
vehicle: {national_systems: [{id: 20, name: TPWS}]}
steps:
  - use: procedure.wake-after-a-move
  - expect: {dmi: {symbol: MO13, no_symbol: [LE01, LE02, LE03, LE04, LE05]}}
  - driver: {press: Enter}
  - do:
      - {when: {levels: L1}, expect: {dmi: {symbol: LE03, ntc: none}}}
      - {when: {levels: LNTC}, expect: {dmi: {symbol: LE02, ntc: TPWS}}}
---
version: 1
case: 4.7.2.failure-alone
title: In SF the display is lit and has the mode's symbol, without speeds or planning
requirements: [4.7.2.2.1]
applies: {levels: L1, modes: FS}
steps:
  - onboard: fail
  - expect: {dmi: {dark: false, symbol: MO18, no_symbol: MO11, speeds: false, planning: {shown: false}}}
---
version: 1
case: 4.7.2.air-intake-by-hand
title: The request to open the air intake by hand is shown and recorded with its own symbol
requirements: [4.7.2.2.21, 3.20.1.2]
applies: {levels: L2, modes: FS}
vehicle: {automatic: {air_tightness: false}, train: {length_m: 20}}
given: {speed: 30km/h}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: round($max_front - $lrbg) + 10m, L_TRACKCOND: 10, M_TRACKCOND: 5}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 64, no_bit: 65}}
  - {expect: {jru: {NID_MESSAGE_JRU: 21, bit: 65, no_bit: 64}}, within: 15s}
  - expect: {dmi: {orders: TC22}}
---
version: 1
case: 4.7.2.lowest-speed-on-the-gauge
title: The lowest supervised speed has its value in LS and goes with the mode
requirements: [4.4.19.1.4.3]
applies: {levels: L1, modes: LS}
given: {speed: 10km/h}
steps:
  - balise: {packets: [{packet: 12, V_LOA: 7, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2}, {packet: 181}, {packet: 180, Q_LSSMA: 1, T_LSSMA: 0}]}
  - expect: {dmi: {symbol: LS01, gauge: {lssma: 35km/h}}}
  - balise: {packets: {packet: 180, Q_LSSMA: 0}}
  - expect: {dmi: {no_symbol: LS01, gauge: {lssma: none}}}
---
version: 1
case: 4.7.2.each-sound-once
title: An important text, a request and an overspeed before a target each start their sound once (DMI 14.3)
requirements: [4.7.2.2.43, 3.20.1.2]
applies: {levels: L2, modes: FS}
prepare: [{wait: 2s}]
steps:
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCLASS: 1, text: Important}}
  - expect: &info {jru: {NID_MESSAGE_JRU: 22, bit: 1, no_bit: [2, 3]}}
  - &silent {never: {jru: {NID_MESSAGE_JRU: 22}}, for: 2.5s}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Asked}}
  - expect: *info
  - *silent
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Asked next}}
  - *silent
  - driver: {acknowledge: true}
  - {expect: *info, after: 0.85s, within: 1.15s}
  - *silent
  - driver: {acknowledge: true}
  - *silent
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 3000, V_LOA: 0}}
  - *silent
  - rbc: {message: 16}
  - expect: *info
---
version: 1
case: 4.7.2.pointer-in-each-supervised-mode
title: Under a brake for the ceiling the pointer goes from red to grey in each supervised mode, and only FS shows the intervention speed (DMI tables 8 to 10)
requirements: [4.7.2.2.10, 4.7.2.2.5]
applies: {levels: L2, modes: [FS, LS, OS, SR]}
given: {speed: 28km/h}
steps:
  - rbc: {message: 24, packets: {packet: 65, L_TSR: 2000, V_TSR: 2}}
  - do:
      - {when: {modes: FS}, expect: {dmi: {gauge: {monitoring: CSM, status: IntS, pointer: red, intervention: 15.5km/h, target: none, distance: none}}}}
      - {unless: {modes: FS}, expect: {dmi: {gauge: {monitoring: CSM, status: IntS, pointer: red, intervention: none, target: none, distance: none}}}}
  - {expect: {dmi: {gauge: {status: IntS, pointer: grey, release: none, distance_bar: false}}}, within: 8s}
---
version: 1
case: 4.7.2.hidden-target
title: A target that SR, OS and UN do not show unasked still colours the pointer (DMI tables 8, 10, 13 and 14)
requirements: [4.7.2.2.6, 4.7.2.2.7, 4.7.2.2.10]
applies: [{levels: L1, modes: [SR, OS]}, {levels: L0, modes: UN}]
extends: profiles-plain-brakes
given: {speed: 25km/h}
steps:
  - balise: {packets: [{packet: 3, V_NVUNFIT: 6, V_NVSTFF: 6}, {packet: 65, NID_TSR: 2, D_TSR: 230, L_TSR: 100, V_TSR: 2}]}
  - {expect: {dmi: {speeds: false, gauge: {monitoring: PIM, pointer: white, target: none, distance: none, distance_bar: false}}}, within: 20s}
  - {expect: {dmi: {speeds: false, gauge: {monitoring: TSM, status: IndS, pointer: yellow, target: none, distance: none}}}, within: 20s}
  - {expect: {dmi: {gauge: {monitoring: TSM, status: OvS, pointer: orange, intervention: none}, sound: overspeed}}, within: 20s}
  - {expect: {dmi: {gauge: {monitoring: TSM, status: WaS, pointer: orange, intervention: none}, sound: warning}}, within: 10s}
---
version: 1
case: 4.7.2.position-switched-off
title: The geographical position has no value while it is switched off, and the question of a free track no symbol once answered (DMI 8.4.4, 8.2.3.3)
requirements: [4.7.2.2.23]
applies: {levels: L2, modes: OS}
steps:
  - rbc: {message: 24, packets: {packet: 79, NID_BG: $lrbg_id - $country * 16384, M_POSITION: 43000, Q_MPOSITION: 1}}
  - expect: {dmi: {symbol: DR03, no_symbol: DR02}}
  - {never: {dmi: {geo_position: 43000m + $front - $lrbg}}, for: 0.3s}
  - rbc: {message: 34, L_TAFDISPLAY: 500}
  - expect: {dmi: {symbol: DR02}}
  - driver: {press: Track ahead free}
  - expect: {dmi: {no_symbol: DR02}}
---
version: 1
case: 4.7.2.names-from-system-to-system
title: In level NTC each announcement has its symbol, and only that of another system a name (DMI 8.2.3.2.9)
requirements: [4.7.2.2.2, 4.7.2.2.30]
applies: {levels: LNTC, modes: SN}
vehicle: {national_systems: [{id: 7, name: ATB}, {id: 20, name: TPWS}]}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 900, M_LEVELTR: 1, NID_NTC: 20}}
  - expect: {dmi: {symbol: LE08, announced_ntc: TPWS, no_symbol: LE09}}
  - balise: {packets: {packet: 41, D_LEVELTR: 900, M_LEVELTR: 0}}
  - expect: {dmi: {symbol: LE06, announced_ntc: none, no_symbol: [LE07, LE08]}}
  - balise: {packets: {packet: 41, D_LEVELTR: 900, M_LEVELTR: 2}}
  - expect: {dmi: {symbol: LE10, announced_ntc: none, no_symbol: [LE06, LE11]}}
  - balise: {packets: {packet: 41, D_LEVELTR: 900, M_LEVELTR: 4, L_ACKLEVELTR: 900}}
  - expect: {dmi: {symbol: LE15, announced_ntc: none, no_symbol: [LE10, LE14]}}
  - driver: {acknowledge: true}
  - expect: {dmi: {symbol: LE14, no_symbol: LE15}}
