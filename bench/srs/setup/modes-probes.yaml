# The probes of the cases that bench/internal/srstables writes. Each pair shows that a kind of information is there, or that it is not.
version: 1
case: modes.national-values.held
title: The driver may change the adhesion
steps:
  - driver: {home: true}
  - driver: {press: Special}
  - expect: {dmi: {enabled: Adhesion}}
---
version: 1
case: modes.national-values.missing
title: The driver may not change the adhesion
steps:
  - driver: {home: true}
  - driver: {press: Special}
  - {always: {dmi: {disabled: Adhesion}}, for: 2s}
---
version: 1
case: modes.later-national-values.held
title: The values take effect further on
steps:
  - use: modes.national-values.missing
  - move: {speed: 25km/h, distance: 170m}
  - use: modes.national-values.held
---
version: 1
case: modes.later-national-values.missing
title: The values never take effect
steps:
  - use: modes.national-values.missing
  - move: {speed: 25km/h, distance: 170m}
  - use: modes.national-values.missing
---
version: 1
case: modes.linking.held
title: A linked group that was not announced is ignored
steps:
  - use: modes.roll
  - balise: {packets: {packet: 72, text: Not announced}}
  - {always: {dmi: {no_text: Not announced}}, for: 2s}
---
version: 1
case: modes.linking.missing
title: A linked group is read
steps:
  - use: modes.roll
  - balise: {packets: {packet: 72, text: Not announced}}
  - expect: {dmi: {text: Not announced}}
---
version: 1
case: modes.authority.held
title: The train enters the shunting area
steps:
  - expect: {mode: SH}
---
version: 1
case: modes.authority.missing
title: The train does not enter SH
steps:
  - {never: {mode: SH}, for: 3s}
---
version: 1
case: modes.gradient-by-balise.held
title: An authority of 14 km that lacks this profile is taken
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: [{packet: 12, L_ENDSECTION: 14000}, {packet: 80, M_MAMODE: 1}, {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}]}
  - expect: {mode: SH}
---
version: 1
case: modes.gradient-by-balise.missing
title: An authority of 14 km that lacks this profile is refused
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: [{packet: 12, L_ENDSECTION: 14000}, {packet: 80, M_MAMODE: 1}, {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}]}
  - {never: {mode: SH}, for: 2s}
---
version: 1
case: modes.gradient-by-radio.held
title: An authority of 14 km that lacks this profile is taken
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 14000}, {packet: 80, M_MAMODE: 1}, {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}]}
  - expect: {mode: SH}
---
version: 1
case: modes.gradient-by-radio.missing
title: An authority of 14 km that lacks this profile is refused
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 14000}, {packet: 80, M_MAMODE: 1}, {packet: 27, D_STATIC: 0, V_STATIC: 24, D_STATIC(1): 15000, V_STATIC(1): 127}]}
  - {never: {mode: SH}, for: 2s}
---
version: 1
case: modes.static-speed-by-balise.held
title: An authority of 14 km that lacks this profile is taken
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: [{packet: 12, L_ENDSECTION: 14000}, {packet: 80, M_MAMODE: 1}, {packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}]}
  - expect: {mode: SH}
---
version: 1
case: modes.static-speed-by-balise.missing
title: An authority of 14 km that lacks this profile is refused
steps:
  - use: modes.roll
  - balise: {Q_LINK: 0, packets: [{packet: 12, L_ENDSECTION: 14000}, {packet: 80, M_MAMODE: 1}, {packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}]}
  - {never: {mode: SH}, for: 2s}
---
version: 1
case: modes.static-speed-by-radio.held
title: An authority of 14 km that lacks this profile is taken
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 14000}, {packet: 80, M_MAMODE: 1}, {packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}]}
  - expect: {mode: SH}
---
version: 1
case: modes.static-speed-by-radio.missing
title: An authority of 14 km that lacks this profile is refused
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 14000}, {packet: 80, M_MAMODE: 1}, {packet: 21, G_A: 0, D_GRADIENT(1): 15000, G_A(1): 255}]}
  - {never: {mode: SH}, for: 2s}
---
version: 1
case: modes.low-speed.held
title: The permitted speed is that of the restriction
steps:
  - wait: 1s
  - expect: {dmi: {permitted: 25km/h}}
  - {always: {dmi: {permitted: 25km/h}}, for: 0.1s}
---
version: 1
case: modes.low-speed.missing
title: The permitted speed is that of the line
steps:
  - wait: 1s
  - expect: {dmi: {permitted: 120km/h}}
  - {always: {dmi: {permitted: 120km/h}}, for: 0.1s}
---
version: 1
case: modes.level-order.held
title: The display shows the announcement
steps:
  - wait: 1s
  - expect: {dmi: {symbol: LE14}}
  - {always: {dmi: {symbol: LE14}}, for: 0.1s}
---
version: 1
case: modes.level-order.missing
title: The display does not show the announcement
steps:
  - wait: 1s
  - {always: {dmi: {no_symbol: LE14}}, for: 2s}
---
version: 1
case: modes.request-parameters.held
title: An end 3 km ahead makes the on-board ask for more
steps:
  - rbc: {answers: false}
  - authority: {end: $front + 3km}
  - expect: {rtm: {to: A, message: 132}}
---
version: 1
case: modes.request-parameters.missing
title: An end 3 km ahead causes no request
steps:
  - rbc: {answers: false}
  - authority: {end: $front + 3km}
  - {never: {rtm: {to: A, message: 132}}, for: 3s}
---
version: 1
case: modes.report-parameters.held
title: The standing train reports again and again
steps:
  - wait: 2s
  - rbc: {message: 24}
  - {repeat: 2, expect: {rtm: {to: A, message: 136}}}
---
version: 1
case: modes.report-parameters.missing
title: The standing train does not report
steps:
  - wait: 2s
  - rbc: {message: 24}
  - {never: {rtm: {to: A, message: 136}}, for: 5s}
---
version: 1
case: modes.inhibition.held
title: A revocable restriction from a group is refused
steps:
  - use: modes.restriction.by-balise
  - use: modes.low-speed.missing
---
version: 1
case: modes.inhibition.missing
title: A revocable restriction from a group is taken
steps:
  - use: modes.restriction.by-balise
  - use: modes.low-speed.held
---
version: 1
case: modes.default-gradient.held
title: On the steep gradient a restriction 300 m ahead lowers the permitted speed at once
steps:
  - driver: {home: true}
  - driver: {press: Toggle speeds}
  - use: modes.roll
  - balise: {packets: {packet: 65, NID_TSR: 3, D_TSR: 300, L_TSR: 100, V_TSR: 1}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM < 28km/h}}
---
version: 1
case: modes.default-gradient.missing
title: On level track a restriction 300 m ahead is too far to lower the permitted speed much
steps:
  - driver: {home: true}
  - driver: {press: Toggle speeds}
  - use: modes.roll
  - balise: {packets: {packet: 65, NID_TSR: 3, D_TSR: 300, L_TSR: 100, V_TSR: 1}}
  - {never: {jru: {NID_MESSAGE_JRU: 20, where: V_PERM < 28km/h}}, for: 2s}
---
version: 1
case: modes.route-suitability.held
title: The display shows that the route is unsuitable
steps:
  - wait: 1s
  - expect: {dmi: {text: Route unsuitable – traction system}}
  - {always: {dmi: {text: Route unsuitable – traction system}}, for: 0.1s}
---
version: 1
case: modes.route-suitability.missing
title: The display does not show that the route is unsuitable
steps:
  - wait: 1s
  - {always: {dmi: {no_text: Route unsuitable – traction system}}, for: 2s}
---
version: 1
case: modes.adhesion.held
title: The display shows slippery rail
steps:
  - wait: 1s
  - expect: {dmi: {symbol: ST02}}
  - {always: {dmi: {symbol: ST02}}, for: 0.1s}
---
version: 1
case: modes.adhesion.missing
title: The display does not show slippery rail
steps:
  - wait: 1s
  - {always: {dmi: {no_symbol: ST02}}, for: 2s}
---
version: 1
case: modes.plain-text.held
title: The display shows the text
steps:
  - wait: 1s
  - expect: {dmi: {text: Workers ahead}}
  - {always: {dmi: {text: Workers ahead}}, for: 0.1s}
---
version: 1
case: modes.plain-text.missing
title: The display does not show the text
steps:
  - wait: 1s
  - {always: {dmi: {no_text: Workers ahead}}, for: 2s}
---
version: 1
case: modes.fixed-text.held
title: The display shows the text
steps:
  - wait: 1s
  - expect: {dmi: {text: Level crossing not protected}}
  - {always: {dmi: {text: Level crossing not protected}}, for: 0.1s}
---
version: 1
case: modes.fixed-text.missing
title: The display does not show the text
steps:
  - wait: 1s
  - {always: {dmi: {no_text: Level crossing not protected}}, for: 2s}
---
version: 1
case: modes.kilometre.held
title: The display shows that the kilometre is known
steps:
  - wait: 1s
  - expect: {dmi: {symbol: DR03}}
  - {always: {dmi: {symbol: DR03}}, for: 0.1s}
---
version: 1
case: modes.kilometre.missing
title: The display does not show that the kilometre is known
steps:
  - wait: 1s
  - {always: {dmi: {no_symbol: DR03}}, for: 2s}
---
version: 1
case: modes.handover-border.held
title: Beyond the border the first RBC is no longer heard
steps:
  - move: {speed: 25km/h, distance: 130m}
  - rbc: {from: A, message: 24, packets: {packet: 72, text: From the first RBC}}
  - {always: {dmi: {no_text: From the first RBC}}, for: 2s}
---
version: 1
case: modes.handover-border.missing
title: The first RBC is still heard further on
steps:
  - move: {speed: 25km/h, distance: 130m}
  - rbc: {from: A, message: 24, packets: {packet: 72, text: From the first RBC}}
  - expect: {dmi: {text: From the first RBC}}
---
version: 1
case: modes.track-condition.held
title: The display shows the lowered pantograph
steps:
  - wait: 1s
  - expect: {dmi: {symbol: TC01}}
  - {always: {dmi: {symbol: TC01}}, for: 0.1s}
---
version: 1
case: modes.track-condition.missing
title: The display does not show the lowered pantograph
steps:
  - wait: 1s
  - {always: {dmi: {no_symbol: TC01}}, for: 2s}
---
version: 1
case: modes.no-stopping.held
title: The display shows that the train must not stop
steps:
  - wait: 1s
  - expect: {dmi: {symbol: TC10}}
  - {always: {dmi: {symbol: TC10}}, for: 0.1s}
---
version: 1
case: modes.no-stopping.missing
title: The display does not show that the train must not stop
steps:
  - wait: 1s
  - {always: {dmi: {no_symbol: TC10}}, for: 2s}
---
version: 1
case: modes.version-order.held
title: Version 1.0 is operated
steps:
  - driver: {home: true}
  - driver: {select: System version}
  - expect: {dmi: {echo: {Operated system version: "1.0"}}}
---
version: 1
case: modes.version-order.missing
title: Version 2.0 is operated
steps:
  - driver: {home: true}
  - driver: {select: System version}
  - expect: {dmi: {echo: {Operated system version: "2.0"}}}
---
version: 1
case: modes.track-ahead-free.held
title: The display shows the question
steps:
  - driver: {home: true}
  - wait: 1s
  - expect: {dmi: {symbol: DR02}}
  - {always: {dmi: {symbol: DR02}}, for: 0.1s}
---
version: 1
case: modes.track-ahead-free.missing
title: The display does not show the question
steps:
  - driver: {home: true}
  - wait: 1s
  - {always: {dmi: {no_symbol: DR02}}, for: 2s}
---
version: 1
case: modes.running-number.held
title: The data view has the new number
steps:
  - driver: {home: true}
  - driver: {select: Data view}
  - expect: {dmi: {echo: {Train running number: "4711"}}}
---
version: 1
case: modes.running-number.missing
title: The data view does not have the new number
steps:
  - driver: {home: true}
  - driver: {select: Data view}
  - {never: {dmi: {echo: {Train running number: "4711"}}}, for: 2s}
---
version: 1
case: modes.reversing-area-by-balise.held
title: With the other half of the information reversing is offered
steps:
  - use: modes.reversing-limits.by-balise
  - expect: {dmi: {symbol: ST06}}
---
version: 1
case: modes.reversing-area-by-balise.missing
title: With the other half alone reversing is not offered
steps:
  - use: modes.reversing-limits.by-balise
  - {always: {dmi: {no_symbol: ST06}}, for: 2s}
---
version: 1
case: modes.reversing-area-by-radio.held
title: With the other half of the information reversing is offered
steps:
  - use: modes.reversing-limits.by-radio
  - expect: {dmi: {symbol: ST06}}
---
version: 1
case: modes.reversing-area-by-radio.missing
title: With the other half alone reversing is not offered
steps:
  - use: modes.reversing-limits.by-radio
  - {always: {dmi: {no_symbol: ST06}}, for: 2s}
---
version: 1
case: modes.reversing-limits-by-balise.held
title: With the other half of the information reversing is offered
steps:
  - use: modes.reversing-area.by-balise
  - expect: {dmi: {symbol: ST06}}
---
version: 1
case: modes.reversing-limits-by-balise.missing
title: With the other half alone reversing is not offered
steps:
  - use: modes.reversing-area.by-balise
  - {always: {dmi: {no_symbol: ST06}}, for: 2s}
---
version: 1
case: modes.reversing-limits-by-radio.held
title: With the other half of the information reversing is offered
steps:
  - use: modes.reversing-area.by-radio
  - expect: {dmi: {symbol: ST06}}
---
version: 1
case: modes.reversing-limits-by-radio.missing
title: With the other half alone reversing is not offered
steps:
  - use: modes.reversing-area.by-radio
  - {always: {dmi: {no_symbol: ST06}}, for: 2s}
---
version: 1
case: modes.default-balise.held
title: The display shows the malfunction
steps:
  - wait: 1s
  - expect: {dmi: {text: Trackside malfunction}}
  - {always: {dmi: {text: Trackside malfunction}}, for: 0.1s}
---
version: 1
case: modes.default-balise.missing
title: The display does not show the malfunction
steps:
  - wait: 1s
  - {always: {dmi: {no_text: Trackside malfunction}}, for: 2s}
---
version: 1
case: modes.braking-distance.held
title: The permitted speed is below that of the line
steps:
  - wait: 1s
  - tiu: {direction: forward}
  - expect: {mode: FS}
  - {never: {dmi: {permitted: 120km/h}}, for: 2s}
---
version: 1
case: modes.braking-distance.missing
title: The permitted speed is that of the line
steps:
  - wait: 1s
  - expect: {dmi: {permitted: 120km/h}}
  - {always: {dmi: {permitted: 120km/h}}, for: 0.1s}
---
version: 1
case: modes.level-crossing.held
title: The display shows the level crossing
steps:
  - wait: 1s
  - expect: {dmi: {symbol: LX01}}
  - {always: {dmi: {symbol: LX01}}, for: 0.1s}
---
version: 1
case: modes.level-crossing.missing
title: The display does not show the level crossing
steps:
  - wait: 1s
  - {always: {dmi: {no_symbol: LX01}}, for: 2s}
---
version: 1
case: modes.cover.held
title: A group with the marker is ignored
steps:
  - use: modes.roll
  - balise:
      telegrams:
        - packets: [{packet: 0, NID_VBCMK: 5}, {packet: 72, text: Under the cover}]
        - packets: {packet: 0, NID_VBCMK: 5}
  - use: modes.halt
  - {always: {dmi: {no_text: Under the cover}}, for: 2s}
---
version: 1
case: modes.cover.missing
title: A group with the marker is read
steps:
  - use: modes.roll
  - balise:
      telegrams:
        - packets: [{packet: 0, NID_VBCMK: 5}, {packet: 72, text: Under the cover}]
        - packets: {packet: 0, NID_VBCMK: 5}
  - use: modes.halt
  - expect: {dmi: {text: Under the cover}}
---
version: 1
case: modes.metal-masses.held
title: An alarm of the balise reader is ignored
steps:
  - onboard: btm-alarm-on
  - {always: {tiu: {emergency_brake: false, service_brake: false}}, for: 3s}
---
version: 1
case: modes.metal-masses.missing
title: An alarm of the balise reader brakes the train
notes: The safety reaction of 3.15.7 is taken to include the emergency brake.
steps:
  - onboard: btm-alarm-on
  - expect: {tiu: {emergency_brake: true}}
