# yaml-language-server: $schema=profile.schema.json
# A rack with two CAN buses. The vehicle bus is CAN FD, with floating-point and multiplexed
# signals from a DBC file. The brakes are on a classic bus with J1939 identifiers.
#
# Copy it with `evcgw profile can-fd-rack --into .`. The layouts are this project's own
# examples, not any vendor's. `stimulus` is where `evcgw bench` and `evcgw rack` play the
# equipment; leave it out where real equipment is plugged in. Leave out `device` to have
# a port simulated.
version: 1
description: Train interface and odometer on CAN FD; brakes on a second, J1939 bus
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
  can:
    device: can0
    stimulus: can1
    bitrate: 500000
    data_bitrate: 2000000
    dbc: can-fd-rack.dbc
    receive:
      - name: VehicleStatus
        period: 100ms
        timeout: 500ms
        counter: &counter {name: Alive}
        checksum: &checksum {name: Checksum, kind: crc16-ccitt}
        signals:
          - {signal: cab_a, name: ActiveCab, values: {None: off, CabA: on, CabB: off, Both: on}}
          - {signal: cab_b, name: ActiveCab, values: {None: off, CabA: off, CabB: on, Both: on}}
          - {signal: direction, name: Controller} # its value names say which way is which
          - {signal: sleeping, name: Sleeping, values: {Awake: off, Asleep: on}}
          - {signal: passive_shunting, name: PassiveShunting}
          - {signal: non_leading, name: NonLeading}
          - {signal: traction, name: Traction}
          - {signal: isolation, name: Isolation}
          - {signal: integrity, name: Integrity}
          - {signal: integrity_known, name: IntegrityKnown}
          - {signal: entry_type, name: EntryType}
          - {signal: brake_pressure, name: BrakePipe}
    send:
      - name: TrackConditions # multiplexed: each page is sent once in each period
        period: 500ms
        counter: *counter
        checksum: *checksum
        signals:
          - {signal: isolated, name: Isolated}
          - {signal: lower_pantograph, name: LowerPantograph}
          - {signal: open_main_switch, name: OpenMainSwitch}
          - {signal: close_air_intake, name: CloseAirIntake}
          - {signal: pantograph_ahead, name: PantographAhead}
          - {signal: pantograph_start, name: PantographStart}
          - {signal: pantograph_end, name: PantographEnd}
          - {signal: main_switch_ahead, name: MainSwitchAhead}
          - {signal: main_switch_start, name: MainSwitchStart}
          - {signal: main_switch_end, name: MainSwitchEnd}
          - {signal: air_tightness_ahead, name: AirTightnessAhead}
          - {signal: air_tightness_start, name: AirTightnessStart}
          - {signal: air_tightness_end, name: AirTightnessEnd}
  buses:
    brakes:
      can:
        device: can2
        stimulus: can3
        bitrate: 250000
        send:
          - pgn: 0xFF10 # proprietary
            source: 0x80
            priority: 2
            period: 100ms
            timeout: 500ms
            counter: {start: 48, bits: 4}
            checksum: {start: 56, kind: crc8}
            signals:
              - {signal: emergency_brake, start: 0, bits: 2, values: {1: on, 2: off}}
              - {signal: service_brake, start: 2, bits: 2}
              - {signal: traction_cut_off, start: 4, bits: 2}

odometry:
  accuracy: {fixed_m: 5, percent: 5, low_speed_kmh: 2, high_speed_kmh: 12}
  can:
    device: can0
    stimulus: can1
    data_bitrate: 2000000
    dbc: can-fd-rack.dbc
    receive:
      - name: Odometer
        period: 40ms
        timeout: 500ms
        counter: *counter
        checksum: *checksum
        signals:
          - {signal: distance, name: Distance}
          - {signal: speed, name: Speed}
          - {signal: acceleration, name: Acceleration}
          - {signal: valid, name: Valid}
