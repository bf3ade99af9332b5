# How each kind of information in the tables is given and seen.
#
#   name        the row's name in the tables
#   packets     what a balise group or message 24 carries; `balise` and `radio` replace the whole group or message
#   like        the kind whose rows of 4.8.3 and 4.8.4 govern this one, where it has none
#   needs       a kind that is given first
#   probe       the sub-scenarios modes.PROBE.held and .missing in bench/srs/setup/modes-probes.yaml; by default the name
#   event       in place of a probe, what the information makes the on-board send
#   inverse     the information takes away what the probe looks for
#   per_medium  the probe sends something, and so has one form for balises and one for radio
#   seen_in     the modes in which the probe works, and `seen_at` the levels
#   levels      the levels that leave the information alone, if not all
#   spoilt_by   what the moves on the way to the probe must not do: see moves.go
#   anywhere    it holds behind its group too, and the probe moves nothing
#   session     the probe needs a session even in level 1
#   shows       rows of the tables of functions (4.5) and of the display (4.7) on which the probe relies
#   opens       it is an authority, with which the train may cross a border
kinds:
  - name: national-values
    title: National values
    packets: "{packet: 3, Q_NVDRIVER_ADHES: 1}"
    seen_in: [FS, LS, SR, OS, UN, SN]
    anywhere: true
    shows: [4.5.2.1.76]
  - name: later-national-values
    title: National values for a place ahead
    like: national-values
    packets: "{packet: 3, D_VALIDNV: 150, Q_NVDRIVER_ADHES: 1}"
    seen_in: [FS, LS, SR, OS, UN, SN]
  - name: linking
    title: Linking
    packets: "{packet: 5, D_LINK: 3000, NID_BG: 901, Q_LINKREACTION: 2}"
    seen_in: [FS, LS, OS]
  - name: authority
    title: An authority into a shunting area
    balise: "packets: [{packet: 12, L_ENDSECTION: 4000}, {packet: 80, M_MAMODE: 1}, {packet: 21, G_A: 0, D_GRADIENT(1): 5000, G_A(1): 255},
      {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 5000, V_STATIC(1): 127}]"
    radio: "message: 3, packets: [{packet: 15, L_ENDSECTION: 4000}, {packet: 80, M_MAMODE: 1}, {packet: 21, G_A: 0, D_GRADIENT(1): 5000, G_A(1): 255},
      {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 5000, V_STATIC(1): 127}]"
    seen_in: [SB, FS, LS, SR, OS, PT]
    spoilt_by: [authority, session]
    opens: true
  - name: gradient
    title: A gradient profile of 15 km
    packets: "{packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}"
    per_medium: true
    seen_in: [FS, LS, SR, OS]
    spoilt_by: [authority]
  - name: static-speed
    title: A static speed profile of 15 km
    packets: "{packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}"
    per_medium: true
    seen_in: [FS, LS, SR, OS]
    spoilt_by: [authority]
  - name: axle-load
    title: An axle load speed profile
    packets: "{packet: 51, L_AXLELOAD: 5000, M_AXLELOADCAT(1): 0, V_AXLELOAD(1): 25km/h / 5km/h}"
    probe: low-speed
    seen_in: [FS]
  - name: level-order
    title: The announcement of level 3
    packets: "{packet: 41, D_LEVELTR: 3000, M_LEVELTR: 4}"
    seen_in: [FS, LS, SR, OS, NL, UN, PT, SN]
    seen_at: [L0, LNTC, L1, L2]
    spoilt_by: [border]
    shows: [4.7.2.2.30]
  - name: session-order
    title: The order to call another RBC
    packets: "{packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}"
    event: "{rtm: {to: B, event: called}}"
    seen_in: [SB, FS, LS, SR, OS, SL, NL, UN, TR, PT, SN, RV]
    anywhere: true
  - name: request-parameters
    title: Parameters for MA requests
    packets: "{packet: 57, T_MAR: 200}"
    seen_in: [FS]
    seen_at: [L2, L3]
    levels: [L0, LNTC, L2, L3]
    shows: [4.5.2.1.26]
  - name: report-parameters
    title: Parameters for position reports
    packets: "{packet: 58, T_CYCLOC: 3}"
    seen_in: [SB, FS, LS, SR, OS, NL, UN, TR, PT, SN, RV]
    levels: [L0, LNTC, L2, L3]
    shows: [4.5.2.1.23]
  - name: restriction
    title: A temporary speed restriction
    packets: "{packet: 65, NID_TSR: 9, L_TSR: 5000, V_TSR: 25km/h / 5km/h}"
    probe: low-speed
    seen_in: [FS]
  - name: revocation
    title: The revocation of a temporary speed restriction
    packets: "{packet: 66, NID_TSR: 9}"
    needs: restriction
    probe: low-speed
    inverse: true
    seen_in: [FS]
    shows: [4.5.2.1.66]
  - name: inhibition
    title: The inhibition of revocable restrictions from balises
    packets: "{packet: 64}"
    seen_in: [FS]
    seen_at: [L2, L3]
    levels: [L2, L3]
    spoilt_by: [session]
    shows: [4.5.2.1.80]
  - name: default-gradient
    title: A steep default gradient for restrictions
    packets: "{packet: 141, Q_GDIR: 0, G_TSR: 70}"
    seen_in: [SR]
  - name: route-suitability
    title: A route for another traction system
    packets: "{packet: 70, D_SUITABILITY: 3000, Q_SUITABILITY: 2, M_VOLTAGE: 5, NID_CTRACTION: 999}"
    seen_in: [FS, LS, OS]
    shows: [4.5.2.1.71, 4.7.2.2.46]
  - name: adhesion
    title: A stretch of slippery rail
    packets: "{packet: 71, L_ADHESION: 5000, M_ADHESION: 0}"
    seen_in: [FS, LS, SR, OS, UN, TR, PT, SN, RV]
    shows: [4.7.2.2.32]
  - name: plain-text
    title: A plain text
    packets: "{packet: 72, text: Workers ahead}"
    seen_in: [SB, FS, LS, SR, OS, NL, UN, TR, PT, RV]
    anywhere: true
    shows: [4.5.2.1.72, 4.7.2.2.19]
  - name: fixed-text
    title: A fixed text
    packets: "{packet: 76, Q_TEXT: 0}"
    seen_in: [SB, FS, LS, SR, OS, NL, UN, TR, PT, RV]
    anywhere: true
    shows: [4.5.2.1.72, 4.7.2.2.18]
  - name: kilometre
    title: A kilometre reference
    balise: "NID_BG: 700, packets: {packet: 79, NID_BG: 700, Q_MPOSITION: 1, M_POSITION: 50000}"
    radio: "message: 24, packets: {packet: 79, NID_BG: $lrbg_id - $country * 16384, Q_MPOSITION: 1, M_POSITION: 50000}"
    seen_in: [SB, FS, LS, SR, OS, NL, UN, TR, PT]
    shows: [4.5.2.1.13, 4.7.2.2.23]
  - name: handover-order
    title: The announcement of a handover
    packets: "{packet: 131, D_RBCTR: 3000, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}"
    event: "{rtm: {to: B, event: called}}"
    seen_in: [FS, LS, SR, OS, SL, NL, UN, TR, SN, RV]
  - name: handover-border
    title: The place of a handover
    like: handover-order
    packets: "{packet: 131, D_RBCTR: 100, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}"
    seen_in: [FS, LS, SR, OS, NL]
    seen_at: [L2]
    spoilt_by: [border]
  - name: track-condition
    title: A stretch without power
    packets: "{packet: 68, L_TRACKCOND: 5000, M_TRACKCOND: 3}"
    seen_in: [FS, LS, OS, NL, TR, PT]
    shows: [4.5.2.1.68, 4.7.2.2.21]
  - name: no-stopping
    title: A stretch on which the train must not stop
    like: track-condition
    packets: "{packet: 68, L_TRACKCOND: 5000, M_TRACKCOND: 0}"
    seen_in: [FS, LS, OS]
    shows: [4.5.2.1.69, 4.7.2.2.22]
  - name: metal-masses
    title: A stretch with big metal masses
    packets: "{packet: 67, L_TRACKCOND: 1000}"
    seen_in: [SB, SH, FS, LS, SR, OS, PT]
    seen_at: [L1, L2, L3]
    shows: [4.5.2.1.70]
  - name: shortening
    title: A request to shorten the authority
    radio: "message: 9, packets: {packet: 15, L_ENDSECTION: 5000}"
    event: "{rtm: {to: A, message: 137}}"
    seen_in: [SB, FS, LS, SR, OS, SL, NL, UN, TR, PT, SN, RV]
    shows: [4.5.2.1.31]
  - name: conditional-stop
    title: A conditional emergency stop
    radio: "message: 15, NID_EM: 7, D_EMERGENCYSTOP: 3000"
    event: "{rtm: {to: A, message: 147, NID_EM: 7}}"
    seen_in: [SB, FS, LS, SR, OS, SL, NL, UN, TR, PT, SN, RV]
    shows: [4.5.2.1.33]
  - name: version-order
    title: The order to operate version 1.0
    packets: "{packet: 2, M_VERSION: 16}"
    seen_in: [SB, SH, FS, LS, SR, OS, NL, UN, PT, SN, RV]
    seen_at: [L0, LNTC, L1]
    spoilt_by: [group, border]
    anywhere: true
    shows: [4.5.2.1.64, 4.7.2.2.35]
  - name: track-ahead-free
    title: The question whether the track ahead is free
    radio: "message: 34, D_TAFDISPLAY: 0, L_TAFDISPLAY: 3000"
    seen_in: [SB, LS, SR, OS, PT]
    seen_at: [L2, L3]
    levels: [L0, LNTC, L2, L3]
    shows: [4.5.2.1.75, 4.7.2.2.31]
  - name: running-number
    title: A train running number
    packets: "{packet: 140, NID_OPERATIONAL: 0x4711FFFF}"
    seen_in: [SB, FS, LS, SR, OS, NL, UN, TR, PT, SN, RV]
    spoilt_by: [session]
  - name: reversing-area
    title: A reversing area
    packets: "{packet: 138, L_REVERSEAREA: 3000}"
    per_medium: true
    seen_in: [FS, LS, OS]
    spoilt_by: [reversing]
  - name: reversing-limits
    title: The limits for reversing
    packets: "{packet: 139, V_REVERSE: 25km/h / 5km/h}"
    per_medium: true
    seen_in: [FS, LS, OS]
    spoilt_by: [reversing]
  - name: default-balise
    title: A default telegram
    packets: "{packet: 254}"
    seen_in: [SB, SH, FS, LS, SR, OS, UN, TR, PT, SN, RV]
    anywhere: true
    shows: [4.7.2.2.33]
  - name: free-to-border
    title: Word that the track is free up to the border
    packets: "{packet: 90, NID_BG: 905}"
    needs: level-order
    session: true
    event: "{rtm: {to: A, message: 132, packets: 9}}"
    seen_in: [FS, LS, SR, OS, UN, SN]
    spoilt_by: [border, session]
    shows: [4.5.2.1.28]
  - name: braking-distance
    title: A permitted braking distance
    packets: "{packet: 52, D_PBD: 300, L_PBDSR: 5000}"
    seen_in: [FS]
    shows: [4.5.2.1.44]
  - name: level-crossing
    title: A level crossing that is not protected
    packets: "{packet: 88, NID_LX: 1, D_LX: 200, L_LX: 10, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h}"
    seen_in: [FS]
    shows: [4.7.2.2.25]
  - name: cover
    title: A virtual balise cover
    packets: "{packet: 6, Q_VBCO: 1, NID_VBCMK: 5}"
    seen_in: [SB, FS, LS, SR, OS, NL, UN, TR]
    shows: [4.5.2.1.84]

by_hand: [signal-speed, repositioning, conditional-level-order, sr-authorisation, stop-in-sr, stop-in-sh, stop-on-desk-opening, orientation, location,
  exit-from-trip, train-data-ack, unconditional-stop, stop-revocation, sh-refused, sh-authorised, constituent-version, termination-ack, train-rejected,
  train-accepted, position-confirmed, ls-marker, lssma-on, lssma-off, movement-authority, mode-profile, sh-list, sr-limits, driver-adhesion,
  pending-unconditional-stop, pending-conditional-stop, position, train-data, level, level-priorities, driver-id, rbc-contact, entered-running-number]

not_shown:
  - {rows: [stm-max-speed, stm-system-speed], because: there is no STM bus}
  - {rows: [outside-data], because: its use lies outside ETCS}
  - {rows: [language], because: an on-board need have only one language}
  - {rows: [rbc-version], because: each new session gives it afresh}
  - {rows: [loop-sr-distance, loop-marker, infill-area, riu-session, termination-ack/balise, infill-reference, call], because: "untested here: it belongs to infill, or to calls from the RBC"}
  - {rows: [radio-network], because: "the bench sees no registration, and the display's name for a network is the maker's own"}
