version: 1
cases:
  1:
    variants:
      - {name: automatic, vehicle: {automatic: {air_tightness: true}}}
      - {name: manual, vehicle: {automatic: {air_tightness: false}}}
    prepare:
      - move: {speed: 25km/h, hauled: true}
      - let: {announced: $d_trackcond_1 - $measured_speed / 3.6km/h * 10m} # the vehicle takes 10 s to act
    steps:
      1: {at: {max_front: $announced}}
      3-4: {when: {variants: manual}, because: the symbols differ only where the driver acts}
      9: {since: 7, after: 4.9s, within: 5.3s}
