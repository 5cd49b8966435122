//! Compensating ropes, chains or belts.

use super::*;

record! {
    /// Compensating ropes, chains or belts.
    Compensation {
        /// What they are.
        kind: Option<Given<CompensationKind>>,
        /// How many there are.
        count: Quantity = whole(1, 20).or(1.0),
        /// The mass per metre of one.
        mass_per_metre: Quantity = within(0.01, 40.0, KG_M),
        /// The nominal diameter of a rope.
        diameter: OptionalQuantity = within(4.0, 50.0, MM),
        /// The minimum breaking force of one.
        breaking_force: OptionalQuantity = within(2.0, 1900.0, KN),
        /// The mass of the tensioning device with its pulley, if there is one.
        tensioner_mass: OptionalQuantity = within(0.0, 8000.0, KG),
        /// The tensioner's pulley.
        tensioner_pulley: TensionerPulley,
    }
}

record! {
    /// The pulley of a tensioning device. Give one of `reduced_mass`, `inertia` and `mass`.
    TensionerPulley {
        /// The pitch diameter.
        diameter: OptionalQuantity = within(50.0, 2500.0, MM),
        /// The moment of inertia over the radius squared.
        reduced_mass: OptionalQuantity = within(0.0, 2000.0, KG),
        /// The moment of inertia.
        inertia: OptionalQuantity = within(0.0, 900.0, KG_M2),
        /// The mass, of which 90 % counts as reduced mass.
        mass: OptionalQuantity = within(0.0, 2000.0, KG),
    }
}

choice! {
    CompensationKind {
        /// Chains.
        Chain = "chain",
        /// Belts.
        Belt = "belt",
        /// Ropes.
        Rope = "rope",
    }
}
