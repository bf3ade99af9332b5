# These cases were written by the author of the on-board's answer to calls, not from the SRS alone.
version: 1
case: 3.5.3.called-by-the-rbc
title: An RBC that calls and sends message 38 gets message 159 without telephone numbers, and can then stop the train
requirements: [3.5.3.1, 3.5.3.10, 3.5.3.10.c]
vehicle: {answers_calls: true}
applies: {levels: [L2, L3], modes: SR}
variants: [{name: known, values: {rbc: A}}, {name: another, values: {rbc: B}}]
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, event: released}}
  - rbc: {from: $rbc, call: true}
  - {never: {rtm: {to: $rbc, message: 155}}, for: 2s}
  - rbc: {from: $rbc, message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - expect: {rtm: {to: $rbc, message: 159, L_MESSAGE: 10}}
  - expect: {dmi: {symbol: ST03}}
  - rbc: {from: $rbc, message: 16}
  - expect: {mode: TR}
---
version: 1
case: 3.5.3.called-outside-levels-2-and-3
title: Message 38 establishes no session in levels 0 and 1
requirements: [4.8.3.1.1]
vehicle: {answers_calls: true}
applies: [{levels: L1, modes: SR}, {levels: L0, modes: UN}]
steps:
  - rbc: {call: true}
  - rbc: {message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
  - {never: {rtm: {to: A, message: 159}}, for: 3s}
