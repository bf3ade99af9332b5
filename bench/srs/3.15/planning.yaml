version: 1
case: 3.15.10.overview
title: The overview ends at the first place to stop, which stays where it is while the train runs
requirements: [3.15.10.1, 3.15.10.2, 3.15.10.4]
applies: {levels: L2, modes: FS}
given: {speed: 25km/h}
steps:
  - let: {end: $lrbg + 1500m, start: $lrbg + 700m}
  - authority: {end: $end}
  - expect: {dmi: {authority_end: $end}}
  - wait: 1s
  - {always: {dmi: {authority_end: $end}}, for: 5s}
  - {use: area.give, with: {start: $start}}
  - expect: {dmi: {authority_end: $start}}
