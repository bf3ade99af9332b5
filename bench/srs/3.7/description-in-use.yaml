version: 1
case: 3.7.3.profiles-replaced-inside-an-element
title: New profiles that start inside a stored element cut it there, and the planning area shows what lies ahead inside the authority
requirements: [3.7.3.1.a, 3.7.3.1.b]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 2000}
        - {packet: 21, Q_GDIR: 1, G_A: 1, D_GRADIENT(1): 50, Q_GDIR(1): 0, G_A(1): 2, D_GRADIENT(2): 950, Q_GDIR(2): 1, G_A(2): 3,
           D_GRADIENT(3): 1500, Q_GDIR(3): 1, G_A(3): 4, D_GRADIENT(4): 500, Q_GDIR(4): 1, G_A(4): 255}
        - {packet: 27, V_STATIC: 8, Q_FRONT: 1, D_STATIC(1): 3000, V_STATIC(1): 127}
  - expect: {dmi: {planning: {gradients: [{at: $front, is: 1}, {at: $lrbg + 50m, is: -2}, {at: $lrbg + 1000m, is: 3}]}}}
  - move: {speed: 36km/h, until: $lrbg + 100m}
  - expect: {dmi: {planning: {gradients: [is: -2, {at: $lrbg + 1000m, is: 3}]}}}
  - rbc:
      message: 24
      packets:
        - {packet: 21, D_GRADIENT: 500, Q_GDIR: 1, G_A: 7, D_GRADIENT(1): 2500, Q_GDIR(1): 1, G_A(1): 255}
        - {packet: 27, D_STATIC: 130, V_STATIC: 12, Q_FRONT: 1, D_STATIC(1): 3000, V_STATIC(1): 127}
  - expect: {dmi: {planning: {gradients: [is: -2, {at: $lrbg + 500m, is: 7}], speeds: [is: 40km/h, is: 60km/h, is: 0km/h]}}}
  - {expect: {dmi: {permitted: 60km/h}}, at: {min_front: $lrbg + 130m}}
---
version: 1
case: 3.7.3.equal-and-empty-restrictions
title: Adjoining restrictions of one speed make one step, and a restriction without a length still counts
requirements: [3.6.3.2.2.e]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 27, V_STATIC: 20, Q_FRONT: 1, D_STATIC(1): 500, V_STATIC(1): 20, Q_FRONT(1): 1, D_STATIC(2): 2500, V_STATIC(2): 12, Q_FRONT(2): 1,
           D_STATIC(3): 0, V_STATIC(3): 20, Q_FRONT(3): 1, D_STATIC(4): 9000, V_STATIC(4): 127}
        - {packet: 65, NID_TSR: 1, D_TSR: 1000, L_TSR: 200, Q_FRONT: 1, V_TSR: 16}
        - {packet: 65, NID_TSR: 2, D_TSR: 1200, L_TSR: 200, Q_FRONT: 1, V_TSR: 16}
  - expect:
      dmi:
        planning:
          speeds: [is: 100km/h, is: 80km/h, is: 100km/h, is: 60km/h, is: 100km/h, is: 0km/h]
---
version: 1
case: 3.7.2.entering-a-mode
title: The entry into FS or OS is shown until the profiles lie under the whole train
requirements: [4.4.9.1.4, 4.4.12.1.7]
applies: {levels: L1, modes: SR}
given: {speed: 25km/h}
vehicle: {train: {length_m: 50}}
variants: [name: full-supervision, name: on-sight]
steps:
  - let: {group: $ahead}
  - driver: {attentive: true}
  - do:
      - {when: {variants: full-supervision}, authority: {end: $front + 3km}}
      - {when: {variants: on-sight}, authority: {end: $front + 3km, mode: OS}}
  - do:
      - {when: {variants: full-supervision}, expect: {mode: FS, dmi: {text: Entering FS, no_text: Entering OS}}}
      - {when: {variants: on-sight}, expect: {mode: OS, dmi: {text: Entering OS, no_text: Entering FS}}, within: 4s}
  - {expect: {dmi: {no_text: [Entering FS, Entering OS]}}, at: {min_rear: $group}}
---
version: 1
case: 3.7.2.length-changed
title: Behind the former rear of a train that has become longer the track is unknown, and a shorter train loses nothing
requirements: [3.18.3.8]
applies: {levels: L1, modes: FS}
given: {speed: 50km/h}
vehicle: {train: {length_m: 50}}
variants:
  - {name: longer, values: {change: 70m}}
  - {name: shorter, values: {change: -20m}}
steps:
  - balise: {packets: {packet: 51, L_AXLELOAD: 10, Q_FRONT: 0, M_AXLELOADCAT: 0, V_AXLELOAD: 12}}
  - move: {speed: 50km/h, distance: $train_length - 30m}
  - use: modes.halt
  - expect: {dmi: {no_text: Entering FS, permitted: 120km/h}}
  - let: {rear: $min_rear, length: ($train_length + $change) / 1m}
  - driver: {select: Train data, enter: {Length (m): $length}, validate: true}
  - driver: {home: true}
  - do:
      - {when: {variants: shorter}, always: {dmi: {no_text: Entering FS, permitted: 120km/h}}, for: 1s}
      - when: {variants: longer}
        do:
          - expect: {dmi: {text: Entering FS, permitted: 120km/h}}
          - move: {speed: 25km/h, wait: false}
          - {expect: {dmi: {no_text: Entering FS}}, at: {min_rear: $rear}}
---
version: 1
case: 3.7.2.train-data-changed
title: A new maximum speed holds at once and leaves the authority, which a new loading gauge takes away
requirements: [3.18.3.7]
applies: {levels: L1, modes: FS}
steps:
  - driver: {select: Train data, enter: {Max speed (km/h): 80}, validate: true}
  - driver: {home: true}
  - expect: {dmi: {permitted: 80km/h}}
  - driver: {select: Train data, enter: {Loading gauge: GC}, validate: true}
  - driver: {home: true}
  - expect: {dmi: {permitted: 0km/h}}
---
version: 1
case: 3.7.2.one-profile-is-not-enough
title: After SR has deleted the profiles, an authority needs both of them anew
requirements: [3.7.2.3, 4.10.1.3.3.4, 4.10.1.3.3.5, 4.10.1.3.3.6]
applies: {levels: L2, modes: FS}
variants: [name: speeds-first, name: gradients-first, name: both-first]
steps:
  - use: modes.override
  - do:
      - {unless: {variants: gradients-first}, rbc: &speeds {message: 24, packets: {packet: 27, D_STATIC(0): 0, V_STATIC: 16, D_STATIC(1): 12000, V_STATIC(1): 127}}}
      - {unless: {variants: speeds-first}, rbc: &gradients {message: 24, packets: {packet: 21, G_A: 0, D_GRADIENT(1): 12000, G_A(1): 255}}}
      - {unless: {variants: both-first}, rbc: &alone {message: 3, packets: {packet: 15, L_ENDSECTION: 3000}}}
  - {always: {mode: SR}, for: 2s}
  - rbc: *speeds
  - rbc: *gradients
  - {always: {mode: SR}, for: 2s}
  - rbc: *alone
  - expect: {mode: FS, dmi: {permitted: 80km/h, authority_end: $lrbg + 3000m}}
---
version: 1
case: 3.7.3.description-deleted-and-not-given-again
title: Restrictions and conditions beyond a shortening, or from before SR or a trip, are gone under the next authority, but a TSR stays
requirements: [A.3.4.1.3, 4.10.1.3.3.7, 4.10.1.3.3.16, 4.10.1.3.3.20, 4.10.1.3.3.46, 4.10.1.3.3.47]
applies: {levels: L2, modes: FS}
variants: [name: conditional-stop, name: shorter-authority, name: override, name: trip]
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 51, D_AXLELOAD: 1000, L_AXLELOAD: 100, M_AXLELOADCAT: 0, V_AXLELOAD: 14}
        - {packet: 52, D_PBD: 400, D_PBDSR: 1500, L_PBDSR: 100}
        - {packet: 65, NID_TSR: 1, D_TSR: 2000, L_TSR: 100, Q_FRONT: 1, V_TSR: 16}
        - {packet: 68, D_TRACKCOND: 700, L_TRACKCOND: 50, M_TRACKCOND: 0, D_TRACKCOND(1): 100, L_TRACKCOND(1): 50, M_TRACKCOND(1): 2}
        - {packet: 70, D_SUITABILITY: 2500, Q_SUITABILITY: 0, M_LINEGAUGE: 8}
        - {packet: 88, NID_LX: 1, D_LX: 3000, L_LX: 20, Q_LXSTATUS: 1, V_LX: 4}
  - expect: {dmi: {authority_end: $lrbg + 2500m, text: Route unsuitable – loading gauge}}
  - do:
      - {when: {variants: conditional-stop}, do: [rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 500}, wait: 1s, rbc: {message: 18, NID_EM: 1}]}
      - {when: {variants: shorter-authority}, rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 500}}}
      - {when: {variants: override}, use: modes.override}
      - {when: {variants: trip}, do: [use: modes.trip-by-radio, use: modes.post-trip, rbc: {message: 18, NID_EM: 0}]}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 4000}, &flat {packet: 21, G_A: 0, D_GRADIENT(1): 5000, G_A(1): 255}]}
  - {never: {dmi: {authority_end: $lrbg + 4000m}}, for: 1s}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 4000}, *flat, {packet: 27, V_STATIC: 24, D_STATIC(1): 5000, V_STATIC(1): 127}]}
  - expect: {mode: FS, dmi: {no_text: Route unsuitable – loading gauge, planning: {orders: []}}}
  - {always: {mode: FS, dmi: {no_text: Route unsuitable – loading gauge, planning: {orders: []}}}, for: 1s}
  - do:
      - when: {variants: [override, trip]}
        expect: {dmi: {planning: {speeds: [is: 120km/h, is: 80km/h, is: 120km/h, {at: $lrbg + 4000m, is: 0km/h}]}}}
      - unless: {variants: [override, trip]}
        expect: {dmi: {planning: {speeds: [is: 120km/h, is: 80km/h, is: 120km/h, {at: $lrbg + 3000m, is: 0km/h}]}}}
---
version: 1
case: 3.7.3.other-way-after-a-trip
title: A TSR is deleted when the other desk is opened during a trip
requirements: [3.11.5.10, 4.4.13.1.6]
applies: {levels: L1, modes: FS}
given: {speed: 25km/h}
vehicle: {train: {length_m: 30}}
steps:
  - balise:
      packets:
        - {packet: 65, Q_DIR: 1, NID_TSR: 1, L_TSR: 1000, V_TSR: 5}
        - {packet: 68, Q_DIR: 1, L_TRACKCOND: 1000, M_TRACKCOND: 3}
        - {packet: 72, Q_DIR: 1, D_TEXTDISPLAY: 200, text: Works}
  - move: {speed: 25km/h, distance: 80m}
  - balise: {packets: {packet: 12, Q_DIR: 1}}
  - use: modes.halt
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - use: modes.post-trip
  - driver: {attentive: true}
  - use: modes.start
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 40km/h, orders: []}}
  - move: {speed: -36km/h, wait: false}
  - {always: {mode: SR, dmi: {permitted: 40km/h, orders: [], no_text: Works}}, for: 40s}
---
version: 1
case: 3.7.3.adhesion-and-inhibition-outlast-a-shortening
title: A slippery area beyond a conditional stop, and the inhibition of revocable TSRs, are kept
requirements: [A.3.4.1.3]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: [{packet: 71, D_ADHESION: 70, L_ADHESION: 500, M_ADHESION: 0}, {packet: 64}]}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 50}
  - rbc: {message: 18, NID_EM: 1}
  - authority: {end: $front + 5km}
  - move: {speed: 25km/h}
  - balise: {Q_LINK: 0, packets: {packet: 65, NID_TSR: 1, L_TSR: 500, V_TSR: 8}}
  - {expect: {dmi: {symbol: ST02, permitted: 120km/h}}, within: 10s}
---
version: 1
case: 3.7.3.signalled-speed-by-infill
title: A higher signalled speed from an infill group counts from the main signal's group
requirements: [3.11.6.2, 3.11.6.3]
extends: profiles-slow
applies: {levels: L1, modes: FS}
steps:
  - let: {group: $ahead}
  - balise:
      packets:
        - {packet: 12, V_MAIN: 8, L_ENDSECTION: 3000}
        - {packet: 5, D_LINK: 15, NID_BG: 900, Q_LOCACC: 1, D_LINK(1): 45, NID_BG(1): 901, Q_LOCACC(1): 1}
  - balise: {at: $group + 15m, NID_BG: 900, packets: [{packet: 136, NID_BG: 901}, {packet: 12, V_MAIN: 20, L_ENDSECTION: 3500},
             {packet: 21, G_A: 0, D_GRADIENT(1): 5000, G_A(1): 255}, {packet: 27, V_STATIC: 24, D_STATIC(1): 5000, V_STATIC(1): 127}]}
  - balise: {at: $group + 60m, NID_BG: 901, wait: false}
  - {expect: {dmi: {permitted: 100km/h}}, at: {front: $group + 60m, late: 25m}}
  - balise: {packets: {packet: 12, V_MAIN: 22, L_ENDSECTION: 4000}}
  - {expect: {dmi: {permitted: 110km/h}}, within: 0.5s}
