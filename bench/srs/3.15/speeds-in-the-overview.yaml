version: 1
case: 3.15.10.speeds-in-the-overview
title: The overview counts each change of speed from the front that supervises it, up to the first stop
requirements: [3.15.10.1, 3.15.10.2, 3.15.10.4]
extends: braking-stand
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 0, L_ENDSECTION: 3000, Q_DANGERPOINT: 1, D_DP: 900}
        - {packet: 27, V_STATIC: 24, Q_FRONT: 1, D_STATIC(1): 5, V_STATIC(1): 20, Q_FRONT(1): 1, D_STATIC(2): 1495, V_STATIC(2): 12, Q_FRONT(2): 1,
          D_STATIC(3): 300, V_STATIC(3): 16, Q_FRONT(3): 1, D_STATIC(4): 1400, V_STATIC(4): 10, D_STATIC(5): 3000, V_STATIC(5): 127}
  - expect:
      dmi:
        planning:
          indication: $lrbg + 543m - $doubt
          speeds: [is: 100km/h, {at: $lrbg + 1500m - $doubt, is: 60km/h}, {at: $lrbg + 1800m + $front - $min_front, is: 80km/h}, {at: $lrbg + 3000m, is: 0km/h}]
  - rbc:
      message: 3
      packets:
        - {packet: 15, V_LOA: 8, L_ENDSECTION: 3000, Q_DANGERPOINT: 1, D_DP: 900}
        - {packet: 27, V_STATIC: 24, Q_FRONT: 1, D_STATIC(1): 5, V_STATIC(1): 20, Q_FRONT(1): 1, D_STATIC(2): 1495, V_STATIC(2): 12, Q_FRONT(2): 1,
          D_STATIC(3): 300, V_STATIC(3): 16, Q_FRONT(3): 1, D_STATIC(4): 1400, V_STATIC(4): 10, D_STATIC(5): 3000, V_STATIC(5): 127}
  - expect:
      dmi:
        planning:
          indication: $lrbg + 543m - $doubt
          speeds: [is: 100km/h, {at: $lrbg + 1500m - $doubt, is: 60km/h}, {at: $lrbg + 1800m + $front - $min_front, is: 80km/h}, {at: $lrbg + 3000m - $doubt, is: 40km/h}]
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 2600, L_TSR: 100, Q_FRONT: 1, V_TSR: 0}}
  - expect:
      dmi:
        planning:
          indication: $lrbg + 543m - $doubt
          speeds: [is: 100km/h, {at: $lrbg + 1500m - $doubt, is: 60km/h}, {at: $lrbg + 1800m + $front - $min_front, is: 80km/h}, {at: $lrbg + 2600m - $doubt, is: 0km/h}]
  - {expect: {dmi: {authority_end: $lrbg + 2600m - $doubt}}, within: 1s}
