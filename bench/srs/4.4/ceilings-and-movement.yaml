version: 1
case: 4.4.8.1.1.a-ceiling
title: SH supervises 30 km/h, without train data
requirements: [4.4.8.1.1.a, 4.4.8.1.2, 4.4.8.3.1, 4.5.2.1.39, 4.5.2.1.50, 4.7.2.2.17]
applies: {levels: [L0, LNTC, L1], modes: SH}
given: {mode: NP, level: L0, untouched: true}
prepare:
  - onboard: power-on
  - tiu: {cab: A, direction: forward}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: $driver_id}}
  - {when: {levels: L0}, driver: {enter: {Level: Level 0}}}
  - {when: {levels: LNTC}, driver: {enter: {Level: NTC 1}}}
  - {when: {levels: L1}, driver: {enter: {Level: Level 1}}}
  - driver: {select: Shunting}
  - expect: {mode: SH}
steps:
  - {use: modes.ceiling, with: {limit: 30km/h}}
---
version: 1
case: 4.4.11.1.3.a-ceiling
title: SR supervises 40 km/h
requirements: [4.4.11.1.3.a, 4.4.11.1.6.2, 4.4.11.3.1, 4.5.2.1.39, 4.5.2.1.49]
applies: {levels: [L1, L2], modes: SR}
steps:
  - {use: modes.ceiling, with: {limit: 40km/h}}
---
version: 1
case: 4.4.10.1.2-ceiling
title: UN supervises the lower of its national speed and the train's own
requirements: [4.4.10.1.2, 4.4.10.3.1, 4.5.2.1.39, 4.5.2.1.40, 4.5.2.1.48]
applies: {levels: L0, modes: UN}
given: {speed: 20km/h}
vehicle: {train: {max_speed_kmh: 50}}
values: {national: 40km/h}
variants: [{name: national value lower}, {name: train slower, values: {national: 60km/h}}]
steps:
  - balise: {packets: {packet: 3, V_NVUNFIT: $national / 5km/h}}
  - {use: modes.ceiling, with: {limit: "min($national, 50km/h)"}}
---
version: 1
case: 4.4.10.1.3-restriction
title: A temporary restriction is supervised in UN, SR, OS and LS
requirements: [4.4.10.1.3, 4.4.10.3.1, 4.5.2.1.37]
applies: [{levels: L0, modes: UN}, {levels: L1, modes: [SR, OS, LS, FS]}]
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 65, L_TSR: 1000, V_TSR: 15km/h / 5km/h}}
  - {use: modes.ceiling, with: {limit: 15km/h}}
---
version: 1
case: 4.4.9.1.5-profiles
title: FS, LS and OS supervise each kind of speed that the track gives
requirements: [4.4.9.1.5, 4.4.9.3.1, 4.4.12.1.3, 4.4.12.3.1, 4.4.19.1.3, 4.4.19.3.1, 4.5.2.1.35, 4.5.2.1.36, 4.5.2.1.47]
applies: {levels: L1, modes: [FS, LS, OS]}
given: {speed: 10km/h}
variants: [{name: static}, {name: axle load}]
steps:
  - do:
      - {when: {variants: static}, balise: {packets: {packet: 27, D_STATIC: 0, V_STATIC: 3, D_STATIC(1): 11000, V_STATIC(1): 127}}}
      - {when: {variants: axle load}, balise: {packets: {packet: 51, L_AXLELOAD: 1000, M_AXLELOADCAT(1): 0, V_AXLELOAD(1): 3}}}
  - {use: modes.ceiling, with: {limit: 15km/h}}
---
version: 1
case: 4.4.9.1.5-signal-speed
title: FS, LS and OS supervise the speed of the signal
requirements: [4.5.2.1.38, 4.8.3.1.1.2.5, 4.8.4.2.2.3]
applies: {levels: L1, modes: [FS, LS, OS]}
given: {speed: 10km/h}
steps:
  - do:
      - {when: {modes: FS}, balise: {packets: {packet: 12, V_MAIN: 3, L_ENDSECTION: 3000}}}
      - {when: {modes: LS}, balise: {packets: [{packet: 12, V_MAIN: 3, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2, L_MAMODE: 3000}]}}
      - {when: {modes: OS}, balise: {packets: [{packet: 12, V_MAIN: 3, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 0, L_MAMODE: 3000}]}}
  - {use: modes.ceiling, with: {limit: 15km/h}}
finally: {mode: $mode}
---
version: 1
case: 4.4.9.1.5-train-speed
title: The train's own maximum speed is supervised
requirements: [4.5.2.1.40]
applies: {levels: L1, modes: [FS, LS, SR, OS]}
vehicle: {train: {max_speed_kmh: 20}}
steps:
  - {use: modes.ceiling, with: {limit: 20km/h}}
---
version: 1
case: 4.4.12.1.3-mode-speed
title: OS and LS supervise their national speeds
requirements: [4.4.12.1.3, 4.4.19.1.3, 4.5.2.1.39]
applies: {levels: L2, modes: [OS, LS]}
steps:
  - do:
      - {when: {modes: OS}, use: modes.ceiling, with: {limit: 30km/h}}
      - {when: {modes: LS}, use: modes.ceiling, with: {limit: 100km/h}}
---
version: 1
case: 4.4.11.1.3.a-override-speed
title: While override is active its own speed is supervised
requirements: [4.5.2.1.45]
applies: [{levels: L1, modes: [SH, SR]}, {levels: L0, modes: UN}]
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 3, V_NVSUPOVTRP: 15km/h / 5km/h}}
  - move: {speed: 0km/h}
  - driver: {select: EOA}
  - {use: modes.ceiling, with: {limit: 15km/h}}
---
version: 1
case: 4.4.15.1.2-no-supervision
title: In NL, PS, SL and SN neither a high speed nor a movement against the direction controller brakes the train
requirements: [4.4.15.1.2, 4.4.15.3.1, 4.4.20.3.1, 4.4.6.3.1, 4.4.17.3.1, 4.5.2.1.53, 4.5.2.1.54]
applies: [{levels: [L1, L2], modes: [NL, PS, SL]}, {levels: LNTC, modes: SN}]
steps:
  - tiu: {direction: neutral}
  - move: {speed: -20km/h}
  - move: {speed: 115km/h}
  - {since: 1, always: {mode: $mode, tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
---
version: 1
case: modes.brake-for-a-movement
title: The train is braked once it has moved D_NVROLL, until it stands and the driver acknowledges
values: {way: 1}
steps:
  - let: {start: $front}
  - move: {speed: $way * 3km/h, distance: 1.2m, hauled: true}
  - {since: 2, always: {dmi: {no_symbol: ST01}}, for: 100ms}
  - {expect: {dmi: {symbol: ST01, text: Runaway movement}}, within: 3s}
  - move: {speed: 0km/h}
  - expect: {dmi: {ack: brake}}
  - {always: {dmi: {symbol: ST01}}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {dmi: {no_symbol: ST01}, tiu: {service_brake: false, emergency_brake: false}}
---
version: 1
case: 4.4.7.1.5-standstill
title: SB brakes a movement in either direction
requirements: [4.4.7.1.5, 4.4.7.3.1, 4.5.2.1.55, 4.7.2.1.28, 4.7.2.2.43]
applies: {levels: [L0, L2], modes: SB}
steps:
  - {use: modes.brake-for-a-movement, with: {way: 1}}
  - {use: modes.brake-for-a-movement, with: {way: -1}}
---
version: 1
case: 4.4.11.1.3.e-against-the-orientation
title: In FS, LS, SR and OS a backward movement is braked, although the direction controller allows it
requirements: [4.4.11.1.3.e, 4.5.2.1.54, 4.7.2.1.27, 4.7.2.2.43]
applies: {levels: L1, modes: [FS, LS, SR, OS]}
steps:
  - tiu: {direction: backward}
  - {use: modes.brake-for-a-movement, with: {way: -1}}
---
version: 1
case: 4.4.14.1.3.1-forward
title: In PT and RV a forward movement is braked, although the direction controller allows it
requirements: [4.4.14.1.3.1, 4.4.14.3.1, 4.4.18.1.8, 4.5.2.1.54, 4.7.2.1.27]
applies: {levels: [L1, L2], modes: [PT, RV]}
steps:
  - tiu: {direction: forward}
  - {use: modes.brake-for-a-movement, with: {way: 1}}
---
version: 1
case: 4.4.8.1.1-backward-is-free
title: SH and UN allow a backward movement
requirements: [4.5.2.1.54]
applies: [{levels: L1, modes: SH}, {levels: L0, modes: UN}]
steps:
  - tiu: {direction: backward}
  - move: {speed: -20km/h, distance: 30m}
  - {since: 1, always: {tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
---
version: 1
case: 4.4.8.1.1-rolling-away
title: A movement in the mode's own direction is braked while the direction controller is neutral
requirements: [4.5.2.1.53, 4.7.2.1.26]
applies: [{levels: L1, modes: [SH, FS, LS, SR, OS, PT, RV]}, {levels: L0, modes: UN}]
steps:
  - tiu: {direction: neutral}
  - do:
      - {unless: {modes: [PT, RV]}, use: modes.brake-for-a-movement, with: {way: 1}}
      - {when: {modes: [PT, RV]}, use: modes.brake-for-a-movement, with: {way: -1}}
---
version: 1
case: 4.4.14.1.3-distance
title: PT brakes at the national distance backward, and after the release at any further movement
requirements: [4.4.14.1.3, 4.4.14.1.3.2, 4.4.14.3.1, 4.5.2.1.52, 4.7.2.1.29]
applies: {levels: [L1, L2], modes: PT}
steps:
  - let: {start: $front}
  - tiu: {direction: backward}
  - move: {speed: -20km/h, hauled: true}
  - move: {speed: -20km/h, until: $start - 196m * abs($train_speed / $measured_speed)}
  - {since: 2, always: {tiu: {service_brake: false}}, for: 100ms}
  - {expect: {tiu: {service_brake: true, emergency_brake: false}, dmi: {symbol: ST01}}, within: 1500ms}
  - move: {speed: 0km/h}
  - expect: {dmi: {ack: brake}}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false}}
  - {always: {tiu: {service_brake: false}}, for: 2s}
  - move: {speed: -2km/h, wait: false}
  - {expect: {tiu: {service_brake: true, emergency_brake: false}}, within: 2s}
finally: {mode: PT}
---
version: 1
case: 4.4.14.1.4-no-trip-backward
title: A train that backs in PT is tripped by nothing that a group says
requirements: [4.4.14.1.4]
applies: {levels: [L1, L2], modes: PT}
steps:
  - balise: {at: $front - 8m, wait: false, packets: [{packet: 12}, {packet: 132}, {packet: 137}]}
  - balise: {at: $front - 20m, wait: false, M_VERSION: 48}
  - tiu: {direction: backward}
  - move: {speed: -15km/h, distance: 30m}
  - {since: 1, always: {mode: PT, tiu: {emergency_brake: false}}, for: 1s}
---
version: 1
case: 4.4.18.1.6-ceiling
title: RV supervises the track's speed, and uses the emergency brake where the service brake would be
requirements: [4.4.18.1.3, 4.4.18.1.3.a, 4.4.18.1.5, 4.4.18.1.6, 4.4.18.3.1, 4.5.2.1.39, 4.5.2.1.50, 4.7.2.2.4, 4.10.1.3.3.44]
applies: {levels: [L1, L2], modes: RV}
initially: {dmi: {permitted: 30km/h}}
steps:
  - move: {speed: -30km/h, hauled: true}
  - let: {scale: abs($train_speed / $measured_speed)}
  - move: {speed: -34km/h * $scale}
  - {since: 1, always: {tiu: {emergency_brake: false}}, for: 1s}
  - move: {speed: -36.5km/h * $scale}
  - expect: {tiu: {emergency_brake: true}}
  - {since: 1, never: {tiu: {service_brake: true}}, for: 1s}
  - move: {speed: 0km/h}
  - expect: {tiu: {emergency_brake: false}}
---
version: 1
case: 4.4.18.1.3.b-distance
title: RV brakes at the end of its distance, and after the release at any further movement
requirements: [4.4.18.1.3, 4.4.18.1.3.b, 4.4.18.1.4, 4.4.18.1.5, 4.4.18.3.1, 4.5.2.1.52, 4.7.2.1.31, 4.7.2.2.7, 4.10.1.3.3.43]
applies: {levels: L2, modes: RV}
given: {mode: FS}
prepare:
  - let: {reference: $lrbg + 100m}
  - rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 100}, {packet: 139, D_REVERSE: 150, V_REVERSE: 6}]}
  - wait: 1s
  - tiu: {direction: backward}
  - expect: {dmi: {ack: RV}}
  - driver: {acknowledge: true}
steps:
  - let: {end: $reference - 150m}
  - {since: start, expect: {mode: RV}}
  - move: {speed: -15km/h, until: $end + 3m, hauled: true}
  - {since: 3, always: {tiu: {emergency_brake: false}}, for: 100ms}
  - {expect: {tiu: {emergency_brake: true}, dmi: {text: RV distance exceeded}}, within: 1500ms}
  - move: {speed: 0km/h}
  - expect: {dmi: {ack: brake}}
  - driver: {acknowledge: true}
  - expect: {tiu: {emergency_brake: false}}
  - {always: {tiu: {emergency_brake: false}}, for: 2s}
  - move: {speed: -2km/h, wait: false}
  - {expect: {tiu: {emergency_brake: true}}, within: 2s}
finally: {mode: RV}
---
version: 1
case: 4.4.18.1.3.a-new-limits
title: New limits for reversing are taken in RV
requirements: [4.4.18.1.3.a, 4.8.4.2.2.58]
applies: {levels: L2, modes: RV}
steps:
  - rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 2000}, {packet: 139, V_REVERSE: 15km/h / 5km/h}]}
  - expect: {dmi: {permitted: 15km/h}}
---
version: 1
case: 4.4.18.1.7-report
title: A reversing train reports the place of its driving cab, which still faces the same way
requirements: [4.4.18.1.7, 4.5.2.1.14]
applies: {levels: L2, modes: RV}
steps:
  - move: {speed: -15km/h, distance: 60m}
  - move: {speed: 0km/h}
  - expect: {rtm: {to: A, message: 136, M_MODE: 14, Q_DIRLRBG: 1, Q_DLRBG: 0, where: abs($lrbg - D_LRBG - $front) < 4m}}
---
version: 1
case: 4.4.18.1.12-newer-version
title: In RV a telegram of a version that is too new is passed over in silence
requirements: [4.4.18.1.12]
applies: {levels: [L1, L2], modes: RV}
steps:
  - balise: {at: $front - 8m, wait: false, M_VERSION: 48, packets: {packet: 254}}
  - move: {speed: -15km/h, distance: 20m}
  - {since: 1, always: {mode: RV, dmi: {no_text: [Trackside not compatible, Trackside malfunction]}, tiu: {emergency_brake: false}}, for: 2s}
---
version: 1
case: 4.4.18.1.11-alarm
title: In RV an alarm of the balise reader is ignored
requirements: [4.4.18.1.11]
applies: {levels: [L1, L2], modes: RV}
steps:
  - move: {speed: -15km/h}
  - use: modes.metal-masses.held
finally: {mode: RV}
