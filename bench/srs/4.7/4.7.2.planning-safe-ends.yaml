version: 1
case: 4.7.2.planning-safe-ends
title: A lower speed lies nearer and a higher one further by the doubt about the position (DMI 8.3.6)
requirements: [3.15.10.2, 4.7.2.2.40, 4.7.2.2.42]
applies: {levels: L2, modes: FS}
steps:
  - let: {nearer: $lrbg - ($max_front - $front), further: $lrbg + ($front - $min_front)}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 2000, L_TSR: 400, V_TSR: 12}}
  - rbc: {message: 3, packets: {packet: 15, V_LOA: 8, L_ENDSECTION: 4000}}
  - expect:
      dmi:
        planning:
          speeds: [is: 120km/h, {at: $nearer + 2000m, is: 60km/h}, {at: $further + 2400m + $train_length, is: 120km/h}, {at: $nearer + 4000m, is: 40km/h}]
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 2000, L_TSR: 400, V_TSR: 0}}
  - expect: {dmi: {planning: {speeds: [is: 120km/h, {at: $nearer + 2000m, is: 0km/h}]}}}
