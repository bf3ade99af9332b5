version: 1
case: 3.7.2.description-must-reach-the-supervised-location
title: An authority is refused if the speeds or the gradients end one metre short of its supervised location
requirements: [3.7.2.1, 3.7.2.3, 3.7.1.1.c.1, 3.7.1.1.c.2, 3.8.4.5.1, 3.8.4.5.1.a, 3.8.4.5.1.b, 3.8.4.5.1.c]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: speeds-short, values: {speeds: 1500, gradients: 3000}}
  - {name: gradients-short, values: {speeds: 3000, gradients: 1500}}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 500}}
  - expect: {dmi: {authority_end: $lrbg + 500m}}
  - rbc:
      message: 24
      packets:
        - {packet: 21, G_A: 0, D_GRADIENT(1): $gradients, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): $speeds, V_STATIC(1): 127}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1501}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1501, V_LOA: 40km/h / 5km/h}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_DANGERPOINT: 1, D_DP: 501}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_DANGERPOINT: 1, D_DP: 100, Q_OVERLAP: 1, D_OL: 501}}
  - {always: {dmi: {authority_end: $lrbg + 500m}}, since: 3, for: 2s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_DANGERPOINT: 1, D_DP: 100, Q_OVERLAP: 1, D_OL: 500}}
  - expect: {dmi: {authority_end: $lrbg + 1000m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1200, Q_DANGERPOINT: 1, D_DP: 300}}
  - expect: {dmi: {authority_end: $lrbg + 1200m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1500}}
  - expect: {dmi: {authority_end: $lrbg + 1500m}}
---
version: 1
case: 3.7.2.gap-in-the-description
title: A gap between the stored and the new description refuses the authority
requirements: [3.7.2.3]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: gap-in-speeds, values: {speeds: 510, gradients: 500}}
  - {name: gap-in-gradients, values: {speeds: 500, gradients: 510}}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 500}}
  - expect: {dmi: {authority_end: $lrbg + 500m}}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 900}
        - {packet: 21, D_GRADIENT: $gradients, G_A: 0}
        - {packet: 27, D_STATIC: $speeds}
  - {always: {dmi: {authority_end: $lrbg + 500m}}, for: 2s}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 900}, {packet: 21, D_GRADIENT: 500, G_A: 0}, {packet: 27, D_STATIC: 500}]}
  - expect: {dmi: {authority_end: $lrbg + 900m}}
---
version: 1
case: 3.7.2.description-must-start-at-the-front
title: The first authority needs a description from the estimated front end, and no further back
requirements: [3.7.2.1, 3.7.2.3]
extends: profiles-slow
applies: {levels: L2, modes: SR}
variants:
  - {name: speeds-late, values: {speeds: 5m, gradients: -5m}}
  - {name: gradients-late, values: {speeds: -5m, gradients: 5m}}
steps:
  - move: {speed: 0km/h}
  - let: {here: round($front - $lrbg)}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 900}
        - {packet: 21, D_GRADIENT: $here + $gradients, G_A: 0}
        - {packet: 27, D_STATIC: $here + $speeds}
  - {always: {mode: SR}, for: 2s}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 900}
        - {packet: 21, D_GRADIENT: $here - 5m, G_A: 0}
        - {packet: 27, D_STATIC: $here - 5m}
  - expect: {mode: FS}
---
version: 1
case: 3.7.2.mode-profile-falls-with-its-authority
title: The mode profile of a refused authority is not taken either
requirements: [3.7.2.3]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - let: {first: $ahead}
  - balise: {packets: {packet: 12, L_ENDSECTION: 900}}
  - expect: {dmi: {authority_end: $first + 900m}}
  - balise: {packets: [{packet: 12, L_ENDSECTION: 1200}, {packet: 80, D_MAMODE: 0, M_MAMODE: 0, L_MAMODE: 500}]}
  - {always: {mode: FS, dmi: {ack: none, authority_end: $first + 900m}}, for: 2s}
  - balise:
      packets:
        - {packet: 12, L_ENDSECTION: 1200}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: 0, L_MAMODE: 500}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - expect: {mode: OS}
