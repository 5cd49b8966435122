format: 1
project: {number: X-1, title: Specimen, kind: new, standard: EN 81-20, country: PL, date: 2026-01-31}
lifts:
  - id: L1
    rated_load: 630
    rated_speed: 1 mph
    travel: 9
    stops: 4 stops
    car: {mass: 700 kg, width: 1100 mm, depth: 1400 mm}
    drive: {kind: traction}
    counterweight: {balance: 0.5}
    suspension: {ropes: {breaking_force: 4480 kg, diameter: 8 kg}}
