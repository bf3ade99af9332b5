version: 1
case: 5.17.2.validation-cut-short
title: A change that was not validated before the mission ended leaves no valid train data and no brake
requirements: [5.17.2.2.S6, 5.17.2.2.D4]
applies: {levels: L1, modes: FS}
vehicle: {validate_train_type: true, train_types: [{name: A, length_m: 90}, {name: B, length_m: 400}]}
variants: [{name: desk}, {name: shunting}]
steps:
  - do:
      - when: {variants: desk}
        do: [tiu: {signals: {train_type: 2}}, expect: {dmi: {window: Train data}}, tiu: {cab: none}, wait: 1s, tiu: {cab: A}]
      - when: {variants: shunting}
        do:
          - move: {speed: 10km/h}
          - balise: {packets: {packet: 12, V_MAIN: 0}}
          - move: {speed: 0}
          - tiu: {signals: {train_type: 2}}
          - expect: {dmi: {ack: TR}}
          - {always: {dmi: {ack: TR}}, for: 1s}
          - driver: {acknowledge: true}
          - expect: {mode: PT}
          - driver: {select: Shunting}
          - expect: {mode: SH}
          - {never: {dmi: {window: Train data}}, for: 1s}
          - driver: {select: Exit Shunting}
  - expect: {mode: SB, dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "7"}}
  - wait: 0.3s
  - {always: {dmi: {window: Main, disabled: Start}}, for: 1s}
  - driver: {select: Train running number, enter: {Train running number: "12"}}
  - expect: {dmi: {window: Main, disabled: Start}}
  - move: {speed: 2km/h, hauled: true, distance: 0.5m}
  - move: {speed: 0}
  - {since: 7, never: {tiu: {service_brake: true}}, for: 0.5s}
  - driver: {select: Train data}
  - expect: {one_of: [dmi: {field: {Length (m): 400}}, dmi: {field: {Length (m): 200}}]}
  - driver: {validate: true}
  - driver: {home: true}
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
  - {always: {dmi: {window: Default, ack: none}}, for: 2s}
---
version: 1
case: 5.17.2.trip-before-the-validation
title: A trip puts off the validation of changed train data until the trip procedure has ended
requirements: [5.17.2.2.S1, 5.17.2.2.S5, 5.17.2.2.S6]
applies: {levels: L2, modes: FS}
vehicle: {validate_train_type: true, train_types: [{name: A, length_m: 90}, {name: B, length_m: 400}]}
variants: [{name: running}, {name: standing}]
steps:
  - do:
      - when: {variants: running}
        do:
          - move: {speed: 10km/h}
          - tiu: {signals: {train_type: 2}}
          - expect: {tiu: {service_brake: true}}
          - move: {speed: 0}
          - expect: {dmi: {ack: train data}}
          - rbc: {message: 16, NID_EM: 1}
          - expect: {mode: TR}
          - wait: 1.5s
          - driver: {acknowledge: true}
          - {never: {dmi: {window: Train data}}, for: 2s}
      - when: {variants: standing}
        do:
          - tiu: {signals: {train_type: 2}}
          - expect: {dmi: {window: Train data}}
          - rbc: {message: 16, NID_EM: 1}
          - expect: {mode: TR, dmi: {ack: TR}}
          - {always: {mode: TR, dmi: {ack: TR}}, for: 2s}
  - expect: {mode: TR, dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - expect: {mode: PT}
  - {always: {dmi: {ack: none, no_window: Train data}}, for: 2s}
  - rbc: {message: 18, NID_EM: 1}
  - {always: {dmi: {ack: none, no_window: Train data}, tiu: {service_brake: false}}, for: 2s}
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - expect: {mode: SR, dmi: {window: Train data}}
  - {always: {dmi: {window: Train data, ack: none}, tiu: {service_brake: false}}, for: 2s}
---
version: 1
case: 5.17.2.axle-load-after-a-trip
title: With an authority waiting for the border, a new axle load brakes a moving train in Trip but not in Post Trip
requirements: [5.17.2.2.D3, 5.17.2.2.D5]
applies: {levels: L1, modes: FS}
vehicle: {train_types: [{name: Light, axle_load: A}, {name: Heavy, axle_load: E5}]}
given: {speed: 40km/h, session: true}
variants: [{name: trip}, {name: post-trip}]
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 2000, M_LEVELTR: 3}}
  - wait: 1s
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 5000}, {packet: 21}, {packet: 27}]}
  - wait: 1s
  - balise: {packets: {packet: 12, V_MAIN: 0}}
  - expect: {mode: TR}
  - do:
      - when: {variants: trip}
        do:
          - tiu: {signals: {train_type: 2}}
          - {expect: {tiu: {service_brake: true}}, within: 1s}
          - move: {speed: 0}
          - {since: 1, never: {jru: {NID_MESSAGE_JRU: 2}}, for: 0.5s}
      - when: {variants: post-trip}
        do:
          - move: {speed: 0}
          - expect: {dmi: {ack: TR}}
          - driver: {acknowledge: true}
          - expect: {mode: PT}
          - tiu: {direction: backward}
          - move: {speed: -5km/h}
          - tiu: {signals: {train_type: 2}}
          - {expect: {jru: {NID_MESSAGE_JRU: 2, M_AXLELOADCAT: 12}}, within: 1s}
          - {always: {tiu: {service_brake: false}}, for: 2s}
