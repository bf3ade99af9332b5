version: 1
case: 5.4.5.main-window-after-the-call
title: After a trip by the choice of level 2 the RBC is asked for, and the Main window stays once it has answered (DMI 11.7.3.3 D5, S8, D4)
requirements: [4.7.2.1.7, 4.7.2.1.25]
applies: {levels: L0, modes: UN}
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - expect: {mode: TR, dmi: {window: Default, symbol: MO05}}
  - {always: {dmi: {window: Default}}, for: 1s}
  - driver: {acknowledge: true}
  - expect: {mode: PT, dmi: {window: RBC contact, enabled: [Enter RBC data, Close]}}
  - rbc: {answers: false}
  - use: procedure.enter-rbc
  - expect: {dmi: {window: Main, symbol: ST05, disabled: [Close, Start, Shunting]}}
  - use: procedure.open-session-by-hand
  - expect: {dmi: {window: Main, no_symbol: ST05, enabled: Close}}
