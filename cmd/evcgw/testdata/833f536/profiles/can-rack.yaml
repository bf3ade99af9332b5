# yaml-language-server: $schema=profile.schema.json
# A rack with the train interface and the odometer on one CAN bus, and the BTM on a
# serial port. Copy it with `evcgw profile can-rack --into .`, and change the devices
# and the DBC file. The messages and the framing are this project's own examples,
# not any vendor's.
#
# `stimulus` names the far end of each cable, for `evcgw bench` and `evcgw rack`;
# leave it out where real equipment is plugged in. Leave out `device` to have a port
# simulated.
version: 1
description: Train interface and odometer on CAN, from a DBC file; BTM on a serial port
cycle: 20ms

vehicle:
  engine: 1
  brakes: {service_brake: true}
  train: {length_m: 200, max_speed_kmh: 160, brake_position: passenger-p, brake_percentage: 150}

btm:
  device: /dev/ttyUSB0
  stimulus: /dev/ttyUSB1
  baud: 230400
  framing: {kind: hex-lines, start: [0x3A], checksum: crc32}
  bits: user
  types: {telegram: 0x01, undecoded: 0x02, heartbeat: 0x03, alarm_on: 0x04, alarm_off: 0x05}
  sequence_bytes: 1
  stamp: {kind: clock, bytes: 4, unit: 100us}
  heartbeat: 250ms

tiu:
  can:
    device: can0
    stimulus: can1
    bitrate: 500000
    dbc: can-rack.dbc
    receive:
      - name: VehicleStatus
        period: 100ms
        timeout: 500ms
        counter: &counter {name: Alive}
        checksum: &checksum {name: Checksum, kind: crc8}
        signals:
          - {signal: cab_a, name: CabA}
          - {signal: cab_b, name: CabB}
          - {signal: sleeping, name: Sleeping, values: {1: 1, 2: 0}} # 0 and 3 are invalid
          - {signal: passive_shunting, name: PassiveShunting}
          - {signal: non_leading, name: NonLeading}
          - {signal: direction, name: Direction}
          - {signal: traction, name: Traction}
          - {signal: integrity, name: Integrity}
          - {signal: integrity_known, name: IntegrityKnown}
          - {signal: isolation, name: Isolation}
          - {signal: entry_type, name: EntryType}
          - {signal: brake_pressure, name: BrakePipe}
    send:
      - name: BrakeCommand
        period: 100ms
        timeout: 500ms
        counter: *counter
        checksum: *checksum
        signals:
          - {signal: emergency_brake, name: EmergencyBrake, values: {1: 1, 2: 0}}
          - {signal: service_brake, name: ServiceBrake}
          - {signal: traction_cut_off, name: TractionCutOff}
          - {signal: isolated, name: Isolated}
          - {signal: lower_pantograph, name: LowerPantograph}
          - {signal: open_main_switch, name: OpenMainSwitch}
          - {signal: close_air_intake, name: CloseAirIntake}
      - name: AirTightness
        period: 500ms
        counter: *counter
        checksum: *checksum
        signals:
          - {signal: air_tightness_ahead, name: Ahead}
          - {signal: air_tightness_start, name: ToStart}
          - {signal: air_tightness_end, name: ToEnd}

odometry:
  accuracy: {fixed_m: 5, percent: 5, low_speed_kmh: 2, high_speed_kmh: 12}
  can:
    device: can0
    stimulus: can1
    dbc: can-rack.dbc
    receive:
      - name: Odometer
        period: 40ms
        timeout: 500ms
        counter: *counter
        checksum: *checksum
        signals:
          - {signal: distance, name: Distance}
          - {signal: speed, name: Speed}
          - {signal: reverse, name: Reverse}
          - {signal: valid, name: Valid}

# Without this section the RBCs are simulated.
# rtm:
#   bearer: tcp
#   rbcs:
#     - {id: 1/1, address: "rbc.example:7911", kmac: {file: rbc1.kmac}}
