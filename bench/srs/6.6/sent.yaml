version: 1
case: 6.6.3.4.train-data
title: Train data goes to an old RBC with the running number and the old categories and loads
requirements: [6.6.3.4.4, 6.6.3.4.5.4, 6.6.3.4.5.5, 6.6.3.4.5.6, 6.6.3.4.5.7, 6.6.3.4.5.8, 6.6.3.4.5.9]
applies: {levels: L2, modes: SB}
given: {system_version: "1.1"}
variants:
  - name: A
    vehicle: {entry: fixed, train: {axle_load: A, cant_deficiency: 80, brake_position: passenger-p}}
    values: {load: 32, categories: 0b000100000000010}
  - name: HS17
    vehicle: {entry: fixed, train: {axle_load: HS17, cant_deficiency: 100, brake_position: passenger-p}}
    values: {load: 34, categories: 0b000100000000100}
  - name: B1
    vehicle: {entry: fixed, train: {axle_load: B1, cant_deficiency: 130, brake_position: passenger-p}}
    values: {load: 36, categories: 0b000100000001000}
  - name: B2
    vehicle: {entry: fixed, train: {axle_load: B2, cant_deficiency: 150, brake_position: passenger-p}}
    values: {load: 36, categories: 0b000100000010000}
  - name: C2
    vehicle: {entry: fixed, train: {axle_load: C2, cant_deficiency: 165, brake_position: passenger-p}}
    values: {load: 40, categories: 0b000100000100000}
  - name: C3
    vehicle: {entry: fixed, train: {axle_load: C3, cant_deficiency: 180, brake_position: passenger-p}}
    values: {load: 40, categories: 0b000100001000000}
  - name: C4
    vehicle: {entry: fixed, train: {axle_load: C4, cant_deficiency: 210, brake_position: passenger-p}}
    values: {load: 40, categories: 0b010100000000000}
  - name: D2
    vehicle: {entry: fixed, train: {axle_load: D2, cant_deficiency: 225, brake_position: passenger-p}}
    values: {load: 45, categories: 0b000100010000000}
  - name: D3
    vehicle: {entry: fixed, train: {axle_load: D3, cant_deficiency: 245, brake_position: passenger-p}}
    values: {load: 45, categories: 0b001100000000000}
  - name: D4
    vehicle: {entry: fixed, train: {axle_load: D4, cant_deficiency: 275, brake_position: passenger-p}}
    values: {load: 45, categories: 0b000100000000001}
  - name: D4XL
    vehicle: {entry: fixed, train: {axle_load: D4XL, cant_deficiency: 300, brake_position: passenger-p}}
    values: {load: 45, categories: 0b000100100000000}
  - name: E4
    vehicle: {entry: fixed, train: {axle_load: E4, cant_deficiency: 80, brake_position: freight-p}}
    values: {load: 50, categories: 0b000001000000010}
  - name: E5
    vehicle: {entry: fixed, train: {axle_load: E5, cant_deficiency: 100, brake_position: freight-g}}
    values: {load: 50, categories: 0b000010000000100}
steps:
  - driver: {select: Train data, validate: true}
  - expect:
      rtm: {to: A, message: 129, NC_TRAIN: $categories, M_AXLELOAD: $load, M_LOADINGGAUGE: 0, N_ITER: 0,
            L_TRAIN: $train_length, V_MAXTRAIN: 32}
---
version: 1
case: 6.6.3.4.running-number
title: A new running number reaches an old RBC inside the train data
requirements: [6.6.3.4.2, 6.6.3.4.5.5]
applies: {levels: L2, modes: SR}
given: {system_version: "1.1"}
steps:
  - driver: {select: Train running number, enter: {Train running number: "4711"}}
  - expect: {rtm: {to: A, message: 129, NID_OPERATIONAL: 0x4711FFFF}}
  - {never: {rtm: {to: A, message: 136}}, for: 2s}
---
version: 1
case: 6.6.3.4.running-number-on-a-new-session
title: A new session with an old RBC brings the train data with the running number
requirements: [6.6.3.4.2]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - rbc: {system_version: "1.0"}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {rtm: {to: A, message: 129, packets: 11}}
---
version: 1
case: 6.6.3.4.no-train-data
title: Without train data, an old RBC is not sent the running number
requirements: [6.6.3.4.2]
applies: {levels: L2, modes: NL}
given: {system_version: "1.1"}
steps:
  - driver: {select: Train running number, enter: {Train running number: "4711"}}
  - {never: {rtm: {to: A, message: 129}}, for: 3s}
---
version: 1
case: 6.6.3.4.no-text-report
title: The acknowledgement of a text is not reported to an old RBC
requirements: [6.6.3.4.1.1]
extends: rbc-of-version-1
steps:
  - balise: {packets: {packet: 72, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 7, text: confirm}}
  - expect: {dmi: {ack: plain text}}
  - driver: {acknowledge: true}
  - {never: {rtm: {to: A, message: 158}}, for: 3s}
---
version: 1
case: 6.6.3.4.request-reason
title: An old RBC is told only whether track description was deleted
requirements: [6.6.3.4.5.10]
extends: rbc-of-version-1
steps:
  - rbc: {message: 24, packets: {packet: 57, T_MAR: 254}}
  - authority: {end: $front + 1500m}
  - {expect: {rtm: {to: A, message: 132, Q_TRACKDEL: 0}}, within: 10s}
  - balise: {M_VERSION: 17, Q_LINK: 0, telegrams: [{}, {undecoded: true}]}
  - move: {speed: 0}
  - expect: {rtm: {to: A, message: 132, Q_TRACKDEL: 1}}
---
version: 1
case: 6.6.3.4.errors-of-version-2
title: An old RBC hears of each missed group, but not of the double error
requirements: [6.6.3.4.5.3]
extends: rbc-of-version-1
steps:
  - rbc:
      message: 24
      packets: {packet: 5, D_LINK: 100, NID_BG: 901, Q_LINKREACTION: 2, D_LINK(1): 60, NID_BG(1): 902, Q_LINKREACTION(1): 2}
  - {repeat: 2, expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 0}}, within: 2min}
  - expect: {tiu: {service_brake: true}}
  - {since: 1, never: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 7}}, for: 3s}
---
version: 1
case: 6.6.3.4.failure
title: A safety critical failure has the old number
requirements: [6.6.3.4.5.3]
applies: {levels: L2, modes: SL}
given: {system_version: "1.1"}
steps:
  - onboard: fail
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 7}}
---
version: 1
case: 6.6.3.4.passive-shunting
title: Passive shunting is reported to an old RBC as shunting
requirements: [6.6.3.4.5.2]
applies: {levels: L2, modes: FS}
notes: The RBC does not end the session after the mission, and a faulty message draws a report.
given: {system_version: "1.1"}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 28}
  - expect: {mode: SH}
  - tiu: {passive_shunting: true}
  - wait: 1s
  - driver: {select: Maintain Shunting}
  - tiu: {cab: none}
  - expect: {mode: PS}
  - rbc: {message: 24, packets: {packet: 65, V_TSR: 121}}
  - expect: {rtm: {to: A, message: 136, M_MODE: 3, M_ERROR: 3}}
