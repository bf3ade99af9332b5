version: 1
case: 4.4.10.speed-is-shown
title: The driver of an unfitted train sees its speed
requirements: [4.4.10.1.4]
applies: {levels: L0, modes: UN}
steps:
  - use: records.speed-is-shown
---
version: 1
case: 4.4.15.speed-is-shown
title: The driver of a non-leading engine sees its speed
requirements: [4.4.15.1.6]
applies: {levels: L1, modes: NL}
steps:
  - use: records.speed-is-shown
