version: 1
case: 5180600.1
title: Passing an air tightness area
requirements: [3.6.4.4, 3.6.4.4.b, 3.12.1.2.1, 3.12.1.2.1.3, 3.12.1.5, 3.12.1.5.a, 4.5.2.1, 4.7.2, 5.18.6.2, 5.18.6.2.1, 5.18.6.2.2, 5.18.6.2.2.a,
  5.18.6.2.2.b, 5.18.6.3, 5.18.6.3.a, 5.18.6.3.b, 5.18.6.4, 5.18.6.4.a, 5.18.6.4.b, 5.18.6.4.1, 5.18.6.4.1.a, 5.18.6.4.1.b, 5.18.6.5, A.3.1]
applies: {levels: [L1, L2, L3], modes: [FS, LS, OS, NL, TR, PT]}
notes:
  - The document cites 3.12.1.2.1.3, the exception for powerless sections. An air tightness area follows 3.12.1.2.1, and step 5 shows that the exception is not applied to it.
  - In TR and PT the on-board brakes, so the train is hauled through the area.
  - The document leaves the train interface out. The order to close the air intake is judged with steps 1 and 5.
values:
  speed: {nominal: 25km/h, from: 10km/h, to: 25km/h}
  distance: {nominal: 300m, from: 250m, to: 600m}
  length: {nominal: 150m, from: 20m, to: 500m}
  # 5.18.6.2.1 leaves the time for the required actions to the vehicle.
  action_seconds: 10
variants:
  - name: automatic
    vehicle: {automatic: {air_tightness: true}}
    values: {close: TC19, close_bit: 62, not_close: TC21, not_close_bit: 64, open: TC20, open_bit: 63, not_open: TC22, not_open_bit: 65}
  - name: manual
    vehicle: {automatic: {air_tightness: false}}
    values: {close: TC21, close_bit: 64, not_close: TC19, not_close_bit: 62, open: TC22, open_bit: 65, not_open: TC20, not_open_bit: 63}
given:
  midway:
    - let: {start: round($front + $distance)}
    - when: {levels: L1}
      balise: {packets: {packet: 68, D_TRACKCOND: $start - $ahead, L_TRACKCOND: $length, M_TRACKCOND: 5}}
    - unless: {levels: L1}
      rbc: {from: A, message: 24, packets: {packet: 68, D_TRACKCOND: $start - $lrbg, L_TRACKCOND: $length, M_TRACKCOND: 5}}
prepare:
  - {when: {modes: [TR, PT]}, move: {speed: $speed, hauled: true}}
  - {unless: {modes: [TR, PT]}, move: {speed: $speed}}
  - let: {announced: $start - $measured_speed / 3.6km/h * $action_seconds * 1m, end: $start + $length}
initially: {dmi: {no_symbol: [TC19, TC20, TC21, TC22]}, tiu: {close_air_intake: false}}
steps:
  - step: 1
    text: The announcement is displayed when the max safe front end is the time for the actions away from the area
    do:
      - {expect: {dmi: {symbol: $close, no_symbol: $not_close}}, at: {max_front: $announced}}
      - {when: {variants: automatic}, expect: {tiu: {close_air_intake: true}}, at: {max_front: $announced}}
  - step: 2
    text: Its symbol is recorded
    expect: {jru: {NID_MESSAGE_JRU: 21, bit: $close_bit, no_bit: $not_close_bit}}
    at: {max_front: $announced}
  - step: 3
    text: TC19 replaces TC21, or stays, when the max safe front end reaches the area
    do:
      - {when: {variants: manual}, expect: {dmi: {symbol: TC19, no_symbol: TC21}}, at: {max_front: $start}}
      - {when: {variants: automatic}, always: {dmi: {symbol: TC19, no_symbol: TC21}, tiu: {close_air_intake: true}}, since: 1, until: {max_front: $start + 5m}}
  - step: 4
    text: The replacement is recorded
    when: {variants: manual}
    expect: {jru: {NID_MESSAGE_JRU: 21, bit: 62, no_bit: 64}}
    at: {max_front: $start}
  - step: 5
    text: TC19 is removed when the min safe rear end reaches the end of the area
    do:
      - {expect: {dmi: {no_symbol: TC19}}, at: {min_rear: $end}}
      - {when: {variants: automatic}, expect: {tiu: {close_air_intake: false}}, at: {min_rear: $end}}
  - step: 6
    text: The removal is recorded
    expect: {jru: {NID_MESSAGE_JRU: 21, no_bit: [62, 64]}}
    at: {min_rear: $end}
  - step: 7
    text: The order to open the air intake is displayed
    expect: {dmi: {symbol: $open, no_symbol: $not_open}}
    at: {min_rear: $end}
  - step: 8
    text: Its symbol is recorded
    note: One record holds this change and that of step 6, as both happen at the same place.
    again: true
    expect: {jru: {NID_MESSAGE_JRU: 21, bit: $open_bit, no_bit: $not_open_bit}}
    at: {min_rear: $end}
  - step: 9
    text: The order is removed after 5 s
    since: 7
    expect: {dmi: {no_symbol: [TC20, TC22]}}
    after: 4.9s
    within: 5.3s
  - step: 10
    text: The removal is recorded
    since: 8
    expect: {jru: {NID_MESSAGE_JRU: 21, no_bit: [63, 65]}}
    after: 4.9s
    within: 5.3s
finally: {mode: $mode, level: $level, dmi: {no_symbol: [TC19, TC20, TC21, TC22]}}
afterwards:
  - {when: {variants: manual}, since: start, never: {tiu: {close_air_intake: true}}, for: 1s}
