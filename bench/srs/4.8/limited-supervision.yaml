# Without the marker of the generic LS function, LS shows the lowest supervised speed whenever the authority ends in a stop.
version: 1
case: 4.8.4.ls-marker
title: The marker is taken in FS, LS and OS and in levels 1 to 3, and is kept on the way through those modes into LS
requirements: [4.8.4.2.2.64, 4.8.3.1.1.2.123, 4.10.1.3.3.52]
applies: [{levels: L1, modes: [FS, LS, OS]}, {levels: [L2, L3], modes: LS}]
given: {speed: 20km/h}
variants: [{name: marker}, {name: no marker}]
steps:
  - driver: {attentive: true}
  - do:
      - wait: 100ms
      - when: {modes: FS}
        balise: {packets: [{packet: 12, L_ENDSECTION: 3000}, {packet: 80, D_MAMODE: 60, M_MAMODE: 0, L_MAMODE: 20, D_MAMODE(1): 20, M_MAMODE(1): 2}]}
      - when: {modes: OS}
        balise: {packets: [{packet: 12, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 0, L_MAMODE: 30, D_MAMODE(1): 100, M_MAMODE(1): 2}]}
      - {when: {variants: marker}, balise: {packets: {packet: 181}}}
  - do:
      - {when: {modes: FS}, expect: {mode: OS}, within: 20s}
      - {when: {modes: OS}, expect: {mode: FS}, within: 20s}
      - {expect: {mode: LS}, within: 20s}
  - do: [{when: {variants: marker}, use: modes.lssma-on.missing}, {unless: {variants: marker}, use: modes.lssma-on.held}]
---
version: 1
case: 4.8.4.lssma-with-the-profile
title: Outside LS the order to show the speed is taken only with a profile that puts the train into LS at once, and never in SB
requirements: [4.8.4.2.2.65, 4.8.4.2.11, 4.10.1.3.3.53]
applies: {levels: L1, modes: [SB, FS, SR, OS]}
given: {speed: 20km/h}
variants: [{name: at once, values: {start: 0}}, {name: ahead, values: {start: 50}}]
steps:
  - driver: {attentive: true}
  - balise:
      packets:
        - {packet: 12, L_ENDSECTION: 3000}
        - {packet: 21}
        - {packet: 27}
        - {packet: 80, D_MAMODE: $start, M_MAMODE: 2}
        - {packet: 181}
        - {packet: 180, Q_LSSMA: 1, T_LSSMA: $start / 5}
  - {expect: {mode: LS}, within: 20s}
  - do:
      - {when: {modes: [FS, SR, OS], variants: at once}, use: modes.lssma-on.held}
      - {when: {modes: [FS, SR, OS], variants: ahead}, always: {dmi: {no_symbol: LS01}}, for: 12s}
      - {when: {modes: SB}, always: {dmi: {no_symbol: LS01}}, for: 12s}
---
version: 1
case: 4.8.4.lssma-at-the-border
title: In UN and SN the order to show the speed waits with its profile for the level that its medium belongs to
requirements: [4.8.4.2.2.65, 4.8.3.1.1.2.125, 4.8.3.1.1.2.126]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {session: true}
variants: [{name: balise}, {name: radio}]
steps:
  - driver: {attentive: true}
  - do:
      - when: {variants: balise}
        do:
          - use: modes.announce-L1
          - use: modes.roll
          - balise: {packets: [{packet: 12, L_ENDSECTION: 3000}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 2}, {packet: 181}, {packet: 180, Q_LSSMA: 1, T_LSSMA: 0}]}
          - use: modes.level-1-alone
      - when: {variants: radio}
        do:
          - use: modes.announce-L2
          - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 2}, {packet: 180, Q_LSSMA: 1, T_LSSMA: 0}]}
          - use: modes.level-2-alone
  - use: modes.ls-marker.by-balise
  - expect: {mode: LS}
  - use: modes.lssma-on.held
