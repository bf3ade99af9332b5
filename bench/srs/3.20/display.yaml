# Records 21, 22 and 23. The bits are those of Subset-027 4.2.4.21 to 4.2.4.23.
version: 1
case: 3.20.symbols-of-modes
title: The latest symbol record holds the mode's symbol and no other mode's
requirements: [3.20.1.2]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Start}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [3, 25, 28], no_bit: [1, 2, 4, 5, 24, 26, 29, 38, 40, 41]}}
  - expect: {jru: {NID_MESSAGE_JRU: 22, DMI_SOUND_STATUS: 1}}
  - wait: 1s
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [3, 24], no_bit: [18, 25, 28]}}
  - driver: {select: EOA}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [3, 18, 24]}}
  - driver: {select: Shunting}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [3, 16], no_bit: 24}}
  - tiu: {non_leading: true}
  - wait: 1s
  - driver: {select: Non-Leading}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [3, 27], no_bit: [16, 18]}}
  - tiu: {non_leading: false}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 28, no_bit: 27}}
  - onboard: fail
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 33, no_bit: 28}}
---
version: 1
case: 3.20.symbols-of-unfitted-starts
title: The symbols of levels 0 and NTC, of their modes and of the acknowledgements are recorded
requirements: [3.20.1.2]
applies: {levels: [L0, LNTC], modes: SB}
steps:
  - driver: {select: Start}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [1 + $level, 32 + 3 * $level], no_bit: [2 - $level, 3, 31, 34]}}
  - wait: 1s
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [1 + $level, 31 + 3 * $level], no_bit: [28, 32, 35]}}
---
version: 1
case: 3.20.symbols-of-profiles
title: The symbols of a mode from the track and of its acknowledgement are recorded, and the acknowledgement once
requirements: [3.20.1.2]
applies: {levels: L3, modes: FS}
variants:
  - {name: on-sight, values: {profile: 0, symbol: 22, asked: 23, action: 0}}
  - {name: shunting, values: {profile: 1, symbol: 16, asked: 17, action: 1}}
  - {name: limited-supervision, values: {profile: 2, symbol: 36, asked: 37, action: 13}}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 80, M_MAMODE: $profile, L_MAMODE: 1000}]}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [5, $symbol, $asked], no_bit: [4, 26]}}
  - wait: 1s
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [5, $symbol], no_bit: $asked}}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $action}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 1s}
---
version: 1
case: 3.20.symbols-of-a-trip
title: An emergency stop is recorded with its brake, its symbols and its status message, up to post trip
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
steps:
  - rbc: {message: 16, NID_EM: 1}
  - expect: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 1}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [4, 19, 38, 40], no_bit: [20, 21, 26, 41]}}
  - expect: {jru: {NID_MESSAGE_JRU: 23, bit: 17, no_bit: [12, 16, 18]}}
  - move: {speed: 0}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [19, 20]}}
  - wait: 1s
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 21, no_bit: [19, 20, 38]}}
  - expect: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 0}}
  - do:
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 3}}, for: 1s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 43}}, for: 1s}
---
version: 1
case: 3.20.symbols-of-reversing
title: The permission to reverse, its acknowledgement, the mode and an overrun of its distance are recorded
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: [{packet: 138, D_STARTREVERSE: 0, L_REVERSEAREA: 100}, {packet: 139, D_REVERSE: 110, V_REVERSE: 5}]}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [26, 43], no_bit: [29, 30]}}
  - tiu: {direction: backward}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [26, 30]}}
  - wait: 1s
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 5}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 29, no_bit: [26, 30]}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_MODE: 14, V_PERM: 25, V_SBI: 1023, V_TARGET: 1023, V_RELEASE: 1023, where: abs(D_TARGET - ($front - $lrbg + 10m)) <= 10m}}
  - move: {speed: -20km/h, wait: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 23, bit: 18, no_bit: [6, 17, 19]}}, within: 30s}
---
version: 1
case: 3.20.symbols-of-levels
title: The announcement of a level, the request to acknowledge it and the acknowledgement are recorded
requirements: [3.20.1.2]
applies: [{levels: LNTC, modes: SN}]
given: {speed: 36km/h}
variants:
  - {name: level-0, values: {to: 0, announced: 6, action: 6}}
  - {name: level-1, values: {to: 2, announced: 10, action: 7}}
  - {name: level-2, values: {to: 3, announced: 12, action: 8}}
  - {name: level-3, values: {to: 4, announced: 14, action: 9}}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 500, M_LEVELTR: $to, L_ACKLEVELTR: 450}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [2, $announced], no_bit: [8, $announced + 1]}}
  - {expect: {jru: {NID_MESSAGE_JRU: 21, bit: [2, $announced + 1], no_bit: $announced}}, within: 6s}
  - wait: 1s
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $action}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: $announced, no_bit: $announced + 1}}
---
version: 1
case: 3.20.national-system-entered
title: The national system is recorded once, when its level is entered and not when it is announced
requirements: [3.20.1.2]
applies: {levels: L1, modes: FS}
vehicle: {national_systems: [{id: 9, name: Nine}, {id: 20, name: Twenty}]}
given: {speed: 36km/h}
steps:
  - driver: {attentive: true}
  - balise: {packets: {packet: 41, D_LEVELTR: 70, M_LEVELTR: 1, NID_NTC: 20, L_ACKLEVELTR: 20}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [3, 8], no_bit: 9}}
  - {expect: {jru: {NID_MESSAGE_JRU: 21, bit: [3, 9], no_bit: 8}}, within: 6s}
  - {expect: {jru: {NID_MESSAGE_JRU: 26, NID_NTC: 20, M_LEVEL: 1}}, within: 6s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 26}}, for: 1s}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 9}}
  - expect: {jru: {NID_MESSAGE_JRU: 26, NID_NTC: 9}}
---
version: 1
case: 3.20.symbols-of-track-conditions
title: The symbols of a track condition are recorded as it is announced, entered and left
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
vehicle: {ranges: {length_m: {min: 30, max: 30}}, train: {length_m: 30}, automatic: {pantograph: false, main_switch: false, air_tightness: false, special_brakes: false}}
given: {speed: 54km/h}
variants:
  - {name: pantograph, values: {kind: 3, announced: 46, inside: 44, left: 48}}
  - {name: main-switch, values: {kind: 9, announced: 50, inside: 49, left: 52}}
  - {name: air-tightness, values: {kind: 5, announced: 64, inside: 62, left: 65}}
  - {name: magnetic-shoe, values: {kind: 8, announced: 57, inside: 56, left: 26}}
  - {name: eddy-current, values: {kind: 7, announced: 59, inside: 58, left: 26}}
  - {name: regenerative, values: {kind: 6, announced: 61, inside: 60, left: 26}}
steps:
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $front - $lrbg + 80m, L_TRACKCOND: 10, M_TRACKCOND: $kind}}
  - {expect: {jru: {NID_MESSAGE_JRU: 21, bit: $announced, no_bit: $inside}}, within: 5s}
  - {expect: {jru: {NID_MESSAGE_JRU: 21, bit: $inside, no_bit: $announced}}, within: 6s}
  - {expect: {jru: {NID_MESSAGE_JRU: 21, bit: $left, no_bit: [$inside, $announced]}}, within: 10s}
---
version: 1
case: 3.20.symbols-on-request
title: The symbols of adhesion, track ahead free, a tunnel, a crossing and the kilometre are recorded, and so are the driver's requests
requirements: [3.20.1.2]
applies: {levels: L2, modes: OS}
steps:
  - rbc: {message: 24, packets: {packet: 71, D_ADHESION: 0, L_ADHESION: 500, M_ADHESION: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: [22, 39], no_bit: [82, 83, 85]}}
  - {never: {jru: {NID_MESSAGE_JRU: 24}}, for: 500ms}
  - rbc: {message: 34, L_TAFDISPLAY: 500}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 82}}
  - driver: {press: Track ahead free}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 39, no_bit: 82}}
  - rbc: {message: 24, packets: {packet: 79, NID_BG: $lrbg_id - $country * 16384, M_POSITION: 1000}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 83}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 800, M_TRACKCOND: 1}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 85, no_bit: [79, 80]}}
  - driver: {press: Toggle tunnel}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 39}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 79, no_bit: 80}}
  - driver: {press: Toggle tunnel}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 40}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 85, no_bit: 79}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 800, M_TRACKCOND: 4}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 55, no_bit: 86}}
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: $front - $lrbg + 25m, L_LX: 20, Q_LXSTATUS: 1, V_LX: 2, Q_STOPLX: 1, L_STOPLX: 50}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 86}}
---
version: 1
case: 3.20.status-of-balises
title: A group that cannot be used, reports a fault or is too new is recorded with just that status message
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
given: {speed: 18km/h}
variants:
  - {name: read-error, values: {word: 1}}
  - {name: malfunction, values: {word: 2}}
  - {name: version, values: {word: 256}}
  - {name: signal, values: {word: 2048}}
  - {name: stop-if-in-sr, values: {word: 32768}}
steps:
  - do:
      - {when: {variants: read-error}, balise: {telegrams: [{}, {undecoded: true}]}}
      - {when: {variants: malfunction}, balise: {packets: {packet: 254}}}
      - {when: {variants: version}, balise: {M_VERSION: 48}}
      - {when: {variants: signal}, balise: {packets: {packet: 12, V_MAIN: 0}}}
      - {when: {variants: stop-if-in-sr}, balise: {packets: {packet: 137, Q_SRSTOP: 0}}}
  - {expect: {jru: {NID_MESSAGE_JRU: 23, SYSTEM_STATUS_MESSAGE: $word}}, within: 5s}
  - {never: {jru: {NID_MESSAGE_JRU: 23}}, for: 1s}
---
version: 1
case: 3.20.status-of-a-runaway
title: A runaway is recorded from its start to the acknowledgement that releases the brake
requirements: [3.20.1.2]
applies: {levels: L1, modes: SB}
steps:
  - move: {speed: 5km/h, hauled: true, wait: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 23, SYSTEM_STATUS_MESSAGE: 32}}, within: 5s}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 38}}
  - move: {speed: 0}
  - expect: {dmi: {ack: brake}}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 16}}
  - expect: {jru: {NID_MESSAGE_JRU: 23, SYSTEM_STATUS_MESSAGE: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 28, no_bit: 38}}
---
version: 1
case: 3.20.status-of-a-refusal
title: The wait for the RBC and its refusal of shunting are recorded
requirements: [3.20.1.2]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 42}}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 27}
  - expect: {jru: {NID_MESSAGE_JRU: 23, SYSTEM_STATUS_MESSAGE: 64}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 24, no_bit: 42}}
---
version: 1
case: 3.20.status-of-a-silent-rbc
title: A silent RBC is recorded as a radio error and as a status message
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, M_NVCONTACT: 0, T_NVCONTACT: 4}}
  - rbc: {keep_alive: 1h, answers: false}
  - {expect: {jru: {NID_MESSAGE_JRU: 23, bit: 3, no_bit: [1, 2]}}, within: 6s}
  - expect: {jru: {NID_MESSAGE_JRU: 13, NID_C: $A.NID_C, NID_RBC: $A.NID_RBC, M_ERROR: 5}}
  - {never: {jru: {NID_MESSAGE_JRU: 13}}, for: 2s}
---
version: 1
case: 3.20.texts-side-by-side
title: Each text is recorded once when it appears and once when it ends, while another stays
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCLASS: 1, T_TEXTDISPLAY: 5, text: AB}}
  - expect: {jru: {NID_MESSAGE_JRU: 18, X_TEXT: [65, 66]}}
  - expect: {jru: {NID_MESSAGE_JRU: 22, DMI_SOUND_STATUS: 1}}
  - wait: 1s
  - rbc: {message: 24, packets: [{packet: 72, Q_TEXTCLASS: 0, T_TEXTDISPLAY: 2, text: C}, {packet: 76, Q_TEXTCLASS: 0, T_TEXTDISPLAY: 3, Q_TEXT: 0}]}
  - expect: {jru: {NID_MESSAGE_JRU: 18, X_TEXT: [67]}}
  - expect: {jru: {NID_MESSAGE_JRU: 16, Q_TEXT: 0}}
  - {since: 5, expect: {jru: {NID_MESSAGE_JRU: 19, X_TEXT: [67]}}, after: 1900ms, within: 2700ms}
  - {since: 5, expect: {jru: {NID_MESSAGE_JRU: 17, Q_TEXT: 0}}, after: 2900ms, within: 3700ms}
  - {since: 1, expect: {jru: {NID_MESSAGE_JRU: 19, X_TEXT: [65, 66]}}, after: 4900ms, within: 5700ms}
  - do:
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 16}}, for: 1s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 17}}, for: 1s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 18}}, for: 1s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 19}}, for: 1s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 22, DMI_SOUND_STATUS: 1}}, for: 1s}
---
version: 1
case: 3.20.text-ends-with-the-desk
title: A text that goes with the desk is recorded as ended
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: [{packet: 72, text: AB}, {packet: 76, Q_TEXT: 0}]}
  - expect: {jru: {NID_MESSAGE_JRU: 18}}
  - tiu: {cab: none}
  - expect: {jru: {NID_MESSAGE_JRU: 19, X_TEXT: [65, 66]}}
  - expect: {jru: {NID_MESSAGE_JRU: 17, Q_TEXT: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, no_bit: [4, 26, 28, 40]}}
