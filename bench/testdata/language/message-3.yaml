version: 1
case: message-3
title: message 3
applies: {levels: L2, modes: FS}
steps:
  - rbc: {from: A, message: 3, packets: [{packet: 15, L_ENDSECTION: 2000}]}
