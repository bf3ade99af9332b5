version: 1
case: 3.5.7.failure-stays-during-further-calls
title: The failed calls of a start of mission stay shown while the driver has the RBC called again, until a connection comes
requirements: [3.5.7.5]
applies: {levels: L2, modes: SR}
steps:
  - use: radio-link.fail-at-start
  - wait: 1s
  - do:
      - driver: {select: Level, enter: {Level: Level 2}}
      - driver: {press: Contact last RBC}
  - expect: {rtm: {to: A, event: called}}
  - {since: 3, always: {dmi: {symbol: ST04, no_symbol: ST03}}, for: 10s}
  - rbc: {from: A, takes_calls: true}
  - driver: {select: Level, enter: {Level: Level 2}}
  - driver: {press: Contact last RBC}
  - expect: {dmi: {symbol: ST03, no_symbol: ST04}}
