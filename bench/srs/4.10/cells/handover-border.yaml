# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.handover-border-by-balise
title: The place of a handover by balise, and then the entry into each mode
requirements: [4.10.1.3.3.27]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, NL, TR]}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SB}, do: [{use: modes.handover-border.by-balise}, {use: modes.stand-by-2}]}
  - {when: {levels: L2, modes: FS}, do: [{use: modes.handover-border.by-balise}, {use: modes.os-by-radio}, {use: modes.fs-by-radio}]}
  - {when: {levels: L2, modes: LS}, do: [{use: modes.handover-border.by-balise}, {use: modes.ls-by-radio}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.handover-border.by-balise}, {use: modes.override}]}
  - {when: {levels: L2, modes: OS}, do: [{use: modes.handover-border.by-balise}, {use: modes.os-by-radio}]}
  - {when: {levels: L2, modes: NL}, do: [{use: modes.handover-border.by-balise}, {use: modes.non-leading}]}
  - {when: {levels: L2, modes: TR}, do: [{use: modes.handover-border.by-balise}, {use: modes.trip-by-radio}]}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.fs-after-start}, {use: modes.handover-border.missing}]}
      - {when: {levels: L2, modes: [FS, LS, OS]}, do: [{use: modes.handover-border.held}]}
      - {when: {levels: L2, modes: [SR, NL]}, do: [{use: modes.handover-border.missing}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.handover-border.missing}]}
---
version: 1
case: 4.10.1.handover-border-by-radio
title: The place of a handover by radio, and then the entry into each mode
requirements: [4.10.1.3.3.27]
applies: [{levels: L2, modes: [SB, FS, LS, SR, OS, NL, TR]}]
given: {level: L2, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L2, modes: SB}, do: [{use: modes.handover-border.by-radio}, {use: modes.stand-by-2}]}
  - {when: {levels: L2, modes: FS}, do: [{use: modes.handover-border.by-radio}, {use: modes.os-by-radio}, {use: modes.fs-by-radio}]}
  - {when: {levels: L2, modes: LS}, do: [{use: modes.handover-border.by-radio}, {use: modes.ls-by-radio}]}
  - {when: {levels: L2, modes: SR}, do: [{use: modes.handover-border.by-radio}, {use: modes.override}]}
  - {when: {levels: L2, modes: OS}, do: [{use: modes.handover-border.by-radio}, {use: modes.os-by-radio}]}
  - {when: {levels: L2, modes: NL}, do: [{use: modes.handover-border.by-radio}, {use: modes.non-leading}]}
  - {when: {levels: L2, modes: TR}, do: [{use: modes.handover-border.by-radio}, {use: modes.trip-by-radio}]}
steps:
  - do:
      - {when: {levels: L2, modes: SB}, do: [{use: modes.fs-after-start}, {use: modes.handover-border.missing}]}
      - {when: {levels: L2, modes: [FS, LS, OS]}, do: [{use: modes.handover-border.held}]}
      - {when: {levels: L2, modes: [SR, NL]}, do: [{use: modes.handover-border.missing}]}
      - {when: {levels: L2, modes: TR}, do: [{use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.handover-border.missing}]}
---
version: 1
case: 4.10.1.handover-border-by-radio-from-L2-TR
title: The place of a handover by radio, and then the entry into each mode that is reached from TR
requirements: [4.10.1.3.3.27]
applies: [{levels: L2, modes: PT}]
given: {level: L2, mode: TR}
prepare:
  - driver: {attentive: true}
  - do: [{use: modes.handover-border.by-radio}, {use: modes.post-trip}]
steps:
  - do:
      - do: [{use: modes.fs-after-start}, {use: modes.handover-border.held}]
