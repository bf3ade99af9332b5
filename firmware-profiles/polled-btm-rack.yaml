# yaml-language-server: $schema=profile.schema.json
# The rack of serial-gpio-rack with a BTM that speaks only when it is asked, as on a
# two-wire RS-485 line. The frames are this project's own example, not any vendor's.
# Copy it with `evcgw profile polled-btm-rack --into .`, and write in those of yours.
version: 1
description: A BTM that is started, polled and acknowledged; the rest as serial-gpio-rack
extends: serial-gpio-rack

btm:
  device: /dev/ttyUSB0 # or tcp://192.0.2.20:4001 for a serial server
  stimulus: /dev/ttyUSB1
  baud: 115200
  framing: {kind: delimited, start: [0x7E], end: [0x7E], escape: 0x7D, escape_xor: 0x20, checksum: crc16-ccitt}
  bits: shaped
  sequence_bytes: 1
  stamp: {kind: age, bytes: 3, unit: 10us}
  heartbeat: 40ms # it answers every poll
  timeout: 1s

  # Each frame starts with the BTM's address, 01. The byte after it tells them apart.
  types:
  messages:
    - {is: heartbeat, layout: 01 80 sequence status}
    - {is: telegram, layout: 01 81 sequence status stamp telegram}
    - {is: undecoded, layout: 01 82 sequence status stamp}
    - {is: acknowledgement, layout: 01 86 acknowledged}
    - {is: refusal, layout: 01 95 acknowledged xx}
    - {is: ignored, layout: 01 Dx rest} # diagnostics
  status:
    bytes: 2
    normal: 0x8000
    faults:
      - {name: self-test not passed, mask: 0x8000, value: 0}
      - {name: antenna fault, mask: 0x0003}
      - {name: big metal mass, mask: 0x0004, effect: integrity-alarm}
      - {name: high temperature, mask: 0x0010, effect: warning}

  dialogue:
    start:
      - 01 10 sequence # reset
      - 01 11 sequence time # set the clock
    poll: 01 20 sequence acknowledged speed time
    period: 40ms
    retry_after: 100ms
    retries: 3
    antenna: {command: 01 30 sequence antenna, cab_a: 1, cab_b: 2, no_cab: 0}
    speed: {bytes: 2, unit_kmh: 0.1}
    time: {bytes: 4, unit: 1ms}
