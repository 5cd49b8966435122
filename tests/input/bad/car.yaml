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
      parts: [{name: Cabin, mass: 400 kg}]
      centre_of_mass: {x: 10 mm}
      loaded_depth: 1300 mm
      area: 1.1 m2
      doors: [{width: 1500 mm}]
    drive: {kind: traction}
    counterweight:
      mass: 1000 kg
      balance: 50 %
