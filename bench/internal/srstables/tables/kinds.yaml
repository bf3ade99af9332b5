# How each kind of information in the tables is given and seen.
#
#   name        the row's name in the tables
#   fills       the row of another kind, of which this one shows the cells that are left over
#   packets     what a balise group or message 24 carries; `balise` and `radio` replace the whole group or message
#   own_giver   in place of those, modes.NAME.by-balise or .by-radio is written in bench/srs/setup/modes-own-givers.yaml
#   only        the one medium over which it is given
#   vehicle     the options that the train needs for it
#   like        the kind whose rows of 4.8.3 and 4.8.4 govern this one, where it has none
#   stored_as   the row of 4.10 that governs it on its way, where another kind shows that row
#   needs       a kind that is given first
#   probe       the sub-scenarios modes.PROBE.held and .missing in bench/srs/setup/modes-*probes.yaml; by default the name
#   event       in place of a probe, what the information makes the on-board send
#   inverse     the information takes away what the probe looks for
#   per_medium  the probe sends something, and so has one form for balises and one for radio
#   into        in UN and SN the probe modes.PROBE-into-LEVEL itself crosses the border to one of these levels
#   seen_in     the modes in which the probe works, and `seen_at` the levels
#   acts_in     the other modes in which it has an effect; proof.go relies on the two lists being complete
#   levels      the levels that leave the information alone, if not all
#   spoilt_by   what the moves on the way to the probe must not do: see moves.go
#   anywhere    it holds behind its group too, and the probe moves nothing
#   far_behind  it holds behind its group too, and the train backs far enough for the probe to move it
#   plain       announcements and the common exceptions are not tried
#   revalidated the moves validate it again where a mode asks for that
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
    spoilt_by: [authority, end, session]
    opens: true
    stored_as: movement-authority
  - name: gradient
    title: A gradient profile of 15 km
    packets: "{packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}"
    per_medium: true
    seen_in: [SB, FS, LS, SR, OS, PT]
    spoilt_by: [authority]
    into: [L1, L2]
  - name: static-speed
    title: A static speed profile of 15 km
    packets: "{packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}"
    per_medium: true
    seen_in: [SB, FS, LS, SR, OS, PT]
    spoilt_by: [authority]
    into: [L1, L2]
  - name: axle-load
    title: An axle load speed profile
    packets: "{packet: 51, L_AXLELOAD: 5000, M_AXLELOADCAT(1): 0, V_AXLELOAD(1): 25km/h / 5km/h}"
    probe: low-speed
    seen_in: [FS]
    acts_in: [LS, OS]
  - name: level-order
    title: The announcement of level 3
    packets: "{packet: 41, D_LEVELTR: 3000, M_LEVELTR: 4}"
    seen_in: [FS, LS, SR, OS, NL, UN, PT, SN]
    seen_at: [L0, LNTC, L1, L2]
    spoilt_by: [border]
    shows: [4.7.2.2.30]
    acts_in: [SB, SL, TR]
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
    acts_in: [LS, SR, OS, UN]
  - name: revocation
    title: The revocation of a temporary speed restriction
    packets: "{packet: 66, NID_TSR: 9}"
    needs: restriction
    probe: low-speed
    inverse: true
    seen_in: [FS]
    shows: [4.5.2.1.66]
    acts_in: [LS, SR, OS, UN]
  - name: inhibition
    title: The inhibition of revocable restrictions from balises
    packets: "{packet: 64}"
    seen_in: [FS]
    seen_at: [L2, L3]
    levels: [L2, L3]
    spoilt_by: [session]
    shows: [4.5.2.1.80]
    acts_in: [LS, OS, TR, PT]
  - name: default-gradient
    title: A steep default gradient for restrictions
    packets: "{packet: 141, Q_GDIR: 0, G_TSR: 70}"
    seen_in: [SR]
    acts_in: [FS, LS, OS, UN]
    far_behind: true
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
    acts_in: [SB]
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
    acts_in: [SL, TR]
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
    acts_in: [PS, SL, NL, UN, TR, SN]
  - name: shortening
    title: A request to shorten the authority
    radio: "message: 9, packets: {packet: 15, L_ENDSECTION: 5000}"
    event: "{rtm: {to: A, message: 137}}"
    seen_in: &all [SB, PS, SH, FS, LS, SR, OS, SL, NL, UN, TR, PT, SN, RV]
    shows: [4.5.2.1.31]
  - name: conditional-stop
    title: A conditional emergency stop
    radio: "message: 15, NID_EM: 7, D_EMERGENCYSTOP: 3000"
    event: "{rtm: {to: A, message: 147, NID_EM: 7}}"
    seen_in: *all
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
    seen_in: [SB, SH, FS, LS, SR, OS, NL, UN, TR, PT, SN, RV]
    spoilt_by: [session]
  - name: reversing-area
    title: A reversing area
    packets: "{packet: 138, L_REVERSEAREA: 3000}"
    per_medium: true
    seen_in: [FS, LS, OS]
    spoilt_by: [reversing]
    acts_in: [RV]
  - name: reversing-limits
    title: The limits for reversing
    packets: "{packet: 139, V_REVERSE: 25km/h / 5km/h}"
    per_medium: true
    seen_in: [FS, LS, OS]
    spoilt_by: [reversing]
    acts_in: [RV]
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
    seen_in: *all
    spoilt_by: [border, session]
    shows: [4.5.2.1.28]
    anywhere: true
  - name: braking-distance
    title: A permitted braking distance
    packets: "{packet: 52, D_PBD: 300, L_PBDSR: 5000}"
    seen_in: [FS]
    shows: [4.5.2.1.44]
    acts_in: [LS, OS]
  - name: level-crossing
    title: A level crossing that is not protected
    packets: "{packet: 88, NID_LX: 1, D_LX: 200, L_LX: 10, Q_LXSTATUS: 1, V_LX: 20km/h / 5km/h}"
    seen_in: [FS]
    shows: [4.7.2.2.25]
    acts_in: [LS, OS]
  - name: cover
    title: A virtual balise cover
    packets: "{packet: 6, Q_VBCO: 1, NID_VBCMK: 5}"
    seen_in: [SB, FS, LS, SR, OS, NL, UN, TR]
    shows: [4.5.2.1.84]
    far_behind: true
  - name: level-2-order
    title: The announcement of level 2
    fills: level-order
    packets: "{packet: 41, D_LEVELTR: 3000, M_LEVELTR: 3}"
    seen_in: [FS]
    seen_at: [L3]
  - name: level-border
    title: The place of a change to level 3
    fills: level-order
    packets: "{packet: 41, D_LEVELTR: 40, M_LEVELTR: 4}"
    only: balise
    seen_in: [SL]
    spoilt_by: [border, session]
  - name: handover-border-and-level
    title: The place of a handover, beyond a stretch in level 0 or NTC
    fills: handover-border
    like: handover-order
    packets: "{packet: 131, D_RBCTR: 100, NID_RBC: $B.NID_RBC}"
    only: radio
    probe: handover-border
    seen_in: [FS]
    seen_at: [L2]
  - name: signal-speed
    title: A signal that shows 25 km/h
    balise: "packets: [{packet: 12, V_MAIN: 25km/h / 5km/h, L_ENDSECTION: 4000}, {packet: 21, G_A: 0, D_GRADIENT(1): 5000, G_A(1): 255},
      {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 5000, V_STATIC(1): 127}]"
    into: [L1]
    seen_in: [SB, FS, LS, SR, OS]
    spoilt_by: [authority, end, session]
  - name: radio-network
    title: The order to use another radio network
    packets: "{packet: 45, NID_MN: 0x262FFF}"
    seen_in: [SB, FS, LS, SR, OS, NL, UN, SN]
    anywhere: true
  - name: stop-in-sr
    title: The order to stop if in SR
    packets: "{packet: 137}"
    event: "{mode: TR}"
    seen_in: *all
    anywhere: true
  - name: stop-in-sh
    title: The order to stop if shunting
    packets: "{packet: 132}"
    event: "{mode: TR}"
    seen_in: *all
    anywhere: true
    plain: true
  - name: stop-on-desk-opening
    title: The order to end shunting when a desk opens
    packets: "{packet: 135}"
    seen_in: [PS]
    anywhere: true
    plain: true
  - name: location
    title: The identity of a place
    balise: "NID_BG: 777"
    seen_in: *all
    anywhere: true
  - name: position
    title: The train's position
    like: location
    balise: "NID_BG: 777"
    probe: location
    seen_in: *all
  - name: unconditional-stop
    title: An unconditional emergency stop
    radio: "message: 16, NID_EM: 7"
    event: "{rtm: {to: A, message: 147, NID_EM: 7}}"
    seen_in: *all
  - name: pending-conditional-stop
    title: A conditional emergency stop that is not revoked
    like: conditional-stop
    radio: "message: 15, NID_EM: 7, D_EMERGENCYSTOP: 3000"
    into: [L2]
    seen_in: [SB, FS, LS, SR, OS]
    acts_in: [PT]
    spoilt_by: [authority, end]
  - name: pending-unconditional-stop
    title: An unconditional emergency stop that is not revoked
    like: unconditional-stop
    own_giver: true
    acts_in: [SB, FS, LS, SR, OS, UN, PT, SN]
  - name: exit-from-trip
    title: The recognition of an exit from trip
    radio: "message: 6"
    seen_in: [SB, FS, LS, SR, OS, TR]
    seen_at: [L2]
    plain: true
  - name: constituent-version
    title: The higher system version of a group
    balise: "M_VERSION: 32"
    only: balise
    needs: version-order
    probe: version-1
    inverse: true
    seen_in: *all
    seen_at: [L0, LNTC, L1]
    anywhere: true
    plain: true
  - name: rbc-constituent-version
    title: The system version of an RBC that is called
    fills: constituent-version
    packets: "{packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}"
    only: radio
    event: "{rtm: {to: B, message: 159}}"
    seen_in: *all
  - name: call
    title: A session that the RBC opens
    own_giver: true
    vehicle: "{answers_calls: true}"
    event: "{rtm: {to: B, message: 159}}"
    seen_in: *all
    plain: true
  - name: termination-ack
    title: The acknowledgement of the end of a session
    own_giver: true
    only: radio
    event: "{no_session: A}"
    seen_in: *all
    plain: true
  - name: train-rejected
    title: The rejection of the train
    radio: "message: 40"
    event: "{rtm: {to: A, message: 156}}"
    seen_in: *all
    plain: true
  - name: train-accepted
    title: The acceptance of a train without a position
    radio: "message: 41"
    needs: location
    probe: location
    inverse: true
    seen_in: *all
    plain: true
  - name: infill-area
    title: The order to call a radio infill unit
    packets: "{packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 0, NID_BG: 902}"
    vehicle: "{radio_infill: true}"
    event: "{rtm: {to: R, event: called}}"
    seen_in: *all
    anywhere: true
  - name: infill-place
    title: The place at which to call a radio infill unit
    like: infill-area
    packets: "{packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: 100, NID_BG: 902}"
    vehicle: "{radio_infill: true}"
    seen_in: [FS, LS, SR, OS]
    seen_at: [L1]
    session: true
  - name: infill-reference
    title: An announcement of level 3 as infill
    balise: "Q_LINK: 0, packets: [{packet: 136, NID_BG: 901}, {packet: 41, D_LEVELTR: 100, M_LEVELTR: 4}]"
    needs: linking
    probe: level-order
    seen_in: [FS, LS, SR, OS, NL, UN, SN]
    seen_at: [L0, LNTC, L1, L2]
    shows: [4.8.4.1.1]
  - name: loop-marker
    title: The marker of a loop
    packets: "{packet: 134, NID_LOOP: 7, Q_LOOPDIR: 1}"
    vehicle: "{euroloop: true}"
    seen_in: [SB, SH, FS, LS, SR, OS, UN, TR, PT, SN, RV]
    anywhere: true
  - name: loop-sr-distance
    title: A loop's SR distance that the train has overrun
    own_giver: true
    vehicle: "{euroloop: true}"
    event: "{mode: TR}"
    seen_in: *all
  - name: ls-marker
    title: The marker of the generic LS function
    packets: "{packet: 181}"
    seen_in: [LS]
    spoilt_by: [authority, end]
    plain: true
  - name: lssma-on
    title: The order to show the lowest supervised speed
    packets: "{packet: 180, Q_LSSMA: 1, T_LSSMA: 0}"
    needs: ls-marker
    seen_in: [LS]
    spoilt_by: [authority, end]
  - name: lssma-off
    title: The order to hide the lowest supervised speed
    own_giver: true
    probe: lssma-on
    inverse: true
    seen_in: [LS]
    spoilt_by: [authority, end]
    plain: true
  - name: movement-authority
    title: An authority
    like: authority
    own_giver: true
    acts_in: [SB, FS, LS, SR, OS, UN, PT, SN]
  - name: sh-list
    title: An empty list of groups for a shunting area ahead
    like: authority
    balise: "packets: [{packet: 12, L_ENDSECTION: 4000}, {packet: 80, D_MAMODE: 3000, M_MAMODE: 1}, {packet: 49}]"
    only: balise
    seen_in: [SH]
    spoilt_by: [authority]
  - name: driver-adhesion
    title: Slippery rail that the driver chose
    like: adhesion
    own_giver: true
    only: balise
    probe: adhesion
    seen_in: [FS, LS, SR, OS, UN, TR, PT, SN, RV]
    acts_in: [SB]
  - name: train-data
    title: The driver's train data
    like: location
    own_giver: true
    seen_in: [SB, FS, LS, SR, OS, UN, TR, PT, SN, RV]
    revalidated: true
  - name: driver-id
    title: The driver's identity
    like: location
    own_giver: true
    seen_in: [SH, FS, LS, SR, OS, NL, UN, TR, PT, SN, RV]
  - name: entered-running-number
    title: The driver's train running number
    like: location
    own_giver: true
    probe: running-number
    seen_in: [SH, FS, LS, SR, OS, NL, UN, TR, PT, SN, RV]
    acts_in: [SB]
  - name: level
    title: The level
    like: location
    own_giver: true
    seen_in: [SB]
  - name: level-priorities
    title: A table of the present level and level 3
    like: level-order
    own_giver: true
    only: balise
    seen_in: [SB, FS, LS, SR, OS, NL, UN, SN]
    spoilt_by: [border]
  - name: rbc-contact
    title: The identity of the RBC
    like: session-order
    own_giver: true
    only: radio
    seen_in: [SB, SH, FS, LS, SR, OS, NL, TR, PT, RV]
