version: 1
case: modes.limited-by-radio
title: An authority for LS that ends 3 km from the last group, with a slower stretch on the way
values: {end_speed: 0km/h, slowest: 80km/h}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: $end_speed / 5km/h, L_ENDSECTION: 3000}
        - {packet: 80, M_MAMODE: 2, L_MAMODE: 3000}
        - {packet: 27, D_STATIC: 0, V_STATIC: 40, D_STATIC(1): 1000, V_STATIC(1): $slowest / 5km/h, D_STATIC(2): 500, V_STATIC(2): 40,
           D_STATIC(3): 2000, V_STATIC(3): 4, D_STATIC(4): 5000, V_STATIC(4): 127}
---
version: 1
case: 4.4.19.1.4.7-without-the-marker
title: Without the marker the lowest speed is shown whenever the authority ends below the speed of LS
requirements: [4.4.19.1.4, 4.4.19.1.4.a, 4.4.19.1.4.b, 4.4.19.1.4.7, 4.4.19.1.4.7.a, 4.5.2.1.73, 4.7.2.2.9]
applies: {levels: L2, modes: LS}
steps:
  - {use: modes.limited-by-radio, with: {end_speed: 60km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 44, V_LSSMA: 60}}
  - {use: modes.limited-by-radio, with: {end_speed: 95km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 44, V_LSSMA: 80}}
  - {use: modes.limited-by-radio, with: {end_speed: 100km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 44, V_LSSMA: 1023}}
  - expect: {dmi: {no_symbol: LS01}}
  - {use: modes.limited-by-radio, with: {end_speed: 0km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 44, V_LSSMA: 0}}
  - rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 0}}
  - {always: {dmi: {symbol: LS01}}, for: 2s}
  - authority: {end: $front + 3km}
  - expect: {mode: FS, dmi: {no_symbol: LS01}}
---
version: 1
case: 4.4.19.1.4.7.b-slow-train
title: Without the marker a lowest speed that is the train's own is not shown
requirements: [4.4.19.1.4.7, 4.4.19.1.4.7.b]
applies: {levels: L2, modes: LS}
vehicle: {train: {max_speed_kmh: 60}}
steps:
  - {use: modes.limited-by-radio, with: {end_speed: 55km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 44, V_LSSMA: 55}}
  - {use: modes.limited-by-radio, with: {end_speed: 60km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 44, V_LSSMA: 1023}}
---
version: 1
case: 4.4.19.1.4.a-passed-restriction
title: A restriction counts for the lowest speed until the min safe front end has left it
requirements: [4.4.19.1.4.a]
applies: {levels: L2, modes: LS}
given: {speed: 20km/h}
steps:
  - {use: modes.limited-by-radio, with: {end_speed: 90km/h}}
  - let: {end: $lrbg + 100m}
  - rbc: {message: 24, packets: {packet: 65, L_TSR: 100, Q_FRONT: 1, V_TSR: 25km/h / 5km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 44, V_LSSMA: 25}}
  - {expect: {jru: {NID_MESSAGE_JRU: 44, V_LSSMA: 80}}, at: {min_front: $end}}
---
version: 1
setup: modes-marked-for-ls
title: The generic marker for LS is stored, and the lowest speed is not shown
given: {speed: 10km/h}
prepare:
  - balise: {packets: {packet: 181}}
  - wait: 1s
initially: {dmi: {no_symbol: LS01}}
---
version: 1
case: modes.toggle-on
title: An authority for LS with the order to show the lowest speed after a delay, from the level's own medium
values: {delay: 0}
steps:
  - do:
      - when: {levels: L1}
        balise: {packets: [{packet: 12, L_ENDSECTION: round(3km - $ahead)}, {packet: 80, M_MAMODE: 2}, {packet: 181}, {packet: 180, Q_LSSMA: 1, T_LSSMA: $delay}]}
      - unless: {levels: L1}
        rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2, L_MAMODE: 3000}, {packet: 180, Q_LSSMA: 1, T_LSSMA: $delay}]}
---
version: 1
case: 4.4.19.1.4.2.a-delay-by-radio
title: By radio the delay counts from the time stamp, and an order to hide ends the display
requirements: [4.4.19.1.4.2, 4.4.19.1.4.2.a, 4.4.19.1.4.3, 4.4.19.1.4.5, 4.4.19.1.4.5.b, 4.8.3.1.1.2.123, 4.8.3.1.1.2.126, 4.8.3.1.1.2.128, 4.8.4.2.2.64,
  4.8.4.2.2.65, 4.8.4.2.2.66]
extends: modes-marked-for-ls
applies: {levels: [L2, L3], modes: LS}
steps:
  - fault: {wire: rtm, way: to-gateway, delay: 3s}
  - rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 1, T_LSSMA: 8}}
  - {expect: {dmi: {symbol: LS01}}, after: 7500ms, within: 9s}
  - fault: {wire: rtm, restore: true}
  - rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 0}}
  - expect: {dmi: {no_symbol: LS01}}
---
version: 1
case: 4.4.19.1.4.2.b-delay-by-balise
title: From a group the delay counts from its first balise, and an order to hide ends the display
requirements: [4.4.19.1.4.2, 4.4.19.1.4.2.b, 4.4.19.1.4.3, 4.4.19.1.4.5.b, 4.8.3.1.1.2.125, 4.8.3.1.1.2.127]
extends: modes-marked-for-ls
applies: {levels: L1, modes: LS}
steps:
  - balise: {balises: 4, wait: false, packets: {packet: 180, Q_LSSMA: 1, T_LSSMA: 8}}
  - expect: {jru: {NID_MESSAGE_JRU: 6, N_PIG: 0}}
  - {expect: {dmi: {symbol: LS01}}, after: 7500ms, within: 9s}
  - balise: {packets: {packet: 180, Q_LSSMA: 0}}
  - expect: {dmi: {no_symbol: LS01}}
---
version: 1
case: 4.4.19.1.4.2.c-delay-from-the-border
title: For an order that waited in the buffer the delay counts from the change of level
requirements: [4.4.19.1.4.2.c, 4.8.3.1.1.2.126, 4.8.4.2.2.65, 4.10.1.3.3.52]
extends: modes-marked-for-ls
applies: [{levels: L1, modes: FS}, {levels: L0, modes: UN}]
given: {session: true}
steps:
  - rbc: {message: 24, packets: {packet: 41, D_LEVELTR: 70, M_LEVELTR: 3}}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, M_MAMODE: 2, L_MAMODE: 3000}
        - {packet: 180, Q_LSSMA: 1, T_LSSMA: 4}
        - {packet: 21, G_A: 0, D_GRADIENT(1): 4000, G_A(1): 255}
        - {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 4000, V_STATIC(1): 127}
  - {expect: {level: L2, mode: LS}, within: 40s}
  - {expect: {dmi: {symbol: LS01}}, after: 3500ms, within: 5s}
---
version: 1
case: 4.4.19.1.4.4-next-order-ends-the-wait
title: Any new order deletes one whose delay has not run out
requirements: [4.4.19.1.4.4]
extends: modes-marked-for-ls
applies: {levels: L2, modes: LS}
steps:
  - rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 1, T_LSSMA: 4}}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 0}}
  - {always: {dmi: {no_symbol: LS01}}, for: 6s}
  - rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 1, T_LSSMA: 3}}
  - wait: 1s
  - rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 1, T_LSSMA: 8}}
  - {expect: {dmi: {symbol: LS01}}, after: 7500ms, within: 9s}
---
version: 1
case: 4.4.19.1.4.5.a-new-delay-hides
title: A new order with a delay hides the lowest speed until then, and one without leaves it
requirements: [4.4.19.1.4.5, 4.4.19.1.4.5.a]
extends: modes-marked-for-ls
applies: {levels: L1, modes: LS}
steps:
  - use: modes.toggle-on
  - expect: {dmi: {symbol: LS01}}
  - use: modes.toggle-on
  - {since: 3, always: {dmi: {symbol: LS01}}, for: 2s}
  - {use: modes.toggle-on, with: {delay: 6}}
  - {expect: {dmi: {no_symbol: LS01}}, within: 1s}
  - {expect: {dmi: {symbol: LS01}}, within: 7s}
---
version: 1
case: 4.4.19.1.4.6-entry
title: LS begins with the lowest speed shown only if the same authority orders it
requirements: [4.4.19.1.4.6, 4.8.4.2.11, 4.8.4.2.2.65, 4.10.1.3.3.53]
extends: modes-marked-for-ls
applies: {levels: L2, modes: [FS, OS]}
steps:
  - driver: {attentive: true}
  - use: modes.toggle-on
  - expect: {mode: LS, dmi: {symbol: LS01}}
  - authority: {end: $front + 3km}
  - expect: {mode: FS}
  - authority: {end: $front + 3km, mode: LS}
  - expect: {mode: LS}
  - {always: {dmi: {no_symbol: LS01}}, for: 3s}
---
version: 1
case: 4.4.19.1.4.6-order-before-the-area
title: Outside LS an order is refused unless the train is inside the LS area that comes with it
requirements: [4.8.4.2.11, 4.8.4.2.2.65]
extends: modes-marked-for-ls
applies: {levels: L2, modes: FS}
steps:
  - driver: {attentive: true}
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 80, D_MAMODE: 50, M_MAMODE: 2, L_MAMODE: 2000}
        - {packet: 180, Q_LSSMA: 1, T_LSSMA: 20}
  - {expect: {mode: LS}, within: 19s}
  - {always: {dmi: {no_symbol: LS01}}, for: 22s}
---
version: 1
case: 4.4.19.1.4.2-order-refused
title: An order to show or hide is refused from the other level's medium
requirements: [4.8.3.1.1.2.125, 4.8.3.1.1.2.126, 4.8.3.1.1.2.127, 4.8.3.1.1.2.128]
extends: modes-marked-for-ls
applies: {levels: [L1, L2], modes: LS}
given: {session: true}
steps:
  - do:
      - {when: {levels: L2}, balise: {packets: {packet: 180, Q_LSSMA: 1}}}
      - {when: {levels: L1}, rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 1}}}
  - {always: {dmi: {no_symbol: LS01}}, for: 3s}
  - use: modes.toggle-on
  - expect: {dmi: {symbol: LS01}}
  - do:
      - {when: {levels: L2}, balise: {packets: {packet: 180, Q_LSSMA: 0}}}
      - {when: {levels: L1}, rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 0}}}
  - {always: {dmi: {symbol: LS01}}, for: 3s}
---
version: 1
case: 4.4.19.1.4.2-order-under-an-emergency-stop
title: The RBC's order to show is refused while an emergency stop is pending
requirements: [4.8.3.1.1.7, 4.8.3.1.1.2.126]
extends: modes-marked-for-ls
applies: {levels: L2, modes: LS}
steps:
  - rbc: {message: 15, NID_EM: 2, D_EMERGENCYSTOP: 3000}
  - rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 1}}
  - {always: {dmi: {no_symbol: LS01}}, for: 3s}
  - rbc: {message: 18, NID_EM: 2}
  - rbc: {message: 24, packets: {packet: 180, Q_LSSMA: 1}}
  - expect: {dmi: {symbol: LS01}}
---
version: 1
case: 4.4.19.1.4.8-marker-deleted
title: A group with a profile for LS but without the marker deletes it
requirements: [4.4.19.1.4.8]
extends: modes-marked-for-ls
applies: {levels: L1, modes: LS}
steps:
  - balise: {packets: [{packet: 12, L_ENDSECTION: 3000}, {packet: 80, M_MAMODE: 2, L_MAMODE: 3000}, {packet: 181}]}
  - {always: {dmi: {no_symbol: LS01}}, for: 2s}
  - balise: {packets: [{packet: 12, L_ENDSECTION: 2000}, {packet: 80, M_MAMODE: 2, L_MAMODE: 2000}]}
  - expect: {dmi: {symbol: LS01}}
---
version: 1
case: 4.4.19.1.4.8-marker-outlasts-the-modes
title: The marker is taken in any mode, and outlasts the loss of power
requirements: [4.8.4.2.2.64, 4.10.1.3.3.52]
applies: [{levels: L1, modes: [SB, PS, SH, FS, SR, OS, SL, NL, TR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 10km/h}
steps:
  - balise: {packets: {packet: 181}}
  - move: {speed: 0km/h}
  - use: modes.power-off
  - tiu: {cab: A, sleeping: false, non_leading: false, passive_shunting: false}
  - use: modes.power-on-2
  - use: modes.ls-by-radio
  - {always: {dmi: {no_symbol: LS01}}, for: 2s}
