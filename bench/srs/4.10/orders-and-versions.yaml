version: 1
case: 4.10.1.lssma-order-deleted
title: An order to show the speed later is gone if the train has left LS meanwhile, and is refused in TR and PT
requirements: [4.10.1.3.3.53, 4.8.4.2.2.65]
applies: {levels: L2, modes: LS}
variants: [{name: stays}, {name: FS}, {name: OS}, {name: SR}, {name: SB}, {name: TR}, {name: UN}, {name: SN}, {name: sent in TR}, {name: sent in PT}]
steps:
  - driver: {attentive: true}
  - use: modes.ls-marker.by-balise
  - do:
      - {when: {variants: [sent in TR, sent in PT]}, use: modes.trip-by-radio}
      - {when: {variants: sent in PT}, use: modes.post-trip}
  - rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 1, T_LSSMA: 40}}
  - do:
      - wait: 1s
      - {when: {variants: FS}, use: modes.fs-by-radio}
      - {when: {variants: OS}, use: modes.os-by-radio}
      - {when: {variants: SR}, use: modes.override}
      - {when: {variants: SB}, use: modes.stand-by-2}
      - {when: {variants: TR}, use: modes.trip-by-radio}
      - {when: {variants: [TR, sent in TR]}, use: modes.post-trip}
      - {when: {variants: [TR, sent in TR, sent in PT]}, do: [{rbc: {message: 18, NID_EM: 0}}, {wait: 1s}]}
      - {when: {variants: [SB, TR, sent in TR, sent in PT]}, do: [{rbc: {answers: false}}, {driver: {select: Start}}, {wait: 1s}]}
      - {when: {variants: UN}, use: modes.level-0-by-radio}
      - {when: {variants: SN}, use: modes.level-ntc-by-radio}
      - when: {variants: [UN, SN]}
        rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 2}]}
      - {unless: {variants: [stays, UN, SN]}, use: modes.ls-by-radio}
      - {unless: {variants: stays}, use: modes.ls-marker.by-balise}
  - expect: {mode: LS, dmi: {no_symbol: LS01}}
  - do:
      - {when: {variants: stays}, expect: {dmi: {symbol: LS01}}, within: 42s}
      - {unless: {variants: stays}, never: {dmi: {symbol: LS01}}, for: 40s}
---
version: 1
case: 4.10.1.authority-after-level-0
title: UN and SN delete the authority, so that a border which brings only the profiles trips the train
requirements: [4.10.1.3.3.4]
applies: {levels: L1, modes: FS}
variants: [{name: UN}, {name: SN}]
steps:
  - driver: {attentive: true}
  - do: [{when: {variants: UN}, use: modes.level-0-by-balise}, {when: {variants: SN}, use: modes.level-ntc-by-balise}]
  - use: modes.roll
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 21}, {packet: 27}]}
  - expect: {mode: TR}
---
version: 1
case: 4.10.1.stop-shunting-once
title: The order to end shunting on desk opening is gone after the SB to which it leads
requirements: [4.10.1.3.3.11]
applies: {levels: L1, modes: PS}
steps:
  - use: modes.stop-shunting
  - use: modes.shunting
  - use: modes.passive
  - use: modes.stop-on-desk-opening.missing
---
version: 1
case: 4.10.1.shunting-list-kept
title: The list for a shunting area ahead outlasts OS, LS, FS, SH and PS
requirements: [4.10.1.3.3.12]
applies: {levels: L1, modes: FS}
given: {speed: 25km/h}
steps:
  - driver: {attentive: true}
  - move: {speed: 25km/h, hauled: true}
  - balise:
      packets:
        - {packet: 12, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: 40, M_MAMODE: 0, L_MAMODE: 20, D_MAMODE(1): 80, M_MAMODE(1): 2, L_MAMODE(1): 20, D_MAMODE(2): 100, M_MAMODE(2): 1}
        - {packet: 49}
  - {expect: {mode: OS}, within: 20s}
  - {expect: {mode: LS}, within: 20s}
  - {expect: {mode: FS}, within: 20s}
  - {expect: {mode: SH}, within: 20s}
  - use: modes.halt
  - use: modes.passive
  - use: modes.active
  - use: modes.locate
  - expect: {mode: TR}
---
version: 1
case: 4.10.1.conditional-stop-kept
title: A conditional emergency stop outlasts OS, LS and FS, so that the next authority is refused
requirements: [4.10.1.3.3.34]
applies: {levels: L2, modes: FS}
steps:
  - driver: {attentive: true}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 4000}
        - {packet: 80, D_MAMODE: 70, M_MAMODE: 0, L_MAMODE: 20, D_MAMODE(1): 80, M_MAMODE(1): 2, L_MAMODE(1): 20}
  - use: modes.conditional-stop.by-radio
  - move: {speed: 25km/h, hauled: true, wait: false}
  - {expect: {mode: OS}, within: 20s}
  - {expect: {mode: LS}, within: 20s}
  - {expect: {mode: FS}, within: 20s}
  - use: modes.authority.by-radio
  - use: modes.authority.missing
---
version: 1
case: 4.10.1.emergency-stop-after-level-0
title: UN and SN delete an unconditional emergency stop, so that the authority at the next border is taken
requirements: [4.10.1.3.3.33]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L2, mode: TR}
prepare: [{use: modes.change-level-in-trip}, {driver: {acknowledge: true}}, {wait: 1s}]
steps:
  - use: modes.pending-conditional-stop-into-L2.missing
---
version: 1
case: 4.10.1.emergency-stop-after-shunting
title: SH deletes an emergency stop, so that a later trip does not show it
requirements: [4.10.1.3.3.33, 4.10.1.3.3.34]
applies: {levels: L2, modes: FS}
variants: [{name: conditional}, {name: unconditional}]
notes: A train with an unconditional stop can ask for SH only in level 1, where it needs no RBC.
steps:
  - driver: {attentive: true}
  - do:
      - {when: {variants: conditional}, use: modes.conditional-stop.by-radio}
      - {when: {variants: unconditional}, use: modes.trip-by-radio}
  - expect: {dmi: {text: Emergency stop}}
  - do: [{when: {variants: unconditional}, do: [{use: modes.level-1-alone}, {use: modes.post-trip}]}]
  - use: modes.shunting
  - use: modes.trip-in-shunting
  - {always: {dmi: {no_text: Emergency stop}}, for: 1s}
---
version: 1
case: 4.10.1.running-number-after-sleep
title: SL and NP delete the running number, and SL takes none from the RBC
requirements: [4.10.1.3.3.42, 4.8.4.2.2.51]
applies: {levels: L2, modes: SR}
variants: [{name: SB}, {name: SL}, {name: NP}, {name: sent in SL}]
steps:
  - do: [{unless: {variants: sent in SL}, use: modes.entered-running-number.by-balise}, {when: {variants: sent in SL}, rbc: {answers: false}}]
  - do:
      - {when: {variants: SB}, do: [{tiu: {cab: none}}, {wait: 4s}]}
      - {when: {variants: [SL, sent in SL]}, use: modes.sleeping}
      - {when: {variants: sent in SL}, do: [{use: modes.running-number.by-radio}, {use: modes.hang-up}]}
      - {when: {variants: NP}, do: [{use: modes.power-off}, {onboard: power-on}]}
  - tiu: {cab: A, sleeping: false}
  - expect: {dmi: {window: Driver ID}}
  - driver: {press: Train running number}
  - expect: {dmi: {window: Train running number}}
  - do:
      - {when: {variants: SB}, expect: {dmi: {field: {Train running number: "4711"}}}}
      - {unless: {variants: SB}, never: {dmi: {field: {Train running number: "4711"}}}, for: 1s}
---
version: 1
case: 4.10.1.version-1-kept
title: The operated version outlasts each mode that the train enters without reading a group of a higher one
requirements: [4.10.1.3.3.49]
applies: [{levels: L1, modes: [FS, LS, OS, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L1, mode: FS}
prepare:
  - driver: {attentive: true}
  - use: modes.roll
  - {when: {modes: [FS, OS]}, balise: {packets: [{packet: 12, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 40, M_MAMODE: 0, L_MAMODE: 5}]}}
  - {when: {modes: LS}, balise: {packets: [{packet: 12, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 40, M_MAMODE: 2}]}}
  - balise: {packets: {packet: 2, M_VERSION: 16}}
  - {when: {modes: [FS, OS]}, expect: {mode: OS}, within: 20s}
  - {when: {modes: [FS, LS]}, expect: {mode: $mode}, within: 20s}
  - {when: {modes: [TR, PT]}, balise: {M_VERSION: 16, packets: {packet: 12}}}
  - {when: {modes: RV}, balise: {M_VERSION: 16, packets: [{packet: 138, L_REVERSEAREA: 2000}, {packet: 139, V_REVERSE: 6}]}}
  - {when: {modes: UN}, balise: {M_VERSION: 16, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}}
  - {when: {modes: SN}, balise: {M_VERSION: 16, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}}
  - use: modes.halt
  - {when: {modes: PT}, use: modes.post-trip}
  - {when: {modes: RV}, do: [{tiu: {direction: backward}}, {expect: {mode: RV}}]}
steps:
  - use: modes.version-1.held
---
version: 1
case: 4.10.1.version-of-the-rbc
title: While its session lasts, the RBC's version 1.1 outlasts each mode, so that a text in that version's layout is still understood
requirements: [4.10.1.3.3.48]
applies: [{levels: L2, modes: [SB, PS, SH, FS, SR, OS, SL, NL, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {level: L2, mode: FS, system_version: "1.1"}
notes: Read in the layout of version 2, the text has a wrong length, and the whole message would be refused and not acknowledged.
prepare:
  - driver: {attentive: true}
  - {when: {modes: [SB, SL, NL]}, rbc: {answers: false}}
  - {when: {modes: SB}, do: [{tiu: {cab: none}}, {wait: 1s}]}
  - {when: {modes: [PS, SH]}, use: modes.shunting-in-session}
  - {when: {modes: PS}, use: modes.passive}
  - {when: {modes: SR}, use: modes.override}
  - {when: {modes: OS}, use: modes.os-by-radio}
  - {when: {modes: SL}, use: modes.sleeping}
  - {when: {modes: NL}, use: modes.non-leading}
  - {when: {modes: [TR, PT]}, use: modes.trip-by-radio}
  - {when: {modes: PT}, use: modes.post-trip}
  - {when: {modes: RV}, use: modes.reversing-by-radio}
  - {when: {modes: UN}, use: modes.level-0-by-radio}
  - {when: {modes: SN}, use: modes.level-ntc-by-radio}
steps:
  - rbc: {message: 24, M_ACK: 1, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Version one}}
  - expect: {rtm: {to: A, message: 146}}
---
version: 1
case: 4.10.1.drivers-adhesion-when-non-leading
title: NL resets the slippery rail that the driver chose, as the record of the next entry shows
requirements: [4.10.1.3.3.22]
applies: {levels: L1, modes: FS}
steps:
  - use: modes.driver-adhesion.by-balise
  - expect: {jru: {NID_MESSAGE_JRU: 24, M_ADHESION: 0}}
  - use: modes.non-leading
  - use: modes.entered-running-number.by-balise
  - expect: {jru: {NID_MESSAGE_JRU: 24, NID_OPERATIONAL: 0x4711FFFF, M_ADHESION: 1}}
---
version: 1
case: 4.10.1.handover-before-sleep
title: SL deletes a handover that was announced in SB, so that the next mission calls the same RBC, but follows one announced in SL
requirements: [4.10.1.3.3.27]
applies: {levels: L2, modes: SB}
variants: [{name: before, values: {next: A}}, {name: asleep, values: {next: B}}]
steps:
  - driver: {attentive: true}
  - do:
      - {when: {variants: before}, use: modes.handover-border.by-balise}
      - use: modes.sleeping
      - {when: {variants: asleep}, use: modes.handover-border.by-balise}
  - move: {speed: 30km/h, distance: 140m}
  - use: modes.halt
  - use: modes.power-off
  - onboard: power-on
  - use: modes.open-desk
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Contact last RBC}
  - expect: {rtm: {to: $next, message: 157}}
