version: 1
case: 3.15.7.alarm-outside-the-levels
title: In levels 0 and NTC an alarm is borne for 300 m, counted afresh each time
requirements: [3.15.7.2]
applies: [{levels: L0, modes: UN}, {levels: LNTC, modes: SN}]
given: {speed: 60km/h}
notes: The SRS leaves the safety reaction open; any will stop the train. The margins are for the error of the odometer.
steps:
  - onboard: btm-alarm-on
  - {always: {mode: $mode, tiu: {emergency_brake: false, service_brake: false}}, until: {front: $front + 280m}}
  - onboard: btm-alarm-off
  - wait: 1s
  - let: {from: $front}
  - onboard: btm-alarm-on
  - {expect: {tiu: {emergency_brake: true}}, at: {front: $from + 300m, early: 12m, late: 18m}}
