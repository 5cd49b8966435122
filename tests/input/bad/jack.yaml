format: 1
project: {number: X-1, title: Specimen, kind: new, standard: EN 81-20, country: PL, date: 2026-01-31}
lifts:
  - id: L1
    rated_load: 630 kg
    rated_speed: 1 m/s
    travel: 9 m
    stops: 4
    car:
      mass: 700 kg
      width: 1100 mm
      depth: 1400 mm
      safety_gear: {kind: rupture_valve}
    drive:
      kind: hydraulic
      ram: {diameter: 100 mm, wall: 60 mm}
      cylinder: {diameter: 105 mm, wall: 5 mm}
      sheave: {diameter: 400 mm}
    suspension: {ratio: 2}
