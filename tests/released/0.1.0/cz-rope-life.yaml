# A 2:1 lift on 6.5 mm ropes, with the calculation of their life. All names are specimens.
format: 1

project:
  number: V-0003
  title:
    cs: Nový osobní výtah v bytovém domě
    en: New passenger lift in a block of flats
  kind: new
  standard: EN 81-20
  country: CZ
  languages: [cs]
  date: 2026-05-20
  site: {name: Bytový dům Vzorová, address: "Příčná 1, 000 01 Vzorov"}
  client: {name: Bytové družstvo Vzorová, address: "Příčná 1, 000 01 Vzorov"}
  place: Vzorov
  company: {name: Vzorové výtahy s.r.o., address: "Růžová 2, 000 01 Vzorov"}
  signatories:
    - {role: designer, name: Ing. Jiří Vzorový, licence: "0000000"}
    - {role: approver, name: Ing. Růžena Vzorová}

revisions:
  - letter: A
    date: 2026-04-14
    author: Ing. Jiří Vzorový
    description: {cs: První vydání, en: First issue}
  - letter: B
    date: 2026-05-20
    author: Ing. Jiří Vzorový
    description: {cs: Doplněno počítadlo jízd, en: Trip counter added}

lifts:
  - id: V1
    use: passenger
    rated_load: 630 kg
    rated_speed: 1.0 m/s
    travel: 15 m
    stops: 6
    shaft: {width: 1700 mm, depth: 1800 mm, pit: 1200 mm, headroom: 3600 mm}
    travelling_cable: {mass_per_metre: 0.9 kg/m}
    layout:
      wall_thickness: 200 mm
      car: {from_left: 950 mm, from_front: 930 mm}
      counterweight: {from_left: 140 mm, from_front: 930 mm}
      car_buffer_spacing: 800 mm
      doors: {opening: left, sill_gap: 30 mm, car_sill_width: 80 mm, landing_sill_width: 80 mm}
      landings:
        - {name: "1. NP", floor_height: 3000 mm}
        - {name: "2. NP", floor_height: 3000 mm}
        - {name: "3. NP", floor_height: 3000 mm}
        - {name: "4. NP", floor_height: 3000 mm}
        - {name: "5. NP", floor_height: 3000 mm}
        - {name: "6. NP"}
    car:
      mass: 945 kg
      width: 1100 mm
      depth: 1400 mm
      height: 2100 mm
      centre_of_mass: {x: 60 mm, y: 0 mm}
      doors:
        - {width: 900 mm, height: 2000 mm, sill: {x: 780 mm, y: 0 mm}}
      guide_shoes: {kind: sliding, spacing: 2900 mm, lining_length: 140 mm, lining_half_width: 15 mm}
      safety_gear: {type: VZ-20, maker: Vzor Komponenty, certificate: VZU-0001, kind: progressive, min_mass: 800 kg, max_mass: 2000 kg, engaging_force: 150 N}
      rails: {profile: T75/B, gauge: 1200 mm, bracket_spacing: 2000 mm, tensile_strength: 440 MPa}
      buffers: {type: VN-1, certificate: VZU-0003, kind: accumulation_nonlinear, count: 2, stroke: 72 mm, max_speed: 1.0 m/s, min_mass: 300 kg, max_mass: 1200 kg}
      governor:
        type: VO-200
        maker: Vzor Komponenty
        certificate: {number: VZU-0002, issuer: Vzorový zkušební ústav, valid_until: 2030-12-31}
        tripping_speed: 1.3 m/s
        diameter: 200 mm
        tension_mass: 50 kg
        rope: {diameter: 6 mm, mass_per_metre: 0.13 kg/m, breaking_force: 21 kN}
        groove: {shape: v, angle: 40 deg, hardened: true}
    counterweight:
      balance: 50 %
      width: 800 mm
      depth: 150 mm
      guide_shoes: {kind: roller, spacing: 2600 mm}
      rails: {profile: T50/A, bracket_spacing: 2000 mm, tensile_strength: 370 MPa}
      buffers: {type: VN-1, certificate: VZU-0003, kind: accumulation_nonlinear, count: 1, stroke: 72 mm, max_speed: 1.0 m/s, min_mass: 400 kg, max_mass: 1500 kg}
    suspension:
      ratio: 2
      ropes: {type: PAWO 819W, diameter: 6.5 mm, count: 6, mass_per_metre: 0.17 kg/m, breaking_force: 31.5 kN, life_table: pawo, certificate: TC-0000}
      pulleys:
        - {at: car, count: 2, diameter: 234 mm, reduced_mass: 10 kg, in_worst_section: false}
        - {at: counterweight, diameter: 234 mm, reduced_mass: 10 kg}
      trip_counter: true
    drive:
      kind: traction
      machine: {type: VS-4, power: 4.5 kW, mass: 140 kg, bedplate_mass: 40 kg, mounted_on: beams}
      sheave:
        diameter: 195 mm
        mass: 18 kg
        groove: {shape: v, angle: 50 deg, hardened: true}
        wrap: 180 deg
    clearances:
      counterweight_runby: 100 mm
      car_runby: 100 mm
      guided_travel: 700 mm
      roof_height: 2200 mm
      equipment_height: 2600 mm
      shoe_height: 2650 mm
      balustrade_height: 2900 mm
      underside_depth: 420 mm
      apron_length: 750 mm
      roof_refuge: {posture: crouching, width: 600 mm, depth: 800 mm}
      pit_refuge: {posture: lying, width: 750 mm, depth: 1100 mm}
    description:
      type: VV 630
      maker: Vzorové výtahy s.r.o.
      serial_number: 2026-0003
      car_doors: &doors
        type: VD-2T
        opening: {cs: "samočinné, teleskopické", en: "automatic, telescopic"}
      landing_doors: {<<: *doors, fire_rating: EW 30}
      controls:
        type: VR-8
        mode: {cs: sběrné směrem dolů, en: down collective}
      power_supply: {mains: "3 × 400 V, 50 Hz", lighting: "230 V, 50 Hz"}
    safety_components:
      - item: {cs: Dveřní uzávěrka šachetních dveří, en: Landing door lock}
        type: VU-1
        maker: Vzor Dveře
        certificate: {number: VZU-0004, issuer: Vzorový zkušební ústav, valid_until: 2030-12-31}
      - item: {cs: Brzda proti nadměrné rychlosti vzhůru a neúmyslnému pohybu klece, en: Brake against ascending overspeed and unintended movement}
        type: VB-2
        maker: Vzor Pohony
        certificate: {number: VZU-0005, issuer: Vzorový zkušební ústav, valid_until: 2030-12-31}
    deviations:
      - check: ropes.diameter
        accepts: 6.5 mm
        against: 8 mm
        reason:
          cs: Lano má certifikát přezkoušení typu.
          en: The rope has a type-examination certificate.
        reference: TC-0000
      - check: ropes.sheave_ratio
        accepts: 30
        against: 40
        reason:
          cs: Poměr průměrů připouští certifikát lana.
          en: The rope’s certificate allows this ratio of diameters.
        reference: TC-0000
      - check: ropes.pulley_ratio
        accepts: 36
        against: 40
        reason:
          cs: Poměr průměrů připouští certifikát lana.
          en: The rope’s certificate allows this ratio of diameters.
        reference: TC-0000
      - check: ropes.safety_factor
        accepts: 23.9
        against: 24.92
        reason:
          cs: Výtah má počítadlo jízd podle certifikátu lana.
          en: The lift has a trip counter, as the rope’s certificate requires.
        reference: TC-0000
