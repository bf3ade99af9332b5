version: 1
case: 3.16.3.still-silent-on-the-return-to-level-2
title: A session that has stayed silent through a visit to level 1 brings the reaction on the return to level 2
requirements: [3.16.3.4.1]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, answers: false, keep_alive: 1h, packets: {packet: 3, T_NVCONTACT: 10, M_NVCONTACT: 2}}
  - {expect: {jru: {NID_MESSAGE_JRU: 13}}, after: 9s, within: 12s}
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 2000}]}
  - expect: {level: L1, mode: FS}
  - balise: {packets: {packet: 3, T_NVCONTACT: 10, M_NVCONTACT: 1}}
  - {always: {tiu: {service_brake: false}}, for: 1s}
  - balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}
  - {expect: {level: L2, mode: FS, tiu: {service_brake: true}, dmi: {text: Communication error}}, within: 2s}
  - expect: {jru: {NID_MESSAGE_JRU: 13}}
