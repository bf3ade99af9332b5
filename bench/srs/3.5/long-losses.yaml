version: 1
case: 3.5.4.old-session
title: The five minutes count from the loss of the connection, however old the session is
requirements: [3.5.4.1, 3.5.4.3, 3.16.3.4.3, 3.5.7.5]
applies: {levels: L2, modes: FS}
variants: [{name: dropped}, {name: silent}]
steps:
  - wait: 305s
  - rbc: {takes_calls: false}
  - do:
      - {when: {variants: dropped}, do: [{rbc: {connection: drop}}, {always: {dmi: {symbol: ST03}}, for: 2s}]}
      - when: {variants: silent}
        do:
          - rbc: {message: 24, packets: {packet: 3, T_NVCONTACT: 5, M_NVCONTACT: 2}}
          - {expect: {rtm: {to: A, event: released}}, after: 64.5s, within: 66s}
          - {expect: {dmi: {no_symbol: [ST03, ST04]}}, within: 1s}
  - use: radio-link.five-calls
  - {expect: {dmi: {symbol: ST04}}, within: 47s}
  - wait: 240s
  - rbc: {takes_calls: true}
  - expect: {rtm: {to: A, event: connected}}
  - {never: {rtm: {to: A, message: 155}}, for: 2s}
---
version: 1
case: 3.5.7.restored
title: A connection that is restored at once is never shown as lost
requirements: [3.5.7.4]
applies: {levels: L2, modes: FS}
steps:
  - {since: start, never: {jru: {NID_MESSAGE_JRU: 13}}, for: 1s}
  - rbc: {connection: drop}
  - {always: {dmi: {symbol: ST03, no_symbol: ST04}}, for: 50s}
---
version: 1
case: 3.5.4.lost-while-ending
title: A connection that is lost after the termination was sent is not set up again
requirements: [3.5.4.1]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - rbc: {connection: drop}
  - {never: {rtm: {to: A, event: called}}, for: 62s}
finally: {dmi: {no_symbol: [ST03, ST04]}}
---
version: 1
case: 3.5.4.accepting-rbc-expires
title: An expired session with the accepting RBC is opened anew beside the other, without what the old one had brought
requirements: [3.5.3.4.f, 4.8.5.4.c]
extends: radio-link-border-ahead
values: {speed: 0km/h}
steps:
  - rbc: {from: B, message: 24, packets: {packet: 72, text: From the old session}}
  - wait: 1s
  - rbc: {from: B, takes_calls: false, connection: drop}
  - wait: 303s
  - rbc: {from: B, takes_calls: true}
  - expect: {rtm: {to: B, message: 155}}
  - expect: {rtm: {to: B, message: 129}}
  - wait: 1s
  - rbc: {from: B, message: 24, packets: {packet: 72, text: From the new session}}
  - {always: {session: [A, B], dmi: {no_text: From the new session}}, for: 2s}
  - move: {speed: 25km/h, until: $border}
  - expect: {dmi: {text: From the new session, no_text: From the old session}}
---
version: 1
case: 3.5.4.expires-after-a-return
title: An RBC whose area the front had left is called anew after five minutes, if the train is back in level 2
requirements: [3.5.3.4.f]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - move: {speed: 0}
  - rbc: {takes_calls: false, connection: drop}
  - wait: 303s
  - rbc: {takes_calls: true}
  - expect: {rtm: {to: A, message: 155}}
---
version: 1
case: 3.5.4.expires-before-level-2
title: The authority that was held for level 2 goes with the session that expired
requirements: [3.5.4.2.1, 4.8.5.4.c, 3.5.3.4.f]
extends: running
applies: {levels: L1, modes: FS}
given: {session: true}
steps:
  - let: {border: $ahead + 80m}
  - balise: {packets: {packet: 41, D_LEVELTR: 80, M_LEVELTR: 3}}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 21}, {packet: 27, V_STATIC: 16}]}
  - move: {speed: 0}
  - rbc: {takes_calls: false, connection: drop}
  - wait: 303s
  - rbc: {takes_calls: true}
  - expect: {rtm: {to: A, message: 155}}
  - move: {speed: 25km/h, wait: false}
  - {expect: {level: L2}, within: 30s}
  - {never: {dmi: {permitted: 80km/h}}, for: 2s}
---
version: 1
case: 3.5.4.lost-at-the-end-of-mission
title: An RBC that is lost before it answers the end of mission is not called for a new session
requirements: [5.5.4.1.1.1, 3.5.3.7.a.2.2]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {answers: false, takes_calls: false}
  - tiu: {cab: none}
  - expect: {rtm: {to: A, message: 150}}
  - rbc: {connection: drop}
  - wait: 303s
  - rbc: {answers: true, takes_calls: true}
  - {never: {rtm: {to: A, message: 155}}, for: 4s}
---
version: 1
setup: radio-link-hole-ahead
title: A radio hole of 100 m begins 30 m ahead
extends: running
applies: {levels: L2, modes: FS}
prepare:
  - let: {hole: $front + 30m}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $hole - $lrbg, L_TRACKCOND: 100, M_TRACKCOND: 4}}
---
version: 1
case: 3.5.4.call-under-way-at-a-hole
title: A call that is under way at the start of a radio hole is given up, and made again at its end
requirements: [3.5.4.4]
extends: radio-link-hole-ahead
steps:
  - move: {until: $hole - 12m}
  - rbc: {connection: drop}
  - fault: {wire: rtm, delay: 1500ms}
  - move: {until: $hole + 5m}
  - fault: {wire: rtm, restore: true}
  - move: {until: $hole + 30m}
  - use: radio-link.look-from-here
  - {always: {no_session: A, dmi: {no_symbol: [ST03, ST04]}}, until: $hole + 90m}
  - {expect: {rtm: {to: A, event: called}}, at: {front: $hole + 100m, early: 8m, late: 10m}, within: 30s}
  - expect: {session: A, dmi: {symbol: ST03}}
---
version: 1
case: 3.5.3.session-after-a-hole
title: A session that was ended inside a radio hole is opened at its end, or for a change to SR, which forgets the hole
requirements: [3.5.3.4.e, 3.5.3.4.c]
extends: radio-link-hole-ahead
variants: [{name: end}, {name: override}]
steps:
  - move: {until: $hole + 10m}
  - use: radio-link.end-session
  - {never: {rtm: {to: A, event: released}}, for: 1s}
  - do:
      - {when: {variants: end}, expect: {rtm: {to: A, event: called}}, at: {front: $hole + 100m, early: 8m, late: 10m}, within: 30s}
      - {when: {variants: override}, do: [{move: {speed: 0}}, {driver: {select: EOA}}]}
  - expect: {rtm: {to: A, message: 155}}
  - expect: {rtm: {to: A, message: 136}}
---
version: 1
case: 3.5.3.hole-forgotten-without-power
title: A radio hole does not outlast No Power, so the next start of mission calls the RBC
requirements: [3.5.3.4.a]
extends: radio-link-hole-ahead
steps:
  - rbc: {message: 24, packets: {packet: 3, T_NVCONTACT: 30, M_NVCONTACT: 0}}
  - move: {until: $hole + 10m}
  - move: {speed: 0}
  - onboard: power-off
  - wait: 2s
  - onboard: power-on
  - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - driver: {mission: L2}
  - expect: {session: A}
  - rbc: {connection: drop}
  - {expect: {rtm: {to: A, event: called}}, within: 1s}
