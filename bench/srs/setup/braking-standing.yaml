# A train that stands shows the braking curves without a run: the permitted speed is the curve's speed at its front, and the
# indication marker is the indication limit for the line speed. The figures were computed from the formulas of 3.13.
version: 1
setup: braking-stand
title: The train stands just beyond a group, and the inaccuracy of its speed is not compensated
applies: {levels: L2, modes: FS}
vehicle: {ranges: {length_m: {min: 200, max: 200}}, train: {length_m: 200}}
given: {speed: 20km/h}
prepare:
  - balise: {}
  - move: {speed: 0}
  - rbc: {message: 24, packets: {packet: 3, Q_NVINHSMICPERM: 1, V_NVSTFF: 32}}
  - wait: 1s
  - let: {here: round($max_front - $lrbg), doubt: $max_front - $front}
---
version: 1
case: braking.sloping-authority
title: The RBC gives an authority without a danger point, over one gradient
values: {end: 1000, line: 160km/h, up: 1, slope: 0}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: $end}
        - {packet: 21, Q_GDIR: $up, G_A: $slope, D_GRADIENT(1): 30000, G_A(1): 255}
        - {packet: 27, V_STATIC: $line / 5km/h, D_STATIC(1): 30000, V_STATIC(1): 127}
