version: 1
case: 5.6.2.without-an-rbc
title: In levels 0, NTC and 1 the driver's choice leads to SH at once, and ends the mission
requirements: [5.6.2.2.E015.1, 5.6.2.2.D020.1, 5.6.2.2.D020.3, 5.6.2.2.D030.2, 5.6.2.2.A050, 5.6.2.2.D040.1, 5.6.2.2.A100, 5.5.2.3.1]
applies: [{levels: L1, modes: [FS, SR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
steps:
  - driver: {select: Shunting}
  - expect: {jru: {NID_MESSAGE_JRU: 11, M_DRIVERACTIONS: 11}}
  - expect: {mode: SH, dmi: {window: Default, ack: none}}
  - expect: {rtm: {to: A, message: 150, M_MODE: 3}}
  - {since: 1, never: {rtm: {to: A, message: 130}}, for: 1s}
---
version: 1
case: 5.6.2.only-at-standstill
title: A moving train can neither enter nor leave SH
requirements: [5.6.2.2.E015]
applies: {levels: L1, modes: [FS, SH]}
given: {speed: 5km/h}
steps:
  - driver: {press: Main}
  - do:
      - {when: {modes: FS}, do: [expect: {dmi: {disabled: Shunting}}, move: {speed: 0}, expect: {dmi: {enabled: Shunting}}]}
      - {when: {modes: SH}, do: [expect: {dmi: {disabled: Exit Shunting}}, move: {speed: 0}, expect: {dmi: {enabled: Exit Shunting}}]}
---
version: 1
case: 5.6.2.authorised
title: In levels 2 and 3 the RBC is asked first, and SH then ends the mission
requirements: [5.6.2.2.D020.2, 5.6.2.2.A045, 5.6.2.2.S050, 5.6.2.2.S050.1, 5.6.2.2.D040.1, 5.5.2.3.1, 5.5.2.3.2, 5.11.2.2.S140.4]
applies: [{levels: L2, modes: [FS, LS, OS, PT]}, {levels: L3, modes: SR}]
prepare: [{when: {modes: PT}, do: [rbc: {message: 18, NID_EM: 0}, wait: 1s]}]
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130, packets: 0, M_MODE: $mode, NID_LRBG: $lrbg_id}}
  - {always: {mode: $mode, dmi: {window: Main, symbol: ST05, disabled: [Shunting, Level, Close]}}, for: 2s}
  - rbc: {message: 28}
  - expect: {mode: SH, dmi: {window: Default, no_symbol: ST05}}
  - expect: {rtm: {to: A, message: 150, M_MODE: 3}}
  - {never: {rtm: {to: A, message: 130}}, for: 14s}
---
version: 1
case: 5.6.2.before-a-mission
title: From SB the change to SH is reported, and the session lasts until the RBC ends it
requirements: [5.6.2.2.A045, 5.6.2.2.D040.2, 5.6.2.2.D080.1, 5.6.2.2.A095, 5.6.2.2.S100, 5.6.2.2.S100.1, 5.6.2.2.A115, 5.4.6.2]
applies: {levels: L2, modes: SB}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130, NID_LRBG: 16777215}}
  - rbc: {message: 28}
  - expect: {rtm: {to: A, message: 136, M_MODE: 3}}
  - {always: {session: A}, for: 3s}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - expect: {rtm: {to: A, message: 156}}
  - rbc: {message: 39}
  - {never: {rtm: {to: A, event: called}}, for: 16s}
  - {since: 1, never: {rtm: {to: A, message: 150}}, for: 1s}
---
version: 1
case: 5.6.2.refused
title: A refusal is shown, ends the repetitions, and a later authorisation counts for nothing
requirements: [5.6.2.2.S050.2, 5.6.2.2.A220, 5.6.2.2.A220.1, 5.11.2.2.S140.4]
applies: {levels: L2, modes: [FS, PT]}
prepare: [{when: {modes: PT}, do: [rbc: {message: 18, NID_EM: 0}, wait: 1s]}]
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 27}
  - expect: {dmi: {text: SH refused, no_symbol: ST05, enabled: Shunting}}
  - rbc: {message: 28}
  - {never: {rtm: {to: A, message: 130}}, for: 17s}
finally: {mode: $mode, session: A}
---
version: 1
case: 5.6.2.list-of-groups
title: The list that comes with the authorisation says which groups may be passed
requirements: [5.6.2.2.S050.1, 5.6.2.2.A050]
applies: {levels: L2, modes: SR}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 28, packets: {packet: 49, NID_BG: 901}}
  - expect: {mode: SH}
  - move: {speed: 10km/h}
  - balise: {NID_BG: 901}
  - {always: {mode: SH}, for: 2s}
  - balise: {NID_BG: 902}
  - expect: {mode: TR}
---
version: 1
case: 5.6.4.request-unanswered
title: A request without an answer is repeated three times; then the driver is told and may still override
requirements: [5.6.4.1.1, 5.6.4.1.2, 5.6.4.1.3]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - {repeat: 3, expect: {rtm: {to: A, message: 130}}, after: 14.5s, within: 15.5s}
  - {expect: {rtm: {to: A, message: 156}}, after: 14.5s, within: 15.5s}
  - expect: {mode: FS, dmi: {text: SH request failed}}
  - rbc: {message: 39}
  - expect: {no_session: A, dmi: {no_symbol: ST05}}
  - use: procedure.override
---
version: 1
case: 5.6.4.repetition-answered
title: The answer to a repeated request leads to SH
requirements: [5.6.4.1.1]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - {expect: {rtm: {to: A, message: 130}}, after: 14.5s, within: 15.5s}
  - rbc: {message: 28}
  - expect: {mode: SH}
---
version: 1
case: 5.6.4.report-unanswered
title: The report of SH is repeated three times, and then the session is ended
requirements: [5.6.4.2, 5.6.4.3]
applies: {levels: L2, modes: SB}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 28}
  - expect: {rtm: {to: A, message: 136, M_MODE: 3}}
  - {use: procedure.three-repetitions, with: {in_mode: 3}}
---
version: 1
case: 5.6.4.trip-while-asking
title: A trip ends the request, and the late authorisation changes nothing
requirements: [5.3.1.3]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {answers: false}
  - driver: {select: Shunting}
  - expect: {rtm: {to: A, message: 130}}
  - rbc: {message: 16, NID_EM: 1}
  - expect: {mode: TR, dmi: {ack: TR, no_symbol: ST05}}
  - rbc: {message: 28}
  - {never: {rtm: {to: A, message: 130}}, for: 17s}
finally: {mode: TR}
