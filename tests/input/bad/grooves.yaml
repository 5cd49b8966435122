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
  - {<<: *lift, id: L2, drive: {kind: traction, sheave: {groove: {undercut: 90 deg, undercut_width: 5 mm}}}}
  - {<<: *lift, id: L3, suspension: {ropes: {diameter: 8 mm}},
     drive: {kind: traction, sheave: {groove: {undercut_width: 8 mm}}}}
  - {<<: *lift, id: L4, drive: {kind: traction, sheave: {groove: {shape: v, angle: 0 deg}}}}
  - {<<: *lift, id: L5, drive: {kind: traction, sheave: {groove: {undercut: 200 deg}}}}
