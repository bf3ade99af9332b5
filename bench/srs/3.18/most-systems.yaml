version: 1
case: 3.18.3.most-systems-are-sent
title: All 31 national systems of a vehicle go to the RBC with the train data
requirements: [3.18.3.4]
applies: {levels: L2, modes: SB}
vehicle:
  national_systems:
    - {id: 1, name: N1}
    - {id: 2, name: N2}
    - {id: 3, name: N3}
    - {id: 4, name: N4}
    - {id: 5, name: N5}
    - {id: 6, name: N6}
    - {id: 7, name: N7}
    - {id: 8, name: N8}
    - {id: 9, name: N9}
    - {id: 10, name: N10}
    - {id: 11, name: N11}
    - {id: 12, name: N12}
    - {id: 13, name: N13}
    - {id: 14, name: N14}
    - {id: 15, name: N15}
    - {id: 16, name: N16}
    - {id: 17, name: N17}
    - {id: 18, name: N18}
    - {id: 19, name: N19}
    - {id: 20, name: N20}
    - {id: 21, name: N21}
    - {id: 22, name: N22}
    - {id: 23, name: N23}
    - {id: 24, name: N24}
    - {id: 25, name: N25}
    - {id: 26, name: N26}
    - {id: 27, name: N27}
    - {id: 28, name: N28}
    - {id: 29, name: N29}
    - {id: 30, name: N30}
    - {id: 31, name: N31}
steps:
  - driver: {select: Train data, validate: true}
  - expect: {rtm: {to: A, message: 129, NID_NTC: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31]}}
