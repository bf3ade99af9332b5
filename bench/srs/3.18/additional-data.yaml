version: 1
case: 3.18.4.1.driver-id-on-the-move
title: A national value says whether the driver ID may change on the move
requirements: [3.18.4.1.2]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - driver: {select: Driver ID, enter: {Driver ID: "77"}}
  - expect: {jru: {NID_MESSAGE_JRU: 24}}
  - rbc: {message: 24, packets: {packet: 3, M_NVDERUN: 0}}
  - wait: 1s
  - driver: {home: true}
  - driver: {press: Main}
  - {always: {dmi: {disabled: Driver ID}}, for: 1s}
  - move: {speed: 0}
  - expect: {dmi: {enabled: Driver ID}}
---
version: 1
case: 3.18.4.1.non-leading
title: The driver of a non-leading engine enters an ID of 16 characters and a running number
requirements: [3.18.4.1.3, 3.18.4.1.4, 3.18.4.5.2, 3.18.4.5.5]
applies: {levels: L1, modes: NL}
steps:
  - driver: {select: Driver ID, enter: {Driver ID: 0a1b2c3x4y5z6789}}
  - driver: {select: Train running number, enter: {Train running number: "12345678"}}
  - expect: {jru: {NID_MESSAGE_JRU: 24, NID_OPERATIONAL: 0x12345678}}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Driver ID: 0a1b2c3x4y5z6789, Train running number: "12345678"}}}
---
version: 1
case: 3.18.4.2.supported-levels
title: The driver chooses among the levels that the track supports, or else among all
requirements: [3.18.4.2.5]
applies: {levels: L1, modes: SR}
steps:
  - driver: {select: Level}
  - expect: {dmi: {enabled: [Level 0, Level 1, Level 2, Level 3]}}
  - driver: {home: true}
  - move: {speed: 10km/h}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2, M_LEVELTR(1): 3}}
  - move: {speed: 0}
  - driver: {select: Level}
  - expect: {dmi: {enabled: [Level 1, Level 2], disabled: [Level 0, Level 3]}}
---
version: 1
case: 3.18.4.3.asked-for-the-rbc
title: A driver who changes to level 2 is asked for the RBC if none is known
requirements: [3.18.4.3.3, 3.18.4.3.5, 3.20.1.2]
applies: {levels: L1, modes: SR}
steps:
  - driver: {select: Level, enter: {Level: Level 2}}
  - expect: {dmi: {window: RBC contact, disabled: Contact last RBC}}
  - driver: {press: Enter RBC data, enter: {RBC ID: 16777215}}
  - expect: {dmi: {window: RBC data, disabled: Complete}}
  - driver: {enter: {RBC ID: $B.id, RBC phone number: $B.phone}}
  - driver: {press: Complete}
  - expect: {jru: {NID_MESSAGE_JRU: 24, Q_RBCENTRY: 2, NID_C: $B.NID_C, NID_RBC: $B.NID_RBC, NID_RADIO: $B.NID_RADIO}}
  - expect: {session: B}
---
version: 1
case: 3.18.4.3.not-asked-again
title: A driver who changes to level 3 is not asked for an RBC that is known
requirements: [3.18.4.3.3]
applies: {levels: L2, modes: SR}
steps:
  - driver: {select: Level, enter: {Level: Level 3}}
  - expect: {level: L3}
  - {since: 1, never: {dmi: {window: RBC contact}}, for: 2s}
---
version: 1
case: 3.18.4.3.short-number
title: After a call by the short number the identity of the RBC that answered is stored
requirements: [3.18.4.3.2, 3.18.4.3.4]
applies: {levels: L0, modes: NP}
given: {untouched: true}
steps:
  - onboard: power-on
  - tiu: {cab: A}
  - expect: {dmi: {window: Driver ID}}
  - driver: {enter: {Driver ID: "42"}}
  - driver: {enter: {Level: Level 2}}
  - expect: {dmi: {window: RBC contact, enabled: [Use short number, Enter RBC data, Radio Network ID]}}
  - driver: {press: Use short number}
  - expect: {jru: {NID_MESSAGE_JRU: 24, Q_RBCENTRY: 1}}
  - expect: {rtm: {from: A, message: 41}}
  - expect: {dmi: {window: Main, no_symbol: ST05}}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {RBC ID: $A.id}}}
---
version: 1
case: 3.18.4.4.identity
title: The messages and records of the on-board carry its own identity
requirements: [3.18.4.4.1]
extends: running
applies: {levels: L2, modes: FS}
vehicle: {engine: 16777214}
steps:
  - move: {speed: 0}
  - expect: {rtm: {to: A, message: 136, NID_ENGINE: 16777214}}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, NID_ENGINE: 16777214}}, within: 6s}
---
version: 1
case: 3.18.4.5.running-number
title: A running number from the driver goes to the RBC, and one from the RBC does not go back
requirements: [3.18.4.5.3, 3.18.4.5.4, 3.18.4.5.4.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - driver: {select: Train running number, enter: {Train running number: "4711"}}
  - expect: {rtm: {to: A, message: 136, packets: 5, NID_OPERATIONAL: 0x4711FFFF}}
  - rbc: {message: 24, packets: {packet: 140, NID_OPERATIONAL: 0x815FFFFF}}
  - {never: {rtm: {to: A, message: 136, packets: 5}}, for: 3s}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Train running number: "815"}}}
---
version: 1
case: 3.18.4.5.running-number-in-a-new-session
title: A new session is told the running number
requirements: [3.18.4.5.4]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - driver: {select: Train running number, enter: {Train running number: "4711"}}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - {expect: {rtm: {to: A, message: 136, NID_OPERATIONAL: 0x4711FFFF}}, within: 10s}
---
version: 1
case: 3.18.4.6.by-the-driver
title: The driver sets the adhesion while he may, and his choice ends with the permission
requirements: [3.18.4.6.2.1, 3.18.4.6.2.3, 3.18.4.6.3, 3.18.4.6.4, 3.20.1.2]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - driver: {press: Special}
  - {always: {dmi: {disabled: Adhesion, no_symbol: ST02}}, for: 1s}
  - rbc: {message: 24, packets: {packet: 3, Q_NVDRIVER_ADHES: 1}}
  - wait: 1s
  - driver: {select: Adhesion, enter: {Adhesion: Slippery rail}}
  - expect: {dmi: {symbol: ST02}}
  - expect: {jru: {NID_MESSAGE_JRU: 24, M_ADHESION: 0}}
  - driver: {select: Adhesion, enter: {Adhesion: Non slippery rail}}
  - expect: {dmi: {no_symbol: ST02}}
  - expect: {jru: {NID_MESSAGE_JRU: 24, M_ADHESION: 1}}
  - driver: {select: Adhesion, enter: {Adhesion: Slippery rail}}
  - rbc: {message: 24, packets: {packet: 3, Q_NVDRIVER_ADHES: 1}}
  - wait: 1s
  - {always: {dmi: {symbol: ST02}}, for: 1s}
  - rbc: {message: 24, packets: {packet: 3, Q_NVDRIVER_ADHES: 0}}
  - wait: 1s
  - expect: {dmi: {no_symbol: ST02}}
  - rbc: {message: 24, packets: {packet: 3, Q_NVDRIVER_ADHES: 1}}
  - wait: 1s
  - {always: {dmi: {no_symbol: ST02}}, for: 1s}
---
version: 1
case: 3.18.4.6.in-another-country
title: The choice of the driver ends where the default values take over
requirements: [3.18.4.6.2.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVDRIVER_ADHES: 1}}
  - wait: 1s
  - driver: {select: Adhesion, enter: {Adhesion: Slippery rail}}
  - expect: {dmi: {symbol: ST02}}
  - balise: {NID_C: 1001}
  - expect: {dmi: {no_symbol: ST02}}
---
version: 1
case: 3.18.4.6.from-the-track
title: Slippery rail from the track outlasts new national values and the choice of the driver
requirements: [3.18.4.6.2.1, 3.18.4.6.2.3]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVDRIVER_ADHES: 1}}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 71, L_ADHESION: 2000, M_ADHESION: 0}}
  - expect: {dmi: {symbol: ST02}}
  - driver: {select: Adhesion, enter: {Adhesion: Non slippery rail}}
  - rbc: {message: 24, packets: {packet: 3, Q_NVDRIVER_ADHES: 0}}
  - {always: {dmi: {symbol: ST02}}, for: 2s}
  - rbc: {message: 24, packets: {packet: 71, L_ADHESION: 2000, M_ADHESION: 1}}
  - expect: {dmi: {no_symbol: ST02}}
