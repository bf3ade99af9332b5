version: 1
case: 3.5.4.expires-after-an-order
title: An RBC whose area the front had left is called anew after five minutes, once it is needed again
requirements: [3.5.3.4.f]
extends: running
applies: {levels: L2, modes: FS}
variants: [{name: level}, {name: order}]
steps:
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}}
  - do:
      - {when: {variants: level}, balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}}
      - {when: {variants: order}, balise: {packets: {packet: 42, Q_RBC: 1}}}
  - move: {speed: 0}
  - rbc: {takes_calls: false, connection: drop}
  - wait: 303s
  - rbc: {takes_calls: true}
  - expect: {rtm: {to: A, message: 155}}
