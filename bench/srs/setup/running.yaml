version: 1
setup: running
title: The train runs at a steady speed, and no brake is commanded
values:
  speed: {nominal: 25km/h, from: 15km/h, to: 25km/h}
given: {speed: $speed}
initially: {tiu: {emergency_brake: false, service_brake: false}}
