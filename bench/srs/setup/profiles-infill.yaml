version: 1
setup: profiles-before-a-signal
title: A level 1 authority ends 10 m beyond the linked group 901 of a main signal
extends: profiles-slow
values: {to_signal: 300m}
prepare:
  - let: {signal: $ahead + $to_signal}
  - balise:
      packets:
        - {packet: 12, L_ENDSECTION: $to_signal + 10m, V_LOA: 40km/h / 5km/h}
        - {packet: 5, D_LINK: 20, NID_BG: 900, Q_LINKREACTION: 2, Q_LOCACC: 12, D_LINK(1): $to_signal - 20m, NID_BG(1): 901,
           Q_LINKORIENTATION(1): 1, Q_LINKREACTION(1): 2, Q_LOCACC(1): 1}
  - let: {infill: $signal - $to_signal + 20m}
