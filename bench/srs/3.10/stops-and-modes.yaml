version: 1
case: 3.10.2.stop-beyond-the-end
title: A conditional stop beyond the end of authority leaves that end and its release speed
requirements: [3.10.2.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets: {packet: 15, L_ENDSECTION: 100, Q_DANGERPOINT: 1, D_DP: 300, V_RELEASEDP: 5, Q_OVERLAP: 1, D_STARTOL: 0, T_OL: 60, D_OL: 500, V_RELEASEOL: 7}
  - for_each: {stop: [700m, 500m, 200m, 101m], id: [1, 2, 3, 4]}
    do:
      - rbc: {message: 15, NID_EM: $id, D_EMERGENCYSTOP: $stop}
      - expect: {rtm: {to: A, message: 147, NID_EM: $id, Q_EMERGENCYSTOP: 1}}
      - expect: {dmi: {authority_end: $lrbg + 100m, gauge: {release: 35km/h}}}
      - {always: {dmi: {authority_end: $lrbg + 100m, gauge: {release: 35km/h}}}, for: 0.5s}
  - rbc: {message: 15, NID_EM: 5, D_EMERGENCYSTOP: 80}
  - expect: {rtm: {to: A, message: 147, NID_EM: 5, Q_EMERGENCYSTOP: 0}}
  - expect: {dmi: {authority_end: $lrbg + 80m}}
---
version: 1
case: 3.10.2.unrevoked-through-the-modes
title: Stops of both kinds outlast the trip and refuse an authority until each is revoked, but SR deletes them
requirements: [3.10.2.4, 4.10.1.3.3.33, 4.10.1.3.3.34]
applies: {levels: L2, modes: FS}
variants:
  - {name: conditional-last, values: {first: 0, second: 1}}
  - {name: unconditional-last, values: {first: 1, second: 0}}
  - {name: override, values: {first: 0, second: 1}}
steps:
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 500}
  - expect: {rtm: {to: A, message: 147, NID_EM: 1}}
  - use: modes.trip-by-radio
  - use: modes.post-trip
  - do:
      - {when: {variants: override}, use: modes.override}
      - unless: {variants: override}
        do:
          - rbc: {message: 18, NID_EM: $first}
          - authority: {end: $front + 3km}
          - {always: {mode: PT, dmi: {text: Emergency stop}}, for: 2s}
          - rbc: {message: 18, NID_EM: $second}
  - authority: {end: $front + 3km}
  - expect: {mode: FS, dmi: {no_text: Emergency stop}}
---
version: 1
case: 3.10.2.revoked-during-the-trip
title: A revocation is not taken in TR, and the reason of the trip stays
requirements: [4.4.13.1.3, 4.8.4.2.2.45]
applies: {levels: L2, modes: FS}
steps:
  - use: modes.trip-by-radio
  - rbc: {message: 18, NID_EM: 0}
  - {always: {mode: TR, dmi: {text: Emergency stop}}, for: 2s}
---
version: 1
case: 3.10.2.unrevoked-and-a-new-mission
title: Stops that were never revoked are gone after SR and after SB
requirements: [4.10.1.3.3.33, 4.10.1.3.3.34]
applies: {levels: L2, modes: FS}
variants: [name: override, name: stand-by, name: trip-and-stand-by]
steps:
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 500}
  - expect: {dmi: {text: Emergency stop}}
  - do:
      - {when: {variants: trip-and-stand-by}, do: [rbc: {message: 16, NID_EM: 2}, use: modes.post-trip]}
      - {when: {variants: override}, do: [use: modes.override, use: modes.fs-by-radio]}
      - {unless: {variants: override}, do: [use: modes.stand-by-2, use: modes.fs-after-start]}
  - expect: {mode: FS, dmi: {no_text: Emergency stop}}
