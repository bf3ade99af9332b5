# Written by bench/internal/srstables. Change its tables, not this file.
version: 1
case: 4.6.2.not-FS-by-authority
title: An authority from a group does not lead to FS from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [PS, SH, SL, NL, TR, SF, IS, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [PS, SH, SL, NL, TR, SF, IS]}, do: [{use: modes.roll}, {balise: {packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}]}}, {use: modes.halt}, {since: start, never: {mode: FS}, for: 2s}]}
      - {when: {levels: L1, modes: RV}, do: [{balise: {at: $front - 8m, wait: false, packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}]}}, {use: modes.roll-back}, {since: start, never: {mode: FS}, for: 2s}]}
---
version: 1
case: 4.6.2.not-OS-by-on-sight
title: An authority for OS from a group does not lead to OS from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [PS, SH, SL, NL, TR, SF, IS, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [PS, SH, SL, NL, TR, SF, IS]}, do: [{use: modes.roll}, {balise: {packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 0}]}}, {use: modes.halt}, {since: start, never: {mode: OS}, for: 2s}]}
      - {when: {levels: L1, modes: RV}, do: [{balise: {at: $front - 8m, wait: false, packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 0}]}}, {use: modes.roll-back}, {since: start, never: {mode: OS}, for: 2s}]}
---
version: 1
case: 4.6.2.not-LS-by-limited-supervision
title: An authority for LS from a group does not lead to LS from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [PS, SH, SL, NL, TR, SF, IS, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [PS, SH, SL, NL, TR, SF, IS]}, do: [{use: modes.roll}, {balise: {packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 2}]}}, {use: modes.halt}, {since: start, never: {mode: LS}, for: 2s}]}
      - {when: {levels: L1, modes: RV}, do: [{balise: {at: $front - 8m, wait: false, packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 2}]}}, {use: modes.roll-back}, {since: start, never: {mode: LS}, for: 2s}]}
---
version: 1
case: 4.6.2.not-SH-by-shunting
title: An authority for SH from a group does not lead to SH from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [SL, NL, SF, IS, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SL, NL, SF, IS]}, do: [{use: modes.roll}, {balise: {packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 1}]}}, {use: modes.halt}, {since: start, never: {mode: SH}, for: 2s}]}
      - {when: {levels: L1, modes: RV}, do: [{balise: {at: $front - 8m, wait: false, packets: [{packet: 12, L_ENDSECTION: 900}, {packet: 21}, {packet: 27}, {packet: 80, M_MAMODE: 1}]}}, {use: modes.roll-back}, {since: start, never: {mode: SH}, for: 2s}]}
---
version: 1
case: 4.6.2.not-UN-by-level-0
title: An order for level 0 does not lead to UN from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [PS, SH, SL, NL, PT, SF, IS, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [PS, SH, SL, NL, SF, IS]}, do: [{use: modes.roll}, {balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}}, {use: modes.halt}, {since: start, never: {mode: UN}, for: 2s}]}
      - {when: {levels: L1, modes: [PT, RV]}, do: [{balise: {at: $front - 8m, wait: false, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 0}}}, {use: modes.roll-back}, {since: start, never: {mode: UN}, for: 2s}]}
---
version: 1
case: 4.6.2.not-SN-by-level-ntc
title: An order for level NTC does not lead to SN from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [PS, SH, SL, NL, PT, SF, IS, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [PS, SH, SL, NL, SF, IS]}, do: [{use: modes.roll}, {balise: {packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}}, {use: modes.halt}, {since: start, never: {mode: SN}, for: 2s}]}
      - {when: {levels: L1, modes: [PT, RV]}, do: [{balise: {at: $front - 8m, wait: false, packets: {packet: 41, D_LEVELTR: 32767, M_LEVELTR: 1, NID_NTC: 1}}}, {use: modes.roll-back}, {since: start, never: {mode: SN}, for: 2s}]}
---
version: 1
case: 4.6.2.not-TR-by-trip-order
title: A group with each kind of stop order does not lead to TR from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [PS, SL, NL, PT, SF, IS, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [PS, SL, NL, SF, IS]}, do: [{use: modes.roll}, {balise: {packets: [{packet: 12}, {packet: 132}, {packet: 137}]}}, {use: modes.halt}, {since: start, never: {mode: TR}, for: 2s}]}
      - {when: {levels: L1, modes: [PT, RV]}, do: [{balise: {at: $front - 8m, wait: false, packets: [{packet: 12}, {packet: 132}, {packet: 137}]}}, {use: modes.roll-back}, {since: start, never: {mode: TR}, for: 2s}]}
---
version: 1
case: 4.6.2.not-TR-by-unknown-version
title: A group of an unsupported version does not lead to TR from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [PS, SL, NL, PT, SF, IS, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [PS, SL, NL, SF, IS]}, do: [{use: modes.roll}, {balise: {M_VERSION: 48}}, {use: modes.halt}, {since: start, never: {mode: TR}, for: 2s}]}
      - {when: {levels: L1, modes: [PT, RV]}, do: [{balise: {at: $front - 8m, wait: false, M_VERSION: 48}}, {use: modes.roll-back}, {since: start, never: {mode: TR}, for: 2s}]}
---
version: 1
case: 4.6.2.not-RV-by-reversing
title: The direction controller set backward in a reversing area does not lead to RV from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [SB, PS, SH, SR, SL, NL, TR, PT, SF, IS]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - {when: {levels: L1, modes: [SB, PS, SH, SR, SL, NL, TR, SF, IS]}, do: [{use: modes.roll}, {balise: {packets: [{packet: 138, L_REVERSEAREA: 900}, {packet: 139, V_REVERSE: 6}]}}, {use: modes.halt}, {tiu: {direction: backward}}, {since: start, never: {mode: RV}, for: 2s}]}
      - {when: {levels: L0, modes: UN}, do: [{use: modes.roll}, {balise: {packets: [{packet: 138, L_REVERSEAREA: 900}, {packet: 139, V_REVERSE: 6}]}}, {use: modes.halt}, {tiu: {direction: backward}}, {since: start, never: {mode: RV}, for: 2s}]}
      - {when: {levels: LNTC, modes: SN}, do: [{use: modes.roll}, {balise: {packets: [{packet: 138, L_REVERSEAREA: 900}, {packet: 139, V_REVERSE: 6}]}}, {use: modes.halt}, {tiu: {direction: backward}}, {since: start, never: {mode: RV}, for: 2s}]}
      - {when: {levels: L1, modes: PT}, do: [{balise: {at: $front - 8m, wait: false, packets: [{packet: 138, L_REVERSEAREA: 900}, {packet: 139, V_REVERSE: 6}]}}, {use: modes.roll-back}, {tiu: {direction: backward}}, {since: start, never: {mode: RV}, for: 2s}]}
---
version: 1
case: 4.6.2.not-SR-by-sr-authorisation
title: An authorisation for SR does not lead to SR from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L2, modes: [SL, NL, TR, RV]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{rbc: {message: 2}}, {since: start, never: {mode: SR}, for: 2s}]
---
version: 1
case: 4.6.2.not-SL-by-sleeping
title: The sleeping input while a desk is open does not lead to SL from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [SH, FS, LS, SR, OS, NL, TR, PT, SF, IS, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{tiu: {sleeping: true}}, {since: start, never: {mode: SL}, for: 2s}]
---
version: 1
case: 4.6.2.not-PS-by-passive-shunting
title: The passive shunting input as the desks close does not lead to PS from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [SB, FS, LS, SR, OS, SL, NL, TR, PT, SF, IS, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{tiu: {passive_shunting: true}}, {wait: 1s}, {tiu: {cab: none}}, {since: start, never: {mode: PS}, for: 2s}]
---
version: 1
case: 4.6.2.not-NL-by-non-leading
title: The non-leading input does not lead to NL from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [PS, SL, TR, PT, SF, IS, RV]}, {levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{tiu: {non_leading: true}}, {since: start, never: {mode: NL}, for: 2s}]
---
version: 1
case: 4.6.2.not-SF-by-fault
title: A safety critical fault does not lead to SF from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [SL, NL, IS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{onboard: fail}, {since: start, never: {mode: SF}, for: 2s}]
---
version: 1
case: 4.6.2.not-SB-by-desks
title: The closing and opening of the desk does not lead to SB from a mode that has no such transition
requirements: [4.6.2]
applies: [{levels: L1, modes: [TR, SF, IS]}]
prepare:
  - driver: {attentive: true}
steps:
  - do:
      - do: [{tiu: {cab: none}}, {wait: 1s}, {tiu: {cab: A}}, {since: start, never: {mode: SB}, for: 2s}]
