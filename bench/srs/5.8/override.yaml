version: 1
case: 5.8.3.leads-to-staff-responsible
title: Override leads to SR, is shown, and limits the speed
requirements: [5.8.1.6, 5.8.2.1, 5.8.2.1.b, 5.8.2.3, 5.8.3.1, 5.8.3.1.a, 5.8.3.6, 5.8.3.7]
applies: [{levels: L1, modes: [FS, LS, OS, SR, PT]}, {levels: L2, modes: [SB, PT]}]
steps:
  - driver: {select: EOA}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 14}}
  - expect: {mode: SR, dmi: {symbol: MO03, ack: none, window: Default}}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 30km/h}}
---
version: 1
case: 5.8.3.mode-stays
title: In SH, UN and SN override changes no mode, and limits the speed except in level NTC
requirements: [5.8.2.1.b, 5.8.2.1.c, 5.8.3.1.b, 5.8.3.1.c, 5.8.3.6]
applies: [{levels: L1, modes: SH}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
steps:
  - {use: procedure.national-values, with: {ceiling: 2}}
  - use: procedure.override
  - move: {speed: 17km/h, wait: false}
  - do:
      - {unless: {levels: LNTC}, expect: {tiu: {service_brake: true}}, within: 6s}
      - {when: {levels: LNTC}, always: {tiu: {service_brake: false, emergency_brake: false}}, for: 7s}
finally: {mode: $mode}
---
version: 1
case: 5.8.2.not-in-other-modes
title: Override is not on offer in NL, or in SB outside levels 2 and 3
requirements: [5.8.2.1.b]
applies: [{levels: L1, modes: [NL, SB, RV]}, {levels: L0, modes: SB}]
steps:
  - driver: {home: true}
  - driver: {press: Override}
  - expect: {dmi: {window: Override, disabled: EOA}}
---
version: 1
case: 5.8.2.up-to-the-national-speed
title: Override is on offer at standstill, or up to the speed that the national values give
requirements: [5.8.2.1, 5.8.2.1.a]
applies: {levels: L1, modes: FS}
steps:
  - driver: {press: Override}
  - expect: {dmi: {enabled: EOA}}
  - move: {speed: 3km/h}
  - expect: {dmi: {disabled: EOA}}
  - {use: procedure.national-values, with: {selectable: 3}}
  - move: {speed: 16km/h}
  - expect: {dmi: {disabled: EOA}}
  - move: {speed: 14km/h}
  - driver: {press: EOA}
  - expect: {mode: SR}
---
version: 1
case: 5.8.4.time
title: Override ends after the national time, and its speed limit with it
requirements: [5.8.4.1, 5.8.4.1.a, 5.8.3.6]
applies: [{levels: L1, modes: SR}, {levels: L0, modes: UN}]
steps:
  - {use: procedure.national-values, with: {time: 8}}
  - use: procedure.override
  - {expect: {dmi: {no_symbol: MO03}}, after: 7.5s, within: 8.5s}
  - do:
      - {when: {modes: SR}, do: [driver: {press: Toggle speeds}, expect: {dmi: {permitted: 40km/h}}]}
      - {when: {modes: UN}, do: [move: {speed: 40km/h}, {always: {tiu: {service_brake: false}}, for: 1s}]}
---
version: 1
case: 5.8.4.default-time-and-distance
title: Without national values override lasts 60 s or 200 m
requirements: [5.8.4.1.a, 5.8.4.1.b]
applies: {levels: L1, modes: SR}
steps:
  - use: procedure.override
  - {expect: {dmi: {no_symbol: MO03}}, after: 59.5s, within: 60.5s}
  - use: procedure.override
  - let: {from: $front}
  - move: {speed: 28km/h, wait: false}
  - {expect: {dmi: {no_symbol: MO03}}, at: {front: $from + 200m, early: 7m, late: 9m}}
---
version: 1
case: 5.8.4.distance
title: Override ends after the national distance, in SH backward too
requirements: [5.8.4.1.b]
applies: [{levels: L1, modes: SH}, {levels: LNTC, modes: SN}]
steps:
  - {use: procedure.national-values, with: {distance: 30}}
  - use: procedure.override
  - do:
      - {when: {modes: SH}, do: [tiu: {direction: backward}, move: {speed: -10km/h, distance: 27m}]}
      - {when: {modes: SN}, move: {speed: 10km/h, distance: 27m}}
  - {expect: {dmi: {no_symbol: MO03}}, after: 0.5s, within: 2s}
---
version: 1
case: 5.8.3.selected-again
title: A second selection starts the time and the distance again
requirements: [5.8.3.9]
applies: {levels: L1, modes: SR}
steps:
  - {use: procedure.national-values, with: {time: 15, distance: 20}}
  - use: procedure.override
  - wait: 5s
  - driver: {select: EOA}
  - {expect: {dmi: {no_symbol: MO03}}, after: 14s, within: 16.5s}
  - use: procedure.override
  - move: {speed: 10km/h, distance: 8m}
  - move: {speed: 0}
  - driver: {select: EOA}
  - let: {from: $front}
  - move: {speed: 10km/h, wait: false}
  - {expect: {dmi: {no_symbol: MO03}}, at: {front: $from + 20m}}
---
version: 1
case: 5.8.4.former-end-passed
title: Override ends without a trip when the min safe antenna has passed the former end of authority
requirements: [5.8.3.1.1, 5.8.4.1.c, 5.8.3.6]
applies: {levels: L2, modes: [FS, OS, LS]}
steps:
  - let: {end: $lrbg + round($front - $lrbg) + 30m}
  - authority: {end: $end, mode: $mode}
  - wait: 1s
  - use: procedure.override
  - move: {speed: 20km/h, wait: false}
  - {expect: {dmi: {no_symbol: MO03}}, at: {min_front: $end + 3m}}
  - {always: {mode: SR, tiu: {emergency_brake: false}}, for: 3s}
---
version: 1
case: 5.8.3.former-end-trips
title: Once override has run out the former end of authority trips, and a selection in SR has not moved it
requirements: [5.8.3.1.1, 5.8.3.1.2]
applies: {levels: L2, modes: FS}
steps:
  - {use: procedure.national-values, with: {time: 4}}
  - let: {end: $lrbg + round($front - $lrbg) + 30m}
  - authority: {end: $end}
  - wait: 1s
  - use: procedure.override
  - driver: {select: EOA}
  - {expect: {dmi: {no_symbol: MO03}}, within: 6s}
  - move: {speed: 20km/h, wait: false}
  - {expect: {mode: TR, dmi: {text: Unauthorized passing of EOA / LOA}}, at: {min_front: $end + 3m}}
---
version: 1
case: 5.8.3.front-as-former-end
title: From SB and PT the place of the front counts as the former end of authority
requirements: [5.8.3.1.1, 5.8.4.1.c]
applies: [{levels: L1, modes: PT}, {levels: L2, modes: SB}]
prepare: [{when: {modes: SB}, use: procedure.locate-in-stand-by}]
steps:
  - let: {end: $front}
  - use: procedure.override
  - move: {speed: 10km/h, wait: false}
  - {expect: {dmi: {no_symbol: MO03}}, at: {min_front: $end + 3m}}
  - {always: {mode: SR}, for: 2s}
---
version: 1
case: 5.8.3.former-end-deleted
title: A stop order for SR, or leaving SR, deletes the former end of authority
requirements: [5.8.3.1.3, 5.8.3.1.3.a, 5.8.3.1.3.b]
applies: {levels: L2, modes: FS}
variants: [{name: stop-order}, {name: leaving}]
steps:
  - let: {end: $lrbg + round($front - $lrbg) + 40m}
  - authority: {end: $end}
  - wait: 1s
  - use: procedure.override
  - do:
      - when: {variants: stop-order}
        do: [move: {speed: 10km/h}, balise: {packets: {packet: 137, Q_SRSTOP: 0}}]
      - when: {variants: leaving}
        do: [use: procedure.reopen-desk, driver: {mission: L2}]
  - expect: {mode: SR, dmi: {no_symbol: MO03}}
  - move: {speed: 25km/h}
  - {always: {mode: SR}, until: {min_front: $end + 15m}}
---
version: 1
case: 5.8.4.stop-order
title: A group that orders a stop is passed once under override, and the next one trips
requirements: [5.8.4.1.d, 5.8.3.6]
applies: {levels: L1, modes: [SR, SH]}
steps:
  - use: procedure.override
  - move: {speed: 10km/h}
  - balise: {packets: [{packet: 137, Q_SRSTOP: 1}, {packet: 132, Q_ASPECT: 1}]}
  - {always: {dmi: {symbol: MO03}}, for: 1s}
  - balise: &stop {packets: [{packet: 137, Q_SRSTOP: 0}, {packet: 132, Q_ASPECT: 0}]}
  - expect: {dmi: {no_symbol: MO03}}
  - {always: {mode: $mode}, for: 1s}
  - balise: *stop
  - expect: {mode: TR}
---
version: 1
case: 5.8.4.authority-from-a-group
title: A signal at danger leaves override on, and one that shows proceed ends it
requirements: [5.8.4.1.e, 5.8.3.6]
applies: {levels: L1, modes: SR}
steps:
  - use: procedure.override
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 12, V_MAIN: 0}}
  - {always: {mode: SR, dmi: {symbol: MO03}}, for: 2s}
  - authority: {end: $front + 2km}
  - expect: {mode: FS, dmi: {no_symbol: MO03, permitted: 120km/h}}
---
version: 1
case: 5.8.4.authority-from-the-rbc
title: An authority from the RBC ends override
requirements: [5.8.4.1.f]
applies: {levels: L2, modes: SR}
steps:
  - use: procedure.override
  - rbc: {message: 24}
  - {always: {dmi: {symbol: MO03}}, for: 2s}
  - authority: {end: $front + 2km}
  - expect: {mode: FS, dmi: {no_symbol: MO03, permitted: 120km/h}}
---
version: 1
case: 5.8.4.group-outside-the-list
title: A group outside the list for SR or SH ends override without a trip
requirements: [5.8.4.1.g, 5.8.3.6]
applies: {levels: L2, modes: SR}
variants: [{name: SR, values: {running: SR}}, {name: SH, values: {running: SH}}]
steps:
  - rbc: {answers: false}
  - do:
      - when: {variants: SH}
        do:
          - driver: {select: Shunting}
          - expect: {rtm: {to: A, message: 130}}
          - rbc: {message: 28, packets: {packet: 49, NID_BG: 901}}
          - expect: {mode: SH}
      - use: procedure.override
      - {when: {variants: SR}, rbc: {message: 2, packets: {packet: 63, NID_BG: 901}}}
  - move: {speed: 10km/h}
  - balise: {NID_BG: 901}
  - {always: {dmi: {symbol: MO03}}, for: 1s}
  - balise: {NID_BG: 902}
  - expect: {dmi: {no_symbol: MO03}}
  - {always: {mode: $running}, for: 1s}
---
version: 1
case: 5.8.4.former-distance-passed
title: Override ends where the front passes the SR distance that held before it
requirements: [5.8.4.1.h, 5.8.3.5]
applies: {levels: L1, modes: SR}
steps:
  - driver: {select: SR speed / distance, enter: {SR speed (km/h): 40, SR distance (m): 30}}
  - driver: {press: Complete}
  - let: {end: $front + 30m}
  - use: procedure.override
  - move: {speed: 10km/h, wait: false}
  - {expect: {dmi: {no_symbol: MO03}}, at: {front: $end}}
  - {always: {mode: SR, tiu: {emergency_brake: false}}, for: 3s}
---
version: 1
case: 5.8.4.change-of-mode
title: A change to SH or TR ends override
requirements: [5.8.4.1.i]
applies: {levels: [L1, L2], modes: SR}
steps:
  - use: procedure.override
  - do:
      - {when: {levels: L1}, do: [driver: {select: Shunting}, expect: {mode: SH}]}
      - {when: {levels: L2}, do: [rbc: {message: 16, NID_EM: 1}, expect: {mode: TR}]}
  - {expect: {dmi: {no_symbol: MO03}}, within: 1s}
---
version: 1
case: 5.8.4.unfitted-until-the-border
title: In UN and SN groups do not end override, and it leads to SR at a border to level 1
requirements: [5.8.4.1.1, 5.8.3.1.c]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
steps:
  - use: procedure.override
  - move: {speed: 10km/h}
  - balise: {packets: [{packet: 137, Q_SRSTOP: 0}, {packet: 132, Q_ASPECT: 0}]}
  - {always: {mode: $mode, dmi: {symbol: MO03}}, for: 1s}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {level: L1, mode: SR, dmi: {symbol: MO03}}
---
version: 1
case: 5.8.3.revokes-emergency-stops
title: Override revokes a stored emergency stop, so that an authority is taken again
requirements: [5.8.3.4]
applies: {levels: L2, modes: PT}
steps:
  - use: procedure.override
  - expect: {rtm: {to: A, message: 136, M_MODE: 2}}
  - authority: {end: $front + 2km}
  - expect: {mode: FS}
