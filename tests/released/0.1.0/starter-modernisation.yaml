# yaml-language-server: $schema=liftdossier.schema.json
#
# A lift project to start from. Every name and figure is a specimen: replace each with your own.
#   liftdossier check FILE   shows the verdicts
#   liftdossier build FILE   writes the dossier
# Indent with spaces. Give each quantity its unit; `1,6 m/s` and `1 600 kg` are fine.
# Remove a key whose value you do not know: the checks that need it are then listed as not assessed.
# The drawings are marked as schematic until a lift has a `layout` with its positions.
format: 1

project:
  number: P-0001                  # printed on every page
  title: Modernisation of a lift
  kind: modernisation
  standard: EN 81-20              # or EN 81-1, EN 81-2
  country: PL                     # whose authority approves: PL, HU, CZ or DE
  languages: [en]                 # a dossier is built in each
  date: 2026-12-24
  site:
    name: Specimen House
    address: 1 Specimen Street, Sampletown
  company:
    name: Specimen Lifts Ltd
    address: 2 Specimen Street, Sampletown
  signatories:                    # designer, data_checker, calculator, approver
    - role: designer
      name: A. Specimen
      licence: "0000"

lifts:
  - id: L1
    use: passenger                # or goods_passenger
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
      safety_gear: {kind: progressive, min_mass: 700 kg, max_mass: 2200 kg, engaging_force: 200 N}
      governor:
        tripping_speed: 1.3 m/s
        diameter: 300 mm
        tension_mass: 60 kg
        rope: {diameter: 8 mm, mass_per_metre: 0.22 kg/m, breaking_force: 30 kN}
        groove: {shape: v, angle: 40 deg, hardened: true}
      buffers: {kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 1.0 m/s, min_mass: 250 kg, max_mass: 1000 kg}

    counterweight:
      balance: 50 %               # of the rated load; or give its `mass`
      width: 900 mm
      depth: 150 mm
      guide_shoes: {kind: roller, spacing: 2600 mm}
      rails: {profile: T50/A, gauge: 960 mm, bracket_spacing: 2000 mm, tensile_strength: 370 MPa}
      buffers: {kind: accumulation_nonlinear, count: 1, stroke: 72 mm, max_speed: 1.0 m/s, min_mass: 400 kg, max_mass: 1500 kg}

    suspension:
      ratio: "1:1"
      ropes: {diameter: 10 mm, count: 6, mass_per_metre: 0.35 kg/m, breaking_force: 48 kN}   # figures for one rope
      pulleys:                    # all but the traction sheave
        - {at: deflector_counterweight_side, diameter: 400 mm, mass: 30 kg}

    drive:
      kind: traction
      machine: {power: 5.5 kW, mass: 300 kg, bedplate_mass: 90 kg, mounted_on: floor}
      sheave:
        diameter: 560 mm
        mass: 60 kg
        groove: {shape: v, angle: 40 deg, hardened: true}   # or: shape: round, with `undercut`
        wrap: {rope_distance: 920 mm, deflector_drop: 700 mm}   # or the angle, as in `wrap: 160 deg`

    clearances:                   # heights are taken from the car's floor
      counterweight_runby: 150 mm
      car_runby: 100 mm
      guided_travel: 800 mm
      roof_height: 2250 mm
      equipment_height: 2900 mm
      shoe_height: 2900 mm
      balustrade_height: 2950 mm
      underside_depth: 350 mm
      apron_length: 750 mm
      roof_refuge: {posture: crouching, width: 500 mm, depth: 700 mm}
      pit_refuge: {posture: lying, width: 700 mm, depth: 1000 mm}

    # The keys above describe the lift as it will be.
    modernisation:
      before:                     # only what differs
        rated_speed: 0.7 m/s
      replaced:
        - item: Machine
          quantity: 1
        - item: Suspension ropes
          quantity: 6
        - item: Overspeed governor
          quantity: 1
      retained:
        - item: Guide rails
          work: realigned

    # A rule of size that the existing lift cannot meet may be accepted, with a reason:
    # deviations:
    #   - {check: car.area, accepts: 1.8 m2, against: 1.66 m2, reason: The existing car stays in service.}
