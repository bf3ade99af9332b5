version: 1
case: 3.15.5.shown-between-two-places
title: The request is shown over its stretch, and nothing follows if the driver ignores it
requirements: [3.15.5.1, 3.15.5.2.a, 3.15.5.2.b, 3.15.5.5]
applies: {levels: [L2, L3], modes: OS}
given: {speed: 20km/h}
steps:
  - let: {start: $lrbg + round($front - $lrbg) + 30m}
  - rbc: {message: 34, D_TAFDISPLAY: round($start - $lrbg), L_TAFDISPLAY: 40}
  - {expect: {dmi: {symbol: DR02}}, at: {front: $start}}
  - {expect: {dmi: {no_symbol: DR02}}, at: {front: $start + 40m, early: 4m, late: 6m}}
  - {since: 2, never: {rtm: {to: A, message: 149}}, for: 2s}
  - {since: 2, always: {mode: OS, tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
---
version: 1
case: 3.15.5.confirmed
title: The driver's confirmation takes the request away and goes to the RBC once
requirements: [3.15.5.3, 3.15.5.4]
applies: {levels: L2, modes: [SR, OS]}
steps:
  - rbc: {message: 34, D_TAFDISPLAY: 0, L_TAFDISPLAY: 500}
  - expect: {dmi: {symbol: DR02}}
  - driver: {press: Track ahead free}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 22}}
  - expect: {rtm: {to: A, message: 149, packets: 0, NID_LRBG: $lrbg_id}}
  - expect: {dmi: {no_symbol: DR02}}
  - {never: {rtm: {to: A, message: 149}}, for: 2s}
---
version: 1
case: 3.15.5.replaced
title: A new request replaces the one on display, and counts from its shifted reference in its own scale
requirements: [3.15.5.6, 3.15.5.2.a]
applies: {levels: L2, modes: OS}
given: {speed: 20km/h}
steps:
  - let: {scale: $train_speed / $measured_speed}
  - rbc: {message: 34, D_TAFDISPLAY: 0, L_TAFDISPLAY: 500}
  - expect: {dmi: {symbol: DR02}}
  - let: {tens: round(($front - $lrbg) / 10m) + 4}
  - rbc: {message: 34, Q_SCALE: 2, D_REF: -5, D_TAFDISPLAY: $tens + 5, L_TAFDISPLAY: 2}
  - expect: {dmi: {no_symbol: DR02}}
  - {expect: {dmi: {symbol: DR02}}, at: {front: $lrbg + $tens * 10m * $scale}}
  - {expect: {dmi: {no_symbol: DR02}}, at: {front: $lrbg + ($tens * 10m + 20m) * $scale}}
---
version: 1
case: 3.15.5.other-direction
title: A request for the other direction is not shown
requirements: [3.15.5.1]
applies: {levels: L2, modes: OS}
steps:
  - rbc: {message: 34, Q_DIR: 0, D_TAFDISPLAY: 0, L_TAFDISPLAY: 500}
  - {always: {dmi: {no_symbol: DR02}}, for: 2s}
  - rbc: {message: 34, Q_DIR: 1, D_TAFDISPLAY: 0, L_TAFDISPLAY: 500}
  - expect: {dmi: {symbol: DR02}}
