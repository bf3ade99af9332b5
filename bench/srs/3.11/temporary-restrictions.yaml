version: 1
case: 3.11.5.same-identity-replaces
title: A temporary speed restriction replaces the one with its identity, also if it is higher
requirements: [3.11.5.9]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - for_each: {limit: [40km/h, 80km/h, 60km/h]}
    do:
      - balise: {packets: {packet: 65, NID_TSR: 5, L_TSR: 2000, V_TSR: $limit / 5km/h}}
      - expect: {dmi: {permitted: $limit}}
---
version: 1
case: 3.11.5.overlapping-and-revoked
title: The lowest of overlapping restrictions holds, and a revocation takes just its own away, at once
requirements: [3.11.5.2, 3.11.5.4, 3.11.5.5, 3.11.5.7, 3.11.5.8]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 65, NID_TSR: 130, L_TSR: 2000, V_TSR: 60km/h / 5km/h}
        - {packet: 65, NID_TSR: 131, L_TSR: 2000, V_TSR: 40km/h / 5km/h}
  - expect: {dmi: {permitted: 40km/h}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 254, L_TSR: 2000, V_TSR: 80km/h / 5km/h}}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 133}}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 4000, V_STATIC(1): 127}
  - {always: {dmi: {permitted: 40km/h}}, for: 2s}
  - for_each: {id: [131, 130, 254], speed: [60km/h, 80km/h, 120km/h]}
    do:
      - rbc: {message: 24, packets: {packet: 66, NID_TSR: $id}}
      - expect: {dmi: {permitted: $speed}}
---
version: 1
case: 3.11.5.non-revocable
title: Restrictions that cannot be revoked add to one another
requirements: [3.11.5.6, 3.11.5.9]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 255, L_TSR: 110, Q_FRONT: 1, V_TSR: 50km/h / 5km/h}}
  - expect: {dmi: {permitted: 50km/h}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 255, L_TSR: 150, Q_FRONT: 1, V_TSR: 70km/h / 5km/h}}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 255}}
  - {expect: {dmi: {permitted: 70km/h}}, at: {min_front: $lrbg + 110m}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_front: $lrbg + 150m}}
---
version: 1
case: 3.11.5.places
title: A restriction holds from the max safe front end to the front or the rear of the train, as it says
requirements: [3.11.1.2, 3.11.5.3]
extends: profiles-running
applies: {levels: [L1, L2], modes: FS}
vehicle: {train: {length_m: 100}}
steps:
  - do:
      - {let: {from: $ahead}, when: {levels: L1}}
      - when: {levels: L1}
        balise:
          packets:
            - {packet: 65, NID_TSR: 1, D_TSR: 100, L_TSR: 20, Q_FRONT: 1, V_TSR: 50km/h / 5km/h}
            - {packet: 65, NID_TSR: 2, D_TSR: 100, L_TSR: 10, Q_FRONT: 0, V_TSR: 70km/h / 5km/h}
      - {let: {from: $lrbg + 50m}, when: {levels: L2}}
      - when: {levels: L2}
        rbc:
          message: 24
          packets:
            - {packet: 65, NID_TSR: 131, D_TSR: 150, L_TSR: 20, Q_FRONT: 1, V_TSR: 50km/h / 5km/h}
            - {packet: 65, NID_TSR: 132, D_TSR: 150, L_TSR: 10, Q_FRONT: 0, V_TSR: 70km/h / 5km/h}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 50}}, at: {max_front: $from + 100m}}
  - {expect: {dmi: {permitted: 70km/h}}, at: {min_front: $from + 120m}}
  - {expect: {dmi: {permitted: 120km/h}}, at: {min_rear: $from + 110m}}
---
version: 1
case: 3.11.5.in-level-0
title: A restriction is supervised and revoked in level 0 as in the others
requirements: [3.11.1.2, 3.11.5.5]
extends: profiles-slow
applies: {levels: L0, modes: UN}
steps:
  - balise: {packets: {packet: 65, NID_TSR: 1, L_TSR: 2000, V_TSR: 40km/h / 5km/h}}
  - move: {speed: 43km/h}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
  - move: {speed: 50km/h, wait: false}
  - expect: {tiu: {service_brake: true}}
  - move: {speed: 30km/h}
  - balise: {packets: {packet: 66, NID_TSR: 1}}
  - move: {speed: 55km/h}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
---
version: 1
case: 3.11.5.inhibition
title: The RBC's inhibition bars only later, revocable restrictions from balises
requirements: [3.11.5.12, 3.11.5.13]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - balise: {packets: {packet: 65, NID_TSR: 1, L_TSR: 2000, V_TSR: 90km/h / 5km/h}}
  - expect: {dmi: {permitted: 90km/h}}
  - rbc: {message: 24, packets: {packet: 64}}
  - wait: 1s
  - balise: {packets: {packet: 65, NID_TSR: 2, L_TSR: 2000, V_TSR: 50km/h / 5km/h}}
  - {always: {dmi: {permitted: 90km/h}}, for: 2s}
  - balise: {packets: {packet: 65, NID_TSR: 255, L_TSR: 2000, V_TSR: 80km/h / 5km/h}}
  - expect: {dmi: {permitted: 80km/h}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 130, L_TSR: 2000, V_TSR: 70km/h / 5km/h}}
  - expect: {dmi: {permitted: 70km/h}}
---
version: 1
case: 3.11.5.inhibition-ends-with-the-session
title: The inhibition ends with the session of its RBC
requirements: [3.11.5.14, 3.11.5.14.1]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 64}}
  - wait: 1s
  - balise: {packets: {packet: 65, NID_TSR: 2, L_TSR: 2000, V_TSR: 50km/h / 5km/h}}
  - {always: {dmi: {permitted: 120km/h}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - balise: {packets: {packet: 65, NID_TSR: 2, L_TSR: 2000, V_TSR: 50km/h / 5km/h}}
  - expect: {dmi: {permitted: 50km/h}}
---
version: 1
case: 3.11.5.inhibition-ends-at-the-border
title: The inhibition ends when the front of the train passes to the next RBC
requirements: [3.11.5.14, 3.11.5.14.2]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - let: {border: $lrbg + 110m}
  - rbc: {message: 24, packets: [{packet: 64}, {packet: 131, D_RBCTR: 110}]}
  - expect: {session: B}
  - balise: {packets: {packet: 65, NID_TSR: 2, L_TSR: 2000, V_TSR: 50km/h / 5km/h}}
  - {always: {dmi: {permitted: 120km/h}}, for: 2s}
  - balise: {at: $border + 5m, packets: {packet: 65, NID_TSR: 2, L_TSR: 2000, V_TSR: 60km/h / 5km/h}}
  - expect: {session: A, dmi: {permitted: 60km/h}}
---
version: 1
case: 3.11.5.deleted-with-the-orientation
title: A restriction does not outlive a change of desk
requirements: [3.11.5.10]
extends: profiles-slow
applies: {levels: L1, modes: SR}
steps:
  - balise: {packets: {packet: 65, NID_TSR: 255, L_TSR: 2000, V_TSR: 20km/h / 5km/h}}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 20km/h}}
  - move: {speed: 0km/h}
  - tiu: {cab: none}
  - expect: {mode: SB}
  - tiu: {cab: B}
  - wait: 1s
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: A}
  - driver: {mission: L1}
  - expect: {mode: SR}
  - move: {speed: 35km/h}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
