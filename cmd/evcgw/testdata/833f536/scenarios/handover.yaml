version: 1
case: 3150100.2
title: With two mobiles, the handover needs no balise group at the border
requirements: [3.15.1.3.1, 3.15.1.3.1.a, 3.15.1.3.1.b, 3.15.1.3.1.c, 3.15.1.3.2, 3.15.1.3.2.a, 3.15.1.3.3, 3.15.1.3.4,
  3.15.1.3.5, 3.15.1.3.6, 3.6.5.1.4, 3.6.5.1.4.e, 3.6.5.1.4.k, 5.15.1.4, 7.4.2.27]
notes:
  - In SL the stored position report parameters cannot be seen, for no report follows them (4.5.2).
  - The document ends with position report parameters from both RBCs. No step gives any from RBC B, and one set is kept (3.6.5.1.7).
applies: {levels: [L2, L3], modes: [FS, LS, OS, SR, SL, TR, NL]}
vehicle: {mobiles: 2}
# RBC A hands over, and RBC B accepts.
values:
  speed: {nominal: 20km/h, from: 12km/h, to: 20km/h}
  to_border: {nominal: 150m, from: 150m, to: 500m, step: 1m}
  new_speed: 25km/h
  old_speed: 20km/h
given:
  speed: $speed
  midway:
    - let:
        origin: $lrbg
        border: $origin + $to_border
        last_report: $border + round($train_length * 1.15) + 200m
    - {use: handover.parameters, with: {first: $last_report, second: $last_report}}
prepare:
  - rbc: {answers: false}
  - let: {sleeping: 0, authorised: FS, final_mode: 0} # M_MODE 0 is FS
  - {when: {modes: SL}, let: {sleeping: 1}}
  - {when: {modes: [OS, SL, TR, NL]}, let: {final_mode: $mode}}
  - {when: {modes: OS}, do: [let: {authorised: OS}, driver: {press: Toggle speeds}]}
initially: {session: A, no_session: B}
steps:
  - step: 1
    text: RBC A announces the border with RBC B
    note: In SL, Q_SLEEPSESSION is 1, for 0 tells a sleeping engine to open no session (3.5.3.5.3 c).
    rbc:
      from: A
      message: 24
      packets:
        - {packet: 131, D_RBCTR: $border - $origin,
           NID_C: $B.NID_C, NID_RBC: $B.NID_RBC, NID_RADIO: $B.NID_RADIO, Q_SLEEPSESSION: $sleeping}
  - {step: 2, text: The order is recorded, recorded: 1}
  - {step: 3, text: The on-board calls RBC B, expect: {rtm: {to: B, event: called}}}
  - {step: 4, text: The safe connection is set up, expect: {rtm: {to: B, event: connected}}}
  - {step: 5, text: The on-board initiates the session, expect: {rtm: {to: B, message: 155, NID_ENGINE: $engine}}}
  - {step: 6, text: Message 155 is recorded, recorded: 5}
  - {step: 7, text: The RBC gives its system version, rbc: {from: B, message: 32}}
  - {step: 8, text: Message 32 is recorded, recorded: 7}
  - {step: 9, text: The session is established, expect: {rtm: {to: B, message: 159, NID_ENGINE: $engine}}}
  - {step: 10, text: Message 159 is recorded, recorded: 9}
  - step: 11
    text: The train data is sent
    unless: {modes: [SL, NL]}
    because: "3.15.1.3.3: a sleeping or non leading engine sends no train data"
    expect:
      rtm:
        {to: B, message: 129, NID_PACKET: [0, 11], NID_ENGINE: $engine, M_MODE: $mode, M_LEVEL: $level,
         L_TRAIN: $train_length, where: $origin + D_LRBG < $border}
  - step: 12
    text: Message 129 is recorded
    unless: {modes: [SL, NL]}
    because: "3.15.1.3.3: a sleeping or non leading engine sends no train data"
    recorded: 11
  - step: 13
    text: The RBC acknowledges the train data
    unless: {modes: [SL, NL]}
    because: "3.15.1.3.3: a sleeping or non leading engine sends no train data"
    rbc: {from: B, message: 8}
  - step: 14
    text: Message 8 is recorded
    unless: {modes: [SL, NL]}
    because: "3.15.1.3.3: a sleeping or non leading engine sends no train data"
    recorded: 13
  - step: 15
    text: RBC B gives an authority before the border
    use: 4080425.3
    with: {rbc: B, speed: $new_speed, for_mode: $authorised}
  - step: 16
    text: That authority is not used yet
    do:
      - {never: {dmi: {permitted: $new_speed}}, for: 2s}
      - {always: {mode: $mode}, for: 2s}
  - {step: 17, text: The train runs to the border, move: {speed: $speed, wait: false}}
  - step: 18
    text: RBC A is told that the max safe front end is at the border
    expect:
      rtm:
        {to: A, message: 136, NID_PACKET: [0], NID_ENGINE: $engine, M_MODE: $mode, M_LEVEL: $level,
         where: $origin + D_LRBG + L_DOUBTUNDER >= $border}
    at: {max_front: $border}
  - {step: 19, text: Message 136 is recorded, recorded: 18}
  - step: 20
    text: RBC B is told that the max safe front end is at the border
    expect:
      rtm:
        {to: B, message: 136, NID_PACKET: [0], NID_ENGINE: $engine, M_MODE: $mode, M_LEVEL: $level,
         where: $origin + D_LRBG + L_DOUBTUNDER >= $border}
    at: {max_front: $border}
  - {step: 21, text: Message 136 is recorded, recorded: 20}
  - step: 22
    text: The speed of the new authority is displayed
    unless: {modes: [SL, TR, NL]}
    because: "4.8.4: no movement authority is accepted in SL, TR or NL"
    note: From SR and LS, which display no such speed, the authority leads to FS (4.6.2).
    since: 15
    expect: {mode: $authorised, dmi: {permitted: $new_speed}}
    at: {max_front: $border}
  - step: 23
    text: That speed is recorded
    unless: {modes: [SL, TR, NL]}
    because: "4.8.4: no movement authority is accepted in SL, TR or NL"
    since: 15
    expect: {jru: {NID_MESSAGE_JRU: 20, V_PERM: $new_speed / 1km/h}}
  - {step: 24, text: RBC A gives another authority, use: 4080425.3, with: {rbc: A, speed: $old_speed, for_mode: $authorised}}
  - step: 25
    text: The authority of RBC A is not displayed
    do:
      - {never: {dmi: {permitted: $old_speed}}, for: 2s}
      - {unless: {modes: [SL, TR, NL]}, always: {dmi: {permitted: $new_speed}}, for: 2s}
  - step: 26
    text: The rear end runs to the border, and no balise group is read
    do:
      - move: {speed: $speed, wait: false}
      - {since: 1, never: {jru: {NID_MESSAGE_JRU: 6}}, until: {min_rear: $border - 5m}}
  - step: 27
    text: RBC A is told that the min safe rear end is at the border
    expect:
      rtm:
        {to: A, message: 136, NID_PACKET: [0], NID_ENGINE: $engine, M_MODE: $final_mode, M_LEVEL: $level,
         where: $origin + D_LRBG - L_DOUBTOVER - $train_length >= $border}
    at: {min_rear: $border}
  - {step: 28, text: Message 136 is recorded, recorded: 27}
  - {step: 29, text: RBC A ends its session, use: 3050500.5, with: {rbc: A}}
finally: {mode: $final_mode, level: $level, session: B, no_session: A}
afterwards:
  - {unless: {modes: SL}, use: handover.still-reporting, with: {rbc: B, place: $last_report}}
