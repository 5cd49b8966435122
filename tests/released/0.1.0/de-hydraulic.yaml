# An indirect 2:1 hydraulic lift with a cantilevered car. All names are specimens.
format: 1

project:
  number: H-0004
  title:
    de: Hydraulischer Personenaufzug mit indirektem Antrieb
    en: Indirect hydraulic passenger lift
  kind: new
  standard: EN 81-20
  country: DE
  languages: [de]
  date: 2026-09-01
  site: {name: Ärztehaus Musterstadt, address: "Große Straße 1, 00001 Musterstadt"}
  client: {name: Muster Immobilien GmbH, address: "Am Markt 3, 00001 Musterstadt"}
  place: Musterstadt
  company: {name: Muster Aufzüge GmbH, address: "Mühlweg 2, 00001 Musterstadt"}
  signatories:
    - {role: designer, name: Dipl.-Ing. Erika Mustermann}
    - {role: approver, name: Dipl.-Ing. Max Mustermann}

lifts:
  - id: A1
    use: passenger
    rated_load: 630 kg
    rated_speed: 0.63 m/s
    travel: 9 m
    stops: 4
    shaft: {width: 1650 mm, depth: 1800 mm, pit: 1200 mm, headroom: 3500 mm}
    travelling_cable: {mass_per_metre: 0.8 kg/m}
    layout:
      wall_thickness: 200 mm
      car: {from_left: 750 mm, from_front: 930 mm}
      jack: {from_left: 1480 mm, from_front: 930 mm}
      car_buffer_spacing: 600 mm
      doors: {opening: right, sill_gap: 30 mm, car_sill_width: 80 mm, landing_sill_width: 80 mm}
      landings:
        - {name: "UG", floor_height: 2800 mm}
        - {name: "EG", floor_height: 3200 mm}
        - {name: "1. OG", floor_height: 3000 mm}
        - {name: "2. OG"}
      machine_room:
        width: 1800 mm
        depth: 1800 mm
        height: 2300 mm
        well_from_left: -1850 mm
        well_from_front: 0 mm
        door_side: front
        controller_side: right
    car:
      mass: 620 kg
      width: 1100 mm
      depth: 1400 mm
      height: 2100 mm
      rails_along: depth
      centre: {x: 700 mm, y: 0 mm}
      centre_of_mass: {x: 520 mm, y: 40 mm}
      suspension_point: {x: 50 mm, y: 0 mm}
      doors:
        - {width: 900 mm, height: 2000 mm, sill: {x: 700 mm, y: 780 mm}}
      guide_shoes: {kind: roller, spacing: 2700 mm}
      safety_gear:
        type: MS-16
        maker: Muster Bremsen
        certificate: {number: MP-0001, issuer: Muster-Prüfstelle}
        kind: captive_roller
        tripped_by: slack_rope
        max_mass: 1600 kg
      rails: {profile: T90/B, gauge: 900 mm, bracket_spacing: 1500 mm, tensile_strength: 440 MPa}
      buffers: {type: MP-1, certificate: MP-0002, kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 1.0 m/s, min_mass: 200 kg, max_mass: 900 kg}
    suspension:
      ratio: 2
      ropes:
        {type: PAWO F7S, diameter: 8 mm, count: 5, mass_per_metre: 0.26 kg/m, breaking_force: 44 kN, length: 14 m, life_table: pawo}
      pulleys:
        - {at: ram_head, diameter: 320 mm, material: plastic}
      trip_counter: true
    drive:
      kind: hydraulic
      jacks: 1
      ram: {diameter: 100 mm, wall: 7.5 mm, buckling_length: 5 m, mass: 90 kg, head_mass: 70 kg, overtravel: 90 mm}
      cylinder: {diameter: 139.7 mm, wall: 4.5 mm}
      steel: {proof_stress: 355 MPa, tensile_strength: 510 MPa}
      relief_valve: 4.6 MPa
      pipes:
        - {diameter: 35 mm, wall: 3 mm, proof_stress: 235 MPa}
    clearances:
      car_runby: 90 mm
      guided_travel: 600 mm
      roof_height: 2200 mm
      equipment_height: 2550 mm
      shoe_height: 2500 mm
      balustrade_height: 2900 mm
      underside_depth: 280 mm
      apron_length: 750 mm
      roof_refuge: {posture: crouching, width: 600 mm, depth: 800 mm}
      pit_refuge: {posture: lying, width: 750 mm, depth: 1100 mm}
    description:
      type: MH 630
      maker: Muster Aufzüge GmbH
      serial_number: 26-0004
      car_doors: &doors
        type: MT-2
        opening: {de: "selbsttätig, einseitig öffnend, zweiblättrig", en: "automatic, side opening, two panels"}
      landing_doors: {<<: *doors, fire_rating: E 120}
      drive:
        - name: {de: Hydraulikflüssigkeit, en: Hydraulic fluid}
          value: HLP 46
      controls:
        type: MC-4
        mode: {de: Einknopf-Sammelsteuerung, en: single-button collective}
      power_supply: {mains: "3 × 400 V, 50 Hz", lighting: "230 V, 50 Hz"}
    safety_components:
      - item: {de: Leitungsbruchventil, en: Rupture valve}
        type: ML-34
        maker: Muster Hydraulik
        certificate: {number: MP-0003, issuer: Muster-Prüfstelle}
      - item: {de: Schachttürverriegelung, en: Landing door lock}
        type: MV-1
        maker: Muster Türen
        certificate: {number: MP-0004, issuer: Muster-Prüfstelle}
      - item: {de: Sperrventil gegen unbeabsichtigte Bewegung des Fahrkorbs, en: Valve against unintended car movement}
        type: MU-2
        maker: Muster Hydraulik
        certificate: {number: MP-0005, issuer: Muster-Prüfstelle}
