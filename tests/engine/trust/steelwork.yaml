lifts:
  - {of: W1, with: "car.sling.crosshead.section.flange=6 mm"}

trusted:
  mass: [loads.mass|share]
  certificate:
    - section.area|height|width|web|modulus_y|modulus_z
    - crosshead.tensile_strength
    - plank.tensile_strength
    - uprights.tensile_strength
    - top_beam.tensile_strength
    - bottom_beam.tensile_strength
    - supports.tensile_strength
    - limits.stress|impact_stress|deflection
  part: [crosshead.count, plank.count, uprights.count, top_beam.count, bottom_beam.count, supports.count]
  measured: [sling.hitch_spacing, frame.hitch_spacing, bottom_beam.span, uprights.length, loads.at]

left_out:
  fitted: [supports.loads]
  default:
    - crosshead.span
    - plank.span|limits
    - top_beam.span
    - bottom_beam.span
    - uprights.length|in_compression
    - limits.stress|impact_stress|deflection
    - loads.share
    - supports.count
