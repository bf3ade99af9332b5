version: 1
case: 5.10.4.window-of-the-chosen-level
title: Of the windows in a table, that of the chosen level counts, in the packet's scale
requirements: [5.10.2.5, 5.10.4.1.a]
applies: {levels: L1, modes: FS}
given: {speed: 25km/h}
steps:
  - let: {border: $ahead + 90m}
  - balise: {packets: {packet: 41, Q_SCALE: 2, D_LEVELTR: 9, M_LEVELTR: 1, NID_NTC: 9, L_ACKLEVELTR: 6, M_LEVELTR(1): 0, L_ACKLEVELTR(1): 3}}
  - {expect: {dmi: {symbol: LE07}}, at: {max_front: $border - 30m}}
---
version: 1
case: 5.10.4.another-level-asks-again
title: An acknowledgement of one level does not serve for the level that replaces it
requirements: [5.10.1.6, 5.10.4.1]
applies: {levels: L1, modes: FS}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 100, M_LEVELTR: 0, L_ACKLEVELTR: 100}}
  - expect: {dmi: {symbol: LE07}}
  - driver: {acknowledge: true}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}
  - expect: {level: LNTC, dmi: {symbol: LE09}}
---
version: 1
case: 5.10.4.border-group-keeps-the-time
title: A border group just after the announced place does not put off the brake
requirements: [5.10.4.2]
applies: {levels: L1, modes: FS}
given: {speed: 20km/h}
steps:
  - let: {border: $ahead + 30m}
  - balise: {packets: {packet: 41, D_LEVELTR: 30, M_LEVELTR: 0, L_ACKLEVELTR: 10}}
  - balise: {at: $border + 5m, wait: false, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - {expect: {level: L0}, at: {front: $border}}
  - {use: procedure.brake-until-acknowledged, with: {request: LE07}}
---
version: 1
case: 5.10.4.non-leading-announcement
title: In NL an announcement asks for nothing in its window, and is carried out at the border
requirements: [5.10.4.1.1, 5.10.1.5]
applies: {levels: L1, modes: NL}
given: {speed: 20km/h}
steps:
  - let: {border: $ahead + 40m}
  - balise: {packets: {packet: 41, D_LEVELTR: 40, M_LEVELTR: 0, L_ACKLEVELTR: 40}}
  - {expect: {level: L0}, at: {front: $border}}
  - {since: 2, always: {dmi: {ack: none}}, for: 1s}
---
version: 1
case: 5.10.1.border-already-passed
title: An order from the RBC for a place behind the front is carried out at once
requirements: [5.10.1.5]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 1, M_LEVELTR: 4}}
  - expect: {level: L3, dmi: {symbol: LE05}}
  - expect: {rtm: {to: A, message: 136, M_LEVEL: 4}}
  - {never: {rtm: {to: A, message: 136}}, for: 17s}
finally: {session: A, mode: FS}
---
version: 1
case: 5.10.1.conditional-order-in-shunting
title: In SH a conditional order replaces a stored order, and is judged when SH is left
requirements: [5.10.1.6.1]
applies: {levels: L1, modes: SH}
given: {speed: 10km/h}
variants: [{name: contained, values: {second: 2, entered: L1}}, {name: not-contained, values: {second: 4, entered: L0}}]
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}
  - balise: {packets: {packet: 46, M_LEVELTR: 0, M_LEVELTR(1): $second}}
  - move: {speed: 0}
  - wait: 1s
  - driver: {select: Exit Shunting}
  - expect: {mode: SB}
  - wait: 1s
finally: {level: $entered}
---
version: 1
case: 5.10.3.back-before-the-rear-has-left
title: A train that returns to level 2 before its rear has left keeps its session
requirements: [5.10.3.3.3]
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 40}}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {level: L1}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {level: L2}
  - {never: {rtm: {to: A, message: 156}}, for: 80s}
---
version: 1
case: 5.10.3.driver-changes-between-2-and-3
title: The driver's change from level 2 to 3 keeps the session and is reported
requirements: [5.10.3.15.1, 5.10.3.15.3]
applies: {levels: L2, modes: FS}
steps:
  - driver: {select: Level, enter: {Level: Level 3}}
  - expect: {rtm: {to: A, message: 136, M_LEVEL: 4}}
  - expect: {dmi: {window: Main, no_symbol: ST05}}
  - {since: 1, never: {rtm: {to: A, message: 155}}, for: 2s}
---
version: 1
case: 5.10.3.driver-enters-level-2-unknown-rbc
title: Without a valid RBC the call waits for the driver, who is told when it fails
requirements: [5.10.3.15.2.b]
applies: {levels: L1, modes: FS}
steps:
  - rbc: {takes_calls: false}
  - driver: {select: Level, enter: {Level: Level 2}}
  - {never: {rtm: {to: A, event: called}}, for: 2s}
  - use: procedure.enter-rbc
  - expect: {rtm: {to: A, event: called}}
  - {expect: {dmi: {symbol: ST04}}, within: 1min}
