# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.rbc-contact-kept
title: The identity of the RBC, and then the entry into each mode
requirements: [4.10.1.3.3.41]
applies: [{levels: L2, modes: [SB, PS, SH, FS, LS, SR, OS, SL, NL, TR, PT, RV]}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SB}, do: [{use: modes.rbc-contact.by-radio}, {use: modes.stand-by-2}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.rbc-contact.by-radio}, {use: modes.shunting}, {use: modes.passive}]}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.rbc-contact.by-radio}, {use: modes.shunting}]}
  - {when: {levels: L2, modes: FS}, do: [{use: modes.rbc-contact.by-radio}, {use: modes.os-by-radio}, {use: modes.fs-by-radio}]}
  - {when: {levels: L2, modes: LS}, do: [{use: modes.rbc-contact.by-radio}, {use: modes.ls-by-radio}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.rbc-contact.by-radio}, {use: modes.override}]}
  - {when: {levels: L2, modes: OS}, do: [{use: modes.rbc-contact.by-radio}, {use: modes.os-by-radio}]}
  - {when: {levels: L2, modes: SL}, do: [{use: modes.rbc-contact.by-radio}, {use: modes.sleeping}]}
  - {when: {levels: L2, modes: NL}, do: [{use: modes.rbc-contact.by-radio}, {use: modes.non-leading}]}
  - {when: {levels: L2, modes: TR}, do: [{use: modes.rbc-contact.by-radio}, {use: modes.trip-by-radio}]}
  - {when: {levels: L2, modes: PT}, do: [{use: modes.rbc-contact.by-radio}, {use: modes.trip-by-radio}, {use: modes.post-trip}]}
  - {when: {levels: L2, modes: RV}, do: [{use: modes.rbc-contact.by-radio}, {use: modes.reversing-by-radio}]}
steps:
  - do:
      - {when: {levels: L2, modes: [SB, SH, FS, LS, SR, OS, NL, TR, PT, RV]}, do: [{use: modes.rbc-contact.held}]}
      - {when: {levels: L2, modes: PS}, do: [{use: modes.active}, {use: modes.rbc-contact.held}]}
      - {when: {levels: L2, modes: SL}, do: [{use: modes.wake-2}, {use: modes.rbc-contact.held}]}
