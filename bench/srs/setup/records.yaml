version: 1
case: records.speed-is-shown
title: The display follows the measured speed up and down
steps:
  - move: {speed: 10km/h}
  - let: {scale: $train_speed / $measured_speed}
  - move: {speed: 23km/h * $scale}
  - expect: {dmi: {gauge: {speed: 23km/h}}}
  - move: {speed: 0}
  - expect: {dmi: {gauge: {speed: 0km/h}}}
