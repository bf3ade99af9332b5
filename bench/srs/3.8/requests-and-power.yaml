version: 1
case: 3.8.2.request-forgotten-with-the-connection-lost
title: An unanswered request does not outlast No Power, even if the connection was lost before
requirements: [3.8.2.7.1]
extends: request-before-level-2
variants: [{name: same RBC, values: {next: A}}, {name: another RBC, values: {next: B}}]
steps:
  - balise: {packets: {packet: 90, NID_BG: 902}}
  - expect: {rtm: {to: A, message: 132}}
  - rbc: {from: A, takes_calls: false, connection: drop}
  - move: {speed: 0}
  - onboard: power-off
  - rbc: {answers: true, takes_calls: true}
  - wait: 2s
  - onboard: power-on
  - {expect: {dmi: {window: Driver ID}}, within: 30s}
  - driver: {enter: {Driver ID: "7"}}
  - driver: {enter: {Level: Level 2}}
  - {use: procedure.enter-rbc, with: {rbc: $next}}
  - expect: {session: $next}
  - wait: 2s
  - rbc: {from: $next, message: 24, packets: {packet: 57, T_CYCRQST: 5}}
  - {since: 8, never: {rtm: {to: $next, message: 132}}, for: 70s}
