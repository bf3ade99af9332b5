version: 1
case: 4.6.3.10-authority-in-stand-by
title: An authority leads from SB to FS
requirements: [4.6.3.11, 4.6.2.5, 4.4.9.1.1, 4.4.9.1.2, 4.7.2.1.9, 4.5.2.1.27]
extends: modes-asking-the-rbc
applies: {levels: [L2, L3], modes: SB}
steps:
  - {always: {mode: SB}, for: 2s}
  - authority: {end: $front + 2km}
  - expect: {mode: FS, dmi: {symbol: MO11}}
---
version: 1
case: 4.6.3.31-authority-by-radio
title: An authority from the RBC without a mode profile leads to FS
requirements: [4.6.3.32, 4.6.2.45, 4.6.2.58, 4.6.2.70, 4.6.2.107, 4.4.9.1.1, 4.4.9.1.2]
applies: {levels: [L2, L3], modes: [LS, SR, OS, PT]}
prepare: [{when: {modes: PT}, do: [{rbc: {message: 18, NID_EM: 0}}, {wait: 1s}]}]
steps:
  - authority: {end: $front + 2km}
  - expect: {mode: FS, dmi: {symbol: MO11}}
---
version: 1
case: 4.6.3.32-authority-by-balise
title: An authority from a balise group without a mode profile leads to FS
requirements: [4.6.3.33, 4.6.2.45, 4.6.2.58, 4.6.2.70, 4.4.9.1.1, 4.4.9.1.2]
applies: {levels: L1, modes: [LS, SR, OS]}
given: {speed: 20km/h}
steps:
  - authority: {end: $front + 2km}
  - expect: {mode: FS, dmi: {symbol: MO11}}
---
version: 1
case: 4.6.3.32-authority-with-a-trip-order
title: Under override an authority with a trip order leaves the train in SR
requirements: [4.6.3.33, 4.6.3.19]
applies: {levels: L1, modes: SR}
steps:
  - driver: {select: EOA}
  - move: {speed: 20km/h}
  - balise:
      packets:
        - {packet: 12, V_MAIN: 0, L_ENDSECTION: 1000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 2000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 2000, V_STATIC(1): 127}
  - {since: 2, always: {mode: SR}, for: 3s}
---
version: 1
case: 4.6.3.8-staff-responsible-proposed
title: In level 1 Start proposes SR, which waits for the acknowledgement
requirements: [4.6.3.9, 4.6.2.7, 4.6.2.109, 4.4.14.1.6, 4.7.2.1.21, 4.7.2.1.9]
applies: {levels: L1, modes: [SB, PT]}
steps:
  - driver: {select: Start}
  - expect: {dmi: {ack: SR, symbol: MO10}}
  - {always: {mode: $mode}, for: 6s}
  - driver: {acknowledge: true}
  - expect: {mode: SR, dmi: {symbol: MO09}}
---
version: 1
case: 4.6.3.8-staff-responsible-authorised
title: In levels 2 and 3 it is the RBC that has SR proposed
requirements: [4.6.3.9, 4.6.2.7, 4.6.2.109, 4.4.14.1.6, 4.8.4.2.2.16, 4.8.3.1.1.2.30, 4.5.2.1.27]
extends: modes-asking-the-rbc
applies: {levels: [L2, L3], modes: [SB, PT]}
steps:
  - {never: {dmi: {ack: SR}}, for: 2s}
  - rbc: {message: 2}
  - expect: {mode: $mode, dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
---
version: 1
case: 4.6.3.60-unfitted-proposed
title: In level 0 Start proposes UN
requirements: [4.6.3.59, 4.6.2.11, 4.7.2.1.22]
applies: {levels: L0, modes: SB}
steps:
  - driver: {select: Start}
  - expect: {dmi: {ack: UN, symbol: MO17}}
  - {always: {mode: SB}, for: 6s}
  - driver: {acknowledge: true}
  - expect: {mode: UN, dmi: {symbol: MO16}}
---
version: 1
case: 4.6.3.58-national-system-proposed
title: In level NTC Start proposes SN
requirements: [4.6.3.57, 4.6.2.15, 4.7.2.1.24]
applies: {levels: LNTC, modes: SB}
steps:
  - driver: {select: Start}
  - expect: {dmi: {ack: SN, symbol: MO20}}
  - {always: {mode: SB}, for: 6s}
  - driver: {acknowledge: true}
  - expect: {mode: SN}
---
version: 1
case: 4.6.3.37-override
title: Override leads to SR
requirements: [4.6.3.38, 4.6.2.7, 4.6.2.33, 4.6.2.46, 4.6.2.72, 4.6.2.109, 4.7.2.1.10, 4.7.2.2.24, 4.4.11.1.7]
applies: [{levels: [L1, L2], modes: [FS, LS, OS, PT]}, {levels: L2, modes: SB}]
steps:
  - driver: {select: EOA}
  - expect: {mode: SR, dmi: {symbol: [MO09, MO03]}}
---
version: 1
case: 4.6.3.37-override-speed
title: Override is offered only up to its national speed
requirements: [4.6.3.38]
applies: {levels: L1, modes: FS}
given: {speed: 25km/h}
steps:
  - balise: {packets: {packet: 3, V_NVALLOWOVTRP: 20km/h / 5km/h}}
  - driver: {press: Override}
  - {always: {dmi: {disabled: EOA}}, for: 1s}
  - move: {speed: 15km/h}
  - driver: {select: EOA}
  - expect: {mode: SR}
---
version: 1
case: 4.6.3.37-override-keeps-the-mode
title: In SH, UN and SN override changes no mode
requirements: [4.5.2.1.67, 4.7.2.1.10, 4.7.2.2.24]
applies: [{levels: L1, modes: SH}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
steps:
  - driver: {select: EOA}
  - expect: {dmi: {symbol: MO03}}
  - {always: {mode: $mode}, for: 3s}
---
version: 1
case: 4.6.3.59-reversing
title: RV follows the acknowledgement, which is offered to a train that stands in a reversing area
requirements: [4.6.3.58, 4.6.2.41, 4.6.2.54, 4.6.2.79, 4.7.2.1.23, 4.7.2.2.20]
applies: {levels: [L1, L2], modes: [FS, LS, OS]}
given: {speed: 10km/h}
values: {speed: 30km/h / 5km/h}
steps:
  - do:
      - {when: {levels: L1}, balise: {packets: [{packet: 138, L_REVERSEAREA: 1000}, {packet: 139, V_REVERSE: $speed}]}}
      - {when: {levels: L2}, rbc: {message: 24, packets: [{packet: 138, L_REVERSEAREA: 1000}, {packet: 139, V_REVERSE: $speed}]}}
  - {never: {dmi: {symbol: ST06}}, for: 2s}
  - move: {speed: 0km/h}
  - expect: {dmi: {symbol: ST06}}
  - tiu: {direction: backward}
  - expect: {dmi: {ack: RV, symbol: MO15}}
  - {always: {mode: $mode}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {mode: RV, dmi: {symbol: MO14}}
