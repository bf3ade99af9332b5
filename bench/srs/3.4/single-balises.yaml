version: 1
case: 3.4.2.orientation-by-linking
title: Linking gives a single balise its orientation
requirements: [3.4.2.3.2.1, 3.4.2.3.2.2, 3.4.4.2.1.d, 3.6.3.1.1, 3.6.3.1.1.b]
extends: group-announced
applies: {levels: [L1, L2], modes: FS}
variants: [{name: nominal, values: {orientation: 1}}, {name: reverse, values: {orientation: 0}}]
steps:
  - balise:
      NID_BG: 901
      at: $ref + 100m
      balises: 1
      packets: [{packet: 72, Q_DIR: $orientation, text: ours}, {packet: 72, Q_DIR: 1 - $orientation, text: theirs}]
  - expect: {dmi: {text: ours, no_text: theirs}}
  - balise: {Q_LINK: 0}
  - expect: {jru: {NID_MESSAGE_JRU: 6, NID_LRBG: $country * 16384 + 901, Q_DIRLRBG: $orientation, Q_DLRBG: $orientation}}
---
version: 1
case: 3.4.2.linking-from-a-single-balise
title: A single balise that linking has oriented can itself announce groups
requirements: [3.4.2.3.2.3]
extends: group-announced
applies: {levels: L1, modes: FS}
steps:
  - balise: {NID_BG: 901, at: $ref + 100m, balises: 1, packets: {packet: 5, Q_DIR: 1, D_LINK: 50, NID_BG: 902, Q_LINKREACTION: 2}}
  - {expect: {jru: {NID_MESSAGE_JRU: 12, NID_ERRORBG: 902, M_ERROR: 0}}, within: 20s}
---
version: 1
case: 3.4.2.no-orientation
title: Without linking, only what holds for both directions is taken from a single balise
requirements: [3.6.3.1.4, 3.4.2.3.2.1]
extends: running
applies:
  - {levels: [L1, L2], modes: SR}
  - {levels: L0, modes: UN}
steps:
  - balise: {balises: 1, packets: [{packet: 72, Q_DIR: 1, text: nominal}, {packet: 72, Q_DIR: 0, text: reverse}]}
  - {always: {dmi: {no_text: [nominal, reverse]}}, for: 2s}
  - balise: {balises: 1, packets: {packet: 72, text: both}}
  - expect: {dmi: {text: both}}
---
version: 1
case: 3.4.2.report-on-two-groups
title: A single balise is reported together with the group before it
requirements: [3.4.2.3.3.1, 3.4.2.3.3.2, 3.6.5.1.2.i]
extends: running
applies: {levels: [L2, L3], modes: SR}
steps:
  - balise: {NID_BG: 900, reverse: true}
  - for_each: {group: [901, 902]}
    do:
      - balise: {NID_BG: $group, at: $front + 20m, balises: 1}
      - expect:
          rtm: {to: A, message: 136, packets: 1, NID_LRBG: $country * 16384 + $group, NID_PRVLRBG: $country * 16384 + $group - 1,
                Q_DIRLRBG: 1, Q_DLRBG: 1, Q_DIRTRAIN: 1}
---
version: 1
case: 3.4.2.first-group-is-single
title: With no group before it, a single balise is reported with unknown directions
requirements: [3.4.2.3.3.3]
extends: running
applies: {levels: L2, modes: SR}
given: {located: false}
steps:
  - balise: {NID_BG: 901, balises: 1}
  - expect:
      rtm: {to: A, message: 136, packets: 1, NID_LRBG: $country * 16384 + 901, NID_PRVLRBG: 16777215, Q_DIRLRBG: 2, Q_DLRBG: 2, Q_DIRTRAIN: 2}
---
version: 1
case: 3.4.2.single-balise-again
title: Running back over the single balise keeps the pair
requirements: [3.4.2.3.3.5, 3.4.2.3.3.2, 3.6.1.3.3, 3.6.1.3.3.3]
extends: running
applies: {levels: L2, modes: NL}
steps:
  - balise: {NID_BG: 900}
  - let: {single: $front + 60m}
  - balise: {NID_BG: 901, at: $single, balises: 1}
  - move: {speed: 0}
  - move: {speed: -15km/h, until: $single - 10m}
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect:
      rtm: {to: A, message: 136, packets: 1, NID_LRBG: $country * 16384 + 901, NID_PRVLRBG: $country * 16384 + 900,
            Q_DIRLRBG: 1, Q_DLRBG: 0, Q_DIRTRAIN: 0}
---
version: 1
case: 3.4.2.single-balise-after-turning-back
title: A single balise met after turning back has no group before it
requirements: [3.4.2.3.3.4]
extends: running
applies: {levels: L2, modes: NL}
steps:
  - let: {first: $front + 30m}
  - balise: {NID_BG: 900, at: $first}
  - move: {speed: 0}
  - balise: {NID_BG: 901, at: $front - 12m, balises: 1, wait: false}
  - move: {speed: -10km/h, wait: false}
  - expect:
      rtm: {to: A, message: 136, packets: 1, NID_LRBG: $country * 16384 + 901, NID_PRVLRBG: 16777215, Q_DIRLRBG: 2, Q_DLRBG: 2, Q_DIRTRAIN: 2}
    within: 10s
---
version: 1
case: 3.4.2.assigned-by-rbc
title: The RBC assigns an orientation, after which directional data and plain reports follow it
requirements: [3.4.2.3.3.6, 3.6.3.1.4, 3.6.3.1.1.a]
extends: running
applies: {levels: L2, modes: SR}
variants: [{name: nominal, values: {orientation: 1}}, {name: reverse, values: {orientation: 0}}]
steps:
  - balise: {NID_BG: 901, balises: 1}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 72, Q_DIR: $orientation, text: before}}
  - rbc: {message: 45, Q_ORIENTATION: $orientation}
  - wait: 1s
  - rbc:
      message: 24
      packets: [{packet: 72, Q_DIR: $orientation, text: ours}, {packet: 72, Q_DIR: 1 - $orientation, text: theirs}, {packet: 58, M_LOC: 0}]
  - expect: {dmi: {text: ours, no_text: [before, theirs]}}
  - expect: {rtm: {to: A, message: 136, packets: 0, Q_DIRLRBG: $orientation, Q_DLRBG: $orientation, Q_DIRTRAIN: $orientation}}
---
version: 1
case: 3.4.2.ambiguous-assignment
title: A balise that was reported after two different groups cannot be assigned an orientation
requirements: [3.4.2.3.3.7, 3.4.2.3.3.8]
extends: running
applies: {levels: L2, modes: SR}
steps:
  - for_each: {group: [901, 902, 901]}
    balise: {NID_BG: $group, at: $front + 20m, balises: 1}
  - wait: 1s
  - rbc: {message: 45, Q_ORIENTATION: 1}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 58, M_LOC: 0}}
  - expect: {rtm: {to: A, message: 136, packets: 1, NID_LRBG: $country * 16384 + 901, NID_PRVLRBG: $country * 16384 + 902}}
---
version: 1
case: 3.4.2.half-of-a-pair
title: One balise of a duplicated pair counts as a single balise
requirements: [3.4.2.4.1]
extends: running
applies: {levels: L2, modes: SR}
steps:
  - balise: {NID_BG: 901, telegrams: [{M_DUP: 1, packets: {packet: 72, text: taken}}, {missing: true}]}
  - {expect: {rtm: {to: A, message: 136, packets: 1, NID_LRBG: $country * 16384 + 901}}, within: 5s}
  - expect: {dmi: {text: taken}}
  - use: balise-error.no-reaction
