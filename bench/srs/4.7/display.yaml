version: 1
case: 4.7.2.main-window
title: The buttons of the Main window that each mode offers to the driver of a standing train
requirements: [4.7.2.1.9, 4.7.2.1.3, 4.7.2.1.1, 4.7.2.1.5, 4.7.2.1.4, 4.7.2.1.11, 4.7.2.1.14, 4.7.2.1.12]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
prepare: [{tiu: {non_leading: true, passive_shunting: true}}, {wait: 1s}]
steps:
  - driver: {home: true}
  - driver: {press: Main}
  - do:
      - {when: {modes: [SB, PT]}, expect: {dmi: {enabled: Start}}}
      - {unless: {modes: [SB, PT]}, expect: {dmi: {disabled: Start}}}
  - do:
      - {when: {modes: [SB, SH, FS, LS, SR, OS, NL, UN, SN]}, expect: {dmi: {enabled: Driver ID}}}
      - {unless: {modes: [SB, SH, FS, LS, SR, OS, NL, UN, SN]}, expect: {dmi: {disabled: Driver ID}}}
  - do:
      - {when: {modes: [SB, FS, LS, SR, OS, UN, SN]}, expect: {dmi: {enabled: Train data}}}
      - {unless: {modes: [SB, FS, LS, SR, OS, UN, SN]}, expect: {dmi: {disabled: Train data}}}
  - do:
      - {when: {modes: [SB, FS, LS, SR, OS, NL, UN, SN]}, expect: {dmi: {enabled: Level}}}
      - {unless: {modes: [SB, FS, LS, SR, OS, NL, UN, SN]}, expect: {dmi: {disabled: Level}}}
  - do:
      - {when: {modes: [SB, FS, LS, SR, OS, NL, UN, SN]}, expect: {dmi: {enabled: Train running number}}}
      - {unless: {modes: [SB, FS, LS, SR, OS, NL, UN, SN]}, expect: {dmi: {disabled: Train running number}}}
  - do:
      - {when: {modes: [SB, FS, LS, SR, OS, UN, PT, SN]}, expect: {dmi: {enabled: Shunting}}}
      - {unless: {modes: [SB, FS, LS, SR, OS, UN, PT, SN, SH]}, expect: {dmi: {disabled: Shunting}}}
      - {when: {modes: SH}, expect: {dmi: {enabled: Exit Shunting}}}
  - do:
      - {when: {modes: [SB, SH, FS, LS, SR, OS]}, expect: {dmi: {enabled: Non-Leading}}}
      - {unless: {modes: [SB, SH, FS, LS, SR, OS]}, expect: {dmi: {disabled: Non-Leading}}}
  - do:
      - {when: {modes: SH}, expect: {dmi: {enabled: Maintain Shunting}}}
      - {unless: {modes: SH}, expect: {dmi: {disabled: Maintain Shunting}}}
---
version: 1
case: 4.7.2.override-window
title: The buttons of the Override window that each mode offers to the driver of a standing train
requirements: [4.7.2.1.10]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
steps:
  - driver: {home: true}
  - driver: {press: Override}
  - do:
      - {when: {modes: [SH, FS, LS, SR, OS, UN, PT, SN]}, expect: {dmi: {enabled: EOA}}}
      - {unless: {modes: [SH, FS, LS, SR, OS, UN, PT, SN]}, expect: {dmi: {disabled: EOA}}}
---
version: 1
case: 4.7.2.special-window
title: The buttons of the Special window that each mode offers to the driver of a standing train
requirements: [4.7.2.1.8, 4.7.2.1.33]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
steps:
  - driver: {home: true}
  - driver: {press: Special}
  - do:
      - {when: {modes: [SB, FS, LS, SR, OS, PT]}, expect: {dmi: {enabled: Train integrity}}}
      - {unless: {modes: [SB, FS, LS, SR, OS, PT]}, expect: {dmi: {disabled: Train integrity}}}
  - do:
      - {when: {modes: SR}, expect: {dmi: {enabled: SR speed / distance}}}
      - {unless: {modes: SR}, expect: {dmi: {disabled: SR speed / distance}}}
---
version: 1
case: 4.7.2.adhesion
title: Where the national values allow it, the driver may change the adhesion in the modes that lead a mission
requirements: [4.7.2.1.6]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL, RV]}, {levels: L2, modes: PT}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
prepare: [{driver: {attentive: true}}]
steps:
  - do:
      - {unless: {modes: [PT, RV]}, use: modes.national-values.by-balise}
      - {when: {modes: [PT, RV]}, use: modes.national-values.by-balise-backward}
  - do:
      - {when: {modes: [SB, FS, LS, SR, OS, UN, SN]}, use: modes.national-values.held}
      - {when: {modes: [SH, NL, PT, RV]}, use: modes.national-values.missing}
---
version: 1
case: 4.7.2.settings-window
title: The buttons of the Settings window that each mode offers to the driver of a standing train
requirements: [4.7.2.1.34, 4.7.2.1.2, 4.7.2.2.35]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
steps:
  - driver: {home: true}
  - driver: {press: Settings}
  - do:
      - {when: {modes: SB}, expect: {dmi: {enabled: Set VBC}}}
      - {unless: {modes: SB}, expect: {dmi: {disabled: Set VBC}}}
  - expect: {dmi: {enabled: Language}}
  - expect: {dmi: {enabled: System version}}
---
version: 1
case: 4.7.2.mode-and-level
title: Each mode shows its symbol, and the level's beside it
requirements: [4.7.2.2.1, 4.7.2.2.2, 4.4.2.1, 4.3.2.1]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL, TR, PT, RV, SF]}, {levels: L0, modes: UN}, {levels: [LNTC, L2, L3], modes: [SH, NL]}]
steps:
  - do:
      - {when: {modes: SB}, expect: {dmi: {symbol: MO13}}}
      - {when: {modes: SH}, expect: {dmi: {symbol: MO01}}}
      - {when: {modes: FS}, expect: {dmi: {symbol: MO11}}}
      - {when: {modes: LS}, expect: {dmi: {symbol: MO21}}}
      - {when: {modes: SR}, expect: {dmi: {symbol: MO09}}}
      - {when: {modes: OS}, expect: {dmi: {symbol: MO07}}}
      - {when: {modes: NL}, expect: {dmi: {symbol: MO12}}}
      - {when: {modes: UN}, expect: {dmi: {symbol: MO16}}}
      - {when: {modes: TR}, expect: {dmi: {symbol: MO04}}}
      - {when: {modes: PT}, expect: {dmi: {symbol: MO06}}}
      - {when: {modes: RV}, expect: {dmi: {symbol: MO14}}}
      - {when: {modes: SF}, expect: {dmi: {symbol: MO18}}}
      - {when: {levels: L0}, unless: {modes: SF}, expect: {dmi: {symbol: LE01}}}
      - {when: {levels: LNTC}, unless: {modes: SF}, expect: {dmi: {symbol: LE02}}}
      - {when: {levels: L1}, unless: {modes: SF}, expect: {dmi: {symbol: LE03}}}
      - {when: {levels: L2}, unless: {modes: SF}, expect: {dmi: {symbol: LE04}}}
      - {when: {levels: L3}, unless: {modes: SF}, expect: {dmi: {symbol: LE05}}}
---
version: 1
case: 4.7.2.dark
title: Nothing is shown in NP, PS and SL
requirements: [4.7.2.2.1]
applies: {levels: L1, modes: [NP, PS, SL]}
steps:
  - {always: {dmi: {dark: true}}, for: 2s}
---
version: 1
case: 4.7.2.speeds
title: Unasked, only FS and RV show a permitted speed
requirements: [4.7.2.2.4]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL, TR, PT, RV]}, {levels: L0, modes: UN}]
steps:
  - do:
      - {when: {modes: [FS, RV]}, always: {dmi: {speeds: true}}, for: 1s}
      - {unless: {modes: [FS, RV]}, always: {dmi: {speeds: false}}, for: 1s}
---
version: 1
case: 4.7.2.data-view
title: The data view has the driver's identity in each mode, and the train's length unless the train is shunting
notes: In NL the length may be there or not, since the table of 4.7.2 leaves it out and Subset-076 expects it.
requirements: [4.7.2.2.12, 4.7.2.2.13, 4.7.2.2.14, 4.10.1.3.3.36, 4.10.1.3.3.39, 4.10.1.3.3.42]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, NL, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
steps:
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Driver ID: $driver_id, Train running number: $running_number}}}
  - do:
      - {unless: {modes: [SH, NL]}, expect: {dmi: {echo: {Length (m): $train_length}}}}
      - {when: {modes: SH}, never: {dmi: {echo: {Length (m): 200}}}, for: 1s}
      - {when: {modes: NL}, expect: {dmi: {window: Data view}}}
---
version: 1
case: 4.7.2.connection
title: The radio connection is shown in each mode with an open desk
requirements: [4.7.2.2.37]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, NL, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
steps:
  - expect: {dmi: {symbol: ST03}}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A, dmi: {no_symbol: ST03}}
---
version: 1
case: 4.7.2.text-acknowledged
title: A text can be acknowledged in each mode that shows texts
requirements: [4.7.2.1.15, 4.7.2.1.16]
applies: {levels: L2, modes: [SB, FS, LS, SR, OS, NL, TR, PT, RV]}
prepare: [{when: {modes: TR}, move: {speed: 5km/h, hauled: true}}, {when: {modes: SB}, use: modes.locate-in-stand-by}]
steps:
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Call the signaller}}
  - expect: {dmi: {ack: plain text}}
  - driver: {acknowledge: true}
  - expect: {dmi: {no_text: Call the signaller}}
  - rbc: {message: 24, packets: {packet: 76, Q_TEXTCONFIRM: 1, Q_TEXT: 0}}
  - expect: {dmi: {ack: fixed text}}
  - driver: {acknowledge: true}
  - expect: {dmi: {no_text: Level crossing not protected}}
---
version: 1
case: 4.7.2.level-acknowledged
title: A change to level 0 is acknowledged in the modes that lead a mission, but not in NL
requirements: [4.7.2.1.17, 4.5.2.1.62]
applies: [{levels: L1, modes: [FS, LS, SR, OS, NL, TR]}, {levels: LNTC, modes: SN}]
given: {speed: 15km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - expect: {level: L0}
  - do:
      - {unless: {modes: NL}, expect: {dmi: {ack: level}}}
      - {when: {modes: NL}, never: {dmi: {ack: level}}, for: 3s}
---
version: 1
case: 4.7.2.release-speed
title: The release speed is shown in FS and LS, and in OS only on request
requirements: [4.7.2.2.8, 4.4.12.1.4, 4.4.19.1.4]
applies: {levels: L2, modes: [FS, LS, OS]}
steps:
  - do:
      - {when: {modes: FS}, rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 60, Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 3}}}
      - {when: {modes: LS}, rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 60, Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 3}, {packet: 80, M_MAMODE: 2}]}}
      - when: {modes: OS}
        do:
          - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 60, Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 3}, {packet: 80, M_MAMODE: 0}]}
          - {never: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 15}}, for: 2s}
          - driver: {press: Toggle speeds}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_RELEASE: 15}}
---
version: 1
case: 4.7.2.changed-train-data-acknowledged
title: A change of train data that the driver must validate brakes a running train, until it stands and the driver acknowledges
requirements: [4.7.2.1.30]
applies: [{levels: L1, modes: [FS, LS, SR, OS]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 15km/h}
vehicle: {validate_train_type: true, train_types: [{name: short, length_m: 200}, {name: long, length_m: 400}]}
steps:
  - tiu: {signals: {train_type: 2}}
  - expect: {tiu: {service_brake: true}, dmi: {text: Train data changed}}
  - move: {speed: 0km/h}
  - {always: {tiu: {service_brake: true}}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false}}
---
version: 1
case: 4.7.2.intervention-speed
title: FS shows the intervention speed to a driver who is too fast, and LS does not
requirements: [4.7.2.2.5]
applies: {levels: L1, modes: [FS, LS]}
given: {speed: 15km/h}
steps:
  - balise: {packets: {packet: 65, L_TSR: 1000, V_TSR: 20km/h / 5km/h}}
  - move: {speed: 23km/h}
  - do:
      - {when: {modes: FS}, expect: {jru: {NID_MESSAGE_JRU: 20, where: [V_SBI > 24km/h, V_SBI < 27km/h]}}}
      - {when: {modes: LS}, never: {jru: {NID_MESSAGE_JRU: 20, V_SBI: {one_of: [25, 26]}}}, for: 2s}
---
version: 1
case: 4.7.2.rbc-and-covers
title: The data view has the RBC's identity and the stored covers
requirements: [4.7.2.2.15, 4.7.2.2.16]
applies: {levels: L2, modes: [SB, SH, FS, LS, SR, OS, NL]}
prepare: [{driver: {attentive: true}}]
steps:
  - use: modes.cover.by-balise
  - driver: {home: true}
  - driver: {select: Data view}
  - driver: {press: Next}
  - expect: {dmi: {echo: {RBC ID: $A.id}}}
  - let: {code: 65536 + $country * 64 + 5} # one day, the country and the marker
  - expect: {dmi: {echo: {"VBC #1 set code": $code}}}
