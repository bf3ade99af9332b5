version: 1
case: 3.14.1.trip-ends-the-monitoring
title: A trip ends the monitoring and its service brake, and is recorded with its release
requirements: [3.14.1.3]
extends: braking-run
values: {line: 30km/h, speed: 29km/h}
steps:
  - move: {speed: 36.5km/h * $scale}
  - {expect: {dmi: {gauge: {status: IntS}}, tiu: {service_brake: true, emergency_brake: false}}, within: 1s}
  - rbc: {message: 16}
  - {expect: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 1}}, within: 1s}
  - {expect: {mode: TR, tiu: {emergency_brake: true}, dmi: {symbol: ST01, no_text: Runaway movement, ack: none, speeds: false, gauge: {monitoring: none}}}, within: 1s}
  - {always: {mode: TR, tiu: {emergency_brake: true}, dmi: {symbol: ST01, no_text: Runaway movement, ack: none, speeds: false, gauge: {monitoring: none}}}, for: 1s}
  - move: {speed: 0}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 0}}, within: 1s}
  - {expect: {mode: PT, tiu: {emergency_brake: false, service_brake: false}, dmi: {no_symbol: ST01, ack: none, speeds: false}}, within: 1s}
  - {always: {mode: PT, tiu: {emergency_brake: false, service_brake: false}, dmi: {no_symbol: ST01, ack: none, speeds: false}}, for: 1s}
---
version: 1
case: 3.14.1.service-brake-builds-up
title: A service brake that acts after its build-up time has not failed, but a later one that never acts has
requirements: [3.14.1.2]
extends: braking-run
values: {line: 30km/h, speed: 29km/h}
notes: The times are those of A.3.9. The SRS sets no time for the emergency brake, so the case allows a minute.
variants:
  - name: short
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}, brakes: {watch_service_brake: true}}
    values: {build_up: 6.4s}
  - name: long
    vehicle: {ranges: {length_m: {min: 700, max: 700}}, train: {length_m: 700}, brakes: {watch_service_brake: true}}
    values: {build_up: 18.4s}
steps:
  - repeat: 2
    do:
      - move: {speed: 36km/h * $scale}
      - {expect: {tiu: {service_brake: true}}, within: 1s}
      - {always: {tiu: {service_brake: true, emergency_brake: false}}, for: $build_up}
      - move: {speed: 29km/h * $scale}
      - {expect: {tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
      - {always: {tiu: {emergency_brake: false}}, for: 20s}
  - move: {speed: 36km/h * $scale}
  - {expect: {tiu: {emergency_brake: true}}, within: 60s}
---
version: 1
case: 3.14.1.service-brake-fades
title: A service brake that stops slowing the train is followed by the emergency brake
requirements: [3.14.1.2]
extends: braking-run
vehicle: {brakes: {watch_service_brake: true}}
values: {line: 30km/h, speed: 29km/h}
steps:
  - move: {speed: 36.5km/h * $scale}
  - {expect: {tiu: {service_brake: true, emergency_brake: false}}, within: 1s}
  - move: {speed: 33km/h * $scale}
  - {expect: {tiu: {emergency_brake: true}}, within: 60s}
---
version: 1
case: 3.14.1.service-brake-fails-in-stand-by
title: A train without train data that rolls on against the brake gets the emergency brake
requirements: [3.14.1.2]
applies: {levels: L1, modes: SB}
steps:
  - tiu: {cab: none}
  - move: {speed: 5km/h, hauled: true}
  - {expect: {tiu: {emergency_brake: true}}, within: 90s}
---
version: 1
case: 3.14.1.reason-shown
title: A brake is shown with the message for its own reason, and with no other
requirements: [3.14.2.6, 3.16.2.6.1, 3.16.3.4.4]
extends: running
applies: {levels: L2, modes: FS}
vehicle: {brakes: {watch_service_brake: false}}
variants: [{name: linking}, {name: inconsistent}, {name: silence}, {name: text}, {name: rolling}, {name: overspeed}]
steps:
  - move: {hauled: true}
  - do:
      - {when: {variants: linking}, rbc: {message: 24, packets: {packet: 5, D_LINK: 100, NID_BG: 900, Q_LINKREACTION: 1}}}
      - {when: {variants: inconsistent}, balise: {telegrams: [{}, {undecoded: true}]}}
      - {when: {variants: silence}, rbc: {message: 24, packets: {packet: 3, M_NVCONTACT: 1, T_NVCONTACT: 5}}}
      - {when: {variants: text}, rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 2, Q_TEXTCONFIRM: 2, Q_CONFTEXTDISPLAY: 1, text: Confirm}}}
      - {when: {variants: rolling}, tiu: {direction: neutral}}
      - {when: {variants: overspeed}, rbc: {message: 24, packets: {packet: 65, L_TSR: 2000, V_TSR: 1}}}
  - {expect: {dmi: {symbol: ST01}}, within: 40s}
  - do:
      - {when: {variants: [linking, inconsistent]}, expect: {dmi: {symbol: ST01, text: Balise read error, no_text: [Communication error, Runaway movement]}}, within: 1s}
      - {when: {variants: [linking, inconsistent]}, always: {dmi: {symbol: ST01, text: Balise read error, no_text: [Communication error, Runaway movement]}}, for: 3s}
      - {when: {variants: [silence]}, expect: {dmi: {symbol: ST01, text: Communication error, no_text: [Balise read error, Runaway movement]}}, within: 1s}
      - {when: {variants: [silence]}, always: {dmi: {symbol: ST01, text: Communication error, no_text: [Balise read error, Runaway movement]}}, for: 3s}
      - {when: {variants: [rolling]}, expect: {dmi: {symbol: ST01, text: Runaway movement, no_text: [Balise read error, Communication error]}}, within: 1s}
      - {when: {variants: [rolling]}, always: {dmi: {symbol: ST01, text: Runaway movement, no_text: [Balise read error, Communication error]}}, for: 35s}
      - {when: {variants: [text, overspeed]}, always: {dmi: {symbol: ST01, no_text: [Balise read error, Communication error, Runaway movement]}}, for: 3s}
---
version: 1
case: 3.14.1.brake-and-the-end-of-supervision
title: A service brake does not outlast isolation or a loss of power
requirements: [4.4.3.1.1, 4.4.4.1.2]
extends: braking-stand
variants: [{name: isolation}, {name: power}]
steps:
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 1, Q_TEXTCONFIRM: 2, Q_CONFTEXTDISPLAY: 1, text: Confirm}}
  - expect: {tiu: {service_brake: true}, dmi: {symbol: ST01}}
  - do:
      - {when: {variants: isolation}, onboard: isolate}
      - {when: {variants: power}, do: [{onboard: power-off}, {expect: {tiu: {emergency_brake: true}}}, {wait: 1s}, {onboard: power-on}]}
  - expect: {tiu: {service_brake: false, emergency_brake: false}, dmi: {no_symbol: ST01}}
  - {always: {tiu: {service_brake: false, emergency_brake: false}, dmi: {no_symbol: ST01}}, for: 2s}
---
version: 1
case: 3.14.1.both-brakes-are-no-failure
title: While the emergency brake is commanded too, the service brake is not found to fail
requirements: [3.14.1.2]
extends: braking-run
vehicle: {brakes: {watch_service_brake: true}}
values: {line: 30km/h, speed: 29km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVEMRRLS: 1}}
  - move: {speed: 39km/h * $scale}
  - {expect: {tiu: {emergency_brake: true}}, within: 1s}
  - {always: {tiu: {emergency_brake: true}}, for: 30s}
  - move: {speed: 29km/h * $scale}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
---
version: 1
case: 3.14.1.service-brake-after-a-failure
title: After a failure and a stop the service brake has its build-up time again
requirements: [3.14.1.2]
extends: braking-run
vehicle: {brakes: {watch_service_brake: true}}
values: {line: 30km/h, speed: 29km/h}
steps:
  - driver: {attentive: true}
  - move: {speed: 36km/h * $scale}
  - {expect: {tiu: {emergency_brake: true}}, within: 60s}
  - move: {speed: 0}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}}, within: 5s}
  - move: {speed: 36km/h * $scale}
  - {expect: {tiu: {service_brake: true}}, within: 1s}
  - {always: {tiu: {service_brake: true, emergency_brake: false}}, for: 6.4s}
  - {expect: {tiu: {emergency_brake: true}}, within: 60s}
---
version: 1
case: 3.14.1.runaway-and-the-end-of-supervision
title: The brake for rolling away does not outlast isolation or a loss of power
requirements: [4.4.3.1.1]
extends: braking-stand
variants: [{name: isolation}, {name: power}]
steps:
  - tiu: {direction: neutral}
  - move: {speed: 3km/h, hauled: true, distance: 5m}
  - move: {speed: 0}
  - expect: {dmi: {symbol: ST01, text: Runaway movement, ack: brake}}
  - do:
      - {when: {variants: isolation}, onboard: isolate}
      - {when: {variants: power}, do: [{onboard: power-off}, {wait: 1s}, {onboard: power-on}]}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}, dmi: {no_symbol: ST01, no_text: Runaway movement, ack: none}}, within: 3s}
  - {always: {tiu: {service_brake: false, emergency_brake: false}, dmi: {no_symbol: ST01}}, for: 2s}
---
version: 1
case: 3.14.3.free-without-a-permitted-direction
title: Shunting and unfitted movements may go backward with the controller
requirements: [4.5.2.1.54]
applies: [{levels: L1, modes: SH}, {levels: L0, modes: UN}]
steps:
  - tiu: {direction: backward}
  - {use: braking.free-to-move, with: {way: -1}}
