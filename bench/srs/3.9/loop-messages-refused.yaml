version: 1
case: 3.9.2.packet-of-a-balise-in-a-loop
title: A loop message with a packet that no loop may send gives no infill
requirements: [3.16.1.1.a]
extends: loop-ahead
applies: {levels: L1, modes: FS}
steps:
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}, {packet: 137}]}
  - {always: {dmi: {authority_end: $ref + 700m}}, for: 1s}
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}, {packet: 42}]}
  - {always: {dmi: {authority_end: $ref + 700m}}, for: 1s}
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}, {packet: 145}]}
  - {always: {dmi: {authority_end: $ref + 700m}}, for: 1s}
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}]}
  - expect: {dmi: {authority_end: $signal + 1000m}}
---
version: 1
case: 3.9.2.marker-at-the-signal
title: The marker of the loop's far end, in the signal's group, does not let the loop give infill again
requirements: [3.9.2.11]
extends: loop-ahead
applies: {levels: L1, modes: FS}
steps:
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}, {packet: 5, D_LINK: 500, NID_BG: 903}]}
  - balise: {NID_BG: 902, at: $signal, packets: {packet: 134, NID_LOOP: 7, Q_LOOPDIR: 1}}
  - wait: 2s
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 903}, {packet: 12, L_ENDSECTION: 1500}]}
  - {always: {dmi: {authority_end: $signal + 1000m}}, for: 2s}
---
version: 1
case: 3.9.2.loop-zero-without-a-marker
title: Without a marker no loop is heard, not even loop 0 of country 0
requirements: [3.9.2.6]
applies: {levels: L1, modes: SR}
vehicle: {euroloop: true}
variants: [{name: never read}, {name: moved without power}]
steps:
  - do:
      - when: {variants: moved without power}
        do:
          - move: {speed: 20km/h}
          - balise: {packets: {packet: 134, NID_LOOP: 7, Q_LOOPDIR: 1}}
          - move: {speed: 0}
          - onboard: power-off
          - tiu: {signals: {cold_movement_known: on, cold_movement: on}}
          - onboard: power-on
          - driver: {mission: L1}
          - expect: {mode: SR}
      - euroloop: {NID_C: 0, NID_LOOP: 0, packets: {packet: 254}}
      - euroloop: {NID_LOOP: 7, packets: {packet: 254}}
  - {always: {dmi: {no_text: Trackside malfunction}}, for: 2s}
