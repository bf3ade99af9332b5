version: 1
case: 6.6.2.acknowledgement-ends-a-text
title: Under version 1 the acknowledgement always ends a text
requirements: [6.6.2.1.1]
extends: rbc-of-version-1
steps:
  - balise: {packets: {packet: 72, T_TEXTDISPLAY: 100, Q_TEXTCONFIRM: 1, Q_CONFTEXTDISPLAY: 1, text: confirm}}
  - expect: {dmi: {text: confirm, ack: plain text}}
  - driver: {acknowledge: true}
  - expect: {dmi: {no_text: confirm}}
---
version: 1
case: 6.6.2.stop-if-in-sr
title: Under version 1 a stop order trips the train even at a group that the SR authority lists
requirements: [6.6.2.2.1]
extends: rbc-of-version-1
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 2, packets: {packet: 63, NID_BG(1): 901, NID_BG(2): 902}}
  - wait: 1s
  - balise: {NID_BG: 901, M_VERSION: 17}
  - {always: {mode: SR}, for: 1s}
  - balise: {NID_BG: 902, M_VERSION: 17, packets: {packet: 137, Q_SRSTOP: 0}}
  - expect: {mode: TR, dmi: {text: SR stop order}}
---
version: 1
case: 6.6.3.1.spare-in-version-1
title: Values and packets that only version 2 has are errors in a message of version 1
requirements: [6.6.3.1.1]
extends: rbc-of-version-1
steps:
  - rbc: {message: 24, packets: {packet: 68, L_TRACKCOND: 100, M_TRACKCOND: 10}}
  - &reported {expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 3, text: taken}}
  - *reported
  - rbc: {message: 24, packets: {packet: 72, M_MODETEXTDISPLAY: 12, text: taken}}
  - *reported
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 80, M_MAMODE: 2}]}
  - *reported
  - rbc: {system_version: "1.1", message: 24, packets: {packet: 51, L_AXLELOAD: 100, M_AXLELOAD(1): 81, V_AXLELOAD(1): 8}}
  - *reported
  - rbc: {system_version: "1.1", message: 24, packets: {packet: 27, NC_DIFF(1): 15, V_DIFF(1): 8}}
  - *reported
  - rbc: {system_version: "1.1", message: 24, packets: {packet: 88, data: CAFE}}
  - *reported
finally: {mode: FS, dmi: {no_text: taken, permitted: 120km/h}}
---
version: 1
case: 6.6.3.2.national-values-under-1
title: Under version 1, old national values put the location accuracy back to its default
requirements: [6.6.3.2.3.2, 6.6.3.1.2]
extends: rbc-of-version-1
applies: {levels: L2, modes: SR}
steps:
  - {use: old-national-values.given, with: {accuracy: 12m}}
---
version: 1
case: 6.6.3.2.national-values-under-2
title: Under version 2, old national values leave the location accuracy
requirements: [6.6.3.2.3.3]
extends: running
applies: {levels: L2, modes: SR}
steps:
  - {use: old-national-values.given, with: {accuracy: 40m}}
---
version: 1
case: old-national-values.given
title: After new values with an accuracy of 40 m, old ones are given and used, and the accuracy is seen in a report
values: {accuracy: 12m}
steps:
  - balise: {packets: {packet: 3, Q_NVLOCACC: 40}}
  - balise: {M_VERSION: 16, packets: {packet: 3, V_NVSTFF: 10}}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 50km/h}}
  - let: {ref: $ahead}
  - balise: {M_VERSION: 16, at: $ref}
  - move: {speed: 0}
  - {use: position.reported, with: {distance: $front - $ref, accuracy: $accuracy}}
---
version: 1
case: 6.6.3.2.limited-supervision-speed
title: Old national values keep the LS speed under version 2, and reset it under version 1
requirements: [6.6.3.2.3.2, 6.6.3.2.3.3]
extends: running
applies: {levels: L1, modes: LS}
variants: [{name: under-2, values: {version: 32}}, {name: under-1, values: {version: 17}}]
steps:
  - balise: {packets: {packet: 3, V_NVLIMSUPERV: 30km/h / 5km/h}}
  - balise: {M_VERSION: 17, packets: {packet: 2, M_VERSION: $version}}
  - balise: {M_VERSION: 16, packets: {packet: 3}}
  - move: {speed: 45km/h, wait: false}
  - do:
      - {when: {variants: under-2}, expect: {tiu: {service_brake: true}}, within: 10s}
      - {when: {variants: under-1}, always: {tiu: {service_brake: false}}, for: 10s}
---
version: 1
case: 6.6.3.2.braking-values
title: Packet 203 applies with its packet 3, and a later packet 3 alone leaves its values
requirements: [6.6.3.2.3.18, 6.6.3.2.3.4]
extends: running
applies: {levels: L1, modes: FS}
notes: A correction factor of 0.1 in place of 0.7 brings the braking curve to an end of authority 2 km away below 100 km/h.
steps:
  - authority: {end: $front + 2200m}
  - expect: {dmi: {permitted: 120km/h}}
  - {always: {dmi: {permitted: 120km/h}}, for: 0.5s}
  - let: {ref: $ahead}
  - balise:
      M_VERSION: 17
      at: $ref
      packets:
        - {packet: 3, D_VALIDNV: 60}
        - {packet: 203, A_NVMAXREDADH1: 20, A_NVMAXREDADH2: 14, A_NVMAXREDADH3: 14, M_NVEBCL: 9, Q_NVKINT: 1,
           Q_NVKVINTSET: 1, A_NVP12: 10, A_NVP23: 20, V_NVKVINT: 0, M_NVKVINT: 5, M_NVKVINT(1): 5, L_NVKRINT: 0, M_NVKRINT: 18, M_NVKTINT: 22}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM < 100km/h}}, at: {front: $ref + 60m}, within: 5min}
  - balise: {M_VERSION: 16, packets: {packet: 3}}
  - {never: {dmi: {permitted: 120km/h}}, for: 3s}
  - balise: {packets: {packet: 3}}
  - expect: {dmi: {permitted: 120km/h}}
---
version: 1
case: 6.6.3.2.cant-deficiency
title: Each old speed category stands for its cant deficiency
requirements: [6.6.3.2.3.5]
extends: running
applies: {levels: L1, modes: FS}
variants:
  - {name: 80-mm, vehicle: {entry: fixed, train: {cant_deficiency: 80}}, values: {category: 1}}
  - {name: 100-mm, vehicle: {entry: fixed, train: {cant_deficiency: 100}}, values: {category: 2}}
  - {name: 130-mm, vehicle: {entry: fixed, train: {cant_deficiency: 130}}, values: {category: 3}}
  - {name: 150-mm, vehicle: {entry: fixed, train: {cant_deficiency: 150}}, values: {category: 4}}
  - {name: 165-mm, vehicle: {entry: fixed, train: {cant_deficiency: 165}}, values: {category: 5}}
  - {name: 180-mm, vehicle: {entry: fixed, train: {cant_deficiency: 180}}, values: {category: 6}}
  - {name: 210-mm, vehicle: {entry: fixed, train: {cant_deficiency: 210}}, values: {category: 13}}
  - {name: 225-mm, vehicle: {entry: fixed, train: {cant_deficiency: 225}}, values: {category: 7}}
  - {name: 245-mm, vehicle: {entry: fixed, train: {cant_deficiency: 245}}, values: {category: 12}}
  - {name: 275-mm, vehicle: {entry: fixed, train: {cant_deficiency: 275}}, values: {category: 0}}
  - {name: 300-mm, vehicle: {entry: fixed, train: {cant_deficiency: 300}}, values: {category: 8}}
steps:
  - balise:
      M_VERSION: 16
      packets:
        - {packet: 27, V_STATIC: 8, NC_DIFF(1): 0, V_DIFF(1): 10, NC_DIFF(2): 1, V_DIFF(2): 11, NC_DIFF(3): 2, V_DIFF(3): 12,
           NC_DIFF(4): 3, V_DIFF(4): 13, NC_DIFF(5): 4, V_DIFF(5): 14, NC_DIFF(6): 5, V_DIFF(6): 15, NC_DIFF(7): 6, V_DIFF(7): 16,
           NC_DIFF(8): 7, V_DIFF(8): 17, NC_DIFF(9): 8, V_DIFF(9): 18, NC_DIFF(10): 12, V_DIFF(10): 22, NC_DIFF(11): 13, V_DIFF(11): 23}
  - expect: {dmi: {permitted: 50km/h + $category * 5km/h}}
---
version: 1
case: 6.6.3.2.other-categories
title: The old categories of brake position replace the basic speed, also upward
requirements: [6.6.3.2.3.5]
extends: running
applies: {levels: L1, modes: FS}
variants:
  - {name: freight-p, vehicle: {train: {brake_position: freight-p}}, values: {limit: 60km/h}}
  - {name: freight-g, vehicle: {train: {brake_position: freight-g}}, values: {limit: 70km/h}}
  - {name: passenger, values: {limit: 80km/h}}
steps:
  - balise:
      M_VERSION: 16
      packets: {packet: 27, V_STATIC: 8, NC_DIFF(1): 9, V_DIFF(1): 12, NC_DIFF(2): 10, V_DIFF(2): 14, NC_DIFF(3): 11, V_DIFF(3): 16}
  - expect: {dmi: {permitted: $limit}}
---
version: 1
case: 6.6.3.2.axle-load
title: An old axle load stands for the category that holds it, and the reset applies at once
requirements: [6.6.3.2.3.7, 6.6.3.2.3.6]
extends: running
applies: {levels: L1, modes: FS}
notes: M_AXLELOAD counts half tonnes. Only in category E4 does the restriction for the heavier load apply.
variants:
  - {name: A, vehicle: {train: {axle_load: A}}, values: {load: 32, heavier: 33, limit: 60km/h}}
  - {name: HS17, vehicle: {train: {axle_load: HS17}}, values: {load: 34, heavier: 35, limit: 60km/h}}
  - {name: B1, vehicle: {train: {axle_load: B1}}, values: {load: 36, heavier: 37, limit: 60km/h}}
  - {name: B2, vehicle: {train: {axle_load: B2}}, values: {load: 36, heavier: 37, limit: 60km/h}}
  - {name: C2, vehicle: {train: {axle_load: C2}}, values: {load: 40, heavier: 41, limit: 60km/h}}
  - {name: C4, vehicle: {train: {axle_load: C4}}, values: {load: 40, heavier: 41, limit: 60km/h}}
  - {name: D2, vehicle: {train: {axle_load: D2}}, values: {load: 45, heavier: 46, limit: 60km/h}}
  - {name: D4XL, vehicle: {train: {axle_load: D4XL}}, values: {load: 45, heavier: 126, limit: 60km/h}}
  - {name: E4, vehicle: {train: {axle_load: E4}}, values: {load: 80, heavier: 126, limit: 40km/h}}
steps:
  - balise:
      M_VERSION: 16
      packets: {packet: 51, L_AXLELOAD: 2000, Q_FRONT: 1, M_AXLELOAD(1): $load, V_AXLELOAD(1): 12, M_AXLELOAD(2): $heavier, V_AXLELOAD(2): 8}
  - expect: {dmi: {permitted: $limit}}
  - balise: {M_VERSION: 16, packets: {packet: 51, Q_TRACKINIT: 1}}
  - {expect: {dmi: {permitted: 120km/h}}, within: 10s}
---
version: 1
case: 6.6.3.2.text
title: An old text that needs confirming ends with the acknowledgement, which is not reported
requirements: [6.6.3.2.3.8]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - balise: {M_VERSION: 16, packets: {packet: 72, T_TEXTDISPLAY: 100, Q_TEXTCONFIRM: 1, text: confirm}}
  - expect: {dmi: {text: confirm, ack: plain text}}
  - driver: {acknowledge: true}
  - expect: {dmi: {no_text: confirm}}
  - {never: {rtm: {to: A, message: 158}}, for: 2s}
---
version: 1
case: 6.6.3.2.mode-profile
title: The start of an old mode profile is a supervised location, so there is no release speed or margin beyond it
requirements: [6.6.3.2.3.9]
applies: {levels: L1, modes: FS}
notes: The same profile is given in both versions, and the old one must slow the train as Q_MAMODE 1 does.
given: {speed: 10km/h}
variants: [{name: old}, {name: new}]
steps:
  - balise: {packets: {packet: 3, Q_NVLOCACC: 63}}
  - do:
      - when: {variants: old}
        balise:
          M_VERSION: 16
          packets: [&ma {packet: 12, L_ENDSECTION: 5000}, {packet: 80, D_MAMODE: 100, L_MAMODE: 500}]
      - when: {variants: new}
        balise: {packets: [*ma, {packet: 80, D_MAMODE: 100, L_MAMODE: 500, Q_MAMODE: 1}]}
  - {expect: {tiu: {service_brake: true}}, within: 6s}
---
version: 1
case: 6.6.3.2.track-conditions
title: The old bridge and other areas are non stopping areas, not tunnels or horns
requirements: [6.6.3.2.3.10]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: bridge, values: {kind: 1}}, {name: other, values: {kind: 2}}]
steps:
  - balise: {M_VERSION: 16, packets: {packet: 68, D_TRACKCOND: 10, L_TRACKCOND: 100, M_TRACKCOND: $kind}}
  - expect: {dmi: {symbol: TC10, no_symbol: [TC35, TC36, TC37]}}
---
version: 1
case: 6.6.3.2.track-conditions-206
title: Packet 206 takes the place of packet 68, with the new meanings
requirements: [6.6.3.2.3.11, 6.6.3.2.3.19]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise:
      M_VERSION: 17
      packets:
        - {packet: 68, D_TRACKCOND: 10, L_TRACKCOND: 100, M_TRACKCOND: 4}
        - {packet: 206, D_TRACKCOND: 30, L_TRACKCOND: 100, M_TRACKCONDBC: 2}
  - {expect: {dmi: {symbol: TC35}}, within: 8s}
  - {since: 1, never: {dmi: {symbol: TC12}}, for: 3s}
---
version: 1
case: 6.6.3.2.running-number
title: The fillers of an old running number move to its end
requirements: [6.6.3.2.3.12, 6.6.3.4.3]
extends: rbc-of-version-1
steps:
  - rbc: {message: 24, packets: {packet: 140, NID_OPERATIONAL: 0xFF12F3F4}}
  - {never: {rtm: {to: A, message: 129}}, for: 2s}
  - move: {speed: 0}
  - driver: {select: Train data, validate: true}
  - expect: {rtm: {to: A, message: 129, NID_OPERATIONAL: 0x1234FFFF}}
---
version: 1
case: 6.6.3.2.traction-systems
title: Each old traction system stands for its voltage and country
requirements: [6.6.3.2.3.14, 6.6.3.2.3.15]
extends: running
applies: {levels: L1, modes: FS}
notes: The table of 6.6.3.2.3.15 is seen through route suitability. The transcription's "not" in 6.6.3.2.3.14 is read as a slip.
variants:
  - {name: system-1, vehicle: {train: {traction_systems: [{voltage: 3, system: 10}]}}, values: {ours: 1, other: 2}}
  - {name: system-2, vehicle: {train: {traction_systems: [{voltage: 1, system: 12}]}}, values: {ours: 2, other: 3}}
  - {name: system-3, vehicle: {train: {traction_systems: [{voltage: 1, system: 13}]}}, values: {ours: 3, other: 5}}
  - {name: system-5, vehicle: {train: {traction_systems: [{voltage: 4, system: 14}]}}, values: {ours: 5, other: 6}}
  - {name: system-6, vehicle: {train: {traction_systems: [{voltage: 4, system: 1}]}}, values: {ours: 6, other: 7}}
  - {name: system-7, vehicle: {train: {traction_systems: [{voltage: 1, system: 2}]}}, values: {ours: 7, other: 8}}
  - {name: system-8, vehicle: {train: {traction_systems: [{voltage: 1, system: 3}]}}, values: {ours: 8, other: 11}}
  - {name: system-11, vehicle: {train: {traction_systems: [{voltage: 2, system: 19}]}}, values: {ours: 11, other: 12}}
  - {name: system-12, vehicle: {train: {traction_systems: [{voltage: 2, system: 20}]}}, values: {ours: 12, other: 13}}
  - {name: system-13, vehicle: {train: {traction_systems: [{voltage: 2, system: 21}]}}, values: {ours: 13, other: 15}}
  - {name: system-15, vehicle: {train: {traction_systems: [{voltage: 2, system: 22}]}}, values: {ours: 15, other: 26}}
  - {name: system-26, vehicle: {train: {traction_systems: [{voltage: 1, system: 11}]}}, values: {ours: 26, other: 31}}
  - {name: system-31, vehicle: {train: {traction_systems: [{voltage: 1, system: 18}]}}, values: {ours: 31, other: 32}}
  - {name: system-32, vehicle: {train: {traction_systems: [{voltage: 3, system: 15}]}}, values: {ours: 32, other: 33}}
  - {name: system-33, vehicle: {train: {traction_systems: [{voltage: 3, system: 16}]}}, values: {ours: 33, other: 34}}
  - {name: system-34, vehicle: {train: {traction_systems: [{voltage: 1, system: 17}]}}, values: {ours: 34, other: 41}}
  - {name: system-41, vehicle: {train: {traction_systems: [{voltage: 2, system: 4}]}}, values: {ours: 41, other: 42}}
  - {name: system-42, vehicle: {train: {traction_systems: [{voltage: 2, system: 5}]}}, values: {ours: 42, other: 43}}
  - {name: system-43, vehicle: {train: {traction_systems: [{voltage: 2, system: 6}]}}, values: {ours: 43, other: 44}}
  - {name: system-44, vehicle: {train: {traction_systems: [{voltage: 2, system: 7}]}}, values: {ours: 44, other: 45}}
  - {name: system-45, vehicle: {train: {traction_systems: [{voltage: 2, system: 8}]}}, values: {ours: 45, other: 46}}
  - {name: system-46, vehicle: {train: {traction_systems: [{voltage: 2, system: 9}]}}, values: {ours: 46, other: 1}}
steps:
  - balise: {M_VERSION: 16, packets: {packet: 70, D_SUITABILITY: 3000, Q_SUITABILITY: 2, M_TRACTION: $ours}}
  - {always: {dmi: {no_text: Route unsuitable – traction system}}, for: 1s}
  - balise: {M_VERSION: 16, packets: {packet: 70, D_SUITABILITY: 3000, Q_SUITABILITY: 2, M_TRACTION: $other}}
  - expect: {dmi: {text: Route unsuitable – traction system}}
---
version: 1
case: 6.6.3.2.route-suitability
title: Old route data about axle loads or unknown systems is ignored, and its reset is obeyed
requirements: [6.6.3.2.3.13, 6.6.3.2.3.14, 6.6.3.2.3.20]
extends: running
applies: {levels: L1, modes: FS}
vehicle: {train: {axle_load: E4, traction_systems: [{voltage: 1, system: 12}]}}
steps:
  - balise:
      M_VERSION: 16
      packets: {packet: 70, D_SUITABILITY: 1000, Q_SUITABILITY: 1, M_AXLELOAD: 20, D_SUITABILITY(1): 10, Q_SUITABILITY(1): 2, M_TRACTION(1): 4}
  - {always: {dmi: {permitted: 120km/h, no_text: [Route unsuitable – axle load category, Route unsuitable – traction system]}}, for: 1s}
  - balise:
      M_VERSION: 17
      packets:
        - {packet: 70, D_SUITABILITY: 500, Q_SUITABILITY: 2, M_TRACTION: 1}
        - {packet: 207, D_SUITABILITY: 1000, Q_SUITABILITY: 1, M_AXLELOADCAT: 0}
  - expect: {dmi: {text: Route unsuitable – axle load category, no_text: Route unsuitable – traction system}}
  - balise: {M_VERSION: 16, packets: {packet: 70, Q_TRACKINIT: 1, D_TRACKINIT: 0}}
  - expect: {dmi: {permitted: 120km/h, no_text: Route unsuitable – axle load category}}
  - {always: {dmi: {permitted: 120km/h, no_text: Route unsuitable – axle load category}}, for: 0.5s}
---
version: 1
case: 6.6.3.2.route-suitability-distances
title: An ignored element of old route data still counts in the distance to the next
requirements: [6.6.3.2.3.14]
extends: running
applies: {levels: L1, modes: FS}
vehicle: {train: {traction_systems: [{voltage: 1, system: 12}]}}
steps:
  - balise:
      M_VERSION: 16
      packets: {packet: 70, D_SUITABILITY: 5000, Q_SUITABILITY: 1, M_AXLELOAD: 20, D_SUITABILITY(1): 100, Q_SUITABILITY(1): 2, M_TRACTION(1): 1}
  - expect: {dmi: {text: Route unsuitable – traction system}}
  - {always: {dmi: {permitted: 120km/h}}, for: 2s}
---
version: 1
case: 6.6.3.2.traction-change
title: An old change of traction is translated, unless it is unknown or packet 239 comes with it
requirements: [6.6.3.2.3.15, 6.6.3.2.3.21]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {M_VERSION: 16, packets: {packet: 39, D_TRACTION: 30, M_TRACTION: 4}}
  - {always: {dmi: {no_symbol: [TC23, TC25, TC27, TC29, TC31, TC33]}}, for: 4s}
  - balise: {M_VERSION: 16, packets: {packet: 39, D_TRACTION: 30, M_TRACTION: 1}}
  - {expect: {dmi: {symbol: TC29}}, within: 8s}
  - balise:
      M_VERSION: 17
      packets: [{packet: 239, D_TRACTION: 30, M_VOLTAGE: 2, NID_CTRACTION: 4}, {packet: 39, D_TRACTION: 30, M_TRACTION: 2}]
  - {expect: {dmi: {symbol: TC27, no_symbol: TC25}}, within: 8s}
  - balise: {M_VERSION: 16, packets: {packet: 39, D_TRACTION: 30, M_TRACTION: 0}}
  - {expect: {dmi: {symbol: TC23}}, within: 8s}
---
version: 1
case: 6.6.3.2.geographical-position
title: The highest old kilometre value ends the count, and the one below it does not
requirements: [6.6.3.2.3.16]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {M_VERSION: 16, NID_BG: 900, packets: {packet: 79, NID_BG: 900, M_POSITION: 1048574}}
  - expect: {dmi: {symbol: DR03}}
  - balise: {M_VERSION: 16, NID_BG: 901, packets: {packet: 79, NID_BG: 901, M_POSITION: 1048575}}
  - expect: {dmi: {no_symbol: DR03}}
---
version: 1
case: 6.6.3.2.cover-marker
title: Packet 200 is the marker of a virtual balise cover
requirements: [6.6.3.2.3.17]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {M_VERSION: 17, packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: 5}}
  - balise:
      M_VERSION: 17
      telegrams: [{packets: [{packet: 200, NID_VBCMK: 5}, {packet: 72, text: covered}]}, {packets: {packet: 200, NID_VBCMK: 5}}]
  - use: balise-error.no-reaction
  - balise: {M_VERSION: 17, packets: [{packet: 200, NID_VBCMK: 6}, {packet: 72, text: open}]}
  - expect: {dmi: {text: open, no_text: covered}}
---
version: 1
case: 6.6.3.2.translated-when-released
title: Buffered national values are translated by the version that holds beyond the border
requirements: [6.6.3.2.2]
extends: running
applies: {levels: L1, modes: SR}
steps:
  - balise: {packets: {packet: 3, Q_NVLOCACC: 40}}
  - rbc: {system_version: "1.1"}
  - balise: {packets: [{packet: 42, Q_RBC: 1}, {packet: 41, D_LEVELTR: 70, M_LEVELTR: 3}]}
  - expect: {session: A}
  - wait: 2s
  - rbc: {message: 24, packets: {packet: 3}}
  - {expect: {level: L2}, within: 20s}
  - let: {ref: $ahead}
  - balise: {M_VERSION: 17, at: $ref}
  - move: {speed: 0}
  - {use: position.reported, with: {distance: $front - $ref, accuracy: 12m}}
---
version: 1
case: 6.6.3.3.conditional-stop
title: An old conditional stop counts from the group itself, and its answers have the old values
requirements: [6.6.3.3.2.24, 6.6.3.4.5.11, 6.6.3.4.4, 6.6.3.4.5]
extends: rbc-of-version-1
steps:
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 3000}
  - expect: {rtm: {to: A, message: 147, NID_EM: 1, Q_EMERGENCYSTOP: 0}}
  - expect: {dmi: {authority_end: $lrbg + 3000m}}
  - rbc: {message: 15, NID_EM: 2, D_EMERGENCYSTOP: 5000}
  - expect: {rtm: {to: A, message: 147, NID_EM: 2, Q_EMERGENCYSTOP: 0}}
  - move: {distance: 20m}
  - rbc: {message: 15, NID_EM: 3, D_EMERGENCYSTOP: 0}
  - expect: {rtm: {to: A, message: 147, NID_EM: 3, Q_EMERGENCYSTOP: 1}}
  - rbc: {message: 16, NID_EM: 4}
  - expect: {rtm: {to: A, message: 147, NID_EM: 4, Q_EMERGENCYSTOP: 2}}
---
version: 1
case: 6.6.3.3.track-ahead-free
title: An old request for track ahead free counts from the group itself
requirements: [6.6.3.3.2.24]
extends: rbc-of-version-1
applies: {levels: L2, modes: OS}
steps:
  - let: {scale: $train_speed / $measured_speed}
  - let: {start: round($front - $lrbg) + 50m}
  - rbc: {message: 34, D_TAFDISPLAY: $start, L_TAFDISPLAY: 100}
  - {expect: {dmi: {symbol: DR02}}, at: {front: $lrbg + $start * $scale}, within: 5min}
---
version: 1
case: 6.6.3.3.rejected-with-a-group
title: An old RBC's rejection counts even if it names a group
requirements: [6.6.3.3.2.25]
applies: {levels: L1, modes: SB}
steps:
  - rbc: {answers: false, system_version: "1.0"}
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Enter RBC data, enter: {RBC ID: $A.id, RBC phone number: $A.phone}}
  - driver: {press: Complete}
  - expect: {rtm: {to: A, message: 155}}
  - rbc: {message: 32, M_VERSION: 16}
  - expect: {rtm: {to: A, message: 157}}
  - rbc: {message: 40, NID_LRBG: $country * 16384 + 999}
  - expect: {dmi: {text: Train is rejected}}
