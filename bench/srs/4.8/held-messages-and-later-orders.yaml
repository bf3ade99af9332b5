version: 1
case: 4.8.5.order-for-another-level-at-the-same-border
title: What waited for level 2 is deleted by an order for another level, even if level 2 is ordered again
requirements: [4.8.5.4.a]
extends: modes-before-a-border
applies: {levels: L1, modes: FS}
variants: [{name: level 3}, {name: level 0 and back}]
steps:
  - rbc: {message: 24, packets: [{packet: 72, text: held}, {packet: 65, NID_TSR: 5, L_TSR: 2000, V_TSR: 8}]}
  - wait: 1s
  - do:
      - {when: {variants: level 3}, rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 80, M_LEVELTR: 4}}}
      - when: {variants: level 0 and back}
        for_each: {ordered: [0, 3]}
        do: [rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 80, M_LEVELTR: $ordered}}, wait: 1s]
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 21}, {packet: 27}]}
  - move: {speed: 30km/h, until: $border + 10m}
  - expect: {dmi: {authority_end: $border + 2920m}}
  - {always: {dmi: {no_text: held, permitted: 120km/h}}, for: 2s}
---
version: 1
case: 4.8.5.driver-selects-another-level
title: What waited for level 2 is not released when the driver selects level 3
requirements: [4.8.5.5]
extends: modes-before-a-border
applies: {levels: L1, modes: FS}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 21}, {packet: 27, V_STATIC: 12}, {packet: 72, text: held}]}
  - wait: 1s
  - driver: {select: Level, enter: {Level: Level 3}}
  - expect: {level: L3}
  - driver: {home: true}
  - {always: {mode: FS, dmi: {no_text: held, permitted: 120km/h}}, for: 2s}
---
version: 1
case: 4.8.3.conditional-order-beside-an-order-in-shunting
title: In SH too, a conditional order is rejected if the same message holds a level transition order
requirements: [4.8.3.1.1.11, 4.4.8.1.5]
extends: running
applies: {levels: L1, modes: SH}
steps:
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}, {packet: 46, M_LEVELTR: 2}]}
  - move: {speed: 0}
  - {always: {level: L1, mode: SH}, for: 1s}
  - driver: {select: Exit Shunting}
  - expect: {level: L0, mode: SB}
---
version: 1
case: 4.8.3.danger-for-shunting-with-a-conditional-order
title: A conditional order that leaves out level 0 counts as an immediate one, so the stop order beside it trips
requirements: [4.8.3.1.1.13, 5.10.3.14.3]
extends: running
applies: {levels: L0, modes: SH}
steps:
  - balise: {packets: [{packet: 132, Q_ASPECT: 0}, {packet: 46, M_LEVELTR: 2}]}
  - expect: {mode: TR, dmi: {text: SH stop order}}
---
version: 1
case: 4.8.5.held-order-to-level-1-before-a-text
title: The accepting RBC's messages are released in turn, so its text comes too late after its order to level 1
requirements: [4.8.5.5, 4.8.5.6.b, 4.8.2.1.c]
extends: radio-link-border-ahead
steps:
  - rbc: {from: B, message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - rbc: {from: B, message: 24, packets: {packet: 72, text: held}}
  - {always: {level: L2}, until: {max_front: $border - 5m}}
  - {expect: {level: L1}, within: 10s}
  - {always: {dmi: {no_text: held}}, for: 3s}
---
version: 1
case: 4.8.5.held-text-outlasts-new-train-data
title: New train data delete the authority that waits for the border, but not the text that came with it
requirements: [3.18.3.7, 4.8.5.5]
extends: [procedure-train-types, modes-before-a-border]
applies: {levels: L1, modes: SR}
steps:
  - rbc:
      message: 3
      packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 21}, {packet: 27}, {packet: 72, text: held}, {packet: 65, NID_TSR: 5, L_TSR: 2000, V_TSR: 8}]
  - wait: 1s
  - tiu: {signals: {train_type: 5}}
  - expect: {rtm: {to: A, message: 129}}
  - wait: 2s
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2500}, {packet: 21}, {packet: 27}]}
  - move: {speed: 30km/h, until: $border + 10m}
  - expect: {level: L2, mode: FS, dmi: {text: held, permitted: 40km/h}}
---
version: 1
case: 4.8.5.held-text-is-no-authority
title: With only a text waiting for the border, another axle load needs no brake in SR
requirements: [5.17.2.2.D5]
extends: [procedure-train-types, modes-before-a-border]
applies: {levels: L1, modes: SR}
steps:
  - rbc: {message: 24, packets: {packet: 72, text: held}}
  - move: {speed: 5km/h}
  - tiu: {signals: {train_type: 3}}
  - expect: {jru: {NID_MESSAGE_JRU: 2, M_AXLELOADCAT: 11}}
  - {since: 3, always: {tiu: {service_brake: false}, dmi: {ack: none}}, for: 2s}
---
version: 1
case: 4.8.5.unknown-packet-takes-no-room
title: A message with nothing but a packet of a later version does not push a held message out
requirements: [4.8.5.1, 3.17.3.11]
extends: modes-before-a-border
applies: {levels: L1, modes: FS}
given: {system_version: "2.1"}
steps:
  - rbc: {message: 24, packets: {packet: 72, text: first}}
  - rbc: {message: 24, packets: {packet: 72, text: second}}
  - rbc: {message: 24, packets: {packet: 72, text: third}}
  - rbc: {message: 24, packets: {packet: 99, data: CAFE}}
  - rbc: {message: 24, packets: {packet: 99, Q_DIR: 1, data: CAFE}}
  - {never: {jru: {NID_MESSAGE_JRU: 13}}, for: 1s}
  - move: {speed: 30km/h, until: $border + 10m}
  - expect: {level: L2, dmi: {text: [first, second, third]}}
---
version: 1
case: 4.8.4.packets-in-messages-that-take-none
title: A restriction and a text are not taken from an SR authorisation or a track ahead free request
requirements: [3.16.1.1.a]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 2, packets: [{packet: 65, NID_TSR: 5, L_TSR: 2000, V_TSR: 8}, {packet: 72, text: taken}]}
  - {always: {mode: FS, dmi: {no_text: taken, permitted: 120km/h}}, for: 2s}
  - rbc: {message: 34, packets: [{packet: 65, NID_TSR: 5, L_TSR: 2000, V_TSR: 8}, {packet: 72, text: taken}]}
  - {always: {mode: FS, dmi: {no_text: taken, permitted: 120km/h}}, for: 2s}
---
version: 1
case: 4.8.4.list-of-a-rejected-sr-authorisation
title: The list of balises in an SR authorisation that FS rejects does not hold in a later SR
requirements: [4.8.4.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 2, packets: {packet: 63, NID_BG: 901}}
  - wait: 1s
  - driver: {select: EOA}
  - expect: {mode: SR}
  - move: {speed: 25km/h, distance: 230m}
  - balise: {NID_BG: 902}
  - {always: {mode: SR}, for: 2s}
