version: 1
case: 3.12.5.opened-and-given-again
title: A crossing at which the train has stopped is an end of authority again when it is moved, and free when it is protected
requirements: [3.12.5.2, 3.12.5.3, 5.16.1.1, 5.16.1.5.a, 5.16.2.1]
applies: {levels: L2, modes: FS}
steps:
  - authority: {end: $lrbg + 5000m}
  - rbc: &near {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: 100, L_LX: 20, Q_LXSTATUS: 1, V_LX: 4, Q_STOPLX: 1, L_STOPLX: 100}}
  - expect: &open {dmi: {symbol: LX01, permitted: 20km/h, authority_end: $lrbg + 5000m}}
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: 3000, L_LX: 20, Q_LXSTATUS: 1, V_LX: 4, Q_STOPLX: 1, L_STOPLX: 100}}
  - expect: {dmi: {permitted: 120km/h, authority_end: $lrbg + 3000m}}
  - rbc: *near
  - expect: *open
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 2, D_LX: 100, L_LX: 20, Q_LXSTATUS: 1, V_LX: 4, Q_STOPLX: 1, L_STOPLX: 10}}
  - expect: {dmi: {authority_end: $lrbg + 100m}}
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 2, D_LX: 100, L_LX: 20}}
  - expect: *open
  - move: {speed: 10km/h}
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: 100, L_LX: 20}}
  - expect: {dmi: {no_symbol: LX01, permitted: 120km/h}}
---
version: 1
case: 3.12.5.stop-demanded-later
title: A crossing that could be passed without a stop is an end of authority again when it is given with one
requirements: [3.12.5.3, 3.12.5.6.b, 5.16.3.2]
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
steps:
  - let: {start: round($front - $lrbg) + 120m}
  - rbc: &free {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: $start, L_LX: 20, Q_LXSTATUS: 1, V_LX: 10}}
  - expect: {dmi: {symbol: LX01, permitted: 50km/h}}
  - rbc: *free
  - {always: {dmi: {symbol: LX01, permitted: 50km/h}}, for: 1s}
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: $start, L_LX: 20, Q_LXSTATUS: 1, V_LX: 10, Q_STOPLX: 1, L_STOPLX: 30}}
  - expect: {dmi: {symbol: LX01, authority_end: $lrbg + $start}}
---
version: 1
case: 3.12.3.all-of-one-event
title: Where all events must hold, those that are not used do not count
requirements: [3.12.3.4.3.1, 3.12.3.4.2.b, 3.12.3.4.3.a, 3.12.3.4.3.b, 3.12.3.4.3.c, 3.12.3.4.5]
extends: profiles-slow
applies: {levels: L2, modes: FS}
steps:
  - let: {start: round($front - $lrbg) + 30m, scale: $train_speed / $measured_speed}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTDISPLAY: 1, T_TEXTDISPLAY: 3, text: Timed}}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTDISPLAY: 1, D_TEXTDISPLAY: $start, L_TEXTDISPLAY: 10, text: Placed}}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTDISPLAY: 1, M_MODETEXTDISPLAY: 1, M_MODETEXTDISPLAY(1): 1, text: On sight}}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTDISPLAY: 1, text: Endless}}
  - expect: {dmi: {text: [Timed, Endless], no_text: [Placed, On sight]}}
  - {expect: {dmi: {no_text: Timed}}, after: 2.5s, within: 3.4s}
  - {expect: {dmi: {text: Placed}}, at: {front: $lrbg + $start * $scale}}
  - {expect: {dmi: {no_text: [Placed, On sight]}}, at: {front: $lrbg + ($start + 10m) * $scale}}
  - driver: {attentive: true}
  - authority: {end: $front + 3km, mode: OS}
  - expect: {mode: OS, dmi: {text: On sight}}
  - {always: {dmi: {text: [On sight, Endless]}}, for: 2s}
  - authority: {end: $front + 3km}
  - expect: {mode: FS, dmi: {no_text: On sight, text: Endless}}
  - authority: {end: $front + 3km, mode: OS}
  - {always: {dmi: {no_text: On sight}}, for: 2s}
---
version: 1
case: 3.12.3.each-recorded-once
title: The start and the end of texts that overlap are each recorded once
requirements: [3.12.3.4.3.b]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: [{packet: 72, T_TEXTDISPLAY: 2, text: One}, {packet: 76, T_TEXTDISPLAY: 3, Q_TEXT: 1}]}
  - expect: {jru: {NID_MESSAGE_JRU: 18, L_TEXT: 3}}
  - {since: 1, expect: {jru: {NID_MESSAGE_JRU: 16, Q_TEXT: 1}}}
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 4, text: Second}}
  - expect: {jru: {NID_MESSAGE_JRU: 18, L_TEXT: 6}}
  - expect: {jru: {NID_MESSAGE_JRU: 19, L_TEXT: 3}}
  - expect: {jru: {NID_MESSAGE_JRU: 17, Q_TEXT: 1}}
  - expect: {jru: {NID_MESSAGE_JRU: 19, L_TEXT: 6}}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 16}}, for: 7s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 17}}, for: 1s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 18}}, for: 1s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 19}}, for: 1s}
---
version: 1
case: 3.12.3.two-to-acknowledge
title: An acknowledgement answers one text, which ends at once or at its end as it was told
requirements: [3.12.3.4.3.2.a, 3.12.3.4.3.2.b, 3.12.3.4.7, 3.12.3.4.7.1, 3.12.3.4.7.2, 3.12.3.5.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 7, Q_TEXTCONFIRM: 2, Q_CONFTEXTDISPLAY: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 11, text: First}}
  - expect: {dmi: {text: First, ack: plain text}}
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 9, Q_TEXTCONFIRM: 2, Q_CONFTEXTDISPLAY: 0, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 12, text: Second}}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 158, NID_TEXTMESSAGE: 11}}
  - expect: {dmi: {text: Second, ack: plain text}}
  - {since: 1, expect: {tiu: {service_brake: true}}, after: 8.8s, within: 11s}
  - {since: 1, never: {rtm: {to: A, message: 158}}, for: 1s}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 158, NID_TEXTMESSAGE: 12}}
  - expect: {tiu: {service_brake: false}, dmi: {no_text: [First, Second], ack: none}}
---
version: 1
case: 3.12.3.beyond-a-stop
title: Texts that would start beyond a conditional stop are deleted, and those that start before it or anywhere are kept
requirements: [A.3.4.1.3, A.3.4.1.3.9]
applies: {levels: L2, modes: FS}
variants:
  - {name: plain-beyond, values: {plain: 120, fixed: 90}}
  - {name: fixed-beyond, values: {plain: 90, fixed: 120}}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 72, D_TEXTDISPLAY: $plain, L_TEXTDISPLAY: 200, text: Works}
        - {packet: 76, D_TEXTDISPLAY: $fixed, L_TEXTDISPLAY: 200, Q_TEXT: 0}
  - rbc: {message: 24, packets: {packet: 72, text: Anywhere}}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 100}
  - expect: {rtm: {to: A, message: 147}}
  - rbc: {message: 18, NID_EM: 1}
  - authority: {end: $front + 3km}
  - move: {speed: 36km/h, until: $lrbg + 135m}
  - do:
      - {when: {variants: plain-beyond}, expect: {dmi: {text: [Level crossing not protected, Anywhere], no_text: Works}}}
      - {when: {variants: fixed-beyond}, expect: {dmi: {text: [Works, Anywhere], no_text: Level crossing not protected}}}
---
version: 1
case: 3.12.3.waiting-through-a-mode
title: Texts that wait for their place outlast SR, but not SH
requirements: [4.10.1.3.3.23, 4.10.1.3.3.24]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
variants: [name: staff-responsible, name: shunting]
steps:
  - let: {group: $ahead}
  - balise:
      packets:
        - {packet: 72, D_TEXTDISPLAY: 30, text: Works}
        - {packet: 76, D_TEXTDISPLAY: 30, Q_TEXT: 0}
  - balise: {packets: [{packet: 72, text: Shown}, {packet: 76, Q_TEXT: 1}]}
  - use: modes.halt
  - do:
      - {when: {variants: staff-responsible}, use: modes.override}
      - {when: {variants: shunting}, use: modes.shunting}
  - move: {speed: 18km/h, until: $group + 40m}
  - do:
      - {when: {variants: staff-responsible}, expect: {dmi: {text: [Works, Level crossing not protected, Shown, Acknowledgement]}}}
      - {when: {variants: shunting}, expect: {dmi: {texts: []}}}
      - {when: {variants: shunting}, always: {dmi: {texts: []}}, for: 0.5s}
---
version: 1
case: 3.12.3.acknowledged-early
title: An early acknowledgement ends a text at once, unless its end condition is needed as well
requirements: [3.12.3.4.3.2, 3.12.3.4.3.2.a, 3.12.3.4.3.2.b, 3.12.3.4.7.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 5, Q_TEXTCONFIRM: 3, Q_CONFTEXTDISPLAY: 1, text: First}}
  - expect: {dmi: {text: First, ack: plain text}}
  - driver: {acknowledge: true}
  - expect: {dmi: {text: First, ack: none}}
  - {expect: {dmi: {no_text: First}}, after: 4.5s, within: 5.5s}
  - rbc: {message: 24, packets: {packet: 76, T_TEXTDISPLAY: 50, Q_TEXTCONFIRM: 3, Q_CONFTEXTDISPLAY: 0, Q_TEXT: 0}}
  - expect: {dmi: {ack: fixed text}}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 17}}
  - {since: 1, always: {tiu: {emergency_brake: false, service_brake: false}}, for: 1s}
---
version: 1
case: 3.12.3.ends-with-the-level
title: Where all events must hold, a text that ends with its level alone stays until then, and one with two events waits for both
requirements: [3.12.3.4.3.1, 3.12.3.4.3.d]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTDISPLAY: 1, M_LEVELTEXTDISPLAY: 3, M_LEVELTEXTDISPLAY(1): 3, text: Radio}}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTDISPLAY: 1, M_MODETEXTDISPLAY: 0, T_TEXTDISPLAY: 1, M_MODETEXTDISPLAY(1): 0, text: Both}}
  - expect: {dmi: {text: [Radio, Both]}}
  - {always: {dmi: {text: [Radio, Both]}}, for: 2s}
  - use: modes.override
  - expect: {dmi: {text: Radio, no_text: Both}}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {level: L1, dmi: {no_text: Radio}}
