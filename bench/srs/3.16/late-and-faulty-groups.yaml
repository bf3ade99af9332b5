version: 1
case: 3.16.2.3.just-beyond-the-window-at-full-speed
title: At full speed a group a few metres beyond its window is rejected, and the train is tripped
requirements: [3.4.4.4.3, 3.16.2.3.1.b, 3.16.2.3.1.1]
applies: {levels: L1, modes: FS}
given: {speed: 120km/h}
notes: The min safe antenna is at the end of the window after (110 m + 12 m + 5 m) / 0.95, which is 133.7 m.
variants:
  - {name: a, values: {place: 135.5m, lead: 20m}}
  - {name: b, values: {place: 135.5m, lead: 21.1m}}
  - {name: c, values: {place: 135.5m, lead: 22.2m}}
  - {name: d, values: {place: 135.5m, lead: 23.3m}}
  - {name: e, values: {place: 136.5m, lead: 20m}}
  - {name: f, values: {place: 136.5m, lead: 21.1m}}
  - {name: g, values: {place: 136.5m, lead: 22.2m}}
  - {name: h, values: {place: 136.5m, lead: 23.3m}}
  - {name: i, values: {place: 138m, lead: 20m}}
  - {name: j, values: {place: 138m, lead: 21.1m}}
  - {name: k, values: {place: 138m, lead: 22.2m}}
  - {name: l, values: {place: 138m, lead: 23.3m}}
steps:
  - move: {speed: 160km/h, hauled: true}
  - let: {ref: $front + $lead, scale: $train_speed / $measured_speed}
  - balise: {at: $ref, packets: {packet: 5, D_LINK: 100, NID_BG: 901, Q_LOCACC: 10}}
  - balise: {NID_BG: 901, balises: 1, at: $ref + $place * $scale, packets: {packet: 72, text: taken}, wait: false}
  - {expect: {mode: TR}, within: 5s}
  - {since: 4, always: {dmi: {no_text: taken}}, for: 6s}
---
version: 1
case: 3.16.2.4.inhibition-for-one-direction
title: Two balises of three give the direction, so an inhibition for that direction holds
requirements: [3.16.2.4.4.1.b, 3.16.2.5.1.1.b]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: linked, values: {link: 1}}, {name: unlinked, values: {link: 0}}]
steps:
  - balise: {Q_LINK: $link, telegrams: [{packets: {packet: 145, Q_DIR: 1}}, {}, {missing: true}]}
  - {always: {tiu: {service_brake: false}}, for: 6s}
  - balise: {Q_LINK: $link, telegrams: [{}, {}, {missing: true}]}
  - {expect: {tiu: {service_brake: true}}, within: 6s}
---
version: 1
case: 3.16.2.5.single-balise-with-a-loop-header
title: A single balise whose telegram says that it comes from a loop is a faulty group
requirements: [3.16.1.1.a, 3.16.2.2.1]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: whole header}, {name: only Q_MEDIA}]
steps:
  - do:
      - {when: {variants: whole header}, balise: {hex: A08020007FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFC0}}
      - {when: {variants: only Q_MEDIA}, balise: {hex: A0807F802000FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFC0}}
  - {expect: {jru: {NID_MESSAGE_JRU: 12}}, within: 6s}
  - expect: {tiu: {service_brake: true}, dmi: {text: Balise read error}}
