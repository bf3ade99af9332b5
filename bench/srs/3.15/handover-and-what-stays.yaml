version: 1
case: 3.15.1.sleeping-engine-hauled-backward
title: A sleeping engine that is hauled backward reports the border where it lies in that direction
requirements: [3.15.1.3.1.b, 3.15.1.3.1.c]
applies: {levels: L2, modes: SL}
variants: [{name: nominal}, {name: reverse}]
steps:
  - move: {speed: -25km/h, hauled: true}
  - let: {group: $front - 40m}
  - do:
      - when: {variants: nominal}
        balise: {at: $group, reverse: true, packets: {packet: 131, Q_DIR: 1, D_RBCTR: 400, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}, wait: false}
      - when: {variants: reverse}
        balise: {at: $group, packets: {packet: 131, Q_DIR: 0, D_RBCTR: 400, NID_RBC: $B.NID_RBC, Q_SLEEPSESSION: 1}, wait: false}
  - {expect: {session: B}, within: 15s}
  - wait: 3s
  - use: radio-link.look-from-here
  - {never: {rtm: {to: A, message: 136}}, for: 36s}
  - {expect: {rtm: {to: A, message: 136}}, within: 58s}
  - {expect: {rtm: {to: A, message: 136}}, within: 22s}
---
version: 1
case: 3.15.1.rear-end-after-a-misplaced-group
title: A misplaced group read astride the border does not move the place of the rear end's report
requirements: [3.6.4.3.b, 3.15.1.3.1.c]
extends: group-nearer-than-announced
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 300}}
notes: The border lies 90 m before group 901, and the min safe rear end is there after (210 m + 63 m + 5 m) / 0.95.
steps:
  - balise: {Q_LINK: 0, at: $unlinked, packets: {packet: 131, D_RBCTR: 20, NID_RBC: $B.NID_RBC}}
  - move: {until: $ref + 200m}
  - use: radio-link.look-from-here
  - note: The 294 m after group 901 are a distance that the odometer measures.
    expect: {rtm: {to: A, message: 136}}
    at: {front: $ref + 150m + 294m * ($train_speed / $measured_speed), early: 12m, late: 14m}
---
version: 1
case: 3.15.1.new-train-data-before-the-border
title: New train data delete the authority that the accepting RBC has sent
requirements: [3.18.3.7]
extends: radio-link-border-ahead
values: {to_border: 130m}
vehicle: {entry: fixed, train_types: [{name: Plain, length_m: 40}, {name: Tilting, length_m: 40, cant_deficiency: 245}]}
steps:
  - rbc: {from: B, message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 21}, {packet: 27}]}
  - move: {speed: 0}
  - wait: 1s
  - driver: {select: Train data, enter: {Train type: Tilting}, validate: true}
  - driver: {home: true}
  - expect: {rtm: {to: A, message: 129}}
  - wait: 2s
  - authority: {from: A, end: $border + 500m}
  - move: {speed: 25km/h, until: $border + 20m}
  - use: radio-link.look-from-here
  - {always: {dmi: {authority_end: $border + 500m}}, for: 1s}
---
version: 1
case: 3.15.1.stored-rbc-before-the-border
title: Before the border the stored RBC is still the one that hands over
requirements: [3.15.1.3.5]
extends: radio-link-border-ahead
values: {to_border: 200m}
steps:
  - move: {speed: 0}
  - driver: {select: Data view, press: Next}
  - expect: {dmi: {echo: {RBC ID: $A.id}}}
---
version: 1
case: 3.15.1.nothing-comes-back-after-the-border
title: Beyond the border the old RBC's inhibition is gone, and the new RBC's held text comes only once
requirements: [3.11.5.14.2, 4.8.5.5]
extends: radio-link-border-ahead
steps:
  - rbc: {from: A, message: 24, packets: {packet: 64}}
  - rbc: {from: B, message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, text: held}}
  - move: {until: $border + 10m}
  - expect: {dmi: {text: held, ack: plain text}}
  - driver: {acknowledge: true}
  - balise: {packets: {packet: 65, NID_TSR: 5, L_TSR: 2000, V_TSR: 8}}
  - expect: {dmi: {permitted: 40km/h}}
  - {always: {dmi: {no_text: held, ack: none}}, until: $border + 90m}
  - {use: radio-link.end-session, with: {rbc: A}}
  - let: {next: $lrbg + round($front - $lrbg) + 70m}
  - rbc: {from: B, message: 24, packets: {packet: 131, D_RBCTR: round($next - $lrbg), NID_RBC: $C.NID_RBC}}
  - expect: {session: C}
  - {always: {dmi: {no_text: held, ack: none}}, until: $next + 20m}
