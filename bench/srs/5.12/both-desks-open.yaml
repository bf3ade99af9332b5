version: 1
case: 5.12.2.by-way-of-both-desks
title: A change of desk ends the mission even if both desks are open in between
requirements: [5.12.2.3, 5.12.2.4]
applies: {levels: L1, modes: SR}
steps:
  - tiu: {cab: both}
  - wait: 1s
  - tiu: {cab: B}
  - expect: {mode: SB, dmi: {window: Driver ID}}
  - driver: {mission: L1}
  - expect: {mode: SR}
  - tiu: {cab: both}
  - {always: {mode: SR}, for: 1s}
  - tiu: {cab: B}
  - {always: {mode: SR}, for: 1s}
  - tiu: {cab: both}
  - {always: {mode: SR}, for: 1s}
  - tiu: {cab: A}
  - expect: {mode: SB, dmi: {window: Driver ID}}
