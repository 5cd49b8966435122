//! Suspension ropes and the pulleys that they pass.

use super::*;

record! {
    /// The ropes and pulleys.
    Suspension {
        /// The roping ratio r: `2` or `2:1`.
        ratio: OptionalQuantity = roping(1, 4),
        /// The suspension ropes.
        ropes: Ropes,
        /// Every pulley but the traction sheave.
        pulleys: Vec<Pulley>,
        /// Whether a counter of trips is fitted.
        trip_counter: Given<bool> = or(false),
    }
}

record! {
    /// The suspension ropes.
    Ropes {
        /// What they are. All but bare steel need a `certificate`, and its figures under `certified`.
        kind: Given<RopeKind> = or(RopeKind::Steel),
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes them.
        maker: Option<Text>,
        /// Their certificate.
        certificate: Option<Certificate>,
        /// For belts and coated ropes: what the certificate allows.
        certified: Certified,
        /// The nominal diameter d. A belt needs none.
        diameter: OptionalQuantity = within(2.0, 40.0, MM),
        /// How many there are; on a hydraulic lift, over all jacks.
        count: OptionalQuantity = whole(1, 40),
        /// The mass per metre of one.
        mass_per_metre: OptionalQuantity = within(0.01, 8.0, KG_M),
        /// The minimum breaking force of one.
        breaking_force: OptionalQuantity = within(2.0, 1500.0, KN),
        /// The length of one. By default r times the sum of the well's height and the headroom, plus twice the rise of a machine below.
        length: OptionalQuantity = within(2.5, 2400.0, M),
        /// The table for the rope life: `pawo`, or the path of a CSV file.
        life_table: Option<LifeTable>,
    }
}

record! {
    /// One pulley, or several alike. For the braking cases give `reduced_mass`, `inertia` or `mass`.
    Pulley {
        /// Where it sits.
        at: Given<PulleyPlace>,
        /// How many there are; on a hydraulic lift, for each jack.
        count: Quantity = whole(1, 12).or(1.0),
        /// The pitch diameter.
        diameter: Quantity = within(50.0, 2500.0, MM),
        /// The moment of inertia over the radius squared.
        reduced_mass: OptionalQuantity = within(0.0, 2000.0, KG),
        /// The moment of inertia.
        inertia: OptionalQuantity = within(0.0, 900.0, KG_M2),
        /// The mass, of which 90 % counts as reduced mass.
        mass: OptionalQuantity = within(0.0, 2000.0, KG),
        /// For a head pulley of a machine below: the angle over which the ropes wrap it.
        wrap: Quantity = within(5.0, 270.0, DEG).or(180.0),
        /// How it bends the rope.
        bend: Given<Bend> = or(Bend::Simple),
        /// Whether the most worn section of the rope passes it.
        in_worst_section: Given<bool> = or(true),
        /// What it is made of.
        material: Given<PulleyMaterial> = or(PulleyMaterial::Steel),
    }
}

choice! {
    PulleyPlace {
        /// On the car, or in the head among the car's falls of rope.
        Car = "car",
        /// On the counterweight, or in the head among its falls of rope.
        Counterweight = "counterweight",
        /// Beside the sheave, towards the car; with a machine below, the car's head pulley.
        DeflectorCarSide = "deflector_car_side",
        /// Beside the sheave, towards the counterweight; with a machine below, its head pulley.
        DeflectorCounterweightSide = "deflector_counterweight_side",
        /// On the head of a ram.
        RamHead = "ram_head",
    }
}

impl PulleyPlace {
    pub fn is_deflector(self) -> bool {
        matches!(self, Self::DeflectorCarSide | Self::DeflectorCounterweightSide)
    }
}

choice! {
    Bend {
        /// The same way as the pulley before it.
        Simple = "simple",
        /// The other way, with both pulleys fixed and no more than 200 rope diameters apart.
        Reverse = "reverse",
    }
}

choice! {
    PulleyMaterial {
        /// Steel.
        Steel = "steel",
        /// Cast iron.
        CastIron = "cast_iron",
        /// Polyamide and the like.
        Plastic = "plastic",
    }
}

impl Ropes {
    /// Over a rope's whole circle, in Pa. Even the thinnest high-strength ropes stay below it.
    pub const GREATEST_STRENGTH: f64 = 2e9;

    /// Whether they are named as those for which the built-in table of bends holds.
    pub fn is_pawo(&self) -> bool {
        [&self.model, &self.maker].into_iter().flatten().any(|name| name.mentions("PAWO"))
    }
}
