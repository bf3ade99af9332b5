version: 1
case: 4.4.6.fault-reported-once
title: A sleeping or led engine tells the RBC of a safety critical fault once
requirements: [4.4.6.1.6, 4.4.15.1.5]
applies: {levels: L2, modes: [SL, NL]}
steps:
  - onboard: fail
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 6, M_MODE: $mode}}
  - {never: {rtm: {to: A, message: 136, packets: 4}}, for: 5s}
