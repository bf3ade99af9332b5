# The stimuli for the empty cells and the priorities of the transition table (4.6.2).
#
# A lure does what leads to the mode `to` from other modes. It is tried in each mode whose cell is empty, but for those under `except`.
#   group    what a balise group holds, which the train passes first
#   steps    the items that follow
#   level    that of the runs, if not level 1; UN and SN have their own
#   session  the train needs one outside level 2
lures:
  - {name: authority, to: FS, title: An authority from a group, group: "packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}]"}
  - name: on-sight
    to: OS
    title: An authority for OS from a group
    group: "packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 0}]"
  - name: limited-supervision
    to: LS
    title: An authority for LS from a group
    group: "packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 2}]"
  - name: shunting
    to: SH
    title: An authority for SH from a group
    group: "packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 1}]"
  - {name: level-0, to: UN, title: An order for level 0, group: "packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}"}
  - {name: level-ntc, to: SN, title: An order for level NTC, group: "packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}"}
  - {name: trip-order, to: TR, title: A group with each kind of stop order, group: "packets: [{packet: 12}, {packet: 132}, {packet: 137}]"}
  - {name: unknown-version, to: TR, title: A group of an unsupported version, group: "M_VERSION: 48"}
  - name: reversing
    to: RV
    title: The direction controller set backward in a reversing area
    group: "packets: [{packet: 138, L_REVERSEAREA: 900}, {packet: 139, V_REVERSE: 6}]"
    steps: ["tiu: {direction: backward}"]
  - name: sr-authorisation
    to: SR
    title: An authorisation for SR
    steps: ["rbc: {message: 2}"]
    level: L2
    except: [PS, SH, SF, IS]
  - {name: sleeping, to: SL, title: The sleeping input while a desk is open, steps: ["tiu: {sleeping: true}"]}
  - {name: passive-shunting, to: PS, title: The passive shunting input as the desks close, steps: ["tiu: {passive_shunting: true}", "wait: 1s", "tiu: {cab: none}"]}
  - {name: non-leading, to: NL, title: The non-leading input, steps: ["tiu: {non_leading: true}"]}
  - {name: fault, to: SF, title: A safety critical fault, steps: ["onboard: fail"]}
  - {name: desks, to: SB, title: The closing and opening of the desk, steps: ["tiu: {cab: none}", "wait: 1s", "tiu: {cab: A}"]}

# A contest fulfils two conditions of 4.6.3 at once. It is tried in each mode that has both, with different priorities.
contests:
  - {name: isolation-and-fault, title: Isolation and a fault, conditions: [1, 13], steps: ["tiu: {signals: {isolation: on, failure: on}}"]}
  - {name: isolation-and-desk, title: Isolation and the closing of the desk, conditions: [1, 28], steps: ["tiu: {cab: none, signals: {isolation: on}}"]}
  - {name: fault-and-desk, title: A fault and the closing of the desk, conditions: [13, 28], steps: ["tiu: {cab: none, signals: {failure: on}}"]}
  - name: trip-and-level-0
    title: A trip order and an order for level 0
    conditions: [18, 21]
    group: "packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}, {packet: 12}]"
  - name: trip-and-level-ntc
    title: A trip order and an order for level NTC
    conditions: [18, 56]
    group: "packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}, {packet: 12}]"
  - name: trip-and-shunting
    title: A trip order and a shunting area
    conditions: [18, 51]
    group: "packets: [{packet: 12, V_MAIN: 0, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 1}]"
  - name: trip-and-on-sight
    title: A trip order and an area for OS
    conditions: [18, 40]
    group: "packets: [{packet: 12, V_MAIN: 0, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 0}]"
  - name: trip-and-limited-supervision
    title: A trip order and an area for LS
    conditions: [18, 72]
    group: "packets: [{packet: 12, V_MAIN: 0, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 2}]"
  - name: stop-in-sr-and-on-sight
    title: The order to stop if in SR and an area for OS
    conditions: [54, 40]
    group: "packets: [{packet: 137}, {packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 0}]"
  - name: trip-and-border
    title: A trip order and an authority at the border to level 1
    conditions: [67, 25]
    group: "packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, V_MAIN: 0, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}]"
  - name: stop-and-border
    title: An emergency stop and an authority that have both waited for the border to level 2
    conditions: [20, 25]
    session: true
    steps: ["use: modes.announce-L2", "rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}]}",
      "rbc: {message: 16}", "rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}}"]
