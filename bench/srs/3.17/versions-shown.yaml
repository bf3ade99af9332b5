version: 1
case: 3.17.2.version-of-the-rbc-shown
title: The version of a compatible RBC is operated and shown, and the driver reads no complaint
requirements: [3.5.3.8.a, 3.17.2.8.b]
applies: {levels: L2, modes: FS}
steps:
  - use: radio-link.end-session
  - rbc: {system_version: "1.1"}
  - driver: {select: EOA}
  - expect: {rtm: {to: A, message: 159}}
  - {always: {dmi: {no_text: Trackside not compatible}}, for: 1s}
  - driver: {select: System version}
  - expect: {one_of: [{dmi: {echo: {Operated system version: "1.0"}}}, {dmi: {echo: {Operated system version: "1.1"}}}]}
---
version: 1
case: 3.17.2.short-number-answered
title: The RBC that answers the short number is stored, and one of an unsupported version is told to the driver
requirements: [3.18.4.3.4, 3.5.3.8.b]
applies: {levels: L1, modes: SB}
variants: [{name: supported, values: {version: 32}}, {name: unsupported, values: {version: 48}}]
steps:
  - rbc: {answers: false}
  - driver: {select: Level, enter: {Level: Level 2}}
  - driver: {press: Use short number}
  - expect: {rtm: {to: A, message: 155}}
  - rbc: {message: 32, M_VERSION: $version, answers: true}
  - wait: 2s
  - do:
      - {when: {variants: unsupported}, expect: {dmi: {text: Trackside not compatible}}}
      - when: {variants: supported}
        do:
          - {always: {dmi: {no_text: Trackside not compatible}}, for: 1s}
          - driver: {home: true}
          - driver: {select: Data view, press: Next}
          - expect: {dmi: {echo: {RBC ID: $A.id}}}
