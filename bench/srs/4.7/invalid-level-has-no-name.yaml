version: 1
case: 4.7.2.invalid-level-has-no-name
title: A level that is invalid has neither its symbol nor its name until the driver confirms it (DMI 8.2.3.2.3)
requirements: [4.7.2.2.2]
applies: [{levels: L1, modes: SB}, {levels: LNTC, modes: SB}]
vehicle: {national_systems: [{id: 20, name: TPWS}]}
steps:
  - use: procedure.wake-after-a-move
  - expect: {dmi: {symbol: MO13, ntc: none, no_symbol: [LE01, LE02, LE03, LE04, LE05]}}
  - driver: {press: Enter}
  - do:
      - {when: {levels: L1}, expect: {dmi: {symbol: LE03, ntc: none}}}
      - {when: {levels: LNTC}, expect: {dmi: {symbol: LE02, ntc: TPWS}}}
