version: 1
case: 3.14.1.unacknowledged-mode-beside-a-text
title: A text that is shown, or waits for its place, does not lift the brake for an unacknowledged on-sight area
requirements: [5.9.2.4]
applies: {levels: L2, modes: FS}
variants: [{name: shown, values: {distance: 0}}, {name: waiting, values: {distance: 3000}}]
steps:
  - rbc: {message: 24, packets: {packet: 72, D_TEXTDISPLAY: $distance, text: Works}}
  - wait: 1s
  - authority: {end: 5km, mode: OS}
  - expect: {mode: OS, dmi: {ack: OS}}
  - {expect: {tiu: {service_brake: true}}, after: 4.5s, within: 6s}
  - {always: {tiu: {service_brake: true}}, for: 3s}
  - {when: {variants: shown}, because: 3.12.3.4.2, expect: {dmi: {text: Works}}}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false}}
---
version: 1
case: 3.14.1.brake-for-a-text-blames-no-radio
title: The brake for an unacknowledged text is not told as a communication error (DMI table 68)
requirements: [3.12.3.4.7, 3.12.3.4.7.1]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 2, Q_TEXTCONFIRM: 2, Q_CONFTEXTDISPLAY: 1, text: Works}}
  - {expect: {tiu: {service_brake: true}}, after: 1.5s, within: 4s}
  - {always: {tiu: {service_brake: true}, dmi: {text: Works, no_text: Communication error}}, for: 3s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 23, bit: 3}}, for: 1s}
---
version: 1
case: 3.14.1.trip-is-no-runaway
title: A trip is not told as a runaway or an exceeded distance, and only the trip is to be acknowledged (DMI table 68)
requirements: [4.4.13.1.4]
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
variants: [{name: ordered}, {name: overrun}]
steps:
  - do:
      - {when: {variants: ordered}, rbc: {message: 16, NID_EM: 1}}
      - {when: {variants: overrun}, do: [move: {hauled: true, wait: false}, authority: {end: $front + 20m}]}
  - {expect: {mode: TR}, within: 20s}
  - move: {speed: 0}
  - expect: {dmi: {ack: TR}}
  - do:
      - {when: {variants: ordered}, always: {mode: TR, dmi: {ack: TR, texts: [Emergency stop]}}, for: 5s}
      - {when: {variants: overrun}, always: {mode: TR, dmi: {ack: TR, texts: [Unauthorized passing of EOA / LOA]}}, for: 5s}
  - driver: {acknowledge: true}
  - expect: {mode: PT, tiu: {emergency_brake: false}, dmi: {ack: none}}
  - {always: {mode: PT, tiu: {service_brake: false}, dmi: {ack: none, no_symbol: ST01}}, for: 5s}
  - {since: 1, always: {dmi: {no_text: [Runaway movement, RV distance exceeded]}}, for: 1s}
  - {since: 1, never: {dmi: {ack: brake}}, for: 1s}
  - {since: 1, never: {one_of: [jru: {NID_MESSAGE_JRU: 23, bit: 6}, jru: {NID_MESSAGE_JRU: 23, bit: 18}]}, for: 1s}
---
version: 1
case: 3.14.1.failure-is-no-runaway
title: The brake of a system failure is not told as a runaway or an exceeded distance, and cannot be acknowledged
requirements: [4.4.5.1.2]
applies: {levels: L2, modes: FS}
steps:
  - onboard: fail
  - expect: {mode: SF, tiu: {emergency_brake: true}}
  - {always: {tiu: {emergency_brake: true}, dmi: {ack: none, no_text: [Runaway movement, RV distance exceeded]}}, for: 5s}
  - {since: 1, never: {one_of: [jru: {NID_MESSAGE_JRU: 23, bit: 6}, jru: {NID_MESSAGE_JRU: 23, bit: 18}]}, for: 1s}
---
version: 1
case: 3.14.1.applied-brake-on-a-long-fall
title: A service brake that keeps the pipe pressure low has not failed, even if the train keeps its speed for a minute
requirements: [3.14.1.2]
applies: {levels: L2, modes: FS}
given: {speed: 25km/h}
vehicle: {brakes: {watch_service_brake: true}}
steps:
  - tiu: {signals: {brake_pressure: 5, brake_pressure_known: on}}
  - authority: {end: 5km, speed: 30km/h}
  - wait: 4s
  - move: {speed: 36.5km/h * ($train_speed / $measured_speed), hauled: true, wait: false}
  - {expect: {tiu: {service_brake: true}}, within: 6s}
  - wait: 0.5s
  - tiu: {signals: {brake_pressure: 3.5}}
  - {always: {tiu: {service_brake: true, emergency_brake: false}}, for: 60s}
