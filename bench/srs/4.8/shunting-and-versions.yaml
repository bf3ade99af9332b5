version: 1
case: 4.8.4.level-order-while-shunting
title: In SH and PS an immediate or conditional order waits until shunting ends, in SB, SL or NL, and an announcement is refused
requirements: [4.8.4.2.2.11, 4.8.4.2.9, 4.10.1.3.3.10]
applies: {levels: L1, modes: [PS, SH]}
variants: [{name: immediate}, {name: conditional}, {name: announced}, {name: other exit}, {name: through the other mode}]
steps:
  - use: modes.roll
  - do:
      - {unless: {variants: [conditional, announced]}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}}
      - {when: {variants: conditional}, balise: {packets: {packet: 46, M_LEVELTR: 0}}}
      - {when: {variants: announced}, balise: {packets: {packet: 41, D_LEVELTR: 1, M_LEVELTR: 0}}}
  - use: modes.halt
  - do:
      - {when: {modes: PS, variants: through the other mode}, use: modes.active}
      - {when: {modes: SH, variants: through the other mode}, do: [{use: modes.passive}, {use: modes.active}]}
  - {since: 1, always: {level: L1}, for: 1s}
  - do:
      - {when: {modes: PS, variants: [immediate, conditional, announced]}, do: [{use: modes.roll}, {balise: {packets: {packet: 135}}}, {use: modes.halt}, {tiu: {cab: A}}]}
      - {when: {modes: SH, variants: [immediate, conditional, announced]}, driver: {select: Exit Shunting}}
      - {when: {variants: through the other mode}, driver: {select: Exit Shunting}}
      - {when: {modes: PS, variants: other exit}, use: modes.sleeping}
      - {when: {modes: SH, variants: other exit}, use: modes.non-leading}
  - do:
      - {unless: {variants: announced}, expect: {level: L0}}
      - {when: {variants: announced}, do: [{expect: {mode: SB}}, {always: {level: L1}, for: 2s}]}
---
version: 1
case: 4.8.4.rbc-stored-while-shunting
title: In SH and PS an order to call, or a handover at its very group, only names the RBC of the next mission, and an announced handover is refused
requirements: [4.8.4.2.2.12, 4.8.4.2.2.28, 4.8.4.2.5, 4.8.4.2.10]
applies: {levels: L2, modes: [PS, SH]}
variants: [{name: call, values: {next: B}}, {name: border, values: {next: B}}, {name: announced, values: {next: A}}]
steps:
  - use: modes.roll
  - do:
      - {when: {variants: call}, balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}}
      - {when: {variants: border}, balise: {packets: {packet: 131, D_RBCTR: 0, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}}
      - {when: {variants: announced}, balise: {packets: {packet: 131, D_RBCTR: 1, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}}}
  - use: modes.halt
  - {since: 1, never: {rtm: {to: B, event: called}}, for: 2s}
  - do: [{when: {modes: PS}, use: modes.active}, {tiu: {cab: none, passive_shunting: false}}, {expect: {mode: SB}}]
  - use: modes.open-desk
  - expect: {rtm: {to: $next, message: 157}}
---
version: 1
case: 4.8.3.stop-in-sh-at-a-border
title: In levels 0 and NTC the order to stop if shunting counts beside an immediate order for level 1, and then only in SH
requirements: [4.8.3.1.1.13, 4.8.3.1.1.2.55, 4.8.4.2.2.29]
applies: [{levels: L0, modes: [SH, UN]}, {levels: LNTC, modes: [SH, SN]}]
given: {speed: 15km/h}
steps:
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}, {packet: 132}]}
  - balise: {packets: [{packet: 41, D_LEVELTR: 500, M_LEVELTR: 2}, {packet: 132}]}
  - {since: 1, never: {mode: TR}, for: 1s}
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 132}, {packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}]}
  - do: [{when: {modes: SH}, expect: {mode: TR}}, {unless: {modes: SH}, do: [{expect: {mode: FS}}, {always: {mode: FS}, for: 1s}]}]
---
version: 1
case: 4.8.3.version-without-a-session
title: In levels 2 and 3 a train without a session takes a group's order for version 1.0, and then the higher version of the next group
requirements: [4.8.3.1.1.2.93, 4.8.3.1.1.2.91]
applies: {levels: [L2, L3], modes: SH}
steps:
  - use: modes.version-order.by-balise
  - use: modes.version-1.held
  - use: modes.constituent-version.by-balise
  - use: modes.version-1.missing
---
version: 1
case: 4.8.4.authority-while-shunting
title: The list of groups that comes with an authority in SH or PS does not bind the shunting engine
requirements: [4.8.4.2.2.4]
applies: {levels: L1, modes: [PS, SH]}
steps:
  - use: modes.roll
  - balise: {packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 1}, {packet: 49}]}
  - do: [{use: modes.halt}, {when: {modes: PS}, use: modes.active}]
  - use: modes.sh-list.missing
