version: 1
case: 3.18.4.short-number-that-fails
title: Calls to the short number that fail leave the stored RBC as it was
requirements: [3.18.4.3.4, 5.4.3.2.S3.2.1]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}
  - expect: {session: B, no_session: A}
  - use: procedure.wake-after-a-move
  - rbc: {takes_calls: false}
  - driver: {enter: {Level: Level 2}}
  - driver: {press: Use short number}
  - {expect: {dmi: {symbol: ST04}}, within: 10s}
  - rbc: {takes_calls: true}
  - driver: {select: Level, enter: {Level: Level 2}}
  - driver: {press: Contact last RBC}
  - expect: {rtm: {to: B, message: 155}}
  - {never: {rtm: {to: A, event: called}}, for: 1s}
