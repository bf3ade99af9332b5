version: 1
case: 5.4.5.own-session-lost-before-the-acknowledgement
title: With a valid position the on-board calls by itself, and the offer of SR goes when that session is lost
requirements: [5.4.3.2.A31, 5.4.3.2.A33.1, 5.4.3.2.S21.1, 5.4.3.2.S24, 5.4.5.1, 5.4.5.3.h]
applies: {levels: L2, modes: FS}
notes: The session ends because its connection cannot be restored. 5.4.5.1 covers an accidental loss, and not an order to terminate.
steps:
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - expect: {rtm: {to: A, message: 157, Q_STATUS: 1}}
  - use: procedure.enter-train-data
  - expect: {dmi: {enabled: Start, no_symbol: ST05}}
  - rbc: {answers: false}
  - driver: {press: Start}
  - expect: {rtm: {to: A, message: 132}}
  - rbc: {message: 2}
  - expect: {mode: SB, dmi: {ack: SR}}
  - rbc: {takes_calls: false}
  - rbc: {connection: drop}
  - {expect: {mode: SB, dmi: {ack: none}}, within: 7min}
  - {always: {mode: SB, dmi: {ack: none}}, for: 2s}
  - driver: {select: Start}
  - expect: {mode: SB, dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - expect: {mode: SR}
