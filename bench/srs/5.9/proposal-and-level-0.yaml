version: 1
case: 5.9.4.proposal-ends-in-level-0
title: OS is no longer proposed in SB once the level is 0 or NTC
requirements: [5.9.4.1]
applies: {levels: L2, modes: SB}
variants: [{name: level-0}, {name: national}]
prepare: [use: procedure.locate-in-stand-by]
steps:
  - rbc: {answers: false}
  - do: [driver: {select: Start}, expect: {rtm: {to: A, message: 132}}]
  - do: [authority: {end: $front + 2km, mode: OS}, expect: {dmi: {ack: OS}}]
  - do:
      - {when: {variants: level-0}, do: [rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}, expect: {level: L0}]}
      - when: {variants: national}
        do: [rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: $vehicle.NID_NTC}}, expect: {level: LNTC}]
  - do: [wait: 1s, driver: {attentive: true}]
  - {never: {one_of: [mode: OS, dmi: {ack: OS}]}, for: 5s}
