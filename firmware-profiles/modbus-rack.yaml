# yaml-language-server: $schema=profile.schema.json
# A rack with the train interface on the discrete lines of a Modbus/TCP I/O module, and an
# odometer that sends plain UDP. Its addresses are on this machine; a real module is like
# `device: 10.0.0.5`, with the usual port 502.
#
# Copy it with `evcgw profile modbus-rack --into .`. The layouts are this project's own
# examples, not any vendor's. `stimulus` is where `evcgw bench` and `evcgw rack` play the
# equipment; leave it out where real equipment is plugged in. Leave out `device` to have
# a port simulated.
version: 1
description: Train interface on a Modbus/TCP I/O module; odometer in plain UDP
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

tiu:
  modbus:
    device: 127.0.0.1:1502
    stimulus: 127.0.0.1:1502
    unit: 1
    # Your module's manual has the register and its step. When the gateway stops
    # writing, the module turns every output off, and that commands the brakes.
    watchdog: {time: 500ms, register: 0x1000, step: 100ms}
    receive:
      - table: discrete-inputs
        address: 0
        count: 16
        period: 40ms
        timeout: 500ms
        signals:
          - {signal: cab_a, start: 0}
          - {signal: cab_b, start: 1}
          - {signal: sleeping, start: 2}
          - {signal: passive_shunting, start: 3}
          - {signal: non_leading, start: 4}
          - {signal: forward, start: 5}
          - {signal: backward, start: 6}
          - {signal: traction, start: 7}
          - {signal: isolation, start: 8}
          - {signal: integrity, start: 9}
          - {signal: integrity_known, start: 10}
          - {signal: entry_type, start: 11, bits: 2}
      - table: input-registers
        address: 0
        count: 1
        period: 100ms
        timeout: 500ms
        signals:
          - {signal: brake_pressure, start: 0, bits: 16, unit: mbar, max: 10000}
    send:
      - table: coils
        address: 0
        count: 8
        period: 100ms
        timeout: 500ms
        signals:
          - {signal: emergency_brake, start: 0, active: low}
          - {signal: service_brake, start: 1, active: low}
          - {signal: traction_cut_off, start: 2, active: low}
          - {signal: isolated, start: 3}
          - {signal: lower_pantograph, start: 4}
          - {signal: open_main_switch, start: 5}
          - {signal: close_air_intake, start: 6}

odometry:
  accuracy: {fixed_m: 5, percent: 5, low_speed_kmh: 2, high_speed_kmh: 12}
  udp:
    device: 127.0.0.1:15001
    listen: 127.0.0.1:15000
    stimulus: 127.0.0.1:15001
    receive:
      - length: 12
        period: 40ms
        timeout: 500ms
        counter: {start: 64, bits: 16}
        checksum: {start: 80, kind: crc16-ccitt}
        signals:
          - {signal: distance, start: 0, bits: 32, unit: mm}
          - {signal: speed, start: 32, bits: 32, signed: true, unit: mm/s}
