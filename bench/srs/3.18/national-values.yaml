version: 1
case: 3.18.2.now-or-at-a-place
title: National values apply at once or from their place
requirements: [3.18.2.2, 3.18.2.3, 3.18.2.8.1]
extends: braking-sr-speed-shown
steps:
  - balise: {packets: {packet: 3, V_NVSTFF: 10}}
  - {expect: {dmi: {permitted: 50km/h}}, within: 1s}
  - let: {group: $ahead}
  - balise: {packets: {packet: 3, D_VALIDNV: 60, V_NVSTFF: 12}}
  - {always: {dmi: {permitted: 50km/h}}, until: $group + 55m}
  - {expect: {dmi: {permitted: 60km/h}}, at: {front: $group + 60m, early: 4m, late: 6m}}
---
version: 1
case: 3.18.2.countries
title: The values hold in each country that came with them, and are lost for good in another
requirements: [3.18.2.3, 3.18.2.4, 3.18.2.5, 3.18.2.10]
extends: braking-sr-speed-shown
steps:
  - balise: {packets: {packet: 3, NID_C: $country, NID_C(1): 1001, NID_C(2): 1002, V_NVSTFF: 10}}
  - {expect: {dmi: {permitted: 50km/h}}, within: 1s}
  - balise: {NID_C: 1002}
  - balise: {NID_C: 1001}
  - balise: {}
  - {since: 3, never: {dmi: {permitted: 40km/h}}, for: 1s}
  - balise: {NID_C: 1003, Q_LINK: 0}
  - {expect: {dmi: {permitted: 40km/h}}, within: 1s}
  - balise: {}
  - {always: {dmi: {permitted: 40km/h}}, for: 2s}
---
version: 1
case: 3.18.2.values-of-another-country
title: A set for another country overwrites the present one, until a group shows the mismatch
requirements: [3.18.2.8.1, 3.18.2.5]
extends: braking-sr-speed-shown
steps:
  - balise: {packets: {packet: 3, V_NVSTFF: 10}}
  - balise: {packets: {packet: 3, D_VALIDNV: 30, NID_C: 1001, V_NVSTFF: 12}}
  - {expect: {dmi: {permitted: 60km/h}}, within: 8s}
  - balise: {NID_C: 1001}
  - {always: {dmi: {permitted: 60km/h}}, for: 2s}
  - balise: {}
  - {expect: {dmi: {permitted: 40km/h}}, within: 1s}
---
version: 1
case: 3.18.2.waiting-set-outlives-a-mismatch
title: A mismatch of country deletes the values in force, and not those that wait for their place
requirements: [3.18.2.10, 3.18.2.3]
extends: braking-sr-speed-shown
steps:
  - balise: {packets: {packet: 3, V_NVSTFF: 10}}
  - balise: {packets: {packet: 3, D_VALIDNV: 60, NID_C: 1001, V_NVSTFF: 12}}
  - balise: {NID_C: 1001}
  - {expect: {dmi: {permitted: 40km/h}}, within: 1s}
  - {expect: {dmi: {permitted: 60km/h}}, within: 12s}
---
version: 1
case: 3.18.2.waiting-set-replaced
title: A new set deletes one that still waits for its place
requirements: [3.18.2.9]
extends: braking-sr-speed-shown
variants:
  - {name: at-once, values: {distance: 32767}}
  - {name: further-on, values: {distance: 90}}
steps:
  - balise: {packets: {packet: 3, D_VALIDNV: 50, V_NVSTFF: 10}}
  - balise: {packets: {packet: 3, D_VALIDNV: $distance, V_NVSTFF: 12}}
  - {never: {dmi: {permitted: 50km/h}}, for: 20s}
  - {expect: {dmi: {permitted: 60km/h}}, within: 20s}
---
version: 1
case: 3.18.2.without-power
title: The values in force outlast a loss of power, and those that wait do not
requirements: [3.18.2.7, 3.18.2.9]
extends: braking-sr-speed-shown
steps:
  - balise: {packets: {packet: 3, V_NVSTFF: 10}}
  - balise: {packets: {packet: 3, D_VALIDNV: 80, V_NVSTFF: 12}}
  - use: braking.restart-in-sr
  - {expect: {dmi: {permitted: 50km/h}}, within: 1s}
  - move: {speed: 20km/h}
  - {always: {dmi: {permitted: 50km/h}}, for: 20s}
---
version: 1
case: 3.18.2.time-goes-on
title: A new limit for the silence of the RBC counts from its last message
requirements: [3.18.2.11]
extends: running
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 3, M_NVCONTACT: 1, T_NVCONTACT: 30}}
  - wait: 1s
  - wait: 4s
  - balise: {packets: {packet: 3, M_NVCONTACT: 1, T_NVCONTACT: 10}}
  - {since: 1, expect: {tiu: {service_brake: true}}, after: 9500ms, within: 11s}
