version: 1
case: 5.4.3.registration-on-record
title: The hour glass of a registration comes and goes, and no failure is told (DMI 11.7.2.4 S3-2-3)
requirements: [5.4.3.2.S3.1.2]
notes: The name of the network is that of the loopback mobiles.
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, packets: {packet: 45, NID_MN: 0x262FFF}}
  - wait: 1s
  - use: procedure.wake-after-a-move
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Radio Network ID}
  - wait: 1s
  - driver: {enter: {Radio network ID: GSM-R 1}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 42}}
  - expect: {jru: {NID_MESSAGE_JRU: 21, no_bit: 42}}
  - {always: {dmi: {window: RBC contact, no_text: Radio network registration failed}}, for: 3s}
  - {since: 7, never: {jru: {NID_MESSAGE_JRU: 23, bit: 23}}, for: 1s}
  - expect: {dmi: {enabled: Enter RBC data, no_symbol: ST05}}
---
version: 1
case: 5.4.5.rbc-contact-left-open-in-level-1
title: The buttons of an open RBC contact window are disabled once the track has ordered level 1 (DMI table 37)
requirements: [3.18.4.3.3]
applies: {levels: L1, modes: SR}
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - expect: {dmi: {window: RBC contact, enabled: [Enter RBC data, Use short number, Radio Network ID]}}
  - wait: 1s
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - move: {speed: 0}
  - use: radio-link.look-from-here
  - always:
      one_of:
        - {level: L1, dmi: {disabled: [Enter RBC data, Use short number, Radio Network ID]}}
        - {level: L1, dmi: {no_window: RBC contact}}
    for: 4s
---
version: 1
case: 5.4.3.identity-behind-the-short-number
title: The RBC behind the short number is shown only once a session has told who it is (DMI 11.5.1.4, 11.7.1.4)
requirements: [3.18.4.3.4]
extends: procedure-first-power-up
variants: [{name: no-answer}, {name: answered}]
steps:
  - do: [{when: {variants: no-answer}, rbc: {takes_calls: false}}]
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - wait: 1s
  - driver: {press: Use short number}
  - wait: 5s
  - driver: {select: Data view, press: Next}
  - do:
      - {when: {variants: no-answer}, expect: {dmi: {page: 2, no_echo: RBC ID}}}
      - {when: {variants: answered}, expect: {dmi: {echo: {RBC ID: $A.id}}}}
  - driver: {select: Level, enter: {Level: Level 2}}
  - driver: {press: Enter RBC data}
  - do:
      - {when: {variants: no-answer}, expect: {dmi: {empty: RBC ID}}}
      - {when: {variants: answered}, expect: {dmi: {field: {RBC ID: $A.id}}}}
---
version: 1
case: 5.4.5.same-rbc-entered-again
title: Entering the RBC of the standing session again leads to the Main window (DMI 11.7.3.3 S5-3, S8)
requirements: [5.4.5.3.e, 3.5.3.4.1]
applies: {levels: L2, modes: SB}
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - use: procedure.enter-rbc
  - expect: {dmi: {window: Main}}
  - use: radio-link.look-from-here
  - {always: {session: A, dmi: {window: Main}}, for: 2s}
  - expect: {dmi: {enabled: Start, no_symbol: ST05}}
  - {since: 1, never: {rtm: {to: A, message: 155}}, for: 1s}
---
version: 1
case: 5.4.5.session-ends-before-the-acknowledgement
title: The mode that the RBC has offered is withdrawn when the session is lost for good before the driver acknowledges
requirements: [5.4.5.1]
applies: {levels: L2, modes: SB}
prepare:
  - use: procedure.locate-in-stand-by
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - expect: {rtm: {to: A, message: 157}}
  - use: procedure.enter-train-data
  - wait: 2s
variants: [{name: staff-responsible}, {name: on-sight}]
steps:
  - rbc: {answers: false}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132}}
  - do:
      - {when: {variants: staff-responsible}, do: [rbc: {message: 2, D_SR: 50}, expect: {dmi: {ack: SR}}]}
      - {when: {variants: on-sight}, do: [authority: {end: $front + 1km, mode: OS}, expect: {dmi: {ack: OS}}]}
  - rbc: {answers: true}
  - use: radio-link.end-session
  - use: radio-link.look-from-here
  - {always: {mode: SB, dmi: {ack: none}}, for: 1s}
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
