version: 1
case: 4.11.1.values-after-a-broken-start
title: National values and covers outlast a broken start of mission and a power cut
requirements: [4.10.1.3.3.1, 4.10.1.3.3.50]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
variants: [{name: desk}, {name: power}]
steps:
  - balise: {packets: [{packet: 3, V_NVSTFF: 5}, {packet: 6, Q_VBCO: 1, NID_VBCMK: 5}]}
  - move: {speed: 0}
  - do:
      - when: {variants: desk}
        do: [tiu: {cab: none}, wait: 1s, tiu: {cab: A}, wait: 1s, driver: {enter: {Driver ID: "7"}}, tiu: {cab: none}, wait: 1s, tiu: {cab: A}]
      - {when: {variants: power}, do: [onboard: power-off, wait: 1s, onboard: power-on]}
  - {expect: {mode: SB, dmi: {window: Driver ID}}, within: 30s}
  - driver: {mission: L1}
  - driver: {home: true}
  - driver: {press: Toggle speeds}
  - always: {mode: SR}
    for: 0.5s
  - expect: {dmi: {permitted: 25km/h}}
  - driver: {select: Data view}
  - driver: {press: Next}
  - let: {code: 65536 + $country * 64 + 5}
  - expect: {dmi: {echo: {"VBC #1 set code": $code}}}
---
version: 1
case: 4.11.1.level-stays-invalid
title: The level stays invalid after a cold movement, even if the train stands during the next power cut
requirements: [4.11.1.3]
applies: {levels: L2, modes: SR}
variants: [{name: moved}, {name: unknown}, {name: twice}]
steps:
  - do:
      - {unless: {variants: twice}, onboard: long-power-off}
      - {when: {variants: twice}, onboard: power-off}
      - {unless: {variants: unknown}, tiu: {signals: {cold_movement_known: on, cold_movement: on}}}
      - {when: {variants: unknown}, tiu: {signals: {cold_movement_known: off}}}
      - wait: 1s
      - onboard: power-on
      - {expect: {mode: SB, dmi: {window: Driver ID}}, within: 30s}
      - when: {variants: twice}
        do:
          - onboard: power-off
          - tiu: {signals: {cold_movement: off}}
          - wait: 1s
          - onboard: power-on
          - {expect: {mode: SB, dmi: {window: Driver ID}}, within: 30s}
  - {always: {dmi: {no_symbol: LE04}}, for: 1s}
  - driver: {enter: {Driver ID: "7"}}
  - expect: {dmi: {window: Level}}
  - driver: {enter: {Level: Level 1}}
  - driver: {select: Train data, validate: true}
  - driver: {enter: {Train running number: "12"}}
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
  - driver: {select: Level, enter: {Level: Level 2}}
  - expect: {dmi: {window: RBC contact}}
  - {never: {rtm: {to: A, event: called}}, for: 2s}
---
version: 1
case: 4.11.1.stored-level-is-not-shown
title: A level stored before the first power-up is not shown until it is validated
requirements: [4.11.1.3]
extends: procedure-first-power-up
vehicle: {stored: {level: L2, rbc: 84/2}}
steps:
  - {always: {dmi: {no_symbol: LE04}}, for: 1s}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 1}}
  - driver: {select: Train data, validate: true}
  - driver: {enter: {Train running number: "12"}}
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
  - driver: {select: Level, enter: {Level: Level 2}}
  - expect: {dmi: {window: RBC contact}}
