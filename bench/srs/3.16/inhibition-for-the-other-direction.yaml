version: 1
case: 3.16.2.4.inhibition-for-the-other-direction
title: Two balises of three give the direction, so an inhibition for the other direction is ignored
requirements: [3.6.3.1.3, 3.16.2.4.4.1.b, 3.16.2.5.1.1.b]
extends: running
applies: {levels: L1, modes: FS}
variants: [{name: linked, values: {link: 1}}, {name: unlinked, values: {link: 0}}]
steps:
  - balise: {Q_LINK: $link, telegrams: [{packets: {packet: 145, Q_DIR: 1}}, {}, {missing: true}]}
  - {always: {tiu: {service_brake: false}}, for: 6s}
  - balise: {Q_LINK: $link, telegrams: [{packets: {packet: 145, Q_DIR: 0}}, {}, {missing: true}]}
  - {expect: {tiu: {service_brake: true}}, within: 6s}
