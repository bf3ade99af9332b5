version: 1
case: A.3.6.1.room-for-the-next-stretch
title: What the train has left behind makes room, over 530 elements of each kind
requirements: [A.3.6.1.1]
applies: {levels: L1, modes: FS}
vehicle:
  ranges: {length_m: {min: 20, max: 20}}
  train: {length_m: 20, max_speed_kmh: 400, gamma: {emergency: 1.5, service: 1.5, emergency_time_s: 1, service_time_s: 1}}
given: {speed: 25km/h}
notes: With 100 m between the groups, no more than five elements of a kind have to be kept. Subset-040 demands room for that many.
steps:
  - authority: {end: 30km, speed: 400km/h}
  - move: {speed: 360km/h}
  - let: {first: $front + 50m}
  - for_each: {n: {from: 0, to: 529, step: 1}}
    do:
      - let: {odd: abs($n - 2 * round($n / 2))}
      - balise:
          at: $first + $n * 100m
          packets:
            - {packet: 12, V_MAIN: 80, L_ENDSECTION: 20000}
            - {packet: 21, D_GRADIENT: 20, Q_GDIR: 1, G_A: $odd, D_GRADIENT(1): 25000, G_A(1): 255}
            - {packet: 27, D_STATIC: 20, V_STATIC: 80 + $odd, D_STATIC(1): 25000, V_STATIC(1): 127}
            - {packet: 51, D_AXLELOAD: 20, L_AXLELOAD: 10, M_AXLELOADCAT: 0, V_AXLELOAD: 82}
            - {packet: 52, D_PBD: 20000, D_PBDSR: 20, L_PBDSR: 10}
            - {packet: 71, D_ADHESION: 20, L_ADHESION: 10, M_ADHESION: 0}
            - {packet: 65, NID_TSR: 255, D_TSR: 20, L_TSR: 10, V_TSR: 83}
  - expect: {mode: FS, tiu: {emergency_brake: false, service_brake: false}}
  - balise: {at: $first + 53km, packets: {packet: 65, NID_TSR: 255, L_TSR: 1000, V_TSR: 70}}
  - expect: {mode: FS, dmi: {permitted: 350km/h}}
---
version: 1
case: A.3.5.1.orders-after-a-move-back
title: An order that has been carried out does not come back into the planning area when the train is hauled back
requirements: [A.3.5.1]
extends: profiles-hauled
applies: {levels: L2, modes: FS}
variants: [{name: radio-hole}, {name: powerless}]
steps:
  - do: [balise: {}, wait: 1s]
  - do:
      - when: {variants: radio-hole}
        do:
          - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 70, L_TRACKCOND: 300, M_TRACKCOND: 4}}
          - {expect: {dmi: {symbol: TC12}}, at: {max_front: $lrbg + 70m}}
      - when: {variants: powerless}
        do:
          - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: 45, L_TRACKCOND: 10, M_TRACKCOND: 3}}
          - {expect: {dmi: {symbol: TC04}}, at: {min_front: $lrbg + 55m}}
  - do: [move: {speed: 0}, move: {speed: -18km/h, distance: 45m}, move: {speed: 0}]
  - do:
      - {when: {variants: radio-hole}, always: {dmi: {orders: [TC12], planning: {orders: []}}}, for: 1s}
      - {when: {variants: powerless}, always: {dmi: {orders: [TC04], planning: {orders: []}}}, for: 1s}
