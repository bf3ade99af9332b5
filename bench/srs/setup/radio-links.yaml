version: 1
case: radio-link.end-session
title: An RBC ends its session
values: {rbc: A}
steps:
  - rbc: {from: $rbc, message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: $rbc, event: released}}
---
version: 1
case: radio-link.look-from-here
title: After a second, an input that changes nothing opens a new window
steps:
  - wait: 1s
  - tiu: {signals: {traction: off}}
---
version: 1
case: radio-link.five-calls
title: An RBC that takes no calls is called more often than at a start of mission
values: {rbc: A}
steps:
  - {repeat: 5, expect: {rtm: {to: $rbc, event: called}}}
---
version: 1
case: radio-link.fail-at-start
title: The desk is opened again in level 2, and the three calls to the stored RBC fail
steps:
  - tiu: {cab: none}
  - expect: {mode: SB, no_session: A}
  - rbc: {from: A, takes_calls: false}
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID, no_symbol: [ST03, ST04]}}
  - driver: {enter: {Driver ID: "7"}}
  - {expect: {dmi: {symbol: ST04}}, within: 10s}
---
version: 1
setup: radio-link-border-ahead
title: A short train has sessions with RBC A and with RBC B, whose border lies ahead
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 40}}
values: {to_border: 70m, speed: 25km/h}
given: {speed: $speed}
prepare:
  - let: {border: $lrbg + round($front - $lrbg) + $to_border}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg)}}
  - expect: {rtm: {to: B, message: 129}}
  - wait: 1s
---
version: 1
setup: radio-link-border-refused
title: The border of RBC B lies ahead of a short train, and B takes no calls
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 40}}
values: {to_border: 70m}
given: {speed: 25km/h}
prepare:
  - let: {border: $lrbg + round($front - $lrbg) + $to_border}
  - rbc: {from: B, takes_calls: false}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: round($border - $lrbg)}}
  - expect: {rtm: {to: B, event: called}}
