version: 1
case: 3.8.5.stop-beyond-the-end-and-the-release-speed
title: A calculated release speed no longer counts on track beyond an accepted stop
requirements: [A.3.4.1.3.2]
extends: profiles-plain-brakes
applies: {levels: L2, modes: FS}
variants: [{name: danger-point}, {name: overlap}]
steps:
  - do:
      - when: {variants: [danger-point]}
        do:
          - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 300, Q_DANGERPOINT: 1, D_DP: 300, V_RELEASEDP: 126}}
  - do:
      - when: {variants: [overlap]}
        do:
          - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 300, Q_OVERLAP: 1, D_STARTOL: 0, T_OL: 1023, D_OL: 300, V_RELEASEOL: 126}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_RELEASE - 69km/h) <= 2km/h}}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 420}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_RELEASE - 30km/h) <= 2km/h}}
---
version: 1
case: 3.8.5.replaced-section-has-no-timer
title: The timer of a section ends with the authority that gave it
requirements: [3.8.5.1.a]
applies: {levels: L1, modes: FS}
given: {speed: 25km/h}
steps:
  - balise: {packets: {packet: 12, L_SECTION: 1000, Q_SECTIONTIMER: 1, T_SECTIONTIMER: 30, D_SECTIONTIMERSTOPLOC: 900, L_ENDSECTION: 500}}
  - move: {speed: 25km/h, distance: 90m}
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 12, L_ENDSECTION: 1300}}
  - expect: {dmi: {authority_end: $ref + 1300m}}
  - move: {speed: 0}
  - {always: {mode: FS, dmi: {authority_end: $ref + 1300m}}, for: 30s}
---
version: 1
case: 3.8.5.infill-just-beyond-the-end
title: An infill authority counts from its group, although the old end lies just before it
requirements: [3.8.5.1.b, 3.8.5.1.2]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets:
        - {packet: 12, L_ENDSECTION: 190, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 6}
        - {packet: 5, D_LINK: 30, NID_BG: 900, Q_LINKREACTION: 2, Q_LOCACC: 5, D_LINK(1): 170, NID_BG(1): 901, Q_LINKREACTION(1): 2, Q_LOCACC(1): 1}
  - balise:
      at: $ref + 30m
      NID_BG: 900
      packets:
        - {packet: 136, NID_BG: 901}
        - {packet: 12, L_ENDSECTION: 1000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 12000, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, D_STATIC(1): 12000, V_STATIC(1): 127}
  - expect: {mode: FS, dmi: {authority_end: $ref + 1200m}}
  - {always: {mode: FS, dmi: {authority_end: $ref + 1200m}}, for: 1s}
---
version: 1
case: 3.8.4.end-timer-beyond-a-stop
title: An end section timer that was to start beyond an accepted stop does not start
requirements: [A.3.4.1.3.2]
applies: {levels: L2, modes: FS}
given: {speed: 15km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 63}}
  - balise: {}
  - wait: 1s
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: 5, D_ENDTIMERSTARTLOC: 830}}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 150}
  - move: {speed: 15km/h, hauled: true, until: $lrbg + 110m}
  - move: {speed: 0}
  - {always: {mode: FS, dmi: {authority_end: $lrbg + 150m}}, for: 10s}
---
version: 1
case: 3.8.4.1.endless-timer-already-passed
title: An end section timer whose start lies in rear counts as run out, whatever its value
requirements: [3.8.4.1.3]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 500, Q_ENDTIMER: 1, T_ENDTIMER: 1023, D_ENDTIMERSTARTLOC: 499}}
  - expect: {dmi: {authority_end: $front}}
