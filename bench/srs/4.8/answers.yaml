# What the RBC sends in answer to the train, in the modes and levels that messages.yaml leaves out.
version: 1
case: 4.8.4.sr-authorisation-taken
title: An authorisation for SR is taken in SB, PT and SR, and its list holds in the SR that follows
requirements: [4.8.4.2.2.16, 4.8.3.1.1.2.30, 4.10.1.3.3.15]
extends: modes-asking-the-rbc
applies: [{levels: L2, modes: [SB, SR, PT]}, {levels: L3, modes: SR}]
steps:
  - driver: {attentive: true}
  - rbc: {message: 2, packets: {packet: 63}}
  - wait: 1s
  - expect: {mode: SR}
  - {always: {mode: SR}, for: 0.1s}
  - use: modes.locate
  - expect: {mode: TR}
---
version: 1
case: 4.8.4.shunting-authorised
title: The RBC's consent leads to SH from each mode from which the driver can ask
requirements: [4.8.4.2.2.47, 4.8.3.1.1.2.90]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, PT]}, {levels: L3, modes: SR}]
prepare: [{when: {modes: PT}, rbc: {message: 18, NID_EM: 0}}, {wait: 1s}, {rbc: {answers: false}}]
steps:
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - {always: {mode: $mode}, for: 1s}
  - rbc: {message: 28}
  - expect: {mode: SH}
---
version: 1
case: 4.8.4.shunting-answer-too-late
title: The answer to a request for SH is refused if the mode or the level has changed to one that does not take it
requirements: [4.8.4.2.2.46, 4.8.4.2.2.47, 4.8.3.1.1.2.88, 4.8.3.1.1.2.90]
applies: [{levels: L2, modes: [TR, RV]}, {levels: L1, modes: FS}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L2, mode: FS}
variants: [{name: refused, values: {answer: 27}}, {name: authorised, values: {answer: 28}}]
prepare:
  - rbc: {answers: false}
  - driver: {attentive: true, select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - {when: {modes: TR}, use: modes.trip-by-radio}
  - {when: {modes: RV}, use: modes.reversing-by-radio}
  - {when: {modes: UN}, use: modes.level-0-by-radio}
  - {when: {modes: SN}, use: modes.level-ntc-by-radio}
  - {when: {levels: L1}, do: [{rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}}, {wait: 1s}]}
steps:
  - do: [{when: {variants: refused}, rbc: {message: 27}}, {when: {variants: authorised}, rbc: {message: 28}}]
  - {always: {mode: $mode, dmi: {no_text: SH refused}}, for: 2s}
---
version: 1
case: 4.8.3.shunting-answer-with-data-pending
title: The answer to a request for SH is refused while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.5, 4.8.3.1.1.2.88, 4.8.3.1.1.2.90]
applies: {levels: L2, modes: SR}
extends: procedure-train-types
variants: [{name: refused}, {name: authorised}]
steps:
  - rbc: {answers: false}
  - tiu: {signals: {train_type: 2}}
  - expect: {rtm: {to: A, message: 129}}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - do: [{when: {variants: refused}, rbc: {message: 27}}, {when: {variants: authorised}, rbc: {message: 28}}]
  - {always: {mode: SR, dmi: {no_text: SH refused}}, for: 2s}
---
version: 1
case: 4.8.4.answers-before-the-exit-from-trip
title: In PT an authorisation for SR is refused until the RBC has recognised the exit from trip
requirements: [4.8.4.2.3, 4.8.4.2.2.16]
applies: {levels: L2, modes: TR}
steps:
  - use: modes.exit-pending
  - rbc: {message: 2}
  - {never: {dmi: {ack: SR}}, for: 2s}
---
version: 1
case: 4.8.3.sr-authorisation-with-data-pending
title: An authorisation for SR is refused while the RBC has yet to acknowledge the train data
requirements: [4.8.3.1.1.5, 4.8.3.1.1.2.30]
applies: {levels: L2, modes: SR}
steps:
  - use: modes.data-pending
  - rbc: {message: 2, packets: {packet: 63}}
  - use: modes.data-pending-over
  - use: modes.locate
  - {always: {mode: SR}, for: 1s}
---
version: 1
case: 4.8.4.train-data-acknowledged-later
title: The acknowledgement of train data is taken in TR, PT and RV, so that what depends on it is too
requirements: [4.8.4.2.2.41]
applies: {levels: L2, modes: FS}
variants: [{name: TR}, {name: PT}, {name: RV}]
steps:
  - driver: {attentive: true}
  - rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 2000}, {packet: 139, V_REVERSE: 30km/h / 5km/h}]}
  - wait: 1s
  - use: modes.data-pending
  - do:
      - {when: {variants: RV}, do: [{tiu: {direction: backward}}, {expect: {mode: RV}}]}
      - {unless: {variants: RV}, use: modes.trip-by-radio}
      - {when: {variants: PT}, use: modes.post-trip}
  - rbc: {message: 8}
  - do:
      - {when: {variants: TR}, do: [{wait: 1s}, {use: modes.post-trip}]}
      - {when: {variants: RV}, do: [{use: modes.reversing-limits.by-radio}, {expect: {dmi: {permitted: 25km/h}}}]}
      - {unless: {variants: RV}, do: [{rbc: {message: 6}}, {rbc: {message: 18, NID_EM: 0}}, {use: modes.fs-by-radio}]}
---
version: 1
case: 4.8.3.revocation-in-level-1
title: An emergency stop that is revoked in level 1 is still pending in level 2
requirements: [4.8.3.1.1.2.86]
applies: {levels: L2, modes: FS}
steps:
  - driver: {attentive: true}
  - use: modes.conditional-stop.by-radio
  - use: modes.level-1-alone
  - rbc: {message: 18, NID_EM: 7}
  - use: modes.level-2-alone
  - use: modes.authority.by-radio
  - use: modes.authority.missing
---
version: 1
case: 4.8.4.orientation-at-standstill
title: The RBC's orientation for a single balise is taken in SB and PT, and refused in PS, SH, SL and RV
requirements: [4.8.4.2.2.34]
applies: {levels: L2, modes: [SB, PS, SH, SL, PT, RV]}
given: {mode: FS}
notes: The mode is left after the message, so that the on-board reports its position.
prepare:
  - driver: {attentive: true}
  - use: modes.roll
  - balise: {balises: 1}
  - {expect: {rtm: {to: A, message: 136, packets: 1}}, within: 6s}
  - use: modes.halt
  - {when: {modes: SB}, use: modes.stand-by-2}
  - {when: {modes: [PS, SH]}, use: modes.shunting-in-session}
  - {when: {modes: PS}, use: modes.passive}
  - {when: {modes: SL}, do: [{rbc: {answers: false}}, {use: modes.sleeping}]}
  - {when: {modes: PT}, do: [{use: modes.trip-by-radio}, {use: modes.post-trip}]}
  - {when: {modes: RV}, use: modes.reversing-by-radio}
steps:
  - rbc: {message: 45}
  - wait: 1s
  - do:
      - {when: {modes: [SB, PT, RV]}, rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}}
      - {when: {modes: SL}, tiu: {sleeping: false}}
      - {when: {modes: [PS, SH]}, do: [{use: modes.hang-up}, {tiu: {cab: A}}, {wait: 1s}, {tiu: {cab: none, passive_shunting: false}}, {wait: 1s}, {use: modes.open-desk}]}
  - do:
      - {when: {modes: [SB, PT]}, expect: {rtm: {to: A, message: 136, packets: 0}}}
      - {when: {modes: [SL, RV]}, expect: {rtm: {to: A, message: 136, packets: 1}}}
      - {when: {modes: [PS, SH]}, expect: {rtm: {to: A, message: 157, packets: 1}}}
---
version: 1
case: 4.8.4.free-to-border-after-a-trip
title: Word that the track is free up to an announced border is taken in TR and PT
requirements: [4.8.4.2.2.60]
applies: {levels: L1, modes: [TR, PT]}
given: {mode: FS, session: true}
prepare:
  - use: modes.announce-L2
  - use: modes.trip-by-balise
  - {when: {modes: PT}, do: [{move: {speed: 15km/h, distance: 25m}}, {use: modes.halt}, {use: modes.post-trip}]}
steps:
  - do: [{when: {modes: TR}, use: modes.free-to-border.by-balise}, {when: {modes: PT}, use: modes.free-to-border.by-balise-backward}]
  - {since: 1, expect: {rtm: {to: A, message: 132, packets: 9}}, within: 20s}
---
version: 1
case: 4.8.4.reversing-updated
title: RV keeps the limits that led to it, and takes a new speed and a new area
requirements: [4.8.4.2.2.57, 4.8.4.2.2.58, 4.10.1.3.3.43, 4.10.1.3.3.44]
applies: {levels: L2, modes: FS}
variants: [{name: kept, values: {end: 100m}}, {name: replaced, values: {end: 70m}}]
steps:
  - driver: {attentive: true}
  - let: {group: $lrbg}
  - rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 100}, {packet: 139, D_REVERSE: 150, V_REVERSE: 30km/h / 5km/h}]}
  - wait: 1s
  - tiu: {direction: backward}
  - expect: {mode: RV, dmi: {permitted: 30km/h}}
  - do:
      - when: {variants: replaced}
        do:
          - rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 70}, {packet: 139, D_REVERSE: 150, V_REVERSE: 25km/h / 5km/h}]}
          - expect: {dmi: {permitted: 25km/h}}
  - move: {speed: -20km/h, wait: false}
  - {expect: {tiu: {emergency_brake: true}}, at: {front: $group + $end - 150m, early: 8m, late: 8m}, within: 1min}
