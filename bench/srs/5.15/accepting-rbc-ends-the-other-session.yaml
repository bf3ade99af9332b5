version: 1
case: 5.15.2.accepting-rbc-ends-the-other-session
title: An order to terminate ends the session with the RBC that it names, whichever RBC sends it
requirements: [3.5.5.1.a, 3.5.3.5.a, 4.8.2.1.c.1]
extends: radio-link-border-ahead
variants:
  - {name: B-names-A, values: {sender: B, ended: A, kept: B}}
  - {name: A-names-B, values: {sender: A, ended: B, kept: A}}
steps:
  - rbc: {from: $sender, message: 24, packets: {packet: 42, Q_RBC: 0, NID_RBC: $ended.NID_RBC}}
  - expect: {rtm: {to: $ended, message: 156}}
  - {since: 1, never: {rtm: {to: $kept, message: 156}}, for: 1s}
