//! What the dossier says beside the calculations.

mod decree;
mod description;
mod modernisation;
mod options;
mod survey;

use chrono::NaiveDate;

pub use self::{decree::*, description::*, modernisation::*, options::*, survey::*};
use super::*;

record! {
    /// Who builds what, where, and under which rules.
    Particulars {
        /// The document number, printed on every page.
        number: Given<String>,
        /// The title on the cover.
        title: Text,
        /// Whether the lifts are new or modernised.
        kind: Given<ProjectKind>,
        /// The edition of EN 81 that the calculations follow.
        standard: Given<Standard>,
        /// The country whose authority approves the dossier.
        country: Given<Country>,
        /// The languages to build in. By default the country's.
        languages: Vec<Given<Language>>,
        /// The date of the dossier.
        date: Given<NaiveDate>,
        /// Where the lifts stand.
        site: Option<Party>,
        /// Who ordered the work.
        client: Option<Party>,
        /// Who made the dossier.
        company: Option<Party>,
        /// Who signs it.
        signatories: Vec<Signatory>,
        /// The place of issue, printed with the date.
        place: Option<Text>,
        /// The building and the task in a few sentences. It opens the technical description.
        brief: Option<Text>,
        /// The authority that approves the dossier. By default the country's.
        authority: Option<Text>,
        /// The laws that the declaration cites, in place of the country's.
        regulations: Option<Vec<Citation>>,
        /// The standards that the declaration cites, in place of those that the calculations follow.
        standards: Option<Vec<Citation>>,
        /// Further laws or standards that the design applies.
        also_applied: Vec<Citation>,
        /// In Hungary: the points of the decree's declaration that the designer makes.
        declares: Vec<Given<Statement>>,
    }
}

choice! {
    ProjectKind {
        /// New lifts.
        New = "new",
        /// Changes to lifts in service.
        Modernisation = "modernisation",
    }
}

choice! {
    Country {
        /// Poland.
        Poland = "PL",
        /// Hungary.
        Hungary = "HU",
        /// Czechia.
        Czechia = "CZ",
        /// Germany.
        Germany = "DE",
    }
}

record! {
    /// A firm or a building.
    Party {
        /// Its name.
        name: Text,
        /// Its address.
        address: Option<Text>,
    }
}

record! {
    /// A person who signs the dossier.
    Signatory {
        /// What the person answers for. Each role appears once.
        role: Given<Role>,
        /// The name, with any titles.
        name: Given<String>,
        /// The number in the professional register.
        licence: Option<Given<String>>,
        /// The person's position or qualification.
        position: Option<Text>,
        /// The address and telephone, for the declaration.
        address: Option<Text>,
    }
}

record! {
    /// A law or a standard.
    Citation (or_just("reference")) {
        /// How it is cited, such as `MSZ EN 81-70:2006`.
        reference: Text,
        /// Its title or subject.
        title: Option<Text>,
    }
}

choice! {
    Role {
        /// Designed the lift.
        Designer = "designer",
        /// Compiled and checked the data.
        DataChecker = "data_checker",
        /// Made the calculations.
        Calculator = "calculator",
        /// Checked the dossier and approves it.
        Approver = "approver",
    }
}

record! {
    /// One issue of the dossier.
    Revision {
        /// Its letter.
        letter: Given<String>,
        /// Its date.
        date: Given<NaiveDate>,
        /// Who made it.
        author: Text,
        /// What changed.
        description: Text,
    }
}

impl Document {
    /// The letter of the current issue, and the later of its date and the project's.
    pub fn revision(&self) -> (&str, NaiveDate) {
        let date = *self.project.date;
        self.revisions.last().map_or(("A", date), |last| (&last.letter, date.max(*last.date)))
    }
}
