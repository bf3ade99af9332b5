version: 1
case: 3.8.2.request-before-a-timer-ends
title: A request goes out the given time before a section or a target speed times out, and is repeated until an authority comes
requirements: [3.8.2.1, 3.8.2.2, 3.8.2.3, 3.8.2.3.b, 3.8.2.3.1, 3.8.2.4, 3.8.2.8, 3.8.2.8.c]
extends: [profiles-standing, profiles-silent-rbc]
applies: {levels: L2, modes: FS}
variants:
  - {name: section, values: {section: 30, speed: 1023}}
  - {name: target-speed, values: {section: 1023, speed: 30}}
  - {name: earlier-of-two, values: {section: 60, speed: 30}}
steps:
  - rbc: {message: 24, packets: {packet: 57, T_TIMEOUTRQST: 25, T_CYCRQST: 4}}
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 60km/h / 5km/h, T_LOA: $speed, L_SECTION: 500, Q_SECTIONTIMER: 0, L_ENDSECTION: 500,
           Q_SECTIONTIMER(1): 1, T_SECTIONTIMER(1): $section, D_SECTIONTIMERSTOPLOC(1): 50}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 4}}, after: 4.7s, within: 6s}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 4}}, repeat: 2, after: 3.7s, within: 4.5s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 2000}}
  - {never: {rtm: {to: A, message: 132}}, for: 10s}
---
version: 1
case: 3.8.2.no-request-for-other-timers
title: The end section timer, the overlap timer and a stopped section timer cause no request
requirements: [3.8.2.3.b]
extends: [profiles-running, profiles-silent-rbc]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 57, T_TIMEOUTRQST: 20, T_CYCRQST: 4}}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 2000, Q_SECTIONTIMER: 1, T_SECTIONTIMER: 30, D_SECTIONTIMERSTOPLOC: 70, Q_ENDTIMER: 1,
           T_ENDTIMER: 25, D_ENDTIMERSTARTLOC: 1880, Q_OVERLAP: 1, D_STARTOL: 1880, T_OL: 25, D_OL: 100}
  - expect: {dmi: {authority_end: $lrbg + 2000m}}
  - {never: {rtm: {to: A, message: 132}}, for: 16s}
---
version: 1
case: 3.8.2.parameters-are-replaced
title: The last parameters hold for each later authority, and may ask for no repetition or for no request
requirements: [3.8.2.2, 3.8.2.4, 3.8.2.5]
extends: [profiles-standing, profiles-silent-rbc]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 57, T_TIMEOUTRQST: 98, T_CYCRQST: 2}}
  - rbc: {message: 24, packets: {packet: 57, T_TIMEOUTRQST: 95, T_CYCRQST: 255}}
  - for_each: {quiet: [3s, 65s]}
    do:
      - rbc: {message: 3, packets: {packet: 15, V_LOA: 60km/h / 5km/h, T_LOA: 100, L_ENDSECTION: 1000}}
      - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 4}}, after: 4.7s, within: 6s}
      - {never: {rtm: {to: A, message: 132}}, for: $quiet}
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 60km/h / 5km/h, T_LOA: 20, L_ENDSECTION: 1000}
        - {packet: 57, T_MAR: 255, T_TIMEOUTRQST: 1023}
  - {never: {rtm: {to: A, message: 132}}, for: 18s}
---
version: 1
case: 3.8.2.request-before-the-pre-indication
title: A request goes out the given time, at the warning speed, before the pre-indication
requirements: [3.8.2.1, 3.8.2.2, 3.8.2.3, 3.8.2.3.a, 3.8.2.3.1, 3.8.2.8, 3.8.2.8.b]
extends: [profiles-running, profiles-silent-rbc, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
notes:
  - At 25 m/s the pre-indication lies 312.5 m and (2 + 4 + 5 + 7) s in rear of the end, which is 762.5 m. The warning speed is 94 km/h.
variants:
  - {name: ten-seconds, values: {lead: 10, end: 1200m}}
  - {name: no-time, values: {lead: 0, end: 900m}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: $end, Q_DANGERPOINT: 1, D_DP: 1000}
        - {packet: 27, V_STATIC: 90km/h / 5km/h}
        - {packet: 57, T_MAR: $lead, T_CYCRQST: 3}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 2}}, at: {front: $lrbg + ($end - 762.5m - $lead * 26.11m) * $scale}}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 2}}, after: 2.7s, within: 3.5s}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 4000, V_STATIC(1): 127}
  - {never: {rtm: {to: A, message: 132}}, for: 7s}
---
version: 1
case: 3.8.2.two-reasons-at-once
title: A request names all the reasons that hold
requirements: [3.8.2.8, 3.8.2.8.b, 3.8.2.8.c]
extends: [profiles-standing, profiles-silent-rbc]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 40km/h / 5km/h, T_LOA: 30, L_ENDSECTION: 300}
        - {packet: 57, T_MAR: 10, T_TIMEOUTRQST: 25, T_CYCRQST: 3}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 2}}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 6}}, within: 8s}
---
version: 1
case: 3.8.2.start-asks-for-an-authority
title: Start causes a request, which without parameters is repeated each minute
requirements: [3.8.2.1, 3.8.2.6, 3.8.2.7, 3.8.2.8, 3.8.2.8.a]
extends: profiles-silent-rbc
applies: {levels: [L2, L3], modes: SB}
steps:
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}, after: 59.5s, within: 60.7s}
---
version: 1
case: 3.8.2.deleted-description-asks
title: A timer that deletes track description causes a request
requirements: [3.8.2.7.3, 3.8.2.8, 3.8.2.8.d]
extends: [profiles-standing, profiles-silent-rbc]
applies: {levels: L2, modes: FS}
variants:
  - {name: section}
  - {name: target-speed}
  - {name: overlap}
  - {name: end-section}
steps:
  - do:
      - when: {variants: section}
        rbc:
          message: 3
          packets:
            - {packet: 15, L_SECTION: 500, Q_SECTIONTIMER: 0, L_ENDSECTION: 500, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER(1): 3,
               D_SECTIONTIMERSTOPLOC(1): 50}
            - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
            - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
      - {rbc: {message: 3, packets: {packet: 15, V_LOA: 60km/h / 5km/h, T_LOA: 3, L_ENDSECTION: 1000}}, when: {variants: target-speed}}
      - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_OVERLAP: 1, D_STARTOL: 1000, T_OL: 50, D_OL: 100}}
        when: {variants: overlap}
      - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: 50, D_ENDTIMERSTARTLOC: 1000}}
        when: {variants: end-section}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}, within: 5s}
---
version: 1
case: 3.8.2.shortening-by-the-rbc-asks-nothing
title: What the RBC itself shortens causes no request
requirements: [3.8.2.7.3]
extends: [profiles-standing, profiles-silent-rbc]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1500}}
  - expect: {dmi: {authority_end: $lrbg + 1500m}}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: 1200}}
  - expect: {dmi: {authority_end: $lrbg + 1200m}}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 900}
  - expect: {dmi: {authority_end: $lrbg + 900m}}
  - {never: {rtm: {to: A, message: 132}}, since: 1, for: 4s}
---
version: 1
case: 3.8.2.track-ahead-free-asks
title: Track ahead free causes a request that names the border group, but only once level 2 is announced
requirements: [3.8.2.7.1, 3.8.2.7.2, 3.8.2.8, 3.8.2.8.e]
extends: profiles-slow
applies: {levels: L0, modes: UN}
given: {session: true}
steps:
  - rbc: {answers: false}
  - balise: {packets: {packet: 90, NID_BG: 901}}
  - {never: {rtm: {to: A, message: 132}}, for: 3s}
  - balise: {packets: {packet: 41, D_LEVELTR: 1000, M_LEVELTR: 3}}
  - {never: {rtm: {to: A, message: 132}}, for: 2s}
  - balise: {packets: {packet: 90, NID_BG: 902}}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 16, packets: 9, NID_LTRBG: $country * 16384 + 902}}
  - balise: {packets: {packet: 90, Q_NEWCOUNTRY: 1, NID_C: 5, NID_BG: 903}}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 16, packets: 9, NID_LTRBG: 5 * 16384 + 903}}
