    rated_load: 630 kg
    rated_speed: 1.0 m/s
    travel: 15 m                  # from the lowest landing to the highest
    stops: 6
    shaft: {width: 1650 mm, depth: 2050 mm, pit: 1400 mm, headroom: 3900 mm}
    travelling_cable: {mass_per_metre: 0.9 kg/m}

    # In the plan, y joins the car's rails and x runs across; the origin lies midway between them.
    car:
      mass: 800 kg                # empty, with sling and doors
      width: 1100 mm              # inside
      depth: 1400 mm
      height: 2150 mm
      area: 1.6 m2                # with the door recess
      centre_of_mass: {x: 70 mm, y: 0 mm}
      doors:
        - {width: 800 mm, height: 2000 mm, sill: {x: 780 mm, y: 0 mm}}
      guide_shoes: {kind: roller, spacing: 3000 mm}
      rails:
        profile: T82/B            # a name from the catalogue, or the section's own data
        gauge: 1220 mm
        bracket_spacing: 2000 mm
        tensile_strength: 440 MPa
      # The limits of safety gear, governor and buffers come from their certificates.
      safety_gear: {kind: progressive, max_speed: 1.6 m/s, min_mass: 700 kg, max_mass: 2200 kg, engaging_force: 200 N}
      governor:
        tripping_speed: 1.3 m/s
        max_speed: 1.6 m/s        # the highest rated speed
        diameter: 300 mm
        tension_pulley_diameter: 300 mm
        tension_mass: 60 kg
        rope: {diameter: 8 mm, mass_per_metre: 0.22 kg/m, breaking_force: 30 kN}
        groove: {shape: v, angle: 40 deg, hardened: true}
      buffers: {kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 1.0 m/s, min_mass: 250 kg, max_mass: 1000 kg}
      sling:                      # each section: a name from the catalogue, or its own data
        crosshead: {section: UPN 120, count: 2, span: 1180 mm, tensile_strength: 360 MPa}
        plank: {section: UPN 120, count: 2, span: 1180 mm, tensile_strength: 360 MPa}
        uprights: {section: UPN 100, count: 2, length: 2700 mm, tensile_strength: 360 MPa}

    counterweight:
      balance: 50 %               # of the rated load; or give its `mass`
      width: 900 mm
      depth: 150 mm
      guide_shoes: {kind: roller, spacing: 2600 mm}
      rails: {profile: T50/A, gauge: 960 mm, bracket_spacing: 2000 mm, tensile_strength: 370 MPa}
      buffers: {kind: accumulation_nonlinear, count: 1, stroke: 72 mm, max_speed: 1.0 m/s, min_mass: 400 kg, max_mass: 1500 kg}
      frame:
        top_beam: {section: UPN 100, count: 2, span: 860 mm, tensile_strength: 360 MPa}
        bottom_beam: {section: UPN 100, count: 2, span: 860 mm, tensile_strength: 360 MPa}

    suspension:
      ratio: "1:1"
      ropes: {diameter: 10 mm, count: 6, mass_per_metre: 0.35 kg/m, breaking_force: 48 kN}   # figures for one rope
      pulleys:                    # all but the traction sheave
        - {at: deflector_counterweight_side, diameter: 400 mm, mass: 30 kg}

    drive:
      kind: traction
      machine:
        power: 5.5 kW
        mass: 300 kg
        bedplate_mass: 90 kg
        mounted_on: floor
        gear_ratio: 43            # 1 for a gearless machine
        speed: 1450 rpm
        efficiency: 75 %
        inertia: 0.08 kg*m2       # of the motor, with its brake drum
        max_torque: 90 N*m
        max_shaft_load: 3500 kg
        handwheel_diameter: 400 mm
      sheave:
        diameter: 560 mm
        inertia: 3 kg*m2
        mass: 60 kg
        groove: {shape: v, angle: 40 deg, hardened: true}   # or: shape: round, with `undercut`
        wrap: {rope_distance: 920 mm, deflector_drop: 700 mm}   # or the angle, as in `wrap: 160 deg`
      supports:                   # `at` runs from the front support; `supports: []` if the building carries all
        - section: IPE 180
          count: 2
          along: depth
          span: 2250 mm
          tensile_strength: 360 MPa
          loads:
            - {of: machine, at: 1400 mm}
      well_efficiency: 85 %
      acceleration: 0.6 m/s2
      brake: {sets: 2, torque: 60 N*m, acts_on: motor}   # the torque of one set
      # A brake behind a gear stops no runaway car, so this lift has a rope brake. The distance is its maker's figure.
      unintended_movement: {stopped_by: other, stopping_distance: 650 mm}

    clearances:                   # heights are taken from the car's floor
      counterweight_runby: 150 mm
      car_runby: 100 mm
      guided_travel: 800 mm
      counterweight_guided_travel: 1500 mm
      roof_height: 2250 mm
      equipment_height: 2900 mm
      shoe_height: 2900 mm
      balustrade_height: 2950 mm
      underside_depth: 350 mm
      apron_length: 750 mm
      pit_equipment_height: 0 mm  # the highest fixed part under the car, buffers aside
      roof_refuge: {posture: crouching, width: 500 mm, depth: 700 mm}
      pit_refuge: {posture: lying, width: 700 mm, depth: 1000 mm}

    layout:                       # centres, from the inner faces of the left and the front wall
      car: {from_left: 825 mm, from_front: 930 mm}
      counterweight: {from_left: 825 mm, from_front: 1850 mm}
      car_buffer_spacing: 700 mm
      doors: {sill_gap: 30 mm, car_sill_width: 80 mm}
      machine_room:
        height: 2300 mm
        rotating_height: 1450 mm  # the top of the sheave
        controller_clearance: 900 mm
        door_width: 900 mm
        door_height: 2000 mm
