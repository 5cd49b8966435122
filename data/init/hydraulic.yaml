    rated_load: 450 kg
    rated_speed: 0.5 m/s
    travel: 6 m                   # from the lowest landing to the highest
    stops: 3
    shaft: {width: 1600 mm, depth: 1650 mm, pit: 1200 mm, headroom: 3700 mm}
    travelling_cable: {mass_per_metre: 0.7 kg/m}

    # A cantilevered car. In the plan, y joins its rails and x runs across; the origin lies midway between them.
    car:
      mass: 520 kg                # empty, with sling and doors
      width: 1000 mm              # inside
      depth: 1250 mm
      height: 2100 mm
      area: 1.29 m2               # with the door recess
      rails_along: depth          # both rails stand at one side wall
      centre: {x: 650 mm, y: 0 mm}
      centre_of_mass: {x: 480 mm, y: 50 mm}
      suspension_point: {x: 40 mm, y: 0 mm}
      doors:
        - {width: 800 mm, height: 2000 mm, sill: {x: 650 mm, y: 705 mm}}
      guide_shoes: {kind: roller, spacing: 2600 mm}
      rails: {profile: T90/B, gauge: 800 mm, bracket_spacing: 1500 mm, tensile_strength: 440 MPa}
      # The limits of safety gear and buffers come from their certificates.
      safety_gear: {kind: captive_roller, tripped_by: slack_rope, max_speed: 0.63 m/s, max_mass: 1400 kg}
      buffers: {kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 0.63 m/s, min_mass: 150 kg, max_mass: 800 kg}

    # For a ram that pushes the car directly, start from `--example hydraulic-direct`.
    suspension:
      ratio: "2:1"
      ropes: {diameter: 9 mm, count: 4, mass_per_metre: 0.29 kg/m, breaking_force: 40 kN, length: 11 m}   # figures for one rope
      pulleys:
        - {at: ram_head, diameter: 360 mm}

    drive:
      kind: hydraulic
      machine: {power: 9.5 kW, efficiency: 65 %, starts_per_hour: 40}   # the efficiency is from the motor's shaft to the ram
      jacks: 1
      ram:
        diameter: 80 mm           # outer
        wall: 7.5 mm
        buckling_length: 3.5 m
        mass: 50 kg
        head_mass: 55 kg          # pulley and yoke
        overtravel: 120 mm        # left to its stop with the car at the highest landing
      cylinder:
        diameter: 114.3 mm
        wall: 4.5 mm
        base: {kind: flanged, thickness: 20 mm}   # or grooved, cambered
      steel: {proof_stress: 355 MPa, tensile_strength: 510 MPa}
      relief_valve: 52 bar        # above the full-load pressure, by at most 40 %; up to 70 % needs stronger parts
      # A burst line does not slacken the ropes, so this gear needs a valve at the jack.
      valve: {kind: rupture, tripping_flow: 105 l/min, max_pressure: 80 bar}   # or restrictor
      anti_creep: electric        # or pawl, safety_gear
      pipes:                      # rigid ones; `pipes: []` if there are only hoses
        - {diameter: 28 mm, wall: 3 mm, proof_stress: 235 MPa}
      hoses:                      # `hoses: []` if there are none
        - {burst_pressure: 420 bar, test_pressure: 260 bar}
      unintended_movement: {stopped_by: other, stopping_distance: 450 mm}   # by a valve: its maker's figure for this lift

    covered_elsewhere:
      # A cantilevered sling is not worked here: name the document that proves it.
      sling: {{Sling maker’s calculation no. 0000|PL Obliczenia producenta ramy nr 0000|HU A fülkeváz gyártójának 0000. sz. számítása|CZ Výpočet výrobce rámu č. 0000|DE Berechnung des Rahmenherstellers Nr. 0000}}

    clearances:                   # heights are taken from the car's floor
      car_runby: 45 mm
      guided_travel: 600 mm
      ram_head_height: 1500 mm    # at its stop, above the highest landing
      roof_height: 2200 mm
      equipment_height: 2550 mm
      shoe_height: 2500 mm
      balustrade_height: 2900 mm
      underside_depth: 250 mm
      apron_length: 750 mm
      pit_equipment_height: 0 mm  # the highest fixed part under the car, buffers aside
      roof_refuge: {posture: crouching, width: 550 mm, depth: 750 mm}
      pit_refuge: {posture: lying, width: 750 mm, depth: 1100 mm}

    layout:                       # centres, from the inner faces of the left and the front wall
      car: {from_left: 650 mm, from_front: 855 mm}
      jack: {from_left: 1340 mm, from_front: 1015 mm}
      car_buffer_spacing: 600 mm
      doors: {sill_gap: 30 mm, car_sill_width: 80 mm}
