//! Belts and coated ropes, which stand on their certificate.

use super::*;
use crate::project::outside;

choice! {
    RopeKind {
        /// Bare steel wire ropes.
        Steel = "steel",
        /// Ropes in a plastic sheath.
        Coated = "coated",
        /// Flat or ribbed belts.
        Belt = "belt" | "belts",
    }
}

impl Ropes {
    /// Whether the formulas for bare steel give way to a certificate's figures.
    pub fn needs_certificate(&self) -> bool {
        *self.kind != RopeKind::Steel
    }

    /// The name of their type, if it speaks of belts or the like while no `kind` is given.
    pub fn doubtful_name(&self) -> Option<&Text> {
        let is_doubtful = |name: &&Text| {
            name.wordings.iter().any(|(_, wording)| outside::names_no_bare_rope(wording))
        };
        self.model.as_ref().filter(is_doubtful).filter(|_| !self.kind.origin.is_written())
    }
}

record! {
    /// What the certificate of belts or coated ropes allows. There are no defaults.
    Certified {
        /// The friction factor f on the sheave.
        friction: CertifiedFriction,
        /// The least safety factor. It counts as 12 at least, or 16 with two.
        safety_factor: OptionalQuantity = within(1.0, 100.0, ONE),
        /// The least diameter of the traction sheave.
        sheave_diameter: OptionalQuantity = within(40.0, 2500.0, MM),
        /// The least diameter of a pulley.
        pulley_diameter: OptionalQuantity = within(40.0, 2500.0, MM),
        /// The highest rated speed. Of a speed of the ropes, give that over the roping ratio.
        max_speed: OptionalQuantity = within(0.1, 40.0, M_S),
        /// The number of trips after which they must be replaced.
        trips: OptionalQuantity = whole(1000, 2_000_000_000),
    }
}

record! {
    /// The friction factor f of belts or coated ropes, as it stands in e^(f·α).
    CertifiedFriction {
        /// Its least value in loading.
        loading: OptionalQuantity = within(0.01, 3.0, ONE),
        /// Its least value in emergency braking.
        braking: OptionalQuantity = within(0.01, 3.0, ONE),
        /// Its greatest value, for the stalled car.
        stalled: OptionalQuantity = within(0.01, 3.0, ONE),
    }
}
