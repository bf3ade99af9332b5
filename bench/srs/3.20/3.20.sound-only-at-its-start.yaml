version: 1
case: 3.20.sound-only-at-its-start
title: The end of a sound is not recorded
requirements: [3.20.1.2]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCLASS: 1, text: AB}}
  - expect: {jru: {NID_MESSAGE_JRU: 22, DMI_SOUND_STATUS: 1}}
  - {never: {jru: {NID_MESSAGE_JRU: 22, DMI_SOUND_STATUS: 0}}, for: 3s}
