version: 1
case: 5.4.3.places-of-the-keys
title: No and Yes are keys 7 and 8, the digits end with Delete, 0 and the point, and More is key 12 (DMI 10.3.5.15 to 10.3.5.19)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Train data}
  - expect: {dmi: {selected: Train category, place: {PASS 1: 1, FP 1: 11, More: 12}}}
  - driver: {press: More}
  - expect: {dmi: {place: {FP 2: 1, FG 4: 7, More: 12}}}
  - driver: {keys: {name: "field:Length (m)"}}
  - expect: {dmi: {place: {1: 1, 9: 9, Del: 10, 0: 11, ".": 12}}}
  - driver: {press: Next, keys: {name: "field:Airtight"}}
  - expect: {dmi: {selected: Airtight, place: {"No": 7, "Yes": 8}}}
  - driver: {press: Complete}
  - expect: {dmi: {window: Validate train data, place: {"No": 7, "Yes": 8}}}
---
version: 1
case: 5.4.3.topics-of-the-data-view
title: An empty line stands between the topics of the data view, and nowhere else (DMI 10.5.1.6, tables 44 and 45)
requirements: [4.7.2.2.12]
applies: {levels: L2, modes: SR}
given: {speed: 10km/h}
variants:
  - {name: flexible, values: {first: Train category}}
  - {name: fixed, vehicle: {entry: fixed}, values: {first: Train type}}
steps:
  - driver: {select: Data view}
  - expect: {dmi: {page: 1, topics: [Train running number, $first]}}
  - driver: {press: Next}
  - expect: {dmi: {page: 2, topics: []}}
  - balise: {packets: [{packet: 6, Q_VBCO: 1, NID_VBCMK: 3}, {packet: 6, Q_VBCO: 1, NID_VBCMK: 4}]}
  - driver: {select: Data view, press: Next}
  - expect: {dmi: {page: 2, topics: ["VBC #1 set code"]}}
---
version: 1
case: 5.4.3.places-of-two-choices
title: Two choices other than No and Yes are keys 1 and 2, and the letters end with Delete, 0 and the point (DMI 10.3.5.17, 10.3.5.18)
requirements: [5.4.3.2.S12]
applies: {levels: L1, modes: SB}
vehicle: {entry: fixed, train_types: [{name: Short}, {name: Long, length_m: 400}]}
steps:
  - driver: {select: Train data}
  - expect: {dmi: {place: {Short: 1, Long: 2}}}
  - driver: {select: Driver ID}
  - expect: {dmi: {place: {1: 1, Del: 10, 0: 11, ".": 12}}}
  - driver: {select: Level}
  - expect: {dmi: {place: {Level 1: 1, Level 2: 2, Level 3: 3, Level 0: 4, NTC 1: 5}}}
