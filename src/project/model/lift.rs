//! A lift as a whole.

use super::*;

record! {
    /// One lift.
    Lift {
        /// A short name such as `L1`. It stands before the id of each result.
        id: Given<String>,
        /// What the lift carries.
        usage as "use": Given<Usage> = or(Usage::Passenger),
        /// The rated load Q.
        rated_load: Quantity = within(100.0, 30_000.0, KG),
        /// The rated speed v.
        rated_speed: Quantity = within(0.05, 12.0, M_S),
        /// The height H from the lowest landing to the highest.
        travel: Quantity = within(0.5, 500.0, M),
        /// The number of levels served.
        stops: Quantity = whole(2, 150),
        /// The number of landing doors.
        landing_doors: OptionalQuantity = whole(1, 600),
        /// The well.
        shaft: Shaft,
        /// Whether persons can reach a space below the pit.
        space_below_pit: Given<bool> = or(false),
        /// The travelling cables.
        travelling_cable: Option<TravellingCable>,
        /// Compensating ropes, chains or belts.
        compensation: Option<Compensation>,
        /// A heavy handling device, such as a forklift, that enters the car to load it.
        handling_device: Option<HandlingDevice>,
        /// The car.
        car: Car,
        /// The counterweight of a traction lift.
        counterweight: Counterweight,
        /// The ropes and pulleys. A direct hydraulic lift has none.
        suspension: Suspension,
        /// The machine or the jack.
        drive: Drive,
        /// The dimensions that decide the clearances in the headroom and the pit.
        clearances: Clearances,
        /// Where its parts stand in the well.
        layout: Layout,
        /// Particulars for the technical description.
        description: Description,
        /// Safety components other than the safety gear, the governors and the buffers.
        safety_components: Vec<SafetyComponent>,
        /// What a modernisation changes.
        modernisation: Option<Modernisation>,
        /// Topics for which another document stands in.
        covered_elsewhere: CoveredElsewhere,
        /// Failed rules of size or comfort that are accepted for a stated reason.
        deviations: Vec<Deviation>,
        /// What the tests before service measured.
        tests: SiteTests,
    }
}

impl Lift {
    pub fn is_hydraulic(&self) -> bool {
        *self.drive.kind == DriveKind::Hydraulic
    }

    /// Whether the car hangs on ropes, as all do but that of a direct hydraulic lift.
    pub fn is_roped(&self) -> bool {
        !self.is_hydraulic()
            || self.suspension.ropes.origin.is_written()
            || !self.suspension.pulleys.is_empty()
            || self.suspension.ratio.si.is_some_and(|ratio| ratio > 1.0)
    }
}

choice! {
    Usage {
        /// Persons.
        Passenger = "passenger",
        /// Goods that persons accompany.
        GoodsPassenger = "goods_passenger",
    }
}

record! {
    /// The well. Its width and depth run the same ways as the car's.
    Shaft {
        /// The clear width.
        width: OptionalQuantity = within(600.0, 15_000.0, MM),
        /// The clear depth.
        depth: OptionalQuantity = within(600.0, 15_000.0, MM),
        /// From the lowest landing down to the pit floor.
        pit: OptionalQuantity = within(100.0, 15_000.0, MM),
        /// From the highest landing up to the ceiling.
        headroom: OptionalQuantity = within(2000.0, 20_000.0, MM),
        /// From the highest landing up to the lowest beam or machine over the car. By default `headroom`.
        ceiling: OptionalQuantity = within(2000.0, 20_000.0, MM),
        /// In a shared well: from the car's balustrade, or its roof's edge, to the moving parts of the next lift.
        neighbour_distance: OptionalQuantity = within(0.0, 15_000.0, MM),
    }
}

record! {
    /// The travelling cables.
    TravellingCable {
        /// How many there are.
        count: Quantity = whole(1, 20).or(1.0),
        /// The mass per metre of one.
        mass_per_metre: Quantity = within(0.0, 15.0, KG_M),
    }
}

record! {
    /// A heavy handling device that is not part of the rated load.
    HandlingDevice {
        /// Its mass.
        mass: Quantity = within(30.0, 20_000.0, KG),
    }
}

record! {
    /// A failed rule of size or comfort that is accepted.
    Deviation {
        /// The id of the check, without the lift's id.
        check: Given<String>,
        /// The worst value that is accepted. A worse one fails again.
        accepts: Quantity = any_unit(),
        /// The limit that the value stood against. A stricter one fails again.
        against: Quantity = any_unit(),
        /// Why it is acceptable.
        reason: Text,
        /// The certificate or the decision that allows it. Needed on a new lift, and for a clearance or a refuge on any.
        reference: Option<Text>,
    }
}
