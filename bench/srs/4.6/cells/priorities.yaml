# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.6.1.4.isolation-and-fault
title: Isolation and a fault come at once, and the higher priority wins
requirements: [4.6.1.4, 4.6.2.14, 4.6.2.21, 4.6.2.28, 4.6.2.39, 4.6.2.52, 4.6.2.65, 4.6.2.77, 4.6.2.95, 4.6.2.102, 4.6.2.112, 4.6.2.125, 4.6.2.129]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{tiu: {signals: {isolation: on, failure: on}}}, {since: start, expect: {mode: IS}, within: 30s}, {since: start, never: {mode: SF}, for: 1s}]
---
version: 1
case: 4.6.1.4.isolation-and-desk
title: Isolation and the closing of the desk come at once, and the higher priority wins
requirements: [4.6.1.4, 4.6.2.39, 4.6.2.52, 4.6.2.65, 4.6.2.77, 4.6.2.85, 4.6.2.95, 4.6.2.112, 4.6.2.125, 4.6.2.129]
applies: [{levels: L1, modes: [FS, LS, SR, OS, NL, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{tiu: {cab: none, signals: {isolation: on}}}, {since: start, expect: {mode: IS}, within: 30s}, {since: start, never: {mode: SB}, for: 1s}]
---
version: 1
case: 4.6.1.4.fault-and-desk
title: A fault and the closing of the desk come at once, and the higher priority wins
requirements: [4.6.1.4, 4.6.2.38, 4.6.2.51, 4.6.2.64, 4.6.2.76, 4.6.2.94, 4.6.2.111, 4.6.2.124, 4.6.2.128]
applies: [{levels: L1, modes: [FS, LS, SR, OS, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{tiu: {cab: none, signals: {failure: on}}}, {since: start, expect: {mode: SF}, within: 30s}, {since: start, never: {mode: SB}, for: 1s}]
---
version: 1
case: 4.6.1.4.trip-and-level-0
title: A trip order and an order for level 0 come at once, and the higher priority wins
requirements: [4.6.1.4, 4.6.2.37, 4.6.2.50, 4.6.2.63, 4.6.2.75]
applies: [{levels: L1, modes: [FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.roll}, {balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}, {packet: 12}]}}, {use: modes.halt}, {since: start, expect: {mode: TR}, within: 30s}, {since: start, never: {mode: UN}, for: 1s}]
---
version: 1
case: 4.6.1.4.trip-and-level-ntc
title: A trip order and an order for level NTC come at once, and the higher priority wins
requirements: [4.6.1.4, 4.6.2.37, 4.6.2.50, 4.6.2.63, 4.6.2.75]
applies: [{levels: L1, modes: [FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.roll}, {balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}, {packet: 12}]}}, {use: modes.halt}, {since: start, expect: {mode: TR}, within: 30s}, {since: start, never: {mode: SN}, for: 1s}]
---
version: 1
case: 4.6.1.4.trip-and-shunting
title: A trip order and a shunting area come at once, and the higher priority wins
requirements: [4.6.1.4, 4.6.2.37, 4.6.2.50, 4.6.2.63, 4.6.2.75]
applies: [{levels: L1, modes: [FS, LS, SR, OS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.roll}, {balise: {packets: [{packet: 12, V_MAIN: 0, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 1}]}}, {use: modes.halt}, {since: start, expect: {mode: TR}, within: 30s}, {since: start, never: {mode: SH}, for: 1s}]
---
version: 1
case: 4.6.1.4.trip-and-on-sight
title: A trip order and an area for OS come at once, and the higher priority wins
requirements: [4.6.1.4, 4.6.2.37, 4.6.2.63]
applies: [{levels: L1, modes: [FS, SR]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.roll}, {balise: {packets: [{packet: 12, V_MAIN: 0, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 0}]}}, {use: modes.halt}, {since: start, expect: {mode: TR}, within: 30s}, {since: start, never: {mode: OS}, for: 1s}]
---
version: 1
case: 4.6.1.4.trip-and-limited-supervision
title: A trip order and an area for LS come at once, and the higher priority wins
requirements: [4.6.1.4, 4.6.2.37, 4.6.2.63]
applies: [{levels: L1, modes: [FS, SR]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.roll}, {balise: {packets: [{packet: 12, V_MAIN: 0, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 2}]}}, {use: modes.halt}, {since: start, expect: {mode: TR}, within: 30s}, {since: start, never: {mode: LS}, for: 1s}]
---
version: 1
case: 4.6.1.4.stop-in-sr-and-on-sight
title: The order to stop if in SR and an area for OS come at once, and the higher priority wins
requirements: [4.6.1.4, 4.6.2.63]
applies: [{levels: L1, modes: SR}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.roll}, {balise: {packets: [{packet: 137}, {packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 0}]}}, {use: modes.halt}, {since: start, expect: {mode: TR}, within: 30s}, {since: start, never: {mode: OS}, for: 1s}]
---
version: 1
case: 4.6.1.4.trip-and-border
title: A trip order and an authority at the border to level 1 come at once, and the higher priority wins
requirements: [4.6.1.4, 4.6.2.93, 4.6.2.123]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.roll}, {balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, V_MAIN: 0, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}]}}, {use: modes.halt}, {since: start, expect: {mode: TR}, within: 30s}, {since: start, never: {mode: FS}, for: 1s}]
---
version: 1
case: 4.6.1.4.stop-and-border
title: An emergency stop and an authority that have both waited for the border to level 2 come at once, and the higher priority wins
requirements: [4.6.1.4, 4.6.2.93, 4.6.2.123]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{use: modes.announce-L2}, {rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}]}}, {rbc: {message: 16}}, {rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}}, {since: start, expect: {mode: TR}, within: 30s}, {since: start, never: {mode: FS}, for: 1s}]
