version: 1
case: 3.5.4.connection-lost
title: A lost connection is set up again at once, within the same session
requirements: [3.5.4.1, 3.5.4.2, 3.5.4.3, 3.5.4.3.a]
applies:
  - {levels: [L2, L3], modes: FS}
  - {levels: L2, modes: [SB, SR]}
steps:
  - rbc: {connection: drop}
  - {expect: {rtm: {to: A, event: called}}, within: 1s}
  - expect: {rtm: {to: A, event: connected}}
  - {never: {rtm: {to: A, message: 155}}, for: 3s}
  - rbc: {message: 24, M_ACK: 1}
  - expect: {rtm: {to: A, message: 146}}
---
version: 1
setup: connection-down
title: The connection is lost, and the RBC takes no calls
applies: {levels: L2, modes: SR}
trigger:
  - rbc: {takes_calls: false}
  - rbc: {connection: drop}
---
version: 1
case: 3.5.4.just-in-time
title: The loss is shown after 45 s, and the session still stands just before five minutes
requirements: [3.5.4.1, 3.5.4.3, 3.5.7.2, 3.5.7.3.b, 3.5.7.5]
extends: connection-down
steps:
  - {expect: {dmi: {symbol: ST04, no_symbol: ST03}}, after: 44.5s, within: 46s}
  - wait: 250s
  - {note: An input that changes nothing opens a new window., tiu: {sleeping: false}}
  - rbc: {takes_calls: true}
  - expect: {rtm: {to: A, event: connected}}
  - {never: {rtm: {to: A, message: 155}}, for: 10s}
finally: {dmi: {symbol: ST03, no_symbol: ST04}}
---
version: 1
case: 3.5.4.too-late
title: After five minutes the session is over, and a new one is opened
requirements: [3.5.4.2.1, 3.5.4.3.b, 3.5.4.3.1, 3.5.3.4.f]
extends: connection-down
steps:
  - {always: {dmi: {symbol: ST03}}, for: 44s}
  - wait: 258s
  - rbc: {takes_calls: true}
  - expect: {rtm: {to: A, message: 155}}
  - expect: {rtm: {to: A, message: 159}}
---
version: 1
case: 3.5.4.messages-count-as-sent
title: What was to be sent during the loss is not sent afterwards
requirements: [3.5.4.5]
extends: connection-down
steps:
  - driver: {select: Train running number, enter: {Train running number: "4711"}}
  - wait: 2s
  - rbc: {takes_calls: true}
  - expect: {rtm: {to: A, event: connected}}
  - {never: {rtm: {to: A, message: 136, packets: 5}}, for: 5s}
---
version: 1
case: 3.5.4.error-waits-for-the-connection
title: An error found during the loss is reported once the connection is back
requirements: [3.16.4.1]
extends: connection-down
steps:
  - move: {speed: 10km/h}
  - balise: {Q_LINK: 0, telegrams: [{packets: {packet: 145}}, {undecoded: true}]}
  - wait: 2s
  - rbc: {takes_calls: true}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 2}}
---
version: 1
case: 3.5.4.lost-in-a-radio-hole
title: A connection lost in a radio hole is shown as none, and set up again at the hole's end
requirements: [3.5.4.4, 3.5.7.5]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {hole: $front + 30m}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $hole - $lrbg, L_TRACKCOND: 100, M_TRACKCOND: 4}}
  - move: {until: $hole + 10m}
  - rbc: {connection: drop}
  - expect: {dmi: {no_symbol: [ST03, ST04]}}
  - note: The estimated front end counts (3.6.4.6), so the distance is one that the odometer measures.
    expect: {rtm: {to: A, event: called}}
    at: {front: $lrbg + ($hole + 100m - $lrbg) * ($train_speed / $measured_speed)}
    within: 5min
  - expect: {dmi: {symbol: ST03}}
  - {never: {rtm: {to: A, message: 155}}, for: 3s}
---
version: 1
case: 3.5.4.lost-before-a-radio-hole
title: Attempts that began before a radio hole stop inside it
requirements: [3.5.4.4, 3.5.7.4]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {hole: $front + 50m}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $hole - $lrbg, L_TRACKCOND: 400, M_TRACKCOND: 4}}
  - wait: 1s
  - rbc: {takes_calls: false}
  - rbc: {connection: drop}
  - move: {until: $hole + 5m}
  - {note: An input that changes nothing opens a new window., tiu: {sleeping: false}}
  - {never: {rtm: {to: A, event: called}}, until: $hole + 380m}
  - {always: {dmi: {no_symbol: [ST03, ST04]}}, until: $hole + 390m}
  - {expect: {rtm: {to: A, event: called}}, within: 5min}
  - {expect: {dmi: {symbol: ST04}}, after: 44s, within: 46s}
---
version: 1
case: 3.5.7.handover
title: The indication follows the old RBC up to the border, and the new one beyond it
requirements: [3.5.7.6, 3.5.7.6.a]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {border: $front + 450m}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: $border - $lrbg, NID_RBC: $B.NID_RBC}}
  - expect: {session: B}
  - rbc: {from: A, takes_calls: false}
  - rbc: {from: A, connection: drop}
  - {expect: {dmi: {symbol: ST04}}, within: 46s}
  - {expect: {dmi: {symbol: ST03, no_symbol: ST04}}, at: {max_front: $border}, within: 5min}
---
version: 1
case: 3.5.7.handover-to-a-silent-rbc
title: Once the old RBC is released behind the border, the failed calls to the new one are shown
requirements: [3.5.7.6.b]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {border: $front + 100m}
  - rbc: {from: B, takes_calls: false}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: $border - $lrbg, NID_RBC: $B.NID_RBC}}
  - {always: {dmi: {symbol: ST03}}, until: {min_rear: $border + 5m}}
  - rbc: {from: A, message: 24, packets: {packet: 42, Q_RBC: 0}}
  - {expect: {no_session: A, dmi: {symbol: ST04}}, within: 46s}
---
version: 1
case: 3.5.4.hole-ends-at-the-estimated-front
title: The new call is made where the estimated front reaches the end of the radio hole
requirements: [3.5.4.4]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {scale: $train_speed / $measured_speed}
  - let: {hole: $lrbg + round($front - $lrbg) + 30m}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: round($hole - $lrbg), L_TRACKCOND: 100, M_TRACKCOND: 4}}
  - move: {until: $hole + 10m}
  - rbc: {connection: drop}
  - {expect: {rtm: {to: A, event: called}}, at: {front: $lrbg + ($hole + 100m - $lrbg) * $scale}, within: 30s}
