version: 1
case: 4.8.3.authority-beyond-the-profiles
title: An authority or a shortening is refused if it ends one metre beyond the speed or gradient profile
requirements: [4.8.3.1.1.6, 4.8.2.1.d, 4.8.3.1.1.2.8]
applies: {levels: L2, modes: SR}
values: {speeds: 2000, gradients: 2000}
variants: [{name: speed, values: {gradients: 3000}}, {name: gradient, values: {speeds: 3000}}]
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 2001}
        - {packet: 21, G_A: 0, D_GRADIENT(1): $gradients, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): $speeds, V_STATIC(1): 127}
  - {always: {mode: SR}, for: 2s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 2000}}
  - expect: {mode: FS, dmi: {authority_end: $lrbg + 2000m}}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: 2500}}
  - {never: {rtm: {to: A, message: 137}}, for: 2s}
---
version: 1
case: 4.8.3.authority-under-an-emergency-stop
title: An authority or a shortening is refused until each emergency stop is revoked
requirements: [4.8.3.1.1.7, 4.8.3.1.1.2.8, 4.8.3.1.1.2.80, 4.8.3.1.1.2.86, 4.8.4.2.2.45, 4.10.1.3.3.34]
applies: {levels: [L2, L3], modes: [FS, LS, OS]}
steps:
  - let: {stop: $lrbg + 2000m}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 2500}
  - rbc: {message: 15, NID_EM: 2, D_EMERGENCYSTOP: 2000}
  - rbc: {message: 18, NID_EM: 2}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: 1500}}
  - use: modes.authority.by-radio
  - {since: 5, never: {rtm: {to: A, message: 137}}, for: 2s}
  - {since: 5, always: {mode: $mode}, for: 1s}
  - rbc: {message: 18, NID_EM: 1}
  - use: modes.authority.by-radio
  - expect: {mode: SH}
---
version: 1
case: 4.8.4.revocation-in-trip
title: An emergency stop outlasts TR and PT, and can be revoked only after the exit from trip is recognised
requirements: [4.8.4.2.2.45, 4.8.4.2.2.40, 4.8.3.1.1.2.76, 4.8.4.2.3, 4.10.1.3.3.33, 4.10.1.3.3.34, 4.5.2.1.32, 4.5.2.1.33]
applies: {levels: [L2, L3], modes: FS}
variants: [{name: unconditional}, {name: conditional}]
steps:
  - do:
      - {when: {variants: unconditional}, rbc: {message: 16, NID_EM: 4}}
      - {when: {variants: conditional}, do: [{rbc: {message: 15, NID_EM: 4, D_EMERGENCYSTOP: 2000}}, {use: modes.roll}, {balise: {M_VERSION: 48}}, {use: modes.halt}]}
  - expect: {mode: TR}
  - rbc: {message: 6}
  - rbc: {message: 18, NID_EM: 4}
  - wait: 1s
  - use: modes.exit-pending
  - rbc: {message: 18, NID_EM: 4}
  - rbc: {message: 6}
  - authority: {end: $front + 2km}
  - {always: {mode: PT}, for: 2s}
  - rbc: {message: 18, NID_EM: 4}
  - authority: {end: $front + 2km}
  - expect: {mode: FS}
---
version: 1
case: 4.8.3.conditional-order
title: A conditional order for a level is obeyed in each level and mode that runs forward
requirements: [4.8.3.1.1.2.19, 4.8.4.2.2.11]
applies: [{levels: [L1, L2, L3], modes: FS}, {levels: L1, modes: [SB, LS, SR, OS, SL, NL, TR]}, {levels: LNTC, modes: SN}, {levels: L0, modes: UN}]
given: {speed: 15km/h}
steps:
  - do:
      - {unless: {levels: L0}, do: [{balise: {packets: {packet: 46, M_LEVELTR: 0}}}, {expect: {level: L0}}]}
      - {when: {levels: L0}, do: [{balise: {packets: {packet: 46, M_LEVELTR: 1, NID_NTC: 1}}}, {expect: {level: LNTC}}]}
---
version: 1
case: 4.8.3.conditional-order-gives-way
title: A conditional order is refused beside an order for a level, and while one is announced
requirements: [4.8.3.1.1.11, 4.8.3.1.1.2.19]
applies: {levels: [L1, L2], modes: FS}
given: {speed: 15km/h}
steps:
  - balise: {packets: [{packet: 46, M_LEVELTR: 0}, {packet: 41, D_LEVELTR: 32767, M_LEVELTR: $level}]}
  - balise: {packets: {packet: 41, D_LEVELTR: 2000, M_LEVELTR: 4}}
  - balise: {packets: {packet: 46, M_LEVELTR: 0}}
  - {since: 1, always: {level: $level}, for: 2s}
finally: {dmi: {symbol: LE14}}
---
version: 1
case: 4.8.4.immediate-order-refused
title: An immediate or conditional order for a level is refused in PT and RV
requirements: [4.8.4.2.7, 4.8.4.2.2.11]
applies: {levels: L2, modes: [PT, RV]}
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}
  - balise: {at: $front - 8m, wait: false, packets: {packet: 46, M_LEVELTR: 4}}
  - use: modes.roll-back
  - {since: 1, always: {level: L2}, for: 1s}
---
version: 1
case: 4.8.3.text-with-the-same-identity
title: A text whose acknowledgement is to be reported is refused while one with its identity waits
requirements: [4.8.3.1.1.12, 4.8.3.1.1.2.48]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 7, text: First}}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 7, text: Second}}
  - rbc: {message: 24, packets: {packet: 76, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 7}}
  - wait: 1s
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 158, NID_TEXTMESSAGE: 7}}
  - wait: 2s
  - expect: {dmi: {ack: none, no_text: [First, Second, Level crossing not protected]}}
  - {since: 1, never: {dmi: {text: Second}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 7, text: Third}}
  - expect: {dmi: {ack: plain text, text: Third}}
---
version: 1
case: 4.8.3.inhibition-spares-fixed-restrictions
title: The inhibition refuses a revocable restriction from a group, but not one that cannot be revoked
requirements: [4.8.3.1.1.8, 4.8.3.1.1.2.35]
applies: {levels: [L2, L3], modes: FS}
given: {speed: 15km/h}
steps:
  - use: modes.inhibition.by-radio
  - balise: {packets: [{packet: 65, NID_TSR: 254, L_TSR: 900, V_TSR: 6}, {packet: 65, NID_TSR: 255, L_TSR: 900, V_TSR: 8}]}
  - expect: {dmi: {permitted: 40km/h}}
  - {always: {dmi: {permitted: 40km/h}}, for: 2s}
---
version: 1
case: 4.8.3.free-to-border-without-an-order
title: Word that the track is free is refused unless level 2 or 3 is announced
requirements: [4.8.3.1.1.9, 4.8.3.1.1.2.115]
applies: [{levels: L1, modes: FS}, {levels: L0, modes: UN}]
given: {session: true, speed: 15km/h}
steps:
  - balise: {packets: {packet: 90, NID_BG: 905}}
  - balise: {packets: {packet: 41, D_LEVELTR: 2000, M_LEVELTR: 1, NID_NTC: 1}}
  - balise: {packets: {packet: 90, NID_BG: 905}}
  - {since: 1, never: {rtm: {to: A, message: 132}}, for: 2s}
  - balise: {packets: [{packet: 90, NID_BG: 905}, {packet: 41, D_LEVELTR: 2000, M_LEVELTR: 3}]}
  - expect: {rtm: {to: A, message: 132, NID_LTRBG: $country * 16384 + 905}}
---
version: 1
case: 4.8.4.orientation
title: The RBC's orientation for a single balise is taken in SR, NL, UN and SN, and refused in FS, LS, OS and TR
requirements: [4.8.3.1.1.2.66, 4.8.4.2.2.34]
applies: [{levels: L2, modes: [FS, LS, SR, OS, NL, TR]}, {levels: [L1, L3], modes: SR}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true, speed: 15km/h}
steps:
  - balise: {balises: 1}
  - do: [{when: {levels: L1}, rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}}, {expect: {rtm: {to: A, message: 136, packets: 1}}, within: 6s}]
  - rbc: {message: 45}
  - wait: 1s
  - tiu: {integrity: true}
  - do:
      - {when: {modes: TR}, tiu: {integrity: false}}
      - {unless: {modes: TR}, rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}}
  - do:
      - {when: {modes: [SR, NL, UN, SN]}, expect: {rtm: {to: A, message: 136, packets: 0}}}
      - {unless: {modes: [SR, NL, UN, SN]}, expect: {rtm: {to: A, message: 136, packets: 1}}}
---
version: 1
case: 4.8.3.orientation-of-a-group-passed-both-ways
title: An orientation is refused for a single balise that was reported after two different groups
requirements: [4.8.3.1.1.10, 4.8.3.1.1.2.66]
applies: {levels: L2, modes: NL}
given: {speed: 15km/h}
steps:
  - for_each: {id: [901, 902, 903, 902]}
    do:
      - balise: {balises: 1, NID_BG: $id, at: $front + 15m}
      - {expect: {rtm: {to: A, message: 136, NID_LRBG: $country * 16384 + $id}}, within: 6s}
  - rbc: {message: 45}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, packets: 1}}
---
version: 1
case: 4.8.4.repositioning
title: Repositioning moves the end of authority in level 1, and is refused in levels 2 and 3
requirements: [4.8.3.1.1.2.9, 4.8.4.2.2.5]
applies: {levels: [L1, L2, L3], modes: FS}
given: {speed: 15km/h}
steps:
  - let: {first: $ahead}
  - do:
      - {when: {levels: L1}, balise: {at: $first, packets: [{packet: 12, L_ENDSECTION: 1000}, {packet: 5, D_LINK: 100, NID_BG: 16383, Q_LINKREACTION: 2}]}}
      - unless: {levels: L1}
        do:
          - balise: {at: $first}
          - wait: 1s
          - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 1000}, {packet: 5, D_LINK: 100, NID_BG: 16383, Q_LINKREACTION: 2}]}
          - wait: 1s
  - balise: {at: $first + 40m, packets: {packet: 16, L_SECTION: 1500}}
  - do:
      - {when: {levels: L1}, expect: {dmi: {authority_end: $first + 1540m}}}
      - {unless: {levels: L1}, always: {dmi: {authority_end: $first + 1000m}}, for: 2s}
---
version: 1
case: 4.8.4.sr-authorisation-refused
title: An authorisation for SR that came in another mode or level does not limit a later SR
requirements: [4.8.4.2.2.16, 4.8.3.1.1.2.30]
applies: [{levels: L2, modes: TR}, {levels: L1, modes: SR}]
given: {session: true}
steps:
  - rbc: {message: 2, D_SR: 10, packets: {packet: 63}}
  - do:
      - wait: 1s
      - when: {modes: TR}
        do: [{use: modes.post-trip}, {rbc: {message: 18, NID_EM: 0}}, {never: {dmi: {ack: SR}}, for: 2s}, {use: modes.override}]
  - move: {speed: 15km/h, distance: 30m}
  - balise: {}
  - {since: 3, always: {mode: SR}, for: 1s}
---
version: 1
case: 4.8.4.sr-authorisation-in-full-supervision
title: An authorisation for SR changes nothing in FS, LS and OS
requirements: [4.8.4.2.2.16]
applies: {levels: L2, modes: [FS, LS, OS]}
given: {speed: 15km/h}
steps:
  - rbc: {message: 2, D_SR: 10, packets: {packet: 63}}
  - balise: {at: $front + 30m}
  - {since: 1, always: {mode: $mode, dmi: {ack: none}, tiu: {service_brake: false}}, for: 1s}
---
version: 1
case: 4.8.4.shunting-refused
title: The RBC's refusal of SH is shown in each mode from which the driver can ask
requirements: [4.8.4.2.2.46, 4.8.3.1.1.2.88, 4.7.2.2.26]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, PT]}, {levels: L3, modes: SR}]
prepare: [{when: {modes: PT}, rbc: {message: 18, NID_EM: 0}}, {wait: 1s}, {rbc: {answers: false}}]
steps:
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 27}
  - expect: {mode: $mode, dmi: {text: SH refused}}
---
version: 1
case: 4.8.4.shunting-not-answered
title: The driver is told when the RBC never answers the request for SH
requirements: [4.7.2.2.27]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - {expect: {dmi: {text: SH request failed}}, after: 59s, within: 63s}
---
version: 1
case: 4.8.4.answers-to-a-start-of-mission
title: Outside SB the RBC's verdicts on a start of mission are refused
requirements: [4.8.4.2.2.54, 4.8.4.2.2.55]
applies: {levels: L2, modes: [FS, LS, SR, OS, NL, PT, RV]}
steps:
  - let: {group: $lrbg_id}
  - rbc: {message: 41}
  - rbc: {message: 40}
  - {always: {session: A, dmi: {no_text: Train is rejected}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, NID_LRBG: $group}}
---
version: 1
case: 4.8.4.end-of-session
title: The RBC's acknowledgement ends a session in each mode and level
requirements: [4.8.4.2.2.53, 4.8.3.1.1.2.102, 4.5.2.1.65]
extends: modes-each-with-a-session
steps:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - {never: {rtm: {to: A, event: released}}, for: 2s}
  - rbc: {message: 39}
  - expect: {rtm: {to: A, event: released}}
---
version: 1
case: 4.8.4.train-data-acknowledged
title: The acknowledgement of train data is taken in each mode in which the driver can enter them, so that an authority is too
requirements: [4.8.4.2.2.41, 4.8.3.1.1.2.78]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS]}, {levels: [L1, L3], modes: FS}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
steps:
  - use: modes.data-pending
  - rbc: {message: 8}
  - do:
      - wait: 1s
      - {unless: {levels: [L2, L3]}, use: modes.level-2}
      - {when: {modes: SB}, do: [{use: modes.locate-in-stand-by}, {driver: {select: Start}}, {wait: 1s}]}
  - driver: {attentive: true}
  - use: modes.authority.by-radio
  - expect: {mode: SH}
