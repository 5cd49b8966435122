# Two machine-room-less 2:1 lifts in a hotel, with a traffic calculation. All names are specimens.
format: 1

project:
  number: E-0002
  title:
    hu: Szállodai duplex személyfelvonók engedélyezési terve
    en: Permit design for two hotel passenger lifts
  kind: new
  standard: EN 81-1
  country: HU
  languages: [hu]
  date: 2017-01-09
  site: {name: Minta Szálló, address: "0001 Mintaváros, Fűzfa utca 1."}
  client: {name: Minta Építő Kft., address: "0001 Mintaváros, Erdő tér 2."}
  company: {name: Minta Felvonó Kft., address: "0001 Mintaváros, Hűvös út 3."}
  place: Mintaváros
  signatories:
    - role: designer
      name: Minta Győző
      position: {hu: okl. gépészmérnök, en: mechanical engineer}
      licence: F-T-00-0000
      address: "0001 Mintaváros, Hűvös út 3."
  brief:
    hu: Az új, négyszintes szállodában két csoportvezérlésű személyfelvonó szolgálja ki a vendégforgalmat.
    en: Two passenger lifts under group control carry the guests of a new hotel of four storeys.
  also_applied:
    - reference: MSZ EN 81-70
      title: {hu: Akadálymentesen használható felvonók, en: Accessibility to lifts}
    - reference: MSZ EN 81-73
      title: {hu: Felvonók viselkedése tűz esetén, en: Behaviour of lifts in the event of fire}
    - reference: MSZ 9113
      title: {hu: A felvonók épülettűzzel kapcsolatos követelményei, en: Requirements on lifts concerning fires in buildings}

method:
  rail_load_share: lever
  rail_buffer_impact: true
  building_gravity: 10 m/s2

lifts:
  - id: L1
    use: passenger
    rated_load: 1000 kg
    rated_speed: 1.0 m/s
    travel: 10.61 m
    stops: 4
    shaft: {width: 2200 mm, depth: 1800 mm, pit: 1200 mm, headroom: 3800 mm}
    travelling_cable: {mass_per_metre: 1.25 kg/m}
    layout:
      wall_thickness: 200 mm
      car: {from_left: 1000 mm, from_front: 985 mm}
      counterweight: {from_left: 2075 mm, from_front: 905 mm}
      car_buffer_spacing: 1100 mm
      doors: {opening: right, sill_gap: 30 mm, car_sill_width: 80 mm, landing_sill_width: 80 mm}
      landings: &landings
        - {name: "F", floor_height: 4210 mm}
        - {name: "1", floor_height: 3200 mm}
        - {name: "2", floor_height: 3200 mm}
        - {name: "3"}
    car:
      mass: 1330 kg
      width: 1600 mm
      depth: 1400 mm
      height: 2220 mm
      centre: {x: 80 mm, y: 0 mm}
      centre_of_mass: {x: 0 mm, y: 0 mm}
      doors:
        - {width: 900 mm, height: 2000 mm, sill: {x: -755 mm, y: 325 mm}}
      guide_shoes: {kind: roller, spacing: 2630 mm}
      safety_gear: {kind: progressive, type: TK-3B, maker: Minta Fék Kft., certificate: MT-0001}
      rails: &car_rails
        profile:
          name: T89/B
          area: 1570 mm2
          mass_per_metre: 12.3 kg/m
          inertia_x: 595200 mm4
          inertia_y: 524000 mm4
          modulus_x: 14250 mm3
          modulus_y: 11800 mm3
          radius_of_gyration: 18.3 mm
          neck: 10 mm
        bracket_spacing: 2100 mm
        tensile_strength: 440 MPa
      buffers: {type: ACLA 300402, kind: accumulation_nonlinear, count: 2, certificate: MT-0003}
      governor: {type: SG200, maker: Minta Fék Kft., certificate: MT-0002, rope: {diameter: 6 mm}}
    counterweight:
      balance: 45 %
      width: 1050 mm
      depth: 186 mm
      guide_shoes: {kind: roller, spacing: 2750 mm}
      rails:
        # Its mass and radius of gyration contradict its area: expect two warnings.
        profile:
          name: T65/A
          area: 624 mm2
          mass_per_metre: 19.7 kg/m
          inertia_x: 200900 mm4
          inertia_y: 109200 mm4
          modulus_x: 5440 mm3
          modulus_y: 3360 mm3
          radius_of_gyration: 24.6 mm
          neck: 11 mm
        bracket_spacing: 2100 mm
        tensile_strength: 380 MPa
      buffers: {type: ACLA 300403, kind: accumulation_nonlinear, count: 1, certificate: MT-0003}
    suspension:
      ratio: 2
      ropes: {type: Drako 250T, diameter: 6 mm, count: 10, mass_per_metre: 0.17 kg/m, breaking_force: 26800 N, certificate: TC-0000}
      pulleys: &pulleys
        - {at: car, count: 2, diameter: 240 mm, reduced_mass: 27 kg}
        - {at: counterweight, diameter: 240 mm, reduced_mass: 27 kg}
    drive:
      kind: traction
      machine: {type: PMC145L201K, power: 6.0 kW, mass: 180 kg, bedplate_mass: 50 kg, mounted_on: rails, starts_per_hour: 180}
      sheave:
        diameter: 240 mm
        mass: 30 kg
        groove: {shape: round, angle: 35 deg, undercut_width: 4.24 mm}
        wrap: 180 deg
      shaft_friction: {car: 2 %, counterweight: 1 %}
    description: &description
      type: Minta MRL
      maker: Minta Felvonó Kft.
      serial_number: MF-0001
      well:
        - name: {hu: Szerkezet, en: Construction}
          value: {hu: vasbeton, en: reinforced concrete}
      car:
        - name: {hu: Kialakítás, en: Finish}
          value: {hu: "rozsdamentes acél falak, LED-világítás, tükör és kapaszkodó", en: "stainless steel walls, LED lighting, mirror and handrail"}
      car_doors: &doors
        type: MA-2T
        opening: {hu: "automata, teleszkópos", en: "automatic, telescopic"}
        finish: {hu: rozsdamentes acél, en: stainless steel}
      landing_doors: *doors
      controls:
        type: MV-20
        mode: {hu: "duplex, le-fel gyűjtő", en: "duplex, full collective"}
      power_supply: {mains: "3 × 400/230 V, 50 Hz", rated_current: {hu: "19,7 A", en: 19.7 A}}
    safety_components: &components
      - item: {hu: Aknaajtó-reteszelés, en: Landing door lock}
        type: MR-1
        maker: Minta Ajtó Kft.
        certificate: {number: MT-0004, issuer: Minta Tanúsító Kft.}
      - item: {hu: Fék a felfelé irányú sebességtúllépés és a nem szándékolt mozgás ellen, en: Brake against ascending overspeed and unintended movement}
        type: MF-2
        maker: Minta Hajtás Kft.
        certificate: {number: MT-0005, issuer: Minta Tanúsító Kft.}
    deviations: &deviations
      - check: ropes.diameter
        accepts: 6 mm
        against: 8 mm
        reason:
          hu: A 8 mm-nél vékonyabb kötelet a típustanúsítvány engedi meg.
          en: The type certificate allows ropes thinner than 8 mm.
        reference: TC-0000

  - id: L2
    use: passenger
    rated_load: 630 kg
    rated_speed: 1.0 m/s
    travel: 10.61 m
    stops: 4
    shaft: {width: 1700 mm, depth: 1800 mm, pit: 1200 mm, headroom: 3800 mm}
    travelling_cable: {mass_per_metre: 1.25 kg/m}
    layout:
      wall_thickness: 200 mm
      car: {from_left: 750 mm, from_front: 985 mm}
      counterweight: {from_left: 1565 mm, from_front: 905 mm}
      car_buffer_spacing: 800 mm
      doors: {opening: right, sill_gap: 30 mm, car_sill_width: 80 mm, landing_sill_width: 80 mm}
      landings: *landings
    car:
      mass: 700 kg
      width: 1100 mm
      depth: 1400 mm
      height: 2220 mm
      centre: {x: 80 mm, y: 0 mm}
      centre_of_mass: {x: 0 mm, y: 0 mm}
      doors:
        - {width: 900 mm, height: 2000 mm, sill: {x: -755 mm, y: 25 mm}}
      guide_shoes: {kind: roller, spacing: 2485 mm}
      safety_gear: {kind: progressive, type: TK-3B, maker: Minta Fék Kft., certificate: MT-0001}
      rails: *car_rails
      buffers: {type: ACLA 300401, kind: accumulation_nonlinear, count: 2, certificate: MT-0003}
      governor: {type: SG200, maker: Minta Fék Kft., certificate: MT-0002, rope: {diameter: 6 mm}}
    counterweight:
      balance: 45 %
      width: 880 mm
      depth: 146 mm
      guide_shoes: {kind: roller, spacing: 2470 mm}
      rails: {profile: T45/A, bracket_spacing: 2100 mm, tensile_strength: 370 MPa}
      buffers: {type: ACLA 300402, kind: accumulation_nonlinear, count: 1, certificate: MT-0003}
    suspension:
      ratio: 2
      ropes: {type: Drako 250T, diameter: 6 mm, count: 6, mass_per_metre: 0.17 kg/m, breaking_force: 26800 N, certificate: TC-0000}
      pulleys: *pulleys
    drive:
      kind: traction
      machine: {type: PMC145M202K, power: 3.91 kW, mass: 160 kg, bedplate_mass: 50 kg, mounted_on: rails, starts_per_hour: 180}
      sheave:
        diameter: 240 mm
        mass: 30 kg
        groove: {shape: round, angle: 35 deg, undercut_width: 4.6 mm}
        wrap: 180 deg
      shaft_friction: {car: 2 %, counterweight: 1 %}
    description:
      <<: *description
      serial_number: MF-0002
      power_supply: {mains: "3 × 400/230 V, 50 Hz", rated_current: {hu: "14,5 A", en: 14.5 A}}
    safety_components: *components
    deviations: *deviations

traffic:
  method: MSZ 15695
  comfort_class: 2
  required_handling_capacity: 12.5 %
  required_waiting_time: 37 s
  population: [20, 32, 28]
  lifts:
    - &timing
      lift: L1
      acceleration: 1.2 m/s2
      jerk: 1.6 m/s3
      door_time: 5.4 s
      start_delay: 0.5 s
      boarding_time: 1.1 s
      alighting_time: 1.0 s
    - {<<: *timing, lift: L2}
