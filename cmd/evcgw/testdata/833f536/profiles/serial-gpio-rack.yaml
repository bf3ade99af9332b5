# yaml-language-server: $schema=profile.schema.json
# A rack with the BTM on a serial port, and the train interface and a wheel sensor
# on digital lines. Copy it with `evcgw profile serial-gpio-rack --into .`, and
# change the devices and lines. The framing is this project's own example, not any
# vendor's. The polarities are those of Subset-094.
#
# `stimulus` and `stimulus_line` name the far end of each cable, for `evcgw bench`
# and `evcgw rack`; leave them out where real equipment is plugged in. Leave out
# `device` to have a port simulated.
version: 1
description: BTM on a serial port; train interface and wheel sensor on GPIO lines
cycle: 20ms

vehicle:
  engine: 1
  brakes: {service_brake: true}
  train: {length_m: 200, max_speed_kmh: 160, brake_position: passenger-p, brake_percentage: 150}

btm:
  device: /dev/ttyUSB0
  stimulus: /dev/ttyUSB1
  baud: 115200
  framing: {kind: length-prefixed, start: [0xAA, 0x55], length_bytes: 1, checksum: crc16-ccitt}
  bits: shaped
  types: {telegram: 0x01, undecoded: 0x02, heartbeat: 0x03, alarm_on: 0x04, alarm_off: 0x05}
  sequence_bytes: 1
  stamp: {kind: age, bytes: 2, unit: 100us}
  heartbeat: 250ms

tiu:
  gpio:
    device: gpiochip0 # a label, or a link made by udev, survives renumbering
    stimulus: gpiochip1
    inputs:
      - {signal: cab_a, line: 0, stimulus_line: 0, active: low, debounce: 20ms}
      - {signal: cab_b, line: 1, stimulus_line: 1, active: low, debounce: 20ms}
      - signal: sleeping
        line: 2
        stimulus_line: 2
        active: low
        debounce: 20ms
        second: {line: 3, stimulus_line: 3, active: high}
        discrepancy: 300ms
      - {signal: passive_shunting, line: 4, stimulus_line: 4, active: low, debounce: 20ms}
      - {signal: non_leading, line: 5, stimulus_line: 5, active: low, debounce: 20ms}
      - {signal: forward, line: 6, stimulus_line: 6, active: high, debounce: 20ms}
      - {signal: backward, line: 7, stimulus_line: 7, active: high, debounce: 20ms}
      - {signal: isolation, line: 8, stimulus_line: 8, active: low, debounce: 20ms}
    outputs:
      - {signal: emergency_brake, line: 12, stimulus_line: 12, active: low}
      - {signal: service_brake, line: 13, stimulus_line: 13, active: low}
      - {signal: traction_cut_off, line: 14, stimulus_line: 14, active: low}
      - {signal: close_air_intake, line: 15, stimulus_line: 15, active: low}
      - {signal: isolated, line: 16, stimulus_line: 16, active: low}
    # For a monostable relay in the brake loop, which drops when the gateway dies.
    watchdog: {line: 17, stimulus_line: 17, toggle: 100ms}

odometry:
  accuracy: {fixed_m: 5, percent: 5, low_speed_kmh: 2, high_speed_kmh: 12}
  pulses:
    device: gpiochip0
    stimulus: gpiochip1
    pulse: {line: 20, stimulus_line: 20}
    reverse: {line: 21, stimulus_line: 21, active: high}
    step_m: 0.1

# Without this section the RBCs are simulated.
# rtm:
#   bearer: dtls
#   rbcs:
#     - {id: 1/1, address: "rbc.example:7911", kmac: {file: rbc1.kmac}, psk: {env: RBC1_PSK}}
