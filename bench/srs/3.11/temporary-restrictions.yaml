version: 1
case: 3.11.5.same-identity-replaces
title: A temporary speed restriction replaces the one with its identity, also if it is higher
requirements: [3.11.5.9]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - for_each: {limit: [40km/h, 80km/h, 60km/h]}
    do:
      - balise: {packets: {packet: 65, NID_TSR: 5, L_TSR: 2000, V_TSR: $limit / 5km/h}}
      - expect: {dmi: {permitted: $limit}}
