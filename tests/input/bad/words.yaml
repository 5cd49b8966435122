format: 1
project:
  number: X-1
  title: {en: Specimen, xx: Other}
  kind: nev
  standard: EN ISO 8100-1
  country: PL
  languages: [polish]
  date: 03/04/2026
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
      rails: {profile: T88/B}
    drive: {kind: traction}
    suspension: {trip_counter: maybe}
