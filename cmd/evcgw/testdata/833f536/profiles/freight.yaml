version: 1
extends: loopback
vehicle:
  train: {brake_position: freight-g, brake_percentage: 80, max_speed_kmh: 100, length_m: 600}
  brakes: {affect_emergency: [magnetic-shoe]}
