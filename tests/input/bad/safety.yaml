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
      safety_gear: {kind: instantaneous, min_mass: 500 kg}
      buffers: {min_mass: 900 kg, max_mass: 300 kg, impact_speed: 0.8 m/s}
    drive: {kind: traction}
    counterweight:
      governor: {diameter: 200 mm}
