version: 1
case: 5.9.3.acknowledged-far-ahead
title: A mode that was acknowledged ahead of its area is kept, at its speed
requirements: [5.9.3.2, 5.19.3.2]
applies: {levels: L2, modes: FS}
given: {speed: 10km/h}
variants: [{name: on-sight, values: {profile: 0, entered: 1}}, {name: limited, values: {profile: 2, entered: 12}}]
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 300, M_MAMODE: $profile, V_MAMODE: 4, L_MAMODE: 500, L_ACKMAMODE: 400}]}
  - do:
      - {when: {variants: on-sight}, expect: {dmi: {ack: OS}}}
      - {when: {variants: limited}, expect: {dmi: {ack: LS}}}
  - driver: {acknowledge: true}
  - expect: {mode: $entered}
  - move: {speed: 0, wait: false}
  - {always: {mode: $entered, dmi: {ack: none}}, for: 5s}
  - do: [{when: {variants: on-sight}, do: [driver: {press: Toggle speeds}, expect: {dmi: {permitted: 20km/h}}]}, wait: 0.1s]
  - move: {speed: 30km/h, wait: false}
  - {expect: {one_of: [tiu: {service_brake: true}, tiu: {emergency_brake: true}]}, within: 9s}
