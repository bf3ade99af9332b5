version: 1
case: 5.17.2.tripped-while-braking-for-new-data
title: A trip during the brake for new train data leaves two acknowledgements, after which both brakes are released (DMI 5.4.1.9)
requirements: [5.17.2.2.S3, 3.14.1.7.2]
applies: {levels: L2, modes: FS}
given: {speed: 30km/h}
vehicle: {train_types: [{name: Plain}, {name: Tilting, cant_deficiency: 245}]}
steps:
  - tiu: {signals: {train_type: 2}}
  - expect: {tiu: {service_brake: true}}
  - rbc: {message: 16}
  - move: {speed: 0}
  - expect: {one_of: [dmi: {ack: TR}, dmi: {ack: brake}, dmi: {ack: train data}]}
  - driver: {acknowledge: true}
  - wait: 1200ms
  - driver: {acknowledge: true}
  - expect: {mode: PT, tiu: {service_brake: false, emergency_brake: false}, dmi: {ack: none}}
---
version: 1
case: 5.17.2.text-during-the-hour-glass
title: A text is offered for acknowledgement while changed train data wait for the RBC, and the Main window follows (DMI 11.7.3.3 S9)
requirements: [5.17.2.2.S6]
applies: {levels: L2, modes: FS}
vehicle: {validate_train_type: true, train_types: [{name: Short}, {name: Long, length_m: 400}]}
steps:
  - rbc: {answers: false}
  - tiu: {signals: {train_type: 2}}
  - expect: {dmi: {window: Train data}}
  - wait: 1s
  - driver: {validate: true}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 400}}
  - expect: {dmi: {window: Main, symbol: ST05}}
  - wait: 2s
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Read me}}
  - {expect: {dmi: {ack: plain text}}, within: 3s}
  - wait: 1s
  - driver: {acknowledge: true}
  - {always: {dmi: {window: Main, symbol: ST05}}, for: 2s}
  - rbc: {message: 8}
  - use: radio-link.look-from-here
  - {always: {dmi: {window: Main, no_symbol: ST05, enabled: Close}}, for: 1s}
---
version: 1
case: 5.17.2.no-hour-glass-without-the-driver
title: Train data that change without the driver open no window, even after an entry of his own (DMI 11.7.3.3 S9)
requirements: [5.17.2.2.A1]
applies: {levels: L2, modes: FS}
vehicle: {train_types: [{name: Short}, {name: Long, length_m: 400}]}
steps:
  - driver: {select: Train data, validate: true}
  - wait: 2s
  - driver: {press: Close}
  - wait: 1s
  - rbc: {answers: false}
  - tiu: {signals: {train_type: 2}}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 400}}
  - {always: {dmi: {window: Default, no_symbol: ST05}}, for: 3s}
  - driver: {press: Main}
  - {always: {dmi: {no_symbol: ST05}}, for: 1s}
