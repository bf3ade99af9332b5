version: 1
case: 3.13.9.3.3.feedback-from-a-cylinder
title: The pressure of a brake cylinder moves the service brake limit as the pipe pressure does that it stands for
requirements: [A.3.10.3]
extends: braking-run
vehicle: {ranges: {length_m: {min: 400, max: 400}}, train: {length_m: 400}, brakes: {watch_service_brake: false, service_brake_feedback: true, cylinder_k1: 2.5}}
notes:
  - With k1 = 2.5, the cylinder's 70, 80, 145 and 155 kPa stand for 472, 468, 442 and 438 kPa in the pipe, on both sides of p1 and of p2.
  - The places are those that the same train has for these pipe pressures in train-interface.yaml.
variants:
  - {name: slight, values: {service: 1550m}}
  - {name: begun, values: {service: 1597m}}
  - {name: nearly-locked, values: {service: 1635m}}
  - {name: locked, values: {service: 1729m}}
steps:
  - tiu: {signals: {brake_pressure: 0, brake_pressure_known: on}}
  - wait: 4s
  - rbc: {message: 24, packets: {packet: 3, Q_NVSBFBPERM: 1}}
  - {use: braking.authority, with: {end: 2200}}
  - {expect: {jru: {NID_MESSAGE_JRU: 20, M_SDMSUPSTAT: 1}}, at: {max_front: $lrbg + 1362m}}
  - do:
      - {when: {variants: slight}, tiu: {signals: {brake_pressure: 0.7}}}
      - {when: {variants: begun}, tiu: {signals: {brake_pressure: 0.8}}}
      - {when: {variants: nearly-locked}, tiu: {signals: {brake_pressure: 1.45}}}
      - {when: {variants: locked}, tiu: {signals: {brake_pressure: 1.55}}}
  - {expect: {tiu: {service_brake: true}}, at: {max_front: $lrbg + $service, early: 4m, late: 12m}}
