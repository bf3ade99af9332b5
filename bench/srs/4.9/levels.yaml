version: 1
case: 4.9.1.3-parameters
title: Level 1 deletes the RBC's parameters, and levels 0 and 3 leave the parameters alone
requirements: [4.9.1.3, 4.9.1.4]
applies: {levels: L2, modes: FS}
values: {to: 2}
variants: [{name: L1}, {name: L0, values: {to: 0}}, {name: L3, values: {to: 4}}]
steps:
  - driver: {attentive: true}
  - rbc: {message: 24, packets: [{packet: 57, T_MAR: 200}, {packet: 58, T_CYCLOC: 3}]}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: $to}}
  - expect: {jru: {NID_MESSAGE_JRU: 1, M_LEVEL: $to}}
  - use: modes.level-2
  - do:
      - {when: {variants: L1}, do: [{use: modes.report-parameters.missing}, {use: modes.request-parameters.missing}]}
      - {unless: {variants: L1}, do: [{use: modes.report-parameters.held}, {use: modes.request-parameters.held}]}
---
version: 1
case: 4.9.1.3-track-ahead-free
title: The question whether the track ahead is free outlasts the change to level 3, but not that to level 1
requirements: [4.9.1.3, 4.9.1.4]
applies: {levels: L2, modes: [SR, OS]}
steps:
  - use: modes.track-ahead-free.by-radio
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}
  - expect: {level: L3}
  - {always: {dmi: {symbol: DR02}}, for: 1s}
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {level: L1, dmi: {no_symbol: DR02}}
  - use: modes.level-2-alone
  - use: modes.track-ahead-free.missing
---
version: 1
case: 4.9.1.3.1-inhibition
title: The inhibition of restrictions outlasts the change to level 3, but not that to level 1, 0 or NTC
requirements: [4.9.1.3.1, 4.9.1.4]
applies: {levels: L2, modes: FS}
variants: [{name: L3}, {name: L1}, {name: L0}, {name: LNTC}]
steps:
  - driver: {attentive: true}
  - use: modes.inhibition.by-radio
  - do:
      - {when: {variants: L3}, do: [{rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 4}}}, {expect: {level: L3}}]}
      - {when: {variants: L1}, use: modes.level-1-alone}
      - {when: {variants: L0}, use: modes.level-0-by-radio}
      - {when: {variants: LNTC}, use: modes.level-ntc-by-radio}
  - use: modes.level-2
  - do: [{when: {variants: L3}, use: modes.inhibition.held}, {unless: {variants: L3}, use: modes.inhibition.missing}]
