version: 1
case: 4.7.2.planning-profile
title: The planning area has the speeds and gradients up to the end of the authority (DMI 8.3.5, 8.3.6)
requirements: [4.7.2.2.39, 4.7.2.2.40, 4.7.2.2.42]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3500}
        - {packet: 21, Q_GDIR: 1, G_A: 5, D_GRADIENT(1): 700, Q_GDIR(1): 0, G_A(1): 8, D_GRADIENT(2): 800, G_A(2): 0, D_GRADIENT(3): 2200, G_A(3): 3, D_GRADIENT(4): 500, G_A(4): 255}
        - {packet: 27, V_STATIC: 20, Q_FRONT: 1, D_STATIC(1): 2000, V_STATIC(1): 12, Q_FRONT(1): 0, D_STATIC(2): 400, V_STATIC(2): 16, D_STATIC(3): 1300, V_STATIC(3): 8, D_STATIC(4): 500, V_STATIC(4): 127}
  - expect:
      dmi:
        gauge: {speed: 0km/h, pointer: grey, monitoring: CSM, status: NoS, circular: true, target: none, release: none, distance: none, distance_bar: false}
        planning:
          shown: true
          speeds: [{at: $front, is: 100km/h}, is: 60km/h, is: 80km/h, {at: $lrbg + 3500m, is: 0km/h}]
          gradients: [{at: $front, is: 5}, {at: $lrbg + 700m, is: -8}, {at: $lrbg + 1500m, is: 0}]
          orders: []
---
version: 1
case: 4.7.2.planning-ends-at-zero
title: The planning area ends at the first target at zero speed, and so do its gradients and orders (DMI 8.3.4.2, 8.3.5.2, 8.3.7.2)
requirements: [4.7.2.2.42, 4.7.2.2.39, 3.15.10.4]
applies: {levels: L2, modes: FS}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 21, Q_GDIR: 1, G_A: 2, D_GRADIENT(1): 1500, Q_GDIR(1): 1, G_A(1): 4, D_GRADIENT(2): 1000, Q_GDIR(2): 1, G_A(2): 6, D_GRADIENT(3): 9000, G_A(3): 255}
        - {packet: 68, D_TRACKCOND: 1000, L_TRACKCOND: 100, M_TRACKCOND: 4, D_TRACKCOND(1): 2000, L_TRACKCOND(1): 100, M_TRACKCOND(1): 6}
  - expect: &whole
      dmi: {planning: {gradients: [is: 2, is: 4, is: 6], orders: [is: TC12, is: TC17]}}
  - rbc: {message: 24, packets: {packet: 65, NID_TSR: 1, D_TSR: 2000, L_TSR: 100, V_TSR: 0}}
  - expect:
      dmi: {planning: {speeds: [is: 120km/h, is: 0km/h], gradients: [is: 2, is: 4], orders: {at: $lrbg + 1000m - ($max_front - $front), is: TC12}}}
  - rbc: {message: 24, packets: {packet: 66, NID_TSR: 1}}
  - expect: *whole
  - text: An area of SH is a target at zero speed, and a limit of authority is not
    rbc: {message: 3, packets: [{packet: 15, L_ENDSECTION: 4000}, {packet: 80, D_MAMODE: 1200, M_MAMODE: 1}]}
  - expect: {dmi: {planning: {speeds: [is: 120km/h, {at: $lrbg + 1200m, is: 0km/h}], gradients: {is: 2}}}}
  - rbc: {message: 3, packets: {packet: 15, V_LOA: 8, L_ENDSECTION: 2200}}
  - expect: {dmi: {planning: {speeds: [is: 120km/h, is: 40km/h], gradients: [is: 2, is: 4]}}}
---
version: 1
case: 4.7.2.planning-orders
title: Each track condition ahead has its symbols in the planning area, by who is to act (DMI 8.3.4)
requirements: [4.7.2.2.21, 4.7.2.2.22]
applies: {levels: L2, modes: FS}
notes: A symbol of the planning area is named here by the one that B3 to B5 will show. The end of a tunnel stopping area and of an inhibition has none.
variants:
  - name: automatic
  - name: manual
    vehicle: {automatic: {pantograph: false, main_switch: false, air_tightness: false, special_brakes: false, traction_change: false}}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 68, D_TRACKCOND: 1000, L_TRACKCOND: 100, M_TRACKCOND: 3, D_TRACKCOND(1): 700, L_TRACKCOND(1): 100, M_TRACKCOND(1): 9,
           D_TRACKCOND(2): 700, L_TRACKCOND(2): 100, M_TRACKCOND(2): 5, D_TRACKCOND(3): 700, L_TRACKCOND(3): 100, M_TRACKCOND(3): 8,
           D_TRACKCOND(4): 700, L_TRACKCOND(4): 100, M_TRACKCOND(4): 7, D_TRACKCOND(5): 700, L_TRACKCOND(5): 100, M_TRACKCOND(5): 6,
           D_TRACKCOND(6): 700, L_TRACKCOND(6): 100, M_TRACKCOND(6): 2, D_TRACKCOND(7): 700, L_TRACKCOND(7): 100, M_TRACKCOND(7): 1,
           D_TRACKCOND(8): 700, L_TRACKCOND(8): 100, M_TRACKCOND(8): 0}
        - {packet: 39, D_TRACTION: 7500, M_VOLTAGE: 2}
  - do:
      - when: {variants: automatic}
        expect: {dmi: {planning: {orders: [is: TC02, is: TC04, is: TC06, is: TC08, is: TC19, is: TC20, is: TC13, is: TC15, is: TC17, is: TC35, is: TC11, is: TC27]}}}
      - when: {variants: manual}
        expect: {dmi: {planning: {orders: [is: TC03, is: TC05, is: TC07, is: TC09, is: TC21, is: TC22, is: TC14, is: TC16, is: TC18, is: TC35, is: TC11, is: TC28]}}}
---
version: 1
case: 4.7.2.planning-scale
title: The driver zooms through six ranges and may hide the area, which stays hidden over a change of mode (DMI 8.3.3.4, 8.3.9, 8.3.10, 5.3.2.7.5)
requirements: [4.7.2.2.40, 3.15.10.1]
applies: {levels: L2, modes: FS}
steps:
  - {repeat: 5, driver: {keys: {name: Scale up}}}
  - expect: {dmi: {planning: {shown: true, range: 1000}, enabled: Scale down}}
  - {always: {dmi: {planning: {shown: true, range: 1000}, enabled: Scale down}}, for: 0.2s}
  - {never: {dmi: {enabled: Scale up}}, for: 0.2s}
  - driver: {press: Scale down}
  - expect: {dmi: {planning: {range: 2000}, enabled: [Scale up, Scale down]}}
  - driver: {press: [Scale down, Scale down, Scale down]}
  - expect: {dmi: {planning: {range: 16000}}}
  - driver: {press: Scale down}
  - expect: {dmi: {planning: {range: 32000}}}
  - {never: {dmi: {enabled: Scale down}}, for: 0.2s}
  - driver: {press: [Scale up, Toggle planning]}
  - expect: {dmi: {planning: {shown: false, speeds: [], gradients: []}, no_button: [Scale up, Scale down]}}
  - driver: {select: EOA}
  - expect: {mode: SR, dmi: {no_button: Toggle planning}}
  - authority: {end: $front + 3km}
  - expect: {mode: FS, dmi: {planning: {shown: false}}}
  - driver: {press: Toggle planning}
  - expect: {dmi: {planning: {shown: true, range: 16000, speeds: [is: 120km/h, {at: $front + 3km, is: 0km/h}]}}}
---
version: 1
case: 4.7.2.indication-marker
title: The marker stands where the indication of the target begins for a train at the ceiling speed (DMI 8.3.8)
requirements: [4.7.2.2.41]
extends: profiles-plain-brakes
applies: {levels: L2, modes: FS}
notes: At 25 m/s the braking takes 312.5 m, and 2 s for the brake, 4 s for the driver and 5 s of indication take 275 m more.
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 2000, Q_DANGERPOINT: 1, D_DP: 500}
        - {packet: 27, V_STATIC: 18, D_STATIC(1): 3000, V_STATIC(1): 127}
  - expect: {dmi: {planning: {indication: $lrbg + 2000m - 587.5m}}}
  - text: A train that is past that place has no marker
    rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 500, Q_DANGERPOINT: 1, D_DP: 500}}
  - expect: {dmi: {planning: {indication: none, speeds: [is: 90km/h, {at: $lrbg + 500m, is: 0km/h}]}}}
---
version: 1
case: 4.7.2.planning-moves-on
title: What the train has passed leaves the planning area, and the rest keeps its place (DMI 8.3.4.22, 8.3.5.5, 8.3.7.4)
requirements: [4.7.2.2.39, 4.7.2.2.40]
applies: {levels: L2, modes: FS}
vehicle: {train: {length_m: 20}}
steps:
  - rbc:
      message: 3
      packets:
        - {packet: 15, L_ENDSECTION: 3000}
        - {packet: 21, Q_GDIR: 1, G_A: 2, D_GRADIENT(1): 60, Q_GDIR(1): 0, G_A(1): 4, D_GRADIENT(2): 940, Q_GDIR(2): 1, G_A(2): 6, D_GRADIENT(3): 3000, G_A(3): 255}
        - {packet: 27, V_STATIC: 10, Q_FRONT: 1, D_STATIC(1): 60, V_STATIC(1): 16, D_STATIC(2): 4000, V_STATIC(2): 127}
        - {packet: 68, D_TRACKCOND: 70, L_TRACKCOND: 500, M_TRACKCOND: 4}
  - expect: {dmi: {planning: {speeds: [is: 50km/h, is: 80km/h, is: 0km/h], gradients: [is: 2, is: -4, is: 6], orders: {is: TC12}}}}
  - move: {speed: 30km/h, until: $lrbg + 100m}
  - expect:
      dmi:
        planning:
          speeds: [{at: $front, is: 80km/h}, {at: $lrbg + 3000m, is: 0km/h}]
          gradients: [{at: $front, is: -4}, {at: $lrbg + 1000m, is: 6}]
          orders: []
---
version: 1
case: 4.7.2.planning-traction-systems
title: Each traction system ahead has its own symbol (DMI 8.3.4.15 to 8.3.4.20)
requirements: [4.7.2.2.21]
applies: {levels: L2, modes: FS}
notes: A symbol of the planning area is named here by the one that B3 to B5 will show.
steps:
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 2000, M_VOLTAGE: 0}}
  - expect: {dmi: {planning: {orders: {is: TC23}}}}
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 2000, M_VOLTAGE: 1}}
  - expect: {dmi: {planning: {orders: {is: TC25}}}}
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 2000, M_VOLTAGE: 3}}
  - expect: {dmi: {planning: {orders: {is: TC29}}}}
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 2000, M_VOLTAGE: 4}}
  - expect: {dmi: {planning: {orders: {is: TC31}}}}
  - rbc: {message: 24, packets: {packet: 39, D_TRACTION: 2000, M_VOLTAGE: 5}}
  - expect: {dmi: {planning: {orders: {is: TC33}}}}
