version: 1
case: procedure.covered
title: A group with the marker is ignored, though it would trip the train
values: {marker: 5}
steps:
  - balise:
      telegrams:
        - packets: [{packet: 0, NID_VBCMK: $marker}, {packet: 12}]
        - packets: {packet: 0, NID_VBCMK: $marker}
  - {always: {mode: SR, tiu: {service_brake: false, emergency_brake: false}}, for: 1s}
---
version: 1
case: procedure.uncovered
title: A group with the marker is read, and its text is shown
values: {marker: 5, words: No cover, region: $country}
steps:
  - balise:
      NID_C: $region
      telegrams:
        - packets: [{packet: 0, NID_VBCMK: $marker}, {packet: 72, text: $words}]
        - packets: {packet: 0, NID_VBCMK: $marker}
  - expect: {dmi: {text: $words}}
---
version: 1
setup: procedure-cover-set
title: A group has set cover 5 for a day
applies: {levels: L1, modes: SR}
given: {speed: 10km/h}
prepare:
  - balise: {packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: 5, T_VBC: 1}}
---
version: 1
case: 3.15.9.set-and-removed-by-groups
title: Each cover hides the groups with its own marker until a group removes it
requirements: [3.15.9.1, 3.15.9.1.a, 3.15.9.3, 3.15.9.3.a, 3.15.9.5, 3.15.9.5.a]
extends: procedure-cover-set
steps:
  - use: procedure.covered
  - {use: procedure.uncovered, with: {marker: 6, words: Another marker}}
  - balise: {packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: 6}}
  - use: procedure.covered
  - balise: {packets: {packet: 6, Q_VBCO: 0, NID_VBCMK: 5}}
  - use: procedure.uncovered
  - {use: procedure.covered, with: {marker: 6}}
---
version: 1
case: 3.15.9.errors-under-the-cover
title: A spare value under a cover causes no reaction
requirements: [3.15.9.3.b]
extends: procedure-cover-set
steps:
  - balise:
      telegrams:
        - packets: [{packet: 0, NID_VBCMK: 5}, {packet: 65, Q_SCALE: 3}]
        - packets: {packet: 0, NID_VBCMK: 5}
  - {always: {tiu: {service_brake: false}, dmi: {no_text: Balise read error}}, for: 6s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 12}}, for: 1s}
---
version: 1
case: 3.15.9.another-country
title: A group of another country is read despite the marker, and deletes the cover
requirements: [3.15.9.1.a, 3.15.9.3.a, 3.15.9.5.d]
extends: procedure-cover-set
steps:
  - {use: procedure.uncovered, with: {region: $country + 1, words: Abroad}}
  - use: procedure.uncovered
---
version: 1
case: 3.15.9.faulty-group-of-another-country
title: A group of another country that is not consistent leaves the cover in place
requirements: [3.15.9.5.d]
extends: procedure-cover-set
steps:
  - driver: {attentive: true}
  - balise: {NID_C: $country + 1, Q_LINK: 0, telegrams: [{M_MCOUNT: 1, packets: {packet: 145}}, {M_MCOUNT: 2, packets: {packet: 145}}]}
  - move: {speed: 0}
  - wait: 2s
  - move: {speed: 10km/h}
  - use: procedure.covered
---
version: 1
case: 3.15.9.replaced-by-one-that-has-run-out
title: The same cover with a validity of no days replaces the first, and so ends it
requirements: [3.15.9.1.b, 3.15.9.4, 3.15.9.5.b]
extends: procedure-cover-set
steps:
  - balise: {packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: 5, T_VBC: 0}}
  - use: procedure.uncovered
---
version: 1
case: 3.15.9.outlasts-the-power
title: A cover still holds after the on-board has been switched off
requirements: [3.15.9.5]
extends: procedure-cover-set
steps:
  - move: {speed: 0}
  - onboard: power-off
  - wait: 5s
  - onboard: power-on
  - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - driver: {mission: L1}
  - move: {speed: 10km/h}
  - use: procedure.covered
---
version: 1
case: 3.15.9.set-by-the-driver
title: The driver sets a cover while giving an identity, and removes it before a later start
requirements: [3.15.9.2, 3.15.9.5.c, 5.4.3.2.S1.3, 5.4.5.3.i]
applies: {levels: L1, modes: SR}
notes: The codes are those of 11.3.12.5 and 11.3.13.5 of the DMI specification.
steps:
  - use: procedure.reopen-desk
  - driver: {press: Settings}
  - expect: {dmi: {enabled: Set VBC, disabled: Remove VBC}}
  - driver: {press: Set VBC, enter: {VBC code: $country * 64 + 3 * 65536 + 5}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 28, NID_VBCMK: 5, NID_C: $country, T_VBC: 3}}
  - driver: {press: Close}
  - driver: {mission: L1}
  - driver: {press: Settings}
  - expect: {dmi: {disabled: [Set VBC, Remove VBC]}}
  - move: {speed: 10km/h}
  - use: procedure.covered
  - move: {speed: 0}
  - use: procedure.reopen-desk
  - driver: {enter: {Driver ID: "7"}}
  - driver: {select: Remove VBC, enter: {VBC code: $country + 5 * 1024}, validate: true}
  - expect: {jru: {NID_MESSAGE_JRU: 29, NID_VBCMK: 5, NID_C: $country}}
  - use: procedure.enter-train-data
  - driver: {select: Start}
  - expect: {dmi: {ack: SR}}
  - driver: {acknowledge: true}
  - move: {speed: 10km/h}
  - use: procedure.uncovered
