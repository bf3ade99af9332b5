version: 1
case: 3.6.4.linking-distance-outside-the-window
title: In SR linking is not checked, but gives the accuracy of a group and the distance to it
requirements: [3.6.4.3.a, 3.6.4.2.3]
extends: running
applies: {levels: L1, modes: SR}
variants: [{name: before the window, values: {place: 50m}}]
steps:
  - let: {ref: $ahead}
  - balise:
      at: $ref
      packets: [{packet: 5, D_LINK: 160, NID_BG: 901, Q_LOCACC: 50}, {packet: 72, D_TEXTDISPLAY: 220, text: here}]
  - balise: {NID_BG: 901, at: $ref + $place}
  - {expect: {dmi: {text: here}}, at: {front: $ref + $place + 60m}}
  - expect: {jru: {NID_MESSAGE_JRU: 18, NID_LRBG: $country * 16384 + 901, where: [L_DOUBTOVER >= 55m, L_DOUBTOVER <= 61m]}}
