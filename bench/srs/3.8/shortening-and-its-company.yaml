version: 1
case: 3.8.2.7.3.metal-mass-around-a-limit
title: A limit of authority that times out asks for a new authority if a metal mass lay beyond it
requirements: [3.8.2.7.3]
extends: profiles-slow
applies: {levels: L2, modes: FS}
variants: [{name: beyond, values: {start: 1200}}, {name: in-rear, values: {start: 500}}]
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 8, T_LOA: 4, L_ENDSECTION: 1000}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 1000, G_A(1): 255}
        - {packet: 27, V_STATIC: 24, Q_FRONT: 1, D_STATIC(1): 1000, V_STATIC(1): 127}
  - balise: {packets: {packet: 67, D_TRACKCOND: $start, L_TRACKCOND: 100}}
  - do:
      - {when: {variants: in-rear}, never: {rtm: {to: A, message: 132}}, for: 5s}
      - {when: {variants: beyond}, expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8}}, after: 1.5s}
---
version: 1
case: 3.8.5.shortening-with-a-request-for-a-report
title: A message that shortens the authority and asks for a report now gets one report
requirements: [3.6.5.1.5.e]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 800}, {packet: 58, M_LOC: 0}]}
  - expect: {rtm: {to: A, message: 136}}
  - {never: {rtm: {to: A, message: 136}}, for: 3s}
---
version: 1
case: 3.8.5.shortening-spares-its-own-text
title: A shortening deletes what was stored, and not a text that comes with it
requirements: [3.8.5.1.3]
extends: profiles-running
applies: {levels: L1, modes: FS}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: [{packet: 72, D_TEXTDISPLAY: 400, text: Kept}, {packet: 12, L_ENDSECTION: 350}]}
  - authority: {end: $ref + 3km}
  - {expect: {dmi: {text: Kept}}, at: {front: $ref + 400m * $scale}}
---
version: 1
case: 3.8.6.shortening-judged-with-the-latest-gradient
title: A request to shorten is judged with the gradient that came an instant before it
requirements: [3.8.6.1.b]
extends: [profiles-running, profiles-plain-brakes]
applies: {levels: L2, modes: FS}
notes: The new end is 280 m ahead. The indication limit lies 187 m before it on the level, and 373 m on the fall.
variants: [{name: fall-comes, values: {old: 0, new: 80}}, {name: fall-goes, values: {old: 80, new: 0}}]
steps:
  - rbc: {message: 24, packets: {packet: 21, G_A: $old, D_GRADIENT(1): 12000, G_A(1): 255}}
  - do: [wait: 1s, let: {end: round($max_front - $lrbg + 280m)}]
  - rbc: {message: 24, packets: {packet: 21, G_A: $new, D_GRADIENT(1): 12000, G_A(1): 255}}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: $end}}
  - do:
      - {when: {variants: fall-comes}, expect: {rtm: {to: A, message: 138}}}
      - {when: {variants: fall-goes}, do: [expect: {rtm: {to: A, message: 137}}, expect: {dmi: {authority_end: $lrbg + $end}}]}
