//! What a modernisation changes and what it keeps.

use super::*;

record! {
    /// What a modernisation changes.
    Modernisation {
        /// Free text that opens the scope.
        text: Option<Text>,
        /// The parameters before, where they differ from those after. Only one that is given counts as confirmed.
        before: FormerLift,
        /// Further parameters, before and after.
        parameters: Vec<Parameter>,
        /// The changes that no figure shows; `[]` says that there are none.
        also_changes: Option<Vec<Given<OtherChange>>>,
        /// The parts that are replaced.
        replaced: Vec<ReplacedPart>,
        /// The parts that are kept.
        retained: Vec<RetainedPart>,
        /// The survey of the existing lift to EN 81-80.
        survey: Option<Survey>,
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
        /// Its kind, from which the dossier tells what the replacement sets off.
        kind: Option<Given<PartKind>>,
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

choice! {
    PartKind {
        /// The whole traction machine.
        Machine = "machine",
        /// Its motor, its gear or another part of it.
        MachinePart = "machine_part" | "motor",
        /// Its brake.
        Brake = "brake",
        /// The traction sheave.
        Sheave = "sheave",
        /// The suspension ropes or belts.
        Ropes = "ropes" | "belts",
        /// Pulleys other than the sheave.
        Pulleys = "pulleys",
        /// The control system.
        Controls = "controls" | "controller",
        /// The device that detects an overload.
        LoadLimiter = "load_limiter",
        /// Landing doors or car doors.
        Doors = "doors" | "landing_doors" | "car_doors",
        /// The doors' locks.
        DoorLocks = "door_locks" | "locks",
        /// Guide rails.
        Rails = "rails",
        /// An overspeed governor.
        Governor = "governor",
        /// A safety gear.
        SafetyGear = "safety_gear",
        /// Buffers.
        Buffers = "buffers",
        /// The protection against overspeed upward.
        OverspeedUp = "overspeed_up",
        /// The protection against unintended movement.
        UnintendedMovement = "unintended_movement",
        /// The car.
        Car = "car",
        /// The car sling.
        Sling = "sling",
        /// The counterweight.
        Counterweight = "counterweight",
        /// The machine of a hydraulic lift.
        PowerUnit = "power_unit",
        /// The jack.
        Jack = "jack",
        /// Pipes or hoses.
        Pipes = "pipes",
        /// The pressure relief valve.
        ReliefValve = "relief_valve",
        /// The rupture valve.
        RuptureValve = "rupture_valve",
        /// A restrictor.
        Restrictor = "restrictor",
        /// A pawl device.
        Pawl = "pawl",
        /// None of these, such as buttons or lamps.
        Other = "other",
    }
}

choice! {
    OtherChange {
        /// The doors become of another type.
        DoorType = "door_type",
        /// Their locks become of another type.
        LockType = "lock_type",
        /// The kind of control changes.
        ControlKind = "control_kind",
        /// The kind of drive changes.
        DriveKind = "drive_kind",
        /// The kind of lift changes, as from goods to passengers.
        LiftKind = "lift_kind",
        /// Other persons may operate it.
        Operators = "operators",
        /// It serves other floors or landings.
        Floors = "floors",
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
