# The modernisation of a hospital lift: 1:1, with a deflector. All names are specimens.
format: 1

project:
  number: M-0001
  title:
    pl: Modernizacja dźwigu szpitalnego
    en: Modernisation of a hospital lift
  kind: modernisation
  standard: EN 81-1
  country: PL
  languages: [pl]
  date: 2007-01-15
  site: {name: Szpital Przykładowy, address: "ul. Źródłowa 1, 00-001 Przykładowo"}
  client: {name: Szpital Przykładowy, address: "ul. Źródłowa 1, 00-001 Przykładowo"}
  place: Przykładowo
  company: {name: Dźwigi Przykładowe Sp. z o.o., address: "ul. Żurawia 2, 00-002 Przykładowo"}
  signatories:
    - {role: designer, name: mgr inż. Jan Przykładowy, licence: PRZ/0000/00}
    - {role: data_checker, name: mgr inż. Anna Przykładowa}
    - {role: calculator, name: tech. Łukasz Wzorcowy}
    - {role: approver, name: mgr inż. Ewa Wzorcowa}

method:
  groove_pressure: true

lifts:
  - id: D1
    use: passenger
    rated_load: 1000 kg
    rated_speed: 1.6 m/s
    travel: 25.2 m
    stops: 9
    landing_doors: 11
    shaft: {width: 2295 mm, depth: 3080 mm, pit: 2100 mm, headroom: 4160 mm}
    travelling_cable: {count: 2, mass_per_metre: 0.42 kg/m}

    layout:
      wall_thickness: 200 mm
      car: {from_left: 930 mm, from_front: 1540 mm}
      counterweight: {from_left: 2142 mm, from_front: 1540 mm}
      car_buffer_spacing: 1000 mm
      counterweight_buffer_spacing: 600 mm
      doors: {opening: right, sill_gap: 30 mm, car_sill_width: 70 mm, landing_sill_width: 80 mm}
      landings:
        - {name: "-1", floor_height: 3000 mm, entrances: [front, rear]}
        - {name: "0", floor_height: 3600 mm, entrances: [front, rear]}
        - {name: "1", floor_height: 3100 mm, entrances: [front]}
        - {name: "2", floor_height: 3100 mm, entrances: [front]}
        - {name: "3", floor_height: 3100 mm, entrances: [front]}
        - {name: "4", floor_height: 3100 mm, entrances: [front]}
        - {name: "5", floor_height: 3100 mm, entrances: [front]}
        - {name: "6", floor_height: 3100 mm, entrances: [front]}
        - {name: "7", entrances: [front]}
      machine_room:
        width: 3600 mm
        depth: 3600 mm
        height: 2400 mm
        floor_thickness: 200 mm
        well_from_left: 1100 mm
        well_from_front: 260 mm
        door_side: front
        controller_side: left
        lifting_beam_load: 1000 kg

    car:
      mass: 1602 kg
      width: 1400 mm
      depth: 2500 mm
      height: 2200 mm
      loaded_depth: 2550 mm
      area: 3.67 m2
      doors:
        - {width: 1100 mm, height: 2000 mm, sill: {x: 1394 mm, y: -100 mm}}
        - {width: 1100 mm, height: 2000 mm, sill: {x: -1394 mm, y: -100 mm}}
      guide_shoes: {kind: roller, spacing: 3164 mm}
      safety_gear: {kind: progressive}
      rails:
        profile:
          name: RF 90 (T90/A)
          area: 17 cm2
          mass_per_metre: 13.3 kg/m
          inertia_x: 101.2 cm4
          inertia_y: 51.5 cm4
          modulus_x: 20.8 cm3
          modulus_y: 11.4 cm3
          radius_of_gyration: 1.74 cm
          neck: 9 mm
        gauge: 1570 mm
        length: 31410 mm
        bracket_spacing: 1700 mm
        tensile_strength: 420 MPa
        elastic_modulus: 205000 MPa
      buffers:
        type: WHB 40x175
        maker: Wzór-Hydraulika
        certificate: {number: WZ-ZD-0002, issuer: Jednostka Przykładowa}
        kind: dissipation
        count: 2
        stroke: 175 mm
        max_speed: 1.6 m/s
        min_mass: 450 kg
        max_mass: 3000 kg
      governor:
        type: MR-2
        maker: Wzór-Dźwig
        certificate: {number: WZ-OP-0001, issuer: Jednostka Przykładowa, valid_until: 2011-06-30}
        tension_mass: 48 kg
        rope: {diameter: 10 mm, mass_per_metre: 0.34 kg/m, breaking_force: 43.95 kN}
        groove: {shape: round}
        clamp: {spring_rate: 350 N/mm, deflection: 12 mm, friction: 0.35, wrap_before: 78 deg}

    counterweight:
      mass: 2116 kg
      rails: {profile: T90/A, bracket_spacing: 1700 mm, length: 31410 mm, tensile_strength: 370 MPa}
      buffers:
        type: WHB 40x175
        maker: Wzór-Hydraulika
        certificate: {number: WZ-ZD-0002, issuer: Jednostka Przykładowa}
        kind: dissipation
        count: 2
        stroke: 175 mm
        max_speed: 1.6 m/s
        min_mass: 450 kg
        max_mass: 3000 kg

    suspension:
      ratio: 1
      ropes: {type: 8x19, diameter: 16 mm, count: 5, mass_per_metre: 0.872 kg/m, breaking_force: 128.22 kN, length: 41 m}
      pulleys:
        - {at: deflector_counterweight_side, diameter: 725 mm, reduced_mass: 27 kg}

    drive:
      kind: traction
      machine: {type: M 98, power: 18.5 kW}
      sheave:
        diameter: 800 mm
        groove: {shape: v, angle: 45 deg, undercut: 95 deg, hardened: false}
        wrap: {rope_distance: 1212 mm, deflector_drop: 950 mm}

    description:
      serial_number: P07-0001
      registration_number: "3100000002"
      maker: Dźwigi Przykładowe Sp. z o.o.
      car:
        - name: {pl: Wykonanie, en: Design}
          value: {pl: "metalowa, przelotowa", en: "steel, with through entrances"}
      car_doors: &doors
        opening: {pl: "automatyczne, rozsuwane, dwupanelowe", en: "automatic, sliding, two panels"}
      landing_doors: *doors
      drive:
        - name: {pl: Przełożenie reduktora, en: Gear ratio}
          value: "1:37"
        - name: {pl: Regulacja prędkości, en: Speed control}
          value: {pl: falownik z enkoderem, en: inverter with encoder}
      controls:
        type: ST-100
        maker: Wzór-Automatyka
        serial_number: "000001"
        mode: {pl: "zbiorcze w obu kierunkach, dźwig pojedynczy", en: "full collective, single lift"}
        data_sheet:
          - name: {pl: Napięcie obwodu bezpieczeństwa, en: Voltage of the safety circuit}
            value: 48 V DC
          - name: {pl: Napięcie luzownika, en: Voltage of the brake}
            value: 48 V DC
          - name: {pl: Zabezpieczenie drzwi, en: Door protection}
            value: {pl: kurtyna świetlna, en: light curtain}
          - name: {pl: Stopień ochrony, en: Degree of protection}
            value: IP20
      power_supply: {mains: "3 × 400 V, 50 Hz", rated_current: 38 A, lighting: "230 V, 50 Hz"}

    modernisation:
      text:
        pl: Wymianie podlegają napęd, liny, zderzaki i sterowanie. Szyb i maszynownia pozostają bez zmian.
        en: The drive, the ropes, the buffers and the controls are replaced. The well and the machine room stay as they are.
      before:
        serial_number: P-0496
        registration_number: "3100000001"
        rated_speed: 1.7 m/s
        persons: 12
        car: {width: 1500 mm}
      parameters:
        - name: {pl: Sterowanie, en: Controls}
          before: {pl: przekaźnikowe, en: relays}
          after: {pl: mikroprocesorowe, en: microprocessor}
      replaced:
        - item: {pl: Wciągarka, en: Lift machine}
          type: M 98
          maker: Wzór-Napędy
          quantity: 1
        - item: {pl: Zderzaki kabiny i przeciwwagi, en: Buffers of car and counterweight}
          type: WHB 40x175
          maker: Wzór-Hydraulika
          quantity: 4
        - item: {pl: Ogranicznik prędkości z obciążką, en: Overspeed governor with tension weight}
          type: MR-2
          maker: Wzór-Dźwig
          quantity: 1
        - item: {pl: Liny nośne, en: Suspension ropes}
          type: 8x19
          maker: Wzór-Liny
          quantity: 5
          length: 41 m
        - item: {pl: Tablica sterowa, en: Controller}
          type: ST-100
          maker: Wzór-Automatyka
          quantity: 1
        - item: {pl: Kasety wezwań, en: Landing call stations}
          maker: Wzór-Automatyka
          quantity: 11
      retained:
        - item: {pl: Kabina, en: Car}
          quantity: 1
          work: {pl: remont, en: overhaul}
        - item: {pl: Rama kabiny z chwytaczami, en: Car sling with safety gear}
          quantity: 1
          work: {pl: przegląd i regulacja, en: inspection and adjustment}
        - item: {pl: Drzwi przystankowe, en: Landing doors}
          quantity: 11
          work: {pl: przegląd zamków, en: inspection of the locks}
        - item: {pl: Prowadnice, en: Guide rails}
          type: RF 90
          quantity: 4
          work: {pl: kontrola pionowości, en: check of plumb}

    deviations:
      - check: car.area
        accepts: 3.67 m2
        against: 2.40 m2
        reason:
          pl: Istniejąca kabina szpitalna pozostaje w użyciu.
          en: The existing hospital car stays in service.
