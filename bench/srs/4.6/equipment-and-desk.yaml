version: 1
case: 4.6.3.1-isolation
title: The isolation switch leads to IS from every mode, and frees the brakes
requirements: [4.6.3.2, 4.6.2.14, 4.6.2.21, 4.6.2.28, 4.6.2.39, 4.6.2.52, 4.6.2.65, 4.6.2.77, 4.6.2.82, 4.6.2.85, 4.6.2.95, 4.6.2.102, 4.6.2.112, 4.6.2.114, 4.6.2.125, 4.6.2.129, 4.4.3.1.1, 4.4.3.1.2, 4.4.3.3.1, 4.7.2.1.35, 4.5.2.1.61]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, SF, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
steps:
  - onboard: isolate
  - expect: {mode: IS, tiu: {isolated: true, emergency_brake: false, service_brake: false}}
---
version: 1
case: 4.6.3.1-isolation-without-power
title: The isolation switch frees the brakes of an on-board without power, also once the power is back
requirements: [4.6.3.2, 4.6.2.2, 4.4.3.1.1]
applies: {levels: L1, modes: NP}
steps:
  - onboard: isolate
  - expect: {tiu: {isolated: true, emergency_brake: false}}
  - onboard: power-on
  - {always: {tiu: {isolated: true, emergency_brake: false}}, for: 3s}
---
version: 1
case: 4.6.3.1-no-way-out-of-isolation
title: Neither a fault, the desk nor a trip order ends IS or commands a brake
requirements: [4.4.3.1.3, 4.4.3.1.1]
applies: {levels: L1, modes: IS}
steps:
  - move: {speed: 60km/h}
  - balise: {packets: {packet: 12}}
  - move: {speed: 0km/h}
  - tiu: {cab: none, sleeping: true}
  - wait: 1s
  - onboard: fail
  - {since: 1, always: {mode: IS, tiu: {isolated: true, emergency_brake: false, service_brake: false}}, for: 3s}
---
version: 1
case: 4.6.3.29-power-off
title: Without power every mode gives way to NP, which brakes
requirements: [4.6.3.30, 4.6.2.3, 4.6.2.16, 4.6.2.22, 4.6.2.29, 4.6.2.42, 4.6.2.55, 4.6.2.67, 4.6.2.80, 4.6.2.83, 4.6.2.86, 4.6.2.97, 4.6.2.104, 4.6.2.113, 4.6.2.115, 4.6.2.126, 4.4.4.1.1, 4.4.4.1.2, 4.4.4.3.1, 4.5.2.1.59]
applies: [{levels: L1, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, SF, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
steps:
  - onboard: power-off
  - expect: {mode: NP, tiu: {emergency_brake: true}}
  - always: {tiu: {emergency_brake: true}}
    for: 3s
---
version: 1
case: 4.6.3.4-power-on
title: The on-board wakes in SB and releases the brake
requirements: [4.6.3.5, 4.6.2.1, 4.4.7.1.1, 4.4.7.1.2]
applies: {levels: [L0, L1, L2], modes: NP}
steps:
  - onboard: power-on
  - expect: {mode: SB, tiu: {emergency_brake: false}}
---
version: 1
case: 4.6.3.13-fault
title: A fault that affects safety leads to SF, which brakes whatever the desk does
requirements: [4.6.3.14, 4.6.2.13, 4.6.2.27, 4.6.2.38, 4.6.2.51, 4.6.2.64, 4.6.2.76, 4.6.2.94, 4.6.2.101, 4.6.2.111, 4.6.2.124, 4.6.2.128, 4.4.5.1.1, 4.4.5.1.2, 4.4.5.3.1, 4.5.2.1.59]
applies: [{levels: L1, modes: [SB, SH, FS, LS, SR, OS, TR, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
steps:
  - onboard: fail
  - expect: {mode: SF, tiu: {emergency_brake: true}}
  - tiu: {cab: none, sleeping: true}
  - always: {mode: SF, tiu: {emergency_brake: true}}
    for: 3s
---
version: 1
case: 4.6.3.13-fault-in-passive-shunting
title: A fault in PS brakes nothing until a desk is opened, and then leads to SF
requirements: [4.6.3.14, 4.6.2.20, 4.4.20.1.10]
notes: The transition table leads from PS to SF, while 4.4.20.1.10 defers the fault. Both end in SF once the desk is open.
applies: {levels: [L0, L1], modes: PS}
steps:
  - onboard: fail
  - never: {tiu: {emergency_brake: true}}
    for: 5s
  - tiu: {cab: A}
  - expect: {mode: SF, tiu: {emergency_brake: true}}
---
version: 1
case: 4.6.3.28-desk-closed
title: Closing the desk leads to SB
requirements: [4.6.3.29, 4.6.2.30, 4.6.2.43, 4.6.2.56, 4.6.2.68, 4.6.2.84, 4.6.2.87, 4.6.2.105, 4.6.2.116, 4.6.2.127]
applies: [{levels: [L1, L2], modes: [FS, LS, SR, OS, NL, PT, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
steps:
  - tiu: {cab: none}
  - expect: {mode: SB, dmi: {dark: true}}
---
version: 1
case: 4.6.3.14-sleeping
title: SL needs the sleeping input, closed desks and a standing train at once
requirements: [4.6.3.15, 4.6.2.9, 4.6.2.19, 4.4.6.1.2, 4.4.6.1.5]
applies: {levels: [L0, L1], modes: [SB, PS]}
variants: [{name: input last}, {name: stop last}]
steps:
  - do:
      - when: {variants: input last}
        do: [{tiu: {cab: none}}, {always: {mode: $mode}, for: 2s}, {tiu: {sleeping: true}}]
      - when: {variants: stop last}
        do:
          - move: {speed: 5km/h, hauled: true}
          - tiu: {cab: none, sleeping: true}
          - {always: {mode: $mode}, for: 2s}
          - move: {speed: 0km/h}
  - expect: {mode: SL, dmi: {dark: true}}
---
version: 1
case: 4.6.3.14-no-sleeping-with-an-open-desk
title: The sleeping input does nothing while a desk is open
requirements: [4.6.3.15]
applies: [{levels: L1, modes: [SB, SH, FS, SR, NL, PT]}, {levels: L0, modes: UN}]
steps:
  - tiu: {sleeping: true}
  - {always: {mode: $mode}, for: 3s}
---
version: 1
case: 4.6.3.2-desk-opened-in-sleeping
title: Either desk ends SL, even on the move
requirements: [4.6.3.3, 4.6.2.81, 4.4.6.1.7]
applies: {levels: L1, modes: SL}
given: {speed: 20km/h}
variants: [{name: A}, {name: B}]
steps:
  - do: [{when: {variants: A}, tiu: {cab: A}}, {when: {variants: B}, tiu: {cab: B}}]
  - expect: {mode: SB}
---
version: 1
case: 4.6.3.3-sleeping-input-lost
title: SL outlasts its input until the train stands
requirements: [4.6.3.4, 4.6.2.81, 4.4.6.1.8]
applies: {levels: L1, modes: SL}
given: {speed: 20km/h}
steps:
  - tiu: {sleeping: false}
  - {always: {mode: SL}, for: 3s}
  - move: {speed: 0km/h}
  - expect: {mode: SB}
---
version: 1
case: 4.6.3.46-non-leading
title: NL needs the input, a standing train and the driver's choice
requirements: [4.6.3.47, 4.6.2.10, 4.6.2.25, 4.6.2.35, 4.6.2.48, 4.6.2.61, 4.6.2.73, 4.4.15.1.1.2, 4.7.2.1.14]
applies: {levels: [L1, L2], modes: [SB, SH, FS, LS, SR, OS]}
steps:
  - driver: {home: true}
  - driver: {press: Main}
  - expect: {dmi: {disabled: Non-Leading}}
  - tiu: {non_leading: true}
  - {always: {mode: $mode}, for: 2s}
  - driver: {select: Non-Leading}
  - expect: {mode: NL, dmi: {symbol: MO12}}
---
version: 1
case: 4.6.3.46-no-non-leading-on-the-move
title: NL cannot be chosen while the train moves
requirements: [4.6.3.47]
applies: {levels: L1, modes: [SH, FS, SR]}
given: {speed: 10km/h}
steps:
  - tiu: {non_leading: true}
  - driver: {press: Main}
  - {always: {dmi: {disabled: Non-Leading}}, for: 2s}
---
version: 1
case: 4.6.3.47-non-leading-input-lost
title: NL outlasts its input until the train stands
requirements: [4.6.3.48, 4.6.2.84, 4.4.15.1.1.3]
applies: {levels: [L0, L2], modes: NL}
given: {speed: 20km/h}
steps:
  - tiu: {non_leading: false}
  - {always: {mode: NL}, for: 3s}
  - move: {speed: 0km/h}
  - expect: {mode: SB}
---
version: 1
case: 4.6.3.5-shunting-chosen
title: Outside levels 2 and 3 the driver's choice leads straight to SH
requirements: [4.6.3.6, 4.6.2.4, 4.6.2.31, 4.6.2.44, 4.6.2.57, 4.6.2.69, 4.6.2.88, 4.6.2.106, 4.6.2.117, 4.4.8.1.6, 4.4.8.1.7.1, 4.7.2.1.11]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS, PT]}, {levels: L0, modes: [SB, UN]}, {levels: LNTC, modes: [SB, SN]}]
steps:
  - driver: {select: Shunting}
  - expect: {mode: SH, dmi: {symbol: MO01, ack: none}}
---
version: 1
case: 4.6.3.5-no-shunting-on-the-move
title: SH can be neither chosen nor left while the train moves
requirements: [4.6.3.6, 4.6.3.20, 4.4.8.1.6]
applies: [{levels: [L1, L2], modes: [FS, SR, SH]}, {levels: L0, modes: UN}]
given: {speed: 10km/h}
steps:
  - driver: {press: Main}
  - do:
      - {unless: {modes: SH}, always: {dmi: {disabled: Shunting}}, for: 2s}
      - {when: {modes: SH}, always: {dmi: {disabled: Exit Shunting}}, for: 2s}
---
version: 1
case: 4.6.3.6-shunting-granted
title: In levels 2 and 3 SH waits for the RBC's consent
requirements: [4.6.3.7, 4.6.2.4, 4.6.2.31, 4.6.2.44, 4.6.2.57, 4.6.2.69, 4.6.2.106, 4.4.8.1.7.2, 4.8.4.2.2.47, 4.8.3.1.1.2.90]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, PT]}, {levels: L3, modes: FS}]
prepare: [{when: {modes: PT}, rbc: {message: 18, NID_EM: 0}}, {wait: 1s}, {rbc: {answers: false}}]
steps:
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - {always: {mode: $mode}, for: 3s}
  - rbc: {message: 28}
  - expect: {mode: SH}
---
version: 1
case: 4.6.3.6-shunting-not-asked-for
title: Consent to SH that the driver has not asked for changes nothing
requirements: [4.6.3.7]
applies: {levels: L2, modes: [SB, FS, SR]}
steps:
  - rbc: {message: 28, T_TRAIN(1): 0}
  - {always: {mode: $mode}, for: 3s}
---
version: 1
case: 4.6.3.19-exit-from-shunting
title: The driver leaves SH for SB
requirements: [4.6.3.20, 4.6.2.23, 4.7.2.1.13]
applies: {levels: [L0, L1, L2], modes: SH}
steps:
  - driver: {select: Exit Shunting}
  - expect: {mode: SB}
---
version: 1
case: 4.6.3.26-passive-shunting
title: Closing the desk leads to PS with both the driver's request and the input, and the request serves once
requirements: [4.6.3.27, 4.6.2.24, 4.4.20.1.5, 4.4.20.1.6, 4.4.20.1.7, 4.5.2.1.82, 4.7.2.1.12]
applies: {levels: [L0, L1, L2], modes: SH}
steps:
  - tiu: {passive_shunting: true}
  - wait: 1s
  - driver: {select: Maintain Shunting}
  - {always: {mode: SH}, for: 1s}
  - tiu: {cab: none}
  - expect: {mode: PS, dmi: {dark: true}}
  - tiu: {cab: A}
  - expect: {mode: SH}
  - tiu: {cab: none}
  - expect: {mode: SB}
---
version: 1
case: 4.6.3.27-desk-closed-without-request
title: The passive shunting input alone does not keep the engine shunting
requirements: [4.6.3.28, 4.6.2.23, 4.4.20.1.6]
applies: {levels: L1, modes: SH}
steps:
  - tiu: {passive_shunting: true}
  - wait: 1s
  - tiu: {cab: none}
  - expect: {mode: SB}
---
version: 1
case: 4.6.3.30-desk-closed-without-input
title: The driver's request alone does not keep the engine shunting
requirements: [4.6.3.31, 4.6.2.23, 4.4.20.1.6]
applies: {levels: L1, modes: SH}
steps:
  - tiu: {passive_shunting: true}
  - wait: 1s
  - driver: {select: Maintain Shunting}
  - tiu: {passive_shunting: false}
  - {always: {mode: SH}, for: 1s}
  - tiu: {cab: none}
  - expect: {mode: SB}
---
version: 1
case: 4.6.3.23-desk-opened-in-passive-shunting
title: Either desk leads from PS back to SH, and the loss of the input does not end PS
requirements: [4.6.3.24, 4.6.2.18, 4.4.20.1.8]
applies: {levels: L1, modes: PS}
variants: [{name: A}, {name: B}]
steps:
  - tiu: {passive_shunting: false}
  - {always: {mode: PS}, for: 2s}
  - do: [{when: {variants: A}, tiu: {cab: A}}, {when: {variants: B}, tiu: {cab: B}}]
  - expect: {mode: SH}
---
version: 1
case: 4.6.3.22-stop-shunting-on-desk-opening
title: After packet 135 the desk leads from PS to SB, and the order serves once
requirements: [4.6.3.23, 4.6.2.17, 4.4.20.1.9, 4.5.2.1.83, 4.8.3.1.1.2.57, 4.8.4.2.2.30, 4.10.1.3.3.11]
applies: {levels: [L0, LNTC, L1, L2, L3], modes: PS}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 135}}
  - move: {speed: 0km/h}
  - {always: {mode: PS}, for: 1s}
  - tiu: {cab: A}
  - expect: {mode: SB}
  - driver: {mission: L1}
  - driver: {select: Shunting}
  - driver: {select: Maintain Shunting}
  - tiu: {cab: none}
  - expect: {mode: PS}
  - tiu: {cab: A}
  - expect: {mode: SH}
---
version: 1
case: 4.6.3.23-stop-shunting-read-too-early
title: Packet 135 counts only if it is read in PS
requirements: [4.6.3.24, 4.8.4.2.2.30]
applies: [{levels: L1, modes: [SH, FS, LS, SR, OS]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 135}}
  - move: {speed: 0km/h}
  - do: [{unless: {modes: SH}, driver: {select: Shunting}}, {tiu: {passive_shunting: true}}, {wait: 1s}]
  - driver: {select: Maintain Shunting}
  - tiu: {cab: none}
  - expect: {mode: PS}
  - tiu: {cab: A}
  - expect: {mode: SH}
