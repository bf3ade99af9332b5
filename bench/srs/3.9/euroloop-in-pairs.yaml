version: 1
case: 3.9.2.not-announced
title: A loop is not used before its marker, after a marker for the other direction, or after the marker of another loop
requirements: [3.9.2.6, 3.9.2.10, 3.16.2.4.9]
extends: running
vehicle: {euroloop: true}
applies: {levels: L1, modes: SR}
steps:
  - euroloop: {NID_LOOP: 0, packets: {packet: 254}}
  - balise: {packets: {packet: 134, Q_DIR: 0, NID_LOOP: 7}}
  - euroloop: {NID_LOOP: 7, packets: {packet: 254}}
  - balise: {packets: {packet: 134, NID_LOOP: 7}}
  - balise: {packets: {packet: 134, NID_LOOP: 8}}
  - euroloop: {NID_LOOP: 7, packets: {packet: 254}}
  - {since: 1, never: {dmi: {text: Trackside malfunction}}, for: 1s}
  - euroloop: {NID_LOOP: 8, packets: {packet: 254}}
  - expect: {dmi: {text: Trackside malfunction}}
---
version: 1
case: 3.9.2.marker-passed-in-reverse
title: A marker that is passed against its direction turns the loop's directions round
requirements: [3.9.2.3, 3.9.2.9, 3.6.2.3.1]
extends: loop-ahead
applies: {levels: L1, modes: FS}
variants: [{name: same, values: {same: 1, length: 2000m}}, {name: opposite, values: {same: 0, length: 1000m}}]
steps:
  - balise: {Q_LINK: 0, reverse: true, packets: {packet: 134, NID_LOOP: 9, Q_LOOPDIR: $same}}
  - wait: 1s
  - euroloop:
      NID_LOOP: 9
      packets:
        - {packet: 136, Q_DIR: 1, NID_BG: 902}
        - {packet: 12, Q_DIR: 1, L_ENDSECTION: 1000}
        - {packet: 136, Q_DIR: 0, NID_BG: 902}
        - {packet: 12, Q_DIR: 0, L_ENDSECTION: 2000}
  - expect: {dmi: {authority_end: $signal + $length}}
---
version: 1
case: 3.9.2.inconsistent
title: A loop message with a spare value changes nothing, and another group than the main signal does not end the infill
requirements: [3.9.2.11]
extends: loop-ahead
applies: {levels: L1, modes: FS}
steps:
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1000}]}
  - expect: {dmi: {authority_end: $signal + 1000m}}
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 2000}, {packet: 21, Q_SCALE: 3}]}
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 904}, {packet: 12, L_ENDSECTION: 2000}]}
  - {always: {mode: FS, dmi: {authority_end: $signal + 1000m}}, for: 1s}
  - balise: {Q_LINK: 0}
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 12, L_ENDSECTION: 1500}]}
  - expect: {dmi: {authority_end: $signal + 1500m}}
  - expect: {jru: {NID_MESSAGE_JRU: 7, NID_LOOP: 7, L_ENDSECTION: 1500}}
  - {never: {jru: {NID_MESSAGE_JRU: 7}}, for: 1s}
---
version: 1
case: 3.9.2.next-loop
title: After the main signal, the marker of the next loop lets infill be used again
requirements: [3.9.2.10, 3.9.2.11]
extends: running
vehicle: {euroloop: true}
applies: {levels: L1, modes: [FS, LS]}
steps:
  - let: {ref: $ahead}
  - balise: {at: $ref, packets: [{packet: 5, D_LINK: 40, NID_BG: 902, Q_LOCACC: 1, D_LINK(1): 100, NID_BG(1): 903, Q_LOCACC(1): 1}, {packet: 134, NID_LOOP: 7}]}
  - euroloop: {NID_LOOP: 7, packets: [{packet: 136, NID_BG: 902}, {packet: 66, NID_TSR: 1}]}
  - balise: {at: $ref + 40m, NID_BG: 902, packets: {packet: 134, NID_LOOP: 8}}
  - euroloop: {NID_LOOP: 8, packets: [{packet: 136, NID_BG: 903}, {packet: 65, NID_TSR: 1, D_TSR: 0, L_TSR: 100, V_TSR: 1}]}
  - {expect: {tiu: {service_brake: true}}, within: 25s}
---
version: 1
case: 3.9.2.marker-is-kept
title: A marker passed in level 0 or in shunting is kept through the changes that follow
requirements: [4.10.1.3.3.29, 4.8.3.1.1.2.63, 4.8.4.2.2.33]
extends: running
vehicle: {euroloop: true}
applies: [{levels: L0, modes: UN}, {levels: L1, modes: SH}, {levels: L2, modes: FS}]
steps:
  - balise: {packets: {packet: 134, NID_LOOP: 7}}
  - do:
      - {unless: {modes: SH}, balise: {packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}]}}
      - {when: {modes: SH}, do: [{move: {speed: 0}}, {driver: {select: Exit Shunting}}]}
  - wait: 1s
  - euroloop: {NID_LOOP: 7, packets: {packet: 254}}
  - expect: {dmi: {text: Trackside malfunction}}
---
version: 1
case: 3.9.2.marker-after-no-power
title: A marker outlasts No Power only if the train is known not to have moved
requirements: [4.10.1.3.3.29, 4.11.1.1]
extends: running
vehicle: {euroloop: true}
applies: {levels: L1, modes: SR}
variants: [{name: not-moved}, {name: moved}]
steps:
  - balise: {packets: {packet: 134, NID_LOOP: 7}}
  - move: {speed: 0}
  - onboard: power-off
  - tiu: {signals: {cold_movement_known: on, cold_movement: off}}
  - do: [{when: {variants: moved}, tiu: {signals: {cold_movement: on}}}]
  - wait: 1s
  - onboard: power-on
  - driver: {mission: L1}
  - euroloop: {NID_LOOP: 7, packets: {packet: 254}}
  - do:
      - {when: {variants: not-moved}, expect: {dmi: {text: Trackside malfunction}}}
      - {when: {variants: moved}, never: {dmi: {text: Trackside malfunction}}, for: 1s}
---
version: 1
case: 3.9.2.sr-distance-not-for-this-train
title: A loop's SR distance is not used without the LRBG in its list, for the other direction, or in level 2
requirements: [4.4.11.1.3.1.c, 4.8.3.1.1.2.33, 3.6.2.4.2]
extends: running
vehicle: {euroloop: true}
applies: {levels: [L1, L2], modes: SR}
steps:
  - balise: {NID_BG: 900, packets: {packet: 134, NID_LOOP: 7, Q_LOOPDIR: 1}}
  - move: {distance: 15m}
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, NID_BG: 902, NID_BG(1): 899, D_SR: 1}}
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, Q_NEWCOUNTRY: 0, NID_BG: 902, Q_NEWCOUNTRY(1): 1, NID_C: $country + 1, NID_BG(1): 900, D_SR: 1}}
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, Q_DIR: 0, NID_BG: 902, NID_BG(1): 900, D_SR: 1}}
  - {since: 1, never: {mode: TR}, for: 1s}
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, Q_DIR: 1, NID_BG: 902, NID_BG(1): 900, D_SR: 1}}
  - do:
      - {when: {levels: L1}, expect: {jru: {NID_MESSAGE_JRU: 23, SYSTEM_STATUS_MESSAGE: 8192}}}
      - {when: {levels: L2}, always: {mode: SR}, for: 1s}
---
version: 1
case: 3.9.2.sr-distance-after-a-turn
title: With the group ahead after a change of cab, the way to the group is added to a loop's SR distance
requirements: [4.4.11.1.3.1, 4.4.11.1.3.1.c]
vehicle: {euroloop: true}
applies: {levels: L1, modes: SR}
given: {speed: 36km/h}
steps:
  - let: {group: $ahead, scale: $measured_speed / $train_speed}
  - balise: {at: $group, NID_BG: 900, packets: {packet: 134, NID_LOOP: 7, Q_LOOPDIR: 1}}
  - move: {distance: 100m}
  - move: {speed: 0}
  - tiu: {cab: none}
  - wait: 1s
  - tiu: {cab: B}
  - driver: {mission: L1}
  - driver: {press: Toggle speeds}
  - let: {way: ($front - $group) * $scale - 20m + 50m}
  - euroloop: {NID_LOOP: 7, packets: {packet: 13, Q_DIR: 0, NID_BG: 902, NID_BG(1): 900, D_SR: 50}}
  - text: The new front is an engine's length behind the old one, and the distance may count from its max safe end
    expect: {jru: {NID_MESSAGE_JRU: 20, V_TARGET: 0, where: [D_TARGET <= $way + 2m, D_TARGET >= $way - 19m - $way / 20]}}
---
version: 1
case: 3.9.2.loop-of-another-country
title: A loop in a country without national values sets the operated version, even a lower one
requirements: [3.17.2.6]
extends: running
vehicle: {euroloop: true}
applies: {levels: L1, modes: SR}
steps:
  - balise: {NID_C: $country + 1, packets: [{packet: 134, NID_LOOP: 7}]}
  - balise: {packets: {packet: 3, V_NVSTFF: 10}}
  - wait: 1s
  - euroloop: {NID_LOOP: 7, NID_C: $country + 1, M_VERSION: 16}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION < 32}}, within: 1s}
