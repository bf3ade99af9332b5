version: 1
case: 3.8.2.deletion-request-goes-on-in-on-sight
title: The request after a deletion goes on in an on sight area, and leaves no trace in the request for Start after an override
requirements: [3.8.2.4, 3.8.2.8, 4.5.2.1.29]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      answers: false
      message: 3
      packets:
        - {packet: 15, V_LOA: 8, T_LOA: 1, L_ENDSECTION: 900}
        - {packet: 57, T_CYCRQST: 3}
        - {packet: 80, D_MAMODE: round($front - $lrbg) + 40m, V_MAMODE: 8, L_MAMODE: 500}
  - expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8, M_MODE: 0}}
  - driver: {attentive: true}
  - {expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 8, M_MODE: 1}}, within: 12s}
  - move: {speed: 0}
  - driver: {select: EOA}
  - driver: {select: Start}
  - {repeat: 2, expect: {rtm: {to: A, message: 132, Q_MARQSTREASON: 1}}}
