version: 1
case: 3.12.3.overdue-text-and-overdue-mode
title: Acknowledging a text releases its emergency brake, and leaves the service brake of a mode that is not acknowledged
requirements: [3.14.1.7.5]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 1, Q_TEXTCONFIRM: 3, text: First}}
  - expect: {tiu: {emergency_brake: true}, dmi: {ack: plain text}}
  - authority: {end: $front + 2km, mode: OS}
  - do: [expect: {mode: OS}, wait: 6s]
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: true, emergency_brake: false}}
  - expect: {tiu: {service_brake: true, emergency_brake: false}, dmi: {ack: OS}}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false, emergency_brake: false}}
---
version: 1
case: 3.12.3.endless-text-and-the-other-desk
title: A text without an end condition outlasts a change of desk in TR
requirements: [3.12.3.4.3]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, text: Stays}}
  - expect: {dmi: {text: Stays}}
  - rbc: {message: 16, NID_EM: 1}
  - expect: {mode: TR}
  - do: [tiu: {cab: none}, wait: 1s, tiu: {cab: B}]
  - expect: {dmi: {symbol: MO04}}
  - {always: {mode: TR, dmi: {text: Stays}}, for: 3s}
---
version: 1
case: 3.12.2.smallest-and-no-gauge
title: A train of gauge G1 suits a line that lists G1 alone, and one that is out of gauge suits none
requirements: [3.12.2.3.a]
applies: {levels: L2, modes: FS}
variants:
  - {name: listed, vehicle: {train: {loading_gauge: G1}}, values: {line: 1, end: 2000m}}
  - {name: not-listed, vehicle: {train: {loading_gauge: G1}}, values: {line: 14, end: 500m}}
  - {name: out-of-gauge, vehicle: {train: {loading_gauge: out-of-gauge}}, values: {line: 15, end: 500m}}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 70, D_SUITABILITY: 500, Q_SUITABILITY: 0, M_LINEGAUGE: $line}]}
  - do: [wait: 1s, expect: {dmi: {authority_end: $lrbg + $end}}]
  - do:
      - {when: {variants: listed}, always: {dmi: {no_text: Route unsuitable – loading gauge}}, for: 1s}
      - {unless: {variants: listed}, expect: {dmi: {text: Route unsuitable – loading gauge}}}
---
version: 1
case: 3.12.2.new-type-while-running
title: A change of axle load by the train is not held against the route while the train still runs
requirements: [5.17.2.2.S2]
extends: [procedure-train-types, profiles-hauled]
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: [{packet: 12, L_ENDSECTION: 2000}, {packet: 70, D_SUITABILITY: 1000, Q_SUITABILITY: 1, M_AXLELOADCAT: 10}]}
  - tiu: {signals: {train_type: 3}}
  - expect: {tiu: {service_brake: true}}
  - {always: {dmi: {authority_end: $ref + 2000m, no_text: Route unsuitable – axle load category}}, for: 2s}
---
version: 1
case: 3.12.3.emergency-brake-among-overdue-texts
title: Of two overdue texts, the one that asks for the emergency brake gets it until it is acknowledged
requirements: [3.12.3.4.7, 3.14.1.7.5]
applies: {levels: L2, modes: FS}
variants: [{name: second, values: {first: 2, second: 3}}, {name: first, values: {first: 3, second: 2}}]
steps:
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 1, Q_TEXTCONFIRM: $first, text: First}}
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 3, Q_TEXTCONFIRM: $second, text: Second}}
  - {expect: {tiu: {emergency_brake: true}}, within: 4s}
  - {always: {tiu: {emergency_brake: true}}, for: 3s}
  - driver: {acknowledge: true}
  - do:
      - {when: {variants: second}, expect: {tiu: {service_brake: false, emergency_brake: true}, dmi: {text: Second}}}
      - {when: {variants: first}, expect: {tiu: {service_brake: true, emergency_brake: false}, dmi: {text: Second}}}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false, emergency_brake: false}}
