# How the cases that bench/internal/srstables writes give what is more than one group or message.
# What the driver enters counts there as given by balise, since it is tried in level 1.
version: 1
case: modes.call.by-radio
title: The session with RBC A ends, and RBC B calls and opens one
steps:
  - use: modes.hang-up
  - rbc: {from: B, call: true}
  - wait: 1s
  - rbc: {from: B, message: 38, T_TRAIN: 4294967295, NID_LRBG: 16777215}
---
version: 1
case: modes.termination-ack.by-radio
title: The RBC orders the end of the session, and takes its time to acknowledge it
steps:
  - rbc: {answers: false}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - {never: {rtm: {to: A, event: released}}, for: 1s}
  - rbc: {message: 39}
  - expect: {rtm: {to: A, event: released}}
---
version: 1
case: modes.loop-sr-distance.by-balise
title: A loop allows SR for one metre from its marker
steps:
  - use: modes.roll
  - balise: {NID_BG: 900, packets: {packet: 134, NID_LOOP: 7, Q_LOOPDIR: 1}}
  - use: modes.halt
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, NID_BG: 902, NID_BG(1): 900, D_SR: 1}}
---
version: 1
case: modes.lssma-shown
title: The marker is stored, and the medium of the level has the lowest supervised speed shown
steps:
  - use: modes.ls-marker.by-balise
  - do: [{when: {levels: L1}, use: modes.lssma-on.by-balise}, {unless: {levels: L1}, use: modes.lssma-on.by-radio}]
  - use: modes.lssma-on.held
---
version: 1
case: modes.lssma-off.by-balise
title: A group orders the lowest supervised speed to be hidden
steps:
  - use: modes.lssma-shown
  - use: modes.roll
  - balise: {packets: {packet: 180, Q_LSSMA: 0}}
  - use: modes.halt
---
version: 1
case: modes.lssma-off.by-radio
title: The RBC orders the lowest supervised speed to be hidden
steps:
  - use: modes.lssma-shown
  - rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 0}}
  - wait: 1s
---
version: 1
case: modes.driver-adhesion.by-balise
title: The driver is allowed to choose slippery rail, and does
steps:
  - use: modes.national-values.by-balise
  - driver: {select: Adhesion, enter: {Adhesion: Slippery rail}, home: true}
---
version: 1
case: modes.train-data.by-balise
title: The driver enters a length of 333 m
steps:
  - driver: {select: Train data, enter: {Length (m): 333}, validate: true}
  - wait: 2s
  - driver: {home: true}
---
version: 1
case: modes.driver-id.by-balise
title: The driver enters the identity 4242
steps:
  - driver: {select: Driver ID, enter: {Driver ID: 4242}, home: true}
---
version: 1
case: modes.entered-running-number.by-balise
title: The driver enters the running number 4711
steps:
  - driver: {select: Train running number, enter: {Train running number: 4711}, home: true}
---
version: 1
case: modes.level.by-balise
title: The level is that of the start
steps:
  - wait: 100ms
---
version: 1
case: modes.rbc-contact.by-radio
title: The RBC is that of the start
steps:
  - wait: 100ms
---
version: 1
case: modes.level-priorities.by-balise
title: A group lists the present level, and level 3
steps:
  - use: modes.roll
  - {do: [{unless: {levels: LNTC}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: $level, M_LEVELTR(1): 4}}},
    {when: {levels: LNTC}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1, M_LEVELTR(1): 4}}}]}
  - use: modes.halt
