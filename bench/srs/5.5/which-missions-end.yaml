version: 1
case: 5.5.2.mission-in-one-mode
title: A mission that has known only LS, OS or NL ends with its message
requirements: [5.4.6.1, 5.5.2.1.1]
applies: {levels: L2, modes: SB}
variants: [{name: LS, values: {only: LS}}, {name: OS, values: {only: OS}}, {name: NL, values: {only: NL}}]
prepare: [{use: procedure.locate-in-stand-by}]
steps:
  - do:
      - {when: {variants: NL}, do: [tiu: {non_leading: true}, wait: 0.5s, driver: {select: Non-Leading}]}
      - {unless: {variants: NL}, do: [rbc: {answers: false}, driver: {select: Start}, expect: {rtm: {to: A, message: 132}}, {when: {variants: LS}, authority: {end: $front + 2km, mode: LS}},
          {when: {variants: OS}, authority: {end: $front + 2km, mode: OS}}, driver: {acknowledge: true}]}
  - expect: {mode: $only}
  - tiu: {cab: none}
  - expect: {rtm: {to: A, message: 150}}
---
version: 1
case: 5.5.2.mission-ends-once
title: A mission ends from PT and RV too, and shunting from the next start of mission ends none
requirements: [5.5.2.1.1, 5.5.2.1.3]
applies: {levels: L2, modes: [PT, RV]}
steps:
  - tiu: {cab: none}
  - expect: {rtm: {to: A, message: 150}}
  - use: procedure.reopen-desk
  - driver: {press: Enter}
  - expect: {session: A, dmi: {enabled: Shunting}}
  - driver: {press: Shunting}
  - expect: {mode: SH}
  - {since: 4, never: {rtm: {to: A, message: 150}}, for: 2s}
