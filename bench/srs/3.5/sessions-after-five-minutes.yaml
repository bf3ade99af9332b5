version: 1
case: 3.5.4.renewed-connection-late-in-a-session
title: A connection that the train renews for a silent RBC keeps its session, however old that is
requirements: [3.16.3.4.3]
applies: {levels: L2, modes: FS}
steps:
  - wait: 305s
  - rbc: {message: 24, packets: {packet: 3, T_NVCONTACT: 10, M_NVCONTACT: 2}}
  - rbc: {answers: false, keep_alive: 1h}
  - {expect: {rtm: {to: A, event: released}}, after: 69s, within: 72s}
  - {expect: {rtm: {to: A, event: connected}}, within: 10s}
  - {never: {rtm: {to: A, message: 155}}, for: 10s}
---
version: 1
case: 3.5.4.session-expires-in-a-hole
title: The time for which a session outlives its connection also runs inside a radio hole
requirements: [3.5.4.1, 3.5.4.2.1, 3.5.4.4]
extends: radio-link-hole-ahead
steps:
  - move: {until: $hole + 20m}
  - move: {speed: 0}
  - rbc: {connection: drop}
  - {never: {rtm: {to: A, event: called}}, for: 320s}
  - move: {speed: 25km/h, wait: false}
  - {expect: {rtm: {to: A, event: called}}, within: 60s}
  - expect: {rtm: {to: A, message: 155}}
