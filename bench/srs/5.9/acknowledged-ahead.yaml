version: 1
case: 5.9.3.acknowledged-ahead
title: An area acknowledged ahead of its start keeps the train in OS, and asks nothing more
requirements: [5.9.3.6]
extends: braking-run
values: {line: 40km/h, speed: 20km/h}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 170, M_MAMODE: 0, L_MAMODE: 500, L_ACKMAMODE: 150}]}
  - {expect: {dmi: {ack: OS}}, within: 5s}
  - driver: {acknowledge: true}
  - {expect: {mode: OS, dmi: {ack: none}}, within: 1s}
  - driver: {press: Toggle speeds}
  - expect: {dmi: {permitted: 30km/h}}
  - {always: {mode: OS, dmi: {ack: none, permitted: 30km/h}, tiu: {service_brake: false, emergency_brake: false}}, until: {min_front: $lrbg + 200m}}
