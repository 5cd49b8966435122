# Two invented hydraulic lifts that pass every check and, between them, use every option.
format: 1

project:
  number: H-0006
  title: Hydraulic lifts with every option
  kind: new
  standard: EN 81-2
  country: DE
  languages: [en]
  date: 2026-10-01
  site: {name: Specimen Works, address: "3 Specimen Street, Sampleton"}
  company: {name: Specimen Lifts Ltd, address: "2 Specimen Street, Sampleton"}
  signatories:
    - {role: designer, name: A. Specimen}

lifts:
  # Roped 2:1 on two slender rams, with a cantilevered car and a governor.
  - id: R1
    rated_load: 1000 kg
    rated_speed: 0.5 m/s
    travel: 9 m
    stops: 4
    shaft: {width: 1900 mm, depth: 2500 mm, pit: 1400 mm, headroom: 3900 mm}
    travelling_cable: {mass_per_metre: 0.8 kg/m}
    car:
      mass: 900 kg
      width: 1100 mm
      depth: 2100 mm
      height: 2100 mm
      rails_along: depth
      centre: {x: 700 mm, y: 0 mm}
      centre_of_mass: {x: 520 mm, y: 40 mm}
      suspension_point: {x: 50 mm, y: 0 mm}
      doors:
        - {width: 900 mm, height: 2000 mm, sill: {x: 700 mm, y: 1130 mm}}
      guide_shoes: {kind: sliding, spacing: 2900 mm}
      safety_gear: {kind: instantaneous, max_mass: 2500 kg, engaging_force: 160 N}
      rails: {profile: T125/B, gauge: 1200 mm, bracket_spacing: 1400 mm, tensile_strength: 440 MPa}
      buffers: {kind: accumulation_linear, count: 2, stroke: 80 mm, max_speed: 0.8 m/s, min_mass: 300 kg, max_mass: 1200 kg}
      governor:
        tripping_speed: 0.7 m/s
        diameter: 240 mm
        tension_mass: 60 kg
        rope: {diameter: 6.5 mm, mass_per_metre: 0.15 kg/m, breaking_force: 25 kN}
        groove: {shape: v, angle: 40 deg}
    suspension:
      ratio: 2
      ropes: {type: PAWO F7S, diameter: 9 mm, count: 6, mass_per_metre: 0.33 kg/m, breaking_force: 56 kN, life_table: pawo}
      pulleys:
        - {at: ram_head, diameter: 400 mm, material: plastic}
      trip_counter: true
    drive:
      kind: hydraulic
      jacks: 2
      ram: {diameter: 90 mm, wall: 7.5 mm, buckling_length: 5.1 m, mass: 80 kg, head_mass: 60 kg, overtravel: 150 mm}
      cylinder: {diameter: 127 mm, wall: 4.5 mm}
      steel: {proof_stress: 355 MPa, tensile_strength: 510 MPa}
      relief_valve: 4 MPa
      pipes:
        - {diameter: 35 mm, wall: 2.5 mm, proof_stress: 235 MPa}
        - {diameter: 42 mm, wall: 2 mm, proof_stress: 235 MPa, before_rupture_valve: false}
    clearances:
      car_runby: 40 mm
      guided_travel: 600 mm
      roof_height: 2250 mm
      equipment_height: 2800 mm
      shoe_height: 2900 mm
      balustrade_height: 2950 mm
      underside_depth: 400 mm
      apron_length: 780 mm
      roof_refuge: {width: 550 mm, depth: 700 mm}
      pit_refuge: {width: 550 mm, depth: 1100 mm}

  # Direct on one stout ram, on four rails, held by a rupture valve and loaded by a forklift.
  - id: D1
    use: goods_passenger
    rated_load: 3000 kg
    rated_speed: 0.3 m/s
    travel: 3.5 m
    stops: 2
    shaft: {width: 2600 mm, depth: 3200 mm, pit: 1500 mm, headroom: 3800 mm}
    handling_device: {mass: 1200 kg}
    car:
      mass: 2200 kg
      width: 2000 mm
      depth: 2800 mm
      height: 2200 mm
      doors:
        - {width: 1800 mm, height: 2100 mm, sill: {x: 1480 mm, y: 0 mm}}
      guide_shoes: {kind: sliding, spacing: 3000 mm}
      safety_gear: {kind: rupture_valve}
      rails: {profile: T90/B, count: 4, gauge: 2150 mm, bracket_spacing: 1500 mm, tensile_strength: 370 MPa}
      buffers: {kind: accumulation_nonlinear, count: 4, stroke: 72 mm, max_speed: 1 m/s, min_mass: 400 kg, max_mass: 2000 kg}
    drive:
      kind: hydraulic
      ram: {diameter: 150 mm, wall: 10 mm, buckling_length: 3.9 m, mass: 140 kg, overtravel: 120 mm}
      cylinder: {diameter: 193.7 mm, wall: 6.3 mm}
      steel: {proof_stress: 355 MPa, tensile_strength: 510 MPa}
      relief_valve: 38 bar
      pipes: []
    clearances:
      car_runby: 40 mm
      guided_travel: 400 mm
      roof_height: 2350 mm
      equipment_height: 2800 mm
      shoe_height: 2900 mm
      balustrade: false
      underside_depth: 500 mm
      apron_length: 750 mm
      roof_refuge: {width: 600 mm, depth: 800 mm}
      pit_refuge: {width: 600 mm, depth: 1000 mm}
