version: 1
case: 3.8.2.7.3.description-around-a-limit
title: A limit of authority that times out asks for a new authority only if it cuts something off
requirements: [3.8.2.7.3]
applies: {levels: L2, modes: FS}
notes: Speeds and gradients end at the limit, so the time-out deletes none of them.
variants: [{name: condition-in-rear}, {name: condition-across}, {name: reversing-in-rear}]
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 8, T_LOA: 3, L_ENDSECTION: 1000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 1000, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, Q_FRONT: 1, D_STATIC(1): 1000, V_STATIC(1): 127}
  - do:
      - {when: {variants: condition-in-rear}, rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 500, L_TRACKCOND: 100, M_TRACKCOND: 5}}}
      - {when: {variants: condition-across}, rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 900, L_TRACKCOND: 200, M_TRACKCOND: 5}}}
      - when: {variants: reversing-in-rear}
        rbc: {message: 24, packets: [{packet: 138, D_STARTREVERSE: 500, L_REVERSEAREA: 100}, {packet: 139, D_REVERSE: 300, V_REVERSE: 6}]}
  - do:
      - {unless: {variants: condition-across}, never: {rtm: {to: A, message: 132}}, for: 5s}
      - {when: {variants: condition-across}, expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}, after: 2s}
  - expect: {dmi: {authority_end: $lrbg + 1000m}}
---
version: 1
case: 3.8.5.infill-beyond-the-end
title: An infill authority replaces nothing in rear of the main signal, so an end that lies 200 m before it stays
requirements: [3.8.5.1.b]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 12, L_ENDSECTION: 600}}
  - balise: {at: $ref + 20m, packets: {packet: 5, D_LINK: 20, NID_BG: 900, Q_LOCACC: 1, D_LINK(1): 760, NID_BG(1): 901, Q_LOCACC(1): 1}}
  - balise:
      at: $ref + 40m
      NID_BG: 900
      packets:
        - {packet: 21, G_A: 0, D_GRADIENT(1): 3000, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, D_STATIC(1): 3000, V_STATIC(1): 127}
        - {packet: 136, NID_BG: 901}
        - {packet: 12, L_ENDSECTION: 1000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, D_STATIC(1): 2000, V_STATIC(1): 127}
  - {always: {dmi: {authority_end: $ref + 600m}}, for: 2s}
---
version: 1
case: 3.8.4.1.timer-just-before-an-emergency-stop
title: An end section timer that starts half a metre before the place of a conditional emergency stop still runs
requirements: [3.8.4.1.1, 3.8.4.1.2.a, A.3.4.1.3.2]
extends: profiles-hauled
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 63}}
  - do: [balise: {}, wait: 1s]
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 400, Q_ENDTIMER: 1, T_ENDTIMER: 10, D_ENDTIMERSTARTLOC: 290}}
  - rbc: {message: 15, NID_EM: 1, Q_SCALE: 0, D_EMERGENCYSTOP: 1105}
  - do: [move: {until: $lrbg + 50m}, move: {speed: 0}]
  - expect: {dmi: {authority_end: $lrbg + 110m}}
  - {expect: {dmi: {authority_end: $front}}, within: 10s}
---
version: 1
case: 3.8.6.shortening-ends-the-old-timer
title: A granted shortening that refers to a later group leaves no timer of the old authority
requirements: [3.8.6.1.b, 3.8.5.1.a]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_SECTION: 2000, Q_SECTIONTIMER: 1, T_SECTIONTIMER: 12, D_SECTIONTIMERSTOPLOC: 900, L_ENDSECTION: 1000}}
  - do: [balise: {at: $front + 15m}, wait: 1s]
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: 1200}}
  - expect: {rtm: {to: A, message: 137}}
  - wait: 1s
  - move: {speed: 0}
  - {always: {mode: FS, dmi: {authority_end: $lrbg + 1200m}}, for: 7s}
