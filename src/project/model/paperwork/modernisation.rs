//! What a modernisation changes and what it keeps.

use super::*;

record! {
    /// What a modernisation changes.
    Modernisation {
        /// Free text that opens the scope.
        text: Option<Text>,
        /// The parameters before, where they differ from those after.
        before: FormerLift,
        /// Further parameters, before and after.
        parameters: Vec<Parameter>,
        /// The parts that are replaced.
        replaced: Vec<ReplacedPart>,
        /// The parts that are kept.
        retained: Vec<RetainedPart>,
    }
}

record! {
    /// The lift before its modernisation.
    FormerLift {
        /// Its serial number.
        serial_number: Option<Given<String>>,
        /// Its number in the authority's register.
        registration_number: Option<Given<String>>,
        /// The rated load.
        rated_load: OptionalQuantity = within(100.0, 30_000.0, KG),
        /// The rated speed.
        rated_speed: OptionalQuantity = within(0.05, 12.0, M_S),
        /// The number of persons.
        persons: OptionalQuantity = whole(1, 400),
        /// The travel.
        travel: OptionalQuantity = within(0.5, 500.0, M),
        /// The number of levels served.
        stops: OptionalQuantity = whole(2, 150),
        /// The number of landing doors.
        landing_doors: OptionalQuantity = whole(1, 600),
        /// The car.
        car: FormerCar,
    }
}

record! {
    /// The car before the modernisation.
    FormerCar {
        /// The inside width.
        width: OptionalQuantity = within(400.0, 10_000.0, MM),
        /// The inside depth.
        depth: OptionalQuantity = within(400.0, 12_000.0, MM),
        /// The inside height.
        height: OptionalQuantity = within(1000.0, 8000.0, MM),
        /// The mass of the empty car.
        mass: OptionalQuantity = within(50.0, 40_000.0, KG),
    }
}

record! {
    /// A parameter before and after the modernisation.
    Parameter {
        /// What it is.
        name: Text,
        /// What it was.
        before: Text,
        /// What it becomes.
        after: Text,
    }
}

record! {
    /// A part that is replaced.
    ReplacedPart {
        /// What it is.
        item: Text,
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes it.
        maker: Option<Text>,
        /// How many.
        quantity: OptionalQuantity = whole(1, 10_000),
        /// The length of each, for ropes and cables.
        length: OptionalQuantity = within(0.1, 5000.0, M),
    }
}

record! {
    /// A part that is kept.
    RetainedPart {
        /// What it is.
        item: Text,
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who made it.
        maker: Option<Text>,
        /// How many.
        quantity: OptionalQuantity = whole(1, 10_000),
        /// The work done on it.
        work: Option<Text>,
    }
}
