version: 1
case: 3.5.6.ordered-once-and-remembered
title: A new network is registered to once, not again for the same order, and again at the next power-up
requirements: [3.5.6.1, 3.5.6.1.a, 3.5.6.1.c, 3.5.6.2, 3.5.6.5.a]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - rbc: {registers: true}
  - balise: {packets: {packet: 45, NID_MN: 0x262FFF}}
  - expect: {rtm: {event: registering, network: 0x262FFF}}
  - {never: {rtm: {event: registering}}, for: 3s}
  - balise: {packets: {packet: 45, NID_MN: 0x262FFF}}
  - {never: {rtm: {event: registering}}, for: 3s}
  - move: {speed: 0}
  - onboard: power-off
  - {never: {rtm: {event: registering}}, for: 2s}
  - onboard: power-on
  - {expect: {rtm: {event: registering, network: 0x262FFF}}, within: 30s}
  - {never: {rtm: {event: registering}}, for: 3s}
---
version: 1
case: 3.5.6.default-network-at-power-up
title: An on-board that was never given a network registers at power-up all the same
requirements: [3.5.6.1.a, 3.5.6.3]
applies: {levels: L1, modes: SB}
steps:
  - rbc: {registers: true}
  - onboard: power-off
  - wait: 2s
  - onboard: power-on
  - {expect: {rtm: {event: registering}}, within: 30s}
  - {never: {rtm: {event: registering}}, for: 3s}
---
version: 1
case: 3.5.6.network-of-the-driver
title: The driver's choice of a network is ordered, and no RBC can be chosen until a mobile has registered (DMI 11.7.2.4 S3-2-3)
requirements: [3.5.6.1.b, 5.4.3.2.S3.1.2]
notes: The name of the network is that of the loopback mobiles.
applies: {levels: L2, modes: SR}
steps:
  - rbc: {message: 24, packets: {packet: 45, NID_MN: 0x262FFF}}
  - wait: 1s
  - use: procedure.wake-after-a-move
  - driver: {enter: {Level: Level 2}}
  - rbc: {registers: false}
  - driver: {press: Radio Network ID}
  - driver: {enter: {Radio network ID: GSM-R 1}}
  - expect: {rtm: {event: registering}}
  - use: radio-link.look-from-here
  - {always: {dmi: {window: RBC contact, symbol: ST05, disabled: [Enter RBC data, Use short number]}}, for: 5s}
  - rbc: {registers: true}
  - expect: {dmi: {window: RBC contact, no_symbol: ST05, enabled: [Enter RBC data, Use short number]}}
---
version: 1
case: 3.5.6.only-mobile-waits
title: The only mobile registers to a new network when its session has ended, and not while it is in use or lost
requirements: [3.5.6.5.b, 3.5.6.6]
extends: running
vehicle: {mobiles: 1}
applies: {levels: L2, modes: FS}
variants: [{name: connected}, {name: lost}]
steps:
  - rbc: {registers: true}
  - do: [{when: {variants: lost}, rbc: {from: A, takes_calls: false, connection: drop}}]
  - balise: {packets: {packet: 45, NID_MN: 0x262FFF}}
  - {never: {rtm: {event: registering}}, for: 10s}
  - do: [{when: {variants: lost}, do: [rbc: {from: A, takes_calls: true}, expect: {session: A}]}]
  - rbc: {answers: false, message: 24, packets: {packet: 42, Q_RBC: 0}}
  - {since: 3, never: {rtm: {event: registering}}, for: 2s}
  - rbc: {message: 39}
  - expect: {rtm: {event: registering, network: 0x262FFF}}
  - {never: {rtm: {event: registering}}, for: 3s}
---
version: 1
case: 3.5.6.only-mobile-is-calling
title: The only mobile does not change its network while its connection is being set up
requirements: [3.5.6.5.c]
extends: running
vehicle: {mobiles: 1}
applies: {levels: L1, modes: FS}
steps:
  - rbc: {registers: true}
  - fault: {wire: rtm, delay: 3s}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - balise: {packets: {packet: 45, NID_MN: 0x262FFF}}
  - {never: {rtm: {event: registering}}, for: 10s}
---
version: 1
case: 3.5.6.second-mobile-follows
title: The free mobile registers at once, the other after its session, and neither after a later session
requirements: [3.5.6.5, 3.5.6.6]
extends: running
applies: {levels: L2, modes: FS}
variants: [{name: new-network}, {name: no-order}]
steps:
  - rbc: {registers: true}
  - do:
      - when: {variants: new-network}
        do:
          - rbc: {message: 24, packets: {packet: 45, NID_MN: 0x262FFF}}
          - {expect: {rtm: {event: registering, network: 0x262FFF}}, within: 1s}
          - {never: {rtm: {event: registering}}, for: 5s}
  - rbc: {message: 24, packets: {packet: 42, Q_RBC: 0}}
  - do:
      - {when: {variants: new-network}, expect: {rtm: {event: registering, network: 0x262FFF}}}
      - {never: {rtm: {event: registering}}, for: 3s}
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {session: A}
  - use: radio-link.end-session
  - {since: 5, never: {rtm: {event: registering}}, for: 3s}
---
version: 1
case: 3.5.6.no-call-before-the-registration
title: A group that orders a network and then a session gets no call while no mobile is registered
requirements: [3.5.6.5, 3.5.6.7]
extends: running
applies: {levels: L1, modes: FS}
steps:
  - rbc: {registers: false}
  - balise: {packets: [{packet: 45, NID_MN: 0x262FFF}, {packet: 42, Q_RBC: 1}]}
  - expect: {rtm: {event: registering, network: 0x262FFF}}
  - {since: 2, never: {rtm: {to: A, event: called}}, for: 5s}
---
version: 1
case: 3.5.6.order-without-a-network
title: An order to call is rejected while no mobile is registered, and only a new one is followed afterwards
requirements: [3.5.6.7]
extends: running
vehicle: {radio_infill: true}
applies: {levels: L1, modes: FS}
variants:
  - {name: rbc, values: {peer: A, distance: 0}}
  - {name: unit, values: {peer: R, distance: 0}}
  - {name: unit-ahead, values: {peer: R, distance: 25}}
steps:
  - rbc: {registers: false}
  - balise: {packets: {packet: 45, NID_MN: 0x262FFF}}
  - do: &order
      - {when: {variants: rbc}, balise: {packets: {packet: 42, Q_RBC: 1}}}
      - {unless: {variants: rbc}, balise: {packets: {packet: 133, Q_RIU: 1, NID_RIU: $R.NID_RIU, D_INFILL: $distance, NID_BG: 902}}}
  - wait: 2s
  - rbc: {registers: true}
  - {since: 3, never: {rtm: {to: $peer, event: called}}, for: 5s}
  - do: *order
  - {expect: {rtm: {to: $peer, message: 155}}, within: 10s}
---
version: 1
case: 3.5.6.mobile-in-use-stays-registered
title: While the free mobile finds no network, the one in use restores its connection and lets an order be accepted
requirements: [3.5.4.2, 3.5.6.6, 3.5.6.7]
extends: running
applies: {levels: L2, modes: FS}
variants: [{name: lost}, {name: another-rbc}]
steps:
  - rbc: {registers: false}
  - rbc: {message: 24, packets: {packet: 45, NID_MN: 0x262FFF}}
  - expect: {rtm: {event: registering, network: 0x262FFF}}
  - do:
      - when: {variants: lost}
        do: [rbc: {connection: drop}, expect: {rtm: {to: A, event: connected}}]
      - when: {variants: another-rbc}
        do: [balise: {packets: {packet: 42, Q_RBC: 1, NID_RBC: $B.NID_RBC}}, expect: {rtm: {to: A, message: 156}}]
---
version: 1
case: 3.5.3.own-telephone-numbers
title: Message 159 holds each of the on-board's telephone numbers
requirements: [3.5.3.8.a]
extends: running
vehicle: {phone_numbers: ["4930123", "1234567890123456"]}
applies: {levels: L1, modes: FS}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {rtm: {to: A, message: 159, packets: 3, NID_RADIO: [0x4930123FFFFFFFFF, 0x1234567890123456]}}
