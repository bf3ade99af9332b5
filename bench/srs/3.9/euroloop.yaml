version: 1
setup: loop-ahead
title: The train runs under an MA to a signal 600 m ahead, and has passed the marker of loop 7
extends: running
vehicle: {euroloop: true}
values: {same: 1}
prepare:
  - let: {ref: $ahead}
  - let: {signal: $ref + 600m}
  - balise:
      at: $ref
      packets:
        - {packet: 12, L_ENDSECTION: 700}
        - {packet: 5, D_LINK: 600, NID_BG: 902, Q_LINKREACTION: 2, D_LINK(1): 90, NID_BG(1): 903}
        - {packet: 134, NID_LOOP: 7, Q_LOOPDIR: $same, D_LOOP: 400, L_LOOP: 100}
  - balise: {Q_LINK: 0, packets: [{packet: 21}, {packet: 27}]}
---
version: 1
case: 3.9.2.infill
title: Only the announced loop extends the MA, from its main signal on, even before the place that the marker gives
requirements: [3.9.1.1, 3.9.1.1.b, 3.9.2.6, 3.9.2.10, 3.9.2.12]
extends: loop-ahead
applies: {levels: L1, modes: FS}
steps:
  - euroloop: {NID_LOOP: 8, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 2000}]}
  - euroloop: {NID_LOOP: 7, NID_C: $country + 1, packets: [{packet: 136, Q_NEWCOUNTRY: 1, NID_C: $country, NID_BG: 902}, {packet: 12, L_ENDSECTION: 2000}]}
  - expect: {dmi: {authority_end: $ref + 700m}}
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}]}
  - recorded: 4
  - expect: {dmi: {authority_end: $signal + 1000m}}
---
version: 1
case: 3.9.2.direction
title: The marker says which of the loop's two directions is the train's
requirements: [3.9.2.3, 3.9.2.9, 3.6.2.3.1]
extends: loop-ahead
applies: {levels: L1, modes: FS}
variants: [{name: same, values: {same: 1, length: 1000m}}, {name: opposite, values: {same: 0, length: 2000m}}]
steps:
  - euroloop:
      NID_LOOP: 7
      packets:
        - {packet: 136, Q_DIR: 1, NID_BG: 902}
        - {packet: 12, Q_DIR: 1, L_ENDSECTION: 1000}
        - {packet: 136, Q_DIR: 0, NID_BG: 902}
        - {packet: 12, Q_DIR: 0, L_ENDSECTION: 2000}
  - expect: {dmi: {authority_end: $signal + $length}}
---
version: 1
case: 3.9.2.after-the-signal
title: Once the main signal is read or missed, the loop gives no more infill
requirements: [3.9.2.11]
extends: loop-ahead
applies: {levels: L1, modes: FS}
variants: [{name: read}, {name: missed}]
steps:
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}, {packet: 5, D_LINK: 500, NID_BG: 903}]}
  - do:
      - {when: {variants: read}, balise: {NID_BG: 902, at: $signal}}
      - move: {until: $signal + 100m}
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 903}, {packet: 12, L_ENDSECTION: 1500}]}
  - expect: {dmi: {authority_end: $signal + 1000m}}
---
version: 1
case: 3.9.2.version-too-high
title: A loop of a higher system version is ignored without a trip
requirements: [3.17.3.6]
extends: loop-ahead
applies: {levels: L1, modes: FS}
steps:
  - euroloop: {NID_LOOP: 7, M_VERSION: 48, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 2000}]}
  - {always: {mode: FS, dmi: {authority_end: $ref + 700m}}, for: 2s}
  - euroloop: {NID_LOOP: 7, M_VERSION: 17, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}]}
  - expect: {dmi: {authority_end: $signal + 1000m}}
---
version: 1
case: 3.9.2.section-timer
title: A section timer of a loop's MA runs from the reception of the message
requirements: [3.8.4.6.5.b]
extends: loop-ahead
applies: {levels: L1, modes: FS}
steps:
  - wait: 5s
  - euroloop:
      NID_LOOP: 7
      packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000, Q_SECTIONTIMER: 1, T_SECTIONTIMER: 8, D_SECTIONTIMERSTOPLOC: 500}]
  - {always: {dmi: {authority_end: $signal + 1000m}}, for: 7s}
  - {expect: {dmi: {authority_end: $signal}}, within: 10s}
---
version: 1
case: 3.9.2.sr-distance
title: A loop's SR distance counts from the LRBG, and none is taken after its main signal
requirements: [4.4.11.1.3.1.c, 4.4.11.1.6.7, 3.6.2.4.1]
extends: running
vehicle: {euroloop: true}
applies: {levels: L1, modes: SR}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, NID_BG: 900, packets: {packet: 134, NID_LOOP: 7, Q_LOOPDIR: 1}}
  - move: {distance: 50m}
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, NID_BG: 902, NID_BG(1): 899, D_SR: 60, NID_BG(2): 900, D_SR(1): 300}}
  - balise: {NID_BG: 902}
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, NID_BG: 903, NID_BG(1): 902, D_SR: 2000}}
  - move: {hauled: true, wait: false}
  - {expect: {mode: TR}, at: {front: $ref + 300m, early: 15m, late: 15m}, within: 2min}
---
version: 1
case: 3.9.2.sr-distance-under-override
title: A loop's SR distance is rejected while the override is active
requirements: [4.8.4.2.8, 5.8.3.8]
vehicle: {euroloop: true}
applies: {levels: L1, modes: SR}
steps:
  - move: {speed: 20km/h}
  - balise: {NID_BG: 900, packets: {packet: 134, NID_LOOP: 7}}
  - move: {speed: 0}
  - driver: {select: EOA}
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, NID_BG: 902, NID_BG(1): 900, D_SR: 5}}
  - {always: {mode: SR, tiu: {emergency_brake: false}}, for: 2s}
  - {expect: {dmi: {no_symbol: MO03}}, within: 70s}
  - {always: {mode: SR}, for: 2s}
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, NID_BG: 902, NID_BG(1): 900, D_SR: 5}}
  - expect: {mode: TR}
---
version: 1
case: 3.9.2.no-infill-on-sight
title: A loop's infill is not used in OS
requirements: [4.8.4.1.1]
extends: running
vehicle: {euroloop: true}
applies: {levels: L1, modes: OS}
steps:
  - balise: {packets: [{packet: 5, D_LINK: 100, NID_BG: 902}, {packet: 134, NID_LOOP: 7}]}
  - let: {signal: $front + 100m}
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 65, D_TSR: 0, L_TSR: 500, V_TSR: 1}]}
  - {always: {tiu: {emergency_brake: false, service_brake: false}}, until: $signal - 10m}
---
version: 1
case: 3.9.2.raises-the-version
title: A loop of system version 2 ends the operation in version 1
requirements: [3.17.2.3]
extends: running
vehicle: {euroloop: true}
applies: {levels: L1, modes: SR}
steps:
  - balise: {packets: [{packet: 134, NID_LOOP: 7}, {packet: 2, M_VERSION: 16}]}
  - expect: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 16}}
  - euroloop: {NID_LOOP: 7, M_VERSION: 16}
  - {never: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 32}}, for: 2s}
  - euroloop: {NID_LOOP: 7, M_VERSION: 32}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 32}}, within: 6s}
---
version: 1
case: 3.9.2.infill-after-the-rest
title: Infill is judged in the mode that the rest of its message leads to
requirements: [4.8.1.5]
extends: running
applies: {levels: L1, modes: SR}
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets:
        - {packet: 12, L_ENDSECTION: 700}
        - {packet: 21}
        - {packet: 27}
        - {packet: 5, D_LINK: 600, NID_BG: 902}
        - {packet: 136, NID_BG: 902}
        - {packet: 12, L_ENDSECTION: 1000}
  - expect: {mode: FS, dmi: {authority_end: $ref + 1600m}}
