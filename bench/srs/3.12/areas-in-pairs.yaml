version: 1
setup: areas-of-either-mode
title: The case runs once for OS and once for LS, from FS in level 2
applies: {levels: L2, modes: FS}
variants:
  - {name: on-sight, values: {kind: 0, name: OS, other_kind: 2, other: LS, request: MO08, other_request: MO22}}
  - {name: limited-supervision, values: {kind: 2, name: LS, other_kind: 0, other: OS, request: MO22, other_request: MO08}}
---
version: 1
case: areas.two
title: The RBC gives an authority with two areas, whose starts count from the last group
values: {kind: 0, start: 0m, length: 300m, window: 0m, speed: 127, next_kind: 0, next_start: 2000m, next_length: 100m, next_window: 0m, next_speed: 127}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: $start, M_MAMODE: $kind, V_MAMODE: $speed, L_MAMODE: $length, L_ACKMAMODE: $window,
           D_MAMODE(1): $next_start - $start, M_MAMODE(1): $next_kind, V_MAMODE(1): $next_speed, L_MAMODE(1): $next_length, L_ACKMAMODE(1): $next_window}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 6000, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, D_STATIC(1): 6000, V_STATIC(1): 127}
---
version: 1
case: 3.12.4.acknowledged-ahead-and-left
title: A mode that is acknowledged in the window lasts to the end of its area, although another area follows up to the end of the authority
requirements: [5.9.3.2, 5.9.3.2.a, 5.9.3.6, 5.9.6.1.1, 5.9.6.3.2]
extends: [profiles-slow, areas-of-either-mode]
steps:
  - let: {start: round($front - $lrbg) + 110m}
  - {use: areas.two, with: {kind: $kind, start: $start, length: 10m, window: 95m, next_kind: $kind, next_length: 1000m}}
  - {expect: {dmi: {symbol: $request}}, at: {front: $lrbg + $start - 95m, early: 3m}}
  - driver: {acknowledge: true}
  - expect: {mode: $name, dmi: {ack: none}}
  - {expect: {mode: FS}, at: {min_front: $lrbg + $start + 10m}}
  - expect: {dmi: {ack: none, authority_end: $lrbg + 2000m}}
---
version: 1
case: 3.12.4.own-area-moved-ahead
title: When a new authority moves the area of the present mode far ahead, FS returns
requirements: [3.12.4.3, 4.6.3.32]
extends: areas-of-either-mode
steps:
  - driver: {attentive: true}
  - {use: areas.two, with: {kind: $kind, next_kind: $kind}}
  - expect: {mode: $name}
  - wait: 2s
  - {use: areas.two, with: {kind: $kind, start: 300m, window: 100m, next_kind: $kind}}
  - expect: {mode: FS, dmi: {ack: none, authority_end: $lrbg + 300m}}
---
version: 1
case: 3.12.4.other-mode-here
title: An area of the other mode under the train changes the mode, unless the train is in the window of an area of its present mode
requirements: [4.6.3.71, 4.6.3.72]
extends: areas-of-either-mode
steps:
  - driver: {attentive: true}
  - {use: areas.two, with: {kind: $kind, next_kind: $kind}}
  - expect: {mode: $name}
  - wait: 2s
  - {use: areas.two, with: {kind: $other_kind, length: 200m, next_kind: $kind, next_start: 200m, next_window: 200m}}
  - {always: {mode: $name, dmi: {ack: none}}, for: 2s}
  - {use: areas.two, with: {kind: $other_kind, length: 200m, next_kind: $kind, next_start: 200m, next_window: 100m}}
  - expect: {mode: $other}
  - wait: 2s
  - {use: areas.two, with: {kind: $kind, length: 200m, next_kind: $kind, next_start: 200m, next_window: 200m}}
  - expect: {mode: $name}
  - wait: 2s
  - driver: {attentive: false}
  - {use: areas.two, with: {kind: $other_kind, length: 200m, next_kind: 1, next_start: 200m, next_window: 200m}}
  - expect: {mode: $other}
---
version: 1
case: 3.12.4.adjoining-area-acknowledged
title: The mode of an adjoining area is offered in its window, and holds from the acknowledgement
requirements: [5.9.3.2, 5.9.3.6, 4.6.3.71, 4.6.3.72]
extends: [profiles-slow, areas-of-either-mode]
steps:
  - let: {border: round($front - $lrbg) + 130m}
  - {use: areas.two, with: {kind: $kind, length: $border, next_kind: $other_kind, next_start: $border, next_length: 10m, next_window: 110m}}
  - expect: {mode: $name, dmi: {symbol: $request}}
  - driver: {acknowledge: true}
  - {expect: {dmi: {symbol: $other_request}}, at: {front: $lrbg + $border - 110m, early: 3m}}
  - driver: {acknowledge: true}
  - expect: {mode: $other, dmi: {ack: none}}
  - {always: {mode: $other, dmi: {ack: none}}, until: {min_front: $lrbg + $border + 7m}}
  - {expect: {mode: FS}, at: {min_front: $lrbg + $border + 10m}}
---
version: 1
case: 3.12.4.adjoining-speeds
title: Of two adjoining OS areas the lower speed counts from the max safe front end and up to the min safe front end
requirements: [3.11.7.1.1, 3.12.4.5, 3.12.4.6]
extends: profiles-slow
applies: {levels: L2, modes: OS}
steps:
  - driver: {press: Toggle speeds}
  - let: {first: round($max_front - $lrbg) + 20m}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: 0, V_MAMODE: 4, L_MAMODE: $first, D_MAMODE(1): $first, M_MAMODE(1): 0, V_MAMODE(1): 8, L_MAMODE(1): 400,
           D_MAMODE(2): 400, M_MAMODE(2): 0, V_MAMODE(2): 5, L_MAMODE(2): 1000, D_MAMODE(3): 1500, M_MAMODE(3): 2, V_MAMODE(3): 2, L_MAMODE(3): 100}
  - expect: {dmi: {permitted: 20km/h}}
  - {expect: {dmi: {permitted: 40km/h}}, at: {min_front: $lrbg + $first}}
  - move: {speed: 22km/h, until: {max_front: $lrbg + $first + 402m}}
  - {expect: {mode: OS, dmi: {permitted: 25km/h}}, within: 0.5s}
  - {always: {mode: OS, dmi: {permitted: 25km/h}}, for: 2s}
---
version: 1
case: 3.12.4.request-and-a-new-authority
title: A request for acknowledgement stays when the same area is given again, and goes when the area is moved away
requirements: [3.12.4.3, 5.9.3.2.b, 5.9.3.4]
extends: profiles-slow
applies: {levels: L2, modes: FS}
variants:
  - {name: moved, values: {kind: 0, start: 2000m, window: 100m}}
  - {name: other-mode, values: {kind: 2, start: 1000m, window: 1000m}}
steps:
  - {use: areas.two, with: {start: 1000m, window: 1000m, speed: 4, next_start: 2500m}}
  - expect: {dmi: {ack: OS}}
  - move: {speed: 25km/h}
  - {use: areas.two, with: {start: 1000m, window: 1000m, speed: 4, next_start: 2500m}}
  - {always: {mode: FS, dmi: {ack: OS}}, for: 2s}
  - {use: areas.two, with: {kind: $kind, start: $start, window: $window, speed: 4, next_start: 2500m}}
  - expect: {mode: FS, dmi: {ack: none}}
  - {always: {mode: FS, dmi: {ack: none}}, for: 2s}
---
version: 1
case: 3.12.4.entered-and-then-located
title: A mode that the max safe front end has brought about is not undone when a group narrows the confidence interval
requirements: [3.12.4.5, 5.9.6.1.1]
extends: [profiles-running, areas-of-either-mode]
steps:
  - driver: {attentive: true}
  - move: {speed: 50km/h, distance: 400m}
  - move: {speed: 10km/h, hauled: true}
  - let: {start: round($max_front - $lrbg) + 5m}
  - let: {place: $lrbg + $start}
  - {use: areas.two, with: {kind: $kind, start: $start, next_kind: $other_kind}}
  - {expect: {mode: $name}, at: {max_front: $place}}
  - balise: {}
  - {always: {mode: $name}, for: 2s}
  - {use: areas.two, with: {kind: $other_kind, start: 1000m, next_kind: $kind}}
  - expect: {mode: FS}
---
version: 1
case: 3.12.4.cut-by-a-shortening
title: An area beyond a conditional stop is deleted with its window, and a nearer one is kept
requirements: [A.3.4.1.3, A.3.4.1.3.8]
extends: profiles-slow
applies: {levels: L2, modes: FS}
variants:
  - {name: before-the-area, values: {stop: 900m, end: 900m}}
  - {name: inside-the-area, values: {stop: 1100m, end: 1000m}}
steps:
  - let: {window: 1000m - round($front - $lrbg) - 20m}
  - {use: areas.two, with: {start: 1000m, window: $window}}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: $stop}
  - wait: 6s
  - expect: {mode: FS, dmi: {authority_end: $lrbg + $end}}
  - do:
      - {when: {variants: before-the-area}, always: {dmi: {ack: none}}, for: 1s}
      - {when: {variants: inside-the-area}, expect: {dmi: {ack: OS}}}
---
version: 1
case: 3.12.4.shunting-speed-of-the-area
title: The speed of an SH area holds in SH, also after PS, and not in a later SH that the driver selects
requirements: [3.11.7.1, 3.11.7.1.1]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
variants:
  - {name: acknowledged, values: {start: 200, window: 200}}
  - {name: run-into, values: {start: 30, window: 0}}
steps:
  - move: {speed: 10km/h, hauled: true}
  - driver: {attentive: true}
  - balise:
      packets:
        - {packet: 12, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: 0, V_MAMODE: 5, L_MAMODE: $start, D_MAMODE(1): $start, M_MAMODE(1): 1, V_MAMODE(1): 3, L_ACKMAMODE(1): $window}
  - {expect: {mode: SH}, within: 10s}
  - use: modes.halt
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 15km/h}}
  - use: modes.passive
  - use: modes.active
  - driver: {home: true}
  - move: {speed: 25km/h, hauled: true}
  - expect: {tiu: {emergency_brake: true}}
  - use: modes.halt
  - driver: {select: Exit Shunting}
  - expect: {mode: SB}
  - driver: {enter: {Driver ID: $driver_id}}
  - driver: {select: Shunting}
  - expect: {mode: SH}
  - move: {speed: 25km/h}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
---
version: 1
case: 3.12.4.shunting-selected-before-the-area
title: SH that the driver selects far before an SH area has the national speed
requirements: [3.11.7.1]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
steps:
  - balise: {packets: [{packet: 12, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 2000, M_MAMODE: 1, V_MAMODE: 3, L_ACKMAMODE: 100}]}
  - use: modes.halt
  - use: modes.shunting
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 30km/h}}
---
version: 1
case: 3.12.4.list-for-shunting-deleted
title: The list of groups for an SH area goes with a shortening, with SR and with the end of SH
requirements: [A.3.4.1.3, 4.10.1.3.3.12]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
variants:
  - {name: time-out, values: {start: 2000, timer: 3}}
  - {name: train-data, values: {start: 2000, timer: 1023}}
  - {name: override, values: {start: 2000, timer: 1023}}
  - {name: exit, values: {start: 0, timer: 1023}}
steps:
  - driver: {attentive: true}
  - balise:
      packets:
        - {packet: 12, L_SECTION: 1000, Q_SECTIONTIMER: 0, L_ENDSECTION: 2000, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER: $timer, D_SECTIONTIMERSTOPLOC: 100}
        - {packet: 80, D_MAMODE: $start, M_MAMODE: 1}
        - {packet: 49, NID_BG: 950}
  - use: modes.halt
  - do:
      - {when: {variants: time-out}, wait: 2s}
      - {when: {variants: train-data}, do: [driver: {select: Train data, enter: {Axle load category: E4}, validate: true}, driver: {home: true}]}
      - {when: {variants: override}, use: modes.override}
      - {when: {variants: exit}, do: [driver: {select: Exit Shunting}, expect: {mode: SB}, driver: {enter: {Driver ID: $driver_id}}]}
  - use: modes.shunting
  - use: modes.locate
  - {always: {mode: SH, tiu: {emergency_brake: false}}, for: 1s}
---
version: 1
case: 3.12.4.proposed-with-a-shortening
title: The start of an area in a proposed authority decides whether the shortening is granted
requirements: [3.8.6.1.b, 3.8.6.1.c]
applies: {levels: L2, modes: FS}
given: {speed: 60km/h}
steps:
  - rbc: {message: 9, packets: [{packet: 15, L_ENDSECTION: 5000}, {packet: 80, D_MAMODE: round($front - $lrbg) + 150m, M_MAMODE: 0, L_MAMODE: 100}]}
  - expect: {rtm: {to: A, message: 138}}
  - rbc: {message: 9, packets: [{packet: 15, L_ENDSECTION: 5000}, {packet: 80, D_MAMODE: 0, M_MAMODE: 0, L_MAMODE: 5}]}
  - expect: {rtm: {to: A, message: 137}}
  - expect: {mode: FS, dmi: {authority_end: $lrbg + 5000m}}
  - rbc: {message: 9, packets: [{packet: 15, L_ENDSECTION: 4000}, {packet: 80, D_MAMODE: 3000, M_MAMODE: 0, L_MAMODE: 100}]}
  - expect: {rtm: {to: A, message: 137}}
  - expect: {dmi: {authority_end: $lrbg + 3000m}}
---
version: 1
case: 3.12.4.own-area-is-no-target
title: In OS the start of a further OS area is no end of authority, also for a proposed shortening
requirements: [3.8.6.1.b, 5.9.3.5]
applies: {levels: L2, modes: OS}
given: {speed: 25km/h}
steps:
  - let: {first: round($max_front - $lrbg) + 25m}
  - rbc:
      message: 9
      packets:
        - {packet: 15, L_ENDSECTION: 5000}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: 0, L_MAMODE: $first, D_MAMODE(1): $first, M_MAMODE(1): 0, L_MAMODE(1): 1000, Q_MAMODE(1): 1}
  - expect: {rtm: {to: A, message: 137}}
  - {always: {mode: OS, tiu: {service_brake: false, emergency_brake: false}}, for: 5s}
---
version: 1
case: 3.12.4.window-and-the-estimated-front
title: Only the estimated front end inside the window of an area of the present mode keeps that mode
requirements: [4.6.3.71, 4.6.3.72]
extends: areas-of-either-mode
steps:
  - driver: {attentive: true}
  - move: {speed: 25km/h, distance: 50m}
  - use: modes.halt
  - let: {here: round($front - $lrbg)}
  - for_each: {start: [200m, $here + 8m], window: [208m - $here, 16m]}
    do:
      - {use: areas.two, with: {kind: $kind, next_kind: $kind}}
      - expect: {mode: $name}
      - wait: 2s
      - {use: areas.two, with: {kind: $other_kind, length: $start, next_kind: $kind, next_start: $start, next_window: $window}}
      - {always: {mode: $name}, for: 1s}
  - {use: areas.two, with: {kind: $other_kind, length: 200m, next_kind: $kind, next_start: 200m, next_window: 192m - $here}}
  - expect: {mode: $other}
  - wait: 2s
  - {use: areas.two, with: {kind: $other_kind, length: 10m, window: 100m, next_kind: $kind, next_start: 10m, next_length: 500m}}
  - expect: {mode: $name}
  - {always: {mode: $name}, for: 2s}
---
version: 1
case: 3.12.4.window-does-not-hold-back-fs
title: From FS the area under the train counts, although the train is in the window of an area of another mode
requirements: [4.6.3.41, 4.6.3.70]
extends: areas-of-either-mode
steps:
  - {use: areas.two, with: {kind: $kind, length: 200m, next_kind: $other_kind, next_start: 200m, next_window: 200m}}
  - expect: {mode: $name}
