version: 1
case: goods
applies: {levels: L1, modes: SR}
vehicle:
  train: {brake_position: freight-g, brake_percentage: 80, max_speed_kmh: 100, length_m: 600}
  brakes: {affect_emergency: [magnetic-shoe]}
steps: [{wait: 1s}]
