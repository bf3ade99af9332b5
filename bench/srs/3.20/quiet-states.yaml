version: 1
case: 3.20.quiet-state
title: With nothing going on only the general message is recorded, every 5 s, and menus and desks record nothing beside their own (Subset-027 4.3.1.1)
requirements: [3.20.1.2]
applies: {levels: L1, modes: SR}
steps:
  - {expect: {jru: {NID_MESSAGE_JRU: 1}}, within: 6s}
  - {repeat: 2, expect: {jru: {NID_MESSAGE_JRU: 1}}, after: 4.95s, within: 5.05s}
  - driver: {press: [Main, Close, Special, Close, Data view, Next, Close, Settings, Close]}
  - {never: {jru: {NID_MESSAGE_JRU: 11}}, for: 0.5s}
  - tiu: {cab: none}
  - expect: {mode: SB}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 15}}, for: 0.5s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 30}}, for: 0.5s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 31}}, for: 0.5s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 32}}, for: 0.5s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 44}}, for: 0.5s}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 2}}, for: 0.5s}
