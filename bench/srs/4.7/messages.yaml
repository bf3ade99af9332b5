version: 1
case: 4.7.2.order-of-texts
title: Important texts stand above the others, the newest first in each group, and only they sound (DMI 8.2.3.4.7)
requirements: [4.7.2.2.18, 4.7.2.2.19]
applies: {levels: L2, modes: SR}
prepare: [{wait: 2s}]
steps:
  - rbc: {message: 24, packets: {packet: 72, text: First plain}}
  - {never: {dmi: {sound: info}}, for: 1s}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCLASS: 1, text: First important}}
  - expect: {dmi: {texts: [First important, First plain], important: First important, sound: info}}
  - {expect: {dmi: {no_sound: info}}, within: 3s}
  - rbc: {message: 24, packets: {packet: 76, Q_TEXT: 1}}
  - {never: {dmi: {sound: info}}, for: 1s}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCLASS: 1, T_TEXTDISPLAY: 2, text: Second important}}
  - expect: {dmi: {texts: [Second important, First important, Acknowledgement, First plain], important: [Second important, First important], sound: info}}
  - {expect: {dmi: {texts: [First important, Acknowledgement, First plain]}}, after: 1.5s, within: 2.5s}
---
version: 1
case: 4.7.2.scrolling
title: A list of more than five lines scrolls to its ends and no further, and each step is recorded (DMI 8.2.3.4.7 e, 5.3.2.7.5)
requirements: [4.7.2.2.19]
applies: {levels: L2, modes: SR}
steps:
  - {for_each: {word: [One, Two, Three, Four, Five]}, do: [rbc: {message: 24, packets: {packet: 72, text: $word}}, wait: 0.2s]}
  - expect: {dmi: {texts: [Five, Four, Three, Two, One], scrolled: 0}}
  - {never: &either {one_of: [dmi: {enabled: Scroll up}, dmi: {enabled: Scroll down}]}, for: 0.2s}
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 4, text: This text is so long that it takes two lines}}
  - expect: {dmi: {enabled: Scroll down}}
  - {never: {dmi: {enabled: Scroll up}}, for: 0.2s}
  - driver: {press: Scroll down}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 42}}
  - expect: {dmi: {scrolled: 1, enabled: [Scroll up, Scroll down]}}
  - driver: {press: Scroll down}
  - expect: {dmi: {scrolled: 2, enabled: Scroll up}}
  - {never: {dmi: {enabled: Scroll down}}, for: 0.2s}
  - driver: {press: Scroll up}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 41}}
  - expect: {dmi: {scrolled: 1}}
  - {expect: {dmi: {texts: [Five, Four, Three, Two, One], scrolled: 0}}, within: 5s}
  - {never: *either, for: 0.2s}
---
version: 1
case: 4.7.2.requests-in-turn
title: Requests come one at a time in the order of their arrival, a second apart and each with a sound, and a text to acknowledge stands alone (DMI 5.4.1, 8.2.3.4.8)
requirements: [4.7.2.1.15, 4.7.2.1.16, 4.7.2.1.19]
applies: {levels: L2, modes: FS}
prepare: [{wait: 2s}]
steps:
  - rbc: {message: 24, packets: {packet: 72, text: Plain}}
  - expect: {dmi: {text: Plain}}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Older}}
  - expect: {dmi: {ack: plain text, texts: Older, sound: info}}
  - do: [{use: area.give, with: {start: $front + 100m, window: 200m}}, wait: 0.5s]
  - rbc: {message: 24, packets: {packet: 76, Q_TEXTCLASS: 1, Q_TEXTCONFIRM: 1, Q_TEXT: 0}}
  - {always: {dmi: {ack: plain text, texts: Older, no_symbol: MO08}}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 23}}
  - expect: {dmi: {ack: none, no_button: Acknowledge, no_text: Plain}}
  - {expect: {dmi: {ack: OS, symbol: MO08, sound: info, no_text: Plain}}, after: 0.8s, within: 1.3s}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 0}}
  - {expect: {dmi: {ack: fixed text, texts: Level crossing not protected}}, after: 0.8s, within: 1.3s}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 24}}
  - expect: {dmi: {ack: none, text: Plain, no_text: Older}}
---
version: 1
case: 4.7.2.acknowledged-text-stays-silent
title: A text that outlasts its acknowledgement joins the list without another sound (DMI 8.2.3.4.8 c)
requirements: [4.7.2.1.16]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, packets: {packet: 72, text: Plain}}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCLASS: 1, T_TEXTDISPLAY: 60, Q_TEXTCONFIRM: 1, Q_CONFTEXTDISPLAY: 1, text: Lasting}}
  - expect: {dmi: {ack: plain text, sound: info}}
  - expect: {dmi: {no_sound: info}}
  - driver: {acknowledge: true}
  - {never: {dmi: {sound: info}}, for: 1.5s}
finally: {dmi: {ack: none, texts: [Lasting, Plain], important: Lasting}}
---
version: 1
case: 4.7.2.announcement-gives-way
title: An announced level is named, and gives its place to a mode that is to be acknowledged (DMI 8.2.3.1.6, 8.2.3.2.6 to 8.2.3.2.9)
requirements: [4.7.2.2.30, 4.7.2.1.17]
applies: {levels: L2, modes: FS}
vehicle: {national_systems: [{id: 20, name: TPWS}, {id: 9, name: LZB}]}
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 1500, M_LEVELTR: 1, NID_NTC: 9, L_ACKLEVELTR: 100}}
  - expect: {dmi: {symbol: LE08, announced_ntc: LZB, ntc: none}}
  - {use: area.give, with: {start: $front + 100m, window: 200m}}
  - expect: {dmi: {symbol: MO08, no_symbol: [LE08, LE09]}}
  - driver: {acknowledge: true}
  - expect: {dmi: {symbol: LE08, no_symbol: MO08}}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 1500, M_LEVELTR: 1, NID_NTC: 20, L_ACKLEVELTR: 1500}}
  - expect: {dmi: {symbol: LE09, no_symbol: LE08, announced_ntc: TPWS, ack: level}}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 10}}
  - expect: {dmi: {symbol: LE08, no_symbol: LE09, announced_ntc: TPWS}}
---
version: 1
case: 4.7.2.three-orders-at-a-time
title: Orders fill three places from the left, and a fourth waits for one of them (DMI 8.2.3.5.3)
requirements: [4.7.2.2.21]
applies: {levels: L2, modes: FS}
notes: Each packet replaces the one before, and all its areas begin under the train.
steps:
  - rbc: {message: 24, packets: {packet: 68, L_TRACKCOND: 900, M_TRACKCOND: 6}}
  - expect: {dmi: {orders: TC17}}
  - rbc: {message: 24, packets: {packet: 68, L_TRACKCOND: 900, M_TRACKCOND: 8, D_TRACKCOND(1): 0, L_TRACKCOND(1): 900, M_TRACKCOND(1): 6}}
  - expect: {dmi: {orders: [TC17, TC13]}}
  - rbc: {message: 24, packets: {packet: 68, L_TRACKCOND: 900, M_TRACKCOND: 7, D_TRACKCOND(1): 0, L_TRACKCOND(1): 900, M_TRACKCOND(1): 8, D_TRACKCOND(2): 0, L_TRACKCOND(2): 900, M_TRACKCOND(2): 6}}
  - expect: {dmi: {orders: [TC17, TC13, TC15]}}
  - rbc: {message: 24, packets: {packet: 68, L_TRACKCOND: 900, M_TRACKCOND: 5, D_TRACKCOND(1): 0, L_TRACKCOND(1): 900, M_TRACKCOND(1): 7, D_TRACKCOND(2): 0, L_TRACKCOND(2): 900, M_TRACKCOND(2): 8, D_TRACKCOND(3): 0, L_TRACKCOND(3): 900, M_TRACKCOND(3): 6}}
  - {always: {dmi: {orders: [TC17, TC13, TC15], no_symbol: TC19}}, for: 1s}
  - rbc: {message: 24, packets: {packet: 68, L_TRACKCOND: 900, M_TRACKCOND: 5, D_TRACKCOND(1): 0, L_TRACKCOND(1): 900, M_TRACKCOND(1): 7, D_TRACKCOND(2): 0, L_TRACKCOND(2): 900, M_TRACKCOND(2): 6}}
  - expect: {dmi: {symbol: [TC17, TC15, TC19], no_symbol: TC13}}
---
version: 1
case: 4.7.2.toggles
title: The geographical position and the tunnel stopping area can be switched on and off only while they are known (DMI 8.4.4, 8.2.3.6)
requirements: [4.7.2.2.22, 4.7.2.2.23]
applies: {levels: L2, modes: FS}
steps:
  - expect: {dmi: {no_button: [Toggle position, Toggle tunnel, Toggle speeds], no_symbol: [DR03, DR05], tunnel: none}}
  - rbc: {message: 24, packets: [{packet: 79, NID_BG: $lrbg_id - $country * 16384, M_POSITION: 43000, Q_MPOSITION: 1}, {packet: 68, D_TRACKCOND: 700, L_TRACKCOND: 300, M_TRACKCOND: 1}]}
  - expect: {dmi: {symbol: [DR03, DR05], tunnel: none}}
  - driver: {press: Toggle position}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 30}}
  - expect: {dmi: {geo_position: 43000m + $front - $lrbg, no_symbol: DR03, symbol: DR05}}
  - driver: {press: Toggle tunnel}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 39}}
  - expect: {dmi: {symbol: TC37, no_symbol: DR05, tunnel: $lrbg + 700m - $front}}
  - driver: {press: [Toggle position, Toggle tunnel]}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 33}}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 40}}
  - expect: {dmi: {symbol: [DR03, DR05], no_symbol: TC37, tunnel: none}}
---
version: 1
case: 4.7.2.local-time
title: The local time runs on the display (DMI 8.4.3)
requirements: [4.7.2.2.38]
applies: [{levels: L1, modes: [SH, FS, SR, NL, PT]}, {levels: L0, modes: UN}]
steps:
  - expect: {dmi: {clock: true}}
  - {always: {dmi: {clock: true}}, for: 3s}
---
version: 1
case: 4.7.2.position-stays-switched-on
title: The geographical position comes back unasked if it was on when it was lost (DMI 8.4.4.5, 8.4.4.10)
requirements: [4.7.2.2.23]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {NID_BG: 900, packets: {packet: 79, NID_BG: 900, M_POSITION: 5000, Q_MPOSITION: 1}}
  - expect: {dmi: {symbol: DR03}}
  - driver: {press: Toggle position}
  - balise: {NID_BG: 901, packets: {packet: 79, NID_BG: 901, M_POSITION: 16777215}}
  - expect: {dmi: {no_symbol: DR03, no_button: Toggle position}}
  - let: {post: $front + 10m}
  - balise: {at: $post, NID_BG: 902, packets: {packet: 79, NID_BG: 902, M_POSITION: 9000, Q_MPOSITION: 1}}
  - move: {speed: 0}
  - expect: {dmi: {geo_position: 9000m + $front - $post, no_symbol: DR03}}
---
version: 1
case: 4.7.2.status-among-texts
title: A system status message joins the important texts by its age, and hides behind a text to acknowledge (DMI 8.2.3.4.7, 8.2.3.4.8)
requirements: [4.7.2.2.33, 4.7.2.2.19]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {packets: [{packet: 72, text: Plain}]}
  - balise: {packets: [{packet: 72, Q_TEXTCLASS: 1, text: Older}]}
  - wait: 2s
  - balise: {packets: {packet: 254}}
  - expect: {dmi: {texts: [Trackside malfunction, Older, Plain], important: [Trackside malfunction, Older], sound: info}}
  - balise: {packets: [{packet: 72, Q_TEXTCLASS: 1, text: Newer}]}
  - expect: {dmi: {texts: [Newer, Trackside malfunction, Older, Plain]}}
  - balise: {packets: [{packet: 72, Q_TEXTCONFIRM: 1, text: Asked}]}
  - expect: {dmi: {texts: Asked}}
  - driver: {acknowledge: true}
  - expect: {dmi: {texts: [Newer, Trackside malfunction, Older, Plain]}}
---
version: 1
case: 4.7.2.inside-a-stopping-area
title: Inside a tunnel stopping area no distance is shown, and a crossing shares the places of the orders (DMI 8.2.3.6.7, 8.2.3.6.8, 8.2.3.8)
requirements: [4.7.2.2.22, 4.7.2.2.25]
applies: {levels: L2, modes: [FS, OS]}
steps:
  - rbc: {message: 24, packets: {packet: 68, L_TRACKCOND: 900, M_TRACKCOND: 1, D_TRACKCOND(1): 0, L_TRACKCOND(1): 900, M_TRACKCOND(1): 6}}
  - expect: {dmi: {symbol: DR05, orders: TC17}}
  - driver: {press: Toggle tunnel}
  - expect: {dmi: {symbol: TC36, no_symbol: [TC37, DR05], tunnel: none, orders: TC17}}
  - rbc: {message: 24, packets: {packet: 88, D_LX: round($front - $lrbg) + 60m, L_LX: 20, Q_LXSTATUS: 1, V_LX: 2}}
  - expect: {dmi: {orders: [TC17, LX01]}}
---
version: 1
case: 4.7.2.withdrawn-requests
title: A request that ends unanswered leaves the queue, whether it is on offer or waits, and texts keep their turn (DMI 5.4.1.7, 5.4.1.9)
requirements: [4.7.2.1.16, 4.7.2.1.19]
applies: {levels: L2, modes: FS}
steps:
  - &ahead {use: area.give, with: {start: $front + 100m, window: 200m}}
  - expect: {dmi: {ack: OS}}
  - {for_each: {word: [First, Second]}, do: [rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: $word}}, wait: 0.2s]}
  - {always: {dmi: {ack: OS}}, for: 1s}
  - &withdraw {authority: {end: $front + 3km}}
  - expect: {dmi: {ack: plain text, texts: First, no_symbol: MO08}}
  - do: [*ahead, wait: 0.5s, *withdraw, wait: 0.5s]
  - driver: {acknowledge: true}
  - {expect: {dmi: {ack: plain text, texts: Second}}, after: 0.8s, within: 1.3s}
  - driver: {acknowledge: true}
  - {always: {mode: FS, dmi: {ack: none}}, for: 1.5s}
