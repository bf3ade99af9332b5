version: 1
case: 5.10.4.from-ntc-into-an-authority
title: Leaving level NTC needs an acknowledgement, also when an authority changes the mode at once
requirements: [5.10.4.1.b, 5.10.4.2, 5.10.4.3]
extends: running
applies: {levels: LNTC, modes: SN}
variants: [{name: FS}, {name: OS}]
steps:
  - do:
      - when: {variants: FS}
        balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 2000}, {packet: 21}, {packet: 27}]}
      - when: {variants: OS}
        balise:
          packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 2000}, {packet: 80}, {packet: 21}, {packet: 27}]
  - do:
      - {when: {variants: FS}, expect: {level: L1, mode: FS, dmi: {ack: level}}}
      - {when: {variants: OS}, expect: {level: L1, mode: OS}}
  - {since: 1, expect: {tiu: {service_brake: true}}, after: 4.5s, within: 7s}
  - do:
      - when: {variants: OS}
        do: [driver: {acknowledge: true}, {always: {tiu: {service_brake: true}}, for: 2s}]
      - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false}}
