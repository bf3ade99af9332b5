version: 1
case: 3.6.5.length-of-the-engine
title: In NL the safe length is the engine's
requirements: [4.4.15.1.3, 3.6.5.2.4]
applies: {levels: L2, modes: NL}
notes: Without a change the profile's engine is 20 m long.
variants: [{name: default, values: {length: 20m}}, {name: long, vehicle: {engine_length_m: 50}, values: {length: 50m}}]
steps:
  - move: {speed: 10km/h}
  - balise: {}
  - move: {distance: 60m}
  - move: {speed: 0}
  - tiu: {integrity: true}
  - rbc: {message: 24, packets: {packet: 58, T_CYCLOC: 1}}
  - wait: 1s
  - expect: {rtm: {to: A, message: 136, Q_LENGTH: 1, where: abs(L_TRAININT - L_DOUBTOVER - $length) <= 1m}}
