version: 1
case: 4.7.2.texts-by-mode
title: A stored text is not shown in SN, nor asked to be acknowledged there
requirements: [4.7.2.2.19, 4.7.2.1.16]
applies: {levels: L0, modes: UN}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 72, text: Mind the gap}}
  - expect: {dmi: {texts: Mind the gap}}
  - move: {speed: 0}
  - wait: 0.5s
  - driver: {select: Level, enter: {Level: NTC 1}}
  - expect: {mode: SN, dmi: {texts: [], ack: none}}
---
version: 1
case: 4.7.2.indications-over-a-trip
title: In TR and PT slippery rail, the position and an inhibited brake are still shown, and a non stopping area is not
requirements: [4.7.2.2.21, 4.7.2.2.22, 4.7.2.2.23, 4.7.2.2.32, 4.7.2.2.17]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: [{packet: 3, Q_NVDRIVER_ADHES: 1}, {packet: 79, NID_BG: $lrbg_id - $country * 16384, M_POSITION: 43000, Q_MPOSITION: 1}]}
  - rbc: {message: 24, packets: {packet: 68, L_TRACKCOND: 900, M_TRACKCOND: 0, D_TRACKCOND(1): 0, L_TRACKCOND(1): 900, M_TRACKCOND(1): 6}}
  - expect: {dmi: {symbol: [TC10, TC17, DR03]}}
  - driver: {select: Adhesion, enter: {Adhesion: Slippery rail}, home: true}
  - driver: {press: Toggle position}
  - rbc: {message: 16, NID_EM: 1}
  - expect: {mode: TR, dmi: {symbol: [ST01, ST02], orders: TC17, geo_position: 43000m + $front - $lrbg}}
  - driver: {acknowledge: true}
  - expect: {mode: PT, dmi: {symbol: ST02, no_symbol: ST01, orders: TC17, geo_position: 43000m + $front - $lrbg, gauge: {pointer: grey}}}
---
version: 1
case: 4.7.2.closed-desk-clears-the-windows
title: A desk that closes in the middle of an entry goes dark, and opens with the first window of a new start
requirements: [4.7.2.1.1, 4.7.2.2.1]
applies: {levels: L1, modes: SR}
steps:
  - driver: {select: Train data, enter: {Length (m): 321}}
  - tiu: {cab: none}
  - expect: {dmi: {dark: true, fields: [], echoes: [], keyboard: [], no_button: Close, no_symbol: [MO09, MO13, LE03], clock: false}}
  - driver: {keys: [{name: Complete}, {name: Enter}, {name: Main}]}
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID, disabled: Close}}
  - driver: {press: Enter, home: true}
  - driver: {select: Train data}
  - expect: {dmi: {field: {Length (m): $train_length}, not_accepted: Length (m)}}
---
version: 1
case: 4.7.2.track-ahead-free
title: The question whether the track ahead is free has a plain button, which goes with the answer (DMI 8.2.3.3)
requirements: [4.7.2.1.32, 4.7.2.2.31]
applies: {levels: L2, modes: [SR, OS, LS]}
steps:
  - driver: {keys: {name: Track ahead free}}
  - {never: {rtm: {to: A, message: 149}}, for: 0.5s}
  - rbc: {message: 34, L_TAFDISPLAY: 500}
  - expect: {dmi: {symbol: DR02, enabled: Track ahead free, not_delayed: Track ahead free, ack: none}}
  - driver: {press: Track ahead free}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 22}}
  - expect: {dmi: {no_symbol: DR02, no_button: Track ahead free}}
---
version: 1
case: 4.7.2.lowest-supervised-speed
title: LS shows the lowest supervised speed with its symbol, and loses both with the mode
requirements: [4.7.2.2.9]
applies: {levels: L2, modes: LS}
steps:
  - rbc: {message: 3, packets: [&limit {packet: 15, V_LOA: 7, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2}]}
  - expect: {dmi: {symbol: LS01, gauge: {lssma: 35km/h}}}
  - rbc: {message: 3, packets: *limit}
  - expect: {mode: FS, dmi: {no_symbol: LS01, gauge: {lssma: none}}}
---
version: 1
case: 4.7.2.overspeed-without-speeds
title: The modes that hide their speeds still colour the pointer and sound the warning (DMI table 8, 7.2.3.3)
requirements: [4.7.2.2.10, 4.7.2.2.5]
applies: [{levels: L1, modes: [SH, SR, OS, LS]}, {levels: L0, modes: UN}]
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 3, V_NVSHUNT: 2, V_NVSTFF: 2, V_NVONSIGHT: 2, V_NVLIMSUPERV: 2, V_NVUNFIT: 2}}
  - move: {speed: 12km/h}
  - expect: {dmi: {speeds: false, gauge: {pointer: orange, intervention: none}, no_sound: warning}}
  - {always: {dmi: {speeds: false, gauge: {pointer: orange, intervention: none}, no_sound: warning}}, for: 0.5s}
  - move: {speed: 14.7km/h * ($train_speed / $measured_speed)}
  - expect: {dmi: {gauge: {pointer: orange}, sound: warning}}
  - move: {speed: 17km/h, wait: false}
  - expect: {dmi: {symbol: ST01, gauge: {pointer: red, intervention: none}, no_sound: warning}}
---
version: 1
case: 4.7.2.brake-released-by-the-driver
title: A brake that the driver releases is asked for only at a standstill, and its end makes no sound (DMI 8.2.2.3.4, 8.2.2.3.6)
requirements: [4.7.2.1.26, 4.7.2.2.17, 4.7.2.2.43]
applies: {levels: L1, modes: SR}
steps:
  - tiu: {direction: neutral}
  - move: {speed: 5km/h, hauled: true, distance: 6m}
  - expect: {dmi: {symbol: ST01, texts: Runaway movement}}
  - {always: {dmi: {ack: none}}, for: 2s}
  - move: {speed: 0}
  - expect: {dmi: {ack: brake, symbol: ST01, not_delayed: Acknowledge, sound: info, texts: Runaway movement}}
  - expect: {dmi: {no_sound: info}}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 16}}
  - {never: {dmi: {sound: info}}, for: 1.5s}
finally: {dmi: {no_symbol: ST01, ack: none}}
