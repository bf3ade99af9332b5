version: 1
case: 4.6.3.21-level-0
title: The change to level 0 leads to UN
requirements: [4.6.3.22, 4.6.2.36, 4.6.2.49, 4.6.2.62, 4.6.2.74, 4.6.2.122]
applies: [{levels: [L1, L2], modes: [FS, LS, SR, OS]}, {levels: LNTC, modes: SN}]
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}
  - expect: {mode: UN, level: L0}
---
version: 1
case: 4.6.3.56-level-ntc
title: The change to level NTC leads to SN
requirements: [4.6.3.56, 4.6.2.40, 4.6.2.53, 4.6.2.66, 4.6.2.78, 4.6.2.96]
applies: [{levels: [L1, L2], modes: [FS, LS, SR, OS]}, {levels: L0, modes: UN}]
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}
  - expect: {mode: SN, level: LNTC}
---
version: 1
case: 4.6.3.25-into-full-supervision
title: A border group with an authority leads from UN and SN to FS
requirements: [4.6.3.26, 4.6.2.89, 4.6.2.118, 4.8.1.3, 4.8.1.3.1]
extends: modes-outside-etcs
steps:
  - authority: {end: $front + 2km, at: $ahead, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {mode: FS, level: L1}
---
version: 1
case: 4.6.3.34-into-on-sight
title: A border group with an authority on sight leads from UN and SN to OS
requirements: [4.6.3.35, 4.6.2.92, 4.6.2.121]
extends: modes-outside-etcs
steps:
  - authority: {end: $front + 2km, at: $ahead, mode: OS, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {mode: OS, level: L1}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 0}}, for: 1s}
---
version: 1
case: 4.6.3.71-into-limited-supervision
title: A border group with an authority for LS leads from UN and SN to LS
requirements: [4.6.3.69, 4.6.2.90, 4.6.2.119]
extends: modes-outside-etcs
steps:
  - authority: {end: $front + 2km, at: $ahead, mode: LS, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {mode: LS, level: L1}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 0}}, for: 1s}
---
version: 1
case: 4.6.3.61-into-shunting
title: A border group with a shunting area leads from UN and SN to SH
requirements: [4.6.3.60, 4.6.2.88, 4.6.2.117]
extends: modes-outside-etcs
steps:
  - authority: {end: $front + 2km, at: $ahead, mode: SH, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {mode: SH, level: L1}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 0}}, for: 1s}
---
version: 1
case: 4.6.3.39-border-without-authority
title: The change to level 1, 2 or 3 without an authority trips the train
requirements: [4.6.3.40, 4.6.2.93, 4.6.2.123, 4.4.13.1.3]
extends: modes-outside-etcs
variants: [{name: L1, values: {to: 2}}, {name: L2, values: {to: 3}}, {name: L3, values: {to: 4}}]
values: {to: 2}
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: $to}}
  - expect: {mode: TR, dmi: {text: No MA received at level transition}}
---
version: 1
case: 4.6.3.67-border-with-a-trip-order
title: The change to level 1 with a trip order trips the train, although an authority came with it
requirements: [4.6.3.65, 4.6.2.93, 4.6.2.123]
extends: modes-outside-etcs
steps:
  - balise:
      packets:
        - {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}
        - {packet: 12, V_MAIN: 0, L_ENDSECTION: 1000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 2000, V_STATIC(1): 127}
  - expect: {mode: TR, level: L1}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 0}}, for: 1s}
---
version: 1
case: 4.6.3.44-border-under-override
title: Under override the change to level 1 leads to SR, even with a trip order
requirements: [4.6.3.45, 4.6.3.65, 4.6.2.91, 4.6.2.120]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
steps:
  - driver: {select: EOA, attentive: true}
  - move: {speed: 20km/h}
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12}]}
  - expect: {mode: SR, level: L1}
  - {always: {mode: SR}, for: 2s}
---
version: 1
case: 4.6.3.45-radio-border-under-override
title: Under override the change to level 2 or 3 leads to SR
requirements: [4.6.3.46, 4.6.2.91, 4.6.2.120]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
variants: [{name: L2, values: {to: 3}}, {name: L3, values: {to: 4}}]
values: {to: 3}
steps:
  - driver: {select: EOA}
  - move: {speed: 20km/h}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: $to}}
  - expect: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 2, M_LEVEL: $to}}
---
version: 1
case: 4.6.3.20-stop-waits-for-the-border
title: An unconditional stop that waits in the buffer trips the train at the border, even under override
requirements: [4.6.3.21, 4.6.3.46, 4.6.2.93, 4.6.2.123, 4.8.3.1.1.2.82, 4.8.4.2.2.43]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
steps:
  - driver: {select: EOA}
  - move: {speed: 20km/h}
  - let: {border: $front + 60m}
  - balise: {packets: {packet: 41, D_LEVELTR: round($border - $ahead), M_LEVELTR: 3}}
  - rbc: {message: 16, NID_EM: 5}
  - {expect: {mode: TR, level: L2}, at: {front: $border}}
  - expect: {rtm: {to: A, message: 147, NID_EM: 5}}
