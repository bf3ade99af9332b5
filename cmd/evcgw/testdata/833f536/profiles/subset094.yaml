# yaml-language-server: $schema=profile.schema.json
# A reference laboratory drives the gateway through the Subset-094 test adaptor.
# Port 0 takes a free port; the "listening" events of `evcgw run` say which.
# The on-board stays powered down until SIM-2 powers it up.
version: 1
description: The Subset-094 test adaptor on 127.0.0.1, with BTM and radio simulated
extends: loopback
cycle: 50ms

tiu:
odometry:
  can:

adaptor:
  links:
    - {interfaces: [SIM], listen: "127.0.0.1:0"}
    - {interfaces: [TIU-1], listen: "127.0.0.1:0"}
    - {interfaces: [TIU-2], listen: "127.0.0.1:0"}
    - {interfaces: [TIU-3], listen: "127.0.0.1:0"}
    - {interfaces: [TIU-4], listen: "127.0.0.1:0"}
    - {interfaces: [TIU-5], listen: "127.0.0.1:0"}
    - {interfaces: [ODO], listen: "127.0.0.1:0"}
    - {interfaces: [CMD], listen: "127.0.0.1:0"}
    - {interfaces: [TDA], listen: "127.0.0.1:0"}
    - {interfaces: [JRI], listen: "127.0.0.1:0"}
