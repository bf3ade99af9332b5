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
---
version: 1
case: 3.10.1.high-priority-time-stamp-unused
title: The time stamp of high priority data does not make later normal data look old
requirements: [3.16.3.3.3.1]
vehicle: {high_priority_data: true}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 15, high_priority: true, T_TRAIN: 1000000000, NID_EM: 3, D_EMERGENCYSTOP: 900}
  - expect: {rtm: {to: A, message: 147, NID_EM: 3}}
  - recorded: 1
  - rbc: {message: 24, packets: {packet: 72, text: normal}}
  - expect: {dmi: {text: normal}}
  - rbc: {message: 15, high_priority: true, T_TRAIN: 1, NID_EM: 3, D_EMERGENCYSTOP: 800}
  - rbc: {message: 24, T_TRAIN: 2, packets: {packet: 72, text: stale}}
  - expect: {rtm: {to: A, message: 136, M_ERROR: 4}}
  - expect: {dmi: {no_text: stale, authority_end: $lrbg + 800m}}
---
version: 1
case: 3.10.1.high-priority-is-no-contact
title: High priority data neither restarts the time of radio contact nor gets a general acknowledgement
requirements: [3.16.3.1.4]
vehicle: {high_priority_data: true}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {keep_alive: 1h}
  - rbc: {message: 24, packets: {packet: 3, M_NVCONTACT: 0, T_NVCONTACT: 6}}
  - wait: 3s
  - rbc: {message: 15, high_priority: true, M_ACK: 1, NID_EM: 3, D_EMERGENCYSTOP: 900}
  - {never: {rtm: {to: A, message: 146}}, for: 2s}
  - {since: 2, expect: {mode: TR}, after: 5500ms, within: 6700ms}
---
version: 1
case: 3.10.1.high-priority-revocation
title: A stop is not revoked by high priority data, and a stop with a spare value is not used
requirements: [3.16.3.1.3.1, 3.16.3.1.1.c]
vehicle: {high_priority_data: true}
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 15, high_priority: true, NID_EM: 2, Q_SCALE: 3, D_EMERGENCYSTOP: 500}
  - {never: {rtm: {to: A, message: 147}}, for: 1s}
  - rbc: {message: 15, high_priority: true, NID_EM: 3, D_EMERGENCYSTOP: 900}
  - expect: {dmi: {text: Emergency stop}}
  - rbc: {message: 18, high_priority: true, NID_EM: 3}
  - {always: {dmi: {text: Emergency stop}}, for: 1s}
  - rbc: {message: 18, NID_EM: 3}
  - expect: {dmi: {no_text: Emergency stop}}
