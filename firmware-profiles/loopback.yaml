# yaml-language-server: $schema=profile.schema.json
# No port names a device, so all are simulated. The framing and the CAN layout are
# this project's own examples, not any vendor's.
version: 1
description: A 200 m passenger train with every port simulated
cycle: 100ms

vehicle:
  engine: 1
  mobiles: 2
  brakes: {service_brake: true}
  train: {length_m: 200, max_speed_kmh: 160, brake_position: passenger-p, brake_percentage: 150}

btm:
  framing: {kind: delimited, start: [0x02], end: [0x03], escape: 0x10, escape_xor: 0x20, checksum: crc32}
  bits: shaped
  types: {telegram: 0x54, undecoded: 0x55, heartbeat: 0x48, alarm_on: 0x41, alarm_off: 0x61}
  sequence_bytes: 2
  stamp: {kind: age, bytes: 3, unit: 10us}
  heartbeat: 500ms

odometry:
  accuracy: {fixed_m: 5, percent: 5, low_speed_kmh: 2, high_speed_kmh: 12} # Subset-041
  can:
    receive:
      - id: 0x080
        period: 100ms
        timeout: 1s
        counter: &counter {start: 52, bits: 4}
        checksum: &checksum {start: 56, kind: crc8}
        signals:
          - {signal: distance, start: 0, bits: 22, unit: mm}
          - {signal: speed, start: 22, bits: 19, signed: true, unit: mm/s}
          - {signal: acceleration, start: 41, bits: 11, signed: true, scale: 0.005}

tiu:
  gpio:
    inputs:
      - {signal: cab_a, line: 0, active: low}
      - {signal: cab_b, line: 1, active: low}
      - {signal: sleeping, line: 2, active: low, second: {line: 3, active: high}}
      - {signal: passive_shunting, line: 4, active: low}
      - {signal: non_leading, line: 5, active: low}
      - {signal: isolation, line: 6, active: low}
      - {signal: failure, line: 7, active: low}
      - {signal: power, line: 8, active: low}
    outputs:
      - {signal: emergency_brake, line: 16, active: low}
      - {signal: service_brake, line: 17, active: low}
      - {signal: traction_cut_off, line: 18, active: low}
      - {signal: isolated, line: 19, active: low}
  can:
    receive:
      - id: 0x100
        period: 500ms
        counter: *counter
        checksum: *checksum
        signals:
          - {signal: direction, start: 0, bits: 2}
          - {signal: entry_type, start: 2, bits: 2}
          - {signal: traction, start: 4}
          - {signal: integrity, start: 5}
          - {signal: integrity_known, start: 6}
          - {signal: cold_movement, start: 7}
          - {signal: cold_movement_known, start: 8}
          - {signal: regenerative_brake, start: 9}
          - {signal: eddy_current_brake, start: 10}
          - {signal: magnetic_shoe_brake, start: 11}
          - {signal: electro_pneumatic_brake, start: 12}
          - {signal: additional_brake, start: 13}
          - {signal: brake_pressure_known, start: 14}
          - {signal: brake_pressure, start: 16, bits: 10, scale: 0.01}
          - {signal: train_type, start: 26, bits: 5}
    send:
      - &cyclic
        id: 0x200
        period: 1s
        counter: *counter
        checksum: *checksum
        signals:
          - {signal: lower_pantograph, start: 0}
          - {signal: open_main_switch, start: 1}
          - {signal: close_air_intake, start: 2}
          - {signal: inhibit_regenerative_brake, start: 3}
          - {signal: inhibit_magnetic_shoe_brake, start: 4}
          - {signal: inhibit_eddy_current_service, start: 5}
          - {signal: inhibit_eddy_current_emergency, start: 6}
      - <<: *cyclic
        id: 0x210
        signals:
          - {signal: pantograph_ahead, start: 0}
          - {signal: pantograph_start, start: 1, bits: 22, signed: true, scale: 0.1}
          - {signal: pantograph_end, start: 23, bits: 22, signed: true, scale: 0.1}
      - <<: *cyclic
        id: 0x211
        signals:
          - {signal: main_switch_ahead, start: 0}
          - {signal: main_switch_start, start: 1, bits: 22, signed: true, scale: 0.1}
          - {signal: main_switch_end, start: 23, bits: 22, signed: true, scale: 0.1}
      - <<: *cyclic
        id: 0x212
        signals:
          - {signal: air_tightness_ahead, start: 0}
          - {signal: air_tightness_start, start: 1, bits: 22, signed: true, scale: 0.1}
          - {signal: air_tightness_end, start: 23, bits: 22, signed: true, scale: 0.1}
      - <<: *cyclic
        id: 0x213
        signals:
          - {signal: no_regenerative_brake_ahead, start: 0}
          - {signal: no_regenerative_brake_start, start: 1, bits: 22, signed: true, scale: 0.1}
          - {signal: no_regenerative_brake_end, start: 23, bits: 22, signed: true, scale: 0.1}
      - <<: *cyclic
        id: 0x214
        signals:
          - {signal: no_magnetic_shoe_brake_ahead, start: 0}
          - {signal: no_magnetic_shoe_brake_start, start: 1, bits: 22, signed: true, scale: 0.1}
          - {signal: no_magnetic_shoe_brake_end, start: 23, bits: 22, signed: true, scale: 0.1}
      - <<: *cyclic
        id: 0x215
        signals:
          - {signal: no_eddy_current_service_ahead, start: 0}
          - {signal: no_eddy_current_service_start, start: 1, bits: 22, signed: true, scale: 0.1}
          - {signal: no_eddy_current_service_end, start: 23, bits: 22, signed: true, scale: 0.1}
      - <<: *cyclic
        id: 0x216
        signals:
          - {signal: no_eddy_current_emergency_ahead, start: 0}
          - {signal: no_eddy_current_emergency_start, start: 1, bits: 22, signed: true, scale: 0.1}
          - {signal: no_eddy_current_emergency_end, start: 23, bits: 22, signed: true, scale: 0.1}
      - <<: *cyclic
        id: 0x217
        signals:
          - {signal: platform_ahead, start: 0}
          - {signal: platform_start, start: 1, bits: 22, signed: true, scale: 0.1}
          - {signal: platform_end, start: 23, bits: 22, signed: true, scale: 0.1}
          - {signal: platform_height, start: 45, bits: 4}
          - {signal: platform_side, start: 49, bits: 2}
      - <<: *cyclic
        id: 0x218
        signals:
          - {signal: traction_change_ahead, start: 0}
          - {signal: traction_change_start, start: 1, bits: 22, signed: true, scale: 0.1}
          - {signal: traction_change_voltage, start: 23, bits: 4}
          - {signal: traction_change_system, start: 27, bits: 10}
      - <<: *cyclic
        id: 0x219
        signals:
          - {signal: current_change_ahead, start: 0}
          - {signal: current_change_start, start: 1, bits: 22, signed: true, scale: 0.1}
          - {signal: current_change_current, start: 23, bits: 10}
