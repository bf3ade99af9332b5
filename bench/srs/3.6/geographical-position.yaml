version: 1
case: 3.6.6.on-request
title: The position can be shown once its reference is reached, and the driver turns it on and off
requirements: [3.6.6.1, 3.6.6.4.2, 3.6.6.10]
extends: running
applies:
  - {levels: [L1, L2], modes: FS}
  - {levels: L0, modes: UN}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 900, at: $ref, packets: {packet: 79, NID_BG: 900, D_POSOFF: 40, Q_MPOSITION: 1, M_POSITION: 5000}}
  - {expect: {dmi: {symbol: DR03}}, at: {front: $ref + 40m}, within: 5min}
  - driver: {press: Toggle position}
  - expect: {dmi: {no_symbol: DR03}}
  - driver: {press: Toggle position}
  - expect: {dmi: {symbol: DR03}}
---
version: 1
case: 3.6.6.counting
title: The position counts up or down from the reference, by the metre
requirements: [3.6.6.1, 3.6.6.2, 3.6.6.5, 3.6.6.10]
extends: running
applies: {levels: L1, modes: FS}
variants:
  - {name: up, values: {same: 1, sign: 1}}
  - {name: down, values: {same: 0, sign: -1}}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 900, at: $ref, packets: {packet: 79, Q_SCALE: 2, NID_BG: 900, D_POSOFF: 2, Q_MPOSITION: $same, M_POSITION: 123455}}
  - move: {until: $ref + 30m}
  - move: {speed: 0}
  - driver: {press: Toggle position}
  - expect: {dmi: {geo_position: 123455m + $sign * ($front - $ref - 20m)}}
  - move: {speed: 5km/h, distance: 4m}
  - move: {speed: 0}
  - expect: {dmi: {geo_position: 123455m + $sign * ($front - $ref - 20m)}}
  - {always: {dmi: {geo_position: 123455m + $sign * ($front - $ref - 20m)}}, for: 0.5s}
---
version: 1
case: 3.6.6.jump
title: Each reference takes over at its own offset, also at a reversed group of another country
requirements: [3.6.6.4.2, 3.6.6.9.a, 3.6.6.10]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise:
      NID_BG: 900
      at: $ref
      packets:
        - {packet: 79, NID_BG: 900, Q_MPOSITION: 1, M_POSITION: 1000, NID_BG(1): 900, D_POSOFF(1): 70, Q_MPOSITION(1): 1, M_POSITION(1): 7000,
           Q_NEWCOUNTRY(2): 1, NID_C(2): $country + 1, NID_BG(2): 901, Q_MPOSITION(2): 0, M_POSITION(2): 20000}
  - move: {speed: 0}
  - driver: {press: Toggle position}
  - expect: {dmi: {geo_position: 1000m + $front - $ref}}
  - move: {speed: 20km/h}
  - balise: {NID_BG: 901, at: $ref + 80m}
  - move: {speed: 0}
  - expect: {dmi: {geo_position: 7000m + $front - $ref - 70m}}
  - move: {speed: 20km/h}
  - let: {last: $ahead + 3m}
  - balise: {NID_C: $country + 1, NID_BG: 901, at: $last - 3m, reverse: true}
  - move: {speed: 0}
  - expect: {dmi: {geo_position: 20000m + $front - $last}}
---
version: 1
case: 3.6.6.running-back
title: The position counts back when the engine runs back, also past the reference
requirements: [3.6.6.5, 3.6.6.9]
extends: running
applies: {levels: L1, modes: NL}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 900, at: $ref, packets: {packet: 79, NID_BG: 900, D_POSOFF: 60, Q_MPOSITION: 1, M_POSITION: 5000}}
  - move: {until: $ref + 65m}
  - move: {speed: -10km/h, until: $ref + 40m}
  - move: {speed: 0}
  - driver: {press: Toggle position}
  - expect: {dmi: {geo_position: 5000m + $front - $ref - 60m}}
---
version: 1
case: 3.6.6.other-end
title: With the other desk the count goes on, for the other end of the engine
requirements: [3.6.6.1, 3.6.6.9]
extends: running
applies: {levels: L1, modes: NL}
notes: The engine is 20 m long.
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 900, at: $ref, packets: {packet: 79, NID_BG: 900, Q_MPOSITION: 1, M_POSITION: 5000}}
  - move: {speed: 0}
  - let: {position: 5000m + $front - $ref - 20m}
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {select: Non-Leading}
  - expect: {mode: NL}
  - driver: {home: true}
  - driver: {press: Toggle position}
  - expect: {dmi: {geo_position: $position}}
---
version: 1
case: 3.6.6.group-ahead
title: A reference at a group ahead applies only once that group is read, and another can end the count
requirements: [3.6.6.4.2, 3.6.6.9, 3.6.6.9.b]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise:
      packets: {packet: 79, NID_BG: 901, Q_MPOSITION: 1, M_POSITION: 5000, NID_BG(1): 902, D_POSOFF(1): 30, M_POSITION(1): 16777215}
  - balise: {NID_BG: 950}
  - {always: {dmi: {no_symbol: DR03}}, for: 2s}
  - balise: {NID_BG: 901}
  - expect: {dmi: {symbol: DR03}}
  - let: {ref: $ahead}
  - balise: {NID_BG: 902, at: $ref}
  - {expect: {dmi: {no_symbol: DR03}}, at: {front: $ref + 30m}, within: 5min}
---
version: 1
case: 3.6.6.counts-down-to-zero
title: A position that counts down ends where it would become negative
requirements: [3.6.6.5, 3.6.6.9.c, 3.6.6.10]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 900, at: $ref, packets: {packet: 79, NID_BG: 900, D_POSOFF: 10, Q_MPOSITION: 0, M_POSITION: 40}}
  - expect: {dmi: {symbol: DR03}}
  - {expect: {dmi: {no_symbol: DR03}}, at: {front: $ref + 50m}, within: 5min}
  - let: {second: $ahead + 3m}
  - balise: {NID_BG: 901, at: $second - 3m, reverse: true, packets: {packet: 79, NID_BG: 901, Q_MPOSITION: 1, M_POSITION: 40}}
  - expect: {dmi: {symbol: DR03}}
  - {expect: {dmi: {no_symbol: DR03}}, at: {front: $second + 40m}, within: 5min}
---
version: 1
case: 3.6.6.new-information
title: New information drops the announced references, and the running count goes on until a new one applies
requirements: [3.6.6.3, 3.6.6.9.a]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise:
      NID_BG: 900
      packets: {packet: 79, NID_BG: 900, Q_MPOSITION: 1, M_POSITION: 5000, NID_BG(1): 901, M_POSITION(1): 16777215}
  - expect: {dmi: {symbol: DR03}}
  - balise: {packets: {packet: 79, NID_BG: 902, Q_MPOSITION: 0, M_POSITION: 30}}
  - balise: {NID_BG: 901}
  - {always: {dmi: {symbol: DR03}}, for: 2s}
  - let: {ref: $ahead}
  - balise: {NID_BG: 902, at: $ref}
  - {expect: {dmi: {no_symbol: DR03}}, at: {front: $ref + 30m}, within: 5min}
---
version: 1
case: 3.6.6.by-radio
title: Of the references at groups already passed, that of the latest is used
requirements: [3.6.6.4.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - balise: {NID_BG: 900}
  - let: {ref: $ahead + 20m}
  - balise: {NID_BG: 901, at: $ref}
  - wait: 1s
  - rbc:
      message: 24
      packets: {packet: 79, NID_BG: 901, Q_MPOSITION: 0, M_POSITION: 50, NID_BG(1): 900, Q_MPOSITION(1): 1, M_POSITION(1): 5000}
  - expect: {dmi: {symbol: DR03}}
  - {expect: {dmi: {no_symbol: DR03}}, at: {front: $ref + 50m}, within: 5min}
---
version: 1
case: 3.6.6.single-balise
title: A single balise without orientation is no reference
requirements: [3.6.6.7]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 79, NID_BG: 901, Q_MPOSITION: 1, M_POSITION: 5000}}
  - balise: {NID_BG: 901, balises: 1}
  - {always: {dmi: {no_symbol: DR03}}, for: 4s}
---
version: 1
case: 3.6.6.single-balise-linked
title: A single balise that linking has oriented is a reference
requirements: [3.6.6.7]
extends: group-announced
applies: {levels: L1, modes: FS}
steps:
  - balise: {NID_BG: 901, at: $ref + 100m, balises: 1, packets: {packet: 79, NID_BG: 901, Q_MPOSITION: 1, M_POSITION: 5000}}
  - expect: {dmi: {symbol: DR03}}
---
version: 1
case: 3.6.6.deleted-by-shunting
title: The count ends when shunting deletes the information
requirements: [3.6.6.9.d]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {NID_BG: 900, packets: {packet: 79, NID_BG: 900, Q_MPOSITION: 1, M_POSITION: 5000}}
  - expect: {dmi: {symbol: DR03}}
  - move: {speed: 0}
  - driver: {select: Shunting}
  - expect: {mode: SH}
  - driver: {select: Exit Shunting}
  - expect: {mode: SB}
  - driver: {mission: L1}
  - {always: {dmi: {no_symbol: DR03}}, for: 2s}
---
version: 1
case: 3.6.6.gone-for-good
title: A count that has become negative does not return when the train runs back
requirements: [3.6.6.9.1]
extends: running
applies: {levels: L1, modes: NL}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 900, at: $ref, packets: {packet: 79, NID_BG: 900, Q_MPOSITION: 0, M_POSITION: 40}}
  - expect: {dmi: {symbol: DR03}}
  - {expect: {dmi: {no_symbol: DR03}}, within: 15s}
  - move: {speed: -15km/h, until: $ref + 20m}
  - {always: {dmi: {no_symbol: DR03}}, for: 1s}
---
version: 1
case: 3.6.6.change-of-cab
title: Announced references are deleted when the other desk is opened, and kept with the same desk
requirements: [3.6.6.4.3]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: other-desk}, {name: same-desk}]
steps:
  - balise: {packets: {packet: 79, NID_BG: 901, Q_MPOSITION: 1, M_POSITION: 5000}}
  - move: {speed: 0}
  - tiu: {cab: none}
  - wait: 1s
  - do:
      - when: {variants: other-desk}
        do: [{tiu: {cab: B}}, {wait: 1s}, {tiu: {cab: none}}, {wait: 1s}]
      - tiu: {cab: A}
  - driver: {mission: L1}
  - move: {speed: 20km/h}
  - balise: {NID_BG: 901}
  - do:
      - {when: {variants: other-desk}, always: {dmi: {no_symbol: DR03}}, for: 2s}
      - {when: {variants: same-desk}, expect: {dmi: {symbol: DR03}}}
