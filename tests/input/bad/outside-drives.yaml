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
  - {<<: *lift, id: L2, drive: {kind: drum}}
  - {<<: *lift, id: L3, drive: {kind: traction, machine: {position: below, mounted_on: rails}}}
  - {<<: *lift, id: L4, drive: {kind: traction, machine: {mounted_on: below}}}
  - {<<: *lift, id: L5, drive: {kind: hydraulic, ram: {stages: 2}}}
  - {<<: *lift, id: L6, drive: {kind: hydraulic, ram: telescopic}}
  - {<<: *lift, id: L7, drive: {kind: hydraulic, jack: {kind: pulling}}}
  - {<<: *lift, id: L8, drive: {kind: hydraulic}, counterweight: {mass: 400 kg}}
