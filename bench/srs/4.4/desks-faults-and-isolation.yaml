version: 1
case: 4.4.7.desk-to-desk
title: A change of desk in one step ends the mission each way, and another input does not
requirements: [5.12.2.3, 5.12.2.4]
applies: {levels: L1, modes: SR}
steps:
  - tiu: {cab: B}
  - expect: {jru: {NID_MESSAGE_JRU: 38, M_CAB_A_STATUS: 0, M_CAB_B_STATUS: 1}}
  - expect: {mode: SB, dmi: {window: Driver ID}}
  - driver: {mission: L1}
  - expect: {mode: SR}
  - tiu: {signals: {traction: on}}
  - {never: {jru: {NID_MESSAGE_JRU: 38}}, for: 1s}
  - {since: 6, always: {mode: SR}, for: 1s}
  - tiu: {cab: A}
  - expect: {jru: {NID_MESSAGE_JRU: 38, M_CAB_A_STATUS: 1, M_CAB_B_STATUS: 0}}
  - expect: {mode: SB, dmi: {window: Driver ID}}
---
version: 1
case: 4.4.3.isolation-and-power
title: Isolation is recorded and frees the brakes, with or without power, and once it is lifted the on-board wakes in SB
requirements: [4.4.3.1.1, 4.4.3.1.2, 4.4.4.1.2]
applies: {levels: L1, modes: SR}
steps:
  - onboard: isolate
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 18}}
  - expect: {mode: IS, tiu: {isolated: true, emergency_brake: false}}
  - {never: {jru: {NID_MESSAGE_JRU: 11}}, for: 6s}
  - onboard: power-off
  - expect: {tiu: {isolated: false, emergency_brake: true}}
  - do: [wait: 1s, onboard: power-on]
  - {expect: {mode: SB, tiu: {isolated: false, emergency_brake: false}}, within: 30s}
  - {always: {mode: SB}, for: 1s}
  - do: [onboard: power-off, wait: 1s, onboard: isolate]
  - expect: {tiu: {isolated: true}}
  - onboard: power-on
  - {always: {tiu: {isolated: true}}, for: 2s}
---
version: 1
case: 4.4.5.fault-with-the-desks-closed
title: A fault in SB leads to SF at once, and is gone after a power cut; in SL and PS it waits for the mode to be left
requirements: [4.4.5.1.1, 4.4.6.1.6, 4.4.20.1.10]
applies: {levels: L1, modes: [SB, SL, PS]}
steps:
  - do: [{when: {modes: SB}, do: [tiu: {cab: none}, wait: 0.5s]}, onboard: fail]
  - do:
      - {when: {modes: SB}, never: {jru: {NID_MESSAGE_JRU: 27}}, for: 1s}
      - unless: {modes: SB}
        do:
          - expect: {jru: {NID_MESSAGE_JRU: 27}}
          - {always: {mode: $mode, tiu: {emergency_brake: false}}, for: 1s}
          - {never: {jru: {NID_MESSAGE_JRU: 27}}, for: 1s}
          - tiu: {cab: A}
      - expect: {mode: SF, tiu: {emergency_brake: true}}
  - do: [onboard: power-off, tiu: {cab: A, sleeping: false}, wait: 1s, onboard: power-on]
  - {expect: {mode: SB, dmi: {window: Driver ID}}, within: 30s}
  - {always: {mode: SB}, for: 2s}
---
version: 1
case: 4.4.8.no-call-after-passive-shunting
title: Without a fault neither PS nor the return to SH calls the RBC
requirements: [4.4.8.1.5.1]
applies: {levels: L2, modes: PS}
steps:
  - tiu: {cab: A}
  - expect: {mode: SH}
  - {never: {rtm: {to: A, event: called}}, for: 3s}
---
version: 1
case: 4.4.5.balises-unread
title: A group passed in NP, SF or IS leaves level and national values as they were
requirements: [4.4.5.1.1]
applies: {levels: L1, modes: [NP, SF, IS]}
steps:
  - move: {speed: 10km/h, hauled: true}
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}, {packet: 3, V_NVSTFF: 5}]}
  - move: {speed: 0, hauled: false}
  - do:
      - {when: {modes: NP}, do: [{since: 1, never: {jru: {NID_MESSAGE_JRU: 6}}, for: 1s}, {since: 1, never: {jru: {NID_MESSAGE_JRU: 1}}, for: 6s}]}
      - use: procedure.wake-after-a-move
  - expect: {dmi: {field: {Level: Level 1}}}
  - driver: {press: Enter}
  - use: procedure.enter-train-data
  - driver: {press: Start}
  - driver: {acknowledge: true, press: Toggle speeds}
  - expect: {dmi: {permitted: 40km/h}}
---
version: 1
case: 4.4.8.stored-level-order
title: An immediate level order read in SH takes effect by each way out, and not in PS
requirements: [4.4.8.1.5, 4.4.20.1.11]
applies: {levels: L1, modes: SH}
given: {speed: 10km/h}
variants: [{name: exit}, {name: desk}, {name: non-leading}, {name: passive}, {name: passive-and-stop}, {name: passive-and-sleep}]
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - move: {speed: 0}
  - do:
      - tiu: {non_leading: true, passive_shunting: true}
      - wait: 0.5s
      - when: {variants: [passive, passive-and-stop, passive-and-sleep]}
        do: [driver: {select: Maintain Shunting}, tiu: {cab: none}, expect: {mode: PS}]
      - {when: {variants: passive-and-stop}, do: [move: {speed: 10km/h, hauled: true}, balise: {packets: {packet: 135}}, move: {speed: 0}]}
      - {when: {variants: passive}, do: [tiu: {cab: A}, expect: {mode: SH}]}
      - {always: {level: L1}, for: 0.5s}
  - do:
      - {when: {variants: [exit, passive]}, driver: {select: Exit Shunting}}
      - {when: {variants: desk}, tiu: {cab: none}}
      - {when: {variants: non-leading}, driver: {select: Non-Leading}}
      - {when: {variants: passive-and-stop}, tiu: {cab: A}}
      - {when: {variants: passive-and-sleep}, tiu: {sleeping: true}}
  - expect: {level: L0}
---
version: 1
case: 4.4.7.announced-level-dropped
title: An announced level does not outlast SB, nor SH
requirements: [4.10.1.3.3.10]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
variants: [{name: desk}, {name: shunting}, {name: non-leading}]
steps:
  - let: {border: $front + 40m}
  - balise: {packets: {packet: 41, D_LEVELTR: 40, M_LEVELTR: 0}}
  - move: {speed: 0}
  - do:
      - {when: {variants: shunting}, do: [wait: 0.5s, driver: {select: Shunting}, expect: {mode: SH}]}
      - {when: {variants: non-leading}, do: [tiu: {non_leading: true}, wait: 0.5s, driver: {select: Non-Leading}, expect: {mode: NL}]}
      - {unless: {variants: non-leading}, do: [use: procedure.reopen-desk, driver: {mission: L1}]}
  - move: {speed: 25km/h, until: $border + 30m}
  - {since: 1, always: {level: L1}, for: 0.1s}
