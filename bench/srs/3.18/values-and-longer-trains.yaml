version: 1
case: 3.18.2.one-country-after-a-long-time
title: Values for one country hold there after a long time without power, and nowhere else
requirements: [3.18.2.5, 3.18.2.7]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 3, V_NVSTFF: 4}}
  - move: {speed: 0}
  - use: memory.wake-unmoved
  - use: memory.start-in-sr
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 20km/h}}
  - use: modes.roll
  - balise: {}
  - {always: {dmi: {permitted: 20km/h}}, for: 3s}
  - balise: {NID_C: $country + 1}
  - expect: {dmi: {permitted: 40km/h}}
  - {always: {dmi: {permitted: 40km/h}}, for: 1s}
---
version: 1
case: 3.18.2.old-values-without-a-country
title: Values of version 1 that name no country do not hold in another country
requirements: [3.18.2.5]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {M_VERSION: 16, packets: {packet: 3, N_ITER: 0, V_NVSTFF: 4}}
  - driver: {press: Toggle speeds}
  - balise: {M_VERSION: 16, NID_C: $country + 1}
  - expect: {dmi: {permitted: 40km/h}}
  - {always: {dmi: {permitted: 40km/h}}, for: 1s}
---
version: 1
case: 3.18.3.longer-train-needs-both-profiles
title: A longer train is entering FS until both profiles are given again for its rear
requirements: [3.18.3.8, 4.4.9.1.4]
applies: {levels: L2, modes: FS}
vehicle: {ranges: {length_m: {min: 200, max: 600}}, train: {length_m: 200}}
variants: [{name: gradient-first}, {name: speed-first}]
steps:
  - move: {speed: 80km/h, distance: 520m}
  - move: {speed: 0}
  - driver: {select: Train data, enter: {Length (m): 600}, validate: true}
  - driver: {home: true}
  - expect: {dmi: {text: Entering FS}}
  - wait: 2s
  - do:
      - when: {variants: [gradient-first]}
        do:
          - rbc: {message: 24, packets: {packet: 21, G_A: 0, D_GRADIENT(1): 12000, G_A(1): 255}}
  - do:
      - when: {variants: [speed-first]}
        do:
          - rbc: {message: 24, packets: {packet: 27, V_STATIC: 24, D_STATIC(1): 12000, V_STATIC(1): 127}}
  - {always: {dmi: {text: Entering FS}}, for: 2s}
  - do:
      - when: {variants: [gradient-first]}
        do:
          - rbc: {message: 24, packets: {packet: 27, V_STATIC: 24, D_STATIC(1): 12000, V_STATIC(1): 127}}
  - do:
      - when: {variants: [speed-first]}
        do:
          - rbc: {message: 24, packets: {packet: 21, G_A: 0, D_GRADIENT(1): 12000, G_A(1): 255}}
  - expect: {dmi: {no_text: Entering FS}}
  - {always: {dmi: {no_text: Entering FS}}, for: 1s}
