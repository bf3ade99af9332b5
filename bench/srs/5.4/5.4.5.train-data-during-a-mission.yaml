version: 1
case: 5.4.5.train-data-during-a-mission
title: Train data entered during a mission leads back to the Main window, in level 2 once the RBC has answered (DMI 11.7.3.3 D1, D2, S9)
requirements: [4.7.2.1.1]
applies: {levels: [L1, L2], modes: SR}
steps:
  - rbc: {answers: false}
  - do:
      - driver: {select: Train data, enter: {Length (m): 321}, validate: true}
      - when: {levels: L2}
        do:
          - expect: {rtm: {to: A, message: 129}}
          - {always: {dmi: {window: Main, symbol: ST05, disabled: Close}}, for: 1s}
          - rbc: {message: 8}
  - expect: {dmi: {window: Main, no_symbol: ST05, enabled: Close}}
  - {always: {dmi: {window: Main}}, for: 1s}
