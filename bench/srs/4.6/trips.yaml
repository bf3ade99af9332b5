version: 1
case: 4.6.3.12-end-passed-in-level-1
title: In level 1 the train trips when the min safe position of its antenna passes the end
requirements: [4.6.3.13, 4.6.2.37, 4.6.2.50, 4.6.2.75, 4.4.13.1.3, 4.7.2.2.11, 4.5.2.1.30]
applies: {levels: L1, modes: [FS, LS, OS]}
given: {speed: 20km/h}
notes: The antenna is 3 m behind the front.
steps:
  - let: {end: $front + 100m}
  - do:
      - {when: {modes: FS}, authority: {end: $end}}
      - {when: {modes: LS}, authority: {end: $end, mode: LS}}
      - {when: {modes: OS}, authority: {end: $end, mode: OS}}
  - move: {speed: 20km/h, hauled: true, wait: false}
  - {expect: {mode: TR}, at: {min_front: $end + 3m}}
  - expect: {dmi: {text: Unauthorized passing of EOA / LOA}}
---
version: 1
case: 4.6.3.16-end-passed-by-radio
title: In levels 2 and 3 the train trips when its min safe front end passes the end
requirements: [4.6.3.17, 4.6.2.37, 4.6.2.50, 4.6.2.75, 4.4.13.1.3, 4.5.2.1.30]
applies: [{levels: L2, modes: [FS, LS, OS]}, {levels: L3, modes: FS}]
given: {speed: 10km/h}
steps:
  - let: {end: $front + 60m}
  - do:
      - {when: {modes: FS}, authority: {end: $end}}
      - {when: {modes: LS}, authority: {end: $end, mode: LS}}
      - {when: {modes: OS}, authority: {end: $end, mode: OS}}
  - move: {speed: 10km/h, hauled: true, wait: false}
  - {expect: {mode: TR}, at: {min_front: $end}}
  - expect: {dmi: {text: Unauthorized passing of EOA / LOA}}
---
version: 1
case: 4.6.3.17-linking-reaction
title: A missed group whose linking reaction is a trip trips the train
requirements: [4.6.3.18, 4.6.2.37, 4.6.2.50, 4.6.2.75, 4.5.2.1.3]
applies: {levels: L1, modes: [FS, LS, OS]}
given: {speed: 25km/h}
steps:
  - let: {first: $ahead}
  - balise: {at: $first, packets: {packet: 5, D_LINK: 60, NID_BG: 901, Q_LINKREACTION: 0, Q_LOCACC: 2}}
  - {expect: {mode: TR}, at: {min_front: $first + 65m}}
  - expect: {dmi: {text: Balise read error}}
---
version: 1
case: 4.6.3.66-group-the-wrong-way-round
title: A linked group that is passed against its announced direction trips the train, whatever the linking reaction
requirements: [4.6.3.64, 4.6.2.37, 4.6.2.50, 4.6.2.75]
applies: {levels: L1, modes: [FS, LS, OS]}
given: {speed: 25km/h}
steps:
  - let: {first: $ahead}
  - balise: {at: $first, packets: {packet: 5, D_LINK: 60, NID_BG: 901, Q_LINKREACTION: 2, Q_LOCACC: 10}}
  - balise: {at: $first + 57m, NID_BG: 901, reverse: true}
  - expect: {mode: TR}
---
version: 1
case: 4.6.3.18-trip-order
title: A trip order from a balise group trips the train
requirements: [4.6.3.19, 4.6.2.37, 4.6.2.50, 4.6.2.63, 4.6.2.75, 4.5.2.1.58]
applies: {levels: L1, modes: [FS, LS, SR, OS]}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 12}}
  - expect: {mode: TR, tiu: {emergency_brake: true}, dmi: {symbol: MO04}}
---
version: 1
case: 4.6.3.18-trip-order-ignored
title: A trip order does nothing in the other modes and levels
requirements: [4.5.2.1.58, 4.8.3.1.1.2.5, 4.8.4.2.2.3]
applies: [{levels: L1, modes: [SB, PS, SH, SL, NL]}, {levels: [L2, L3], modes: [FS, SR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 12}}
  - {since: 1, always: {mode: $mode}, for: 3s}
---
version: 1
case: 4.6.3.20-unconditional-stop
title: An unconditional emergency stop trips the train
requirements: [4.6.3.21, 4.6.2.12, 4.6.2.37, 4.6.2.50, 4.6.2.63, 4.6.2.75, 4.5.2.1.32, 4.8.3.1.1.2.82, 4.8.4.2.2.43, 4.7.2.2.28]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS]}, {levels: L3, modes: FS}]
steps:
  - rbc: {message: 16, NID_EM: 5}
  - expect: {mode: TR, dmi: {text: Emergency stop}}
  - expect: {rtm: {to: A, message: 147, NID_EM: 5}}
---
version: 1
case: 4.6.3.20-unconditional-stop-rejected
title: An unconditional emergency stop is neither obeyed nor acknowledged in the other modes and levels
requirements: [4.5.2.1.32, 4.8.3.1.1.2.82, 4.8.4.2.2.43]
applies: [{levels: L2, modes: [SL, NL, TR, PT, RV]}, {levels: L1, modes: FS}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
steps:
  - rbc: {message: 16, NID_EM: 5}
  - {never: {rtm: {to: A, message: 147, NID_EM: 5}}, for: 3s}
finally: {mode: $mode}
---
version: 1
case: 4.6.3.41-silent-rbc
title: When T_NVCONTACT runs out and its reaction is a trip, the train trips
requirements: [4.6.3.42, 4.6.2.37, 4.6.2.50, 4.6.2.75, 4.5.2.1.9]
applies: {levels: L2, modes: [FS, LS, OS]}
steps:
  - rbc: {message: 24, packets: {packet: 3, T_NVCONTACT: 10, M_NVCONTACT: 0}}
  - {expect: {mode: TR, dmi: {text: Communication error}}, after: 9s, within: 11s}
---
version: 1
case: 4.6.3.41-silent-rbc-in-other-modes
title: T_NVCONTACT is not supervised in the other modes
requirements: [4.5.2.1.9]
applies: {levels: L2, modes: [SR, SL, NL, PT, RV]}
steps:
  - rbc: {message: 24, packets: {packet: 3, T_NVCONTACT: 5, M_NVCONTACT: 0}}
  - {always: {mode: $mode, tiu: {emergency_brake: false, service_brake: false}}, for: 10s}
---
version: 1
case: 4.6.3.65-newer-system-version
title: A telegram of a system version that is too new trips the train in levels 1 to 3
requirements: [4.6.3.63, 4.6.2.26, 4.6.2.37, 4.6.2.50, 4.6.2.63, 4.6.2.75, 4.5.2.1.64, 4.7.2.2.44, 4.8.3.1.1.2.91]
applies: [{levels: L1, modes: [SH, FS, LS, SR, OS]}, {levels: [L2, L3], modes: FS}]
given: {speed: 20km/h}
steps:
  - balise: {M_VERSION: 48}
  - expect: {mode: TR, dmi: {text: Trackside not compatible}}
---
version: 1
case: 4.6.3.65-newer-system-version-without-a-trip
title: Such a telegram trips no train in the other modes and levels
requirements: [4.6.3.63]
applies: [{levels: L1, modes: [SB, PS, SL, NL]}, {levels: L0, modes: [SH, UN]}, {levels: LNTC, modes: [SH, SN]}]
given: {speed: 20km/h}
steps:
  - balise: {M_VERSION: 48}
  - {since: 1, always: {mode: $mode}, for: 2s}
---
version: 1
case: 4.6.3.69-front-behind-the-track-description
title: The train trips when its front rolls back behind the start of the speed and gradient profiles
requirements: [4.6.3.67, 4.6.2.37, 4.6.2.50, 4.6.2.75]
applies: {levels: L1, modes: [FS, LS, OS]}
given: {speed: 10km/h}
steps:
  - do: [{move: {speed: 0km/h}}, {move: {speed: -20km/h, hauled: true, wait: false}}]
  - {expect: {mode: TR, dmi: {text: No track description}}, within: 60s}
---
version: 1
case: 4.6.3.49-stop-if-in-shunting
title: Packet 132 trips a shunting train only if it says stop
requirements: [4.6.3.50, 4.6.2.26, 4.4.8.1.1.c, 4.4.8.3.1, 4.5.2.1.56, 4.8.3.1.1.2.55, 4.8.4.2.2.29]
applies: {levels: [L1, L2, L3], modes: SH}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 132, Q_ASPECT: 1}}
  - {always: {mode: SH}, for: 1s}
  - balise: {packets: {packet: 132, Q_ASPECT: 0}}
  - expect: {mode: TR, dmi: {text: SH stop order}}
---
version: 1
case: 4.6.3.49-stop-if-in-shunting-ignored
title: Packet 132 does nothing in other modes, nor by itself in levels 0 and NTC
requirements: [4.5.2.1.56, 4.8.3.1.1.13, 4.8.3.1.1.2.55, 4.8.4.2.2.29]
applies: [{levels: L1, modes: [SB, PS, FS, LS, SR, OS, SL, NL]}, {levels: L0, modes: [SH, UN]}, {levels: LNTC, modes: [SH, SN]}]
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 132, Q_ASPECT: 0}}
  - {since: 1, always: {mode: $mode}, for: 2s}
---
version: 1
case: 4.6.3.49-stop-if-in-shunting-at-a-border
title: In levels 0 and NTC packet 132 counts together with an immediate order for level 1, 2 or 3
requirements: [4.8.3.1.1.13, 4.8.3.1.1.2.55]
applies: {levels: [L0, LNTC], modes: SH}
given: {speed: 20km/h}
variants: [{name: L1, values: {to: 2}}, {name: L2, values: {to: 3}}, {name: L3, values: {to: 4}}]
values: {to: 2}
steps:
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}, {packet: 132}]}
  - balise: {packets: [{packet: 41, D_LEVELTR: 500, M_LEVELTR: $to}, {packet: 132}]}
  - {since: 1, always: {mode: SH}, for: 1s}
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: $to}, {packet: 132}]}
  - expect: {mode: TR}
---
version: 1
case: 4.6.3.49-stop-orders-under-override
title: Override lets the train pass one stop order for SH or SR
requirements: [4.6.3.50, 4.6.3.55]
applies: {levels: L1, modes: [SH, SR]}
steps:
  - driver: {select: EOA}
  - move: {speed: 20km/h}
  - balise: {packets: [{packet: 132}, {packet: 137}]}
  - {since: 3, always: {mode: $mode}, for: 2s}
  - balise: {packets: [{packet: 132}, {packet: 137}]}
  - expect: {mode: TR}
---
version: 1
case: 4.6.3.52-group-outside-the-shunting-area
title: A group that the list for SH lacks trips the train, unless override is active
requirements: [4.6.3.53, 4.6.2.26, 4.4.8.1.1.b, 4.4.8.3.1, 4.4.8.1.7.2, 4.5.2.1.56]
applies: {levels: L2, modes: SH}
given: {mode: SR}
prepare:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 28, packets: {packet: 49, NID_BG(1): 901, NID_BG(2): 902}}
  - expect: {mode: SH}
steps:
  - driver: {select: EOA}
  - move: {speed: 20km/h}
  - for_each: {id: [903, 902, 901]}
    balise: {NID_BG: $id}
  - {since: 2, always: {mode: SH}, for: 1s}
  - balise: {NID_BG: 904}
  - expect: {mode: TR, dmi: {text: SH stop order}}
---
version: 1
case: 4.6.3.54-stop-if-in-staff-responsible
title: Packet 137 trips a train in SR only if it says stop
requirements: [4.6.3.55, 4.6.2.63, 4.4.11.1.3.d, 4.5.2.1.57, 4.8.3.1.1.2.31, 4.8.4.2.2.17]
applies: {levels: [L1, L2, L3], modes: SR}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 137, Q_SRSTOP: 1}}
  - {always: {mode: SR}, for: 1s}
  - balise: {packets: {packet: 137, Q_SRSTOP: 0}}
  - expect: {mode: TR, dmi: {text: SR stop order}}
---
version: 1
case: 4.6.3.54-stop-if-in-staff-responsible-ignored
title: Packet 137 does nothing in the other modes
requirements: [4.5.2.1.57, 4.8.4.2.2.17]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, OS, SL, NL]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 137, Q_SRSTOP: 0}}
  - {since: 1, always: {mode: $mode}, for: 2s}
---
version: 1
case: 4.6.3.36-group-outside-the-list
title: In SR a listed group may be passed even with a stop order, and another group trips the train
requirements: [4.6.3.37, 4.6.2.63, 4.6.3.55, 4.4.11.1.3.c, 4.4.11.1.3.d, 4.4.11.3.1, 4.5.2.1.57]
applies: {levels: [L2, L3], modes: SR}
given: {speed: 20km/h}
steps:
  - rbc: {message: 2, packets: {packet: 63, NID_BG(1): 901, NID_BG(2): 902}}
  - wait: 1s
  - balise: {NID_BG: 902, packets: {packet: 137}}
  - balise: {NID_BG: 901}
  - {since: 1, always: {mode: SR}, for: 1s}
  - balise: {NID_BG: 903}
  - expect: {mode: TR, dmi: {text: SR stop order}}
---
version: 1
case: 4.6.3.36-empty-list-under-override
title: An empty list for SR lets no group be passed, but for one under override
requirements: [4.6.3.37, 4.4.11.1.3.c]
applies: {levels: L2, modes: SR}
steps:
  - driver: {select: EOA}
  - rbc: {message: 2, packets: {packet: 63}}
  - move: {speed: 20km/h}
  - balise: {}
  - {since: 3, always: {mode: SR}, for: 2s}
  - balise: {}
  - expect: {mode: TR}
---
version: 1
case: 4.6.3.42-distance-in-staff-responsible
title: The RBC's distance for SR counts from the front at its reception, and the train trips at its end
requirements: [4.6.3.43, 4.6.2.63, 4.4.11.1.3.b, 4.4.11.1.3.1, 4.4.11.1.3.1.b, 4.4.11.1.6.4, 4.4.11.1.6.4.b, 4.4.11.3.1, 4.5.2.1.49]
applies: {levels: L2, modes: SR}
steps:
  - let: {end: $front + 80m}
  - rbc: {message: 2, D_SR: 80}
  - wait: 1s
  - {use: modes.trips-in-sr-at, with: {end: $end}}
  - {since: 2, expect: {mode: SR, tiu: {emergency_brake: true}}, within: 30s}
  - expect: {dmi: {text: SR distance exceeded}}
---
version: 1
case: 4.6.3.43-former-end-passed
title: Once override has run out, the former end of authority trips the train
requirements: [4.6.3.44, 4.6.2.63]
applies: {levels: L2, modes: SR}
given: {mode: FS}
prepare:
  - let: {end: $front + 260m}
  - authority: {end: $end}
  - wait: 1s
  - driver: {select: EOA}
  - expect: {mode: SR}
steps:
  - move: {speed: 25km/h, wait: false}
  - {expect: {mode: TR}, at: {min_front: $end + 3m}}
---
version: 1
case: 4.6.3.7-trip-acknowledged
title: The trip is acknowledged only at standstill, and PT then releases the brake
requirements: [4.6.3.8, 4.6.2.100, 4.4.13.1.2, 4.4.13.1.4, 4.4.13.3.1, 4.4.14.1.1, 4.4.14.1.2, 4.7.2.1.25, 4.5.2.1.59]
applies: {levels: [L1, L2, L3], modes: TR}
given: {speed: 20km/h}
steps:
  - {always: {dmi: {ack: none}, tiu: {emergency_brake: true}}, for: 3s}
  - move: {speed: 0km/h}
  - expect: {dmi: {ack: TR, symbol: MO05}}
  - {always: {mode: TR, tiu: {emergency_brake: true}}, for: 3s}
  - driver: {acknowledge: true}
  - expect: {mode: PT, tiu: {emergency_brake: false}, dmi: {symbol: MO06}}
---
version: 1
case: 4.6.3.62-trip-acknowledged-in-level-0
title: In level 0 the acknowledgement leads to UN
requirements: [4.6.3.61, 4.6.2.99]
applies: {levels: L0, modes: TR}
given: {level: L1, mode: TR}
prepare: [{use: modes.change-level-in-trip}]
steps:
  - driver: {acknowledge: true}
  - expect: {mode: UN, tiu: {emergency_brake: false}}
---
version: 1
case: 4.6.3.63-trip-acknowledged-in-level-ntc
title: In level NTC the acknowledgement leads to SN
requirements: [4.6.3.62, 4.6.2.103]
applies: {levels: LNTC, modes: TR}
given: {level: L1, mode: TR}
prepare: [{use: modes.change-level-in-trip}]
steps:
  - driver: {acknowledge: true}
  - expect: {mode: SN, tiu: {emergency_brake: false}}
---
version: 1
case: 4.6.3.68-trip-acknowledged-without-train-data
title: In levels 0 and NTC the acknowledgement leads back to SH if there is no valid train data
requirements: [4.6.3.66, 4.6.2.98]
applies: {levels: [L0, LNTC], modes: TR}
given: {level: L1, mode: SH, speed: 10km/h}
prepare:
  - balise: {packets: {packet: 132}}
  - {use: modes.change-level-in-trip}
steps:
  - driver: {acknowledge: true}
  - expect: {mode: SH, tiu: {emergency_brake: false}}
