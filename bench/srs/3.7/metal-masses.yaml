version: 1
case: 3.7.3.metal-masses-replaced
title: New metal masses cut the stored ones at their first element, and leave what lies in rear
requirements: [3.7.3.1.f]
extends: profiles-slow
applies: {levels: L1, modes: FS}
vehicle: {antenna_offset_m: 3}
steps:
  - balise: {packets: {packet: 67, D_TRACKCOND: 0, L_TRACKCOND: 900}}
  - let: {start: $ahead + 50m}
  - balise: {packets: {packet: 67, D_TRACKCOND: 50, L_TRACKCOND: 10, D_TRACKCOND(1): 10, L_TRACKCOND(1): 10}}
  - onboard: btm-alarm-on
  - {expect: {tiu: {emergency_brake: true}}, at: {min_front: $start + 23m}}
