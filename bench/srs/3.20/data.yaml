# Records 2, 20, 24 and 25.
version: 1
case: 3.20.monitoring-at-the-ceiling
title: Each status of ceiling speed monitoring is recorded with the speeds on the display, and the warning with its sound
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
given: {speed: 36km/h}
notes:
  - At 40 km/h the warning limit is 44 km/h, and the service brake's 45.5 km/h.
steps:
  - let: {scale: $train_speed / $measured_speed}
  - authority: {end: 10km, speed: 40km/h}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, M_SDMSUPSTAT: 0, V_PERM: 40, V_SBI: 1023, V_TARGET: 1023, D_TARGET: 32767, V_RELEASE: 1023}}
  - move: {speed: 42km/h * $scale, hauled: true}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, M_SDMSUPSTAT: 2, V_PERM: 40, V_SBI: {one_of: [45, 46]}, V_TARGET: 1023, D_TARGET: 32767}}
  - do:
      - {never: {jru: {NID_MESSAGE_JRU: 20}}, for: 2s}
      - {never: {jru: {NID_MESSAGE_JRU: 22}}, for: 2s}
  - move: {speed: 44.7km/h * $scale}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 3, V_PERM: 40, V_SBI: {one_of: [45, 46]}}}
  - expect: {jru: {NID_MESSAGE_JRU: 22, DMI_SOUND_STATUS: 4}}
  - {never: {jru: {NID_MESSAGE_JRU: 22}}, for: 2s}
  - move: {speed: 46.5km/h * $scale}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 4, V_PERM: 40, V_SBI: {one_of: [45, 46]}}}
  - expect: {jru: {NID_MESSAGE_JRU: 4, M_BRAKE_COMMAND_STATE: 1}}
  - move: {speed: 38km/h * $scale}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 0, V_PERM: 40, V_SBI: 1023}}
  - expect: {jru: {NID_MESSAGE_JRU: 4, M_BRAKE_COMMAND_STATE: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 22, DMI_SOUND_STATUS: 1}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 4}}, for: 1s}
---
version: 1
case: 3.20.monitoring-of-a-target
title: The target, its distance and the release speed are recorded as they are shown
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
steps:
  - let: {end: $front + 150m}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $end - $lrbg, Q_DANGERPOINT: 1, D_DP: 200, V_RELEASEDP: 3}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: {one_of: [1, 2]}, V_TARGET: 0, V_RELEASE: 15, where: [abs(D_TARGET - 150m) <= 10m, V_PERM > 15km/h, V_PERM < 120km/h]}}
  - {never: {jru: {NID_MESSAGE_JRU: 20}}, for: 1s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $end - $lrbg, Q_DANGERPOINT: 1, D_DP: 200, V_RELEASEDP: 4}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 20}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $front - $lrbg + 10m, Q_DANGERPOINT: 1, D_DP: 200, V_RELEASEDP: 4}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3, M_SDMSUPSTAT: 1, V_TARGET: 0, V_RELEASE: 20, where: D_TARGET <= 20m}}
  - authority: {end: 20km}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, M_SDMSUPSTAT: 0, V_PERM: 120, V_SBI: 1023, V_TARGET: 1023, D_TARGET: 32767, V_RELEASE: 1023}}
---
version: 1
case: 3.20.monitoring-on-request
title: In SR the permitted speed is recorded only while the driver has it shown
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
steps:
  - driver: {press: Toggle speeds}
  - expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, M_SDMSUPSTAT: 0, V_PERM: 40, V_SBI: 1023, V_RELEASE: 1023}}
  - driver: {select: SR speed / distance, enter: {SR speed (km/h): 35, SR distance (m): 4321}}
  - driver: {press: Complete}
  - expect: {jru: {NID_MESSAGE_JRU: 25, D_SR: 4321, V_SR: 35}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_PERM: 35}}
  - driver: {home: true}
  - driver: {press: Toggle speeds}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_PERM: 1023, V_TARGET: 1023, D_TARGET: 32767}}
  - do:
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 25}}, for: 1s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 24}}, for: 1s}
---
version: 1
case: 3.20.lambda-train
title: A lambda train's record has one build-up time of the service brake for each state of the brakes that affect it
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
notes:
  - For 400 m of passenger train A.3.9.1 gives 3 + 6 + 1.6 = 10.6 s, which is the most that an on-board may take.
variants:
  - {name: plain, vehicle: {brakes: {service_brake: false}}}
  - {name: special-brakes, vehicle: {brakes: {affect_emergency: [eddy-current, electro-pneumatic], affect_service: [regenerative, electro-pneumatic]}}}
  - {name: other-brakes, vehicle: {brakes: {affect_emergency: [regenerative, eddy-current], affect_service: [eddy-current, electro-pneumatic]}}}
steps:
  - driver: {select: Train data, enter: {Length (m): 400, Brake percentage: 135, Max speed (km/h): 140, Airtight: "No"}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 20}}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 21}}
  - do:
      - when: {variants: plain}
        expect:
          jru: {NID_MESSAGE_JRU: 2, V_MAXTRAIN: 28, L_TRAIN: 400, NC_TRAIN: 4, M_BRAKE_POSITION: 0, Q_BRAKE_CAPT_TYPE: 0, M_BRAKE_PERCENTAGE: 135, M_AIRTIGHT: 0,
            M_REGENERATIVEBRAKE: 0, M_EDDYCURRENTBRAKE: 0, M_MAGNETICSHOEBRAKE: 0, M_ELECTROPNEUMATICBRAKE: 0, Q_SERVICEBRAKEINTERFACE: 0,
            M_BRAKE_LAMBDA_CONF: [0], T_BRAKE_SERVICE: [212]}
      - when: {variants: special-brakes}
        expect: {jru: {NID_MESSAGE_JRU: 2, M_REGENERATIVEBRAKE: 2, M_EDDYCURRENTBRAKE: 1, M_ELECTROPNEUMATICBRAKE: 2, Q_SERVICEBRAKEINTERFACE: 1, T_BRAKE_SERVICE: 212}}
      - when: {variants: other-brakes}
        expect: {jru: {NID_MESSAGE_JRU: 2, M_REGENERATIVEBRAKE: 1, M_EDDYCURRENTBRAKE: 3, M_ELECTROPNEUMATICBRAKE: 1}}
  - do:
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 2}}, for: 1s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 1s}
---
version: 1
case: 3.20.gamma-train
title: A gamma train's record has the models of each state of its special brakes, with a factor for each confidence level
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
vehicle:
  brakes: {affect_emergency: [regenerative, eddy-current, magnetic-shoe, electro-pneumatic], affect_service: [regenerative, eddy-current, electro-pneumatic]}
  train:
    rotating_mass_percent: 15
    traction_cut_off_s: 0.37
    gamma:
      - {emergency: 0.71, service: [{above: 0, value: 0.55}, {above: 85, value: 0.45}], emergency_time_s: 5, service_time_s: 7.05,
         kdry_by_level: [1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55], kwet: 0.85}
      - {special_brakes: [regenerative], emergency: 0.82, service: 0.61, emergency_time_s: 4, service_time_s: 6, kdry: 0.5, kwet: 0.8}
      - {special_brakes: [eddy-current], emergency: 0.93, service: 0.62, emergency_time_s: 3, service_time_s: 5, kdry: 0.5, kwet: 0.75}
      - {special_brakes: [magnetic-shoe], emergency: 1.04, service: 0.63, emergency_time_s: 2, service_time_s: 4, kdry: 0.5, kwet: 0.7}
      - {special_brakes: [electro-pneumatic], emergency: 1.15, service: 0.64, emergency_time_s: 1.05, service_time_s: 3, kdry: 0.5, kwet: 0.65}
steps:
  - driver: {select: Train data, enter: {Max speed (km/h): 100}, validate: true}
  - expect:
      jru: {NID_MESSAGE_JRU: 2, Q_BRAKE_CAPT_TYPE: 1, M_NOM_ROT_MASS: 15, T_TRACTION_CUT_OFF: 37, M_BRAKE_GAMMA_CONF: [0, 1, 2, 4, 8],
        T_BRAKE_EMERGENCY: [100, 80, 60, 40, 21], T_BRAKE_SERVICE: [141, 120, 100, 80, 60], A_BRAKE_EMERGENCY_COMP: [71, 82, 93, 104, 115],
        V_BRAKE_SERVICE_COMP: [0, 85, 0, 0, 0, 0], A_BRAKE_SERVICE_COMP: [55, 45, 61, 62, 63, 64], M_KWET_RST: [17, 16, 15, 14, 13],
        M_KDRY_RST: [20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10,
          10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10]}
---
version: 1
case: 3.20.additional-data
title: Each entry of additional data is recorded once, with what was entered before
requirements: [3.20.1.2]
applies: {levels: L0, modes: NP}
given: {untouched: true}
steps:
  - onboard: power-on
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "42"}}
  - driver: {enter: {Level: Level 2}}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 36}}
  - driver: {press: Enter RBC data, enter: {RBC ID: $B.id, RBC phone number: $B.phone}}
  - driver: {press: Complete}
  - expect: {jru: {NID_MESSAGE_JRU: 24, M_ADHESION: 1, Q_RBCENTRY: 2, NID_C: $B.NID_C, NID_RBC: $B.NID_RBC, NID_RADIO: $B.NID_RADIO}}
  - {expect: {dmi: {window: Main, no_symbol: ST05}}, within: 10s}
  - driver: {select: Train running number, enter: {Train running number: "815"}}
  - expect: {jru: {NID_MESSAGE_JRU: 24, M_ADHESION: 1, Q_RBCENTRY: 2, NID_RBC: $B.NID_RBC, NID_OPERATIONAL: 0x815FFFFF}}
  - {never: {jru: {NID_MESSAGE_JRU: 24}}, for: 1s}
---
version: 1
case: 3.20.data-from-the-track
title: What the track sets is not recorded as the driver's entry
requirements: [3.20.1.2]
applies: {levels: L2, modes: SR}
given: {speed: 18km/h}
steps:
  - rbc: {message: 2, D_SR: 900}
  - rbc: {message: 24, packets: {packet: 140, NID_OPERATIONAL: 0x77FFFFFF}}
  - balise: {packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: 3}}
  - balise: {packets: {packet: 6, Q_VBCO: 0, NID_VBCMK: 3}}
  - do:
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 1s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 24}}, for: 1s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 25}}, for: 1s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 28}}, for: 1s}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 29}}, for: 1s}
