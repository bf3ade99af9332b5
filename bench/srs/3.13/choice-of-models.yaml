version: 1
case: 3.13.3.2.limits-of-the-conversion-model
title: The conversion model is used up to each of its limits, and the given decelerations beyond them
requirements: [3.13.3.2.1, 3.13.3.2.2]
extends: braking-stand
variants:
  - name: 29-percent
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, max_speed_kmh: 160, brake_position: passenger-p, brake_percentage: 29, prefer_conversion_model: true,
        gamma: {emergency: 0.45, service: 1, emergency_time_s: 2, service_time_s: 2}}}
    values: {shown: 48km/h}
  - name: 30-percent
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, max_speed_kmh: 160, brake_position: passenger-p, brake_percentage: 30, prefer_conversion_model: true,
        gamma: {emergency: 0.45, service: 1, emergency_time_s: 2, service_time_s: 2}}}
    values: {shown: 31km/h}
  - name: 250-percent
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, max_speed_kmh: 160, brake_position: passenger-p, brake_percentage: 250, prefer_conversion_model: true,
        gamma: {emergency: 0.45, service: 1, emergency_time_s: 2, service_time_s: 2}}}
    values: {shown: 78km/h}
  - name: 200-kmh
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, max_speed_kmh: 200, brake_position: passenger-p, brake_percentage: 150, prefer_conversion_model: true,
        gamma: {emergency: 0.45, service: 1, emergency_time_s: 2, service_time_s: 2}}}
    values: {shown: 63km/h}
  - name: 205-kmh
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, max_speed_kmh: 205, brake_position: passenger-p, brake_percentage: 150, prefer_conversion_model: true,
        gamma: {emergency: 0.45, service: 1, emergency_time_s: 2, service_time_s: 2}}}
    values: {shown: 48km/h}
  - name: passenger-900-m
    vehicle: {ranges: {length_m: {min: 900, max: 900}}, brakes: {watch_service_brake: false},
      train: {length_m: 900, max_speed_kmh: 160, brake_position: passenger-p, brake_percentage: 150, prefer_conversion_model: true,
        gamma: {emergency: 0.45, service: 1, emergency_time_s: 2, service_time_s: 2}}}
    values: {shown: 63km/h}
  - name: passenger-901-m
    vehicle: {ranges: {length_m: {min: 901, max: 901}}, brakes: {watch_service_brake: false},
      train: {length_m: 901, max_speed_kmh: 160, brake_position: passenger-p, brake_percentage: 150, prefer_conversion_model: true,
        gamma: {emergency: 0.45, service: 1, emergency_time_s: 2, service_time_s: 2}}}
    values: {shown: 48km/h}
  - name: freight-901-m
    vehicle: {ranges: {length_m: {min: 901, max: 901}}, brakes: {watch_service_brake: false},
      train: {length_m: 901, max_speed_kmh: 160, brake_position: freight-p, brake_percentage: 150, prefer_conversion_model: true,
        gamma: {emergency: 0.45, service: 1, emergency_time_s: 2, service_time_s: 2}}}
    values: {shown: 63km/h}
  - name: freight-1500-m
    vehicle: {ranges: {length_m: {min: 1500, max: 1500}}, brakes: {watch_service_brake: false},
      train: {length_m: 1500, max_speed_kmh: 160, brake_position: freight-p, brake_percentage: 150, prefer_conversion_model: true,
        gamma: {emergency: 0.45, service: 1, emergency_time_s: 2, service_time_s: 2}}}
    values: {shown: 63km/h}
  - name: freight-1501-m
    vehicle: {ranges: {length_m: {min: 1501, max: 1501}}, brakes: {watch_service_brake: false},
      train: {length_m: 1501, max_speed_kmh: 160, brake_position: freight-p, brake_percentage: 150, prefer_conversion_model: true,
        gamma: {emergency: 0.45, service: 1, emergency_time_s: 2, service_time_s: 2}}}
    values: {shown: 48km/h}
steps:
  - {use: braking.authority, with: {end: $here + 200m, line: 160km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_PERM - $shown) <= 1km/h}}
---
version: 1
case: 3.13.2.2.normal-service-sets
title: The brake position and the full service deceleration choose the guidance curve
requirements: [3.13.2.2.3.1.9, 3.13.2.2.3.1.9.a, 3.13.2.2.3.1.9.b, 3.13.2.2.3.1.10, 3.13.6.4.2.a, 3.13.6.4.2.d]
extends: braking-stand
variants:
  - name: first-pivot
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, brake_position: passenger-p, gamma: {emergency: 1.2, service: 0.6, emergency_time_s: 2, service_time_s: 2},
        normal_service: {in_p: {a_sb01: 0.6, a_sb12: 0.9, low: 0.2, middle: 0.3, high: 0.4},
          in_g: {a_sb01: 0.55, a_sb12: 0.85, low: 0.15, middle: 0.25, high: 0.35}}}}
    values: {shown: 51km/h}
  - name: above-the-first
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, brake_position: passenger-p, gamma: {emergency: 1.2, service: 0.65, emergency_time_s: 2, service_time_s: 2},
        normal_service: {in_p: {a_sb01: 0.6, a_sb12: 0.9, low: 0.2, middle: 0.3, high: 0.4},
          in_g: {a_sb01: 0.55, a_sb12: 0.85, low: 0.15, middle: 0.25, high: 0.35}}}}
    values: {shown: 62km/h}
  - name: second-pivot
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, brake_position: passenger-p, gamma: {emergency: 1.2, service: 0.9, emergency_time_s: 2, service_time_s: 2},
        normal_service: {in_p: {a_sb01: 0.6, a_sb12: 0.9, low: 0.2, middle: 0.3, high: 0.4},
          in_g: {a_sb01: 0.55, a_sb12: 0.85, low: 0.15, middle: 0.25, high: 0.35}}}}
    values: {shown: 62km/h}
  - name: above-the-second
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, brake_position: passenger-p, gamma: {emergency: 1.2, service: 0.95, emergency_time_s: 2, service_time_s: 2},
        normal_service: {in_p: {a_sb01: 0.6, a_sb12: 0.9, low: 0.2, middle: 0.3, high: 0.4},
          in_g: {a_sb01: 0.55, a_sb12: 0.85, low: 0.15, middle: 0.25, high: 0.35}}}}
    values: {shown: 72km/h}
  - name: freight-p
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, brake_position: freight-p, gamma: {emergency: 1.2, service: 0.8, emergency_time_s: 2, service_time_s: 2},
        normal_service: {in_p: {a_sb01: 0.6, a_sb12: 0.9, low: 0.2, middle: 0.3, high: 0.4},
          in_g: {a_sb01: 0.55, a_sb12: 0.85, low: 0.15, middle: 0.25, high: 0.35}}}}
    values: {shown: 62km/h}
  - name: freight-g-low
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, brake_position: freight-g, gamma: {emergency: 1.2, service: 0.5, emergency_time_s: 2, service_time_s: 2},
        normal_service: {in_p: {a_sb01: 0.6, a_sb12: 0.9, low: 0.2, middle: 0.3, high: 0.4},
          in_g: {a_sb01: 0.55, a_sb12: 0.85, low: 0.15, middle: 0.25, high: 0.35}}}}
    values: {shown: 44km/h}
  - name: freight-g-middle
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, brake_position: freight-g, gamma: {emergency: 1.2, service: 0.6, emergency_time_s: 2, service_time_s: 2},
        normal_service: {in_p: {a_sb01: 0.6, a_sb12: 0.9, low: 0.2, middle: 0.3, high: 0.4},
          in_g: {a_sb01: 0.55, a_sb12: 0.85, low: 0.15, middle: 0.25, high: 0.35}}}}
    values: {shown: 57km/h}
  - name: freight-g-high
    vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false},
      train: {length_m: 200, brake_position: freight-g, gamma: {emergency: 1.2, service: 0.9, emergency_time_s: 2, service_time_s: 2},
        normal_service: {in_p: {a_sb01: 0.6, a_sb12: 0.9, low: 0.2, middle: 0.3, high: 0.4},
          in_g: {a_sb01: 0.55, a_sb12: 0.85, low: 0.15, middle: 0.25, high: 0.35}}}}
    values: {shown: 67km/h}
steps:
  - rbc: {message: 24, packets: {packet: 3, Q_NVGUIPERM: 1}}
  - {use: braking.authority, with: {end: round($front - $lrbg + 500m), overrun: 300, line: 160km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_PERM - $shown) <= 1km/h}}
---
version: 1
case: 3.13.6.4.guidance-without-a-special-brake
title: Where a special brake is inhibited, the guidance curve takes the model of the weaker service brake
requirements: [3.13.6.4.2.f, 3.13.6.4.4]
extends: braking-stand
vehicle: {ranges: {length_m: {min: 200, max: 200}}, brakes: {watch_service_brake: false, affect_emergency: [regenerative], affect_service: [regenerative]},
      train: {length_m: 200, gamma: [{emergency: 1.2, service: 0.5, emergency_time_s: 2, service_time_s: 2},
        {special_brakes: [regenerative], emergency: 1.2, service: 1, emergency_time_s: 2, service_time_s: 2}],
        normal_service: {in_p: {a_sb01: 0.6, a_sb12: 0.9, low: 0.2, middle: 0.3, high: 0.4},
          in_g: {a_sb01: 0.55, a_sb12: 0.85, low: 0.15, middle: 0.25, high: 0.35}}}}
steps:
  - tiu: {signals: {regenerative_brake: on}}
  - rbc: {message: 24, packets: {packet: 3, Q_NVGUIPERM: 1}}
  - {use: braking.authority, with: {end: round($front - $lrbg + 500m), overrun: 300, line: 160km/h}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_PERM - 72km/h) <= 1km/h}}
  - rbc: {message: 24, packets: {packet: 68, D_TRACKCOND: round($front - $lrbg + 200m), L_TRACKCOND: 1000, M_TRACKCOND: 6}}
  - expect: {jru: {NID_MESSAGE_JRU: 20, where: abs(V_PERM - 60km/h) <= 1km/h}}
