# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.8.4.exit-from-trip-by-radio
title: The recognition of an exit from trip by radio, in each mode
requirements: [4.8.4.2.2.40]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, SL, NL, TR, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.report-position}, {use: modes.exit-from-trip.by-radio}, {use: modes.exit-from-trip.missing}]}
      - {when: {levels: L2, modes: [FS, LS, SR, OS, TR]}, do: [{use: modes.exit-from-trip.by-radio}, {use: modes.exit-from-trip.missing}]}
      - {when: {levels: L2, modes: SL}, do: [{use: modes.exit-from-trip.by-radio}, {use: modes.wake-2}, {use: modes.exit-from-trip.missing}]}
      - {when: {levels: L2, modes: [NL, RV]}, do: [{use: modes.exit-from-trip.by-radio}, {use: modes.stand-by-2}, {use: modes.exit-from-trip.missing}]}
---
version: 1
case: 4.8.4.exit-from-trip-while-shunting
title: The recognition of an exit from trip by radio in SH and PS, while the session lasts
requirements: [4.8.4.2.2.40]
applies: [{levels: L2, modes: [SH, PS]}]
given: {level: L2, mode: FS}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SH}, do: [{use: modes.shunting-in-session}]}
  - {when: {levels: L2, modes: PS}, do: [{use: modes.shunting-in-session}, {use: modes.passive}]}
steps:
  - do:
      - {when: {levels: L2, modes: SH}, do: [{use: modes.exit-from-trip.by-radio}, {use: modes.hang-up}, {use: modes.stand-by-2}, {use: modes.exit-from-trip.missing}]}
      - {when: {levels: L2, modes: PS}, do: [{use: modes.exit-from-trip.by-radio}, {use: modes.hang-up}, {use: modes.active}, {use: modes.stand-by-2}, {use: modes.exit-from-trip.missing}]}
