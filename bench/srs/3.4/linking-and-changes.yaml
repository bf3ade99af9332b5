version: 1
case: 3.4.4.kept-at-a-level-change
title: Linking from a balise goes on being checked in level 2
requirements: [3.16.2.3.1.b]
extends: group-announced
applies: {levels: L1, modes: FS}
values: {reaction: 0}
steps:
  - balise: {Q_LINK: 0, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - expect: {level: L2, mode: FS}
  - {expect: {mode: TR}, at: {min_front: $ref + 123m}, within: 5min}
---
version: 1
case: 3.4.4.kept-without-a-session
title: Linking from an RBC outlasts its session
requirements: [3.16.2.3.1.b]
extends: group-announced
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {no_session: A}
  - {expect: {tiu: {service_brake: true}}, at: {min_front: $ref + 123m}, within: 5min}
---
version: 1
case: 3.4.4.checked-once-supervised
title: Linking that was given in SR is checked from the change to FS
requirements: [3.16.2.3.1.b]
extends: group-announced
applies: {levels: L2, modes: SR}
values: {reaction: 0}
steps:
  - authority: {end: 3000m}
  - expect: {mode: FS}
  - {expect: {mode: TR}, at: {min_front: $ref + 123m}, within: 5min}
---
version: 1
case: 3.4.4.passed-while-unchecked
title: A window that the train passed in SR causes nothing after the change to FS
requirements: [3.4.4.2.1.1]
extends: group-announced
applies: {levels: L2, modes: SR}
values: {reaction: 0}
steps:
  - move: {until: $ref + 160m}
  - authority: {end: 3000m}
  - expect: {mode: FS}
  - use: balise-error.no-reaction
---
version: 1
case: 3.4.4.deleted-by-override
title: After an override no linking is used, so any group is taken
requirements: [3.4.4.4.1]
extends: group-announced
applies: {levels: L1, modes: FS}
steps:
  - move: {speed: 0}
  - driver: {select: EOA}
  - expect: {mode: SR}
  - move: {speed: 20km/h}
  - balise: {NID_BG: 950, packets: {packet: 72, text: taken}}
  - expect: {dmi: {text: taken}}
---
version: 1
case: 3.4.4.any-group-after-the-last
title: Once the last announced group is found and its window passed, any linked group is taken
requirements: [3.4.4.2.1.1, 3.4.4.4.1]
extends: group-announced
applies: {levels: L1, modes: FS}
steps:
  - balise: {NID_BG: 901, at: $ref + 100m}
  - balise: {NID_BG: 950, at: $ref + 180m, packets: {packet: 72, text: taken}}
  - expect: {dmi: {text: taken}}
---
version: 1
case: 3.4.4.scaled-distances
title: The scale applies to the linking distance, and the accuracy stays in metres
requirements: [3.4.4.2.1.b, 3.4.4.2.1.c]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: tenths, values: {scale: 0, distance: 1000}}, {name: tens, values: {scale: 2, distance: 10}}]
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: {packet: 5, Q_SCALE: $scale, D_LINK: $distance, NID_BG: 901, Q_LINKREACTION: 1, Q_LOCACC: 5}}
  - {expect: {tiu: {service_brake: true}}, at: {min_front: $ref + 108m}, within: 5min}
---
version: 1
case: 3.4.4.from-an-older-group
title: Linking that counts from an older group does not expect the group already passed
requirements: [3.4.4.4.5, 3.6.4.3]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {NID_BG: 900, at: $ref}
  - balise: {NID_BG: 901, at: $ref + 40m}
  - wait: 1s
  - rbc:
      message: 24
      NID_LRBG: $country * 16384 + 900
      packets: {packet: 5, D_LINK: 40, NID_BG: 901, Q_LOCACC: 12, D_LINK(1): 100, NID_BG(1): 902, Q_LINKREACTION(1): 1, Q_LOCACC(1): 10}
  - {expect: {tiu: {service_brake: true}}, at: {min_front: $ref + 153m}, within: 5min}
finally: {mode: FS}
---
version: 1
case: 3.4.4.country-carries-on
title: A new country in the linking holds for the groups after it too
requirements: [3.4.4.2.1.a]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets: {packet: 5, D_LINK: 40, Q_NEWCOUNTRY: 1, NID_C: $country + 1, NID_BG: 901, D_LINK(1): 60, NID_BG(1): 902}
  - balise: {NID_C: $country + 1, NID_BG: 901, at: $ref + 40m}
  - balise: {NID_C: $country + 1, NID_BG: 902, at: $ref + 100m, packets: {packet: 72, text: taken}}
  - expect: {dmi: {text: taken}, mode: FS}
---
version: 1
case: 3.4.4.unlinked-namesake
title: A group marked as unlinked does not stand in for the announced group of the same identity
requirements: [3.4.4.4.2, 3.6.1.4]
extends: group-announced
applies: {levels: L1, modes: FS}
steps:
  - balise: {NID_BG: 901, Q_LINK: 0, at: $ref + 100m}
  - {expect: {tiu: {service_brake: true}}, at: {min_front: $ref + 123m}, within: 5min}
---
version: 1
case: 3.4.4.damaged-unlinked-group
title: A damaged unlinked group brakes the train also while linking is used
requirements: [3.16.2.5.1.b]
extends: group-announced
applies: {levels: L1, modes: FS}
values: {reaction: 2}
steps:
  - balise: {Q_LINK: 0, telegrams: [{}, {undecoded: true}]}
  - use: balise-error.brake
