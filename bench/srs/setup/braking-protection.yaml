version: 1
case: braking.released-by-the-driver
title: A brake stays on until the train stands and the driver has acknowledged
steps:
  - {always: {dmi: {symbol: ST01, ack: none}}, for: 1s}
  - move: {speed: 0, hauled: false}
  - expect: {dmi: {ack: brake}}
  - {always: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}, for: 2s}
  - driver: {acknowledge: true}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}, dmi: {no_symbol: ST01}}, within: 1s}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 16}}
---
version: 1
case: braking.runaway
title: The train rolls the way that it must not, and is braked after a distance
values: {way: 1, limit: 2m}
steps:
  - let: {place: $front + $way * $limit}
  - move: {speed: $way * 2km/h, hauled: true, wait: false}
  - expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}
    at: {front: $place, early: 0.1m + $limit / 20, late: 0.4m + $limit / 20}
  - expect: {dmi: {text: Runaway movement, symbol: ST01}}
  - use: braking.released-by-the-driver
  - expect: {dmi: {no_text: Runaway movement}}
---
version: 1
case: braking.free-to-move
title: The train moves 10 m, and nothing brakes it
values: {way: 1}
steps:
  - move: {speed: $way * 5km/h, wait: false}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 8s}
  - move: {speed: 0}
