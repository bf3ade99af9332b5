version: 1
train:
  length_m: 400
  brake_position: passenger-p
  traction_cut_off_s: 1.5
  rotating_mass_percent: 8
  service_brake_interface: true
  traction_cut_off_interface: false
  gamma:
    - emergency: [{above: 0, value: 1.0}, {above: 160, value: 0.8}]
      service: 0.8
      emergency_time_s: 3
      service_time_s: 4
      kdry: 0.9
      kwet: 0.9
    - special_brakes: [magnetic-shoe]
      emergency: 1.4
      service: 0.8
      emergency_time_s: 2.5
      service_time_s: 4
  normal_service: {deceleration: 0.45, kn_uphill: 4, kn_downhill: 4}
national_values: {M_NVAVADH: 0.5, Q_NVGUIPERM: 1}
accuracy:
  speed_subset_041: true
  position_m: 5
  position_percent: 5
  balises: [{at_m: 6000, accuracy_m: 2}]
gradients:
  - {from_m: 0, permille: 3}
  - {from_m: 5500, permille: -8}
reduced_adhesion: [{from_m: 4000, to_m: 4500}]
brake_inhibitions: [{from_m: 6500, brakes: [magnetic-shoe]}]
target: {at_m: 7000, speed_kmh: 0, svl_beyond_m: 100}
speed_kmh: 250
