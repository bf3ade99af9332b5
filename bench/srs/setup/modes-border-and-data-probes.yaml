# The probes that cross a border, or that look at options and at the data of a mission. They come in pairs like those of modes-probes.yaml.
version: 1
case: modes.gradient-into-L1.held
title: At the border to level 1 an authority that lacks this profile is taken
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 14000}, {packet: 80, M_MAMODE: 1},
     {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}]}
  - expect: {mode: SH}
---
version: 1
case: modes.gradient-into-L2.held
title: At the border to level 2 an authority that lacks this profile is taken
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 14000}, {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}, {packet: 80, M_MAMODE: 1},
     {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}]}
  - expect: {mode: SH}
---
version: 1
case: modes.gradient-into-L1.missing
title: At the border to level 1 an authority that lacks this profile is refused
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 14000}, {packet: 80, M_MAMODE: 1},
     {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}]}
  - expect: {mode: TR}
---
version: 1
case: modes.gradient-into-L2.missing
title: At the border to level 2 an authority that lacks this profile is refused
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 14000}, {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}, {packet: 80, M_MAMODE: 1},
     {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}]}
  - expect: {mode: TR}
---
version: 1
case: modes.static-speed-into-L1.held
title: At the border to level 1 an authority that lacks this profile is taken
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 14000}, {packet: 80, M_MAMODE: 1},
     {packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}]}
  - expect: {mode: SH}
---
version: 1
case: modes.static-speed-into-L2.held
title: At the border to level 2 an authority that lacks this profile is taken
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 14000}, {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}, {packet: 80, M_MAMODE: 1},
     {packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}]}
  - expect: {mode: SH}
---
version: 1
case: modes.static-speed-into-L1.missing
title: At the border to level 1 an authority that lacks this profile is refused
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: [{packet: 41, D_LEVELTR: 32767, M_LEVELTR: 2}, {packet: 12, L_ENDSECTION: 14000}, {packet: 80, M_MAMODE: 1},
     {packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}]}
  - expect: {mode: TR}
---
version: 1
case: modes.static-speed-into-L2.missing
title: At the border to level 2 an authority that lacks this profile is refused
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 14000}, {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 3}, {packet: 80, M_MAMODE: 1},
     {packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}]}
  - expect: {mode: TR}
---
version: 1
case: modes.signal-speed-into-L1.held
title: Beyond the border to level 1 the permitted speed is that of the signal
steps:
  - use: modes.level-1-alone
  - use: modes.signal-speed.held
---
version: 1
case: modes.signal-speed-into-L1.missing
title: Beyond the border to level 1 the signal limits nothing
steps:
  - use: modes.level-1-alone
  - use: modes.signal-speed.missing
---
version: 1
case: modes.pending-conditional-stop-into-L2.missing
title: The authority at the border to level 2 is taken
steps:
  - use: modes.level-2
  - expect: {mode: FS}
---
version: 1
case: modes.pending-conditional-stop.missing
title: The next authority is taken
steps:
  - use: modes.authority.by-radio
  - expect: {mode: SH}
---
version: 1
case: modes.signal-speed.held
title: The permitted speed is that of the signal
steps:
  - driver: {home: true}
  - expect: {mode: FS, dmi: {permitted: 25km/h}}
  - {always: {mode: FS, dmi: {permitted: 25km/h}}, for: 0.1s}
---
version: 1
case: modes.signal-speed.missing
title: The permitted speed is not that of the signal
steps:
  - driver: {home: true}
  - {never: {dmi: {permitted: 25km/h}}, for: 2s}
---
version: 1
case: modes.level-2-order.held
title: The display shows the announcement
steps:
  - wait: 1s
  - expect: {dmi: {symbol: LE12}}
  - {always: {dmi: {symbol: LE12}}, for: 0.1s}
---
version: 1
case: modes.level-border.held
title: The level changes further on
steps:
  - move: {speed: 20km/h, hauled: true, distance: 50m}
  - expect: {level: L3}
---
version: 1
case: modes.level-border.missing
title: The level does not change further on
steps:
  - move: {speed: 20km/h, hauled: true, distance: 50m}
  - {always: {level: $level}, for: 1s}
---
version: 1
case: modes.radio-network.held
title: The record of the driver's next entry names the network
steps:
  - driver: {home: true}
  - driver: {select: Train running number, enter: {Train running number: 815}}
  - expect: {jru: {NID_MESSAGE_JRU: 24, NID_OPERATIONAL: 0x815FFFFF, NID_MN: 0x262FFF}}
---
version: 1
case: modes.radio-network.missing
title: The record of the driver's next entry does not name the network
steps:
  - driver: {home: true}
  - driver: {select: Train running number, enter: {Train running number: 815}}
  - {never: {jru: {NID_MESSAGE_JRU: 24, NID_MN: 0x262FFF}}, for: 1s}
---
version: 1
case: modes.stop-on-desk-opening.held
title: The desk opens in SB
steps:
  - tiu: {cab: A}
  - expect: {mode: SB}
---
version: 1
case: modes.stop-on-desk-opening.missing
title: The desk opens in SH
steps:
  - tiu: {cab: A}
  - expect: {mode: SH}
---
version: 1
case: modes.location.held
title: The next general record counts from the group
steps:
  - tiu: {integrity: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, NID_LRBG: $country * 16384 + 777}}, within: 6s}
---
version: 1
case: modes.location.missing
title: No general record counts from the group
steps:
  - tiu: {integrity: true}
  - {never: {jru: {NID_MESSAGE_JRU: 1, NID_LRBG: $country * 16384 + 777}}, for: 6s}
---
version: 1
case: modes.exit-from-trip.missing
title: After the next trip a text is refused until the RBC recognises the exit again
steps:
  - {unless: {modes: TR}, use: modes.trip-by-radio}
  - use: modes.exit-pending
  - use: modes.plain-text.by-radio
  - use: modes.plain-text.missing
  - use: modes.exit-pending-over
  - use: modes.plain-text.by-radio
  - use: modes.plain-text.held
---
version: 1
case: modes.version-1.held
title: The next general record has version 1.0
steps:
  - tiu: {integrity: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 16}}, within: 6s}
---
version: 1
case: modes.version-1.missing
title: The next general record has version 2.0
steps:
  - tiu: {integrity: true}
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 32}}, within: 6s}
---
version: 1
case: modes.infill-place.held
title: The unit is called further on
steps:
  - move: {speed: 25km/h, wait: false}
  - {expect: {rtm: {to: R, event: called}}, within: 25s}
---
version: 1
case: modes.infill-place.missing
title: The unit is not called further on
steps:
  - move: {speed: 25km/h, wait: false}
  - {never: {rtm: {to: R, event: called}}, until: $front + 120m}
---
version: 1
case: modes.loop-marker.held
title: The loop's default message is shown
steps:
  - euroloop: {NID_LOOP: 7, packets: {packet: 254}}
  - use: modes.default-balise.held
---
version: 1
case: modes.loop-marker.missing
title: The loop's default message is ignored
steps:
  - euroloop: {NID_LOOP: 7, packets: {packet: 254}}
  - use: modes.default-balise.missing
---
version: 1
case: modes.ls-marker.held
title: The lowest supervised speed is not shown unasked
steps:
  - use: modes.lssma-on.missing
---
version: 1
case: modes.lssma-on.held
title: The display shows the lowest supervised speed
steps:
  - wait: 1s
  - expect: {dmi: {symbol: LS01}}
  - {always: {dmi: {symbol: LS01}}, for: 0.1s}
---
version: 1
case: modes.lssma-on.missing
title: The display does not show the lowest supervised speed
steps:
  - wait: 1s
  - tiu: {integrity: true} # begins the time in which it must stay hidden
  - {always: {dmi: {no_symbol: LS01}}, for: 2s}
---
version: 1
case: modes.sh-list.missing
title: A shunting engine may pass a group
steps:
  - use: modes.locate
  - {always: {mode: SH}, for: 1s}
---
version: 1
case: modes.train-data.held
title: The data view has the length
steps:
  - driver: {home: true}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Length (m): 333}}}
---
version: 1
case: modes.train-data.missing
title: The data view does not have the length
steps:
  - driver: {home: true}
  - driver: {select: Data view}
  - {never: {dmi: {echo: {Length (m): 333}}}, for: 1s}
---
version: 1
case: modes.driver-id.held
title: The data view has the identity
steps:
  - driver: {home: true}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Driver ID: 4242}}}
---
version: 1
case: modes.level.held
title: The driver can start without having been asked for the level
steps:
  - expect: {level: $level, dmi: {window: Main, enabled: Start}}
---
version: 1
case: modes.level-priorities.held
title: The driver may choose level 3, but not level 2
steps:
  - driver: {home: true}
  - driver: {select: Level}
  - expect: {dmi: {enabled: Level 3, disabled: Level 2}}
---
version: 1
case: modes.rbc-contact.held
title: The data view names the RBC on its second page
steps:
  - driver: {home: true}
  - driver: {select: Data view}
  - driver: {press: Next}
  - expect: {dmi: {echo: {RBC ID: $A.id}}}
