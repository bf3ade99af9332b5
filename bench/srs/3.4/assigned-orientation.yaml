version: 1
case: 3.4.2.assigned-balise-passed-again
title: A single balise keeps its assigned orientation when the train rolls back and passes it again
requirements: [3.4.2.3.3.5, 3.4.2.3.3.6, 3.6.2.2.2.c]
extends: running
applies: {levels: L2, modes: SR}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 900, at: $ref, packets: {packet: 3, D_NVROLL: 500}}
  - balise: {NID_BG: 901, at: $ref + 50m, balises: 1, packets: {packet: 72, Q_DIR: 1, text: nominal}}
  - move: {speed: 0}
  - rbc: {message: 45, Q_ORIENTATION: 1}
  - {always: {dmi: {no_text: nominal}}, for: 1s}
  - move: {speed: -15km/h, until: $ref + 48m}
  - move: {speed: 0}
  - move: {speed: 15km/h, until: $ref + 65m}
  - expect: {dmi: {text: nominal}}
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, packets: 0, NID_LRBG: $country * 16384 + 901, Q_DIRLRBG: 1, Q_DLRBG: 1, Q_DIRTRAIN: 1}}
  - rbc: {message: 24, NID_LRBG: $country * 16384 + 900, packets: {packet: 72, D_TEXTDISPLAY: 90, text: here}}
  - {expect: {dmi: {text: here}}, at: {front: $ref + 90m}}
---
version: 1
case: 3.4.2.previous-group-passed-both-ways
title: The direction in which a single balise was last passed decides whether it is the previous group
requirements: [3.4.2.3.3.4, 3.4.2.3.3.2]
extends: running
applies: {levels: L2, modes: NL}
given: {located: false}
steps:
  - let: {ref: $front + 20m}
  - balise: {NID_BG: 901, at: $ref, balises: 1}
  - move: {speed: 0}
  - move: {speed: -15km/h, until: $ref - 5m}
  - balise: {NID_BG: 902, at: $ref - 25m, balises: 1}
  - expect:
      rtm: {to: A, message: 136, packets: 1, NID_LRBG: $country * 16384 + 902, NID_PRVLRBG: $country * 16384 + 901, Q_DIRLRBG: 0, Q_DIRTRAIN: 1}
---
version: 1
case: 3.4.2.assignment-is-not-ambiguous
title: An assignment holds for a single balise that was never reported with two different groups before it
requirements: [3.4.2.3.3.6, 3.4.2.3.3.7]
extends: running
applies: {levels: L2, modes: SR}
given: {located: false}
variants: [{name: first group ever}, {name: after three pairs}, {name: twice after the same group}]
steps:
  - do:
      - {when: {variants: after three pairs}, repeat: 3, balise: {at: $front + 12m}}
      - when: {variants: twice after the same group}
        do:
          - balise: {NID_BG: 900}
          - balise: {NID_BG: 901, at: $front + 15m, balises: 1}
          - balise: {NID_BG: 900, at: $front + 15m}
      - balise: {NID_BG: 901, at: $front + 15m, balises: 1}
      - wait: 2s
  - rbc: {message: 45, Q_ORIENTATION: 0}
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, packets: 0, NID_LRBG: $country * 16384 + 901, Q_DIRLRBG: 0, Q_DLRBG: 0, Q_DIRTRAIN: 0}}
