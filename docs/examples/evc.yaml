# The far end of an on-board's wires, for "evcgw bench --external". docs/laboratory.md
# explains it. "evcgw run" takes the same file, and then is that on-board.
version: 1
description: An on-board behind a Subset-094 test adaptor
unit:
  name: Example EVC
  version: "1.0"
  start_up: 10s

vehicle:
  engine: 1
  mobiles: 2

adaptor:
  links:
    - {interfaces: [SIM], listen: "127.0.0.1:30001"}
    - {interfaces: [TIU-1], listen: "127.0.0.1:30002"}
    - {interfaces: [TIU-2], listen: "127.0.0.1:30003"}
    - {interfaces: [ODO], listen: "127.0.0.1:30004"}
    - {interfaces: [JRI], listen: "127.0.0.1:30005"}
