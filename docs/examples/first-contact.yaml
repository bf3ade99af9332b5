version: 1
case: first.1
title: The unit wakes up in SB, and a failure commands the emergency brake
applies: {levels: L0, modes: NP}
given: {untouched: true}
steps:
  - {step: 1, text: The power comes, onboard: power-on}
  - {step: 2, text: The unit stands by, expect: {mode: SB, tiu: {emergency_brake: false}}}
  - {step: 3, text: A failure is provoked, onboard: fail}
  - {step: 4, text: The emergency brake is commanded, expect: {tiu: {emergency_brake: true}}, within: 1s}
  - {step: 5, text: The failure is recorded, expect: {mode: SF}}
