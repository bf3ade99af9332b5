version: 1
case: 3180300.3
title: At standstill the driver revalidates the train data, within its ranges
requirements: [3.18.3.2.3, 3.18.3.3, A.3.11]
applies:
  - {levels: L0, modes: [UN, SB]}
  - {levels: LNTC, modes: [SB, SN]}
  - {levels: [L1, L2, L3], modes: [FS, LS, OS, SR, SB]}
values:
  length: {nominal: 640m, from: 20m, to: 4095m}
  percentage: {nominal: 135, from: 30, to: 250}
  max_speed: {nominal: 140km/h, from: 40km/h, to: 600km/h, step: 5km/h}
variants:
  - name: flexible
    vehicle: {entry: flexible, ranges: }
  - name: fixed
    vehicle:
      entry: fixed
      train_types:
        - {name: Short}
        - name: Long
          length_m: 640
          brake_position: freight-p
          cant_deficiency: 130
          brake_percentage: 135
          max_speed_kmh: 140
          loading_gauge: GB
          axle_load: E4
          airtight: false
    values: {length: 640m, percentage: 135, max_speed: 140km/h}
steps:
  - {step: 1, text: The train stands, move: {speed: 0km/h}}
  - step: 2
    text: The driver selects a train category
    when: &flexible {variants: flexible}
    do:
      - driver: {select: Train data}
      - expect:
          dmi:
            enabled: [PASS 1, PASS 2, PASS 3, TILT 1, TILT 2, TILT 3, TILT 4, TILT 5, TILT 6, TILT 7, FP 1]
      - driver: {press: More}
      - expect: {dmi: {enabled: [FP 2, FP 3, FP 4, FG 1, FG 2, FG 3, FG 4]}}
      - driver: {enter: {Train category: FP 3}}
      - expect: {dmi: {echo: {Train category: FP 3}, colour: white}}
  - {step: 3, text: The driver enters a length above 4095 m, when: *flexible, driver: {enter: {Length (m): 4096}}}
  - step: 4
    text: The echo is a red ++++, and the entry cannot be completed
    when: *flexible
    expect: {dmi: {echo: {Length (m): ++++}, colour: red, disabled: Complete}}
  - step: 5
    text: The driver enters lengths within 0 to 4095 m
    when: *flexible
    do:
      - driver: {enter: {Length (m): 4095}}
      - expect: {dmi: {echo: {Length (m): 4095}, colour: white}}
      - driver: {enter: {Length (m): 0}}
      - expect: {dmi: {echo: {Length (m): 0}, colour: white}}
      - driver: {enter: {Length (m): $length}}
  - step: 6
    text: The ++++ is removed
    when: *flexible
    expect: {dmi: {echo: {Length (m): $length}, colour: white, enabled: Complete}}
  - step: 7
    text: The driver enters brake percentages outside 10 to 250
    when: *flexible
    do:
      - driver: {enter: {Brake percentage: 9}}
      - expect: &percentage_refused {dmi: {echo: {Brake percentage: ++++}, colour: red, disabled: Complete}}
      - driver: {enter: {Brake percentage: 251}}
  - {step: 8, text: "The echo is a red ++++, and the entry cannot be completed", when: *flexible, expect: *percentage_refused}
  - step: 9
    text: The driver enters brake percentages within 10 to 250
    when: *flexible
    do:
      - driver: {enter: {Brake percentage: 10}}
      - expect: {dmi: {echo: {Brake percentage: 10}, colour: white}}
      - driver: {enter: {Brake percentage: 250}}
      - expect: {dmi: {echo: {Brake percentage: 250}, colour: white}}
      - driver: {enter: {Brake percentage: $percentage}}
  - step: 10
    text: The ++++ is removed
    when: *flexible
    expect: {dmi: {echo: {Brake percentage: $percentage}, colour: white, enabled: Complete}}
  - step: 11
    text: The driver enters a speed that is no multiple of 5 km/h, and one above 600 km/h
    when: *flexible
    do:
      - driver: {enter: {Max speed (km/h): 123}}
      - expect: &speed_refused {dmi: {echo: {Max speed (km/h): ++++}, colour: red, disabled: Complete}}
      - driver: {enter: {Max speed (km/h): 605}}
  - {step: 12, text: "The echo is a red ++++, and the entry cannot be completed", when: *flexible, expect: *speed_refused}
  - step: 13
    text: The driver enters speeds within 0 to 600 km/h
    when: *flexible
    do:
      - driver: {enter: {Max speed (km/h): 600}}
      - expect: {dmi: {echo: {Max speed (km/h): 600}, colour: white}}
      - driver: {enter: {Max speed (km/h): 0}}
      - expect: {dmi: {echo: {Max speed (km/h): 0}, colour: white}}
      - driver: {enter: {Max speed (km/h): $max_speed}}
  - step: 14
    text: The ++++ is removed
    when: *flexible
    expect: {dmi: {echo: {Max speed (km/h): $max_speed}, colour: white, enabled: Complete}}
  - step: 15
    text: The driver selects a loading gauge
    when: *flexible
    do:
      - driver: {keys: {name: "field:Loading gauge"}}
      - expect: {dmi: {enabled: [G1, GA, GB, GC, Out of GC]}}
      - driver: {enter: {Loading gauge: GB}}
      - expect: {dmi: {echo: {Loading gauge: GB}, colour: white}}
  - step: 16
    text: The driver selects an axle load category
    when: *flexible
    do:
      - driver: {press: Next}
      - expect: {dmi: {enabled: [A, HS17, B1, B2, C2, C3, C4, D2, D3, D4, D4XL]}}
      - driver: {press: More}
      - expect: {dmi: {enabled: [E4, E5]}}
      - driver: {enter: {Axle load category: E4}}
      - expect: {dmi: {echo: {Axle load category: E4}, colour: white}}
  - step: 17
    text: The driver says whether the train is airtight
    when: *flexible
    do:
      - expect: {dmi: {enabled: ["Yes", "No"]}}
      - driver: {enter: {Airtight: "No"}}
      - expect: {dmi: {echo: {Airtight: "No"}, colour: white}}
  - step: 18
    text: The driver validates the flexible or the fixed train data
    do:
      - {when: {variants: fixed}, driver: {select: Train data, enter: {Train type: Long}}}
      - driver: {validate: true}
  - {step: 19, text: The driver's action is recorded, expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 21}}}
  - step: 20
    text: The train data is recorded as it was validated
    expect:
      jru:
        NID_MESSAGE_JRU: 2
        NC_CDTRAIN: 2 # 130 mm
        NC_TRAIN: 0b001 # freight train in P
        M_BRAKE_POSITION: 1 # freight train in P
        L_TRAIN: $length
        M_BRAKE_PERCENTAGE: $percentage
        V_MAXTRAIN: $max_speed / 5km/h
        M_LOADINGGAUGE: 3 # GB
        M_AXLELOADCAT: 11 # E4
        M_AIRTIGHT: 0
finally: {mode: $mode, level: $level}
afterwards:
  # Data view shows only valid data.
  - expect: {dmi: {no_symbol: ST05}}
  - driver: {select: Data view}
  - {when: *flexible, expect: {dmi: {echo: {Length (m): $length, Brake percentage: $percentage}}}}
  - {when: {variants: fixed}, expect: {dmi: {echo: {Train type: Long}}}}
