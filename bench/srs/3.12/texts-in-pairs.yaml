version: 1
case: 3.12.3.text-for-the-present-mode
title: Of texts for two modes, only that for the present one is shown
requirements: [3.12.3.4.2.b]
applies: {levels: L1, modes: [SR, OS, LS, NL]}
given: {speed: 18km/h}
steps:
  - balise: {packets: {packet: 72, M_MODETEXTDISPLAY: 14, text: Not now}}
  - balise: {packets: {packet: 72, M_MODETEXTDISPLAY: $mode, text: Now}}
  - expect: {dmi: {text: Now, no_text: Not now}}
---
version: 1
case: 3.12.3.text-for-trip
title: Texts follow the train from FS through TR into PT
requirements: [3.12.3.4.2.b, 3.12.3.4.3.c]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 72, M_MODETEXTDISPLAY: 7, M_MODETEXTDISPLAY(1): 7, text: Tripped}}
  - balise: {packets: {packet: 72, M_MODETEXTDISPLAY: 8, text: Call}}
  - balise: {packets: {packet: 12, V_MAIN: 0}}
  - expect: {mode: TR, dmi: {text: Tripped, no_text: Call}}
  - {expect: {dmi: {ack: TR}}, within: 10s}
  - driver: {acknowledge: true}
  - expect: {mode: PT, dmi: {text: Call, no_text: Tripped}}
---
version: 1
case: 3.12.3.text-for-level-0
title: A text that needs level 0 and mode UN waits for the border
requirements: [3.12.3.4.2.c, 3.12.3.4.3.1]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 72, Q_TEXTDISPLAY: 1, M_MODETEXTDISPLAY: 4, M_LEVELTEXTDISPLAY: 0, text: Unfitted}}
  - {always: {dmi: {no_text: Unfitted}}, for: 2s}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - expect: {dmi: {ack: level}}
  - driver: {acknowledge: true}
  - expect: {mode: UN, dmi: {text: Unfitted}}
---
version: 1
case: 3.12.3.brake-at-the-end-of-the-stretch
title: The brake for a missing acknowledgement comes at the text's end place, and the acknowledgement releases it
requirements: [3.12.3.4.7, 3.12.3.4.7.1]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 76, D_TEXTDISPLAY: 80, L_TEXTDISPLAY: 40, Q_TEXTCONFIRM: 2, Q_CONFTEXTDISPLAY: 1, Q_TEXT: 0}}
  - {expect: {dmi: {ack: fixed text}}, at: {front: $lrbg + 80m * $scale}}
  - {expect: {tiu: {service_brake: true}}, at: {front: $lrbg + 120m * $scale}}
  - driver: {acknowledge: true}
  - {expect: {tiu: {service_brake: false}, dmi: {no_text: Level crossing not protected}}, within: 1.5s}
---
version: 1
case: 3.12.3.no-end-condition
title: A text with no end event stays, and causes no brake, until it is acknowledged
requirements: [3.12.3.4.3.1, 3.12.3.4.7]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: one-event, values: {all: 0}}
  - {name: all-events, values: {all: 1}}
steps:
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTDISPLAY: $all, Q_TEXTCONFIRM: 2, Q_CONFTEXTDISPLAY: 0, text: Grüße}}
  - expect: {dmi: {text: Grüße, ack: plain text}}
  - {always: {dmi: {text: Grüße}, tiu: {service_brake: false}}, for: 5s}
  - driver: {acknowledge: true}
  - expect: {dmi: {no_text: Grüße}}
---
version: 1
case: 3.12.3.identifier-of-a-waiting-text
title: A text that is not yet shown holds its identifier too, but not against a text without a report
requirements: [3.12.3.5.3]
extends: profiles-running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, D_TEXTDISPLAY: 900, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 0, text: Later}}
  - rbc: {message: 24, packets: {packet: 76, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 0, Q_TEXT: 1}}
  - {always: {dmi: {ack: none}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: No report}}
  - expect: {dmi: {text: No report, ack: plain text}}
