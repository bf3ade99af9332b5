version: 1
case: modes.profile
title: An authority of 3 km whose mode profile starts at a place, from the level's own medium
values: {kind: 0, start: 0m, window: 0m}
steps:
  - do:
      - when: {levels: L1}
        balise:
          packets:
            - {packet: 12, L_ENDSECTION: 3000}
            - {packet: 80, D_MAMODE: round($start - $ahead), M_MAMODE: $kind, L_MAMODE: 1000, L_ACKMAMODE: $window}
            - {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
            - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 4000, V_STATIC(1): 127}
      - unless: {levels: L1}
        rbc:
          message: 3
          packets:
            - {packet: 15, L_ENDSECTION: 3000}
            - {packet: 80, D_MAMODE: round($start - $lrbg), M_MAMODE: $kind, L_MAMODE: 1000, L_ACKMAMODE: $window}
            - {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
            - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 4000, V_STATIC(1): 127}
---
version: 1
case: modes.two-profiles
title: An authority from the RBC with one mode up to a place and another from there
values: {first: 0, kind: 0, start: 0m, window: 0m}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: 0, M_MAMODE: $first, L_MAMODE: round($start - $lrbg),
           D_MAMODE(1): round($start - $lrbg), M_MAMODE(1): $kind, L_MAMODE(1): 1000, L_ACKMAMODE(1): $window}
---
version: 1
case: 4.6.3.15-on-sight-acknowledged-at-the-start
title: From SB and PT an authority for OS takes effect with the acknowledgement
requirements: [4.6.3.16, 4.6.2.8, 4.6.2.110, 4.4.12.1.2, 4.7.2.1.19]
extends: modes-asking-the-rbc
applies: {levels: L2, modes: [SB, PT]}
steps:
  - authority: {end: $front + 2km, mode: OS}
  - expect: {dmi: {ack: OS}}
  - {always: {mode: $mode}, for: 6s}
  - driver: {acknowledge: true}
  - expect: {mode: OS, dmi: {symbol: MO07}}
---
version: 1
case: 4.6.3.15-on-sight-acknowledged-ahead
title: An acknowledgement in the window leads to OS before its area
requirements: [4.6.3.16, 4.6.2.34, 4.6.2.47, 4.4.12.1.2, 4.7.2.1.19]
applies: {levels: L2, modes: [FS, LS]}
given: {speed: 20km/h}
steps:
  - let: {start: $front + 300m}
  - do:
      - {when: {modes: FS}, use: modes.profile, with: {kind: 0, start: $start, window: 250m}}
      - {when: {modes: LS}, use: modes.two-profiles, with: {first: 2, kind: 0, start: $start, window: 250m}}
  - {expect: {dmi: {ack: OS}}, at: {front: $start - 250m, early: 4m, late: 6m}}
  - {always: {mode: $mode}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {mode: OS}
---
version: 1
case: 4.6.3.40-on-sight-area-entered
title: Without an acknowledgement OS begins where the max safe front end enters its area
requirements: [4.6.3.41, 4.6.2.34, 4.4.12.1.2, 4.7.2.1.19]
applies: {levels: L2, modes: [FS]}
given: {speed: 10km/h}
steps:
  - let: {start: $front + 80m}
  - {use: modes.profile, with: {kind: 0, start: $start, window: 0m}}
  - {expect: {mode: OS}, at: {max_front: $start}}
  - expect: {dmi: {ack: OS}}
---
version: 1
case: 4.6.3.73-on-sight-area-entered
title: Without an acknowledgement OS begins where the max safe front end enters its area
requirements: [4.6.3.71, 4.6.2.47, 4.4.12.1.2, 4.7.2.1.19]
applies: {levels: L2, modes: [LS]}
given: {speed: 10km/h}
steps:
  - let: {start: $front + 80m}
  - {use: modes.two-profiles, with: {first: 2, kind: 0, start: $start, window: 0m}}
  - {expect: {mode: OS}, at: {max_front: $start}}
  - expect: {dmi: {ack: OS}}
---
version: 1
case: 4.6.3.40-on-sight-at-once
title: An authority whose OS area has begun leads to OS at once
requirements: [4.6.3.41, 4.6.2.34, 4.6.2.60, 4.4.12.1.2, 4.7.2.1.19]
applies: {levels: [L1, L2], modes: [FS, SR]}
given: {speed: 20km/h}
steps:
  - authority: {end: $front + 2km, mode: OS}
  - expect: {mode: OS, dmi: {ack: OS}}
---
version: 1
case: 4.6.3.70-limited-supervision-acknowledged-at-the-start
title: From SB and PT an authority for LS takes effect with the acknowledgement
requirements: [4.6.3.68, 4.6.2.6, 4.6.2.108, 4.4.19.1.2, 4.7.2.1.18]
extends: modes-asking-the-rbc
applies: {levels: L2, modes: [SB, PT]}
steps:
  - authority: {end: $front + 2km, mode: LS}
  - expect: {dmi: {ack: LS}}
  - {always: {mode: $mode}, for: 6s}
  - driver: {acknowledge: true}
  - expect: {mode: LS, dmi: {symbol: MO21}}
---
version: 1
case: 4.6.3.70-limited-supervision-acknowledged-ahead
title: An acknowledgement in the window leads to LS before its area
requirements: [4.6.3.68, 4.6.2.32, 4.6.2.71, 4.4.19.1.2, 4.7.2.1.18]
applies: {levels: L2, modes: [FS, OS]}
given: {speed: 20km/h}
steps:
  - let: {start: $front + 300m}
  - do:
      - {when: {modes: FS}, use: modes.profile, with: {kind: 2, start: $start, window: 250m}}
      - {when: {modes: OS}, use: modes.two-profiles, with: {first: 0, kind: 2, start: $start, window: 250m}}
  - {expect: {dmi: {ack: LS}}, at: {front: $start - 250m, early: 4m, late: 6m}}
  - {always: {mode: $mode}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {mode: LS}
---
version: 1
case: 4.6.3.72-limited-supervision-area-entered
title: Without an acknowledgement LS begins where the max safe front end enters its area
requirements: [4.6.3.70, 4.6.2.32, 4.4.19.1.2, 4.7.2.1.18]
applies: {levels: L2, modes: [FS]}
given: {speed: 10km/h}
steps:
  - let: {start: $front + 80m}
  - {use: modes.profile, with: {kind: 2, start: $start, window: 0m}}
  - {expect: {mode: LS}, at: {max_front: $start}}
  - expect: {dmi: {ack: LS}}
---
version: 1
case: 4.6.3.74-limited-supervision-area-entered
title: Without an acknowledgement LS begins where the max safe front end enters its area
requirements: [4.6.3.72, 4.6.2.71, 4.4.19.1.2, 4.7.2.1.18]
applies: {levels: L2, modes: [OS]}
given: {speed: 10km/h}
steps:
  - let: {start: $front + 80m}
  - {use: modes.two-profiles, with: {first: 0, kind: 2, start: $start, window: 0m}}
  - {expect: {mode: LS}, at: {max_front: $start}}
  - expect: {dmi: {ack: LS}}
---
version: 1
case: 4.6.3.72-limited-supervision-at-once
title: An authority whose LS area has begun leads to LS at once
requirements: [4.6.3.70, 4.6.2.32, 4.6.2.59, 4.4.19.1.2, 4.7.2.1.18]
applies: {levels: [L1, L2], modes: [FS, SR]}
given: {speed: 20km/h}
steps:
  - authority: {end: $front + 2km, mode: LS}
  - expect: {mode: LS, dmi: {ack: LS}}
---
version: 1
case: 4.6.3.50-shunting-acknowledged-at-the-start
title: From SB and PT an authority for SH takes effect with the acknowledgement
requirements: [4.6.3.51, 4.6.2.4, 4.6.2.106, 4.4.8.1.8, 4.4.8.1.9, 4.7.2.1.20]
extends: modes-asking-the-rbc
applies: {levels: L2, modes: [SB, PT]}
steps:
  - authority: {end: $front + 2km, mode: SH}
  - expect: {dmi: {ack: SH}}
  - {always: {mode: $mode}, for: 6s}
  - driver: {acknowledge: true}
  - expect: {mode: SH, dmi: {symbol: MO01}}
---
version: 1
case: 4.6.3.50-shunting-acknowledged-ahead
title: An acknowledgement in the window leads to SH before its area
requirements: [4.6.3.51, 4.6.2.31, 4.6.2.44, 4.6.2.69, 4.4.8.1.8, 4.4.8.1.9, 4.7.2.1.20]
applies: {levels: L2, modes: [FS, LS, OS]}
given: {speed: 20km/h}
steps:
  - let: {start: $front + 300m}
  - do:
      - {when: {modes: FS}, use: modes.profile, with: {kind: 1, start: $start, window: 250m}}
      - {when: {modes: OS}, use: modes.two-profiles, with: {first: 0, kind: 1, start: $start, window: 250m}}
      - {when: {modes: LS}, use: modes.two-profiles, with: {first: 2, kind: 1, start: $start, window: 250m}}
  - {expect: {dmi: {ack: SH}}, at: {front: $start - 250m, early: 4m, late: 6m}}
  - {always: {mode: $mode}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {mode: SH}
---
version: 1
case: 4.6.3.51-shunting-area-entered
title: Without an acknowledgement SH begins where the max safe front end enters its area
requirements: [4.6.3.52, 4.6.2.31, 4.6.2.44, 4.6.2.69, 4.4.8.1.8, 4.4.8.1.9, 4.7.2.1.20]
applies: {levels: L2, modes: [FS, LS, OS]}
given: {speed: 10km/h}
steps:
  - let: {start: $front + 80m}
  - do:
      - {when: {modes: FS}, use: modes.profile, with: {kind: 1, start: $start, window: 0m}}
      - {when: {modes: OS}, use: modes.two-profiles, with: {first: 0, kind: 1, start: $start, window: 0m}}
      - {when: {modes: LS}, use: modes.two-profiles, with: {first: 2, kind: 1, start: $start, window: 0m}}
  - {expect: {mode: SH}, at: {max_front: $start}}
  - expect: {dmi: {ack: SH}}
---
version: 1
case: 4.6.3.51-shunting-at-once
title: An authority whose SH area has begun leads to SH at once
requirements: [4.6.3.52, 4.6.2.31, 4.6.2.57, 4.4.8.1.8, 4.4.8.1.9, 4.7.2.1.20]
applies: {levels: [L1, L2], modes: [FS, SR]}
given: {speed: 20km/h}
steps:
  - authority: {end: $front + 2km, mode: SH}
  - expect: {mode: SH, dmi: {ack: SH}}
---
version: 1
case: 4.6.3.73-no-way-back-in-the-window
title: Once LS is acknowledged ahead of its area, the OS area in which the train still runs does not bring OS back
requirements: [4.6.3.71]
applies: {levels: L2, modes: OS}
given: {speed: 20km/h}
steps:
  - {use: modes.two-profiles, with: {first: 0, kind: 2, start: $front + 200m, window: 180m}}
  - {expect: {dmi: {ack: LS}}, within: 10s}
  - driver: {acknowledge: true}
  - expect: {mode: LS}
  - {always: {mode: LS}, for: 40s}
---
version: 1
case: 4.6.3.74-no-way-back-in-the-window
title: Once OS is acknowledged ahead of its area, the LS area in which the train still runs does not bring LS back
requirements: [4.6.3.72]
applies: {levels: L2, modes: LS}
given: {speed: 20km/h}
steps:
  - {use: modes.two-profiles, with: {first: 2, kind: 0, start: $front + 200m, window: 180m}}
  - {expect: {dmi: {ack: OS}}, within: 10s}
  - driver: {acknowledge: true}
  - expect: {mode: OS}
  - {always: {mode: OS}, for: 40s}
