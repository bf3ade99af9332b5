version: 1
case: operated-version.becomes-1
title: The records come to carry system version 1
steps:
  - {expect: {jru: {NID_MESSAGE_JRU: 1, where: M_VERSION < 32}}, within: 7s}
---
version: 1
case: operated-version.becomes-2
title: The records come to carry system version 2
steps:
  - {expect: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 32}}, within: 7s}
---
version: 1
case: operated-version.stays-1
title: The records go on carrying system version 1
steps:
  - {never: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 32}}, for: 6s}
---
version: 1
case: operated-version.stays-2
title: The records go on carrying system version 2
steps:
  - {never: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 16}}, for: 6s}
  - {never: {jru: {NID_MESSAGE_JRU: 1, M_VERSION: 17}}, for: 6s}
---
version: 1
setup: ordered-to-version-1
title: A balise group has ordered system version 1.1
extends: running
applies: {levels: L1, modes: FS}
prepare:
  - balise: {M_VERSION: 17, packets: {packet: 2, M_VERSION: 17}}
  - use: operated-version.becomes-1
---
version: 1
setup: rbc-of-version-1
title: The train runs under an RBC of system version 1.1
extends: running
applies: {levels: L2, modes: FS}
given: {system_version: "1.1"}
