version: 1
case: 4.7.2.national-names
title: The level symbol and the announcement name the right national system, and none outside level NTC (DMI 8.2.3.2.9)
requirements: [4.7.2.2.2, 4.7.2.2.30]
applies: {levels: L1, modes: SR}
vehicle: {national_systems: [{id: 7, name: ATB}, {id: 20, name: TPWS}]}
given: {speed: 20km/h}
prepare: [{driver: {attentive: true}}]
steps:
  - expect: {dmi: {ntc: none, announced_ntc: none, no_symbol: [LE06, LE08, LE10, MO03, DR02, LS01, ST02, ST06], tunnel: none}}
  - balise: {packets: {packet: 41, D_LEVELTR: 40, M_LEVELTR: 1, NID_NTC: 20}}
  - expect: {dmi: {symbol: [LE03, LE08], ntc: none, announced_ntc: TPWS}}
  - {expect: {mode: SN, dmi: {symbol: MO19, ack: none, announced_ntc: none, no_symbol: [LE03, LE08, LE09]}}, within: 12s}
  - balise: {packets: {packet: 41, D_LEVELTR: 40, M_LEVELTR: 1, NID_NTC: 7}}
  - expect: {dmi: {symbol: LE08, announced_ntc: ATB}}
  - {expect: {dmi: {ack: none, announced_ntc: none}}, within: 12s}
  - balise: {packets: {packet: 41, D_LEVELTR: 40, M_LEVELTR: 0}}
  - expect: {dmi: {symbol: LE06, announced_ntc: none}}
  - {expect: {mode: UN, dmi: {symbol: [LE01, MO16], ntc: none, no_symbol: [LE02, MO19]}}, within: 12s}
---
version: 1
case: 4.7.2.sounds-once
title: A request and a status message sound once, and neither an answer nor a brake does (DMI 5.4.1.5, 8.2.3.4.7 h, 14.3.1.2)
requirements: [4.7.2.1.19, 4.7.2.2.43]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
prepare: [{wait: 3s}]
steps:
  - authority: {end: $front + 3km, mode: OS}
  - expect: {dmi: {ack: OS, symbol: MO08, sound: info}}
  - expect: {dmi: {no_sound: info}}
  - {never: {dmi: {sound: info}}, for: 1s}
  - {expect: {tiu: {service_brake: true}}, within: 6s}
  - {never: {dmi: {sound: info}}, for: 0.5s}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false}}
  - {since: 7, never: {dmi: {sound: info}}, for: 1.5s}
  - balise: {telegrams: [{}, {undecoded: true}]}
  - expect: {dmi: {text: Balise read error, sound: info}}
  - expect: {dmi: {no_sound: info}}
  - move: {speed: 0, wait: false}
  - {expect: {dmi: {no_symbol: ST01, sound: info}}, within: 10s}
---
version: 1
case: 4.7.2.messages-do-not-return
title: A status message is gone after a time without power or in SL, and the first text to acknowledge hides one (DMI 8.2.3.4.8)
requirements: [4.7.2.2.33]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
variants: [{name: power}, {name: sleep}]
steps:
  - balise: {packets: {packet: 254}}
  - expect: {dmi: {text: Trackside malfunction}}
  - {always: {dmi: {texts: Trackside malfunction}}, for: 1s}
  - balise: {packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Asked}}
  - expect: {dmi: {texts: Asked}}
  - driver: {acknowledge: true}
  - move: {speed: 0}
  - do:
      - {when: {variants: power}, do: [onboard: power-off, wait: 1s, onboard: power-on]}
      - {when: {variants: sleep}, do: [tiu: {cab: none, sleeping: true}, expect: {mode: SL}, tiu: {cab: A, sleeping: false}]}
      - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - {always: {dmi: {texts: []}}, for: 0.5s}
---
version: 1
case: 4.7.2.covered-by-a-window
title: A menu covers the buttons of the planning area and of the position, and a full window that of the speeds (DMI 10.2, 10.3.5.3)
requirements: [4.7.2.2.23]
applies: {levels: L2, modes: [FS, OS]}
steps:
  - rbc: {message: 24, packets: {packet: 79, NID_BG: $lrbg_id - $country * 16384, M_POSITION: 43000}}
  - expect: {dmi: {enabled: Toggle position}}
  - do:
      - {when: {modes: FS}, do: [driver: {press: [Toggle planning, Toggle planning, Scale up]}, {never: {jru: {NID_MESSAGE_JRU: 11}}, for: 0.3s}]}
      - {when: {modes: OS}, do: [rbc: {message: 34, L_TAFDISPLAY: 500}, expect: {dmi: {enabled: Track ahead free}}]}
  - driver: {press: Main}
  - do:
      - expect: {dmi: {no_button: [Toggle position, Toggle planning, Scale up, Scale down, Track ahead free, Special]}}
      - {when: {modes: OS}, expect: {dmi: {enabled: Toggle speeds}}}
  - driver: {press: Train data}
  - expect: {dmi: {no_button: [Toggle speeds, Toggle tunnel, Scroll up]}}
---
version: 1
case: 4.7.2.pointer-while-braked-for-a-target
title: Under an intervention for a target the pointer is red above the permitted speed, then yellow, and grey below the target (DMI table 8)
requirements: [4.7.2.2.10]
extends: profiles-plain-brakes
applies: {levels: L2, modes: [FS, OS]}
given: {speed: 28km/h}
steps:
  - rbc: {message: 24, packets: {packet: 65, D_TSR: round($max_front - $lrbg) + 25m, L_TSR: 100, V_TSR: 1}}
  - move: {speed: 28km/h, hauled: true}
  - expect: {tiu: {emergency_brake: true}, dmi: {gauge: {monitoring: TSM, status: IntS, pointer: red}}}
  - rbc: {message: 24, packets: {packet: 65, D_TSR: round($max_front - $lrbg) + 130m, L_TSR: 100, V_TSR: 2}}
  - move: {speed: 0, hauled: false, wait: false}
  - {expect: {dmi: {gauge: {status: IntS, pointer: yellow}}}, within: 6s}
  - {expect: {dmi: {gauge: {status: IntS, pointer: grey}}}, within: 8s}
---
version: 1
case: 4.7.2.gauge-without-supervision
title: TR, PT, SB and NL show no speed but the train's (DMI tables 9 to 14)
requirements: [4.7.2.2.4, 4.7.2.2.6, 4.7.2.2.7, 4.7.2.2.8]
applies: {levels: L1, modes: [TR, PT, SB, NL]}
steps:
  - always:
      dmi:
        {speeds: false, no_button: Toggle speeds, no_symbol: [LS01, DR02, MO03, DR03, DR05], tunnel: none, orders: [], planning: {shown: false, indication: none},
         gauge: {circular: false, target: none, intervention: none, release: none, lssma: none, distance: none, distance_bar: false}}
    for: 0.3s
---
version: 1
case: 4.7.2.conditions-by-mode
title: A radio hole is still shown in TR, and a non stopping area and a horn are not
requirements: [4.7.2.2.21, 4.7.2.2.22]
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
steps:
  - rbc:
      message: 24
      packets: {packet: 68, L_TRACKCOND: 900, M_TRACKCOND: 4, D_TRACKCOND(1): 0, L_TRACKCOND(1): 900, M_TRACKCOND(1): 2, D_TRACKCOND(2): 0, L_TRACKCOND(2): 900, M_TRACKCOND(2): 0}
  - expect: {dmi: {symbol: [TC10, TC12, TC35]}}
  - rbc: {message: 16}
  - expect: {mode: TR, dmi: {orders: TC12}}
