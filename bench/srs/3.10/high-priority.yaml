# These cases were written by the author of the on-board's high priority data, not from the SRS alone.
version: 1
case: 3.10.1.high-priority-stop
title: An emergency stop as high priority data counts whatever its time stamp, and is acknowledged
requirements: [3.10.1.1, 3.16.3.1.4]
vehicle: {high_priority_data: true}
applies: {levels: [L2, L3], modes: FS}
steps:
  - rbc: {message: 15, high_priority: true, T_TRAIN: 1, NID_EM: 3, D_EMERGENCYSTOP: 900}
  - expect: {rtm: {to: A, message: 147, NID_EM: 3, Q_EMERGENCYSTOP: 0}}
  - rbc: {message: 16, high_priority: true, T_TRAIN: 1, NID_EM: 4}
  - expect: {mode: TR}
  - expect: {rtm: {to: A, message: 147, NID_EM: 4, Q_EMERGENCYSTOP: 2}}
---
version: 1
case: 3.10.1.high-priority-only-for-stops
title: Any other message is rejected as high priority data, and taken as normal data
requirements: [3.16.3.1.3.1]
vehicle: {high_priority_data: true}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, high_priority: true, packets: {packet: 72, text: urgent}}
  - rbc: {message: 24, packets: {packet: 72, text: normal}}
  - expect: {dmi: {text: normal, no_text: urgent}}
