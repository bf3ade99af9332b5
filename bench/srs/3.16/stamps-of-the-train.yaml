version: 1
case: 3.16.3.3.stamps-increase
title: Two answers that are due at the same moment carry rising time stamps
requirements: [3.16.3.3.2]
applies: {levels: L2, modes: FS}
steps:
  - {repeat: 2, rbc: {message: 24, M_ACK: 1}}
  - wait: 2s
  - {since: 1, expect: {rtm: {to: A, message: 146, where: T_TRAIN < $A.T_TRAIN}}}
  - {expect: {rtm: {to: A, message: 146, T_TRAIN: $A.T_TRAIN}}}
