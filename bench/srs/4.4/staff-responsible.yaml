version: 1
case: 4.4.11.1.3.1.a-national-distance
title: The national distance counts from where SR was entered
requirements: [4.4.11.1.3.1, 4.4.11.1.3.1.a, 4.4.11.1.3.b, 4.4.11.1.6.2]
applies: {levels: L1, modes: SR}
given: {mode: FS, speed: 10km/h}
prepare:
  - balise: {packets: {packet: 3, D_NVSTFF: 90}}
  - balise: {packets: {packet: 12}}
  - move: {speed: 0km/h}
  - expect: {dmi: {ack: TR}}
  - driver: {acknowledge: true}
  - driver: {select: Start}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
steps:
  - {use: modes.trips-in-sr-at, with: {end: $front + 90m}}
---
version: 1
case: 4.4.11.1.6.5-override-restores-the-national-values
title: Override drops the driver's limits, and the national distance counts afresh from there
requirements: [4.4.11.1.6.5, 4.4.11.1.3.1.a]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 3, D_NVSTFF: 400, D_NVOVTRP: 20, V_NVSUPOVTRP: 60km/h / 5km/h}}
  - move: {speed: 0km/h}
  - {use: modes.enter-limits, with: {speed: 15, distance: 2000}}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 15km/h}}
  - driver: {select: EOA}
  - expect: {dmi: {permitted: 40km/h}}
  - {use: modes.trips-in-sr-at, with: {end: $front + 400m}}
---
version: 1
case: 4.4.11.1.5-limits-by-the-driver
title: The driver's speed holds, and the driver's distance counts from where it was entered
requirements: [4.4.11.1.5, 4.4.11.1.6.3, 4.4.11.1.6.4, 4.4.11.1.6.4.a, 4.4.11.1.3.1.b, 4.7.2.1.33]
applies: {levels: [L1, L2], modes: SR}
steps:
  - {use: modes.enter-limits, with: {speed: 60, distance: 5000}}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 60km/h}}
  - move: {speed: 15km/h, distance: 20m}
  - driver: {press: Special}
  - expect: {dmi: {disabled: SR speed / distance}}
  - move: {speed: 0km/h}
  - {use: modes.enter-limits, with: {speed: 25, distance: 70}}
  - {use: modes.trips-in-sr-at, with: {end: $front + 70m}}
---
version: 1
case: 4.4.11.1.6.4-the-last-distance-holds
title: Of the driver's distance and the RBC's the later holds, and the RBC leaves the driver's speed alone
requirements: [4.4.11.1.6.4, 4.4.11.1.6.4.a, 4.4.11.1.6.4.b, 4.4.11.1.6.3]
applies: {levels: L2, modes: SR}
variants: [{name: RBC last}, {name: driver last}]
steps:
  - do:
      - {when: {variants: RBC last}, do: [{use: modes.enter-limits, with: {speed: 20, distance: 40}}, {rbc: {message: 2, D_SR: 300}}, {wait: 1s}]}
      - {when: {variants: driver last}, do: [{rbc: {message: 2, D_SR: 40}}, {wait: 1s}, {use: modes.enter-limits, with: {speed: 20, distance: 300}}]}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 20km/h}}
  - {use: modes.trips-in-sr-at, with: {end: $front + 300m}}
---
version: 1
case: 4.4.11.1.5.1-movement-during-the-entry
title: A movement while the driver enters the limits is braked
requirements: [4.4.11.1.5.1]
applies: {levels: L1, modes: SR}
steps:
  - driver: {select: SR speed / distance}
  - {always: {dmi: {no_symbol: ST01}}, for: 2s}
  - move: {speed: 5km/h, hauled: true}
  - expect: {dmi: {symbol: ST01}}
  - move: {speed: 0km/h}
  - expect: {dmi: {ack: brake}}
  - driver: {acknowledge: true}
  - expect: {dmi: {no_symbol: ST01}}
---
version: 1
case: 4.4.11.1.5.2-range
title: The limits for SR reach 600 km/h and 100 km
requirements: [4.4.11.1.5.2]
applies: {levels: L1, modes: SR}
steps:
  - {use: modes.enter-limits, with: {speed: 600, distance: 100000}}
  - {since: 1, again: true, expect: {jru: {NID_MESSAGE_JRU: 25, where: [V_SR > 599km/h, V_SR < 601km/h, D_SR > 99999m, D_SR < 100001m]}}}
---
version: 1
case: 4.4.11.1.6-start-asks-the-rbc
title: In levels 2 and 3 Start asks the RBC for more
requirements: [4.4.11.1.6, 4.5.2.1.27, 4.7.2.1.9]
applies: {levels: [L2, L3], modes: SR}
steps:
  - rbc: {answers: false}
  - driver: {select: Start}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}
---
version: 1
case: 4.4.11.1.6.2-distance-of-the-authorisation
title: The distance of the RBC's authorisation holds once SR is entered from SB or PT
requirements: [4.4.11.1.6.2, 4.10.1.3.3.15]
extends: modes-asking-the-rbc
applies: {levels: L2, modes: [SB, PT]}
steps:
  - rbc: {message: 2, D_SR: 70}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - {use: modes.trips-in-sr-at, with: {end: $front + 70m}}
---
version: 1
case: 4.4.11.1.6.6-list-goes-with-the-distance
title: A new authorisation replaces the list of groups, and one without a list deletes it
requirements: [4.4.11.1.6.6]
applies: {levels: L2, modes: SR}
given: {speed: 20km/h}
variants: [{name: replaced}, {name: deleted}]
steps:
  - rbc: {message: 2, packets: {packet: 63, NID_BG(1): 901}}
  - do:
      - {when: {variants: replaced}, rbc: {message: 2, packets: {packet: 63, NID_BG(1): 902}}}
      - {when: {variants: deleted}, rbc: {message: 2}}
  - wait: 1s
  - balise: {NID_BG: 902}
  - {always: {mode: SR}, for: 1s}
  - do: [{when: {variants: replaced}, do: [{balise: {NID_BG: 901}}, {expect: {mode: TR}}]}]
---
version: 1
case: 4.4.11.1.7-speeds-on-request
title: In SH, SR and OS the permitted speed is shown only between the driver's two requests
requirements: [4.4.11.1.7, 4.4.8.1.10, 4.4.12.1.4, 4.7.2.2.4]
applies: {levels: L1, modes: [SH, SR, OS]}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 3, V_NVSTFF: 30km/h / 5km/h}}
  - {never: {dmi: {permitted: 30km/h}}, for: 2s}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 30km/h}}
  - driver: {press: Toggle speeds}
  - expect: {jru: {NID_MESSAGE_JRU: 20, V_PERM: 1023}}
  - wait: 1s
  - move: {speed: 12km/h}
  - {never: {dmi: {permitted: 30km/h}}, for: 2s}
---
version: 1
case: 4.4.11.1.9-track-ahead-free
title: In SR, OS and LS the driver is asked whether the track ahead is free, and the RBC gets the answer
requirements: [4.4.11.1.9, 4.4.12.1.5, 4.4.19.1.5, 4.5.2.1.75, 4.7.2.1.32, 4.7.2.2.31]
applies: {levels: L2, modes: [SR, OS, LS]}
steps:
  - rbc: {message: 34, D_TAFDISPLAY: 0, L_TAFDISPLAY: 500}
  - expect: {dmi: {symbol: DR02}}
  - {never: {rtm: {to: A, message: 149}}, for: 2s}
  - driver: {press: Track ahead free}
  - expect: {rtm: {to: A, message: 149}}
