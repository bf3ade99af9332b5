version: 1
case: 3.8.4.2.section-times-out
title: Sections are withdrawn to their entry one by one, with the national release speed and no target speed
requirements: [3.8.1.1.f.1, 3.8.3.2.b, 3.8.4.2.1, 3.8.4.2.1.a, 3.8.4.2.2, 3.8.4.2.2.a, 3.8.4.2.2.b, 3.8.4.2.2.c]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, V_NVREL: 25km/h / 5km/h}}
  - step: 2
    rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 60km/h / 5km/h, L_SECTION: 300, Q_SECTIONTIMER: 0, L_SECTION(1): 100, Q_SECTIONTIMER(1): 1,
           T_SECTIONTIMER(1): 9, D_SECTIONTIMERSTOPLOC(1): 50, L_ENDSECTION: 100, Q_SECTIONTIMER(2): 1, T_SECTIONTIMER(2): 5,
           D_SECTIONTIMERSTOPLOC(2): 50}
  - expect: {dmi: {authority_end: $lrbg + 500m}}
  - {expect: {dmi: {authority_end: $lrbg + 400m}}, since: 2, after: 4.7s - $radio_delay, within: 5.7s + $radio_delay}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0, V_RELEASE: 25}}
  - {expect: {dmi: {authority_end: $lrbg + 300m}}, since: 2, after: 8.7s - $radio_delay, within: 9.7s + $radio_delay}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 350}}
  - {always: {dmi: {authority_end: $lrbg + 300m}}, for: 2s}
---
version: 1
case: 3.8.4.2.earlier-section-takes-the-later
title: A section that times out takes all beyond it along, with their timers and the danger point
requirements: [3.8.4.2.2, 3.8.4.2.2.a]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - step: 1
    rbc:
      message: 3
      packets:
        - {packet: 15, L_SECTION: 300, Q_SECTIONTIMER: 0, L_SECTION(1): 100, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER(1): 3,
           D_SECTIONTIMERSTOPLOC(1): 50, L_ENDSECTION: 100, Q_SECTIONTIMER(2): 1, T_SECTIONTIMER(2): 6, D_SECTIONTIMERSTOPLOC(2): 50,
           Q_DANGERPOINT: 1, D_DP: 200, V_RELEASEDP: 15km/h / 5km/h}
  - {expect: {dmi: {authority_end: $lrbg + 300m}}, since: 1, after: 2.7s - $radio_delay, within: 3.7s + $radio_delay}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 40, where: abs(D_TARGET - ($lrbg + 300m - $max_front)) <= 2m}}
  - wait: 5s
  - expect: {dmi: {authority_end: $lrbg + 300m}}
---
version: 1
case: 3.8.4.2.timers-start-at-the-time-stamp
title: The time that a message spends on its way counts against the section timer and the timer of the target speed
requirements: [3.8.4.2.1, 3.8.4.2.1.a, 3.8.4.3.1, 3.8.4.3.1.a]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - fault: {wire: rtm, delay: 3s, way: to-gateway}
  - step: 2
    rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 60km/h / 5km/h, T_LOA: 6, L_SECTION: 300, Q_SECTIONTIMER: 0, L_ENDSECTION: 100, Q_SECTIONTIMER(1): 1,
           T_SECTIONTIMER(1): 9, D_SECTIONTIMERSTOPLOC(1): 50}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 60}}, since: 2, after: 2.7s - $radio_delay, within: 4s + $radio_delay}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0}}, since: 2, after: 5.5s - $radio_delay, within: 6.7s + $radio_delay}
  - {expect: {dmi: {authority_end: $lrbg + 300m}}, since: 2, after: 8.5s - $radio_delay, within: 9.7s + $radio_delay}
---
version: 1
case: 3.8.4.2.timers-start-at-the-first-balise
title: In level 1 the timers run from the first balise that is met, whichever balise holds the authority
requirements: [3.8.4.2.1, 3.8.4.2.1.b, 3.8.4.3.1, 3.8.4.3.1.b]
extends: profiles-slow
applies: {levels: L1, modes: FS}
vehicle: {antenna_offset_m: 3}
steps:
  - let: {group: $ahead}
  - balise: {telegrams: [{}, {}, {}, {}, {}, {packets: {packet: 12, V_LOA: 60km/h / 5km/h, T_LOA: 6, L_SECTION: 400, Q_SECTIONTIMER: 0,
     L_ENDSECTION: 100, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER(1): 10, D_SECTIONTIMERSTOPLOC(1): 50}}]}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 60}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0}}, at: {front: $group + 3m + 30m}}
  - {expect: {dmi: {authority_end: $group + 400m}}, at: {front: $group + 3m + 50m}}
---
version: 1
case: 3.8.4.2.timer-stops-at-its-place
title: A section timer stops once the min safe front end has passed its place, which counts from the start of the section
requirements: [3.8.3.2.b, 3.8.4.2.3]
extends: profiles-running
applies: {levels: L2, modes: FS}
variants:
  - {name: passed, values: {margin: -10m}}
  - {name: not-passed, values: {margin: 10m}}
steps:
  - let: {stop: round($min_front - $lrbg + 95m + $margin)}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_SECTION: 100, Q_SECTIONTIMER: 0, L_ENDSECTION: 900, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER(1): 10,
           D_SECTIONTIMERSTOPLOC(1): $stop - 100m}
  - expect: {dmi: {authority_end: $lrbg + 1000m}}
  - do:
      - {always: {dmi: {authority_end: $lrbg + 1000m}}, when: {variants: passed}, for: 14s}
      - {expect: {mode: TR}, when: {variants: not-passed}, since: 2, after: 9.5s - $radio_delay, within: 11s}
---
version: 1
case: 3.8.4.2.new-authority-ends-the-timers
title: A new authority takes the timers of the old one away
requirements: [3.8.5.1, 3.8.5.1.a, 3.8.5.1.1]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 60km/h / 5km/h, T_LOA: 3, L_SECTION: 300, Q_SECTIONTIMER: 0, L_ENDSECTION: 100, Q_SECTIONTIMER(1): 1,
           T_SECTIONTIMER(1): 3, D_SECTIONTIMERSTOPLOC(1): 50}
  - expect: {dmi: {authority_end: $lrbg + 400m}}
  - rbc: {message: 3, packets: {packet: 15, V_LOA: 60km/h / 5km/h, L_SECTION: 300, L_ENDSECTION: 150}}
  - expect: {dmi: {authority_end: $lrbg + 450m}}
  - {never: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0}}, for: 5s}
  - expect: {dmi: {authority_end: $lrbg + 450m}}
---
version: 1
case: 3.8.4.3.target-speed-times-out
title: When its speed times out a limit becomes an end of authority with its danger point, beyond which the description is deleted
requirements: [3.8.1.1.b, 3.8.4.3.1, 3.8.4.3.1.a, 3.8.4.3.2, 3.8.4.5.2]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - step: 1
    rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 60km/h / 5km/h, T_LOA: 5, L_ENDSECTION: 400, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 20km/h / 5km/h}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 60, V_RELEASE: 1023}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0, V_RELEASE: 20}}, since: 1, after: 4.7s - $radio_delay, within: 5.7s + $radio_delay}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 520}}
  - {always: {dmi: {authority_end: $lrbg + 400m}}, for: 2s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 500}}
  - expect: {dmi: {authority_end: $lrbg + 500m}}
