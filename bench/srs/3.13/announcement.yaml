version: 1
case: 3.13.9.5.limit-above-the-line-speed
title: A limit of authority above the line speed is never announced
requirements: [3.13.9.5.5]
extends: braking-run
values: {line: 40km/h, speed: 35km/h}
steps:
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 12, L_ENDSECTION: 250}, {packet: 27, V_STATIC: 8, D_STATIC(1): 9000, V_STATIC(1): 127}]}
  - {expect: {dmi: {planning: {indication: none}}}, within: 1s}
  - {always: {dmi: {permitted: 40km/h, gauge: {monitoring: CSM}, planning: {indication: none}}}, until: {max_front: $lrbg + 245m}}
---
version: 1
case: 3.13.9.5.rise-behind-the-indication
title: A rise of the line speed beyond the indication limit does not move the announcement
requirements: [3.13.9.5.5]
extends: braking-run
values: {line: 40km/h, speed: 35km/h}
variants:
  - {name: before-the-end, values: {rise: 450}}
  - {name: beyond-the-end, values: {rise: 600}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 550}
        - {packet: 27, V_STATIC: 8, Q_FRONT: 1, D_STATIC(1): $rise, V_STATIC(1): 28, D_STATIC(2): 9000, V_STATIC(2): 127}
  - {expect: {dmi: {planning: {indication: $lrbg + 222m - ($max_front - $front)}}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1}}, at: {max_front: $lrbg + 144m}}
---
version: 1
case: 3.13.8.2.passed-targets
title: A decrease stops being a target at the max safe front, but a limit of authority does not
requirements: [3.13.8.2.1.a, 3.13.8.2.1.b, 3.13.8.2.3, 3.13.10.4.7, 3.13.10.6.1]
extends: braking-run
values: {line: 60km/h, speed: 35km/h}
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 200, L_TSR: 30, Q_FRONT: 1, V_TSR: 8}}
  - {expect: {dmi: {gauge: {monitoring: TSM, target: 40km/h, release: none}}}, within: 3s}
  - move: {until: {max_front: $lrbg + 150m}}
  - {expect: {dmi: {permitted: 40km/h, gauge: {distance: 0m}}}, within: 1s}
  - {always: {dmi: {permitted: 40km/h, gauge: {distance: 0m}}}, for: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0, V_PERM: 40}}, at: {max_front: $lrbg + 200m}}
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 8, L_ENDSECTION: 420}, {packet: 27, V_STATIC: 12, D_STATIC(1): 9000, V_STATIC(1): 127}]}
  - move: {until: {max_front: $lrbg + 400m}}
  - {expect: {dmi: {gauge: {monitoring: TSM}}}, within: 30s}
  - {always: {dmi: {permitted: 40km/h, gauge: {monitoring: TSM, target: 40km/h}}}, until: {min_front: $lrbg + 410m}}
---
version: 1
case: 3.13.10.6.rolling-back-from-the-announcement
title: Target monitoring lasts when the train rolls back, until the targets change
requirements: [3.13.10.6.1]
extends: braking-run
values: {line: 40km/h, speed: 10km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 200}}
  - {use: braking.authority, with: {end: 450, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1}}, at: {max_front: $lrbg + 44m}}
  - move: {speed: 0}
  - move: {speed: -10km/h, distance: 25m}
  - move: {speed: 0}
  - {since: 4, never: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0}}, for: 1s}
  - {expect: {dmi: {gauge: {monitoring: PIM}}}, within: 1s}
  - {always: {dmi: {gauge: {monitoring: PIM}}}, for: 1s}
  - {use: braking.authority, with: {end: 451, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0}}, within: 1s}
---
version: 1
case: 3.13.10.6.rolling-back-from-the-release-speed
title: Release speed monitoring lasts when the train rolls back, until the targets change
requirements: [3.13.10.6.1]
extends: braking-run
values: {line: 40km/h, speed: 10km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 200}}
  - {use: braking.authority, with: {end: 200, release: 4, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3}}, at: {max_front: $lrbg + 106m}}
  - move: {speed: 0}
  - move: {speed: -10km/h, distance: 25m}
  - move: {speed: 0}
  - {expect: {dmi: {gauge: {monitoring: RSM}}}, within: 1s}
  - {always: {dmi: {gauge: {monitoring: RSM}}}, for: 1s}
  - {use: braking.authority, with: {end: 201, release: 4, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 2}}, within: 1s}
---
version: 1
case: 3.13.8.2.rolling-back-over-a-decrease
title: A decrease that was passed and lies ahead again is a target when the list is made anew
requirements: [3.13.8.2.2, 3.13.8.2.3]
extends: braking-run
values: {line: 40km/h, speed: 10km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, D_NVROLL: 200}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 70, L_TSR: 500, Q_FRONT: 1, V_TSR: 4}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 20}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0}}, at: {max_front: $lrbg + 70m}}
  - move: {speed: 0}
  - move: {speed: -10km/h, distance: 25m}
  - move: {speed: 0}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: 5000, L_TSR: 500, Q_FRONT: 1, V_TSR: 6}}
  - {expect: {dmi: {gauge: {monitoring: TSM, target: 20km/h}}}, within: 1s}
  - {always: {dmi: {gauge: {monitoring: TSM, target: 20km/h}}}, for: 1s}
---
version: 1
case: 3.13.10.6.doubt-shrinks
title: Target monitoring lasts when a group takes the max safe front back behind the announcement
requirements: [3.13.10.6.1]
extends: braking-run
values: {line: 40km/h, speed: 10km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 63}}
  - balise: {}
  - wait: 1s
  - {use: braking.authority, with: {end: 495, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1}}, at: {front: $lrbg + 20m * $scale}}
  - {expect: {dmi: {gauge: {monitoring: PIM}}}, within: 1s}
  - let: {next: round($ahead - $lrbg + 8m)}
  - rbc: {message: 24, packets: {packet: 5, D_LINK: $next, NID_BG: 900, Q_LINKREACTION: 2, Q_LOCACC: 2}}
  - balise: {at: $lrbg + $next, NID_BG: 900}
  - {always: {dmi: {gauge: {monitoring: PIM}}}, for: 2s}
---
version: 1
case: 3.13.8.2.doubt-shrinks-before-a-decrease
title: A decrease that a group puts ahead of the max safe front again is a target when the list is made anew
requirements: [3.13.8.2.2, 3.13.8.2.3]
extends: braking-run
values: {line: 40km/h, speed: 10km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 63}}
  - balise: {}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 110, L_TSR: 500, Q_FRONT: 1, V_TSR: 4}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 20}}, within: 1s}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 0}}, at: {front: $lrbg + 40m * $scale}}
  - let: {next: round($ahead - $lrbg + 8m)}
  - rbc: {message: 24, packets: {packet: 5, D_LINK: $next, NID_BG: 900, Q_LINKREACTION: 2, Q_LOCACC: 2}}
  - balise: {at: $lrbg + $next, NID_BG: 900}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 2, D_TSR: 5000, L_TSR: 500, Q_FRONT: 1, V_TSR: 6}}
  - {expect: {dmi: {gauge: {monitoring: TSM, target: 20km/h}}}, within: 1s}
  - {always: {dmi: {gauge: {monitoring: TSM, target: 20km/h}}}, for: 1s}
---
version: 1
case: 3.13.9.3.end-by-the-estimated-front
title: However wide the doubt, the limits before an end of authority hold for the estimated front
requirements: [3.13.9.3.3.1, 3.13.9.4.6, 3.13.9.5.8, 3.13.10.4.8, 3.13.10.6.1]
extends: braking-run
values: {line: 40km/h, speed: 35km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 63}}
  - balise: {}
  - wait: 1s
  - {use: braking.authority, with: {end: 350, overrun: 500, release: 4, line: $line}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 1}}, at: {front: $lrbg + 43m * $scale}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {front: $lrbg + 156m * $scale}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 2}}, at: {front: $lrbg + 205m * $scale}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 3}}, at: {front: $lrbg + 225m * $scale}}
  - {expect: {tiu: {service_brake: true}}, at: {front: $lrbg + 244m * $scale}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, where: D_TARGET <= 80m}}, at: {front: $lrbg + 270m * $scale, early: 3m, late: 12m}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMTYPE: 3}}, at: {front: $lrbg + 300m * $scale}}
