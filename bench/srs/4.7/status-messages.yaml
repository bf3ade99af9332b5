version: 1
case: 4.7.2.status-message-first
title: A system status message stands above an older important text and below a newer one (DMI 8.2.3.4.7)
requirements: [4.7.2.2.33, 4.7.2.2.19]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 72, Q_TEXTCLASS: 1, text: Older}}
  - balise: {packets: {packet: 254}}
  - expect: {dmi: {texts: [Trackside malfunction, Older]}}
  - balise: {packets: {packet: 72, text: Plain}}
  - expect: {dmi: {texts: [Trackside malfunction, Older, Plain]}}
---
version: 1
case: 4.7.2.status-message-hidden
title: The first text to be acknowledged hides a system status message, which then returns (DMI 8.2.3.4.8)
requirements: [4.7.2.2.33]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 254}}
  - expect: {dmi: {text: Trackside malfunction}}
  - balise: {packets: {packet: 72, Q_TEXTCONFIRM: 1, text: Asked}}
  - expect: {dmi: {text: Asked, no_text: Trackside malfunction}}
  - driver: {acknowledge: true}
  - expect: {dmi: {text: Trackside malfunction}}
---
version: 1
case: 4.7.2.status-message-alone
title: A system status message is listed once, with no other text (DMI 8.2.3.4.7)
requirements: [4.7.2.2.33]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 254}}
  - expect: {dmi: {texts: Trackside malfunction}}
---
version: 1
case: 4.7.2.status-message-after-a-power-cut
title: A system status message does not come back with the power
requirements: [4.7.2.2.33]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 254}}
  - move: {speed: 0}
  - do: [onboard: power-off, wait: 1s, onboard: power-on]
  - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - {always: {dmi: {texts: []}}, for: 0.5s}
