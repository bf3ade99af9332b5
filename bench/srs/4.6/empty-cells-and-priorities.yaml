version: 1
case: 4.6.2.level-changes-but-not-the-mode
title: In SB, SL, NL and TR a change to level 0 or NTC leaves the mode alone
requirements: [4.5.2.1.62]
applies: {levels: [L1, L2], modes: [SB, SL, NL, TR]}
given: {speed: 15km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - expect: {level: L0}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}
  - expect: {level: LNTC}
  - {since: 1, always: {mode: $mode}, for: 1s}
---
version: 1
case: 4.6.2.border-without-a-trip
title: In SB, SL and NL a border to level 1 without an authority trips nothing
requirements: [4.6.2]
applies: {levels: [L0, LNTC], modes: [SB, SL, NL]}
given: {speed: 15km/h}
steps:
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12}]}
  - expect: {level: L1}
  - {since: 1, always: {mode: $mode}, for: 2s}
---
version: 1
case: 4.6.2.between-etcs-levels
title: Between levels 1, 2 and 3 the mode stays
requirements: [4.6.2]
applies: {levels: L1, modes: [FS, LS, SR, OS]}
given: {speed: 15km/h}
steps:
  - for_each: {to: [3, 4, 2]}
    do:
      - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: $to}}
      - expect: {jru: {NID_MESSAGE_JRU: 1, M_LEVEL: $to}}
  - {since: 1, always: {mode: $mode}, for: 1s}
---
version: 1
case: 4.6.2.authority-without-effect
title: An authority from a group leads nowhere from PS, SH, SL, NL and TR, nor without a border from UN and SN
requirements: [4.8.4.2.2.4]
applies: [{levels: L1, modes: [PS, SH, SL, NL, TR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 15km/h}
steps:
  - authority: {end: $front + 2km, at: $ahead}
  - move: {speed: 15km/h, distance: 10m}
  - authority: {end: $front + 2km, at: $ahead, mode: OS}
  - move: {speed: 15km/h, distance: 10m}
  - {since: 1, always: {mode: $mode, dmi: {no_symbol: MO08}}, for: 1s}
---
version: 1
case: 4.6.2.radio-authority-without-effect
title: An authority from the RBC leads nowhere from SL, NL, TR and RV
requirements: [4.8.4.2.2.4]
applies: {levels: L2, modes: [SL, NL, TR, RV]}
steps:
  - authority: {end: $front + 2km}
  - authority: {end: $front + 2km, mode: OS}
  - {since: 1, always: {mode: $mode, dmi: {no_symbol: MO08}}, for: 2s}
---
version: 1
case: 4.6.2.no-reversing-from-other-modes
title: A reversing area offers no RV in SR or PT
requirements: [4.7.2.1.23, 4.7.2.2.20]
applies: {levels: L2, modes: [SR, PT]}
steps:
  - rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 1000}, {packet: 139, V_REVERSE: 6}]}
  - tiu: {direction: backward}
  - {since: 1, always: {mode: $mode, dmi: {ack: none, no_symbol: ST06}}, for: 3s}
---
version: 1
case: 4.6.1.4.trip-before-level-0
title: A trip order wins over the change to level 0 in the same group
requirements: [4.6.1.4, 4.6.2.37, 4.6.2.63]
applies: {levels: L1, modes: [FS, SR]}
given: {speed: 15km/h}
steps:
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}, {packet: 12}]}
  - expect: {mode: TR, level: L0}
  - {always: {mode: TR}, for: 2s}
---
version: 1
case: 4.6.1.4.trip-before-authority
title: In SR a stop order wins over an authority in the same group
requirements: [4.6.1.4, 4.6.2.63]
applies: {levels: L1, modes: SR}
given: {speed: 15km/h}
steps:
  - authority: {end: $front + 2km, packets: {packet: 137}}
  - expect: {mode: TR}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 0}}, for: 1s}
---
version: 1
case: 4.6.1.4.isolation-before-failure
title: Isolation wins over a fault that comes with it
requirements: [4.6.1.4]
applies: {levels: L1, modes: FS}
steps:
  - tiu: {signals: {isolation: on, failure: on}}
  - expect: {mode: IS, tiu: {emergency_brake: false}}
---
version: 1
case: 4.6.3.28-other-desk
title: A change of desk leads through SB
requirements: [4.6.3.29]
applies: {levels: L1, modes: [FS, SR, NL]}
steps:
  - tiu: {cab: none}
  - wait: 500ms
  - tiu: {cab: B}
  - expect: {mode: SB, dmi: {window: Driver ID}}
---
version: 1
case: 4.6.3.6-consent-on-the-move
title: The RBC's consent does not lead to SH while the train moves
requirements: [4.6.3.7]
applies: {levels: L2, modes: [FS, SR]}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - move: {speed: 10km/h, hauled: true}
  - rbc: {message: 28}
  - {always: {mode: $mode}, for: 3s}
---
version: 1
case: 4.6.3.59-reversing-withdrawn
title: RV is no longer offered once the train moves
requirements: [4.6.3.58]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 1000}, {packet: 139, V_REVERSE: 6}]}
  - tiu: {direction: backward}
  - expect: {dmi: {ack: RV}}
  - tiu: {direction: forward}
  - move: {speed: 10km/h}
  - expect: {mode: FS, dmi: {ack: none, no_symbol: ST06}}
