# Two invented lifts that pass and, between them, use every key of sling, frame and beams.
format: 1

project:
  number: T-0007
  title: Lifts with their steelwork
  kind: new
  standard: EN 81-20
  country: DE
  languages: [en]
  date: 2026-10-01
  site: {name: Specimen Tower, address: "1 Specimen Street, Sampleton"}
  company: {name: Specimen Lifts Ltd, address: "2 Specimen Street, Sampleton"}
  signatories:
    - {role: designer, name: A. Specimen}

lifts:
  # 1:1, hung from a crosshead of its own section, with the machine on one pair of beams.
  - id: W1
    rated_load: 630 kg
    rated_speed: 1.0 m/s
    travel: 15 m
    stops: 6
    shaft: {width: 1650 mm, depth: 2050 mm, pit: 1400 mm, headroom: 3900 mm}
    travelling_cable: {mass_per_metre: 0.9 kg/m}
    layout: {car_buffer_spacing: 700 mm}
    car:
      mass: 800 kg
      width: 1100 mm
      depth: 1400 mm
      height: 2150 mm
      area: 1.6 m2
      centre_of_mass: {x: 70 mm, y: 0 mm}
      doors:
        - {width: 800 mm, height: 2000 mm, sill: {x: 780 mm, y: 0 mm}}
      guide_shoes: {kind: roller, spacing: 3000 mm}
      rails:
        profile: T82/B
        gauge: 1220 mm
        bracket_spacing: 2000 mm
        tensile_strength: 440 MPa
      safety_gear: {kind: progressive, min_mass: 700 kg, max_mass: 2200 kg, engaging_force: 200 N}
      governor:
        tripping_speed: 1.3 m/s
        diameter: 300 mm
        tension_mass: 60 kg
        rope: {diameter: 8 mm, mass_per_metre: 0.22 kg/m, breaking_force: 30 kN}
        groove: {shape: v, angle: 40 deg, hardened: true}
      buffers: {kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 1.0 m/s, min_mass: 250 kg, max_mass: 1000 kg}
      sling:
        crosshead:
          section: {name: Folded channel, area: 1400 mm2, inertia_y: 470 cm4, modulus_y: 58.7 cm3, height: 160 mm, width: 45 mm, web: 6 mm}
          count: 2
          span: 1180 mm
          tensile_strength: 360 MPa
        plank:
          section: UPN 120
          count: 2
          tensile_strength: 360 MPa
          limits: {stress: 150 MPa, impact_stress: 215 MPa, deflection: 1.5 mm}
        uprights: {section: UPN 100, count: 2, length: 2700 mm, tensile_strength: 360 MPa}
    counterweight:
      balance: 50 %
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
      ropes: {diameter: 10 mm, count: 6, mass_per_metre: 0.35 kg/m, breaking_force: 48 kN}
      pulleys:
        - {at: deflector_counterweight_side, diameter: 400 mm, mass: 30 kg}
    drive:
      kind: traction
      machine: {power: 5.5 kW, mass: 300 kg, bedplate_mass: 90 kg, mounted_on: floor}
      sheave:
        diameter: 560 mm
        mass: 60 kg
        groove: {shape: v, angle: 40 deg, hardened: true}
        wrap: {rope_distance: 920 mm, deflector_drop: 700 mm}
      supports:
        - section: IPE 180
          count: 2
          along: depth
          span: 2250 mm
          tensile_strength: 360 MPa
          loads:
            - {of: machine, at: 1400 mm}
    clearances:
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

  # 2:1 and underslung, with pairs of pulleys and of buffers, and two beams in the headroom.
  - id: W2
    rated_load: 1000 kg
    rated_speed: 1.0 m/s
    travel: 12 m
    stops: 5
    shaft: {width: 1800 mm, depth: 2550 mm, pit: 1250 mm, headroom: 3750 mm}
    travelling_cable: {mass_per_metre: 1.1 kg/m}
    layout: {car_buffer_spacing: 700 mm, counterweight_buffer_spacing: 400 mm}
    car:
      mass: 1050 kg
      width: 1100 mm
      depth: 2100 mm
      height: 2100 mm
      area: 2.37 m2
      centre_of_mass: {x: 90 mm, y: 0 mm}
      doors:
        - {width: 900 mm, height: 2000 mm, sill: {x: 1130 mm, y: 0 mm}}
      guide_shoes: {kind: sliding, spacing: 2900 mm, lining_length: 140 mm, lining_half_width: 15 mm}
      rails: {profile: T90/B, gauge: 1250 mm, bracket_spacing: 1800 mm, tensile_strength: 440 MPa}
      safety_gear:
        kind: progressive
        min_mass: 900 kg
        max_mass: 2800 kg
        engaging_force: 180 N
      governor:
        tripping_speed: 1.35 m/s
        diameter: 200 mm
        tension_mass: 50 kg
        rope: {diameter: 6 mm, mass_per_metre: 0.13 kg/m, breaking_force: 23 kN}
        groove: {shape: v, angle: 38 deg, hardened: true}
      buffers: {kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 1.0 m/s, min_mass: 350 kg, max_mass: 1300 kg}
      sling:
        held_at: plank
        hitch_spacing: 940 mm
        plank: {section: UPN 140, count: 2, span: 1200 mm, tensile_strength: 360 MPa}
        uprights:
          section: {name: Square tube 80 x 4, area: 1200 mm2, inertia_z: 114 cm4, modulus_z: 28.6 cm3, height: 80 mm, width: 80 mm}
          length: 2600 mm
          tensile_strength: 360 MPa
          in_compression: true
    counterweight:
      balance: 45 %
      width: 950 mm
      depth: 180 mm
      guide_shoes: {kind: roller, spacing: 2700 mm}
      rails: {profile: T50/A, gauge: 1010 mm, bracket_spacing: 1800 mm, tensile_strength: 370 MPa}
      buffers: {kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 1.0 m/s, min_mass: 500 kg, max_mass: 2000 kg}
      frame:
        hitch_spacing: 400 mm
        top_beam: {section: UPN 120, count: 2, span: 910 mm, tensile_strength: 360 MPa}
        bottom_beam: {section: UPN 120, count: 2, span: 910 mm, tensile_strength: 360 MPa}
    suspension:
      ratio: "2:1"
      ropes: {diameter: 8 mm, count: 7, mass_per_metre: 0.27 kg/m, breaking_force: 43 kN}
      pulleys:
        - {at: car, count: 2, diameter: 320 mm, mass: 18 kg}
        - {at: counterweight, count: 2, diameter: 320 mm, mass: 18 kg}
    drive:
      kind: traction
      machine:
        power: 6.7 kW
        mass: 260 kg
        bedplate_mass: 60 kg
        mounted_on: beams
      sheave:
        diameter: 320 mm
        mass: 35 kg
        groove: {shape: round, angle: 30 deg, undercut: 95 deg}
        wrap: 180 deg
      supports:
        - section: HEB 160
          count: 2
          along: depth
          span: 2750 mm
          tensile_strength: 360 MPa
          loads:
            - {of: machine, at: 1250 mm, share: 60 %}
            - {of: machine, at: 1750 mm, share: 40 %}
            - {of: counterweight_rope_anchor, at: 1950 mm}
        - section: HEB 140
          along: depth
          span: 2750 mm
          tensile_strength: 360 MPa
          loads:
            - {of: car_rope_anchor, at: 1300 mm}
            - {of: other, at: 700 mm, mass: 45 kg}
    clearances:
      counterweight_runby: 120 mm
      car_runby: 80 mm
      guided_travel: 700 mm
      roof_height: 2200 mm
      equipment_height: 2650 mm
      shoe_height: 2700 mm
      balustrade_height: 2900 mm
      underside_depth: 480 mm
      apron_length: 750 mm
      roof_refuge: {posture: crouching, width: 600 mm, depth: 800 mm}
      pit_refuge: {posture: lying, width: 800 mm, depth: 1200 mm}
