version: 1
case: 3.14.1.emergency-brake-on-record
title: The record has the emergency brake of a trip and its end
requirements: [3.14.1.3]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 16, NID_EM: 1}
  - expect: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 1}}
  - expect: {dmi: {ack: TR}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 0}}, for: 1s}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 0}}
  - {never: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 1}}, for: 1s}
---
version: 1
case: 3.14.1.first-power-on-record
title: The record has the release of the emergency brake at the first power-up
requirements: [4.4.4.3.1]
applies: {levels: L0, modes: NP}
given: {untouched: true}
steps:
  - onboard: power-on
  - {expect: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 0}}, within: 10s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 1}}, for: 1s}
---
version: 1
case: 3.14.1.reason-lasts-with-the-brake
title: The reason is shown, alone, however long the brake lasts
requirements: [3.16.2.6.1, 3.16.2.4.4.3, 3.16.3.4.4]
applies: {levels: L2, modes: FS}
given: {speed: 25km/h}
vehicle: {ranges: {length_m: {min: 30, max: 30}}, train: {length_m: 30}, brakes: {watch_service_brake: false}}
variants: [{name: linking}, {name: inconsistent}, {name: silence}]
steps:
  - move: {hauled: true}
  - do:
      - when: {variants: [linking]}
        do:
          - rbc: {message: 24, packets: {packet: 5, D_LINK: 70, NID_BG: 900, Q_LINKREACTION: 1}}
  - do:
      - when: {variants: [inconsistent]}
        do:
          - balise: {telegrams: [{}, {undecoded: true}]}
  - do:
      - when: {variants: [silence]}
        do:
          - rbc: {message: 24, packets: {packet: 3, M_NVCONTACT: 1, T_NVCONTACT: 5}}
  - {expect: {tiu: {service_brake: true}}, within: 40s}
  - do:
      - when: {variants: [linking, inconsistent]}
        do:
          - {expect: {dmi: {texts: [Balise read error]}}, within: 40s}
          - {always: {tiu: {service_brake: true}, dmi: {texts: [Balise read error]}}, for: 45s}
  - do:
      - when: {variants: [silence]}
        do:
          - {expect: {dmi: {texts: [Communication error]}}, within: 40s}
          - {always: {tiu: {service_brake: true}, dmi: {texts: [Communication error]}}, for: 45s}
---
version: 1
case: 3.14.1.trip-reason-lasts
title: The reason of a trip is shown once, for as long as the trip lasts
requirements: [4.4.13.1.3]
applies: {levels: L2, modes: FS}
variants: [{name: silence}, {name: revoked-stop}]
steps:
  - do:
      - when: {variants: [silence]}
        do:
          - rbc: {message: 24, packets: {packet: 3, M_NVCONTACT: 0, T_NVCONTACT: 5}}
          - {expect: {mode: TR}, within: 10s}
          - expect: {mode: TR, dmi: {texts: [Communication error]}}
          - {always: {mode: TR, dmi: {texts: [Communication error]}}, for: 40s}
  - do:
      - when: {variants: [revoked-stop]}
        do:
          - rbc: {message: 16, NID_EM: 1}
          - expect: {mode: TR}
          - expect: {dmi: {texts: [Emergency stop]}}
          - {always: {dmi: {texts: [Emergency stop]}}, for: 1s}
          - rbc: {message: 18, NID_EM: 1}
          - {always: {mode: TR, dmi: {texts: [Emergency stop]}}, for: 5s}
---
version: 1
case: 3.14.1.overrun-and-a-closed-desk
title: A brake for going back too far does not outlast a closed desk without a way to release it
requirements: [3.14.1.7.1, 3.14.1.7.4]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
vehicle: {brakes: {watch_service_brake: false}}
variants: [{name: post-trip}, {name: reversing}]
steps:
  - balise: {packets: {packet: 3, D_NVPOTRP: 10}}
  - do:
      - when: {variants: [post-trip]}
        do:
          - use: modes.trip-by-balise
          - use: modes.post-trip
          - tiu: {direction: backward}
  - do:
      - when: {variants: [reversing]}
        do:
          - move: {speed: 10km/h, distance: 30m}
          - balise: {packets: [{packet: 138, L_REVERSEAREA: 60}, {packet: 139, D_REVERSE: 65, V_REVERSE: 6}]}
          - move: {speed: 10km/h, distance: 12m}
          - use: modes.halt
          - tiu: {direction: backward}
          - expect: {dmi: {ack: RV}}
          - driver: {acknowledge: true}
          - expect: {mode: RV}
  - move: {speed: -5km/h, hauled: true, distance: 55m}
  - move: {speed: 0}
  - expect: {dmi: {ack: brake}}
  - tiu: {cab: none}
  - expect: {mode: SB}
  - wait: 1s
  - tiu: {cab: A}
  - wait: 2s
  - expect: {one_of: [{tiu: {service_brake: false, emergency_brake: false}, dmi: {ack: none}}, {dmi: {ack: brake}}]}
  - {always: {one_of: [{tiu: {service_brake: false, emergency_brake: false}, dmi: {ack: none}}, {dmi: {ack: brake}}]}, for: 1s}
---
version: 1
case: 3.14.1.text-brake-and-power
title: The brake for an unanswered text is gone with the text after a loss of power
requirements: [3.14.1.7.5]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 1, Q_TEXTCONFIRM: 2, text: Works}}
  - expect: {tiu: {service_brake: true}}
  - onboard: power-off
  - wait: 1s
  - onboard: power-on
  - expect: {mode: SB}
  - expect: {tiu: {service_brake: false, emergency_brake: false}, dmi: {no_text: Works, no_symbol: ST01}}
  - {always: {tiu: {service_brake: false, emergency_brake: false}, dmi: {no_text: Works, no_symbol: ST01}}, for: 1s}
---
version: 1
case: 3.14.1.text-brake-and-a-closed-desk
title: The brake for an unanswered text is gone with the text when the desk is closed
requirements: [3.14.1.7.5]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 1, Q_TEXTCONFIRM: 2, text: Works}}
  - expect: {tiu: {service_brake: true}}
  - tiu: {cab: none, sleeping: true}
  - expect: {mode: SL}
  - expect: {tiu: {service_brake: false, emergency_brake: false}}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
---
version: 1
case: 3.14.1.linking-brake-across-modes
title: The brake of a linking reaction lasts through a change of mode
requirements: [3.14.1.6]
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
vehicle: {brakes: {watch_service_brake: false}}
variants:
  - {name: out-of-on-sight, values: {start: 0, length: 150, first: OS, next: FS}}
  - {name: into-on-sight, values: {start: 190, length: 500, first: FS, next: OS}}
steps:
  - driver: {attentive: true}
  - move: {hauled: true}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: $start, M_MAMODE: 0, L_MAMODE: $length}
        - {packet: 5, D_LINK: 60, NID_BG: 900, Q_LINKREACTION: 1}
  - {expect: {tiu: {service_brake: true}}, within: 30s}
  - {always: {mode: $first}, for: 1s}
  - {always: {tiu: {service_brake: true}}, until: $lrbg + 210m}
  - expect: {mode: $next}
  - {always: {mode: $next, tiu: {service_brake: true}}, for: 1s}
