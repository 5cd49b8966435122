//! A hydraulic jack, its line and its valves.

use super::*;

record! {
    /// The ram of a jack. A telescopic one has `stages` in place of `diameter`, `wall` and `mass`.
    Ram {
        /// The outer diameter.
        diameter: OptionalQuantity = within(25.0, 600.0, MM),
        /// The thickness of its wall; half the diameter for a solid ram.
        wall: OptionalQuantity = within(0.5, 300.0, MM),
        /// The greatest length that can buckle; of a telescopic ram, over all its stages.
        buckling_length: OptionalQuantity = within(0.3, 40.0, M),
        /// Its mass.
        mass: OptionalQuantity = within(6.0, 5900.0, KG),
        /// The mass of what its head carries: pulley and yoke.
        head_mass: OptionalQuantity = within(0.0, 3000.0, KG),
        /// How far it can rise to its stop once the car is at the highest landing.
        overtravel: OptionalQuantity = within(0.0, 1500.0, MM),
        /// The two or three equally long stages of a telescopic ram, the thinnest first.
        stages: Vec<Stage>,
        /// Whether a yoke on rails guides the head of each stage of a telescopic ram.
        guided: Given<bool> = or(false),
    }
}

impl Ram {
    pub fn is_telescopic(&self) -> bool {
        !self.stages.is_empty()
    }

    /// Its stages from the top down. A plain ram is its own only stage.
    pub fn tubes(&self) -> Vec<Stage> {
        if self.is_telescopic() {
            return self.stages.clone();
        }
        let Self { diameter, wall, mass, origin, .. } = self.clone();
        vec![Stage { diameter, wall, mass, origin }]
    }
}

record! {
    /// One stage of a telescopic ram.
    Stage {
        /// The outer diameter.
        diameter: OptionalQuantity = within(20.0, 600.0, MM),
        /// The thickness of its wall; half the diameter for a solid stage.
        wall: OptionalQuantity = within(0.5, 300.0, MM),
        /// Its mass.
        mass: OptionalQuantity = within(3.5, 3000.0, KG),
    }
}

record! {
    /// The cylinder of a jack.
    Cylinder {
        /// The outer diameter.
        diameter: OptionalQuantity = within(30.0, 800.0, MM),
        /// The thickness of its wall.
        wall: OptionalQuantity = within(0.5, 80.0, MM),
        /// Its base.
        base: CylinderBase,
    }
}

record! {
    /// The base of a cylinder, of the same steel.
    CylinderBase {
        /// Its shape.
        kind: Option<Given<BaseKind>>,
        /// Its thickness.
        thickness: OptionalQuantity = within(1.0, 200.0, MM),
        /// Grooved: the radius r1 of the groove.
        groove_radius: OptionalQuantity = within(0.5, 50.0, MM),
        /// Grooved: the thickness u1 that is left at the groove.
        groove_wall: OptionalQuantity = within(0.5, 100.0, MM),
    }
}

choice! {
    BaseKind {
        /// Flat, with a groove that relieves the weld.
        Grooved = "grooved",
        /// Flat, with a flange that is welded to the tube.
        Flanged = "flanged",
        /// Dished.
        Cambered = "cambered",
    }
}

record! {
    /// The steel of a jack.
    Steel {
        /// The proof stress Rp0.2.
        proof_stress: OptionalQuantity = within(100.0, 1200.0, MPA),
        /// The tensile strength Rm.
        tensile_strength: OptionalQuantity = within(250.0, 1500.0, MPA),
    }
}

record! {
    /// A rigid pipe.
    Pipe {
        /// The outer diameter.
        diameter: Quantity = within(6.0, 200.0, MM),
        /// The thickness of its wall.
        wall: Quantity = within(0.3, 30.0, MM),
        /// The proof stress Rp0.2 of its steel.
        proof_stress: OptionalQuantity = within(100.0, 1200.0, MPA),
        /// Whether it lies between the cylinder and the rupture valve.
        before_rupture_valve: Given<bool> = or(true),
    }
}

record! {
    /// A flexible hose with its couplings.
    Hose {
        /// The maker's type.
        model as "type": Option<Text>,
        /// The pressure at which it bursts.
        burst_pressure: OptionalQuantity = within(1.0, 300.0, PRESSURE),
        /// The pressure that it has withstood in its maker's test.
        test_pressure: OptionalQuantity = within(1.0, 200.0, PRESSURE),
    }
}

record! {
    /// A rupture valve or a restrictor.
    Valve {
        /// What it does.
        kind: Option<Given<ValveKind>>,
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes it.
        maker: Option<Text>,
        /// Its type-examination certificate.
        certificate: Option<Certificate>,
        /// The flow at which it closes; of a restrictor, the most that it passes under the loaded car.
        tripping_flow: OptionalQuantity = within(5.0, 4500.0, L_MIN),
        /// The highest static pressure that the certificate allows.
        max_pressure: OptionalQuantity = within(0.5, 40.0, PRESSURE),
        /// Whether one valve serves all jacks. Otherwise each has its own.
        shared: Given<bool> = or(false),
    }
}

impl Valve {
    pub fn is_restrictor(&self) -> bool {
        self.kind.as_deref() == Some(&ValveKind::Restrictor)
    }
}

impl Lift {
    /// Whether the project names a rupture valve or a restrictor.
    pub fn has_valve(&self) -> bool {
        self.drive.valve.kind.is_some() || self.car.safety_gear.is_rupture_valve()
    }

    /// What a load case is called on this lift: without safety gear, the valve stops the car.
    pub fn case_word<'w>(&self, case: &'w str) -> &'w str {
        if case == "safety_gear" && self.car.safety_gear.is_rupture_valve() {
            "valve"
        } else {
            case
        }
    }
}

choice! {
    ValveKind {
        /// It closes when the flow grows too large.
        Rupture = "rupture" | "rupture_valve",
        /// It limits the flow, and the car sinks on.
        Restrictor = "restrictor",
    }
}

choice! {
    AntiCreep {
        /// The controller re-levels the car, and parks it at the lowest landing.
        Electric = "electric",
        /// A pawl device sets the car on fixed stops.
        Pawl = "pawl",
        /// The car's sinking trips its safety gear.
        SafetyGear = "safety_gear",
        /// The car's sinking trips a clamping device; EN 81-2 only.
        Clamp = "clamp",
    }
}
