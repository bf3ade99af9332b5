version: 1
case: 3180600.1
title: Data view shows all valid data, and changes none
requirements: [3.18.6.1, 3.18.6.2]
applies:
  - {levels: L0, modes: [UN, TR, PT]}
  - {levels: LNTC, modes: [SN, TR, PT]}
  - {levels: [L1, L2, L3], modes: [FS, LS, OS, SR, TR, PT, NL, RV]}
not_applicable:
  - levels: [L0, LNTC]
    modes: PT
    because: "4.4.14.2.1: PT is used in levels 1, 2 and 3; elsewhere the acknowledgement of a trip leads to UN, SN or SH (4.6.3 [62], [63], [68])"
notes:
  - The row for train data in table 4.7.2 has no mark for NL. The case lists NL with valid train data, which 3.18.6.1 has the on-board show, and the on-board follows the case.
vehicle:
  entry: flexible
  train: {brake_position: passenger-p, cant_deficiency: 150, brake_percentage: 135, max_speed_kmh: 140, axle_load: C2, airtight: true, loading_gauge: GA}
values:
  speed: {nominal: 20km/h, from: 5km/h, to: 25km/h}
  marker: {nominal: 21, from: 0, to: 63}
  days: {nominal: 3, from: 1, to: 255}
variants: [{name: standing}, {name: moving}]
given:
  midway:
    - let: {length: $train_length}
    - balise: {packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: $marker, NID_C: $country, T_VBC: $days}}
    # A session that is opened and ended leaves valid contact information.
    - when: {levels: [L0, LNTC, L1]}
      do:
        - balise: {packets: {packet: 42, Q_RBC: 1, NID_C: $A.NID_C, NID_RBC: $A.NID_RBC, NID_RADIO: $A.NID_RADIO}}
        - expect: {session: A}
        - balise: {packets: {packet: 42, Q_RBC: 0, NID_C: $A.NID_C, NID_RBC: $A.NID_RBC, NID_RADIO: $A.NID_RADIO}}
        - expect: {no_session: A}
prepare:
  - when: {variants: moving}
    do:
      - {when: {modes: [PT, RV]}, do: [{tiu: {direction: backward}}, {move: {speed: -$speed}}]}
      - {when: {modes: TR}, move: {speed: $speed, hauled: true}}
      - {unless: {modes: [PT, RV, TR]}, move: {speed: $speed}}
initially: {dmi: {window: Default}}
steps:
  - {step: 1, text: The driver presses Data view, driver: {press: Data view}}
  - step: 2
    text: The window shows the driver ID, the running number, the train data, the RBC contact information and the cover
    note: The document's comment names train integrity too. It is no item of the train data (3.18.3.2), nor of Data view (3.18.6.1).
    expect: &all_shown
      dmi:
        window: Data view
        echo:
          Driver ID: $driver_id
          Train running number: $running_number
          Train category: PASS 3
          Length (m): $length
          Brake percentage: 135
          Max speed (km/h): 140
          Axle load category: C2
          Airtight: "Yes"
          Loading gauge: GA
          Radio network ID: GSM-R 1
          RBC ID: $A.id
          RBC phone number: $A.phone
          "VBC #1 set code": $days * 65536 + $country * 64 + $marker
finally: {mode: $mode, level: $level, dmi: {window: Data view}}
afterwards:
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 2}}, for: 3s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 24}}, for: 3s}
  - driver: {press: [Next, Previous, Close]}
  - expect: {dmi: {window: Default}}
  - driver: {press: Data view}
  - expect: *all_shown
