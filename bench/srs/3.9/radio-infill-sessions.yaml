version: 1
case: 3.9.3.attempts
title: A unit that does not answer is called until level 1 is left, the mission ends or an order ends the session
requirements: [3.5.3.7.a.2.8, 3.5.3.7.a.2.2, 3.5.3.7.a.2.3]
extends: infill-area-ahead
applies: {levels: L1, modes: FS}
variants: [{name: level}, {name: mission}, {name: order}, {name: nothing}]
steps:
  - rbc: {from: R, takes_calls: false}
  - {repeat: 5, expect: {rtm: {to: R, event: called}}, within: 45s}
  - do:
      - {when: {variants: level}, balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}}
      - {when: {variants: mission}, do: [{move: {speed: 0}}, {tiu: {cab: none}}]}
      - {when: {variants: order}, balise: {Q_LINK: 0, packets: {packet: 133, Q_RIU: 0, NID_RIU: $R.NID_RIU, D_INFILL: 0}}}
      - wait: 2s
  - rbc: {from: R, takes_calls: true}
  - do:
      - {unless: {variants: nothing}, never: {rtm: {to: R, message: 155}}, for: 5s}
      - {when: {variants: nothing}, expect: {rtm: {to: R, message: 153, NID_BG: 902, Q_INFILL: 0}}, within: 10s}
---
version: 1
case: 3.9.3.order-to-terminate
title: An order to terminate waits for its place, and concerns only the unit that it names
requirements: [3.9.3.8, 3.9.3.16, 3.5.3.6.a]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 0, NID_RIU: $S.NID_RIU}}
  - balise: {Q_LINK: 0, packets: {packet: 133, Q_RIU: 0, NID_RIU: $S.NID_RIU, D_INFILL: 0}}
  - balise: {Q_LINK: 0, packets: {packet: 133, Q_RIU: 0, NID_C: $R.NID_C + 1, NID_RIU: $R.NID_RIU, D_INFILL: 0}}
  - {since: 1, never: {rtm: {to: R, message: 156}}, for: 1s}
  - let: {group: $ahead}
  - balise: {at: $group, Q_LINK: 0, packets: {packet: 133, Q_SCALE: 2, Q_RIU: 0, NID_RIU: $R.NID_RIU, D_INFILL: 5}}
  - {expect: {rtm: {to: R, message: 156}}, at: {front: $group + 50m, early: 10m, late: 10m}}
  - expect: {no_session: R, dmi: {no_symbol: [ST03, ST04]}}
  - {since: 1, never: {rtm: {to: S, event: called}}, for: 1s}
---
version: 1
case: 3.9.3.termination-repeated
title: An unanswered termination is sent to a unit four times, 15 s apart
requirements: [3.5.5.3.1, 3.5.5.3.2]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - move: {speed: 0}
  - rbc: {from: R, answers: false}
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 0, NID_RIU: $R.NID_RIU}}
  - expect: {rtm: {to: R, message: 156}}
  - {repeat: 3, expect: {rtm: {to: R, message: 156}}, after: 14500ms, within: 15500ms}
  - {expect: {rtm: {to: R, event: released}}, after: 14500ms, within: 16s}
  - {since: 3, never: {rtm: {to: R, message: 156}}, for: 1s}
---
version: 1
case: 3.9.3.reconnected
title: A lost connection with a unit is set up again without a new session, and infill goes on
requirements: [3.5.4.1, 3.5.4.2, 3.5.4.3.a]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, connection: drop}
  - expect: {rtm: {to: R, event: connected}}
  - {since: 1, never: {rtm: {to: R, message: 155}}, for: 2s}
  - rbc: {from: R, message: 37, M_ACK: 1, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}]}
  - expect: {rtm: {to: R, message: 146}}
  - expect: {jru: {NID_MESSAGE_JRU: 8, NID_C: $R.NID_C, NID_RIU: $R.NID_RIU, NID_MESSAGE: 37}}
  - expect: {jru: {NID_MESSAGE_JRU: 5, NID_C: $R.NID_C, NID_RIU: $R.NID_RIU, NID_MESSAGE: 146}}
  - expect: {dmi: {authority_end: $signal + 1000m}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 9}}, for: 1s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 10}}, for: 1s}
---
version: 1
case: 3.9.3.connection-shown-as-lost
title: The driver learns of a unit's lost connection after 45 s
requirements: [3.5.7.3.b, 3.5.7.7]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - move: {speed: 0}
  - rbc: {from: R, takes_calls: false, connection: drop}
  - {expect: {dmi: {symbol: ST04, no_symbol: ST03}}, after: 44s, within: 47s}
  - expect: {jru: {NID_MESSAGE_JRU: 21, bit: 41, no_bit: 40}}
  - rbc: {from: R, takes_calls: true}
  - {expect: {dmi: {symbol: ST03, no_symbol: ST04}}, within: 10s}
---
version: 1
case: 3.9.3.session-with-the-neighbour
title: The session with a neighbour gives no infill until a balise's order makes its area the current one
requirements: [3.9.3.5.2, 3.9.3.6, 3.9.3.10, 3.5.3.4.1]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 1, NID_RIU: $S.NID_RIU}}
  - {expect: {rtm: {to: S, message: 159}}, within: 10s}
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 1, NID_RIU: $S.NID_RIU}}
  - {since: 1, never: {rtm: {to: S, message: 153}}, for: 2s}
  - balise: {Q_LINK: 0, packets: {packet: 133, Q_RIU: 1, NID_RIU: $S.NID_RIU, D_INFILL: 10, NID_BG: 903}}
  - {expect: {rtm: {to: S, message: 153, NID_C: $country, NID_BG: 903, Q_INFILL: 0}}, within: 5s}
  - expect: {rtm: {to: R, message: 156}}
  - {since: 3, never: {rtm: {to: S, message: 155}}, for: 1s}
  - {since: 1, never: {rtm: {to: S, message: 156}}, for: 1s}
---
version: 1
case: 3.9.3.third-unit
title: With both mobiles in use, a unit's order for a third unit ends the session that is not the current area's
requirements: [3.9.3.6]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 1, NID_RIU: $S.NID_RIU}}
  - {expect: {rtm: {to: S, message: 159}}, within: 10s}
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 1, NID_RIU: 4321}}
  - expect: {rtm: {to: S, message: 156}}
  - {since: 1, never: {rtm: {to: R, message: 156}}, for: 3s}
  - {always: {dmi: {symbol: ST03}}, for: 1s}
---
version: 1
case: 3.9.3.level-0-ends-both
title: Leaving level 1 ends the sessions with both units
requirements: [3.5.5.1.f]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 1, NID_RIU: $S.NID_RIU}}
  - {expect: {rtm: {to: S, message: 159}}, within: 10s}
  - let: {border: $ahead + 40m}
  - balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 40, M_LEVELTR: 0}}
  - {expect: {rtm: {to: R, message: 156}}, at: {front: $border, early: 5m, late: 5m}}
  - expect: {rtm: {to: S, message: 156}}
---
version: 1
case: 3.9.3.beside-an-rbc
title: A session with an RBC and one with a unit do not end each other
requirements: [3.9.3.9, 3.9.3.16]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - balise: {Q_LINK: 0, packets: {packet: 42, Q_RBC: 1}}
  - expect: {rtm: {to: A, message: 159}}
  - {since: 1, never: {rtm: {to: R, message: 156}}, for: 2s}
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 0, NID_RIU: $R.NID_RIU}}
  - expect: {rtm: {to: R, event: released}}
  - {always: {session: A, level: L1}, for: 2s}
  - {since: 1, never: {rtm: {to: R, message: 129}}, for: 1s}
---
version: 1
case: 3.9.3.order-by-mode
title: The order to contact a unit is followed in SR, OS and LS, but not in SH or level 0
requirements: [4.8.4.2.2.31, 4.8.3.1.1.2.59]
extends: running
vehicle: {radio_infill: true}
applies: [{levels: L1, modes: [SR, OS, LS, SH]}, {levels: L0, modes: UN}, {levels: L2, modes: FS}]
steps:
  - balise: {packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 10, NID_BG: 902}}
  - do:
      - {when: {modes: [SR, OS, LS]}, expect: {rtm: {to: R, message: 153, Q_INFILL: 0, M_MODE: $mode, M_LEVEL: 2}}, within: 6s}
      - {when: {modes: [SH, UN, FS]}, never: {rtm: {to: R, event: called}}, for: 5s}
---
version: 1
case: 3.9.3.order-before-level-1
title: In level 2 the order is kept until an announced level 1 begins
requirements: [4.8.3.1.1.2.59]
vehicle: {radio_infill: true}
applies: {levels: L2, modes: FS}
given: {speed: 36km/h}
steps:
  - let: {group: $ahead}
  - balise:
      at: $group
      packets:
        - {packet: 41, D_LEVELTR: 50, M_LEVELTR: 2}
        - {packet: 12, L_ENDSECTION: 2000}
        - {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 10, NID_BG: 902}
  - {expect: {rtm: {to: R, event: called}}, at: {front: $group + 50m, early: 5m, late: 5m}}
  - expect: {rtm: {to: R, message: 153, NID_BG: 902, M_LEVEL: 2}}
---
version: 1
case: 3.9.3.order-forgotten
title: An order that waits is deleted by a change to OS, and by an authority that ends before its place
requirements: [4.10.1.3.3.28, A.3.4.1.3.1.28]
extends: running
vehicle: {radio_infill: true}
applies: {levels: L1, modes: FS}
variants: [{name: on-sight}, {name: shortened}, {name: shortened-beyond}, {name: limited-supervision}]
steps:
  - driver: {attentive: true}
  - let: {scale: $train_speed / $measured_speed}
  - let: {place: $ahead + 90m * $scale}
  - balise: {packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 90, NID_BG: 902}}
  - do:
      - {when: {variants: on-sight}, authority: {end: 5km, mode: OS}}
      - {when: {variants: limited-supervision}, authority: {end: 5km, mode: LS}}
      - {when: {variants: shortened}, do: [{balise: {packets: {packet: 12, L_ENDSECTION: 60}}}, {authority: {end: 5km}}]}
      - {when: {variants: shortened-beyond}, do: [{balise: {packets: {packet: 12, L_ENDSECTION: 300}}}, {authority: {end: 5km}}]}
  - do:
      - {when: {variants: [on-sight, shortened]}, never: {rtm: {to: R, event: called}}, until: $place + 25m}
      - {unless: {variants: [on-sight, shortened]}, expect: {rtm: {to: R, event: called}}, at: {front: $place}}
---
version: 1
case: 3.9.3.order-for-the-other-direction
title: An order for the other direction is not followed
requirements: [3.6.3.1.3]
extends: running
vehicle: {radio_infill: true}
applies: {levels: L1, modes: FS}
notes: The last step allows for the 20 m to the place of the call, which take 1 s at 72 km/h, and for the session's set-up.
steps:
  - balise: {packets: {packet: 133, Q_DIR: 0, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 0, NID_BG: 902}}
  - {never: {rtm: {to: R, event: called}}, for: 2s}
  - balise: {reverse: true, packets: {packet: 133, Q_DIR: 0, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 20, NID_BG: 902}}
  - {expect: {rtm: {to: R, message: 153, Q_DIRLRBG: 0}}, within: 72km/h / $speed * 1s + 3s + 8 * $radio_delay}
---
version: 1
case: 3.9.3.only-its-main-signal
title: Only the area's own main signal is reported to the unit, and only once
requirements: [3.9.3.10, 3.9.3.11]
extends: running
vehicle: {radio_infill: true}
applies: {levels: L1, modes: SR}
steps:
  - balise: {NID_BG: 900, packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 0, NID_BG: 902}}
  - {expect: {rtm: {to: R, message: 153, NID_C: $country, NID_BG: 902, Q_INFILL: 0, NID_LRBG: $country * 16384 + 900}}, within: 6s}
  - balise: {NID_BG: 901}
  - {since: 1, never: {rtm: {to: R, message: 153}}, for: 2s}
  - balise: {NID_BG: 902}
  - expect: {rtm: {to: R, message: 153, NID_C: $country, NID_BG: 902, Q_INFILL: 1, NID_LRBG: $country * 16384 + 902}}
  - balise: {NID_BG: 903}
  - {since: 5, never: {rtm: {to: R, message: 153}}, for: 2s}
  - {since: 1, never: {rtm: {to: R, message: 156}}, for: 1s}
---
version: 1
case: 3.9.3.messages-of-a-unit
title: A unit can report its own fault, but it cannot stop the train, and a spare value is reported to it
requirements: [3.16.2.4.9, 3.9.3.14, 3.16.3.1.1.2]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, message: 37, packets: [{packet: 136, NID_BG: 902}, {packet: 12, Q_SCALE: 3, L_ENDSECTION: 1000}]}
  - expect: {rtm: {to: R, message: 136, packets: [0, 4], M_ERROR: 3}}
  - rbc: {from: R, message: 16, NID_EM: 1}
  - rbc: {from: R, message: 37, packets: [{packet: 136, Q_DIR: 0, NID_BG: 902}, {packet: 12, Q_DIR: 0, L_ENDSECTION: 1000}]}
  - {always: {mode: FS, dmi: {authority_end: $ref + 700m, no_text: Trackside malfunction}}, for: 2s}
  - rbc: {from: R, message: 24, packets: {packet: 254}}
  - expect: {dmi: {text: Trackside malfunction}}
---
version: 1
case: 3.9.3.profiles-from-a-unit
title: A restriction in a unit's infill counts from the main signal, and a later authority replaces an earlier one
requirements: [3.6.2.3.1, 3.8.5.1.b]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, message: 37, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 3000}]}
  - expect: {dmi: {authority_end: $signal + 3000m}}
  - rbc: {from: R, message: 37, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 2000}, {packet: 65, NID_TSR: 1, D_TSR: 50, L_TSR: 100, V_TSR: 6}]}
  - expect: {dmi: {authority_end: $signal + 2000m}}
  - balise: {NID_BG: 902, at: $signal}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 30}}, at: {max_front: $signal + 50m, early: 5m, late: 15m}}
---
version: 1
case: 3.9.3.version-of-a-unit
title: A unit of version 2 ends the operation in version 1, and a unit of version 1 does not
requirements: [3.17.2.3, 3.17.2.5]
extends: running
vehicle: {radio_infill: true}
applies: {levels: L1, modes: SR}
variants: [{name: old}, {name: new}]
steps:
  - do: [{when: {variants: old}, rbc: {from: R, system_version: "1.1"}}]
  - balise: {M_VERSION: 17, packets: [{packet: 2, M_VERSION: 16}, {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 10, NID_BG: 902}]}
  - {expect: {rtm: {to: R, message: 153}}, within: 8s}
  - tiu: {signals: {traction: on}}
  - do:
      - {when: {variants: old}, expect: {jru: {NID_MESSAGE_JRU: 40, where: M_VERSION < 32}}}
      - {when: {variants: new}, expect: {jru: {NID_MESSAGE_JRU: 40, M_VERSION: 32}}}
---
version: 1
case: 3.9.3.silent-unit
title: The national time of radio contact does not apply to a unit
requirements: [3.9.3.9]
extends: in-infill-area
applies: {levels: L1, modes: FS}
steps:
  - rbc: {from: R, keep_alive: 1h}
  - balise: {Q_LINK: 0, packets: {packet: 3, M_NVCONTACT: 0, T_NVCONTACT: 2}}
  - {always: {mode: FS, session: R, dmi: {no_text: Communication error}}, for: 5s}
---
version: 1
case: 3.9.3.two-orders
title: An order to contact a unit and a later one to end the session are each carried out at their place
requirements: [3.9.3.8, 3.9.3.16]
extends: running
vehicle: {radio_infill: true}
applies: {levels: L1, modes: FS}
steps:
  - let: {first: $ahead}
  - balise: {at: $first, packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 40, NID_BG: 902}}
  - let: {second: $ahead}
  - balise: {at: $second, packets: {packet: 133, Q_RIU: 0, NID_RIU: $R.NID_RIU, D_INFILL: 70}}
  - {expect: {rtm: {to: R, event: called}}, at: {front: $first + 40m, early: 4m, late: 5m}}
  - {expect: {rtm: {to: R, message: 156}}, at: {front: $second + 70m, early: 5m, late: 7m}}
---
version: 1
case: 3.9.3.signal-before-the-session
title: A unit that answers only after its main signal is not asked for infill
requirements: [3.9.3.15, 3.9.3.10]
extends: running
vehicle: {radio_infill: true}
applies: {levels: L1, modes: SR}
steps:
  - rbc: {from: R, takes_calls: false}
  - balise: {packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 0, NID_BG: 902}}
  - balise: {NID_BG: 902}
  - rbc: {from: R, takes_calls: true}
  - {expect: {rtm: {to: R, message: 159}}, within: 10s}
  - {since: 4, never: {rtm: {to: R, message: 153, Q_INFILL: 0}}, for: 3s}
