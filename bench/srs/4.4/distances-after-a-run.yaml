version: 1
setup: distances-relocated
title: The train has run 300 m, over a group that linking misplaces by 25 m
extends: profiles-running
prepare:
  - let: {first: $ahead + 10m}
  - balise: {at: $first}
  - do:
      - {when: {levels: L1}, balise: {at: $first + 20m, packets: {packet: 5, D_LINK: 175, NID_BG: 902, Q_LINKREACTION: 2, Q_LOCACC: 12}}}
      - {when: {levels: L2}, do: [wait: 1s, rbc: {message: 24, packets: {packet: 5, D_LINK: 195, NID_BG: 902, Q_LINKREACTION: 2, Q_LOCACC: 12}}]}
  - balise: {at: $first + 170m, NID_BG: 902, packets: {packet: 3, D_NVSTFF: 150, D_NVPOTRP: 20, V_NVSTFF: 5, D_NVOVTRP: 10, V_NVSUPOVTRP: 8}}
  - use: modes.halt
---
version: 1
case: 4.4.11.distance-from-each-source
title: The SR distance counts from where it was given, whoever gave it, and a later SR has the national limits again
requirements: [4.4.11.1.3.b, 4.4.11.1.3.1, 4.4.11.1.3.1.a, 4.4.11.1.3.1.b, 4.4.11.1.6.2, 4.4.11.1.6.3, 4.4.11.1.6.4]
extends: distances-relocated
applies: {levels: L2, modes: FS}
steps:
  - use: modes.override
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 25km/h, gauge: {distance: 150m - ($max_front - $front)}}}
  - move: {speed: 18km/h, distance: 40m}
  - use: modes.halt
  - rbc: {message: 2, D_SR: 130, packets: {packet: 63, NID_BG: 950}}
  - expect: {dmi: {permitted: 25km/h, gauge: {distance: 130m - ($max_front - $front)}}}
  - {use: modes.enter-limits, with: {speed: 20, distance: 100}}
  - expect: {dmi: {permitted: 20km/h, gauge: {distance: 100m - ($max_front - $front)}}}
  - driver: {select: SR speed / distance}
  - expect: {dmi: {field: {SR speed (km/h): 20, SR distance (m): 100}}}
  - driver: {home: true}
  - use: modes.fs-by-radio
  - use: modes.trip-by-radio
  - use: modes.post-trip
  - rbc: {message: 18, NID_EM: 0}
  - rbc: {answers: false}
  - wait: 1s
  - driver: {select: Start}
  - rbc: {message: 2, D_SR: 60}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
  - let: {start: $front}
  - driver: {select: SR speed / distance}
  - expect: {dmi: {field: {SR speed (km/h): 25}}}
  - driver: {home: true}
  - move: {speed: 18km/h, hauled: true}
  - balise: {}
  - {expect: {mode: TR, dmi: {text: SR distance exceeded}}, at: {front: $start + 60m * $scale}}
---
version: 1
case: 4.4.11.distance-across-groups
title: The SR distance keeps its place when a group corrects the position
requirements: [4.4.11.1.3.b, 4.4.11.1.3.1.b]
extends: profiles-running
applies: {levels: L1, modes: SR}
steps:
  - use: modes.halt
  - {use: modes.enter-limits, with: {speed: 40, distance: 300}}
  - let: {start: $front}
  - driver: {press: Toggle speeds}
  - move: {speed: 25km/h, hauled: true}
  - let: {first: $ahead}
  - balise: {packets: {packet: 5, D_LINK: 125, NID_BG: 902, Q_LINKREACTION: 2, Q_LOCACC: 12}}
  - balise: {at: $first + 100m, NID_BG: 902}
  - {expect: {mode: TR, dmi: {text: SR distance exceeded}}, at: {front: $start + 300m * $scale}}
---
version: 1
case: 4.4.11.limits-after-a-trip
title: The driver's limits are gone when SR is entered again after a trip
requirements: [4.4.11.1.6.2, 4.10.1.3.3.15]
applies: {levels: L1, modes: SR}
steps:
  - {use: modes.enter-limits, with: {speed: 15, distance: 40}}
  - use: modes.trip-by-balise
  - use: modes.post-trip
  - driver: {attentive: true}
  - use: modes.start
  - move: {speed: 30km/h, wait: false}
  - {always: {mode: SR, tiu: {service_brake: false, emergency_brake: false}}, for: 14s}
---
version: 1
case: 4.4.14.distance-overrun-twice
title: The distance in PT counts from the place of the trip, each further movement brakes again, and a later trip starts afresh
requirements: [4.4.14.1.3, 4.4.14.1.3.2, 3.14.1.7.4]
extends: distances-relocated
applies: {levels: L1, modes: FS}
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: {packet: 12, Q_DIR: 1}}
  - repeat: 2
    do:
      - use: modes.halt
      - use: modes.post-trip
      - let: {start: $front}
      - tiu: {direction: backward}
      - move: {speed: -7km/h, hauled: false, wait: false}
      - {expect: {tiu: {service_brake: true}}, at: {front: $start - 20m * $scale}}
      - use: modes.halt
      - expect: {tiu: {service_brake: true}, dmi: {ack: brake}}
      - driver: {acknowledge: true}
      - expect: {tiu: {service_brake: false}}
      - {always: {tiu: {service_brake: false}}, for: 1s}
      - move: {speed: -3km/h, wait: false}
      - expect: {tiu: {service_brake: true}}
      - use: modes.halt
      - driver: {acknowledge: true}
      - tiu: {direction: forward}
      - driver: {select: Start}
      - expect: {dmi: {ack: SR}}
      - driver: {acknowledge: true}
      - expect: {mode: SR, tiu: {service_brake: false}}
      - use: modes.roll
      - {expect: {mode: TR}, within: 15s}
---
version: 1
case: 4.4.14.each-trip-is-recognised
title: After each trip, Start and Shunting wait for the RBC to recognise the exit
requirements: [4.8.4.2.3]
applies: {levels: L2, modes: FS}
steps:
  - repeat: 2
    do:
      - rbc: {answers: false}
      - use: modes.trip-by-radio
      - use: modes.post-trip
      - rbc: {message: 18, NID_EM: 0}
      - driver: {press: Main}
      - {always: {dmi: {disabled: [Start, Shunting]}}, for: 1s}
      - rbc: {message: 6}
      - rbc: {message: 18, NID_EM: 0}
      - expect: {dmi: {enabled: [Start, Shunting]}}
      - driver: {home: true}
      - use: modes.fs-by-radio
---
version: 1
case: 4.4.18.distance-overrun
title: The distance left in RV is shown, its end brakes, and so does each further movement
requirements: [3.15.4.7, 3.15.4.8, 4.4.18.1.3.b, 4.4.18.1.4, 3.14.1.7.1]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 100}, {packet: 139, D_REVERSE: 150, V_REVERSE: 6}]}
  - expect: {dmi: {symbol: ST06}}
  - tiu: {direction: backward}
  - expect: {dmi: {ack: RV}}
  - driver: {acknowledge: true}
  - expect: {mode: RV, dmi: {gauge: {distance: $front - $lrbg + 50m}}}
  - let: {end: $lrbg - 50m}
  - move: {speed: -15km/h, wait: false}
  - {expect: {tiu: {emergency_brake: true}, dmi: {text: RV distance exceeded}}, at: {front: $end, early: 4m, late: 5m}}
  - use: modes.halt
  - expect: {tiu: {emergency_brake: true}, dmi: {ack: brake, gauge: {distance: 0m}}}
  - driver: {acknowledge: true}
  - expect: {tiu: {emergency_brake: false}}
  - {always: {tiu: {emergency_brake: false}}, for: 1s}
  - move: {speed: -3km/h, wait: false}
  - expect: {tiu: {emergency_brake: true}}
  - use: modes.halt
  - rbc: {message: 24, packets: {packet: 139, D_REVERSE: 300, V_REVERSE: 6}}
  - expect: {tiu: {emergency_brake: false}, dmi: {no_text: RV distance exceeded}}
---
version: 1
case: 4.4.18.area-without-its-limits
title: After SR a reversing area alone does not permit reversing, because its limits were deleted
requirements: [4.10.1.3.3.43, 4.10.1.3.3.44]
applies: {levels: L2, modes: FS}
variants: [name: area, name: limits]
steps:
  - rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 100}, {packet: 139, D_REVERSE: 150, V_REVERSE: 6}]}
  - expect: {dmi: {symbol: ST06}}
  - use: modes.override
  - use: modes.fs-by-radio
  - do:
      - {when: {variants: area}, rbc: {message: 24, packets: {packet: 138, L_REVERSEAREA: 100}}}
      - {when: {variants: limits}, rbc: {message: 24, packets: {packet: 139, D_REVERSE: 150, V_REVERSE: 6}}}
  - {always: {dmi: {no_symbol: ST06}}, for: 2s}
---
version: 1
case: 4.4.8.stop-on-desk-opening-once
title: The order to stop shunting when the desk is opened is used up by SB
requirements: [4.10.1.3.3.11]
applies: {levels: L1, modes: SH}
steps:
  - driver: {attentive: true}
  - use: modes.passive
  - use: modes.roll
  - balise: {packets: {packet: 135}}
  - use: modes.halt
  - tiu: {cab: A}
  - expect: {mode: SB}
  - driver: {enter: {Driver ID: $driver_id}}
  - use: modes.shunting
  - use: modes.passive
  - use: modes.active
  - {always: {mode: SH}, for: 1s}
---
version: 1
case: 4.4.11.free-track-request-deleted
title: A request to confirm a free track is gone after FS and after a trip, whether it was on display or still ahead
requirements: [4.10.1.3.3.45]
applies: {levels: L2, modes: OS}
variants:
  - {name: shown-then-full-supervision, values: {start: 0}}
  - {name: ahead-then-full-supervision, values: {start: 30}}
  - {name: shown-then-trip, values: {start: 0}}
steps:
  - rbc: {message: 34, D_TAFDISPLAY: $start, L_TAFDISPLAY: 1000}
  - wait: 1s
  - do:
      - {unless: {variants: shown-then-trip}, do: [use: modes.fs-by-radio, driver: {attentive: true}, use: modes.os-by-radio]}
      - {when: {variants: shown-then-trip}, do: [use: modes.trip-by-radio, use: modes.post-trip, use: modes.override]}
  - move: {speed: 25km/h, wait: false}
  - {always: {dmi: {no_symbol: DR02}}, until: $lrbg + 40m}
