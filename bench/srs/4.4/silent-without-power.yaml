version: 1
case: 4.4.4.silent-without-power
title: Without power the periodic reports stop, and changes at the train interface are not recorded
requirements: [4.4.4.1.1, 4.4.4.1.2, 4.4.4.3.1]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 58, T_CYCLOC: 2}}
  - {repeat: 2, expect: {rtm: {to: A, message: 136}}}
  - wait: 0.7s
  - onboard: power-off
  - wait: 1s
  - do: [tiu: {direction: backward}, wait: 3s, tiu: {cab: none}, wait: 3s, tiu: {sleeping: true}, wait: 3s]
  - {since: 4, never: {rtm: {to: A, message: 136}}, for: 1s}
  - {since: 4, never: {rtm: {to: A, event: called}}, for: 1s}
  - {since: 6, never: {jru: {NID_MESSAGE_JRU: 30}}, for: 1s}
  - {since: 6, never: {jru: {NID_MESSAGE_JRU: 38}}, for: 1s}
  - {since: 6, never: {jru: {NID_MESSAGE_JRU: 39}}, for: 1s}
  - {since: 6, never: {jru: {NID_MESSAGE_JRU: 1}}, for: 1s}
  - {since: 6, never: {jru: {NID_MESSAGE_JRU: 3}}, for: 1s}
  - {since: 6, never: {jru: {NID_MESSAGE_JRU: 10}}, for: 1s}
  - {since: 6, never: {jru: {NID_MESSAGE_JRU: 20}}, for: 1s}
  - {since: 6, never: {jru: {NID_MESSAGE_JRU: 21}}, for: 1s}
  - {since: 6, always: {tiu: {emergency_brake: true}, dmi: {dark: true}}, for: 1s}
