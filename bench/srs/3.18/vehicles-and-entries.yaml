version: 1
case: 3.18.3.movement-during-an-entry
title: A movement during the entry of train data or SR limits brakes until it is acknowledged, or the desk closes
requirements: [3.18.3.3.1, 4.4.11.1.5.1, 3.14.1.7.3]
applies: {levels: L1, modes: SR}
variants: [{name: train-data}, {name: limits}, {name: desk}]
steps:
  - do: [{unless: {variants: limits}, driver: {select: Train data}}, {when: {variants: limits}, driver: {select: SR speed / distance}}]
  - move: {speed: 3km/h, wait: false}
  - expect: {tiu: {service_brake: true, emergency_brake: false}, dmi: {text: Runaway movement}}
  - move: {speed: 0}
  - {always: {tiu: {service_brake: true, emergency_brake: false}}, for: 2s}
  - do: [{unless: {variants: desk}, driver: {acknowledge: true}}, {when: {variants: desk}, use: procedure.reopen-desk}]
  - expect: {tiu: {service_brake: false, emergency_brake: false}, dmi: {ack: none}}
---
version: 1
case: 3.18.3.small-movement-in-stand-by
title: In a start of mission a short movement during the entry brakes nothing
requirements: [3.18.3.3.1]
applies: {levels: L1, modes: SB}
steps:
  - driver: {select: Train data}
  - move: {speed: 1km/h, hauled: true, distance: 0.5m}
  - move: {speed: 0}
  - {since: 2, always: {tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
---
version: 1
case: 3.18.3.vehicles-at-the-limits
title: Train data at the ends of their ranges starts a mission and is recorded
requirements: [A.3.11, 3.18.3.2.1]
applies: {levels: L1, modes: SB}
values: {axles: 12, percentage: 150}
variants:
  - {name: one-level, vehicle: {levels: [L1], train: {axles: 12}}}
  - {name: one-type, vehicle: {entry: fixed, train: {axles: 12}, train_types: [{name: Only, axles: 12}]}}
  - {name: switchable, vehicle: {entry: switchable, train: {axles: 12}, train_types: [{name: Only, axles: 12}]}}
  - {name: antenna-at-the-front, vehicle: {antenna_offset_m: 0, train: {axles: 12}}}
  - {name: most-axles, vehicle: {train: {axles: 1023, brake_percentage: 250}}, values: {axles: 1023, percentage: 250}}
  - {name: weakest-brakes, vehicle: {train: {axles: 12, brake_percentage: 10}}, values: {percentage: 10}}
  - {name: least-type, vehicle: {entry: fixed, train: {axles: 12}, train_types: [{name: Plain, axles: 12}, {name: Least, length_m: 1, max_speed_kmh: 5}]}}
  - name: most-systems
    vehicle:
      national_systems: [{id: 1, name: N1}, {id: 2, name: N2}, {id: 3, name: N3}, {id: 4, name: N4}, {id: 5, name: N5}, {id: 6, name: N6},
        {id: 7, name: N7}, {id: 8, name: N8}, {id: 9, name: N9}, {id: 10, name: N10}, {id: 11, name: N11}, {id: 12, name: N12},
        {id: 13, name: N13}, {id: 14, name: N14}, {id: 15, name: N15}, {id: 16, name: N16}, {id: 17, name: N17}, {id: 18, name: N18},
        {id: 19, name: N19}, {id: 20, name: N20}, {id: 21, name: N21}, {id: 22, name: N22}, {id: 23, name: N23}, {id: 24, name: N24},
        {id: 25, name: N25}, {id: 26, name: N26}, {id: 27, name: N27}, {id: 28, name: N28}, {id: 29, name: N29}, {id: 30, name: N30},
        {id: 31, name: N31}]
      train:
        axles: 12
        traction_systems: [{voltage: 1, system: 1}, {voltage: 1, system: 2}, {voltage: 1, system: 3}, {voltage: 1, system: 4}, {voltage: 1, system: 5},
          {voltage: 1, system: 6}, {voltage: 1, system: 7}, {voltage: 1, system: 8}, {voltage: 1, system: 9}, {voltage: 1, system: 10},
          {voltage: 1, system: 11}, {voltage: 1, system: 12}, {voltage: 1, system: 13}, {voltage: 1, system: 14}, {voltage: 1, system: 15},
          {voltage: 1, system: 16}, {voltage: 1, system: 17}, {voltage: 1, system: 18}, {voltage: 1, system: 19}, {voltage: 1, system: 20},
          {voltage: 1, system: 21}, {voltage: 1, system: 22}, {voltage: 1, system: 23}, {voltage: 1, system: 24}, {voltage: 1, system: 25},
          {voltage: 1, system: 26}, {voltage: 1, system: 27}, {voltage: 1, system: 28}, {voltage: 1, system: 29}, {voltage: 1, system: 30},
          {voltage: 1, system: 31}]
steps:
  - driver: {select: Train data, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 2, N_AXLE: $axles, Q_BRAKE_CAPT_TYPE: 0, M_BRAKE_PERCENTAGE: $percentage}}
---
version: 1
case: 3.18.4.national-systems-of-the-vehicle
title: The vehicle's national systems are offered, named, recorded and reported
requirements: [3.18.4.2.5]
applies: {levels: L2, modes: SB}
notes: Without a change the profile has every level, and one national system with the number 1.
variants:
  - {name: default, values: {name: NTC 1, id: 1}}
  - {name: two, vehicle: {national_systems: [{id: 7, name: ATB}, {id: 20, name: TPWS}]}, values: {name: TPWS, id: 20}}
steps:
  - driver: {select: Train data, validate: true}
  - do:
      - {when: {variants: default}, expect: {rtm: {to: A, message: 129, NID_NTC: [1]}}}
      - {when: {variants: two}, expect: {rtm: {to: A, message: 129, NID_NTC: [7, 20]}}}
  - expect: {dmi: {enabled: Level}}
  - driver: {press: Level}
  - do:
      - expect: {dmi: {enabled: [Level 0, Level 1, Level 2, Level 3]}}
      - {when: {variants: default}, expect: {dmi: {choices: [Level 1, Level 2, Level 3, Level 0, NTC 1]}}}
      - {when: {variants: two}, expect: {dmi: {choices: [Level 1, Level 2, Level 3, Level 0, ATB, TPWS]}}}
  - driver: {enter: {Level: $name}}
  - expect: {jru: {NID_MESSAGE_JRU: 26, NID_NTC: $id}}
  - expect: {dmi: {ntc: $name}}
---
version: 1
case: 3.18.3.range-from-zero
title: An operational range may begin at zero (DMI 10.3.4.5)
requirements: [3.18.3.3]
applies: {levels: L1, modes: SB}
vehicle: {ranges: {max_speed_kmh: {min: 0, max: 200}}}
steps:
  - driver: {select: Train data, enter: {Length (m): 4095, Max speed (km/h): 0}}
  - expect: {dmi: {echo: {Length (m): 4095, Max speed (km/h): 0}, colour: white}}
  - driver: {enter: {Max speed (km/h): 205}}
  - expect: {dmi: {echo: {Max speed (km/h): ++++}, colour: yellow}}
---
version: 1
case: 3.18.4.running-number-digits
title: Each of eight digits of a running number is sent, recorded and shown, and the way to the RBC is recorded each time
requirements: [3.18.4.5.3, 3.18.4.5.4]
applies: {levels: L2, modes: SR}
steps:
  - driver: {select: Train running number, enter: {Train running number: 19283749}}
  - expect: {rtm: {to: A, message: 136, packets: 5, NID_OPERATIONAL: 0x19283749}}
  - expect: {jru: {NID_MESSAGE_JRU: 24, NID_OPERATIONAL: 0x19283749}}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Train running number: 19283749}}}
  - use: procedure.wake-after-a-move
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Contact last RBC}
  - expect: {jru: {NID_MESSAGE_JRU: 24, Q_RBCENTRY: 0}}
  - use: procedure.wake-after-a-move
  - driver: {enter: {Level: Level 2}}
  - {use: procedure.enter-rbc, with: {rbc: B}}
  - expect: {jru: {NID_MESSAGE_JRU: 24, Q_RBCENTRY: 2, NID_RBC: $B.NID_RBC, NID_RADIO: $B.NID_RADIO}}
---
version: 1
case: 3.18.3.change-at-a-standstill
title: Another axle load takes the authority back to the train, and another length does not
requirements: [3.18.3.7, 3.18.3.8]
applies: {levels: L2, modes: FS}
steps:
  - let: {end: round($front) + 2km}
  - authority: {end: $end}
  - expect: {dmi: {authority_end: $end}}
  - driver: {select: Train data, enter: {Length (m): 30, Brake percentage: 100, Max speed (km/h): 80}, validate: true}
  - expect: {dmi: {enabled: Close}}
  - driver: {home: true}
  - expect: {dmi: {authority_end: $end, permitted: 80km/h}}
  - driver: {select: Train data, enter: {Axle load category: E5}, validate: true}
  - expect: {dmi: {enabled: Close}}
  - driver: {home: true}
  - expect: {dmi: {authority_end: $front}}
