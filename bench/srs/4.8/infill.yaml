version: 1
case: modes.call-unit
title: The train opens a session with the radio infill unit R
steps:
  - use: modes.infill-area.by-balise
  - {since: 1, expect: {rtm: {to: R, message: 159}}, within: 20s}
---
version: 1
case: 4.8.4.neighbouring-unit
title: A unit's order to call its neighbour is taken in FS, LS, SR and OS, and refused in TR, PT and RV
requirements: [4.8.4.2.2.32, 4.8.3.1.1.2.61]
applies: {levels: L1, modes: [FS, LS, SR, OS, TR, PT, RV]}
vehicle: {radio_infill: true}
given: {midway: [{use: modes.call-unit}]}
steps:
  - rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 1, NID_RIU: $S.NID_RIU}}
  - do:
      - {when: {modes: [FS, LS, SR, OS]}, expect: {rtm: {to: S, event: called}}}
      - {when: {modes: [TR, PT, RV]}, never: {rtm: {to: S, event: called}}, for: 3s}
---
version: 1
case: 4.8.3.unit-acknowledges-the-end
title: A unit's acknowledgement ends its session in whichever level the train has reached
requirements: [4.8.3.1.1.2.101]
applies: [{levels: [L1, L2, L3], modes: FS}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
vehicle: {radio_infill: true}
given: {level: L1, mode: FS}
prepare:
  - driver: {attentive: true}
  - use: modes.call-unit
  - rbc: {from: R, answers: false}
  - use: modes.roll
  - {when: {levels: L1}, rbc: {from: R, message: 24, packets: {packet: 143, Q_RIU: 0, NID_RIU: $R.NID_RIU}}}
  - {when: {levels: [L0, L2, L3]}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: $level}}}
  - {when: {levels: LNTC}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}}
  - expect: {rtm: {to: R, message: 156}}
steps:
  - {never: {rtm: {to: R, event: released}}, for: 2s}
  - rbc: {from: R, message: 39}
  - expect: {rtm: {to: R, event: released}}
---
version: 1
case: 4.8.3.infill-in-level-3
title: In level 3 infill is refused, unless level 1 is announced
requirements: [4.8.3.1.1.2.67, 4.8.3.1.1.3]
applies: {levels: L3, modes: FS}
variants: [{name: announced}, {name: not announced}]
steps:
  - driver: {attentive: true}
  - do: [{when: {variants: announced}, use: modes.announce-L1}, {use: modes.linking.by-radio}]
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: [{packet: 136, NID_BG: 901}, {packet: 41, D_LEVELTR: 100, M_LEVELTR: 3}]}
  - use: modes.halt
  - {never: {dmi: {symbol: LE12}}, for: 1s}
  - use: modes.level-1-alone
  - do: [{when: {variants: announced}, use: modes.level-2-order.held}, {unless: {variants: announced}, never: {dmi: {symbol: LE12}}, for: 2s}]
---
version: 1
case: 4.8.4.repositioning-without-a-planning-area
title: In LS and OS repositioning lets the train pass the former end of its authority
requirements: [4.8.4.2.2.5]
applies: {levels: L1, modes: [LS, OS]}
given: {speed: 15km/h}
steps:
  - move: {speed: 15km/h, hauled: true}
  - let: {first: $ahead}
  - balise:
      at: $first
      packets:
        - {packet: 12, L_ENDSECTION: 50}
        - {packet: 80, M_MAMODE: 2 * (($mode - 1) / 11), L_MAMODE: 2000}
        - {packet: 5, D_LINK: 40, NID_BG: 16383, Q_LINKREACTION: 2}
  - balise: {at: $first + 20m, packets: {packet: 16, L_SECTION: 1500}}
  - {never: {mode: TR}, until: $first + 90m}
