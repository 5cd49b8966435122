lifts:
  - {of: G1}
  - {of: B1, mended: "drive.sheave.groove.undercut=100 deg; suspension.ropes.count=6; suspension.pulleys.0.wrap=180 deg"}
  - of: B1
    mended: "drive.sheave.groove.undercut=100 deg; suspension.ropes.count=6; layout={}"
    with: "layout.pulley_room={height: 1600 mm, floor_thickness: 200 mm}"
  - of: G1
    with: "suspension.ropes={kind: belt, certificate: B-1, count: 4, mass_per_metre: 0.25 kg/m, breaking_force: 42 kN, \
      certified: {friction: {loading: 0.25, braking: 0.22, stalled: 0.9}, safety_factor: 14, sheave_diameter: 100 mm, \
      pulley_diameter: 100 mm, max_speed: 3 m/s, trips: 3000000}}"

trusted:
  certificate:
    - machine.power|efficiency|gear_ratio|inertia|max_shaft_load|max_torque
    - sheave.inertia
    - brake.torque|t10|t90|max_speed
    - unintended_movement.delay|detection_distance|stopping_distance
    - certified.safety_factor|sheave_diameter|pulley_diameter|max_speed|trips
    - friction.loading|braking|stalled
  part: [brake.sets, drive.acceleration]
  measured: [drive.well_efficiency, machine.rise, pulleys.wrap, pulley_room.height]

left_out:
  default: [pulleys.wrap]
  fitted: [layout.pulley_room]
  further: [machine.max_torque]
