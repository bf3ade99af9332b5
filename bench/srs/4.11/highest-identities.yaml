version: 1
case: 4.11.1.rbc-invalid-after-a-long-time
title: After a long time without power and a movement, the RBC is neither called unasked nor shown as valid
requirements: [4.11.1.3]
applies: {levels: L2, modes: SR}
variants: [{name: level-2}, {name: level-1}]
steps:
  - do: [onboard: long-power-off, tiu: {signals: {cold_movement: on}}, onboard: power-on, {expect: {dmi: {window: Driver ID}}, within: 30s}]
  - driver: {enter: {Driver ID: "7"}}
  - do:
      - when: {variants: level-2}
        do:
          - do: [driver: {press: Enter}, expect: {dmi: {window: RBC contact}}, {never: {rtm: {to: A, event: called}}, for: 2s}]
          - driver: {press: Enter RBC data}
          - expect: {dmi: {window: RBC data, field: {RBC ID: $A.id, RBC phone number: $A.phone}, not_accepted: RBC phone number}}
      - when: {variants: level-1}
        do:
          - driver: {enter: {Level: Level 1}}
          - driver: {select: Data view, press: Next}
          - expect: {dmi: {window: Data view, page: 2, no_echo: [RBC ID, RBC phone number]}}
---
version: 1
case: 4.11.1.covers-at-the-ends-of-the-range
title: Covers with the lowest and the highest identity outlast a long time without power
requirements: [3.15.9.5, 4.11.1.1]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
variants: [{name: highest, values: {region: 1023, marker: 63}}, {name: lowest, values: {region: 0, marker: 0}}]
steps:
  - balise: {NID_C: $region, packets: {packet: 6, Q_VBCO: 1, NID_C: $region, NID_VBCMK: $marker, T_VBC: 255}}
  - do: [move: {speed: 0}, use: memory.wake-unmoved, expect: {dmi: {window: Main}}, use: memory.start-in-sr, move: {speed: 10km/h}]
  - balise: {NID_C: $region, telegrams: [{packets: [{packet: 0, NID_VBCMK: $marker}, {packet: 137}]}, {packets: {packet: 0, NID_VBCMK: $marker}}]}
  - {always: {mode: SR}, for: 0.5s}
---
version: 1
case: 4.11.1.more-covers-than-room
title: The latest covers of a store that has overflowed outlast a long time without power
requirements: [3.15.9.5]
applies: {levels: L1, modes: SR}
given: {speed: 20km/h}
steps:
  - for_each: {marker: {from: 0, to: 40, step: 4}}
    balise:
      packets:
        - {packet: 6, Q_VBCO: 1, NID_VBCMK: $marker, T_VBC: 255}
        - {packet: 6, Q_VBCO: 1, NID_VBCMK: $marker + 1, T_VBC: 255}
        - {packet: 6, Q_VBCO: 1, NID_VBCMK: $marker + 2, T_VBC: 255}
        - {packet: 6, Q_VBCO: 1, NID_VBCMK: $marker + 3, T_VBC: 255}
  - do: [move: {speed: 0}, use: procedure.reopen-desk, driver: {press: Settings}]
  - for_each: {marker: {from: 44, to: 63, step: 1}}
    do: [let: {code: 65536 + $country * 64 + $marker}, driver: {press: Set VBC, enter: {VBC code: $code}, validate: true}]
  - do: [use: memory.wake-unmoved, expect: {dmi: {window: Main}}, use: memory.start-in-sr, move: {speed: 10km/h}]
  - for_each: {marker: [44, 63]}
    balise: {telegrams: [{packets: [{packet: 0, NID_VBCMK: $marker}, {packet: 137}]}, {packets: {packet: 0, NID_VBCMK: $marker}}]}
  - {always: {mode: SR}, for: 0.5s}
---
version: 1
case: 4.11.1.highest-group-and-loop
title: A position, a loop marker, an RBC and a network with the highest identities are valid again if the train has not moved
requirements: [4.11.1.1]
applies: {levels: L1, modes: SR}
vehicle: {euroloop: true}
given: {speed: 10km/h}
steps:
  - balise:
      NID_C: 1023
      NID_BG: 16382
      packets:
        - {packet: 134, NID_LOOP: 16383, Q_LOOPDIR: 1, L_LOOP: 500}
        - {packet: 45, NID_MN: 0x999999}
        - {packet: 3, NID_C: 1023, V_NVSTFF: 7}
  - do: [move: {speed: 0}, driver: {select: Shunting}, expect: {mode: SH}, move: {speed: 10km/h}]
  - balise: {NID_C: 1023, NID_BG: 16382, at: $front + 20m, packets: {packet: 42, Q_RBC: 1, NID_C: 1023, NID_RBC: 16382}}
  - do: [move: {speed: 0}, use: memory.wake-unmoved, expect: {dmi: {window: Main}}, use: memory.start-in-sr]
  - expect: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 2, NID_LRBG: 16777214}}
  - do: [driver: {press: Toggle speeds}, expect: {dmi: {permitted: 35km/h}}]
---
version: 1
case: 4.11.1.highest-loop
title: A loop marker with the highest identity is valid again if the train has not moved
requirements: [4.11.1.1]
applies: {levels: L1, modes: SR}
vehicle: {euroloop: true}
given: {speed: 10km/h}
steps:
  - balise: {NID_C: 1023, packets: {packet: 134, NID_LOOP: 16383, Q_LOOPDIR: 1, L_LOOP: 500}}
  - do: [move: {speed: 0}, use: memory.wake-unmoved, use: memory.start-in-sr]
  - euroloop: {NID_C: 1023, NID_LOOP: 16383, packets: {packet: 254, Q_DIR: 1}}
  - expect: {dmi: {text: Trackside malfunction}}
