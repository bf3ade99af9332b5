version: 1
case: 5.17.2.hauled-while-the-validation-waits
title: While a trip puts off the validation, a movement brings no brake and no acknowledgement for the train data
requirements: [5.17.2.2.S1]
applies: {levels: L2, modes: FS}
vehicle: {validate_train_type: true, train_types: [{name: A, length_m: 90}, {name: B, length_m: 400}]}
steps:
  - do: [tiu: {signals: {train_type: 2}}, expect: {dmi: {window: Train data}}]
  - do: [rbc: {message: 16, NID_EM: 1}, expect: {mode: TR, dmi: {ack: TR}}]
  - {always: {dmi: {no_window: Train data}}, for: 3s}
  - move: {speed: 5km/h, hauled: true, wait: false}
  - {never: {tiu: {service_brake: true}}, for: 3s}
  - do: [move: {speed: 0}, expect: {dmi: {ack: TR}}]
  - {always: {dmi: {ack: TR, no_window: Train data}}, for: 2s}
