version: 1
case: 3.8.4.1.end-section-times-out
title: The end section timer starts with the max safe front end, and then withdraws the authority to the train
requirements: [3.8.1.1.f.2, 3.8.3.3, 3.8.3.3.a, 3.8.4.1.1, 3.8.4.1.2, 3.8.4.1.2.a, 3.8.4.1.2.b]
extends: profiles-running
applies: {levels: L2, modes: FS}
variants:
  - {name: end, values: {target: 0}}
  - {name: limit, values: {target: 8}}
steps:
  - rbc: {message: 3, packets: {packet: 15, V_LOA: $target, L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: 5, D_ENDTIMERSTARTLOC: 880}}
  - move: {speed: 36km/h, hauled: true, until: {max_front: $lrbg + 120m}}
  - let: {end: $lrbg + ($front + 50m - $lrbg) / $scale}
  - {expect: {tiu: {emergency_brake: true}}, after: 4.6s, within: 5.7s}
  - {expect: {mode: TR}, at: {min_front: $end, early: 4m, late: 7m}}
---
version: 1
case: 3.8.4.1.end-section-timer-at-a-stand
title: The timer runs on at a stand, and its end deletes the description ahead
requirements: [3.8.4.1.1, 3.8.4.1.2, 3.8.4.1.2.a]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: 10, D_ENDTIMERSTARTLOC: 930}}
  - move: {until: {max_front: $lrbg + 70m}}
  - {step: 3, move: {speed: 0km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0, D_TARGET: 0, V_PERM: 0}}
    since: 3
    after: 9.6s - $radio_delay
    within: 10.7s + $radio_delay
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 500}}
  - {always: {dmi: {permitted: 0km/h}}, for: 2s}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 500}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - expect: {dmi: {authority_end: $lrbg + 500m}}
---
version: 1
case: 3.8.4.1.start-place-already-passed
title: An end section timer whose start lies in rear of the max safe front end has run out at once
requirements: [3.8.4.1.3]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - let: {room: round($lrbg + 1000m - $max_front)}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: 2, D_ENDTIMERSTARTLOC: $room - 3m}}
  - expect: {dmi: {authority_end: $lrbg + 1000m}}
  - {always: {dmi: {authority_end: $lrbg + 1000m}}, for: 4s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: 100, D_ENDTIMERSTARTLOC: $room + 3m}}
  - expect: {dmi: {permitted: 0km/h}}
---
version: 1
case: 3.8.4.1.running-timer-is-kept
title: A repeated authority leaves the end section timer running, with the new time
requirements: [3.8.4.1.4]
extends: profiles-running
applies: {levels: L2, modes: FS}
variants:
  - {name: longer, values: {first: 6, second: 9s}}
  - {name: shorter, values: {first: 20, second: 6s}}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: $first, D_ENDTIMERSTARTLOC: 880}}
  - move: {until: {max_front: $lrbg + 120m}}
  - {step: 3, wait: 3s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: $second / 1s, D_ENDTIMERSTARTLOC: 880}}
  - {expect: {tiu: {emergency_brake: true}}, since: 3, after: $second - 0.4s, within: $second + 0.7s}
---
version: 1
case: 3.8.4.1.running-timer-is-dropped
title: A running end section timer ends with an authority whose own timer starts further on
requirements: [3.8.4.1.1, 3.8.5.1, 3.8.5.1.a]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: 4, D_ENDTIMERSTARTLOC: 880}}
  - move: {until: {max_front: $lrbg + 130m}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: 4, D_ENDTIMERSTARTLOC: 100}}
  - {always: {dmi: {authority_end: $lrbg + 1000m}}, for: 6s}
---
version: 1
case: 3.8.4.4.overlap-times-out
title: The overlap timer starts with the max safe front end, and then leaves the danger point and its release speed
requirements: [3.8.1.1.d, 3.8.3.3.c, 3.8.4.4.1, 3.8.4.4.2, 3.8.4.4.2.a, 3.8.4.4.2.b, 3.8.4.4.2.c]
extends: profiles-running
applies: {levels: L2, modes: FS}
variants:
  - {name: end, values: {target: 0}}
  - {name: limit, values: {target: 8}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: $target, L_ENDSECTION: 600, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 15km/h / 5km/h, Q_OVERLAP: 1,
           D_STARTOL: 480, T_OL: 5, D_OL: 200, V_RELEASEOL: 25km/h / 5km/h}
  - move: {until: {max_front: $lrbg + 120m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0, V_RELEASE: 15}}, after: 4.6s, within: 5.7s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 720}}
  - {always: {dmi: {authority_end: $lrbg + 600m}}, for: 2s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 700}}
  - expect: {dmi: {authority_end: $lrbg + 700m}}
---
version: 1
case: 3.8.4.4.overlap-without-danger-point
title: Without a danger point the supervised location falls back to the end of authority, with no release speed
requirements: [3.8.4.4.2, 3.8.4.4.2.a, 3.8.4.4.2.b]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 400, Q_OVERLAP: 1, D_STARTOL: 330, T_OL: 3, D_OL: 200, V_RELEASEOL: 25km/h / 5km/h}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 25}}
  - move: {until: {max_front: $lrbg + 70m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: {one_of: [0, 1023]}, where: abs(D_TARGET - 314m) <= 5m}}, after: 2.6s, within: 3.7s}
---
version: 1
case: 3.8.4.4.standstill-ends-the-overlap
title: A stop ends the overlap only after its timer has started, even one without a limit
requirements: [3.8.4.4.1, 3.8.4.4.3]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 400, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 15km/h / 5km/h, Q_OVERLAP: 1, D_STARTOL: 310,
           T_OL: 1023, D_OL: 200, V_RELEASEOL: 25km/h / 5km/h}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 25}}
  - {step: 3, move: {speed: 0km/h}}
  - wait: 2s
  - move: {speed: 18km/h, until: {max_front: $lrbg + 110m}}
  - {never: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 15}}, since: 3, for: 1s}
  - move: {speed: 0km/h}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 15}}
---
version: 1
case: 3.8.4.4.start-place-already-passed
title: An overlap timer whose start lies in rear of the max safe front end has run out at once
requirements: [3.8.4.4.4]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 400, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 15km/h / 5km/h, Q_OVERLAP: 1,
           D_STARTOL: round($lrbg + 403m - $max_front), T_OL: 100, D_OL: 200, V_RELEASEOL: 25km/h / 5km/h}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 15}}
---
version: 1
case: 3.8.4.4.running-timer-is-kept
title: A repeated authority leaves the overlap timer running, with the new time
requirements: [3.8.4.4.5]
extends: profiles-running
applies: {levels: L2, modes: FS}
variants:
  - {name: longer, values: {first: 6, second: 9s}}
  - {name: shorter, values: {first: 20, second: 6s}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 600, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 15km/h / 5km/h, Q_OVERLAP: 1, D_STARTOL: 480,
           T_OL: $first, D_OL: 200, V_RELEASEOL: 25km/h / 5km/h}
  - move: {until: {max_front: $lrbg + 120m}}
  - {step: 3, wait: 3s}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 600, Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 15km/h / 5km/h, Q_OVERLAP: 1, D_STARTOL: 480,
           T_OL: $second / 1s, D_OL: 200, V_RELEASEOL: 25km/h / 5km/h}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 15}}, since: 3, after: $second - 0.4s, within: $second + 0.7s}
