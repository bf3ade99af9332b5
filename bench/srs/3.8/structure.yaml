version: 1
case: 3.8.3.sections-add-up
title: The sections count from the reference group, and a new authority replaces the old
requirements: [3.8.1.1, 3.8.1.1.a, 3.8.1.1.f, 3.8.3.1, 3.8.3.2, 3.8.3.2.a, 3.8.3.6, 3.8.3.9, 3.8.3.10, 3.8.5.1, 3.8.5.1.a]
extends: profiles-slow
applies: {levels: [L1, L2], modes: FS}
steps:
  - do:
      - {let: {from: $ahead}, when: {levels: L1}}
      - {balise: {packets: {packet: 12, L_SECTION: 211, L_SECTION(1): 302, L_ENDSECTION: 403}}, when: {levels: L1}}
      - {let: {from: $lrbg}, when: {levels: L2}}
      - {rbc: {message: 3, packets: {packet: 15, L_SECTION: 211, L_SECTION(1): 302, L_ENDSECTION: 403}}, when: {levels: L2}}
  - expect: {dmi: {authority_end: $from + 916m}}
---
version: 1
case: 3.8.3.scales
title: Lengths count in the scale of their packet, and from a shifted reference in message 33
requirements: [3.8.3.2.a, 3.8.3.9]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, Q_SCALE: 2, L_SECTION: 50, L_ENDSECTION: 100}}
  - expect: {dmi: {authority_end: $lrbg + 1500m}}
  - rbc: {message: 3, packets: {packet: 15, Q_SCALE: 0, L_SECTION: 5000, L_ENDSECTION: 7000}}
  - expect: {dmi: {authority_end: $lrbg + 1200m}}
  - rbc: {message: 33, D_REF: -100, packets: {packet: 15, L_ENDSECTION: 1000}}
  - expect: {dmi: {authority_end: $lrbg + 900m}}
---
version: 1
case: 3.8.1.end-of-authority-trips
title: The authority ends at its place, whether or not it has a target speed
requirements: [3.7.1.1.a, 3.8.1.1, 3.8.1.1.a, 3.8.1.1.b]
extends: profiles-hauled
applies: {levels: L2, modes: FS}
variants:
  - {name: end, values: {target: 0}}
  - {name: limit, values: {target: 40}}
steps:
  - rbc: {message: 3, packets: {packet: 15, V_LOA: $target / 5, L_ENDSECTION: 110}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: $target}}
  - {expect: {mode: TR, dmi: {text: Unauthorized passing of EOA / LOA}}, at: {min_front: $lrbg + 110m}}
---
version: 1
case: 3.8.3.signal-at-danger
title: A signal at danger trips the train at once, whatever distance it gives
requirements: [3.11.6.4]
extends: profiles-hauled
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 12, V_MAIN: 0, L_ENDSECTION: 300}}
  - {expect: {mode: TR, tiu: {emergency_brake: true}}, within: 1.5s}
---
version: 1
case: 3.8.1.release-speeds
title: The release speed is that of the overlap if there is one, else that of the danger point
requirements: [3.8.1.1, 3.8.1.1.c, 3.8.1.1.d, 3.8.1.1.e, 3.8.3.3, 3.8.3.3.b, 3.8.3.3.c, 3.8.4.5.1, 3.8.4.5.1.a, 3.8.4.5.1.b]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 300, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 15km/h / 5km/h, Q_OVERLAP: 1, D_OL: 200,
           V_RELEASEOL: 25km/h / 5km/h}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 25}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 300, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 15km/h / 5km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 15}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 300, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 127}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 40}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 300, Q_OVERLAP: 1, D_OL: 100, V_RELEASEOL: 20km/h / 5km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 20}}
---
version: 1
case: 3.8.4.5.supervised-location
title: The distance to the target shows the supervised location while it lies within the doubt about the position
requirements: [3.8.1.1.c, 3.8.1.1.d, 3.8.4.5.1, 3.8.4.5.1.a, 3.8.4.5.1.b, 3.8.4.5.1.c]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - let: {room: $lrbg + 300m - $max_front}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 300, Q_DANGERPOINT: 1, D_DP: 6, Q_OVERLAP: 1, D_OL: 12}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(D_TARGET - $room - 12m) <= 2m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 300, Q_DANGERPOINT: 1, D_DP: 6}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(D_TARGET - $room - 6m) <= 2m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 300}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(D_TARGET - $room) <= 2m}}
---
version: 1
case: 3.8.5.shortening-deletes-description
title: A closer supervised location deletes the description beyond it, but a closer end of authority alone does not
requirements: [3.8.5.1.3]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 800, Q_DANGERPOINT: 1, D_DP: 200}}
  - expect: {dmi: {authority_end: $lrbg + 800m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1020}}
  - {always: {dmi: {authority_end: $lrbg + 800m}}, for: 2s}
  - rbc:
      message: 24
      packets:
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 600, Q_DANGERPOINT: 1, D_DP: 400}}
  - expect: {dmi: {authority_end: $lrbg + 600m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1500}}
  - expect: {dmi: {authority_end: $lrbg + 1500m}}
---
version: 1
case: 3.8.5.limit-is-no-shortening
title: A closer limit of authority deletes nothing
requirements: [3.8.4.5.2, 3.8.5.2.4]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, V_LOA: 40km/h / 5km/h, L_ENDSECTION: 900, Q_DANGERPOINT: 1, D_DP: 50}}
  - expect: {dmi: {authority_end: $lrbg + 900m}}
  - rbc: {message: 3, packets: {packet: 15, V_LOA: 40km/h / 5km/h, L_ENDSECTION: 600}}
  - expect: {dmi: {authority_end: $lrbg + 600m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1500}}
  - expect: {dmi: {authority_end: $lrbg + 1500m}}
---
version: 1
case: 3.8.5.end-after-limit-is-a-shortening
title: An end of authority that follows a limit deletes the description beyond it, even if it lies further
requirements: [3.8.5.1.4]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, V_LOA: 40km/h / 5km/h, L_ENDSECTION: 600}}
  - expect: {dmi: {authority_end: $lrbg + 600m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 900}}
  - expect: {dmi: {authority_end: $lrbg + 900m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1500}}
  - {always: {dmi: {authority_end: $lrbg + 900m}}, for: 2s}
