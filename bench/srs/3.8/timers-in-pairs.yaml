version: 1
case: 3.8.4.timer-outlives-a-change-of-level
title: The section timer of a level 1 authority runs on in level 2
requirements: [3.8.4.2.2, 3.8.4.2.2.a]
extends: profiles-slow
applies: {levels: L1, modes: FS}
given: {session: true}
steps:
  - rbc: {answers: false}
  - let: {first: $ahead}
  - balise:
      packets:
        - {packet: 12, L_SECTION: 400, Q_SECTIONTIMER: 0, L_ENDSECTION: 500, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER(1): 8,
           D_SECTIONTIMERSTOPLOC(1): 50}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {level: L2, dmi: {authority_end: $first + 900m}}
  - {expect: {dmi: {authority_end: $first + 400m}}, since: 3, after: 8s, within: 9.5s}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}
---
version: 1
case: 3.8.4.timer-of-a-buffered-authority
title: An authority that waits for level 2 has its timer running from its time stamp
requirements: [3.8.4.2.1.a]
extends: profiles-slow
applies: {levels: L1, modes: FS}
given: {session: true}
steps:
  - let: {border: $ahead + 40m}
  - balise: {packets: {packet: 41, D_LEVELTR: 40, M_LEVELTR: 3}}
  - wait: 1s
  - let: {from: $lrbg}
  - step: 5
    rbc:
      message: 3
      packets:
        - {packet: 15, L_SECTION: 400, Q_SECTIONTIMER: 0, L_ENDSECTION: 500, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER(1): 12,
           D_SECTIONTIMERSTOPLOC(1): 50}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - {expect: {level: L2, dmi: {authority_end: $from + 900m}}, within: 11s}
  - {expect: {dmi: {authority_end: $from + 400m}}, since: 5, after: 11.7s - $radio_delay, within: 12.7s + $radio_delay}
---
version: 1
case: 3.8.4.timer-in-other-modes
title: A section times out in OS and LS too, and the train is tripped at its entry
requirements: [3.8.4.2.2, 3.8.4.2.2.a]
extends: profiles-hauled
applies: {levels: L2, modes: [OS, LS]}
values: {kind: 2 * (($mode - 1) / 11)}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_SECTION: 80, Q_SECTIONTIMER: 0, L_ENDSECTION: 500, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER(1): 3,
           D_SECTIONTIMERSTOPLOC(1): 50}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: $kind, L_MAMODE: 580}
  - {expect: {mode: TR}, at: {min_front: $lrbg + 80m}}
---
version: 1
case: 3.8.4.timer-after-an-emergency-stop
title: The timer of a section beyond a conditional stop does not move the end forward again
requirements: [3.8.4.2.2.a, 3.10.2.2]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_SECTION: 600, Q_SECTIONTIMER: 0, L_ENDSECTION: 500, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER(1): 3,
           D_SECTIONTIMERSTOPLOC(1): 50}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 400}
  - expect: {dmi: {authority_end: $lrbg + 400m}}
  - {always: {dmi: {authority_end: $lrbg + 400m}}, for: 5s}
---
version: 1
case: 3.8.4.timer-of-a-cut-section
title: A section that a conditional stop cuts short still times out
requirements: [3.8.4.2.2.a, 3.10.2.2]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_SECTION: 300, Q_SECTIONTIMER: 0, L_ENDSECTION: 500, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER(1): 4,
           D_SECTIONTIMERSTOPLOC(1): 50}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 500}
  - expect: {dmi: {authority_end: $lrbg + 500m}}
  - {expect: {dmi: {authority_end: $lrbg + 300m}}, since: 1, after: 3.7s - $radio_delay, within: 4.7s + $radio_delay}
---
version: 1
case: 3.8.4.timers-without-a-limit
title: The highest value of a time-out means that there is none
requirements: [3.8.4.2.2, 3.8.4.3.2]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 40km/h / 5km/h, T_LOA: 1023, L_SECTION: 100, Q_SECTIONTIMER: 0, L_ENDSECTION: 100, Q_SECTIONTIMER(1): 1,
           T_SECTIONTIMER(1): 1023, D_SECTIONTIMERSTOPLOC(1): 50}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 40}}
  - {never: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0}}, for: 1026s}
---
version: 1
case: 3.8.4.end-timer-after-a-new-group
title: In level 1 the end section timer starts at its place although another group has been passed since
requirements: [3.8.4.1.1, 3.8.4.1.2]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - let: {first: $ahead}
  - balise: {packets: {packet: 12, L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: 4, D_ENDTIMERSTARTLOC: 920}}
  - balise: {at: $first + 30m}
  - move: {until: {max_front: $first + 80m}}
  - {expect: {tiu: {emergency_brake: true}}, after: 3.6s, within: 4.7s}
---
version: 1
case: 3.8.4.timer-in-a-repositioned-section
title: After repositioning, a later section times out to its new entry
requirements: [3.8.5.2, 3.8.4.2.2.a]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - balise:
      packets:
        - {packet: 12, L_SECTION: 300, Q_SECTIONTIMER: 0, L_ENDSECTION: 300, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER(1): 10,
           D_SECTIONTIMERSTOPLOC(1): 50}
        - {packet: 5, D_LINK: 60, NID_BG: 16383, Q_LINKREACTION: 2, Q_LOCACC: 1}
  - let: {group: $ahead + 10m}
  - balise:
      at: $group
      packets:
        - {packet: 16, L_SECTION: 500}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - expect: {dmi: {authority_end: $group + 800m}}
  - {expect: {dmi: {authority_end: $group + 500m}}, since: 1, after: 10s - $radio_delay, within: 11.5s + $radio_delay}
---
version: 1
case: 3.8.2.nothing-deleted-nothing-asked
title: A time-out that finds no description beyond the supervised location causes no request
requirements: [3.8.2.7.3]
extends: [profiles-standing, profiles-silent-rbc]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 400}}
  - expect: {dmi: {authority_end: $lrbg + 400m}}
  - rbc: {message: 3, packets: {packet: 15, V_LOA: 40km/h / 5km/h, T_LOA: 3, L_ENDSECTION: 400}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 40}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0}}
  - {never: {rtm: {to: A, message: 132}}, since: 1, for: 3s}
---
version: 1
case: 3.8.2.deletion-request-is-repeated
title: The request after a deletion is repeated until an authority is accepted, not just received
requirements: [3.8.2.4, 3.8.2.7.3, 3.8.2.8.d]
extends: [profiles-standing, profiles-silent-rbc]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 40km/h / 5km/h, T_LOA: 2, L_ENDSECTION: 400}, {packet: 57, T_CYCRQST: 3}]}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 900}}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}, after: 2.5s, within: 3.5s}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 900}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - {never: {rtm: {to: A, message: 132}}, for: 7s}
---
version: 1
case: 3.8.2.start-request-ends-with-its-answer
title: The request after Start is repeated in the RBC's cycle, until the RBC authorises SR
requirements: [3.8.2.4, 3.8.2.7]
extends: profiles-silent-rbc
applies: {levels: L2, modes: SB}
steps:
  - rbc: {message: 24, packets: {packet: 57, T_CYCRQST: 3}}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}, after: 2.7s, within: 3.5s}
  - rbc: {message: 2}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
  - {never: {rtm: {to: A, message: 132}}, for: 7s}
---
version: 1
case: 3.8.2.no-request-in-level-1
title: In level 1 a time-out asks nothing of an RBC
requirements: [3.8.2.3, 3.8.2.7.3]
extends: profiles-slow
applies: {levels: L1, modes: FS}
given: {session: true}
steps:
  - rbc: {message: 24, packets: {packet: 57, T_MAR: 10, T_TIMEOUTRQST: 3, T_CYCRQST: 2}}
  - balise: {packets: {packet: 12, V_LOA: 40km/h / 5km/h, T_LOA: 5, L_ENDSECTION: 400}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 40}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0}}, within: 6s}
  - {never: {rtm: {to: A, message: 132}}, since: 1, for: 3s}
