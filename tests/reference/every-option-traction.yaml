# Two invented traction lifts that pass every check and, between them, use every option.
format: 1

project:
  number: T-0005
  title: Traction lifts with every option
  kind: new
  standard: EN 81-20
  country: DE
  languages: [en]
  date: 2026-10-01
  site: {name: Specimen Tower, address: "1 Specimen Street, Sampleton"}
  company: {name: Specimen Lifts Ltd, address: "2 Specimen Street, Sampleton"}
  signatories:
    - {role: designer, name: A. Specimen}

method:
  rail_load_share: lever
  rail_buffer_impact: true
  groove_pressure: true
  building_gravity: 10 m/s2

lifts:
  # Fast and 2:1, with a double wrap, compensating ropes and buffers of reduced stroke.
  - id: F1
    use: goods_passenger
    rated_load: 1600 kg
    rated_speed: 3 m/s
    travel: 60 m
    stops: 8
    shaft: {width: 2600 mm, depth: 2900 mm, pit: 3000 mm, headroom: 6000 mm}
    travelling_cable: {count: 2, mass_per_metre: 1.1 kg/m}
    compensation:
      count: 6
      mass_per_metre: 1.5 kg/m
      tensioner_mass: 600 kg
      tensioner_pulley: {diameter: 600 mm, inertia: 5.4 kg*m2}
    handling_device: {mass: 500 kg}
    car:
      parts:
        - {name: Cabin, mass: 1300 kg}
        - {name: Sling, mass: 900 kg, centre: {x: 0 mm, y: 0 mm}}
        - {name: Doors, mass: 200 kg, centre: {x: 300 mm, y: 900 mm}}
      width: 1600 mm
      depth: 2100 mm
      height: 2300 mm
      loaded_depth: 2200 mm
      area: 3.48 m2
      centre: {x: 120 mm, y: -70 mm}
      suspension_point: {x: 40 mm, y: 20 mm}
      doors:
        - {width: 1200 mm, height: 2100 mm, sill: {x: 1250 mm, y: 100 mm}}
        - {width: 1200 mm, height: 2100 mm, sill: {x: -1010 mm, y: 100 mm}}
      guide_shoes: {kind: sliding, spacing: 3800 mm, lining_length: 180 mm, lining_half_width: 19 mm}
      safety_gear: {kind: progressive, min_mass: 2500 kg, max_mass: 5500 kg, engaging_force: 300 N}
      rails:
        profile: T125/B
        gauge: 1850 mm
        length: 68.5 m
        bracket_spacing: 2500 mm
        tensile_strength: 440 MPa
        elastic_modulus: 207000 MPa
        elongation: 18 %
        push_through_force: 8000 N
        auxiliary: {mass: 150 kg, impact_factor: 2}
        structure_deflection: {x: 1 mm, y: 0.5 mm}
      buffers:
        {kind: dissipation, count: 2, stroke: 500 mm, impact_speed: 2.6 m/s, max_speed: 2.8 m/s, min_mass: 600 kg, max_mass: 3000 kg}
      governor:
        tripping_speed: 3.6 m/s
        diameter: 300 mm
        tension_mass: 40 kg
        arm_ratio: 2
        rope: {diameter: 8 mm, mass_per_metre: 0.22 kg/m, breaking_force: 38 kN}
        groove: {shape: round, angle: 30 deg, undercut: 80 deg}
        clamp: {spring_rate: 200 N/mm, deflection: 10 mm, friction: 0.3, wrap_before: 90 deg}
    counterweight:
      mass: 3150 kg
      width: 1200 mm
      depth: 250 mm
      eccentricity: {x: 10 mm, y: -25 mm}
      guide_shoes: {kind: roller, spacing: 3400 mm}
      safety_gear: {kind: progressive, min_mass: 2000 kg, max_mass: 4500 kg, engaging_force: 250 N}
      rails: {profile: T90/B, bracket_spacing: 2000 mm, tensile_strength: 600 MPa, elongation: 10 %, push_through_force: 6000 N}
      buffers: {kind: dissipation, stroke: 620 mm, max_speed: 3.2 m/s, min_mass: 1000 kg, max_mass: 4000 kg}
      governor:
        tripping_speed: 3.8 m/s
        diameter: 300 mm
        rope: {diameter: 8 mm, breaking_force: 38 kN}
        tripped_force: 3000 N
        pull: 1100 N
    suspension:
      ratio: 2
      ropes: {diameter: 13 mm, count: 7, mass_per_metre: 0.68 kg/m, breaking_force: 110 kN, length: 150 m}
      pulleys:
        - {at: car, diameter: 560 mm, inertia: 3.9 kg*m2, in_worst_section: false}
        - {at: counterweight, diameter: 560 mm, mass: 60 kg}
        - {at: deflector_counterweight_side, count: 2, diameter: 640 mm, reduced_mass: 40 kg}
    drive:
      kind: traction
      machine:
        power: 32 kW
        mass: 1400 kg
        bedplate_mass: 350 kg
        mounted_on: floor
        starts_per_hour: 240
        gear_ratio: 1
        speed: 180 rpm
        efficiency: 98 %
        inertia: 6 kg*m2
        max_torque: 4500 N*m
        max_shaft_load: 12000 kg
      sheave: {diameter: 640 mm, mass: 160 kg, inertia: 10 kg*m2, groove: {shape: round, angle: 30 deg}, wrap: 340 deg, wraps: 2}
      deceleration: 0.6 m/s2
      shaft_friction: {car: 1.5 %, counterweight: 1 %}
      well_efficiency: 88 %
      acceleration: 1 m/s2
      brake: {sets: 3, torque: 1700 N*m, acts_on: sheave, t10: 50 ms, t90: 120 ms, max_speed: 300 rpm}
      unintended_movement: {stopped_by: brake, detection_distance: 60 mm, delay: 20 ms}
    clearances:
      counterweight_runby: 250 mm
      car_runby: 200 mm
      guided_travel: 1700 mm
      roof_height: 2500 mm
      equipment_height: 3500 mm
      shoe_height: 3600 mm
      balustrade_height: 3600 mm
      underside_depth: 900 mm
      underside_over_refuge: 250 mm
      apron_length: 800 mm
      roof_refuge: {posture: upright, width: 450 mm, depth: 600 mm}
      pit_refuge: {posture: upright, width: 700 mm, depth: 500 mm}

  # 1:1, with the machine on the rails, a deflector by its position, a chain and a rope life.
  - id: S1
    rated_load: 630 kg
    rated_speed: 1 m/s
    travel: 21 m
    stops: 8
    shaft: {width: 1700 mm, depth: 1900 mm, pit: 1500 mm, headroom: 4200 mm}
    travelling_cable: {mass_per_metre: 0.8 kg/m}
    compensation: {mass_per_metre: 1.5 kg/m}
    car:
      mass: 900 kg
      width: 1100 mm
      depth: 1400 mm
      height: 2100 mm
      centre: {x: 60 mm, y: 0 mm}
      centre_of_mass: {x: -90 mm, y: 30 mm}
      doors:
        - {width: 900 mm, height: 2000 mm, sill: {x: -720 mm, y: 50 mm}}
      guide_shoes: {kind: roller, spacing: 2900 mm}
      safety_gear: {kind: progressive, min_mass: 800 kg, max_mass: 2000 kg, engaging_force: 160 N}
      rails:
        profile:
          name: T89/B
          area: 15.77 cm2
          mass_per_metre: 12.38 kg/m
          inertia_x: 59.83 cm4
          inertia_y: 52.41 cm4
          modulus_x: 14.35 cm3
          modulus_y: 11.78 cm3
          radius_of_gyration: 18 mm
          neck: 10 mm
        gauge: 1200 mm
        bracket_spacing: 2200 mm
        tensile_strength: 410 MPa
      buffers: {kind: accumulation_linear, count: 2, stroke: 150 mm, max_speed: 1.2 m/s, min_mass: 300 kg, max_mass: 1000 kg}
      governor:
        tripping_speed: 1.3 m/s
        diameter: 200 mm
        tension_mass: 55 kg
        rope: {diameter: 6 mm, mass_per_metre: 0.13 kg/m, breaking_force: 21 kN}
        groove: {shape: v, angle: 40 deg, hardened: true}
    counterweight:
      balance: 48 %
      width: 800 mm
      depth: 150 mm
      guide_shoes: {kind: roller, spacing: 2600 mm}
      rails: {profile: T70/A, bracket_spacing: 2200 mm, tensile_strength: 370 MPa}
      buffers: {kind: accumulation_nonlinear, stroke: 72 mm, max_speed: 1.2 m/s, min_mass: 400 kg, max_mass: 1500 kg}
    suspension:
      ratio: 1
      ropes: {type: PAWO F7S, diameter: 10 mm, count: 7, mass_per_metre: 0.42 kg/m, breaking_force: 69 kN, life_table: pawo}
      pulleys:
        - {at: deflector_car_side, diameter: 450 mm, mass: 30 kg, bend: reverse, material: cast_iron}
      trip_counter: true
    drive:
      kind: traction
      machine:
        power: 5.5 kW
        mass: 260 kg
        bedplate_mass: 60 kg
        mounted_on: rails
        starts_per_hour: 240
        gear_ratio: 40
        efficiency: 80 %
        inertia: 0.07 kg*m2
        max_shaft_load: 3500 kg
        handwheel_diameter: 400 mm
      sheave:
        diameter: 520 mm
        inertia: 2.4 kg*m2
        mass: 55 kg
        groove: {shape: v, angle: 42 deg, undercut_width: 7.6 mm, hardened: false}
        wrap: {rope_distance: 800 mm, deflector_drop: 700 mm}
      well_efficiency: 85 %
      acceleration: 0.7 m/s2
      brake: {sets: 2, torque: 60 N*m, acts_on: motor}
      unintended_movement: {stopped_by: other, stopping_distance: 700 mm}
    clearances:
      counterweight_runby: 150 mm
      car_runby: 100 mm
      guided_travel: 600 mm
      roof_height: 2250 mm
      equipment_height: 2900 mm
      shoe_height: 2800 mm
      balustrade: false
      underside_depth: 350 mm
      apron_length: 780 mm
      roof_refuge: {posture: crouching, width: 550 mm, depth: 750 mm}
      pit_refuge: {posture: lying, width: 750 mm, depth: 1100 mm}

traffic:
  comfort_class: 2
  required_handling_capacity: 12.5 %
  required_waiting_time: 80 s
  population: [30, 42, 42, 36, 25, 12]
  stop_factor: 0.95
  entrance_gaps: [3 m]
  lifts:
    - {lift: F1, acceleration: 1 m/s2, jerk: 1.4 m/s3, door_time: 6 s, start_delay: 0.5 s, boarding_time: 1.1 s, alighting_time: 1 s}
    - {lift: S1, acceleration: 0.7 m/s2, jerk: 1 m/s3, door_time: 5 s, start_delay: 0.5 s, boarding_time: 1.2 s, alighting_time: 1 s}
