version: 1
case: 5.6.4.refusal-is-an-answer
title: A request for shunting that was refused is not repeated, and the session stays
requirements: [5.6.4.1.1, 5.6.4.1.2]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 27}
  - {never: {rtm: {to: A, message: 130}}, for: 62s}
  - {never: {rtm: {to: A, message: 136}}, for: 62s}
  - {never: {rtm: {to: A, message: 156}}, for: 62s}
---
version: 1
case: 5.6.4.back-from-passive-shunting
title: The return from passive shunting to shunting is not reported, although the session is still open
requirements: [4.5.2.1.15, 4.5.2.1.87]
applies: {levels: L1, modes: SR}
given: {session: true}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {mode: SH}
  - tiu: {passive_shunting: true}
  - wait: 1s
  - driver: {select: Maintain Shunting}
  - use: radio-link.look-from-here
  - tiu: {cab: none}
  - expect: {mode: PS}
  - tiu: {cab: A}
  - expect: {mode: SH, session: A}
  - {since: 8, never: {rtm: {to: A, message: 136}}, for: 2s}
---
version: 1
case: 5.6.4.ordered-shunting-unanswered
title: The session of a train that was ordered into shunting ends a minute after its unanswered report
requirements: [5.6.4.2, 5.6.4.3]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - authority: {end: $front + 1km, mode: SH}
  - expect: {mode: SH}
  - driver: {acknowledge: true}
  - {since: 2, expect: {rtm: {to: A, message: 156}}, after: 59.5s, within: 62s}
