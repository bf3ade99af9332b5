# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.10.1.infill-place-by-balise
title: The place at which to call a radio infill unit by balise, and then the entry into each mode
requirements: [4.10.1.3.3.28]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS, TR]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
vehicle: {radio_infill: true}
given: {level: L1, mode: FS, session: true}
prepare:
  - driver: {attentive: true}
  - {when: {levels: L1, modes: SB}, do: [{use: modes.infill-place.by-balise}, {use: modes.stand-by-1}]}
  - {when: {levels: L1, modes: FS}, do: [{use: modes.infill-place.by-balise}, {use: modes.ls-by-balise}, {use: modes.fs-by-balise}]}
  - {when: {levels: L1, modes: LS}, do: [{use: modes.infill-place.by-balise}, {use: modes.ls-by-balise}]}
  - {when: {levels: L1, modes: SR}, do: [{use: modes.infill-place.by-balise}, {use: modes.override}]}
  - {when: {levels: L1, modes: OS}, do: [{use: modes.infill-place.by-balise}, {use: modes.os-by-balise}]}
  - {when: {levels: L0, modes: UN}, do: [{use: modes.infill-place.by-balise}, {use: modes.level-0-by-balise}]}
  - {when: {levels: L1, modes: TR}, do: [{use: modes.infill-place.by-balise}, {use: modes.trip-by-balise}]}
  - {when: {levels: LNTC, modes: SN}, do: [{use: modes.infill-place.by-balise}, {use: modes.level-ntc-by-balise}]}
steps:
  - do:
      - {when: {levels: L1, modes: SB}, do: [{use: modes.fs-by-balise}, {use: modes.infill-place.missing}]}
      - {when: {levels: L1, modes: [FS, LS]}, do: [{use: modes.infill-place.held}]}
      - {when: {levels: L1, modes: [SR, OS]}, do: [{use: modes.infill-place.missing}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.level-1}, {use: modes.infill-place.missing}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.level-1}, {use: modes.infill-place.missing}]}
      - {when: {levels: L1, modes: TR}, do: [{use: modes.level-2-in-trip}, {use: modes.post-trip}, {use: modes.fs-after-start}, {use: modes.level-1}, {use: modes.infill-place.missing}]}
