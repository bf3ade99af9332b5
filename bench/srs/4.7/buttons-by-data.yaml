version: 1
case: 4.7.2.start-needs-train-data
title: A running number alone does not offer Start, and UN is acknowledged without holding the button (DMI table 33, 5.4.1.3)
requirements: [4.7.2.1.9]
extends: procedure-first-power-up
steps:
  - driver: {press: Train running number, enter: {Train running number: 12}}
  - driver: {enter: {Driver ID: "7", Level: Level 0}}
  - expect: {dmi: {window: Main, disabled: Start, enabled: [Driver ID, Train data, Level, Train running number, Shunting]}}
  - driver: {press: Train data, validate: true}
  - expect: {dmi: {window: Main, enabled: [Start, Close], no_symbol: ST05}}
  - driver: {press: Start}
  - expect: {dmi: {window: Default, ack: UN, symbol: MO17, not_delayed: Acknowledge, sound: info}}
---
version: 1
case: 4.7.2.no-start-under-an-authority
title: In the radio levels Start is withheld in the modes that have an authority (DMI table 33)
requirements: [4.7.2.1.9]
applies: {levels: L2, modes: [FS, OS, NL, SH]}
steps:
  - driver: {press: Main}
  - expect: {dmi: {disabled: Start, enabled: Driver ID}}
  - move: {speed: 3km/h}
  - expect: {dmi: {disabled: [Start, Level], enabled: Driver ID}}
  - {always: {dmi: {disabled: [Start, Level], enabled: Driver ID}}, for: 1s}
