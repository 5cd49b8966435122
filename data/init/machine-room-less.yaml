    rated_load: 1000 kg
    rated_speed: 1.0 m/s
    travel: 12 m                  # from the lowest landing to the highest
    stops: 5
    shaft: {width: 1800 mm, depth: 2550 mm, pit: 1250 mm, headroom: 3750 mm}
    travelling_cable: {mass_per_metre: 1.1 kg/m}

    car:                          # y joins its rails, x runs across; the origin lies midway between them
      mass: 1050 kg               # empty, with sling and doors
      width: 1100 mm              # inside
      depth: 2100 mm
      height: 2100 mm
      area: 2.37 m2               # with the door recess
      centre_of_mass: {x: 90 mm, y: 0 mm}
      doors:
        - {width: 900 mm, height: 2000 mm, sill: {x: 1130 mm, y: 0 mm}}
      guide_shoes: {kind: sliding, spacing: 2900 mm, lining_length: 140 mm, lining_half_width: 15 mm}
      rails: {profile: T90/B, gauge: 1250 mm, bracket_spacing: 1800 mm, tensile_strength: 440 MPa}
      safety_gear:                # from its certificate
        kind: progressive
        max_speed: 1.6 m/s        # the highest rated speed
        min_mass: 900 kg
        max_mass: 2800 kg
        engaging_force: 180 N
      governor:
        tripping_speed: 1.35 m/s
        max_speed: 1.6 m/s
        diameter: 200 mm
        tension_pulley_diameter: 200 mm
        tension_mass: 50 kg
        rope: {diameter: 6 mm, mass_per_metre: 0.13 kg/m, breaking_force: 23 kN}
        groove: {shape: v, angle: 38 deg, hardened: true}
      buffers: {kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 1.0 m/s, min_mass: 350 kg, max_mass: 1300 kg}
      sling:                      # on two pulleys under the car
        held_at: plank
        hitch_spacing: 940 mm
        plank: {section: UPN 140, count: 2, span: 1200 mm, tensile_strength: 360 MPa}
        uprights: {section: UPN 100, count: 2, length: 2600 mm, tensile_strength: 360 MPa}

    counterweight:
      balance: 45 %               # of the rated load; or give its `mass`
      width: 950 mm
      depth: 180 mm
      guide_shoes: {kind: roller, spacing: 2700 mm}
      rails: {profile: T50/A, gauge: 1010 mm, bracket_spacing: 1800 mm, tensile_strength: 370 MPa}
      buffers: {kind: accumulation_nonlinear, count: 1, stroke: 72 mm, max_speed: 1.0 m/s, min_mass: 500 kg, max_mass: 2000 kg}
      frame:
        top_beam: {section: UPN 120, count: 2, span: 910 mm, tensile_strength: 360 MPa}
        bottom_beam: {section: UPN 120, count: 2, span: 910 mm, tensile_strength: 360 MPa}

    suspension:
      ratio: "2:1"
      ropes: {diameter: 8 mm, count: 7, mass_per_metre: 0.27 kg/m, breaking_force: 43 kN}   # figures for one rope
      pulleys:                    # all but the traction sheave
        - {at: car, count: 2, diameter: 320 mm, mass: 18 kg}
        - {at: counterweight, diameter: 320 mm, mass: 18 kg}

    drive:
      kind: traction
      machine:
        power: 6.7 kW
        mass: 260 kg
        bedplate_mass: 60 kg
        mounted_on: beams         # or rails, which then carry it
        gear_ratio: 1             # gearless
        speed: 120 rpm
        efficiency: 100 %         # from the motor's shaft to the sheave
        inertia: 0.35 kg*m2
        max_torque: 900 N*m
        max_shaft_load: 2500 kg
      sheave:
        diameter: 320 mm
        inertia: 0.5 kg*m2
        mass: 35 kg
        groove: {shape: round, angle: 30 deg, undercut: 95 deg}   # or: shape: v, with `hardened`
        wrap: 180 deg
      supports:                   # `at` runs from the front support; `supports: []` if the building carries all
        - section: UPN 220
          count: 2
          along: depth
          span: 2750 mm
          tensile_strength: 360 MPa
          loads:
            - {of: machine, at: 1250 mm}
            - {of: counterweight_rope_anchor, at: 1510 mm}
        - section: HEB 140
          along: depth
          span: 2750 mm
          tensile_strength: 360 MPa
          loads:
            - {of: car_rope_anchor, at: 1510 mm}
      well_efficiency: 90 %
      acceleration: 0.6 m/s2
      # The torque is that of one set; the times and the speed come from the brake's certificate.
      brake: {sets: 2, torque: 700 N*m, acts_on: sheave, t10: 40 ms, t90: 90 ms, max_speed: 300 rpm}
      unintended_movement: {stopped_by: brake, detection_distance: 100 mm, delay: 40 ms}

    clearances:                   # heights are taken from the car's floor
      counterweight_runby: 120 mm
      car_runby: 80 mm
      guided_travel: 700 mm
      counterweight_guided_travel: 1200 mm
      roof_height: 2200 mm
      equipment_height: 2650 mm
      shoe_height: 2700 mm
      balustrade_height: 2900 mm
      underside_depth: 480 mm
      apron_length: 750 mm
      pit_equipment_height: 0 mm  # the highest fixed part under the car, buffers aside
      roof_refuge: {posture: crouching, width: 600 mm, depth: 800 mm}
      pit_refuge: {posture: lying, width: 800 mm, depth: 1200 mm}

    layout:                       # centres, from the inner faces of the left and the front wall
      car: {from_left: 1020 mm, from_front: 1280 mm}
      counterweight: {from_left: 140 mm, from_front: 1280 mm}
      car_buffer_spacing: 700 mm
      doors: {sill_gap: 30 mm, car_sill_width: 80 mm}
