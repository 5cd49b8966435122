# Three invented lifts that pass, each with every place and height stated.
format: 1

project:
  number: G-0007
  title: Lifts placed in their wells
  kind: new
  standard: EN 81-20
  country: DE
  languages: [en]
  date: 2026-10-01
  signatories:
    - {role: designer, name: A. Specimen}

lifts:
  # 1:1, with the counterweight at the rear and a machine room above.
  - id: P1
    rated_load: 630 kg
    rated_speed: 1 m/s
    travel: 15 m
    stops: 3
    landing_doors: 3
    shaft: {width: 1650 mm, depth: 2050 mm, pit: 1400 mm, headroom: 3900 mm, ceiling: 3800 mm, neighbour_distance: 400 mm}
    travelling_cable: {mass_per_metre: 0.9 kg/m}
    layout:
      wall_thickness: 200 mm
      car: {from_left: 825 mm, from_front: 930 mm}
      counterweight_side: rear
      counterweight: {from_left: 825 mm, from_front: 1850 mm}
      car_buffer_spacing: 800 mm
      buffer_width: 150 mm
      doors: {sill_gap: 30 mm, car_sill_width: 80 mm, landing_sill_width: 80 mm}
      landings: [{floor_height: 7 m, entrances: [front]}, {floor_height: 8 m}, {name: Top}]
      machine_room:
        width: 3000 mm
        depth: 3200 mm
        height: 2300 mm
        floor_thickness: 200 mm
        well_from_left: 600 mm
        well_from_front: 400 mm
        door_width: 900 mm
        door_height: 2050 mm
        controller_side: left
        controller_clearance: 900 mm
        rotating_height: 1100 mm
        lifting_beam_load: 500 kg
    car:
      mass: 800 kg
      width: 1100 mm
      depth: 1400 mm
      height: 2150 mm
      wall_thickness: 35 mm
      doors:
        - {width: 800 mm, height: 2000 mm, sill: {x: 780 mm, y: 0 mm}}
      guide_shoes: {kind: roller, spacing: 3000 mm}
      rails: {profile: T90/B, gauge: 1220 mm, length: 20.2 m, bracket_spacing: 2000 mm, tensile_strength: 440 MPa}
      safety_gear: {kind: progressive, min_mass: 700 kg, max_mass: 2200 kg, engaging_force: 200 N}
      governor:
        tripping_speed: 1.3 m/s
        diameter: 300 mm
        tension_mass: 60 kg
        rope: {diameter: 8 mm, mass_per_metre: 0.22 kg/m, breaking_force: 30 kN}
        groove: {shape: v, angle: 40 deg, hardened: true}
      buffers: {kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 1 m/s, min_mass: 250 kg, max_mass: 1000 kg}
    counterweight:
      balance: 50 %
      width: 900 mm
      depth: 150 mm
      guide_shoes: {kind: roller, spacing: 2600 mm}
      rails: {profile: T50/A, gauge: 960 mm, length: 20 m, bracket_spacing: 2000 mm, tensile_strength: 370 MPa}
      buffers: {kind: accumulation_nonlinear, stroke: 72 mm, max_speed: 1 m/s, min_mass: 400 kg, max_mass: 1500 kg}
    suspension:
      ratio: 1
      ropes: {diameter: 10 mm, count: 6, mass_per_metre: 0.35 kg/m, breaking_force: 48 kN, length: 22 m}
      pulleys:
        - {at: deflector_counterweight_side, diameter: 400 mm, mass: 30 kg}
    drive:
      kind: traction
      machine: {mass: 300 kg, bedplate_mass: 90 kg, mounted_on: floor}
      sheave:
        diameter: 560 mm
        mass: 60 kg
        groove: {shape: v, angle: 40 deg, hardened: true}
        wrap: {rope_distance: 920 mm, deflector_drop: 700 mm}
    clearances:
      counterweight_runby: 150 mm
      car_runby: 100 mm
      guided_travel: 800 mm
      counterweight_guided_travel: 1500 mm
      roof_height: 2250 mm
      equipment_height: 2900 mm
      shoe_height: 2900 mm
      balustrade_height: 2950 mm
      balustrade_setback: 35 mm
      underside_depth: 350 mm
      underside_at_rails: 600 mm
      underside_over_refuge: 300 mm
      apron_length: 750 mm
      apron_chamfer: 40 mm
      pit_equipment_height: 400 mm
      roof_refuge: {posture: crouching, width: 500 mm, depth: 700 mm}
      pit_refuge: {posture: lying, width: 700 mm, depth: 1000 mm}

  # One direct jack under the car.
  - id: P2
    rated_load: 630 kg
    rated_speed: 0.4 m/s
    travel: 3 m
    stops: 2
    shaft: {width: 1650 mm, depth: 1800 mm, pit: 1400 mm, headroom: 3600 mm}
    layout:
      car: {from_left: 825 mm, from_front: 930 mm}
      jack: {from_left: 825 mm, from_front: 930 mm}
      car_buffer_spacing: 700 mm
      doors: {sill_gap: 30 mm, car_sill_width: 80 mm}
    car:
      mass: 600 kg
      width: 1100 mm
      depth: 1400 mm
      height: 2100 mm
      suspension_point: {x: 0 mm, y: 0 mm}
      doors:
        - {width: 900 mm, height: 2000 mm, sill: {x: 780 mm, y: 0 mm}}
      guide_shoes: {kind: roller, spacing: 2700 mm}
      rails: {profile: T90/B, gauge: 1250 mm, bracket_spacing: 2000 mm, tensile_strength: 440 MPa}
      safety_gear: {kind: rupture_valve}
      buffers: {kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 0.63 m/s, min_mass: 150 kg, max_mass: 800 kg}
    drive:
      kind: hydraulic
      ram: {diameter: 80 mm, wall: 7.5 mm, buckling_length: 3.4 m, mass: 50 kg, head_mass: 10 kg, overtravel: 150 mm}
      cylinder: {diameter: 120 mm, wall: 5 mm}
      steel: {proof_stress: 355 MPa, tensile_strength: 510 MPa}
      relief_valve: 3.2 MPa
      pipes: []
    clearances:
      car_runby: 40 mm
      guided_travel: 400 mm
      roof_height: 2200 mm
      equipment_height: 2550 mm
      shoe_height: 2550 mm
      balustrade_height: 2900 mm
      underside_depth: 280 mm
      apron_length: 750 mm
      pit_equipment_height: 250 mm
      roof_refuge: {posture: crouching, width: 550 mm, depth: 750 mm}
      pit_refuge: {posture: lying, width: 700 mm, depth: 1000 mm}

  # A roped jack beside a cantilevered car, in a shared well with a machine room beside it.
  - id: P3
    rated_load: 450 kg
    rated_speed: 0.5 m/s
    travel: 6 m
    stops: 3
    shaft: {width: 1600 mm, depth: 1650 mm, pit: 1200 mm, headroom: 3700 mm}
    layout:
      car: {from_left: 650 mm, from_front: 855 mm}
      jack: {from_left: 1440 mm, from_front: 855 mm}
      shared_well: {right_of: P2, gap: 100 mm}
      car_buffers: {x: 270 mm, y: 0 mm}
      car_buffer_spacing: 600 mm
      doors: {sill_gap: 30 mm, car_sill_width: 80 mm}
      machine_room:
        width: 1800 mm
        depth: 1800 mm
        height: 2300 mm
        well_from_left: -1800 mm
        well_from_front: 0 mm
        door_width: 900 mm
        door_height: 2000 mm
        controller_clearance: 900 mm
    car:
      mass: 520 kg
      width: 1000 mm
      depth: 1250 mm
      height: 2100 mm
      rails_along: depth
      centre: {x: 650 mm, y: 0 mm}
      centre_of_mass: {x: 480 mm, y: 50 mm}
      suspension_point: {x: 40 mm, y: 0 mm}
      doors:
        - {width: 800 mm, height: 2000 mm, sill: {x: 650 mm, y: 705 mm}}
      guide_shoes: {kind: roller, spacing: 2600 mm}
      rails: {profile: T90/B, gauge: 800 mm, bracket_spacing: 1500 mm, tensile_strength: 440 MPa}
      safety_gear: {kind: captive_roller, tripped_by: slack_rope, max_mass: 1400 kg}
      buffers: {kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 0.63 m/s, min_mass: 150 kg, max_mass: 800 kg}
    suspension:
      ratio: 2
      ropes: {diameter: 9 mm, count: 4, mass_per_metre: 0.29 kg/m, breaking_force: 40 kN, length: 11 m}
      pulleys:
        - {at: ram_head, diameter: 360 mm}
    drive:
      kind: hydraulic
      ram: {diameter: 80 mm, wall: 7.5 mm, buckling_length: 3.5 m, mass: 50 kg, head_mass: 55 kg, overtravel: 120 mm}
      cylinder: {diameter: 120 mm, wall: 4.5 mm}
      steel: {proof_stress: 355 MPa, tensile_strength: 510 MPa}
      relief_valve: 5.2 MPa
      pipes: []
    clearances:
      car_runby: 45 mm
      guided_travel: 600 mm
      ram_head_height: 1500 mm
      roof_height: 2200 mm
      equipment_height: 2550 mm
      shoe_height: 2500 mm
      balustrade_height: 2900 mm
      underside_depth: 250 mm
      apron_length: 750 mm
      pit_equipment_height: 0 mm
      roof_refuge: {posture: crouching, width: 550 mm, depth: 750 mm}
      pit_refuge: {posture: lying, width: 750 mm, depth: 1100 mm}
