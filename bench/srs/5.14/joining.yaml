version: 1
case: 5.14.3.longer-train
title: After joining in OS the new length goes to the RBC, and the mission goes on
requirements: [5.14.3.3, 3.15.3.1]
applies: {levels: L2, modes: OS}
steps:
  - driver: {select: Train data, enter: {Length (m): 400}, validate: true}
  - expect: {rtm: {to: A, message: 129, L_TRAIN: 400, M_MODE: 1}}
  - {always: {mode: OS, session: A}, for: 2s}
