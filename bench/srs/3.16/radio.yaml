version: 1
case: 3.16.3.1.spare-value
title: A message with a spare value is rejected whole, reported and not acknowledged
requirements: [3.16.3.1.1, 3.16.3.1.1.c, 3.16.3.1.1.1, 3.16.3.1.1.2, 3.16.4.1, 3.6.5.1.4.1, 3.16.3.5.1]
extends: running
applies:
  - {levels: [L2, L3], modes: FS}
  - {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, M_ACK: 1, packets: [{packet: 72, text: taken}, {packet: 65, V_TSR: 121}]}
  - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}
  - expect: {jru: {NID_MESSAGE_JRU: 13, NID_C: $A.NID_C, NID_RBC: $A.NID_RBC, M_ERROR: 3}}
  - {never: {rtm: {to: A, message: 146}}, for: 2s}
finally: {dmi: {no_text: taken}, tiu: {service_brake: false}}
---
version: 1
case: 3.16.3.1.malformed
title: Wrong lengths, unknown or misplaced content and a missing packet are errors
requirements: [3.16.1.1.a, 3.16.3.1.1.2, 3.17.3.11]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, L_MESSAGE: 99, packets: {packet: 72, text: taken}}
  - &reported {expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 3}}}
  - rbc: {message: 24, packets: [{packet: 72, text: taken}, {packet: 99, data: CAFE}]}
  - *reported
  - rbc: {message: 24, packets: [{packet: 72, text: taken}, {packet: 137}]}
  - *reported
  - rbc: {message: 3, incomplete: true, packets: {packet: 72, text: taken}}
  - *reported
  - rbc: {message: 99, data: CAFE}
  - *reported
finally: {dmi: {no_text: taken}}
---
version: 1
case: 3.16.3.3.sequence
title: A time stamp that is not newer than the last one rejects the message
requirements: [3.16.3.3.3, 3.16.3.1.1.b, 3.16.1.1.b, 3.16.3.5.3]
applies: {levels: L2, modes: SB}
notes: The stamps suppose that the on-board's clock starts from zero at power-up.
steps:
  - wait: 30s
  - rbc: {message: 24, T_TRAIN: 2500, M_ACK: 1, packets: {packet: 72, text: first}}
  - expect: {rtm: {to: A, message: 146, T_TRAIN: {one_of: [2500], occurrence: 2}}}
  - for_each: {stamp: [2500, 2400, 2499]}
    do:
      - rbc: {message: 24, T_TRAIN: $stamp, packets: {packet: 72, text: old}}
      - expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 4}}
      - expect: {jru: {NID_MESSAGE_JRU: 13, M_ERROR: 4}}
  - rbc: {message: 24, T_TRAIN: 2501, packets: {packet: 72, text: new}}
  - expect: {dmi: {text: [first, new], no_text: old}}
---
version: 1
case: 3.16.3.4.age-counts
title: The time runs from a message's stamp, not from its arrival
requirements: [3.16.3.4.1]
extends: running
applies: {levels: L2, modes: FS}
notes: The stamp supposes that the on-board's clock starts from zero at power-up.
steps:
  - wait: 30s
  - rbc: {message: 24, T_TRAIN: 2500, packets: {packet: 3, T_NVCONTACT: 10, M_NVCONTACT: 1}}
  - {expect: {tiu: {service_brake: true}}, within: 1s}
---
version: 1
case: 3.16.3.5.acknowledgement
title: A message is acknowledged only if it asks for that
requirements: [3.16.3.5.1]
applies: {levels: L2, modes: [FS, SR, SB]}
steps:
  - rbc: {message: 24}
  - {never: {rtm: {to: A, message: 146}}, for: 2s}
  - rbc: {message: 24, M_ACK: 1}
  - {expect: {rtm: {to: A, message: 146}}, within: 1s}
  - {never: {rtm: {to: A, message: 146}}, for: 2s}
---
version: 1
setup: contact-supervised
title: The RBC's last message sets T_NVCONTACT to 10 s
extends: running
applies: {levels: L2, modes: FS}
values: {reaction: 1}
trigger:
  - rbc: {message: 24, packets: {packet: 3, T_NVCONTACT: 10, M_NVCONTACT: $reaction}}
---
version: 1
case: 3.16.3.4.trip
title: Silence for T_NVCONTACT trips the train if the national value says so
requirements: [3.16.3.4.1, 3.16.3.4.2, 3.16.3.4.2.a, 3.16.3.4.4]
extends: contact-supervised
applies:
  - {levels: [L2, L3], modes: FS}
  - {levels: L2, modes: [OS, LS]}
values: {reaction: 0}
steps:
  - {expect: {mode: TR}, after: 9.5s, within: 10.7s}
  - expect: {dmi: {text: Communication error}, tiu: {emergency_brake: true}}
---
version: 1
case: 3.16.3.4.brake-to-standstill
title: Silence until standstill cuts the authority back to the train
requirements: [3.16.3.4.2.b, 3.16.3.4.4, 3.16.3.4.5, 3.16.3.4.5.a, 3.16.3.4.5.b]
extends: contact-supervised
steps:
  - {expect: {tiu: {service_brake: true}, dmi: {text: Communication error}}, after: 9.5s, within: 10.7s}
  - move: {speed: 0, wait: false}
  - {always: {tiu: {service_brake: true}, dmi: {permitted: 120km/h}}, for: 2s}
  - {expect: {standstill: true}, within: 15s}
  - expect: {tiu: {service_brake: false}, dmi: {authority_end: $front}, mode: FS}
---
version: 1
case: 3.16.3.4.message-releases
title: A consistent message releases the brake and keeps the authority, and an inconsistent one does not
requirements: [3.16.3.4.5, 3.16.3.4.5.a, 3.16.3.4.5.b, 3.16.3.4.1]
extends: contact-supervised
steps:
  - {expect: {tiu: {service_brake: true}}, within: 11s}
  - rbc: {message: 24, packets: {packet: 65, V_TSR: 121}}
  - {always: {tiu: {service_brake: true}}, for: 1s}
  - rbc: {message: 24}
  - {expect: {tiu: {service_brake: false}, standstill: false}, within: 1s}
  - move: {speed: 0}
  - {always: {dmi: {permitted: 120km/h}}, for: 1s}
---
version: 1
case: 3.16.3.4.kept-alive
title: Each message starts the time again
requirements: [3.16.3.4.1]
extends: contact-supervised
steps:
  - repeat: 3
    do:
      - {always: {tiu: {service_brake: false}}, for: 8s}
      - rbc: {message: 24}
  - {expect: {tiu: {service_brake: true}}, after: 9.5s, within: 10.7s}
---
version: 1
case: 3.16.3.4.reconnects
title: With no reaction chosen, the connection is still renewed a minute later, and the error reported
requirements: [3.16.3.4.2.c, 3.16.3.4.3]
extends: contact-supervised
values: {reaction: 2}
steps:
  - {expect: {rtm: {to: A, event: released}}, after: 69.5s, within: 71s}
  - expect: {rtm: {to: A, event: connected}}
  - {never: {rtm: {to: A, message: 155}}, for: 3s}
  - {since: 1, expect: {rtm: {to: A, message: 136, packets: 4, M_ERROR: 5}}, within: 80s}
  - {since: 1, never: {tiu: {service_brake: true}}, for: 1s}
finally: {mode: FS, dmi: {no_text: Communication error}}
---
version: 1
case: 3.16.3.4.not-in-staff-responsible
title: The connection is not supervised in SR
requirements: [4.5.2.1.9]
extends: contact-supervised
applies: {levels: L2, modes: SR}
values: {reaction: 0}
steps:
  - {always: {mode: SR, tiu: {service_brake: false}}, for: 14s}
---
version: 1
case: 3.16.3.4.radio-hole
title: In a radio hole the time does not count, and it starts again where the front leaves the hole
requirements: [3.16.3.4.6, 3.16.3.4.1.3]
extends: contact-supervised
notes: The train is so short that its rear leaves the hole before the time is up.
values: {speed: 25km/h}
vehicle: {train: {length_m: 20}}
steps:
  - let: {scale: $train_speed / $measured_speed}
  - let: {start: round($front - $lrbg) + 30m}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: $start, L_TRACKCOND: 120, M_TRACKCOND: 4}}
  - {expect: {tiu: {service_brake: true}}, at: {front: $lrbg + ($start + 120m) * $scale + 69.5m}, within: 5min}
---
version: 1
case: 3.16.3.4.level-entered-without-session
title: Without a session, the time counts from the change to level 2
requirements: [3.16.3.4.1.1]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 3, T_NVCONTACT: 10, M_NVCONTACT: 1}}
  - {always: {tiu: {service_brake: false}}, for: 12s}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {level: L2}
  - {expect: {tiu: {service_brake: true}}, after: 9.5s, within: 10.7s}
---
version: 1
case: 3.16.3.4.handover
title: Before the border only the old RBC keeps the time, and beyond it only the new one
requirements: [3.16.3.4.1.2]
extends: contact-supervised
variants: [{name: before, values: {border: 1000m, talker: B}}, {name: beyond, values: {border: 45m, talker: A}}]
steps:
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: $front + $border - $lrbg, NID_RBC: $B.NID_RBC}}
  - expect: {session: B}
  - rbc: {from: $talker, keep_alive: 2s}
  - {since: start, expect: {tiu: {service_brake: true}}, after: 9.5s, within: 15s}
---
version: 1
case: 3.16.3.4.handover-kept-alive
title: Beyond the border the new RBC's messages suffice
requirements: [3.16.3.4.1.2]
extends: contact-supervised
steps:
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: $front + 45m - $lrbg, NID_RBC: $B.NID_RBC}}
  - expect: {session: B}
  - rbc: {from: B, keep_alive: 2s}
  - {always: {tiu: {service_brake: false}}, for: 15s}
