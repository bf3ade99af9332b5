version: 1
case: 5.18.2.raise-beside-the-next-announcement
title: The order to raise the pantograph comes at its place and stays although the next section is announced
requirements: [5.18.2.2, 5.18.2.3, 5.18.2.5, 5.18.2.6]
extends: profiles-running
applies: {levels: L2, modes: FS}
notes:
  - The max safe front end is a few seconds from the second section when the min safe front end leaves the first.
  - The on-board chooses where an announcement begins, so the case asks only that both symbols are shown together.
variants:
  - {name: automatic, values: {lower: TC02, raise: TC04}, vehicle: {automatic: {pantograph: true}, train: {length_m: 100}}}
  - {name: manual, values: {lower: TC03, raise: TC05}, vehicle: {automatic: {pantograph: false}, train: {length_m: 100}}}
steps:
  - rbc:
      message: 24
      packets: {packet: 68, D_TRACKCOND: 120, L_TRACKCOND: 30, M_TRACKCOND: 3, D_TRACKCOND(1): 120, L_TRACKCOND(1): 300, M_TRACKCOND(1): 3}
  - {expect: {dmi: {symbol: TC01}}, at: {max_front: $lrbg + 120m}}
  - {expect: {dmi: {symbol: $raise, no_symbol: TC01}}, at: {min_front: $lrbg + 150m}}
  - {expect: {dmi: {symbol: [$raise, $lower], no_symbol: TC01}}, within: 8s}
  - {always: {dmi: {symbol: [$raise, $lower], no_symbol: TC01}}, until: {max_front: $lrbg + 235m}}
  - {expect: {dmi: {symbol: TC01, no_symbol: $lower}}, at: {max_front: $lrbg + 240m}}
---
version: 1
case: 5.18.3.end-beside-the-next-announcement
title: The end of a neutral section comes at its place and stays although the next section is announced
requirements: [5.18.3.2, 5.18.3.3, 5.18.3.4, 5.18.3.5]
extends: profiles-running
applies: {levels: L2, modes: FS}
notes:
  - The driver works the main switch, because only then does the announcement have another symbol than the section.
  - The on-board chooses where an announcement begins, so the case asks only that both symbols are shown together.
vehicle: {automatic: {main_switch: false}, train: {length_m: 100}}
steps:
  - rbc:
      message: 24
      packets: {packet: 68, D_TRACKCOND: 120, L_TRACKCOND: 30, M_TRACKCOND: 9, D_TRACKCOND(1): 120, L_TRACKCOND(1): 300, M_TRACKCOND(1): 9}
  - {expect: {dmi: {symbol: TC06}}, at: {max_front: $lrbg + 120m}}
  - {expect: {dmi: {symbol: TC09, no_symbol: TC06}}, at: {min_front: $lrbg + 150m}}
  - {expect: {dmi: {symbol: [TC09, TC07], no_symbol: TC06}}, within: 8s}
  - {always: {dmi: {symbol: [TC09, TC07], no_symbol: TC06}}, until: {max_front: $lrbg + 235m}}
  - {expect: {dmi: {symbol: TC06, no_symbol: TC07}}, at: {max_front: $lrbg + 240m}}
