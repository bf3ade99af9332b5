version: 1
case: handover.still-reporting
title: The position report parameters of the handing over RBC are still stored
values: {rbc: B, place: 0m}
steps:
  - {step: 1, wait: 1s}
  - {step: 2, move: {wait: false}}
  - {step: 3, expect: {rtm: {to: $rbc, message: 136}}, at: {max_front: $place}}
