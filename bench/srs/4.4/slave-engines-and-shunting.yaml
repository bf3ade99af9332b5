version: 1
case: 4.4.6.1.12-no-brake-for-a-faulty-group
title: In SL, PS and NL a group with an unreadable balise is refused, and nothing brakes
requirements: [4.4.6.1.12, 4.4.20.1.15, 4.4.15.1.10]
applies: {levels: [L1, L2], modes: [SL, PS, NL]}
given: {speed: 20km/h}
steps:
  - for_each: {linked: [1, 0]}
    do:
      - balise: {Q_LINK: $linked, telegrams: [{packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}, {undecoded: true}]}
      - {expect: {jru: {NID_MESSAGE_JRU: 12, M_ERROR: 2 - $linked}}, within: 6s}
  - {since: 1, always: {no_session: B, tiu: {service_brake: false, emergency_brake: false}}, for: 3s}
---
version: 1
case: 4.4.14.1.9-no-brake-for-a-faulty-group
title: In PT and RV a group with an unreadable balise brakes nothing
requirements: [4.4.14.1.9, 4.4.18.1.10]
applies: {levels: [L1, L2], modes: [PT, RV]}
values: {linked: 1}
variants: [{name: linked}, {name: unlinked, values: {linked: 0}}]
steps:
  - balise: {at: $front - 8m, wait: false, Q_LINK: $linked, telegrams: [{packets: {packet: 72, text: Half a group}}, {undecoded: true}]}
  - tiu: {direction: backward}
  - move: {speed: -15km/h, distance: 35m}
  - {since: 1, expect: {jru: {NID_MESSAGE_JRU: 12, M_ERROR: 2 - $linked}}, within: 15s}
  - {since: 1, always: {dmi: {no_text: Half a group}, tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
---
version: 1
case: 4.4.15.1.9-no-linking
title: In NL and SR a group that linking announced may be missing
requirements: [4.4.15.1.9, 4.5.2.1.3]
applies: {levels: L1, modes: [NL, SR]}
given: {speed: 25km/h}
steps:
  - balise: {packets: {packet: 5, D_LINK: 30, NID_BG: 901, Q_LINKREACTION: 0, Q_LOCACC: 2}}
  - {never: {jru: {NID_MESSAGE_JRU: 12}}, for: 12s}
  - balise: {packets: {packet: 72, text: Not announced}}
  - expect: {mode: $mode, dmi: {text: Not announced}, tiu: {service_brake: false}}
---
version: 1
case: 4.4.15.1.4-reports
title: In NL the position is reported as the RBC asked before
requirements: [4.4.15.1.4, 4.5.2.1.23]
applies: {levels: [L2, L3], modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 58, T_CYCLOC: 10}}
  - use: modes.non-leading
  - expect: {rtm: {to: A, message: 136, M_MODE: 11}}
  - {expect: {rtm: {to: A, message: 136, M_MODE: 11}}, within: 11s}
  - {expect: {rtm: {to: A, message: 136, M_MODE: 11}}, after: 9500ms, within: 11s}
---
version: 1
case: 4.4.15.1.3-rear-of-the-engine
title: In NL the rear of the engine, not of the train, ends a track condition
requirements: [4.4.15.1.3, 4.4.15.3.1, 4.5.2.1.68, 4.7.2.2.21]
applies: {levels: L1, modes: NL}
given: {speed: 20km/h}
steps:
  - let: {start: $ahead}
  - balise: {at: $start, packets: {packet: 68, L_TRACKCOND: 40, M_TRACKCOND: 6}}
  - expect: {dmi: {symbol: TC17}}
  - {expect: {dmi: {no_symbol: TC17}}, at: {min_rear: $start + 40m}}
---
version: 1
case: 4.4.6.1.4-position
title: SL, PS and SH keep track of the position, as the report after them shows
requirements: [4.4.6.1.4, 4.4.8.1.3, 4.4.20.1.4, 4.5.2.1.11, 4.8.4.2.2.39, 4.8.3.1.1.2.73, 4.10.1.3.3.35]
applies: {levels: L2, modes: [SL, PS, SH]}
given: {speed: 20km/h}
steps:
  - let: {place: $ahead}
  - balise: {at: $place, NID_BG: 901}
  - move: {speed: 20km/h, distance: 40m}
  - move: {speed: 0km/h}
  - do:
      - {when: {modes: SL}, do: [{tiu: {sleeping: false}}, {wait: 3s}, {rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}}, {wait: 3s}]}
      - {when: {modes: PS}, do: [{tiu: {cab: A}}, {expect: {mode: SH}}]}
      - {unless: {modes: SL}, do: [{tiu: {cab: none}}, {wait: 3s}]}
  - use: modes.open-desk
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 1, NID_LRBG: $country * 16384 + 901, where: abs($place + D_LRBG - $front) < 4m}}
---
version: 1
case: 4.4.15.1.5-fault
title: A fault in NL is reported and brakes nothing, until the mode is left
requirements: [4.4.15.1.5]
applies: {levels: L2, modes: NL}
steps:
  - onboard: fail
  - expect: {rtm: {to: A, message: 136, M_ERROR: 6}}
  - {since: 1, always: {mode: NL, tiu: {emergency_brake: false}}, for: 5s}
  - tiu: {non_leading: false}
  - expect: {mode: SF, tiu: {emergency_brake: true}}
---
version: 1
case: 4.4.6.1.10.a-order-to-call
title: A sleeping engine calls the RBC when it is ordered to, in any level
requirements: [4.4.6.1.10, 4.4.6.1.10.a, 4.5.2.1.65, 4.5.2.1.22]
applies: {levels: [L0, LNTC, L1], modes: SL}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1, Q_SLEEPSESSION: 1}}
  - expect: {rtm: {to: A, message: 159}}
  - expect: {rtm: {to: A, message: 136, M_MODE: 5}}
---
version: 1
case: 4.4.6.1.13-incompatible-rbc
title: A sleeping engine leaves an RBC of a version that is too new, and shows nothing
requirements: [4.4.6.1.13, 4.4.6.1.2]
applies: {levels: L2, modes: SL}
given: {speed: 20km/h}
steps:
  - rbc: {from: B, system_version: "3.0"}
  - balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}
  - {expect: {rtm: {to: B, message: 154}}, within: 10s}
  - expect: {no_session: B}
  - {since: 1, always: {dmi: {dark: true, no_text: Trackside not compatible}}, for: 2s}
---
version: 1
case: 4.4.8.1.5-level-order-waits
title: In SH and PS an immediate or conditional order for a level waits for the end of shunting
requirements: [4.4.8.1.5, 4.4.20.1.11, 4.8.4.2.9, 4.8.4.2.2.11, 4.10.1.3.3.10]
applies: {levels: L1, modes: [SH, PS]}
given: {speed: 20km/h}
variants: [{name: immediate}, {name: conditional}, {name: by way of NL or SL}]
steps:
  - do:
      - {unless: {variants: conditional}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}}
      - {when: {variants: conditional}, balise: {packets: {packet: 46, M_LEVELTR: 0}}}
  - move: {speed: 0km/h}
  - do: [{when: {modes: PS}, unless: {variants: by way of NL or SL}, use: modes.active}, {wait: 1s}]
  - {since: 1, always: {level: L1}, for: 2s}
  - do:
      - {unless: {variants: by way of NL or SL}, driver: {select: Exit Shunting}}
      - {when: {variants: by way of NL or SL, modes: SH}, use: modes.non-leading}
      - {when: {variants: by way of NL or SL, modes: PS}, tiu: {sleeping: true}}
  - expect: {level: L0}
---
version: 1
case: 4.4.8.1.5-announcement-refused
title: In SH and PS the announcement of a level is refused
requirements: [4.4.8.1.5, 4.4.20.1.11, 4.8.4.2.9, 4.8.4.2.2.11]
applies: {levels: L1, modes: [SH, PS]}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 20, M_LEVELTR: 0}}
  - move: {speed: 20km/h, distance: 40m}
  - move: {speed: 0km/h}
  - do: [{when: {modes: PS}, use: modes.active}, {wait: 1s}]
  - driver: {select: Exit Shunting}
  - {since: 1, always: {level: L1}, for: 3s}
finally: {mode: SB}
---
version: 1
case: 4.4.8.1.5.1-rbc-is-only-stored
title: In SH and PS an order to call, or a handover at the spot, only names the RBC for the next mission
requirements: [4.4.8.1.5.1, 4.4.8.1.5.2, 4.4.20.1.12, 4.4.20.1.13, 4.8.4.2.5, 4.8.4.2.10, 4.8.4.2.2.12, 4.8.4.2.2.28, 4.10.1.3.3.41]
applies: {levels: L2, modes: [SH, PS]}
given: {speed: 20km/h}
variants: [{name: call}, {name: handover}]
steps:
  - do:
      - {when: {variants: call}, balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}}
      - {when: {variants: handover}, balise: {packets: {packet: 131, D_RBCTR: 0, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}}
  - balise: {packets: {packet: 131, D_RBCTR: 5, NID_RBC: $C.NID_RBC, Q_SLEEPSESSION: 1}}
  - move: {speed: 0km/h}
  - {since: 1, always: {no_session: [A, B, C]}, for: 3s}
  - do: [{when: {modes: PS}, use: modes.active}, {wait: 1s}]
  - driver: {select: Exit Shunting}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: $driver_id}}
  - expect: {rtm: {to: B, message: 157}}
---
version: 1
case: 4.4.8.1.1.b-list-with-the-profile
title: The list that came with a shunting area outlasts PS, and an empty one lets no group be passed
requirements: [4.4.8.1.1.b, 4.4.8.1.8, 4.10.1.3.3.12]
applies: {levels: L1, modes: FS}
given: {speed: 15km/h}
variants: [{name: one group}, {name: empty}]
steps:
  - driver: {attentive: true}
  - do:
      - {when: {variants: one group}, balise: {packets: [{packet: 12, L_ENDSECTION: 500}, {packet: 80, M_MAMODE: 1}, {packet: 49, NID_BG(1): 901}]}}
      - {when: {variants: empty}, balise: {packets: [{packet: 12, L_ENDSECTION: 500}, {packet: 80, M_MAMODE: 1}, {packet: 49}]}}
  - expect: {mode: SH}
  - move: {speed: 0km/h}
  - use: modes.passive
  - use: modes.active
  - move: {speed: 15km/h}
  - do: [{when: {variants: one group}, do: [{balise: {NID_BG: 901}}, {always: {mode: SH}, for: 1s}]}]
  - balise: {NID_BG: 902}
  - expect: {mode: TR}
---
version: 1
case: 4.4.7.1.4-closed-desk
title: With the desk closed the display is dark in SB and TR, and a trip outlasts it
requirements: [4.4.7.1.4, 4.4.13.1.6, 4.7.2.2.1]
applies: {levels: L1, modes: [SB, TR]}
steps:
  - tiu: {cab: none}
  - expect: {dmi: {dark: true}}
  - {always: {mode: $mode, dmi: {dark: true, ack: none}}, for: 3s}
  - tiu: {cab: A}
  - expect: {mode: $mode, dmi: {dark: false}}
