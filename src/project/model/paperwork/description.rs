//! What the technical description says of a lift beyond the data of its calculations.

use super::*;

record! {
    /// Particulars for the technical description.
    Description {
        /// Free text that opens the description.
        text: Option<Text>,
        /// The maker's type of the lift.
        model as "type": Option<Text>,
        /// Who makes or installs it.
        maker: Option<Text>,
        /// Its serial number; after a modernisation, the new one.
        serial_number: Option<Given<String>>,
        /// Its number in the authority's register; after a modernisation, the new one.
        registration_number: Option<Given<String>>,
        /// Further rows on the lift as a whole.
        general: Vec<Row>,
        /// Further rows on the well.
        well: Vec<Row>,
        /// Further rows on the car.
        car: Vec<Row>,
        /// The make of the car doors.
        car_doors: DoorDescription,
        /// The make of the landing doors.
        landing_doors: DoorDescription,
        /// Further rows on the drive.
        drive: Vec<Row>,
        /// Further rows on the suspension and the counterweight.
        suspension: Vec<Row>,
        /// The controller.
        controls: Controls,
        /// The power supply.
        power_supply: PowerSupply,
        /// Further rows on the landings.
        landings: Vec<Row>,
    }
}

record! {
    /// A free row of a table.
    Row {
        /// What it is about.
        name: Text,
        /// What it says.
        value: Text,
    }
}

record! {
    /// The make of a set of doors.
    DoorDescription {
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes them.
        maker: Option<Text>,
        /// How they open.
        opening: Option<Text>,
        /// Their surface.
        finish: Option<Text>,
        /// Their fire resistance class.
        fire_rating: Option<Text>,
        /// Further rows.
        rows: Vec<Row>,
    }
}

record! {
    /// The controller.
    Controls {
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes it.
        maker: Option<Text>,
        /// Its serial number.
        serial_number: Option<Given<String>>,
        /// How it answers calls, such as "full collective, duplex".
        mode: Option<Text>,
        /// The rows of its data sheet.
        data_sheet: Vec<Row>,
    }
}

record! {
    /// The power supply.
    PowerSupply {
        /// The mains, such as "3 × 400 V, 50 Hz".
        mains: Option<Text>,
        /// The rated current, such as "19.7 A".
        rated_current: Option<Text>,
        /// The starting current, such as "28 A".
        starting_current: Option<Text>,
        /// The heat that machine and controller give off, by their makers.
        heat: OptionalQuantity = within(0.01, 90.0, KW),
        /// The supply of the lighting.
        lighting: Option<Text>,
        /// Further rows.
        rows: Vec<Row>,
    }
}

record! {
    /// A type-examination certificate.
    Certificate (or_just("number")) {
        /// Its number.
        number: Given<String>,
        /// The notified body that issued it.
        issuer: Option<Text>,
        /// The last day on which it is valid.
        valid_until: Option<Given<NaiveDate>>,
    }
}

impl Certificate {
    pub fn has_expired_by(&self, date: NaiveDate) -> bool {
        self.valid_until.as_ref().is_some_and(|last_day| **last_day < date)
    }
}

record! {
    /// A safety component.
    SafetyComponent {
        /// What it is.
        item: Text,
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes it.
        maker: Option<Text>,
        /// Its type-examination certificate.
        certificate: Option<Certificate>,
    }
}
