    rated_load: 630 kg
    rated_speed: 0.4 m/s
    travel: 6 m                   # from the lowest landing to the highest
    stops: 3
    shaft: {width: 1650 mm, depth: 1800 mm, pit: 1400 mm, headroom: 3600 mm}
    travelling_cable: {mass_per_metre: 0.7 kg/m}

    # The ram pushes the middle of the car from below. In the plan, y joins its rails and x runs across.
    car:
      mass: 600 kg                # empty, with sling and doors
      width: 1100 mm              # inside
      depth: 1400 mm
      height: 2100 mm
      area: 1.6 m2                # with the door recess
      centre_of_mass: {x: 70 mm, y: 0 mm}
      doors:
        - {width: 900 mm, height: 2000 mm, sill: {x: 780 mm, y: 0 mm}}
      guide_shoes: {kind: roller, spacing: 2700 mm}
      rails: {profile: T82/B, gauge: 1250 mm, bracket_spacing: 2000 mm, tensile_strength: 440 MPa}
      safety_gear: {kind: rupture_valve}   # no gear: the drive's `valve` alone holds the car
      # The limits of the buffers come from their certificate.
      buffers: {kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 0.63 m/s, min_mass: 150 kg, max_mass: 800 kg}
      sling:                      # each section: a name from the catalogue, or its own data
        plank: {section: UPN 120, count: 2, span: 1180 mm, tensile_strength: 360 MPa}
        uprights: {section: UPN 100, count: 2, length: 2700 mm, tensile_strength: 360 MPa}

    drive:
      kind: hydraulic
      machine: {power: 9.5 kW, efficiency: 65 %, starts_per_hour: 40}   # the efficiency is from the motor's shaft to the ram
      speed_down: 0.5 m/s         # remove it if the car descends at its rated speed
      ram:
        stages:                   # the thinnest first; for a plain ram, write these three keys under `ram`
          - {diameter: 77 mm, wall: 7.5 mm, mass: 45 kg}
          - {diameter: 103 mm, wall: 7.5 mm, mass: 60 kg}
        guided: false             # true if a yoke on rails guides the head of each stage
        buckling_length: 6.5 m    # of all stages, extended
        head_mass: 10 kg
        overtravel: 150 mm        # left to its stop with the car at the highest landing
      cylinder:
        diameter: 152.4 mm        # outer
        wall: 6 mm
        base: {kind: flanged, thickness: 25 mm}   # or grooved, cambered
      steel: {proof_stress: 355 MPa, tensile_strength: 510 MPa}
      relief_valve: 27 bar        # above the full-load pressure, by at most 40 %; up to 70 % needs stronger parts
      valve: {kind: rupture, tripping_flow: 270 l/min, max_pressure: 45 bar}   # or restrictor
      anti_creep: electric        # or pawl
      pipes: []                   # rigid ones, each with `diameter`, `wall` and `proof_stress`
      hoses:
        - {burst_pressure: 280 bar, test_pressure: 175 bar}
      unintended_movement: {stopped_by: other, stopping_distance: 450 mm}   # by a valve: its maker's figure for this lift

    clearances:                   # heights are taken from the car's floor
      car_runby: 40 mm
      guided_travel: 400 mm
      roof_height: 2200 mm
      equipment_height: 2550 mm
      shoe_height: 2550 mm
      balustrade_height: 2900 mm
      underside_depth: 280 mm
      apron_length: 750 mm
      pit_equipment_height: 250 mm   # the highest fixed part under the car, buffers and ram aside
      roof_refuge: {posture: crouching, width: 550 mm, depth: 750 mm}
      pit_refuge: {posture: lying, width: 700 mm, depth: 1000 mm}

    layout:                       # centres, from the inner faces of the left and the front wall
      car: {from_left: 825 mm, from_front: 930 mm}   # the jack stands under it; for one at the side, add `jack`
      car_buffer_spacing: 700 mm
      doors: {sill_gap: 30 mm, car_sill_width: 80 mm}
