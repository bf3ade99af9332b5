version: 1
cases:
  1-4, 6, 7:
    prepare:
      - let: {sleeping: 0}
      - {when: {modes: SL}, let: {sleeping: 1}} # 0 would keep a sleeping engine from calling (3.5.3.5.3)
    steps:
      1: {set: {Q_SLEEPSESSION: $sleeping}}
    end:
      Position Report parameters: {when: {modes: SL}, because: no report follows them in SL (4.5.2)}
  1, 2, 6:
    prepare:
      - let: {authorised: FS}
      - {when: {modes: OS}, do: [let: {authorised: OS}, driver: {press: Toggle speeds}]}
  1, 6:
    given:
      midway: # one more report, before the border
        - rbc: {message: 24, packets: {packet: 58, M_LOC: 2, D_LOC: 200, Q_LGTLOC: 1, D_LOC(1): $report_place - $lrbg - 200m, Q_LGTLOC(1): 1}}
  1:
    steps:
      14: {since: 7}
      18: &report
        do:
          - {when: {modes: SL}, since: 7, expect: {rtm: {to: A, message: 136, packets: 0}}}
          - {unless: {modes: SL}, do: [wait: 1s, move: {speed: 20km/h, hauled: true, wait: false}]}
          - {unless: {modes: SL}, expect: {rtm: {to: A, message: 136, packets: 0}}, at: {max_front: $lrbg + 200m}}
      20: &copy
        do:
          - {when: {modes: SL}, since: 7, expect: {rtm: {to: B, message: 136, packets: 0}}}
          - {unless: {modes: SL}, expect: {rtm: {to: B, message: 136, packets: 0}}, at: {max_front: $lrbg + 200m}}
      30: &new {with: {speed: 25km/h, for_mode: $authorised}}
      31-32: &accepted {unless: {modes: [SL, TR, NL]}, because: "4.8.4: these modes accept no authority"}
      31: &shown {do: [expect: {dmi: {permitted: 25km/h}}]}
      33: {set: {V_STATIC: 4}}
      35: &ignored {do: [{never: {dmi: {permitted: 20km/h}}, for: 1s}]}
      36: &order {set: {Q_SLEEPSESSION: $sleeping}}
    end:
      Fixed Text Information: {when: {modes: SL}, because: SL accepts no text (4.8.4)}
  2:
    steps:
      15: *new
      16: {do: [{never: {dmi: {permitted: 25km/h}}, for: 2s}]}
      22-23: *accepted
      22: *shown
      24: &old {with: {speed: 20km/h, for_mode: $authorised}}
      25: *ignored
  4:
    steps: {6: *order}
  5:
    start:
      Radio communication session: a handover is announced in FS, and the mission is then ended
    given: {mode: FS}
    prepare:
      - rbc: {answers: true, message: 24, packets: {packet: 131, D_RBCTR: 500}}
      - {expect: {jru: {NID_MESSAGE_JRU: 9, NID_MESSAGE: 8}}, within: 10s}
      - rbc: {answers: false}
      - {when: {modes: SH}, do: [driver: {select: Shunting}, expect: {rtm: {message: 130}}, rbc: {message: 28}]}
      - {when: {modes: SL}, do: [tiu: {sleeping: true}, wait: 1s]}
      - {when: {modes: [SB, SL]}, tiu: {cab: none}}
    initially: {session: [A, B]}
  6:
    steps:
      15: *report
      17: *copy
      19, 49: *order
      44: *new
      45-46: *accepted
      45: *shown
      47: *old
      48: *ignored
  7:
    steps: {3: *order}
