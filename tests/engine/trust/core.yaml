# `lifts` are tried by the test: a whole one, or with `with` only the keys that it changes.
# `mended` changes a lift that would otherwise fail.
# `trusted` lists numbers and `left_out` keys that may be removed, each by its last two names, under a reason.
reasons:
  brief: They are the brief, and the cover or the description prints them.
  mass: Only weighing, or the maker's parts list, gives a mass and where it acts.
  certificate: They are copied from a certificate or a maker's data sheet.
  part: They describe the part that is ordered, or how it is set. A stronger part is no contradiction.
  measured: They are measured on site or on the maker's drawing. Other figures bound them only in part.
  fitted: The lift is taken not to have the part, or the load.
  follows: It follows from other keys, or nothing is left that it could contradict.
  condition: A condition takes the place of their check.
  further: Their check or condition applies only where the maker gives the figure.
  default: A default takes their place, and the dossier prints it among the inputs or the assumptions.

lifts:
  - {of: F1}
  - {of: S1}
  - {of: R1}
  - {of: D1}
  - {of: P1}
  - {of: P2}
  - {of: P3}
  - {of: J1}
  - {of: J3}
  - {of: W1}
  - {of: W2}
  - of: P1
    with: "layout.first_bracket=500 mm; layout.lowest_level=2 m; layout.hook_load=1000 kg; layout.vent={width: 200 mm, height: 200 mm}; \
      layout.doors.structural_width=1100 mm; layout.doors.structural_height=2200 mm"
  - {of: F1, with: "clearances.anti_rebound_travel=80 mm"}
  - {of: F1, with: "compensation.tensioner_pulley={diameter: 600 mm, mass: 60 kg}"}
  - {of: F1, with: "compensation.tensioner_pulley={diameter: 600 mm, reduced_mass: 50 kg}"}
  - of: P1
    with: "car.buffers.height=80 mm; car.governor.max_speed=1.6 m/s; car.governor.tension_pulley_diameter=300 mm; \
      car.safety_gear.max_speed=1.6 m/s; car.safety_gear.max_tripping_speed=2 m/s; car.safety_gear.count=1; \
      car.rails.clip_force=300 N; car.rails.brackets=12"
  - of: S1
    with: "car.buffers.spring_rate=160 N/mm; car.rails.profile.height=62 mm; car.rails.profile.foot_width=89 mm; \
      car.rails.profile.foot_thickness=11 mm; car.rails.profile.blade=16 mm; \
      car.guide_shoes={kind: sliding, spacing: 2900 mm, lining_length: 140 mm, lining_half_width: 15 mm}"
  - {of: F1, with: "compensation.kind=rope; compensation.diameter=16 mm; compensation.breaking_force=120 kN"}
  - of: P1
    with: "/project.kind=modernisation; modernisation={before: {rated_load: 500 kg, rated_speed: 0.7 m/s, travel: 12 m, stops: 2, \
      landing_doors: 2, persons: 6, car: {mass: 700 kg, width: 1000 mm, depth: 1300 mm, height: 2100 mm}}, \
      replaced: [{item: Ropes, quantity: 6, length: 22 m}], retained: [{item: Rails, quantity: 4}]}"

trusted:
  brief: [rated_load, rated_speed, travel, car.width|depth|area]
  mass:
    - car.mass
    - parts.mass
    - counterweight.mass|balance
    - centre_of_mass.x|y
    - eccentricity.x|y
    - handling_device.mass
    - auxiliary.mass
    - travelling_cable.mass_per_metre
    - compensation.mass_per_metre|tensioner_mass
    - machine.mass|bedplate_mass
    - sheave.mass
    - pulleys.mass|reduced_mass|inertia
    - governor.tension_mass
  certificate:
    - ropes.breaking_force|mass_per_metre
    - rope.breaking_force|mass_per_metre
    - compensation.breaking_force
    - safety_gear.max_mass|min_mass|max_speed|max_tripping_speed|engaging_force
    - governor.max_speed|pull|tripped_force
    - clamp.deflection|friction|spring_rate|wrap_before
    - buffers.max_mass|min_mass|max_speed|stroke
    - profile.area|inertia_x|inertia_y|modulus_x|modulus_y|mass_per_metre|neck|radius_of_gyration|height|foot_thickness
    - rails.tensile_strength|elastic_modulus|elongation|clip_force|push_through_force
    - auxiliary.impact_factor
  part:
    - rails.count|bracket_spacing|brackets
    - guide_shoes.lining_length|lining_half_width
    - ropes.count|length
    - rope.diameter
    - compensation.diameter
    - travelling_cable.count
    - pulleys.count|diameter
    - sheave.diameter
    - groove.angle|undercut
    - governor.diameter|tension_pulley_diameter|arm_ratio
    - buffers.count|impact_speed
    - drive.deceleration
  measured:
    - shaft.pit|headroom|neighbour_distance
    - car.height|wall_thickness
    - centre.x|y
    - suspension_point.x|y
    - sill.y
    - counterweight.width|depth
    - wrap.rope_distance|deflector_drop
    - structure_deflection.x|y
    - shaft_friction.car|counterweight
    - clearances.guided_travel|apron_length|car_runby|counterweight_runby|anti_rebound_travel|ram_head_height|balustrade_setback
    - clearances.underside_depth|underside_at_rails|underside_over_refuge|apron_chamfer|pit_equipment_height
    - roof_refuge.width|depth
    - pit_refuge.width|depth
    - layout.car_buffer_spacing|counterweight_buffer_spacing|buffer_width
    - doors.sill_gap
    - machine_room.height|rotating_height|controller_clearance|door_width

left_out:
  fitted:
    - handling_device
    - travelling_cable
    - compensation
    - car.doors|parts|loaded_depth
    - rails.auxiliary
    - governor.arm_ratio
    - groove.undercut
    - suspension.pulleys
    - ropes.life_table
    - machine.mass|bedplate_mass
    - sheave.mass
    - shaft.neighbour_distance
    - layout.shared_well
    - clearances.anti_rebound_travel
  default:
    - car.centre_of_mass|rails_along|suspension_point
    - centre.x|y
    - centre_of_mass.x|y
    - suspension_point.x|y
    - parts.centre
    - sill.y
    - counterweight.eccentricity
    - eccentricity.x|y
    - rails.brackets|clip_force|count|elastic_modulus|elongation|structure_deflection
    - structure_deflection.x|y
    - buffers.count
    - pulleys.bend|count|material
    - groove.angle
    - travelling_cable.count
    - ropes.length
    - drive.deceleration
    - shaft.ceiling
    - clearances.apron_chamfer|underside_at_rails
  further: [safety_gear.max_tripping_speed]
  follows: [buffers.height, car.area, layout.car|jack, rails.gauge, profile.radius_of_gyration]
