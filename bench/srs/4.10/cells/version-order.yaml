# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.version-order-by-balise
title: The order to operate version 1.0 by balise, and then the entry into each mode
requirements: [4.10.1.3.3.49]
applies: [{levels: L1, modes: [NP, SB, PS, SH, SR, SL, NL]}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: NP}, do: [{use: modes.version-order.by-balise}, {use: modes.power-off}]}
  - {when: {levels: L1, modes: SB}, do: [{use: modes.version-order.by-balise}, {use: modes.stand-by-1}]}
  - {when: {levels: L1, modes: PS}, do: [{use: modes.version-order.by-balise}, {use: modes.shunting}, {use: modes.passive}]}
  - {when: {levels: L1, modes: SH}, do: [{use: modes.version-order.by-balise}, {use: modes.shunting}]}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.version-order.by-balise}, {use: modes.override}]}
  - {when: {levels: L1, modes: SL}, do: [{use: modes.version-order.by-balise}, {use: modes.sleeping}]}
  - {when: {levels: L1, modes: NL}, do: [{use: modes.version-order.by-balise}, {use: modes.non-leading}]}
steps:
  - do:
      - {when: {levels: L1, modes: NP}, do: [{use: modes.power-on-1}, {use: modes.version-order.held}]}
      - {when: {levels: L1, modes: [SB, SH, SR, NL]}, do: [{use: modes.version-order.held}]}
      - {when: {levels: L1, modes: PS}, do: [{use: modes.active}, {use: modes.version-order.held}]}
      - {when: {levels: L1, modes: SL}, do: [{use: modes.stand-by-1}, {use: modes.version-order.held}]}
