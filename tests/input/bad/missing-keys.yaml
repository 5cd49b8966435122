format: 1
project: {number: X-1, title: Specimen, kind: new, standard: EN 81-20, country: PL, date: 2026-01-31}
lifts:
  - id: L1
    rated_load: 630 kg
    travel: 9 m
    stops: 4
    car: {width: 1100 mm, depth: 1400 mm}
