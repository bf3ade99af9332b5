version: 1
case: 5.6.2.moving-when-authorised
title: An authorisation does not lead to SH while the train moves
requirements: [5.6.2.2.E015]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - move: {speed: 5km/h}
  - rbc: {message: 28}
  - {always: {mode: FS}, for: 3s}
---
version: 1
case: 5.6.2.session-ended-while-asking
title: When the session ends before the answer, the driver gets the menu back
requirements: [5.6.4.1.1]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - rbc: {message: 39}
  - {expect: {no_session: A, dmi: {no_symbol: ST05, enabled: Level, disabled: Shunting}}, within: 65s}
  - {never: {rtm: {to: A, event: called}}, for: 16s}
---
version: 1
case: 5.6.2.desk-closed-while-asking
title: A desk that closes ends the request along with the mission
requirements: [5.3.1.3]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - tiu: {cab: none}
  - expect: {rtm: {to: A, message: 150}}
  - rbc: {message: 28}
  - {never: {rtm: {to: A, message: 130}}, for: 17s}
finally: {mode: SB}
---
version: 1
case: 5.6.2.earlier-list-is-deleted
title: SH that the driver selects does not use the list of an SH area ahead
requirements: [5.6.2.2.A050]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 1000, M_MAMODE: 1}, {packet: 49, NID_BG: 901}]
  - wait: 1s
  - driver: {select: Shunting}
  - expect: {mode: SH}
  - move: {speed: 10km/h}
  - balise: {NID_BG: 902}
  - {always: {mode: SH}, for: 2s}
