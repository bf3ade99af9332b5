version: 1
case: 3.16.3.4.new-time
title: A new T_NVCONTACT from a balise counts from the same message
requirements: [3.16.3.4.1, 3.18.2.11]
extends: contact-supervised
steps:
  - wait: 5s
  - balise: {packets: {packet: 3, T_NVCONTACT: 15, M_NVCONTACT: 1}}
  - {since: start, expect: {tiu: {service_brake: true}}, after: 14.5s, within: 15.7s}
---
version: 1
case: 3.16.3.4.other-country
title: In a country without national values there is no time limit
requirements: [3.16.3.4.1]
extends: contact-supervised
steps:
  - wait: 1s
  - balise: {NID_C: $country + 1}
  - {always: {tiu: {service_brake: false}}, for: 14s}
---
version: 1
case: 3.16.3.4.level-left
title: The supervision ends with level 2
requirements: [3.16.3.4.1, 4.5.2.1.9]
extends: contact-supervised
steps:
  - wait: 1s
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {level: L1}
  - {always: {tiu: {service_brake: false}}, for: 14s}
---
version: 1
case: 3.16.3.4.session-over
title: The supervision goes on after the session has ended
requirements: [3.16.3.4.1]
extends: contact-supervised
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - {expect: {tiu: {service_brake: true}}, after: 9.5s, within: 11s}
---
version: 1
case: 3.16.3.4.between-levels-2-and-3
title: A change from level 2 to 3 in session does not start the time again
requirements: [3.16.3.4.1]
extends: contact-supervised
steps:
  - wait: 5s
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}
  - {since: start, expect: {tiu: {service_brake: true}}, after: 9.5s, within: 10.7s}
---
version: 1
case: 3.16.3.4.twice
title: After a message has ended one reaction, the next silence causes another
requirements: [3.16.3.4.1, 3.16.3.4.5.a]
extends: contact-supervised
steps:
  - repeat: 2
    do:
      - {expect: {tiu: {service_brake: true}}, within: 11s}
      - rbc: {message: 24}
      - {expect: {tiu: {service_brake: false}}, within: 1s}
      - {always: {tiu: {service_brake: false}}, for: 8s}
---
version: 1
case: 3.16.3.4.message-in-the-extra-minute
title: A message within the extra minute saves the connection
requirements: [3.16.3.4.3]
extends: contact-supervised
values: {reaction: 2}
steps:
  - wait: 66s
  - rbc: {message: 24}
  - {never: {rtm: {to: A, event: released}}, for: 15s}
---
version: 1
case: 3.16.3.4.reconnects-after-a-brake
title: The connection is renewed a minute after a service brake too
requirements: [3.16.3.4.3]
extends: contact-supervised
steps:
  - {expect: {tiu: {service_brake: true}}, within: 11s}
  - move: {speed: 0, wait: false}
  - rbc: {answers: false}
  - {since: start, expect: {rtm: {to: A, event: released}}, after: 69.5s, within: 71s}
  - expect: {rtm: {to: A, event: connected}}
---
version: 1
case: 3.16.3.4.reconnects-after-a-trip
title: The connection is renewed a minute after a trip too
requirements: [3.16.3.4.3]
extends: contact-supervised
values: {reaction: 0}
steps:
  - {expect: {mode: TR}, within: 11s}
  - {since: start, expect: {rtm: {to: A, event: released}}, after: 69.5s, within: 71s}
  - expect: {rtm: {to: A, event: connected}}
---
version: 1
case: 3.16.3.3.each-rbc-its-own-sequence
title: The stamps of two RBCs are not compared with one another
requirements: [3.16.3.3.3, 3.5.2.1]
applies: {levels: L2, modes: FS}
notes: The stamp supposes that the on-board's clock starts from zero at power-up.
steps:
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: 2000, NID_RBC: $B.NID_RBC}}
  - wait: 40s
  - rbc: {from: A, message: 24}
  - wait: 1s
  - rbc: {from: B, message: 24, T_TRAIN: 4000, M_ACK: 1}
  - expect: {rtm: {to: B, message: 146}}
  - {never: {rtm: {to: A, message: 146}}, for: 2s}
