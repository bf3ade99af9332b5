version: 1
case: 5.4.3.request-waits-for-the-rbc-contact
title: A request that arises in the start-up dialogue leaves its windows and buttons alone, and comes a second after its end (DMI 11.7.1.8)
requirements: [5.4.3.2.S3.2.3]
applies: {levels: L2, modes: SB}
steps:
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7", Level: Level 2}}
  - driver: {press: Enter RBC data}
  - move: {speed: 10km/h, hauled: true, distance: 5m}
  - move: {speed: 0, hauled: false}
  - {always: {dmi: {window: RBC data, ack: none, symbol: ST01}}, for: 2s}
  - driver: {press: Complete}
  - expect: {dmi: {symbol: ST05, ack: none}}
  - expect: {dmi: {window: Main, no_symbol: ST05, ack: none}}
  - {expect: {dmi: {ack: brake}}, after: 0.8s, within: 1.3s}
