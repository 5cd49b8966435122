format: 1
project: {number: X-1, title: Specimen, kind: new, standard: EN 81-20, country: PL, date: 2026-01-31}
lifts:
  - &lift
    id: L1
    rated_load: 630 kg
    rated_speed: 1 m/s
    travel: 9 m
    stops: 4
    car: {mass: 700 kg, width: 1100 mm, depth: 1400 mm}
    drive: {kind: traction}
  - {<<: *lift, id: L2, drive: {kind: traction, sheave: {wrap: 330 deg}}}
  - {<<: *lift, id: L3, drive: {kind: traction, sheave: {wrap: 180 deg, wraps: 2}}}
  - {<<: *lift, id: L4, drive: {kind: traction, sheave: {wrap: {angle: 160 deg, rope_distance: 1 m}}}}
  - {<<: *lift, id: L5, drive: {kind: traction, sheave: {wrap: {rope_distance: 1 m}}}}
  - {<<: *lift, id: L6, suspension: {pulleys: [{at: deflector_car_side, diameter: 400 mm}]},
     drive: {kind: traction, sheave: {diameter: 600 mm, wrap: {rope_distance: 0.5 m}}}}
  - {<<: *lift, id: L7, suspension: {pulleys: [{at: deflector_car_side, diameter: 400 mm}]},
     drive: {kind: traction, sheave: {diameter: 600 mm, wrap: {rope_distance: 0.7 m, deflector_drop: 0.1 m}}}}
