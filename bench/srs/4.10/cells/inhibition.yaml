# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.inhibition-by-radio
title: The inhibition of revocable restrictions from balises by radio, and then the entry into each mode
requirements: [4.10.1.3.3.17]
applies: [{levels: L2, modes: [FS, LS, SR, OS, TR, PT]}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: FS}, do: [{use: modes.inhibition.by-radio}, {use: modes.os-by-radio}, {use: modes.fs-by-radio}]}
  - {when: {levels: L2, modes: LS}, do: [{use: modes.inhibition.by-radio}, {use: modes.ls-by-radio}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.inhibition.by-radio}, {use: modes.override}]}
  - {when: {levels: L2, modes: OS}, do: [{use: modes.inhibition.by-radio}, {use: modes.os-by-radio}]}
  - {when: {levels: L2, modes: TR}, do: [{use: modes.inhibition.by-radio}, {use: modes.trip-by-radio}]}
  - {when: {levels: L2, modes: PT}, do: [{use: modes.inhibition.by-radio}, {use: modes.trip-by-radio}, {use: modes.post-trip}]}
steps:
  - do:
      - {when: {levels: L2, modes: FS}, do: [{use: modes.inhibition.held}]}
      - {when: {levels: L2, modes: [LS, OS]}, do: [{use: modes.fs-by-radio}, {use: modes.inhibition.held}]}
      - {when: {levels: L2, modes: SR}, do: [{use: modes.fs-by-radio}, {use: modes.inhibition.missing}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.inhibition.held}]}
      - {when: {levels: L2, modes: PT}, do: [{use: modes.fs-after-start}, {use: modes.inhibition.held}]}
