format: 1
project: {number: X-1, title: Specimen, kind: new, standard: EN 81-20, country: PL, date: 2026-01-31}
lifts:
  - id: L1
    rated_speed: 1 m/s
    travel: 9 m
    stops: 4
    car: {weight: 700 kg, width:1100 mm, depth: 1400 mm, center: {x: 0 mm}, travel: 9 m}
    drive: {kind: traction}
    rated_laod: 630 kg
    width: 1100 mm
    travelling_cable: {mass_per_metre: 1 kg/m, colour: grey}
