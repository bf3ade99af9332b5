version: 1
setup: unlinked-origin-misplaced-group
title: Linking misplaces the next group by 25 m, and a group marked as unlinked will be laid before it
notes: The case lays the unlinked group at $origin and group 902 at $second. Distances from $origin stay as they were travelled.
extends: profiles-running
applies: {levels: L1, modes: FS}
variants:
  - {name: announced-further, values: {error: 25}}
  - {name: announced-nearer, values: {error: -25}}
prepare:
  - let: {first: $ahead}
  - let: {origin: $first + 70m, second: $first + 100m}
  - balise: {at: $first, packets: {packet: 5, D_LINK: 100 + $error, NID_BG: 902, Q_LINKREACTION: 2, Q_LOCACC: 12}}
---
version: 1
setup: unlinked-origin-own-interval
title: The national location accuracy differs from that of the last linked group
notes: >-
  The case lays a group marked as unlinked at $origin. The max safe front end reaches the
  distance D from $origin with the front at $max_zero + D * $max_rate, and the min safe front end likewise.
extends: profiles-running
applies: {levels: L1, modes: FS}
variants:
  - {name: wider, values: {national: 50, linked: 1, accuracy: 50, further: 0m}}
  - {name: narrower, values: {national: 1, linked: 50, accuracy: 1, further: 0m}}
  - {name: then-a-linked-group, values: {national: 50, linked: 1, accuracy: 20, further: 20m}}
prepare:
  - let: {first: $ahead}
  - let: {origin: $first + 40m, max_rate: $scale / 1.05, min_rate: $scale / 0.95, doubt: 5m + $accuracy * 1m}
  - let:
      max_zero: $origin + $further - ($further + $doubt) * $max_rate
      min_zero: $origin + $further - ($further - $doubt) * $min_rate
  - balise:
      at: $first
      packets: [{packet: 3, Q_NVLOCACC: $national, V_NVONSIGHT: 10}, {packet: 5, D_LINK: 20, NID_BG: 902, Q_LOCACC: $linked}]
  - {unless: {variants: then-a-linked-group}, balise: {NID_BG: 902, at: $first + 20m}}
  - when: {variants: then-a-linked-group}
    do:
      - balise: {NID_BG: 902, at: $first + 20m, packets: {packet: 5, D_LINK: 40, NID_BG: 903, Q_LOCACC: $accuracy}}
      - balise: {NID_BG: 903, at: $origin + $further, wait: false}
