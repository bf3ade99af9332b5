version: 1
case: 3.17.2.order-and-higher-balise
title: An order lowers the version, an old balise leaves it, and a newer one raises it again
requirements: [3.17.2.1, 3.17.2.2, 3.17.2.3, 3.17.2.4, 3.17.2.5, 6.4.1.1]
extends: running
applies:
  - {levels: L1, modes: [FS, SR, SH]}
  - {levels: L0, modes: UN}
  - {levels: LNTC, modes: SN}
steps:
  - balise: {M_VERSION: 16}
  - use: operated-version.stays-2
  - balise: {packets: {packet: 2, M_VERSION: 16}}
  - use: operated-version.becomes-1
  - balise: {M_VERSION: 17}
  - use: operated-version.stays-1
  - balise: {}
  - use: operated-version.becomes-2
---
version: 1
case: 3.17.2.order-upward
title: An order in an old telegram can raise the version
requirements: [3.17.2.5]
extends: ordered-to-version-1
steps:
  - balise: {M_VERSION: 17, packets: {packet: 2, M_VERSION: 32}}
  - use: operated-version.becomes-2
---
version: 1
case: 3.17.2.other-country
title: A group of a country that the national values do not cover sets the version, also downward
requirements: [3.17.2.6]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 3, NID_C: $country, NID_C(1): $country + 1}}
  - balise: {NID_C: $country + 1, M_VERSION: 16}
  - use: operated-version.stays-2
  - balise: {NID_C: $country + 2, M_VERSION: 16}
  - use: operated-version.becomes-1
---
version: 1
case: 3.17.2.unsupported
title: A version that is not supported changes nothing, in a header or in an order
requirements: [3.17.2.7, 3.17.3.5.5]
extends: ordered-to-version-1
applies: {levels: L0, modes: UN}
steps:
  - balise: {M_VERSION: 48}
  - use: operated-version.stays-1
  - balise: {M_VERSION: 17, packets: {packet: 2, M_VERSION: 48}}
  - use: operated-version.stays-1
finally: {mode: UN, dmi: {no_text: Trackside not compatible}}
---
version: 1
case: 3.17.2.rbc-takes-precedence
title: In level 2 the RBC's version holds against balises, until the level is left
requirements: [3.17.2.8, 3.17.2.8.b, 3.17.2.8.d]
extends: rbc-of-version-1
steps:
  - balise: {packets: {packet: 2, M_VERSION: 32}}
  - use: operated-version.stays-1
  - balise: {M_VERSION: 17, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - expect: {level: L1}
  - use: operated-version.stays-1
  - balise: {}
  - use: operated-version.becomes-2
---
version: 1
case: 3.17.2.order-ignored-under-an-rbc
title: An order does not lower the version of an RBC in session, but does once the session is over
requirements: [3.17.2.8]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - balise: {packets: {packet: 2, M_VERSION: 17}}
  - use: operated-version.stays-2
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - balise: {packets: {packet: 2, M_VERSION: 17}}
  - use: operated-version.becomes-1
---
version: 1
case: 3.17.2.entering-level-2
title: In level 1 the RBC's version waits for the change of level
requirements: [3.17.2.8.a]
extends: running
applies: {levels: L1, modes: SR}
steps:
  - rbc: {system_version: "1.0"}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {session: A}
  - use: operated-version.stays-2
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - use: operated-version.becomes-1
---
version: 1
case: 3.17.2.handover
title: The accepting RBC's version holds from where the max safe front passes the border
requirements: [3.17.2.8.c]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {border: $front + 100m}
  - rbc: {from: B, system_version: "1.1"}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: $border - $lrbg, NID_RBC: $B.NID_RBC}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION < 32}}, at: {max_front: $border}, within: 5min}
---
version: 1
case: 3.17.2.handover-without-session
title: Beyond a border with no new session, balises decide the version again
requirements: [3.17.2.8.e]
extends: rbc-of-version-1
steps:
  - let: {border: $front + 100m}
  - rbc: {from: B, takes_calls: false}
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: $border - $lrbg, NID_RBC: $B.NID_RBC}}
  - balise: {}
  - use: operated-version.stays-1
  - move: {until: $border}
  - balise: {}
  - use: operated-version.becomes-2
---
version: 1
case: 3.17.2.kept-without-power
title: The operated version outlasts a loss of power
requirements: [3.17.2.9]
extends: ordered-to-version-1
steps:
  - move: {speed: 0}
  - onboard: power-off
  - wait: 2s
  - onboard: power-on
  - use: operated-version.becomes-1
  - use: operated-version.stays-1
---
version: 1
case: 3.17.2.nothing-stored
title: An on-board that has stored no version starts with the highest
requirements: [3.17.2.9.1]
applies: {levels: L0, modes: NP}
given: {untouched: true}
steps:
  - onboard: power-on
  - use: operated-version.becomes-2
---
version: 1
case: 3.17.3.version-0
title: A balise of version 0 is ignored, whatever it holds
requirements: [3.17.3.5.1, 3.17.3.3]
extends: running
applies:
  - {levels: [L1, L2], modes: FS}
  - {levels: L0, modes: UN}
steps:
  - balise: {M_VERSION: 1, packets: [{packet: 72, text: taken}, {packet: 99, data: CAFE}]}
  - use: balise-error.none-recorded
finally: {dmi: {no_text: taken}}
---
version: 1
case: 3.17.3.version-3
title: A balise of a later version trips the train, and its content is not checked
requirements: [3.17.3.5.4, 3.17.3.3]
extends: running
applies:
  - {levels: [L1, L2, L3], modes: FS}
  - {levels: L1, modes: [SR, OS]}
steps:
  - balise: {M_VERSION: 48, packets: {packet: 99, data: CAFE}}
  - expect: {mode: TR, dmi: {text: Trackside not compatible, no_text: Balise read error}}
---
version: 1
case: 3.17.3.version-3-unfitted
title: In levels 0 and NTC a balise of a later version causes nothing
requirements: [3.17.3.5.5]
extends: running
applies:
  - {levels: L0, modes: UN}
  - {levels: LNTC, modes: SN}
steps:
  - balise: {M_VERSION: 48}
  - use: balise-error.none-recorded
finally: {dmi: {no_text: Trackside not compatible}}
---
version: 1
case: 3.17.3.supported-versions
title: Telegrams of versions 1.0, 1.1 and 2.0 are all understood
requirements: [3.17.3.5.3, 6.4.2.1, 6.4.2.2, 6.6.3.1.2]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - for_each: {version: [16, 17, 32], limit: [40km/h, 50km/h, 60km/h]}
    do:
      - balise: {M_VERSION: $version, packets: {packet: 65, NID_TSR: 1, L_TSR: 2000, V_TSR: $limit / 5km/h}}
      - expect: {dmi: {permitted: $limit}}
---
version: 1
case: 3.17.3.later-y-in-a-balise
title: An unknown packet in a telegram of version 2.1 is skipped
requirements: [3.17.3.11]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - balise: {M_VERSION: 33, packets: [{packet: 99, data: CAFE}, {packet: 72, text: taken}]}
  - expect: {dmi: {text: taken}}
  - use: balise-error.none-recorded
---
version: 1
case: 3.17.3.later-y-by-radio
title: Unknown messages and packets from an RBC of version 2.1 are skipped
requirements: [3.17.3.11]
extends: running
applies: {levels: L1, modes: SR}
steps:
  - rbc: {answers: false}
  - balise: {packets: [{packet: 42, Q_RBC: 1}, {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}]}
  - expect: {rtm: {to: A, message: 155}}
  - rbc: {message: 32, M_VERSION: 33}
  - expect: {rtm: {to: A, message: 159}}
  - rbc: {message: 99, data: CAFE}
  - rbc: {message: 24, packets: [{packet: 99, data: CAFE}, {packet: 72, text: taken}]}
  - expect: {dmi: {text: taken}}
  - {since: 6, never: {rtm: {to: A, message: 136, packets: 4}}, for: 2s}
