version: 1
case: 3.18.3.acknowledgement-of-other-data
title: Only the acknowledgement that bears the time stamp of the train data lets an authority in
requirements: [4.8.3.1.1.5]
applies: {levels: L2, modes: FS}
steps:
  - authority: {end: $lrbg + 2km}
  - expect: {dmi: {authority_end: $lrbg + 2km}}
  - rbc: {answers: false}
  - driver: {select: Train data, validate: true}
  - expect: {rtm: {to: A, message: 129}}
  - for_each: {off: [-1, 1]}
    do:
      - rbc: {message: 8, T_TRAIN(1): $A.T_TRAIN + $off}
      - authority: {end: $lrbg + 3km}
      - {always: {dmi: {authority_end: $lrbg + 2km}}, for: 1s}
  - rbc: {message: 8}
  - authority: {end: $lrbg + 3km}
  - expect: {dmi: {authority_end: $lrbg + 3km}}
---
version: 1
case: 3.18.4.eight-digit-running-number
title: A running number of eight digits is sent to a new session, and at once when it is changed
requirements: [3.18.4.5.4]
applies: {levels: L1, modes: FS}
variants: [{name: current}, {name: older}]
steps:
  - do: [{when: {variants: older}, rbc: {system_version: "1.1"}}]
  - driver: {select: Train running number, enter: {Train running number: "12345678"}}
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - do:
      - {when: {variants: current}, expect: {rtm: {to: A, message: 136, packets: 5, NID_OPERATIONAL: 0x12345678}}}
      - {when: {variants: older}, expect: {rtm: {to: A, message: 129, NID_OPERATIONAL: 0x12345678}}}
  - move: {speed: 0}
  - driver: {home: true}
  - driver: {select: Train running number, enter: {Train running number: "90817263"}}
  - do:
      - {when: {variants: current}, expect: {rtm: {to: A, message: 136, packets: 5, NID_OPERATIONAL: 0x90817263}}, within: 1s}
      - {when: {variants: older}, expect: {rtm: {to: A, message: 129, NID_OPERATIONAL: 0x90817263}}, within: 1s}
