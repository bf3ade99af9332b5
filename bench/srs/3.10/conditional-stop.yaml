version: 1
case: 3.10.2.conditional-stop-shortens
title: A conditional stop ends the authority, and bars a new one until it is revoked
requirements: [3.10.1.4, 3.10.2.1, 3.10.2.2, 3.10.2.4, 3.10.2.6, 3.10.3.1, 3.10.3.2]
extends: profiles-standing
applies: {levels: [L2, L3], modes: FS}
initially: {dmi: {no_text: Emergency stop}}
steps:
  - rbc: {message: 15, NID_EM: 5, D_EMERGENCYSTOP: 600}
  - expect: {rtm: {to: A, message: 147, NID_EM: 5, Q_EMERGENCYSTOP: 0}}
  - expect: {mode: FS, dmi: {authority_end: $lrbg + 600m, text: Emergency stop}}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 900}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - {always: {dmi: {authority_end: $lrbg + 600m}}, for: 2s}
  - rbc: {message: 18, NID_EM: 6}
  - {always: {dmi: {text: Emergency stop}}, for: 2s}
  - rbc: {message: 18, NID_EM: 5, M_ACK: 1}
  - expect: {rtm: {to: A, message: 146}}
  - expect: {dmi: {no_text: Emergency stop}}
  - {always: {dmi: {authority_end: $lrbg + 600m}}, for: 2s}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 900}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - expect: {dmi: {authority_end: $lrbg + 900m}}
---
version: 1
case: 3.10.2.conditional-stop-against-the-end
title: A stop beyond the end of authority is accepted, and moves nothing
requirements: [3.10.1.4, 3.10.2.2, 3.10.2.4, 3.10.2.6]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: in-rear, values: {stop: 799, answer: 0, end: 799m}}
  - {name: just-beyond, values: {stop: 801, answer: 1, end: 800m}}
  - {name: far-beyond, values: {stop: 1500, answer: 1, end: 800m}}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 800}}
  - expect: {dmi: {authority_end: $lrbg + 800m}}
  - rbc: {message: 15, NID_EM: 15, D_EMERGENCYSTOP: $stop}
  - expect: {rtm: {to: A, message: 147, NID_EM: 15, Q_EMERGENCYSTOP: $answer}}
  - expect: {dmi: {text: Emergency stop}}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 1200}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - {always: {dmi: {authority_end: $lrbg + $end}}, for: 2s}
---
version: 1
case: 3.10.2.conditional-stop-already-passed
title: A stop in rear of the min safe front end is rejected, and one between the safe ends is accepted
requirements: [3.10.1.4, 3.10.2.2, 3.10.2.4, 3.10.2.6]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - move: {speed: 0km/h}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: round($min_front - $lrbg - 3m)}
  - expect: {rtm: {to: A, message: 147, NID_EM: 1, Q_EMERGENCYSTOP: 3}}
  - {always: {mode: FS, dmi: {no_text: Emergency stop}}, for: 2s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 900}}
  - expect: {dmi: {authority_end: $lrbg + 900m}}
  - rbc: {message: 15, NID_EM: 2, D_EMERGENCYSTOP: round($min_front - $lrbg + 3m)}
  - expect: {rtm: {to: A, message: 147, NID_EM: 2, Q_EMERGENCYSTOP: 0}}
  - expect: {dmi: {text: Emergency stop}}
  - {always: {mode: FS}, for: 2s}
---
version: 1
case: 3.10.2.conditional-stop-is-supervised
title: The train is tripped at the place of a conditional stop, also where the authority ended with a speed
requirements: [3.10.2.1, 3.10.2.2]
extends: profiles-hauled
applies: {levels: L2, modes: [FS, OS]}
steps:
  - when: {modes: OS}
    because: only OS needs a mode profile (3.12.4.3)
    rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 40km/h / 5km/h, L_ENDSECTION: 900}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: 0, L_MAMODE: 900}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 120}
  - {expect: {tiu: {emergency_brake: true}}, within: 30s}
  - {expect: {mode: TR}, at: {min_front: $lrbg + 120m}}
---
version: 1
case: 3.10.2.conditional-stop-replaces-limit
title: A conditional stop in rear of a limit of authority is a target of speed zero
requirements: [3.10.2.2]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, V_LOA: 60km/h / 5km/h, L_ENDSECTION: 400}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 60}}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 300}
  - expect: {rtm: {to: A, message: 147, NID_EM: 1, Q_EMERGENCYSTOP: 0}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0, where: D_TARGET < 300m}}
---
version: 1
case: 3.10.2.conditional-stop-drops-release-speed
title: The stop is also the supervised location, so the danger point and its release speed are gone
requirements: [3.10.2.2]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 400, Q_DANGERPOINT: 1, D_DP: 200, V_RELEASEDP: 25km/h / 5km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 25}}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 300}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: {one_of: [0, 1023]}, where: D_TARGET < $lrbg + 302m - $max_front}}
---
version: 1
case: 3.10.2.conditional-stop-deletes-description
title: The track description beyond an accepted stop is deleted, and the rest is kept
requirements: [3.10.2.2]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 600}
  - expect: {dmi: {authority_end: $lrbg + 600m}}
  - rbc: {message: 18, NID_EM: 1}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 650}}
  - {always: {dmi: {authority_end: $lrbg + 600m}}, for: 2s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 550}}
  - expect: {dmi: {authority_end: $lrbg + 550m}}
---
version: 1
case: 3.10.2.conditional-stop-shifted
title: The place of the stop counts from the shifted reference, in the scale of the message
requirements: [3.10.2.2]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: backward, values: {shift: -20, end: 600}}
  - {name: forward, values: {shift: 15, end: 950}}
steps:
  - rbc: {message: 15, NID_EM: 1, Q_SCALE: 2, D_REF: $shift, D_EMERGENCYSTOP: 80}
  - expect: {dmi: {authority_end: $lrbg + $end * 1m}}
---
version: 1
case: 3.10.3.revocations-are-separate
title: With two stops in force, revoking one leaves the other
requirements: [3.10.2.4, 3.10.2.6, 3.10.3.1, 3.10.3.3]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: first-revoked-first, values: {one: 1, other: 2}}
  - {name: second-revoked-first, values: {one: 2, other: 1}}
steps:
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 800}
  - expect: {rtm: {to: A, message: 147, NID_EM: 1, Q_EMERGENCYSTOP: 0}}
  - rbc: {message: 15, NID_EM: 2, D_EMERGENCYSTOP: 600}
  - expect: {rtm: {to: A, message: 147, NID_EM: 2, Q_EMERGENCYSTOP: 0}}
  - expect: {dmi: {text: Emergency stop, authority_end: $lrbg + 600m}}
  - rbc: {message: 18, NID_EM: $one}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 1200}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - {always: {dmi: {text: Emergency stop, authority_end: $lrbg + 600m}}, for: 2s}
  - rbc: {message: 18, NID_EM: $other}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 1200}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - expect: {dmi: {no_text: Emergency stop, authority_end: $lrbg + 1200m}}
---
version: 1
case: 3.10.1.same-identifier-replaces
title: A second stop with the same identifier is acknowledged again, and one revocation ends both
requirements: [3.10.1.3.1, 3.10.1.4]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - for_each: {stop: [800m, 600m]}
    do:
      - rbc: {message: 15, NID_EM: 4, D_EMERGENCYSTOP: $stop}
      - expect: {rtm: {to: A, message: 147, NID_EM: 4, Q_EMERGENCYSTOP: 0}}
      - expect: {dmi: {authority_end: $lrbg + $stop}}
  - rbc: {message: 18, NID_EM: 4}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 1200}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - expect: {dmi: {no_text: Emergency stop, authority_end: $lrbg + 1200m}}
---
version: 1
case: 3.10.2.unconditional-stop-bars-authority
title: After an unconditional stop no authority is taken until the revocation
requirements: [3.10.1.4, 3.10.2.1, 3.10.2.3, 3.10.2.4, 3.10.2.6, 3.10.3.1]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 16, NID_EM: 7}
  - expect: {rtm: {to: A, message: 147, NID_EM: 7, Q_EMERGENCYSTOP: 2}}
  - expect: {mode: TR, dmi: {text: Emergency stop, ack: TR}}
  - driver: {acknowledge: true}
  - expect: {mode: PT}
  - wait: 2s
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 1200}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - {always: {mode: PT}, for: 2s}
  - rbc: {message: 18, NID_EM: 7}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 1200}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, V_STATIC: 120km/h / 5km/h, D_STATIC(1): 2000, V_STATIC(1): 127}
  - expect: {mode: FS, dmi: {no_text: Emergency stop}}
