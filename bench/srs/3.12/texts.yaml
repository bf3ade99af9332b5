version: 1
case: 3.12.3.between-two-places
title: A plain and a fixed text are shown while the estimated front end is on their stretch
requirements: [3.12.3.1.1, 3.12.3.1.4, 3.12.3.4.1, 3.12.3.4.2, 3.12.3.4.2.a, 3.12.3.4.3, 3.12.3.4.3.a, 3.12.3.4.6]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 72, D_TEXTDISPLAY: 90, L_TEXTDISPLAY: 30, text: Works ahead}
        - {packet: 76, D_TEXTDISPLAY: 140, L_TEXTDISPLAY: 20, Q_TEXT: 0}
  - {expect: {dmi: {text: Works ahead, ack: none}}, at: {front: $lrbg + 90m * $scale}}
  - {expect: {dmi: {no_text: Works ahead}}, at: {front: $lrbg + 120m * $scale}}
  - {expect: {dmi: {text: Level crossing not protected}}, at: {front: $lrbg + 140m * $scale}}
  - expect: {jru: {NID_MESSAGE_JRU: 16, Q_TEXT: 0}}
  - {expect: {dmi: {no_text: Level crossing not protected}}, at: {front: $lrbg + 160m * $scale}}
  - expect: {jru: {NID_MESSAGE_JRU: 17, Q_TEXT: 0}}
---
version: 1
case: 3.12.3.for-a-time
title: A text's time counts from its start, and the text does not come back
requirements: [3.12.3.4.3, 3.12.3.4.3.b, 3.12.3.4.5]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, D_TEXTDISPLAY: 90, T_TEXTDISPLAY: 4, text: Works ahead}}
  - {expect: {dmi: {text: Works ahead}}, at: {front: $lrbg + 90m * $scale}}
  - {expect: {dmi: {no_text: Works ahead}}, after: 3.8s, within: 4.4s}
  - {always: {dmi: {no_text: Works ahead}}, for: 3s}
---
version: 1
case: 3.12.3.while-in-a-mode
title: A text starts with its mode and ends when that is left, once only
requirements: [3.12.3.4.2, 3.12.3.4.2.b, 3.12.3.4.3, 3.12.3.4.3.c, 3.12.3.4.5]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: on-sight, values: {code: 1, kind: 0, next: OS}}
  - {name: limited-supervision, values: {code: 12, kind: 2, next: LS}}
steps:
  - rbc: {message: 24, packets: {packet: 72, M_MODETEXTDISPLAY: $code, M_MODETEXTDISPLAY(1): $code, text: Look out}}
  - {always: {dmi: {no_text: Look out}}, for: 2s}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 0, M_MAMODE: $kind, L_MAMODE: 3000}]}
  - expect: {mode: $next}
  - driver: {acknowledge: true}
  - expect: {dmi: {text: Look out}}
  - {always: {dmi: {text: Look out}}, for: 2s}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 3000}}
  - expect: {mode: FS, dmi: {no_text: Look out}}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 0, M_MAMODE: $kind, L_MAMODE: 3000}]}
  - expect: {mode: $next}
  - driver: {acknowledge: true}
  - {always: {dmi: {no_text: Look out}}, for: 2s}
---
version: 1
case: 3.12.3.while-in-a-level
title: One text ends and another starts with a change of level
requirements: [3.12.3.4.2, 3.12.3.4.2.c, 3.12.3.4.3, 3.12.3.4.3.d]
extends: profiles-slow
applies: {levels: L1, modes: FS}
given: {session: true}
steps:
  - balise:
      packets:
        - {packet: 72, M_MODETEXTDISPLAY: 15, M_LEVELTEXTDISPLAY: 2, M_MODETEXTDISPLAY(1): 15, M_LEVELTEXTDISPLAY(1): 2, text: Signals}
  - balise: {packets: {packet: 72, M_LEVELTEXTDISPLAY: 3, text: Radio}}
  - balise: {packets: {packet: 72, M_LEVELTEXTDISPLAY: 4, text: Moving block}}
  - expect: {dmi: {text: Signals}}
  - {always: {dmi: {text: Signals, no_text: [Radio, Moving block]}}, for: 2s}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {level: L2, dmi: {text: Radio, no_text: [Signals, Moving block]}}
---
version: 1
case: 3.12.3.for-a-national-system
title: A text for level NTC is shown only under the national system that it names
requirements: [3.12.3.4.2.c]
extends: profiles-slow
applies: {levels: L1, modes: NL}
steps:
  - balise: {packets: {packet: 72, M_LEVELTEXTDISPLAY: 1, NID_NTC: 2, text: Other}}
  - balise: {packets: {packet: 72, M_LEVELTEXTDISPLAY: 1, NID_NTC: 1, text: Ours}}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}
  - expect: {jru: {NID_MESSAGE_JRU: 18, L_TEXT: 4}}
  - {never: {jru: {NID_MESSAGE_JRU: 18, L_TEXT: 5}}, since: 1, for: 2s}
---
version: 1
case: 3.12.3.one-or-all-events
title: A text starts and ends with its first event, or only with its last
requirements: [3.12.3.4.3.1, 3.12.3.4.6]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 72, Q_TEXTDISPLAY: 0, D_TEXTDISPLAY: 150, M_MODETEXTDISPLAY: 0, L_TEXTDISPLAY: 50, T_TEXTDISPLAY: 2, text: First}
  - rbc:
      message: 24
      packets:
        - {packet: 72, Q_TEXTDISPLAY: 1, D_TEXTDISPLAY: 110, M_MODETEXTDISPLAY: 0, L_TEXTDISPLAY: 50, T_TEXTDISPLAY: 2, text: Last}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTDISPLAY: 1, D_TEXTDISPLAY: 110, M_MODETEXTDISPLAY: 1, text: Never}}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTDISPLAY: 0, D_TEXTDISPLAY: 150, M_MODETEXTDISPLAY: 0, L_TEXTDISPLAY: 30, text: Long}}
  - {expect: {dmi: {text: [First, Long]}}, within: 1.5s}
  - {expect: {dmi: {no_text: First}}, after: 1.8s, within: 2.4s}
  - {expect: {dmi: {text: Last}}, at: {front: $lrbg + 110m * $scale}}
  - {expect: {dmi: {no_text: Last}}, at: {front: $lrbg + 160m * $scale}}
  - {expect: {dmi: {no_text: Long}}, at: {front: $lrbg + 180m * $scale}}
  - {never: {dmi: {text: Never}}, since: 1, for: 1s}
---
version: 1
case: 3.12.3.all-end-events-with-time-last
title: A text that needs all its end events waits for its time after the end of its stretch
requirements: [3.12.3.4.3.1]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTDISPLAY: 1, D_TEXTDISPLAY: 90, L_TEXTDISPLAY: 10, T_TEXTDISPLAY: 5, text: Last}}
  - {expect: {dmi: {text: Last}}, at: {front: $lrbg + 90m * $scale}}
  - {expect: {dmi: {no_text: Last}}, after: 4.8s, within: 5.4s}
---
version: 1
case: 3.12.3.already-ended
title: A text whose end has come at its start is never shown
requirements: [3.12.3.4.4]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, D_TEXTDISPLAY: 10, L_TEXTDISPLAY: 20, text: Too late}}
  - rbc: {message: 24, packets: {packet: 72, D_TEXTDISPLAY: 10, L_TEXTDISPLAY: 200, text: In time}}
  - expect: {dmi: {text: In time}}
  - {never: {jru: {NID_MESSAGE_JRU: 18, L_TEXT: 8}}, since: 1, for: 2s}
