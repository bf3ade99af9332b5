version: 1
case: 3.8.2.7.3.conditions-are-description
title: A time-out that deletes only a track condition or a reversing area asks for a new authority
requirements: [3.8.2.7.3]
applies: {levels: L2, modes: FS}
notes: The description is given after the authority, so that it can end where the timed section starts.
variants:
  - {name: condition, values: {speeds: 1000, gradients: 1000}}
  - {name: reversing, values: {speeds: 1000, gradients: 1000}}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_SECTION: 1000, Q_SECTIONTIMER: 0, L_ENDSECTION: 500, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER: 3, D_SECTIONTIMERSTOPLOC: 100}}
  - rbc:
      message: 24
      packets:
        - {packet: 21, G_A: 0, D_GRADIENT(1): $gradients, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, Q_FRONT: 1, D_STATIC(1): $speeds, V_STATIC(1): 127}
  - do:
      - {when: {variants: condition}, rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 1100, L_TRACKCOND: 50, M_TRACKCOND: 3}}}
      - {when: {variants: reversing}, rbc: {message: 24, packets: [{packet: 138, D_STARTREVERSE: 1100, L_REVERSEAREA: 50}, {packet: 139, V_REVERSE: 6}]}}
  - do:
      - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}, after: 2s}
  - expect: {dmi: {authority_end: $lrbg + 1000m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1500}}
  - {always: {dmi: {authority_end: $lrbg + 1000m}}, for: 1s}
