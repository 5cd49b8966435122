//! The keys of the project file. Each is declared once, with its meaning, unit, range and default;
//! the reader, the JSON Schema and the manual's list of keys all come from these declarations.

mod brake;
mod car;
mod certified;
mod clearances;
mod compensation;
mod coverage;
mod drive;
mod jack;
mod layout;
mod lift;
mod paperwork;
mod rails;
mod safety;
mod site_tests;
mod steelwork;
mod suspension;
mod traffic;

pub use self::{
    brake::*, car::*, certified::*, clearances::*, compensation::*, coverage::*, drive::*, jack::*,
    layout::*, lift::*, paperwork::*, rails::*, safety::*, site_tests::*, steelwork::*,
    suspension::*, traffic::*,
};

use super::declare::*;

record! {
    /// A lift project.
    Document {
        /// The version of the file format. In 1, a check that was added later and lacks its keys is listed as not covered; in 2 it is not assessed.
        format: Quantity = whole(1, 2),
        /// Who builds what, where, and under which rules.
        project: Particulars,
        /// Choices where engineering offices differ.
        method: Method,
        /// The lifts.
        lifts: Vec<Lift>,
        /// The traffic calculation for the lifts as a group.
        traffic: Option<Traffic>,
        /// The issues of the dossier, oldest first. The last is the current one; without any it is A.
        revisions: Vec<Revision>,
        /// Outside documents to append.
        annexes: Vec<Annex>,
        /// The look and the chapters of the dossier.
        dossier: DossierOptions,
    }
}

record! {
    /// Choices where engineering offices differ.
    Method {
        /// How a load that stands off centre is shared between the car's rails.
        rail_load_share: Given<RailLoadShare> = or(RailLoadShare::Equal),
        /// Also check the rails for an impact on the buffers.
        rail_buffer_impact: Given<bool> = or(false),
        /// Also check the pressure of the ropes in the grooves, an older rule.
        groove_pressure: Given<bool> = or(false),
        /// The gravity for the loads on the building, if not 9.81 m/s².
        building_gravity: OptionalQuantity = within(9.8, 10.0, M_S2),
    }
}

choice! {
    RailLoadShare {
        /// Both rails take the same share.
        Equal = "equal",
        /// The nearer rail takes more.
        Lever = "lever",
    }
}

choice! {
    Standard (spelling::standard) {
        /// EN 81-1:1998+A3, for electric lifts.
        En81_1 = "EN 81-1",
        /// EN 81-2:1998+A3, its twin for hydraulic lifts.
        En81_2 = "EN 81-2",
        /// EN 81-20 with EN 81-50, both of 2020.
        En81_20 = "EN 81-20",
    }
}
