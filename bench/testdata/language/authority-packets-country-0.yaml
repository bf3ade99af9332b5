version: 1
case: 5.7.2.4-shunting-order-and-list
title: "5.7.2.4-shunting-order-and-list"
requirements: [5.7.2.3, 5.7.2.4, 4.4.8.1.1]
applies: {levels: L1, modes: FS}
given: {speed: 15km/h}
steps:
  - {step: 1, driver: {attentive: false}}
  - {step: 2, authority: {end: $front + 500m, mode: SH, packets: [{packet: 49, NID_BG: 901}]}}
  - {step: 3, expect: {mode: SH}}
  - {step: 4, expect: {tiu: {service_brake: true}}, after: 4s, within: 6s}
  - {step: 5, driver: {acknowledge: true}}
  - {step: 6, expect: {tiu: {service_brake: false}}}
  - {step: 7, balise: {NID_BG: 901}}
  - {step: 8, always: {mode: SH}, for: 2s}
  - {step: 9, balise: {NID_BG: 902}}
  - {step: 10, expect: {mode: TR}}
