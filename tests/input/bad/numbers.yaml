format: 1
project: {number: X-1, title: Specimen, kind: new, standard: EN 81-20, country: PL, date: 2026-01-31}
lifts:
  - id: L1
    rated_load: six hundred kg
    rated_speed: 1 m/s
    travel: 9-12 m
    stops: 4.5
    car: {mass: 700 kg, width: 1100 mm, depth: 1400 mm}
    drive: {kind: traction}
    shaft: {pit: 1.2.3 m, width: 17 00 mm}
    suspension:
      ratio: 1:2
      pulleys: [{at: car, diameter: 320 mm, mass: 1.000 kg}]
