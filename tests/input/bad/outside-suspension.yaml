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
  - {<<: *lift, id: L2, suspension: {belts: {count: 3}}}
  - {<<: *lift, id: L3, suspension: {kind: chains}}
  - {<<: *lift, id: L4, suspension: {ropes: {kind: flat belt}}}
  - {<<: *lift, id: L5, suspension: {ratio: 6:1}}
