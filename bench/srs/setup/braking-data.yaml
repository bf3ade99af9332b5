version: 1
setup: braking-sr-speed-shown
title: The train runs in SR and shows its permitted speed, which tells the national values apart
applies: {levels: L1, modes: SR}
given: {speed: 20km/h}
prepare:
  - driver: {press: Toggle speeds}
initially: {dmi: {permitted: 40km/h}}
---
version: 1
case: braking.restart-in-sr
title: The on-board is switched off and on, and the driver starts again in SR
steps:
  - move: {speed: 0}
  - onboard: power-off
  - wait: 1s
  - onboard: power-on
  - driver: {mission: L1}
  - expect: {mode: SR}
  - driver: {press: Toggle speeds}
