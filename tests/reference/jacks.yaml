# Two invented hydraulic lifts that pass and, between them, use every key of jack, line and valve.
format: 1

project:
  number: H-0008
  title: Jacks with their lines and valves
  kind: new
  standard: EN 81-20
  country: DE
  languages: [en]
  date: 2026-11-02

lifts:
  # Roped 2:1 on two plain rams with one valve, and gear that slack ropes trip.
  - id: J1
    rated_load: 1000 kg
    rated_speed: 0.4 m/s
    travel: 9 m
    stops: 4
    shaft: {width: 2100 mm, depth: 2600 mm, pit: 1400 mm, headroom: 3900 mm}
    car:
      mass: 900 kg
      width: 1100 mm
      depth: 2100 mm
      height: 2100 mm
      doors:
        - {width: 900 mm, height: 2000 mm, sill: {x: 1130 mm, y: 0 mm}}
      guide_shoes: {kind: roller, spacing: 2900 mm}
      safety_gear:
        {kind: instantaneous, tripped_by: slack_rope, max_mass: 2500 kg, engaging_force: 160 N, tripping_force: 500 N}
      rails: {profile: T125/B, gauge: 1250 mm, bracket_spacing: 1400 mm, tensile_strength: 440 MPa}
      buffers: {kind: accumulation_linear, count: 2, stroke: 80 mm, max_speed: 0.8 m/s, min_mass: 300 kg, max_mass: 1200 kg}
    suspension:
      ratio: 2
      ropes: {diameter: 9 mm, count: 6, mass_per_metre: 0.3 kg/m, breaking_force: 56 kN, length: 15 m}
      pulleys:
        - {at: ram_head, diameter: 400 mm}
    drive:
      kind: hydraulic
      machine: {power: 14.7 kW, efficiency: 65 %, starts_per_hour: 40}
      speed_down: 0.45 m/s
      jacks: 2
      ram: {diameter: 90 mm, wall: 7.5 mm, buckling_length: 5.1 m, mass: 80 kg, head_mass: 60 kg, overtravel: 150 mm}
      cylinder:
        diameter: 127 mm
        wall: 4.5 mm
        base: {kind: grooved, thickness: 20 mm, groove_radius: 6 mm, groove_wall: 6 mm}
      steel: {proof_stress: 355 MPa, tensile_strength: 510 MPa}
      relief_valve: 4.2 MPa
      valve: {kind: rupture, type: RV-1, certificate: SP-0001, shared: true, tripping_flow: 240 l/min, max_pressure: 60 bar}
      anti_creep: electric
      pipes:
        - {diameter: 35 mm, wall: 2.5 mm, proof_stress: 235 MPa, before_rupture_valve: true}
      hoses:
        - {type: HS-32, burst_pressure: 360 bar, test_pressure: 225 bar}
    clearances: &clearances
      car_runby: 40 mm
      guided_travel: 600 mm
      roof_height: 2250 mm
      equipment_height: 2800 mm
      shoe_height: 2900 mm
      balustrade_height: 2950 mm
      underside_depth: 400 mm
      apron_length: 780 mm
      roof_refuge: {posture: crouching, width: 550 mm, depth: 700 mm}
      pit_refuge: {posture: lying, width: 700 mm, depth: 1000 mm}

  # Direct on a central ram of three stages, with a restrictor and a pawl.
  - id: J3
    rated_load: 630 kg
    rated_speed: 0.4 m/s
    travel: 9 m
    stops: 4
    shaft: {width: 1650 mm, depth: 1800 mm, pit: 1400 mm, headroom: 3900 mm}
    car:
      mass: 600 kg
      width: 1100 mm
      depth: 1400 mm
      height: 2100 mm
      doors:
        - {width: 900 mm, height: 2000 mm, sill: {x: 780 mm, y: 0 mm}}
      guide_shoes: {kind: roller, spacing: 2900 mm}
      safety_gear: {kind: rupture_valve}
      rails: {profile: T82/B, gauge: 1250 mm, bracket_spacing: 2000 mm, tensile_strength: 440 MPa}
      buffers: {kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 1 m/s, min_mass: 200 kg, max_mass: 900 kg}
    drive:
      kind: hydraulic
      ram:
        buckling_length: 9.6 m
        head_mass: 10 kg
        overtravel: 150 mm
        stages:
          - {diameter: 77 mm, wall: 7.5 mm, mass: 45 kg}
          - {diameter: 103 mm, wall: 7.5 mm, mass: 60 kg}
          - {diameter: 147 mm, wall: 8 mm, mass: 95 kg}
      cylinder: {diameter: 219.1 mm, wall: 8 mm, base: {kind: cambered, thickness: 8 mm}}
      steel: {proof_stress: 355 MPa, tensile_strength: 510 MPa}
      relief_valve: 1.9 MPa
      valve: {kind: restrictor, tripping_flow: 380 l/min, max_pressure: 45 bar}
      anti_creep: pawl
      pipes:
        - {diameter: 42 mm, wall: 3 mm, proof_stress: 235 MPa}
        - {diameter: 42 mm, wall: 2 mm, proof_stress: 235 MPa, before_rupture_valve: false}
      hoses: []
    clearances: *clearances
