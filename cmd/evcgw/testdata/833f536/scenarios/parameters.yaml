version: 1
case: handover.parameters
title: RBC A asks for position reports at two places, and at no other time
values: {first: 0m, second: 0m}
steps:
  - step: 1
    rbc:
      from: A
      message: 24
      packets:
        - {packet: 58, T_CYCLOC: 255, D_CYCLOC: 32767, M_LOC: 2,
           D_LOC: $first - $lrbg, Q_LGTLOC: 1, D_LOC(1): $second - $first, Q_LGTLOC(1): 1}
  - {step: 2, recorded: 1}
