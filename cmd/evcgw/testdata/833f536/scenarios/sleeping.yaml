version: 1
case: 4040600.1
title: A sleeping engine memorises a fault, and fails when its desk is opened
requirements: [4.4.5.1.1, 4.4.6.1.6, 4.6.2]
applies: {levels: [L0, LNTC, L1, L2, L3], modes: [SL]}
values:
  speed: {nominal: 40km/h, from: 10km/h, to: 60km/h}
variants:
  - name: no session
  - name: session
prepare:
  - {when: {levels: [L2, L3], variants: no session}, use: 3050500.5}
  - rbc: {answers: false}
initially: {tiu: {emergency_brake: false}, dmi: {dark: true}}
steps:
  - {step: 1, text: The train moves, move: {speed: $speed}}
  - step: 2
    text: A safety critical fault occurs, and is recorded
    do:
      - onboard: fail
      - expect: {jru: {NID_MESSAGE_JRU: 27, M_MODE: 5}}
  - step: 3
    text: The on-board opens a session to report the fault
    when: {levels: [L2, L3], variants: no session}
    because: "4.4.6.1.10 c: only in levels 2 and 3 does a fault open a session"
    use: 4040600.5
  - step: 4
    text: The on-board reports the fault
    when: {levels: [L2, L3]}
    because: "3.16.4.1: errors are reported only in levels 2 and 3, within a session"
    use: 4040600.4
  - {step: 5, text: System failure is not displayed, since: 2, never: {dmi: {symbol: MO18}}, for: 10s}
  - {step: 6, text: No change to SF is recorded, since: 2, never: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 9}}, for: 10s}
  - {step: 7, text: The emergency brake is not commanded, since: 2, never: {tiu: {emergency_brake: true}}, for: 10s}
  - step: 8
    text: No emergency brake command is recorded
    since: 2
    never: {jru: {NID_MESSAGE_JRU: 3, M_BRAKE_COMMAND_STATE: 1}}
    for: 10s
  - {step: 9, text: The desk is opened, tiu: {cab: A}}
  - {step: 10, text: The open desk is recorded, expect: {jru: {NID_MESSAGE_JRU: 38, M_CAB_A_STATUS: 1}}}
  - {step: 11, text: The change to SB is recorded, expect: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 6}}}
  - {step: 12, text: The change to SF is recorded, expect: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 9}}}
  - {step: 13, text: System failure is displayed, expect: {dmi: {symbol: MO18}}}
  - {step: 14, text: The symbol is recorded, expect: {jru: {NID_MESSAGE_JRU: 21, bit: 33}}}
  - {step: 15, text: The emergency brake is commanded for good, since: 9, use: 4040500.1}
finally: {mode: SF, level: $level}
