version: 1
case: 3.10.2.unconditional-stop
title: An unconditional emergency stop trips the train, and is acknowledged
requirements: [3.10.2.3]
extends: running
applies: {levels: [L2, L3], modes: [FS, OS]}
steps:
  - rbc: {message: 16, NID_EM: 3}
  - {expect: {mode: TR, tiu: {emergency_brake: true}}, within: 1.5s}
  - expect: {rtm: {to: A, message: 147, NID_EM: 3, Q_EMERGENCYSTOP: 2}}
