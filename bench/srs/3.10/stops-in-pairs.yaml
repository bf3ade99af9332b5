version: 1
case: 3.10.1.conditional-becomes-unconditional
title: An unconditional stop replaces a conditional one of its identifier, and one revocation is enough
requirements: [3.10.1.3.1, 3.10.2.3, 3.10.3.1]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 15, NID_EM: 2, D_EMERGENCYSTOP: 500}
  - expect: {rtm: {to: A, message: 147, NID_EM: 2, Q_EMERGENCYSTOP: 0}}
  - rbc: {message: 16, NID_EM: 2}
  - expect: {rtm: {to: A, message: 147, NID_EM: 2, Q_EMERGENCYSTOP: 2}}
  - expect: {mode: TR, dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - expect: {mode: PT}
  - wait: 2s
  - rbc: {message: 18, NID_EM: 2}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 900}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - expect: {mode: FS}
---
version: 1
case: 3.10.2.stop-bars-a-shortening
title: While a stop is in force, a request to shorten the authority is not taken either
requirements: [3.10.2.4]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 15, NID_EM: 2, D_EMERGENCYSTOP: 900}
  - expect: {dmi: {authority_end: $lrbg + 900m}}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: 700}}
  - {always: {dmi: {authority_end: $lrbg + 900m}}, for: 2s}
  - {never: {rtm: {to: A, message: 137}}, for: 1s}
---
version: 1
case: 3.10.2.stop-beyond-a-limit
title: A stop beyond a limit of authority does not lengthen it
requirements: [3.10.2.2]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, V_LOA: 40km/h / 5km/h, L_ENDSECTION: 400}}
  - expect: {dmi: {authority_end: $lrbg + 400m}}
  - rbc: {message: 15, NID_EM: 2, D_EMERGENCYSTOP: 700}
  - expect: {rtm: {to: A, message: 147, NID_EM: 2, Q_EMERGENCYSTOP: 1}}
  - {always: {dmi: {authority_end: $lrbg + 400m}}, for: 2s}
---
version: 1
case: 3.10.2.stop-from-an-earlier-group
title: The place of a stop counts from the group that the message names, not from the last one
requirements: [3.10.2.2]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - let: {first: $lrbg, name: $lrbg_id}
  - balise: {at: $ahead + 30m}
  - wait: 1s
  - rbc: {message: 15, NID_LRBG: $name, NID_EM: 2, D_EMERGENCYSTOP: 700}
  - expect: {dmi: {authority_end: $first + 700m}}
