version: 1
case: 5.16.1.behind-another-target
title: An open crossing is not shown while another target is
requirements: [5.16.1.4.a]
extends: braking-stand
steps:
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 150, L_TSR: 500, Q_FRONT: 1, V_TSR: 4}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 20}}, within: 1s}
  - rbc: {message: 24, packets: {packet: 88, NID_LX: 1, D_LX: 600, L_LX: 20, Q_LXSTATUS: 1, V_LX: 4}}
  - {always: {dmi: {no_symbol: LX01}}, for: 2s}
  - {use: braking.authority, with: {end: 400}}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 1}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0}}, within: 1s}
  - {always: {dmi: {no_symbol: LX01}}, for: 2s}
  - {use: braking.authority, with: {end: 3000}}
  - {expect: {dmi: {symbol: LX01}}, within: 1s}
