version: 1
case: 3.18.2.now-in-rear-of-the-group
title: National values for now apply at once to a train that stands in rear of its LRBG
requirements: [3.18.2.3]
extends: profiles-hauled
applies: {levels: L2, modes: SR}
steps:
  - do: [balise: {}, move: {speed: 0}, move: {speed: -18km/h, until: $lrbg - 25m}, move: {speed: 0}]
  - do: [expect: {dmi: {ack: brake}}, driver: {acknowledge: true}, driver: {press: Toggle speeds}]
  - expect: {dmi: {permitted: 40km/h}}
  - rbc: {message: 24, packets: {packet: 3, D_VALIDNV: 32767, V_NVSTFF: 5}}
  - expect: {dmi: {permitted: 25km/h}}
---
version: 1
case: 3.18.2.values-for-another-country-alone
title: Values that do not list the country of the group which gives them leave the defaults in use
requirements: [3.18.2.4, 3.18.2.5]
extends: braking-sr-speed-shown
steps:
  - balise: {packets: {packet: 3, V_NVSTFF: 10}}
  - expect: {dmi: {permitted: 50km/h}}
  - balise: {packets: {packet: 3, NID_C: $country + 1, V_NVSTFF: 12}}
  - expect: {dmi: {permitted: 40km/h}}
  - {always: {dmi: {permitted: 40km/h}}, for: 1s}
---
version: 1
case: 3.18.2.older-country-with-its-values
title: The first group of a country of version 1 makes that the operated version, though it brings its own values
requirements: [3.17.2.6]
extends: braking-sr-speed-shown
steps:
  - balise: {packets: {packet: 3, V_NVSTFF: 10}}
  - balise: {M_VERSION: 17, NID_C: $country + 1, packets: {packet: 3, NID_C: $country + 1, V_NVSTFF: 12}}
  - expect: {dmi: {permitted: 60km/h}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION <= 17}}, within: 6s}
