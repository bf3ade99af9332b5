version: 1
case: 5.18.5.calls-outside-the-hole
title: A lost connection is called for at once before a radio hole and in other areas, and inside the hole only at its end
requirements: [3.5.4.2, 3.5.4.4]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - let: {start: round($front - $lrbg) + 120m}
  - rbc: {message: 24, packets: {packet: 68, L_TRACKCOND: 1000, M_TRACKCOND: 3, D_TRACKCOND(1): $start, L_TRACKCOND(1): 80, M_TRACKCOND(1): 4}}
  - wait: 1s
  - rbc: {from: A, connection: drop}
  - {expect: {rtm: {to: A, event: called}}, within: 2s}
  - move: {until: $lrbg + $start + 30m}
  - rbc: {from: A, connection: drop}
  - {expect: {rtm: {to: A, event: called}}, at: {front: $lrbg + $start + 80m, early: 35m, late: 35m}}
  - wait: 4s
  - rbc: {from: A, connection: drop}
  - {expect: {rtm: {to: A, event: called}}, within: 2s}
