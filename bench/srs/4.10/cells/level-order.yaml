# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.level-order-by-balise
title: The announcement of level 3 by balise, and then the entry into each mode
requirements: [4.10.1.3.3.10]
applies: [{levels: L1, modes: [FS, LS, SR, OS, TR, PT]}]
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: FS}, do: [{use: modes.level-order.by-balise}, {use: modes.os-by-balise}, {use: modes.fs-by-balise}]}
  - {when: {levels: L1, modes: LS}, do: [{use: modes.level-order.by-balise}, {use: modes.ls-by-balise}]}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.level-order.by-balise}, {use: modes.override}]}
  - {when: {levels: L1, modes: OS}, do: [{use: modes.level-order.by-balise}, {use: modes.os-by-balise}]}
  - {when: {levels: L1, modes: TR}, do: [{use: modes.level-order.by-balise}, {use: modes.trip-by-balise}]}
  - {when: {levels: L1, modes: PT}, do: [{use: modes.level-order.by-balise}, {use: modes.trip-by-balise}, {use: modes.post-trip}]}
steps:
  - do:
      - {when: {levels: L1, modes: [FS, LS, OS, PT]}, do: [{use: modes.level-order.held}]}
      - {when: {levels: L1, modes: SR}, do: [{use: modes.level-order.missing}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.post-trip}, {use: modes.level-order.held}]}
---
version: 1
case: 4.10.1.level-order-by-radio
title: The announcement of level 3 by radio, and then the entry into each mode
requirements: [4.10.1.3.3.10]
applies: [{levels: L2, modes: [FS, LS, SR, OS, TR, PT]}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: FS}, do: [{use: modes.level-order.by-radio}, {use: modes.os-by-radio}, {use: modes.fs-by-radio}]}
  - {when: {levels: L2, modes: LS}, do: [{use: modes.level-order.by-radio}, {use: modes.ls-by-radio}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.level-order.by-radio}, {use: modes.override}]}
  - {when: {levels: L2, modes: OS}, do: [{use: modes.level-order.by-radio}, {use: modes.os-by-radio}]}
  - {when: {levels: L2, modes: TR}, do: [{use: modes.level-order.by-radio}, {use: modes.trip-by-radio}]}
  - {when: {levels: L2, modes: PT}, do: [{use: modes.level-order.by-radio}, {use: modes.trip-by-radio}, {use: modes.post-trip}]}
steps:
  - do:
      - {when: {levels: L2, modes: [FS, LS, OS, PT]}, do: [{use: modes.level-order.held}]}
      - {when: {levels: L2, modes: SR}, do: [{use: modes.level-order.missing}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.post-trip}, {use: modes.level-order.held}]}
---
version: 1
case: 4.10.1.level-order-by-balise-from-L0-SB
title: The announcement of level 3 by balise, and then the entry into each mode that is reached from SB
requirements: [4.10.1.3.3.10]
applies: [{levels: L0, modes: UN}]
given: {level: L0, mode: SB}
prepare:
  - driver: {attentive: true}
  - do: [{use: modes.level-order.by-balise}, {use: modes.start-0}]
steps:
  - do:
      - do: [{use: modes.level-order.missing}]
---
version: 1
case: 4.10.1.level-order-by-balise-from-LNTC-SB
title: The announcement of level 3 by balise, and then the entry into each mode that is reached from SB
requirements: [4.10.1.3.3.10]
applies: [{levels: LNTC, modes: SN}]
given: {level: LNTC, mode: SB}
prepare:
  - driver: {attentive: true}
  - do: [{use: modes.level-order.by-balise}, {use: modes.start-ntc}]
steps:
  - do:
      - do: [{use: modes.level-order.missing}]
