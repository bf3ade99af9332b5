# yaml-language-server: $schema=profile.schema.json
# A rack with the train interface and the odometer in TRDP process data. Its addresses are
# on this machine; on a train they are like `device: 10.0.0.2` and `listen: 10.0.0.1`, with
# the usual port 17224.
#
# Copy it with `evcgw profile trdp-rack --into .`. The layouts are this project's own
# examples, not any vendor's. `stimulus` is where `evcgw bench` and `evcgw rack` play the
# equipment; leave it out where real equipment is plugged in. Leave out `device` to have
# a port simulated.
version: 1
description: Train interface and odometer in TRDP process data
cycle: 20ms

vehicle:
  engine: 1
  brakes: {service_brake: true}
  train: {length_m: 200, max_speed_kmh: 160, brake_position: passenger-p, brake_percentage: 150}

btm: # simulated until it has a device
  framing: {kind: hex-lines, start: [0x3A], checksum: crc32}
  bits: user
  types: {telegram: 0x01, undecoded: 0x02, heartbeat: 0x03, alarm_on: 0x04, alarm_off: 0x05}
  sequence_bytes: 1
  stamp: {kind: clock, bytes: 4, unit: 100us}
  heartbeat: 250ms

# TRDP data is big-endian, so a number of several bytes starts at bit 7 of its first byte.
# TRDP checks only its header, so each data set here ends in a CRC of its own.
tiu:
  trdp:
    device: 127.0.0.1:17226
    listen: 127.0.0.1:17224
    stimulus: 127.0.0.1:17226
    receive:
      - com_id: 21001
        length: 12
        period: 100ms
        timeout: 500ms
        checksum: {start: 71, byte_order: big, kind: crc32}
        signals:
          - {signal: cab_a, start: 0}
          - {signal: cab_b, start: 1}
          - {signal: passive_shunting, start: 2}
          - {signal: non_leading, start: 3}
          - {signal: traction, start: 4}
          - {signal: isolation, start: 5}
          - {signal: integrity, start: 6}
          - {signal: integrity_known, start: 7}
          - {signal: sleeping, start: 8, bits: 8, values: {1: off, 2: on}} # antivalent
          - {signal: direction, start: 16, bits: 8}
          - {signal: entry_type, start: 24, bits: 8}
          - {signal: brake_pressure, start: 39, byte_order: big, float: true}
    send:
      - com_id: 21002
        length: 8
        period: 100ms
        timeout: 500ms
        checksum: {start: 39, byte_order: big, kind: crc32}
        signals:
          - {signal: emergency_brake, start: 0, bits: 8, values: {1: off, 2: on}}
          - {signal: service_brake, start: 8}
          - {signal: traction_cut_off, start: 9}
          - {signal: isolated, start: 10}
          - {signal: lower_pantograph, start: 11}
          - {signal: open_main_switch, start: 12}
          - {signal: close_air_intake, start: 13}
      - com_id: 21003
        length: 16
        period: 500ms
        checksum: {start: 103, byte_order: big, kind: crc32}
        signals:
          - {signal: air_tightness_ahead, start: 0}
          - {signal: air_tightness_start, start: 39, bits: 32, byte_order: big, signed: true, unit: dm}
          - {signal: air_tightness_end, start: 71, bits: 32, byte_order: big, signed: true, unit: dm}

odometry:
  accuracy: {fixed_m: 5, percent: 5, low_speed_kmh: 2, high_speed_kmh: 12}
  trdp:
    device: 127.0.0.1:17226
    listen: 127.0.0.1:17224
    stimulus: 127.0.0.1:17226
    receive:
      - com_id: 21010
        length: 16
        period: 40ms
        timeout: 500ms
        checksum: {start: 103, byte_order: big, kind: crc32}
        signals:
          - {signal: distance, start: 7, bits: 32, byte_order: big, unit: mm}
          - {signal: speed, start: 39, bits: 32, byte_order: big, signed: true, unit: mm/s}
          - {signal: acceleration, start: 71, bits: 16, byte_order: big, signed: true, unit: mm/s2}
          - {signal: valid, start: 80}
