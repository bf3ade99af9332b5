version: 1
case: 3.8.2.7.3.each-kind-of-description
title: A time-out that deletes any one kind of track description asks for a new authority, and one that deletes none does not
requirements: [3.8.2.7.3]
applies: {levels: L2, modes: FS}
notes: The description is given after the authority, so that it can end where the timed section starts.
variants:
  - {name: nothing, values: {speeds: 1000, gradients: 1000}}
  - {name: speeds, values: {speeds: 2000, gradients: 1000}}
  - {name: gradients, values: {speeds: 1000, gradients: 2000}}
  - {name: axle-load, values: {speeds: 1000, gradients: 1000}}
  - {name: braking-distance, values: {speeds: 1000, gradients: 1000}}
  - {name: suitability, values: {speeds: 1000, gradients: 1000}}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_SECTION: 1000, Q_SECTIONTIMER: 0, L_ENDSECTION: 500, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER: 3, D_SECTIONTIMERSTOPLOC: 100}}
  - rbc:
      message: 24
      packets:
        - {packet: 21, G_A: 0, D_GRADIENT(1): $gradients, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, Q_FRONT: 1, D_STATIC(1): $speeds, V_STATIC(1): 127}
  - do:
      - {when: {variants: axle-load}, rbc: {message: 24, packets: {packet: 51, D_AXLELOAD: 1100, L_AXLELOAD: 100, M_AXLELOADCAT: 0, V_AXLELOAD: 14}}}
      - {when: {variants: braking-distance}, rbc: {message: 24, packets: {packet: 52, D_PBD: 400, D_PBDSR: 1100, L_PBDSR: 100}}}
      - {when: {variants: suitability}, rbc: {message: 24, packets: {packet: 70, D_SUITABILITY: 1100, Q_SUITABILITY: 0, M_LINEGAUGE: 15}}}
  - do:
      - {when: {variants: nothing}, never: {rtm: {to: A, message: 132}}, for: 5s}
      - {unless: {variants: nothing}, expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}, after: 2s}
  - expect: {dmi: {authority_end: $lrbg + 1000m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1500}}
  - {always: {dmi: {authority_end: $lrbg + 1000m}}, for: 1s}
---
version: 1
case: 3.8.2.7.3.element-at-the-new-end
title: An element that starts exactly at the new end of the authority counts as deleted description
requirements: [3.8.2.7.3]
applies: {levels: L2, modes: FS}
variants:
  - {name: speeds, values: {speeds: 500, gradients: 0}}
  - {name: gradients, values: {speeds: 0, gradients: 500}}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_SECTION: 1000, Q_SECTIONTIMER: 0, L_ENDSECTION: 500, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER: 3, D_SECTIONTIMERSTOPLOC: 100}}
  - rbc:
      message: 24
      packets:
        - {packet: 21, G_A: 0, D_GRADIENT(1): 500 + $gradients, G_A(1): 2, D_GRADIENT(2): 500, G_A(2): 255}
        - {packet: 27, V_STATIC: 24, Q_FRONT: 1, D_STATIC(1): 500 + $speeds, V_STATIC(1): 8, Q_FRONT(1): 1, D_STATIC(2): 500, V_STATIC(2): 127}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}, after: 2s}
---
version: 1
case: 3.8.2.7.3.withdrawn-to-the-train
title: An authority that is withdrawn to the train asks for a new one, and needs its description anew
requirements: [3.8.2.7.3, 3.8.4.1.3, 3.18.3.7]
applies: {levels: L2, modes: FS}
variants: [name: end-section, name: train-data]
steps:
  - rbc: {message: 24, packets: [{packet: 72, D_TEXTDISPLAY: 60, text: Works}, {packet: 76, D_TEXTDISPLAY: 60, Q_TEXT: 0}]}
  - wait: 1s
  - do:
      - {when: {variants: end-section}, rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 2000, Q_ENDTIMER: 1, T_ENDTIMER: 100, D_ENDTIMERSTARTLOC: 2000}}}
      - {when: {variants: train-data}, do: [driver: {select: Train data, enter: {Train category: PASS 3}, validate: true}]}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}
  - wait: 1s
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1500}}
  - {always: {dmi: {permitted: 0km/h}}, for: 1s}
  - authority: {end: $front + 3km}
  - move: {speed: 25km/h, until: $lrbg + 70m}
  - expect: {mode: FS, dmi: {no_text: [Works, Level crossing not protected]}}
  - {always: {mode: FS, dmi: {no_text: [Works, Level crossing not protected]}}, for: 0.5s}
---
version: 1
case: 3.8.5.further-authority-deletes-nothing
title: An authority that is repeated or ends further keeps the description, and one that ends nearer deletes what lies beyond
requirements: [3.8.5.1.3]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 1000}]}
  - rbc: {message: 24, packets: [{packet: 21, D_GRADIENT: 1000, G_A: 0, D_GRADIENT(1): 3000, G_A(1): 255}, {packet: 27, D_STATIC: 1000, V_STATIC: 24, D_STATIC(1): 3000, V_STATIC(1): 127}]}
  - for_each: {end: [1000m, 2000m, 2000m, 3000m, 2999m]}
    do:
      - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: $end}}
      - wait: 0.5s
      - expect: {dmi: {authority_end: $lrbg + $end}}
      - {always: {dmi: {authority_end: $lrbg + $end}}, for: 0.5s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 3500}}
  - {always: {dmi: {authority_end: $lrbg + 2999m}}, for: 1s}
---
version: 1
case: 3.8.4.1.timer-and-a-conditional-stop
title: A conditional stop before the start location of the end section timer leaves no timer to run out
requirements: [3.10.2.2, A.3.4.1.3]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - let: {start: round($max_front - $lrbg) + 70m}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: 1, D_ENDTIMERSTARTLOC: 1000m - $start, Q_DANGERPOINT: 1, D_DP: 100}}
  - move: {speed: 18km/h, hauled: true}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: $start - 5m}
  - expect: {rtm: {to: A, message: 147, Q_EMERGENCYSTOP: 0}}
  - {never: {rtm: {to: A, message: 132}}, until: {max_front: $lrbg + $start + 15m}}
---
version: 1
case: 3.8.4.1.timer-inside-a-conditional-stop
title: The end section timer starts at its old place, and runs on, when a conditional stop lies beyond that place
requirements: [3.8.4.1.1, 3.8.4.1.2, 3.8.4.1.2.a]
extends: profiles-slow
applies: {levels: L2, modes: FS}
variants:
  - {name: not-yet-started, values: {delay: 0s}}
  - {name: running, values: {delay: 5s}}
steps:
  - let: {start: round($max_front - $lrbg) + 20m}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 2000, Q_ENDTIMER: 1, T_ENDTIMER: 4, D_ENDTIMERSTARTLOC: 2000m - $start}}
  - wait: 0.5s + $delay
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 1800}
  - expect: {dmi: {authority_end: $lrbg + 1800m}}
  - {expect: {dmi: {permitted: 0km/h}}, at: {max_front: $lrbg + $start + 21m, early: 3m, late: 4m}}
---
version: 1
case: 3.8.4.1.timer-given-again
title: A running end section timer keeps its start under a new authority, which gives it a new time-out
requirements: [3.8.4.1.4]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - let: {start: round($max_front - $lrbg) + 10m}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 2000, Q_ENDTIMER: 1, T_ENDTIMER: 6, D_ENDTIMERSTARTLOC: 2000m - $start}}
  - wait: 5s
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 2000, Q_ENDTIMER: 1, T_ENDTIMER: 8, D_ENDTIMERSTARTLOC: 2000}}
  - {expect: {dmi: {permitted: 0km/h}}, at: {max_front: $lrbg + $start + 42m, early: 3m, late: 4m}}
---
version: 1
case: 3.8.4.4.timer-given-again
title: A running overlap timer keeps its start under a new authority, and the danger point's release speed follows its time-out
requirements: [3.8.4.4.2, 3.8.4.4.2.b, 3.8.4.4.5]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - let: {start: round($max_front - $lrbg) + 10m}
  - let: {end: $start + 150m}
  - rbc:
      message: 3
      packets: {packet: 15, L_ENDSECTION: $end, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 5, Q_OVERLAP: 1, D_STARTOL: 150, T_OL: 6, D_OL: 200, V_RELEASEOL: 7}
  - wait: 5s
  - rbc:
      message: 3
      packets: {packet: 15, L_ENDSECTION: $end, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 5, Q_OVERLAP: 1, D_STARTOL: $end, T_OL: 8, D_OL: 200, V_RELEASEOL: 7}
  - {always: {dmi: {gauge: {release: 35km/h}}}, for: 1s}
  - {expect: {dmi: {gauge: {release: 25km/h}}}, at: {max_front: $lrbg + $start + 42m, early: 3m, late: 4m}}
---
version: 1
case: 3.8.2.3.no-timer-at-an-end
title: The time-out of the target speed asks for an authority only if there is a target speed
requirements: [3.8.2.3.b]
applies: {levels: L2, modes: FS}
variants:
  - {name: limit, values: {speed: 8}}
  - {name: end, values: {speed: 0}}
steps:
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: $speed, T_LOA: 6, L_ENDSECTION: 3000}, {packet: 57, T_MAR: 255, T_TIMEOUTRQST: 3, T_CYCRQST: 255}]}
  - do:
      - {when: {variants: limit}, expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 4}}, after: 2.7s, within: 4s}
      - {when: {variants: end}, never: {rtm: {to: A, message: 132}}, for: 7s}
---
version: 1
case: 3.8.5.repositioning-moves-the-stop-location
title: Repositioning moves the timer stop location of the next section with that section
requirements: [3.8.5.2, 3.8.4.2.3]
extends: profiles-slow
applies: {levels: L1, modes: FS}
variants:
  - {name: longer, values: {old: 50, new: 200m}}
  - {name: shorter, values: {old: 300, new: 10m}}
steps:
  - balise:
      packets:
        - {packet: 12, L_SECTION: $old, Q_SECTIONTIMER: 0, L_ENDSECTION: 2000, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER: 20, D_SECTIONTIMERSTOPLOC: 10}
        - {packet: 5, D_LINK: 30, NID_BG: 16383, Q_LINKREACTION: 2, Q_LOCACC: 1}
  - let: {group: $ahead + 10m}
  - balise: {at: $group, packets: {packet: 16, L_SECTION: $new}}
  - move: {until: $group + 90m}
  - wait: 1s
  - do:
      - {when: {variants: longer}, expect: {dmi: {authority_end: $group + $new}}}
      - {when: {variants: shorter}, always: {dmi: {authority_end: $group + $new + 2000m}}, for: 2s}
---
version: 1
case: 3.8.5.infill-replaces-the-timers
title: An infill authority takes away the timer of a section beyond its reference, and its own first section starts there
requirements: [3.8.5.1.b, 3.8.5.1.2]
extends: profiles-slow
applies: {levels: L1, modes: FS}
variants:
  - {name: at-a-section-end, values: {signal: 600}}
  - {name: inside-a-section, values: {signal: 450}}
steps:
  - let: {group: $ahead}
  - balise:
      packets:
        - {packet: 12, L_SECTION: 300, Q_SECTIONTIMER: 0, L_SECTION(1): 300, Q_SECTIONTIMER(1): 0, L_ENDSECTION: 300, Q_SECTIONTIMER(2): 1,
           T_SECTIONTIMER: 6, D_SECTIONTIMERSTOPLOC: 100}
        - {packet: 5, D_LINK: 15, NID_BG: 900, Q_LOCACC: 1, D_LINK(1): $signal - 15, NID_BG(1): 901, Q_LOCACC(1): 1}
  - balise:
      at: $group + 15m
      NID_BG: 900
      telegrams:
        - packets:
            - {packet: 136, NID_BG: 901}
            - {packet: 12, L_ENDSECTION: 1000, Q_SECTIONTIMER: 1, T_SECTIONTIMER: 7, D_SECTIONTIMERSTOPLOC: 100}
            - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
            - {packet: 27, V_STATIC: 24, D_STATIC(1): 2000, V_STATIC(1): 127}
        - {}
  - expect: {dmi: {authority_end: $group + $signal * 1m + 1000m}}
  - {always: {dmi: {authority_end: $group + $signal * 1m + 1000m}}, for: 5.5s}
  - expect: {dmi: {authority_end: $group + $signal * 1m}}
