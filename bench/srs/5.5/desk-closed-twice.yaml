version: 1
case: 5.5.3.desk-closed-twice
title: No start of mission begins while the old session lasts, so closing the desk again does not end it
requirements: [5.4.3.2.S0]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - tiu: {cab: none}
  - expect: {rtm: {to: A, message: 150}}
  - wait: 1s
  - tiu: {cab: A}
  - {never: {rtm: {to: A, message: 156}}, for: 1s}
  - tiu: {cab: none}
  - {never: {rtm: {to: A, message: 156}}, for: 5s}
