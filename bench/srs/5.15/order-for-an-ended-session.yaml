version: 1
case: 5.15.2.order-for-an-ended-session
title: What the accepting RBC has sent outlasts the other session, and a second order to end that one changes nothing
requirements: [4.8.5.4.c, 4.8.5.5]
extends: radio-link-border-ahead
steps:
  - rbc: {from: B, message: 24, packets: {packet: 72, text: From the next area}}
  - use: radio-link.end-session
  - {expect: {dmi: {text: From the next area}}, at: {max_front: $border}}
  - rbc: {from: B, message: 24, packets: {packet: 42, Q_RBC: 0, NID_RBC: $A.NID_RBC}}
  - {never: {rtm: {to: B, message: 156}}, for: 2s}
