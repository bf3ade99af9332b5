version: 1
case: 3.16.3.4.recorded-once
title: The silence of an RBC is recorded once with its identity, and the service brake alone reacts to it
requirements: [3.16.3.4.1, 3.16.3.4.2.b, 3.16.3.4.2.c, 3.16.3.4.4]
applies: {levels: L2, modes: FS}
given: {speed: 25km/h}
variants: [{name: trip, values: {reaction: 0}}, {name: brake, values: {reaction: 1}}, {name: none, values: {reaction: 2}}]
steps:
  - rbc: {message: 24, takes_calls: false, packets: {packet: 3, T_NVCONTACT: 5, M_NVCONTACT: $reaction}}
  - {expect: {jru: {NID_MESSAGE_JRU: 13, NID_C: $A.NID_C, NID_RBC: $A.NID_RBC, M_ERROR: 5}}, after: 4.5s, within: 6s}
  - move: {speed: 0, wait: false}
  - do:
      - {unless: {variants: none}, expect: {dmi: {text: Communication error}}}
      - {when: {variants: none}, always: {tiu: {service_brake: false}, dmi: {no_text: Communication error}}, for: 66s}
      - {when: {variants: brake}, always: {mode: FS, tiu: {emergency_brake: false}}, for: 66s}
      - {never: {jru: {NID_MESSAGE_JRU: 13}}, for: 55s}
---
version: 1
case: 3.16.3.4.level-entered-in-session
title: With a session at the border to level 2, the time counts from the RBC's last message before it
requirements: [3.16.3.4.1]
extends: running
applies: {levels: L1, modes: FS}
given: {session: true}
variants: [{name: connected}, {name: lost}]
steps:
  - balise: {packets: [{packet: 3, T_NVCONTACT: 15, M_NVCONTACT: 0}, {packet: 41, D_LEVELTR: 45, M_LEVELTR: 3}]}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}, {packet: 21}, {packet: 27}]}
  - do: [{when: {variants: lost}, do: [{wait: 1s}, {rbc: {takes_calls: false, connection: drop}}]}]
  - {since: 2, expect: {mode: TR, level: L2}, after: 14.5s, within: 16s}
---
version: 1
case: 3.16.3.4.accepting-rbc-was-silent
title: Beyond the border the time counts from the accepting RBC's last message, although it came before the border
requirements: [3.16.3.4.1.2]
extends: radio-link-border-ahead
values: {to_border: 120m}
steps:
  - rbc: {from: B, message: 24}
  - wait: 4s
  - rbc: {from: A, message: 24, packets: {packet: 3, T_NVCONTACT: 20, M_NVCONTACT: 0}}
  - {since: 1, expect: {mode: TR}, after: 19.5s, within: 21s}
  - {since: 1, expect: {jru: {NID_MESSAGE_JRU: 13, NID_RBC: $B.NID_RBC, M_ERROR: 5}}, within: 22s}
---
version: 1
case: 3.16.3.2.clock-rate
title: The time stamps of the train count hundredths of a second
requirements: [7.5.1.154]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, M_ACK: 1}
  - expect: {rtm: {to: A, message: 146}}
  - let: {first: $A.T_TRAIN}
  - wait: 20s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, where: abs(T_TRAIN - $first - 2030) <= 80}}
---
version: 1
case: 3.16.1.packet-out-of-place
title: A message with a packet that it may not hold is rejected whole, and reported
requirements: [3.16.1.1.a, 8.4.4.4.1]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: [{packet: 72, text: Not to be shown}, {packet: 12}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}
  - rbc: {message: 24, packets: [{packet: 72, text: Not to be shown}, {packet: 46}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}
  - rbc: {message: 24, packets: [{packet: 72, text: Not to be shown}, {packet: 132}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}
  - rbc: {message: 24, packets: [{packet: 72, text: Not to be shown}, {packet: 137}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}
  - rbc: {message: 24, packets: [{packet: 72, text: Not to be shown}, {packet: 15}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}
  - rbc: {message: 24, packets: [{packet: 72, text: Not to be shown}, {packet: 49}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}
  - rbc: {message: 24, packets: [{packet: 72, text: Not to be shown}, {packet: 63}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}
  - rbc: {message: 24, packets: [{packet: 72, text: Not to be shown}, {packet: 80}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}
  - rbc: {message: 24, packets: [{packet: 72, text: Not to be shown}, {packet: 143}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}
  - rbc: {message: 24, packets: [{packet: 72, text: Not to be shown}, {packet: 254}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 900}, {packet: 72, text: Not to be shown}, {packet: 12, L_ENDSECTION: 900}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}
finally: {mode: FS, dmi: {no_text: Not to be shown}}
---
version: 1
case: 3.16.3.4.nothing-more-at-the-release
title: The renewal of the connection brings no second reaction, and the error is reported when the link is back
requirements: [3.16.3.4.3, 3.16.4.1]
applies: {levels: L2, modes: FS}
variants: [{name: trip, values: {reaction: 0}}, {name: brake, values: {reaction: 1}}, {name: none, values: {reaction: 2}}]
steps:
  - rbc: {message: 24, answers: false, packets: {packet: 3, T_NVCONTACT: 5, M_NVCONTACT: $reaction}}
  - {expect: {jru: {NID_MESSAGE_JRU: 13, M_ERROR: 5}}, within: 6s}
  - wait: 50s
  - use: radio-link.look-from-here
  - do:
      - {unless: {variants: trip}, always: {mode: FS, tiu: {service_brake: false, emergency_brake: false}}, for: 15s}
      - {expect: {rtm: {to: A, event: connected}}, within: 15s}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 5}}
