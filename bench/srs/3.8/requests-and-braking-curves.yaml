version: 1
case: 3.8.2.3.before-the-announcement
title: The request comes a time before the announcement of the most restrictive curve, reckoned at the warning speed
requirements: [3.8.2.3.a]
extends: braking-run
values: {line: 40km/h, speed: 35km/h}
variants:
  - {name: end-of-authority, values: {limit: 0, overrun: 400, place: 173}}
  - {name: supervised-location, values: {limit: 0, overrun: 0, place: 50}}
  - {name: limit-of-authority, values: {limit: 4, overrun: 0, place: 50}}
steps:
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: $limit, L_ENDSECTION: 700, Q_DANGERPOINT: 1, D_DP: $overrun}, {packet: 57, T_MAR: 20}]}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 2}}, at: {max_front: $lrbg + $place * 1m}}
---
version: 1
case: 3.8.6.either-indication-limit
title: A shorter authority is refused if the limit of either its end or its danger point is passed, each by its own front
requirements: [3.8.6.1.b]
extends: braking-run
values: {line: 40km/h, speed: 35km/h}
variants:
  - {name: end-in-time, values: {room: 208m, overrun: 400, doubts: 0}}
  - {name: end-too-late, values: {room: 186m, overrun: 400, doubts: 0}}
  - {name: danger-in-time, values: {room: 292m, overrun: 0, doubts: 1}}
  - {name: danger-too-late, values: {room: 270m, overrun: 0, doubts: 1}}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVLOCACC: 63}}
  - balise: {}
  - wait: 1s
  - let: {end: round($front - $lrbg + $doubts * 69m + $room)}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: $end, Q_DANGERPOINT: 1, D_DP: $overrun}}
  - do:
      - {when: {variants: [end-in-time, danger-in-time]}, expect: {rtm: {to: A, message: 137}}}
      - {when: {variants: [end-too-late, danger-too-late]}, expect: {rtm: {to: A, message: 138}}}
---
version: 1
case: 3.8.4.2.first-section-ahead
title: The time-out of a first section that starts ahead takes the end back to that start
requirements: [3.8.4.2.2.a]
notes: The timer starts at the message's time stamp (3.8.4.2.1 a), and the RBC's clock is one radio delay behind the train's.
extends: braking-stand
steps:
  - rbc: {message: 33, D_REF: 400, packets: {packet: 15, V_LOA: 8, L_ENDSECTION: 1000, Q_SECTIONTIMER: 1, T_SECTIONTIMER: 4, D_SECTIONTIMERSTOPLOC: 500}}
  - {expect: {dmi: {authority_end: $lrbg + 1400m}}, within: 1s}
  - since: 1
    expect: {mode: FS, dmi: {gauge: {target: 0km/h, release: 40km/h, distance: 400m - $here}}}
    after: 3800ms - $radio_delay
    within: 5s - $radio_delay
  - {use: braking.sloping-authority, with: {end: 900}}
  - expect: {mode: FS, dmi: {gauge: {distance: 900m - $here}}}
