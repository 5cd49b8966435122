trusted:
  mass: [ram.mass|head_mass, stages.mass]
  certificate:
    - steel.tensile_strength
    - pipes.proof_stress
    - hoses.burst_pressure
    - valve.max_pressure
    - safety_gear.tripping_force
  part: [ram.wall, stages.wall, cylinder.wall, base.thickness|groove_radius|groove_wall, pipes.diameter|wall]
  measured: [ram.overtravel]

left_out:
  fitted: [drive.hoses|pipes, ram.stages]
  default: [drive.speed_down]
  condition: [safety_gear.tripping_force]
  further: [machine.starts_per_hour]
