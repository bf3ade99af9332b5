version: 1
case: 3.6.5.unknown-position-on-record
title: Before any group has been read, the header of a record gives the position as unknown (Subset-027 4.2.3.5)
requirements: [7.5.1.13, 7.5.1.43, 7.5.1.44]
applies: {levels: L1, modes: SB}
steps:
  - tiu: {direction: backward}
  - expect: {jru: {NID_MESSAGE_JRU: 39, NID_LRBG: 16777215, D_LRBG: 32767, L_DOUBTOVER: 32767, L_DOUBTUNDER: 32767}}
---
version: 1
case: 3.6.5.safe-length-to-the-metre
title: At standstill the safe train length is the train's length and the over-reading amount, to the metre
requirements: [3.6.5.2.4]
notes: The SRS leaves the rounding open, so L_TRAININT and L_DOUBTOVER may be rounded to different sides.
applies: {levels: L2, modes: FS}
variants:
  - {name: even, vehicle: {train: {length_m: 202}}}
  - {name: odd, vehicle: {train: {length_m: 201}}}
steps:
  - driver: {select: Train integrity}
  - expect:
      rtm:
        to: A
        message: 136
        Q_LENGTH: 2
        where:
          - abs(L_TRAININT - $train_length - ($max_front - $min_front) / 2) < 1m
          - abs(L_TRAININT - $train_length - L_DOUBTOVER) <= 1m
