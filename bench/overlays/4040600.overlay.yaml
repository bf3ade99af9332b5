version: 1
cases:
  4:
    start: {Constraints: the fault occurs in every mode of the case}
    trigger: {onboard: fail}
    end:
      ERTMS/ETCS Mode: {unless: {modes: [SL, NL]}, because: the fault leads to SF (4.6.3 condition 13)}
    finally: {unless: {modes: [SL, NL]}, mode: SF}
  7:
    vehicle: {brakes: {service_brake: true}}
    start:
      SAFE CONNECTION: a session has its safe connection
    steps:
      1: {do: [tiu: {cab: A, sleeping: false}]}
    end:
      Radio communication session: &radio {unless: {levels: [L2, L3]}, because: the other levels have no session}
      SAFE CONNECTION: *radio
