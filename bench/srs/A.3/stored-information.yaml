version: 1
case: A.3.4.nothing-happens
title: Without a special situation every item ahead takes effect
requirements: [A.3.4.1.3.2]
extends: braking-deletion
steps:
  - use: braking.information-ahead
  - move: {speed: 25km/h, until: $lrbg + 460m}
  - move: {speed: 0}
  - driver: {press: Special}
  - expect:
      dmi: {permitted: 30km/h, symbol: [ST02, TC01, ST06], enabled: Adhesion,
        text: [Before, Beyond, Level crossing not protected, Route unsuitable – traction system]}
---
version: 1
case: A.3.4.conditional-stop
title: A conditional emergency stop deletes what lies beyond the new end
requirements: [A.3.4.1.2.a, A.3.4.1.3.2, A.3.4.1.3.9]
extends: braking-deletion
steps:
  - use: braking.information-ahead
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 380, NID_BG: 900, Q_LINKREACTION: 0}}
  - rbc: {message: 15, NID_EM: 1, D_EMERGENCYSTOP: 300}
  - wait: 1s
  - rbc: {message: 18, NID_EM: 1}
  - {use: braking.information-deleted, with: {end: $lrbg + 300m}}
  - expect: {dmi: {text: Before}}
---
version: 1
case: A.3.4.shorter-authority
title: A shorter authority deletes what lies beyond the new end
requirements: [A.3.4.1.2.b, A.3.4.1.3.2, A.3.4.1.3.9]
extends: braking-deletion
steps:
  - use: braking.information-ahead
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 380, NID_BG: 900, Q_LINKREACTION: 0}}
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 300}]}
  - {use: braking.information-deleted, with: {end: $lrbg + 300m}}
  - expect: {dmi: {text: Before}}
---
version: 1
case: A.3.4.section-timer
title: The timer of a section deletes what lies beyond the new end
requirements: [A.3.4.1.2.c, A.3.4.1.3.2, A.3.4.1.3.9]
extends: braking-deletion
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_SECTION: 300, Q_SECTIONTIMER: 0, L_ENDSECTION: 3000, Q_SECTIONTIMER(1): 1, T_SECTIONTIMER: 4, D_SECTIONTIMERSTOPLOC: 100}]}
  - use: braking.information-ahead
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 380, NID_BG: 900, Q_LINKREACTION: 0}}
  - wait: 5s
  - {use: braking.information-deleted, with: {end: $lrbg + 300m}}
  - expect: {dmi: {text: Before}}
---
version: 1
case: A.3.4.overlap-timer
title: The timer of the overlap deletes what lies beyond the new end
requirements: [A.3.4.1.2.d, A.3.4.1.3.2, A.3.4.1.3.9]
extends: braking-deletion
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 300, Q_OVERLAP: 1, D_STARTOL: 260, T_OL: 3, D_OL: 2000, V_RELEASEOL: 4}]}
  - use: braking.information-ahead
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 380, NID_BG: 900, Q_LINKREACTION: 0}}
  - wait: 12s
  - {use: braking.information-deleted, with: {end: $lrbg + 300m}}
  - expect: {dmi: {text: Before}}
---
version: 1
case: A.3.4.granted-shortening
title: A shortening that is granted deletes what lies beyond the new end
requirements: [A.3.4.1.2.f, A.3.4.1.3.2, A.3.4.1.3.9]
extends: braking-deletion
steps:
  - use: braking.information-ahead
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 380, NID_BG: 900, Q_LINKREACTION: 0}}
  - rbc: {message: 9, packets: {packet: 15, L_ENDSECTION: 300}}
  - expect: {rtm: {to: A, message: 137}}
  - {use: braking.information-deleted, with: {end: $lrbg + 300m}}
  - expect: {dmi: {text: Before}}
---
version: 1
case: A.3.4.target-speed-timer
title: The timer of a limit of authority deletes what lies beyond the new end
requirements: [A.3.4.1.2.n, A.3.4.1.3.2, A.3.4.1.3.9]
extends: braking-deletion
steps:
  - rbc: {message: 3, packets: [{packet: 15, V_LOA: 8, T_LOA: 4, L_ENDSECTION: 300}]}
  - use: braking.information-ahead
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 380, NID_BG: 900, Q_LINKREACTION: 0}}
  - wait: 5s
  - {use: braking.information-deleted, with: {end: $lrbg + 300m}}
  - expect: {dmi: {text: Before}}
---
version: 1
case: A.3.4.end-section-timer
title: The timer of the end section deletes what lies ahead of the train
requirements: [A.3.4.1.2.e, A.3.4.1.3.11, A.3.4.1.3.14]
extends: braking-deletion
steps:
  - rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 2000, Q_ENDTIMER: 1, T_ENDTIMER: 8, D_ENDTIMERSTARTLOC: 1960}]}
  - use: braking.information-ahead
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 380, NID_BG: 900, Q_LINKREACTION: 0}}
  - move: {until: {max_front: $lrbg + 45m}}
  - move: {speed: 0}
  - wait: 6s
  - {use: braking.information-deleted, with: {end: $front}}
  - expect: {dmi: {no_text: Before}}
---
version: 1
case: A.3.4.faulty-unlinked-group
title: A stop for a faulty unlinked group deletes what lies ahead of the train
requirements: [A.3.4.1.2.g, A.3.4.1.3.11, A.3.4.1.3.14]
extends: braking-deletion
steps:
  - use: braking.information-ahead
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 380, NID_BG: 900, Q_LINKREACTION: 0}}
  - balise: {Q_LINK: 0, telegrams: [{}, {undecoded: true}]}
  - {expect: {tiu: {service_brake: true}}, within: 60s}
  - move: {speed: 0}
  - wait: 1s
  - {use: braking.information-deleted, with: {end: $front}}
  - expect: {dmi: {no_text: Before}}
---
version: 1
case: A.3.4.linking-reaction
title: A stop for a missing group deletes what lies ahead of the train
requirements: [A.3.4.1.2.h, A.3.4.1.3.11, A.3.4.1.3.14]
extends: braking-deletion
steps:
  - use: braking.information-ahead
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 40, NID_BG: 900, Q_LINKREACTION: 1, D_LINK(1): 340, NID_BG(1): 901, Q_LINKREACTION(1): 0}}
  - {expect: {tiu: {service_brake: true}}, within: 60s}
  - move: {speed: 0}
  - wait: 1s
  - {use: braking.information-deleted, with: {end: $front}}
  - expect: {dmi: {no_text: Before}}
---
version: 1
case: A.3.4.silent-rbc
title: A stop for a silent RBC deletes what lies ahead of the train
requirements: [A.3.4.1.2.i, A.3.4.1.3.11, A.3.4.1.3.14]
extends: braking-deletion
steps:
  - rbc: {message: 24, packets: {packet: 3, M_NVCONTACT: 1, T_NVCONTACT: 8}}
  - wait: 1s
  - use: braking.information-ahead
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 380, NID_BG: 900, Q_LINKREACTION: 0}}
  - {expect: {tiu: {service_brake: true}}, within: 60s}
  - move: {speed: 0}
  - wait: 1s
  - rbc: {keep_alive: 3s}
  - {use: braking.information-deleted, with: {end: $front}}
  - expect: {dmi: {no_text: Before}}
---
version: 1
case: A.3.4.other-axle-load
title: A change of the axle load deletes what lies ahead of the train
requirements: [A.3.4.1.2.j, A.3.4.1.3.11, A.3.4.1.3.14]
extends: braking-deletion
steps:
  - use: braking.information-ahead
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 380, NID_BG: 900, Q_LINKREACTION: 0}}
  - move: {speed: 0}
  - driver: {select: Train data, enter: {Axle load category: E4}, validate: true}
  - expect: {rtm: {from: A, message: 8}}
  - wait: 1s
  - driver: {home: true}
  - {use: braking.information-deleted, with: {end: $front}}
  - expect: {dmi: {no_text: Before}}
---
version: 1
case: A.3.4.two-missing-groups
title: A stop for two missing groups deletes what lies ahead of the train
requirements: [A.3.4.1.2.l, A.3.4.1.3.11, A.3.4.1.3.14]
extends: braking-deletion
steps:
  - use: braking.information-ahead
  - rbc: {message: 24, packets: {packet: 5, D_LINK: 30, NID_BG: 900, Q_LINKREACTION: 2, D_LINK(1): 50, NID_BG(1): 901, Q_LINKREACTION(1): 2,
      D_LINK(2): 300, NID_BG(2): 902, Q_LINKREACTION(2): 0}}
  - {expect: {tiu: {service_brake: true}}, within: 60s}
  - move: {speed: 0}
  - wait: 1s
  - {use: braking.information-deleted, with: {end: $front}}
  - expect: {dmi: {no_text: Before}}
---
version: 1
case: A.3.4.faulty-linked-group
title: A stop for a faulty linked group deletes what lies ahead of the train
requirements: [A.3.4.1.2.m, A.3.4.1.3.11, A.3.4.1.3.14]
extends: braking-deletion
steps:
  - use: braking.information-ahead
  - balise: {telegrams: [{}, {undecoded: true}]}
  - {expect: {tiu: {service_brake: true}}, within: 60s}
  - move: {speed: 0}
  - wait: 1s
  - {use: braking.information-deleted, with: {end: $front}}
  - expect: {dmi: {no_text: Before}}
