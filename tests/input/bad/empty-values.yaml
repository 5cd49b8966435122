format: 1
project: {number: X-1, title: Specimen, kind: new, standard: EN 81-20, country: PL, date: 2026-01-31}
lifts:
  - id: L1
    rated_load: 630 kg
    rated_speed: 1 m/s
    travel:
    stops: 4
    car: {mass: 700 kg, width: 1100 mm, depth: 1400 mm}
    drive: {kind: traction}
    shaft: {pit: ~}
    counterweight:
      safety_gear:
