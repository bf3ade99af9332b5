version: 1
case: 3.20.entries-that-are-no-action
title: A new driver ID, running number, volume or scale is none of the driver's actions that record 11 lists
requirements: [3.20.1.2]
applies: {levels: L1, modes: FS}
steps:
  - driver: {select: Driver ID, enter: {Driver ID: "8"}}
  - driver: {select: Train running number, enter: {Train running number: 13}}
  - driver: {select: Volume, keys: [{name: "key:+"}, {name: Enter}]}
  - driver: {select: Brightness, keys: [{name: "key:+"}, {name: Enter}]}
  - driver: {select: Data view, press: Next}
  - driver: {home: true}
  - driver: {press: [Scale up, Scale down]}
  - {since: 1, never: {jru: {NID_MESSAGE_JRU: 11}}, for: 1s}
