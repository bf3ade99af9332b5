version: 1
case: 3.18.2.kept-without-power
title: National values outlast the loss of power together with their country
requirements: [3.18.2.5, 3.18.2.7]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 3, V_NVSTFF: 4}}
  - use: modes.halt
  - use: modes.power-off
  - use: modes.power-on-1
  - driver: {press: Toggle speeds}
  - expect: {mode: SR, dmi: {permitted: 20km/h}}
  - use: modes.roll
  - balise: {}
  - {always: {dmi: {permitted: 20km/h}}, for: 1s}
  - balise: {NID_C: $country + 1}
  - expect: {dmi: {permitted: 40km/h}}
---
version: 1
case: 3.18.2.version-by-country
title: A group of version 1 sets the operated version only if its country is not among those of the national values
requirements: [3.17.2.6, 3.18.2.5]
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
steps:
  - driver: {press: Toggle speeds}
  - balise: {M_VERSION: 17, NID_C: $country + 2}
  - balise: {packets: {packet: 3, NID_C: $country, NID_C(1): $country + 1, V_NVSTFF: 4}}
  - for_each: {offset: [1, 0]}
    do:
      - balise: {M_VERSION: 17, NID_C: $country + $offset}
      - {always: {dmi: {permitted: 20km/h}}, for: 1s}
      - balise: {packets: {packet: 72, T_TEXTDISPLAY: 1, text: Now}, M_VERSION: 17}
      - expect: {jru: {NID_MESSAGE_JRU: 18, M_VERSION: 32}}
  - balise: {M_VERSION: 17, NID_C: $country + 2}
  - expect: {dmi: {permitted: 40km/h}}
  - balise: {NID_C: $country + 2, M_VERSION: 17, packets: {packet: 72, T_TEXTDISPLAY: 1, text: Now}}
  - expect: {jru: {NID_MESSAGE_JRU: 18, where: M_VERSION < 32}}
---
version: 1
case: 3.18.2.for-another-country
title: Values for one other country hold from their place on, until a group of this country is read
requirements: [3.18.2.3, 3.18.2.5]
applies: {levels: L1, modes: SR}
given: {speed: 18km/h}
steps:
  - driver: {press: Toggle speeds}
  - balise: {packets: {packet: 3, D_VALIDNV: 20, NID_C: $country + 1, V_NVSTFF: 4}}
  - {expect: {dmi: {permitted: 20km/h}}, within: 5s}
  - balise: {NID_C: $country + 1}
  - {always: {dmi: {permitted: 20km/h}}, for: 1s}
  - balise: {}
  - expect: {dmi: {permitted: 40km/h}}
---
version: 1
case: 3.18.2.read-backward
title: Values that a shunting engine reads backward apply at their distance in that direction
requirements: [3.18.2.3, 3.6.3.1.3]
applies: {levels: L1, modes: SH}
steps:
  - driver: {press: Toggle speeds}
  - tiu: {direction: backward}
  - let: {group: $front - 30m}
  - balise: {at: $group, wait: false, packets: {packet: 3, Q_DIR: 0, D_VALIDNV: 40, V_NVSHUNT: 4}}
  - move: {speed: -15km/h, wait: false}
  - {expect: {dmi: {permitted: 20km/h}}, at: {front: $group - 40m, early: 5m, late: 5m}}
---
version: 1
case: 3.18.2.waiting-and-a-shortening
title: Values that wait beyond a shortened authority are deleted, and nearer ones are kept
requirements: [A.3.4.1.3]
applies: {levels: L2, modes: OS}
variants:
  - {name: beyond, values: {place: 110, speed: 30km/h}}
  - {name: before, values: {place: 90, speed: 40km/h}}
steps:
  - driver: {press: Toggle speeds}
  - rbc: {message: 24, packets: {packet: 3, D_VALIDNV: $place, V_NVONSIGHT: 8}}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 100}
  - rbc: {message: 18, NID_EM: 1}
  - authority: {end: $front + 3km, mode: OS}
  - move: {speed: 28km/h, until: $lrbg + 120m}
  - expect: {dmi: {permitted: $speed}}
  - {always: {dmi: {permitted: $speed}}, for: 0.1s}
---
version: 1
case: 3.18.4.slippery-at-a-stand
title: The driver's choice of slippery rail lowers the permitted speed before an end of authority at once
requirements: [3.18.4.6.1, 3.18.4.6.2.1]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVDRIVER_ADHES: 1, A_NVMAXREDADH1: 1, A_NVMAXREDADH2: 1, A_NVMAXREDADH3: 1}}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 5000}}
  - wait: 1s
  - driver: {select: Adhesion, enter: {Adhesion: Slippery rail}}
  - driver: {home: true}
  - expect: {dmi: {symbol: ST02, gauge: {monitoring: TSM}}}
  - driver: {select: Adhesion, enter: {Adhesion: Non slippery rail}}
  - driver: {home: true}
  - expect: {dmi: {no_symbol: ST02, permitted: 120km/h, gauge: {monitoring: CSM}}}
