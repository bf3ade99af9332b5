version: 1
case: 3.13.9.3.3.pressure-at-the-limits
title: Feedback starts and locks at its limits exactly, and keeps its reference through a change of mode
requirements: [A.3.10.4.8, A.3.10.4.9]
extends: braking-with-feedback
variants:
  - {name: start, values: {place: 384}}
  - {name: lock, values: {place: 668}}
  - {name: on-sight, values: {place: 668}}
steps:
  - driver: {attentive: true}
  - tiu: {signals: {brake_pressure: 5}}
  - wait: 4s
  - balise: {}
  - wait: 1s
  - {use: braking.authority, with: {end: 1150, line: $line}}
  - move: {until: {max_front: $lrbg + 200m}}
  - do:
      - when: {variants: [on-sight]}
        do:
          - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 1150}, {packet: 80, M_MAMODE: 0, V_MAMODE: 12}]}
          - expect: {mode: OS}
          - wait: 1s
  - do:
      - when: {variants: [start]}
        do:
          - tiu: {signals: {brake_pressure: 4.7}}
  - do:
      - when: {variants: [lock]}
        do:
          - tiu: {signals: {brake_pressure: 4.4}}
  - do:
      - when: {variants: [on-sight]}
        do:
          - tiu: {signals: {brake_pressure: 4.3}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + $place * 1m, early: 8m, late: 12m}}
