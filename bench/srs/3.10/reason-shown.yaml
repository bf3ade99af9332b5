version: 1
case: 3.10.2.only-reason-shown
title: An unconditional emergency stop is the only reason that the trip shows
requirements: [3.10.2.6]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 16, NID_EM: 1}
  - expect: {jru: {NID_MESSAGE_JRU: 23, bit: 17, no_bit: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 19, 20, 21, 22, 23]}}
  - expect: {mode: TR, dmi: {texts: [Emergency stop]}}
  - {always: {dmi: {texts: [Emergency stop]}}, for: 1s}
  - do: [rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}, expect: {level: L1}]
  - {always: {mode: TR, dmi: {texts: [Emergency stop]}}, for: 2s}
