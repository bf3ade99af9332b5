version: 1
case: 4.8.2.direction
title: A packet counts only for the direction that it names
requirements: [4.8.2.1.b]
applies: {levels: L1, modes: [SH, FS, SR]}
given: {speed: 15km/h}
steps:
  - balise: {packets: [{packet: 132, Q_DIR: 0}, {packet: 12, Q_DIR: 0}]}
  - balise: {reverse: true, packets: [{packet: 132, Q_DIR: 1}, {packet: 12, Q_DIR: 1}]}
  - {since: 1, always: {mode: $mode}, for: 1s}
  - balise: {reverse: true, packets: [{packet: 132, Q_DIR: 0}, {packet: 12, Q_DIR: 0}]}
  - expect: {mode: TR}
---
version: 1
case: 4.8.2.faulty-group-is-not-used
title: Nothing of a faulty group is used, but for packet 145, which only spares the brake
requirements: [4.8.2.1.a, 4.8.2.2]
applies: {levels: L1, modes: FS}
given: {speed: 15km/h}
steps:
  - balise: {telegrams: [{packets: [{packet: 145}, {packet: 72, text: Half a group}]}, {undecoded: true}]}
  - {always: {dmi: {no_text: Half a group}, tiu: {service_brake: false}}, for: 5s}
  - balise: {packets: [{packet: 145}, {packet: 72, text: A whole group}]}
  - expect: {dmi: {text: A whole group}}
  - balise: {telegrams: [{}, {undecoded: true}]}
  - {expect: {tiu: {service_brake: true}}, within: 6s}
---
version: 1
case: 4.8.2.marker-of-another-cover
title: A marker hides a telegram only if a stored cover has that very marker
requirements: [4.8.2.3]
applies: {levels: L1, modes: FS}
steps:
  - use: modes.cover.by-balise
  - use: modes.cover.held
  - use: modes.roll
  - balise: {telegrams: [{packets: [{packet: 0, NID_VBCMK: 6}, {packet: 72, text: Another marker}]}, {packets: {packet: 0, NID_VBCMK: 6}}]}
  - expect: {dmi: {text: Another marker}}
---
version: 1
case: 4.8.2.group-read-while-rolling-back
title: A group that is read while the train moves against its permitted direction is ignored
requirements: [4.8.2.1.e]
applies: {levels: L1, modes: [FS, SR]}
given: {speed: 15km/h}
steps:
  - move: {speed: 15km/h, distance: 40m}
  - move: {speed: 0km/h, hauled: true}
  - use: modes.plain-text.by-balise-backward
  - {since: 3, always: {dmi: {no_text: Workers ahead}}, for: 1s}
---
version: 1
case: 4.8.1.linking-comes-first
title: Linking in a message takes effect although it stands behind the authority
requirements: [4.8.1.6]
applies: {levels: L2, modes: FS}
given: {speed: 25km/h}
notes: The message refers to a group that is no longer the last, so that its linking decides how its distances are relocated.
steps:
  - let: {old: $lrbg, old_id: $lrbg_id}
  - balise: {at: $old + 100m, NID_BG: 901}
  - wait: 1s
  - rbc:
      message: 3
      NID_LRBG: $old_id
      packets: [{packet: 15, L_ENDSECTION: 1000}, {packet: 5, D_LINK: 60, NID_BG: 901, Q_LINKREACTION: 2, Q_LOCACC: 50}]
  - expect: {dmi: {authority_end: $old + 1040m}}
---
version: 1
case: 4.8.3.profiles-wait-for-the-border
title: Speed and gradient profiles that came before the border to level 1 serve the authority there, if the border was announced
requirements: [4.8.3.1.1.2.11, 4.8.3.1.1.2.13, 4.8.4.2.2.6, 4.8.4.2.2.7, 4.8.5.1, 4.4.17.1.2]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
variants: [{name: announced}, {name: gradient too early}, {name: speed too early}]
steps:
  - do:
      - {when: {variants: gradient too early}, use: modes.gradient.by-balise}
      - {when: {variants: speed too early}, use: modes.static-speed.by-balise}
      - use: modes.announce-L1
      - {unless: {variants: gradient too early}, use: modes.gradient.by-balise}
      - {unless: {variants: speed too early}, use: modes.static-speed.by-balise}
  - use: modes.roll
  - balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 3000}]}
  - do: [{when: {variants: announced}, expect: {mode: FS}}, {unless: {variants: announced}, expect: {mode: TR}}]
---
version: 1
case: 4.8.1.conditional-order-with-an-authority
title: An authority beside a conditional order is taken once that order has changed the level
requirements: [4.8.1.3, 4.8.1.3.1]
extends: modes-outside-etcs
steps:
  - authority: {end: $front + 2km, at: $ahead, packets: {packet: 46, M_LEVELTR: 2}}
  - expect: {mode: FS, level: L1}
---
version: 1
case: 4.8.1.old-level-judges-first
title: What the old level accepts is taken from the message that ends that level
requirements: [4.8.1.3.1]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 65, L_TSR: 900, V_TSR: 5}]}
  - expect: {level: L1, dmi: {permitted: 25km/h}}
---
version: 1
setup: modes-before-a-border
title: The train stands in FS, and 60 m ahead RBC A takes over from level 1, or RBC B from RBC A
applies: {levels: [L1, L2], modes: FS}
given: {session: true}
prepare:
  - let: {border: $lrbg + 80m}
  - {when: {levels: L1}, rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 80, M_LEVELTR: 3}}}
  - {when: {levels: L2}, rbc: {message: 24, packets: {packet: 131, D_RBCTR: 80, NID_RBC: $B.NID_RBC}}}
  - wait: 4s
---
version: 1
case: modes.early-restriction
title: The RBC beyond the border sends a restriction
values: {id: 1, limit: 30km/h}
steps:
  - do:
      - {when: {levels: L1}, rbc: {from: A, message: 24, packets: {packet: 65, NID_TSR: $id, L_TSR: 3000, V_TSR: $limit / 5km/h}}}
      - {when: {levels: L2}, rbc: {from: B, message: 24, packets: {packet: 65, NID_TSR: $id, L_TSR: 3000, V_TSR: $limit / 5km/h}}}
---
version: 1
case: modes.cross-the-border
title: The train runs 110 m on, and stops
steps:
  - move: {speed: 20km/h, distance: 110m}
  - use: modes.halt
---
version: 1
case: 4.8.5.three-sets
title: The buffer holds three messages until the border, and a fourth pushes out the oldest
requirements: [4.8.5.1, 4.8.5.2, 4.8.5.3, 4.8.5.5, 4.8.2.1.c]
extends: modes-before-a-border
steps:
  - for_each: {id: [1, 2, 3, 4], limit: [30km/h, 40km/h, 50km/h, 60km/h]}
    use: modes.early-restriction
    with: {id: $id, limit: $limit}
  - {since: 1, always: {dmi: {permitted: 120km/h}}, for: 2s}
  - use: modes.cross-the-border
  - expect: {dmi: {permitted: 40km/h}}
  - {always: {dmi: {permitted: 40km/h}}, for: 0.5s}
  - {since: 1, never: {dmi: {permitted: 30km/h}}, for: 1s}
---
version: 1
case: 4.8.5.order-of-reception
title: The buffered messages update one another in their order, and only the result is shown
requirements: [4.8.5.5, 4.8.5.6, 4.8.5.6.a, 4.8.5.6.b, 4.8.5.6.c]
extends: modes-before-a-border
steps:
  - {use: modes.early-restriction, with: {id: 1, limit: 10km/h}}
  - {use: modes.early-restriction, with: {id: 1, limit: 70km/h}}
  - use: modes.cross-the-border
  - expect: {dmi: {permitted: 70km/h}}
  - {always: {dmi: {permitted: 70km/h}}, for: 0.5s}
  - {since: 1, never: {dmi: {permitted: 10km/h}}, for: 1s}
---
version: 1
case: 4.8.5.no-mode-in-between
title: An authority on sight that the next buffered one replaces never leads to OS
requirements: [4.8.5.6, 4.8.5.6.c]
extends: modes-before-a-border
applies: {levels: L1, modes: FS}
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2580}, {packet: 80, M_MAMODE: 0}]}
  - rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 2080}}
  - use: modes.cross-the-border
  - expect: {level: L2, dmi: {authority_end: $border + 2km}}
  - {always: {level: L2, dmi: {authority_end: $border + 2km}}, for: 0.5s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 1}}, for: 1s}
---
version: 1
case: 4.8.5.another-order
title: An order for another level or RBC empties the buffer, and one for the same does not
requirements: [4.8.5.4, 4.8.5.4.a, 4.8.5.4.b]
extends: modes-before-a-border
variants: [{name: another}, {name: the same}]
steps:
  - use: modes.early-restriction
  - do:
      - {when: {levels: L1, variants: another}, rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 80, M_LEVELTR: 4}}}
      - {when: {levels: L2, variants: another}, rbc: {from: A, message: 24, packets: {packet: 131, D_RBCTR: 80, NID_RBC: $C.NID_RBC}}}
      - wait: 4s
      - {when: {levels: L1}, rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 85, M_LEVELTR: 3}}}
      - {when: {levels: L2}, rbc: {from: A, message: 24, packets: {packet: 131, D_RBCTR: 85, NID_RBC: $B.NID_RBC}}}
  - use: modes.cross-the-border
  - do:
      - {when: {variants: another}, always: {level: L2, dmi: {permitted: 120km/h}}, for: 1s}
      - {when: {variants: the same}, expect: {dmi: {permitted: 30km/h}}}
      - {when: {variants: the same}, always: {dmi: {permitted: 30km/h}}, for: 0.5s}
---
version: 1
case: 4.8.5.session-ends
title: The end of its RBC's session empties the buffer
requirements: [4.8.5.4, 4.8.5.4.c, 4.8.2.1.c.1]
extends: modes-before-a-border
steps:
  - use: modes.early-restriction
  - do:
      - {when: {levels: L1}, do: [{rbc: {from: A, message: 24, packets: {packet: 42, Q_RBC: 0}}}, {expect: {no_session: A}}]}
      - {when: {levels: L2}, do: [{rbc: {from: B, message: 24, packets: {packet: 42, Q_RBC: 0}}}, {expect: {no_session: B}}]}
  - use: modes.cross-the-border
  - {since: 1, always: {dmi: {permitted: 120km/h}}, for: 1s}
---
version: 1
case: 4.8.5.conditional-stop
title: A buffered conditional stop is acknowledged at the border, and refuses the authority behind it
requirements: [4.8.5.7, 4.8.5.8, 4.8.2.1.c.2]
extends: modes-before-a-border
applies: {levels: L2, modes: FS}
steps:
  - let: {stop: $lrbg + 1500m}
  - rbc: {from: B, message: 15, NID_EM: 3, D_EMERGENCYSTOP: 1500}
  - rbc: {from: B, message: 18, NID_EM: 3}
  - authority: {from: B, end: $border + 3km}
  - {since: 2, never: {rtm: {to: B, message: 147}}, for: 2s}
  - move: {speed: 20km/h, wait: false}
  - {expect: {rtm: {to: B, message: 147, NID_EM: 3}}, within: 20s}
  - move: {speed: 0km/h}
  - {always: {dmi: {authority_end: $stop}}, for: 1s}
---
version: 1
case: 4.8.5.stop-passed-since-its-reception
title: A buffered conditional stop is judged by where the train was when it came, and so trips a train that has passed it since
requirements: [4.8.5.7]
extends: modes-before-a-border
applies: {levels: L1, modes: FS}
steps:
  - rbc: {message: 15, NID_EM: 3, D_EMERGENCYSTOP: 40}
  - move: {speed: 20km/h}
  - let: {scale: $train_speed / $measured_speed}
  - {expect: {mode: TR}, at: {front: $lrbg + ($border - $lrbg) * $scale}}
  - expect: {rtm: {to: A, message: 147, NID_EM: 3, Q_EMERGENCYSTOP: 0}}
---
version: 1
case: 4.8.2.shortening-from-the-accepting-rbc
title: A request to shorten from the accepting RBC is refused, and not kept for the border
requirements: [4.8.2.1.c.2]
extends: modes-before-a-border
applies: {levels: L2, modes: FS}
steps:
  - rbc: {from: B, message: 9, packets: {packet: 15, L_ENDSECTION: 3000}}
  - use: modes.cross-the-border
  - {since: 1, never: {rtm: {to: B, message: 137}}, for: 2s}
