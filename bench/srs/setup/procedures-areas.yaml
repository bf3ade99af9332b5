version: 1
case: area.give
title: An authority of 3 km with one area of a mode, from the level's own medium
notes: SH, OS and LS are entered by the same rules, so their cases share the steps in this file. `request` is the symbol that asks for the acknowledgement. A speed of 127 is the national one.
values: {kind: 0, start: 0m, length: 1000m, window: 0m, speed: 127, danger: 0}
steps:
  - do:
      - when: {levels: L1}
        balise:
          packets:
            - {packet: 12, L_ENDSECTION: 3000}
            - {packet: 80, D_MAMODE: "max(0, round($start - $ahead))", M_MAMODE: $kind, V_MAMODE: $speed, L_MAMODE: $length, L_ACKMAMODE: $window, Q_MAMODE: $danger}
            - &flat {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
            - &line {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 4000, V_STATIC(1): 127}
      - unless: {levels: L1}
        rbc:
          message: 3
          packets:
            - {packet: 15, L_ENDSECTION: 3000}
            - {packet: 80, D_MAMODE: "max(0, round($start - $lrbg))", M_MAMODE: $kind, V_MAMODE: $speed, L_MAMODE: $length, L_ACKMAMODE: $window, Q_MAMODE: $danger}
            - *flat
            - *line
---
version: 1
case: area.here-unacknowledged
title: An area that has begun changes the mode at once, and the brake follows if the driver does nothing
values: {kind: 0, name: OS, request: MO08}
steps:
  - {use: area.give, with: {kind: $kind}}
  - {expect: {mode: $name, dmi: {symbol: $request}}, within: 2s}
  - {use: procedure.brake-until-acknowledged, with: {request: $request}}
---
version: 1
case: area.here-acknowledged
title: An acknowledgement in time is recorded and keeps the brake off
values: {kind: 0, name: OS, request: MO08, action: 0}
steps:
  - {use: area.give, with: {kind: $kind}}
  - expect: {mode: $name, dmi: {symbol: $request}}
  - driver: {acknowledge: true}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: $action}}
  - expect: {dmi: {ack: none}}
  - {since: 1, always: {tiu: {service_brake: false}}, for: 7s}
---
version: 1
case: area.window
title: The request comes where the window begins, stays when the train speeds up, and its acknowledgement changes the mode
values: {kind: 0, name: OS, request: MO08}
steps:
  - let: {start: $front + 400m}
  - {use: area.give, with: {kind: $kind, start: $start, window: 350m, speed: 25km/h / 5km/h}}
  - {expect: {dmi: {symbol: $request}}, at: {front: $start - 350m, early: 4m, late: 6m}}
  - move: {speed: 28km/h}
  - {since: 4, always: {mode: $mode, tiu: {service_brake: false}, dmi: {symbol: $request}}, for: 6s}
  - move: {speed: 20km/h}
  - driver: {acknowledge: true}
  - {expect: {mode: $name, dmi: {ack: none}}, within: 1s}
  - {always: {mode: $name, tiu: {service_brake: false}, dmi: {ack: none}}, for: 6s}
---
version: 1
case: area.too-fast
title: In the window the request waits until the train is slower than the area's speed
values: {kind: 0, name: OS, request: MO08, speed: 127, limit: 30km/h}
steps:
  - move: {speed: $limit * 1.04 + 1km/h}
  - {use: area.give, with: {kind: $kind, start: $front + 2km, window: 2000m, speed: $speed}}
  - {always: {mode: $mode, dmi: {ack: none}}, for: 3s}
  - move: {speed: $limit * 0.96 - 1km/h}
  - {expect: {dmi: {symbol: $request}}, within: 1s}
---
version: 1
case: area.reached-unacknowledged
title: The mode changes where the max safe front end reaches the area, and the 5 s count from there
values: {kind: 0, name: OS, request: MO08}
steps:
  - move: {speed: 5km/h}
  - let: {start: round($max_front) + 14m}
  - {use: area.give, with: {kind: $kind, start: $start, window: 100m}}
  - expect: {mode: $mode, dmi: {symbol: $request}}
  - {expect: {mode: $name}, at: {max_front: $start}}
  - {use: procedure.brake-until-acknowledged, with: {request: $request}}
---
version: 1
case: area.start-as-end-of-authority
title: The start of the area is an end of authority, which only the service brake guards
values: {kind: 0}
steps:
  - let: {start: round($front) + 180m}
  - {use: area.give, with: {kind: $kind, start: $start, danger: 0}}
  - expect: {dmi: {authority_end: $start}}
  - move: {speed: 25km/h, hauled: true}
  - {expect: {mode: FS, tiu: {service_brake: true}}, within: 30s}
  - {since: 2, always: {tiu: {emergency_brake: false}}, until: {max_front: $start - 2m}}
---
version: 1
case: area.start-as-supervised-location
title: The start of the area is also the supervised location, which the emergency brake guards
values: {kind: 0}
steps:
  - let: {start: round($front) + 180m}
  - {use: area.give, with: {kind: $kind, start: $start, danger: 1}}
  - expect: {dmi: {authority_end: $start}}
  - move: {speed: 25km/h, hauled: true}
  - {expect: {mode: FS, tiu: {emergency_brake: true}}, within: 30s}
---
version: 1
case: area.withdrawn
title: A new authority without the area leaves nothing to acknowledge and nothing to stop at
values: {kind: 0, name: OS, request: MO08}
steps:
  - let: {start: round($max_front) + 200m, end: round($front) + 2km}
  - {use: area.give, with: {kind: $kind, start: $start, window: 400m}}
  - expect: {dmi: {symbol: $request}}
  - authority: {end: $end}
  - expect: {mode: FS, dmi: {ack: none, authority_end: $end}}
---
version: 1
case: area.given-again
title: In the mode already, neither an area here nor one ahead asks for an acknowledgement
values: {kind: 0}
steps:
  - {use: area.give, with: {kind: $kind}}
  - {always: {mode: $mode, tiu: {service_brake: false}, dmi: {ack: none}}, for: 6s}
  - let: {first: round($max_front - $lrbg) + 10m}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: $kind, L_MAMODE: $first, D_MAMODE(1): $first, M_MAMODE(1): $kind, L_MAMODE(1): 1000, L_ACKMAMODE(1): 300}
  - {always: {mode: $mode, tiu: {service_brake: false}, dmi: {ack: none}}, for: 10s}
---
version: 1
case: area.left
title: FS returns when the min safe front end has left the area
values: {kind: 0}
steps:
  - let: {end: $lrbg + round($front - $lrbg) + 30m}
  - {use: area.give, with: {kind: $kind, length: round($end - $lrbg)}}
  - {expect: {mode: FS}, at: {min_front: $end}}
  - {always: {dmi: {ack: none}}, for: 1s}
---
version: 1
case: area.ends-with-the-authority
title: An area that ends with the authority is not left without a new one
values: {kind: 0}
steps:
  - let: {length: round($front - $lrbg) + 40m}
  - let: {end: $lrbg + $length}
  - rbc:
      message: 3
      packets: [{packet: 15, L_ENDSECTION: $length}, {packet: 80, M_MAMODE: $kind, L_MAMODE: $length}]
  - move: {speed: 20km/h, hauled: true, wait: false}
  - {expect: {mode: TR}, at: {min_front: $end}}
  - {since: 3, never: {mode: FS}, for: 1s}
---
version: 1
case: area.followed-by-another
title: Where an area of another mode follows without a window, that mode begins at the max safe front end
values: {kind: 0, next: 2, name: LS, request: MO22}
steps:
  - move: {speed: 5km/h}
  - let: {first: round($max_front - $lrbg) + 12m}
  - let: {start: $lrbg + $first}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: $kind, L_MAMODE: $first, D_MAMODE(1): $first, M_MAMODE(1): $next, L_MAMODE(1): 1000}
  - {expect: {mode: $name}, at: {max_front: $start}}
  - expect: {dmi: {symbol: $request}}
  - driver: {acknowledge: true}
  - {always: {mode: $name, dmi: {ack: none}}, for: 3s}
---
version: 1
case: area.behind-a-border
title: An area that is given in level 0 or NTC counts only from the change to level 1
values: {kind: 0, name: OS, request: MO08}
steps:
  - let: {border: $ahead + 50m}
  - balise:
      telegrams:
        - packets: [{packet: 41, D_LEVELTR: 50, M_LEVELTR: 2, L_ACKLEVELTR: 50}, {packet: 12, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: $kind, L_MAMODE: 1000},
                    {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}, {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 4000, V_STATIC(1): 127}]
        - {}
  - do:
      - {when: {levels: LNTC}, do: [expect: {dmi: {ack: level}}, driver: {acknowledge: true}]}
      - {always: {mode: $mode, dmi: {ack: none}}, until: {front: $border - 3m}}
  - {expect: {level: L1, mode: $name}, at: {front: $border}}
  - {use: procedure.brake-until-acknowledged, with: {request: $request}}
