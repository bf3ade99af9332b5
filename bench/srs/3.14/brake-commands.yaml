version: 1
case: 3.14.1.service-brake-fails
title: A service brake that has no effect is followed by the emergency brake
requirements: [3.14.1.2]
extends: braking-run
variants: [{name: by-speed}, {name: by-pressure}]
values: {line: 40km/h, speed: 39km/h}
vehicle: {brakes: {watch_service_brake: true}}
steps:
  - do: [{when: {variants: by-pressure}, tiu: {signals: {brake_pressure: 5, brake_pressure_known: on}}}]
  - wait: 4s
  - move: {speed: 46.5km/h * $scale}
  - expect: {tiu: {service_brake: true, emergency_brake: false}}
  - {expect: {tiu: {emergency_brake: true}}, within: 30s, note: The SRS sets no time.}
---
version: 1
case: 3.14.1.service-brake-works
title: A service brake that slows the train is not followed by the emergency brake
requirements: [3.14.1.2]
applies: {levels: L2, modes: FS}
given: {speed: 100km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, M_NVCONTACT: 1, T_NVCONTACT: 5}}
  - {expect: {tiu: {service_brake: true}}, within: 7s}
  - {never: {tiu: {emergency_brake: true}}, for: 24s}
---
version: 1
case: 3.14.1.pressure-falls
title: A service brake that lowers the pipe pressure counts as applied
requirements: [3.14.1.2]
extends: braking-run
values: {line: 40km/h, speed: 39km/h}
vehicle: {brakes: {watch_service_brake: true}}
steps:
  - tiu: {signals: {brake_pressure: 5, brake_pressure_known: on}}
  - wait: 4s
  - move: {speed: 46.5km/h * $scale}
  - expect: {tiu: {service_brake: true}}
  - tiu: {signals: {brake_pressure: 3.5}}
  - {never: {tiu: {emergency_brake: true}}, for: 30s}
---
version: 1
case: 3.14.1.trip
title: The emergency brake of a trip ends only with the acknowledgement at standstill
requirements: [3.14.1.3]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - move: {hauled: true}
  - rbc: {message: 16}
  - expect: {mode: TR}
  - {always: {tiu: {emergency_brake: true}, dmi: {ack: none}}, for: 2s}
  - move: {speed: 0}
  - expect: {dmi: {ack: TR}}
  - {always: {tiu: {emergency_brake: true}}, for: 3s}
  - driver: {acknowledge: true}
  - {expect: {tiu: {emergency_brake: false}}, within: 1s}
---
version: 1
case: 3.14.1.balise-faults
title: The brake for a fault of the balises ends at standstill, unasked
requirements: [3.14.1.6]
extends: running
applies: {levels: L2, modes: FS}
vehicle: {brakes: {watch_service_brake: false}}
variants: [{name: linking}, {name: inconsistent}, {name: two-missing}]
steps:
  - move: {hauled: true}
  - do:
      - when: {variants: linking}
        rbc: {message: 24, packets: {packet: 5, D_LINK: 100, NID_BG: 900, Q_LINKREACTION: 1}}
      - {when: {variants: inconsistent}, balise: {telegrams: [{}, {undecoded: true}]}}
      - when: {variants: two-missing}
        rbc: {message: 24, packets: {packet: 5, D_LINK: 70, NID_BG: 900, Q_LINKREACTION: 2, D_LINK(1): 50, NID_BG(1): 901, Q_LINKREACTION(1): 2}}
  - {expect: {tiu: {service_brake: true}}, within: 40s}
  - move: {speed: 2km/h, hauled: true}
  - {always: {tiu: {service_brake: true}}, for: 8s}
  - move: {speed: 0}
  - {expect: {tiu: {service_brake: false}, dmi: {ack: none}}, within: 2s}
---
version: 1
case: 3.14.1.silence-until-standstill
title: The brake for a silent RBC ends at standstill
requirements: [3.14.1.7]
extends: running
applies: {levels: L2, modes: FS}
vehicle: {brakes: {watch_service_brake: false}}
steps:
  - move: {hauled: true}
  - rbc: {message: 24, packets: {packet: 3, M_NVCONTACT: 1, T_NVCONTACT: 5}}
  - wait: 1s
  - {expect: {tiu: {service_brake: true}}, within: 40s}
  - move: {speed: 2km/h, hauled: true}
  - {always: {tiu: {service_brake: true}}, for: 8s}
  - move: {speed: 0}
  - {expect: {tiu: {service_brake: false}, dmi: {ack: none}}, within: 2s}
---
version: 1
case: 3.14.1.silence-until-a-message
title: The brake for a silent RBC ends with its next message
requirements: [3.14.1.7]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, M_NVCONTACT: 1, T_NVCONTACT: 5}}
  - wait: 1s
  - {expect: {tiu: {service_brake: true}}, within: 6s}
  - rbc: {message: 24}
  - {expect: {tiu: {service_brake: false}, standstill: false}, within: 1s}
---
version: 1
case: 3.14.1.reversing-too-far
title: The brake for reversing too far needs an acknowledgement, and comes again with each further move
requirements: [3.14.1.7.1]
applies: {levels: L2, modes: RV}
vehicle: {brakes: {watch_service_brake: false}}
given: {mode: FS}
prepare:
  - move: {speed: 20km/h, distance: 60m}
  - move: {speed: 0}
  - rbc: {message: 24, packets: [{packet: 138, D_STARTREVERSE: 0, L_REVERSEAREA: 200}, {packet: 139, D_REVERSE: 170, V_REVERSE: 6}]}
  - wait: 1s
  - tiu: {direction: backward}
  - expect: {dmi: {ack: RV}}
  - driver: {acknowledge: true}
  - expect: {mode: RV}
steps:
  - move: {speed: -10km/h, hauled: true}
  - {expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}, within: 60s}
  - expect: {dmi: {text: RV distance exceeded}}
  - use: braking.released-by-the-driver
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
  - move: {speed: -3km/h, hauled: true}
  - expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}
  - use: braking.released-by-the-driver
---
version: 1
case: 3.14.1.reversing-extended
title: The brake for reversing too far ends when the distance is extended
requirements: [3.14.1.7.1]
applies: {levels: L2, modes: RV}
vehicle: {brakes: {watch_service_brake: false}}
given: {mode: FS}
prepare:
  - move: {speed: 20km/h, distance: 60m}
  - move: {speed: 0}
  - rbc: {message: 24, packets: [{packet: 138, D_STARTREVERSE: 0, L_REVERSEAREA: 200}, {packet: 139, D_REVERSE: 170, V_REVERSE: 6}]}
  - wait: 1s
  - tiu: {direction: backward}
  - expect: {dmi: {ack: RV}}
  - driver: {acknowledge: true}
  - expect: {mode: RV}
steps:
  - move: {speed: -10km/h, hauled: true}
  - {expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}, within: 60s}
  - expect: {dmi: {text: RV distance exceeded}}
  - rbc: {message: 24, packets: {packet: 139, D_REVERSE: 900, V_REVERSE: 6}}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
---
version: 1
case: 3.14.1.post-trip-too-far
title: The brake for backing too far after a trip needs an acknowledgement, and comes again with each further move
requirements: [3.14.1.7.4]
applies: {levels: L1, modes: PT}
vehicle: {brakes: {watch_service_brake: false}}
steps:
  - tiu: {direction: backward}
  - wait: 1s
  - let: {start: $front}
  - move: {speed: -15km/h, hauled: true}
  - {expect: {tiu: {service_brake: true}}, at: {front: $start - 200m, early: 11m, late: 13m}}
  - use: braking.released-by-the-driver
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
  - move: {speed: -3km/h, hauled: true}
  - expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}
  - use: braking.released-by-the-driver
---
version: 1
case: 3.14.1.train-data-changed
title: The brake for train data that changed on the move needs an acknowledgement
requirements: [3.14.1.7.2, 3.18.3.2.1]
extends: running
applies: {levels: L2, modes: FS}
vehicle:
  brakes: {watch_service_brake: false}
  train_types: [{name: Light, axle_load: A}, {name: Heavy, axle_load: E5}]
steps:
  - move: {hauled: true}
  - tiu: {signals: {train_type: 2}}
  - expect: {tiu: {service_brake: true}, dmi: {text: Train data changed}}
  - {always: {dmi: {ack: none}}, for: 1s}
  - move: {speed: 0}
  - {always: {tiu: {service_brake: true}}, for: 10s}
  - driver: {acknowledge: true}
  - {expect: {tiu: {service_brake: false}}, within: 1s}
  - {since: start, expect: {jru: {NID_MESSAGE_JRU: 2, M_AXLELOADCAT: 12}}, within: 5min}
---
version: 1
case: 3.14.1.moving-during-entry
title: A train that moves while the driver enters its data or the SR limits is braked until he acknowledges
requirements: [3.14.1.7.3, 3.18.3.3.1]
applies: {levels: L1, modes: SR}
vehicle: {brakes: {watch_service_brake: false}}
variants:
  - {name: train-data}
  - {name: sr-limits}
steps:
  - do:
      - {when: {variants: train-data}, driver: {select: Train data}}
      - {when: {variants: sr-limits}, driver: {select: SR speed / distance}}
  - {always: {tiu: {service_brake: false, emergency_brake: false}}, for: 2s}
  - move: {speed: 5km/h, hauled: true}
  - expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}
  - use: braking.released-by-the-driver
---
version: 1
case: 3.14.1.text-not-acknowledged
title: The brake for a text ends with its acknowledgement, on the move too
requirements: [3.14.1.7.5]
extends: running
applies: {levels: L2, modes: FS}
vehicle: {brakes: {watch_service_brake: false}}
variants:
  - {name: service, values: {confirm: 2}}
  - {name: emergency, values: {confirm: 3}}
steps:
  - move: {hauled: true}
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 2, Q_TEXTCONFIRM: $confirm, Q_CONFTEXTDISPLAY: 1, text: Confirm}}
  - {expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}, after: 2s, within: 4s}
  - {always: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}, for: 2s}
  - driver: {acknowledge: true}
  - {expect: {tiu: {service_brake: false, emergency_brake: false}}, within: 1s}
---
version: 1
case: 3.14.1.two-reasons
title: The service brake stays on while either of two reasons lasts
requirements: [3.14.1.7.5, 3.13.10.2.2]
extends: braking-run
values: {line: 40km/h, speed: 39km/h}
steps:
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 1, Q_TEXTCONFIRM: 2, Q_CONFTEXTDISPLAY: 1, text: First}}
  - expect: {tiu: {service_brake: true}}
  - move: {speed: 46.5km/h * $scale}
  - driver: {acknowledge: true}
  - {always: {tiu: {service_brake: true}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 1, Q_TEXTCONFIRM: 2, Q_CONFTEXTDISPLAY: 1, text: Second}}
  - wait: 2s
  - move: {speed: 38km/h * $scale}
  - {always: {tiu: {service_brake: true}}, for: 4s}
  - driver: {acknowledge: true}
  - {expect: {tiu: {service_brake: false}}, within: 1s}
