version: 1
case: 4.8.1.infill-beside-an-immediate-order
title: Infill in the group that orders level 1 at once extends the authority of that group, from the group that it links
requirements: [4.8.1.3.1, 4.8.1.5, 4.8.3.1.1.2.67, 3.6.2.3.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {border: $ahead}
  - balise:
      at: $border
      packets:
        - {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}
        - {packet: 12, L_ENDSECTION: 700}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, D_STATIC(1): 4000, V_STATIC(1): 127}
        - {packet: 5, D_LINK: 600, NID_BG: 901}
        - {packet: 136, NID_BG: 901}
        - {packet: 12, L_ENDSECTION: 1000}
  - expect: {level: L1, mode: FS, dmi: {authority_end: $border + 600m + 1000m}}
  - {always: {level: L1, mode: FS, dmi: {authority_end: $border + 600m + 1000m}}, for: 2s}
